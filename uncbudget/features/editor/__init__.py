"""What the page shows and does: a form for a budget's text, its results, and its folder.

The text is the only state. `slots` joins it with the declared format, and `form` describes the
fields. `changes` edits them, with `field_text`; `references`, `exclusions` and `side_effects`
keep an edit from meaning more than was meant. `preview`, `field_notes`, `field_problems`, `advice`
and `extras` show what the text evaluates to. `folder` opens and saves files, and `listing` has the
register and the lists of files.
"""
