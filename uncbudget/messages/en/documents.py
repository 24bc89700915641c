"""Messages for evaluation reports and calibration certificates."""

WORDS = {
    # The evaluation report
    "report.title": "Evaluation of measurement uncertainty",
    "report.register": "Register",
    "report.closing": "Record and approval",
    "report.record": "Record",
    "report.signatures": "Signatures",
    "report.program": "Calculated by",
    "report.day": "Date",
    "report.options": "Options",
    "report.file": "Input file",
    "report.unwritten": (
        "nothing was written; fix the errors above, or leave those files out with --exclude"
    ),
    "report.too_large": (
        "this budget is too large for an Excel sheet; write the report as .docx or .html"
    ),
    "label.name": "{it}",
    "label.id": "no. {it}",
    "label.range": "range {it}",
    "label.mpe": "maximum permissible error {it}",
    "label.resolution": "resolution {it}",
    "label.certificate": "certificate {it}",
    "label.due": "valid until {it}",
    "label.tolerance": "Its tolerance is {it}",
    "label.temperature": "Temperature {it}",
    "label.humidity": "Relative humidity {it}",
    "sign.prepared": "Prepared by",
    "sign.checked": "Checked by",
    "sign.approved": "Approved by",
    "sign.role": "Role",
    "sign.name": "Name",
    "sign.signature": "Signature",
    "sign.date": "Date",
    # The certificate
    "form.page": "Page # of #",
    "form.title": "Calibration certificate",
    "form.footer": "Certificate no. {number}",
    "form.laboratory": "Laboratory",
    "form.customer": "Customer",
    "form.name": "Item",
    "form.type": "Type",
    "form.maker": "Manufacturer",
    "form.id": "Identification",
    "form.received": "Received on",
    "form.date": "Calibrated on",
    "form.recalibration": "Recalibration advised by",
    "form.place": "Place of calibration",
    "form.sampling": "Sampling",
    "form.specification": "Specification",
    "form.environment": "Environment",
    "form.deviations": "Deviations from the specification",
    "form.standards": "Measurement standards and traceability",
    "form.standard": "Standard",
    "form.accuracy": "MPE or class",
    "form.its_certificate": "Certificate",
    "form.due": "Valid until",
    "form.results": "Results",
    "form.row": "No.",
    "form.point": "Point",
    "form.named": "{name}: {kind}",
    "form.nominal": "Nominal",
    "form.result": "Result",
    "form.limits": "Limits",
    "form.verdict": "Conforms",
    "form.conforms": "yes",
    "form.fails": "NO",
    "form.rule": "Decision rule for no. {rows}: {rule}.",
    "form.unrounded": "Conformity is judged before rounding.",
    "form.issue": "Issue",
    "form.only": "These results apply only to the item that was calibrated.",
    "form.copies": (
        "This certificate must not be copied in part without the laboratory's written permission."
    ),
    "form.made": "Calculated by uncbudget {version} from these files:",
    "form.of_mean": "(of the mean)",
    "form.remark": "No. {row}: {remark}.",
    "kind.value": "measured value",
    "kind.deviation": "deviation",
    "kind.error": "indication error",
    "kind.repeatability": "repeatability",
    "meaning.value": "A measured value is the mean of the readings.",
    "meaning.deviation": "A deviation is the mean of the readings minus the nominal value.",
    "meaning.error": (
        "The readings are those of the measurement standard. An indication error is the item's "
        "nominal value minus their mean."
    ),
    "meaning.repeatability": (
        "Repeatability is a standard deviation, calculated by the range method. It is compared "
        "directly with its limit."
    ),
    "meaning.U": (
        "$U$ is the expanded uncertainty of the result, evaluated according to the GUM "
        "(JJF 1059.1)."
    ),
    "certificate.other_file": (
        "this is not a calibration file; a calibration file has the keys 'certificate' and 'points'"
    ),
    "certificate.missing": "the certificate is missing {keys}; add them",
    "certificate.received": (
        "the date on which the item was received is after the calibration date; check the dates"
    ),
    "certificate.recalibration": (
        "the recalibration must come after the calibration; check the dates"
    ),
    "certificate.no_standard": (
        "this point's budget does not name an instrument, so the certificate has no measurement "
        "standard (8.1 j); add 'standards'"
    ),
    "certificate.standard": (
        "the standard '{name}' is missing {keys} (8.1 j); add them to its instrument, or under "
        "that name in 'standards'"
    ),
    "certificate.lapsed": (
        "the standard '{name}' was valid only until {due}, and this calibration was on {day}; use "
        "a standard that is still valid"
    ),
    "certificate.conditions": (
        "{actual} is outside the calibration conditions, {allowed}{file}; calibrate within these "
        "conditions"
    ),
    "certificate.assumed": (
        "{actual} is outside {allowed}, the conditions for which {file} is valid; calibrate within "
        "them, or evaluate the budget for wider conditions"
    ),
    "point.range": (
        "repeatability by the range method needs 3 to 9 readings, but this point has {n}; change "
        "the number of readings"
    ),
    "point.limits": (
        "'{text}' does not match the nominal value; write the limits of the measured value in its "
        "unit, or write deviations, as in +0.1/-0.2 mm"
    ),
    "point.past_range": (
        "this point lies outside the range of its standard, {range}; use another budget"
    ),
    "point.risk": (
        "a consumer's risk applies to a production process, not to one item; for a certificate, "
        "use 'guard_band' or 'min_probability'"
    ),
    "point.turn": (
        "these angles are more than 180° apart; write angles below zero with a minus sign, as in "
        "-0°02′"
    ),
    "point.no_uncertainty": (
        "this point's budget gives U = 0, but no measurement is exact; add the components that are "
        "missing"
    ),
    "point.other_size": (
        "the inputs of this budget's model are for {value}, not for this point; add 'measured: "
        "true' to the inputs that change with the point, or give their values here under "
        "'parameters'"
    ),
    "point.relative_error": (
        "this point needs an absolute U, but the budget gives a relative error and has components "
        "that affect the result directly; move those components to the model's inputs"
    ),
    "point.idle_repeatability": (
        "the result does not depend on the component that these readings would replace; name "
        "another component in 'own_repeatability'"
    ),
    "point.which_repeatability": (
        "it is not clear which component these readings replace: {names}; write the symbol of that "
        "component here, or write 'added' if they replace none"
    ),
    "point.no_component": "the budget has no component '{name}'{hint}",
    "warning.point": "at this point, the budget fails a check. {why}",
    "warning.point_scatter": (
        "these readings have s = {s}, but the budget allows for only {allowed}, so U is too "
        "small¦; add 'own_repeatability: true' to the point, or find the cause of the scatter"
    ),
    "warning.point_averaged": (
        "the budget's U is for the mean of {m} readings, but this point has only {n}, so U is too "
        "small¦; take more readings"
    ),
    "warning.point_parameter": (
        "{name} stays at {held}, but the value here has a different size¦; if {name} means the "
        "measured size, give {name} for this value, or write the terms that use it as percentages "
        "of the reading"
    ),
    "warning.future": "the calibration date, {day}, is in the future¦; check the date",
    "remark.excluded": "reading {position} was excluded ({reason})",
    "remark.straddles": (
        "the interval result ± $U$ contains a limit; the probability that the point conforms is "
        "{probability}"
    ),
    "remark.target": "$U$ is above the target uncertainty",
    "remark.rounding": (
        "the specification rounds the result to {step}, which is coarser than $U$; rounded to the "
        "last digit of $U$, the result is {result}"
    ),
    "remark.own_repeatability": "$U$ includes the repeatability of this point's own {n} readings",
    "remark.replaced": (
        "$U$ uses the repeatability of this point's own {n} readings instead of the budget's "
        "“{name}”"
    ),
    "remark.averaged": "$U$ is valid for the mean of {m} readings, but this result has only {n}",
    "remark.scatter": (
        "the readings have $s = {s}$, which is more than the {allowed} that $U$ allows for"
    ),
    "report.number": "Report no.",
    "report.organisation": "Organisation",
    "report.calculated": "Calculated on",
    "sign.position": "Position",
    "label.part": "{owner} ({part})",
    "label.standard": "{name}, {it}",
    "form.reference": "Reference",
    "form.for_rows": "No. {rows}: {text}",
    "meaning.own.value": (
        "The readings are those of the calibrated item. A measured value is their mean."
    ),
    "meaning.own.deviation": (
        "The readings are those of the calibrated item. A deviation is their mean minus the "
        "reference value, which the measurement standard gives."
    ),
    "meaning.own.error": (
        "The readings are those of the calibrated item. An indication error is their mean minus "
        "the reference value, which the measurement standard gives."
    ),
    "remark.tur": "$U$ is too large for the required test uncertainty ratio",
    "point.no_nominal": (
        "add 'reference' if the readings are the calibrated instrument's own, or 'nominal' if they "
        "are the standard's"
    ),
    "warning.whose_readings": (
        "the readings are taken as the standard's, so the error is the nominal value minus their "
        "mean¦; if they were read on the calibrated instrument, the sign is wrong: write "
        "'reference' in place of 'nominal'"
    ),
}
