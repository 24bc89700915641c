"""The versions of the program, of the budget file and of the JSON output."""

VERSION = "0.9.0"
BUDGET_FORMAT = 1
JSON_FORMAT = 1
