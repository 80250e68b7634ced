"""Planarity: the left-right test, Kuratowski's obstructions, and a layout without crossings."""
