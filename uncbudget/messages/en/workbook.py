"""Labels and notes in the Excel report."""

WORDS = {
    "sheet.legend": (
        "Blue numbers are inputs. If you change one, the black numbers are recalculated. Grey "
        "numbers, the rounded statement and the register are not recalculated."
    ),
    "sheet.unchecked": (
        "This sheet does not check what you type. Before you sign a changed result, make the "
        "same change in the budget file and write a new report."
    ),
    "sheet.symbol": "Standard uncertainty component u(xᵢ)",
    "sheet.source": "Source of uncertainty",
    "sheet.how": "Type, distribution",
    "sheet.a": "a or s",
    "sheet.k": "Divisor",
    "sheet.u": "Value of standard uncertainty",
    "sheet.unit": "Unit",
    "sheet.dof": "ν",
    "sheet.c": "cᵢ = ∂f/∂xᵢ",
    "sheet.relative_c": "Sensitivity cᵢ",
    "sheet.nested_c": "{c}\n(for the parent row)",
    "sheet.term": "|cᵢ|×u(xᵢ)",
    "sheet.contribution": "Contribution /{unit}",
    "sheet.share": "Share",
    "sheet.averaged": "Readings averaged in one result",
    "sheet.mean": "Mean",
    "sheet.value": "Value",
    "sheet.lower": "Lower limit",
    "sheet.upper": "Upper limit",
    "sheet.statement": "As reported (not recalculated)",
    "sheet.changed": "The results above have changed, so do not use this statement.",
    "sheet.fixed": "not recalculated",
    "sheet.celsius": "°C",
    "sheet.parameters": "Parameters",
    "sheet.step": "Resolution of the instrument",
    "sheet.model": "Model",
    "sheet.origin": "The readings are relative to",
    "sheet.sets": "The model for each set of readings",
    "sheet.set": "Set {number}",
    "sheet.no_derivative": "no derivative",
    "sheet.largest": "Position of the largest (only it counts)",
    "sheet.correlations": "Correlations",
    "sheet.dof_terms": "Effective degrees of freedom: share²/ν of each component",
    "sheet.dof_sum": "Sum, which is 1/ν_eff",
    "sheet.steps": "Intermediate results of long formulas",
    "sheet.linked": "the budget in {file}",
    "sheet.drawn": "from Monte Carlo, not recalculated",
    "sheet.new_y": "new y",
}
