"""The help, and mistakes on the command line."""

WORDS = {
    "help.program": (
        "Evaluate a measurement uncertainty budget by the GUM, and check it against the tolerance."
    ),
    "help.commands": "Commands",
    "help.arguments": "Arguments",
    "help.options": "Options",
    "help.required": "(required)",
    "help.example": """\
Example: save this as shaft.yaml, then run  uncbudget eval shaft.yaml

    tolerance: 25 +0.02/-0.01 mm
    instrument: {{name: Micrometer, mpe: 4 um}}
    components:
      - name: Repeatability
        readings: [25.004, 25.006, 25.005, 25.003, 25.005]
        unit: mm
      - name: Indication error
        mpe: instrument""",
    "help.exit_codes": (
        "Exit code: 0 nothing failed; 1 a check failed; 2 a file or option is wrong."
    ),
    # The first line of each is its summary in the list of commands.
    "help.command.init": (
        "Write a budget with comments, to start from.\n\nIt never overwrites a file."
    ),
    "help.command.derive": (
        "Derive the metrological requirements from a tolerance.\n\n"
        'For example: uncbudget derive "130 +0.059/+0.037 mm"'
    ),
    "help.command.eval": "Evaluate budgets and check their metrological requirements.",
    "help.command.compare": (
        "Show two budgets side by side.\n\nThe exit code is 1 if AFTER fails a check."
    ),
    "help.command.sweep": (
        "Evaluate a budget over a range, and state U as a + b*L.\n\n"
        "The exit code is 1 if a check fails anywhere in the range, or if U is larger than a "
        "stated formula allows."
    ),
    "help.command.audit": (
        "Check the numbers under 'stated' against the computed ones.\n\n"
        "The exit code is 1 if a number differs."
    ),
    "help.command.risk": "Show the risks of wrong decisions, for guard bands from -3u to +3u.",
    "help.command.decide": (
        "Accept or reject measured parts by the budget's decision rule.\n\n"
        "The exit code is 1 if a part is rejected."
    ),
    "help.command.report": (
        "Write the evaluation report of one budget or of many.\n\n"
        "A report of many budgets includes their register. The exit code is 1 if a check fails. "
        "Nothing is written if a budget is invalid."
    ),
    "help.command.certificate": (
        "Write the certificate of a calibration file.\n\n"
        "The exit code is 1 if a point does not conform. For a file to start from, run:\n"
        "uncbudget init NAME --example certificate"
    ),
    "help.command.schema": (
        "Print a JSON Schema, which lets an editor complete the keys.\n\n"
        "Save it with -o schema.json, because > in PowerShell changes the encoding."
    ),
    "help.paths": "A file, a folder, a pattern such as line*/*.yaml, or - for standard input.",
    "help.budget": "The budget file.",
    "help.before": "The budget before the change.",
    "help.after": "The budget after the change.",
    "help.calibration": "The calibration file.",
    "help.data": "The measured values, in a CSV, TSV, xlsx or xls file.",
    "help.new_file": "The file to write, such as shaft.yaml.",
    "help.tolerance": "A tolerance as on the drawing, or a budget file.",
    "help.help": "Show this help and exit.",
    "help.version": "Print the version and exit.",
    "help.install_completion": (
        "Set up the Tab key to complete commands in this shell. In PowerShell, this also sets "
        "your execution policy to Unrestricted."
    ),
    "help.show_completion": "Print the completion script, so that you can install it yourself.",
    "help.installed": "Completion is installed in {file}. Restart the terminal to use it.",
    "help.lang": "Language. Default: the language of the file, then UNCBUDGET_LANG, then English.",
    "help.format": "Output format. Default: chosen from the name of the output file, or else text.",
    "help.output": "Write to this file.",
    "help.report_output": "Write to this .docx, .html, .md or .xlsx file.",
    "help.sweep_output": "Write to this file. A .docx or .html file gets the report, with a chart.",
    "help.certificate_output": "Write to this .docx, .html, .md or .json file.",
    "help.set": (
        "Override a parameter or an input of the model, as in --set L=500mm. You can repeat this "
        "option."
    ),
    "help.as_of": "Check whether calibrations are valid on this day. Default: today.",
    "help.min_cp": "Require every budget to have a capability index Cp above this number.",
    "help.exclude": "Leave out the files and folders that match this pattern.",
    "help.jobs": "Number of processes. Default: chosen from the number of files and cores.",
    "help.mc": "Check the result by the Monte Carlo method (JCGM 101).",
    "help.trials": "Number of Monte Carlo trials. Default: 1,000,000.",
    "help.seed": "Seed of the random numbers. Default: 1.",
    "help.detail": "Show the readings and all the calculations of each budget.",
    "help.advise": "Show how much margin a passing budget has.",
    "help.quiet": "Show only the problems.",
    "help.layout": "Layout of the summary table. Default: chosen to suit the budget.",
    "help.strict": "Exit with code 1 also for a warning or an unchecked budget.",
    "help.copy_example": "Copy this example, with the files that it needs.",
    "help.list": "List the examples.",
    "help.expected_value": "The expected value, for a one-sided tolerance or a tolerance zone.",
    "help.instruments": "Rank the instruments whose files are in this folder.",
    "help.over": (
        "The parameter or input to vary, or 'value', with its range. For example: L=0..1000mm or "
        "L=25,50,75mm."
    ),
    "help.points": "Number of points in a range, from 2 to 10,001. Default: 11.",
    "help.measured_value": "A measured value, instead of DATA. You can repeat this option.",
    "help.column": (
        "The heading or letter of the column. Default: the column named after the measurand, or "
        "the only column."
    ),
    "help.sheet": "The sheet of the workbook.",
    "help.rows": "Read only these rows.",
    "help.unit": "The unit of numbers that have none.",
    "help.relative_to": "Read the values as deviations from this size, or from the nominal size.",
    "usage.program": "Usage: {command} [OPTIONS] COMMAND [ARGUMENTS]...",
    "usage.command": "Usage: {command} [OPTIONS]",
    "usage.try_help": "Try '{command} --help' for help.",
    "usage.error": "Error: {reason}",
    "usage.other": "the command line is not valid ({reason})",
    "usage.missing_command": "the command is missing",
    "usage.unknown_command": "there is no command '{name}'",
    "usage.unknown_option": "there is no option '{name}'",
    "usage.suggestion": "{reason}; did you mean '{name}'?",
    "usage.missing_argument": "the argument {name} is missing",
    "usage.missing_option": "the option {name} is required",
    "usage.missing_value": "the option {name} needs a value",
    "usage.takes_no_value": "the option {name} does not take a value",
    "usage.extra": "there are too many arguments: {words}",
    "usage.invalid": "invalid value for {name}: {reason}",
    "usage.choice": "'{typed}' is not one of {choices}",
    "usage.integer": "'{typed}' is not a whole number",
    "usage.least": "'{typed}' is too small; give {least} or more",
    "usage.range": "'{typed}' is not in the range from {least} to {most}",
    "usage.min_cp": "'{typed}' is not a number above zero, such as 1.33",
    "usage.trials": "give auto, or a whole number from {least} to {most}",
    "usage.assignment": "write it as in {example}",
    "usage.set_twice": "'{name}' is set twice",
    "usage.suffix": "the name of the file must end with one of {suffixes}",
    "usage.other_suffix": "this command cannot write a {suffix} file",
    "usage.format_and_suffix": "--format {format} cannot be used with a {suffix} file",
    "usage.quiet_and_detail": "--quiet and --detail cannot be used together",
    "usage.data_or_value": "give either a data file or --value",
    "usage.init_file": "name the file to write, as in: uncbudget init shaft.yaml",
    "usage.shell": "completion works only in bash, zsh, fish and PowerShell",
    "help.measurand": "The output to use, if the budget has several.",
    "help.depends_on": (
        "Evaluate only the budgets that depend on this file, or on the instrument with this id or "
        "name."
    ),
    "help.command.serve": (
        "Fill in budgets in the browser, and see the result as you type.\n\nThe page is for this "
        "computer only, and uses no file outside the folder. Ctrl-C stops it."
    ),
    "help.served_folder": "The folder of the budgets. Default: the current one.",
    "help.port": "The port; 0 takes a free one. Default: 8647, or a free one if that is in use.",
    "help.no_browser": "Print the address, but do not open the browser.",
    "serve.started": "The page is at this address. Do not share it: it gives access to the folder.",
    "serve.stop": "Keep this window open while you work. Press Ctrl-C to stop.",
    "serve.forbidden": (
        "No access. Open the whole address that uncbudget serve has printed. It is new at each "
        "start."
    ),
    "serve.no_folder": "this is not a folder; give the folder that holds the budgets",
    "serve.port": "port {port} cannot be used ({reason}); choose another, or give --port 0",
    "serve.request": "the server does not understand this request; load the page again",
    "serve.ended": "the calculation ended before it had an answer; try again",
    "serve.changed": (
        "the file has changed on the disk; save or open it again, and then ask for the report"
    ),
    "serve.not_yaml": "a budget's name ends in .yaml or .yml; choose such a file",
    "serve.not_data": "this is not a data file; choose one that ends in {suffixes}",
    "serve.name": "this cannot be a file's name; use letters, digits, spaces and dashes",
    "file.outside": (
        "this file is outside the folder that is served; move it into the folder, or serve a "
        "folder that holds both"
    ),
    "edit.refused": (
        "the form cannot make this change without changing something else, so nothing was changed; "
        "make it in the YAML text"
    ),
    "edit.name": "the name '{name}' is empty or is in use; choose another",
    "edit.shared": (
        "the file shares a part of this with another place, through & and *, so nothing was "
        "changed; make the change in the YAML text"
    ),
    "edit.in_use": (
        "a correlation or the production process refers to {name}, so nothing was changed; change "
        "that first"
    ),
}
