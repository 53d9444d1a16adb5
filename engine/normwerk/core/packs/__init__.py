"""Packs on disk, stacks of packs, and the rulebook that a stack adds up to."""
