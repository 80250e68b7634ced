"""Running algorithms in tests."""

from itertools import product

import numpy as np

import tui_graph
from tests.strategies import graph_of
from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.engine import Request, execute
from tui_graph.algorithms.parameters import Choice
from tui_graph.debugger.index import RunIndex
from tui_graph.graph.star import Order
from tui_graph.job import Job

# Every kind of edge is in its depth-first search.
FOUR_KINDS = "a b\na d\na e\nb c\nc d\nd b\ne d\ne f\nf g\ng e\nh g\nh a\n"
DETOUR = "s a 2\ns b 7\na b 3\nb t 1\ns t 9\n"


def graph_from(text, **options):
    return tui_graph.load(text.encode(), **options)


def path_of(vertices):
    return graph_of(vertices, np.arange(vertices).repeat(2)[1:-1])


def run_of(name, graph, order=Order.SORTED, **parameters):
    graph = graph_from(graph) if isinstance(graph, str) else graph
    return execute(Request(ALGORITHMS[name], parameters), graph, order, Job())


def index_of(name, graph, **parameters):
    return RunIndex(run_of(name, graph, **parameters), Job())


def every_request():
    """Each algorithm with each combination of its choices."""
    for algorithm in ALGORITHMS.values():
        choices = [parameter for parameter in algorithm.parameters if isinstance(parameter, Choice)]
        for words in product(*(choice.choices for choice in choices)):
            yield Request(algorithm, {choice.name: word for choice, word in zip(choices, words, strict=True)})


def request_id(request):
    return "-".join([request.algorithm.name, *request.given.values()])
