"""In a signed document, a warning says what was found, and gives no advice on what to type."""

import re
from datetime import date
from string import Formatter

import pytest
from helpers import one

import uncbudget
from uncbudget.features.assessment import Settings, assess
from uncbudget.features.register.view import entry_of
from uncbudget.fileformat import keys
from uncbudget.messages import ADVICE_MARK, LANGUAGES, catalogue, say, written_catalogue
from uncbudget.problems import Fault, Place, Source, in_file_order

WARNINGS = [key for key in catalogue("en") if key.startswith("warning.")]
HINTS = [key for key in catalogue("en") if key.startswith("hint.")]
KEYS = {key for section in keys.FILES + keys.SUBSECTIONS for key in section}
WORDS = "|".join(key for key in KEYS if len(key) > 1 and key != "u_c")  # the rest are symbols
VERBS = (
    "add|change|check|choose|correct|delete|do|end|find|give|leave|make|mark|move|paste|please|put"
    "|remove|replace|run|save|see|set|start|sweep|take|try|type|unhide|use|write"
)
IN_ANY_LANGUAGE = rf"--[a-z]|['“`](?:{WORDS})\b|\b(?:{WORDS}): |\b(?!u_c)[a-z]+_[a-z]+"
ADVICE = {
    # Many keys are English words too. After a semicolon, a further statement starts with a noun.
    "en": rf"(?i:(?:^|[.,:;] (?:so |or |and )?)(?:{VERBS})\b|\byour?\b)|; (?!the |Monte Carlo )",
    "zh": rf"请|应写|[可改]写|改用|写法|(?<![A-Za-z])(?:{WORDS})(?![A-Za-z])",
}


def _filled(key):
    names = (name for _, name, _, _ in Formatter().parse(catalogue("en")[key]) if name)
    return say(key, **dict.fromkeys(names, "1"))


def _advice_in(text, language):
    return re.findall(f"{IN_ANY_LANGUAGE}|{ADVICE[language]}", text)


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_warning_gives_advice_in_a_document(language):
    texts = {key: _filled(key).render(language, advice=False) for key in WARNINGS}
    assert {key: x for key, x in texts.items() if not x or _advice_in(x, language)} == {}


@pytest.mark.parametrize("language", LANGUAGES)
def test_all_marked_advice_would_be_noticed_without_its_mark(language):
    marked = [key for key in WARNINGS if ADVICE_MARK in written_catalogue(language)[key]]
    missed = [key for key in marked if not _advice_in(_filled(key).render(language), language)]
    # The advice of `bare_term` is a hint, and here that is only a placeholder.
    assert len(marked) > 50
    assert set(missed) <= {"warning.bare_term"}


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_hint_is_all_advice(language):
    assert {_filled(key).render(language, advice=False) for key in HINTS} == {""}


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_message_has_one_mark_at_most_and_never_shows_it(language):
    english = written_catalogue("en")
    for key, template in written_catalogue(language).items():
        assert template.count(ADVICE_MARK) == english[key].count(ADVICE_MARK) <= 1, key
        assert ADVICE_MARK not in catalogue(language)[key]


def test_a_users_text_is_not_taken_for_the_mark():
    name = f"a{ADVICE_MARK}b; {{c}}"
    message = say("warning.unused_input", name=name)
    short = message.render("en", advice=False)
    assert short.endswith(f"'{name}', so u_c leaves it out")
    assert message.render("en") == f"{short}; put it into the model, or delete it"


def test_a_message_inside_another_loses_its_advice_too():
    message = say("register.reason", check="x", finding=say("warning.zero"))
    assert message.render("en", advice=False) == "x: u_c is zero, but no measurement is exact"


def test_a_problem_without_advice_keeps_its_place_and_id():
    source = Source("a.yaml", "a\nb")
    faults = [Fault("warning.zero", Place(source, 2, 1))]
    (problem,) = in_file_order(faults, source, "zh", advice=False)
    assert (problem.id, str(problem)) == ("zero", "a.yaml:2:1: u_c 为零，而任何测量都有不确定度")


def test_the_register_gives_advice_unless_it_is_for_a_document():
    budget = uncbudget.loads(one("standard: 0 µm"))
    assessment = assess(budget, Settings(as_of=date(2024, 1, 1)))

    def notes(**options):
        return {x.kind: x.problem.message for x in entry_of(assessment, "zh", **options).notes}

    assert "请" in notes()["warning"]
    short = notes(advice=False)
    assert set(short) == {"warning", "unchecked"}
    assert _advice_in("".join(short.values()), "zh") == []
