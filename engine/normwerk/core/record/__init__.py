"""The record of a run: its type, how it is made and how it is read back."""
