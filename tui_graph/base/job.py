"""Progress and cancellation, shared between the thread that works and the thread that watches."""

from array import array
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from itertools import islice
from pathlib import Path
from time import monotonic
from typing import Protocol, TypeVar

from tui_graph.base.errors import CancelledError

Item = TypeVar("Item")

_BATCH = 2**12


class _Counter(Protocol):
    def __getitem__(self, index: int, /) -> int: ...


class Job:
    """One piece of long work. Threads cannot be killed, so the work polls for a request to stop."""

    def __init__(self, announce: Callable[[str], None] = lambda _: None) -> None:
        self.announce = announce  # an unusual delay, to someone who does not see the phase
        self.phase = ""
        self.total: int | None = None
        self.draft: Path | None = None  # a half-written file, for whoever cannot wait to remove
        # A buffer rather than a bool, so that compiled code can poll it too.
        self.stop = memoryview(array("q", [0]))
        self._counter: _Counter = (0,)
        self.wants_best = False  # a search is to stop, and give the best that it has
        self._has_best = False
        self.seconds_off = 0.0  # those that do not count against a search's time

    def begin(self, phase: str, total: int | None = None, counter: _Counter = (0,)) -> None:
        """Start a phase. Work that keeps its own count in `counter[0]` need not call `advance`."""
        self.check()
        self.phase, self.total, self._counter = phase, total, counter

    @contextmanager
    def aside(self, phase: str) -> Iterator[None]:
        """Interrupt the current phase with one that has no measure of progress."""
        before = self.phase, self.total, self._counter
        self.begin(phase)
        yield
        self.begin(*before)

    def advance(self, done: int) -> None:
        self.check()
        self._counter = (done,)

    @property
    def done(self) -> int:
        return self._counter[0]

    @contextmanager
    def off_the_clock(self) -> Iterator[None]:
        start = monotonic()
        yield
        self.seconds_off += monotonic() - start

    @contextmanager
    def keeping_best(self) -> Iterator[None]:
        """Around a search that can stop at any time and still give an answer."""
        self._has_best = True
        try:
            yield
        finally:
            self._has_best = self.wants_best = False

    @property
    def offers_best(self) -> bool:
        """Whether such a search runs, and has not been asked yet. Otherwise only `cancel` stops the work."""
        return self._has_best and not self.wants_best

    def ask_for_best(self) -> bool:
        """Whether a search will now stop."""
        if not self.offers_best:
            return False
        self.wants_best = True
        return True

    def cancel(self) -> None:
        self.stop[0] = 1

    def check(self) -> None:
        if self.stop[0]:
            raise CancelledError


# The job that a person watches on this thread. The compiler reports to it from code that was given none.
current_job: ContextVar[Job] = ContextVar("watched")
# Whether the process ends with this work, so that starting the compiler would be much of its time.
short_lived: ContextVar[bool] = ContextVar("short_lived", default=False)


def polled(items: Iterable[Item], job: Job) -> Iterator[Item]:
    """The same items, with a look at the job every few thousand."""
    remaining = iter(items)
    while batch := list(islice(remaining, _BATCH)):
        job.check()
        yield from batch
