"""The capability statement is nowhere below U, and is the closest of its forms."""

import random
from math import hypot

import numpy as np
import pytest
from helpers import close, run

import uncbudget

LENGTHS = "points: {L: [0 mm, 100 mm, 400 mm, 1000 mm]}"
FORCES = "points: {F: [10 N, 50 N, 200 N]}\npercent_of: F"


def _budget(head, *expanded):
    lines = (f"  - {{name: a, expanded: '{each}', k: 2}}\n" for each in expanded)
    return f"{head}\ncomponents:\n{''.join(lines)}"


@pytest.mark.parametrize(
    ("text", "form", "a", "b", "statement"),
    [
        (_budget(LENGTHS, "(1 + L/400) µm"), "linear", 1, 0.0025, "U = (1.0 + 2.5L) µm, L in m"),
        (
            _budget(LENGTHS, "0.3 µm", "2e-6 L"),
            "quadrature",
            0.3,
            0.002,
            "U = Q[0.30, 2.0L] µm, L in m",
        ),
        (_budget(LENGTHS, "1.01 µm + 1e-9 L"), "constant", 1.1, 0, "U = 1.1 µm"),
        (_budget(FORCES, "1.01 %"), "relative", 0, 0.011, "U_rel = 1.1 %"),
        (_budget(FORCES, "12 ppm"), "relative", 0, 12e-6, "U_rel = 12 ppm"),
        (
            _budget(f"{FORCES}\nunit: percent", "0.5 %", "0.12 N"),
            "constant",
            1.3,
            0,
            "U_rel = 1.3 %",
        ),
        (_budget(f"{LENGTHS}\nvalue: 5 mm", "1e-5 L"), "linear", 0, 0.01, "U = (10L) µm, L in m"),
        (
            _budget("points: {t: [-100 °C, 0 °C, 200 °C]}", "0.15 °C + 0.002*abs(t)"),
            *("linear", 0.15, 0.002, "U = (0.15 + 0.0020·|t|) °C, t in °C"),
        ),
        (
            _budget("points: {L: [1 in, 4 in, 20 in]}\nunit: µin", "(3 + 2L) µin"),
            *("linear", 3, 2, "U = (3.0 + 2.0L) µin, L in inches"),
        ),
    ],
    ids=range(9),
)
def test_an_exact_form_is_found_and_its_text_can_be_pasted(text, form, a, b, statement):
    capability = run(text).capability
    assert (capability.form, capability.statement) == (form, statement)
    assert (capability.a, capability.b) == close((a, b))
    pasted = run(_budget(text.partition("\ncomponents")[0], statement))
    stated = [_stated(capability, float(x.at[capability.over].split()[0])) for x in pasted.points]
    assert [point.U for point in pasted.points] == close(stated)
    audit = uncbudget.audit(uncbudget.loads(f"{text}stated: {{U: '{statement}'}}"))
    assert {finding.status for finding in audit.findings} == {"agrees"}


@pytest.mark.parametrize(
    "text",
    [
        _budget("points: {value: [1 g, 5 g, 20 g]}\nmeasurand: m", "2 mg + 0.1 %"),
        _budget("points: {V: [1 V, 5 V, 20 V]}", "40 mV", "0.2 % of V"),
        _budget("points: {p: [1 MPa, 5 MPa]}", "0.2 % of p"),
        "points: {x_s: [1 kg, 9 kg]}\nmodel: e = x - x_s\ninputs:\n  x: {value: x_s}\n"
        "  x_s: {components: [{name: a, standard: 1 g + 0.1 %}]}\n",
    ],
    ids=range(4),
)
def test_the_statement_is_an_upper_bound_in_an_audit(text):
    statement = run(text).capability.statement
    findings = uncbudget.audit(uncbudget.loads(f"{text}stated: {{U: '{statement}'}}")).findings
    assert {each.status for each in findings} == {"agrees"}, statement
    assert min(each.U_with_stated / each.computed for each in findings) < 1.1


def _stated(capability, x):
    a, term = capability.a, capability.b * abs(x)
    return hypot(a, term) if capability.form == "quadrature" else a + term


def _two_digits(lowest, highest):
    return np.array([0, *(d * 10.0**p for p in range(lowest, highest) for d in range(10, 100))])


def test_random_budgets_against_a_search_over_all_formulas():
    rng = random.Random(3)
    a, b = _two_digits(-3, 0)[:, None, None], _two_digits(-5, -2)[None, :, None]
    for _ in range(20):
        sizes = sorted(rng.sample(range(5, 1000), rng.randint(2, 6)))
        terms = [(round(rng.random() ** 3, 4), round(rng.random() ** 2 / 100, 6)) for _ in range(3)]
        head = f"points: {{L: [{', '.join(f'{x} mm' for x in sizes)}]}}"
        result = run(_budget(head, *(f"{c} µm + {d / 1000:.9f} L" for c, d in terms)))

        def expanded(x, terms=terms):
            return np.sqrt(sum((c + d * x) ** 2 for c, d in terms))

        between = np.linspace(sizes[0], sizes[-1], 101)
        for x in (*sizes, *between):
            assert _stated(result.capability, x) >= expanded(x) * (
                1 - (1e-12 if x in sizes else 1e-4)
            )
        x, every = np.array(sizes), np.array([*sizes, *between[::10]])
        best = min(
            np.where(
                (form(every) >= expanded(every)).all(2), (form(x) / expanded(x)).mean(2), 9
            ).min()
            for form in (lambda x: a + b * x, lambda x: np.hypot(a, b * x))
        )
        own = np.mean([_stated(result.capability, x) / expanded(x) for x in sizes])
        assert own <= best + 0.005 or result.capability.form in ("constant", "relative")
