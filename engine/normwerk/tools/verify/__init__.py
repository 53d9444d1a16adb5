"""Whether a stored record is true to its rules, and whether it still stands."""
