"""Labels and notes in the Excel report."""

WORDS = {
    "sheet.legend": (
        "蓝色数字为输入，改动后黑色数字随之更新。灰色数字、修约后的结果和评定一览表不随之更新。"
    ),
    "sheet.unchecked": (
        "本表不检查输入的内容。签署改动后的结果前，请在评定文件中作同样的改动并重新生成报告。"
    ),
    "sheet.symbol": "符号",
    "sheet.source": "不确定度来源",
    "sheet.how": "评定类别、分布",
    "sheet.a": "a 或 s",
    "sheet.k": "除数",
    "sheet.u": "u",
    "sheet.unit": "单位",
    "sheet.dof": "ν",
    "sheet.c": "对上一级的 c",
    "sheet.term": "c·u 的绝对值",
    "sheet.contribution": "对结果的贡献 /{unit}",
    "sheet.share": "方差占比",
    "sheet.averaged": "测量结果取平均的次数",
    "sheet.mean": "平均值",
    "sheet.value": "测得值",
    "sheet.lower": "容差下限",
    "sheet.upper": "容差上限",
    "sheet.statement": "报告的结果（不随改动更新）",
    "sheet.changed": "上方的结果已改变，请勿使用这一报告结果。",
    "sheet.fixed": "不随改动更新",
    "sheet.celsius": "℃",
    "sheet.parameters": "参数",
    "sheet.step": "仪器的分辨力",
    "sheet.model": "测量模型",
    "sheet.origin": "读数的基准值",
    "sheet.sets": "各组读数的模型值",
    "sheet.set": "第 {number} 组",
    "sheet.no_derivative": "导数不存在",
    "sheet.largest": "最大者的序号（只计入该项）",
    "sheet.correlations": "相关系数",
    "sheet.dof_terms": "有效自由度：各分量的方差占比²/ν",
    "sheet.dof_sum": "合计，即 1/ν_eff",
    "sheet.steps": "长公式的中间结果",
}
