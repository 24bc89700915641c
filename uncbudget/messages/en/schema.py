"""The description of each key, which a text editor shows from the JSON schema."""

WORDS = {
    "schema.format": "The version of the file format: 1.",
    "schema.language": "The language of the output.",
    "schema.title": "The title. Default: the file's name.",
    "schema.measurand": "The symbol of the result.",
    "schema.tolerance": (
        "The tolerance, as on the drawing: 130 +0.059/+0.037 mm, 219 ± 0.04 mm, max 40 HRC, zone "
        "2.5 µm."
    ),
    "schema.value": "The value, with its unit. Default: the mean of the readings.",
    "schema.budget.unit": "The unit of the uncertainties. Write percent for a relative budget.",
    "schema.unit": "The unit of numbers that are written without one.",
    "schema.parameters": "Named quantities for formulas, such as L: 35 mm.",
    "schema.instrument": "The measuring instrument, or the path of its file.",
    "schema.environment": "The conditions of the measurement.",
    "schema.model": "An equation, or a list of equations in which the last one gives the result.",
    "schema.inputs": "The model's input quantities, by symbol.",
    "schema.components": "The sources of uncertainty.",
    "schema.correlations": "Correlations between inputs or components.",
    "schema.estimate": (
        "How the value is calculated: from the means of the inputs, or as the mean of the model "
        "over the sets of paired readings."
    ),
    "schema.measured": (
        "True for the input that the instrument reads, which changes from part to part."
    ),
    "schema.coverage": "The coverage factor k, or the probability p. Default: k = 2.",
    "schema.rounding": "How the reported U is rounded.",
    "schema.requirements": "The metrological requirements.",
    "schema.budget.stated": "The u_c and U that an earlier report gave.",
    "schema.stated": "The standard uncertainty that an earlier report gave.",
    "schema.overview": "Free text for the report.",
    "schema.name": "The name.",
    "schema.symbol": "The symbol in the table. Default: u1, u2 and so on.",
    "schema.note": "Free text.",
    "schema.dof": "Degrees of freedom.",
    "schema.reliability": "The relative uncertainty of u, such as 10 %. Use it instead of dof.",
    "schema.sensitivity": "The sensitivity coefficient, which may have a unit. Default: 1.",
    "schema.negligible": "The reason for leaving this source out.",
    "schema.mpe": "The maximum permissible error, or several of them, each with a name.",
    "schema.averaged": (
        "The number of readings that are averaged in a routine result, or the word all. Default: 1."
    ),
    "schema.distribution": "The probability distribution.",
    "schema.component.method": "Bessel's formula, or the range method for 2 to 9 readings.",
    "schema.relative_to": (
        "The reference value, if the readings are deviations: a quantity, or the word nominal."
    ),
    "schema.exclude": (
        "The readings to leave out. Give each one's position, counted from 1, and the reason."
    ),
    "schema.prior": "An earlier study, which is combined with the readings by a Bayesian update.",
    "schema.gives_value": "True if this component gives the value, as the mean of readings does.",
    "schema.n": "The number of readings that s was calculated from.",
    "schema.beta": "The width of a trapezium's top divided by the width of its base.",
    "schema.divisor": (
        "The number that the value is divided by, such as √3. Use it instead of a distribution."
    ),
    "schema.k": "The coverage factor.",
    "schema.p": "The coverage probability, such as 95 %.",
    "schema.offset": "The largest difference between the temperature and 20 °C.",
    "schema.alpha": "The expansion coefficient, such as 11.5e-6 /K.",
    "schema.range": "The measuring range, such as 0 to 200 mm.",
    "schema.id": "The serial or inventory number.",
    "schema.certificate": "The number of its calibration certificate.",
    "schema.due": "The last day on which its calibration is valid, with the year first.",
    "schema.temperature": "A temperature range, such as 20 ± 2 °C.",
    "schema.humidity": "A range of relative humidity, such as ≤ 65 %.",
    "schema.between": "Two or more inputs, or symbols of components.",
    "schema.r": (
        "The correlation coefficient, or the word readings to calculate it from paired readings."
    ),
    "schema.digits": "Significant digits of U: 2 or 1.",
    "schema.mode": "Round to the nearest value (half to even), or round up.",
    "schema.u_c": "The combined standard uncertainty.",
    "schema.U": "The expanded uncertainty.",
    "schema.basis": "The procedure or the standard that the measurement follows.",
    "schema.method": "The method, or the document that defines it.",
    "schema.requirement": "Where the tolerance comes from, such as a drawing, a contract or a law.",
    "schema.layout": "The form of the summary table.",
    "schema.report": "The report's number, organisation and date, and who signs it.",
    "schema.report.number": "The report's own number.",
    "schema.report.date": "The report's date, year first. Default: the day on which it is written.",
    "schema.organisation": "The organisation that issues the report.",
    "schema.prepared": "Who prepared the report.",
    "schema.checked": "Who checked the report.",
    "schema.approved": "Who approves the report.",
    "schema.object": "What is measured.",
    "schema.procedure": "How it is measured.",
    "schema.use": "Where the evaluation applies.",
    "schema.file": "The path of a CSV, TSV, xlsx or xls file, relative to this file.",
    "schema.column": "The heading or the letter of the column.",
    "schema.sheet": "The name of the workbook's sheet.",
    "schema.rows": "The rows to read, such as 2 to 11. Default: all rows under the heading.",
    "schema.decision": "The decision rule for measured parts.",
    "schema.process": "The distribution of the parts' true values.",
    "schema.rule": (
        "Guarded acceptance moves the limits inward. Guarded rejection moves them outward."
    ),
    "schema.guard_band": "The width of the guard band, such as 2u, 1U or 3 µm.",
    "schema.max_consumer_risk": (
        "The largest percentage of all parts that may be bad and accepted, such as 0.1 %."
    ),
    "schema.min_probability": (
        "The lowest acceptable probability that a decision is right, such as 95 %."
    ),
    "schema.mean": "The mean of the parts.",
    "schema.sd": "The standard deviation of the parts' true values.",
    "schema.budget.certificate": "In a calibration file: the details on the certificate.",
    "schema.points": (
        "In a budget: a list of values for a parameter, an input or value, such as L: [25 mm, 50 "
        "mm]. In a calibration file: the calibration points."
    ),
    "schema.calibration.title": "The title. Default: Calibration certificate.",
    "schema.number": "The certificate's own number.",
    "schema.laboratory": "The laboratory.",
    "schema.place": "Where it was calibrated, if not in the laboratory.",
    "schema.customer": "The customer.",
    "schema.item": "The item that was calibrated.",
    "schema.received": "The day on which the item was received.",
    "schema.date": "The day of the calibration, year first.",
    "schema.sampling": "How the item was sampled.",
    "schema.specification": "The specification that was followed.",
    "schema.standards": (
        "The measurement standards. An entry with the name of a budget's instrument adds details "
        "to it. Other entries are further standards."
    ),
    "schema.traceability": "How the standards are traceable.",
    "schema.conditions": "The environment that is allowed. Default: 20 ± 5 °C, 20 to 80 %.",
    "schema.deviations": "The deviations from the specification. If there were none, say so.",
    "schema.signatory": "The person who issues the certificate.",
    "schema.recalibration": (
        "When to recalibrate: a date, or an interval such as 6 months. Default: 1 year."
    ),
    "schema.address": "The address.",
    "schema.type": "The type or model.",
    "schema.maker": "The manufacturer.",
    "schema.code": "The code of the specification, such as T/SZMS 0010-2024.",
    "schema.position": "The signatory's position.",
    "schema.accuracy": "The standard's MPE, class or uncertainty. Default: the instrument's MPE.",
    "schema.nominal": "The nominal or set value, with its unit.",
    "schema.point.mpe": "The item's MPE at this point.",
    "schema.own_repeatability": (
        "Use the scatter of this point's readings in U. Write true or a component's name to "
        "replace the budget's repeatability, or 'added' to replace nothing."
    ),
    "schema.limits": "The limits, instead of mpe: +0.1/0 mm, 980 to 1020 g, or min 40 HRC.",
    "schema.result": (
        "What the certificate reports: the measured value, the deviation, or the indication error."
    ),
    "schema.repeatability": (
        "Write true to report the repeatability, or give its limit. It needs 3 to 9 readings."
    ),
    "schema.budget": "The path of the budget that gives U, relative to this file.",
    "schema.percent_of": (
        "The input, parameter or quantity that direct % terms and the relative uncertainty refer "
        "to. Default: the value."
    ),
    "schema.in_tolerance": (
        "The share of the items whose true value is within the tolerance, such as 95 %. It "
        "replaces sd."
    ),
    "schema.point.reference": (
        "The standard's value, where the readings are the calibrated instrument's own. It replaces "
        "nominal."
    ),
    "schema.input.budget": "The path of another budget, which gives the value and its uncertainty.",
    "schema.input.parameters": (
        "Values for the linked budget's parameters, or names of this budget's."
    ),
    "schema.output": "Which output of the other budget is meant.",
    "schema.outputs": (
        "The equations that are results. Each is a name, or has a name, a unit and a tolerance."
    ),
    "schema.output.name": "The symbol on the left side of its equation.",
    "schema.output.unit": "The unit of this output's uncertainties.",
    "schema.output.stated": "The u_c and U that an earlier report gave.",
    "schema.order": "Write 2 to add the second-order terms of a nonlinear model.",
    "schema.coverage.method": (
        "Write monte_carlo to take U from the trials' symmetric interval for p."
    ),
    "schema.d": "For a curvilinear trapezoid: how well each limit is known.",
    "schema.x": "The x of each point: a list, pasted text, or a column of a data file.",
    "schema.y": "The y of each point, in the same order.",
    "schema.at": "The x at which the line gives y: a quantity, or the name of a parameter.",
    "schema.inverse": "New readings of y, for whose mean the line gives x.",
    "schema.x_unit": "The unit of the line's x.",
    "schema.y_unit": "The unit of the line's y.",
    "schema.x_origin": "The x at which the intercept is stated. The default is 0.",
}
