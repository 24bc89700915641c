"""The checks of gauge studies (AIAG MSA) and of the ratios of ISO 22514-7:2012."""

from uncbudget.budget.studies import GaugeRR, Linearity, Type1
from uncbudget.checks.listing import CheckId
from uncbudget.checks.missing import MissingInformation
from uncbudget.checks.record import (
    CheckText,
    EvaluatedCheck,
    Requirement,
    Status,
    pass_if,
    width_of,
)
from uncbudget.checks.rules import studies as limits
from uncbudget.checks.studies import ratios
from uncbudget.checks.studies.judge import (
    Judge,
    StudyJudge,
    at_most,
    index_text,
    p_text,
    share_text,
)
from uncbudget.document import numbers
from uncbudget.document.maths.symbols import named, symbol
from uncbudget.document.maths.templates import formula
from uncbudget.document.maths.tree import Text
from uncbudget.document.numbers import in_row_unit, trimmed, typed_percent
from uncbudget.engine.boundary import above
from uncbudget.engine.evaluation import Evaluation
from uncbudget.messages import Message, say


def _at_least(text: Text, check: EvaluatedCheck, least: float) -> Message:
    key = "check.study.at_least" if check.status == "pass" else "check.study.below"
    return say(key, text=text, limit=trimmed(least, 12))


class _Index(StudyJudge[Type1]):
    kind, worse = Type1, -1

    def __init__(self, name: CheckId, least: Requirement[float]) -> None:
        self.id, self.least, self.has_bias = name, least, name == "cgk"

    def value(self, study: Type1, width: float | None) -> float | None:
        return (ratios.cgk if self.has_bias else ratios.cg)(study, width)

    def fails_anyway(self, study: Type1, width: float, evaluation: Evaluation) -> bool:
        return self.has_bias and not above(0.1 * width, abs(study.bias))

    def status(self, value: float, study: Type1, evaluation: Evaluation) -> Status:
        return pass_if(not above(self.least.of(evaluation.budget), value))

    def text(self, value: float, evaluation: Evaluation) -> Text:
        return named(self.id.capitalize(), index_text(value, [self.least.of(evaluation.budget)]))

    def demand(self, evaluation: Evaluation) -> Message:
        least = trimmed(self.least.of(evaluation.budget), 12)
        return say("demand.at_least", name=symbol(self.id.capitalize()), limit=least)

    def describe(self, check: EvaluatedCheck, evaluation: Evaluation) -> CheckText:
        least = self.least.of(evaluation.budget)
        said = _at_least(self.text(check.value or 0.0, evaluation), check, least)
        return CheckText(self.about(said, check, evaluation), check.value, (least, None))

    def remedy(self, check: EvaluatedCheck, evaluation: Evaluation) -> Message:
        (row, study), least = self.worst(check, evaluation), self.least.of(evaluation.budget)
        room, s = (
            0.1 * (ratios.width_at(row, evaluation) or 0.0),
            in_row_unit(study.s, row.row_unit),
        )
        if self.has_bias and (bias := room - 3 * least * study.s) > 0:
            now = in_row_unit(abs(study.bias), row.row_unit)
            said = say("remedy.bias", most=at_most(bias, row), now=now)
        else:
            key = "remedy.cgk" if self.has_bias else "remedy.cg"
            said = say(key, most=at_most(room / (3 * least), row), now=s)
        return self.about(said, check, evaluation)


class _Grr(StudyJudge[GaugeRR]):
    id, kind, worse = "grr", GaugeRR, 1

    def value(self, study: GaugeRR, width: float | None) -> float | None:
        return ratios.of_tolerance(study, width) if width else ratios.of_study(study)

    def fails_anyway(self, study: GaugeRR, width: float, evaluation: Evaluation) -> bool:
        return self.status(6 * study.grr / width, study, evaluation) == "fail"

    def status(self, value: float, study: GaugeRR, evaluation: Evaluation) -> Status:
        low, high = limits.GRR_LIMITS.of(evaluation.budget)
        if above(value, high):
            return "fail"
        return "pass" if above(low, value) or low == high else "warn"

    def text(self, value: float, evaluation: Evaluation) -> Text:
        return share_text(value, limits.GRR_LIMITS.of(evaluation.budget))

    def demand(self, evaluation: Evaluation) -> Message:
        low, high = limits.GRR_LIMITS.of(evaluation.budget)
        if low == high:
            return say("demand.at_most", name=symbol("GRR"), limit=typed_percent(high))
        return say("demand.grr", low=typed_percent(low), high=typed_percent(high))

    def actual(self, check: EvaluatedCheck, evaluation: Evaluation) -> Message:
        has_width = ratios.width_at(self.worst(check, evaluation)[0], evaluation)
        key = "check.grr.of_tolerance" if has_width else "check.grr.of_study"
        return self.about(
            say(key, share=self.text(check.value or 0.0, evaluation)), check, evaluation
        )

    def describe(self, check: EvaluatedCheck, evaluation: Evaluation) -> CheckText:
        low, high = both = limits.GRR_LIMITS.of(evaluation.budget)
        text = self.actual(check, evaluation)
        if check.status == "warn":
            said = say(
                "check.grr.warn", text=text, low=typed_percent(low), high=typed_percent(high)
            )
        elif check.status == "fail":
            said = say("check.study.above", text=text, limit=typed_percent(high))
        else:
            key = "check.study.at_most" if low == high else "check.study.below"
            said = say(key, text=text, limit=typed_percent(low))
        return CheckText(said, check.value, (None, both[1]))

    def remedy(self, check: EvaluatedCheck, evaluation: Evaluation) -> Message:
        row, study = self.worst(check, evaluation)
        limit = limits.GRR_LIMITS.of(evaluation.budget)[check.status == "fail"]
        width = ratios.width_at(row, evaluation)
        if not width and not study.pv:
            return self.about(say("remedy.same_parts"), check, evaluation)
        most = limit * width / 6 if width else study.pv * limit / (1 - limit**2) ** 0.5
        largest = max(study.terms, key=lambda term: term.size)
        said = say(
            "remedy.grr",
            limit=typed_percent(limit),
            most=at_most(most, row),
            now=in_row_unit(study.grr, row.row_unit),
            name=symbol(largest.aiag_name),
            share=numbers.percent((largest.size / study.grr) ** 2),
            how=say(f"remedy.term.{largest.name}"),
        )
        return self.about(said, check, evaluation)


class _Categories(StudyJudge[GaugeRR]):
    id, kind, worse = "ndc", GaugeRR, -1

    def value(self, study: GaugeRR, width: float | None) -> float | None:
        return ratios.ndc(study)

    def status(self, value: float, study: GaugeRR, evaluation: Evaluation) -> Status:
        return "warn" if value < limits.LEAST_NDC.of(evaluation.budget) else "pass"

    def text(self, value: float, evaluation: Evaluation) -> Text:
        return named("ndc", trimmed(value, 12))

    def demand(self, evaluation: Evaluation) -> Message:
        least = trimmed(limits.LEAST_NDC.of(evaluation.budget), 12)
        return say("demand.at_least", name=symbol("ndc"), limit=least)

    def describe(self, check: EvaluatedCheck, evaluation: Evaluation) -> CheckText:
        least = limits.LEAST_NDC.of(evaluation.budget)
        said = _at_least(self.text(check.value or 0.0, evaluation), check, least)
        return CheckText(self.about(said, check, evaluation), check.value, (least, None))

    def remedy(self, check: EvaluatedCheck, evaluation: Evaluation) -> Message:
        (row, study), least = self.worst(check, evaluation), limits.LEAST_NDC.of(evaluation.budget)
        most = ratios.CATEGORY_FACTOR * study.pv / -(-least // 1)
        if not most:
            return self.about(say("remedy.same_parts"), check, evaluation)
        now = in_row_unit(study.grr, row.row_unit)
        said = say("remedy.ndc", limit=trimmed(least, 12), most=at_most(most, row), now=now)
        return self.about(said, check, evaluation)


class _Linearity(StudyJudge[Linearity]):
    """Where the line corrects the results, only a departure from that line is tested."""

    id, kind, worse = "linearity", Linearity, -1

    def value(self, study: Linearity, width: float | None) -> float | None:
        return study.lack_of_fit.p if study.corrected else ratios.smallest_p(study)

    def status(self, value: float, study: Linearity, evaluation: Evaluation) -> Status:
        return "warn" if value < study.alpha else "pass"

    def text(self, value: float, evaluation: Evaluation) -> Text:
        return named("p", p_text(value, self.studies(evaluation)[0][1].alpha))

    def demand(self, evaluation: Evaluation) -> Message:
        return say("demand.linearity")

    def actual(self, check: EvaluatedCheck, evaluation: Evaluation) -> Message:
        study, p = self.worst(check, evaluation)[1], check.value or 0.0
        if study.corrected:
            finding = "curved" if check.status == "warn" else "straight"
        elif check.status == "warn":
            finding = "sloped" if study.of_slope.is_below(study.alpha) else "biased"
        else:
            finding = "unbiased"
        test = formula(
            "p = {p} < {alpha}" if check.status == "warn" else "p = {p} ≥ {alpha}",
            p=p_text(study.of_slope.p or 0.0 if finding == "sloped" else p, study.alpha),
            alpha=trimmed(study.alpha, 12),
        )
        return self.about(say(f"check.linearity.{finding}", test=test), check, evaluation)

    def describe(self, check: EvaluatedCheck, evaluation: Evaluation) -> CheckText:
        level = self.worst(check, evaluation)[1].alpha
        return CheckText(self.actual(check, evaluation), check.value, (level, None))

    def remedy(self, check: EvaluatedCheck, evaluation: Evaluation) -> Message:
        row, study = self.worst(check, evaluation)
        said = say("remedy.linearity", u=in_row_unit(study.u_lin, row.row_unit))
        return self.about(say("remedy.curved") if study.corrected else said, check, evaluation)


class _Ratio(Judge):
    """Q_MS or Q_MP."""

    def __init__(self, name: CheckId, most: Requirement[float]) -> None:
        self.id, self.most, self.index = name, most, name[2:].upper()

    def figures(self, evaluation: Evaluation) -> ratios.Capability:
        return ratios.capabilities(evaluation)[self.id == "q_mp"]

    def check(self, evaluation: Evaluation) -> EvaluatedCheck | None:
        if evaluation.system is None:
            return None
        width_of(evaluation)
        own = self.figures(evaluation)
        if own.q is None:
            raise MissingInformation("missing.stage" if own.width else "missing.value")
        place = evaluation.budget.places.get("requirements")
        return EvaluatedCheck(
            self.id, pass_if(not above(own.q, own.limit)), own.q, own.limit, place=place
        )

    def text(self, value: float, evaluation: Evaluation) -> Text:
        return named(f"Q_{self.index}", share_text(value, [self.most.of(evaluation.budget)]))

    def demand(self, evaluation: Evaluation) -> Message:
        limit = typed_percent(self.most.of(evaluation.budget))
        return say("demand.at_most", name=symbol(f"Q_{self.index}"), limit=limit)

    def describe(self, check: EvaluatedCheck, evaluation: Evaluation) -> CheckText:
        key = "check.study.at_most" if check.status == "pass" else "check.study.above"
        text, limit = self.text(check.value or 0.0, evaluation), typed_percent(check.limit or 0.0)
        return CheckText(say(key, text=text, limit=limit), check.value, (None, check.limit))

    def remedy(self, check: EvaluatedCheck, evaluation: Evaluation) -> Message:
        own, total = self.figures(evaluation), evaluation.total
        most, now = own.u * own.limit / (own.q or 1), in_row_unit(own.u, total.row_unit)
        return say("remedy.ratio", index=self.index, most=at_most(most, total), now=now)


_ALL = (
    *(_Index("cg", limits.LEAST_CG), _Index("cgk", limits.LEAST_CGK)),
    *(_Grr(), _Categories(), _Linearity()),
    *(_Ratio("q_ms", limits.MOST_Q_MS), _Ratio("q_mp", limits.MOST_Q_MP)),
)
JUDGES: dict[CheckId, Judge] = {judge.id: judge for judge in _ALL}
