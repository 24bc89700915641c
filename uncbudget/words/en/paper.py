"""Reports and certificates."""

WORDS = {
    # The evaluation report
    "report.title": "Evaluation of measurement uncertainty",
    "report.register": "Register",
    "report.overview": "Overview",
    "report.model": "Measurement model and sensitivities",
    "report.components": "Standard uncertainties",
    "report.summary": "Summary of the components",
    "report.u_c": "Combined standard uncertainty",
    "report.U": "Expanded uncertainty",
    "report.statement": "Result",
    "report.checks": "Metrological requirements",
    "report.closing": "Record and approval",
    "report.record": "Record",
    "report.signatures": "Signatures",
    "report.law": "Propagation",
    "report.uncorrelated": "none; the components are taken to be independent",
    "report.direct": (
        "The measurement is direct: x is the indication, and each source of uncertainty adds an "
        "error δᵢ of zero expectation. Every sensitivity cᵢ is 1."
    ),
    "report.weighted": (
        "The measurement is direct: x is the indication, and each source of uncertainty adds an "
        "error δᵢ of zero expectation. The summary table gives the sensitivities cᵢ."
    ),
    "report.beside": "Further components act on the result directly.",
    "report.input": "Input quantity",
    "report.many_readings": (
        "The {n} readings are too many to list; they are in the input files named in the record."
    ),
    "report.shares": "Each component's share of u_c²",
    "report.largest_shares": "The largest components' shares of u_c²",
    "report.curves": (
        "The consumer's risk R_C and the producer's risk R_P, against the guard band w"
    ),
    "report.verdict": "Verdict",
    "report.requirement": "Requirement",
    "report.finding": "Finding",
    "report.skipped": "Not checked, for want of a requirement or a figure: {checks}.",
    "report.program": "Calculated by",
    "report.day": "Date",
    "report.options": "Options",
    "report.file": "Input file",
    "report.unwritten": (
        "nothing was written; mend the errors above, or leave those files out with --exclude"
    ),
    "report.too_large": (
        "this budget is too large for a sheet of Excel; write the report as .docx or .html"
    ),
    "overview.method": "Method",
    "overview.environment": "Environment",
    "overview.standards": "Standards",
    "overview.object": "Object",
    "overview.procedure": "Procedure",
    "overview.use": "Use",
    "overview.data": "Readings",
    "said.name": "{it}",
    "said.id": "no. {it}",
    "said.range": "range {it}",
    "said.mpe": "MPE {it}",
    "said.resolution": "resolution {it}",
    "said.certificate": "certificate {it}",
    "said.due": "valid until {it}",
    "said.tolerance": "Tolerance {it}",
    "said.temperature": "Temperature {it}",
    "said.humidity": "Relative humidity {it}",
    "sign.prepared": "Prepared by",
    "sign.checked": "Checked by",
    "sign.approved": "Approved by",
    "sign.role": "Role",
    "sign.name": "Name",
    "sign.signature": "Signature",
    "sign.date": "Date",
    # The certificate
    "paper.page": "Page # of #",
    "paper.title": "Calibration certificate",
    "paper.mark": "Certificate no. {number}",
    "paper.laboratory": "Laboratory",
    "paper.customer": "Customer",
    "paper.name": "Item",
    "paper.type": "Type",
    "paper.maker": "Manufacturer",
    "paper.id": "Identification",
    "paper.received": "Received on",
    "paper.date": "Calibrated on",
    "paper.recalibration": "Recalibration advised by",
    "paper.place": "Place of calibration",
    "paper.sampling": "Sampling",
    "paper.specification": "Specification",
    "paper.environment": "Environment",
    "paper.deviations": "Departures from the specification",
    "paper.standards": "Measurement standards and traceability",
    "paper.standard": "Standard",
    "paper.accuracy": "MPE or class",
    "paper.its_certificate": "Certificate",
    "paper.due": "Valid until",
    "paper.results": "Results",
    "paper.row": "No.",
    "paper.point": "Point",
    "paper.named": "{name}: {kind}",
    "paper.nominal": "Nominal",
    "paper.result": "Result",
    "paper.limits": "Limits",
    "paper.verdict": "Conforms",
    "paper.conforms": "yes",
    "paper.fails": "NO",
    "paper.rule": "Decision rule for no. {rows}: {rule}.",
    "paper.unrounded": "Conformity is judged before rounding.",
    "paper.issue": "Issue",
    "paper.only": "These results apply only to the item that was calibrated.",
    "paper.copies": (
        "No part of this certificate may be copied by itself without the laboratory's written "
        "consent."
    ),
    "paper.made": "Calculated by uncbudget {version} from these files:",
    "paper.of_mean": "(of the mean)",
    "paper.remark": "No. {row}: {remark}.",
    "kind.value": "measured value",
    "kind.deviation": "deviation",
    "kind.error": "indication error",
    "kind.repeatability": "repeatability",
    "meaning.value": "A measured value is the mean of the readings.",
    "meaning.deviation": "A deviation is the mean of the readings less the nominal value.",
    "meaning.error": "An indication error is the nominal value less the mean of the readings.",
    "meaning.repeatability": (
        "Repeatability is a standard deviation by the range method, and is compared with its "
        "limit directly."
    ),
    "meaning.U": "U is the expanded uncertainty of the result, evaluated by the GUM (JJF 1059.1).",
    "certificate.other_file": (
        "this is no calibration file; such a file has the keys 'certificate' and 'points'"
    ),
    "certificate.missing": "the certificate lacks {keys}; add them",
    "certificate.received": (
        "the item cannot have been received after its calibration; check the dates"
    ),
    "certificate.recalibration": (
        "the recalibration must come after the calibration; check the dates"
    ),
    "certificate.no_standard": (
        "this point's budget names no instrument, so the certificate has no standard (8.1 j); "
        "add 'standards'"
    ),
    "certificate.standard": (
        "the standard '{name}' lacks {keys} (8.1 j); add them to its instrument, or under that "
        "name in 'standards'"
    ),
    "certificate.lapsed": (
        "the standard '{name}' was due on {due}, before this calibration on {day}; use one that "
        "is valid"
    ),
    "certificate.conditions": (
        "{actual} is outside the conditions, {allowed}{file}; calibrate within them"
    ),
    "certificate.assumed": (
        "{actual} is outside the {allowed} for which {file} holds; calibrate within that, or "
        "widen the budget"
    ),
    "point.range": (
        "repeatability by the range method takes 3 to 9 readings, and this has {n}; correct that"
    ),
    "point.limits": (
        "'{text}' does not fit the nominal value; write the limits of the measured value in its "
        "unit, or deviations as in +0.1/-0.2 mm"
    ),
    "point.past_range": (
        "this point lies outside the range of its standard, {range}; use another budget"
    ),
    "point.risk": (
        "a consumer's risk belongs to a production, not to one item; for a certificate, use "
        "'guard_band' or 'min_probability'"
    ),
    "point.turn": (
        "these angles lie over 180° apart; write those below zero with a sign, as in -0°02′"
    ),
    "point.no_uncertainty": (
        "this point's budget gives U = 0, and no measurement is exact; add the components that "
        "are missing"
    ),
    "point.other_size": (
        "the inputs of this budget's model are for {value}, not for this point; add 'measured: "
        "true' to those that follow the point, or give their values here under 'parameters'"
    ),
    "point.relative_error": (
        "this budget gives a relative error, with components on the result, and the point needs"
        " an absolute U; move those components to the model's inputs"
    ),
    "point.idle_repeatability": (
        "the result has no sensitivity to the component that these readings would replace; name"
        " another in 'own_repeatability'"
    ),
    "point.which_repeatability": (
        "it is not clear which component these readings replace: {names}; write the symbol of "
        "one here, or 'added' to replace none"
    ),
    "point.no_component": "the budget has no component '{name}'{hint}",
    "warning.point": "at this point, the budget fails a check. {why}",
    "warning.point_scatter": (
        "these readings scatter by s = {s}, and the budget allows for {allowed}, so U is too "
        "small; add 'own_repeatability: true' to the point, or find the cause"
    ),
    "warning.point_averaged": (
        "the budget's U is for the mean of {m} readings, and this point has {n}; take more, or U "
        "is too small"
    ),
    "warning.point_parameter": (
        "{name} stays at {held}, and this value is of another size; if {name} stands for the "
        "size, give it for this one, or write its terms as shares of the reading"
    ),
    "warning.future": "the calibration is dated {day}, which has not yet come; check the date",
    "remark.excluded": "reading {position} was excluded ({reason})",
    "remark.straddles": (
        "the result ± U reaches across a limit; the probability that the point conforms is "
        "{probability}"
    ),
    "remark.target": "U is above the target uncertainty",
    "remark.rounding": (
        "the specification rounds the result to {step}, which is coarser than U; to the last "
        "digit of U, it is {result}"
    ),
    "remark.own_repeatability": "U includes the repeatability of this point's own {n} readings",
    "remark.replaced": (
        "U has the repeatability of this point's own {n} readings, in place of the budget's "
        "“{name}”"
    ),
    "remark.averaged": "U holds for the mean of {m} readings, and this result has {n}",
    "remark.scatter": (
        "the readings scatter by s = {s}, which is more than the {allowed} that U allows for"
    ),
}
