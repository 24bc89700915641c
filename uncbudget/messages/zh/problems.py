"""Errors and warnings. Each gives the cause, then what to do."""

WORDS = {
    # Hints, which are added to the end of other messages
    "hint.did_you_mean": "¦；是否应为“{word}”？",
    "hint.choose": "¦；可选：{words}",
    "hint.none": "",
    "hint.colon": "¦；键名后须用英文冒号并加一个空格",
    "hint.comma": "¦；在 {{ }} 中逗号表示值的结束，含逗号的值请加引号",
    # Dimensions
    "dimension.pure": "纯数",
    "dimension.length": "长度",
    "dimension.angle": "角度",
    "dimension.temperature": "温度",
    "dimension.expansion": "线膨胀系数",
    "dimension.mass": "质量",
    "dimension.time": "时间",
    "dimension.volume": "体积",
    "dimension.area": "面积",
    "dimension.force": "力",
    "dimension.pressure": "压力",
    "dimension.torque": "扭矩或能量",
    "dimension.power": "功率",
    "dimension.current": "电流",
    "dimension.voltage": "电压",
    "dimension.resistance": "电阻",
    "dimension.frequency": "频率或速率",
    "dimension.concentration": "密度或质量浓度",
    "dimension.other": "以 {unit} 为单位的量",
    "dimension.bare": (
        "此处没有单位，而该量是{expected}（见第 {line} 行）；请补上单位，相对量请写成 % 或 ppm"
    ),
    "dimension.mismatch": (
        "此处是{found}，而该量是{expected}（见第 {line} 行）；请改正单位，"
        "或为该分量给出带单位的灵敏系数 sensitivity"
    ),
    "dimension.expected": "此处是{found}，应为{expected}；写法如 {example}",
    # The file
    "file.missing": "文件不存在：{path}；请检查文件名和所在文件夹",
    "file.backslash": (
        "文件不存在：双引号内的反斜杠与其后的字母被当成了控制字符；请把路径中的反斜杠改为 /，"
        "或改用英文单引号"
    ),
    "file.folder": "这是文件夹；请指定其中的文件",
    "file.irregular": "这不是普通文件；请指定已保存的文件",
    "file.unreadable": "无法读取文件（{reason}）；请检查访问权限",
    "file.too_large": "文件超过 {limit} MB；请确认文件是否正确",
    "file.encoding": (
        "此处不是 UTF-8、UTF-16、GBK 或 Windows-1252 文本，或混用了编码；请重新输入该字符，"
        "并另存为 UTF-8"
    ),
    "file.empty": "文件为空；可运行 uncbudget init 生成评定文件模板",
    "file.newer": "文件格式版本为 {found}，本程序最高支持 {known}；请升级 uncbudget",
    "file.two_encodings": (
        "此处按 GBK 是“{chinese}”，按 Windows-1252 是“{western}”；请在记事本中“另存为”，编码选择 "
        "UTF-8"
    ),
    "file.unwritable": "无法写入文件（{reason}）；若文件已打开请先关闭，并检查所在文件夹",
    "file.read_only": "该文件为只读，未作改动；请换一个文件名，或在文件属性中取消“只读”",
    "file.in_use": (
        "该文件已在其他程序中打开或受到保护，未作改动；请在 Word 或 Excel 中关闭它，或换一个文件名"
    ),
    "path.quote": "右引号前的反斜杠使该路径与命令的其余部分连在了一起；请删除路径末尾的反斜杠",
    "file.not_budget": "这不是评定文件；请指定含有 components 或 model 的文件",
    "internal": "uncbudget 处理此文件时出现内部错误（{error}）；请附上文件反馈",
    # YAML
    "yaml.syntax": "YAML 语法有误（{detail}）；请检查缩进，以及每个键名后的英文冒号和空格",
    "yaml.unclosed": "此处的括号或引号没有闭合，或其中有多余的符号；请补全，或给该值加引号",
    "yaml.backslash": "双引号内的反斜杠会改变其后字符的含义；请改用英文单引号，或连写两个反斜杠",
    "yaml.fence": "此行是复制时带入的代码块标记；请删除",
    "yaml.tab": "此行用制表符（Tab）缩进；请改用空格",
    "yaml.wide_colon": "这是全角冒号；请改用英文冒号并加一个空格",
    "yaml.quote": "值以“{sign}”开头时在 YAML 中另有含义；请给该值加英文引号",
    "yaml.second_colon": (
        "此行有第二个冒号；新的键请另起一行，文字中的冒号请用英文引号把整段文字括起"
    ),
    "yaml.control": "此处有控制字符 {code}；请删除，或将文件另存为 UTF-8 文本",
    "yaml.documents": "此处开始了第二个文档；每个文件只写一份评定",
    "yaml.alias": "“*{name}”之前没有对应的“&{name}”；请补上，或给文字加引号",
    "yaml.tag": "评定文件不使用 YAML 标签；请删除，或给文字加引号",
    "yaml.too_many": "文件展开后超过 {limit} 个值；请减少别名",
    # Keys and plain values
    "key.unknown": "未知的键“{key}”{hint}",
    "key.repeated": "“{key}”已在第 {line} 行给出；请只保留一个",
    "key.missing": "此处缺少“{key}”；请补上",
    "key.empty": "“{key}”没有内容；请填写或删除此行",
    "key.conflict": "“{first}”与“{second}”不能同时给出；请只保留一个",
    "key.needs": "“{key}”须与“{other}”同时给出；请补上，或删除“{key}”",
    "word.unknown": "此处不能用“{word}”{hint}",
    "expected.keys": "此处应为若干键；请缩进后逐行写成 key: value",
    "expected.colon": "此处应为若干键；键名后须用英文冒号并加一个空格",
    "expected.list": "此处应为列表；每项以“- ”开头，或写成 [a, b]",
    "expected.single": "此处应为单个值；若以括号开头，请加引号",
    "date.expected": "“{text}”不是年份在前的有效日期；写法如 2026-03-01",
    "name.invalid": "“{name}”不能用作名称；请以字母或汉字开头，其后只用字母、汉字、数字和下划线",
    "name.reserved": "“{name}”是函数或常数；请换一个名称",
    "name.taken": "“{name}”已是输入量、参数或方程的名称；请换一个名称",
    # Numbers, units and quantities
    "number.expected": "“{text}”不是纯数；写法如 2 或 0.5",
    "number.not_finite": "“{text}”不是有限的数；请写出具体数值",
    "number.out_of_range": "“{text}”超出 1e-60 至 1e60 的范围；请检查指数",
    "number.comma": "“{text}”可能是 {decimal}，也可能是 {whole}；请写成其中之一",
    "number.lost_exponent": ("“{text}”的指数似乎丢了上标；若如此，请把数值写成 {number}"),
    "number.positive": "“{text}”必须大于零；请改正",
    "number.count": "“{text}”必须是不小于 {least} 的整数；请改正",
    "number.probability": "“{text}”不是 50 % 至 100 %（不含）的概率；写法如 95 %",
    "number.beta": "“{text}”必须在 0 至 1 之间；请给出梯形上底与下底之比",
    "number.dof": "“{text}”作为自由度过小；应不小于 0.1",
    "number.reliability": "“{text}”必须大于 0 且不超过 100 %；请给出 u 的相对不确定度，如 10 %",
    "number.correlation": "“{text}”必须在 -1 至 1 之间；请改正，或写 r: readings",
    "unit.unknown": "“{text}”不是已知的单位或参数；请检查拼写和大小写",
    "unit.ambiguous": "单位“{text}”有歧义；请改用 {instead}",
    "unit.needs_brackets": "“{text}”的分母范围不明确；请加括号，如 µm/(m·K)",
    "unit.required": "结果是{found}，文件中没有与之相符的单位；请在文件顶层加上 unit",
    "quantity.expected": "“{text}”不是“数值加单位”；写法如 1.8 µm",
    "quantity.sexagesimal": "“{text}”中分、秒须小于 60，且只有最后一级可带小数；请改正",
    "amount.negative": "“{text}”为负；半宽度和不确定度请写成非负数",
    # Ranges and tolerances
    "range.expected": "“{text}”不是范围；写法如 (20±5) ℃、(0~200) mm 或 ≤ 65 %",
    "range.reversed": "“{text}”的上下限颠倒；请先写下限",
    "tolerance.expected": (
        "“{text}”不是容差；"
        "写法如 130 +0.059/+0.037 mm、219 ± 0.04 mm、25 h6、不大于 40 HRC 或 圆度 2.5 µm"
    ),
    "tolerance.reversed": "“{text}”的上下偏差颠倒；请先写上偏差",
    "tolerance.one_deviation": (
        "“{text}”有歧义；请写出上下两个偏差，如 52 +0.03/0 mm，或写出上下限，如 (9.98~10.02) mm"
    ),
    "tolerance.empty": "“{text}”的容差宽度不大于零；请检查上下限",
    "tolerance.zone": "{before}公差带{after}",
    "environment.temperature": "“{text}”不像环境温度；写法如 (20±2) ℃",
    "temperature.about": "({middle}±{half}) ℃",
    "temperature.between": "({low}～{high}) ℃",
    "environment.humidity": "“{text}”不是 0 至 100 % 的相对湿度；写法如 ≤ 65 %",
    # Formulas and models
    "syntax.too_long": "此处超过 {limit} 个字符；请拆分",
    "syntax.too_deep": "此处嵌套超过 {limit} 层；请简化",
    "syntax.incomplete": "“{text}”不完整；请检查括号和末尾的运算符",
    "syntax.unexpected": "“{text}”中不应出现“{token}”；请删除或改正",
    "syntax.operator": "“{text}”中“{token}”之前缺少运算符；相乘请写 *，带单位的常量请写成参数",
    "syntax.ambiguous_division": "“{text}”的分母范围不明确；请加括号或 *",
    "syntax.function": "“{name}”不是函数{hint}",
    "syntax.arguments": "函数用法有误；应写成 {example}",
    "math.division": "此处除数为零；请检查代入的值",
    "math.domain": "{call} 没有实数值；请检查代入的值",
    "math.overflow": "计算结果过大或过小；请检查指数",
    "math.unlike": "{first}与{second}不能相加或比较；请检查单位",
    "math.argument": "“{function}”需要纯数或角度，而此处是{found}；请先除以同单位的参数",
    "math.exponent": "{found}的指数只能是不超过 100 的常数；请把指数写成数字",
    "formula.unknown_name": "“{name}”既不是数，也不是 parameters 中的参数{hint}",
    "formula.steep": (
        "{name} 以 {unit} 代入时，“{text}”每毫米增加超过 0.1 µm；"
        "请在末尾加上“; {name} in {likely}”，确为 {unit} 则加“; {name} in {unit}”"
    ),
    "formula.which_unit": (
        "式中另一长度以 {unit} 代入；"
        "请用“; {name} in {usual}”或“; {name} in {unit}”说明 {name} 的单位"
    ),
    "formula.entry_unit": "{name} 是{found}；请在末尾写“; {name} in 单位”，说明它以何单位代入括号",
    "formula.idle_clause": ("“{name} in …”重复，或式中没有用到 {name}；请删除"),
    "formula.tesla": "“{text}”中的 T 可能是特斯拉，也可能是容差宽度；前者请改用 mT，后者请写 * T",
    "model.unknown_name": "“{name}”不是输入量、参数或前面的方程{hint}",
    "model.unnamed": "此方程没有名称；请写成 x = …",
    "model.turns": (
        "“{name}”的单位是 {unit}，而一转可按 1 或 2π 计；转速请写 /min，角速度请写 rad/s"
    ),
    "model.measurand": (
        "“{name}”是前面的方程，而结果由最后一个方程给出；请删除此行，或把该方程移到最后"
    ),
    "model.scales": (
        "温度同时用了 {first} 和 {second}，而程序不换算温标零点；请统一温标，或在模型中用 kelvin(t)"
    ),
    "model.no_sets": "per_set 要求测量模型的输入量由测得值给出；请补上测得值，或删除此行",
    "parameter.no_length": (
        "此处需要 L，而容差没有给出标称长度；请加上 parameters: {{L: 100 mm}}，或使用 --set L=100mm"
    ),
    "parameter.negative": "L 小于零；请写成不带负号的长度",
    "parameter.no_width": "此处需要 T，而容差没有宽度；请给出双侧容差或公差带，如“公差带 5 µm”",
    "set.failed": "无法将 {name} 设为“{text}”：{why}",
    "set.unknown": "文件中没有参数或输入量“{name}”{hint}",
    "set.per_set": (
        "使用 estimate: per_set 时，结果由 {name} 的每个读数算出，不能用一个值代替这些读数；"
        "请改用 estimate: at_means，或修改读数"
    ),
    "set.bare_zero": (
        "文件中 {name} 的值是不带单位的 0，无法确定它是哪种量；请在文件中写明单位，如“0 mm”或“0 %”"
    ),
    "set.other_scale": "文件中 {name} 以 {unit} 给出；此处请用同一温标",
    "set.bare_number": "文件中 {name} 的单位是 {unit}；请加上单位，如 {name}=5{unit}",
    # Components
    "budget.no_components": "文件中没有不确定度分量；请加上 components",
    "component.no_kind": "此分量没有给出大小；请加上以下之一：{kinds}",
    "component.two_kinds": "此分量同时有“{first}”和“{second}”；请拆成两个分量",
    "component.stray_key": "“{key}”不能与“{kind}”同用，只适用于 {others}；请删除",
    "component.no_k": "缺少包含因子；请按证书加上 k: 2 或 p: 95 %",
    "component.pure_product": (
        "乘以此灵敏系数后分量是纯数，而该量是{expected}；请在灵敏系数的分子上写出该量的单位，"
        "或写成相对于测得值的形式，如 0.1 %/K"
    ),
    "component.bare_share": "此灵敏系数以每 {unit} 计，而分量没有单位；请给分量加上 {unit}",
    "component.reason": "negligible 后应写忽略该分量的理由；若要计入该分量，请删除此行",
    "readings.too_few": (
        "计算实验标准偏差至少需要 2 个测得值，此处只有 {n} 个；请补充，或用 s 给出以往的结果"
    ),
    "readings.not_a_number": "“{text}”不是单个测得值；请只写数值，并用英文逗号加空格分隔",
    "readings.comma": (
        "“{text}”可能是用逗号作小数点的一个值，也可能是两个值；请用小数点，并在每个逗号后加空格"
    ),
    "readings.mixed_marks": "“{text}”用了逗号，而其他测得值用小数点；请统一用小数点",
    "readings.counter": "此处有一行或一列是序号 1、2、3…；请只粘贴一组测得值，或写成 [a, b, c]",
    "readings.some_units": "“{text}”没有单位，而其他测得值有；请为该分量加上 unit",
    "readings.other_unit": "“{text}”与这组测得值的单位 {unit} 不符；请改正",
    "readings.range": "极差法适用于 2 至 9 个测得值，此处有 {n} 个；请删除 method",
    "readings.all_of_what": "此处测量次数不唯一或未给出，不能用 all；请写出测量结果取几次的平均值",
    "readings.no_nominal": "容差没有标称值；请直接写出，如 relative_to: 52 mm",
    "readings.exclude": "剔除测得值须给出序号和理由；写法如 {{4: 测砧上有切屑}}",
    "readings.no_such": "没有第 {position} 个测得值，总共只有 {n} 个；序号从 1 算起",
    "readings.unpaired": "各组测得值（{counts} 个）无法配对；各组的个数和剔除的序号须相同",
    "readings.heading": (
        "“{text}”既不是测得值，也不是单独一行或一列测得值的表头；请只粘贴一组测得值"
    ),
    "thermal.alpha": "温度差分量需要线膨胀系数；请补上，如 alpha: 11.5e-6 /K",
    "thermal.offset": (
        "不知道温度偏离 20 ℃ 多少；请加上 offset: 2 K，或在 environment 中写 temperature: (20±2) ℃"
    ),
    "thermal.length": "温度分量要求参数 L 是长度；请改正 L",
    "instrument.file": (
        "此处应为测量设备的各项内容或其文件的路径；写法如 {{name: 坐标测量机, mpe: ±5 µm}} 或 "
        "instruments/cmm.yaml"
    ),
    "instrument.lacks": "测量设备没有给出“{key}”；请在 instrument 下补上，或在此处直接写数值",
    "instrument.which_mpe": "此处没有指明测量设备的哪一项最大允许误差{hint}",
    "instrument.not_alone": "“{name}”不是测量设备文件；其顶层只能有 instrument 一个键",
    # The value
    "value.input": "输入量“{name}”没有估计值；请加上 value，或加一个带 readings 的分量",
    "value.which": "输入量“{name}”有多组测得值；请给其中一组标上 gives_value: true，或加上 value",
    "value.twice": "该量的测得值已在别处给出；请删除此处的 gives_value",
    "value.other_quantity": (
        "这组读数属于另一个量，其平均值不能作为此处的测得值；请删除 gives_value"
    ),
    "value.relative": (
        "此项是相对于测得值的，而文件中没有给出该量的值；请加上 value 或 percent_of，或用 unit: "
        "percent 作相对评定"
    ),
    "value.influence": (
        "此项是相对量，而它所属的量没有估计值；请改用绝对单位，或把该量写成测量模型的输入量"
    ),
    "value.absolute": "此项不是相对量，相对评定因此需要测得值；请加上 value，或把此项写成 %",
    "value.zero": "测得值为零，无法计算相对不确定度；请把 unit 改为绝对单位",
    # Correlations and requirements
    "correlation.too_few": "相关性至少涉及两个量；写法如 between: [V, I]",
    "correlation.unknown": "“{name}”不是输入量或分量的符号{hint}",
    "correlation.ambiguous": "有多行的符号都是“{name}”；请分别命名",
    "correlation.itself": "“{first}”与“{second}”相同，或一个是另一个的组成部分；请给出两个不同的量",
    "correlation.twice": "“{first}”与“{second}”的相关性与列表中另一条重复；请只保留一条",
    "correlation.impossible": (
        "这些相关系数相互矛盾（矩阵不是半正定的）；请核对，并补上遗漏的相关系数"
    ),
    "correlation.no_readings": (
        "r: readings 要求“{name}”恰有一组测得值；请改用该分量的符号，或直接给出 r 的数值"
    ),
    "correlation.prior": "成对测得值不能说明 prior 部分的相关性；请删除 prior，或直接给出 r 的数值",
    "correlation.averaged": "相关的各组测得值须有相同的 averaged；请改为一致",
    # Warnings
    "warning.zero_sensitivity": (
        "在估计值处“{name}”的灵敏系数为零，一阶近似不够：u_c 未包含它的影响，可能偏小{missing}"
    ),
    "warning.no_sensitivity": (
        "在估计值处“{name}”的灵敏系数不存在，一阶近似不够：u_c 未包含它的影响，因而偏小"
    ),
    "warning.nonlinear": (
        "在“{name}”的 ±u 范围内模型明显非线性或超出定义域，一阶近似不够：u_c 可能不准{missing}"
    ),
    "warning.zero": "u_c 为零，而任何测量都有不确定度¦；请补上分辨力或示值误差分量",
    "warning.relative_to_zero": (
        "此项相对于为零的测得值，因而没有贡献¦；请核对测得值，或改用绝对单位"
    ),
    "warning.few_dof": (
        "有效自由度只有 {dof}，k = {k} 的包含概率低于通常的预期¦；请增加测量次数，"
        "或改用 coverage: {{p: 95 %}}"
    ),
    "warning.idle_mpe": (
        "没有分量引用测量设备的最大允许误差，u_c 未包含它¦；请加一个 mpe: instrument 分量，"
        "若可抵消则再用 negligible 注明理由"
    ),
    "warning.idle_set": "设置 {name} 不起作用：没有公式用到整份评定共用的参数 {name}",
    "warning.unused_input": "被测量与输入量“{name}”无关，u_c 未包含它¦；请把它写入测量模型，或删除",
    "warning.bare_angle": "“{name}”没有单位，已按弧度计算¦；请写成带 ° 或 rad 的输入量或参数",
    "warning.degrees": (
        "式中有数字 {number}，而模型中的角度已按弧度计算，可能造成重复换算¦；"
        "角度常量请写成带单位的参数，结果的单位由 unit 指定"
    ),
    "warning.outlier": (
        "第 {position} 个测得值（{reading}）按格拉布斯准则（1 %）为离群值，现仍计入¦；请核对，"
        "或用 exclude: {{{position}: 原因}} 剔除"
    ),
    "warning.outlier_in_group": (
        "第 {position} 个测得值（{reading}）按格拉布斯准则（1 %）为离群值，现仍计入¦；请核对，"
        "确实有误则改正或删除"
    ),
    "warning.no_scatter": (
        "s 为零，说明分散性被分辨力掩盖，u_c 可能偏小¦；请增加一个 resolution 分量"
    ),
    "warning.far": (
        "测得值 {value} 与容差 {tolerance} 相差悬殊，其中之一可能有误¦；请检查单位；"
        "若其中之一是偏差，请补上 relative_to 或标称值"
    ),
    "warning.alpha": (
        "线膨胀系数 {alpha} /K 与常用材料相差几个数量级（钢为 11.5e-6 /K）¦；请检查指数和单位"
    ),
    "warning.offset": (
        "对 20 ℃ 的偏离量为 {offset} K，像是温度本身，该分量可能严重偏大¦；请只写偏离量，"
        "如 23 ℃ 应写 offset: 3 K"
    ),
    "init.exists": "该文件已存在，未作改动；请换一个文件名或文件夹",
    "init.unknown": "没有名为“{name}”的示例{hint}",
    "hint.dash": "¦；列表的每一项须以“- ”（减号加空格）开头",
    "yaml.dash": "减号后缺少空格；列表的每一项须以“- ”开头",
    "yaml.no_colon": "此键后缺少冒号；写法如 k: 2",
    "yaml.indentation": (
        "此行与上文的缩进不一致；请与同级的键对齐，并检查上一级的键是否存在且前面没有 #，"
        "每个分量是否以“- ”开头"
    ),
    "readings.no_unit": "这些测得值没有单位；请在该分量中加一行，如 unit: {unit}",
    "warning.difference": (
        "温度差为 {offset} K，像是温度本身，该分量可能严重偏大¦；请写出两者温度之差的界限，如 0.5 K"
    ),
    "warning.last_unit": (
        "只有最后一个测得值按 {last} 计，其余按 {unit} 计¦；若都以 {last} 为单位，"
        "请写 unit: {last}；否则请把最后一个也换算为 {unit}"
    ),
    "warning.constant_column": "第一列全是 {text}，现已计入测得值¦；若这是标称值，请只粘贴测得值",
    "percent_of.unknown": "“{name}”不是输入量、参数或量值{hint}",
    "percent_of.unlike": "“{name}”是{found}，而测量结果是{expected}，不确定度不能表示为它的百分数",
    "percent_of.relative": (
        "测量结果是纯数，不能表示为“{name}”的百分数；请删除 percent_of，"
        "或使测量结果与“{name}”的单位相同"
    ),
    "percent_of.zero": "该量为零，无法计算相对不确定度；请把 unit 改为绝对单位",
    "percent_of.no_value": "文件中没有测得值；请加上 value，或在此处写输入量或参数的名称",
    "percent_of.reading": (
        "percent_of 为满量程时，读数的百分数需要测得值；请改为指明测量点，如“0.05 % of p”"
    ),
    "percent_of.tolerance": (
        "此容差会成为它所限定的量本身的百分数；请在其前写出标称值，如“100 N {text}”"
    ),
}
