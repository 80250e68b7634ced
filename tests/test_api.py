"""The public API. A change that makes one of these fail breaks users' programs."""

from decimal import Decimal

import networkx as nx
import pytest
from scipy import sparse

import tui_graph


@pytest.fixture
def roads(tmp_path):
    (path := tmp_path / "roads.txt").write_text("b a 0.5\nb c 2\n")
    return str(path)


def test_the_public_names():
    assert tui_graph.__all__ == [
        "Graph",
        "GraphError",
        "Run",
        "algorithm",
        "costs",
        "explore",
        "load",
        "run",
        "save",
        "show",
        "to_networkx",
        "to_scipy",
    ]


def test_loading_running_and_reading_a_run(roads):
    graph = tui_graph.load(roads, directed=False)
    assert (graph.directed, graph.weighted, graph.vertex_count, graph.edge_count) == (False, True, 3, 2)
    run = tui_graph.run("dijkstra", graph, source="a", order="sorted")
    assert run.result["distance"] == {"a": 0, "b": Decimal("0.5"), "c": Decimal("2.5")}
    assert type(run.result["distance"]["a"]) is int
    assert (len(run.trace), next(run.trace.lines()), run.notes, graph.notes) == (8, "start at a", (), ())
    assert run.state(2)["dist"] == {"a": 0, "b": Decimal("0.5")}
    assert run.state(-1)["heap"] == {}
    with pytest.raises(IndexError):
        run.state(8)


def test_representations_sets_and_costs(roads):
    assert tui_graph.show("csr", roads, base=0) == {"xadj": [0, 0, 2, 2], "adjncy": ["a", "c"]}
    assert tui_graph.show("adjacent-set", roads, set=["a"])["adjacent"] == ["b"]
    assert tui_graph.load(roads, subgraph=["a", "b"]).edge_count == 1
    assert set(tui_graph.costs(roads)) == {"costs", "method", "recommendation"}


def test_a_flow_as_a_graph_is_the_edges_that_carry_it():
    flow = tui_graph.run("maxflow-dinic", b"a b 2\nb c 5\nb d 1\n", source="a", target="c").as_graph()
    assert [tui_graph.show("edges", flow)[key] for key in ("to", "weight")] == [["b", "c"], [2, 2]]


def test_graphs_of_other_libraries_are_taken_as_they_are():
    assert tui_graph.run("bfs", nx.path_graph(3), source=2).result["order"] == ["2", "1", "0"]
    assert (
        tui_graph.run("dijkstra", sparse.csr_array([[0, 7], [0, 0]]), source=[0]).result["distance"]["1"] == 7
    )


def test_an_unusable_graph_is_a_graph_error_and_a_wrong_call_a_value_error(roads):
    with pytest.raises(tui_graph.GraphError, match="missing"):
        tui_graph.load(roads + ".missing")
    with pytest.raises(ValueError, match="sorted, input or reversed"):
        tui_graph.run("dfs", roads, order="shuffled")
    with pytest.raises(ValueError, match="takes no sorce"):
        tui_graph.run("dfs", roads, sorce="a")
