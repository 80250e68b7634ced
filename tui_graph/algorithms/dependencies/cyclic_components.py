"""The strong components that hold a cycle."""

import numpy as np

from tui_graph.algorithms.common.answer_values import Groups
from tui_graph.algorithms.common.engine import Request, answer_aside
from tui_graph.algorithms.common.highlight import NO_GROUP
from tui_graph.algorithms.digraphs import scc_tarjan
from tui_graph.base.job import Job
from tui_graph.base.native import Array
from tui_graph.graph.graph import Graph

ON_NO_CYCLE = NO_GROUP


def strong_components(graph: Graph, job: Job) -> Groups:
    """Sinks first."""
    components = answer_aside(Request(scc_tarjan.ALGORITHM), graph, job).parts["components"]
    assert isinstance(components, Groups)
    return components


def cyclic_components(graph: Graph, job: Job) -> Array:
    """Each vertex's, numbered from the largest, or `ON_NO_CYCLE`."""
    components = strong_components(graph, job)
    numbers, sizes = components.numbers(graph.vertex_count), np.diff(components.starts)
    has_cycle = sizes > 1
    has_cycle[numbers[graph.tails[graph.tails == graph.heads]]] = True
    cyclic = np.flatnonzero(has_cycle)
    largest_first = cyclic[np.lexsort((components.members[components.starts[cyclic]], -sizes[cyclic]))]
    renumbered = np.full(len(sizes), ON_NO_CYCLE, np.int32)
    renumbered[largest_first] = np.arange(len(cyclic))
    return np.asarray(renumbered[numbers])


def lie_on_cycles(graph: Graph, components: Array) -> Array:
    """A flag for each arc."""
    own = components[graph.tails]
    return np.asarray((own != ON_NO_CYCLE) & (own == components[graph.heads]))
