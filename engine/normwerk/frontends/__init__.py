"""How people and programs meet the engine."""
