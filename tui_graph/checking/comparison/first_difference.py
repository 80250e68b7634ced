"""The first step at which two runs differ."""

from collections.abc import Iterator
from typing import NamedTuple

from tui_graph.algorithms.common.run import Run
from tui_graph.base.job import Job
from tui_graph.base.native import Array
from tui_graph.checking.comparison.decisions import decisions_of
from tui_graph.debugger.chunks import step_chunks
from tui_graph.trace.trace import Trace

_WIDEST_LABEL = 24


class Difference(NamedTuple):
    """A position in each trace. For one that has ended it is the last, which is -1 if there is none."""

    left: int
    right: int
    sentence: str

    @property
    def place(self) -> str:
        """Nothing, if one of the runs has no steps."""
        if min(self.left, self.right) < 0:
            return ""
        return f"step {self.left:,}" if self.left == self.right else f"steps {self.left:,} and {self.right:,}"


def first_difference(
    left: Run, right: Run, names: tuple[str, str] | None = None, job: Job | None = None
) -> Difference | None:
    """Of the steps that stand for each other, which `decisions_of` picks."""
    job, traces = job or Job(), (left.trace, right.trace)
    same_algorithm = left.algorithm.name == right.algorithm.name
    if names is None:
        own = (left.algorithm.name, right.algorithm.name)
        names = ("the left run", "the right run") if same_algorithm else own
    read = decisions_of(left, right).read

    def decisions(run: Run) -> Iterator[Array]:
        chunks = step_chunks(run.trace, 0, len(run.trace), job, "Comparing the runs")
        return (found for steps in chunks if (found := read(run, steps)).size)

    first, second = _first_mismatch(decisions(left), decisions(right))
    sentence = _in_words(traces, (first, second), names)
    if sentence is None:
        return None
    return Difference(
        len(left.trace) - 1 if first is None else first,
        len(right.trace) - 1 if second is None else second,
        sentence,
    )


def sameness(left: Run, right: Run) -> str:
    """The sentence for two runs that have no first difference."""
    return f"The runs {decisions_of(left, right).if_equal}."


def _first_mismatch(lefts: Iterator[Array], rights: Iterator[Array]) -> tuple[int | None, int | None]:
    """The position in each, or None for one that ran out."""
    left, right = next(lefts, None), next(rights, None)
    while left is not None and right is not None:
        common = min(left.shape[1], right.shape[1])
        unequal = (left[1:, :common] != right[1:, :common]).any(axis=0)
        if unequal.any():
            return int(left[0, unequal.argmax()]), int(right[0, unequal.argmax()])
        left = left[:, common:] if common < left.shape[1] else next(lefts, None)
        right = right[:, common:] if common < right.shape[1] else next(rights, None)
    return None if left is None else int(left[0, 0]), None if right is None else int(right[0, 0])


def _in_words(
    traces: tuple[Trace, Trace], positions: tuple[int | None, int | None], names: tuple[str, str]
) -> str | None:
    ended, going = [], []
    for trace, position, name in zip(traces, positions, names, strict=True):
        if position is not None:
            going.append((name, trace.text(position, _WIDEST_LABEL)))
        elif not trace.is_whole:
            return f"They do not part before the trace of {name} is cut short, at its limit."
        else:
            ended.append(name)
    if not going:
        return None
    (name, text), (other_name, other_text) = going[0], going[-1]
    if ended:
        return f"Here {ended[0]} has nothing more to turn to, but {name} goes on with “{text}”."
    if text == other_text:
        return f"Here both go on with “{text}”, but by different edges."
    return f"Here {name} goes on with “{text}”, but {other_name} with “{other_text}”."
