"""Messages for the Monte Carlo method."""

WORDS = {
    "mc.title": "Monte Carlo (JCGM 101)",
    "mc.name": "Monte Carlo (MCM)",
    "mc.fixed": "{trials} trials, seed {seed}",
    "mc.adaptive": "{trials} trials, until the results were stable; seed {seed}",
    "mc.value": "Value",
    "mc.u": "Standard uncertainty",
    "mc.interval": "{p} interval",
    "mc.half_width": "$U$ for {p}",
    "mc.shortest": "Shortest interval",
    "mc.expanded": "U, rounded",
    "mc.within_u_c": "Coverage of $±u_c$",
    "mc.within_U": "Coverage of $±{k}u_c$",
    "mc.histogram": "Distribution of the trials around the value, and the two coverage intervals",
    "mc.verdict.valid": (
        "The GUM interval is validated: its ends are within {d} of the Monte Carlo ends, and $δ$ = "
        "{delta} is allowed."
    ),
    "mc.verdict.wide": (
        "The GUM interval is not validated: it is wider than necessary, by up to {d} at an end, "
        "and only $δ = {delta}$ is allowed."
    ),
    "mc.verdict.narrow": (
        "The GUM interval is not validated: it is too narrow, by up to {d} at an end, and only "
        "$δ = {delta}$ is allowed."
    ),
    "mc.verdict.shifted": (
        "The GUM interval is not validated: it is shifted to one side, by up to {d} at an end, and "
        "only $δ = {delta}$ is allowed."
    ),
    "mc.verdict.undefined": (
        "The GUM interval is not validated: the model cannot be calculated in some of the trials."
    ),
    "mc.report.gum": "Report the GUM result: {result}. It covers {covered} of the trials.",
    "mc.report.gum_with_p": (
        "Report the GUM interval: {U}, $p = {p}$. The budget's own {own} covers only "
        "{covered} of the trials."
    ),
    "mc.report.monte_carlo": (
        "Report the Monte Carlo result: {result}, $p = {p}$. The GUM's {own} covers {covered} of "
        "the trials."
    ),
    "mc.report.neither": (
        "Report neither result. First make sure that the model can be calculated for all possible "
        "values of the inputs."
    ),
    "mc.as_drawn": (
        "The GUM interval here uses $ν = {dof}$. As in the trials, only components with a $t$ "
        "distribution have finite degrees of freedom."
    ),
    "mc.no_u": (
        "Monte Carlo gives no $u$: {symbol} has a $t$ distribution with $ν = {dof}$, and a $t$ "
        "distribution has a variance only if $ν$ is above 2. The intervals are still valid."
    ),
    "mc.validity": "Valid",
    "mc.valid": "yes",
    "mc.not_valid": "no",
    "mc.too_few": (
        "only {n} trials gave a value, which is too few for this coverage probability; use at "
        "least {least}"
    ),
    "mc.too_fine": (
        "u_c is too small compared with the values, because Monte Carlo calculates with 16 digits; "
        "write the model in deviations from the nominal values"
    ),
    "mc.verdict.close": (
        "It is undecided whether the GUM interval is validated: its ends are up to {d} from the "
        "Monte Carlo ends, and the sampling error is too large to compare this with $δ = {delta}$. "
        "More trials may decide it."
    ),
    "mc.erratic": (
        "Monte Carlo gives no mean and no $u$, because single trials change them too much. This "
        "happens, for example, when the model divides by a value near zero. The intervals are "
        "still valid."
    ),
    "warning.mc_domain": (
        "the model cannot be calculated in {n} of {trials} trials ({share} %), so the Monte Carlo "
        "results use only the other trials¦; check the distributions of the inputs"
    ),
    "warning.mc_limit": (
        "Monte Carlo reached its limit of {trials} trials before the results were stable, so their "
        "last digit is not reliable"
    ),
    "warning.mc_correlation": (
        "the distributions of '{first}' and '{second}' cannot have r = {r}; Monte Carlo used the "
        "nearest possible value, {reached}"
    ),
    "warning.mc_cp": (
        "with the Monte Carlo u, Cp would be {cp}, not above {least}; the check passes only "
        "because it uses the GUM's u_c"
    ),
    "warning.mc_cp_interval": (
        "with the width of the Monte Carlo interval, Cp would be {cp}, not above {least}¦; take "
        "more readings"
    ),
    "warning.mc_target": (
        "by Monte Carlo, U would be {U}, above the target of {limit}; the check passes only "
        "because it uses the GUM's U"
    ),
    "warning.mc_tur": (
        "by Monte Carlo, the TUR would be {tur}, below {least}; the check passes only because it "
        "uses the GUM's U"
    ),
    "mc.gives_k": (
        "In {trials} Monte Carlo trials (JCGM 101, seed {seed}), the symmetric interval for $p = "
        "{p}$ has the half-width {U}, which gives $k = {U} / {u_c} = {k}$"
    ),
    "mc.gives_each_k": (
        "At each point, Monte Carlo gives $U$ as the half-width of the symmetric interval, and $k "
        "= U/u_c$."
    ),
    "mc.each_is_own": "The budget takes its $U$ from these trials, so report it as it is.",
    "mc.report.own": "Report the budget's result, whose $U$ comes from these trials: {result}.",
    "mc.distribution": "as Monte Carlo drew it",
    "mc.skewed": (
        "'{name}' has a skewed distribution and is correlated, which Monte Carlo cannot draw; give "
        "the common cause an input of its own"
    ),
    "coverage.no_u_c": (
        "u_c is zero although the trials scatter, so there is no k = U/u_c; add 'order: 2'"
    ),
    "warning.mc_shifted": (
        "the Monte Carlo interval reaches from {low} to {high} around the value, so the value ± U "
        "is not that interval¦; report the interval that --mc gives"
    ),
    "mc.report.shifted": (
        "The interval is not centred on the value, so report its ends: {result}, $p = {p}$."
    ),
}
