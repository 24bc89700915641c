"""The file formats of a document. Each renderer is loaded only when it is needed."""

from collections.abc import Callable
from functools import partial
from pathlib import PurePath

from uncbudget.document.blocks import Document

DOCUMENT_SUFFIXES = (".docx", ".html", ".md")


def document_suffix(name: str) -> str:
    """Return the suffix of a file's name in lower case, with `.html` for `.htm`."""
    suffix = PurePath(name).suffix.lower()
    return ".html" if suffix == ".htm" else suffix


def document_formats(document: Callable[[], Document]) -> dict[str, Callable[[], bytes]]:
    """Return, for each suffix, a function that renders the document."""
    return {suffix: partial(_rendered, document, suffix) for suffix in DOCUMENT_SUFFIXES}


def _rendered(document: Callable[[], Document], suffix: str) -> bytes:
    if suffix == ".docx":
        from uncbudget.document.render.word.writer import word_document

        return word_document(document())
    if suffix == ".html":
        from uncbudget.document.render.html import web_page

        return web_page(document())
    from uncbudget.document.render.markdown import markdown

    content = document()
    return markdown(content.blocks, content.language).encode()
