"""Running algorithms in tests."""

from dataclasses import replace
from itertools import product

import numpy as np

import tui_graph
from tests.strategies import graph_of
from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common.engine import Request, execute
from tui_graph.algorithms.common.parameters import Choice, Flag
from tui_graph.base.job import Job
from tui_graph.debugger.index import RunIndex
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.star import Order
from tui_graph.ui.state.samples import sample_for

# Every kind of edge is in its depth-first search.
FOUR_KINDS = "a b\na d\na e\nb c\nc d\nd b\ne d\ne f\nf g\ng e\nh g\nh a\n"
DETOUR = "s a 2\ns b 7\na b 3\nb t 1\ns t 9\n"
NEGATIVE_WEIGHTS = (
    "0 1 .41\n1 2 .51\n2 3 .50\n4 3 .36\n3 5 -.38\n3 0 .45\n0 5 .29\n5 4 .21\n1 4 .32\n4 2 .32\n5 1 -.29\n"
)


def graph_from(text, **options):
    return tui_graph.load(text.encode(), **options)


def with_attributes(graph, **columns):
    """Each column has a number for each vertex."""
    graph = graph_from(graph) if isinstance(graph, str) else graph
    return replace(graph, vertex_columns={name: Amounts.of(numbers) for name, numbers in columns.items()})


def path_of(vertices):
    return graph_of(vertices, np.arange(vertices).repeat(2)[1:-1])


def run_of(name, graph, order=Order.SORTED, **parameters):
    graph = graph_from(graph) if isinstance(graph, str) else graph
    return execute(Request(ALGORITHMS[name], parameters), graph, order, Job())


def on_its_sample(asked):
    """The request with what its algorithm's sample suggests besides, and the sample's graph."""
    path, suggested = sample_for(asked.algorithm.name)
    return replace(asked, given={**suggested.given, **asked.given}), tui_graph.load(path)


def sample_run(name, **parameters):
    return execute(*on_its_sample(Request(ALGORITHMS[name], parameters)), Order.SORTED, Job())


def lines_of(name, graph):
    """The trace without its indents."""
    return [line.strip() for line in run_of(name, graph).trace.lines()]


def index_of(name, graph, **parameters):
    return RunIndex(run_of(name, graph, **parameters), Job())


def every_request():
    """Each algorithm with each combination of its choices and flags. A flag that is off is not given."""
    for algorithm in ALGORITHMS.values():
        options = [
            [{p.name: word} for word in p.choices] if isinstance(p, Choice) else [{}, {p.name: True}]
            for p in algorithm.parameters
            if isinstance(p, Choice | Flag)
        ]
        for chosen in product(*options):
            yield Request(algorithm, {name: value for one in chosen for name, value in one.items()})


def request_id(request):
    return "-".join(
        [request.algorithm.name, *(name if value is True else value for name, value in request.given.items())]
    )
