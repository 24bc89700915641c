"""Messages for chains, lines, outputs, second order and further distributions."""

WORDS = {
    # Traceability chains
    "chain.reached_by": "through {path}: {text}",
    "chain.circle": "these budgets link to each other in a circle: {path}; remove one of the links",
    "chain.too_deep": (
        "the chain that starts with {path} has more than {limit} links; replace its upper part "
        "with a certificate's U"
    ),
    "chain.too_wide": (
        "this budget depends on more than {limit} other budgets; replace some links with their U"
    ),
    "chain.not_budget": (
        "'{name}' is not a budget; 'budget' takes a file that has 'components' or a 'model'"
    ),
    "chain.choose_point": (
        "the linked budget has several points ({points}); choose one, as with '{example}'"
    ),
    "chain.second_order_outputs": (
        "an output of a budget with 'order: 2' and several outputs cannot be linked to; move it to "
        "a file of its own"
    ),
    "chain.no_parameter": "this budget has no parameter '{name}'{hint}",
    "chain.no_value": (
        "the linked budget has no value to give; write 'value' here, or in that budget"
    ),
    "chain.two_values": (
        "the linked budget already gives this input its value; delete 'value', or move 'budget' "
        "into a component to take only its uncertainty"
    ),
    "chain.no_user": (
        "no budget here depends on {names}; give the path of a file, or the id or the name of an "
        "instrument"
    ),
    "chain.lapsed": "on {day}, a calibration in the traceability chain had lapsed: it {finding}",
    "chain.instrument": "{text} ({name}, through {path})",
    "chain.more_lapsed": "{text}; and {n} more",
    "chain.paths": "Each budget depends on it through:",
    "chain.with_value": "{value} and its uncertainty, from {file}",
    "chain.only_u": "only the uncertainty, from {file}",
    "chain.title": "Traceability chain",
    "chain.diagram": "The budgets of the chain, each with its combined standard uncertainty",
    "chain.lead": (
        "The result depends on the budgets below. Each was evaluated again from its file for this "
        "report. The last box is this budget."
    ),
    "chain.files": "The files of the chain",
    "chain.gives": "{file} gives {result}.",
    "chain.measured_with": "Measuring equipment: {instrument}.",
    "chain.standard": "{name}, evaluated in {file}",
    "chain.clause": (
        "The uncertainty comes from budget {number} of the traceability chain, {file}, which gives "
        "{result}. Only the uncertainty is used, so"
    ),
    "chain.clause_with_value": (
        "The value and its uncertainty come from budget {number} of the traceability chain, "
        "{file}, which gives {result}, so"
    ),
    "chain.correlated": (
        "Rows that come from the same budget or the same calibration line are correlated, by "
        "coefficients that follow from what they share."
    ),
    "chain.advice": "improve the budget in {file}",
    "correlation.shared": (
        "'{first}' and '{second}' come from the same budget or line, so their correlation is "
        "calculated; delete this entry"
    ),
    "correlation.elsewhere": (
        "another budget of the chain states a different correlation for the same two sources; "
        "state it in one file only"
    ),
    "component.shared_dof": (
        "a line or a linked budget has its own degrees of freedom; delete '{key}'"
    ),
    "value.scaled": (
        "a component with a sensitivity cannot give the value; make it an input of a model"
    ),
    "warning.idle_link": (
        "the linked budget does not use {name}, so this only makes it another, independent "
        "quantity¦; delete {name}, or use it in that budget"
    ),
    "warning.link_value": (
        "the linked budget keeps its value, {value}, although {name} is set to another size¦; give "
        "that budget a model or points, so that its value follows {name}"
    ),
    "warning.link_share": (
        "the linked budget's relative uncertainty is taken of its own value, {value}, and not of "
        "this quantity¦; if it holds at any value, remove the value from that budget"
    ),
    "warning.upstream_fails": "this budget fails its own check {check}: {finding}",
    "improvement.elsewhere": "{name}: a u of at most {most} (now {now}) would be enough; {how}.",
    "improvement.elsewhere_too": (
        "{name} is a large part of u_c, but reducing it alone is not enough; {how}."
    ),
    # Calibration lines
    "line.no_use": (
        "say how the line is used: add 'at' with an x, or 'inverse' with new readings of y"
    ),
    "line.unpaired": "x has {x} numbers and y has {y}; each point needs one of each",
    "line.too_few": "a line needs at least 3 points to show its scatter, and this one has {n}",
    "line.one_x": "all the points have the same x, so they give no line",
    "line.same_column": "x and y are the same cells; name the column of each",
    "line.other_rows": (
        "x and y are not in the same rows of the data file: row {row} has only one of them"
    ),
    "line.flat": "the line's slope is zero, so a reading of y does not give an x",
    "line.no_unit": "the line's {axis} has no unit; add '{axis}_unit'",
    "line.at_input": (
        "'{name}' is an input, and 'at' must be exact; write its value, or name a parameter{hint}"
    ),
    "line.which_value": (
        "this line and another component could each give the value; add 'gives_value: true' to the "
        "one that does"
    ),
    "line.at": "the line through {n} points gives $y = {y}$ at $x = {x}$",
    "line.inverse": "the line through {n} points gives $x = {x}$ for $y = {y}$",
    "line.chart": (
        "The points and their line, with the residuals below. The diamond marks where the line is "
        "used."
    ),
    "line.residuals": "The residuals of the points from their line",
    "line.fitted": (
        "A straight line is fitted to {n} points by least squares (type A). Each $x$ is taken as "
        "exact, and each $y$ as having the same scatter."
    ),
    "line.points": "The points of the line for {u}",
    "line.listed": "{table} lists the points.",
    "line.is": "With $x_m$ for the mean of the $xᵢ$, the line is",
    "line.used": "Here, {use}.",
    "line.new_readings": "That $y$ is the mean of the new readings: {readings}.",
    "line.only_u": "Only the uncertainty of this value is used.",
    "line.dof": "With $ν = n - 2 = {dof}$ degrees of freedom,",
    "line.advice": "add points to the line, or use it nearer to the middle of its points",
    "warning.line_value": (
        "this line gives {value}, which is not in the value, so only its uncertainty is used¦; "
        "make the line an input of a model, or confirm this with 'gives_value: false'"
    ),
    "warning.outside_line": (
        "the line is used at x = {x}, outside its points, which reach from {low} to {high}, so u "
        "holds only if the relation is still straight there"
    ),
    "warning.exact_line": (
        "the points lie exactly on the line, so it adds no uncertainty¦; use the readings with all "
        "their digits, and add the resolution as a component"
    ),
    "warning.weak_slope": (
        "the slope is known only to {share}, so the u of x is too small¦; use more points or a "
        "wider range of x"
    ),
    "warning.curved_line": (
        "the residuals show that the relation is curved (Mandel's test, 1 %), so the line's value "
        "may be off by more than its u¦; use a narrower range of x"
    ),
    # Several outputs
    "outputs.about": "for {names}: {text}",
    "outputs.heading": "{title} ({name})",
    "outputs.one": "Output {name}",
    "outputs.no_such": "the budget has no result '{name}'{hint}",
    "outputs.choose": (
        "the budget has several outputs ({names}), and one is needed here; choose it, as with "
        "'{example}'"
    ),
    "outputs.no_equation": "the model has no equation for '{name}'{hint}",
    "outputs.components": (
        "with 'outputs', it is not clear which result these components act on; make each an input "
        "with the value 0, and add it in the model"
    ),
    "outputs.measurand": "'outputs' names the results; delete 'measurand'",
    "outputs.twice": (
        "'{key}' here is that of the first output, {name}, which has its own; keep one of them"
    ),
    "outputs.unit": "this unit fits none of the outputs",
    "outputs.count": "list from 1 to {limit} outputs",
    "outputs.correlations": "Correlation coefficients of the outputs",
    "outputs.correlated": (
        "The outputs come from the same inputs, so they are correlated. A calculation that uses "
        "several of them needs these coefficients."
    ),
    "outputs.legend": "a measurand",
    "outputs.unchecked": (
        "UNCHECKED: nothing failed, but neither $Cp$ nor a target uncertainty could be checked for "
        "{names}."
    ),
    "outputs.in_register": (
        "A budget with several outputs has the figures of the first, and the worst status of all."
    ),
    "outputs.sheet": (
        "This sheet is not recalculated. Each output has a sheet of its own, with formulas."
    ),
    # Second order
    "order.missing": (
        ". The second-order terms come to {size}, which makes u_c {second} and not {first}¦; add "
        "'order: 2' to count them"
    ),
    "order.unknown": "¦; 'order: 2' may not be enough either, so check the result with --mc",
    "order.too_large": (
        "'order: 2' can take at most {limit} uncertain inputs in one product or function; use --mc"
    ),
    "order.no_derivative": (
        "this equation has no second or third derivative at the input values, so 'order: 2' cannot "
        "be used; delete it, and use --mc"
    ),
    "order.negative": (
        "the second-order terms make the variance negative, because the model bends too much "
        "within ±u; delete 'order', and use --mc"
    ),
    "order.term": "Second-order term",
    "order.negative_term": "Second-order term (taken off)",
    "order.lowers": (
        "The coefficient is negative, so the square of this term is taken off the variance."
    ),
    "order.negative_rows": "The square of a negative second-order term is taken off the variance.",
    "order.title": "Second-order terms",
    "order.lead": (
        "The model is not linear, so the terms of next highest order are added (JCGM 100, note to "
        "5.1.2). They assume independent inputs, and a normal distribution for an input that is "
        "paired with itself. A pair adds $C$ times the product of its two variances, where"
    ),
    "order.none": "All the terms of next highest order are zero (JCGM 100, note to 5.1.2).",
    "order.counted": "The second-order terms are counted with the other rows.",
    "warning.order_correlated": (
        "the second-order terms assume independent inputs, but '{first}' and '{second}' are "
        "correlated, so u_c may be wrong¦; check it with --mc"
    ),
    "warning.order_shape": (
        "the second-order term of '{name}' with itself assumes a normal distribution, which it "
        "does not have, so u_c may be wrong¦; check it with --mc"
    ),
    "warning.higher_order": (
        "second order is not enough for '{name}' either: terms of a higher order are left out, or "
        "the model is undefined within ±u, so u_c may be wrong¦; check it with --mc"
    ),
    # Distributions
    "distribution.curvilinear_trapezoid": "curvilinear trapezoidal",
    "distribution.exponential": "exponential",
    "distribution.lognormal": "lognormal",
    "distribution.combined": "combined",
    "component.no_d": (
        "a curvilinear trapezoid needs 'd': how well each limit is known, as in 'd: 10 %'"
    ),
    "component.unlike_d": (
        "'d' must be a percentage of the half-width, or a quantity of the same kind as the "
        "half-width"
    ),
    "component.large_d": "'d' cannot be larger than the half-width",
    "component.divided_curvilinear": (
        "the divisor of a curvilinear trapezoid follows from 'd'; delete k, p or divisor"
    ),
    "component.t_needs_dof": (
        "a t distribution needs its degrees of freedom; add 'dof' or 'reliability'"
    ),
    "component.lognormal": (
        "a lognormal distribution needs a quantity whose value is known and above zero, on a scale "
        "that starts at zero"
    ),
    "order.small": ". The second-order terms come to only {size}¦; add 'order: 2' to count them",
    "chain.relative_value": (
        "the linked budget has a value, {value}, so its uncertainty is not a share; remove the "
        "value there, or add 'value' here"
    ),
    "warning.link_size": (
        "the linked budget's uncertainty holds at {size}, and this quantity has another size¦; "
        "write '{follows}' to evaluate it at this size, or '{fixed}' if that size is right"
    ),
    "warning.link_points": (
        "the linked budget's percentages are added to {value} as percentage points, and not taken "
        "as shares of it¦; for shares, write this value as a plain number; for points, give that "
        "budget a value in %"
    ),
    "outputs.other_size": (
        "the input {name} would have another uncertainty for each output, because L or T comes "
        "from that output's tolerance; give it under 'parameters', in the file or in the component"
    ),
    "outputs.other_kind": (
        "this size does not suit that output, which is another kind of quantity; move the key "
        "under the outputs that it is meant for"
    ),
    "warning.exponential_below_zero": (
        "u is larger than the value, so this exponential distribution starts below zero¦; if the "
        "quantity cannot be negative, write a u of at most 100 %"
    ),
}
