"""The advice for each kind of component, and the description of its key."""

WORDS = {
    "adjustment.mpe": "an MPE of at most {value} (now {now})",
    "adjustment.half_width": "a half-width of at most {value} (now {now})",
    "adjustment.expanded": "a U of at most {value} (now {now})",
    "adjustment.standard": "a u of at most {value} (now {now})",
    "adjustment.resolution": "a resolution of at most {value} (now {now})",
    "adjustment.s": "an s of at most {value} (now {now})",
    "adjustment.averaged": "average {value} readings (now {now})",
    "adjustment.single": "take {value} reading (now {now})",
    "adjustment.offset": "an offset from 20 °C of at most {value} (now {now})",
    "adjustment.temperature_difference": "a temperature difference of at most {value} (now {now})",
    "adjustment.room": "keep the room at {value} (now {now})",
    "schema.readings": "The readings: a list, pasted text, or a column of a data file.",
    "schema.s": (
        "A standard deviation from an earlier study. If readings are also given, they are used "
        "only for the value."
    ),
    "schema.pooled": "Groups for a pooled standard deviation. Each has readings, or s and n.",
    "schema.half_width": "The half-width of the interval that contains the error.",
    "schema.component.mpe": (
        "A maximum permissible error. Write a value, instrument, or instrument.NAME."
    ),
    "schema.expanded": "A certificate's expanded uncertainty, with k or p.",
    "schema.standard": "A standard uncertainty.",
    "schema.resolution": "A scale division, or one step of the last digit.",
    "schema.expansion_difference": (
        "The half-width of the difference between two expansion coefficients."
    ),
    "schema.temperature_difference": "The half-width of a temperature difference. It needs alpha.",
    "schema.parts": "Components that are shown with a subtotal.",
    "schema.larger_of": "A group of components. Only the largest one is counted.",
    "basis.amount": "The evaluation starts from {named}",
    "basis.half_width": "The error lies within {bounds}",
    "basis.mpe": "The maximum permissible error is {bounds}",
    "basis.expanded": "The stated expanded uncertainty is {certified}",
    "basis.standard": "The standard uncertainty is given as {size}",
    "basis.resolution": (
        "The resolution is {named}, and the error of a reading is at most half of that"
    ),
    "basis.expansion_difference": (
        "The coefficients of expansion differ by at most $Δα = {alpha}$, the temperature $t$ is "
        "within {temperature} of {reference}, and the length is $L = {length}$"
    ),
    "basis.temperature_difference": (
        "The temperatures differ by at most $Δt = {temperature}$, the coefficient of expansion is "
        "$α = {alpha}$, and the length is $L = {length}$"
    ),
    "schema.line": (
        "A straight line that is fitted to points. It gives the value and its uncertainty."
    ),
    "schema.component.budget": "The path of another budget, whose uncertainty is used.",
}
