"""Mathematics in documents. It stays a tree until a renderer typesets it.

- `tree` has the nodes. `str()` of a node is its plain text, for the terminal, Markdown and JSON.
- `symbols` splits the name of a quantity into its letters and its index.
- `templates` builds trees from the program's own formulas and from the message catalogues.
- `typed`, `specifications` and `limits` build trees from the equations, the specifications, and the
  tolerances and ranges that a user typed.

`render/typesetting.py` typesets a tree for HTML, Word and charts.
"""
