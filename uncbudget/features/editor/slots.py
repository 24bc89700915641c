"""The places of a budget's text that may hold a value, each with its declared shape."""

from functools import cached_property

from uncbudget.fileformat import keys
from uncbudget.fileformat.editing.outline import Child, Located, Outline, ValuePath
from uncbudget.fileformat.editing.spelling import Data
from uncbudget.kinds.listing import KINDS, NEGLIGIBLE, kinds_among
from uncbudget.kinds.record import KindRecord
from uncbudget.parsing.fields import known_spelling
from uncbudget.parsing.shapes import (
    ByName,
    ListOf,
    SectionKeys,
    Shapes,
    Single,
    ValueShape,
    Words,
    options_of,
)
from uncbudget.problems import Fault

ALL_KINDS = {**KINDS, NEGLIGIBLE.key: NEGLIGIBLE}
_ONE_ITEM_A_ROW = ("model",)  # an equation may have commas, so it gets a field of its own


class Slot:
    """A key or an item, which the text may or may not have yet."""

    def __init__(
        self,
        shape: ValueShape | None,  # None: the format does not know it
        node: Located | None,
        parent: "Slot | None" = None,
        step: str | int = "",
    ) -> None:
        self.shape, self.parent, self.step = shape, parent, step
        self.path: ValuePath = (*parent.path, step) if parent else ()
        self.node = node and node.resolved
        self.options = options_of(shape) if shape else []
        self.key = parent.spelled(step) if parent and isinstance(step, str) else ""

    @classmethod
    def at(cls, outline: Outline, path: ValuePath = ()) -> "Slot":
        """Return the slot at a path in a budget."""
        slot = cls(keys.BUDGET, outline.root)
        for step in path:
            slot = slot.child(step)
        return slot

    @cached_property
    def children(self) -> dict[str | int, Child]:
        return self.node.by_step() if self.node else {}

    @cached_property
    def typed_keys(self) -> dict[str, str]:
        """Return each key as it is typed, by its spelling in the format."""
        return {
            self.spelled(step): step for step in reversed(self.children) if isinstance(step, str)
        }

    @cached_property
    def forms(self) -> dict[str, ValueShape]:
        """Return the forms that the value may take, by their names. One field holds a `text`."""
        found: dict[str, ValueShape] = {}
        for option in self.options:
            if isinstance(option, SectionKeys):
                found[option.name] = option
            elif isinstance(option, ByName):
                found["named"] = option
            elif isinstance(option, ListOf) and self._has_rows(option):
                found["list"] = option
            elif option is not Single.EMPTY:
                found.setdefault("text", option)
        return found

    @cached_property
    def form(self) -> str | None:
        """Return the name of the form that it has, or None if no field can show it."""
        node, forms = self.node, self.forms
        if node is None or (node.is_empty and "text" not in forms):
            return next(iter(forms), None)
        if node.kind == "mapping":
            typed = {str(step).lower() for step in self.children}
            fits = {k: len(typed & {*x}) for k, x in forms.items() if isinstance(x, SectionKeys)}
            return max(fits, key=fits.__getitem__, default="named" if "named" in forms else None)
        if node.kind == "list" and ("list" in forms or not node.is_flow):
            return "list" if forms else None
        return "text" if "text" in forms else None

    @cached_property
    def section(self) -> SectionKeys | None:
        shape = self.forms.get(self.form or "")
        return shape if isinstance(shape, SectionKeys) else None

    @cached_property
    def kind(self) -> KindRecord | None:
        """Return the kind of a component, or None if it has none yet."""
        if self.section is not keys.COMPONENT:
            return None
        otherwise = NEGLIGIBLE if NEGLIGIBLE.key in self.typed_keys else None
        return next(iter(kinds_among(key for key in KINDS if key in self.typed_keys)), otherwise)

    @cached_property
    def shapes(self) -> Shapes:
        """Return the keys of a section, in their usual order. A component has its kind's."""
        if self.section is keys.COMPONENT:
            return keys.component_shapes(self.kind) if self.kind else keys.ANY_COMPONENT
        return self.section.shapes if self.section else {}

    @property
    def is_inherited(self) -> bool:
        """Return True if `<<` brings the value."""
        holder = self.parent and self.parent.node
        child = self.parent and self.parent.children.get(self.step)
        return bool(holder and child and child not in holder.children)

    @property
    def is_needed(self) -> bool:
        """Return True if it must stay when it is emptied: it is no optional key of a section."""
        parent = self.parent
        if parent is None or parent.section is None:
            return True
        return self.key in parent.section.required or bool(
            parent.kind and parent.kind.key == self.key
        )

    def spelled(self, key: str) -> str:
        """Return a key of this section as the format spells it."""
        return known_spelling(key, self.section.shapes) if self.section else key

    def child(self, step: str | int) -> "Slot":
        """Return the slot of a key or an item. A key may be given as the format spells it."""
        if self.section and isinstance(step, str):
            step = step if step in self.children else self.typed_keys.get(step, step)
            shape = self.shapes.get(self.spelled(step))
        else:
            wanted = ByName if isinstance(step, str) else ListOf
            items = [
                x.item
                for x in self.options
                if isinstance(x, ByName | ListOf) and isinstance(x, wanted)
            ]
            is_by_point = self.node is not None and self.node.kind == "list"
            shape = items[0] if items else self.shape if is_by_point else None
        child = self.children.get(step)
        return Slot(shape, child and child.value, self, step)

    def blank(self, form: str | None = None) -> Data:
        """Return what a new value of one of its forms starts as."""
        shape = self.forms.get(form or next(iter(self.forms), ""))
        if shape is None:
            raise Fault("edit.refused")
        if isinstance(shape, SectionKeys):
            return dict.fromkeys(shape.required, "")
        return {} if form == "named" else [""] if form == "list" else ""

    def _has_rows(self, shape: ListOf) -> bool:
        is_simple = all(isinstance(x, Single | Words) for x in options_of(shape.item))
        return not is_simple or self.key in _ONE_ITEM_A_ROW
