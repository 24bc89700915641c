"""Generated gauge studies, and the ways in which people write them down."""

import csv
import io
import random
from statistics import fmean

import uncbudget


def crossed(seed, parts=5, operators=3, trials=3, av=0.004, ia=0.0, pv=0.02):
    """Readings in mm, by (part, operator, trial), with a repeatability of 0.002 mm."""
    rng, found = random.Random(seed), {}
    offsets = {name: rng.gauss(0, av) for name in "ABCDE"[:operators]}
    for part in range(1, parts + 1):
        size = rng.gauss(25, pv)
        for name, offset in offsets.items():
            own = size + offset + rng.gauss(0, ia)
            for trial in range(1, trials + 1):
                found[part, name, trial] = round(rng.gauss(own, 0.002), 4)
    return found


def long_rows(data, headings=("Part", "Operator", "Trial", "Value")):
    return [list(headings), *([*key, value] for key, value in data.items())]


def levels(data):
    return [sorted({key[index] for key in data}) for index in range(3)]


def with_summaries(values):
    return [*values, round(fmean(values), 5), round(max(values) - min(values), 4)]


def paper_form(data, headings=("Operator", "Trial"), summaries=("Average", "Range")):
    """A row for each operator and trial, with the name written once, and means and ranges."""
    parts, operators, trials = levels(data)
    rows = [[*headings, *parts, summaries[0]]]
    for name in operators:
        columns = [with_summaries([data[part, name, x] for x in trials]) for part in parts]
        for index, (label, row) in enumerate(
            zip([*trials, *summaries], zip(*columns, strict=True), strict=True)
        ):
            rows.append(["" if index else name, label, *row, round(fmean(row), 5)])
    return rows


def turned_form(data, part="Part", summaries=("Mean", "R")):
    """A row for each part, and the trials under each operator's name."""
    parts, operators, trials = levels(data)
    rows = [
        [part, *(x for name in operators for x in [name, *[""] * (len(trials) + 1)])],
        ["", *[*trials, *summaries] * len(operators)],
    ]
    for each in parts:
        cells = (with_summaries([data[each, name, x] for x in trials]) for name in operators)
        rows.append([each, *(x for cell in cells for x in cell)])
    return rows


def as_text(rows, separator=","):
    csv.writer(text := io.StringIO(), delimiter=separator, lineterminator="\n").writerows(rows)
    return text.getvalue()


def study(kind, keys, **head):
    """The result of a budget with this one study."""
    return uncbudget.evaluate({**head, "components": [{"name": "Study", kind: keys}]})


def gauge_rr(rows, /, unit="mm", head={}, **keys):  # noqa: B006
    return study("gauge_rr", {"readings": as_text(rows), "unit": unit, **keys}, **head)


def sizes(result):
    own = result.rows[0].study
    return own.parts, own.operators, own.trials, own.ev, own.av, own.interaction, own.pv
