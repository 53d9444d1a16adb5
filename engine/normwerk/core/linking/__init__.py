"""From a rulebook to a plan: names resolved, the graph ordered, every unit checked."""
