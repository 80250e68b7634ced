"""Shortest and longest paths from a source, and negative cycles."""
