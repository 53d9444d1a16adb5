"""What changed between two stacks, without a case."""
