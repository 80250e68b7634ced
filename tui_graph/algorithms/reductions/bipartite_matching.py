"""A largest matching of a bipartite graph, as a maximum flow."""

import numpy as np

from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import Value, VertexList
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.flows.dinic import AFTER_DINIC
from tui_graph.algorithms.flows.results import Flow
from tui_graph.algorithms.flows.stages import Outcome
from tui_graph.algorithms.reductions.by_maximum_flow import by_maximum_flow, maximum_flow
from tui_graph.algorithms.reductions.matching_steps import (
    MATCHED,
    MATCHED_LINE,
    MATCHING_NETWORK,
    dinic_in_matching_words,
    list_matched,
)
from tui_graph.algorithms.reductions.matchings import BIPARTITE, matched_edges, matching_reduction
from tui_graph.base.text.words import counted


def execute(work: Work) -> Outcome:
    outcome = maximum_flow(work)
    list_matched(work, AFTER_DINIC)
    return outcome


def report(work: Work, outcome: Outcome) -> Answer:
    graph, edges = matched_edges(Flow.of(work))
    size, cover = len(edges.edges), np.empty(0, np.intp)
    if outcome.reached is not None:  # König: of each matched edge, the end whose own edge is in the cut
        cover = np.sort(np.where(outcome.reached[edges.ends[:, 0]], edges.ends[:, 1], edges.ends[:, 0]))
    left_out = graph.vertex_count - 2 * size
    perfect = "is perfect: every vertex is matched"
    extent = f"leaves {counted(left_out, 'vertex')} unmatched" if left_out else perfect
    summary = f"A maximum matching has {counted(size, 'edge')}, and {extent}."
    return Answer(graph, summary, size=Value(size), edges=edges, cover=VertexList(cover))


ALGORITHM = by_maximum_flow(
    name="bipartite-matching",
    title="Bipartite matching",
    summary="Matches as many vertices as can be, by sending one unit of flow through each pair.",
    cost="E √V",
    details="Weights are ignored, and the flow is Dinic's, which here is the Hopcroft-Karp method. `cover` "
    "is as many vertices as the matching has edges, and touches every edge, so no matching is larger.",
    needs=(BIPARTITE,),
    ignores_direction=True,
    prepare=lambda graph, _, job: matching_reduction(graph, job).by_maximum_flow(),
    report=report,
    execute=execute,
    reduction=MATCHING_NETWORK,
    solution=("max_flow(source, sink)", "cut = what the source reaches", MATCHED_LINE),
    more_steps={AFTER_DINIC: MATCHED},
    places={AFTER_DINIC: (MATCHED_LINE,)},
    reword=dinic_in_matching_words,
)
