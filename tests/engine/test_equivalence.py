"""Equivalent ways to write a measurement, or to change its value, agree. Seeds are fixed."""

import math
import random

import pytest
from helpers import close

import uncbudget

RULES = [
    "rule: simple",
    "rule: guarded_acceptance, guard_band: 1U",
    "rule: guarded_rejection, guard_band: 1.5u",
    "min_probability: 90 %",
]
# The model, as typed and in Python, and its inverse.
MODELS = [
    ("x^2", lambda x: x * x, math.sqrt),
    ("x^3/7", lambda x: x**3 / 7, lambda y: (7 * y) ** (1 / 3)),
    ("50/x", lambda x: 50 / x, lambda y: 50 / y),
    ("3*sqrt(x) + 1", lambda x: 3 * math.sqrt(x) + 1, lambda y: ((y - 1) / 3) ** 2),
    ("exp(x/9)", lambda x: math.exp(x / 9), lambda y: 9 * math.log(y)),
    ("5*atan(x/20)/(1 rad)", lambda x: 5 * math.atan(x / 20), lambda y: 20 * math.tan(y / 5)),
]


def _settings(rng):
    coverage = rng.choice(["k: 2", "p: 95 %"])
    return f"coverage: {{{coverage}}}\ndecision: {{{rng.choice(RULES)}}}\n"


def _three_ways(rng):
    """An instrument reads x, and the result is c·x. Return the budgets, and some parts."""
    unit, c = rng.choice([("mm", 2), ("mm", 0.25), ("V", 4), ("N", 0.5)])
    y, half = rng.uniform(10, 90), rng.uniform(0.01, 0.2)
    mpe, step, s = (half * rng.uniform(*ends) for ends in [(0.1, 1), (0.05, 0.4), (0.01, 0.2)])
    low, high = y * rng.choice([0, 0.5, 0.9999]), y * rng.choice([1.0001, 1.1, 2])
    low *= unit == "mm"  # only a model can say where the zero of a range such as 4 to 20 mA lies
    tolerance = rng.choice([f"{y} ± {half} mm", f"max {y + half} mm", f"min {y - half} mm"])
    common, n, share = f"tolerance: {tolerance}\n{_settings(rng)}", rng.randint(3, 30), rng.random()

    def written(unit, c, more=""):
        instrument = (
            f"instrument: {{mpe: {mpe / c} {unit}, resolution: {step / c} {unit}, "
            f"range: {low / c} to {high / c} {unit}}}\n"
        )
        keys = ["mpe: instrument", "resolution: instrument", f"s: {s / c} {unit}, n: {n}"]
        return common + instrument, ", ".join(f"{{name: a, {each}{more}}}" for each in keys)

    gain, factor = (
        f"{{name: g, standard: {share / 50} %}}",
        f"{c}" if unit == "mm" else f"{c} mm/{unit}",
    )
    texts = [
        f"{head}value: {y} mm\ncomponents: [{own}, {gain}]"
        for head, own in (written("mm", 1), written(unit, c, f", sensitivity: {factor}"))
    ]
    head, own = written(unit, c)
    inputs = f"x: {{value: {y / c} {unit}, components: [{own}, {gain}]}}, c: {{value: {factor}}}"
    texts.append(f"{head}model: y = c*x\ninputs: {{{inputs}}}")
    return texts, [f"{y + half * rng.uniform(-1.5, 1.5)} mm" for _ in range(5)]


def _figures(part):
    return part.U, part.probability + 1, part.accepted, part.straddles


@pytest.mark.usefixtures("without_advice")
@pytest.mark.parametrize("seed", range(60))
def test_direct_with_a_sensitivity_or_as_a_model(seed):
    texts, values = _three_ways(random.Random(seed))
    direct, *others = map(uncbudget.loads, texts)
    expected, parts = uncbudget.evaluate(direct), uncbudget.decide(direct, values)
    for budget in others:
        result = uncbudget.evaluate(budget)
        assert [x.status for x in result.checks] == [x.status for x in expected.checks]
        assert [x.actual for x in result.checks[1:4]] == [
            x.actual and close(x.actual, 1e-9) for x in expected.checks[1:4]
        ]
        zone = expected.conformity.acceptance
        assert result.conformity.acceptance == (zone and close(zone, 1e-11))
        assert list(map(_figures, uncbudget.decide(budget, values))) == [
            close(_figures(part), 1e-8) for part in parts
        ]


@pytest.mark.usefixtures("without_advice")
@pytest.mark.parametrize("seed", range(60))
def test_decide_equals_eval_of_the_rewritten_budget(seed):
    rng = random.Random(seed)
    equation, forward, inverse = rng.choice([*MODELS, (None, float, float)])
    x = rng.uniform(3, 30)
    limit = forward(x * rng.uniform(0.5, 2))
    head = f"tolerance: {rng.choice(['max', 'min'])} {limit}\n{_settings(rng)}"
    own = (
        f"[{{name: a, s: {rng.uniform(0.01, 0.1)}, n: {rng.randint(2, 9)}}}, "
        f"{{name: b, half_width: {rng.uniform(0.1, 1)} %}}]"
    )

    def at(x):
        if equation is None:
            return uncbudget.loads(f"{head}value: {x}\ncomponents: {own}")
        inputs = f"{{x: {{value: {x}, components: {own}}}}}"
        direct = "components: [{name: c, standard: 0.1 %}]"
        return uncbudget.loads(f"{head}model: y = {equation}\ninputs: {inputs}\n{direct}")

    value = limit * rng.uniform(0.98, 1.02)
    (part,) = uncbudget.decide(at(x), [repr(value)])
    result = uncbudget.evaluate(at(inverse(value)))
    assert (part.value, part.U) == close((result.value, result.U), 1e-9)
    assert part.probability == pytest.approx(result.conformity.probability, abs=1e-9)
    assert part.accepted == result.conformity.accepted
