"""Whatever is typed, the outcome is a result that can be printed, or a `BudgetError`."""

import io
import json
import random
import re
import shutil

import pytest
from helpers import BUDGETS, EXAMPLES, ROOT, model, one
from hypothesis import given, settings
from hypothesis import strategies as st
from rich.console import Console

import uncbudget
from uncbudget.document.render.terminal import show
from uncbudget.features.assessment import Settings, assess
from uncbudget.features.evaluate.view import Options, budget_document
from uncbudget.notation.numbers import exact_arithmetic

PATHS = sorted([*EXAMPLES, *(ROOT / "tests" / "formats").glob("*/*.yaml")])
TEXTS = [path.read_text(encoding="utf-8") for path in PATHS]
LINES = sorted({line for text in TEXTS for line in text.splitlines()})
SIGNS = [
    *"：，　【】（）",
    *[
        "0",
        "1",
        "2.5",
        "-1",
        "1e-59",
        "1e59",
        "1,5",
        "360",
        "%",
        "ppm",
        "µm",
        "mm",
        "K",
        "°C",
        "°",
        "′",
        "″",
        "L",
        "T",
        "x",
        "±",
        "+",
        "-",
        "*",
        "/",
        "^",
        "(",
        ")",
        ",",
        ";",
        "~",
        "to",
    ],
    *("√", "sqrt(", "hypot(", "ln(", "pi", "zone ", "max ", " in m", " ", "[", "]", "{", "}", ":"),
]


def outcome(text):
    try:
        budget = uncbudget.loads(text, name=str(BUDGETS / "mutated.yaml"))
        result = uncbudget.evaluate(budget)
    except uncbudget.BudgetError as error:
        assert error.errors  # noqa: PT017
        return "invalid"
    json.dumps(result.to_dict(), allow_nan=False)
    with exact_arithmetic():
        assessment = assess(budget, Settings())
        blocks = budget_document(assessment, "zh", Options(detail=True, show_file=True))
    show(blocks, Console(file=io.StringIO()))
    return result.status


def mutated(rng):
    text = rng.choice(TEXTS)
    for _ in range(rng.randint(1, 2)):
        lines = text.splitlines()
        index = rng.randrange(len(lines))
        match rng.randrange(4):
            case 0:
                del lines[index]
            case 1:
                lines.insert(index, rng.choice(LINES))
            case 2:
                lines[index] = re.sub(r"\d[\d.]*", rng.choice(SIGNS[:8]), lines[index], count=1)
            case _:
                words = re.findall(r"\w+|.", lines[index]) or [""]
                words[rng.randrange(len(words))] = rng.choice(SIGNS)
                lines[index] = "".join(words)
        text = "\n".join(lines)
    return text


@pytest.mark.parametrize("seed", range(10))
def test_mutated_budgets(seed):
    rng = random.Random(seed)
    assert {outcome(mutated(rng)) for _ in range(100)} > {"invalid"}


@settings(max_examples=400)
@given(st.lists(st.sampled_from(SIGNS), min_size=1, max_size=7).map("".join))
def test_random_notation(text):
    quoted = json.dumps(text, ensure_ascii=False)
    for budget in (
        one(f"half_width: {quoted}", "value: 5 mm\ntolerance: 5 ± 1 mm"),
        one(f"standard: 1 µm | sensitivity: {quoted}"),
        one(f"readings: {quoted}"),
        one("standard: 1 %", f"value: {quoted}"),
        one("standard: 1 mm", f"tolerance: {quoted}"),
        one("standard: 1 mm", f"instrument: {{range: {quoted}}}\nunit: {quoted}"),
        model(quoted, x=("2", "0.1")),
    ):
        assert outcome(budget) in ("invalid", "pass", "warn", "fail", "unchecked")


CELLS = [
    "D",
    "D/mm",
    "No",
    "",
    "1",
    "2",
    "3",
    "1.5",
    "1,5",
    "1,800",
    "n/a",
    "mm",
    "平均",
    '"',
    "5 kg",
]


@pytest.mark.parametrize("seed", range(4))
def test_random_data_files(saved, seed):
    rng, outcomes = random.Random(seed), set()
    for _ in range(150):
        separator, width = rng.choice(",;\t |"), rng.randint(1, 3)
        rows = [rng.choices(CELLS if rng.random() < 0.4 else CELLS[4:8], k=width) for _ in range(4)]
        table = "\n".join(separator.join(row) for row in rows)
        path = saved(table.encode(rng.choice(["utf-8", "gbk", "utf-16"])), "run.csv")
        column = rng.choice(["", "column: A", "column: D"])
        outcomes.add(outcome(one(f"unit: mm | readings: {{file: '{path}', {column}}}")))
        outcomes.add(outcome(one(f"unit: mm | readings: {json.dumps(table)}")))
    assert outcomes > {"invalid"}


COMMANDS = [
    "eval {} --advise --trials 1000",
    "audit {}",
    "risk {}",
    "derive {} --instruments budgets/instruments",
    "compare {} budgets/axle.yaml",
    "decide {} --value 130.05mm",
    "sweep {} --over L=1,200mm",
    "report {} -o {}.md",
    "report {} -o {}.xlsx",
]


@pytest.mark.parametrize("seed", range(4))
def test_no_command_has_an_internal_error(cli, saved, tmp_path, seed):
    shutil.copytree(BUDGETS / "instruments", tmp_path / "instruments")
    rng, codes = random.Random(seed), set()
    for _ in range(12):
        path = saved(mutated(rng))
        for command in COMMANDS:
            result = cli(*(word.format(path) for word in command.split()))
            assert "had an internal error" not in result.stderr, path.read_text("utf-8")
            codes.add(result.exit_code)
    assert codes > {2}
