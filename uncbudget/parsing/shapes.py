"""The types that declare the file format. A shape says what a key's value may be."""

from collections.abc import Iterator, Mapping
from enum import Enum, auto


class Single(Enum):
    """The shapes of a value that is not a list or a mapping."""

    VALUE = auto()  # such as a number, a quantity, a formula or a date
    TEXT = auto()  # free text, which is never repaired or searched for units
    PATH = auto()
    YES_NO = auto()
    EMPTY = auto()


class Words:
    """One word from a list."""

    def __init__(self, *choices: str, synonyms: bool = False, or_value: bool = False) -> None:
        self.choices = choices
        self.synonyms = synonyms  # other names and spellings of the words are accepted
        self.or_value = or_value  # a value may be given in place of a word


class ListOf:
    """A list whose items all have one shape."""

    def __init__(self, item: "ValueShape") -> None:
        self.item = item


class ByName:
    """A mapping whose keys the user chooses, and whose values all have one shape."""

    def __init__(self, item: "ValueShape") -> None:
        self.item = item


class Either:
    """A value that has one of several shapes."""

    def __init__(self, *options: "ValueShape") -> None:
        self.options = options


class SectionKeys:
    """A mapping with fixed keys. Iterating over it gives the keys.

    A key that is needed only in some cases is not in `required`: the reader checks those cases.
    In a budget with `points`, a key may have a list with an entry for each, unless it is `fixed`.
    """

    def __init__(
        self,
        name: str,
        shapes: "Shapes",
        required: tuple[str, ...] = (),
        fixed: tuple[str, ...] = (),
    ) -> None:
        self.name, self.shapes, self.required, self.fixed = name, shapes, required, fixed

    def __iter__(self) -> Iterator[str]:
        return iter(self.shapes)


ValueShape = Single | Words | ListOf | ByName | Either | SectionKeys
Shapes = Mapping[str, ValueShape]


VALUE, TEXT, PATH, YES_NO = Single.VALUE, Single.TEXT, Single.PATH, Single.YES_NO


def options_of(shape: ValueShape) -> list[ValueShape]:
    """Return the shapes that a value may have."""
    if not isinstance(shape, Either):
        return [shape]
    return [each for option in shape.options for each in options_of(option)]


def value_keys(*keys: str) -> Shapes:
    """Return the shapes of keys that each take one value."""
    return dict.fromkeys(keys, VALUE)


def text_keys(*keys: str) -> Shapes:
    """Return the shapes of keys that each take free text."""
    return dict.fromkeys(keys, TEXT)


def distribution_key(*choices: str) -> Shapes:
    """Return the shape of a `distribution` key with these choices."""
    return {"distribution": Words(*choices, synonyms=True)}


DATA_FILE = SectionKeys(
    "data_file",
    {"file": PATH, **text_keys("column", "sheet"), "rows": VALUE, "by": TEXT},
    ("file",),
    fixed=("by",),
)
SERIES = Either(ListOf(VALUE), VALUE, DATA_FILE)  # readings: a list, pasted text or a data file
