"""Messages about specifications, drawing tolerances, units and models."""

WORDS = {
    # The lines that show how the input was understood
    "fact.read_as": "Read as",
    "read.line": "{symbol}: {text}",
    "read.single": "a result is one reading",
    "read.mean": "a result is the mean of {m} readings",
    "read.midpoint": ", around a midpoint of {midpoint}, which is not corrected for",
    # Specifications
    "hint.steps": "¦write '{number} digits' if it counts steps of the resolution",
    "hint.steps_or_unit": (
        "¦write '{number} digits' if it counts steps of the resolution, or add its unit, as in "
        "'{number} {unit}'"
    ),
    "hint.share_or_unit": (
        "¦write '{number} of reading' if it is relative to the value, or '{number} {unit}' if it "
        "is a constant"
    ),
    "hint.own_unit": "¦give it its own unit, as in '{number} {unit}'",
    "formula.bare_term": "a number in '{text}' has no unit, so its meaning is unclear; {why}",
    "formula.no_unit": (
        "'{text}' has no unit; put the formula in brackets with its unit after them, as in "
        "(2 + L/300) µm"
    ),
    "formula.class": (
        "'{text}' is an accuracy class, which may be relative to the reading or to the range; if "
        "the class is a percentage, write '{number} % of reading' or '{number} % FS'; otherwise, "
        "write the MPE from the standard that defines the class"
    ),
    "formula.either": (
        "this has alternatives, but does not say which one applies; end it with ', whichever is "
        "greater', or keep one of them"
    ),
    "formula.write_t": "T is the width of the tolerance; write t for the temperature",
    "formula.unitless_parameter": "{name} has no unit; add it under 'parameters'",
    "number.divisor": (
        "'{text}' is less than 1, so it seems to be a multiplier; give the divisor, such as √3"
    ),
    "formula.unknown_base": (
        "in '{text}', it is not known what '{name}' means; replace it with 'of reading' or 'of "
        "range', or give its value under 'parameters'"
    ),
    "formula.share_or_points": (
        "the value is itself in %, so this may be relative to the value or in percentage points; "
        "write '{share}' or '{points}'"
    ),
    "formula.per_length": (
        "this seems to be a value per {length}; write the value for the whole length, with its unit"
    ),
    "formula.range": (
        "'{text}' looks like a value with its limits; write only what follows the ± sign, or join "
        "terms with +"
    ),
    "formula.no_share": (
        "'{text}' refers to the reading, the range or digits without saying how much or how many; "
        "write it as in 0.5 % of reading + 2 digits"
    ),
    "formula.no_step": (
        "'{text}' counts steps of the display, but the size of a step is not known; give it as "
        "'resolution' under 'instrument', or under 'parameters'"
    ),
    "formula.no_range": (
        "'{text}' has a term relative to the range, but the range is not known; give it as 'range' "
        "under 'instrument', or give its size as 'FS' under 'parameters'"
    ),
    "formula.which_range": (
        "the range {range} does not start at zero, so its span ({span}) differs from its upper "
        "limit ({upper}); write '% of span' or '% of upper limit'"
    ),
    "formula.undeclared": (
        "'{name}' does not fit in '{text}' as a unit; if it means a quantity, give its value under "
        "'parameters'; otherwise, correct the unit"
    ),
    "formula.no_value": "'{text}' needs the value of {name}; give it under 'parameters'",
    "formula.twice": (
        "{key} is already given as {first}, and here as {second}; keep the right one"
    ),
    "formula.covered": (
        "'{text}' has a coverage factor or probability, so it is an expanded uncertainty; give it "
        "in a component with the key 'expanded'"
    ),
    "formula.not_a_bound": (
        "'{text}' has two deviations, which only 'half_width' and 'mpe' accept; use one of those "
        "keys, or give a single value"
    ),
    "component.other_divisor": (
        "a {distribution} distribution has the divisor {divisor}, but '{key}' gives a different "
        "one; delete the one that is wrong"
    ),
    "component.divided_standard": (
        "a standard uncertainty is not divided again; delete '{key}', or write 'half_width' for a "
        "bound or 'expanded' for a certificate's U"
    ),
    "component.divided_step": (
        "a resolution is always divided by 2√3; delete '{key}', or write 'half_width' if this "
        "value is the half-width"
    ),
    "component.needs_length": (
        "with this sensitivity the component is a pure number, but the quantity is a length; "
        "write '{text} * L', where the parameter L is the length that changes"
    ),
    "readings.n": (
        "uncbudget counts the readings itself; delete 'n', or use 'averaged' if a result is the "
        "mean of several readings"
    ),
    "correlation.known_s": (
        "when 's' is given, the readings give only the value, not a correlation; delete 's', or "
        "give r as a number"
    ),
    "thermal.alpha_unit": (
        "this file uses °F, so the coefficient needs a unit; write '{text} /°F' or '{text} /K'"
    ),
    "value.points": (
        "this is in percentage points, but the quantity is {found}; correct the unit, or give the "
        "component a 'sensitivity' that converts it"
    ),
    # Drawings
    "tolerance.no_fit": (
        "ISO 286 does not define {code} at {size} mm; check the code and its letter case, or write "
        "the deviations"
    ),
    "tolerance.fit_differs": (
        "in '{text}', the deviations do not match {code}, which has {upper}/{lower} mm; correct "
        "the code or the deviations"
    ),
    "tolerance.two_classes": (
        "'{text}' is a fit of two parts; give only the class of the part that is measured, as in "
        "{first}"
    ),
    "tolerance.grade_alone": (
        "'{text}' gives the width of the tolerance, but not its position; add the letter of the "
        "fit, as in {size} h{grade} or {size} H{grade}"
    ),
    "tolerance.general": (
        "'{text}' needs a nominal size and one of the classes f, m, c and v; write it as in "
        "120 ISO 2768-m"
    ),
    "tolerance.no_general": (
        "ISO 2768-1 does not define class {code} at {size} mm; write the deviations"
    ),
    "tolerance.shorter_side": (
        "the general tolerance of an angle depends on its shorter side; write it as in "
        "'{text}, shorter side 40 mm'"
    ),
    "tolerance.radius": (
        "in '{text}', R may mean a rounded edge, and ISO 2768-1 has different tables for edges and "
        "for sizes; write the deviations, or leave out the R if the table for sizes applies"
    ),
    "tolerance.material": (
        "in '{text}', the tolerance zone depends on the actual size of each part; give the zone "
        "that applies, without the material condition"
    ),
    "tolerance.no_nominal": (
        "'{text}' has a term relative to the nominal value, but gives no nominal value; write it "
        "as in 10 V ± (0.05 % + 2 mV)"
    ),
    "tolerance.nominal_unit": "in '{text}', the nominal value needs its own unit; add it",
    "tolerance.share_alone": (
        "'{text}' does not say which value it is relative to; put the nominal value first, as in "
        "'{value} {text}'"
    ),
    # Units and models
    "unit.unclear": "{why}",
    "unit.repeat_differs": (
        "'{text}' in brackets does not agree with the value before it; keep the right one"
    ),
    "unit.references": (
        "{first} and {second} have different zero points or test loads, and uncbudget does not "
        "convert between them; use the same unit in both places"
    ),
    "model.kelvin": "kelvin() takes one temperature; write it as in kelvin(t)",
    "model.kelvin_difference": (
        "a temperature difference needs no conversion to kelvins; delete kelvin() around it"
    ),
    "model.bare_percentage": (
        "the model gives its result in {unit}, but this has no unit; add {unit} to it"
    ),
    # Warnings
    "warning.ambiguous_unit": (
        "the unit '{text}' has several meanings, and is taken as {meaning}¦; write one of {instead}"
    ),
    "warning.unusual_unit": (
        "the unit '{text}' is taken as {meaning}, which is probably not what was meant¦; write an "
        "SI unit, with · between units that are multiplied"
    ),
    "warning.inch_mark": (
        "the mark \" is taken as seconds of arc, but may mean inches¦; write 'arcsec' or 'in'"
    ),
    "warning.drawing_unit": (
        "this tolerance has no unit and is taken in {unit}, which makes it very wide for this "
        "process¦; add its unit"
    ),
    "warning.which_unit": (
        "{name} is taken in {taken} in '{text}', but {other} is possible too¦; end the formula "
        "with '; {name} in {taken}' or '; {name} in {other}'"
    ),
    "warning.slope_unit": (
        "the term with {name} has no unit, so it is taken as {percent} % of {name}, which may not "
        "be what was meant¦; write it as '{percent} % {name}', or as '({per_mm}{name}) µm' if it "
        "gives micrometres"
    ),
    "warning.which_scale": (
        "{name} is converted to {unit} as a temperature difference, so its zero point is not "
        "converted, which is wrong if it is a temperature¦; give {name} in {unit}"
    ),
    "warning.width_or_temperature": (
        "T is taken as the width of the tolerance, but may mean a temperature¦; write t for the "
        "temperature, or give T under 'parameters'"
    ),
    "warning.bare_term": (
        "a number in '{text}' may be missing its unit, or what it is relative to, so the amount "
        "may be wrong¦; {why}"
    ),
    "warning.two_shares": (
        "both relative terms in '{text}' are taken as relative to the reading, but one may be "
        "relative to the range¦; write '{of_range}' or '{of_reading}'"
    ),
    "warning.not_relative": (
        "this amount is labelled as relative, but '{text}' is taken as an absolute value¦; write "
        "it in %, or delete the label"
    ),
    "warning.share_of_percentage": (
        "this amount is taken as relative to the nominal value, which is itself in %, but may mean "
        "percentage points¦; write '{share}' or '{points}'"
    ),
    "warning.target_coverage": (
        "the target has a different coverage from the budget, which has k = {k}, so the two are "
        "not directly comparable¦; set the budget's 'coverage' to match, or give the target for "
        "that k"
    ),
    "warning.bare_range": (
        "FS has no unit, so it is taken as a plain factor in a term that is relative to the "
        "reading¦; add the unit to FS"
    ),
    "warning.labelled_bound": (
        "this amount is labelled as an MPE, but is taken as a standard uncertainty¦; use the key "
        "'mpe', or delete the label"
    ),
    "warning.nominal_unit": (
        "the nominal size has no unit of its own, and is taken in {unit}¦; write its unit after it"
    ),
    "warning.remark": (
        "'{text}' in brackets is ignored, but may be part of the amount¦; delete it, or join it to "
        "the rest with +, * or 'or …, whichever is greater'"
    ),
    "warning.share_without_value": (
        "this amount has a term relative to the value, but no value is given, so 1 {unit} is "
        "used¦; add 'value'"
    ),
    "warning.digit_groups": (
        "'{text}' is taken as two readings, but may be one reading with a space between its "
        "digits¦; delete the space, or write the readings as [a, b, c]"
    ),
    "warning.labelled_expanded": (
        "this amount is labelled as an expanded uncertainty, but is not divided by a coverage "
        "factor¦; use the key 'expanded' with its k, or delete the label"
    ),
    "warning.labelled_standard": (
        "this amount is labelled as a standard uncertainty, but is divided again¦; use the key "
        "'standard', or delete the label"
    ),
    "warning.flat_exponent": (
        "'{typed}' is calculated as written, but may have an exponent that lost its superscript¦; "
        "write '{power}' or '{product}'"
    ),
    "warning.reliability": (
        "the reliability is taken as the relative uncertainty of u, so {typed} gives only {dof} "
        "degrees of freedom¦; write 'reliability: {meant}' if u is {typed} reliable, or else 'dof: "
        "{dof}'"
    ),
    "warning.fully_reliable": (
        "the reliability is taken as the relative uncertainty of u, so 100 % gives only 0.5 "
        "degrees of freedom¦; write 'dof: inf' if u is fully reliable, or else 'dof: 0.5'"
    ),
    "warning.share_of_ratio": (
        "{fraction} is taken as relative to the value, but may be meant as a unit¦; if it is a "
        "unit, write the amount in {unit}; otherwise, write '{share}'"
    ),
    "warning.share_of_number": (
        "this amount is taken as relative to the value {value}, but may be meant as an absolute "
        "amount¦; write '{plain}' or '{share}'"
    ),
    "warning.share_of_level": (
        "this amount has a term relative to a value in dB, which has no physical meaning¦; instead "
        "of {share}, write '{power}' for a power or '{amplitude}' for an amplitude"
    ),
    "warning.share_of_error": (
        "this amount is taken as relative to the result, which is a small difference, so it may be "
        "far too small¦; write '{of_input}' if it is relative to the measured point, or "
        "'{of_result}' if it is relative to the result"
    ),
    "warning.share_of_difference": (
        "this amount has a term relative to the result, which is an error of indication, so it may "
        "be far too small¦; put the component under the input that it affects, or write it in the "
        "result's unit"
    ),
    "warning.share_of_relative_error": (
        "this amount is taken as a fraction of the relative error itself, so it may be far too "
        "small¦; write '{points}' with no Urel before it, or '{of_result}' if you do mean a "
        "fraction of the error"
    ),
    "warning.share_of_deviation": (
        "this amount is taken as relative to the error itself, so it may be far too small¦; write "
        "'{of_point}' and give the measured point as X0 under 'parameters', or write '{of_result}' "
        "if you do mean the error"
    ),
    "warning.share_of_nothing": (
        "'{text}' is taken as limits around zero, not as relative to a nominal value¦; put the "
        "nominal value before it, or write the limits in {unit}"
    ),
    "warning.relative_error": (
        "the relative uncertainty is calculated from the error itself, not from the measured "
        "point¦; name that point with 'percent_of', write 'unit: {unit}', or make the model a "
        "relative error that ends with ×100%"
    ),
    "warning.celsius": (
        "the model uses the value of '{name}' in {unit}, but such a formula usually needs an "
        "absolute temperature¦; write 'kelvin({name})', or write '({name} - 0 {unit})' if you mean "
        "a difference or the value in {unit}"
    ),
    "warning.bare_percentage": (
        "the number {number} is added to a percentage, so it is taken as {number} × 100 %¦; write "
        "% after each number in this equation that is a percentage, as in {number}%"
    ),
    "warning.per_celsius": (
        "'{name}' is in {unit} and its zero point is not converted, but it multiplies a "
        "coefficient per °C¦; give it in °C, or give the coefficient per {unit}"
    ),
    "warning.times_100": (
        "the factor 100 makes the result 100 times as large, but does not make it a percentage¦; "
        "write '100%' instead, or give the factor as a parameter if you do need it"
    ),
    "warning.conversion": (
        "uncbudget converts units itself, so the factor {number} may convert them a second time¦; "
        "delete the factor, or give it as a parameter if you do need it"
    ),
    "warning.absurd": (
        "this amount equals {bound}, which is out of proportion to the measured {size}¦; check its "
        "units, or write it in % if it is right. If the value is a deviation, start the "
        "'measurand' or the input's name with Δ"
    ),
    "warning.name_or_unit": (
        "{name} is taken as the parameter, and not as the unit¦; write '*{name}' to multiply by "
        "the parameter, or rename it to use the unit"
    ),
    "warning.whose_full_scale": (
        "the MPE of the standard is taken of FS = {held}, although its own range is {range}¦; give "
        "this component the standard's full scale, as 'parameters: {{FS: …}}'"
    ),
    "warning.run_together": (
        "'{text}' is taken as one reading, but may be several¦; put a space after each comma "
        "between readings, or delete the commas"
    ),
}
