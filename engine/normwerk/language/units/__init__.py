"""Units, and numbers and quantities as people type them."""
