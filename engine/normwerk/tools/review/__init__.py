"""Rules to hold against their printed source, and the ticks that reviewers put on them."""
