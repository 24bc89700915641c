"""The functions that the page may call, and the check of their arguments."""

import json
from collections.abc import Callable, Mapping, Sequence
from inspect import signature
from types import UnionType
from typing import Any, NamedTuple, Union, get_args, get_origin, get_type_hints

from uncbudget import page_api
from uncbudget.messages import LANGUAGES
from uncbudget.problems import to_budget_error

Function = Callable[..., Any]

# These run in the server, so that a save is never stopped halfway.
FILE_WORK: Mapping[str, Function] = {
    each.__name__: each
    for each in (
        *(page_api.words, page_api.examples, page_api.list_files, page_api.create),
        *(page_api.open_file, page_api.save, page_api.add_data_file),
    )
}
# These may take long, so they run in a worker.
CALCULATIONS: Mapping[str, Function] = {
    each.__name__: each
    for each in (
        *(page_api.register, page_api.edit, page_api.evaluate, page_api.advice),
        *(page_api.try_advice, page_api.charts, page_api.monte_carlo, page_api.risks),
        page_api.report,
    )
}
FUNCTIONS = {**FILE_WORK, **CALCULATIONS}


class Reply(NamedTuple):
    status: int
    content: bytes
    media_type: str = "application/json"


def are_valid(name: str, arguments: object) -> bool:
    """Return True if these are the arguments that the function declares, besides the folder."""
    if not isinstance(arguments, dict) or arguments.get("language") not in LANGUAGES:
        return False
    try:
        signature(FUNCTIONS[name]).bind("", **arguments)
    except TypeError:
        return False
    hints = get_type_hints(FUNCTIONS[name])
    return all(_fits(value, hints[key]) for key, value in arguments.items())


def _fits(value: object, hint: Any) -> bool:
    origin, inner = get_origin(hint), get_args(hint)
    if origin in (UnionType, Union):  # Python 3.10 gives the second if the default is None
        return any(_fits(value, each) for each in inner)
    if origin in (list, Sequence):
        return isinstance(value, list) and all(_fits(item, inner[0]) for item in value)
    if hasattr(hint, "_fields"):  # a named tuple, which JSON holds as a list
        hints = list(get_type_hints(hint).values())
        return (
            isinstance(value, list) and len(value) == len(hints) and all(map(_fits, value, hints))
        )
    return type(value) is hint


def call(name: str, folder: str, arguments: Mapping[str, Any]) -> Reply:
    """Return the function's answer, or its errors."""
    try:
        answer = FUNCTIONS[name](folder, **arguments)
        if isinstance(answer, bytes):
            return Reply(200, answer, "application/octet-stream")
        return Reply(200, json.dumps(answer, allow_nan=False).encode())
    except Exception as error:
        return refusal(error, arguments["language"])


def refusal(error: Exception, language: str, status: int = 422) -> Reply:
    """Return any exception as messages for the user."""
    problems = to_budget_error(error, "uncbudget", language).errors
    messages = [str(each) if each.line else each.message for each in problems]
    return Reply(status, json.dumps({"errors": messages}).encode())
