"""`init --example` in Chinese: the words of the catalogue, with the numbers of budgets/."""

import json
import re
from functools import cache

import pytest
import yaml
from helpers import BUDGETS, EXAMPLES, example, figures
from rich.cells import cell_len

import uncbudget
from uncbudget.fileformat import keys
from uncbudget.fileformat.examples import example_files, example_names
from uncbudget.fileformat.translation import Translator, entries, spans

NAMES = [name for name in example_names() if name != "axle-zh"]
CHINESE = "[\u3000-\u9fff\uff00-\uffef]"
UNITS = {"mm", "nm", "km", "kg", "mA", "rad", "HRC", "MPa", "kPa"}
SYMBOLS = {
    "Cp",
    "Ra",
    "Ramax",
    "RONt",
    "Ln",
    "cos",
    "sin",
    "phi",
    "theta",
    "alpha",
    "FS",
    "MPEV",
}
TYPES = {"MTN", "FTSIND", "LH", "OPTON", "Talyrond", "TCS"}
DOCUMENTS = {"GB", "JJG", "JCGM", "GUM", "SZMS", "WDJL", "JJF", "ISO"}
# The values of these keys are words of the file format.
KEYWORDS = {"language", "layout", "mode", "rule", "result", "r"}
KEYWORD_VALUES = {"true", "false", "all", "nominal", "percent", "none"}
KEYS = {key for section in keys.FILES + keys.SUBSECTIONS for key in section} | {"x-parts"}


@cache
def texts(language):
    """Every file that `init --example` writes, by its name."""
    files = {}
    for name in NAMES:
        main, others = example_files(name, language)
        files |= {f"{name}.yaml": main, **others}
    return {name: content.decode("utf-8-sig") for name, content in files.items()}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("zh")
    (path / "instruments").mkdir()
    for name, text in texts("zh").items():
        (path / name).write_text(text, encoding="utf-8")
    return path


def english_words(span):
    if span.key in (*KEYWORDS, *keys.PATHS) or span.text in KEYWORD_VALUES:
        return set()
    if span.key is None and span.text in KEYS and not span.is_comment:
        return set()
    text = span.text
    if span.key in ("mpe", "resolution"):
        text = text.removeprefix("instrument")
    if span.is_comment:  # it may quote a command, a key, a file or an example
        text = re.sub(r"`.*?`|--set|\b[a-z_]+: |[a-z-]+(?: 示例|-zh\.csv)", "", text)
    return set(re.findall("[A-Za-z]{2,}", text)) - UNITS - SYMBOLS - TYPES - DOCUMENTS


def test_no_english_is_left():
    left = [
        (name, span.text)
        for name, text in texts("zh").items()
        for span in spans(name, text)
        if english_words(span)
    ]
    assert left == [], "translate these in uncbudget/messages/zh/examples.txt"


def test_every_translation_is_used():
    used = set()
    for name, text in texts("en").items():
        translator = Translator(name, "zh")
        used |= {translator.entry_for(span.text) for span in spans(name, text)}
    assert [entry.english for entry in entries("zh") if entry not in used] == []
    assert len(set(entries("zh"))) == len(entries("zh"))


def test_a_translation_keeps_the_numbers_of_its_text():
    for entry in entries("zh"):
        english = re.sub(r"[Gg]rade [34]", "", entry.english)  # 三等, 四等
        numbers = [set(re.findall(r"\d+(?:\.\d+)?", x)) for x in (english, entry.translated)]
        assert numbers[0] <= numbers[1], entry
        assert english.count("{}") == entry.translated.count("{}"), entry


def test_the_chinese_is_typed_as_a_metrologist_types_it():
    for name, text in texts("zh").items():
        assert not re.search(f"测量值|°C|{CHINESE} {CHINESE}|>-|\0", text), name
        commented = [line for line in text.splitlines() if "# " in line]
        assert all(cell_len(line) <= 100 for line in commented), name
        heads = [line.partition("# ")[0] for line in commented]
        assert len({cell_len(head) for head in heads if head.strip()}) <= 1, name
    assert "temperature: (20±5) ℃\n" in texts("zh")["axle.yaml"]
    assert "tolerance: 公差带 18 µm\n" in texts("zh")["gear-helix.yaml"]
    assert "tolerance: 圆度 2.5 µm\n" in texts("zh")["pin-roundness.yaml"]


def outcome(result):
    checks = [(each.id, each.status, each.actual, each.limits) for each in result.checks]
    warnings = [warning.id for warning in result.warnings]
    return figures(result), result.statement, result.dof, result.status, checks, warnings


@pytest.mark.parametrize("name", [path.stem for path in EXAMPLES if path.stem in NAMES])
def test_a_chinese_budget_gives_the_results_of_the_english_one(folder, name):
    result = uncbudget.evaluate(folder / f"{name}.yaml")
    assert outcome(result) == outcome(example(name))
    assert "\nlanguage: zh\n" in texts("zh")[f"{name}.yaml"]
    names = (row.name for row in result.rows if not row.second_order)  # those are symbols
    assert all(re.search(CHINESE, x) for x in (result.title, *names))


def without_texts(entry):
    """The numbers, and the words that a program reads, of an entry of the JSON output."""
    if isinstance(entry, list):
        return [without_texts(each) for each in entry]
    if isinstance(entry, dict):
        read = ("status", "decision")
        return {key: x if key in read else without_texts(x) for key, x in entry.items()}
    return None if isinstance(entry, str) else entry


@pytest.mark.parametrize(
    "line",
    ["certificate {}/certificate.yaml", "decide {}/axle-inspection.yaml {}/axle-parts{}.csv"],
)
def test_the_certificate_and_the_parts_give_the_same_results(cli, folder, line):
    def shown(place, ending):
        arguments = [word.format(place, ending) for word in line.split()]
        return without_texts(json.loads(cli(*arguments, "--format", "json").stdout))

    assert shown(folder, "-zh") == shown(BUDGETS, "")


def test_the_shipped_chinese_axle_is_the_translation():
    shipped = (BUDGETS / "axle-zh.yaml").read_bytes()
    assert shipped == example_files("axle", "zh")[0], "write it again with `init --lang zh`"
    assert example_files("axle-zh", "en") == example_files("axle-zh", "zh") == (shipped, {})


def test_both_languages_share_a_folder(cli, tmp_path):
    for language, machine in [("en", "Coordinate measuring machine LH87"), ("zh", "三坐标测量机")]:
        for copy in "ab":
            path = tmp_path / f"{language}-{copy}.yaml"
            assert cli("init", path, "--example", "conrod", "--lang", language).exit_code == 0
        assert machine in cli("eval", path).stdout
    english, chinese = (tmp_path / "instruments" / f"cmm-conrod{x}.yaml" for x in ("", "-zh"))
    assert english.read_bytes() == (BUDGETS / "instruments" / english.name).read_bytes()
    chinese.write_text("mine")
    result = cli("init", tmp_path / "c.yaml", "--example", "conrod", "--lang", "zh")
    assert (result.exit_code, chinese.read_text()) == (2, "mine")
    assert not (tmp_path / "c.yaml").exists()


@pytest.mark.parametrize(("option", "is_chinese"), [([], True), (["--lang", "en"], False)])
def test_the_option_comes_before_the_environment(cli, tmp_path, option, is_chinese):
    cli("init", tmp_path / "a.yaml", "--example", "bogie", *option, UNCBUDGET_LANG="zh")
    assert ("language: zh" in (tmp_path / "a.yaml").read_text("utf-8")) == is_chinese


def test_the_list_has_a_title_for_each_example(cli):
    english, chinese = (
        dict(re.findall(r"(?m)^  (\S+) +(\S.*?) *$", cli("init", "--list", "--lang", x).stdout))
        for x in ("en", "zh")
    )
    assert list(english) == list(chinese) == example_names()
    assert (english["certificate"], chinese["certificate"]) == (
        "Calibration certificate",
        "校准证书",
    )
    assert all(re.search(CHINESE, title) for title in chinese.values())


def test_a_translation_that_yaml_would_misread_is_quoted():
    translator = Translator("instruments/a.yaml", "zh")
    translator.entries = [entries("zh")[0]._replace(english="a", translated="甲, 乙: #1")]
    assert yaml.safe_load(translator.file("{name: a}  # a")) == {"name": "甲, 乙: #1"}
