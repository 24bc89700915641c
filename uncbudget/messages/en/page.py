"""What the page says by itself."""

WORDS = {
    "page.register": "Register",
    "page.search": "Search",
    "page.column.title": "Budget",
    "page.column.name": "File",
    "page.column.instrument": "Instrument",
    "page.column.U": "U",
    "page.column.Cp": "Cp",
    "page.column.status": "Status",
    "page.shown": "Shown: {shown} of {n}.",
    "page.no_budgets": "This folder has no budget yet. Choose “New budget” to start one.",
    "page.new_budget": "New budget",
    "page.start_from": "Start from",
    "page.blank": "A blank form",
    "page.file_name": "File name",
    "page.create": "Create",
    "page.ok": "OK",
    "page.cancel": "Cancel",
    "page.close": "Close",
    "page.none": "The folder has no such file.",
    "page.form": "Form",
    "page.text": "YAML text",
    "page.line": "Line {line}",
    "page.what": "What is measured",
    "page.file": "File",
    "page.source": "Source {n}",
    "page.item": "No. {n}",
    "page.add": "Add",
    "page.add_source": "Add a source",
    "page.change_kind": "Change the kind",
    "page.entry_name": "Name",
    "page.more": "More fields",
    "page.more_sections": "Model, points, requirements and more",
    "page.up": "Move up: {name}",
    "page.down": "Move down: {name}",
    "page.rename": "Rename: {name}",
    "page.remove": "Remove: {name}",
    "page.default": "(default)",
    "page.example": "such as {example}",
    "page.paste": "Type the readings, or paste them from Excel",
    "page.choose": "Choose…",
    "page.choose_file": "Choose a file",
    "page.from_computer": "Copy one into the folder…",
    "page.shared": "The file uses this value in several places. A change applies to all of them.",
    "page.edit_as_text": "Edit in the YAML text",
    "page.not_yaml": "The form cannot be shown until the error in the YAML text is fixed.",
    "page.show_text": "Show the YAML text",
    "page.not_changed": "Not changed",
    "page.error": "Error",
    "page.warning": "Warning",
    "page.result": "Result",
    "page.monte_carlo": "Monte Carlo",
    "page.risks": "Risks",
    "page.no_result": "No result",
    "page.errors": "Errors to fix: {n}",
    "page.old": "Old result. It does not belong to the budget as it is now.",
    "page.start": (
        "There is no source of uncertainty yet.\nType the tolerance and the instrument's MPE as "
        "your documents give them, and then add a source, such as repeated readings. The result "
        "appears here as you type.\nA file that has only an instrument is an instrument file, "
        "which other budgets can share."
    ),
    "page.calculating": "Calculating…",
    "page.changed": "The budget has changed.",
    "page.run": "Calculate",
    "page.stop": "Stop",
    "page.stopped": "The calculation was stopped.",
    "page.case": "Risks for",
    "page.advice": "Advice",
    "page.margins": "Show advice and margins",
    "page.try": "Try",
    "page.trial": "Trial: the result with this change",
    "page.keep_change": "Make this change",
    "page.elsewhere": (
        "To make this change, write {value} in {file}, line {line}. Other budgets may use that "
        "file."
    ),
    "page.undo": "Undo",
    "page.redo": "Redo",
    "page.save": "Save",
    "page.save_as": "Save as…",
    "page.saved": "Saved",
    "page.new": "New, not yet a file",
    "page.unsaved": "Unsaved changes",
    "page.not_saved": "Not saved",
    "page.leave": "{name} has changes that are not saved.",
    "page.discard": "Discard the changes",
    "page.found": "This browser has kept changes to {name} from {time} that were never saved.",
    "page.restore": "Restore them",
    "page.encoding": (
        "The file's encoding cannot hold all of this text. UTF-8 can, and Notepad and uncbudget "
        "both read it."
    ),
    "page.save_utf8": "Save as UTF-8",
    "page.changed_on_disk": "The file has changed on the disk",
    "page.conflict": (
        "Someone else, or another program, has changed {name}. Lines with − are in that file, and "
        "lines with + are yours. Whichever you choose, Undo brings back the other."
    ),
    "page.deleted": "{name} has been deleted or moved since you opened it.",
    "page.keep_mine": "Overwrite it with mine",
    "page.take_theirs": "Use the file on the disk",
    "page.report": "Report",
    "page.report_errors": "There is no result to report yet. Fix the errors first.",
    "page.save_first": (
        "A report is made from the saved file, and states its checksum. Save the changes first."
    ),
    "page.report_language": "Language of the report",
    "page.with_monte_carlo": "Include the check by Monte Carlo",
    "page.writing": "Writing the report…",
    "page.offline": "The server does not answer.",
    "page.start_again": "Start uncbudget serve again, and open its new address.",
    "page.work_kept": (
        "This browser keeps what you have typed. Start uncbudget serve again on the same port, and "
        "open its new address."
    ),
    "page.work_not_kept": (
        "This browser could not store your changes. Download the text before you close this page."
    ),
    "page.download_text": "Download the text",
    "page.help": "The field that you are in is explained here.",
    "page.by_point": "For a value at each point, write a list in brackets: [1 mV, 2 mV].",
    "page.drop": "Drop these values?",
    "page.drop_text": "The new choice has no place for them. Undo brings them back.",
    "page.drop_them": "Drop them",
    "page.open": "Open",
    "page.effects": "This has changed the result",
    "page.effects_text": (
        "Another part of the budget depends on the old name or the old order. A formula may use "
        "that name, and the tolerance at the top belongs to the first output."
    ),
    "page.keep_it": "Keep the change",
}
