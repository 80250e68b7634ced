"""The maximum-flow problem: the parameters, reduction and result that its algorithms share."""

from collections.abc import Callable, Mapping
from typing import Any

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING, Part
from tui_graph.algorithms.common.parameters import Parameter
from tui_graph.algorithms.common.work import Preparation, Work
from tui_graph.algorithms.flows.ends import ENDS, from_and_to, suggestion
from tui_graph.algorithms.flows.overlays import overlays, source_to_sink
from tui_graph.algorithms.flows.reduction import Reduction
from tui_graph.algorithms.flows.requirements import BOUNDS, terminals
from tui_graph.algorithms.flows.residual import ResidualNetwork
from tui_graph.algorithms.flows.results import Cut, Flow, shortfall_in_words
from tui_graph.algorithms.flows.stages import Maximise, Outcome, find_flow, set_up
from tui_graph.base.job import Job
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph

_DETAILS = (
    "The weight is the capacity; the edge column `lower` and the vertex attribute `capacity` are heeded, and "
    "the trace shows how they and several sources or targets are reduced away. `flow` has a number for each "
    "edge in file order, negative if it runs against an undirected edge as written, and `cut` is what the "
    "source reaches in the residual network. If lower bounds cannot be met, `value` and `flow` are null and "
    "`cut` is a set that cannot send out what it must."
)


def reduction_of(graph: Graph, arguments: Mapping[str, Any], least_scale: int = 0) -> Reduction:
    lower, through = graph.edge_columns.get("lower"), graph.vertex_columns.get("capacity")
    reduction = Reduction(graph, graph.weights, lower=lower, through=through, least_scale=least_scale)
    return reduction.between(*terminals(graph, arguments))


def _prepare(graph: Graph, arguments: Mapping[str, Any], _job: Job) -> Preparation:
    return reduction_of(graph, arguments).by_maximum_flow()


def _report(work: Work, outcome: Outcome) -> Answer:
    cut = Cut.of(work, outcome)
    given, edges, vertices = cut.network.given, cut.edges, cut.full_vertices
    witness: dict[str, Part] = {"cut": cut, "cut_edges": edges}
    witness |= {"cut_vertices": vertices} if "capacity" in given.vertex_columns else {}
    ends, hint = from_and_to(given, work.arguments), suggestion(given, work.arguments, work.job)
    if outcome.shortfall:
        summary = shortfall_in_words(work, outcome).replace("No flow", f"No flow{ends}", 1) + hint
        return Answer(given, summary, (), None, value=NOTHING, **witness, flow=NOTHING)
    flow = Flow.of(work)
    full = counted(len(edges.edges), "full edge")
    full += f" and {counted(len(vertices.vertices), 'vertex')}" * bool(len(vertices.vertices))
    why = f"No more can cross the cut of {full}."
    if not len(edges.edges) and not len(vertices.vertices):
        why = "No edge leads from the source's side of the cut to the other."
    if flow.value.value < 0:
        why = "It is negative because the lower bounds force flow back towards the source."
    summary = f"The maximum flow{ends} is {flow.value.text(given, None)}. {why}{hint}"
    return Answer(given, summary, [flow.paths_and_cycles()], None, value=flow.value, **witness, flow=flow)


def maximum_flow(
    make_maximise: Callable[[Work, ResidualNetwork], Maximise],
    *,
    details: str,
    options: tuple[Parameter, ...] = (),
    prepare: Callable[[Graph, Mapping[str, Any], Job], Preparation] = _prepare,
    **declared: Any,
) -> Algorithm:
    def execute(work: Work) -> Outcome:
        residual = set_up(work)
        return find_flow(work, residual, make_maximise(work, residual))

    return Algorithm(
        family=Family.FLOWS,
        details=f"{details} {_DETAILS}",
        needs=BOUNDS,
        parameters=(*ENDS, *options),
        prepare=prepare,
        execute=execute,
        report=_report,
        overlays=overlays(),
        layout=source_to_sink,
        group="side",
        **declared,
    )
