"""The declaration and the pseudo-code that the four augmenting-path methods share."""

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from tui_graph.algorithms.common.algorithm import Algorithm
from tui_graph.algorithms.common.pseudo_code import Places, part
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.flows.given_start import with_a_given_start
from tui_graph.algorithms.flows.path_search import (
    AUGMENT,
    FULL,
    REACH,
    REPLACE,
    SEARCH,
    SEEN,
    VISIT,
    PathSearch,
)
from tui_graph.algorithms.flows.residual import (
    BOTTLENECK,
    CUT,
    EDGE_TABLES,
    PATH,
    SEND,
    VALUE,
    ResidualNetwork,
)
from tui_graph.algorithms.flows.search_steps import search_steps
from tui_graph.algorithms.flows.stages import Maximise
from tui_graph.graph.graph import Graph
from tui_graph.trace.declarations import ChoicePrompt, TableSpec, Wording
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Container

Search = TypeVar("Search", bound=PathSearch)

_EACH_EDGE = """
    if v is the sink: break
    for each edge between v and some w:
      residual = capacity - flow on v-w,
        or backward, the flow on w-v above
        any lower bound; an undirected
        edge counts as v-w, either way
      if residual is 0: skip the edge
"""
_AUGMENT = """
    if the sink is unseen: exit the loop
    path = the parents, back from the sink
    bottleneck = the path's least residual
    for each edge of the path, augment:
      flow += bottleneck if it is forward,
        or -= bottleneck if it is backward
"""
_RESIDUAL = "residual = "


def few_paths_estimate(graph: Graph, _arguments: Mapping[str, Any]) -> int:
    return 2 * graph.edge_count * min(graph.edge_count, 30)


def many_paths_estimate(graph: Graph, _arguments: Mapping[str, Any]) -> int:
    return 2 * graph.edge_count * min(graph.edge_count, 300)


def augmenting_paths(
    loop: Callable[[Log, Search, int, int], None],
    new_search: Callable[[Work, ResidualNetwork], Search],
    fringe: TableSpec[Container],
    *,
    taking: str,
    reaching: str,
    places: Places,
    why_visited: str,
    why_reached: Wording,
    why_seen: str = "But the search has a way to {w} already, and keeps it.",
    why_replaced: str = "",
    choice_prompt: ChoicePrompt | None = None,
    **declared: Any,
) -> Algorithm:
    """`loop` finds a maximum flow from a source to a sink.

    Of its pseudo-code, `taking` starts a search and takes each v, and `reaching` follows an edge to w.
    """

    def make_maximise(work: Work, residual: ResidualNetwork) -> Maximise:
        search = new_search(work, residual)
        return lambda source, sink: work.call(loop, search, source, sink)

    body = "\n".join(["repeat:", part(taking, 1), part(_EACH_EDGE, 2), part(reaching, 3), part(_AUGMENT, 1)])
    own_steps = search_steps(why_visited, why_reached, why_seen, why_replaced, choice_prompt)
    search_places = {
        **{kind: (*places[kind], _RESIDUAL) for kind in (REACH, SEEN, REPLACE) if kind in places},
        SEARCH: places[SEARCH],
        VISIT: (*places[VISIT], "if v is the sink"),
        FULL: ("if residual is 0", _RESIDUAL),
        AUGMENT: ("bottleneck = ", "path = ", "the sink is unseen"),
        SEND: ("augment:", "flow += "),
        CUT: ("cut = ", "the sink is unseen"),
    }
    return with_a_given_start(
        make_maximise,
        loop_code=body,
        loop_steps=own_steps,
        places=search_places,
        tables=(*EDGE_TABLES, PARENT, fringe, PATH, VALUE, BOTTLENECK),
        **declared,
    )
