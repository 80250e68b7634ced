"""A window of a run that outgrew its trace shows what the whole trace would."""

import numpy as np
import pytest

from tests.runs import every_request, on_its_sample, request_id
from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common.engine import Request, execute
from tui_graph.base.errors import CancelledError
from tui_graph.base.job import Job
from tui_graph.debugger import windows
from tui_graph.debugger.conditions import NoDeeperThan, OnCell, OnKind, OnVertex
from tui_graph.debugger.index import RunIndex
from tui_graph.debugger.step_styles import styles_at
from tui_graph.editing.generators.catalogue import generate
from tui_graph.graph.star import Order


@pytest.fixture(autouse=True)
def tiny_windows(monkeypatch):
    monkeypatch.setattr(windows, "SEGMENT", 5)
    monkeypatch.setattr(windows, "SEGMENTS", 4)


def whole_and_cut(request, graph, compile=False):
    runs = (
        execute(request, graph, Order.SORTED, Job(), compile=compile, **cut) for cut in ({}, {"budget": 3})
    )
    return [RunIndex(run, Job()) for run in runs]


def floyd(compile=False):
    graph = generate("random-edges", {"size": 7, "edges": 18, "weights": "1..9"}, Job())
    return whole_and_cut(Request(ALGORITHMS["floyd"]), graph, compile)


def shown(index, position, figures):
    trace, overlay = index.trace, next(iter(index.run.algorithm.overlays), None)
    styles, drawn = styles_at(index, position, overlay), overlay.graph(trace) if overlay else index.graph
    return (
        trace.text(position),
        repr(index.run.state(position)),  # the order of a heap counts
        [list(figure(trace, position).lines()) for figure in figures],
        [(styles.vertex(v), styles.group(v) is None) for v in range(drawn.vertex_count)],
        [(styles.edge(e), styles.label(e)) for e in range(drawn.edge_count)],
    )


@pytest.mark.parametrize("asked", [r for r in every_request() if not r.algorithm.runs_once], ids=request_id)
def test_each_step_of_a_window_is_as_in_the_whole_trace(asked):
    whole, cut = whole_and_cut(*on_its_sample(asked))
    for step in len(whole.trace) // 2, len(whole.trace) - 1:
        window = windows.window_at(cut, step, Job())
        first, trace = window.trace.first_step, window.trace
        assert first <= step < first + len(trace)
        for position in range(len(trace) if window is not cut else 0):
            assert shown(window, position, window.figures) == shown(whole, first + position, window.figures)
            said = trace.explanation(position)
            assert said == whole.trace.explanation(first + position) or "steps at hand begin" in said


def test_compiled_code_hands_over_the_same_steps_and_memory_stays_bounded():
    whole, cut = floyd(compile=True)
    for step in range(len(cut.trace), len(whole.trace), 9):
        window = windows.window_at(cut, step, Job())
        assert len(window.trace) <= windows.SEGMENT * windows.SEGMENTS < len(whole.trace)
        assert window.run.state(step - window.trace.first_step) == whole.run.state(step)


@pytest.mark.parametrize(
    "condition", [OnVertex(3), OnKind("better"), OnCell("distance", 9), NoDeeperThan(0), OnKind("none")]
)
def test_a_condition_is_found_across_windows_in_both_directions(condition):
    whole, cut = floyd()
    matches = condition.find_all(whole.trace, Job())
    for step in range(0, len(whole.trace), 7):
        window = windows.window_at(cut, step, Job())
        first, stop = window.trace.first_step, window.trace.first_step + len(window.trace)
        later, found = windows.window_at_next(window, condition, Job())
        assert found == next(iter(matches[matches >= stop]), None)
        wanted = len(whole.trace) - 1 if found is None else found
        assert 0 <= wanted - later.trace.first_step < len(later.trace)
        assert windows.step_before(window, condition, Job()) == next(
            iter(np.flip(matches[matches < first])), None
        )


def test_running_again_can_be_cancelled_and_an_error_on_the_way_is_raised():
    (_, cut), job = floyd(), Job()
    with pytest.raises(CancelledError):
        cut.run.repeat(lambda _: bool(job.cancel()), 5, job)
    with pytest.raises(ZeroDivisionError):
        cut.run.repeat(lambda _: 1 / 0, 5, Job())
