"""What `eval` prints for a budget with several outputs."""

from collections.abc import Iterator
from itertools import zip_longest

from uncbudget.document.blocks import Block, Heading, facts
from uncbudget.document.maths.symbols import symbol
from uncbudget.document.maths.templates import sentence
from uncbudget.document.maths.tree import Text, join
from uncbudget.document.maths.typed import model_equations
from uncbudget.features.assessment import Assessment
from uncbudget.features.evaluate import view
from uncbudget.features.evaluate.outputs import correlation_tables, with_all_equations
from uncbudget.features.evaluate.points.view import points_blocks
from uncbudget.features.evaluate.repeats import have_same_inputs
from uncbudget.features.evaluate.shown_units import with_suitable_units
from uncbudget.messages import phrase


def outputs_blocks(whole: Assessment, language: str, options: view.Options) -> Iterator[Block]:
    """Yield the facts that the outputs share, a section for each, and their correlations."""
    outputs = list(map(with_suitable_units, whole.outputs))
    first, *others = (view.fact_texts(each.evaluation, language) for each in outputs)
    shared = {key: x for key, x in first.items() if all(str(x) == str(y[key]) for y in others)}
    shared["model"] = join("\n", model_equations(with_all_equations(whole)))
    shared = {key: shared[key] for key in first if key in shared}
    if whole.points:  # each output's facts then name their points
        shared = {"model": shared["model"]}
    file = whole.evaluation.budget.source.name if options.show_file else ""
    yield facts({phrase(language, f"fact.{k}"): x for k, x in {"file": file, **shared}.items()})
    for each, advice in zip_longest(outputs, options.advice.outputs if options.advice else ()):
        name = symbol(each.evaluation.budget.measurand)
        yield Heading(sentence(language, "outputs.one", name=name))
        is_repeat = each is not outputs[0] and have_same_inputs(each.evaluation, whole.evaluation)
        own = options._replace(
            show_file=False, advice=advice, facts_shown=tuple(shared), is_repeat=is_repeat
        )
        yield from (points_blocks if each.points else view.result_blocks)(each, language, own)
    yield from correlation_tables(whole, language)


def conclusion(assessment: Assessment, language: str) -> Text:
    """Return the status as a sentence that names the outputs which have it."""
    worst = [each for each in assessment.outputs if each.status == assessment.status]
    names = [symbol(each.evaluation.budget.measurand) for each in worst]
    if assessment.status == "unchecked" and len(worst) < len(assessment.outputs):
        return sentence(language, "outputs.unchecked", names=join(phrase(language, "comma"), names))
    failures = (
        sentence(language, "outputs.heading", title=view.failures(each, language), name=name)
        for each, name in zip(worst, names, strict=True)
    )
    checks = join(phrase(language, "semicolon"), failures)
    return sentence(language, f"conclusion.{assessment.status}", checks=checks)
