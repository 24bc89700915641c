"""Messages for budgets with several points, and for their capability statement."""

WORDS = {
    # Their names
    "points.at": "{at} 时：{text}",
    "points.one": "{name}",
    "points.and": "{names}；{name}",
    "points.and_value": "{names}、{name}",
    "points.and_more": "{names} 及另外 {n} 个点",
    # Errors
    "schema.by": "用于有 points 的评定文件：标明各测得值所属校准点的列。",
    "points.shape": "校准点应写成名称加列表，如 points: {{L: [25 mm, 50 mm, 75 mm]}}",
    "points.missing": (
        "此处应为单个值；若要给出 {n} 个校准点各自的值，请加上形如 points: {{L: [25 mm, 50 mm]}} "
        "的一行，并列出 {n} 个点；若这是一个以括号开头的值，请加引号"
    ),
    "points.missing_for_series": (
        "此处应为一组测得值；若每个校准点各有一组，请加上形如 points: {{L: [25 mm, 50 mm]}} "
        "的一行；若要合并多组，请把 readings 改为 pooled"
    ),
    "points.length": (
        "此列表有 {found} 项，而校准点有 {n} 个；请为每个点给出一项，分量不适用的点写 none"
    ),
    "points.too_many": "校准点有 {n} 个，上限为 {limit} 个",
    "points.too_large": "文件过大，无法在 {n} 个点上评定；请减少点数，或用 s 和 n 代替很长的测量列",
    "points.unlike": "“{text}”与其他校准点不是同一种量；请加上单位，如 {unit}",
    "points.bare_share": "此数没有单位，而列表的最后一项以 {unit} 为单位；请给每一项都写上单位",
    "points.twice": "“{name}”在 points 下已有列表；请删除其中之一",
    "points.value_of_model": (
        "测得值由测量模型给出，不能再由校准点给出；请改写为模型的某个输入量或参数"
    ),
    "points.none": "{key} 在此点没有值；请给出该值，或在 {kind} 下写 none 以在此点不计该分量",
    "points.other_result": "此点的结果是{found}，而第一个点的是{expected}；请检查列表中的单位",
    "points.no_such": "{at} 不是本文件的校准点；其校准点为 {points}",
    "points.choose": "此命令需要指定一个点，而文件有多个校准点；请选择其一，如 {options}",
    "data.no_point": "此行没有标明校准点，而其他行均有标明；请填写该单元格",
    "data.by_itself": "column 应为测得值所在的列，by 应为校准点所在的列",
    "data.point_row": (
        "无法确定此校准点的测得值；请每个点占一行，并在各测得值上方标出序号，或用 rows 的列表代替 "
        "by"
    ),
    "data.no_rows_of_point": "{file} 中没有此校准点的测得值",
    "data.same_points": (
        "有两个校准点的 {name} 相同，此列无法区分它们；请用 rows 或 column 的列表代替 by"
    ),
    # Warnings
    "warning.no_such_point": (
        "“{text}”不是文件中的校准点，其测得值未被使用¦；请添加该点，或更正此单元格"
    ),
    "warning.same_size": (
        "{name} 在每个点上都是 {held}，而各校准点的量值并不相同¦；若它随校准点变化，请把它列入 "
        "points；否则请写成各项相同的列表"
    ),
    "warning.same_readings": (
        "这组测得值的平均值 {held} 被用作每个点的量值¦；请为每个点各给一组；"
        "若它们只用于评定重复性，请加上 gives_value: false"
    ),
    "warning.same_nominal": (
        "容差的标称值在每个点上都是 {held}¦；请用列表给出各点的容差，或只写极限偏差"
    ),
    "warning.reading_for_each_point": (
        "这些测得值现作为同一组数据用于每个点¦；若它们分属各个校准点，请各加一层方括号：[[25.001], "
        "[50.002]]"
    ),
    # The capability statement
    "cmc.lead": "{span} 范围内的校准和测量能力（CMC）：",
    "cmc.own_k": "$k$ 取各点的值",
    "cmc.chart": "各点的 {U} 与校准和测量能力（CMC）",
    # Tables
    "points.contributions": "{names} 取各值时，各来源的不确定度分量 {size}",
    "points.standard": "{names} 取各值时，各来源的标准不确定度 {size}",
    "points.value": "测得值",
    "points.dof": "有效自由度",
    "points.k": "包含因子",
    "points.U": "扩展不确定度",
    "points.U_rel": "相对于 {base}",
    "points.U_rel_of_value": "相对于测得值",
    "points.verdict": "结论",
    "points.left_out": "–：该来源在此点不存在。",
    "points.not_counted": "括号内的数值不计入，因为同组中另有更大者。",
    "points.no_base": "如需 $U_rel$，请用 percent_of 指明测量点。",
    "points.everywhere": "各点均如此，如 {at} 时：{text}",
    "points.others": "另有 {n} 个点",
    "points.advice": "以下建议针对 {at}。各点共用的数值须同时满足每个点。",
    "points.more_advice": "另有不符合的点：{at}。可用 --set 选择其一以查看建议。",
    "points.failed": "{at} 时：{checks}",
    "points.mc": "各点的蒙特卡洛法结果：试验 {trials} 次，随机数种子 {seed}，$p = {p}$",
    "points.mc_u": "标准不确定度",
    "points.mc_low": "包含区间下端（相对于估计值）",
    "points.mc_high": "包含区间上端（相对于估计值）",
    "points.mc_gum": "GUM 法的区间半宽度",
    "points.mc_valid": "GUM 法是否通过验证",
    "points.decisions": "各点的判定与风险（{rule}）",
    "points.lower_limit": "接受下限",
    "points.upper_limit": "接受上限",
    "points.probability": "合格概率",
    "points.accepted": "测得值是否被接受",
    "points.yes": "是",
    "points.no": "否",
    "points.mc_confirms": "各点的 GUM 法结果均得到蒙特卡洛法的确认。",
    "points.mc_others": "以下各点的 GUM 法结果同样未得到确认：{at}。",
    "points.all": "各点汇总",
    "fact.point": "校准点",
    "points.width": "容差",
    "points.tightest": "余量最小的点为 {at}：{text}",
    # The report
    "overview.points": "校准点",
    "points.worked_largest": (
        "以不确定度最大的 {at} 为例给出完整的评定过程，其余各点的评定方法相同，结果列于表中。"
    ),
    "points.worked_worst": (
        "以结论最不利的 {at} 为例给出完整的评定过程，其余各点的评定方法相同，结果列于表中。"
    ),
    "points.worked_here": "本章以 {at} 为例。",
    "points.section": "各校准点的测量不确定度",
    "points.inputs": "各点不同的输入数据",
    "points.inputs_in": "随校准点变化的数据见{table}，其余同前。",
    "points.figure": "{name}，{x}",
    "points.readings": "各点评定 {u}（{name}）所用的测量列",
    "points.readings_in": "评定 {u} 所用的测得值见{table}。",
    "points.mean": "平均值",
    "points.from_origin": "{readings}（相对于 {origin}）",
    "points.continued": "{table}（续）",
    "points.summarised": "各点的评定结果汇总于{table}。",
    "points.mc_in": "各点蒙特卡洛法与 GUM 法的比较见{table}。",
    "points.results": "各点的结果",
    "points.results_in": "各点的结果见{table}。",
    "points.verdicts": "各点的验证结论",
    "points.verdicts_in": "各点的验证结论见{table}。",
    "points.decisions_in": "各点的相应结果见{table}。",
    "points.sentence": "{at} 时：{text}",
    "points.holds": "全部 {n} 个校准点均如此。",
    "points.sheet": "本汇总表为固定文字。每个校准点各有一张带公式的工作表。",
    "cmc.title": "校准和测量能力",
    "cmc.unrounded": "修约前的值",
    "cmc.stated": "按能力表达式计算的值",
    "cmc.compared": "{U} 与校准和测量能力的比较",
    "cmc.compared_in": "由{table}可见，该式在各点均不小于扩展不确定度。",
    # The other commands
    "points.named": "{name}（{at}）",
    "points.compared": "各点的 {U}",
    "point.no_such": (
        "评定文件 {file} 中没有 {value} 这个点；其校准点为 {points}，可在 parameters 下指定其一"
    ),
    "point.which": "评定文件中有多个点与之相符：{points}；请在 parameters 下指明其一",
    "sweep.of_points": (
        "文件中的数据只适用于所列的校准点，无法在各点之间评定；用 uncbudget eval "
        "可得到汇总表及校准和测量能力"
    ),
    "points.in_register": "有多个校准点的评定，表中为其最不利的点。",
    "points.mpe": "最大允许误差与容差之比",
    "points.cp": "测量能力指数",
    "points.lowest_cp": "测量能力最低的点为 {at}。",
    "warning.indication": (
        "测得值给出的是仪器的示值，而测量结果应为示值误差¦；请写出形如 e = x - {name} 的测量模型，"
        "并把测得值列在输入量 x 之下，或给测得值加上 gives_value: false"
    ),
    "warning.far_from_point": (
        "这组测得值的平均值 {mean} 与其校准点相差很远¦；请检查其单位以及各组的顺序"
    ),
    "data.summary_by": (
        "此行是统计量而不是测得值；请删除此类行，或不用 by 而列出各点所在的行，如 rows: [2 to 5, 7 "
        "to 10]"
    ),
    "points.estimate": "{x} 的估计值",
    "warning.point_comma": (
        "“{text}”中的逗号可能是小数点，也可能分隔两个点，现按 {n} 个点计¦；请用“.”作小数点，"
        "各点之间用半角逗号加空格分隔"
    ),
}
