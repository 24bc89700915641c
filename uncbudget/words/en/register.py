"""Runs over many budgets."""

WORDS = {
    "pause": ", ",
    "status.unchecked": "UNCHECKED",
    "status.invalid": "INVALID",
    "register.within": "{file} in {folder}",
    "register.grade": "Grade",
    "register.status": "Status",
    "register.reason": "{check}: {finding}",
    "register.unchecked": "neither Cp nor a target uncertainty could be judged",
    "register.one": "{n} budget: {counts}.",
    "register.many": "{n} budgets: {counts}.",
    "register.budget": "Budget",
    "count.pass": "{n} pass",
    "count.warn": "{n} warn",
    "count.fail": "{n} fail",
    "count.unchecked": "{n} unchecked",
    "count.invalid": "{n} invalid",
    "search.none": (
        "no budget was found; budgets end in .yaml or .yml, and have 'components' or a 'model'"
    ),
    "search.no_match": "no file fits this pattern; check it, and the folder",
    "output.input": (
        "this file is an input, or is named like one, and is left as it is; choose another name "
        "for the output"
    ),
    "pool.died": (
        "a worker process ended without its results, so nothing is reported; run again with "
        "--jobs 1"
    ),
}
