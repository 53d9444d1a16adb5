"""What a file says: text and YAML, units, formulas, and the messages about them."""
