"""How lines, linked budgets and second-order terms are shown, by `eval` and in reports."""
