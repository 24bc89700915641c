"""Gauge studies, their checks and their command, and ISO 22514-7."""

WORDS = {
    # The keys
    "schema.type_1": "A type 1 study: repeated readings of one reference. It gives Cg and Cgk.",
    "schema.gauge_rr": "A Gauge R&R study: parts that each operator measures several times.",
    "schema.linearity": "A linearity study: repeated readings of three or more references.",
    "schema.stage": "Whether ISO 22514-7 counts this to the measuring system or to the process.",
    "schema.type_1.reference": "The calibrated value of the reference.",
    "schema.type_1.unit": "The unit of the readings.",
    "schema.gauge_rr.unit": "The unit of the readings.",
    "schema.linearity.unit": "The unit of the readings.",
    "schema.gauge_rr.readings": (
        "A pasted table in place of a file, or a list with one reading each."
    ),
    "schema.linearity.readings": (
        "A pasted table in place of a file, or a list with one reading each."
    ),
    "schema.gauge_rr.column": "The column of the readings, if each has its own row.",
    "schema.part": "The column of the parts, or a list with the part of each reading.",
    "schema.operator": "The column of the operators, or a list with that of each reading, or none.",
    "schema.trial": "The column of the trials, or a list with the trial of each reading.",
    "schema.across": "What the columns of readings on a form stand for, if the form does not say.",
    "schema.gauge_rr.method": "Analysis of variance (the default), or average and range.",
    "schema.gauge_rr.alpha": "The interaction is kept if its p-value is below this. Default: 0.05.",
    "schema.linearity.alpha": "The level of significance of the tests. Default: 0.05.",
    "schema.linearity.reference": (
        "The column of the references, or a list with that of each reading."
    ),
    "schema.corrected": "The results are corrected by the line of the linearity study.",
    "schema.process.study": "The name of the Gauge R&R study whose parts show the spread.",
    "schema.requirements.standard": "ISO 22514-7, to apply its rule of the largest and its ratios.",
    "schema.cg": "The smallest acceptable Cg. Default: 1.33.",
    "schema.cgk": "The smallest acceptable Cgk. Default: 1.33.",
    "schema.grr": (
        "The largest %GRR, or the limits of a warning and of a failure. Default: [10 %, 30 %]."
    ),
    "schema.ndc": "The smallest number of distinct categories without a warning. Default: 5.",
    "schema.q_ms": "The largest Q_MS of ISO 22514-7. Default: 15 %.",
    "schema.q_mp": "The largest Q_MP of ISO 22514-7. Default: 30 %.",
    # Errors
    "requirements.standard": (
        "'{text}' is not a known standard; write ISO 22514-7, which means its edition of 2012"
    ),
    "requirements.share": "'{text}' is not a share between 0 and 100 %; write it as in 20 %",
    "requirements.grr": (
        "give one limit, or those of a warning and of a failure, as in [10 %, 30 %]"
    ),
    "study.alpha": "'{text}' is not a level of significance; write it as in 0.05 or 25 %",
    "study.no_data": "this study has no data; add 'file' or 'readings'",
    "study.lengths": "this list has {found} entries for {n} readings; give one for each reading",
    "study.no_parts": (
        "no column or row of parts was found; head it 'Part', or name it with 'part' and the "
        "readings with 'column'"
    ),
    "study.no_references": (
        "no column or row of reference values was found; head it 'Reference', or name it with "
        "'reference'"
    ),
    "study.no_readings": "this table has no readings; fill them in",
    "study.which_column": (
        "several columns have numbers ({names}); choose the readings with 'column', or say with "
        "'across' that these columns are parts, operators or trials"
    ),
    "study.which_across": (
        "the sheet does not say whether these columns ({names}) are parts or trials; set 'across' "
        "to parts, operators or trials"
    ),
    "study.two_columns": "more than one column may be meant ({names}); choose one with '{key}'",
    "study.no_groups": (
        "these headings repeat ({names}), but no row above them says for whom; write each "
        "operator's name over their columns"
    ),
    "study.unknown_row": (
        "this row has numbers, but its label is neither that of readings nor that of means or "
        "ranges; correct the label, or choose the readings with 'rows'"
    ),
    "study.no_label": "this row has readings, but its '{key}' is empty; fill it in",
    "study.cell": "part {part}, operator {operator}, trial {trial}",
    "study.cell_of_part": "part {part}, trial {trial}",
    "study.of_reference": "reference {reference}",
    "study.missing": "the reading of {cell} is missing; fill it in, or measure it again",
    "study.repeated": (
        "{cell} has a reading already, in line {line}; correct the labels, or choose one table "
        "with 'rows'"
    ),
    "study.extra": (
        "{cell} is one reading too many, because the other parts have {n}; correct its labels, or "
        "remove it"
    ),
    "study.nested": (
        "each part was measured by only one operator, but Gauge R&R needs every operator to "
        "measure every part; check the labels of the parts"
    ),
    "study.too_small": (
        "Gauge R&R needs at least 2 parts and 2 trials, but this study has {parts} and {trials}; "
        "check how the table is labelled"
    ),
    "study.few_references": (
        "linearity needs at least 3 references and repeated readings, but this study has {n} "
        "readings of {references}; add more, or use 'type_1' for one reference"
    ),
    "study.not_of_references": (
        "the readings change {slope} times as fast as the references, so they cannot be readings "
        "of them; check the columns and their units, and give readings and not errors"
    ),
    "process.no_study": (
        "the budget has no Gauge R&R study that acts on the result directly, with no sensitivity; "
        "add one to 'components', or give 'mean' and 'sd'"
    ),
    "process.which_study": "name one of the Gauge R&R studies: {names}",
    "process.same_parts": "this study shows no spread between its parts; give 'mean' and 'sd'",
    # Warnings
    "warning.study_no_variation": (
        "repeated readings never differ, so this study shows no repeatability and gives no ratio¦; "
        "repeat it with a finer resolution, and add a 'resolution' component"
    ),
    "warning.study_coarse": (
        "the readings move in steps of {step}, whose rounding alone is more than the repeatability "
        "found, so the ratios look better than they are¦; repeat the study with a finer "
        "resolution, and add a 'resolution' component"
    ),
    "warning.study_few": (
        "Cg and Cgk come from only {n} readings, and at least 25 are usual¦; take more readings"
    ),
    "warning.study_outlier": (
        "the readings repeated with {reading} scatter far more than the others (Cochran's test at "
        "1 %), but are still included¦; check them, and measure again if one is wrong"
    ),
    "warning.study_summary": (
        "this trial or part is always the mean or the range of those before it, but was counted as "
        "readings¦; if it is not measured, label it 'Mean' or 'Range'"
    ),
    "warning.study_slope": (
        "the readings change only {slope} times as fast as the references, so the correction "
        "enlarges their scatter, which ISO 22514-7 does not count¦; adjust the gauge, or add "
        "'sensitivity: 1/{slope}'"
    ),
    "warning.study_operators": (
        "the sheet has operators ({names}), but they are not told apart, so there is no "
        "reproducibility¦; name their column with 'operator', or write 'operator: none'"
    ),
    "warning.study_column": (
        "the numbers in column {column} were not taken as readings¦; if they are readings, number "
        "the column like the others"
    ),
    "warning.study_rows": (
        "the numbers above the headings in row {row} were not taken as readings¦; if they are "
        "readings, give them the same headings"
    ),
    "warning.study_unused": (
        "these {what} have no readings at all, so they are not in the study ({names})¦; fill them "
        "in, or delete them from the sheet"
    ),
    "warning.repeatability_twice": (
        "repeatability is counted twice, in {own} and in the study's {other}¦; if both are the "
        "same scatter, mark this one as 'negligible' with that reason"
    ),
    "warning.two_studies": (
        "repeatability is counted twice, in {other} and in {own}¦; to count only the largest, add "
        "'requirements: {{standard: ISO 22514-7}}'"
    ),
    "warning.iso_calibration": (
        "$u_MS$ has no term for the calibration of the reference¦; add an 'expanded' component, or "
        "give an existing one 'stage: system'"
    ),
    "warning.iso_process": (
        "no component belongs to the process, so $Q_MP$ is only that of the measuring system¦; add "
        "a 'gauge_rr' study"
    ),
    "warning.iso_resolution": (
        "the instrument's resolution is larger than the repeatability on the reference, but is not "
        "in $u_MS$¦; add a component with 'resolution: instrument'"
    ),
    "warning.iso_coverage": (
        "ISO 22514-7 presumes a U for about 95 %, but this U has k = {k}, so its ratios are too "
        "low¦; use k = 2 or p = 95 % under 'coverage'"
    ),
    # Checks
    "check.cg": "Cg",
    "check.cgk": "Cgk",
    "check.grr": "%GRR",
    "check.ndc": "ndc",
    "check.linearity": "Linearity",
    "check.q_ms": "$Q_MS$",
    "check.q_mp": "$Q_MP$",
    "demand.name.cg": "Gauge capability",
    "demand.name.cgk": "Gauge capability with bias",
    "demand.name.grr": "Gauge R&R",
    "demand.name.ndc": "Distinct categories",
    "demand.name.linearity": "Linearity and bias",
    "demand.name.q_ms": "Capability of the measuring system",
    "demand.name.q_mp": "Capability of the measurement process",
    "demand.at_least": "${name} ≥ {limit}$",
    "demand.at_most": "${name} ≤ {limit}$",
    "demand.grr": "below {low}; up to {high} only with conditions",
    "demand.linearity": "no significant bias is left in the results",
    "check.study.figure": "{text}",
    "check.study.worst": "{u}: {text}",
    "check.study.at_least": "{text}, at least {limit}",
    "check.study.below": "{text}, below {limit}",
    "check.study.at_most": "{text}, at most {limit}",
    "check.study.above": "{text}, above {limit}",
    "check.grr.of_tolerance": "{share} of the tolerance",
    "check.grr.of_study": "{share} of the study's variation",
    "check.grr.warn": "{text}, from {low} to {high}: acceptable only with conditions",
    "check.linearity.unbiased": "no significant bias or slope ({test})",
    "check.linearity.sloped": "the bias changes with the reference ({test})",
    "check.linearity.biased": "there is a significant bias ({test})",
    "check.linearity.straight": "the line that corrects the results fits ({test})",
    "check.linearity.curved": (
        "the bias does not follow the line that corrects the results ({test})"
    ),
    "missing.type_1": "add a type_1 study",
    "missing.gauge_rr": "add a gauge_rr study",
    "missing.standard": "add requirements.standard",
    "missing.scatter": "repeated readings never differ, so there is no ratio",
    "missing.study_sensitivity": "the result does not depend on the study's readings",
    "missing.stage": "add the components of the measuring system",
    "caution.grr": (
        "Gauge R&R is in the range that is acceptable only with conditions, such as the customer's "
        "consent."
    ),
    "caution.ndc": (
        "The gauge tells too few categories of these parts apart for the control of their process."
    ),
    "caution.linearity": (
        "The linearity study shows a significant bias, which is counted in the uncertainty."
    ),
    # Advice
    "improvement.repeat_study": "After the change, repeat the study.",
    "improvement.fix.resolution": (
        "Choose an instrument whose resolution is at most a twentieth of the tolerance."
    ),
    "remedy.cg": (
        "Cg needs an s of at most {most} (now {now}). Check the clamping, the measuring force and "
        "the place of contact, or choose a better gauge."
    ),
    "remedy.cgk": "Even with no bias, Cgk needs an s of at most {most} (now {now}).",
    "remedy.bias": (
        "Cgk needs a bias of at most {most} (now {now}). Set the gauge again, and check the value "
        "of the reference."
    ),
    "remedy.grr": (
        "To stay below {limit}, GRR must be at most {most} (now {now}). {name} is {share} of its "
        "variance: {how}."
    ),
    "remedy.ndc": (
        "An ndc of {limit} needs a GRR of at most {most} (now {now}), or parts that cover the "
        "whole spread of the process."
    ),
    "remedy.same_parts": (
        "The parts do not differ by more than the gauge scatters. Choose parts that cover the "
        "whole spread of the process."
    ),
    "remedy.linearity": (
        "Adjust the gauge, or correct the results by the line and write 'corrected: true'. Then "
        "u_LIN = {u} replaces the bias."
    ),
    "remedy.curved": "Check the values of the references, or use the gauge over a shorter range.",
    "remedy.term.EVR": "check the clamping and the measuring force, or choose a better gauge",
    "remedy.term.EVO": (
        "check the clamping, the place of contact and the form of the parts, or choose a better "
        "gauge"
    ),
    "remedy.term.AV": "train the operators in one procedure, or add a fixture",
    "remedy.term.IA": (
        "find out why operators differ on some parts, and fix the place of measurement"
    ),
    "remedy.term.BI": "set the gauge again, or correct the results",
    "remedy.term.LIN": "use the gauge over a shorter range",
    # The output
    "study.kind.type_1": "Type 1 study",
    "study.kind.gauge_rr": "Gauge R&R study",
    "study.kind.linearity": "Linearity study",
    "study.title": "{kind}: {file}",
    "study.term.repeatability": "Repeatability",
    "study.term.reproducibility": "Reproducibility",
    "study.term.interaction": "Interaction",
    "study.term.bias": "Bias",
    "study.term.linearity": "Linearity",
    "study.role.part": "parts",
    "study.role.operator": "operators",
    "study.role.trial": "trials",
    "study.role.reference": "references",
    "study.read_as": "Read from the sheet: {where}.",
    "study.in_column": "{what} in column {column}",
    "study.in_columns": "{what} across the columns",
    "study.in_blocks": "operators above their blocks of rows",
    "study.not_readings": "no readings in rows {rows}",
    "study.as_one": "the operators are not told apart",
    "study.converted": (
        "In the quantity of these readings, the tolerance is $T/|c| = {width}$, which stands for "
        "$T$ below."
    ),
    "data.taken_block": "{n} from {file}, cells {first} to {last}",
    "study.data": "Readings {x}",
    "study.data_by_part": "{title}, with a column for each part",
    "study.corner": "Operator, trial",
    "study.trial": "Trial",
    "study.type_1": "Type 1 study: {n} readings of a reference of $x_ref = {reference}$.",
    "study.fact.mean": "Mean",
    "study.fact.s": "Standard deviation",
    "study.fact.bias": "Bias",
    "study.fact.interval": "Its interval for 95 %",
    "study.fact.test": "Test of the bias",
    "study.fact.cg": "Capability",
    "study.fact.cgk": "With the bias",
    "study.fact.scatter": "Scatter about the line",
    "study.fact.lack": "Lack of fit",
    "study.fact.pure": "Repeatability",
    "study.linearity": (
        "Linearity study: {n} readings of {references} references. The bias $b$ is a reading minus "
        "its reference."
    ),
    "study.biases": "Mean bias at each reference",
    "study.line": "The line $b = a0 + a1·x_ref$, and tests against zero",
    "study.coefficient": "Coefficient",
    "study.estimate": "Estimate",
    "study.line.intercept": "Intercept $a0$",
    "study.line.slope": "Slope $a1$",
    "study.line.mean_bias": "Mean bias",
    "study.corrected": (
        "The results must be corrected by this line, because only its lack of fit is counted, and "
        "no bias."
    ),
    "study.uncorrected": (
        "The results are not corrected by this line, so the largest mean bias is counted."
    ),
    "study.gauge_rr": (
        "Gauge R&R by {method}: $p = {parts}$ parts, $o = {operators}$ operators ({names}) and $r "
        "= {trials}$ trials."
    ),
    "study.no_operators": (
        "Gauge R&R without operators (type 3), by {method}: $p = {parts}$ parts and $r = {trials}$ "
        "trials."
    ),
    "study.by_anova": "analysis of variance",
    "study.by_ranges": "average and range",
    "study.anova": "Analysis of variance",
    "study.pooled_anova": "Analysis of variance without the interaction",
    "study.pooled": (
        "The p-value of the interaction is {p}, which is at least $α = {alpha}$, so it is pooled "
        "with repeatability."
    ),
    "study.kept": (
        "The p-value of the interaction is {p}, which is below $α = {alpha}$, so it is kept."
    ),
    "study.source": "Source",
    "study.source.part": "Parts",
    "study.source.operator": "Operators",
    "study.source.interaction": "Parts × operators",
    "study.source.repeatability": "Repeatability",
    "study.source.reproducibility": "Reproducibility",
    "study.source.grr": "Gauge R&R",
    "study.source.total": "Total",
    "study.variances": "Components of variation",
    "study.column.contribution": "Share of variance",
    "study.column.of_study": "Of study variation",
    "study.column.of_tolerance": "6σ of tolerance",
    "study.short.contribution": "% var.",
    "study.short.of_study": "% study",
    "study.short.of_tolerance": "% T",
    "study.negative": "The variance of “{source}” came out below zero, and is taken as zero.",
    "study.ndc": "Distinct categories: $1.41·PV/GRR = {exact}$, so $ndc = {ndc}$.",
    "study.of_cell": "{part} ({operator})",
    "study.beyond": "The range of these parts is above its control limit: {cells}.",
    "study.parts_apart": "The variation of the parts, $PV$, is not part of the uncertainty.",
    "study.ranges.ev": "The mean range of the trials gives $EV = K1·R_m = {k} × {range} = {size}$.",
    "study.ranges.av": (
        "The operators' means have the range $X_diff = {range}$, and $K2 = {k}$ gives $AV = "
        "√((K2·X_diff)² - EV²/(p·r)) = {size}$."
    ),
    "study.ranges.pv": (
        "The range of the parts' means gives $PV = K3·R_p = {k} × {range} = {size}$."
    ),
    "study.origin.on_reference": "This is the standard deviation of the readings of the reference.",
    "study.origin.bias": (
        "The bias is not corrected. It is taken as the half-width of a rectangular distribution."
    ),
    "study.origin.largest_bias": (
        "The largest mean bias of a reference is taken as the half-width of a rectangular "
        "distribution."
    ),
    "study.origin.lack_of_fit": (
        "This comes from the sum of squares for lack of fit, $SS_LIN$, of the $N$ references."
    ),
    "study.origin.pure_error": (
        "This is the pooled standard deviation of the readings of each reference."
    ),
    "study.origin.on_parts": "This is the scatter of one operator's readings of one part.",
    "study.origin.operators": (
        "This comes from the mean square of the operators, $MS_O$, less the scatter that it "
        "includes."
    ),
    "study.origin.operators_by_range": "This comes from the range of the operators' means.",
    "study.origin.interaction": (
        "This comes from the mean squares of the interaction, $MS_PO$, and of repeatability, "
        "$MS_E$."
    ),
    "study.origin.pooled": (
        "The interaction is not significant, and is included in the repeatability."
    ),
    "study.origin.zero": "The study shows no variance from this source.",
    "study.with_dof": "It has {dof}.",
    "study.chart.run": "The readings in their order, with the reference",
    "study.chart.bias": (
        "Bias against reference: the readings, their means, and the line with its band for {p}"
    ),
    "study.chart.components": (
        "Components of variation, as shares of the variance, of the study and of any tolerance"
    ),
    "study.chart.ranges": "Range chart of the parts, by operator",
    "study.chart.means": "Mean chart of the parts, by operator",
    "study.chart.by_part": "Readings by part, with their means",
    "study.chart.by_operator": "Readings by operator, with their means",
    "study.chart.interaction": "Interaction: each operator's mean of each part",
    "conformity.spread_of_study": (
        "{distribution}, mean {mean}, standard deviation {sd}, from the {n} parts of the Gauge R&R "
        "study, which must be a random sample"
    ),
    "sheet.from_study": "{unit} from the study's data",
    "sheet.counts": "Counts, as the largest (ISO 22514-7)",
    # ISO 22514-7
    "iso.title": "Capability by ISO 22514-7:2012",
    "iso.rule": (
        "Of the repeatabilities and the resolution of one quantity, only the largest counts, and "
        "likewise of its biases. $u_MP$ is $u_c$."
    ),
    "iso.not_counted": (
        "By ISO 22514-7, this term is not counted in $u_c$, because a larger one covers the same "
        "effect."
    ),
    "iso.terms": "The terms of the measuring system (MS) and of the measurement process (MP)",
    "iso.combined": "Combined",
    "iso.ratios": "The capability of the system and of the process",
    "iso.system": "Measuring system",
    "iso.process": "Measurement process",
    "iso.row.u": "Standard uncertainty",
    "iso.row.U": "Expanded uncertainty",
    "iso.row.q": "Capability ratio",
    "iso.row.limit": "Limit of $Q$",
    "iso.row.c": "Capability index",
    "iso.row.smallest": "Smallest tolerance",
    # The command
    "help.command.study": (
        "Evaluate a gauge study from its sheet, or write an empty form.\n\nThe exit code is 1 if a "
        "check fails."
    ),
    "help.study.data": "A CSV or Excel file with the readings of the study.",
    "help.study.tolerance": (
        "As on the drawing, or its whole width T. Without a unit, it is in that of the readings."
    ),
    "help.study.unit": "The unit of the readings, if the sheet does not give it.",
    "help.study.kind": "The kind of study. Default: recognised from the sheet.",
    "help.study.reference": (
        "The reference value of a type 1 study, or the column of references for linearity."
    ),
    "help.study.part": "The column of the parts.",
    "help.study.operator": "The column of the operators, or none to treat all as one.",
    "help.study.trial": "The column of the trials.",
    "help.study.alpha": "The level of significance. Default: 0.05.",
    "help.study.save": "Also write the study as a budget, to this new YAML file.",
    "help.study.blank": (
        "Write an empty .xlsx form for Gauge R&R, with a random order of measurement."
    ),
    "help.study.parts": "The number of parts on the form. Default: 10.",
    "help.study.operators": (
        "The number of operators on the form, or their names with commas. Default: 3."
    ),
    "help.study.trials": "The number of trials on the form. Default: 3.",
    "help.study.seed": "Gives the same order of measurement each time.",
    "help.study.output": "Write to this file. A .docx, .html or .xlsx file gets the full report.",
    "usage.data_or_blank": "Give either a data file, or --blank with the name of a new form.",
    "usage.only_for_blank": (
        "--parts, --operators, --trials and --seed are for --blank. To name a column, use --part, "
        "--operator or --trial."
    ),
    "usage.operators": "'{typed}' is neither a number from 1 to 26 nor a list of different names.",
    "study.which_kind": (
        "the kind of study is not clear from this sheet; give --reference with the value of a type "
        "1 study, or name the columns with --column and --part or --reference"
    ),
    "study.no_reference": "a type 1 study needs one reference value; give it with --reference",
    "study.two_kinds": (
        "this sheet has both operators and references; choose --kind gauge_rr or --kind linearity"
    ),
    "study.other_option": (
        "this option does not apply to this kind ({kind}); leave it out, or choose another with "
        "--kind"
    ),
    "study.large_form": "the form would have {n} rows, and the limit is {limit}; choose fewer",
    "study.form.sheet": "Readings",
    "study.form.note": (
        "Measure from top to bottom, and enter one number in each yellow cell. The operators "
        "should not see the numbers of the parts, or any earlier result."
    ),
    "study.form.order": "Order",
    "study.form.operator": "Operator",
    "study.form.trial": "Trial",
    "study.form.part": "Part",
    "study.form.reading": "Reading",
    "study.form.written": (
        "Wrote {file}, with room for {n} readings. When it is filled in, give it to 'uncbudget "
        "study'."
    ),
    "study.spaces": (
        "this row has {found} cells under {expected} headings, and spaces cannot show an empty "
        "cell; separate the cells with tabs or commas, or fill in every label"
    ),
    "study.no_column_label": "this column has readings, but no reference value; fill it in",
    "study.share_tolerance": (
        "a tolerance in % needs a value to refer to; give it in the unit of the readings"
    ),
    "warning.study_groups": (
        "column {column} divides the readings of each part as operators would, but was not used, "
        "so there is no reproducibility¦; if it holds the operators, name it with 'operator'"
    ),
    "warning.iso_repeatability": (
        "$u_MS$ has no repeatability on a reference, so $Q_MS$ may be too low¦; add a 'type_1' or "
        "a 'linearity' study"
    ),
    "warning.iso_larger_of": (
        "this group keeps or drops a whole study, while ISO 22514-7 compares only its "
        "repeatability¦; take the study out of 'larger_of'"
    ),
    "warning.linked_study": (
        "the linked budget's gauge studies are not checked against this tolerance, and their terms "
        "count as one source¦; to check them, put the studies in this budget"
    ),
    "check.cgk.anyway": (
        "the bias is a tenth of the tolerance or more, which fails with any repeatability"
    ),
    "check.grr.anyway": (
        "repeated readings never differ, but the operators alone differ by more than the limit "
        "allows"
    ),
    "remedy.cgk.anyway": "Set the gauge again, and check the value of the reference.",
    "remedy.grr.anyway": "Train the operators in one procedure, and use a finer resolution.",
    "remedy.ratio": "Q_{index} needs a u_{index} of at most {most} (now {now}).",
    "cause.not_counted": (
        "it includes a term that ISO 22514-7 does not count, because a larger one covers it"
    ),
    "iso.derived": "ISO 22514-7 also demands $U_MS ≤ {system}$ and $U_MP ≤ {process}$.",
    "demand.iso_resolution": "at most {size} ({limit} of $T$)",
    "followed.msa": "the AIAG manual Measurement Systems Analysis, 4th edition",
    "followed.iso_22514": "ISO 22514-7:2012",
    "study.second_table": (
        "more numbers follow this row, and they may be biases or readings; choose the readings "
        "with 'rows'"
    ),
    "study.broken_block": (
        "this row interrupts the readings; delete it, or put all the readings in one column"
    ),
}
