"""Changes one value of a YAML text, and leaves every other character as it is.

`outline` finds where each value stands. `spelling` writes a value as YAML, and `layout` finds the
lines and comments around it. `edits` makes a change, and accepts it only if the new text then
parses to exactly what was meant. A library that writes the whole file again would move comments
and quotes.
"""
