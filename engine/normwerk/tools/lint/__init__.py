"""Tests and lint for packs and cases."""
