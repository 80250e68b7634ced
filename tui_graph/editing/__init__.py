"""Changing a graph by hand, taking changes back, and putting them into its file."""
