"""The declaration and the pseudo-code that the four augmenting-path methods share."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache
from typing import Any, TypeVar

from tui_graph.algorithms.common.algorithm import Algorithm
from tui_graph.algorithms.common.parameters import as_labels
from tui_graph.algorithms.common.pseudo_code import Places, part
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Preparation, Work
from tui_graph.algorithms.flows.given_flow import (
    GIVEN_FLOW_STEPS,
    START_FROM,
    check_flow,
    given_flow,
    start_from,
)
from tui_graph.algorithms.flows.given_paths import GIVEN_PATH_STEPS, PATHS, augment_given_paths, vertices_of
from tui_graph.algorithms.flows.listing import NO_FLOW, between_stages, with_stages
from tui_graph.algorithms.flows.maxflow_problem import maximum_flow, reduction_of
from tui_graph.algorithms.flows.network import as_network
from tui_graph.algorithms.flows.path_search import (
    AUGMENT,
    FULL,
    GIVEN_FLOW,
    GIVEN_ON_EDGE,
    GIVEN_PATH,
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
from tui_graph.base.job import Job
from tui_graph.graph.graph import Graph
from tui_graph.trace.declarations import ChoicePrompt, TableSpec, Wording
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Container

Search = TypeVar("Search", bound=PathSearch)

_DETAILS = (
    "An edge's residual capacity is its capacity less its flow, and backward its flow less any lower bound; "
    "an undirected edge is forward both ways. --start-from takes a first flow from a column of a table of "
    "edges, and each --path is then augmented by its bottleneck, in the order given. A flow or a path that "
    "breaks a capacity or a vertex's balance is refused."
)
_GIVEN_PATHS = """
    for each given path:
      augment it by its bottleneck, as below
"""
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


def _prepare(graph: Graph, arguments: Mapping[str, Any], _job: Job) -> Preparation:
    flow = given_flow(graph, arguments)
    reduction = reduction_of(graph, arguments, least_scale=flow.scale if flow else 0)
    prepared = reduction.by_maximum_flow() if flow is None else reduction.by_a_given_flow()
    if flow is not None:
        check_flow(as_network(prepared.graph), flow, arguments)
    for text in arguments[PATHS.name]:
        vertices_of(graph, text, arguments)
    return prepared


def augmenting_paths(
    loop: Callable[[Log, Search, int, int], None],
    new_search: Callable[[Work, ResidualNetwork], Search],
    fringe: TableSpec[Container],
    *,
    details: str,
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
        network, search = as_network(work.graph), new_search(work, residual)

        def maximise(source: int, sink: int) -> None:
            if source == network.source:
                if (flow := given_flow(network.given, work.arguments)) is not None:
                    start_from(work, residual, flow)
                augment_given_paths(work, residual)
            work.call(loop, search, source, sink)

        return maximise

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

    def listing(has_flow: bool, has_paths: bool) -> dict[str, Any]:
        first_flow = "flow = the given flow" if has_flow else NO_FLOW
        code = between_stages(*[_GIVEN_PATHS] * has_paths, body, first_flow=first_flow)
        steps, own = dict(own_steps), dict(search_places)
        if has_flow:
            steps |= GIVEN_FLOW_STEPS
            own |= dict.fromkeys((GIVEN_FLOW, GIVEN_ON_EDGE), (first_flow,))
        if has_paths:
            steps |= GIVEN_PATH_STEPS
            own[GIVEN_PATH] = ("as below",)
        return {"code": code, "steps": with_stages(code, steps, own)}

    @cache
    def started(has_flow: bool, has_paths: bool) -> Algorithm:
        return replace(usual, **listing(has_flow, has_paths)) if has_flow or has_paths else usual

    usual = maximum_flow(
        make_maximise,
        details=f"{details} {_DETAILS}",
        options=(START_FROM, PATHS),
        prepare=_prepare,
        tables=(*EDGE_TABLES, PARENT, fringe, PATH, VALUE, BOTTLENECK),
        variant=lambda given: started(*(bool(as_labels(given.get(p.name))) for p in (START_FROM, PATHS))),
        **listing(False, False),
        **declared,
    )
    return usual
