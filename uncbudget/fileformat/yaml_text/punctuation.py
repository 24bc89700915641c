"""Repairs YAML punctuation that was typed with a Chinese input method or in a hurry.

Only the punctuation between keys and values is changed. Values and free text stay as typed.
"""

import re

from uncbudget.fileformat import keys
from uncbudget.fileformat.yaml_text.repaired_text import RepairedText

_WIDE_SIGN = re.compile("[：，、［【｛－–—\u3000\u00a0]")
_ODD_COLON = re.compile(r""":(?:\S| +(?:[%>]|['"](?:\s|$)))""")
_LINE = re.compile("[^\r\n\x85\u2028\u2029]*(?:\r\n|[\r\n\x85\u2028\u2029]|$)")
_SPACES = " \u3000\u00a0"
_LEAD = re.compile(rf"(?:[{_SPACES}]|[-－–—](?=[{_SPACES}]))*")
_LEAD_SIGNS = str.maketrans({"\u3000": "  ", "\u00a0": " ", "－": "-", "–": "-", "—": "-"})
_KEY = re.compile(
    rf"(?P<key>[\w<][\w.<-]*)(?P<colon>[{_SPACES}]*(?:：|:(?=\s|$)|(?<![0-9]):)[{_SPACES}]*)"
)
_PROPERTY = re.compile(r"(?:&\S+ +)?")
_NEEDS_QUOTES = re.compile(r"""(%[^#"\r\n]*?|>=? *[-+.0-9][^#"\r\n]*?|['"])(?= +#|\s*$)""")
_BLOCK_SIGN = re.compile(r"[|>][-+1-9]{0,2}(?: +#.*)?\s*")
_REST_OF_QUOTE = {'"': re.compile(r'(?:[^"\\]|\\.)*"'), "'": re.compile("(?:[^']|'')*'")}
_OPENERS = {"[": "[", "［": "[", "【": "[", "{": "{", "｛": "{"}
_CLOSERS = {"]": "]", "］": "]", "】": "]", "}": "}", "｝": "}"}
_PLAIN = re.compile(r"(?:(?! #)[^\[\]{},，、］】｝\r\n])+")
_FORMAT_KEY = re.compile(r"[A-Za-z_]{3,}|[knps]")  # or a misspelling of one
_WIDE_OPENING = re.compile(
    r"[［【]\s*(?:[-+－\d\[［【]|(?:±|无|none)[^］】]*[,，、].*[］】]\s*(?:#|$)).*|｛.*[:：].*",
    re.DOTALL,
)


def repair_punctuation(text: str) -> RepairedText:
    """Return the text with ASCII punctuation, spaces after colons, and quotes where needed."""
    if not (_WIDE_SIGN.search(text) or _ODD_COLON.search(text)):
        return RepairedText(text, {})
    repairer = _Repairer()
    lines = [repairer.line(number, line) for number, line in enumerate(_LINE.findall(text))]
    return RepairedText("".join(lines), repairer.shifts)


class _Repairer:
    def __init__(self) -> None:
        self.shifts: dict[int, list[tuple[int, int]]] = {}
        self.text_beyond: int | None = None  # lines indented further than this continue a value
        self.brackets: list[str] = []
        self.key = ""  # the last key that was read
        self.was_wide = False  # that key had a full-width colon
        self.quote = ""  # a quote that an earlier line left open
        self.at_start = True  # at the start of an item in brackets
        self.number = self.position = self.width = 0
        self.typed = ""
        self.pieces: list[str] = []

    def line(self, number: int, typed: str) -> str:
        self.number, self.typed, self.position, self.width, self.pieces = number, typed, 0, 0, []
        if not self.brackets:
            self.block_line()
        while self.brackets and self.position < len(typed):
            self.flow_step()
        return "".join(self.pieces) + typed[self.position :]

    def put(self, end: int, replacement: str | None = None) -> None:
        """Copy the typed text up to `end` to the output, or put `replacement` in its place."""
        piece = self.typed[self.position : end] if replacement is None else replacement
        self.width += len(piece)
        if len(piece) > end - self.position:
            self.shifts.setdefault(self.number, []).append((self.width, self.width - end))
        self.pieces.append(piece)
        self.position = end

    def end_of(self, pattern: re.Pattern[str]) -> int:
        found = pattern.match(self.typed, self.position)
        return found.end() if found else self.position

    def block_line(self) -> None:
        typed = self.typed
        indent = len(typed) - len(typed.lstrip(" "))
        continues = self.text_beyond is not None and indent > self.text_beyond
        if continues or not typed.strip():
            return
        lead = self.end_of(_LEAD)
        self.put(lead, typed[:lead].translate(_LEAD_SIGNS))
        if typed[lead : lead + 1] == "#":
            return
        column, self.text_beyond = self.width, None
        has_key = self.take_key()
        is_text = has_key and self.in_text() and (column > 0 or self.key.lower() != "certificate")
        self.put(self.end_of(_PROPERTY))
        value = typed[self.position :]
        if value[:1] in ("[", "{") or (not is_text and self.opens_wide(value)):
            self.flow_step()
            return
        if has_key and not _BLOCK_SIGN.fullmatch(value) and (sign := _NEEDS_QUOTES.match(value)):
            quote = "'" if sign[0] == '"' else '"'
            self.put(self.position + sign.end(), quote + sign[0] + quote)
        is_bare_anchor = value.startswith("&")
        if is_text or (value.strip() and not value.startswith("#") and not is_bare_anchor):
            # After a key that is not understood, a mapping may still follow.
            opens = not has_key and re.search(r":\s*(?:#.*)?$", value)
            self.text_beyond = None if opens else column if has_key else indent

    def in_text(self) -> bool:
        """Return True if the key takes free text. A numeric key takes the reason to exclude."""
        key = self.key.lower()
        return key in keys.FREE_TEXT or key.isdigit() or key.startswith("x-")

    def opens_wide(self, value: str) -> bool:
        return bool(_WIDE_OPENING.match(value)) or (self.key == "between" and value[:1] in _OPENERS)

    def take_key(self) -> bool:
        found = _KEY.match(self.typed, self.position)
        if found:
            self.key, self.was_wide = found["key"], "：" in found["colon"]
            self.put(found.start("colon"))
            self.put(found.end(), ":".ljust(max(len(found["colon"]), 2)))
        return bool(found)

    def flow_step(self) -> None:
        typed, at = self.typed, self.position
        sign = typed[at]
        in_text = self.brackets[-1:] == ["{"] and self.in_text()
        if self.quote or (self.at_start and sign in "\"'"):
            self.quoted()
        elif sign.isspace() and (self.at_start or sign in "\r\n"):
            self.put(at + 1, " " if sign in _SPACES else sign)
        elif sign == "#" or typed.startswith(" #", at):
            self.put(len(typed))
        elif sign in "[{" or (sign in _OPENERS and self.at_start and not in_text):
            self.brackets.append(_OPENERS[sign])
            self.put(at + 1, _OPENERS[sign])
            self.key, self.at_start = "", True
        elif sign in "]}" or (_CLOSERS.get(sign, "") + self.brackets[-1]) in ("][", "}{"):
            self.brackets.pop()
            self.put(at + 1, _CLOSERS[sign])
            self.at_start = not self.brackets
        elif sign == "," or (sign in "，、" and self.separates(in_text)):
            self.put(at + 1, ",")
            self.key, self.at_start = "", True
        elif not (self.at_start and self.brackets[-1] == "{" and not self.key and self.take_key()):
            self.put(max(self.end_of(_PLAIN), at + 1))
            self.at_start = False

    def quoted(self) -> None:
        if not self.quote:
            self.quote = self.typed[self.position]
            self.put(self.position + 1)
        end = self.end_of(_REST_OF_QUOTE[self.quote])
        self.quote, self.at_start = "" if end > self.position else self.quote, False
        self.put(len(self.typed) if self.quote else end)

    def separates(self, in_text: bool) -> bool:
        """Return True if a full-width comma ends an item. In braces, another key must follow it."""
        if self.brackets[-1] == "[":
            return True
        rest = self.typed[self.position + 1 : self.position + 200].lstrip()
        key = _KEY.match(rest)
        if key is None or not in_text:
            return key is not None
        is_key = key["key"].isdigit() if self.key.isdigit() else _FORMAT_KEY.fullmatch(key["key"])
        return bool(is_key) and (self.was_wide or key["colon"].startswith(": "))
