"""Errors and warnings. Each gives the cause, then what to do."""

WORDS = {
    # Hints, which are added to the end of other messages
    "hint.did_you_mean": "¦; did you mean '{word}'?",
    "hint.choose": "¦; choose from {words}",
    "hint.none": "",
    "hint.colon": "¦; write an ASCII colon and a space after the key",
    "hint.comma": (
        "¦; inside {{ }} a comma ends the value, so put quotes around a value that contains a comma"
    ),
    # Dimensions
    "dimension.pure": "a pure number",
    "dimension.length": "a length",
    "dimension.angle": "an angle",
    "dimension.temperature": "a temperature",
    "dimension.expansion": "an expansion coefficient",
    "dimension.mass": "a mass",
    "dimension.time": "a time",
    "dimension.volume": "a volume",
    "dimension.area": "an area",
    "dimension.force": "a force",
    "dimension.pressure": "a pressure",
    "dimension.torque": "a torque or an energy",
    "dimension.power": "a power",
    "dimension.current": "a current",
    "dimension.voltage": "a voltage",
    "dimension.resistance": "a resistance",
    "dimension.frequency": "a frequency or a rate",
    "dimension.concentration": "a density or a mass concentration",
    "dimension.other": "a quantity in {unit}",
    "dimension.bare": (
        "this has no unit, but the quantity is {expected} (line {line}); add the unit, or write it "
        "relative to the value, in % or ppm"
    ),
    "dimension.mismatch": (
        "this is {found}, but the quantity is {expected} (line {line}); correct the unit, or "
        "give the component a 'sensitivity' that converts it"
    ),
    "dimension.expected": "this is {found}, but {expected} is needed; write it as in {example}",
    # The file
    "file.missing": "there is no such file: {path}; check the name and the folder",
    "file.backslash": (
        "there is no such file: in double quotes, a backslash and the letter after it become a "
        "control character; write the path with / or in single quotes"
    ),
    "file.folder": "this is a folder, not a file; give the name of a file in it",
    "file.irregular": "this is not an ordinary file; give the name of a file that is saved on disk",
    "file.unreadable": "the file cannot be read ({reason}); check its permissions",
    "file.too_large": "the file is larger than {limit} MB; check that it is the right file",
    "file.encoding": (
        "this is not text in UTF-8, UTF-16, GBK or Windows-1252, or it mixes these encodings; "
        "retype this character, and save the file as UTF-8"
    ),
    "file.empty": "the file is empty; run 'uncbudget init' to get a budget to start from",
    "file.newer": (
        "the file has format {found}, but this version of uncbudget reads only formats up to "
        "{known}; upgrade uncbudget"
    ),
    "file.two_encodings": (
        "the file's encoding is not clear: this is '{chinese}' in GBK and '{western}' in "
        "Windows-1252; in Notepad, choose Save As with the encoding UTF-8"
    ),
    "file.unwritable": (
        "the file cannot be written ({reason}); close it if it is open, and check the folder"
    ),
    "file.read_only": (
        "this file is read-only, so it was not overwritten; choose another name, or clear "
        "'Read-only' in its properties"
    ),
    "file.in_use": (
        "this file is open in another program or is protected, so it was not overwritten; close it "
        "in Word or Excel, or choose another name"
    ),
    "path.quote": (
        "a backslash before the closing quote joined this path to the rest of the command; "
        "delete the backslash at the end of the path"
    ),
    "file.not_budget": "this file is not a budget; give a file that has 'components' or a 'model'",
    "internal": (
        "uncbudget had an internal error on this file ({error}); please report it, and include the "
        "file"
    ),
    # YAML
    "yaml.syntax": (
        "this is not valid YAML ({detail}); check the indentation, and the ': ' after each key"
    ),
    "yaml.unclosed": (
        "a bracket or quote that opens here is not closed, or contains an unexpected character; "
        "close it, or put the value in quotes"
    ),
    "yaml.backslash": (
        "in double quotes, a backslash changes the meaning of the next character; use single "
        "quotes, or write the backslash twice"
    ),
    "yaml.fence": (
        "this line marks a code block and was copied with the budget, but is not part of it; "
        "delete it"
    ),
    "yaml.tab": "this line is indented with a tab; use spaces",
    "yaml.wide_colon": "this colon is full-width; write an ASCII colon and a space",
    "yaml.quote": (
        "'{sign}' has a special meaning in YAML at the start of a value; put the value in quotes"
    ),
    "yaml.second_colon": (
        "this line has a second ': '; start a new line for a new key, or put the text in quotes"
    ),
    "yaml.control": (
        "the file contains the control character {code} here; delete it, or save the file as UTF-8 "
        "text"
    ),
    "yaml.documents": "a second YAML document starts here; keep only one budget in each file",
    "yaml.alias": (
        "'*{name}' refers to '&{name}', which is not defined above it; add '&{name}', or put the "
        "text in quotes"
    ),
    "yaml.tag": "a YAML tag has no meaning in a budget; delete it, or put the text in quotes",
    "yaml.too_many": (
        "the file has more than {limit} values when its aliases are expanded; use fewer aliases"
    ),
    # Keys and plain values
    "key.unknown": "unknown key '{key}'{hint}",
    "key.repeated": "'{key}' is already given on line {line}; keep one of them",
    "key.missing": "'{key}' is missing here; add it",
    "key.empty": "'{key}' is empty; fill it in, or delete the line",
    "key.conflict": "'{first}' and '{second}' cannot be used together; keep one of them",
    "key.needs": (
        "'{key}' can be used only together with '{other}'; add '{other}', or delete '{key}'"
    ),
    "word.unknown": "'{word}' is not allowed here{hint}",
    "expected.keys": "keys are expected here; write each as 'key: value', indented on its own line",
    "expected.colon": "keys are expected here; write an ASCII colon and a space after each key",
    "expected.list": "a list is expected here; start each item with '- ', or write [a, b]",
    "expected.single": "one value is expected here; if it starts with a bracket, put it in quotes",
    "date.expected": "'{text}' is not a valid date with the year first; write it as in 2026-03-01",
    "name.invalid": (
        "'{name}' cannot be a name; start with a letter, then use letters, digits and _"
    ),
    "name.reserved": "'{name}' is a function or constant; choose another name",
    "name.taken": (
        "'{name}' is already the name of an input, a parameter or an equation; choose another name"
    ),
    # Numbers, units and quantities
    "number.expected": "'{text}' is not a plain number; write it as in 2 or 0.5",
    "number.not_finite": "'{text}' is not a finite number; write the actual value",
    "number.out_of_range": "'{text}' is outside the range 1e-60 to 1e60; check its exponent",
    "number.comma": "'{text}' may be {decimal} or {whole}; write the one that you mean",
    "number.lost_exponent": (
        "'{text}' seems to have an exponent that lost its superscript; if so, write the number as "
        "{number}"
    ),
    "number.positive": "'{text}' must be above zero; correct it",
    "number.count": "'{text}' must be a whole number of at least {least}; correct it",
    "number.probability": (
        "'{text}' is not a probability of at least 50 % and below 100 %; write it as in 95 %"
    ),
    "number.beta": (
        "'{text}' must be between 0 and 1; give the width of the trapezium's top divided by the "
        "width of its base"
    ),
    "number.dof": "'{text}' is too small for degrees of freedom; give at least 0.1",
    "number.reliability": (
        "'{text}' must be above 0 and at most 100 %; give the relative uncertainty of u, as in 10 %"
    ),
    "number.correlation": "'{text}' must be between -1 and 1; correct it, or write 'r: readings'",
    "unit.unknown": "'{text}' is not a known unit or parameter; check its spelling and letter case",
    "unit.ambiguous": "the unit '{text}' can be read in more than one way; use {instead}",
    "unit.needs_brackets": (
        "it is unclear which part of '{text}' is the denominator; use brackets, as in µm/(m·K)"
    ),
    "unit.required": (
        "the result is {found}, but the file has no unit of that kind; add 'unit' to the budget"
    ),
    "quantity.expected": "'{text}' is not a number with a unit; write it as in 1.8 µm",
    "quantity.sexagesimal": (
        "in '{text}', minutes and seconds must be under 60, and only the last part may have "
        "decimals; correct it"
    ),
    "amount.negative": "'{text}' is negative; give a half-width or an uncertainty without its sign",
    # Ranges and tolerances
    "range.expected": "'{text}' is not a range; write it as in 20 ± 5 °C, 0 to 200 mm or ≤ 65 %",
    "range.reversed": "the limits in '{text}' are in the wrong order; write the lower one first",
    "tolerance.expected": (
        "'{text}' is not a tolerance; write it as in 130 +0.059/+0.037 mm, 219 ± 0.04 mm, 25 "
        "h6, max 40 HRC or flatness 2.5 µm"
    ),
    "tolerance.reversed": (
        "the deviations in '{text}' are in the wrong order; write the upper one first"
    ),
    "tolerance.one_deviation": (
        "'{text}' can be read in more than one way; give both deviations, as in 52 +0.03/0 mm, "
        "or the limits, as in 9.98 to 10.02 mm"
    ),
    "tolerance.empty": "'{text}' has no width; check its limits",
    "tolerance.zone": "{before}zone{after}",
    "environment.temperature": "'{text}' is not a room temperature; write it as in 20 ± 2 °C",
    "temperature.about": "{middle} ± {half} °C",
    "temperature.between": "{low} to {high} °C",
    "environment.humidity": (
        "'{text}' is not a relative humidity from 0 to 100 %; write it as in ≤ 65 %"
    ),
    # Formulas and models
    "syntax.too_long": "this is more than {limit} characters long; split it into shorter parts",
    "syntax.too_deep": "this is nested more than {limit} levels deep; simplify it",
    "syntax.incomplete": "'{text}' is incomplete; check its brackets and its last operator",
    "syntax.unexpected": "'{token}' does not belong in '{text}'; delete or correct it",
    "syntax.operator": (
        "an operator is missing before '{token}' in '{text}'; write * to multiply, and give a "
        "constant with a unit as a parameter"
    ),
    "syntax.ambiguous_division": (
        "it is unclear which part of '{text}' is the denominator; add brackets or a *"
    ),
    "syntax.function": "'{name}' is not a function{hint}",
    "syntax.arguments": "this function is used wrongly; write it as {example}",
    "math.division": "this divides by zero; check the values that it uses",
    "math.domain": "{call} has no real value; check the values that it uses",
    "math.overflow": (
        "this gives a number too large or too small to calculate with; check the exponents"
    ),
    "math.unlike": "{first} and {second} cannot be added or compared; check the units",
    "math.argument": (
        "'{function}' needs a pure number or an angle, not {found}; divide by a parameter that has "
        "the same unit"
    ),
    "math.exponent": (
        "{found} can be raised only to a fixed power up to 100; write the exponent as a number"
    ),
    "formula.unknown_name": "'{name}' is not a number or one of the 'parameters'{hint}",
    "formula.steep": (
        "with {name} in {unit}, '{text}' grows by more than 0.1 µm per mm, which is unlikely; end "
        "it with '; {name} in {likely}', or with '; {name} in {unit}' if that is right"
    ),
    "formula.which_unit": (
        "another length in this formula is in {unit}, so the unit of {name} is not clear; end the "
        "formula with '; {name} in {usual}' or '; {name} in {unit}'"
    ),
    "formula.entry_unit": (
        "{name} is {found}, and it is not clear which unit it has inside the brackets; end the "
        "formula with '; {name} in' and that unit"
    ),
    "formula.idle_clause": (
        "'{name} in …' is repeated, or the formula does not use {name}; delete this part"
    ),
    "formula.tesla": (
        "T in '{text}' may mean the unit tesla or the width of the tolerance; use mT for the unit, "
        "or write * T for the width"
    ),
    "model.unknown_name": "'{name}' is not an input, a parameter or an earlier equation{hint}",
    "model.unnamed": "this equation has no name; write it as 'x = …'",
    "model.turns": (
        "'{name}' is in {unit}, and one turn may count as 1 or as 2π; write /min to count turns, "
        "or rad/s for an angular velocity"
    ),
    "model.measurand": (
        "the last equation gives the result, but '{name}' is an earlier equation; delete this "
        "line, or put that equation last"
    ),
    "model.scales": (
        "temperatures are given in both {first} and {second}, and uncbudget does not convert "
        "between their zero points; use one scale for all, or use kelvin(t) in a model"
    ),
    "model.no_sets": (
        "'per_set' needs a model whose inputs take their values from readings; add them, or "
        "delete this line"
    ),
    "parameter.no_length": (
        "L is needed here, and the tolerance gives no nominal length; "
        "add 'parameters: {{L: 100 mm}}' or use --set L=100mm"
    ),
    "parameter.negative": "L is negative; give it as a length without a sign",
    "parameter.no_width": (
        "T is needed here, and the tolerance has no width; give a two-sided or 'zone' tolerance"
    ),
    "set.failed": "{name} cannot be set to '{text}': {why}",
    "set.unknown": "the budget has no parameter or input '{name}'{hint}",
    "set.per_set": (
        "with 'estimate: per_set', the result is calculated from each reading of {name}, so one"
        " value cannot replace them; use 'estimate: at_means', or change the readings"
    ),
    "set.bare_zero": (
        "the file gives {name} as 0 with no unit, so its kind of quantity is not known; write the"
        " unit in the file, as in '0 mm' or '0 %'"
    ),
    "set.bare_number": "the file gives {name} in {unit}; add the unit, as in {name}=5{unit}",
    "set.other_scale": "the file gives {name} in {unit}; use that temperature scale here too",
    # Components
    "budget.no_components": "the budget has no source of uncertainty; add 'components'",
    "component.no_kind": "this component does not say how large it is; add one of {kinds}",
    "component.two_kinds": (
        "this component has both '{first}' and '{second}'; split it into two components"
    ),
    "component.stray_key": "'{key}' cannot be used with '{kind}', only with {others}; delete it",
    "component.no_k": (
        "the coverage factor is missing; add 'k: 2' or 'p: 95 %', as the certificate says"
    ),
    "component.pure_product": (
        "with this sensitivity the component is a pure number, but the quantity is {expected}; put "
        "the quantity's unit in the numerator of the sensitivity, or write it relative to the "
        "value, as in 0.1 %/K"
    ),
    "component.bare_share": (
        "this sensitivity is per {unit}, but the component has no unit; add {unit} to the component"
    ),
    "component.reason": (
        "'negligible' needs the reason why the component is left out; write the reason, or delete "
        "the line to include the component"
    ),
    "readings.too_few": (
        "a standard deviation needs at least 2 readings, and this has {n}; add more, or give 's' "
        "from an earlier study"
    ),
    "readings.not_a_number": (
        "'{text}' is not a single reading; give only numbers, with ', ' between them"
    ),
    "readings.comma": (
        "'{text}' may be one reading with a decimal comma, or two readings; use decimal points, "
        "and a space after each comma"
    ),
    "readings.mixed_marks": (
        "'{text}' has a comma, but other readings have a decimal point; use decimal points in all "
        "readings"
    ),
    "readings.counter": (
        "a row or column here counts 1, 2, 3 …, so it seems to number the readings; paste only one "
        "set of readings, or write them as [a, b, c]"
    ),
    "readings.some_units": (
        "'{text}' has no unit, but other readings do; add 'unit' to the component"
    ),
    "readings.other_unit": "'{text}' does not match the unit {unit} of these readings; correct it",
    "readings.range": "the range method needs 2 to 9 readings, but there are {n}; delete 'method'",
    "readings.all_of_what": (
        "'all' cannot be used here, because there is no single number of readings; write how many "
        "readings are averaged in one result"
    ),
    "readings.no_nominal": (
        "the tolerance has no nominal size; write the size itself, as in 'relative_to: 52 mm'"
    ),
    "readings.exclude": (
        "each excluded reading needs its position and a reason; write it as in {{4: chip "
        "on the anvil}}"
    ),
    "readings.no_such": (
        "there is no reading {position}, because there are only {n}; count the positions from 1"
    ),
    "readings.unpaired": (
        "these sets of readings ({counts}) cannot be paired; give each set the same number of "
        "readings, and exclude the same positions"
    ),
    "readings.heading": (
        "'{text}' is not a reading, and is not the heading of a single row or column of readings; "
        "paste only one set of readings"
    ),
    "thermal.alpha": (
        "a temperature difference needs the expansion coefficient; add it, "
        "as in 'alpha: 11.5e-6 /K'"
    ),
    "thermal.offset": (
        "it is not known how far the temperature can be from 20 °C; add 'offset: 2 K', or an "
        "environment with 'temperature: 20 ± 2 °C'"
    ),
    "thermal.length": "the parameter L must be a length for a thermal component; correct L",
    "instrument.file": (
        "the instrument's keys or the path of its file are expected here; write it as in {{name: "
        "CMM, mpe: ±5 µm}} or instruments/cmm.yaml"
    ),
    "instrument.lacks": (
        "the instrument has no '{key}'; add it under 'instrument', or write the value here"
    ),
    "instrument.which_mpe": "this does not select one of the instrument's MPEs{hint}",
    "instrument.not_alone": (
        "'{name}' is not an instrument file; its only top-level key must be 'instrument'"
    ),
    # The value
    "value.input": "the input '{name}' has no value; add 'value', or a component with 'readings'",
    "value.which": (
        "the input '{name}' has several sets of readings; add 'gives_value: true' to one of them, "
        "or add 'value'"
    ),
    "value.twice": "the value is already given elsewhere; delete 'gives_value' here",
    "value.other_quantity": (
        "these readings measure another quantity, so their mean is not the value; delete "
        "'gives_value'"
    ),
    "value.relative": (
        "this is relative to the value, but no value is given; add 'value' or 'percent_of', or "
        "make the budget relative with 'unit: percent'"
    ),
    "value.influence": (
        "this is relative to a quantity whose value is not known; write it with a unit, or make "
        "that quantity an input of a model"
    ),
    "value.absolute": (
        "this is not relative, but the budget is, so the value is needed to convert it; add "
        "'value', or write this in %"
    ),
    "value.zero": (
        "the value is zero, so nothing can be relative to it; set 'unit' to an absolute unit"
    ),
    # Correlations and requirements
    "correlation.too_few": (
        "a correlation needs at least two names; write it as in 'between: [V, I]'"
    ),
    "correlation.unknown": "'{name}' is not an input or a component's symbol{hint}",
    "correlation.ambiguous": (
        "several rows have the symbol '{name}'; give each row a different symbol"
    ),
    "correlation.itself": (
        "'{first}' and '{second}' are the same, or one is part of the other; name "
        "two separate quantities"
    ),
    "correlation.twice": (
        "the correlation of '{first}' and '{second}' overlaps another in this list; keep "
        "one of them"
    ),
    "correlation.impossible": (
        "these correlations contradict each other (the matrix is not positive semi-definite); "
        "check them, and add any that are missing"
    ),
    "correlation.no_readings": (
        "'r: readings' needs exactly one set of readings in '{name}'; "
        "name that component's symbol, or give r as a number"
    ),
    "correlation.prior": (
        "paired readings cannot give the correlation of a 'prior'; delete 'prior', or give r as a "
        "number"
    ),
    "correlation.averaged": (
        "correlated readings must have the same 'averaged'; give them the same value"
    ),
    # Warnings
    "warning.zero_sensitivity": (
        "the sensitivity to '{name}' is zero at the input values, so the first-order (linear) "
        "method is not enough: u_c leaves out this input and may be too small{missing}"
    ),
    "warning.no_sensitivity": (
        "the sensitivity to '{name}' is undefined at the input values, so the first-order (linear) "
        "method is not enough: u_c leaves out this input and is too small"
    ),
    "warning.nonlinear": (
        "the model is strongly nonlinear or undefined within ±u of '{name}', so the first-order "
        "(linear) method is not enough: u_c may be wrong{missing}"
    ),
    "warning.zero": (
        "u_c is zero, but no measurement is exact¦; add the resolution or the instrument's error"
    ),
    "warning.relative_to_zero": (
        "this amount is relative to a value of zero, so it adds no uncertainty¦; check the value, "
        "or write this with a unit"
    ),
    "warning.few_dof": (
        "with only {dof} effective degrees of freedom, k = {k} gives a lower coverage probability "
        "than usual¦; take more readings, or use 'coverage: {{p: 95 %}}'"
    ),
    "warning.idle_mpe": (
        "no component uses the instrument's MPE, so u_c leaves it out¦; add a component with 'mpe: "
        "instrument', and mark it 'negligible' if the error cancels"
    ),
    "warning.idle_set": (
        "setting {name} changes nothing, because no formula uses the budget's parameter {name}"
    ),
    "warning.unused_input": (
        "the measurand does not depend on the input '{name}', so u_c leaves it out¦; put it into "
        "the model, or delete it"
    ),
    "warning.bare_angle": (
        "'{name}' has no unit, and is taken as an angle in radians¦; give it as an input or "
        "parameter with ° or rad"
    ),
    "warning.degrees": (
        "this equation contains the number {number}, but angles in a model are already converted "
        "to radians, so an angle may be converted twice¦; write an angle as a parameter with its "
        "unit, and use 'unit' to convert the result"
    ),
    "warning.outlier": (
        "reading {position} ({reading}) is an outlier by Grubbs' test at 1 %, but is still "
        "included¦; check it, or leave it out with 'exclude: {{{position}: the reason}}'"
    ),
    "warning.outlier_in_group": (
        "reading {position} ({reading}) is an outlier by Grubbs' test at 1 %, but is still "
        "included¦; check it, and correct or delete it if it is wrong"
    ),
    "warning.no_scatter": (
        "s is zero, so the scatter is smaller than one step of the display, and u_c may be too "
        "small¦; add a component with 'resolution'"
    ),
    "warning.far": (
        "the value {value} is far from the tolerance {tolerance}, so one of them may be wrong¦; "
        "check the units, and if one of them is a deviation, add 'relative_to' or the nominal size"
    ),
    "warning.alpha": (
        "a thermal expansion of {alpha} /K is far from the value for any common material (steel "
        "has 11.5e-6 /K)¦; check the exponent and the unit"
    ),
    "warning.offset": (
        "an offset of {offset} K from 20 °C looks like a temperature, so this component may be far "
        "too large¦; give the difference from 20 °C, as in 'offset: 3 K' for 23 °C"
    ),
    "init.exists": (
        "this file already exists, so it was not overwritten; choose another name or folder"
    ),
    "init.unknown": "there is no example '{name}'{hint}",
    "hint.dash": "¦; start each item of a list with '- ', a dash and a space",
    "yaml.dash": "a space must follow the dash; start each item of a list with '- '",
    "yaml.no_colon": "this key has no colon; write it as in 'k: 2'",
    "yaml.indentation": (
        "the indentation of this line does not match the lines above it; align it with the other "
        "keys of its group. Also check that the group's own key is there with no # before it, and "
        "that each component starts with '- '"
    ),
    "readings.no_unit": (
        "these readings have no unit; add one to the component, as in 'unit: {unit}'"
    ),
    "warning.difference": (
        "a difference of {offset} K looks like a temperature, so this component may be far too "
        "large¦; give the largest difference between the two temperatures, as in 0.5 K"
    ),
    "warning.last_unit": (
        "only the last reading is taken in {last}, and the others in {unit}¦; if all are in "
        "{last}, write 'unit: {last}'; if not, write the last one in {unit}"
    ),
    "warning.constant_column": (
        "the first column is {text} in every row, and is included in the readings¦; if it is the "
        "nominal size, paste only the readings"
    ),
    "percent_of.unknown": "'{name}' is not an input, a parameter or a quantity{hint}",
    "percent_of.unlike": (
        "'{name}' is {found} and the result is {expected}, so the uncertainty cannot be a share of "
        "it"
    ),
    "percent_of.relative": (
        "the result is a pure number, so it cannot be a share of '{name}'; delete 'percent_of', or "
        "give the result the unit of '{name}'"
    ),
    "percent_of.zero": (
        "this quantity is zero, so there is no relative uncertainty; give 'unit' an absolute unit"
    ),
    "percent_of.no_value": (
        "the budget has no value; add 'value', or name an input or a parameter here"
    ),
    "percent_of.reading": (
        "a share of the reading needs a value, because 'percent_of' is the full scale; name the "
        "point instead, as in '0.05 % of p'"
    ),
    "percent_of.tolerance": (
        "these limits would be a share of the value that they limit; write the nominal value "
        "before them, as in '100 N {text}'"
    ),
}
