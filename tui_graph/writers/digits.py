"""Rows of numbers as text, spelled by NumPy with no Python object for a row."""

from collections.abc import Iterator, Sequence

import numpy as np

from tui_graph.graph.amounts import Amounts
from tui_graph.native import Array

# In characters. Writing holds a few thousand pieces between looks at its job.
_PIECE = 2**12


def tabbed_rows(prefix: str, columns: Sequence[Amounts]) -> Iterator[str]:
    """Pieces of many lines, each without its last line break. Numbers read as `Amounts.text` has them."""
    places: list[Array | int] = [*prefix.encode()]
    for column in columns:
        places += [*_characters(column), ord("\t")]
    places[-1] = ord("\n")
    table = np.empty((len(columns[0]), len(places)), np.uint8)
    for index, place in enumerate(places):
        table[:, index] = place
    text, start = table.tobytes().translate(None, b"\0").decode(), 0
    while start < len(text):
        end = text.index("\n", min(start + _PIECE, len(text) - 1))
        yield text[start:end]
        start = end + 1


def _characters(column: Amounts) -> list[Array]:
    """For each place from the left, every number's character there, or 0 if it has none."""
    largest = max(-column.least, column.greatest)
    rest = np.abs(column.units).astype(np.min_scalar_type(largest))
    places, begun = [], np.zeros(len(column), np.bool_)
    for power in range(-column.scale, max(1, len(str(largest)) - column.scale)):
        if power == 0 and column.scale:
            places.append(begun * np.uint8(ord(".")))
        higher = rest // 10
        digits = (rest - higher * 10).astype(np.uint8)
        begun |= (digits > 0) | (power == 0)  # zeros are dropped from both ends
        places.append((digits + ord("0")) * (rest > 0 if power > 0 else begun))
        rest = higher
    sign = [(column.units < 0) * np.uint8(ord("-"))] if column.least < 0 else []
    return [*sign, *reversed(places)]
