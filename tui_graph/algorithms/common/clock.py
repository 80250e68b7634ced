"""Searches that go by the clock. When the time is up, or a person stops them, they give their best so far."""

import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from math import inf
from time import monotonic, thread_time
from typing import Any, NamedTuple, TypeVar
from weakref import WeakKeyDictionary

from tui_graph.algorithms.common.parameters import Seconds
from tui_graph.algorithms.common.work import Preparation, Work
from tui_graph.base.job import Job, current_job
from tui_graph.base.native import Buffer, new_buffer
from tui_graph.base.native.runner import (
    LARGE_WORK,
    MIDDLING_WORK,
    STARTING,
    has_machine_code,
    numba_is_usable,
)
from tui_graph.graph.graph import Graph
from tui_graph.trace.log import Log

Prepare = Callable[[Graph, Mapping[str, Any], Job], Preparation]
State = TypeVar("State")
# It returns True when it is over, and False as soon as `pause[0]` is set. Called again, it goes on.
Search = Callable[[Log, State, Buffer], bool]
# What `pause[0]` is set to. After GIVE_UP the search never goes on, so it may drop a long step half done.
PAUSE, GIVE_UP = 1, 2

SECONDS = Seconds("seconds", "How long to search for the best.", 10)
STOPPED = "The search was stopped, so the result is the best that it had found."

_TICK = 0.02  # seconds between looks at the clock
_INTERPRETED = 0.5  # seconds of work, which is about what loading the machine code takes
_loaded: set[object] = set()  # the searches, and kinds of state, whose machine code this process has


class _HeadStart(NamedTuple):
    seconds: float = 0
    was_stopped: bool = False


_head_starts: WeakKeyDictionary[Job, _HeadStart] = WeakKeyDictionary()


class Clock:
    def __init__(self, job: Job, seconds: float, spent: float = 0) -> None:
        self._job, self.seconds, self._start = job, seconds, monotonic() - job.seconds_off - spent

    @property
    def left(self) -> float:
        """In seconds, of which compiling takes none. It is 0 once a person has asked for the best."""
        spent = monotonic() - self._job.seconds_off - self._start
        return 0.0 if self._job.wants_best else max(0.0, self.seconds - spent)


@contextmanager
def timed(work: Work) -> Iterator[Clock]:
    """Meanwhile Esc and ctrl+c run the clock out, and do not cancel the run."""
    with work.job.keeping_best():
        before = _head_starts.pop(work.job, _HeadStart())
        if before.was_stopped:
            work.job.ask_for_best()
        yield Clock(work.job, work.arguments[SECONDS.name], before.seconds)
        if work.job.wants_best:
            work.was_stopped = True
            work.notes.append(STOPPED)


def timed_preparation(
    estimate: Callable[[Graph, Mapping[str, Any]], int],
    prepare: Prepare = lambda graph, *_: Preparation(graph),
) -> Prepare:
    """An `Algorithm.prepare` whose time, and an Esc meanwhile, count in the `timed` that follows.

    It also starts Numba for a large run. The engine would do that next, where an Esc cancels.
    """

    def prepare_in_time(graph: Graph, arguments: Mapping[str, Any], job: Job) -> Preparation:
        with job.keeping_best():
            start = monotonic()
            prepared = prepare(graph, arguments, job)
            spent = monotonic() - start
            if estimate(prepared.graph, arguments) >= LARGE_WORK and not has_machine_code():
                job.begin(STARTING)
                numba_is_usable()
            _head_starts[job] = _HeadStart(spent, job.wants_best)
        return prepared

    return prepare_in_time


def start_in_time(work: Work, clock: Clock, search: Search[State], state: State, steps: int) -> bool:
    """As `search_in_time`, for a first answer. One of few steps takes no time, so it is never cut short."""
    if steps < MIDDLING_WORK:
        return work.call(search, state, new_buffer(1))
    return search_in_time(work, clock, search, state)


def search_in_time(work: Work, clock: Clock, search: Search[State], state: State) -> bool:
    """Whether it came to its end. It starts as Python, and goes on as machine code if it turns out long."""

    def run(code: Search[State], patience: float) -> bool:
        start = thread_time()
        with _pausing(pause, clock):
            while (left := clock.left) and thread_time() - start < patience:
                work.job.begin("Searching", 1000)
                work.job.advance(int(1000 * (1 - left / clock.seconds)))
                pause[0] = 0
                if code(work.log, state, pause):
                    return True
        return False

    pause, code = new_buffer(1), search
    patience = 0.0 if work.compiles else _TICK / 2 if (search, type(state)) in _loaded else _INTERPRETED
    if run(search, patience):
        return True
    if clock.left and (work.compiles or work.may_compile):
        code = _machine_code(work, search, (work.log, state, pause)) or search
    return run(code, inf) or search(work.log, state, new_buffer(1, fill=GIVE_UP))  # it may be at its end


@contextmanager
def _pausing(pause: Buffer, clock: Clock) -> Iterator[None]:
    """Machine code can neither read the clock nor take a signal, so a thread keeps calling it back."""
    over = threading.Event()

    def tick() -> None:
        while not over.wait(_TICK):
            pause[0] = PAUSE if clock.left else GIVE_UP

    ticker = threading.Thread(target=tick, daemon=True)
    ticker.start()
    try:
        yield
    finally:
        over.set()
        ticker.join()


def _machine_code(work: Work, search: Search[State], arguments: tuple[Any, ...]) -> Search[State] | None:
    """Numba cannot be interrupted, so it has a thread of its own, which is left behind if a person stops."""
    job, own = work.job, Job(current_job.get(work.job).announce)
    made: list[Search[State] | Exception] = []

    def make() -> None:
        try:
            if numba_is_usable():
                from tui_graph.base.native.compiler import compile_for

                made.append(compile_for(search, arguments, own))
                _loaded.add((search, type(arguments[1])))
        except Exception as error:
            made.append(error)

    compiler = threading.Thread(target=make, daemon=True)
    with job.off_the_clock():
        compiler.start()
        try:
            while compiler.is_alive():
                job.begin(own.phase or STARTING)
                if job.wants_best:
                    return None
                compiler.join(_TICK)
        finally:
            own.announce = lambda _: None
            own.cancel()
    if made and not isinstance(made[0], Exception):
        return made[0]
    if made and isinstance(made[0], Exception) and work.strict:
        raise made[0]
    work.give_up_compiling()
    return None
