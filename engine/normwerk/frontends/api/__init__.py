"""The classes and functions that `normwerk` exports."""
