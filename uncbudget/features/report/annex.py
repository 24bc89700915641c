"""The numbers of an annex: of its clauses, formulas, tables and figures."""

import math
import re
from collections.abc import Iterable, Iterator
from itertools import pairwise

from uncbudget.document.blocks import (
    Block,
    Chart,
    DisplayedFormula,
    Heading,
    Paragraph,
    Table,
    paragraph,
)
from uncbudget.document.maths.templates import sentence
from uncbudget.document.maths.tree import Joined, Text, join
from uncbudget.document.numbers import degrees_of_freedom
from uncbudget.document.point_labels import point_label
from uncbudget.features.assessment import Assessment
from uncbudget.messages import phrase, say

_DEEPEST_HEADING = 5
# Where a value meets the words around it, Chinese and Latin letters have a space between them.
_NEEDLESS_GAP = re.compile("[一-鿿] [一-鿿]")
_NEEDS_GAP = re.compile("[一-鿿][A-Za-z0-9α-ω]|[A-Za-z0-9α-ω][一-鿿]")


class Annex:
    """Gives out the numbers in order, so its blocks must be made in the order of the page."""

    def __init__(
        self, language: str, chapter: int | None = None, *, numbers_figures: bool = True
    ) -> None:
        self.language, self._numbers_figures = language, numbers_figures
        self._chapter = [] if chapter is None else [chapter]
        self._clause: list[int] = []
        self.output: Text = ""  # the sections that are being written are about this one only
        self._counts = dict.fromkeys(("formula", "table", "figure"), 0)

    def words(self, key: str, /, **values: object) -> Text:
        """Return a message in the annex's language."""
        text = sentence(self.language, key, **values)
        if not isinstance(text, Joined):
            return text
        parts = [text.parts[0]]
        for before, after in pairwise(text.parts):
            if isinstance(parts[-1], str) and _NEEDLESS_GAP.match(parts[-1][-2:] + str(after)[:1]):
                parts[-1] = parts[-1][:-1]
            parts += (
                [" ", after] if _NEEDS_GAP.match(str(before)[-1:] + str(after)[:1]) else [after]
            )
        return Joined(tuple(parts))

    def text(self, key: str, /, **values: object) -> Paragraph:
        """Return a message as a paragraph."""
        return paragraph(self.words(key, **values))

    def sentences(self, *texts: Text) -> Paragraph:
        """Return whole sentences as one paragraph."""
        return paragraph(self.joined_sentences(*texts))

    def joined_sentences(self, *texts: Text) -> Text:
        """Return whole sentences one after another."""
        return join(phrase(self.language, "between_sentences"), texts)

    def for_one_point(self, assessment: Assessment) -> list[Block]:
        """Return the sentence that names the point of a section, if the budget has several."""
        at = point_label(assessment.evaluation.budget)
        return [self.text("points.worked_here", at=at)] if assessment.points else []

    def distribution(self, name: str) -> Text:
        """Return the words that name a distribution."""
        return self.words("clause.distribution", name=say(f"distribution.{name}"))

    def freedom(self, dof: float) -> Text:
        """Return the degrees of freedom in words, or "" if they are infinite."""
        return self.words("clause.dof", dof=degrees_of_freedom(dof)) if math.isfinite(dof) else ""

    @property
    def section(self) -> str:
        """Return the number of the section that is being written."""
        return ".".join(map(str, (*self._chapter, self._clause[0])))

    def clause(self, depth: int) -> str:
        """Return the number of the next clause. A section has the depth 1."""
        self._clause = [*self._clause, 0][:depth]
        self._clause[-1] += 1
        return ".".join(map(str, (*self._chapter, *self._clause)))

    def heading(self, depth: int, text: Text) -> Heading:
        """Return the heading of the next clause."""
        if self.output and depth == 1:
            text = self.words("outputs.heading", title=text, name=self.output)
        return Heading(text, min(depth + len(self._chapter), _DEEPEST_HEADING), self.clause(depth))

    def formula(self, formula: Text) -> DisplayedFormula:
        """Return a formula with the next number."""
        return DisplayedFormula(formula, self._next("formula"))

    def table(self, table: Table, title: Text) -> tuple[Table, Text]:
        """Return the table with its caption, and the words that refer to it."""
        name = self.words("annex.table", number=self._next("table"))
        return table._replace(caption=self.words("annex.caption", name=name, title=title)), name

    def figure(self, chart: Chart) -> Chart:
        """Return the chart with a number in its caption."""
        if not self._numbers_figures:
            return chart
        name = self.words("annex.figure", number=self._next("figure"))
        return chart._replace(caption=self.words("annex.caption", name=name, title=chart.caption))

    def adopted(self, blocks: Iterable[Block], depth: int) -> Iterator[Block]:
        """Yield the blocks of another feature, numbered. A table takes its heading as a caption."""
        title: Text = ""
        for block in blocks:
            if isinstance(block, Heading):
                yield self.heading(depth, title := block.text)
            elif isinstance(block, Table) and any(column.title for column in block.columns):
                yield self.table(block, title)[0]
            else:
                yield self.figure(block) if isinstance(block, Chart) else block

    def _next(self, kind: str) -> str:
        self._counts[kind] += 1
        return ".".join(map(str, (*self._chapter, self._counts[kind])))
