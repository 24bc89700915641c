"""Messages for derived requirements, advice, comparisons, sweeps and audits."""

WORDS = {
    # derive
    "derive.title": "Metrological requirements (guide 5.2)",
    "derive.range": "Range to cover",
    "derive.mpe_label": "MPE",
    "derive.mpe": "{span}, which is {lower} to {upper} of $T$",
    "derive.at_instrument": "For the instrument's reading, which has the sensitivity {c}",
    "derive.zone": (
        "The largest allowed u_c depends on how near the value is to the limit; give --value."
    ),
    "derive.instruments": "Instruments",
    "derive.other_quantity": "measures another kind of quantity",
    "derive.needs": "its MPE needs {name}; give it with --set {name}=…",
    "derive.no_kind": "its MPE is in %, and it has no 'range' that shows what it measures",
    "derive.alone": "its MPE alone gives Cp = {cp}",
    "derive.no_range": "its range is not given",
    "derive.no_tolerance": (
        "the requirements are derived from a tolerance, but none is given; add 'tolerance'"
    ),
    "derive.no_value": "a one-sided tolerance has no width; give the expected value with --value",
    "derive.value": "the value '{value}' does not match the tolerance; give it in {unit}",
    "derive.outside": (
        "the value is on or outside the limit, so no uncertainty is small enough; check the value"
    ),
    "derive.no_instruments": (
        "no instrument file was found; an instrument file has 'instrument' as its only top-level "
        "key"
    ),
    "rank.suitable": "suitable",
    "rank.finer_than_needed": "better than needed",
    "rank.unknown": "not judged",
    "rank.unsuitable": "unsuitable",
    # Advice
    "improvement.title": "Advice",
    "improvement.reduce": (
        "{check} needs {symbol} below {largest}. It is {now}, and must fall by {share}."
    ),
    "improvement.spare": (
        "{check} needs {symbol} below {largest}. It is {now}, so the margin is {share}."
    ),
    "improvement.alone": "Any one of these changes is enough",
    "improvement.together": "All of these changes are needed together",
    "improvement.headroom": "It would still pass with any one of these changes",
    "improvement.not_alone": "Not enough alone: {names}.",
    "improvement.cannot": "not enough alone",
    "improvement.hopeless": "No change to the largest components is enough; choose another method.",
    "improvement.outside": (
        "The value is on or outside the limit, so no uncertainty is small enough."
    ),
    "improvement.unchecked": "There is no requirement for u_c yet; add a tolerance or a target.",
    "improvement.correlated": (
        "This budget has correlations, so reducing one component can increase u_c. Each change was "
        "tested only at the value shown."
    ),
    # compare
    "compare.title": "Contributions to u_c, before and after",
    "compare.before": "Before",
    "compare.after": "After",
    "compare.change": "Change",
    "compare.new": "new",
    "compare.gone": "removed",
    "compare.unlike": (
        "uncertainties in {first} and in {second} cannot be compared; give two budgets for the "
        "same kind of quantity, both absolute or both relative"
    ),
    # sweep
    "sweep.line": "Line",
    "sweep.claim": "For {span}, U is never above this line:",
    "sweep.passes": "No check fails for {span}.",
    "sweep.fails": "FAIL for {span}: {checks}.",
    "sweep.holds": "The stated U = {U} is valid over the whole range.",
    "sweep.exceeded": "The stated U = {U} is not valid: U is larger at {name} = {at}.",
    "sweep.unknown": "'{name}' is not a parameter, an input or the value{hint}",
    "sweep.count": "--points is for a range such as 0..1000mm; leave it out for a list",
    "sweep.at": "at {at}, {why}",
    "warning.point_unit": (
        "the point {text} has no unit and is taken in {unit}, but the list has several units¦; "
        "give each point its unit"
    ),
    "warning.flat": "U does not depend on {name}¦; check that a formula uses it",
    "warning.value_stays": (
        "the measured value does not change with {name}, so the terms in % are still calculated "
        "from the budget's value¦; sweep 'value' to change them"
    ),
    # audit
    "audit.figure": "Quantity",
    "audit.stated": "Stated",
    "audit.computed": "Computed",
    "audit.verdict": "Verdict",
    "audit.effect": "Effect on U",
    "audit.agrees": "agrees",
    "audit.carried": "carried",
    "audit.differs": "DIFFERS",
    "audit.note": "({note})",
    "audit.rounded_up": "rounded up to {digits}",
    "audit.rounded_down": "rounded down to {digits}",
    "audit.rounded_to_zero": "rounded down to zero",
    "audit.one_digit": "1 digit",
    "audit.digits": "{n} digits",
    "audit.upper_bound": "only as an upper bound",
    "audit.nothing": (
        "There are no stated values to audit; put the numbers from the report under 'stated'."
    ),
    "audit.grave": "Mistakes that change the reported U or a check",
    "audit.mistake": "{name} is stated as {stated}, but is {computed}",
    "audit.makes": "that makes U {wrong}, not {right}",
    "audit.turns": "it changes the verdict on {checks}",
    "audit.likely": "likely cause: {cause}",
    "audit.cause": "{name}, likely cause: {cause}.",
    "audit.legend": (
        "'carried' means that a total agrees with the stated values that it combines, but differs "
        "because of their mistakes or rounding."
    ),
    "audit.counts": "{differs} differ, {carried} carried, {agrees} agree.",
    "cause.ten": "a factor of {factor}, from a wrong decimal point or unit",
    "cause.root": "a factor of √{n}, from a wrong or missing divisor",
    "cause.two": "a factor of 2, from k, or from confusing a full width with a half-width",
    "cause.averaged": "s was divided by √{n}, as if a result were the mean of all n readings",
    "cause.not_averaged": "s was not divided by √{n}",
    "cause.bessel": "n was used instead of n − 1 in the standard deviation",
    "cause.sensitivity": "the contribution (u times its sensitivity) was stated instead of u",
    "improvement.guard_band": (
        "If U cannot be made smaller, JJF 1094 takes it into the verdict: an instrument conforms "
        "only if its error is at most MPEV - U. For that rule, replace the ratio with 'decision: "
        "{{rule: guarded_acceptance, guard_band: U}}'."
    ),
    "derive.jjf_1094": "for a calibration by JJF 1094: U ≤ MPEV/3",
    "derive.z540": "for a calibration at 4:1 (ANSI/NCSL Z540.3)",
    "derive.own_tur": "required by this budget",
}
