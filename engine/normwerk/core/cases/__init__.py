"""From a case, as it was typed, to a run."""
