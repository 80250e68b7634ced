"""An algorithm's declaration of the table that a student hands in for it."""

from typing import NamedTuple


class Worksheet(NamedTuple):
    """Tables over the vertices make one row for each round, and tables over pairs a square each."""

    tables: tuple[str, ...]  # the values first; over the vertices, the second goes in brackets after them
    rounds: tuple[str, ...]  # the kinds of step that open a round
    heading: str  # what names a round
    settles: bool = False  # a round's vertex is chosen for its value, and that cell is marked
    estimates: str = ""  # the table of h, if a cell is written as g+h=f
    wrong: str = ""  # the key of the result, if it has one, that lists the vertices with wrong values
