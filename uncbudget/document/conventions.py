"""Changes that apply to every formula of a document. Users' own text is never changed."""

from collections.abc import Callable, Iterable, Sequence

from uncbudget.document import blocks
from uncbudget.document.blocks import Block, Cell
from uncbudget.document.maths import tree
from uncbudget.document.maths.tree import Text
from uncbudget.problems import Source

_Change = Callable[[Text], Text]


def typeset(document: Iterable[Block]) -> list[Block]:
    """Return the blocks with each formula as it was understood, and not as it was typed."""
    return [_in_block(block, understood) for block in document]


def understood(text: Text) -> Text:
    """Return a text with each formula as it was understood."""
    return _in_tree(text, lambda node: node.tree if isinstance(node, tree.AsTyped) else node)


def with_celsius_sign(
    document: Sequence[Block], language: str, sources: Iterable[Source]
) -> Sequence[Block]:
    """Return the blocks with ℃ for °C, if they are in Chinese or a file has that sign."""
    if language != "zh" and not any("℃" in source.text for source in sources):
        return document
    return [_in_block(x, lambda node: _in_tree(node, _one_sign)) for x in document]


def _one_sign(node: Text) -> Text:
    if isinstance(node, tree.WithUnit) and "°C" in node.unit:
        return node._replace(unit=node.unit.replace("°C", "℃"))
    return node


def _in_tree(node: Text, change: _Change) -> Text:
    """Return the tree with `change` applied to each node, after it is applied to those below."""
    if isinstance(node, str):
        return node
    match node:
        case tree.WithUnit():
            node = node._replace(number=_in_tree(node.number, change))
        case tree.Joined(parts):
            node = tree.Joined(tuple(_in_tree(part, change) for part in parts))
        case tree.Root() | tree.Brackets():
            node = node._replace(inner=_in_tree(node.inner, change))
        case tree.Fraction(top, bottom, slash):
            node = tree.Fraction(_in_tree(top, change), _in_tree(bottom, change), slash)
        case tree.Power():
            node = node._replace(base=_in_tree(node.base, change))
        case tree.Function(name, arguments):
            node = tree.Function(name, tuple(_in_tree(each, change) for each in arguments))
        case tree.AsTyped():
            node = node._replace(tree=_in_tree(node.tree, change))
    return change(node)


def _in_block(block: Block, change: _Change) -> Block:
    match block:
        case blocks.Heading():
            return block._replace(text=change(block.text), symbol=change(block.symbol))
        case blocks.Paragraph():
            return block._replace(lines=[x._replace(text=change(x.text)) for x in block.lines])
        case blocks.DisplayedFormula():
            return block._replace(formula=change(block.formula))
        case blocks.Legend(entries):
            return blocks.Legend([(change(name), change(meaning)) for name, meaning in entries])
        case blocks.Table():
            return _in_table(block, change)
        case blocks.Scale() | blocks.Bounded():
            return block._replace(axis=change(block.axis))
        case blocks.Plot():
            return block._replace(axis=change(block.axis), y_axis=change(block.y_axis))
        case blocks.Fitted(_, axis, y_axis, residuals):
            return block._replace(
                axis=change(axis), y_axis=change(y_axis), residual_axis=change(residuals)
            )
    return block


def _in_table(table: blocks.Table, change: _Change) -> blocks.Table:
    def changed(rows: Sequence[Sequence[Cell | float]]) -> list[Sequence[Cell | float]]:
        return [
            [
                x._replace(text=change(x.text))
                if isinstance(x, Cell) and not isinstance(x.text, str)
                else x
                for x in row
            ]
            for row in rows
        ]

    columns = [
        x._replace(title=change(x.title), short_title=change(x.short_title)) for x in table.columns
    ]
    return table._replace(
        columns=columns,
        rows=changed(table.rows),
        totals=changed(table.totals),
        caption=change(table.caption),
    )
