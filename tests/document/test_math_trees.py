"""Mathematics is a tree until a renderer sets it: quantities in italics, units upright."""

import html
import re
from string import Formatter

import pytest
from documents import read_back
from helpers import model, one

import uncbudget
from uncbudget.document import numbers
from uncbudget.document.maths.symbols import symbol
from uncbudget.document.maths.templates import formula, sentence
from uncbudget.document.maths.tree import (
    PLUS,
    Brackets,
    Fraction,
    Joined,
    Numeral,
    Power,
    Root,
    Symbol,
    WithUnit,
)
from uncbudget.document.maths.typed import model_equations
from uncbudget.document.render.typesetting import runs
from uncbudget.messages import LANGUAGES, MATH_MARK, marked_catalogue, phrase

A, B, K = (Symbol(letter, letter) for letter in "abk")


def set_as(text):
    """Return the runs with *italics*, _{indices} and ^{powers} marked."""
    forms = {"": "{}", "sub": "_{{{}}}", "sup": "^{{{}}}"}
    return "".join(
        forms[run.shift].format(f"*{run.text}*" if run.italic else run.text) for run in runs(text)
    )


@pytest.fixture
def page(cli, saved, tmp_path):
    """Return the body of a budget's HTML report, without its pictures."""

    def write(budget, *options):
        path = tmp_path / "report.html"
        assert cli("report", saved(budget), "-o", path, *options).exit_code == 0
        body = path.read_text(encoding="utf-8").partition("<body")[2]
        return re.sub("<img[^>]*>", "", body)

    return write


def test_fractions_roots_and_powers_are_nodes():
    assert numbers.divisor(3**0.5) == Root(Numeral("3"))
    assert isinstance(numbers.divisor(3**0.5), Root)
    assert repr(formula("a/k")) == repr(Fraction(A, K))
    squares = Joined((Power(A, 2), PLUS, Power(B, 2)))
    assert repr(formula("√(a² + b²)")) == repr(Root(Brackets(squares)))


def test_a_number_keeps_its_power_of_ten_and_its_unit():
    assert repr(numbers.per_kelvin(11.5e-6)) == repr(WithUnit(Numeral("11.5", -6), "/K"))


@pytest.mark.parametrize(
    ("template", "expected"),
    [
        ("u_c = √(Σ(cᵢuᵢ)²)", "*u*_{c} = √(Σ(*c*_{*i*}*u*_{*i*})²)"),
        ("u1 = s/√m", "*u*_{1} = *s*/√*m*"),
        ("a = L·|t - 20|·Δα", "*a* = *L*·|*t* − 20|·Δ*α*"),
        ("MPE/T, Cp > 1", "MPE/*T*, *C*_{p} > 1"),
    ],
)
def test_a_template_is_its_own_plain_text(template, expected):
    assert (str(formula(template)), set_as(formula(template))) == (template, expected)


@pytest.mark.parametrize("template", ["√(a + b", "a)", "a/", "|a", "a b"])
def test_a_wrong_template_is_refused(template):
    with pytest.raises(ValueError, match="unexpected"):
        formula(template)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("u1.2", "*u*_{1.2}"),
        ("alpha_s", "*α*_{s}"),
        ("d_theta", "*d*_{θ}"),
        ("ΔD", "Δ*D*"),
        ("u(L_d)", "*u*(*L*_{d})"),
        ("Ra", "Ra"),
        ("bore a at 20 C", "bore a at 20 C"),
        ("直径", "直径"),
    ],
)
def test_a_name_becomes_a_symbol(name, expected):
    assert (str(symbol(name)), set_as(symbol(name))) == (name, expected)


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("y = a/b*cos(phi)", "*y* = *a*/*b*·cos(*φ*)"),
        ("y = a - (b - phi)", "*y* = *a* − (*b* − *φ*)"),
        ("y = a/(b*phi)", "*y* = *a*/(*b*·*φ*)"),
        ("y = a/b/phi", "*y* = *a*/*b*/*φ*"),
        ("y = (a + b)*-phi", "*y* = (*a* + *b*)·(−*φ*)"),
        ("y = (-a)**2 - b**(phi + 1)", "*y* = (−*a*)^{2} − *b*^{*φ*}^{ + 1}"),
        ("y = (a^b)^phi", "*y* = (*a*^{*b*})^{*φ*}"),
        ("y = a^b^phi", "*y* = *a*^(*b*^{*φ*})"),
        ("y = a/2e3 + 1.5E+3*b*phi", "*y* = *a*/(2×10^{3}) + 1.5×10^{3}·*b*·*φ*"),
        ("y = sqrt(a + b)*|phi|/pi", "*y* = √(*a* + *b*)·|*φ*|/π"),
        ("y = sqrt(a)*b/sqrt(3)*phi", "*y* = √(*a*)·*b*/√3·*φ*"),
        ("max(a, b, phi)", "*Y* = max(*a*, *b*, *φ*)"),
    ],
)
def test_a_model_is_set_from_its_tree_and_stays_as_typed_in_plain_text(typed, expected):
    (equation,) = model_equations(uncbudget.loads(model(typed, a=(2, 0.1), b=3, phi=1)))
    assert (str(equation), set_as(equation)) == (typed, expected)


@pytest.mark.parametrize("reference", ["68", "68 °F"])
def test_a_temperature_in_a_model_keeps_the_number_that_was_typed(reference):
    budget = uncbudget.loads(model(f"y = t - {reference}", t=("70 °F", "0.1 °F")))
    (equation,) = model_equations(budget)
    assert set_as(equation) == "*y* = *t* − " + reference.replace(" ", "\u00a0")


@pytest.mark.parametrize("operator", "+*/")
def test_a_very_long_model_makes_no_deep_tree(operator):
    budget = uncbudget.loads(model("y = " + operator.join("a" * 3000), a=(1, 0.1)))
    (equation,) = model_equations(budget)
    assert set_as(equation).count("*a*") == 3000


@pytest.mark.parametrize("letter", "msLTK")
def test_a_letter_is_italic_as_a_quantity_and_upright_as_a_unit(page, letter):
    name = f"{letter}_0"
    inputs = {letter: (f"2 {letter}", f"0.1 {letter}"), name: f"1 {letter}"}
    body = page(model(f"y = {letter} + {name}", **inputs))
    quantity = f"<i>{letter}</i>"
    assert re.search(rf"<mi[^>]*>{letter}</mi><mo[^>]*>\+</mo><msub><mi[^>]*>{letter}</mi>", body)
    assert f"estimated as 2\u00a0{letter}<" in body
    assert f"<i>y</i> = (3.00\u00a0±\u00a00.20)\u00a0{letter}, <i>k</i> = 2" in body
    assert not re.search(rf"[0-9)]\s{quantity}", body)
    assert not re.search(rf"</mn>(<mspace[^>]*>(</mspace>)?)?<mi[^>]*>{letter}</mi>", body)


def test_only_the_parameters_of_a_specification_are_symbols(page):
    body = page(one("half_width: 1 µm + 2e-6 L", "unit: µm\nparameters: {L: 1 m}"))
    assert "±(1\u00a0µm + 2×10<sup>−6</sup><i>L</i>) (<i>L</i> = 1\u00a0m)" in body


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("text", ["$x$", "u_c", "{a}", "a * b - 1e3 × 10⁻⁶", "$ alpha"])
def test_what_a_user_wrote_stays_text(page, language, text):
    budget = f"""
title: '{text}'
tolerance: 10 ± 0.1 mm
process: {{readings: [9.95, 10.0, 10.05, 10.02], unit: mm}}
components:
  - {{name: '<{text}>', note: '[{text}]', readings: [10.001, 10.002, 10.004], unit: mm}}
  - {{name: other, negligible: '"{text}"'}}
"""
    body = page(budget, "--lang", language)
    # The name is in a heading, the summary, a warning and the process; the reason in two.
    found = [body.count(html.escape(x)) for x in (f"<{text}>", f"[{text}]", f'"{text}"')]
    assert found == [4, 1, 2]


def test_word_keeps_what_a_user_wrote(cli, saved, tmp_path):
    budget = saved(one("standard: 1 µm | note: '$x$ u_c {a}'"))
    assert cli("report", budget, "-o", tmp_path / "r.docx").exit_code == 0
    assert "$x$ u_c {a}" in read_back(tmp_path / "r.docx").text


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_message_reads_the_same_as_a_tree_and_as_plain_text(language):
    for key, template in marked_catalogue(language).items():
        values = {name: "$x_1{a}" for _, name, _, _ in Formatter().parse(template) if name}
        assert template.count(MATH_MARK) % 2 == 0, key
        assert str(sentence(language, key, **values)) == phrase(language, key, **values)


def test_a_sentence_sets_only_what_is_marked():
    text = sentence("en", "detail.kind", type="A", distribution="normal", dof=9)
    assert set_as(text) == "Type A, normal distribution, *ν* = 9"
