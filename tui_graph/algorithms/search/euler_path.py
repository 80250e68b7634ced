"""A walk that uses every edge once."""

from dataclasses import replace

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING, Part, VertexList
from tui_graph.algorithms.common.parameters import Vertices
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.search.euler_walk import (
    DETOUR,
    END,
    EULER_TABLES,
    LEFT,
    OWN_KINDS,
    POP,
    POPPED,
    START,
    TAKE,
    EulerWalk,
    euler_steps,
    path_walked,
    walk_from,
)
from tui_graph.base.native import Array, Buffer, as_buffer, compilable
from tui_graph.base.text.words import counted
from tui_graph.graph.components import component_leaders
from tui_graph.graph.graph import Graph
from tui_graph.trace.declarations import Role, StepKind, TableSpec
from tui_graph.trace.domains import NUMBER, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table

EXCESS = TableSpec(
    "excess", Table, NUMBER, "its degree modulo 2, or in a digraph its arcs out less its arcs in"
)

EVEN, ODD = OWN_KINDS, OWN_KINDS + 1


@compilable
def check_degrees(log: Log, outward: Buffer, inward: Buffer, directed: bool, excess: Table) -> None:
    for v in range(len(outward)):
        unpaired = outward[v] - inward[v] if directed else (outward[v] + inward[v]) % 2
        log.step(ODD if unpaired else EVEN, 0, v)
        excess[v] = unpaired


def _degrees(graph: Graph) -> Array:
    """Two rows: how many edges start at each vertex as they are written, and how many end there."""
    count = graph.vertex_count
    return graph.derived(_degrees, lambda: np.array([np.bincount(e, minlength=count) for e in graph.ends.T]))


def _first_start(work: Work) -> int | None:
    """The first vertex at which the degrees let a path start."""
    excess = work.final(EXCESS)
    if not len(excess) or np.abs(excess).sum() > 2:
        return None
    return int(np.argmax(excess if excess.any() else _degrees(work.graph).any(axis=0)))


def execute(work: Work) -> int | None:
    """Returns where the walk started, unless the degrees forbade it."""
    outward, inward = map(as_buffer, _degrees(work.graph))
    work.call(check_degrees, outward, inward, work.graph.directed, work[EXCESS])
    start, source = _first_start(work), work.vertex("source")
    if start is not None and source is not None:
        start = source if work[EXCESS][source] == work[EXCESS][start] else None
    walk = EulerWalk(work, np.ones(work.graph.edge_count, np.int32))
    if start is not None:
        work.call(walk_from, walk, start)
    if source is not None and _first_start(work) is not None and (start is None or work.final(LEFT).any()):
        work.notes.append(f"No Euler path starts at {work.graph.labels.shown(source)}. {_advice(work)}")
    return start


def report(work: Work, start: int | None) -> Answer:
    graph, shown = work.graph, work.graph.labels.shown
    parts: dict[str, Part] = dict.fromkeys(("path", "odd_vertices", "unreached"), NOTHING)
    if start is None:
        odd = np.flatnonzero(work.final(EXCESS))
        parts["odd_vertices"] = VertexList(odd, picked_out=True) if len(odd) else NOTHING
        summary = _why_not_started(work)
    elif len(unreached := np.unique(graph.ends[work.final(LEFT) > 0])):
        parts["unreached"] = VertexList(unreached, picked_out=True)
        missed = counted(graph.edge_count - len(work[POPPED]), "edge")
        summary = f"No Euler path starts at {shown(start)}: {missed} cannot be reached. {_advice(work)}"
    else:
        parts["path"] = path = path_walked(start, work[POPPED])
        end = int(path.vertices(graph)[-1])
        way = (
            f"tour from {shown(start)} and back"
            if end == start
            else f"path from {shown(start)} to {shown(end)}"
        )
        summary = f"An Euler {way} uses every edge once."
    return Answer(graph, summary, (), None, **parts)


def _why_not_started(work: Work) -> str:
    excess, source, directed = work.final(EXCESS), work.vertex("source"), work.graph.directed
    if source is not None and _first_start(work) is not None:
        lack = "it has no more arcs out than in" if directed else "its degree is even, and two others are odd"
        return f"No Euler path starts at {work.graph.labels.shown(source)}: {lack}. {_advice(work)}"
    odd = counted(int(np.count_nonzero(excess)), "vertex")
    if directed:
        return f"There is no Euler path: {odd} are unbalanced, and only its two ends may be, by one arc each."
    return f"There is no Euler path: {odd} have odd degree, and only its two ends may."


def _advice(work: Work) -> str:
    """For when the degrees allow a path."""
    graph, start = work.graph, _first_start(work)
    if start is None or np.ptp(component_leaders(graph)[graph.tails]):
        return "Nor does one start elsewhere, as the edges are not all connected."
    return f"One does start at {graph.labels.shown(start)}."


def _degree_text(moment: Moment) -> str:
    outward, inward = _degrees(moment.graph)[:, moment.v].tolist()
    return (
        f"{counted(outward, 'arc')} out and {inward} in"
        if moment.graph.directed
        else f"degree {outward + inward}"
    )


def _degree_line(moment: Moment) -> str:
    mark = ", unbalanced" if moment.graph.directed else ", odd"
    return moment.say(
        "{v}: {degree}" + mark * bool(moment.value(EXCESS, moment.v)), degree=_degree_text(moment)
    )


def _why_degree(moment: Moment) -> str:
    excess = moment.value(EXCESS, moment.v)
    if not excess:
        meaning = "its edges pair off: a walk can leave it as often as it arrives."
    elif not moment.graph.directed:
        meaning = "one edge is left over: an Euler path would have to start or end there."
    elif abs(excess) == 1:
        meaning = (
            f"one arc is left over: an Euler path would have to {'start' if excess > 0 else 'end'} there."
        )
    else:
        meaning = f"{abs(excess):,} arcs are left over, and even an end of an Euler path has only one."
    return moment.say("{v} has {degree}, so " + meaning, degree=_degree_text(moment)) + _why_no_walk(moment)


def _why_no_walk(moment: Moment) -> str:
    """If the degrees forbid a walk, the last vertex's step ends the trace, and so must say why."""
    graph = moment.graph
    if moment.v + 1 < graph.vertex_count:
        return ""
    outward, inward = _degrees(graph)
    total = int(np.abs(outward - inward if graph.directed else (outward + inward) % 2).sum())
    return f" The sum of |excess| is {total:,} > 2, so no walk starts." if total > 2 else ""


_WALK_STEPS = euler_steps({START: 6, TAKE: 10, POP: 11, DETOUR: 12, END: 11})

ALGORITHM = Algorithm(
    name="euler-path",
    title="Euler path",
    family=Family.SEARCH,
    summary="Uses every edge once, by walking until it is stuck and splicing in detours as it backs up.",
    cost="V + E",
    details="The path is closed when a tour exists, and isolated vertices do not matter. If there is none, "
    "`odd_vertices` has those of odd degree, or in a digraph the unbalanced ones; or else `unreached` has "
    "those with edges that the walk cannot get to. A source that cannot start one gives no path either.",
    parameters=(Vertices("source", "Where to start. Without one, it is the first vertex that can."),),
    tables=(EXCESS, *EULER_TABLES),
    execute=execute,
    report=report,
    estimate=lambda graph, _: graph.vertex_count + 2 * graph.edge_count,
    code="""
        for each vertex v:
          excess[v] = its degree mod 2, or
            in a digraph, arcs out - arcs in
        go on only if the sum of |excess| ≤ 2
          and a given source has the most excess
        push the source, or else the first vertex
          of most excess (isolated ones last)
        until the stack is empty:
          while the top v has an unused
            edge v-w: use it, push w
          pop the top to the path's front
          the new top has an edge: go on
        an Euler path only if no edge is unused
    """,
    steps={
        EVEN: StepKind("even", VERTEX, Role.VISIT, code_line=2, more_lines=(3,)).says(
            line=_degree_line, why=_why_degree
        ),
        ODD: StepKind("odd", VERTEX, Role.START, code_line=2, more_lines=(3,)).says(
            line=_degree_line, why=_why_degree
        ),
        **_WALK_STEPS,
        START: replace(_WALK_STEPS[START], more_lines=(4, 5, 7)),
        TAKE: replace(_WALK_STEPS[TAKE], more_lines=(9,)),
        END: replace(_WALK_STEPS[END], more_lines=(13,)),
    },
)
