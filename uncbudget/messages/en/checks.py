"""What each check is called, finds, needs and advises, and the description of its key."""

WORDS = {
    "check.range": "Range",
    "check.mpe": "$MPE/T$",
    "check.cp": "Capability",
    "check.resolution": "Resolution",
    "check.target": "Target",
    "check.temperature": "Temperature",
    "check.humidity": "Humidity",
    "check.calibration": "Calibration",
    "check.skipped": "not checked: {why}",
    "check.range.pass": "{range} covers the tolerance",
    "check.range.fail": "{range} does not cover the tolerance",
    "check.range.zone": "{range} does not cover the tolerance zone, which starts at zero",
    "check.readings.pass": "{range} covers the readings that the tolerance needs, {readings}",
    "check.readings.fail": (
        "{range} does not cover the readings that the tolerance needs, {readings}"
    ),
    "check.carried": "{finding}; the instrument's {own} affects the result by {own} × {c} = {size}",
    "check.proportional": "{finding}, if the result is the reading times its sensitivity",
    "check.mpe.pass": "{ratio}, within {lower} to {upper}",
    "check.mpe.warn": "{ratio}, below {lower}: the instrument is more accurate than needed",
    "check.mpe.fail": "{ratio}, above {upper}: the instrument is not accurate enough",
    "check.cp.pass": "$Cp = {cp} > {least}$, {grade}: {advice}",
    "check.cp.fail": "$Cp = {cp}$, not above {least}, {grade}: {advice}",
    "check.resolution.pass": "{ratio}, at most {limit}",
    "check.resolution.warn": "{ratio}, coarser than {limit}",
    "check.target.pass": "${name} = {U}$, within the target of {limit}",
    "check.target.fail": "${name} = {U}$, above the target of {limit}",
    "check.condition.pass": "{actual} lies within {required}",
    "check.condition.fail": "{actual} does not lie within {required}",
    "check.calibration.pass": "valid until {due}",
    "check.calibration.fail": "was due on {due}",
    "check.decision": "Decision rule",
    "check.decision.pass": "the rule leaves an acceptance zone",
    "check.decision.fail": (
        "the guard bands leave no acceptance zone, so every part would be rejected¦; reduce $u_c$, "
        "or allow a higher risk"
    ),
    "missing.tolerance": "add tolerance",
    "missing.width": "a one-sided tolerance has no width $T$",
    "missing.nominal": "add the nominal size to the tolerance",
    "missing.value": "add value",
    "missing.range": "add instrument.range",
    "missing.mpe": "add instrument.mpe",
    "missing.resolution": "add instrument.resolution",
    "missing.target": "add requirements.target",
    "missing.temperature": "add environment.temperature",
    "missing.humidity": "add environment.humidity",
    "missing.required_temperature": "add requirements.temperature",
    "missing.required_humidity": "add requirements.humidity",
    "missing.same_kind": "give the instrument's data in the same kind of unit as the tolerance",
    "missing.deviation": (
        "the instrument reads a deviation; give its range around zero, as in ±0.1 mm"
    ),
    "missing.zero": "add a model, so that the readings at the tolerance limits can be calculated",
    "missing.sensitivity": "the result does not depend on the instrument's reading",
    "missing.uncertainty": "$u_c$ is zero; add the components that are missing",
    "improvement.fix.range": "Choose an instrument whose range covers the tolerance.",
    "improvement.fix.temperature": "Keep the temperature within the required range.",
    "improvement.fix.humidity": "Keep the humidity within the required range.",
    "improvement.fix.calibration": (
        "Have the overdue instrument calibrated, and enter its new due date."
    ),
    "requirements.ratio": (
        "two ratios of at most 1 are expected, with the smaller one first; write them as in [1/10, "
        "1/3]"
    ),
    "requirements.unjudged": "this requirement cannot be checked: {why}",
    "requirements.target_u": (
        "the target is for the expanded uncertainty, but this is labelled u; give U"
    ),
    "schema.min_cp": "Cp must be above this. Default: 1.",
    "schema.mpe_ratio": "The lower and upper limit of MPE/T. Default: [1/10, 1/3].",
    "schema.target": "The largest acceptable U: a quantity or a formula.",
    "demand.name.mpe": "Maximum permissible error",
    "demand.name.cp": "Uncertainty",
    "demand.name.target": "Target uncertainty",
    "demand.range": "covers {span}",
    "demand.readings": "covers the readings {readings}",
    "demand.mpe": "{span} ({lower} to {upper} of $T$)",
    "demand.resolution": "preferably at most {size} ({limit} of $T$)",
    "demand.one_sided": "none for a tolerance with one limit",
    "demand.cp": "$u_c < {limit}$ ({least})",
    "demand.calibration": "valid on {day}",
    "demand.decision": "an acceptance zone",
    "actual.ratio": "{size} ({ratio} of $T$)",
    "actual.multiple": "{size} ({ratio} times $T$)",
    "actual.cp": "$u_c = {u_c}$ ($Cp = {cp}$)",
    "actual.no_value": "no measured value, so no $Cp$",
    "actual.no_mpe": "not given for the instrument",
    "actual.unrounded": "{U} before rounding, and reported as {reported}",
    "actual.no_acceptance": "the guard bands leave none",
    "caution.mpe": "The instrument is more accurate than needed, which does not count against it.",
    "caution.resolution": (
        "The resolution is coarser than a tenth of the tolerance, and a finer one is advised."
    ),
    "check.tur": "TUR",
    "check.tur.pass": "$T/(2{name}) = {tur}$, at least {least}",
    "check.tur.fail": "$T/(2{name}) = {tur}$, below {least}",
    "demand.name.tur": "Test uncertainty ratio",
    "demand.tur": "$TUR ≥ {least}$, so ${name} ≤ {limit}$",
    "actual.tur": "{U}, $TUR = {tur}$",
    "schema.tur": "The lowest acceptable T/(2U). For JJF 1094's U ≤ MPEV/3, it is 3.",
    "requirements.tur": (
        "'{text}' is not a ratio of 1 or more; write 4 for 4:1, and 3 for a U of at most MPEV/3"
    ),
    "warning.tur_coverage": (
        "a TUR presumes a U for about 95 %, but this U has k = {k}, so the ratio is too high¦; use "
        "k = 2 or p = 95 % under 'coverage'"
    ),
    "check.cp.only": "$Cp = {cp} > {least}$",
}
