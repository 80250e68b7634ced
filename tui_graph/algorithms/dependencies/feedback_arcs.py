"""The lightest set of arcs whose removal leaves no cycle."""

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer_values import Path
from tui_graph.algorithms.common.clock import SECONDS, Clock, timed
from tui_graph.algorithms.common.requirements import DIRECTED, Requirement, no_negative_weights
from tui_graph.algorithms.common.search_tree import tree_path_arcs
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.dependencies.covering import CycleCover
from tui_graph.algorithms.dependencies.cycle_search import (
    OWN_KINDS,
    SEARCH_TABLES,
    ShortCycleSearch,
    cycle_text,
    search_steps,
    way_back,
)
from tui_graph.algorithms.dependencies.cyclic_components import cyclic_components, lie_on_cycles
from tui_graph.algorithms.dependencies.feedback_answer import FoundCut, report
from tui_graph.algorithms.dependencies.forward_order import backward_arcs
from tui_graph.base.job import Job
from tui_graph.base.native import Array, as_array, compilable
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import NO_ARC
from tui_graph.trace.declarations import Role, StepKind, TableSpec, variable
from tui_graph.trace.domains import AMOUNT, ARC, EDGE, NO_PARENT, NUMBER
from tui_graph.trace.log import Log
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table

CUT = TableSpec(
    "cut", Table, NUMBER, "the round in which it was cut", EDGE, lambda g: g.edge_count, asked=False
)
CYCLES = variable("cycles", "how many have been found", asked=False)
BOUND = variable("bound", "no set that breaks all cycles is lighter", AMOUNT, asked=False)
TOTAL = variable("total", "that of the arcs that are cut", AMOUNT, asked=False)

ROUND, TRY, SOLVE, TAKE, RESTORE, ORDER, CHECK, NEEDED, SPARE, END = range(OWN_KINDS, OWN_KINDS + 10)
_MOST_ARCS = 200_000  # on cycles; each arc of the answer takes a search, whatever the time limit


@compilable
def search_through(log: Log, search: ShortCycleSearch, v: int, w: int, arc: int) -> int:
    """The last arc of a shortest cycle that starts with this one, or NO_ARC."""
    log.step(TRY, 1, arc)
    search.back_to(0)
    search.reach(v, 0, NO_PARENT)
    if v == w:
        return arc
    search.reach(w, 1, arc)
    return way_back(log, search, w, v, 0, search.star.vertex_count)


class _CutFinder:
    """Parallel arcs are cut together, so the first of them stands for all: it is an item of the cover."""

    def __init__(self, work: Work) -> None:
        self._work, self._log, graph = work, work.log, work.graph
        self._components = cyclic_components(graph, work.job)
        self.search = ShortCycleSearch(work, self._components.copy())
        self._search_through = work.for_many_calls(search_through)
        parallel: dict[tuple[int, int], list[int]] = {}
        for edge in np.flatnonzero(lie_on_cycles(graph, self._components)).tolist():
            parallel.setdefault(graph.arc_ends(2 * edge), []).append(edge)
        self._items, self._ends = list(parallel.values()), np.array(list(parallel), np.int32).reshape(-1, 2)
        self._item_of = {edge: item for item, edges in enumerate(self._items) for edge in edges}
        self._weights = [sum(graph.weights.units[edges].tolist()) for edges in self._items]
        self._is_cut, self._round = np.zeros(len(self._items), np.bool_), 0

    def cover_cycles(self, clock: Clock) -> bool:
        """Round by round, until the cut leaves none or the time is up. Whether the weights were exact."""
        work, cover = self._work, None
        while len(left := self._start_round()):
            if not clock.left:
                self._cut_backward_arcs()
                break
            cover = cover or CycleCover(self._weights, work.job)
            self._find_cycles(left, cover, clock)
            chosen = cover.solve(clock.left)
            self._log.step(SOLVE, 0, self._round)
            work[BOUND][0] = cover.bound
            self._change_cut(self._is_cut if chosen is None else chosen)
        return not cover or cover.is_exact

    def check_cut(self) -> list[Path]:
        """A cycle for each arc that stays cut. The heaviest has the first chance to be spared."""
        as_array(self.search.component)[:] = self._components
        cycles, cut = [], sorted(np.flatnonzero(self._is_cut).tolist(), key=lambda item: -self._weights[item])
        if cut:
            self._log.step(CHECK, 0, len(cut))
        for item in cut:
            if (arcs := self._cycle_through(item)) is None:
                self._set(item, SPARE, is_cut=False)
            else:
                self._log.step(NEEDED, 1, arcs[0])
                tail = int(self._ends[item, 0])
                cycles += [Path(tail, np.array([2 * edge, *arcs[1:]])) for edge in self._items[item]]
        return sorted(
            cycles, key=lambda cycle: (cycle.start, int(self._work.graph.heads[cycle.arcs[0] >> 1]))
        )

    def _start_round(self) -> Array:
        """The items that still lie on a cycle."""
        graph, self._round = self._work.graph, self._round + 1
        self._log.step(ROUND, 0, self._round)
        self.search.back_to(0)
        rest = Graph(graph.labels, self._ends[~self._is_cut])
        as_array(self.search.component)[:] = components = cyclic_components(rest, self._work.job)
        return np.asarray(np.flatnonzero(~self._is_cut)[lie_on_cycles(rest, components)])

    def _find_cycles(self, left: Array, cover: CycleCover, clock: Clock) -> None:
        """Half of the time that is left is kept for the solver."""
        met, kept = set[int](), clock.left / 2
        for item in left.tolist():
            if item not in met and (not met or clock.left > kept):
                items = [self._item_of[arc >> 1] for arc in self._cycle_through(item) or ()]
                cover.add(items)
                met.update(items)
                self._work[CYCLES][0] = cover.cycle_count

    def _cycle_through(self, item: int) -> list[int] | None:
        """A shortest one that has no other cut arc, starting with this one."""
        work, search, arc = self._work, self.search, 2 * self._items[item][0]
        v, w = work.graph.arc_ends(arc)
        last_arc = self._search_through(search, v, w, arc)
        if last_arc == NO_ARC:
            return None
        return [*tree_path_arcs(work, work.graph.arc_ends(last_arc)[0])[1], last_arc]

    def _cut_backward_arcs(self) -> None:
        """In an order that starts from the solver's last cut, or from nothing, whichever ends lighter."""
        starts = [self._is_cut, np.zeros_like(self._is_cut)][: 1 + bool(self._is_cut.any())]
        cuts = (backward_arcs(self._ends, self._weights, start, self._work.job) for start in starts)
        best = min(cuts, key=lambda cut: sum(self._weights[item] for item in np.flatnonzero(cut)))
        self._log.step(ORDER, 0, self._round)
        self._change_cut(best)

    def _change_cut(self, chosen: Array) -> None:
        for item in np.flatnonzero(chosen != self._is_cut).tolist():
            self._set(item, TAKE if chosen[item] else RESTORE, is_cut=bool(chosen[item]))

    def _set(self, item: int, kind: int, *, is_cut: bool) -> None:
        work, self._is_cut[item] = self._work, is_cut
        for edge in self._items[item]:
            self._log.step(kind, 1, 2 * edge)
            self.search.barred[edge], work[CUT][edge] = is_cut, self._round if is_cut else work[CUT].blank
            work[TOTAL][0] += int(work.graph.weights.units[edge]) * (1 if is_cut else -1)


def execute(work: Work) -> FoundCut:
    for table in (CYCLES, BOUND, TOTAL):
        work[table].preload(np.zeros(1, as_array(work[table].cells).dtype))
    finder = _CutFinder(work)
    with timed(work) as clock:
        is_exact = finder.cover_cycles(clock)
    cycles = finder.check_cut()
    work.log.step(END, 0, len(cycles))
    finder.search.back_to(0)
    return FoundCut(cycles, work[TOTAL][0], work[BOUND][0], is_exact)


def _arcs_on_cycles(graph: Graph, job: Job) -> int:
    return graph.derived(
        "arcs on cycles", lambda: int(lie_on_cycles(graph, cyclic_components(graph, job)).sum())
    )


def _too_many_arcs(graph: Graph, job: Job) -> str | None:
    count = _arcs_on_cycles(graph, job)
    instead = "--collapse makes a smaller graph, and convert --drop-back-edges cuts any, though not as little"
    return f"this one has {count:,}. {instead}" if count > _MOST_ARCS else None


def _why_try(moment: Moment) -> str:
    if moment.v == moment.w:
        return moment.say("{v}-{w} is a self-loop, and so a cycle by itself.")
    return moment.say("A way from {w} back to {v} that uses no cut arc would close a cycle with {v}-{w}.")


def _why_end(moment: Moment) -> str:
    if moment.value(TOTAL, 0) == moment.value(BOUND, 0):
        return moment.say(
            "No cycle is left, and the total equals the bound of {bound}, so no cut is lighter."
        )
    return moment.say("No cycle is left. The cut weighs {total}, and none can weigh less than {bound}.")


ALGORITHM = Algorithm(
    name="feedback-arcs",
    title="What to cut (feedback arc set)",
    family=Family.DEPENDENCIES,
    summary="Finds the lightest set of arcs whose removal leaves no cycle.",
    cost="2^E",
    details="Each round finds cycles that the cut misses, and the HiGHS solver chooses the lightest arcs "
    "that meet all cycles so far. `cycles` has, for each of the `edges`, a cycle that starts with it and "
    "that no other of them breaks. If the time runs out, the cut is completed by an ordering of the "
    "vertices, which takes a little longer. No arc of it can then be spared, and `lower_bound` says how far "
    "it may be from the best.",
    needs=(
        DIRECTED,
        no_negative_weights("A weight is the cost of cutting an arc"),
        Requirement(f"at most {_MOST_ARCS:,} arcs on cycles", _too_many_arcs),
    ),
    parameters=(SECONDS,),
    tables=(*SEARCH_TABLES, CUT, CYCLES, BOUND, TOTAL),
    numbers=(),
    execute=execute,
    report=report,
    finds_cycle=lambda found: bool(found.cycles),
    estimate=lambda graph, _: _arcs_on_cycles(graph, Job()) ** 2 // 5,
    sum_terms=lambda graph: graph.edge_count,
    runs_once=True,
    code="""
        while arcs lie on cycles that avoid the cut,
            time allowing, add search(arc) to cycles
            for each that this round's cycles miss:
          try to choose the lightest arcs to meet
            all cycles found; bound <= their total
          out of time: choose instead the arcs
            that point back in a greedy order
          cut = the chosen arcs
        for each cut arc, heaviest first:
          search(arc) finds a cycle: keep it
          else take it out of the cut
        the answer is the cut
        search(u-x), once for all parallel u-x:
          a self-loop is a cycle, or else
            queue x at dist 1
          while the queue is not empty, keeping to
              u's strong component (in a round,
              that of the graph without the cut):
            take v from the queue
            for each arc v-w that is not cut:
              w is u: return that cycle
              w seen: pass over it
              else dist[w] = dist[v] + 1,
                parent[w] = v; queue w
    """,
    steps={
        ROUND: StepKind("round", NUMBER, Role.START, code_line=1).says(
            line="round {subject}",
            why="The strong components of the graph without the cut show which arcs still lie on a cycle.",
        ),
        TRY: StepKind("search", ARC, Role.START, code_line=13, more_lines=(14, 15)).says(
            line="search through {v}-{w}", why=_why_try
        ),
        SOLVE: StepKind("solve", NUMBER, Role.START, code_line=4, more_lines=(5,)).says(
            line="cover the cycles, bound {bound}",
            why="The solver seeks the lightest arcs that meet each cycle so far. "
            "No such set weighs under {bound}.",
        ),
        TAKE: StepKind("cut", ARC, Role.CYCLE, code_line=8).says(
            line="cut {v}-{w}", why="{v}-{w}, of weight {weight}, is in the new cut and was not in the old."
        ),
        RESTORE: StepKind("restore", ARC, Role.SKIP, code_line=8).says(
            line="restore {v}-{w}", why="{v}-{w} was in the old cut, and the new one does without it."
        ),
        ORDER: StepKind("order", NUMBER, Role.START, code_line=6, more_lines=(7,)).says(
            line="out of time: cut by an order",
            why="No time is left to search, so this round is the last. Every cycle has an arc that points "
            "backward in an order, so cutting all those leaves none.",
        ),
        CHECK: StepKind("check", NUMBER, Role.START, code_line=9).says(
            line="check the cut",
            why="No cycle is left. An arc is needed in the cut only if it would bring a cycle back.",
        ),
        NEEDED: StepKind("needed", ARC, Role.CYCLE, code_line=10).says(
            line="{v}-{w} is needed", why="No other cut arc breaks that cycle, so {v}-{w} stays cut."
        ),
        SPARE: StepKind("spare", ARC, Role.SKIP, code_line=11).says(
            line="spare {v}-{w}",
            why="No way that avoids the cut leads from {w} back to {v}, so {v}-{w} need not be cut.",
        ),
        END: StepKind("end", NUMBER, Role.FINISH, code_line=12).says(line="no cycle is left", why=_why_end),
        **search_steps(19, lambda moment: f"That closes the cycle {cycle_text(moment)}."),
    },
)
