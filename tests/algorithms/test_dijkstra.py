from decimal import Decimal

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.algorithms.claims import false_claims
from tests.algorithms.contracts import sources_of
from tests.algorithms.contracts.shortest_paths import distances_from, exact, lightest_arcs, signed_graphs
from tests.runs import DETOUR, index_of, run_of
from tui_graph import GraphError
from tui_graph.debugger.step_styles import RunStyles
from tui_graph.drawing.styles import EdgeStyle


def test_a_tie_in_tenths_is_a_tie_and_improves_nothing():
    result = run_of("dijkstra", "a b 0.1\nb c 0.2\na c 0.3\n").result
    assert (result["distance"]["c"], result["parent"]["c"]) == (Decimal("0.3"), "a")


def test_the_earlier_vertex_wins_a_tie():
    assert run_of("dijkstra", "a z 1\na c 1\na m 1\n", "input").result["order"] == ["a", "c", "m", "z"]


def test_the_heap_is_listed_nearest_first():
    assert list(run_of("dijkstra", DETOUR, source="s").state(4)["heap"].items()) == [
        ("a", 2),
        ("b", 7),
        ("t", 9),
    ]


def test_a_negative_weight_is_refused_with_its_edge_and_the_cure():
    with pytest.raises(GraphError, match=r"b-c has the negative weight -0\.5.*bellman-ford"):
        run_of("dijkstra", "a b 1\nb c -0.5\n")


def test_an_unknown_vertex_is_refused_with_the_nearest_names():
    with pytest.raises(GraphError, match=r"no vertex 'Lodnon'.*'London'"):
        run_of("dijkstra", "London Paris 1\n", source="Lodnon")


def test_a_negative_edge_that_comes_too_late_is_marked_and_changes_nothing():
    text = "depot north 3\ndepot south 5\nsouth north -4\nnorth port 2\n"
    run = run_of("dijkstra", text, source="depot", allow_negative=True)
    assert run.result["distance"] == {"depot": 0, "north": 3, "south": 5, "port": 5}
    assert run.result["wrong"] == ["north", "port"]
    assert run.trace.kind(len(run.trace) - 1).name == "too-late"
    assert run.trace.explanation(len(run.trace) - 1).startswith("5 - 4 = 1 < 3, but north is settled")
    assert "north was settled at 3, but its true distance is 1" in run.answer.summary


def test_only_what_a_negative_cycle_leads_to_is_wrong_for_it():
    run = run_of("dijkstra", "a b 1\nb c 1\nc b -2\nc d 1\na e 1\n", allow_negative=True)
    assert (run.result["wrong"], "negative cycle" in run.answer.summary) == (["b", "c", "d"], True)


@given(graph=signed_graphs(least_vertices=1), data=st.data())
def test_the_wrong_distances_are_those_that_differ_from_the_true_ones(graph, data):
    sources, peer = data.draw(sources_of(graph)), lightest_arcs(graph)
    run = run_of("dijkstra", graph, source=sources, allow_negative=True)

    def true_distance(v):
        leading_there = peer.subgraph({v, *nx.ancestors(peer, v)})
        return (distances_from(leading_there, set(sources) & set(leading_there)) or {}).get(v)

    found = exact(run.result["distance"])
    assert run.result["wrong"] == [v for v in graph.labels if v in found and found[v] != true_distance(v)]
    steps = range(len(run.trace))
    assert bool(run.result["wrong"]) == any(run.trace.kind(step).name == "too-late" for step in steps)
    assert not any(false_claims(run.trace.explanation(step)) for step in steps)


def test_from_both_ends_the_first_meeting_is_not_taken_for_the_best():
    text = "s m 5\nm t 5\ns a 3\na b 3\nb t 3\n"
    run = run_of("dijkstra-bidirectional", text, source="s", target="t")
    meetings = [line.strip() for line in run.trace.lines() if "meet" in line]
    assert meetings == ["meet at m, in all 10", "meet at b, in all 9"]
    assert run.result == {"path": ["s", "a", "b", "t"], "length": 9}


def test_the_backward_search_writes_arcs_as_they_point_and_draws_its_tree():
    index = index_of("dijkstra-bidirectional", "a b 1\nb c 1\nc d 1\n")
    step = next(step for step, text in index.trace.texts(all=True) if text == "c-d new 1 from c")
    assert RunStyles(index, step + 1).edge(2) is EdgeStyle.TREE


def test_a_source_lowered_by_a_negative_edge_is_explained_without_an_old_parent():
    trace = run_of("dijkstra", "a b -1\n", source=["a", "b"], allow_negative=True).trace
    assert trace.explanation(3) == "Relaxing a-b lowers b: 0 - 1 = -1 < 0. Its parent is now a."
