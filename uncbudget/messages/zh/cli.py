"""The help, and mistakes on the command line."""

WORDS = {
    "help.program": "按 GUM 评定测量不确定度，并对照容差核查计量要求。",
    "help.commands": "命令",
    "help.arguments": "参数",
    "help.options": "选项",
    "help.required": "（必填）",
    "help.example": """\
示例：将以下内容存为 shaft.yaml，然后运行  uncbudget eval shaft.yaml

    language: zh
    tolerance: 25 +0.02/-0.01 mm
    instrument: {{name: 千分尺, mpe: 4 um}}
    components:
      - name: 测量重复性
        readings: [25.004, 25.006, 25.005, 25.003, 25.005]
        unit: mm
      - name: 示值误差
        mpe: instrument""",
    "help.exit_codes": "退出码：0 无不符合项；1 有核查项不符合；2 文件或选项有误。",
    "help.command.init": "生成带注释的评定文件，供修改使用。\n\n不会覆盖已有文件。",
    "help.command.derive": (
        '由容差导出计量要求。\n\n例如：uncbudget derive "130 +0.059/+0.037 mm"'
    ),
    "help.command.eval": "评定测量不确定度，并核查计量要求。",
    "help.command.compare": "并列比较两份评定。\n\nAFTER 有核查项不符合时，退出码为 1。",
    "help.command.sweep": (
        "在一定范围内逐点评定，并将 U 表示为 a + b*L。\n\n"
        "范围内任一点有核查项不符合，或 U 超出所声明的公式时，退出码为 1。"
    ),
    "help.command.audit": "用计算结果复核 stated 下填写的数值。\n\n有数值不一致时，退出码为 1。",
    "help.command.risk": "给出保护带从 -3u 到 +3u 时的误判风险。",
    "help.command.decide": ("按评定文件的判定规则接受或拒收工件。\n\n有工件被拒收时，退出码为 1。"),
    "help.command.report": (
        "生成一份或多份评定的测量不确定度评定报告。\n\n"
        "多份评定的报告附有一览表。有核查项不符合时，退出码为 1。\n任一评定文件有误时，不生成报告。"
    ),
    "help.command.certificate": (
        "由校准文件生成校准证书。\n\n有校准点不符合时，退出码为 1。可用以下命令生成示例文件：\n"
        "uncbudget init NAME --example certificate"
    ),
    "help.command.schema": (
        "输出 JSON Schema，供编辑器补全键名。\n\n"
        "请用 -o schema.json 保存，因为 PowerShell 的 > 会改变编码。"
    ),
    "help.paths": "文件、文件夹或通配符（如 line*/*.yaml）；- 表示标准输入。",
    "help.budget": "评定文件。",
    "help.before": "修改前的评定文件。",
    "help.after": "修改后的评定文件。",
    "help.calibration": "校准文件。",
    "help.data": "测得值所在的 CSV、TSV、xlsx 或 xls 文件。",
    "help.new_file": "要生成的文件，如 shaft.yaml。",
    "help.tolerance": "图样上标注的容差，或评定文件。",
    "help.help": "显示本帮助并退出。",
    "help.version": "显示版本号并退出。",
    "help.install_completion": (
        "为当前 shell 安装 Tab 键补全。在 PowerShell 中，还会将您的执行策略设为 Unrestricted。"
    ),
    "help.show_completion": "输出补全脚本，供自行安装。",
    "help.installed": "补全脚本已安装到 {file}，重新打开终端后生效。",
    "help.lang": "语言。默认：先取文件中指定的语言，其次取 UNCBUDGET_LANG，否则为英文。",
    "help.format": "输出格式。默认：由输出文件名确定，否则为 text。",
    "help.output": "写入此文件。",
    "help.report_output": "写入此 .docx、.html、.md 或 .xlsx 文件。",
    "help.sweep_output": "写入此文件。.docx 或 .html 文件得到带图的评定报告。",
    "help.certificate_output": "写入此 .docx、.html、.md 或 .json 文件。",
    "help.set": "改用给定的参数值或测量模型输入量的值，如 --set L=500mm。可多次使用。",
    "help.as_of": "按此日期核查校准是否在有效期内。默认：今天。",
    "help.min_cp": "要求每份评定的测量能力指数 Cp 大于此值。",
    "help.exclude": "排除与此通配符匹配的文件和文件夹。",
    "help.jobs": "进程数。默认：按文件数和处理器核数确定。",
    "help.mc": "用蒙特卡洛法（JCGM 101）验证评定结果。",
    "help.trials": "蒙特卡洛试验次数。默认：1,000,000。",
    "help.seed": "随机数种子。默认：1。",
    "help.detail": "显示每份评定的测得值和全部计算过程。",
    "help.advise": "对符合要求的评定，显示其余量。",
    "help.quiet": "只显示问题。",
    "help.layout": "汇总表的样式。默认：按评定内容选择。",
    "help.strict": "有警告或未判定的评定时，退出码也为 1。",
    "help.copy_example": "复制此示例及其所需的文件。",
    "help.list": "列出全部示例。",
    "help.expected_value": "被测量的预期值，用于单侧容差或公差带。",
    "help.instruments": "对此文件夹中的测量设备按适用性排序。",
    "help.over": "要改变的参数、输入量或 value 及其范围，如 L=0..1000mm 或 L=25,50,75mm。",
    "help.points": "范围内的点数，2 至 10,001。默认：11。",
    "help.measured_value": "一个测得值，代替 DATA。可多次使用。",
    "help.column": "列的标题或字母。默认：以被测量命名的列，或仅有的一列。",
    "help.sheet": "工作簿中的工作表。",
    "help.rows": "只读取这些行。",
    "help.unit": "未带单位的数值所用的单位。",
    "help.relative_to": "将数值视为相对于此尺寸或标称尺寸的偏差。",
    "usage.program": "用法：{command} [选项] 命令 [参数]...",
    "usage.command": "用法：{command} [选项]",
    "usage.try_help": "运行“{command} --help --lang zh”可查看帮助。",
    "usage.error": "错误：{reason}",
    "usage.other": "命令行有误（{reason}）",
    "usage.missing_command": "缺少命令",
    "usage.unknown_command": "没有“{name}”这个命令",
    "usage.unknown_option": "没有“{name}”这个选项",
    "usage.suggestion": "{reason}；是否应为“{name}”？",
    "usage.missing_argument": "缺少参数 {name}",
    "usage.missing_option": "缺少必填的选项 {name}",
    "usage.missing_value": "选项 {name} 后面缺少值",
    "usage.takes_no_value": "选项 {name} 不能带值",
    "usage.extra": "有多余的参数：{words}",
    "usage.invalid": "{name} 的值无效：{reason}",
    "usage.choice": "“{typed}”不是可选的值；请选用 {choices} 之一",
    "usage.integer": "“{typed}”不是整数",
    "usage.least": "“{typed}”太小；应不小于 {least}",
    "usage.range": "“{typed}”不在 {least} 至 {most} 的范围内",
    "usage.min_cp": "“{typed}”不是大于零的数（如 1.33）",
    "usage.trials": "应为 auto，或 {least} 至 {most} 的整数",
    "usage.assignment": "请按 {example} 的形式书写",
    "usage.set_twice": "“{name}”设置了两次",
    "usage.suffix": "文件名应以 {suffixes} 之一结尾",
    "usage.other_suffix": "此命令不能生成 {suffix} 文件",
    "usage.format_and_suffix": "--format {format} 不能用于 {suffix} 文件",
    "usage.quiet_and_detail": "--quiet 与 --detail 不能同时使用",
    "usage.data_or_value": "数据文件与 --value 须给出且只给出其中一种",
    "usage.init_file": "请给出要生成的文件名，例如：uncbudget init shaft.yaml",
    "usage.shell": "补全功能只支持 bash、zsh、fish 和 PowerShell",
    "help.measurand": "评定有多个输出量时，指定所用的输出量。",
    "help.depends_on": "只评定依赖于该文件，或依赖于该编号或名称的测量设备的评定文件。",
    "help.command.serve": (
        "在浏览器中填写评定，边填边看结果。\n\n页面仅限本机使用，不读写该文件夹之外的文件。按 "
        "Ctrl-C 停止。"
    ),
    "help.served_folder": "评定文件所在的文件夹，默认为当前文件夹。",
    "help.port": "端口；0 表示任选空闲端口。默认为 8647，被占用时另选空闲端口。",
    "help.no_browser": "只显示地址，不打开浏览器。",
    "serve.started": "页面地址如下。凭此地址可访问该文件夹，请勿外传。",
    "serve.stop": "使用期间请勿关闭本窗口。按 Ctrl-C 停止。",
    "serve.forbidden": "无权访问。请打开 uncbudget serve 显示的完整地址；每次启动地址都不同。",
    "serve.no_folder": "这不是文件夹；请指定评定文件所在的文件夹",
    "serve.port": "无法使用端口 {port}（{reason}）；请换一个端口，或使用 --port 0",
    "serve.request": "服务程序无法理解此请求；请重新加载页面",
    "serve.ended": "计算未得出结果即已中止；请重试",
    "serve.changed": "磁盘上的文件已被改动；请重新保存或打开，再生成报告",
    "serve.not_yaml": "评定文件的扩展名为 .yaml 或 .yml；请选择此类文件",
    "serve.not_data": "这不是数据文件；请选择扩展名为 {suffixes} 的文件",
    "serve.name": "此名称不能用作文件名；请使用文字、数字、空格和连字符",
    "file.outside": (
        "此文件不在页面所用的文件夹内；请将其移入该文件夹，或在同时包含两者的文件夹启动"
    ),
    "edit.refused": "表单无法在不影响其他内容的情况下完成此修改，故未作改动；请在 YAML 文本中修改",
    "edit.name": "名称“{name}”为空或已被使用；请换一个名称",
    "edit.shared": "文件通过 & 和 * 与别处共用其中的内容，故未作改动；请在 YAML 文本中修改",
    "edit.in_use": "相关性或生产过程引用了 {name}，故未作改动；请先修改该处",
}
