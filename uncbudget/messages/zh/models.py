"""Messages for chains, lines, outputs, second order and further distributions."""

WORDS = {
    # Traceability chains
    "chain.reached_by": "经由 {path}：{text}",
    "chain.circle": "这些评定文件互相引用，形成循环：{path}；请删除其中一处引用",
    "chain.too_deep": "从 {path} 开始的溯源链超过 {limit} 级；请把其上游部分改为证书给出的 U",
    "chain.too_wide": "此评定依赖的其他评定超过 {limit} 份；请把部分引用改为其 U",
    "chain.not_budget": "“{name}”不是评定文件；budget 应指向含有 components 或 model 的文件",
    "chain.choose_point": "被引用的评定有多个校准点（{points}），请选择其一，如“{example}”",
    "chain.second_order_outputs": (
        "不能引用同时有 order: 2 和多个输出量的评定，请把所需的输出量单独写成一个文件"
    ),
    "chain.no_parameter": "此评定没有参数“{name}”{hint}",
    "chain.no_value": "被引用的评定没有测得值；请在此处或该文件中写上 value",
    "chain.two_values": (
        "被引用的评定已给出此输入量的估计值；请删除 value，若只取其不确定度，请把 budget 写在分量中"
    ),
    "chain.no_user": "没有评定依赖于 {names}；请给出文件路径，或测量设备的编号或名称",
    "chain.lapsed": "校准日期为 {day}，而溯源链中有校准已过期：{finding}",
    "chain.instrument": "{text}（{name}，经由 {path}）",
    "chain.more_lapsed": "{text}；另有 {n} 项",
    "chain.paths": "各评定的依赖路径：",
    "chain.with_value": "{value} 及其不确定度取自 {file}",
    "chain.only_u": "只取 {file} 的不确定度",
    "chain.title": "计量溯源链",
    "chain.diagram": "溯源链中的各项评定及其合成标准不确定度",
    "chain.lead": "测量结果依赖于下列各项评定，均已按其文件重新计算。最后一个方框为本评定。",
    "chain.files": "溯源链中的文件",
    "chain.gives": "{file} 给出 {result}。",
    "chain.measured_with": "测量设备：{instrument}。",
    "chain.standard": "{name}，其评定见 {file}",
    "chain.clause": (
        "此项取自溯源链中的评定 {number}，即 {file}，其结果为 {result}。此处只使用其不确定度，则"
    ),
    "chain.clause_with_value": (
        "估计值及其不确定度取自溯源链中的评定 {number}，即 {file}，其结果为 {result}，则"
    ),
    "chain.correlated": "来自同一评定或同一校准直线的各项彼此相关，其相关系数由共同的来源算得。",
    "chain.advice": "请改进 {file} 中的测量过程",
    "correlation.shared": (
        "“{first}”与“{second}”来自同一评定或同一直线，其相关性由程序算得；请删除此项"
    ),
    "correlation.elsewhere": (
        "溯源链中的另一评定对这两个来源给出了不同的相关系数；请只在一个文件中给出"
    ),
    "component.shared_dof": "校准直线和被引用的评定自带自由度；请删除“{key}”",
    "value.scaled": "带灵敏系数的分量不能给出测得值；请把它写成测量模型的输入量",
    "warning.idle_link": (
        "被引用的评定没有用到 {name}，此设置只是使它成为另一个独立的量¦；请删除 {name}，"
        "或在该文件中使用它"
    ),
    "warning.link_value": (
        "{name} 已设为另一尺寸，而被引用评定的测得值仍为 {value}¦；请为该评定加上测量模型或校准点，"
        "使其测得值随 {name} 变化"
    ),
    "warning.link_share": (
        "被引用评定的相对不确定度按其自身的测得值 {value} 换算，而不是按此处的量¦；"
        "若它对任何量值都成立，请删除该文件中的测得值"
    ),
    "warning.upstream_fails": "该评定自身未通过核查“{check}”：{finding}",
    "improvement.elsewhere": "{name}：u 不大于 {most}（现为 {now}）即可符合；{how}。",
    "improvement.elsewhere_too": "{name} 在 u_c 中占比较大，但只减小此项仍不足以符合；{how}。",
    # Calibration lines
    "line.no_use": "请说明直线的用法：用 at 给出 x，或用 inverse 给出 y 的新读数",
    "line.unpaired": "x 有 {x} 个数，y 有 {y} 个；每个点须各有一个",
    "line.too_few": "直线至少需要 3 个点才能估计其分散性，此处只有 {n} 个",
    "line.one_x": "各点的 x 都相同，无法拟合直线",
    "line.same_column": "x 与 y 取自相同的单元格；请分别指定其所在的列",
    "line.other_rows": "x 与 y 在数据文件中不在相同的行：第 {row} 行只有其中之一",
    "line.flat": "直线的斜率为零，无法由 y 的读数求得 x",
    "line.no_unit": "直线的 {axis} 没有单位；请加上“{axis}_unit”",
    "line.at_input": "“{name}”是输入量，而 at 须为确定的值；请写出其数值，或写参数名{hint}",
    "line.which_value": "此直线与另一分量都可以给出测得值；请给其中之一标上 gives_value: true",
    "line.at": "由 {n} 个点拟合的直线在 $x = {x}$ 处给出 $y = {y}$",
    "line.inverse": "由 {n} 个点拟合的直线在 $y = {y}$ 时给出 $x = {x}$",
    "line.chart": "校准点与拟合直线，下图为残差。菱形为直线的使用位置。",
    "line.residuals": "各点相对于直线的残差",
    "line.fitted": (
        "用最小二乘法对 {n} 个点拟合直线（A 类评定）。各 $x$ 视为准确，各 $y$ 的分散性视为相同。"
    ),
    "line.points": "{u} 的校准点",
    "line.listed": "各点列于{table}。",
    "line.is": "记 $xᵢ$ 的平均值为 $x_m$，拟合直线为",
    "line.used": "此处，{use}。",
    "line.new_readings": "其中 $y$ 为新读数 {readings} 的平均值。",
    "line.only_u": "此处只使用该值的不确定度。",
    "line.dof": "自由度 $ν = n - 2 = {dof}$，则",
    "line.advice": "请增加校准点，或在更靠近各点中部的位置使用直线",
    "warning.line_value": (
        "此直线给出 {value}，该值未计入测得值，只使用了其不确定度¦；请把直线写成测量模型的输入量，"
        "或用 gives_value: false 确认"
    ),
    "warning.outside_line": (
        "直线在 x = {x} 处使用，超出了校准点的范围（{low}~{high}）；只有该处仍为线性关系时，u "
        "才成立"
    ),
    "warning.exact_line": (
        "各点恰好落在直线上，直线不引入不确定度¦；请使用未经修约的读数，并补上分辨力分量"
    ),
    "warning.weak_slope": (
        "斜率的相对标准不确定度达 {share}，x 的 u 因而偏小¦；请增加校准点，或扩大 x 的范围"
    ),
    "warning.curved_line": (
        "残差表明该关系不是直线（Mandel 检验，1 %），直线给出的值的误差可能超过其 u¦；请缩小 x "
        "的范围"
    ),
    # Several outputs
    "outputs.about": "对于 {names}：{text}",
    "outputs.heading": "{title}（{name}）",
    "outputs.one": "输出量 {name}",
    "outputs.no_such": "此评定没有名为“{name}”的被测量{hint}",
    "outputs.choose": "该评定有多个输出量（{names}），此处只能用一个；请选择其一，如“{example}”",
    "outputs.no_equation": "测量模型中没有“{name}”的方程{hint}",
    "outputs.components": (
        "有 outputs 时，无法确定这些分量作用于哪个结果；请把它们写成估计值为 0 的输入量，"
        "并加入测量模型"
    ),
    "outputs.measurand": "被测量已由 outputs 给出；请删除 measurand",
    "outputs.twice": "此处的“{key}”属于第一个输出量 {name}，而它已有自己的设置；请只保留一个",
    "outputs.unit": "此单位不适用于任何一个输出量",
    "outputs.count": "请列出 1 至 {limit} 个输出量",
    "outputs.correlations": "输出量间的相关系数",
    "outputs.correlated": (
        "各输出量由相同的输入量算得，因而彼此相关。同时使用多个输出量进行计算时，"
        "须计入下列相关系数。"
    ),
    "outputs.legend": "被测量",
    "outputs.unchecked": "结论：未判定。没有不符合项，但 {names} 的 $Cp$ 和目标不确定度均未核查。",
    "outputs.in_register": (
        "有多个输出量的评定，表中数值为其第一个输出量的，结论为各输出量中最不利的。"
    ),
    "outputs.sheet": "本表不随改动更新。每个输出量各有一张带公式的工作表。",
    # Second order
    "order.missing": (
        "。二阶项合计为 {size}，计入后 u_c 为 {second}，而不是 {first}¦；加上 order: 2 即可计入"
    ),
    "order.unknown": "¦；order: 2 也未必足够，请用 --mc 验证结果",
    "order.too_large": (
        "order: 2 最多处理同一乘积或函数中的 {limit} 个有不确定度的输入量；请改用 --mc"
    ),
    "order.no_derivative": (
        "此方程在输入量的估计值处没有二阶或三阶导数，不能使用 order: 2；请删除它，并改用 --mc"
    ),
    "order.negative": "模型在 ±u 范围内弯曲过大，二阶项使方差成为负值；请删除 order，并改用 --mc",
    "order.term": "二阶项",
    "order.negative_term": "二阶项（从方差中减去）",
    "order.lowers": "其系数为负，故此项的平方从方差中减去。",
    "order.negative_rows": "为负的二阶项，其平方从方差中减去。",
    "order.title": "二阶项",
    "order.lead": (
        "测量模型为非线性，故计入高阶项（JCGM 100 5.1.2 的注）。该式假设各输入量相互独立，"
        "且与自身配对的输入量服从正态分布。每一对输入量的贡献为 $C$ 乘以两者方差之积，其中"
    ),
    "order.none": "高阶项均为零（JCGM 100 5.1.2 的注）。",
    "order.counted": "二阶项与其他各项一并计入。",
    "warning.order_correlated": (
        "二阶项假设各输入量相互独立，而“{first}”与“{second}”相关，u_c 可能有误¦；请用 --mc 验证"
    ),
    "warning.order_shape": (
        "“{name}”与自身的二阶项假设其服从正态分布，而实际并非如此，u_c 可能有误¦；请用 --mc 验证"
    ),
    "warning.higher_order": (
        "对于“{name}”，二阶项仍不够：更高阶的项未计入，或模型在 ±u 范围内无定义，u_c 可能有误¦；"
        "请用 --mc 验证"
    ),
    # Distributions
    "distribution.curvilinear_trapezoid": "曲线梯形",
    "distribution.exponential": "指数",
    "distribution.lognormal": "对数正态",
    "distribution.combined": "合成",
    "component.no_d": "曲线梯形分布需要 d，即区间界限的不确切程度，如 d: 10 %",
    "component.unlike_d": "d 须为半宽度的百分数，或与半宽度同类的量",
    "component.large_d": "d 不能大于半宽度",
    "component.divided_curvilinear": "曲线梯形分布的除数由 d 决定；请删除 k、p 或 divisor",
    "component.t_needs_dof": "t 分布需要自由度；请加上 dof 或 reliability",
    "component.lognormal": "对数正态分布要求该量的估计值已知且大于零，且其标度从零开始",
    "order.small": "。二阶项合计仅为 {size}¦；加上 order: 2 即可计入",
    "chain.relative_value": (
        "被引用的评定有测得值 {value}，其不确定度不是相对量；请删除该文件的测得值，或在此处写上 "
        "value"
    ),
    "warning.link_size": (
        "被引用评定的不确定度是在 {size} 处评定的，而此量的大小与之不同¦；要按此量的大小评定，"
        "请写“{follows}”；若该大小无误，请写“{fixed}”"
    ),
    "warning.link_points": (
        "被引用评定中的百分数按百分点与 {value} 相加，而不是取它的比例¦；若要取比例，"
        "请把此值写成小数；若为百分点，请给该评定写上以 % 表示的测得值"
    ),
    "outputs.other_size": (
        "输入量 {name} 的不确定度随输出量而不同，因为 L 或 T 取自各输出量的容差；"
        "请在文件或该分量的 parameters 中给出它"
    ),
    "outputs.other_kind": "此量值与该输出量不是同类量；请把此键移到它所针对的输出量之下",
    "warning.exponential_below_zero": (
        "u 大于估计值，因此该指数分布的起点小于零¦；若此量不能为负，请把 u 写为不超过 100 %"
    ),
}
