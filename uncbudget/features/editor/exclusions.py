"""Keeps an exclusion with its reading. The file names it by its position, which an edit moves."""

from contextlib import suppress
from difflib import SequenceMatcher

from uncbudget.features.editor import field_text
from uncbudget.features.editor.slots import Slot
from uncbudget.fileformat.editing import edits
from uncbudget.fileformat.editing.outline import Outline, ValuePath
from uncbudget.notation.readings.digit_groups import join_groups
from uncbudget.notation.readings.pasted import split_pasted
from uncbudget.problems import Fault

_SAME_SERIES = 0.5  # the share of readings in common; another series may repeat some by chance


def with_exclusions_kept(before: Outline, after: Outline, path: ValuePath) -> Outline:
    """Return `after` with each exclusion at its reading, or without it if that has gone."""
    readings = Slot.at(before, path[:-1] if isinstance(path[-1], int) else path)
    if readings.key != "readings" or readings.parent is None:
        return after
    excluded = readings.parent.child("exclude")
    if excluded.form != "named" or not excluded.children or excluded.is_inherited:
        return after
    old, new = _cells(readings, before), _cells(Slot.at(after, readings.path), after)
    if not old or new is None:
        return after
    positions = _new_positions(old, new)
    reasons = {str(step): child.value.resolved.text for step, child in excluded.children.items()}
    moved = {to: x for step, x in reasons.items() if (to := positions.get(step, step))}
    if moved == reasons:
        return after
    if moved:
        return edits.replace(after, excluded.path, moved)
    return edits.remove(after, excluded.path, keeps_comments=True)


def _cells(slot: Slot, outline: Outline) -> list[str] | None:
    """Return the readings that are typed at a slot, or None if the text is not readings."""
    if slot.form == "list":
        return [child.value.resolved.text for child in slot.children.values()]
    typed = field_text.shown(slot, outline).strip("[]") if slot.form == "text" else ""
    with suppress(Fault):
        return [cell.text for cell in split_pasted(join_groups(typed)[0]).cells]
    return None


def _new_positions(old: list[str], new: list[str]) -> dict[str, str]:
    """Return the new position of each reading, or "". One that is corrected stays where it is."""
    found = dict.fromkeys(map(str, range(1, len(old) + 1)), "")
    if len(old) == len(new) and sum(a != b for a, b in zip(old, new, strict=True)) < 2:
        return {position: position for position in found}
    matcher = SequenceMatcher(None, old, new, autojunk=False)
    if matcher.ratio() > _SAME_SERIES:
        for i, j, size in matcher.get_matching_blocks():
            found |= {str(i + n): str(j + n) for n in range(1, size + 1)}
    return found
