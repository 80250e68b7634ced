"""A "no" names its reason in the result or the notes, and not only in the summary."""

import networkx as nx
import pytest
from hypothesis import given

from tests.runs import graph_from, run_of, with_attributes
from tests.strategies import as_networkx, graphs
from tui_graph import GraphError


def test_an_euler_path_that_cannot_start_at_the_source_names_a_start():
    assert run_of("euler-path", "a -- b\nb -- c\n", source="b").notes == (
        "No Euler path starts at b. One does start at a.",
    )


@pytest.mark.parametrize("name", ["edge-connectivity", "vertex-connectivity"])
@given(graph=graphs(least_vertices=2, most_vertices=5, most_edges=8))
def test_a_connectivity_of_0_names_two_vertices_that_are_parted(name, graph):
    result = run_of(name, graph).result
    assert (result["parted"] is None) == (result["value"] > 0)
    assert result["value"] or not nx.has_path(as_networkx(graph), *result["parted"])


def test_a_shortage_of_supply_is_noted():
    run = run_of("transportation", with_attributes("a b 3\n", supply=[1, -5]))
    assert (run.result["cost"], any("exceeds supply by 4" in note for note in run.notes)) == (None, True)
    assert run.answer.summary.endswith("exceed the supplies by 4.")


def test_surplus_supply_stays_put_even_if_moving_it_would_pay():
    graph = with_attributes("a b -5\nb c 1\n", supply=[5, 5, -1])
    assert run_of("transportation", graph).result["cost"] == -4


@pytest.mark.parametrize("name", ["astar", "mst-euclidean", "schedule"])
def test_a_vertex_without_a_needed_attribute_is_refused_by_name(name, tmp_path):
    (table := tmp_path / "some.csv").write_text("vertex,x,y,duration\na,1,1,1\nb,2,2,2\n")
    with pytest.raises(GraphError, match="vertex c has no"):
        run_of(name, graph_from("a b 1\nb c 1\n", vertices=table))
    assert len(run_of(name, graph_from("a b 1\nb c 1\n", vertices=table, subgraph="a,b")).trace)
