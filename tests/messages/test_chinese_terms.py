"""The Chinese texts use a metrologist's terms and notation."""

import re

import pytest
from helpers import one

import uncbudget
from uncbudget.checks import capability
from uncbudget.fileformat.examples import starter
from uncbudget.messages import catalogue, phrase
from uncbudget.messages.page import page_words
from uncbudget.notation.ranges import parse_range

TEXTS = {**catalogue("zh"), **page_words("zh"), "starter.yaml": starter("zh").decode()}


@pytest.mark.parametrize(
    "unwanted",
    [
        "测量值",  # JJF 1001 has 测得值
        "(?<!量值)传递",  # it is read as 量值传递
        "(?i)zone",
        "°C",
        r"± ?[0-9.]+ ?℃",  # a range is (20±5) ℃
        r"(?: ±|± )[0-9. ]+\) ?℃",
    ],
)
def test_no_text_has(unwanted):
    assert [key for key, text in TEXTS.items() if re.search(unwanted, text)] == []


def test_the_grades_are_those_of_table_1_of_the_drafting_notes():
    grades = {TEXTS[f"grade.{x}"] for x in (*capability.GRADES, capability.LOWEST_GRADE)}
    assert grades == {f"过程能力{x}" for x in ("过高", "充分", "充足", "不足", "严重不足")}


@pytest.mark.parametrize(
    ("head", "english", "chinese"),
    [
        ("tolerance: flatness 2 kg", "zone 2.5 µm", "公差带 2.5 µm"),
        ("environment: {temperature: 20 ± 2 mm}", "20 ± 2 °C", "(20±2) ℃"),
    ],
)
def test_an_example_from_the_code_is_in_the_language_of_the_message(head, english, chinese):
    for language, example in {"en": english, "zh": chinese}.items():
        with pytest.raises(uncbudget.BudgetError, match=re.escape(example)):
            uncbudget.loads(one("standard: 1 µm", head), language=language)


@pytest.mark.parametrize("typed", ["zone 5 mm", "Tolerance zone 5 mm", "公差带 5 mm"])
def test_a_warning_translates_a_typed_zone(typed):
    budget = uncbudget.loads(one("standard: 1 µm", f"tolerance: {typed}\nvalue: 1 µm"))
    (far,) = [x for x in uncbudget.evaluate(budget, language="zh").warnings if x.id == "far"]
    assert "容差 公差带 5 mm 相差" in far.message


def test_a_suggested_range_of_temperatures_can_be_typed():
    about = phrase("zh", "temperature.about", middle=20, half=2)
    between = phrase("zh", "temperature.between", low=18, high=22)
    assert [parse_range(text)[1:3] for text in (about, between)] == [(18, 22)] * 2
