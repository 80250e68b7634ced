"""Debugging a person's Python program: recording it, finding its graph and tables, and judging its answer."""
