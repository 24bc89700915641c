"""Messages for decision rules, risks and measured parts."""

WORDS = {
    "conformity.title": "Conformity (JCGM 106)",
    "conformity.rule": "Decision rule",
    "conformity.acceptance": "Acceptance zone",
    "conformity.no_zone": "none",
    "conformity.measured": "Measured value",
    "conformity.accepted": "accepted; the probability that it conforms is {probability}",
    "conformity.rejected": "rejected; the probability that it conforms is {probability}",
    "conformity.one_of": "whichever of {names} gives the largest $u_c$",
    "conformity.follows": "Varies with part",
    "conformity.student_varies": "Student's $t$, with the same $ν$ as for $k$ at each value",
    "conformity.student": "Student's $t$ with $ν = {dof}$, as for $k$",
    "conformity.error": "Error",
    "conformity.by_trials": "{text}; by Monte Carlo, {figure}",
    "conformity.process": "Process",
    "conformity.spread": "{distribution}, mean {mean}, standard deviation {sd}",
    "conformity.spread_of_readings": (
        "{distribution}, mean {mean}, standard deviation {sd}, from {n} parts"
    ),
    "conformity.spread_less_scatter": (
        "{distribution}, mean {mean}, standard deviation {sd}, from {n} parts after removing the "
        "measurement's own scatter of {scatter} ({names})"
    ),
    "conformity.picture": "$T$ is the tolerance, $A$ the acceptance zone, and $y ± U$ the result",
    "conformity.result": "$T$ is the tolerance, and $y ± U$ the result",
    "rule.simple": "simple acceptance, with no guard band",
    "rule.guarded_acceptance": "guarded acceptance",
    "rule.guarded_rejection": "guarded rejection",
    "rule.band": "{rule}; guard band {bands}",
    "rule.needless": "{rule}; no guard band is needed for this",
    "rule.risk": "{rule}, for a consumer's risk of at most {share}",
    "rule.probability.guarded_acceptance": (
        "{rule}, if the probability of conformity is at least {share}"
    ),
    "rule.probability.guarded_rejection": (
        "{rule}, if the probability of nonconformity is above {share}"
    ),
    "risk.title": "Risks by guard band",
    "risk.by_trials": "Risks by guard band, from the Monte Carlo trials",
    "risk.band": "Guard band",
    "risk.consumer": "Consumer's risk",
    "risk.producer": "Producer's risk",
    "risk.consumer.is": "{risk} of all parts are bad and accepted",
    "risk.producer.is": "{risk} of all parts are good and rejected",
    "risk.global": (
        "A positive guard band moves the limits inward. The risks are percentages of all parts: "
        "bad parts that are accepted, and good parts that are rejected."
    ),
    "risk.specific": (
        "A positive guard band moves the limits inward. The spread of the parts is not given, so "
        "these are the largest specific risks: the risk that a part accepted exactly on a limit is "
        "bad, and the risk that a part rejected just outside it is good."
    ),
    "parts.unit": "Unit of values",
    "parts.probability": "Conforms",
    "parts.decision": "Decision",
    "parts.accept": "accept",
    "parts.reject": "REJECT",
    "parts.counts": "{accepted} accepted, {rejected} rejected.",
    "parts.straddling": "* The interval value ± U contains a tolerance limit: {n} in total.",
    "parts.not_a_value": "'{text}' is not a measured value; write it as in 130.05 mm",
    "parts.no_unit": (
        "the values have no unit; give it with --unit {unit}, in the column heading, or after each "
        "value"
    ),
    "number.risk": (
        "'{text}' is not a valid risk; write a value above zero and at most 50 %, as in 0.1 %"
    ),
    "number.share": (
        "'{text}' is not a valid probability; write a value of at least 1 % and below 100 %, as in "
        "95 %"
    ),
    "decision.no_band": (
        "a guarded rule needs a guard band; add 'guard_band: 2u', 'max_consumer_risk' or "
        "'min_probability'"
    ),
    "decision.simple": (
        "the rule 'simple' has no guard band; write 'rule: guarded_acceptance' or 'rule: "
        "guarded_rejection', or delete '{key}'"
    ),
    "decision.no_process": (
        "the consumer's risk depends on how the parts are spread; add 'process', or use "
        "'min_probability'"
    ),
    "decision.no_tolerance": "a decision needs limits; add 'tolerance' to the budget",
    "decision.endless": (
        "this guard band grows as fast as the value, so no part would ever be rejected; make the "
        "guard band smaller"
    ),
    "process.hidden": (
        "these parts have s = {s} {unit}, which is not more than the measurement's own scatter of "
        "{u} {unit}, so the spread of the parts cannot be calculated; give 'mean' and 'sd'"
    ),
    "process.gamma": (
        "a gamma distribution needs a mean above zero, from 0.01 to 1,000,000 times sd; correct "
        "these, or use 'normal'"
    ),
    "warning.held": (
        "it is not clear which input changes with the value ({names}), so the one that gives the "
        "largest u_c is used¦; add 'measured: true' to the input that the instrument reads, or to "
        "all inputs that change in proportion"
    ),
    "warning.held_size": (
        "it is not clear which input changes with the nominal size ({names}), so the one that "
        "gives the largest u_c is used¦; add 'measured: true' to the input that changes, or to all "
        "inputs that change in proportion"
    ),
    "warning.unreachable": (
        "the model cannot give {value}, so u_c is calculated with the input values in the budget¦; "
        "check the value, and add 'measured: true' to the input that the instrument reads"
    ),
    "warning.past_range": (
        "the value {value} needs a reading outside the instrument's range, {range}¦; check the "
        "value, or use another instrument"
    ),
    "warning.length_of_result": (
        "this MPE is calculated at L = {held}, but the instrument seems to read {read}¦; add "
        "'parameters: {{L: {read}}}' to the component"
    ),
    "warning.share_of_result": (
        "this percentage is taken of the result and then multiplied by {c}, which is too small if "
        "the instrument reads 1/{c} times the result¦. In that case, delete the sensitivity or "
        "write a model; otherwise, write the percentage as a 'half_width' in %"
    ),
    "warning.negative_zone": (
        "the value {value} is negative, but a tolerance zone starts at zero, so the value seems "
        "further from the limit than it is¦; give the value without its sign, or write the "
        "tolerance with ± if the sign matters"
    ),
    "warning.one_sided": (
        "the value {value} is very far from its only limit, so it may be a deviation, which would "
        "make Cp far too large¦; add 'relative_to' to the readings, or write the tolerance as a "
        "'zone' if it starts at zero"
    ),
    "warning.probability_dof": (
        "with only {dof} effective degrees of freedom, the normal distribution makes the "
        "probabilities and risks look better than they are¦; use 'coverage: {{p: 95 %}}' for "
        "Student's t, or take more readings"
    ),
    "warning.mc_risk": (
        "by Monte Carlo, the risk of a wrong decision is {risk}, above the {aim} that the rule "
        "allows; the decision is based on u_c¦, so set a smaller risk in the rule or set a "
        "'guard_band'"
    ),
    "conformity.in_tolerance": "{share} in tolerance: {spread}",
    "risk.conditional": "Conditional risk",
    "risk.conditional.is": "{risk} of the accepted parts are bad",
    "number.in_tolerance": (
        "'{text}' is not a share from 1 % to just under 100 %; write it like 95 %"
    ),
    "process.no_middle": (
        "this tolerance has only one limit, so the items cannot be centred in it; add 'mean'"
    ),
    "process.no_spread": (
        "no spread about this mean gives that share in tolerance; the mean must lie inside the "
        "limits, and with one limit the share must be above 50 %"
    ),
}
