"""The kinds of component that are gauge studies. Only `records.py` is loaded for every budget."""
