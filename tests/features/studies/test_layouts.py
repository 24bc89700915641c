"""Each way to write a study down gives the same result, and a damaged sheet gives an error."""

import random

import openpyxl
import pytest
from helpers import close
from study_data import (
    as_text,
    crossed,
    gauge_rr,
    levels,
    long_rows,
    paper_form,
    sizes,
    study,
    turned_form,
)

import uncbudget

DATA = crossed(7, ia=0.003)
PARTS, OPERATORS, TRIALS = levels(DATA)
LISTS = dict(zip(("part", "operator", "trial"), zip(*DATA, strict=True), strict=True))
EXPECTED = sizes(study("gauge_rr", {"readings": list(DATA.values()), "unit": "mm", **LISTS}))


def _of_part(part, name):
    return [DATA[part, name, trial] for trial in TRIALS]


def _of_trial(name, trial):
    return [DATA[part, name, trial] for part in PARTS]


def _written_once(rows):
    pairs = zip(rows, [[None] * 2, *rows], strict=False)
    return [
        [*(x if row[: i + 1] != above[: i + 1] else "" for i, x in enumerate(row[:2])), *row[2:]]
        for row, above in pairs
    ]


def _aiag_sheet():
    rows = [["Part no.", 4711, "Gauge", "G-12"], ["", "Appraiser/Trial #", "", "PART"]]
    for number, row in enumerate(paper_form(DATA, ("", ""))):
        rows.append([f"{number}." if number else "", *row])
    return [*rows, ["16.", "Part Average", "", *_of_trial("A", 1)], ["17.", "UCL", "", 0.01]]


LAYOUTS = {
    "one reading a row": long_rows(DATA),
    "in Chinese": long_rows(DATA, ("零件编号", "评价人", "试验次数", "测量值/mm")),
    "labels written once": _written_once(long_rows(DATA)),
    "no trials": [[row[0], row[1], row[3]] for row in long_rows(DATA)],
    "Minitab": [
        ["RunOrder", "Parts", "Operators", "Diameter"],
        *([i, part, name, x] for i, ((part, name, _), x) in enumerate(DATA.items(), 1)),
    ],
    "paper form": paper_form(DATA),
    "Chinese form": [
        ["量具名称", "千分尺"],
        *paper_form(DATA, ("操作者", "次数"), ("均值", "极差")),
    ],
    "AIAG sheet": _aiag_sheet(),
    "turned": turned_form(DATA),
    "turned in Chinese": turned_form(DATA, "样品", ("平均值", "极差")),
    "A-1 across": [
        ["Part", *(f"{name}-{x}" for name in OPERATORS for x in TRIALS)],
        *([part, *(x for name in OPERATORS for x in _of_part(part, name))] for part in PARTS),
    ],
    "A 1 down": [
        ["Appraiser/Trial", *(f"Part {part}" for part in PARTS)],
        *(
            [f"{name} {x}" if x == 1 else x, *_of_trial(name, x)]
            for name in OPERATORS
            for x in TRIALS
        ),
    ],
    "trials across": [
        ["Operator", "Part", "第1次", "第2次", "第3次"],
        *([name, part, *_of_part(part, name)] for name in OPERATORS for part in PARTS),
    ],
    "operators across": [
        ["Part", "Trial", *OPERATORS],
        *(
            [part, x, *(DATA[part, name, x] for name in OPERATORS)]
            for part in PARTS
            for x in TRIALS
        ),
    ],
    "blocks": [
        row
        for name in OPERATORS
        for row in (
            [f"Operator: {name}"],
            ["Trial", *PARTS],
            *([x, *_of_trial(name, x)] for x in TRIALS),
        )
    ],
    "an operator called Max": [
        [{"A": "Max", "B": "R"}.get(x, x) for x in row] for row in long_rows(DATA)
    ],
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_every_layout_gives_the_same_result(name):
    result = gauge_rr(LAYOUTS[name])
    assert (sizes(result), result.warnings) == (close(EXPECTED), ())


@pytest.mark.parametrize("name", LAYOUTS)
def test_no_reading_can_be_lost_without_an_error(name):
    rows = [list(row) for row in LAYOUTS[name]]
    key = random.Random(name).choice(
        [x for x, y in DATA.items() if list(DATA.values()).count(y) == 1]
    )
    row = next(row for row in rows if DATA[key] in row)
    row[row.index(DATA[key])] = ""
    with pytest.raises(uncbudget.BudgetError, match=f"part {key[0]}, operator .* is missing"):
        gauge_rr(rows)


def test_a_workbook_with_merged_names_and_formulas(tmp_path):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.append(["单位：mm"])
    for row in paper_form(DATA, ("评价人", "试验")):
        sheet.append([None if x == "" else x for x in row])
    for start in (3, 8, 13):
        sheet.merge_cells(f"A{start}:A{start + 4}")
        sheet[f"C{start + 3}"] = f"=AVERAGE(C{start}:C{start + 2})"
    book.save(path := tmp_path / "form.xlsx")
    result = study("gauge_rr", {"file": path})
    assert (sizes(result), result.warnings) == (close(EXPECTED), ())
    assert [(x.column, x.first_row, x.last_row, x.n) for x in result.data_files] == [
        ("C:G", 3, 15, 45)
    ]


def test_decimal_commas():
    text = as_text(paper_form(DATA), ";").replace(".", ",")
    assert sizes(study("gauge_rr", {"readings": text, "unit": "mm"})) == close(EXPECTED)
    with pytest.raises(uncbudget.BudgetError, match="decimal comma"):
        study("gauge_rr", {"readings": as_text(long_rows(DATA)).replace(".", ","), "unit": "mm"})


def _errors(rows, **keys):
    with pytest.raises(uncbudget.BudgetError) as caught:
        gauge_rr(rows, **keys)
    return [error.message for error in caught.value.errors]


def test_errors_name_the_part_the_operator_and_the_trial():
    rows = long_rows(DATA)
    assert rows[14][:3] == [2, "B", 2]
    assert _errors(rows[:14] + rows[15:])[0].startswith(
        "the reading of part 2, operator B, trial 2 is"
    )
    assert _errors([*rows, rows[14]])[0].startswith(
        "part 2, operator B, trial 2 has a reading already"
    )
    assert _errors([*rows, [2, "B", 4, 25]])[0].startswith(
        "part 2, operator B, trial 4 is one reading"
    )
    assert (
        "only one operator" in _errors([rows[0], *([f"{x[0]}{x[1]}", *x[1:]] for x in rows[1:])])[0]
    )


def test_a_row_with_an_unknown_label_is_no_trial():
    assert "neither" in _errors(paper_form(DATA, summaries=("Moyenne", "Étendue")))[0]


def test_means_that_are_numbered_like_trials_get_a_warning():
    rows = [row[:-1] for row in paper_form(DATA, summaries=(4, 5))]
    assert "study_summary" in [each.id for each in gauge_rr(rows).warnings]
    head, *rows = paper_form(DATA)
    assert [each.id for each in gauge_rr([[*head[:-1], 6], *rows]).warnings] == ["study_summary"]


def test_an_unused_trial_of_the_form_gets_a_warning():
    rows = [row[:2] + [""] * 6 if row[1] == 3 else row for row in paper_form(DATA)]
    result = gauge_rr(rows)
    assert sizes(result) == sizes(gauge_rr(long_rows({x: y for x, y in DATA.items() if x[2] < 3})))
    assert [each.id for each in result.warnings] == ["study_unused"]


def test_a_sheet_that_can_be_read_in_two_ways_is_not_guessed():
    rows = paper_form(DATA, ("", ""))
    assert "'across'" in _errors(rows)[0]
    assert sizes(gauge_rr(rows, across="parts")) == close(EXPECTED)
    two = [
        [*row, "Width" if row[0] == "Part" else 3.5]
        for row in long_rows(DATA, ("Part", "Operator", "Trial", "Length"))
    ]
    assert "'column'" in _errors(two)[0]
    assert sizes(gauge_rr(two, column="Length")) == close(EXPECTED)
    turned = [["Part", *PARTS], *([x, *_of_trial("A", x)] for x in TRIALS)]
    assert "'across'" in _errors(turned)[0]
    assert sizes(gauge_rr(turned, across="parts"))[:3] == (5, 1, 3)


def test_columns_may_be_named_by_heading_or_by_letter():
    rows = long_rows(DATA, ("Pièce", "Qui", "Essai", "Mesure"))
    assert sizes(gauge_rr(rows, part="Pièce", operator="Qui", column="Mesure")) == close(EXPECTED)
    assert sizes(gauge_rr(rows[1:], part="A", operator="B", column="D")) == close(EXPECTED)
    assert "did you mean" in _errors(rows, part="Pièc")[0]


def test_rows_choose_one_of_two_tables():
    rows = [*paper_form(crossed(8)), *paper_form(DATA)]
    assert "has a reading already" in _errors(rows)[0]
    first = 5 + 1 + len(rows) // 2  # a pasted table has the numbers of the budget's lines
    assert sizes(gauge_rr(rows, rows=f"{first} to 99")) == close(EXPECTED)


REFERENCES = {1: [1.02, 1.05, 1.01], 2: [2.01, 1.98, 2.04], 3: [2.95, 2.99, 2.96]}
ONE_A_ROW = [[x, y] for x, own in REFERENCES.items() for y in own]
ACROSS = list(zip(*REFERENCES.values(), strict=True))


@pytest.mark.parametrize(
    "rows",
    [
        [["Reference", "Value"], *ONE_A_ROW],
        [
            ["Part", "参考值/µm", "测量值/mm", "偏倚"],
            *([x, 1000 * x, y, y - x] for x, y in ONE_A_ROW),
        ],
        [["Reference", 1, 2, 3, "Mean"], *([x, *own, 0] for x, own in REFERENCES.items())],
        [
            ["Part", 1, 2, 3],
            ["Reference value", 1, 2, 3],
            *([i, *x] for i, x in enumerate(ACROSS, 1)),
            ["Bias", 0, 0, 0],
        ],
    ],
)
def test_the_layouts_of_linearity(rows):
    found = study("linearity", {"readings": as_text(rows), "unit": "mm"}).rows[0].study
    # The mean biases are 80/3, 10 and −100/3 µm, at 1, 2 and 3 mm.
    assert [x.bias for x in found.references] == close([80 / 3, 10, -100 / 3])
    assert found.slope == close(-0.03)


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ([*ONE_A_ROW[:4], [2, ""], *ONE_A_ROW[5:]], "reading of reference 2 is missing"),
        ([*ONE_A_ROW[:3], ["", 2.01], *ONE_A_ROW[4:]], "'reference' is empty"),
        (ONE_A_ROW[:6], "at least 3 references"),
        ([[x, round(y - x, 2)] for x, y in ONE_A_ROW], "give readings and not errors"),
    ],
)
def test_a_wrong_linearity_sheet(rows, said):
    with pytest.raises(uncbudget.BudgetError, match=said):
        study("linearity", {"readings": as_text([["Reference", "Value"], *rows])})


@pytest.mark.parametrize("field", ["Resolution (µm)", "公差(μm)"])
def test_the_unit_of_another_quantity_is_not_that_of_the_readings(saved, field):
    rows = [["Gauge", "G-12", field, 22], *paper_form(DATA)]
    assert sizes(gauge_rr(rows)) == close(EXPECTED)
    assert study("gauge_rr", {"readings": as_text(rows)}).unit == ""
    plain = {
        "name": "x",
        "readings": {
            "file": saved(f"{field},22\nNo.,D\n1,5.1\n2,5.2\n3,5.3\n", "d.csv"),
            "column": "D",
        },
    }
    assert "unit_from_title" in [x.id for x in uncbudget.evaluate({"components": [plain]}).warnings]
    assert uncbudget.evaluate({"components": [{**plain, "unit": "mm"}]}).u_c == close(100)


def test_operators_under_an_unknown_heading_get_a_warning():
    rows = [[row[0], row[1], row[3]] for row in long_rows(DATA, ("Part", "Qui", "", "Value"))]
    assert "study_groups" in [each.id for each in gauge_rr(rows).warnings]


@pytest.mark.parametrize("text", ["#REF!", "TRUE", "25.0l"])
def test_a_damaged_cell_is_named(cli, saved, text):
    rows = paper_form(DATA)
    rows[2][2] = text
    assert f"'{text}' is not a number" in cli("study", saved(as_text(rows), "d.csv")).stderr


def test_a_calibrated_value_goes_before_a_nominal_one():
    def table(heading):
        return as_text([["标称值", heading, "测量值"], *([x + 0.1, x, y] for x, y in ONE_A_ROW)])

    found = study("linearity", {"readings": table("校准值")}).rows[0].study
    assert [x.reference for x in found.references] == [1, 2, 3]
    with pytest.raises(uncbudget.BudgetError, match="choose one with 'reference'"):
        study("linearity", {"readings": table("实际尺寸")})


def test_a_column_without_its_reference_is_an_error():
    rows = [["Reference", 1, "", 3, 4], *([i, *x, 4.01] for i, x in enumerate(ACROSS, 1))]
    with pytest.raises(uncbudget.BudgetError, match="no reference value"):
        study("linearity", {"readings": as_text(rows)})


@pytest.mark.parametrize(
    "text",
    [
        "No.,Reading,No.,Reading\n1,5.1,4,5.4\n2,5.2,5,5.5\n3,5.3,,\nMean,5.2,,5.45\n",
        "序号,1,2,3\n测量值,5.1,5.2,5.3\n序号,4,5\n测量值,5.4,5.5\n",
        "1-3,4-6\n5.1,5.4\n5.2,5.5\n5.3,\n",
        "参考值,5\n公差,1\n序号,测量值\n1,5.1\n2,5.2\n3,5.3\n4,5.4\n5,5.5\n",
    ],
)
def test_the_layouts_of_type_1(saved, text):
    found = study("type_1", {"file": saved(text, "d.csv"), "reference": 5}).rows[0].study
    assert (found.n, found.bias, found.s**2) == close((5, 0.3, 0.025))


@pytest.mark.parametrize("separator", ["\t", "; ", ", "])
def test_headings_with_spaces_in_a_pasted_table(separator):
    text = "".join(separator.join(map(str, row)) + "\n" for row in LAYOUTS["A 1 down"][:1])
    text += as_text([[f"{x}{y}", *_of_trial(x, y)] for x in OPERATORS for y in TRIALS]).replace(
        ",", separator
    )
    assert sizes(study("gauge_rr", {"readings": text, "unit": "mm"})) == close(EXPECTED)


def test_a_second_block_has_its_own_references():
    rows = [["Reference", 1.5, 2.5, 3.5], [1, 1.6, 2.6, 3.6], [2, 1.4, 2.4, 3.4]]
    rows += [["Reference", 1.7, 2.7, 3.7], [1, 1.8, 2.8, 3.8], [2, 1.6, 2.6, 3.6]]
    found = study("linearity", {"readings": as_text(rows)}).rows[0].study
    assert [(x.n, x.bias) for x in found.references] == [(2, 0)] * 6


def test_readings_after_a_row_of_text_are_not_dropped(saved):
    rows = [["Reference", "Value"], *ONE_A_ROW, ["Bias", ""], [4, 4.01], [4, 4.02]]
    with pytest.raises(uncbudget.BudgetError, match="more numbers follow"):
        study("linearity", {"readings": as_text(rows)})
    block = saved("No.,Reading,No.,Reading\n1,5.1,3,5.3\n2,5.2,4,5.4\n" * 2, "d.csv")
    with pytest.raises(uncbudget.BudgetError, match="interrupts the readings"):
        study("type_1", {"file": block, "reference": 5})


def test_readings_after_several_rows_of_text_are_not_dropped(saved):
    heading = "No.,Reading,No.,Reading\n"
    text = f"{heading}1,5.1,3,5.3\n2,5.2,4,5.4\nAfternoon,,,\n{heading}5,5.5,7,5.7\n6,5.6,8,5.8\n"
    with pytest.raises(uncbudget.BudgetError, match="interrupts the readings"):
        study("type_1", {"file": saved(text, "d.csv"), "reference": 5})
