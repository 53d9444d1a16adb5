"""The one evaluator: NumPy on float64 in SI units, for one case or many."""
