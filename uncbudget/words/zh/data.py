"""Data files: where readings came from, and what can be wrong with them."""

WORDS = {
    "data.taken": "{n} 个，取自 {file} 的 {column} 列，第 {first}～{last} 行",
    "data.sheet": "{file} 工作表“{sheet}”",
    "data.old_workbook": "这是 .xls 工作簿或设有密码的工作簿；请另存为 .xlsx 或 CSV",
    "data.workbook": "这不是完好的 .xlsx 工作簿；请用 Excel 打开后重新保存",
    "data.not_text": "这不是文本表格；请另存为 CSV 或 .xlsx",
    "data.no_sheets": "只有 .xlsx 工作簿才有工作表；请去掉 sheet",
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
    "data.rows": "“{text}”不是行号范围；写法如 2 to 11",
    "data.counter": "{letter} 列是序号 1、2、3…；请指定测得值所在的列",
    "data.not_a_number": "“{text}”不是数值；请改正该单元格，或删除此行",
    "data.gap": "此行缺少测得值；请填写该单元格，或删除此行",
    "data.formula": (
        "“{text}”尚未计算，或是对本列的统计；请用 Excel 保存文件，或用 rows 排除该单元格"
    ),
    "data.unit": "数据中标明的单位是 {heading}，而 unit 是 {unit}；请改正其一，或去掉 unit",
    "data.units": "数据中有多个单位（{units}）；请在该列的表头中写明单位，如 D (mm)",
    "data.scaled": "不支持以“{text}”为单位的数值；请换算成普通单位，并写在表头中",
    "data.cut": "“{text}”像是在小数逗号处被切开的一个数；请改用分号或制表符分隔",
    "data.across": "“{name}”是一行而不是一列；请把该行粘贴到 readings 之下",
}
