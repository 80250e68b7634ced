"""For each algorithm: which graphs and parameters to try it on, and an independent check of its answer."""

from collections.abc import Callable
from dataclasses import dataclass, field
from importlib import import_module
from pkgutil import iter_modules

from hypothesis import strategies as st

from tests.strategies import graphs


@dataclass(frozen=True)
class Contract:
    """`verify(run, order, **given)` holds the result to a peer and to the final tables."""

    verify: Callable
    graphs: st.SearchStrategy = field(default_factory=graphs)
    # For a graph, a strategy for each parameter that is not a choice. Every choice is tried anyway.
    parameters: Callable = lambda graph: {}
    # Graphs, each with its parameters, that reach the kinds of step which random ones seldom do.
    examples: tuple = ()


def vertex_of(graph):
    return st.sampled_from(list(graph.labels) or [None])


def vertices(*names, optional=()):
    """Parameters that each name any vertex. The optional ones may be left out."""
    return lambda graph: {
        name: vertex_of(graph) | st.none() if name in optional else vertex_of(graph)
        for name in (*names, *optional)
    }


def sources_of(graph):
    return st.lists(vertex_of(graph), min_size=1, max_size=2)


def sources_and_any_target(graph):
    return {"source": sources_of(graph), "target": st.none() | vertex_of(graph)}


def final_tables(run):
    """Empty, if the run took no step."""
    return run.state(-1) if len(run.trace) else {name: {} for name in run.trace.tracks}


def all_contracts():
    modules = (import_module(f"{__name__}.{module.name}") for module in iter_modules(__path__))
    return {name: contract for module in modules for name, contract in module.CONTRACTS.items()}
