"""A value as one closed formula, and its sensitivity to each input."""
