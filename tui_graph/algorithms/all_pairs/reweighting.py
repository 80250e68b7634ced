"""Johnson's potentials, which make every weight 0 or more and keep the shortest paths shortest."""

from dataclasses import replace

from tui_graph.algorithms.common.answer_values import Path
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.shortest_paths import passes
from tui_graph.base.native import Buffer, as_buffer, compilable
from tui_graph.graph.star import edge_of
from tui_graph.trace.declarations import Role, StepKind, TableSpec, by_edge
from tui_graph.trace.domains import AMOUNT, ARC, NUMBER
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Table

POTENTIAL = TableSpec("h", Table, AMOUNT, "its potential: the length of the shortest path that ends here")
REWEIGHTED = by_edge("reweighted", AMOUNT, "the weight of v-w, plus h[v], minus h[w]")

REWEIGHT_ALL, REWEIGHT, OWN_KINDS = range(passes.OWN_KINDS, passes.OWN_KINDS + 3)


@compilable
def _reweight(log: Log, ends: Buffer, weights: Buffer, potential: Table, reweighted: Table) -> None:
    log.step(REWEIGHT_ALL, 0, 0)
    for arc in range(0, len(ends), 2):
        log.step(REWEIGHT, 1, arc)
        reweighted[edge_of(arc)] = weights[edge_of(arc)] + potential[ends[arc]] - potential[ends[arc + 1]]


def reweight(work: Work, potential: TableSpec[Table], reweighted: TableSpec[Table]) -> Path | None:
    """Fill the two tables, or else give the negative cycle that forbids it."""
    cycle = passes.relax_in_passes(work, work.every_vertex(), passes.Lengths(work, potential))
    if cycle is None:
        ends, weights = as_buffer(work.graph.ends.reshape(-1)), as_buffer(work.graph.weights.units.copy())
        work.call(_reweight, ends, weights, work[potential], work[reweighted])
    return cycle


CODE_LINES = (
    "for each v: h[v] = 0; queue v",
    "while the queue is not empty, a pass:",
    "  take each v that is now in the queue:",
    "    for each edge v-w, relax it:",
    "      if h[v] + weight < h[w]:",
    "        h[w] = h[v] + weight",
    "        parent[w] = v; queue w if not in",
    "        on seeing a cycle of parents: stop",
    "for each edge v-w: weight += h[v] - h[w]",
)
_PASS_STEPS = passes.pass_steps(
    POTENTIAL,
    {
        passes.SOURCE: 1,
        passes.PASS: 2,
        passes.SCAN: 3,
        passes.KEEP: 5,
        passes.IMPROVE: 6,
        passes.CYCLE: 8,
        passes.STABLE: 2,
    },
    {
        passes.SOURCE: "h[{v}] starts at 0, as if an added source had an edge of weight 0 to every vertex.",
        passes.STABLE: "The queue is empty, so h[v] + weight ≥ h[w] on every edge: the potentials are final.",
    },
)
STEPS = {
    **{
        code: replace(kind, more_lines=(7,) if code == passes.IMPROVE else ())
        for code, kind in _PASS_STEPS.items()
    },
    REWEIGHT_ALL: StepKind("reweight", NUMBER, Role.START, code_line=9).says(
        line="reweight the edges",
        why="Adding h[v] - h[w] to each edge v-w changes all paths between two vertices alike, and "
        "leaves no weight negative.",
    ),
    REWEIGHT: StepKind("weight", ARC, Role.VISIT, code_line=9).says(
        line="{v}-{w} {weight} → {reweighted[e]}",
        why="The new weight of {v}-{w} is weight + h[{v}] - h[{w}] = {weight} + {h[v]} - {h[w]} = "
        "{reweighted[e]}.",
    ),
}
