"""The text of a field: how a value is shown in it, and how what was typed is written back."""

import re
from contextlib import suppress

from uncbudget.features.editor.slots import Slot
from uncbudget.fileformat.editing import edits
from uncbudget.fileformat.editing.outline import Outline
from uncbudget.fileformat.editing.spelling import inline
from uncbudget.notation.readings.headings import are_serial_numbers
from uncbudget.parsing.shapes import PATH, TEXT, VALUE, ListOf
from uncbudget.problems import Fault

_STARTS_WITH_NUMBER = re.compile(r"[-+]?\.?[0-9]")


def takes_list(slot: Slot) -> bool:
    """Return True if one field holds a whole list, such as readings."""
    return "list" not in slot.forms and any(isinstance(x, ListOf) for x in slot.options)


def shown(slot: Slot, outline: Outline) -> str:
    """Return a value as its field shows it. A field for a list needs no brackets."""
    node = slot.node
    if node is None or node.kind == "scalar":
        return node.text.rstrip("\n") if node else ""
    typed = "\n".join(x.lstrip(" ") for x in outline.text[node.start : node.end].split("\n"))
    inner = typed[1:-1]
    is_flat = all(child.value.kind == "scalar" for child in node.children)
    is_clear = is_flat and takes_list(slot) and inner == inner.strip() and _is_listed(inner, slot)
    return inner if is_clear else typed


def written(outline: Outline, slot: Slot, typed: str) -> Outline:
    """Put a field's text at a slot that the outline has, in the place of its value."""
    if typed == shown(slot, outline).strip():
        return outline
    is_list = slot.node is not None and slot.node.kind == "list"
    is_free = slot.options in ([TEXT], [PATH]) and not is_list and not outline.at(("points",))
    lists = [typed] if typed.startswith(("[", "【", "［")) and not is_free else []
    if takes_list(slot) and not lists and typed:
        # A line's x may be 1, 2, 3. In pasted text, the reader refuses those as serial numbers.
        if slot.key in ("x", "y") and are_serial_numbers(typed.split()):
            typed = ", ".join(typed.split())
        typed = re.sub("[，、] *", ", ", typed) if _is_always_list(slot) else typed
        lists = [f"[{typed}]"] if _is_listed(typed, slot) else []
        if VALUE not in slot.options and ("\n" in typed or "\t" in typed or _is_always_list(slot)):
            lists.append(inline([x.strip() for x in re.split("[\n\t]", typed) if x.strip()]))
    for each in lists:
        with suppress(Fault):
            return edits.replace_with_list(outline, slot.path, each)
    return edits.replace(outline, slot.path, typed)


def _is_always_list(slot: Slot) -> bool:
    """Return False if it may have a single value, or pasted text, in place of a list."""
    return len(slot.options) == 1


def _is_listed(typed: str, slot: Slot) -> bool:
    """Return True for items between commas. Rows from a spreadsheet are no such list."""
    *above, last = typed.split("\n")
    if (
        "\t" in typed
        or "#" in last
        or not all(x.partition(" #")[0].rstrip().endswith(",") for x in above)
    ):
        return False
    if _is_always_list(slot):
        return True
    is_list = slot.node is not None and slot.node.kind == "list"
    # In brackets, the reader tells `101,102,103` from decimal commas, or asks.
    has_commas = bool(re.search(r",\s", typed) or re.fullmatch(r"-?\d+(?:,-?\d+){2,}", typed))
    return has_commas and ";" not in typed and (is_list or bool(_STARTS_WITH_NUMBER.match(typed)))
