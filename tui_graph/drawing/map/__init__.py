"""A map of a whole graph that is too large to draw: its vertices are dots, and many may share one.

`points.py` places the vertices, `spots.py` sorts those in view into spots,
and `cells.py` makes characters of their shades.
"""
