"""The tables of a Gauge R&R study: its readings, the analysis of variance, and the variances."""

from collections.abc import Iterator, Sequence

from uncbudget.budget.studies import AnovaRow, GaugeRR, Ranges
from uncbudget.checks.rules.studies import GRR_LIMITS
from uncbudget.checks.studies import ratios
from uncbudget.checks.studies.judge import index_text, p_text
from uncbudget.document import numbers
from uncbudget.document.blocks import Block, Cell, Column, Table, Tone, paragraph
from uncbudget.document.maths.symbols import symbol
from uncbudget.document.maths.tree import Text, join
from uncbudget.features.studies.gauge_rr_charts import ranges_beyond_limit, variation
from uncbudget.features.studies.shown import Shown, number_table, statistic_and_p
from uncbudget.messages import phrase

_MOST_NAMED = 8
_IN_A_ROW = 10
_SOURCES = {
    "GRR": "grr",
    "EV": "repeatability",
    "AV": "reproducibility",
    "IA": "interaction",
    "PV": "part",
    "TV": "total",
}


def gauge_rr_figures(study: GaugeRR, shown: Shown) -> Iterator[Block]:
    """Yield the design, the calculation and the table of variances."""
    words, crossed = shown.words, study.crossed
    lead = words(
        "study.gauge_rr" if study.has_operators else "study.no_operators",
        parts=len(crossed.parts),
        operators=len(crossed.operators),
        names=_listed(crossed.operators, shown),
        trials=study.trials,
        method=words("study.by_ranges" if study.ranges else "study.by_anova"),
    )
    yield paragraph(lead, *shown.where(study.where))
    if study.ranges:
        yield paragraph(*_by_ranges(study, study.ranges, shown))
    else:
        yield from _by_anova(study, shown)
    yield _variances(study, shown)
    said = [words("study.negative", source=words(f"study.source.{x}")) for x in study.negative]
    if (ndc := ratios.ndc(study)) is not None:
        exact = index_text(ratios.CATEGORY_FACTOR * study.pv / study.grr, [ndc + 1])
        said.append(words("study.ndc", exact=exact, ndc=ndc))
    if beyond := ranges_beyond_limit(study):
        cells = [words("study.of_cell", part=x, operator=y) if y else x for x, y in beyond]
        said.append(words("study.beyond", cells=_listed(cells, shown)))
    yield paragraph(*said, words("study.parts_apart"))


def _listed(names: Sequence[Text], shown: Shown) -> Text:
    more = ["…"] if len(names) > _MOST_NAMED else []
    return join(phrase(shown.language, "comma"), [*names[:_MOST_NAMED], *more])


def _by_ranges(study: GaugeRR, ranges: Ranges, shown: Shown) -> Iterator[Text]:
    k1, k2, k3 = (numbers.fixed(k, 4) for k in ranges.factors)
    size, words = shown.size, shown.words
    yield words(
        "study.ranges.ev", k=k1, range=size(ranges.of_trials), size=size(study.repeatability)
    )
    if study.has_operators:
        yield words(
            "study.ranges.av", k=k2, range=size(ranges.of_operators), size=size(study.size("AV"))
        )
    yield words("study.ranges.pv", k=k3, range=size(ranges.of_parts), size=size(study.pv))


def _by_anova(study: GaugeRR, shown: Shown) -> Iterator[Block]:
    yield _anova_table(shown.words("study.anova"), study.anova, study, shown)
    p = next((row.test.p for row in study.anova if row.source == "interaction"), None)
    if p is not None:
        key = "study.pooled" if study.pooled else "study.kept"
        yield paragraph(
            shown.words(key, p=p_text(p, study.alpha), alpha=numbers.trimmed(study.alpha, 12))
        )
    if study.pooled:
        yield _anova_table(shown.words("study.pooled_anova"), study.pooled, study, shown)


def _anova_table(caption: Text, lines: Sequence[AnovaRow], study: GaugeRR, shown: Shown) -> Table:
    rows = [
        [
            shown.words(f"study.source.{line.source}"),
            str(line.dof),
            shown.number(line.squares, 2, 5),
            "" if line.source == "total" else shown.number(line.mean_square, 2, 5),
            *statistic_and_p(line.test, study.alpha),
        ]
        for line in lines
    ]
    titles = [symbol("ν"), shown.title("SS", 2), shown.title("MS", 2), symbol("F"), symbol("p")]
    return number_table(caption, shown.words("study.source"), titles, rows)


def _variances(study: GaugeRR, shown: Shown) -> Table:
    """Return the table of the components. A study that shows no scatter has no shares."""
    words, limits = shown.words, [100 * x for x in GRR_LIMITS.of(shown.evaluation.budget)]
    sizes, shares = variation(study, shown)
    rows = []
    for index, (name, size) in enumerate(sizes.items()):
        texts = [shown.number(size**2, 2), shown.number(size)]
        texts += [index_text(each[index], limits * (not index)) for each in shares.values()]
        tone: Tone = "strong" if name == "GRR" else ""
        label = Cell(words(f"study.source.{_SOURCES[name]}"), tone, int(name in ("EV", "AV", "IA")))
        rows.append([Cell(symbol(name), tone), label, *(Cell(text, tone) for text in texts)])
    keys = ("contribution", "of_study", "of_tolerance")
    columns = [
        Column(""),
        Column(words("study.source"), "prose"),
        Column(shown.title("σ²", 2), "number"),
        Column(shown.title("σ"), "number"),
        *(
            Column("%", "number", words(f"study.column.{key}"), words(f"study.short.{key}"))
            for key in keys[: len(shares)]
        ),
    ]
    return Table(columns, rows, caption=words("study.variances"), key_columns=1)


def gauge_rr_data(study: GaugeRR, shown: Shown) -> Iterator[Table]:
    """Yield the readings as on the paper form, in tables of ten parts."""
    crossed, readings, words = study.crossed, study.readings, shown.words
    texts = [numbers.reading_text(x, readings) for x in readings.typed]
    count = _IN_A_ROW if max(len(str(text)) for text in texts) < 8 else _IN_A_ROW // 2
    for start in range(0, len(crossed.parts), count):
        parts = crossed.cells[start : start + count]
        rows = [
            [f"{name} {trial + 1}".strip(), *(texts[part[index][trial]] for part in parts)]
            for index, name in enumerate(crossed.operators)
            for trial in range(study.trials)
        ]
        first = words("study.corner" if study.has_operators else "study.trial")
        caption = words("study.data_by_part", title=shown.data_title(readings))
        yield number_table(caption, first, crossed.parts[start : start + count], rows)
