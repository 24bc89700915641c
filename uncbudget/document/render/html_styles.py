"""The style sheets of a whole page, and of a fragment for a notebook."""

FOOTER_FONT = 'font: 9pt "Times New Roman", "Liberation Serif", SimSun, "Noto Serif CJK SC", serif'
# Roots and brackets grow only in a font for mathematics. Letters and digits match the text.
PAGE_STYLE = """
body { max-width: 170mm; margin: 2em auto; color: #000; background: #fff; line-height: 1.4;
  font: 10.5pt/1.4 "Times New Roman", "Liberation Serif", SimSun, "Songti SC", "Noto Serif CJK SC",
  serif; overflow-wrap: break-word }
h1, h2, h3, h4, h5, h6 { font-family: Arial, "Liberation Sans", SimHei, "PingFang SC",
  "Noto Sans CJK SC", sans-serif; margin: 1.1em 0 .4em; break-after: avoid; font-size: 10.5pt }
h1 { font-size: 18pt; text-align: center; margin-top: 0 }
h2 { font-size: 13pt } h3 { font-size: 11pt } h5, h6 { font-size: 10pt }
.chapters h2 { break-before: page }
p { margin: .4em 0; break-inside: avoid }
sub, sup { line-height: 0 }
table { border-collapse: collapse; margin: .6em auto; font-size: 9.5pt }
table.facts { margin-left: 0 }
table.wide, table.form { width: 100% } table.short, tr, figure { break-inside: avoid }
th, td { border: .5pt solid #777; padding: 2pt 5pt; text-align: left; vertical-align: middle }
.small { font-size: 8.5pt } .small :is(th, td) { padding: 2pt 1mm }
.tiny { font-size: 7.5pt } .tiny :is(th, td) { padding: 2pt .6mm }
td.prose { overflow-wrap: anywhere }
th { background: #e9eef3; vertical-align: bottom; print-color-adjust: exact }
.facts td { border: 0; padding: 2pt 12pt 2pt 0; font-size: 10.5pt; vertical-align: top }
.facts .label { width: 28mm }
.facts .label, td.number, .unbroken { white-space: nowrap } .number { text-align: right }
td.code { font: 7.5pt/1.7 Consolas, "Liberation Mono", monospace; white-space: nowrap }
.form td { height: 11mm; width: 25%; vertical-align: middle }
.strong, .pass, .warn, .fail { font-weight: bold }
.faint { color: #444 } .pass { color: #17652b } .warn { color: #8a4b00 } .fail { color: #b3120f }
p:has(+ table, + figure, + .formula, + .centred) { break-after: avoid }
.centred { text-align: center }
figure { margin: .6em 0; text-align: center }
img { width: 150mm; max-width: 100% }
.record { break-after: avoid; break-inside: avoid } .brief { white-space: nowrap }
caption, figcaption { font-size: 9.5pt; white-space: pre-wrap }
caption { padding: 2pt 0 4pt; break-after: avoid }
math { font-family: "Cambria Math", "STIX Two Math", "Latin Modern Math", "TeX Gyre Termes Math",
  "DejaVu Math TeX Gyre", "Noto Sans Math", math }
mi, mn, mtext, mo[form], mo[stretchy] { font-family: "Times New Roman", "Liberation Serif", SimSun,
  "Songti SC", "Noto Serif CJK SC", serif }
mi { font-style: italic; text-transform: none; padding-right: .06em }
msqrt > *, mfrac > :last-child { padding-top: .12em } mtd { padding: .15em 0; text-align: left }
.formula { display: grid; grid-template-columns: 1fr auto 1fr; align-items: center; margin: .5em 0;
  break-inside: avoid }
.formula.wrapped { align-items: end; break-inside: auto; overflow-wrap: anywhere }
.lines { grid-column: 2 } .lines div + div { margin: .45em 0 0 1.5em }
.formula-number { text-align: right; white-space: nowrap; padding-left: 1em }
table.legend { margin: .2em 0 .4em 2em; font-size: inherit }
.legend td { border: 0; padding: 1pt 2pt 1pt 0; vertical-align: baseline }
.legend .dash { white-space: pre }
@media print { body { margin: 0; max-width: none } }
"""
# A notebook sets the fonts and the colour of the text. The tones can be read on white and on black.
FRAGMENT_STYLE = """
div.uncbudget :is(h1, h2, h3, h4, h5, h6) { font-size: 1.1em; margin: 1em 0 .4em }
div.uncbudget table { border-collapse: collapse; table-layout: auto; margin: .6em 0 }
div.uncbudget table :is(th, td) { padding: .25em .6em; text-align: left; vertical-align: top }
div.uncbudget table :is(th, td).number { text-align: right }
div.uncbudget :is(td.label, td.number, .brief, .unbroken, .dash) { white-space: nowrap }
div.uncbudget :is(.label, .code) { font-size: inherit; color: inherit; display: table-cell }
div.uncbudget .code { font-family: monospace }
div.uncbudget :is(h1, h2, h3, h4, h5, h6, .strong, .pass, .warn, .fail) { font-weight: bold }
div.uncbudget .faint { opacity: .75 }
div.uncbudget .pass { color: #2a8f45 }
div.uncbudget .warn { color: #bd6b00 }
div.uncbudget .fail { color: #e0443e }
div.uncbudget caption { caption-side: top; text-align: center; color: inherit }
div.uncbudget mtd { padding: .15em 0; text-align: left }
div.uncbudget mi { font-style: italic; text-transform: none }
div.uncbudget .formula { display: grid; grid-template-columns: 1fr auto 1fr; align-items: center }
div.uncbudget .lines { grid-column: 2; margin: .5em 0; overflow-wrap: anywhere }
div.uncbudget .lines div + div { margin: .45em 0 0 1.5em }
div.uncbudget .formula-number { text-align: right; white-space: nowrap; padding-left: 1em }
div.uncbudget img { width: 150mm; max-width: 100% }
"""
