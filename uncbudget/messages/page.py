"""The words of the page. They are apart from the catalogue, which every command loads."""

from collections.abc import Mapping
from functools import cache
from importlib import import_module


@cache
def page_words(language: str) -> Mapping[str, str]:
    """Return the page's own messages, and the labels of its form."""
    modules = (import_module(f"uncbudget.messages.{language}.{x}") for x in ("page", "labels"))
    return {key: text for module in modules for key, text in module.WORDS.items()}


def label_of(language: str, within: str, key: str, otherwise: str = "key") -> str:
    """Return a key's label in one section, or else its usual label, or else the key itself."""
    words = page_words(language)
    return words.get(f"{within}.{key}") or words.get(f"{otherwise}.{key}", key)
