"""Searches that go by the clock: stopping them, and compiling them on the way."""

import signal
import threading

import networkx as nx
import pytest

from tests.algorithms.test_dependencies import tangle
from tests.runs import run_of
from tests.strategies import graph_of
from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common import clock
from tui_graph.algorithms.common.engine import Request, execute
from tui_graph.base.errors import CancelledError
from tui_graph.base.job import Job
from tui_graph.base.native import compiler
from tui_graph.cli.interrupting import TerminalJob
from tui_graph.graph.star import Order

FOR_EVER = 10**6


def half_joined(vertices):
    return graph_of(vertices, list(nx.gnp_random_graph(vertices, 0.5, seed=1).edges), directed=False)


def search(name, graph, job, **options):
    return execute(Request(ALGORITHMS[name], {"seconds": FOR_EVER}), graph, Order.SORTED, job, **options)


class Watched(Job):
    """Something is done to it when its search looks at the clock for the second time."""

    def __init__(self, action):
        super().__init__()
        self._actions = [lambda _: None, action]

    def advance(self, done):
        super().advance(done)
        if self.phase.startswith("Searching") and self._actions:
            self._actions.pop(0)(self)


@pytest.mark.parametrize("compile", [False, True])
def test_a_search_that_is_asked_for_its_best_gives_it(compile):
    run = search("colouring", half_joined(110), Watched(Job.ask_for_best), compile=compile)
    assert (run.result["optimal"], run.was_stopped, run.notes) == (False, True, (clock.STOPPED,))
    assert all(
        run.result["colour"][str(v)] != run.result["colour"][str(w)] for v, w in run.graph.ends.tolist()
    )
    assert "search was stopped" in run.answer.summary


def test_cancelling_still_throws_a_search_away():
    with pytest.raises(CancelledError):
        search("colouring", half_joined(110), Watched(Job.cancel), compile=False)


def test_only_a_running_search_can_be_asked_and_only_once():
    job = Job()
    assert not job.ask_for_best()
    with job.keeping_best():
        assert [job.ask_for_best(), job.ask_for_best()] == [True, False]
    assert not job.wants_best


def test_the_first_ctrl_c_asks_for_the_best_and_puts_the_old_handler_back():
    job, before = TerminalJob(), signal.getsignal(signal.SIGINT)
    with job.keeping_best():
        signal.raise_signal(signal.SIGINT)
        assert (job.wants_best, signal.getsignal(signal.SIGINT)) == (True, before)


def test_feedback_arcs_gives_its_best_too(monkeypatch):
    from tui_graph.algorithms.dependencies.covering import CycleCover

    job, solve = Job(), CycleCover.solve
    monkeypatch.setattr(
        CycleCover, "solve", lambda cover, seconds: job.ask_for_best() and solve(cover, seconds)
    )
    run = search("feedback-arcs", tangle(60, 400), job)
    assert (run.was_stopped, run.result["optimal"]) == (True, False)
    assert nx.is_directed_acyclic_graph(nx.DiGraph(run.as_graph().ends.tolist()))


def compile_by(monkeypatch, instead):
    monkeypatch.setattr(clock, "_loaded", set())
    monkeypatch.setattr(compiler, "compile_for", instead)


def test_a_small_search_is_not_compiled(monkeypatch):
    compile_by(monkeypatch, lambda *_: 1 / 0)
    assert run_of("clique", half_joined(12)).notes == ()


def test_a_long_search_goes_on_compiled_with_the_same_trace(monkeypatch):
    graph, made, compile_for = half_joined(50), [], compiler.compile_for
    expected = search("colouring", graph, Job(), compile=False)
    monkeypatch.setattr(clock, "_INTERPRETED", 1e-3)
    monkeypatch.setattr(clock, "_TICK", 1e-3)
    compile_by(monkeypatch, lambda *arguments: made.append(compile_for(*arguments)) or made[0])
    run = search("colouring", graph, Job())
    assert (len(made), run.result) == (1, expected.result)
    assert run.trace.subjects.tolist() == expected.trace.subjects.tolist()


def test_compiling_takes_none_of_the_seconds(monkeypatch):
    now, job = [0.0], Job()

    def take_an_hour(function, *_):
        now[0] += 3600
        return function

    for module in ("algorithms.common.clock", "base.job"):
        monkeypatch.setattr(f"tui_graph.{module}.monotonic", lambda: now[0])
    compile_by(monkeypatch, take_an_hour)
    run = execute(Request(ALGORITHMS["colouring"]), half_joined(20), Order.SORTED, job, compile=True)
    assert (run.result["optimal"], job.seconds_off) == (True, now[0])
    assert now[0]


def test_stopping_does_not_wait_for_the_compiler(monkeypatch):
    job, released = Job(), threading.Event()

    def never_in_time(*_):
        job.ask_for_best()
        released.wait()
        raise CancelledError

    compile_by(monkeypatch, never_in_time)
    run = search("clique", half_joined(30), job, compile=True)
    released.set()
    assert (run.was_stopped, run.result["optimal"], bool(run.result["size"])) == (True, False, True)


def test_if_numba_fails_the_search_goes_on_and_says_so(monkeypatch):
    monkeypatch.setattr(clock, "_INTERPRETED", 0)
    compile_by(monkeypatch, lambda *_: 1 / 0)
    run = run_of("clique", half_joined(30))
    assert (run.result["optimal"], "Numba" in run.notes[0]) == (True, True)
