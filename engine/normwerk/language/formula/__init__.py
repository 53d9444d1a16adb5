"""The syntax tree of a formula, its parser and its printer."""
