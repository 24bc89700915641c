"""Everything the program says, kept apart from the language it is said in."""

import os
from collections.abc import Iterable, Mapping
from functools import cache
from importlib import import_module
from typing import NamedTuple

LANGUAGES = ("en", "zh")
MATH_MARK = "$"  # on both sides of a symbol or a formula that a report typesets: `$u_c$`
ADVICE_MARK = "¦"  # between what was found and the advice, which a document leaves out
_TOPICS = (
    "problems",
    "notation",
    "output",
    "kinds",
    "checks",
    "data",
    "schema",
    "register",
    "monte_carlo",
    "conformity",
    "design",
    "documents",
    "annex",
    "workbook",
    "models",
    "points",
    "studies",
    "cli",
)


class Message(NamedTuple):
    """A key into the catalogues, with the values for its placeholders."""

    key: str
    values: Mapping[str, object]

    def render(self, language: str, advice: bool = True) -> str:
        """Return the text. Without `advice`, it and each message in it end at `ADVICE_MARK`."""
        values = {
            name: value.render(language, advice) if isinstance(value, Message) else value
            for name, value in self.values.items()
        }
        templates = catalogue(language) if advice else _findings(language)
        return templates[self.key].format_map(values)


def say(key: str, /, **values: object) -> Message:
    return Message(key, values)


def phrase(language: str, key: str, /, **values: object) -> str:
    return Message(key, values).render(language)


@cache
def catalogue(language: str) -> Mapping[str, str]:
    """Return the template of each message, as plain text."""
    return {key: text.replace(MATH_MARK, "") for key, text in marked_catalogue(language).items()}


@cache
def marked_catalogue(language: str) -> Mapping[str, str]:
    """Return the template of each message, with its formulas between two `MATH_MARK`s."""
    return {key: text.replace(ADVICE_MARK, "") for key, text in written_catalogue(language).items()}


@cache
def _findings(language: str) -> Mapping[str, str]:
    """Return the templates without their advice. They are cut before a user's text goes in."""
    return {
        key: text.partition(ADVICE_MARK)[0].replace(MATH_MARK, "")
        for key, text in written_catalogue(language).items()
    }


def written_catalogue(language: str) -> Mapping[str, str]:
    """Return the template of each message as it is written, with both kinds of mark."""
    modules = (import_module(f"{__name__}.{language}.{topic}") for topic in _TOPICS)
    return {key: template for module in modules for key, template in module.WORDS.items()}


def language_code(text: str) -> str | None:
    """The supported language that `zh`, `zh-CN` or `en_GB.UTF-8` means, if any."""
    code = text.strip().lower().replace("-", "_").partition("_")[0]
    return code if code in LANGUAGES else None


def common_language(languages: Iterable[str]) -> str:
    distinct = set(languages)
    return distinct.pop() if len(distinct) == 1 else default_language()


def default_language() -> str:
    return language_code(os.environ.get("UNCBUDGET_LANG", "")) or "en"
