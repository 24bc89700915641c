"""Messages about data files: where the readings came from, and errors in the files."""

WORDS = {
    "data.taken": "{n} 个，取自 {file} 的 {column} 列，第 {first}～{last} 行",
    "data.sheet": "{file} 工作表“{sheet}”",
    "data.taken_across": "{n} 个，取自 {file} 的行 {row}，{first}～{last} 列",
    "data.old_workbook": "此 .xls 工作簿已损坏，或是其他类型的文件；请用 Excel 打开后另存为 .xlsx",
    "data.password": "此工作簿已加密；请用 Excel 打开，去掉密码后重新保存",
    "data.strict": (
        "此工作簿是 Strict 格式；请在 Excel 的“另存为”中选择“Excel 工作簿 (*.xlsx)”，"
        "不要选“Strict Open XML 电子表格”"
    ),
    "data.other_format": (
        "此文件的格式是 {format}，无法读取；请用 Excel 打开其中的表格，"
        "在“另存为”中选择“Excel 工作簿 (*.xlsx)”"
    ),
    "data.too_wide": "工作表的单元格过多；请把测得值复制到新的工作簿",
    "data.workbook": "这不是完好的 .xlsx 工作簿；请用 Excel 打开后重新保存",
    "data.not_text": "这不是文本表格；请另存为 CSV 或 .xlsx",
    "data.no_sheets": "只有 .xlsx 或 .xls 工作簿才有工作表，而此文件是文本；请去掉 sheet",
    "data.no_sheet": "工作簿中没有工作表“{name}”{hint}",
    "data.which_sheet": "工作簿有多个工作表（{names}）；请用 sheet 指定一个",
    "data.empty": "数据文件中没有数值列；请确认文件是否正确",
    "data.too_many": "数据文件的测得值超过 {limit} 个；请拆分",
    "data.quote": "此行的引号没有闭合，或位于单元格中间；请改正",
    "data.one_or_two": "“{text}”可能是带小数逗号的一个数，也可能是两列；请加一行表头",
    "data.no_column": "数据文件中没有“{name}”列{hint}",
    "data.which_column": "数据文件有多个数值列（{names}）；请用 column 指定一列",
    "data.two_columns": "有多列（{letters}）的表头都是“{name}”；请用列号字母指定",
    "data.which_heading": "“{text}”可能是表头，也可能是表头下写错的测得值；请用表头名称指定 column",
    "data.ragged": (
        "此行有 {found} 个单元格，而表头有 {expected} 个；若数值使用小数逗号，"
        "请改用分号或制表符分隔"
    ),
    "data.summary": (
        "此行像是平均值、标称值之类，而不是测得值；请删除，或用 rows 指定行号范围，如 {rows}"
    ),
    "data.rows": "“{text}”不是行号范围；写法如 2 to 11，只取一行时如 3",
    "data.counter": "{letter} 列是序号 1、2、3…；请指定测得值所在的列",
    "data.not_a_number": "“{text}”不是数值；请改正该单元格，或删除此行",
    "data.gap": "此行缺少测得值；请填写该单元格，或删除此行",
    "data.formula": (
        "“{text}”是对本列或旁边各行的统计，不是测得值；请删除，或用 rows 指定行号范围，如 {rows}"
    ),
    "data.formula_across": "“{text}”是对本行其他单元格的统计，不是测得值；请把它移到行末",
    "data.not_calculated": (
        "“{text}”尚未计算；请用 Excel 打开文件，按 Ctrl+Alt+F9"
        "（LibreOffice 中按 Ctrl+Shift+F9）后保存"
    ),
    "data.summary_row": "此行是平均值之类的统计结果；请用 rows 指定测得值所在的行",
    "data.format_unit": "单元格数字格式中的单位是 {format}，而表头中是 {heading}；请改正其一",
    "data.other_scale": "数据的单位是 {unit}，公差的单位是 {tolerance}，两者不能换算；请改正其一",
    "data.unit": "数据中标明的单位是 {heading}，而 unit 是 {unit}；请改正其一，或去掉 unit",
    "data.units": "数据中有多个单位（{units}）；请在该列的表头中写明单位，如 D (mm)",
    "data.mixed_units": (
        "此行的单位是 {unit}，而前面的行是 {first}；请换算成同一单位，或用 rows 指定行号范围"
    ),
    "data.scaled": "不支持以“{text}”为单位的数值；请换算成普通单位，并写在表头中",
    "data.cut": "“{text}”像是在小数逗号处被切开的一个数；请改用分号或制表符分隔",
    "data.across": (
        "“{name}”是一行的标题，但无法确定其中哪些单元格是测得值；请在上方一行标出序号 1、2、3…，"
        "并给其他数值加上表头，或把测得值粘贴到 readings 之下"
    ),
    "data.two_rows": (
        "标题“{name}”下有多行（{rows}）测得值；请把它们排成一行，或用 rows 指定一行，如 {row}"
    ),
    "warning.hidden_rows": (
        "被隐藏或筛选掉的行（{rows}）也已读入并参与计算¦；若应计入，请取消隐藏或清除筛选，"
        "否则请删除这些行，或用 rows 指定行号范围"
    ),
    "warning.hidden_columns": (
        "隐藏的列（{columns}）也已读入并参与计算¦；若应计入，请取消隐藏，否则请删除"
    ),
    "warning.hidden_column": (
        "测得值取自隐藏的 {letter} 列，可能取错了列¦；请取消隐藏，或用 column 指定一列"
    ),
    "warning.hidden_sheet": (
        "测得值取自隐藏的工作表“{name}”，可能取错了工作表¦；请用 sheet 指定工作表"
    ),
    "warning.unused_rows": (
        "从此行起，公式引用的都是空单元格，其结果也已读入并参与计算¦；请删除这些公式，"
        "或用 rows 指定行号范围，如 {rows}"
    ),
    "warning.stale_formulas": (
        "此工作簿设为手动计算，公式的结果可能不是最新的¦；"
        "请在 Excel 中选择“公式 > 计算选项 > 自动”，然后保存"
    ),
    "warning.title_unit": (
        "数据文件标题中的单位是 {title}，但测得值已按评定文件指定的 {unit} 读取¦；请改正 unit，"
        "或在测得值的表头中写明单位"
    ),
    "warning.other_label": (
        "此行的标签是“{label}”，与测得值各行不同，但也已读入¦；若它不是测得值，"
        "请用 rows 指定行号范围，如 {rows}；若各行都是测得值，请写 {all}"
    ),
    "warning.last_cell": (
        "最后一个单元格 {text} 像是其余各值的平均值或分散性，但也已读入¦；若它不是测得值，"
        "请把它移开或用 rows 指定行号范围；若是，请给各测得值标出序号 1、2、3…"
    ),
    "warning.other_heading": (
        "所选各行的表头是“{heading}”，而不是“{name}”，可能属于另一个量¦；请改正 rows，"
        "或用此表头指定 column"
    ),
    "warning.not_repeats": (
        "单元格 {cells} 已作为同一个量的测得值读入，但从表头或数值大小看，可能是不同的量¦；"
        "请在上方一行只给测得值标出序号 1、2、3…，或把测得值粘贴到 readings 之下"
    ),
    "warning.unit_from_title": (
        "测得值本身没有单位，已按数据文件的标题取为 {unit}¦；请给出 unit，或在其表头中写明单位"
    ),
    "warning.merged_heading": (
        "此表头合并了多列（{letters}），但只读取了 {letter} 列¦；请用列号字母指定 column"
    ),
    "warning.row_or_column": (
        "“{name}”已按列号字母处理，但它也是此行的标题¦；请用不与其他行、列重复的表头名称指定 column"
    ),
    "warning.unknown_unit": (
        "表头中的“{text}”可能是单位或倍率，但无法识别，未予采用¦；请在表头中写明普通单位，"
        "如 D (mm) 或 D (×10^-3 mm)"
    ),
    "warning.unknown_format_unit": (
        "单元格数字格式中的“{text}”可能是单位，但无法识别，未予采用¦；请改正，或把格式设为“常规”"
    ),
    "warning.format_unit": (
        "单元格数字格式中的单位是 {format}，而评定文件中是 {unit}，已按 {format} 换算¦；"
        "请把 unit 改为 {format}，或改正数字格式"
    ),
    "warning.format_scale": (
        "数字格式 {format} 显示的数与单元格中存储的数不同，读取的是存储的数¦；请把格式设为“常规”，"
        "并核对单位"
    ),
}
