"""An exact search gives a true answer wherever it is stopped, even before its first answer is complete."""

import random
from itertools import chain, combinations, count

import numpy as np
import pytest

from tests.algorithms.contracts.hard import CONTRACTS
from tests.algorithms.test_clock import FOR_EVER, half_joined, search
from tests.algorithms.test_every_algorithm import assert_has_words
from tests.runs import run_of, with_attributes
from tests.strategies import graph_of
from tui_graph.algorithms.common import clock
from tui_graph.algorithms.hard import joined_points, tsp
from tui_graph.algorithms.shortest_paths.points import Plane, with_straight_lines
from tui_graph.base.job import Job
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels

ENDS = {"tsp": {"source": None, "method": "exact"}, "longest-path": {"source": "0", "target": "5"}}
GIVEN = {"colouring": {"method": "exact"}, **ENDS}
ENDINGS = {"stop", "end", "hurry", "cut-first"}


class Impatient:
    """Stands in for `pause`, and asks for the best when the search has looked at it so many times."""

    def __init__(self, job, looks):
        self._job, self._looks = job, looks

    def __getitem__(self, _):
        self._looks -= 1
        if self._looks < 0:
            self._job.ask_for_best()
        return clock.GIVE_UP * self._job.wants_best

    def __setitem__(self, *_):
        """The real clock has no say."""


def stopped_runs(monkeypatch, name, graph):
    """At each of the first looks at the clock, and at a sample of the later ones."""
    monkeypatch.setattr(clock, "MIDDLING_WORK", 0)  # so that even this first answer goes by the clock
    for looks in chain(range(40), count(40, 7)):
        job = Job()
        pause = Impatient(job, looks)
        monkeypatch.setattr(clock, "new_buffer", lambda *_, pause=pause, **__: pause)
        if not (run := search(name, graph, job, compile=False)).was_stopped:
            return
        yield run


def steps_of(run):
    return [(run.trace.kind(at).name, run.trace.text(at)) for at in range(len(run.trace))]


def six_towns(*missing):
    pairs = [pair for pair in combinations(range(6), 2) if pair not in missing]
    return graph_of(6, pairs, random.Random(3).choices(range(1, 30), k=len(pairs)), directed=False)


@pytest.mark.parametrize(
    ("name", "graph", "seen"),
    [
        ("colouring", half_joined(9), "finished greedily"),
        ("clique", half_joined(9), "not proved"),
        ("independent-set", half_joined(9), "not proved"),
        ("vertex-cover", half_joined(9), "not proved"),
        ("tsp", six_towns(), "two-opt is cut short"),
        ("tsp", six_towns((0, 1), (0, 2), (0, 3), (1, 4), (2, 4)), "not known whether there is one"),
        ("longest-path", six_towns((0, 5), (1, 5), (2, 4), (3, 4), (1, 2)), "not known whether there is one"),
    ],
)
def test_wherever_a_search_is_stopped_all_that_it_says_is_true(monkeypatch, name, graph, seen):
    whole, said = steps_of(search(name, graph, Job(), compile=False)), ""
    for run in stopped_runs(monkeypatch, name, graph):
        result, steps = run.result, steps_of(run)
        if name in ENDS and result["length"] is None:
            assert run.answer.summary.endswith("stopped, so it is not known whether there is one.")
            assert (result["optimal"], "not known" in run.trace.explanation(len(steps) - 1)) == (False, True)
        else:
            CONTRACTS[name].verify(run, None, seconds=0, **GIVEN.get(name, {}))
        assert result["optimal"] == (steps[-1][0] == "end") != ("was stopped" in run.answer.summary)
        cut = next(at for at, (kind, _) in enumerate(steps) if kind in ENDINGS)
        assert steps[:cut] == whole[:cut]  # so a bound that was dropped half done has pruned nothing
        said += f"{steps[cut][1]} {run.trace.explanation(len(steps) - 1)}"
        assert_has_words(run)
    assert seen in said


def points(count):
    chance = random.Random(1)
    return with_attributes(graph_of(count, []), **{name: chance.sample(range(999), count) for name in "xy"})


def meanwhile(monkeypatch, module, name, action):
    function = getattr(module, name)
    monkeypatch.setattr(module, name, lambda *arguments: (action(), function(*arguments))[1])


@pytest.mark.parametrize("part", ["with_all_lines", "Tour", "nearest_neighbour"])
@pytest.mark.parametrize("by_person", [True, False])
def test_setting_up_is_on_the_clock(monkeypatch, part, by_person):
    graph, job, now = points(60), Job(), [0]
    nearest = run_of("tsp", graph, method="nearest").result
    monkeypatch.setattr(clock, "monotonic", lambda: now[0])
    meanwhile(monkeypatch, tsp, part, job.ask_for_best if by_person else lambda: now.insert(0, FOR_EVER))
    run = search("tsp", graph, job)
    assert (run.result, run.was_stopped, run.ran_out) == (nearest, by_person, True)
    assert list(run.trace.lines()) == [
        f"two-opt is cut short at {nearest['length']}",
        "stopped" if by_person else "out of time",
    ]


@pytest.mark.parametrize("name", CONTRACTS)
def test_a_stop_while_numba_starts_gives_an_answer(monkeypatch, name):
    job = Job()
    monkeypatch.setattr(clock, "LARGE_WORK", 0)
    monkeypatch.setattr(clock, "has_machine_code", lambda: False)
    monkeypatch.setattr(clock, "numba_is_usable", job.ask_for_best)
    run = search(name, half_joined(30), job)
    assert (run.was_stopped, run.result["optimal"]) == (True, False)


@pytest.mark.parametrize(
    ("digits", "scale"), [(2, 0), (6, 0), (13, 0), (16, 16), (25, 22), (30, 0), (400, 0)]
)
def test_lines_between_points_are_rounded_exactly(digits, scale):
    chance = random.Random(digits)
    x, y = (Amounts.of(chance.randrange(10**digits) for _ in range(60)).units for _ in range(2))
    assert_exact_lines(Amounts(x, scale), Amounts(y, scale))


def test_a_length_that_ends_in_a_half_is_rounded_up():
    along = np.array([10**11, *range(0, 3000, 50)])
    assert_exact_lines(Amounts(3 * along, 11), Amounts(4 * along, 11))


def assert_exact_lines(x, y):
    graph = Graph(Labels(np.arange(len(x))), np.empty((0, 2)), False, vertex_columns={"x": x, "y": y})
    joined = joined_points.with_all_lines(graph, Job())
    assert joined.ends.tolist() == [list(pair) for pair in combinations(range(len(x)), 2)]
    assert joined.weights.equals(with_straight_lines(graph, Plane.of(graph), joined.ends, Job()).weights)
