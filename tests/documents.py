"""What a written paper says, read back with other libraries than wrote it."""

import re
import zipfile
from html import escape
from html.parser import HTMLParser
from typing import NamedTuple
from xml.etree import ElementTree

from markdown_it import MarkdownIt

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"

_HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
_SIMPLE = re.compile(r"√?[\w.∂]+(\s[^\W\d]+)?")
_MATHML = {"mfrac": "f", "msqrt": "rad", "msubsup": "sSubSup"}


class Read(NamedTuple):
    """Every kind of space is one plain space. Markdown marks neither formulas nor captions.

    An equation reads as it would on one line, with its indices and exponents unmarked, as those
    of styled text are: `uc = √(u12 + u22) = (a + b)/√3 (1)`. Deviations read `+0.2/−0.1`.
    """

    text: str
    headings: list
    rows: list
    pictures: int
    formulas: list  # the displayed ones, each with its number
    captions: list  # of tables and figures


def _tidy(text):
    return " ".join(text.replace("\u200b", "").split())


def _bracketed(text):
    return text if _SIMPLE.fullmatch(text) else f"({text})"


def _linear(kind, parts):
    """Return the text of a structure, by its name in OMML."""
    if kind == "f":
        return "/".join(map(_bracketed, parts))
    if kind == "rad":
        return "√" + _bracketed("".join(parts))
    if kind == "sSubSup" and {parts[1][:1], parts[2][:1]} & set("+−") and parts[1][:1] in "+−0":
        return f"{parts[0]} {parts[2]}/{parts[1]}"
    return "".join(parts)


def _spaced(sign):
    return sign if sign in "·/" else f" {sign} "


def _mathml(element):
    if element.get("form") == "infix":
        return _spaced(element.text)
    return element.text or _linear(_MATHML.get(element.tag), [_mathml(x) for x in element])


def _omml(element):
    kind = element.tag.removeprefix(M)
    if kind == "r":
        return element.findtext(f"{M}t")
    parts = []
    for child in element:
        if child.tag.endswith("Pr"):
            continue
        text = _omml(child)
        is_sign = child.tag == f"{M}r" and child.find(f"{M}rPr") is None and text in "=≈<>≤≥+−±×"
        follows_operand = parts and not parts[-1].endswith(" ")
        parts.append(_spaced(text) if is_sign and follows_operand else text)
    signs = [x.get(f"{M}val") for x in element.findall("*/*") if x.tag.lower().endswith("chr")]
    return "".join([*signs[:1], _linear(kind, parts), *signs[1:]])


class _Page(HTMLParser):
    def __init__(self, source):
        super().__init__()
        self.text, self.headings, self.rows, self.tags, self.start = "", [], [], [], 0
        self.formulas, self.captions, self.divisions, self.in_legend = [], [], [], False
        self.feed(re.sub("<math.*?</math>", self._math_as_text, source))

    @staticmethod
    def _math_as_text(match):
        return f"<math>{escape(_mathml(ElementTree.fromstring(match[0])))}</math>"

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))
        classes = dict(attributes).get("class", "").split()
        if tag == "table":
            self.in_legend = "legend" in classes
        self.rows += [[]] * (tag == "tr" and not self.in_legend)
        self.text += "\n" * (tag in ("br", "p", "td", "th", "div"))
        if tag in ("td", "th", "caption", "figcaption", *_HEADINGS):
            self.start = len(self.text)
        elif tag == "div":
            self.divisions.append(len(self.text) if "formula" in classes else None)

    def handle_endtag(self, tag):
        if tag in ("td", "th") and not self.in_legend:
            self.rows[-1].append(_tidy(self.text[self.start :]))
        elif tag in _HEADINGS:
            self.headings.append(_tidy(self.text[self.start :]))
        elif tag in ("caption", "figcaption"):
            self.captions.append(_tidy(self.text[self.start :]))
        elif tag == "div" and (start := self.divisions.pop()) is not None:
            self.formulas.append(_tidy(self.text[start:]))

    def handle_data(self, data):
        self.text += data


def html_tags(path):
    return _Page(path.read_text(encoding="utf-8")).tags


def word_part(path, name):
    with zipfile.ZipFile(path) as archive:
        return ElementTree.fromstring(archive.read(f"word/{name}.xml"))


def _word_text(element):
    if element.tag == f"{M}oMath":
        return _omml(element)
    if element.tag == f"{W}t":
        return element.text or ""
    gap = " " if element.tag in (f"{W}p", f"{W}br", f"{W}tab") else ""
    return gap + "".join(map(_word_text, element))


def _words(element):
    return _tidy(_word_text(element))


def _style(element):
    """Return the style of a paragraph, or of the first one in a table that has a style."""
    style = element.find(f".//{W}pStyle")
    return "" if style is None else style.get(f"{W}val")


def _word_formulas(body):
    formulas, continues = [], False
    for each in body:
        if _style(each) == "Formula":
            text = _words(each)
            formulas.append(f"{formulas.pop()} {text}" if continues else text)
        # Without a number there is no table, and each line but the last is kept with the next.
        continues = _style(each) == "Formula" and each.find(f"{W}pPr/{W}keepNext") is not None
    return formulas


def _read_word(path):
    body = word_part(path, "document").find(f"{W}body")

    def styled(*names):
        return [_words(each) for each in body.iter(f"{W}p") if _style(each).startswith(names)]

    rows = [row for row in body.iter(f"{W}tr") if _style(row) != "Formula"]
    return Read(
        _words(body),
        styled("Heading", "Title"),
        [[_words(cell) for cell in row.iter(f"{W}tc")] for row in rows],
        len(list(body.iter(f"{W}drawing"))),
        _word_formulas(body),
        styled("Caption"),
    )


def read_back(path):
    if path.suffix == ".docx":
        return _read_word(path)
    source = path.read_text(encoding="utf-8")
    page = _Page(
        MarkdownIt("commonmark").enable("table").render(source) if path.suffix == ".md" else source
    )
    pictures = sum(tag == "img" for tag, _ in page.tags)
    return Read(_tidy(page.text), page.headings, page.rows, pictures, page.formulas, page.captions)
