"""Decision rules, risks and measured parts."""

WORDS = {
    "conformity.title": "Conformity (JCGM 106)",
    "conformity.rule": "Decision rule",
    "conformity.acceptance": "Acceptance zone",
    "conformity.no_zone": "none",
    "conformity.measured": "Measured value",
    "conformity.accepted": "accepted; the probability that it conforms is {probability}",
    "conformity.rejected": "rejected; the probability that it conforms is {probability}",
    "conformity.one_of": "whichever of {names} gives the largest u_c",
    "conformity.follows": "Follows the part",
    "conformity.student_varies": "Student's t, with the ν of k at each value",
    "conformity.student": "Student's t with ν = {dof}, as for k",
    "conformity.error": "Error",
    "conformity.by_trials": "{text}; by Monte Carlo, {figure}",
    "conformity.process": "Process",
    "conformity.spread": "{distribution}, mean {mean}, standard deviation {sd}",
    "conformity.spread_of_readings": (
        "{distribution}, mean {mean}, standard deviation {sd}, from {n} parts"
    ),
    "conformity.spread_less_scatter": (
        "{distribution}, mean {mean}, standard deviation {sd}, from {n} parts less the "
        "measurement's own scatter of {scatter} ({names})"
    ),
    "conformity.picture": "T is the tolerance, A the acceptance zone, and y ± U the result",
    "conformity.result": "T is the tolerance, and y ± U the result",
    "rule.simple": "simple acceptance, with no guard band",
    "rule.guarded_acceptance": "guarded acceptance",
    "rule.guarded_rejection": "guarded rejection",
    "rule.band": "{rule}; guard band {bands}",
    "rule.needless": "{rule}; that needs no guard band",
    "rule.risk": "{rule}, for a consumer's risk of at most {share}",
    "rule.probability.guarded_acceptance": "{rule} of what conforms with at least {share}",
    "rule.probability.guarded_rejection": "{rule} of what fails to conform with over {share}",
    "risk.title": "Risks by guard band",
    "risk.by_trials": "Risks by guard band, from the trials of Monte Carlo",
    "risk.band": "Guard band",
    "risk.consumer": "Consumer's risk",
    "risk.producer": "Producer's risk",
    "risk.consumer.is": "{risk} of all parts are bad and accepted",
    "risk.producer.is": "{risk} of all parts are good and rejected",
    "risk.global": (
        "A positive band moves the limits inward. The risks are shares of all parts: bad ones "
        "accepted, and good ones rejected."
    ),
    "risk.specific": (
        "A positive band moves the limits inward. The spread of the parts is not given, so these "
        "are the worst specific risks: that a part accepted on a limit is bad, and that one "
        "rejected just past it is good."
    ),
    "parts.unit": "Read in",
    "parts.probability": "Conforms",
    "parts.decision": "Decision",
    "parts.accept": "accept",
    "parts.reject": "REJECT",
    "parts.counts": "{accepted} accepted, {rejected} rejected.",
    "parts.straddling": "* The value ± U reaches across a limit of the tolerance: {n} in all.",
    "parts.no_unit": (
        "the values have no unit; give it, as in --unit {unit}, in the heading, or after each value"
    ),
    "number.risk": "'{text}' is not a risk above zero and up to 50 %; write it as in 0.1 %",
    "number.share": "'{text}' is not a probability from 1 % to under 100 %; write it as in 95 %",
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
        "this guard band grows as fast as the value, so nothing would ever be rejected; make it "
        "smaller"
    ),
    "process.hidden": (
        "these parts scatter by s = {s} {unit}, no more than the measurement's own scatter of "
        "{u} {unit}, so their spread cannot be told; give 'mean' and 'sd'"
    ),
    "process.gamma": (
        "a gamma distribution needs a mean above zero, from 0.01 to 1,000,000 times sd; correct "
        "these, or use 'normal'"
    ),
    "warning.held": (
        "it is not clear which input changes with the value ({names}), and u_c depends on that,"
        " so the largest u_c is taken; add 'measured: true' to the input that the instrument "
        "reads, or to all that change in proportion"
    ),
    "warning.held_size": (
        "it is not clear which input changes with the nominal size ({names}), and u_c depends "
        "on that, so the largest u_c is taken; add 'measured: true' to that input, or to all "
        "that change in proportion"
    ),
    "warning.unreachable": (
        "the model cannot give {value}, so u_c is that of the budget's own inputs; check the "
        "value, and add 'measured: true' to the input that the instrument reads"
    ),
    "warning.past_range": (
        "the value {value} needs a reading outside the instrument's range, {range}; check the "
        "value, or use another instrument"
    ),
    "warning.length_of_result": (
        "this MPE is taken at L = {held}, but the instrument seems to read {read}; add "
        "'parameters: {{L: {read}}}' to the component"
    ),
    "warning.share_of_result": (
        "this share is taken of the result, and then multiplied by {c}; if the instrument reads"
        " 1/{c} times the result, that is too small: delete the sensitivity, or write a model; "
        "if it is right, write it as a 'half_width' in %"
    ),
    "warning.negative_zone": (
        "the value {value} is below zero, where a zone starts, so it seems further from the "
        "limit than it is; give its size, or write the tolerance with ± if it has a sign"
    ),
    "warning.one_sided": (
        "the value {value} is so far from its only limit that it seems to be a deviation, and "
        "Cp is then far too large; add 'relative_to' to the readings, or write the tolerance as"
        " a 'zone' if it starts at zero"
    ),
    "warning.probability_dof": (
        "with only {dof} effective degrees of freedom, the normal distribution makes the "
        "probabilities and risks look better than they are; use 'coverage: {{p: 95 %}}' for "
        "Student's t, or take more readings"
    ),
    "warning.mc_risk": (
        "by Monte Carlo, the risk of a wrong decision is {risk}, above the {aim} that the rule "
        "allows; the decision rests on u_c, so ask for a smaller risk or set a 'guard_band'"
    ),
}
