"""The limit of an input, the lightest section, and tables of limits."""
