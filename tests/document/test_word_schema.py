"""Word refuses a file whose elements are not in the order of the schema (ISO/IEC 29500)."""

import io
import re
import zipfile
from xml.etree import ElementTree

import pytest
from documents import M, W
from sample_document import of, root_of_squares, sample

from uncbudget.document.blocks import DisplayedFormula
from uncbudget.document.render.word.writer import word_document

_MATH = "(m:r|m:f|m:rad|m:d|m:nary|m:m|m:sSub|m:sSup|m:sSubSup)"
# The children that each element may have, cut down to those that are written here.
CHILDREN = {
    "document": "body",
    "body": "(p|tbl)* p sectPr",
    "ftr": "p+",
    "sectPr": "footerReference* pgSz? pgMar? cols? docGrid?",
    "p": "pPr? (r|fldSimple|m:oMath|m:oMathPara)*",
    "pPr": "pStyle? keepNext? keepLines? pageBreakBefore? tabs? spacing? ind? contextualSpacing? "
    "jc? outlineLvl?",
    "tabs": "tab+",
    "fldSimple": "r*",
    "r": "rPr? (t|br|tab|drawing)*",
    "rPr": "rFonts? b? i? color? sz? vertAlign? lang?",
    "tbl": "tblPr tblGrid tr+",
    "tblPr": "tblStyle? tblW? jc? tblLayout? tblCellMar?",
    "tblCellMar": "left? right?",
    "tblGrid": "gridCol+",
    "tr": "trPr? tc+",
    "trPr": "(cantSplit|trHeight|tblHeader)+",
    "tc": "tcPr? p+",
    "tcPr": "tcW? shd? vAlign?",
    "style": "name basedOn? next? link? uiPriority? semiHidden? unhideWhenUsed? qFormat? rsid? "
    "pPr? rPr?",
    "settings": "zoom? proofState? defaultTabStop? characterSpacingControl? savePreviewPicture? "
    "compat? rsids? m:mathPr? themeFontLang? clrSchemeMapping? doNotAutoCompressPictures? "
    "shapeDefaults? decimalSymbol? listSeparator? other*",
    "m:oMathPara": "m:oMathParaPr? m:oMath+",
    "m:oMathParaPr": "m:jc?",
    **dict.fromkeys(["m:oMath", "m:e", "m:num", "m:den"], f"{_MATH}+"),
    **dict.fromkeys(["m:sub", "m:sup", "m:deg"], f"{_MATH}*"),
    "m:r": "m:rPr? rPr? m:t",
    "m:rPr": "m:nor?",
    "m:f": "m:num m:den",
    "m:rad": "m:radPr? m:deg m:e",
    "m:radPr": "m:degHide?",
    "m:d": "m:dPr? m:e+",
    "m:dPr": "m:begChr? m:endChr?",
    "m:nary": "m:naryPr? m:sub m:sup m:e",
    "m:naryPr": "m:chr? m:subHide? m:supHide?",
    "m:m": "m:mPr? m:mr+",
    "m:mPr": "m:mcs?",
    "m:mcs": "m:mc+",
    "m:mc": "m:mcPr?",
    "m:mcPr": "m:count? m:mcJc?",
    "m:mr": "m:e+",
    "m:sSub": "m:e m:sub",
    "m:sSup": "m:e m:sup",
    "m:sSubSup": "m:e m:sub m:sup",
}
# What is inside these comes from python-docx as it is.
NOT_OURS = {"drawing", "compat", "rsids", "m:mathPr", "shapeDefaults"}


def name_of(element):
    name = element.tag.replace(W, "").replace(M, "m:")
    return "other" if "{" in name else name


def misplaced(root):
    """Return each element whose children break the table. One that it lacks may have none."""
    if name_of(root) in NOT_OURS:
        return []
    pattern = re.sub(r"[\w:]+", r"(?:\g<0>,)", CHILDREN.get(name_of(root), "")).replace(" ", "")
    children = "".join(f"{name_of(child)}," for child in root)
    own = [] if re.fullmatch(pattern, children) else [(name_of(root), children)]
    return own + [found for child in root for found in misplaced(child)]


@pytest.fixture(scope="module")
def parts():
    document = sample("zh")
    folded = DisplayedFormula(root_of_squares([of("0.5164")] * 9))
    content = word_document(document._replace(blocks=[folded, *document.blocks]))
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        names = [name for name in archive.namelist() if re.fullmatch(r"word/\w+\.xml", name)]
        return {name[5:-4]: ElementTree.fromstring(archive.read(name)) for name in names}


@pytest.mark.parametrize("name", ["document", "footer1", "settings"])
def test_every_element_is_in_its_place(parts, name):
    assert misplaced(parts[name]) == []


def test_the_sample_has_every_element_of_the_table(parts):
    assert set(CHILDREN) <= {name_of(each) for part in parts.values() for each in part.iter()}


def test_every_style_in_use_is_defined_and_in_order(parts):
    styles = {each.get(f"{W}styleId"): each for each in parts["styles"].iter(f"{W}style")}
    used = {each.get(f"{W}val") for each in parts["document"].iter(f"{W}pStyle")}
    assert {"Heading5", "Caption", "Formula", "Legend"} <= used
    assert [
        found for name in {"Normal", "Footer", *used} for found in misplaced(styles[name])
    ] == []


def test_the_templates_own_faults_are_corrected(parts):
    assert parts["settings"].find(f"{W}zoom").get(f"{W}percent") == "100"
    assert "stylesWithEffects" not in parts


def test_no_two_tables_touch(parts):
    assert "tbl tbl" not in " ".join(map(name_of, parts["document"][0]))


@pytest.mark.parametrize(
    "xml",
    ["<rPr><lang/><sz/></rPr>", "<rPr><glow/></rPr>", "<tc><tcPr/></tc>", "<r><t><b/></t></r>"],
)
def test_a_wrong_order_and_an_unknown_or_missing_element_are_found(xml):
    assert misplaced(ElementTree.fromstring(xml))
