"""Counting the things that have come and not yet gone, at a cost that does not depend on how many came."""

from collections.abc import Sequence
from typing import TypeVar

import numpy as np

from tui_graph.base.native import Array

NEVER = np.iinfo(np.int32).max  # a step beyond the end of any trace
_STEP_BITS = 32

Stays = tuple[Array, Array, Array]  # for each: where it is, and the steps at which it came and went
Places = TypeVar("Places", int, Array)


def joined(parts: Sequence[Stays]) -> Stays:
    places, came, went = map(np.concatenate, zip(*parts, strict=True)) if parts else np.empty((3, 0), int)
    return places, came, went


def overwritten_at(cells: Array, steps: Array) -> Array:
    """For writes that are sorted by cell and then by step: the step of the next one to the same cell."""
    went = np.full(len(cells), NEVER, np.int32)
    went[:-1] = np.where(cells[1:] == cells[:-1], steps[1:], NEVER)
    return went


class Presence:
    def __init__(self, places: Array, came: Array, went: Array) -> None:
        places = places.astype(np.int64)
        self._came, self._went = (np.sort(_packed(places, steps)) for steps in (came, went))

    def count(self, places: Places, position: int) -> Array:
        """Those at earlier places have all both come and gone by this key, so they cancel out."""
        now = _packed(places, position)
        count: Array = self._came.searchsorted(now, "right") - self._went.searchsorted(now, "right")
        return count


def median_steps(places: Array, steps: Array) -> Array:
    """For each place that has any, in order: the step by which half of its steps have come."""
    sizes = np.bincount(places)
    middles = (sizes.cumsum() - sizes // 2 - 1)[sizes > 0]
    medians: Array = np.sort(_packed(places.astype(np.int64), steps))[middles] % (1 << _STEP_BITS) - 1
    return medians


def _packed(places: Places, steps: Array | int) -> Array:
    """They sort by place and then by step. Steps start at -1."""
    return np.asarray((places << _STEP_BITS) + steps + 1)
