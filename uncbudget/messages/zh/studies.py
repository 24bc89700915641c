"""Gauge studies, their checks and their command, and ISO 22514-7."""

WORDS = {
    # The keys
    "schema.type_1": "第一类研究：对一个标准件重复测量，给出 Cg 和 Cgk。",
    "schema.gauge_rr": "量具重复性和再现性（GRR）研究：每名操作者对各零件重复测量。",
    "schema.linearity": "线性研究：对三个或更多标准件重复测量。",
    "schema.stage": "按 ISO 22514-7，该分量属于测量系统（system）还是测量过程（process）。",
    "schema.type_1.reference": "标准件的参考值。",
    "schema.type_1.unit": "测得值的单位。",
    "schema.gauge_rr.unit": "测得值的单位。",
    "schema.linearity.unit": "测得值的单位。",
    "schema.gauge_rr.readings": "代替数据文件的粘贴表格，或测得值列表。",
    "schema.linearity.readings": "代替数据文件的粘贴表格，或测得值列表。",
    "schema.gauge_rr.column": "测得值所在的列（每行一个测得值时）。",
    "schema.part": "零件所在的列，或每个测得值对应零件的列表。",
    "schema.operator": "操作者所在的列，或每个测得值对应操作者的列表；不区分时写 none。",
    "schema.trial": "测量次序所在的列，或每个测得值对应次序的列表。",
    "schema.across": "记录表未注明时，各列测得值代表零件、操作者还是测量次序。",
    "schema.gauge_rr.method": "方差分析法（默认）或均值极差法。",
    "schema.gauge_rr.alpha": "交互作用的 p 值小于此值时予以保留。默认 0.05。",
    "schema.linearity.alpha": "检验的显著性水平。默认 0.05。",
    "schema.linearity.reference": "参考值所在的列，或每个测得值对应参考值的列表。",
    "schema.corrected": "测量结果已按线性研究的拟合直线修正。",
    "schema.process.study": "用其零件变差作为过程分散性的 GRR 研究的名称。",
    "schema.requirements.standard": "写 ISO 22514-7，即按该标准取最大值并计算能力比。",
    "schema.cg": "Cg 的下限。默认 1.33。",
    "schema.cgk": "Cgk 的下限。默认 1.33。",
    "schema.grr": "%GRR 的上限，或警告限与不合格限。默认 [10 %, 30 %]。",
    "schema.ndc": "不给出警告的最小可区分类别数。默认 5。",
    "schema.q_ms": "ISO 22514-7 中 Q_MS 的上限。默认 15 %。",
    "schema.q_mp": "ISO 22514-7 中 Q_MP 的上限。默认 30 %。",
    # Errors
    "requirements.standard": "“{text}”不是已知的标准；请写 ISO 22514-7（指 2012 版）",
    "requirements.share": "“{text}”不是 0 到 100 % 之间的比例；请写成 20 % 的形式",
    "requirements.grr": "请给出一个上限，或警告限与不合格限，如 [10 %, 30 %]",
    "study.alpha": "“{text}”不是显著性水平；请写成 0.05 或 25 % 的形式",
    "study.no_data": "该研究没有数据；请给出“file”或“readings”",
    "study.lengths": "该列表有 {found} 项，而测得值有 {n} 个；请为每个测得值给出一项",
    "study.no_parts": (
        "未找到零件所在的列或行；请将其表头写为“零件”，或用“part”指明零件列、用“column”指明测得值列"
    ),
    "study.no_references": "未找到参考值所在的列或行；请将其表头写为“参考值”，或用“reference”指明",
    "study.no_readings": "该表中没有测得值；请填入",
    "study.which_column": (
        "有多列数字（{names}）；请用“column”选择测得值列，"
        "或用“across”说明这些列是零件（parts）、操作者（operators）还是测量次序（trials）"
    ),
    "study.which_across": (
        "表中未注明这些列（{names}）是零件还是测量次序；请将“across”设为 parts、operators 或 trials"
    ),
    "study.two_columns": "有多列可能是所需的列（{names}）；请用“{key}”选择其一",
    "study.no_groups": (
        "这些表头有重复（{names}），但其上方没有说明属于谁；请在各组列的上方写明操作者"
    ),
    "study.unknown_row": (
        "该行有数字，但其标签既不表示测得值，也不表示平均值或极差；请更正标签，"
        "或用“rows”选择测得值所在的行"
    ),
    "study.no_label": "该行有测得值，但“{key}”为空；请填写",
    "study.cell": "零件 {part}、操作者 {operator}、次序 {trial}",
    "study.cell_of_part": "零件 {part}、次序 {trial}",
    "study.of_reference": "参考值 {reference}",
    "study.missing": "缺少{cell} 的测得值；请补填或重新测量",
    "study.repeated": "{cell} 在第 {line} 行已有测得值；请更正标签，或用“rows”选择一张表",
    "study.extra": "{cell} 是多出的测得值，其他零件只有 {n} 个；请更正其标签或将其删除",
    "study.nested": (
        "每个零件只由一名操作者测量，而 GRR 研究要求每名操作者测量全部零件；请检查零件的标签"
    ),
    "study.too_small": (
        "GRR 研究至少需要 2 个零件、每个测量 2 次，而该研究为 {parts} 个零件、{trials} 次；"
        "请检查表中的标签"
    ),
    "study.few_references": (
        "线性研究至少需要 3 个参考值并重复测量，而该研究有 {references} 个参考值、{n} 个测得值；"
        "请补充数据，只有一个参考值时请用“type_1”"
    ),
    "study.not_of_references": (
        "测得值的变化量是参考值变化量的 {slope} 倍，不可能是这些标准件的测得值；"
        "请检查所选的列及其单位，并给出测得值而不是误差"
    ),
    "process.no_study": (
        "没有直接作用于被测量（不带灵敏系数）的 GRR 研究；请在“components”中添加，"
        "或给出“mean”和“sd”"
    ),
    "process.which_study": "请指明其中一项 GRR 研究：{names}",
    "process.same_parts": "该研究未显示零件间的变差；请给出“mean”和“sd”",
    # Warnings
    "warning.study_no_variation": (
        "重复测得值完全相同，该研究无法显示重复性，故不给出比值¦；请用更高的分辨力重做，"
        "并添加“resolution”分量"
    ),
    "warning.study_coarse": (
        "测得值的步距为 {step}，仅其修约误差就大于所得的重复性，故各比值偏于乐观¦；"
        "请用更高的分辨力重做，并添加“resolution”分量"
    ),
    "warning.study_few": "Cg 和 Cgk 仅由 {n} 个测得值得到，通常至少需要 25 个¦；请增加测量次数",
    "warning.study_outlier": (
        "与 {reading} 同组的重复测得值分散性远大于其他组（科克伦检验，1 %），但仍被计入¦；请核对，"
        "如有错误请重新测量"
    ),
    "warning.study_summary": (
        "这一次（或这个零件）的数值总是其前各项的平均值或极差，但被当作测得值计入¦；"
        "若它不是测得的，请将其标为“平均值”或“极差”"
    ),
    "warning.study_slope": (
        "测得值的变化量仅为参考值变化量的 {slope} 倍，修正会放大其分散性，而 ISO 22514-7 "
        "未计入这一点¦；请调整量具，或添加“sensitivity: 1/{slope}”"
    ),
    "warning.study_operators": (
        "表中有多名操作者（{names}），但未加区分，故没有再现性分量¦；请用“operator”指明其所在列，"
        "或写“operator: none”"
    ),
    "warning.study_column": "{column} 列的数字未作为测得值¦；若是测得值，请像其他列一样为其编号",
    "warning.study_rows": (
        "第 {row} 行表头上方的数字未作为测得值¦；若是测得值，请为其加上同样的表头"
    ),
    "warning.study_unused": (
        "下列{what}没有任何测得值，未计入研究：{names}¦；请补填，或将其从表中删除"
    ),
    "warning.repeatability_twice": (
        "重复性被计入两次：{own} 和研究中的 {other}¦；若二者是同一分散性，"
        "请将本分量标为“negligible”并写明理由"
    ),
    "warning.two_studies": (
        "重复性被计入两次：{other} 和 {own}¦；若只计最大者，请添加“requirements: {{standard: ISO "
        "22514-7}}”"
    ),
    "warning.iso_calibration": (
        "$u_MS$ 中没有标准件校准引入的分量¦；请添加“expanded”分量，或为已有分量加上“stage: system”"
    ),
    "warning.iso_process": (
        "没有属于测量过程的分量，故 $Q_MP$ 只反映测量系统¦；请添加“gauge_rr”研究"
    ),
    "warning.iso_resolution": (
        "仪器分辨力引入的不确定度大于在标准件上的重复性，但未计入 $u_MS$¦；请添加“resolution: "
        "instrument”分量"
    ),
    "warning.iso_coverage": (
        "ISO 22514-7 要求 U 对应约 95 % 的包含概率，而此处 k = {k}，故能力比偏小¦；"
        "请在“coverage”中使用 k = 2 或 p = 95 %"
    ),
    # Checks
    "check.cg": "Cg",
    "check.cgk": "Cgk",
    "check.grr": "%GRR",
    "check.ndc": "ndc",
    "check.linearity": "线性",
    "check.q_ms": "$Q_MS$",
    "check.q_mp": "$Q_MP$",
    "demand.name.cg": "量具能力指数",
    "demand.name.cgk": "计入偏倚的量具能力指数",
    "demand.name.grr": "量具重复性和再现性",
    "demand.name.ndc": "可区分类别数",
    "demand.name.linearity": "线性与偏倚",
    "demand.name.q_ms": "测量系统能力比",
    "demand.name.q_mp": "测量过程能力比",
    "demand.at_least": "${name} ≥ {limit}$",
    "demand.at_most": "${name} ≤ {limit}$",
    "demand.grr": "小于 {low}；不超过 {high} 时有条件接受",
    "demand.linearity": "测量结果中没有显著的偏倚",
    "check.study.figure": "{text}",
    "check.study.worst": "{u}：{text}",
    "check.study.at_least": "{text}，不小于 {limit}",
    "check.study.below": "{text}，小于 {limit}",
    "check.study.at_most": "{text}，不大于 {limit}",
    "check.study.above": "{text}，大于 {limit}",
    "check.grr.of_tolerance": "占容差的 {share}",
    "check.grr.of_study": "占总变差的 {share}",
    "check.grr.warn": "{text}，在 {low} 到 {high} 之间，有条件接受",
    "check.linearity.unbiased": "偏倚及其斜率均不显著（{test}）",
    "check.linearity.sloped": "偏倚随参考值变化（{test}）",
    "check.linearity.biased": "存在显著的偏倚（{test}）",
    "check.linearity.straight": "用于修正的直线拟合良好（{test}）",
    "check.linearity.curved": "偏倚显著偏离用于修正的直线（{test}）",
    "missing.type_1": "请添加 type_1 研究",
    "missing.gauge_rr": "请添加 gauge_rr 研究",
    "missing.standard": "请给出 requirements.standard",
    "missing.scatter": "重复测得值完全相同，无法给出比值",
    "missing.study_sensitivity": "测量结果与该研究的测得值无关",
    "missing.stage": "请添加测量系统的分量",
    "caution.grr": "量具重复性和再现性处于有条件接受的范围，例如需经顾客同意。",
    "caution.ndc": "量具对这些零件的可区分类别数偏少，不足以用于过程控制。",
    "caution.linearity": "线性研究显示存在显著的偏倚，其影响已计入不确定度。",
    # Advice
    "improvement.repeat_study": "改进后请重新进行研究。",
    "improvement.fix.resolution": "请选用分辨力不超过容差二十分之一的仪器。",
    "remedy.cg": (
        "Cg 合格要求 s 不超过 {most}（现为 {now}）。请检查装夹、测量力和接触位置，"
        "或选用更好的量具。"
    ),
    "remedy.cgk": "即使没有偏倚，Cgk 合格也要求 s 不超过 {most}（现为 {now}）。",
    "remedy.bias": (
        "Cgk 合格要求偏倚不超过 {most}（现为 {now}）。请重新校对量具，并核实标准件的参考值。"
    ),
    "remedy.grr": (
        "要小于 {limit}，GRR 不得超过 {most}（现为 {now}）。{name} 占其方差的 {share}：{how}。"
    ),
    "remedy.ndc": (
        "ndc 达到 {limit} 要求 GRR 不超过 {most}（现为 {now}），或改用能覆盖整个过程变差的零件。"
    ),
    "remedy.same_parts": "零件间的差异不大于量具的分散性。请选用能覆盖整个过程变差的零件。",
    "remedy.linearity": (
        "请调整量具，或按拟合直线修正测量结果并写“corrected: true”，此时以 u_LIN = {u} "
        "代替偏倚分量。"
    ),
    "remedy.curved": "请核实各标准件的参考值，或缩小量具的使用范围。",
    "remedy.term.EVR": "请检查装夹和测量力，或选用更好的量具",
    "remedy.term.EVO": "请检查装夹、接触位置和零件的形状误差，或选用更好的量具",
    "remedy.term.AV": "请按统一的方法培训操作者，或增加夹具",
    "remedy.term.IA": "请查明操作者在某些零件上不一致的原因，并固定测量位置",
    "remedy.term.BI": "请重新校对量具，或修正测量结果",
    "remedy.term.LIN": "请缩小量具的使用范围",
    # The output
    "study.kind.type_1": "第一类研究",
    "study.kind.gauge_rr": "量具重复性和再现性研究",
    "study.kind.linearity": "线性研究",
    "study.title": "{kind}：{file}",
    "study.term.repeatability": "重复性",
    "study.term.reproducibility": "再现性",
    "study.term.interaction": "交互作用",
    "study.term.bias": "偏倚",
    "study.term.linearity": "线性",
    "study.role.part": "零件",
    "study.role.operator": "操作者",
    "study.role.trial": "测量次序",
    "study.role.reference": "参考值",
    "study.read_as": "数据表的读法：{where}。",
    "study.in_column": "{what}在 {column} 列",
    "study.in_columns": "{what}按列排列",
    "study.in_blocks": "操作者写在各组行的上方",
    "study.not_readings": "第 {rows} 行不是测得值",
    "study.as_one": "不区分操作者",
    "study.converted": "折算到这些测得值的量，容差为 $T/|c| = {width}$，下文的 $T$ 即指此值。",
    "data.taken_block": "{n} 个，取自 {file} 的单元格 {first} 至 {last}",
    "study.data": "测得值 {x}",
    "study.data_by_part": "{title}（每列一个零件）",
    "study.corner": "操作者、次序",
    "study.trial": "次序",
    "study.type_1": "第一类研究：对参考值为 $x_ref = {reference}$ 的标准件测量 {n} 次。",
    "study.fact.mean": "平均值",
    "study.fact.s": "实验标准偏差",
    "study.fact.bias": "偏倚",
    "study.fact.interval": "偏倚的 95 % 置信区间",
    "study.fact.test": "偏倚的检验",
    "study.fact.cg": "能力指数",
    "study.fact.cgk": "计入偏倚",
    "study.fact.scatter": "对直线的分散性",
    "study.fact.lack": "失拟",
    "study.fact.pure": "重复性",
    "study.linearity": (
        "线性研究：对 {references} 个标准件共测量 {n} 次。偏倚 $b$ 为测得值减参考值。"
    ),
    "study.biases": "各参考值处的平均偏倚",
    "study.line": "拟合直线 $b = a0 + a1·x_ref$ 及显著性检验",
    "study.coefficient": "系数",
    "study.estimate": "估计值",
    "study.line.intercept": "截距 $a0$",
    "study.line.slope": "斜率 $a1$",
    "study.line.mean_bias": "平均偏倚",
    "study.corrected": "测量结果必须按此直线修正，因为不确定度中只计入失拟，未计入偏倚。",
    "study.uncorrected": "测量结果不按此直线修正，故计入最大的平均偏倚。",
    "study.gauge_rr": (
        "用{method}进行 GRR 研究：零件数 $p = {parts}$，操作者人数 $o = {operators}$（{names}），"
        "测量次数 $r = {trials}$。"
    ),
    "study.no_operators": (
        "用{method}进行不区分操作者的 GRR 研究（第三类研究）：零件数 $p = {parts}$，测量次数 $r = "
        "{trials}$。"
    ),
    "study.by_anova": "方差分析法",
    "study.by_ranges": "均值极差法",
    "study.anova": "方差分析表",
    "study.pooled_anova": "合并交互作用后的方差分析表",
    "study.pooled": "交互作用的 p 值为 {p}，不小于 $α = {alpha}$，故并入重复性。",
    "study.kept": "交互作用的 p 值为 {p}，小于 $α = {alpha}$，故予以保留。",
    "study.source": "来源",
    "study.source.part": "零件",
    "study.source.operator": "操作者",
    "study.source.interaction": "零件 × 操作者",
    "study.source.repeatability": "重复性",
    "study.source.reproducibility": "再现性",
    "study.source.grr": "重复性和再现性",
    "study.source.total": "合计",
    "study.variances": "变差分量",
    "study.column.contribution": "方差贡献率",
    "study.column.of_study": "占总变差",
    "study.column.of_tolerance": "6σ 占容差",
    "study.short.contribution": "% 方差",
    "study.short.of_study": "% 总变差",
    "study.short.of_tolerance": "% 容差",
    "study.negative": "“{source}”的方差估计值为负，取为零。",
    "study.ndc": "可区分类别数：$1.41·PV/GRR = {exact}$，取 $ndc = {ndc}$。",
    "study.of_cell": "{part}（{operator}）",
    "study.beyond": "下列零件的极差超出控制上限：{cells}。",
    "study.parts_apart": "零件变差 $PV$ 不计入测量不确定度。",
    "study.ranges.ev": "由各次测量的平均极差得 $EV = K1·R_m = {k} × {range} = {size}$。",
    "study.ranges.av": (
        "各操作者平均值的极差为 $X_diff = {range}$，取 $K2 = {k}$，得 $AV = √((K2·X_diff)² - "
        "EV²/(p·r)) = {size}$。"
    ),
    "study.ranges.pv": "由各零件平均值的极差得 $PV = K3·R_p = {k} × {range} = {size}$。",
    "study.origin.on_reference": "取标准件测得值的实验标准偏差。",
    "study.origin.bias": "偏倚不作修正，取其为均匀分布的半宽度。",
    "study.origin.largest_bias": "取各参考值处最大的平均偏倚为均匀分布的半宽度。",
    "study.origin.lack_of_fit": "由 $N$ 个参考值的失拟平方和 $SS_LIN$ 得到。",
    "study.origin.pure_error": "取各标准件测得值的合并标准偏差。",
    "study.origin.on_parts": "取同一操作者测量同一零件的分散性。",
    "study.origin.operators": "由操作者的均方 $MS_O$ 扣除其中所含的分散性得到。",
    "study.origin.operators_by_range": "由各操作者平均值的极差得到。",
    "study.origin.interaction": "由交互作用的均方 $MS_PO$ 和重复性的均方 $MS_E$ 得到。",
    "study.origin.pooled": "交互作用不显著，已并入重复性。",
    "study.origin.zero": "研究未显示该来源的方差。",
    "study.with_dof": "其{dof}。",
    "study.chart.run": "测得值的运行图及参考值",
    "study.chart.bias": "偏倚与参考值的关系：测得值、平均值、拟合直线及其 {p} 置信带",
    "study.chart.components": "变差分量：占总方差、总变差及容差（如有）的比例",
    "study.chart.ranges": "各零件的极差控制图（按操作者）",
    "study.chart.means": "各零件的均值控制图（按操作者）",
    "study.chart.by_part": "按零件的测得值及其平均值",
    "study.chart.by_operator": "按操作者的测得值及其平均值",
    "study.chart.interaction": "交互作用：各操作者对各零件的平均值",
    "conformity.spread_of_study": (
        "{distribution}，均值 {mean}，标准偏差 {sd}（由 GRR 研究的 {n} 个零件得到，"
        "这些零件须为随机抽取）"
    ),
    "sheet.from_study": "{unit} 由研究数据得到",
    "sheet.counts": "是否为最大者而计入（ISO 22514-7）",
    # ISO 22514-7
    "iso.title": "按 ISO 22514-7:2012 评定的能力",
    "iso.rule": "同一个量的重复性与分辨力分量只计最大者，其多个偏倚分量亦然。$u_MP$ 即 $u_c$。",
    "iso.not_counted": "按 ISO 22514-7，该分量不计入 $u_c$，因为已有更大的分量包含同一影响。",
    "iso.terms": "测量系统（MS）和测量过程（MP）的各分量",
    "iso.combined": "合成",
    "iso.ratios": "测量系统和测量过程的能力",
    "iso.system": "测量系统",
    "iso.process": "测量过程",
    "iso.row.u": "标准不确定度",
    "iso.row.U": "扩展不确定度",
    "iso.row.q": "能力比",
    "iso.row.limit": "$Q$ 的上限",
    "iso.row.c": "能力指数",
    "iso.row.smallest": "最小容差",
    # The command
    "help.command.study": (
        "根据数据表评定量具研究，或生成空白记录表。\n\n有检查项不合格时，退出码为 1。"
    ),
    "help.study.data": "含有研究测得值的 CSV 或 Excel 文件。",
    "help.study.tolerance": "按图样书写，或给出容差的全宽 T。不带单位时取测得值的单位。",
    "help.study.unit": "测得值的单位（数据表未注明时）。",
    "help.study.kind": "研究的种类。默认由数据表识别。",
    "help.study.reference": "第一类研究的参考值，或线性研究中参考值所在的列。",
    "help.study.part": "零件所在的列。",
    "help.study.operator": "操作者所在的列；不区分操作者时写 none。",
    "help.study.trial": "测量次序所在的列。",
    "help.study.alpha": "显著性水平。默认 0.05。",
    "help.study.save": "同时把该研究作为评定文件写入这个新的 YAML 文件。",
    "help.study.blank": "生成空白的 GRR 记录表（.xlsx），测量顺序随机。",
    "help.study.parts": "记录表的零件数。默认 10。",
    "help.study.operators": "记录表的操作者人数，或用逗号分隔的姓名。默认 3。",
    "help.study.trials": "记录表的测量次数。默认 3。",
    "help.study.seed": "使每次生成的测量顺序相同。",
    "help.study.output": "写入该文件。扩展名为 .docx、.html 或 .xlsx 时生成完整报告。",
    "usage.data_or_blank": "请给出数据文件，或用 --blank 给出新记录表的文件名，二者择一。",
    "usage.only_for_blank": (
        "--parts、--operators、--trials 和 --seed 只用于 --blank。要指明某一列，请用 "
        "--part、--operator 或 --trial。"
    ),
    "usage.operators": "“{typed}”既不是 1 到 26 的数，也不是一组互不相同的姓名。",
    "study.which_kind": (
        "无法由该表识别研究的种类；第一类研究请用 --reference 给出参考值，其他研究请用 --column "
        "以及 --part 或 --reference 指明各列"
    ),
    "study.no_reference": "第一类研究需要一个参考值；请用 --reference 给出",
    "study.two_kinds": "该表既有操作者又有参考值；请选择 --kind gauge_rr 或 --kind linearity",
    "study.other_option": "该选项不适用于{kind}；请去掉它，或用 --kind 另选种类",
    "study.large_form": "记录表将有 {n} 行，上限为 {limit}；请减少数量",
    "study.form.sheet": "测得值",
    "study.form.note": (
        "请自上而下依次测量，在每个黄色单元格中填入一个数。操作者不应看到零件编号和此前的测量结果。"
    ),
    "study.form.order": "顺序",
    "study.form.operator": "操作者",
    "study.form.trial": "次序",
    "study.form.part": "零件",
    "study.form.reading": "测得值",
    "study.form.written": "已写入 {file}，可填 {n} 个测得值。填好后请用“uncbudget study”评定。",
    "study.spaces": (
        "该行有 {found} 个单元格，而表头有 {expected} 个，空格无法表示空单元格；"
        "请用制表符或逗号分隔，或填全每个标签"
    ),
    "study.no_column_label": "该列有测得值，但没有参考值；请填写",
    "study.share_tolerance": "以 % 表示的容差缺少所依据的量值；请用测得值的单位给出",
    "warning.study_groups": (
        "{column} 列像操作者那样把各零件的测得值分成几组，但未被使用，故没有再现性分量¦；"
        "若它是操作者，请用“operator”指明"
    ),
    "warning.iso_repeatability": (
        "$u_MS$ 中没有在标准件上的重复性，故 $Q_MS$ 可能偏小¦；请添加“type_1”或“linearity”研究"
    ),
    "warning.iso_larger_of": (
        "该分组会保留或舍去整项研究，而 ISO 22514-7 只比较其重复性分量¦；请将该研究移出“larger_of”"
    ),
    "warning.linked_study": (
        "被引用评定中的量具研究未按本容差核查，其各分量作为一个来源计入¦；如需核查，"
        "请把这些研究写入本评定"
    ),
    "check.cgk.anyway": "偏倚已达到容差的十分之一，无论重复性如何均不符合",
    "check.grr.anyway": "重复测得值完全相同，但仅操作者之间的差异就已超出限值",
    "remedy.cgk.anyway": "请重新校对量具，并核实标准件的参考值。",
    "remedy.grr.anyway": "请按统一的方法培训操作者，并使用更高的分辨力。",
    "remedy.ratio": "Q_{index} 合格要求 u_{index} 不超过 {most}（现为 {now}）。",
    "cause.not_counted": "其中包含了按 ISO 22514-7 不计入的分量（已被更大的分量涵盖）",
    "iso.derived": "ISO 22514-7 还要求 $U_MS ≤ {system}$ 且 $U_MP ≤ {process}$。",
    "demand.iso_resolution": "不大于 {size}（$T$ 的 {limit}）",
    "followed.msa": "AIAG《测量系统分析》第四版",
    "followed.iso_22514": "ISO 22514-7:2012",
    "study.second_table": (
        "该行之后还有数字，可能是偏倚，也可能是测得值；请用“rows”选择测得值所在的行"
    ),
    "study.broken_block": "该行打断了测得值；请删除该行，或把全部测得值放在一列中",
}
