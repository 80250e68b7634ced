"""A cycle that visits every vertex once."""

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING
from tui_graph.algorithms.common.search_tree import PARENT, cycle_closed_by
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.search import backtracking
from tui_graph.algorithms.search.backtracking import (
    COMPLETE,
    MISSING,
    NONE_EXISTS,
    ON_PATH,
    last_arc_between,
    paths_tried,
)
from tui_graph.trace.declarations import Role, StepKind
from tui_graph.trace.domains import ARC
from tui_graph.trace.moment import Moment

FIRST = 0


def execute(work: Work) -> int:
    return last_arc_between(work, FIRST, FIRST) if work.graph.vertex_count else NONE_EXISTS


def report(work: Work, closing_arc: int) -> Answer:
    tried = paths_tried(work)
    if closing_arc == NONE_EXISTS:
        summary = f"No cycle visits every vertex once: the search ruled out {tried}, and there are no more."
        return Answer(work.graph, summary, cycle=NOTHING)
    summary = f"A cycle visits every vertex once. The search tried {tried}."
    return Answer(work.graph, summary, cycle=cycle_closed_by(work, closing_arc))


def _why_on_path(moment: Moment) -> str:
    if moment.w != FIRST:
        return moment.say("{w} is on the path already, and no vertex may be visited twice.")
    if moment.value(MISSING, 0) and moment.value(PARENT, moment.v) != moment.subject ^ 1:
        return moment.say("{v}-{w} would close the cycle too soon, with {missing} still to visit.")
    return moment.say(
        "{v}-{w} is the very edge by which the path came to {v}, and no edge may be used twice."
    )


ALGORITHM = Algorithm(
    name="hamilton-cycle",
    title="Hamilton cycle",
    family=Family.SEARCH,
    summary="Tries each simple path from the first vertex, for one through all vertices that can be closed.",
    cost="V!",
    details="No edge is used twice, so one vertex needs a self-loop, and two need two edges. "
    + backtracking.LIMIT_DETAILS,
    tables=backtracking.TABLES,
    execute=execute,
    report=report,
    estimate=backtracking.estimate,
    code="""
        extend(the first vertex)
        extend(v): put v on the path
          for each edge v-w:
            w is the first, v-w is unused,
              and none is missing: stop
            w on the path: pass over it
            w tried from here: pass
            otherwise: extend(w)
          take v off the path
    """,
    steps=backtracking.STEPS
    | {
        ON_PATH: StepKind("on-path", ARC, Role.SKIP, code_line=6).says(
            line="{v}-{w} on path",
            why=_why_on_path,
        ),
        COMPLETE: StepKind("complete", ARC, Role.CYCLE, code_line=5, more_lines=(4,)).says(
            line="{v}-{w} closes it",
            why="Every vertex is on the path, and {v}-{w} leads back to its start: a Hamilton cycle.",
        ),
    },
)
