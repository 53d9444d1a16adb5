"""One case under several stacks, and the changed clauses that account for each difference."""
