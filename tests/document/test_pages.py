"""Formulas, legends, captions and tables in Word, HTML and Markdown."""

import re

import pytest
from documents import M, W, read_back, word_part
from sample_document import FORMULAS, ROOT_3, SIZE, of, root_of_squares, sample

from uncbudget.document.blocks import (
    Cell,
    Column,
    DisplayedFormula,
    Document,
    Legend,
    Scale,
    Table,
    paragraph,
)
from uncbudget.document.maths.symbols import symbol
from uncbudget.document.maths.templates import formula
from uncbudget.document.maths.tree import (
    MINUS,
    PLUS,
    Brackets,
    Fraction,
    Numeral,
    Operator,
    Root,
    WithUnit,
    equation,
    join,
    joined,
)
from uncbudget.document.render.formats import document_formats
from uncbudget.document.render.formulas.boxes import row_of
from uncbudget.document.render.formulas.lines import formula_lines
from uncbudget.document.render.formulas.mathml import mathml
from uncbudget.document.render.formulas.omml import omml
from uncbudget.document.render.html import fragment
from uncbudget.document.render.markdown import markdown
from uncbudget.document.render.table_layout import fitted, grid_of
from uncbudget.document.render.typesetting import runs

A, Y = symbol("a"), symbol("y")
PAGES = pytest.mark.parametrize("suffix", [".docx", ".html"])


@pytest.fixture
def written(tmp_path):
    def write(suffix, *blocks, language="en"):
        path = tmp_path / f"paper{suffix}"
        path.write_bytes(document_formats(lambda: Document("", "", language, blocks))[suffix]())
        return path

    return write


@PAGES
def test_an_annex_reads_the_same_on_both_kinds_of_page(written, suffix):
    blocks = [block for block in sample("zh").blocks if not isinstance(block, Scale)]
    paper = read_back(written(suffix, *blocks, language="zh"))
    assert paper.formulas == [
        "ub = a/k = 5 µm/√3 = 2.887 µm (A.1)",
        "uc = √(u12 + u22 + u32) = √(0.51642 + 2.8872 + 0.92) µm = 3.084 µm (A.2)",
        "Cp = (TU − TL)/6uc = (130.059 mm − 130.037 mm)/(6 × 3.084 µm) = 1.19 (A.3)",
        "s = √((∑vi2)/(n − 1)) (A.4)",
        "c = ∂δ/∂LS = −1 (A.5)",
        "a = L·|t − 20 ℃|·Δα = 130 mm × 5 K × 1 × 10−6 /K (A.6)",
        "y = (a/b)2 + |a/b|·max(φ, 9.8 m·s−2) (A.7)",
        "ub = a/k = 5 µm/√3 = 2.887 µm",
    ]
    assert paper.captions == ["表 1 标准不确定度汇总表"] * 2 + ["表 2 测量结果"] * 2
    assert paper.headings[1:] == ["1 分量 uc", "1.1.1.1.1 分量 uc"]
    assert paper.rows[0][:2] == ["标准不确定度分量 u(xi)", "不确定度来源"]
    assert paper.rows[4][5:9] == ["√3", "∞", "0.265", "−1495 µm/K"]
    assert "Φ130 +0.059/−0.037 mm, k = √3" in paper.text
    assert "式中： L —— 认为" in paper.text


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (formula("u_c²"), "<msubsup><mi>u</mi><mtext>c</mtext><mn>2</mn></msubsup>"),
        (formula("xᵢ"), "<msub><mi>x</mi><mi>i</mi></msub>"),
        (formula("(a)/√(b)"), "<mfrac><mi>a</mi><msqrt><mi>b</mi></msqrt></mfrac>"),
        (of("-5", "m"), '<mo form="prefix">−</mo><mn>5</mn><mtext>\xa0m</mtext>'),
        ("<b> u_c", "<mtext>&lt;b&gt;\xa0u_c</mtext>"),
    ],
)
def test_quantities_are_italic_and_all_else_is_upright(text, expected):
    assert mathml(row_of(text)) == f"<math>{expected}</math>"


def test_the_bars_of_an_absolute_value_stay_under_a_root():
    assert mathml(row_of(Root(Brackets(A, "|", "|")))).count(">|<") == 2


def test_word_has_units_as_normal_text_and_an_operand_beside_each_operator():
    xml = omml(row_of(joined(Operator("< "), of("5", "%"), MINUS)))
    texts = re.findall("<m:r>(<m:rPr><m:nor/>)?.*?<m:t[^>]*>(.*?)</m:t>", xml)
    assert [text for _, text in texts] == ["\u200b", "&lt;", "5", "\xa0%", "−", "\u200b"]
    assert [text for normal, text in texts if not normal] == ["&lt;", "5", "−"]


@PAGES
@pytest.mark.parametrize("text", ['a "b" {c} \\', "</math> & <m:r>", "直径 over"])
def test_a_users_text_in_a_formula_stays_as_it_is(written, suffix, text):
    paper = read_back(written(suffix, DisplayedFormula(equation(text, A), "<1>")))
    assert paper.formulas == [f"{text} = a (<1>)"]


def test_a_number_keeps_its_power_and_its_unit_on_its_line():
    text = joined(WithUnit(Numeral("-1.2", -9, is_compact=False), "m/s"), " or ", of("5"))
    assert [run.text for run in runs(text)] == ["−1.2\xa0×\xa010", "−9", "\xa0m/s or 5\xa0µm"]
    assert '<span class="unbroken">3\xa0m/s</span>' in fragment([paragraph(of("3", "m/s"))], "en")


def test_only_roots_and_deviations_are_equations_within_a_line(written):
    path = written(".docx", paragraph(joined(Fraction(A, ROOT_3), " of ", SIZE)))
    line = word_part(path, "document").find(f".//{W}p")
    assert [each.text for each in line.iter(f"{W}t")] == ["a", "/", " of "]
    assert [each[0].tag for each in line.iter(f"{M}oMath")] == [f"{M}rad", f"{M}sSubSup"]


@pytest.mark.parametrize(("language", "signs"), [("en", ["℃"]), ("zh", ["“", "”——", "℃"])])
def test_word_takes_only_chinese_signs_from_the_chinese_font(written, language, signs):
    path = written(".docx", paragraph("“a”——±5 µm × 2′ 3″ ℃"), language=language)
    pieces = word_part(path, "document").iter(f"{W}r")
    assert [x.findtext(f"{W}t") for x in pieces if x.find(f".//{W}rFonts") is not None] == signs


def test_a_formula_breaks_before_equals_and_then_before_plus():
    def starts(text):
        return [str(line.text).split()[0] for line in formula_lines(text)]

    term = of("130.059", "mm")
    assert starts(FORMULAS[2]) == ["Cp"]
    assert starts(equation(Y, join(PLUS, [term] * 4), join(PLUS, [term] * 3), term)) == ["y", "="]
    assert starts(equation(Y, join(MINUS, [term] * 7), term)) == ["y", "-", "="]


def test_a_long_root_takes_several_lines_and_a_very_long_one_wraps_as_text():
    (folded,) = formula_lines(equation(Y, root_of_squares([Numeral("0.5164")] * 10)))
    assert mathml(folded.row).count("<mtr>") == 2
    lines = formula_lines(equation(Y, root_of_squares([Numeral("0.5164")] * 40), of("3")))
    assert [line.row is None for line in lines] == [True, False]


@PAGES
def test_a_very_long_or_deep_formula_is_all_there(written, suffix):
    deep = A
    for _ in range(100):
        deep = Root(Brackets(joined(A, PLUS, deep)))
    blocks = DisplayedFormula(join(PLUS, [A] * 3000), "1"), DisplayedFormula(deep, "2")
    paper = read_back(written(suffix, *blocks))
    assert [text.count("a") for text in paper.formulas] == [3000, 101]


def test_what_leads_into_a_formula_a_legend_or_a_table_stays_with_it(written):
    table = Table([Column("a")], [], caption="Table 1")
    blocks = [paragraph("so"), DisplayedFormula(A), paragraph("where"), Legend([(A, "b")])]
    body = word_part(written(".docx", *blocks, table, paragraph("end")), "document")[0]
    kept = [x for x in body.findall(f"{W}p") if x.find(f".//{W}keepNext") is not None]
    assert [x.findtext(f".//{W}t") for x in kept] == ["so", "where", "Table 1"]


@pytest.mark.parametrize("language", ["en", "zh"])
def test_tables_fit_the_page_and_their_numbers_fit_their_columns(language):
    tables = [block for block in sample(language).blocks if isinstance(block, Table)]
    summary, wide, five, ten, prose = (fitted(grid_of(table)) for table in tables[:5])
    assert [round(sum(widths)) for _, widths in (summary, wide, prose)] == [170] * 3
    assert sum(five[1]) < sum(ten[1]) <= 170
    for size, widths in (five, ten):  # 130.0512 has seven digits of 0.5 em and a point of 0.25 em
        assert min(widths[1:]) - 2 * size.padding > 3.75 * size.points * 25.4 / 72


def test_markdown_has_the_new_blocks_as_escaped_text():
    table = Table([Column(A, words="Size")], [[Cell("1")]], caption="# 1 *")
    blocks = [DisplayedFormula(formula("y = |a|"), "A.1"), Legend([(Y, "<b>"), (A, "c")]), table]
    assert markdown(blocks, "zh") == (
        "y = \\|a\\|  (A.1)\n\ny——&lt;b&gt;  \na——c\n\n\\# 1 \\*\n\n| Size a |\n| --- |\n| 1 |\n"
    )


def test_a_fragment_has_formulas_and_legends():
    html = fragment([DisplayedFormula(A, "1"), Legend([(A, "b")])], "en")
    assert '<math displaystyle="true"><mi>a</mi></math>' in html
    assert '<td><i>a</i></td><td class="dash"> – </td>' in html
