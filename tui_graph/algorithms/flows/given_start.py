"""The declaration of a maximum flow that can begin with a person's own flow and own paths."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache
from typing import Any

from tui_graph.algorithms.common.algorithm import Algorithm
from tui_graph.algorithms.common.parameters import as_labels
from tui_graph.algorithms.common.pseudo_code import Places
from tui_graph.algorithms.common.work import Preparation, Work
from tui_graph.algorithms.flows.given_flow import (
    GIVEN_FLOW,
    GIVEN_FLOW_STEPS,
    GIVEN_ON_EDGE,
    GIVEN_PATH,
    START_FROM,
    check_flow,
    given_flow,
    start_from,
)
from tui_graph.algorithms.flows.given_paths import GIVEN_PATH_STEPS, PATHS, augment_given_paths, vertices_of
from tui_graph.algorithms.flows.listing import NO_FLOW, between_stages, with_stages
from tui_graph.algorithms.flows.maxflow_problem import maximum_flow, reduction_of
from tui_graph.algorithms.flows.network import as_network
from tui_graph.algorithms.flows.residual import ResidualNetwork
from tui_graph.algorithms.flows.stages import Maximise
from tui_graph.base.job import Job
from tui_graph.graph.graph import Graph
from tui_graph.trace.declarations import StepKind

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


def _prepare(graph: Graph, arguments: Mapping[str, Any], _job: Job) -> Preparation:
    flow = given_flow(graph, arguments)
    reduction = reduction_of(graph, arguments, least_scale=flow.scale if flow else 0)
    prepared = reduction.by_maximum_flow() if flow is None else reduction.by_a_given_flow()
    if flow is not None:
        check_flow(as_network(prepared.graph), flow, arguments)
    for text in arguments[PATHS.name]:
        vertices_of(graph, text, arguments)
    return prepared


def with_a_given_start(
    make_maximise: Callable[[Work, ResidualNetwork], Maximise],
    *,
    details: str,
    loop_code: str,
    loop_steps: Mapping[int, StepKind],
    places: Places,
    **declared: Any,
) -> Algorithm:
    """The loop goes on from whatever flow it finds. Its pseudo-code must show how a path is augmented."""

    def after_the_start(work: Work, residual: ResidualNetwork) -> Maximise:
        network, go_on = as_network(work.graph), make_maximise(work, residual)

        def maximise(source: int, sink: int) -> None:
            if source == network.source:
                if (flow := given_flow(network.given, work.arguments)) is not None:
                    start_from(work, residual, flow)
                augment_given_paths(work, residual)
            go_on(source, sink)

        return maximise

    def listing(has_flow: bool, has_paths: bool) -> dict[str, Any]:
        first_flow = "flow = the given flow" if has_flow else NO_FLOW
        code = between_stages(*[_GIVEN_PATHS] * has_paths, loop_code, first_flow=first_flow)
        steps, own = dict(loop_steps), dict(places)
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
        after_the_start,
        details=f"{details} {_DETAILS}",
        options=(START_FROM, PATHS),
        prepare=_prepare,
        variant=lambda given: started(*(bool(as_labels(given.get(p.name))) for p in (START_FROM, PATHS))),
        **listing(False, False),
        **declared,
    )
    return usual
