"""The statement's rounding, by GB/T 8170 and GUM 7.2.6, worked by hand."""

import pytest
from helpers import one, run


@pytest.mark.parametrize(
    ("value", "expanded", "rounding", "stated"),
    [
        ("10 mm", "1.25 µm", "", "(10.0000 ± 0.0012) mm"),
        ("10 mm", "1.35 µm", "", "(10.0000 ± 0.0014) mm"),
        ("10 mm", "1.2500001 µm", "", "(10.0000 ± 0.0013) mm"),
        ("130.05045 mm", "1.2 µm", "", "(130.0504 ± 0.0012) mm"),
        ("130.05035 mm", "1.2 µm", "", "(130.0504 ± 0.0012) mm"),
        ("2.675 mm", "0.12 mm", "", "(2.68 ± 0.12) mm"),
        ("10.123 mm", "9.96 µm", "", "(10.123 ± 0.010) mm"),
        ("12345 g", "124 g", "", "(12340 ± 120) g"),
        ("-0.00001 mm", "1.2 µm", "", "(0.0000 ± 0.0012) mm"),
        ("10.00001 mm", "1.21 µm", "mode: up", "(10.0000 ± 0.0013) mm"),
        ("10 mm", "0.3 mm", "mode: up, digits: 1", "(10.0 ± 0.3) mm"),
        ("10 mm", "0.7 µm", "mode: up", "(10.00000 ± 0.00070) mm"),
        ("10 mm", "0.91 µm", "mode: up, digits: 1", "(10.000 ± 0.001) mm"),
        ("10 mm", "2.5 µm", "digits: 1", "(10.000 ± 0.002) mm"),
        ("1 in", "2.54 µm", "", "(1.00000 ± 0.00010) in"),
        ("1.23456", "0.002", "", "1.2346 ± 0.0020"),
        ("10000000.0000012 Hz", "0.4e-5 Hz", "", "(10000000.0000012 ± 0.0000040) Hz"),
        ("44°59.97′", "1.6′", "", "45°00.0′ ± 1.6′"),
        ("-0°05.3′", "1.6′", "", "-0°05.3′ ± 1.6′"),
        ("44°52′", "12′", "", "44°52′ ± 12′"),
        ("44°05′06″", "2.5″", "", "44°05′06.0″ ± 2.5″"),
        ("44.5°", "1.5′", "", "(44.500 ± 0.025)°"),
    ],
)
def test_rounding(value, expanded, rounding, stated):
    head = f"value: {value}\nrounding: {{{rounding}}}"
    assert run(one(f"expanded: {expanded} | k: 2", head)).statement == f"Y = {stated}, k = 2"


def test_a_mean_on_a_tie_rounds_to_even():
    budget = one("readings: [130.050, 130.051] | unit: mm", "coverage: {k: 20}")
    assert run(budget).statement == "Y = (130.050 ± 0.014) mm, k = 20"


def test_rounding_touches_neither_the_figures_nor_the_checks():
    head = "rounding: {digits: 1, mode: up}\nrequirements: {target: 2.5 µm}"
    result = run(one("standard: 1.2 µm", head))
    assert (result.statement, result.status) == ("U = 3 µm, k = 2", "pass")
    assert pytest.approx(2.4) == result.U
