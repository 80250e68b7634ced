"""A time-travel debugger for graph algorithms. What this module names is public, and the rest is not."""

from tui_graph.algorithms.run import Run
from tui_graph.api import costs, explore, load, run, save, show, to_networkx, to_scipy
from tui_graph.errors import GraphError
from tui_graph.graph.graph import Graph
from tui_graph.plugins.marking import algorithm

__all__ = [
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
