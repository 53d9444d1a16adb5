"""Whether two formulas mean the same."""
