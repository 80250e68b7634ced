"""Listing a digraph's cycles, shortest first."""

from typing import NamedTuple

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family, linear
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import YesOrNo
from tui_graph.algorithms.common.components import Components
from tui_graph.algorithms.common.overviews import BySize
from tui_graph.algorithms.common.parameters import WholeNumber
from tui_graph.algorithms.common.path_lists import PathList
from tui_graph.algorithms.common.requirements import DIRECTED
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.dependencies.cycle_search import (
    OWN_KINDS,
    SEARCH_TABLES,
    ShortCycleSearch,
    cycle_text,
    search_steps,
    way_back,
)
from tui_graph.algorithms.dependencies.cyclic_components import ON_NO_CYCLE, cyclic_components, lie_on_cycles
from tui_graph.algorithms.dependencies.detours import (
    MOST_LISTED,
    Detour,
    Shortlist,
    Walk,
    detours,
    parallel_remark,
    retrace,
)
from tui_graph.base.native import Array, Buffer, as_array, as_buffer, compilable
from tui_graph.base.text.words import counted
from tui_graph.graph.star import NO_ARC
from tui_graph.trace.declarations import Role, StepKind, TableSpec, variable
from tui_graph.trace.domains import ARC, NO_PARENT, NUMBER, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table

COMPONENT = TableSpec("component", Table, NUMBER, "its strong component, if that has a cycle", asked=False)
REACH = variable("reach", "the most arcs in a cycle of this round", asked=False)
LISTED = variable("listed", "the cycles that are listed so far", asked=False)

COMPONENTS, ROUND, ROOT, LIST, DETOUR, END = range(OWN_KINDS, OWN_KINDS + 6)
_DONE = -1  # in place of a root


class _FoundCycles(NamedTuple):
    components: Array
    cycles: list[Walk]
    complete: bool


class _CyclicComponents(Components):
    """A single vertex among these has a self-loop, and so is worth naming."""

    counted_singles = 0


@compilable
def next_root_with_cycle(
    log: Log, search: ShortCycleSearch, roots: Buffer, at: int, reach: int
) -> tuple[int, int]:
    """Its place among the roots, and its cycle's last arc. One with nothing more to search is struck out."""
    for place in range(at, len(roots)):
        root = roots[place]
        log.step(ROOT, 1, root)
        search.back_to(0)
        search.reach(root, 0, NO_PARENT)
        last_arc = way_back(log, search, root, root, root, reach)
        if last_arc != NO_ARC or not len(search.queue):
            roots[place] = _DONE
        if last_arc != NO_ARC:
            return place, last_arc
    return len(roots), NO_ARC


class _CycleLister:
    def __init__(self, work: Work, components: Array) -> None:
        self._work, self._limit = work, work.arguments["limit"]
        self.search, self.cycles = ShortCycleSearch(work, components), list[Walk]()
        self._shortlist = Shortlist(self._limit + 1)  # the one more tells whether the list is complete
        self._next_root, self._way_back = (
            work.for_many_calls(next_root_with_cycle),
            work.for_many_calls(way_back),
        )
        # A cycle's first vertex has arcs to and from later ones, or to itself.
        tails, heads = work.graph.ends[lie_on_cycles(work.graph, components)].T
        self._has_self_loops = bool((tails == heads).any())
        self._roots = np.intersect1d(tails[tails <= heads], heads[tails >= heads])

    def list_cycles(self) -> bool:
        """Whether those are all."""
        waiting, reach = self._shortlist.walks, int(not self._has_self_loops)
        while waiting or len(self._roots):
            if waiting and len(self.cycles) == self._limit:
                return False
            if waiting and (waiting[0].length <= reach or not len(self._roots)):
                self._list(self._shortlist.take())
            else:
                reach = self._search_from_roots(reach)
        return True

    @property
    def _longest(self) -> int:
        """Of a cycle that can still come within the limit."""
        return (self._shortlist.to_beat or 2**31) - 1

    def _search_from_roots(self, last_reach: int) -> int:
        """Short searches come first, as a long one from every root would take V times E."""
        work, roots, place = self._work, as_buffer(self._roots), -1
        work.log.step(ROUND, 0, reach := last_reach + max(1, last_reach // 2))
        work[REACH][0] = reach
        while self._longest > last_reach:
            place, last_arc = self._next_root(self.search, roots, place + 1, min(reach, self._longest))
            if last_arc == NO_ARC:
                break
            self._keep(Detour(0, work.graph.arc_ends(last_arc)[1]), last_arc)
        self._roots = as_array(roots)[as_array(roots) != _DONE]
        return reach

    def _list(self, cycle: Walk) -> None:
        work, search, root = self._work, self.search, cycle.start
        work.log.step(LIST, 0, cycle.arcs[-1])
        self.cycles.append(cycle)
        work[LISTED][0] = len(self.cycles)
        search.back_to(0)
        retrace(work, search, cycle, weighted=False)
        for detour in detours(work, search, cycle, self._shortlist):
            work.log.step(DETOUR, 1, cycle.arcs[detour.fork])
            if (last_arc := self._way_back(search, detour.vertex, root, root, self._longest)) != NO_ARC:
                self._keep(detour, last_arc)

    def _keep(self, detour: Detour, last_arc: int) -> None:
        length = self.search.dist[self._work.graph.arc_ends(last_arc)[0]] + 1
        self._shortlist.add(detour.walk(self._work, length, last_arc))


def execute(work: Work) -> _FoundCycles:
    components = cyclic_components(work.graph, work.job)
    work[COMPONENT].fix(np.where(components == ON_NO_CYCLE, work[COMPONENT].blank, components))
    work.log.step(COMPONENTS, 0, int(components.max(initial=ON_NO_CYCLE)) + 1)
    work[LISTED][0] = 0
    lister = _CycleLister(work, components)
    complete = lister.list_cycles()
    work.log.step(END, 0, complete)
    lister.search.back_to(0)
    return _FoundCycles(components, lister.cycles, complete)


def report(work: Work, found: _FoundCycles) -> Answer:
    graph, components = work.graph, _CyclicComponents.numbered(found.components)
    paths = (cycle.path for cycle in found.cycles)
    cycles = sorted(paths, key=lambda cycle: (len(cycle.arcs), cycle.vertices(graph).tolist()))
    extent = (
        f"{len(components.members):,} of the {counted(graph.vertex_count, 'vertex')} "
        f"{'lies' if len(components.members) == 1 else 'lie'} on a cycle, "
        f"in {counted(len(components), 'strong component')}."
    )
    verb = "is" if len(cycles) == 1 else "are"
    if not cycles:
        summary = "There is no cycle."
    elif found.complete:
        summary = f"There {verb} {counted(len(cycles), 'cycle')}. {extent}"
    else:
        more = "The shortest are listed; --limit, or p in the app, lists more."
        summary = f"There {verb} more than {counted(len(cycles), 'cycle')}. {extent} {more}"
    return Answer(
        graph,
        summary + parallel_remark(graph, found.cycles),
        overview=BySize(components),
        cycles=PathList(cycles),
        components=components,
        complete=YesOrNo(found.complete),
    )


def _why_closing(moment: Moment) -> str:
    return moment.say(
        "{v}-{w} leads back to {w}, so the cycle {cycle} waits to be listed.", cycle=cycle_text(moment)
    )


ALGORITHM = Algorithm(
    name="cycles",
    title="All the cycles, shortest first",
    family=Family.DEPENDENCIES,
    summary="Finds the parts of a digraph that are circular, and lists its cycles from the shortest up.",
    cost="(V + limit × length) E",
    details="`components` are the strong components that have a cycle, largest first. `cycles` are "
    "distinct sequences of vertices, each from its first in vertex order, and a self-loop is one. Length "
    "counts arcs. `complete` says whether there are no more.",
    needs=(DIRECTED,),
    parameters=(WholeNumber("limit", "The most to list.", 20, range(1, MOST_LISTED + 1)),),
    tables=(COMPONENT, *SEARCH_TABLES, REACH, LISTED),
    group="component",
    numbers=(),
    execute=execute,
    report=report,
    finds_cycle=lambda found: bool(found.cycles),
    estimate=lambda graph, given: (10 + given["limit"] // 100) * linear(graph, given),
    code="""
        find the strong components; listed = 0;
          a cycle is wanted unless limit + 1 others
          are found that are at least as short
        for reach = 1 (if there is a self-loop),
            2, 3, 4, 6, 9, …:
          for each root left (with arcs from and to
              itself or later ones of its component):
            search from it, within reach; drop it
              if that finds a cycle or runs out
          while a cycle waits that is within
              reach, or any once no root is left:
            list the shortest; listed += 1
            for each arc v-w of it, last first,
                back to where it branched off:
              ban going from v to w, and what was
                banned at v after the same start
              if v has more arcs than bans, and a
                  detour could be wanted:
                keep the cycle up to v; search on
        stop at the limit, or with none left
        search, in the root's component, among
            later vertices, while the queue's front
            could lead to a wanted cycle:
          take v from the queue
          for each arc v-w that is not banned:
            w is the root: a cycle waits; return
            w seen: pass over it
            else dist[w] = dist[v] + 1,
              parent[w] = v; queue w
    """,
    steps={
        COMPONENTS: StepKind("components", NUMBER, Role.START, code_line=1).says(
            line=lambda moment: f"{counted(moment.subject, 'strong component')} with a cycle",
            why="A cycle stays within one strong component, so those are found first, as scc-tarjan does.",
        ),
        ROUND: StepKind("round", NUMBER, Role.START, code_line=4, more_lines=(5,)).says(
            line=lambda moment: f"cycles of up to {counted(moment.subject, 'arc')}",
            why="Each vertex that may still be the first of a cycle gets a search to the depth {reach}, "
            "as far as such cycles are still wanted.",
        ),
        ROOT: StepKind("root", VERTEX, Role.START, code_line=8).says(
            line="start at {v}",
            why="A cycle is found from its first vertex, so the search from {v} keeps to later ones.",
        ),
        LIST: StepKind("cycle", ARC, Role.CYCLE, code_line=12).says(
            line=lambda moment: f"list {cycle_text(moment)}",
            why=lambda moment: f"No cycle that is yet to be listed is shorter than {cycle_text(moment)}.",
        ),
        DETOUR: StepKind("detour", ARC, Role.START, code_line=19, more_lines=(15, 16)).says(
            line="a detour round {v}-{w}",
            why="Another cycle may start in the same way, and leave {v} by an arc that is not yet tried.",
        ),
        END: StepKind("end", NUMBER, Role.FINISH, code_line=20).says(
            line=lambda moment: "all cycles are listed" if moment.subject else "stop at the limit",
            why=lambda moment: (
                "No cycle is waiting, and no root or detour is left that could give another."
                if moment.subject
                else "The limit is reached, and at least one more cycle is waiting."
            ),
        ),
        **search_steps(24, _why_closing),
    },
)
