"""Messages about specifications, drawing tolerances, units and models."""

WORDS = {
    # The lines that show how the input was understood
    "fact.read_as": "理解为",
    "read.line": "{symbol}：{text}",
    "read.single": "测量结果取单次测得值",
    "read.mean": "测量结果取 {m} 次测得值的平均值",
    "read.midpoint": "，区间中点为 {midpoint}，未作修正",
    # Specifications
    "hint.steps": "¦若指末位的字数，请写“{number} 个字”",
    "hint.steps_or_unit": (
        "¦若指末位的字数，请写“{number} 个字”；若是固定项，请加上它的单位，如“{number} {unit}”"
    ),
    "hint.share_or_unit": "¦若是相对量，请写“{number}×读数”；若是固定项，请写“{number} {unit}”",
    "hint.own_unit": "¦请给它加上单位，如“{number} {unit}”",
    "formula.bare_term": "“{text}”中有一个数没有单位，含义不明；{why}",
    "formula.no_unit": "“{text}”没有单位；请把公式写在括号内，单位写在括号后，如 (2 + L/300) µm",
    "formula.class": (
        "“{text}”是准确度等级，可能相对于读数，也可能相对于量程；若以百分数计，"
        "请写“{number}%读数”或“{number}%FS”，否则请写出规程给出的最大允许误差"
    ),
    "formula.either": "此处有几种取法，但未说明取哪一种；请在末尾加上“，取大者”，或只保留一种",
    "formula.write_t": "T 表示容差宽度；温度请写作 t",
    "formula.unitless_parameter": "{name} 没有单位；请在 parameters 下补上",
    "number.divisor": "“{text}”小于 1，像是乘的因子；请给出除数，如 √3",
    "formula.unknown_base": (
        "不知道“{text}”中的“{name}”指什么；请改写为“读数”或“量程”，或在 parameters 下给出其值"
    ),
    "formula.share_or_points": (
        "测得值本身以 % 表示，此项可能是相对量，也可能是百分点；请写“{share}”或“{points}”"
    ),
    "formula.per_length": ("此处像是每 {length} 的数值；请写出适用于全长的数值及其单位"),
    "formula.range": "“{text}”像是带极限偏差的量值；请只写 ± 之后的部分，各项之间用 + 连接",
    "formula.no_share": "“{text}”提到了读数、量程或字，却没有给出多少；写法如 0.5%读数+2个字",
    "formula.no_step": (
        "“{text}”以末位的字数计，而一个字的大小未知；请在 instrument 或 parameters 下给出 "
        "resolution"
    ),
    "formula.no_range": (
        "“{text}”中有相对于量程的项，而量程未知；请在 instrument 下给出 range，或在 parameters "
        "下给出 FS"
    ),
    "formula.which_range": (
        "测量范围 {range} 不从零开始，上下限之差（{span}）不等于上限（{upper}）；"
        "请写“% of span”或“%上限”"
    ),
    "formula.undeclared": (
        "“{name}”作为单位与“{text}”不符；若它代表一个量，请在 parameters 下给出其值，否则请改正单位"
    ),
    "formula.no_value": "“{text}”需要 {name} 的值；请在 parameters 下给出",
    "formula.twice": ("{key} 已给成 {first}，此处又给成 {second}；请只保留正确的一个"),
    "formula.covered": "“{text}”带有包含因子或包含概率，是扩展不确定度；请写在分量的 expanded 键下",
    "formula.not_a_bound": (
        "“{text}”有上下两个偏差，只有 half_width 和 mpe 可以这样写；请改用其中之一，或只给一个值"
    ),
    "component.other_divisor": (
        "{distribution}分布的除数是 {divisor}，与“{key}”不符；请删除有误的一项"
    ),
    "component.divided_standard": (
        "标准不确定度不再除以因子；请删除“{key}”，或改用 half_width（区间半宽度）或 "
        "expanded（证书给出的 U）"
    ),
    "component.divided_step": "分辨力总是除以 2√3；请删除“{key}”，若此值是半宽度则改用 half_width",
    "component.needs_length": (
        "乘以此灵敏系数后分量是纯数，而该量是长度；请写“{text} * L”，参数 L 是发生变化的长度"
    ),
    "readings.n": "测得值的个数由程序计数；请删除 n，若取平均值请用 averaged",
    "correlation.known_s": "与已知的 s 并列的测得值只用于求平均值；请删除 s，或直接给出 r 的数值",
    "thermal.alpha_unit": "文件中用到了 °F，线膨胀系数须带单位；请写“{text} /°F”或“{text} /K”",
    "value.points": (
        "此项以百分点计，而该量是{found}；请改正单位，或为该分量给出带单位的灵敏系数 sensitivity"
    ),
    # Drawings
    "tolerance.no_fit": (
        "GB/T 1800.1（ISO 286）在 {size} mm 处没有规定 {code}；请检查代号及其大小写，或写出上下偏差"
    ),
    "tolerance.fit_differs": (
        "“{text}”中的数值与 {code} 不符，其偏差应为 {upper}/{lower} mm；请改正有误的一项"
    ),
    "tolerance.two_classes": "“{text}”是孔与轴的配合；请只写被测件的公差带代号，如 {first}",
    "tolerance.grade_alone": (
        "“{text}”只给出公差值，没有给出公差带位置；请写出基本偏差代号，"
        "如 {size} h{grade} 或 {size} H{grade}"
    ),
    "tolerance.general": "“{text}”须有公称尺寸和公差等级 f、m、c、v 之一；写法如 120 GB/T 1804-m",
    "tolerance.no_general": (
        "GB/T 1804（ISO 2768-1）在 {size} mm 处没有规定 {code} 级；请写出上下偏差"
    ),
    "tolerance.shorter_side": "角度的一般公差取决于短边长度；写法如“{text}，短边 40 mm”",
    "tolerance.radius": (
        "“{text}”中，倒圆半径与线性尺寸的一般公差不同；请写出上下偏差，若按线性尺寸则去掉 R"
    ),
    "tolerance.material": (
        "“{text}”的公差带随各零件的实际尺寸而变；请去掉实体要求符号，写出适用的公差值"
    ),
    "tolerance.no_nominal": (
        "“{text}”中有相对于标称值的项，却没有标称值；写法如 10 V ± (0.05 % + 2 mV)"
    ),
    "tolerance.nominal_unit": "“{text}”中的标称值须有自己的单位；请补上",
    "tolerance.share_alone": "“{text}”没有说明相对于什么；请把标称值写在前面，如“{value} {text}”",
    # Units and models
    "unit.unclear": "{why}",
    "unit.repeat_differs": "括号中的“{text}”与其前面的数值不符；请只保留正确的一个",
    "unit.references": "{first} 与 {second} 的参考点或试验力不同，程序不作换算；请统一用其中之一",
    "model.kelvin": "kelvin() 的自变量须是一个温度；写法如 kelvin(t)",
    "model.kelvin_difference": "温差用开尔文表示时数值不变；请删除它外面的 kelvin()",
    "model.bare_percentage": ("模型的结果以 {unit} 表示，而此处没有单位；请加上 {unit}"),
    # Warnings
    "warning.ambiguous_unit": (
        "单位“{text}”有多种含义，现按 {meaning} 计¦；请改用以下之一：{instead}"
    ),
    "warning.unusual_unit": (
        "单位“{text}”现按 {meaning} 计，这种含义很少见¦；请改用国际单位制单位，相乘的单位之间加 ·"
    ),
    "warning.inch_mark": '符号 " 现按角秒计，但也可能指英寸¦；请写“arcsec”或“in”',
    "warning.drawing_unit": "此容差没有单位，现按 {unit} 计，对本测量过程而言过宽¦；请补上单位",
    "warning.which_unit": (
        "{name} 现以 {taken} 代入“{text}”，但以 {other} 代入也说得通¦；"
        "请在末尾加上“; {name} in {taken}”或“; {name} in {other}”"
    ),
    "warning.slope_unit": (
        "含 {name} 的项没有单位，现按 {name} 的 {percent} % 计，可能并非本意¦；"
        "请写成“{percent} % {name}”，若其结果以微米计则写成“({per_mm}{name}) µm”"
    ),
    "warning.which_scale": (
        "{name} 现作为温差以 {unit} 代入，未换算温标零点，若它是温度则有误¦；"
        "请以 {unit} 给出 {name}"
    ),
    "warning.width_or_temperature": (
        "T 现按容差宽度计，但也可能指温度¦；若指温度请写 t，或在 parameters 下给出 T"
    ),
    "warning.bare_term": "“{text}”中有一个数可能漏了单位或基准，该项的大小可能有误¦；{why}",
    "warning.two_shares": (
        "“{text}”中的两个相对量现都相对于读数，但其中之一可能相对于量程¦；"
        "请写“{of_range}”或“{of_reading}”"
    ),
    "warning.not_relative": "此项标为相对量，而“{text}”现按绝对量计¦；请写成百分数，或删除标记",
    "warning.share_of_percentage": (
        "标称值本身以 % 表示，此项现按它的相对量计，但也可能指百分点¦；请写“{share}”或“{points}”"
    ),
    "warning.target_coverage": (
        "目标不确定度的包含因子与评定所用的 k = {k} 不同，两者不能直接比较¦；"
        "请把 coverage 改为一致，或按该 k 给出目标值"
    ),
    "warning.bare_range": "FS 没有单位，现只作为读数相对量的倍数¦；请给 FS 加上单位",
    "warning.labelled_bound": "此项标为最大允许误差，现却按标准不确定度计¦；请改用 mpe，或删除标记",
    "warning.nominal_unit": "公称尺寸没有自己的单位，现按 {unit} 计¦；请在它后面写出单位",
    "warning.remark": (
        "括号中的“{text}”未计入，但它可能是该项的一部分¦；请删除，或用 +、* 或“或……，"
        "取大者”把它与其余部分连起来"
    ),
    "warning.share_without_value": (
        "此项中有相对于测得值的项，而文件中没有给出该量的值，现按 1 {unit} 计¦；请加上 value"
    ),
    "warning.digit_groups": (
        "“{text}”现按两个测得值计，但也可能是数字分节的一个值¦；请删去空格，"
        "或把测得值写成 [a, b, c]"
    ),
    "warning.labelled_expanded": (
        "此项标为扩展不确定度，却没有除以包含因子¦；请改用 expanded 并给出 k，或删除标记"
    ),
    "warning.labelled_standard": (
        "此项标为标准不确定度，却又除以了因子¦；请改用 standard，或删除标记"
    ),
    "warning.flat_exponent": (
        "“{typed}”现按字面计算，但其指数可能丢了上标¦；请写“{power}”或“{product}”"
    ),
    "warning.reliability": (
        "可靠性现按 u 的相对不确定度计，{typed} 对应的自由度只有 {dof}¦；若指可靠程度为 {typed}，"
        "请写“reliability: {meant}”，否则请写“dof: {dof}”"
    ),
    "warning.fully_reliable": (
        "可靠性现按 u 的相对不确定度计，100 % 对应的自由度只有 0.5¦；若指完全可靠，请写“dof: inf”，"
        "否则请写“dof: 0.5”"
    ),
    "warning.share_of_ratio": (
        "{fraction} 现按测得值的相对量计，但也可能是单位¦；若是单位请改用 {unit} 写出，"
        "否则请写“{share}”"
    ),
    "warning.share_of_number": (
        "此项现按测得值 {value} 的相对量计，但也可能是绝对量¦；请写“{plain}”或“{share}”"
    ),
    "warning.share_of_level": (
        "此项中有分贝数的相对量，没有物理意义¦；"
        "请把 {share} 改写为“{power}”（功率）或“{amplitude}”（幅度）"
    ),
    "warning.share_of_error": (
        "此项现相对于测量结果，而结果是一个很小的差值，该项可能严重偏小¦；"
        "相对于测量点请写“{of_input}”，相对于结果请写“{of_result}”"
    ),
    "warning.share_of_difference": (
        "此项中有相对于测量结果的项，而结果是示值误差，该项可能严重偏小¦；"
        "请把该分量移到它所影响的输入量下，或用结果的单位写出"
    ),
    "warning.share_of_relative_error": (
        "此项现相对于相对误差本身，该项可能严重偏小¦；请写“{points}”（不加 Urel），"
        "确是相对于误差则写“{of_result}”"
    ),
    "warning.share_of_deviation": (
        "此项现相对于误差本身，该项可能严重偏小¦；"
        "请写“{of_point}”并在 parameters 下以 X0 给出测量点的值，确是相对于误差则写“{of_result}”"
    ),
    "warning.share_of_nothing": (
        "“{text}”现按关于零对称的极限计，不是相对量¦；请把标称值写在前面，或以 {unit} 写出极限"
    ),
    "warning.relative_error": (
        "相对不确定度现相对于误差本身，而不是测量点¦；请用 percent_of 指明测量点，或写“unit: "
        "{unit}”，或把模型写成以 ×100% 结尾的相对误差"
    ),
    "warning.celsius": (
        "“{name}”现以 {unit} 的数值代入，而此处通常用热力学温度¦；请写“kelvin({name})”，"
        "若它是温差或确是该数值则写“({name} - 0 {unit})”"
    ),
    "warning.bare_percentage": (
        "数 {number} 与百分数相加减，现按 {number} × 100 % 计¦；请给式中每个表示百分数的数加上 %，"
        "如 {number}%"
    ),
    "warning.per_celsius": (
        "“{name}”以 {unit} 给出且未换算零点，却与每 ℃ 的系数相乘¦；请以 ℃ 给出，"
        "或把系数改为每 {unit}"
    ),
    "warning.times_100": (
        "因子 100 使结果成为放大 100 倍的纯数，而不是百分数¦；请改写为“100%”，确需此因子则写成参数"
    ),
    "warning.conversion": (
        "程序已换算单位，因子 {number} 可能造成重复换算¦；请删除，确需此因子则写成参数"
    ),
    "warning.absurd": (
        "此项达 {bound}，与被测的 {size} 不相称¦；请检查各单位，确实如此则写成百分数；"
        "若测得值是偏差，请让 measurand 或该输入量的名称以 Δ 开头"
    ),
    "warning.name_or_unit": (
        "{name} 现按参数处理，而不是单位¦；乘以该参数请写“*{name}”，要用作单位则请给参数改名"
    ),
    "warning.whose_full_scale": (
        "测量标准的最大允许误差现按 FS = {held} 计算，而其自身的测量范围为 {range}¦；"
        "请在此分量下用 parameters: {{FS: …}} 给出测量标准的满量程"
    ),
    "warning.run_together": (
        "“{text}”现按一个测得值计，但也可能是多个¦；请在各测得值之间的逗号后加空格，或删去逗号"
    ),
}
