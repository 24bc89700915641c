"""What the headings and labels of a study's sheet mean, in English, Chinese and German."""

import re
from functools import lru_cache
from typing import Literal, get_args

from uncbudget.datafiles.tables.summary_labels import is_summary_label, names_readings
from uncbudget.notation.text import normalise

Role = Literal["part", "operator", "trial", "reference"]
ROLES: tuple[Role, ...] = get_args(Role)

_ROLE_WORDS: dict[Role, tuple[str, str]] = {
    "reference": (
        r"ref(?:erences?|erenz(?:wert)?)?|masters?|standards?|true(?= value)|nominal"
        r"|calibrated|certified",
        r"[参參]考|基[准準]|[标標][准準称稱]|(?:[约約]定)?真(?=值)|量块|校[准準](?=值)",
    ),
    "operator": (
        r"operators?|appraisers?|assessors?|inspectors?|technicians?|testers?|persons?|op(?:er)?"
        r"|tech|users?|pr[üu]e?fer|bediener",
        r"(?:操作|[评評][价價估]|[测測][量试試]|量[测測]|[检檢][验驗测測查]|作[业業]|[试試][验驗])"
        r"(?:人[员員]?|[员員者工])|人[员員]|^姓名$|^工[号號]$",
    ),
    "part": (
        r"parts?|samples?|(?:work ?)?pieces?|specimens?|items?|teile?|pr[üu]e?fling|prototypes?",
        r"零部?件|[样樣][品件本]|工件|部件|[试試][样樣件]|[产產]品|被[测測]件|件(?=[号號])",
    ),
    "trial": (
        r"trials?|repeats?|repetitions?|replicates?|reps?|rounds?|runs?|versuch|wiederholung",
        r"(?:[试試实實][验驗]|[测測][量试試]|量[测測]|重[复複])?(?:次[数數序]?|[轮輪]次?)"
        r"|[试試][验驗]|重[复複]",
    ),
}
_ANY_ROLE = re.compile(
    "|".join(
        rf"(?P<{role}>(?<![a-z])(?:{latin})(?![a-z])|{chinese})"
        for role, (latin, chinese) in _ROLE_WORDS.items()
    )
)
_FILLERS = re.compile(
    r"(?<![a-z])(?:no|nr|n[o°º]|num(?:ber)?|id|name|value|size|of)(?![a-z])"
    r"|[编編序代]?[号號]|姓名|名[称稱]|值|第|[\W_]"
)
_UNIT = re.compile(r" ?[(\[【][^()\[\]【】]*[)\]】]| ?/ ?[mµunck]?(?:m|g|N|V|A)$|/in$")
_SPREAD = re.compile(r"(?<=[一-鿿]) (?=[一-鿿])")
_CAMEL = re.compile(r"(?<=[a-z])(?=[A-Z])")
_NUMBER = r"(?:[0-9]{1,9}(?:\.0)?|(?<=[第件品验])[一二三四五六七八九十]{1,2})"
_NUMBERED = re.compile(rf"(?<![0-9.,]){_NUMBER}(?![0-9]|[.,][0-9])")
_READING_WORD = re.compile(
    r"reading|meas|messung|test|value|st$|nd$|rd$|th$|[读讀][数數]|[测測][量得试試]"
)
_LAST_NUMBER = re.compile(
    r"(.*?)[-_ /:,;]*((?:(?:trial|run|rep|part|第|试验|零件) ?#?)?[0-9]{1,3}次?)", re.IGNORECASE
)
_SUMMARY = re.compile(
    r"(?<![a-z])(?:means?|averages?|avg|ave|ranges?|rng|x-? ?bar|r-? ?bar|totals?|sum|bias|[ul]cl"
    r"|spannweite|mittelwert)(?![a-z])"
    r"|平均|均[值値]|中位[数數]|差值|[极極全][差距]|合[计計]|[总總][和计計]|偏[倚差移]"
    r"|[\u0304\u0305\u033f¯‾σ∑]|^(?:[rx]_?[abcp]|x ?diff|mw)\b ?=?$"
)
_OTHER_COLUMN = re.compile(
    r"(?:(?:run|std|measuring|measurement) ?)?order|no\.?|nr\.?|#|n|i|index|row|id"
    r"|seq(?:uence)?|date.*|time(?:stamp)?|remarks?|notes?|comments?|units?|[ul]sl|tol(?:erance)?"
    r"|.*[顺順]序|[序编編][号號]|日期|[时時][间間]|[备備][注註]|[单單]位|公差"
)
_VALUE = re.compile(r"(?:values?|response|data|y|x|wert)\b|[数數]值")
_NO_READING = frozenset({"", "-", "--", "—", "–", "/", "n/a", "na", "nan", "无", "缺", "*"})
_BLOCK = re.compile(r"[:= ]*(.{0,30}?)[: ]*")

# Each label is looked at once for every row, and a form may have very many columns.
_cached = lru_cache(maxsize=2**17)


def _plain(text: str) -> str:
    return _CAMEL.sub(" ", _UNIT.sub("", _unspaced(text))).casefold()


def _unspaced(text: str) -> str:
    """Forms spread Chinese words out, as in 极 差."""
    return _SPREAD.sub("", normalise(text[:200]))


def _roles_and_rest(text: str) -> tuple[list[Role], str]:
    plain = _plain(text)
    found = (role for x in _ANY_ROLE.finditer(plain) for role in _ROLE_WORDS if x[role])
    return list(dict.fromkeys(found)), _FILLERS.sub("", _ANY_ROLE.sub(" ", plain))


@_cached
def heading_roles(text: str) -> tuple[Role, ...]:
    """Return what a heading such as `Part no.` or `Appraiser / Trial` stands for."""
    roles, rest = _roles_and_rest(text)
    if rest or text.endswith(("!", "?")):  # Excel's #REF! is no reference
        return ()
    return ("reference",) if "reference" in roles else tuple(roles)


@_cached
def label_role(text: str) -> Role | None:
    """Return what a label such as `Part 3`, `Operator B` or 第2次 is one of."""
    roles, rest = _roles_and_rest(text)
    if len(roles) == 1 and rest and (is_numbered(text) or roles == ["operator"]):
        return roles[0]
    is_reading = not roles and is_numbered(text) and _READING_WORD.search(_plain(text))
    return "trial" if is_reading else None


@_cached
def is_numbered(text: str) -> bool:
    """Return True for a label with a whole number, such as `3`, `#3`, `P-03` or 第三次."""
    plain = _plain(text)
    return len(plain) < 40 and not re.match(r"[-+]", plain) and bool(_NUMBERED.search(plain))


@_cached
def short_label(text: str) -> str:
    """Return `3` for `Part 3`, `B` for `Operator B` and `2` for 第2次."""
    plain = normalise(text[:200])
    if len(plain) != len(plain.lower()) or not label_role(text):
        return text
    for found in reversed(list(_ANY_ROLE.finditer(plain.lower()))):
        plain = plain[: found.start()] + plain[found.end() :]
    return _UNIT.sub("", plain).strip(" :#_-第") or text


def split_label(text: str) -> tuple[str, str]:
    """Return the two parts of a label such as `A-2`. Either may be empty."""
    plain = _UNIT.sub("", normalise(text[:200]))
    found = _LAST_NUMBER.fullmatch(plain)
    return (found[1], found[2]) if found else (plain, "")


@_cached
def is_summary(text: str) -> bool:
    """Return True for the label of means, ranges or totals, such as `4. Average`, `R` or 极差."""
    plain = _unspaced(text)
    if plain.isdigit() or not plain:
        return False
    is_word = _SUMMARY.search(plain.lower()) or plain.upper() in (
        "R",
        "X",
        "R=",
        "X=",
        "R值",
        "RJ",
        "XGJ",
    )
    return bool(is_word) or is_summary_label(plain, starts_row=True) or is_summary_label(plain)


def is_other_column(heading: str) -> bool:
    """Return True for a column that never holds readings, such as `Order` or 日期."""
    return bool(_OTHER_COLUMN.fullmatch(_plain(heading)))


def is_bias(text: str) -> bool:
    """Return True for the label of biases or of errors."""
    return bool(re.search("bias|error|deviation|偏[倚差移]|[误誤]差", _plain(text)))


def is_nominal(heading: str) -> bool:
    """Return True for a heading of nominal sizes, which are references only if nothing else is."""
    return bool(re.search("nominal|[标標][称稱]", _plain(heading)))


def is_value_heading(heading: str) -> bool:
    """Return True for a heading such as `Value` or 测量值."""
    return names_readings(heading) or bool(_VALUE.match(_plain(heading)))


def is_blank(text: str) -> bool:
    """Return True for a cell that is empty, or only says that it has no reading."""
    return len(text) < 4 and text.casefold() in _NO_READING


def operator_in(cells: list[str]) -> str | None:
    """Return the name in a line that heads one operator's block, such as `Operator: Li`."""
    filled = [normalise(cell[:200]) for cell in cells[:50] if cell.strip()]
    for text, following in zip(filled, [*filled[1:], ""], strict=True):
        found = _ANY_ROLE.match(text.lower())
        rest = _BLOCK.fullmatch(text[found.end() :]) if found and found["operator"] else None
        if rest and not heading_roles(text):
            return rest[1]
        if rest and following and not heading_roles(following):
            return following
    return None


@_cached
def label_key(text: str) -> str:
    """Return what is equal for two spellings of one label, such as `a` and `A`, or 01 and 1."""
    plain = normalise(text).casefold().removesuffix(".0").rstrip(".")
    return plain.lstrip("0") or plain[:1] if plain.isdigit() else plain


def natural_order(key: str) -> list[tuple[int, str]]:
    """Return a key for sorting that puts `part 2` before `part 10`."""
    pieces = re.split(r"([0-9]{1,18})", key)
    return [(int(piece), "") if index % 2 else (0, piece) for index, piece in enumerate(pieces)]
