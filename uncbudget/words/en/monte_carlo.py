"""Monte Carlo."""

WORDS = {
    "mc.title": "Monte Carlo (JCGM 101)",
    "mc.name": "Monte Carlo (MCM)",
    "mc.fixed": "{trials} trials, seed {seed}",
    "mc.adaptive": "{trials} trials, by which the results were stable; seed {seed}",
    "mc.value": "Value",
    "mc.u": "Standard uncertainty",
    "mc.interval": "{p} interval",
    "mc.half_width": "U for {p}",
    "mc.shortest": "Shortest interval",
    "mc.expanded": "U, rounded",
    "mc.within_u_c": "Coverage of ±u_c",
    "mc.within_U": "Coverage of ±{k}u_c",
    "mc.histogram": "The trials about the value, and the two coverage intervals",
    "mc.verdict.valid": (
        "The GUM interval is validated: its ends are within {d} of Monte Carlo's, and δ = "
        "{delta} is allowed."
    ),
    "mc.verdict.wide": (
        "The GUM interval is not validated: it is wider than it need be, by up to {d} at an end, "
        "where δ = {delta} is allowed."
    ),
    "mc.verdict.narrow": (
        "The GUM interval is not validated: it is too narrow, by up to {d} at an end, where δ ="
        " {delta} is allowed."
    ),
    "mc.verdict.shifted": (
        "The GUM interval is not validated: it lies to one side, by up to {d} at an end, where "
        "δ = {delta} is allowed."
    ),
    "mc.verdict.undefined": (
        "The GUM interval is not validated: the model has no value in some of the trials."
    ),
    "mc.report.gum": "Report the GUM's result: {result}. It covers {covered} of the trials.",
    "mc.report.gum_with_p": (
        "Report the GUM's interval: U = {U}, p = {p}. The budget's own {own} covers only "
        "{covered} of the trials."
    ),
    "mc.report.monte_carlo": (
        "Report Monte Carlo's result: {result}, p = {p}. The GUM's {own} covers {covered} of "
        "the trials."
    ),
    "mc.report.neither": (
        "Report neither result until the inputs stay where the model has a value."
    ),
    "mc.as_drawn": (
        "The GUM interval here has ν = {dof}: as in the trials, only components with a t "
        "distribution have finite degrees of freedom."
    ),
    "mc.no_u": (
        "Monte Carlo gives no u: {symbol} has a t distribution with ν = {dof}, which has a "
        "variance only above 2. The intervals hold."
    ),
    "mc.validity": "Valid",
    "mc.valid": "yes",
    "mc.not_valid": "no",
    "mc.too_few": "{n} trials with a value are too few for this probability; take at least {least}",
    "mc.too_fine": (
        "u_c is too small beside the values for Monte Carlo's 16 digits; write the model in "
        "deviations from the nominal values"
    ),
    "mc.verdict.close": (
        "Whether the GUM interval is validated is undecided: its ends are up to {d} from Monte "
        "Carlo's, too near δ = {delta} for the sampling error; more trials may settle it."
    ),
    "mc.erratic": (
        "Monte Carlo gives no mean and no u: single trials sway them, as where the model divides "
        "by something near zero. The intervals hold."
    ),
    "warning.mc_domain": (
        "the model has no value in {n} of {trials} trials ({share} %), and the Monte Carlo "
        "figures are of the rest; check the inputs' distributions"
    ),
    "warning.mc_limit": (
        "Monte Carlo reached its limit of {trials} trials before the results were stable; do not "
        "rely on their last digit"
    ),
    "warning.mc_correlation": (
        "the distributions of '{first}' and '{second}' cannot have r = {r}; Monte Carlo took the "
        "nearest, {reached}"
    ),
    "warning.mc_cp": (
        "with Monte Carlo's u, Cp would be {cp}, not above {least}; the pass rests on the GUM's u_c"
    ),
    "warning.mc_cp_interval": (
        "by the width of Monte Carlo's interval, Cp would be {cp}, not above {least}; take more "
        "readings"
    ),
    "warning.mc_target": (
        "by Monte Carlo, U would be {U}, above the target of {limit}; the pass rests on the GUM's U"
    ),
}
