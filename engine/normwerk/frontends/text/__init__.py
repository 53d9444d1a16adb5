"""Results, derivations and rules as plain text."""
