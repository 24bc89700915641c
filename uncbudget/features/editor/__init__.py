"""What the page shows and does: a form for a budget's text, its results, and its folder.

The text is the only state. `slots` joins it with the declared format, `form` describes the fields
and `changes` edits them. `preview`, `field_notes`, `trial` and `extras` show what it evaluates to.
`folder` opens and saves files, and `listing` has the register and the examples.
"""
