"""Messages for budgets with several points, and for their capability statement."""

WORDS = {
    # Their names
    "points.at": "at {at}: {text}",
    "points.one": "{name}",
    "points.and": "{names}; {name}",
    "points.and_value": "{names}, {name}",
    "points.and_more": "{names} and {n} more",
    # Errors
    "schema.by": "In a budget with points: the column that names the point of each reading.",
    "points.shape": (
        "write the points as a name and a list, such as 'points: {{L: [25 mm, 50 mm, 75 mm]}}'"
    ),
    "points.missing": (
        "one value is expected here; for a value at each of {n} points, add a line such as "
        "'points: {{L: [25 mm, 50 mm]}}' with {n} entries; if this is one value that starts with a "
        "bracket, put it in quotes"
    ),
    "points.missing_for_series": (
        "one series is expected here; for a series at each point, add a line such as 'points: {{L: "
        "[25 mm, 50 mm]}}'; to pool several series, write 'pooled' in place of 'readings'"
    ),
    "points.length": (
        "the length of this list is {found}, and the number of points is {n}; give one entry for "
        "each point, with 'none' where a component does not apply"
    ),
    "points.too_many": "there are {n} points, and the limit is {limit}",
    "points.too_large": (
        "the budget is too large to evaluate at {n} points; use fewer points, or 's' and 'n' in "
        "place of a long series"
    ),
    "points.unlike": (
        "'{text}' is not a quantity of the same kind as the other points; give it a unit such as "
        "{unit}"
    ),
    "points.bare_share": (
        "this number has no unit, and the last of its list is in {unit}; give each entry its unit"
    ),
    "points.twice": "'{name}' already has a list under 'points'; delete one of the two",
    "points.value_of_model": (
        "the model gives the value, so the points cannot; name one of its inputs or parameters"
    ),
    "points.none": (
        "'{key}' has no value at this point; give one, or write 'none' under '{kind}' to leave the "
        "component out"
    ),
    "points.other_result": (
        "the result is {found} here, and {expected} at the first point; check the units in the "
        "lists"
    ),
    "points.no_such": "{at} is not a point of this budget, whose points are {points}",
    "points.choose": (
        "this command needs one point, and the budget has several; choose one, as with {options}"
    ),
    "data.no_point": "this row names no point, although other rows repeat theirs; fill in the cell",
    "data.by_itself": (
        "'column' must name the column of the readings, and 'by' the column of the points"
    ),
    "data.point_row": (
        "the readings of this point are not clear; give each point one row, with numbered headings "
        "over its readings, or replace 'by' with a list of 'rows'"
    ),
    "data.no_rows_of_point": "{file} has no readings for this point",
    "data.same_points": (
        "two points have the same {name}, so this column cannot tell them apart; give a list of "
        "'rows' or of 'column' in place of 'by'"
    ),
    # Warnings
    "warning.no_such_point": (
        "'{text}' is not a point of the budget, so its readings are not used¦; add the point, or "
        "correct the cell"
    ),
    "warning.same_size": (
        "{name} is {held} at every point, although the points have other sizes too¦; if it changes "
        "with the point, add it to 'points'; if not, write it as a list with the same value for "
        "each"
    ),
    "warning.same_readings": (
        "the mean of these readings, {held}, is taken as the value at every point¦; give a series "
        "for each point, or add 'gives_value: false' if they only show the repeatability"
    ),
    "warning.same_nominal": (
        "the tolerance has the nominal size {held} at every point¦; give a list with a tolerance "
        "for each point, or only the deviations"
    ),
    "warning.reading_for_each_point": (
        "these readings are taken as one series, which applies at every point¦; if each belongs to "
        "its own point, give each its own brackets: [[25.001], [50.002]]"
    ),
    # The capability statement
    "cmc.lead": "Capability statement (CMC) for {span}:",
    "cmc.own_k": "with the $k$ of each point",
    "cmc.chart": "{U} at each point, and the capability statement (CMC)",
    # Tables
    "points.contributions": "The contribution {size} of each source, at each value of {names}",
    "points.standard": "The standard uncertainty {size} of each source, at each value of {names}",
    "points.value": "Value",
    "points.dof": "Degrees of freedom",
    "points.k": "Coverage factor",
    "points.U": "Expanded uncertainty",
    "points.U_rel": "Relative to {base}",
    "points.U_rel_of_value": "Relative to the value",
    "points.verdict": "Verdict",
    "points.left_out": "–: the source does not apply at this point.",
    "points.not_counted": (
        "A number in brackets is not counted, because another of its group is larger."
    ),
    "points.no_base": "For $U_rel$, name the measured point with 'percent_of'.",
    "points.everywhere": "at every point, as at {at}: {text}",
    "points.others": "and at {n} more points",
    "points.advice": (
        "This advice is for {at}. A figure that the points share must suit each of them."
    ),
    "points.more_advice": "Other points fail too: {at}. For their advice, choose one with --set.",
    "points.failed": "{checks} at {at}",
    "points.mc": "Monte Carlo at each point: {trials} trials, seed {seed}, $p = {p}$",
    "points.mc_u": "Standard uncertainty",
    "points.mc_low": "Interval, from the value down",
    "points.mc_high": "Interval, from the value up",
    "points.mc_gum": "Half-width by the GUM",
    "points.mc_valid": "The GUM is validated",
    "points.decisions": "Decisions and risks at each point, by {rule}",
    "points.lower_limit": "Lower acceptance limit",
    "points.upper_limit": "Upper acceptance limit",
    "points.probability": "Probability of conformity",
    "points.accepted": "The value is accepted",
    "points.yes": "yes",
    "points.no": "no",
    "points.mc_confirms": "Monte Carlo confirms the GUM's result at every point.",
    "points.mc_others": "The GUM's result is not confirmed at these points either: {at}.",
    "points.all": "All points",
    "fact.point": "Point",
    "points.width": "Width of the tolerance",
    "points.tightest": "tightest at {at}: {text}",
    # The report
    "overview.points": "Points",
    "points.worked_largest": (
        "The point {at} has the largest uncertainty, and is worked out in full. The others are "
        "evaluated in the same way, and are given in tables."
    ),
    "points.worked_worst": (
        "The point {at} has the worst verdict, and is worked out in full. The others are evaluated "
        "in the same way, and are given in tables."
    ),
    "points.worked_here": "This section is for the point {at}.",
    "points.section": "Uncertainty at each point",
    "points.inputs": "The figures that differ between the points",
    "points.inputs_in": (
        "{table} has the figures that change from one point to another. The others are as above."
    ),
    "points.figure": "{name}, {x}",
    "points.readings": "The readings for {u} ({name}) at each point",
    "points.readings_in": "{table} has the readings for {u}.",
    "points.mean": "Mean",
    "points.from_origin": "{readings}, relative to {origin}",
    "points.continued": "{table} (continued)",
    "points.summarised": "{table} gives the budget at every point.",
    "points.mc_in": "{table} compares Monte Carlo with the GUM at every point.",
    "points.results": "The result at each point",
    "points.results_in": "{table} states the result at each point.",
    "points.verdicts": "The verdicts at each point",
    "points.verdicts_in": "{table} has the verdicts at all the points.",
    "points.decisions_in": "{table} has the same figures at all the points.",
    "points.sentence": "At {at}: {text}",
    "points.holds": "This holds at all {n} points.",
    "points.sheet": "This summary is fixed text. Each point has its own sheet, with formulas.",
    "cmc.title": "Calibration and measurement capability",
    "cmc.unrounded": "Before rounding",
    "cmc.stated": "By the statement",
    "cmc.compared": "{U} and the capability statement",
    "cmc.compared_in": "The statement is nowhere below the expanded uncertainty, as {table} shows.",
    # The other commands
    "points.named": "{name} at {at}",
    "points.compared": "{U} at each point",
    "point.no_such": (
        "the budget {file} has no point at {value}; its points are {points}, and 'parameters' can "
        "name one"
    ),
    "point.which": "several points of the budget fit: {points}; choose one under 'parameters'",
    "sweep.of_points": (
        "the budget has figures for its own points only, so it cannot be evaluated between them; "
        "'uncbudget eval' gives its table and its capability statement"
    ),
    "points.in_register": "A budget with several points is shown at its worst point.",
    "points.mpe": "MPE of the instrument",
    "points.cp": "Capability index",
    "points.lowest_cp": "The process is least capable at {at}.",
    "warning.indication": (
        "the readings give the instrument's indication, but the result is meant to be its error¦; "
        "write a model such as 'e = x - {name}' with the readings under the input x, or add "
        "'gives_value: false' to them"
    ),
    "warning.far_from_point": (
        "the mean of these readings, {mean}, is far from their point¦; check their unit, and the "
        "order of the series"
    ),
    "data.summary_by": (
        "this row is a summary and not a reading; delete such rows, or replace 'by' with the rows "
        "of each point, as in 'rows: [2 to 5, 7 to 10]'"
    ),
    "points.estimate": "Estimate of {x}",
    "warning.point_comma": (
        "the comma in '{text}' may be a decimal comma or separate two points, and the number of "
        "points is taken as {n}¦; write decimals with a point, and put a comma and a space between "
        "the points"
    ),
}
