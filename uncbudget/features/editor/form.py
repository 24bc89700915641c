"""Describes the form of a budget for the page, from the declared format and the text."""

from collections.abc import Collection, Iterator
from typing import Any

from uncbudget.features.editor import field_text
from uncbudget.features.editor.slots import ALL_KINDS, Slot
from uncbudget.fileformat import keys
from uncbudget.fileformat.editing.outline import Outline, ValuePath
from uncbudget.fileformat.schema import description_of
from uncbudget.messages import catalogue
from uncbudget.messages.page import label_of, page_words
from uncbudget.parsing.shapes import PATH, TEXT, VALUE, YES_NO, ValueShape, Words

Described = dict[str, Any]

_MOST_ROWS = 200  # a longer list is edited as text
_SMALL_SECTION = 4  # keys, all of which are shown
_SHORT_TEXTS = ("name", "symbol", "measurand", "id", "certificate", "column", "sheet", "by")
# The keys that have a field even if the text lacks them, by section or by kind of component.
_USUAL = {
    "budget": ("title", "measurand", "tolerance", "instrument", "environment", "components"),
    "instrument": ("name", "mpe", "range", "resolution"),
    "input": ("name", "value", "components"),
    "output": ("unit", "tolerance"),
    "requirements": ("min_cp", "target"),
    "process": ("mean", "sd"),
    "overview": tuple(keys.OVERVIEW),
    "report": tuple(keys.REPORT),
    "data_file": ("column",),
    "line": ("at", "x_unit", "y_unit"),
    "type_1": ("readings", "file", "unit"),
    "gauge_rr": ("readings", "file", "unit"),
    "linearity": ("readings", "file", "unit"),
}
_USUAL_BY_KIND = {
    "readings": ("unit", "averaged"),
    "s": ("n", "averaged"),
    "pooled": ("unit", "averaged"),
    "half_width": ("distribution",),
    "mpe": ("distribution",),
    "expanded": ("k",),
    "temperature_difference": ("alpha",),
}


def kinds(language: str) -> list[Described]:
    """Return each kind of component, with a line of help."""
    return [
        {
            "value": key,
            "label": label_of(language, "kind", key),
            "help": page_words(language).get(f"use.{key}")
            or description_of(keys.COMPONENT, key, catalogue(language)),
        }
        for key in ALL_KINDS
    ]


class Form:
    """`revealed` has the paths of keys that the user has asked for, and the text still lacks."""

    def __init__(self, outline: Outline, revealed: Collection[ValuePath], language: str) -> None:
        self.outline, self.revealed, self.language = outline, set(revealed), language
        self.has_points = outline.at(("points",)) is not None

    def described(self) -> Described:
        """Return the whole form, as nested fields."""
        return self._slot(Slot.at(self.outline), is_shared=False)

    def _slot(self, slot: Slot, *, is_shared: bool) -> Described:
        node, holder = slot.node, slot.parent.section if slot.parent else None
        is_shared = is_shared or bool(node and node.is_shared)
        is_shared |= slot.is_inherited and slot.form != "text"
        found: Described = {
            "path": slot.path,
            "key": slot.key,
            "label": label_of(self.language, holder.name, slot.key) if holder else slot.key,
            "exists": node is not None,
            "needed": slot.is_needed,
        }
        if holder and slot.shape:
            found["help"] = description_of(holder, slot.key, catalogue(self.language))
        if len(slot.forms) > 1 and slot.form:
            names = dict.fromkeys((*slot.forms, slot.form))
            within = f"form.{slot.key or (slot.parent.key if slot.parent else '')}"
            found["form"] = slot.form
            found["forms"] = [(x, label_of(self.language, within, x, "form")) for x in names]
        if slot.form is None or (slot.form != "text" and len(slot.children) > _MOST_ROWS):
            line = self.outline.source.place_of(node.lead).line if node else 1
            return found | {"type": "other", "line": line}
        if slot.form == "text":
            return found | self._field(slot) | {"shared": is_shared}
        if slot.section:
            return found | self._section(slot, is_shared)
        items = [self._slot(slot.child(step), is_shared=is_shared) for step in slot.children]
        adds = "source" if slot.child(0).section is keys.COMPONENT else "item"
        return found | {"type": slot.form, "children": items, "adds": adds}

    def _section(self, slot: Slot, is_shared: bool) -> Described:
        assert slot.section
        section, words = slot.section, catalogue(self.language)
        name, shown = section.name, set(self._shown_keys(slot))
        unknown = [step for step in slot.children if slot.child(step).shape is None]
        steps = [*(key for key in slot.shapes if key in shown), *unknown]
        found: Described = {
            "type": "section",
            "children": [
                self._slot(slot.child(step), is_shared=is_shared)
                for step in steps
                if not str(step).startswith(("x-", "X-"))
            ],
            "more": [
                (key, label_of(self.language, name, key), description_of(section, key, words))
                for key in slot.shapes
                if key not in shown
            ],
        }
        if slot.section is keys.COMPONENT:
            found["kind"] = slot.kind.key if slot.kind else ""
        return found

    def _shown_keys(self, slot: Slot) -> Iterator[str]:
        assert slot.section
        yield from (*slot.typed_keys, *slot.section.required, *_USUAL.get(slot.section.name, ()))
        yield from _USUAL_BY_KIND.get(slot.kind.key, ()) if slot.kind else ()
        yield from slot.shapes if len(slot.shapes) <= _SMALL_SECTION else ()
        yield from (key for key in slot.shapes if (*slot.path, key) in self.revealed)
        if slot.section is keys.BUDGET and (
            "model" in slot.typed_keys or ("model",) in self.revealed
        ):
            yield "inputs"

    def _field(self, slot: Slot) -> Described:
        shape, value = slot.forms["text"], field_text.shown(slot, self.outline)
        found: Described = {"type": "line", "value": value}
        holder = slot.parent.section.name if slot.parent and slot.parent.section else ""
        if example := page_words(self.language).get(f"example.{holder}.{slot.key}"):
            found["example"] = example
        has_points = self.has_points and not _is_fixed(slot)
        found["isText"] = shape is TEXT
        is_list = field_text.takes_list(slot)
        is_prose = (
            shape is TEXT and slot.key not in _SHORT_TEXTS and holder not in ("budget", "report")
        )
        found["byPoint"] = has_points and shape is not TEXT and not is_list
        if words := _words_of(shape):
            is_open = (isinstance(shape, Words) and shape.or_value) or value.startswith("[")
            found["type"] = "line" if is_open or has_points else "choice"
            found["choices"] = [(x, self._word(slot.key, x)) for x in words]
        elif shape is PATH:
            found |= {"type": "path", "files": "data" if slot.key == "file" else "yaml"}
        elif is_list and VALUE in slot.options and slot.key != "grr":
            found["type"] = "readings"
        elif is_list or is_prose or "\n" in value:
            found["type"] = "lines"
        return found

    def _word(self, key: str, word: str) -> str:
        named = catalogue(self.language).get(f"{key}.{word}") if key == "distribution" else None
        return named or page_words(self.language).get(f"word.{word}", word)


def _words_of(shape: ValueShape) -> tuple[str, ...]:
    if shape is YES_NO:
        return "true", "false"
    return shape.choices if isinstance(shape, Words) else ()


def _is_fixed(slot: Slot) -> bool:
    """Return True if it cannot have a list with an entry for each point."""
    parent = slot.parent
    if parent is None:
        return False
    return bool(parent.section and slot.key in parent.section.fixed) or _is_fixed(parent)
