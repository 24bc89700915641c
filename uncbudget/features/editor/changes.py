"""What the form's fields and buttons do to a budget's text."""

from collections import Counter
from collections.abc import Callable
from contextlib import suppress

from uncbudget.features.editor import field_text
from uncbudget.features.editor.exclusions import with_exclusions_kept
from uncbudget.features.editor.references import with_references_kept
from uncbudget.features.editor.slots import ALL_KINDS, Slot
from uncbudget.fileformat import keys
from uncbudget.fileformat.editing import edits
from uncbudget.fileformat.editing.outline import Outline, ValuePath
from uncbudget.fileformat.editing.spelling import Data
from uncbudget.files.rewriting import with_plain_line_ends
from uncbudget.kinds.record import KindRecord
from uncbudget.messages.page import label_of
from uncbudget.parsing.shapes import VALUE, SectionKeys, Words
from uncbudget.problems import Fault


def changed(outline: Outline, action: str, path: ValuePath, value: str, language: str) -> Outline:
    """Return the outline after one action on the slot at a path. Raise `Fault` if it cannot be."""
    slot = Slot.at(outline, path)
    if action not in _ACTIONS or not path or slot.shape is None:
        raise Fault("edit.refused")
    after = _ACTIONS[action](outline, slot, with_plain_line_ends(value), language)
    after = with_exclusions_kept(outline, after, slot.path)
    return with_references_kept(outline, after, action, slot.path, value)


def dropped_values(before: Outline, after: Outline) -> list[str]:
    """Return the values that one text has, and another no longer."""

    def values(outline: Outline) -> Counter[str]:
        children = (child for node in outline.root.walk() for child in node.children)
        return Counter(x.value.text for x in children if x.value.text)

    return list((values(before) - values(after)).elements())


def _set(outline: Outline, slot: Slot, value: str, _: str) -> Outline:
    """Write a field's text. An optional key that is emptied is taken out."""
    lines = value.rstrip().split("\n")
    while len(lines) > 1 and not lines[0].strip():
        del lines[0]
    typed = "\n".join(lines).lstrip(" ") if len(lines) > 1 else lines[0].strip()
    if typed == field_text.shown(slot, outline).strip() and (typed or slot.node is None):
        return outline
    if not typed and not slot.is_needed:
        with suppress(Fault):  # a value that others share stays, empty
            return _without(outline, slot, keeps_comments=True)
    if slot.node is None or slot.is_inherited:
        outline = _added(outline, slot, "")
    return field_text.written(outline, Slot.at(outline, slot.path), typed)


def _added(outline: Outline, slot: Slot, data: Data) -> Outline:
    """Add a key at its usual place, with the sections above it if they are missing."""
    parent, step = slot.parent, slot.step
    if parent is None or isinstance(step, int):
        raise Fault("edit.refused")
    if parent.node is None:
        return _added(outline, parent, {step: data})
    own = [parent.spelled(child.name) for child in parent.node.children]
    order = list(parent.shapes)
    earlier = {"<<", *order[: order.index(slot.key)]} if slot.key in order else set(own)
    index = max((i + 1 for i, key in enumerate(own) if key in earlier), default=0)
    return edits.insert(outline, parent.path, index, {step: data})


def _without(outline: Outline, slot: Slot, *, keeps_comments: bool) -> Outline:
    """Take a value out, with each optional section that then has nothing left."""
    while slot.parent and len(slot.parent.children) == 1 and not slot.parent.is_needed:
        if slot.parent.node and slot.parent.node.is_shared:
            break
        slot = slot.parent
    return edits.remove(outline, slot.path, keeps_comments=keeps_comments)


def _remove(outline: Outline, slot: Slot, _value: str, _: str) -> Outline:
    if slot.node is None:
        return outline
    return _without(outline, slot, keeps_comments=False)


def _add(outline: Outline, slot: Slot, value: str, language: str) -> Outline:
    """Add an item to a list, or an entry to a named one. `value` is its kind, or its name."""
    new: Data
    if slot.form == "named":
        name = _new_name(slot, value)
        return _added(outline, slot.child(name), slot.child(name).blank() or "")
    if slot.form != "list":
        raise Fault("edit.refused")
    item = slot.child(len(slot.children))
    if item.section is keys.COMPONENT:
        kind = _kind(value)
        new = {"name": label_of(language, "kind", kind.key), kind.key: _blank(kind)}
    else:
        new = item.blank()
    if slot.node is None:
        return _added(outline, slot, [new])
    return edits.insert(outline, slot.path, len(slot.children), [new])


def _rename(outline: Outline, slot: Slot, value: str, _: str) -> Outline:
    if slot.parent is None or slot.parent.form != "named":
        raise Fault("edit.refused")
    is_same = value.strip() == slot.step
    return outline if is_same else edits.rename(outline, slot.path, _new_name(slot.parent, value))


def _new_name(holder: Slot, typed: str) -> str:
    name = " ".join(typed.split())
    if not name or name in holder.children or name == "<<":
        raise Fault("edit.name", name=name)
    return name


def _move_down(outline: Outline, slot: Slot, _value: str, _: str) -> Outline:
    return edits.swap_with_next(outline, slot.path)


def _change_form(outline: Outline, slot: Slot, form: str, _: str) -> Outline:
    """Give a value another of its forms. One value is carried over, if it fits."""
    new, old = slot.blank(form), field_text.shown(slot, outline) if slot.form == "text" else ""
    if old and form == "list":
        new = [old]
    elif old and isinstance(new, dict) and list(new) == ["name"]:
        new = {"name": old}
    elif old and form == "named":
        new = {slot.key.upper(): old}
    elif form == "text" and slot.children and (slot.section is None or slot.section is keys.OUTPUT):
        last = slot.child("name" if slot.section else list(slot.children)[-1])
        new = field_text.shown(last, outline) if last.form == "text" else ""
    if slot.node is None or slot.is_inherited:
        return _added(outline, slot, new)
    return edits.replace(outline, slot.path, new)


def _change_kind(outline: Outline, slot: Slot, key: str, _: str) -> Outline:
    """Give a component another kind. Keys that this does not have are taken out."""
    old, new = slot.kind, _kind(key)
    if slot.section is not keys.COMPONENT:
        raise Fault("edit.refused")
    if old is new:
        return outline
    shapes = keys.component_shapes(new)
    is_carried = bool(old and _is_alike(old, new) and new.key not in slot.typed_keys)
    for name, typed in slot.typed_keys.items():
        own = slot.child(typed)
        if own.is_inherited:
            continue
        if old and name == old.key and is_carried:
            outline = edits.rename(outline, own.path, new.key)
        elif name in slot.shapes and (
            name not in shapes or (old and name == old.key) or not _fits(own, shapes[name])
        ):
            outline = edits.remove(outline, own.path, keeps_comments=True)
    if new.key in (slot := Slot.at(outline, slot.path)).typed_keys:
        return outline
    index = 1 if "name" in slot.typed_keys else 0
    return edits.insert(outline, slot.path, index, {new.key: _blank(new)})


def _is_alike(old: KindRecord, new: KindRecord) -> bool:
    """Return True if both take one value, or both take components."""
    if old.shape is None or new.shape is None:
        return old.shape is new.shape
    return all(x.shape is VALUE or isinstance(x.shape, Words) for x in (old, new))


def _fits(slot: Slot, shape: object) -> bool:
    """Return False for a word that only the old kind has, such as a distribution."""
    word = slot.node.text if slot.node else ""
    if not isinstance(slot.shape, Words) or not isinstance(shape, Words):
        return True
    return word in shape.choices or word not in slot.shape.choices


def _kind(key: str) -> KindRecord:
    if key not in ALL_KINDS:
        raise Fault("edit.refused")
    return ALL_KINDS[key]


def _blank(kind: KindRecord) -> Data:
    required = kind.shape.required if isinstance(kind.shape, SectionKeys) else ()
    return dict.fromkeys(required, "") if required else ""


_ACTIONS: dict[str, Callable[[Outline, Slot, str, str], Outline]] = {
    "set": _set,
    "add": _add,
    "remove": _remove,
    "rename": _rename,
    "move_down": _move_down,
    "form": _change_form,
    "kind": _change_kind,
}
