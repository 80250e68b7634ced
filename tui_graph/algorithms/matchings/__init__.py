"""Matchings, found directly by alternating paths."""
