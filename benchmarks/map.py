"""A map of a million edges: its layout against opening the file, and a repaint against a sample's."""

import os
from dataclasses import replace
from tempfile import TemporaryDirectory

import tui_graph
from benchmarks.measuring import EDGES, best_of, edge_file, report
from benchmarks.targets import cases
from benchmarks.targets.repaint import SAMPLE, compare, timer
from tui_graph.base.job import Job
from tui_graph.drawing.map.points import map_points
from tui_graph.drawing.map.spots import Spots, Viewport


def lay_out(graph):
    return Spots(graph, map_points(replace(graph), Job()), Viewport(81, 21))


def main() -> None:
    for name, graph in ("random", cases.random(EDGES)), ("grid", cases.roads(EDGES, directed=False)):
        with edge_file(graph.ends, graph.weights.units) as path:
            read = tui_graph.load(path)
            report(
                f"layout, {name}",
                *best_of(lambda r=read: lay_out(r), lambda p=path: tui_graph.load(p)),
                aim=3,
            )
    with TemporaryDirectory() as folder:
        os.environ["TUI_GRAPH_HOME"] = folder
        for shape in cases.SHAPES:
            with timer(shape, "dijkstra", EDGES) as large, timer(SAMPLE, "dijkstra") as small:
                print(f"  repaint, {shape:6}", compare(large, small, "map", ("jump", "step")))
