"""The cheapest of the largest matchings, as a minimum-cost flow."""

from tui_graph.algorithms.common.algorithm import Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.flows.results import Flow
from tui_graph.algorithms.flows.stages import Outcome
from tui_graph.algorithms.mincost.simplex import AFTER_SIMPLEX, by_simplex
from tui_graph.algorithms.mincost.simplex_algorithm import simplex_algorithm
from tui_graph.algorithms.reductions.by_mincost_flow import costs_of
from tui_graph.algorithms.reductions.matching_steps import (
    MATCHED,
    MATCHED_LINE,
    MATCHING_NETWORK,
    in_matching_words,
    list_matched,
)
from tui_graph.algorithms.reductions.matchings import BIPARTITE, matched_edges, matching_reduction
from tui_graph.base.text.words import counted


def execute(work: Work) -> Outcome:
    outcome = by_simplex(work)
    list_matched(work, AFTER_SIMPLEX)
    return outcome


def report(work: Work, _outcome: Outcome) -> Answer:
    flow = Flow.of(work)
    (graph, edges), cost = matched_edges(flow), flow.cost
    pairs = counted(len(edges.edges), "pair")
    summary = f"At most {pairs} can be matched, and the cheapest such matching costs"
    return Answer(graph, f"{summary} {cost.text(graph, None)}.", cost=cost, edges=edges)


ALGORITHM = simplex_algorithm(
    name="assignment",
    title="Assignment",
    family=Family.REDUCTIONS,
    summary="Matches as many vertices of a bipartite graph as can be, at the least total cost.",
    cost="about V E",
    details="The cost is the `cost` column, or else the weight, and may be negative. The sides need not be "
    "of one size: `edges` is the cheapest among the matchings that have the most edges. "
    "`hungarian` solves the same problem in few enough steps to follow by hand.",
    needs=(BIPARTITE,),
    ignores_direction=True,
    prepare=lambda graph, _, job: matching_reduction(graph, job, costs_of(graph)).by_spanning_tree(),
    report=report,
    execute=execute,
    opening=(*MATCHING_NETWORK, "join sink to source, at a very", "  negative cost"),
    closing=(MATCHED_LINE,),
    may_be_infeasible=False,
    more_steps={AFTER_SIMPLEX: MATCHED},
    places={AFTER_SIMPLEX: (MATCHED_LINE,)},
    reword=in_matching_words,
)
