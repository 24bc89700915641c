"""Deriving requirements, advice, comparisons, sweeps and audits."""

WORDS = {
    # derive
    "derive.title": "Metrological requirements (guide 5.2)",
    "derive.range": "Range to cover",
    "derive.mpe_label": "MPE",
    "derive.mpe": "{span}, which is {lower} to {upper} of T",
    "derive.at_instrument": "At the instrument, whose reading has the sensitivity {c}",
    "derive.zone": "The largest u_c depends on how near the value is to the limit; give --value.",
    "derive.instruments": "Instruments",
    "derive.other_quantity": "for another kind of quantity",
    "derive.needs": "its MPE needs {name}; give it with --set {name}=…",
    "derive.no_kind": "its MPE is in %, and it has no 'range' to tell what it measures",
    "derive.alone": "its MPE alone gives Cp = {cp}",
    "derive.no_range": "its range is not given",
    "derive.no_tolerance": "there is no tolerance to derive from; add 'tolerance'",
    "derive.no_value": "a one-sided tolerance has no width; give the expected value with --value",
    "derive.value": "the value '{value}' does not fit the tolerance; give it in {unit}",
    "derive.outside": (
        "the value is on or past the limit, so no uncertainty is small enough; check it"
    ),
    "derive.no_instruments": (
        "no instrument file was found; each has the one top-level key 'instrument'"
    ),
    "rank.suitable": "suitable",
    "rank.finer_than_needed": "finer than needed",
    "rank.unknown": "not judged",
    "rank.unsuitable": "unsuitable",
    # Advice
    "counsel.title": "Advice",
    "counsel.reduce": (
        "{check} needs {symbol} below {largest}. It is {now}, and must fall by {share}."
    ),
    "counsel.spare": (
        "{check} needs {symbol} below {largest}. It is {now}, so the headroom is {share}."
    ),
    "counsel.alone": "Any one of these would do",
    "counsel.together": "The fewest that would do together",
    "counsel.headroom": "It would still pass with any one of these",
    "counsel.not_alone": "Not enough alone: {names}.",
    "counsel.cannot": "not enough alone",
    "counsel.hopeless": "No change to the leading components is enough; choose another method.",
    "counsel.outside": "The value is on or past the limit, so no uncertainty is small enough.",
    "counsel.unchecked": "Nothing limits u_c yet; add a tolerance or a target.",
    "counsel.mend.range": "Choose an instrument whose range covers the tolerance.",
    "counsel.mend.temperature": "Hold the temperature within the required range.",
    "counsel.mend.humidity": "Hold the humidity within the required range.",
    "counsel.mend.calibration": "Have the instrument calibrated, and enter its new due date.",
    "counsel.correlated": (
        "With correlations, less of one component can mean more in all: each figure was tried "
        "exactly as printed."
    ),
    "lever.mpe": "an MPE of at most {value} (now {now})",
    "lever.half_width": "a half-width of at most {value} (now {now})",
    "lever.expanded": "a U of at most {value} (now {now})",
    "lever.standard": "a u of at most {value} (now {now})",
    "lever.resolution": "a resolution of at most {value} (now {now})",
    "lever.s": "an s of at most {value} (now {now})",
    "lever.averaged": "average {value} readings (now {now})",
    "lever.single": "take {value} reading (now {now})",
    "lever.offset": "an offset from 20 °C of at most {value} (now {now})",
    "lever.temperature_difference": "a temperature difference of at most {value} (now {now})",
    "lever.environment.temperature": "hold the room to {value} (now {now})",
    # compare
    "compare.title": "Contributions to u_c, before and after",
    "compare.before": "Before",
    "compare.after": "After",
    "compare.change": "Change",
    "compare.new": "new",
    "compare.gone": "gone",
    "compare.unlike": (
        "uncertainties in {first} and in {second} cannot be compared; name two budgets of one "
        "kind of quantity, both absolute or both relative"
    ),
    # sweep
    "sweep.line": "Line",
    "sweep.claim": "For {span}, U is nowhere above this line:",
    "sweep.passes": "No check fails for {span}.",
    "sweep.fails": "FAIL for {span}: {checks}.",
    "sweep.holds": "The stated U = {U} holds throughout.",
    "sweep.exceeded": "The stated U = {U} does not hold: U is above it at {name} = {at}.",
    "sweep.unknown": "'{name}' is not a parameter, an input or the value{hint}",
    "sweep.count": "--points is for a range such as 0..1000mm; leave it out for a list",
    "sweep.at": "at {at}, {why}",
    "warning.flat": "U does not depend on {name}; check that a formula uses it",
    "warning.value_stays": (
        "the value is not this {name}, so the terms in % stay at the budget's value; sweep "
        "'value' to move them"
    ),
    # audit
    "audit.figure": "Figure",
    "audit.stated": "Stated",
    "audit.computed": "Computed",
    "audit.verdict": "Verdict",
    "audit.effect": "Effect on U",
    "audit.agrees": "agrees",
    "audit.carried": "carried",
    "audit.differs": "DIFFERS",
    "audit.nothing": (
        "Nothing is stated, so there is nothing to audit; put a report's figures under 'stated'."
    ),
    "audit.grave": "Slips that change the reported U or a check",
    "audit.slip": "{name} is stated as {stated}, but is {computed}",
    "audit.makes": "that makes U {wrong}, not {right}",
    "audit.turns": "it turns the verdict on {checks}",
    "audit.likely": "likely cause: {cause}",
    "audit.cause": "{name}, likely cause: {cause}.",
    "audit.legend": (
        "A carried total is right for the stated figures under it, but not for their inputs."
    ),
    "audit.counts": "{differs} differ, {carried} carried, {agrees} agree.",
    "cause.ten": "a factor of {factor}, from a decimal point or a unit",
    "cause.root": "a factor of √{n}, from a wrong or missing divisor",
    "cause.two": "a factor of 2, from k, or from a full width taken for a half-width",
    "cause.averaged": "s was divided by √{n}, as if a result were the mean of all n readings",
    "cause.not_averaged": "s was not divided by √{n}",
    "cause.bessel": "n in place of n − 1 in the standard deviation",
    "cause.sensitivity": "the contribution was stated, with its sensitivity, in place of u",
}
