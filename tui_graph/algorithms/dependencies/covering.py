"""The lightest set of arcs that meets each of some cycles: an integer programme, which HiGHS solves."""

from collections.abc import Sequence
from math import ceil, gcd, isfinite
from typing import Any

import numpy as np

from tui_graph.base.job import Job
from tui_graph.base.native import Array

_MOST_EXACT = 2**40  # the sum of costs up to which the solver's floating point tells any two sums apart
_TOLERANCE = 1e-4


class CycleCover:
    """An item is an arc together with those parallel to it. No set that meets all cycles is under `bound`."""

    def __init__(self, weights: Sequence[int], job: Job) -> None:
        import highspy  # it takes longer to import than most runs do

        self._job, self._unspent, self._packed = job, list(weights), 0
        self.cycle_count = self.bound = 0
        # Weights that are rounded down still give a true bound.
        self._unit = max(gcd(*weights), 1)
        self.is_exact = sum(weights) // self._unit <= _MOST_EXACT
        self._unit = self._unit if self.is_exact else sum(weights) // _MOST_EXACT + 1
        costs, count = np.array([weight // self._unit for weight in weights], np.float64), len(weights)
        self._solver: Any = highspy.Highs()  # type: ignore[no-untyped-call]
        for option, value in {"output_flag": False, "mip_rel_gap": 0.0, "threads": 1}.items():
            self._solver.setOptionValue(option, value)
        items = np.arange(count, dtype=np.int32)
        self._solver.addVars(count, np.zeros(count), np.ones(count))
        self._solver.changeColsCost(count, items, costs)
        self._solver.changeColsIntegrality(count, items, np.ones(count, np.uint8))
        for callback in (self._solver.cbMipInterrupt, self._solver.cbSimplexInterrupt):
            callback.subscribe(lambda event: event.interrupt(bool(job.stop[0]) or job.wants_best))

    def add(self, items: list[int]) -> None:
        """A cycle's. Sharing the weights out among the cycles gives a bound even if the solver finds none."""
        self.cycle_count += 1
        self._solver.addRow(1, np.inf, len(items), np.array(items, np.int32), np.ones(len(items)))
        share = min(self._unspent[item] for item in items)
        for item in items:
            self._unspent[item] -= share
        self._packed += share
        self.bound = max(self.bound, self._packed)

    def solve(self, seconds: float) -> Array | None:
        """A flag for each item, in the best set that is found in the time, if any is."""
        self._solver.setOptionValue("time_limit", max(seconds, 0.0))
        self._solver.run()
        self._job.check()
        if isfinite(least := self._solver.getInfo().mip_dual_bound):
            self.bound = max(self.bound, ceil(least - _TOLERANCE) * self._unit)
        solution = self._solver.getSolution()
        return np.array(solution.col_value) > 0.5 if solution.value_valid else None
