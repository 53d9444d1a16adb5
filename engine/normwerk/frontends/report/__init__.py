"""Runs and comparisons as documents: one model, set as HTML or as PDF."""
