"""Searches, and the paths, cycles and tours that they find."""
