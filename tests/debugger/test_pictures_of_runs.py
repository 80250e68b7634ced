"""Groups as they form, flows from left to right, and the weights of a crowded picture."""

from itertools import combinations

import networkx as nx
import pytest

from tests.runs import index_of
from tui_graph.base.job import Job
from tui_graph.debugger.step_styles import RunStyles, styles_at
from tui_graph.debugger.vertex_numbers import suited_to_run
from tui_graph.drawing.painting import Part
from tui_graph.drawing.picture import PictureOptions, draw
from tui_graph.drawing.styles import GROUP_COLOURS, EdgeStyle
from tui_graph.editing.generators.catalogue import generate


def indexed(name, kind, seed=0, **parameters):
    return index_of(name, generate(kind, {**parameters, "seed": seed}, Job()))


@pytest.mark.parametrize("seed", range(3))
def test_each_of_kruskals_trees_has_a_colour_of_its_own(seed):
    index = indexed("mst-kruskal", "random-edges", seed, size=14, edges=30, weights="1..20")
    for position in range(len(index.trace) - 1):
        styles = RunStyles(index, position)
        forest = nx.Graph(index.graph.ends[index.taken <= position].tolist())
        colours = [
            {styles.group(v) % GROUP_COLOURS for v in tree} for tree in nx.connected_components(forest)
        ]
        assert all(len(own) == 1 for own in colours)
        assert all(first != second for first, second in combinations(colours, 2))
        assert {styles.group(v) for v in range(14) if v not in forest} <= {None}


@pytest.mark.parametrize("name", ["scc-tarjan", "scc-gabow"])
def test_no_edge_within_a_strong_component_looks_rejected(name):
    index = indexed(name, "random-edges", size=12, edges=24, directed=True)
    arcs = index.graph.ends.tolist()
    components = list(nx.strongly_connected_components(nx.DiGraph(arcs)))
    within = [e for e, ends in enumerate(arcs) if any(set(ends) <= own for own in components)]
    looks = {RunStyles(index, position).edge(e) for position in range(len(index.trace)) for e in within}
    assert (EdgeStyle.INNER in looks, EdgeStyle.REJECTED in looks) == (True, False)


def test_a_flow_runs_from_left_to_right_and_a_small_residual_network_shows_every_arc():
    index = indexed("maxflow-shortest", "flow-network", size=6, edges=9)
    residual = index.run.algorithm.overlays[1]
    picture = draw(residual.graph(index.trace), suited_to_run(PictureOptions(40, 17), index))
    columns = [picture.position(vertex)[0] for vertex in range(6)]
    assert columns[0] < min(columns[1:]) <= max(columns[:-1]) < columns[-1]
    styles = styles_at(index, len(index.trace) - 1, residual)
    spans = [span for row in picture.painted(styles) for span in row]
    written = {span.location.arc: span.text for span in spans if span.part is Part.WEIGHT}
    assert written == {arc: styles.label(arc) for arc in range(18) if styles.edge(arc)}


def test_a_crowded_picture_has_the_weights_of_the_current_vertex_alone():
    index = indexed("dijkstra", "grid", rows=5, columns=7, weights="10..99")
    picture = draw(index.graph, suited_to_run(PictureOptions(81, 21), index))
    for position in range(0, len(index.trace) - 1, 7):
        vertex = index.trace.location(position).vertex
        spans = [span for row in picture.painted(RunStyles(index, position), vertex) for span in row]
        written = {span.location.arc // 2 for span in spans if span.part is Part.WEIGHT}
        assert written == {edge for edge, ends in enumerate(index.graph.ends.tolist()) if vertex in ends}


@pytest.mark.parametrize("size", [4, 5])
def test_the_planarity_test_rejects_no_edge_whatever_its_answer(size):
    index = indexed("planarity", "complete", size=size)
    steps, edges = range(len(index.trace)), range(index.graph.edge_count)
    looks = {RunStyles(index, position).edge(e) for position in steps for e in edges}
    assert (EdgeStyle.INNER in looks, EdgeStyle.REJECTED in looks) == (True, False)
