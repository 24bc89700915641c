"""`study`: the budget of a study for someone who has only its sheet, and an empty form."""
