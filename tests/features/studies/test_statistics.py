"""The statistics of studies, against statsmodels, scipy and published constants."""

import random
from math import hypot, sqrt

import numpy as np
import pytest
from helpers import BUDGETS, close, example, to_last_digit
from scipy import stats
from study_data import crossed, gauge_rr, levels, long_rows, sizes, study

from uncbudget.engine.studies.range_constants import chart_factors, range_constants, range_dof


def ols(formula, columns):
    """These imports take a second, so only the process that needs them makes them."""
    from pandas import DataFrame
    from statsmodels.formula import api

    return api.ols(formula, DataFrame(columns))


def _table(data, formula):
    """The sums of squares in µm², and the degrees of freedom, of each term and of the residual."""
    from statsmodels.stats.anova import anova_lm

    columns = dict(zip("pot", zip(*data, strict=True), strict=True))
    return anova_lm(ols(formula, columns | {"y": [1000 * x - 25000 for x in data.values()]}).fit())


def _satterthwaite(first, second):
    return (first[0] - second[0]) ** 2 / sum(ms**2 / df for ms, df in (first, second))


def _hold_to_statsmodels(seed):
    """Return whether the interaction was pooled, and which variances were negative."""
    rng = random.Random(seed)
    p, o, r = rng.randint(2, 8), rng.randint(2, 4), rng.randint(2, 4)
    data = crossed(seed, p, o, r, av=rng.choice([0, 0.004]), ia=rng.choice([0, 0.004]))
    alpha = 1 if seed % 3 == 0 else 0.05  # at 1, even a negative interaction is kept
    result = gauge_rr(long_rows(data), head={"tolerance": "25 ± 0.1 mm"}, alpha=alpha)
    found, table = result.rows[0].study, _table(data, "y ~ C(p) * C(o)")
    for line, (_, row) in zip(found.anova, table.iterrows(), strict=False):
        assert (line.df, line.ss, line.ms) == close((row.df, row.sum_sq, row.mean_sq), 1e-9)
    part, operator, both, error = zip(table.mean_sq, table.df, strict=True)
    assert (found.anova[2].f, found.anova[2].p) == close(tuple(table.iloc[2, 3:]), 1e-9)
    f = operator[0] / both[0]
    assert found.anova[1].p == close(stats.f.sf(f, operator[1], both[1]), 1e-9)
    assert found.pooled == (table.iloc[2, 4] >= alpha)
    if found.pooled:
        table = _table(data, "y ~ C(p) + C(o)")
        both = error = table.mean_sq.iloc[2], table.df.iloc[2]
        assert [x.p for x in found.pooled_anova[:2]] == close(list(table.iloc[:2, 4]), 1e-9)
    variances = {
        "operator": (operator[0] - both[0]) / (p * r),
        "interaction": (both[0] - error[0]) / r,
        "part": (part[0] - both[0]) / (o * r),
    }
    ev, av, ia, pv = (sqrt(max(x, 0)) for x in (error[0], *variances.values()))
    grr = hypot(ev, av, ia)
    assert sizes(result) == close((p, o, r, ev, av, ia, pv), 1e-9)
    assert set(found.negative) == {name for name, x in variances.items() if x < 0}
    assert (result.u_c, found.of_tolerance) == close((grr, 6 * grr / 200), 1e-9)
    assert found.of_study == close(grr / hypot(grr, pv), 1e-9)
    assert found.ndc == max(int(1.41 * pv / grr), 1)
    dofs = error[1], av and _satterthwaite(operator, both), ia and _satterthwaite(both, error)
    assert [x.u and x.dof for x in result.rows[0].parts] == close(list(dofs), 1e-8)
    return found.pooled, found.negative


def test_the_anova_agrees_with_statsmodels():
    cases = [_hold_to_statsmodels(seed) for seed in range(24)]
    assert {pooled for pooled, _ in cases} == {True, False}
    assert {"operator", "interaction"} <= {name for _, names in cases for name in names}


def test_without_operators():
    data = crossed(1, 8, 1, 3)
    part, error = _table(data, "y ~ C(p)").mean_sq
    expected = 8, 1, 3, sqrt(error), 0, 0, sqrt((part - error) / 3)
    result = gauge_rr([[row[0], row[3]] for row in long_rows(data)])
    assert sizes(result) == close(expected, 1e-9)
    assert [(x.name, x.dof) for x in result.rows[0].parts] == [("Repeatability", 16)]


def test_operators_that_are_not_told_apart_count_as_trials():
    data = crossed(2)
    error = _table(data, "y ~ C(p)").mean_sq.iloc[1]
    silent, doubted = (
        gauge_rr(long_rows(data), **x) for x in ({"operator": "none"}, {"part": "Part"})
    )
    assert sizes(silent) == sizes(doubted)
    assert sizes(silent)[:4] == close((5, 1, 9, sqrt(error)), 1e-9)
    assert [[x.id for x in each.warnings] for each in (silent, doubted)] == [
        [],
        ["study_operators"],
    ]


@pytest.mark.parametrize(
    ("p", "o", "r", "k1", "k2", "k3"),
    [(10, 3, 3, 0.5908, 0.5231, 0.3146), (5, 2, 2, 0.8862, 0.7071, 0.4030)],  # of the AIAG form
)
def test_average_and_range(p, o, r, k1, k2, k3):
    data = crossed(3, p, o, r)
    x = 1000 * np.array(list(data.values())).reshape(p, o, r)
    ev = k1 * np.ptp(x, axis=2).mean()
    av = sqrt((k2 * np.ptp(x.mean(axis=(0, 2)))) ** 2 - ev**2 / (p * r))
    expected = p, o, r, ev, av, 0, k3 * np.ptp(x.mean(axis=(1, 2)))
    assert sizes(gauge_rr(long_rows(data), method="range")) == close(expected, 1e-9)


def test_the_constants_of_ranges():
    # The range of two is √2 times a half-normal value. The rest is from ISO 7870-2 and JJF 1059.1.
    assert range_constants(2) == close((2 / sqrt(np.pi), sqrt(2 - 4 / np.pi)), 1e-6)
    assert [round(x, 3) for n in (5, 25) for x in range_constants(n)] == [
        2.326,
        0.864,
        3.931,
        0.708,
    ]
    assert [round(x, 3) for x in chart_factors(10)] == [0.308, 0.223, 1.777]
    assert [round(range_dof(n), 1) for n in (2, 3, 4, 5, 9)] == [0.9, 1.8, 2.7, 3.6, 6.8]


def test_type_1():
    rng = random.Random(4)
    readings = [round(rng.gauss(10.001, 0.002), 4) for _ in range(30)]
    keys = {"readings": readings, "reference": "10000.5 µm", "unit": "mm"}
    result = study("type_1", keys, tolerance="10 ± 0.05 mm")
    found, errors = result.rows[0].study, 1000 * np.array(readings) - 10000.5
    test, b, s = stats.ttest_1samp(errors, 0), errors.mean(), errors.std(ddof=1)
    assert (found.bias, found.s, found.t, found.p) == close((b, s, *test[:2]), 1e-9)
    assert found.bias_interval == close(tuple(test.confidence_interval()), 1e-9)
    assert (found.cg, found.cgk) == close((20 / (6 * s), (10 - abs(b)) / (3 * s)), 1e-9)
    assert [(x.u, x.dof) for x in result.rows[0].parts] == [
        close((s, 29), 1e-9),
        close((abs(b) / sqrt(3), np.inf), 1e-9),
    ]
    assert result.value is None


@pytest.mark.parametrize("seed", range(3))
def test_linearity(seed):
    from statsmodels.stats.anova import anova_lm

    rng = random.Random(seed)
    xs = [x for x in rng.sample(range(1, 50), 5) for _ in range(rng.randint(2, 6))]
    ys = [round(rng.gauss(0.1 + 1.01 * x, 0.1), 3) for x in xs]
    data = {"x": xs, "b": np.subtract(ys, xs)}
    line, means = ols("b ~ x", data).fit(), ols("b ~ C(x) - 1", data).fit()
    lack = anova_lm(line, means).iloc[1]
    plain, corrected = (
        study("linearity", {"readings": ys, "reference": xs, "corrected": x}) for x in (False, True)
    )
    found, u_evr, u_lin = plain.rows[0].study, sqrt(means.scale), sqrt(lack.ss_diff / 3)
    assert [found.intercept, found.slope] == close(list(line.params), 1e-9)
    assert [found.t_intercept, found.t_slope] == close(list(line.tvalues), 1e-9)
    assert [found.p_intercept, found.p_slope] == close(list(line.pvalues), 1e-9)
    assert (found.s, found.r_squared) == close((sqrt(line.scale), line.rsquared), 1e-9)
    assert (found.u_lin, found.u_evr, found.p_lack_of_fit) == close(
        (u_lin, u_evr, lack.iloc[5]), 1e-9
    )
    assert plain.u_c == close(hypot(u_evr, max(abs(means.params)) / sqrt(3)), 1e-9)
    assert [(x.u, x.dof) for x in corrected.rows[0].parts] == [
        close((u_evr, len(xs) - 5), 1e-9),
        close((u_lin, 3), 1e-9),
    ]


def test_order_units_and_offset_change_nothing():
    data = crossed(5, ia=0.004)
    expected, (head, *rows) = gauge_rr(long_rows(data)).rows[0], long_rows(data)
    random.Random(5).shuffle(rows)
    assert gauge_rr([head, *rows]).rows[0] == expected
    far = [[*row[:3], f"{1000 * row[3] + 10**12:.1f}"] for row in rows]
    assert sizes(gauge_rr([head, *far], "µm")) == close(sizes(gauge_rr(long_rows(data))))
    inches = gauge_rr(long_rows(data), "in", head={"unit": "µm"})
    assert sizes(inches)[3:] == close(tuple(25.4 * x for x in sizes(gauge_rr(long_rows(data)))[3:]))


def test_the_example_of_iso_22514_7():
    import pandas

    form = pandas.read_csv(BUDGETS / "study-gauge-rr.csv", skiprows=2).ffill()
    rows = form[form.Trial.str.isdigit()].itertuples(index=False)
    data = {(p, row[0], row[1]): x - 105 for row in rows for p, x in enumerate(row[2:])}
    assert list(map(len, levels(data))) == [10, 3, 3]
    _, operator, error = _table(data, "y ~ C(p) + C(o)").mean_sq
    sheet = pandas.read_csv(BUDGETS / "study-linearity.csv").to_numpy() * 1000 - 130000
    points = {"x": np.repeat(sheet[:, 0], 6), "y": sheet[:, 1:].ravel()}
    line, means = (ols(x, points).fit() for x in ("y ~ x", "y ~ C(x)"))
    shared = 0.3**2 + (line.ssr - means.ssr) / 3
    rest = (operator - error) / 30 + 1 / 3 + 0.26**2 / 6 + (130 * 11.5e-3 * 0.5) ** 2 / 3
    found = example("study-iso-22514").iso_22514_7
    assert (found.u_ms**2, found.u_mp**2) == close(
        (shared + means.scale, shared + error + rest), 1e-9
    )
    assert found.u_mp == to_last_digit("0.8594")
