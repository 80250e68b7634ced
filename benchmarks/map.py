"""A map of a million edges: its layout against opening the file, and a repaint against a sample's."""

from dataclasses import replace
from functools import partial

import tui_graph
from benchmarks.measuring import EDGES, best_of, edge_file, own_home, report
from benchmarks.targets import cases
from benchmarks.targets.repaint import SAMPLE, compare, timer
from tui_graph.base.job import Job
from tui_graph.drawing.map.points import map_points
from tui_graph.drawing.map.spots import Spots, Viewport
from tui_graph.graph.graph import Graph


def lay_out(graph: Graph) -> Spots:
    return Spots(graph, map_points(replace(graph), Job()), Viewport(81, 21))


def main() -> None:
    for name, graph in ("random", cases.random(EDGES)), ("grid", cases.roads(EDGES, directed=False)):
        with edge_file(graph.ends, graph.weights.units) as path:
            times = best_of(partial(lay_out, tui_graph.load(path)), partial(tui_graph.load, path))
            report(f"layout, {name}", *times, aim=3)
    with own_home():
        for shape in cases.SHAPES:
            with timer(shape, "dijkstra", EDGES) as large, timer(SAMPLE, "dijkstra") as small:
                print(f"  repaint, {shape:6}", compare(large, small, "map", ("jump", "step")))
