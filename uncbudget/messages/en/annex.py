"""The sentences of an evaluation report, in the order of its sections."""

WORDS = {
    # Numbers and punctuation
    "annex.table": "Table {number}",
    "annex.figure": "Figure {number}",
    "annex.caption": "{name}  {title}",
    "annex.clause": "{number}  {label}: {text}",
    "annex.doubt": "{number}  {place}: {text}.",
    "annex.line": "{file}, line {line}",
    "sentence": "{text}.",
    "between_sentences": " ",
    "list": "; ",
    # The overview
    "report.overview": "Overview",
    "overview.basis": "Basis",
    "overview.method": "Method",
    "overview.environment": "Environment",
    "overview.standards": "Measurement standards",
    "overview.object": "Object",
    "overview.requirement": "Source of the requirement",
    "overview.procedure": "Procedure",
    "overview.use": "Use of this evaluation",
    "overview.followed": "Standards followed",
    "followed.gum": "JCGM 100:2008 (the GUM) and JJF 1059.1-2012",
    "followed.guide": (
        "the T/SSM draft guide to the uncertainty of critical geometric measurement processes "
        "(2023), called “the guide” below"
    ),
    "followed.monte_carlo": "JCGM 101:2008 and JJF 1059.2-2012, for the Monte Carlo method",
    "followed.conformity": "JCGM 106:2012 and GB/T 27430-2022, for conformity",
    # The model
    "report.model": "Measurement model",
    "report.input": "input quantity",
    "report.beside": "Other sources of uncertainty act on the result directly.",
    "legend.where": "where",
    "legend.measurand": "the measurand",
    "legend.titled": "the measurand: {title}",
    "legend.indication": "the value that the instrument gives",
    "legend.error": "the error as it is measured",
    "legend.c": "the sensitivity to source $i$",
    "legend.e": "the error from source $i$, whose expected value is zero",
    "legend.intermediate": "an intermediate quantity, from formula ({number})",
    "legend.input": "{name}, estimated as {value}",
    "legend.constant": "{name}, taken as exactly {value}",
    "legend.parameter": "a constant, {value}",
    "legend.value": "the measured value, which is the mean if there are several readings",
    # The components
    "report.components": "Standard uncertainties",
    "clause.input": "Input {x}, {u}",
    "clause.named_input": "Input {x} ({name}), {u}",
    "clause.component": "{name}, {u}",
    "clause.relative": "{name}, {u}",
    "clause.parts": "{u} has these sources: {names}.",
    "clause.only_part": "This is the only source of {u}, so",
    "clause.repeats": "It has the same components as {other}, which are evaluated in {number}, so",
    "clause.sum": "Their combination, {u}",
    "clause.independent": "These components are taken as uncorrelated, so",
    "clause.correlated": (
        "Some of these components are correlated. With the coefficients that are given below the "
        "summary table,"
    ),
    "clause.largest": "Only the largest of these is counted, so",
    "clause.negligible": "This source is neglected: {reason}.",
    "clause.no_reason": "This source is neglected.",
    "clause.own_dof": "{u} is taken to have $ν = {dof}$ degrees of freedom.",
    "clause.shares_of": "The sizes of relative components are divided by the value, $y = {value}$.",
    "clause.same_sensitivity": "Its sensitivity is $c = {total}$.",
    "clause.sensitivity": "Its sensitivity is {typed}. For the result, this gives $c = {total}$.",
    "clause.type_b": "A type B evaluation with the {distribution} gives",
    "clause.distribution": "{name} distribution",
    "clause.factor": "{k}",
    "clause.dof": "$ν = {dof}$",
    "type_a.lead": "This component is evaluated by type A.",
    "type_a.caption": "The readings for {u}",
    "type_a.readings": "{table} has the {n} readings.",
    "type_a.file": "The readings are {data}.",
    "type_a.excluded": "Reading {position} (*) is excluded: {reason}.",
    "type_a.mean": "The mean of $n = {n}$ readings is {mean}.",
    "type_a.mean_and_origin": "With that added, the mean of $n = {n}$ readings is {mean}.",
    "type_a.one": "The value that was read is {x}.",
    "type_a.value_only": "It is used only for the value, and not for the standard deviation.",
    "type_a.prior": "An earlier study is used too.",
    "type_a.known": "The standard deviation is known: {figures}.",
    "type_a.bessel": (
        "Bessel's formula gives the standard deviation of one reading from the residuals $vᵢ$:"
    ),
    "type_a.range": (
        "The range method gives the standard deviation from the range $R$ and its coefficient $C$:"
    ),
    "type_a.pooled": "The pooled standard deviation is",
    "type_a.update": "A Bayesian update combines the two standard deviations:",
    "type_a.single": "A result is one reading ({facts}), so",
    "type_a.averaged": "A result is the mean of $m = {m}$ readings ({facts}), so",
    "report.many_readings": (
        "The {n} readings are too many to list; they are in the input files named in the record."
    ),
    # The totals
    "report.u_c": "Combined standard uncertainty",
    "report.relative.u_c": "Relative combined standard uncertainty",
    "report.sensitivities": "Sensitivities",
    "report.direct": "The measurement is direct, so the sensitivity to each source is $cᵢ = 1$.",
    "report.weighted": "The summary table gives the sensitivities $cᵢ$.",
    "report.derivatives": (
        "The partial derivatives of the model, at the estimates of its inputs, are"
    ),
    "report.others_weighted": "The summary table gives the sensitivities of the other sources.",
    "report.summary": "Summary of the standard uncertainties",
    "report.relative.summary": "Summary of the relative standard uncertainties",
    "report.summarised": "{table} lists all components.",
    "report.shares": "Each component's share of ${u_c}²$",
    "report.largest_shares": "The largest components' shares of ${u_c}²$",
    "report.calculation": "Calculation",
    "report.relative.calculation": "Calculation",
    "report.correlated": (
        "The correlation coefficients are {coefficients}. All other pairs are taken as "
        "uncorrelated, so"
    ),
    "report.correlated_within": (
        "The correlation coefficients {coefficients} are already counted above. All other pairs "
        "are taken as uncorrelated, so"
    ),
    "report.U": "Expanded uncertainty",
    "report.relative.U": "Relative expanded uncertainty",
    "report.coverage": "With the coverage factor {k},",
    "report.student": "{k}, so",
    "report.doubts": "Points to confirm",
    "report.doubts_lead": "These points in the input may affect the result.",
    "report.statement": "Result",
    "report.result_with_U": "The expanded uncertainty is {U}, and the result is",
    "report.result": "The result is",
    "report.only_U": "A result of this measurement has the expanded uncertainty",
    "report.unconfirmed": (
        "This is the result by the GUM method. The Monte Carlo method does not confirm it: see "
        "section {number} for what to report."
    ),
    "report.curves": (
        "The consumer's risk $R_C$ and the producer's risk $R_P$, against the guard band $w$"
    ),
    # The requirements
    "report.checks": "Derivation of the metrological requirements",
    "derived.customer": "The measurement requirement",
    "derived.no_source": "not recorded.",
    "derived.two_sided": (
        "The tolerance {tolerance} has the upper limit $T_U = {upper}$ and the lower limit $T_L = "
        "{lower}$. Its width is"
    ),
    "derived.from_zero": (
        "The tolerance, {tolerance}, starts at zero and has only an upper limit, so $T = T_U = "
        "{upper}$."
    ),
    "derived.upper": "The tolerance {tolerance} has only an upper limit, $T_U = {limit}$.",
    "derived.lower": "The tolerance {tolerance} has only a lower limit, $T_L = {limit}$.",
    "derived.absolute": "In the unit of the result, the combined standard uncertainty is",
    "derived.cp_two_sided": "For a tolerance with two limits (guide 5.2.3.1), the index is",
    "derived.cp_one_sided": "For a tolerance with one limit (guide 5.2.3.2), the index is",
    "derived.largest": "For $Cp > {least}$, the combined standard uncertainty must be",
    "derived.comparison": "The requirements and the process",
    "derived.compared": "{table} sets each requirement beside what the process has.",
    "derived.item": "Item",
    "derived.demand": "Required",
    "derived.actual": "Actual",
    "derived.no_demand": "not specified",
    "derived.no_actual": "not given",
    "report.verdict": "Verdict",
    "verdict.pass": "met",
    "verdict.excess": "met (better than needed)",
    "verdict.warn": "see conclusion",
    "verdict.fail": "NOT MET",
    "verdict.skipped": "not checked",
    # The conclusion
    "report.conclusion": "Conclusion",
    "signed.fit": (
        "The measurement process meets the metrological requirements, and is fit for this "
        "measurement."
    ),
    "signed.fit_so_far": (
        "The measurement process meets the metrological requirements that were checked, and is fit "
        "for this measurement."
    ),
    "signed.unfit": (
        "The measurement process is not fit for this measurement, because it does not meet these "
        "requirements: {checks}."
    ),
    "signed.unknown": (
        "The uncertainty was not compared with a limit, so this report does not say whether the "
        "process is fit for this measurement."
    ),
    "signed.grade": "Its capability index is $Cp = {cp}$, which is {grade}.",
    "signed.grade_and_use": "Its capability index is $Cp = {cp}$, which is {grade} ({use}).",
    "signed.own_minimum": "Its capability index is $Cp = {cp}$, and $Cp > {least}$ is required.",
    "signed.outside": (
        "The measured value lies outside the tolerance. This conclusion is about the measurement "
        "process, and not about the item that was measured."
    ),
    "signed.beyond_limit": (
        "The cause is that the measured value lies beyond the limit, so no uncertainty could be "
        "small enough."
    ),
    "signed.unchecked": (
        "These requirements of the guide's clause 5.2 were not checked, because data or a limit is "
        "missing: {checks}."
    ),
    "signed.clause": "{name} ({clause})",
    "signed.doubts": "This conclusion holds only if the points in section {number} are confirmed.",
    "caution.other": "This requirement is only partly met: {name}.",
    "clause.percent_of": (
        "Relative uncertainties, and percentages that act on the result directly, refer to {base}."
    ),
    "clause.divided_by": (
        "The sizes of relative components are divided by that value, $y = {value}$."
    ),
    "derived.tur": (
        "The ratio compares the width of the tolerance with that of the coverage interval:"
    ),
    "followed.jjf_1094": "JJF 1094-2002, for the conformity of measuring instruments",
    "legend.line": "the value that the calibration line gives",
    "legend.link": "the value that the linked budget gives",
}
