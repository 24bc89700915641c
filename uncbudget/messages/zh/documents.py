"""Messages for evaluation reports and calibration certificates."""

WORDS = {
    # The evaluation report
    "report.title": "测量不确定度评定报告",
    "report.register": "评定一览表",
    "report.closing": "记录与审批",
    "report.record": "评定记录",
    "report.signatures": "签署",
    "report.program": "计算程序",
    "report.day": "报告日期",
    "report.options": "命令选项",
    "report.file": "输入文件",
    "report.unwritten": "未写入任何内容；请改正以上错误，或用 --exclude 排除这些文件",
    "report.too_large": "该评定超出 Excel 工作表的容量；请改为 .docx 或 .html 报告",
    "label.name": "{it}",
    "label.id": "编号 {it}",
    "label.range": "测量范围 {it}",
    "label.mpe": "最大允许误差 {it}",
    "label.resolution": "分辨力 {it}",
    "label.certificate": "证书编号 {it}",
    "label.due": "有效期至 {it}",
    "label.tolerance": "测量要求为 {it}",
    "label.temperature": "温度 {it}",
    "label.humidity": "相对湿度 {it}",
    "sign.prepared": "编制",
    "sign.checked": "审核",
    "sign.approved": "批准",
    "sign.role": "职责",
    "sign.name": "姓名",
    "sign.signature": "签名",
    "sign.date": "日期",
    # The certificate
    "form.page": "第 # 页，共 # 页",
    "form.title": "校准证书",
    "form.footer": "证书编号：{number}",
    "form.laboratory": "校准实验室",
    "form.customer": "客户",
    "form.name": "被校对象",
    "form.type": "型号规格",
    "form.maker": "制造厂",
    "form.id": "编号",
    "form.received": "接收日期",
    "form.date": "校准日期",
    "form.recalibration": "建议复校日期",
    "form.place": "校准地点",
    "form.sampling": "抽样说明",
    "form.specification": "校准依据",
    "form.environment": "校准环境",
    "form.deviations": "对规范的偏离",
    "form.standards": "所用测量标准及溯源性",
    "form.standard": "名称",
    "form.accuracy": "最大允许误差或等级",
    "form.its_certificate": "证书编号",
    "form.due": "有效期至",
    "form.results": "校准结果",
    "form.row": "序号",
    "form.point": "校准项目",
    "form.named": "{name}：{kind}",
    "form.nominal": "标称值",
    "form.result": "校准结果",
    "form.limits": "允许范围",
    "form.verdict": "结论",
    "form.conforms": "符合",
    "form.fails": "不符合",
    "form.rule": "第 {rows} 项的判定规则：{rule}。",
    "form.unrounded": "符合性按修约前的数值判定。",
    "form.issue": "签发",
    "form.only": "本证书的结果只适用于所校准的对象。",
    "form.copies": "部分复制本证书须事先取得本实验室的书面同意。",
    "form.made": "由 uncbudget {version} 根据以下文件计算：",
    "form.of_mean": "（对测得值）",
    "form.remark": "第 {row} 项：{remark}。",
    "kind.value": "测得值",
    "kind.deviation": "偏差",
    "kind.error": "示值误差",
    "kind.repeatability": "重复性",
    "meaning.value": "测得值为各次读数的平均值。",
    "meaning.deviation": "偏差 = 测得平均值 − 标称值。",
    "meaning.error": "读数取自测量标准。示值误差 = 被校对象的标称值 − 测得平均值。",
    "meaning.repeatability": "重复性为按极差法求得的标准偏差，直接与其限值比较。",
    "meaning.U": "$U$ 为校准结果的扩展不确定度，按 JJF 1059.1 评定。",
    "certificate.other_file": "这不是校准文件；校准文件含有 certificate 和 points 两个键",
    "certificate.missing": "证书缺少 {keys}；请补上",
    "certificate.received": "接收日期不能晚于校准日期；请核对",
    "certificate.recalibration": "复校日期须晚于校准日期；请核对",
    "certificate.no_standard": (
        "该点的评定文件没有给出测量设备的名称，证书因而缺少测量标准（8.1 j）；请给出 standards"
    ),
    "certificate.standard": (
        "测量标准“{name}”缺少 {keys}（8.1 j）；请在其设备信息中补上，或在 standards 中按该名称补上"
    ),
    "certificate.lapsed": (
        "测量标准“{name}”已于 {due} 到期，早于校准日期 {day}；请使用有效期内的测量标准"
    ),
    "certificate.conditions": "{actual} 超出校准条件 {allowed}{file}；请在规定条件下校准",
    "certificate.assumed": "{actual} 超出 {file} 所适用的 {allowed}；请在该条件下校准，或重新评定",
    "point.range": "极差法求重复性需要 3～9 个测得值，此处有 {n} 个；请改正",
    "point.limits": (
        "“{text}”与标称值不符；请用同一单位写出测得值的极限，或写成 +0.1/-0.2 mm 这样的偏差"
    ),
    "point.past_range": "该点超出测量标准的测量范围 {range}；请改用其他评定文件",
    "point.risk": "消费者风险针对生产过程而非单件；校准证书请改用 guard_band 或 min_probability",
    "point.turn": "这些角度相差超过 180°；小于零的读数请带负号，如 -0°02′",
    "point.no_uncertainty": "该点的评定结果为 U = 0，而测量不可能没有不确定度；请补上遗漏的分量",
    "point.other_size": (
        "该评定文件中模型的输入量对应 {value}，而不是本校准点；"
        "请给随校准点变化的输入量加上 measured: true，或在此处的 parameters 中给出它们的值"
    ),
    "point.relative_error": (
        "该评定文件给出的是相对误差，且有直接作用于结果的分量，而校准点需要绝对的 U；"
        "请把这些分量移到模型的输入量之下"
    ),
    "point.idle_repeatability": (
        "测量结果对要被代替的分量没有灵敏系数；请在 own_repeatability 中另指定一个"
    ),
    "point.which_repeatability": (
        "无法确定这些测得值代替哪个分量：{names}；请在此写出其中一个的符号，"
        "不代替任何分量则写 added"
    ),
    "point.no_component": "评定文件中没有分量“{name}”{hint}",
    "warning.point": "在该点，评定文件有一项核查不符合。{why}",
    "warning.point_scatter": (
        "这些测得值的 s = {s}，而评定文件只计入 {allowed}，故 U 偏小¦；请给该校准点加上 "
        "own_repeatability: true，或查明原因"
    ),
    "warning.point_averaged": (
        "评定文件的 U 对应 {m} 次的平均值，而该点只有 {n} 个测得值，故 U 偏小¦；请增加测量次数"
    ),
    "warning.point_parameter": (
        "{name} 仍为 {held}，而此处的测得值是另一个量值¦；若 {name} 代表被测量的大小，"
        "请给出它在此处的值，或把含它的项写成读数的百分数"
    ),
    "warning.future": "校准日期 {day} 晚于今天¦；请核对",
    "remark.excluded": "剔除了第 {position} 个测得值（{reason}）",
    "remark.straddles": "结果 ± $U$ 跨越允许范围的界限，合格概率为 {probability}",
    "remark.target": "$U$ 大于目标不确定度",
    "remark.rounding": ("按规范，结果修约到 {step}，比 $U$ 更粗；保留到 $U$ 的末位则为 {result}"),
    "remark.own_repeatability": "$U$ 计入了本校准点 {n} 个测得值的重复性",
    "remark.replaced": ("$U$ 采用本校准点 {n} 个测得值的重复性，代替评定文件中的“{name}”"),
    "remark.averaged": "$U$ 对应 {m} 次的平均值，而该结果只有 {n} 个测得值",
    "remark.scatter": "测得值的 $s = {s}$，大于 $U$ 中计入的 {allowed}",
    "report.number": "报告编号",
    "report.organisation": "编制单位",
    "report.calculated": "评定日期",
    "sign.position": "职务",
    "label.part": "{owner}（{part}）",
    "label.standard": "{name}，{it}",
    "form.reference": "标准值",
    "form.for_rows": "第 {rows} 项：{text}",
    "meaning.own.value": "读数取自被校对象。测得值为各次读数的平均值。",
    "meaning.own.deviation": "读数取自被校对象。偏差 = 示值的平均值 − 测量标准给出的标准值。",
    "meaning.own.error": "读数取自被校对象。示值误差 = 示值的平均值 − 测量标准给出的标准值。",
    "remark.tur": "$U$ 偏大，未达到所要求的测试不确定度比",
    "point.no_nominal": "读数取自被校仪器本身时请给出 reference，取自测量标准时请给出 nominal",
    "warning.whose_readings": (
        "读数现按取自测量标准处理，示值误差为标称值减去其平均值¦；若读数取自被校仪器，则符号相反，"
        "请把 nominal 改为 reference"
    ),
}
