"""Depth-first searches to ever greater depths, which find a path with the fewest edges."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from tui_graph.algorithms.common.algorithm import Algorithm, Family, linear
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.parameters import Choice, Default, Vertices
from tui_graph.algorithms.common.search_tree import PARENT, path_to, tree_path_text
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.search.backtracking import MOST_STEPS, PATH
from tui_graph.algorithms.search.depth_limited import (
    BACK_UP,
    CUT_OFF,
    DEPTH,
    DESCEND,
    EXHAUSTED,
    FOUND,
    LIMIT,
    PASS,
    ROUND,
    LimitedPath,
    deepen,
)
from tui_graph.base.errors import GraphError
from tui_graph.base.text.words import counted
from tui_graph.trace.declarations import Role, StepKind
from tui_graph.trace.domains import ARC, NUMBER, VERTEX
from tui_graph.trace.moment import Moment

REMEMBER = Choice(
    "remember",
    "What a round keeps: each vertex's least depth, or only the path, as in the books' tree search.",
    ("depths", "path"),
)
_USUAL_ROUNDS = 4


def execute(work: Work) -> None:
    source, target = work.vertex("source"), work.vertex("target")
    if source is None or target is None:
        return
    only_path = REMEMBER.choices[work.arguments[REMEMBER.name]] == "path"
    if not work.call(deepen, LimitedPath(work, only_path=only_path), source, target, MOST_STEPS):
        raise GraphError(
            f"The search reached its limit of {MOST_STEPS:,} steps, with no answer either way. "
            "bfs finds a path as short in linear time."
        )


def report(work: Work, _outcome: None) -> Answer:
    source, target = (
        "".join(map(work.graph.labels.shown, work.arguments[end])) for end in ("source", "target")
    )
    rounds = counted(work.count(ROUND), "round")
    if work.count(FOUND):
        edges = counted(len(work[PATH]) - 1, "edge")
        summary = f"A path of {edges} leads from {source} to {target}, and none has fewer. It took {rounds}."
    else:
        summary = f"No path leads from {source} to {target}: after {rounds}, there is nothing deeper to try."
    return Answer(work.graph, summary, path=path_to(work, work.vertex("target")))


def _why_found(moment: Moment) -> str:
    if not moment.value(LIMIT, 0):
        return moment.say("The source {v} is the target, so the path needs no edge.")
    return moment.say(
        "{v} is the target, by {path}. No lower limit reached it, so no path has fewer edges.",
        path=tree_path_text(moment, moment.value(PATH, 0), moment.v),
    )


def _why_descend(moment: Moment) -> str:
    if moment.old_value(DEPTH, moment.w) is None:
        return moment.say("{w} is new in this round, so the path goes on to it, at depth {depth[w]}.")
    return moment.say(
        "This way to {w} is shorter, {depth[w]} < {old_depth[w]}, so more may lie within the limit from it."
    )


def _why_pass(moment: Moment) -> str:
    return moment.say(
        "This round has reached {w} already, and {v}-{w} is no shorter: {depth[v]} + 1 = {sum} ≥ {depth[w]}.",
        sum=moment.value(DEPTH, moment.v) + 1,
    )


_CODE = """
    for limit = 0, 1, 2, ...:
      {start}
      {exhausted}: no path
    visit(v, d):
      put v on the path, depth[v] = d
      v is the target: stop
      d is the limit: cut off, back up
      for each edge v-w:
        {passed}: pass over it
        otherwise: visit(w, d + 1)
      back up: take v off the path
"""
_STEPS = {
    ROUND: StepKind("round", VERTEX, Role.START, code_line=2, more_lines=(1, 5)).says(
        line="limit {limit}: start at {v}",
        why="The search starts afresh at {v}, and goes no deeper than {limit}.",
    ),
    DESCEND: StepKind("descend", ARC, Role.TAKE, code_line=10, more_lines=(5,)).says(
        line="{v}-{w} to depth {depth[w]}",
        why=_why_descend,
    ),
    PASS: StepKind("pass", ARC, Role.SKIP, code_line=9).says(line="{v}-{w} no shorter", why=_why_pass),
    CUT_OFF: StepKind("cut-off", VERTEX, Role.FINISH, code_line=7, more_lines=(11,)).says(
        line="cut off at {v}",
        why="{v} is not the target and lies at the limit, {limit}, so it leaves the path with no edge tried.",
    ),
    BACK_UP: StepKind("back-up", VERTEX, Role.FINISH, code_line=11).says(
        line="back up from {v}",
        why="{v} has no edge left to try, so it leaves the path.",
    ),
    FOUND: StepKind("found", VERTEX, Role.VISIT, code_line=6).says(line="{v} is the target", why=_why_found),
    EXHAUSTED: StepKind("exhausted", NUMBER, Role.FINISH, code_line=3).says(
        line="nothing lies deeper",
        why="Every vertex reached has a depth below the limit, {limit}, so a higher one would reach no more.",
    ),
}


def _variant(given: Mapping[str, Any]) -> Algorithm:
    return _ONLY_PATH if given.get(REMEMBER.name) == "path" else ALGORITHM


ALGORITHM = Algorithm(
    name="iterative-deepening",
    title="Iterative deepening",
    family=Family.SEARCH,
    summary="Searches depth-first to a limit of 0, 1, 2 and more edges, and so finds a path with the fewest.",
    cost="D² E for a depth of D, or exponential with only the path",
    details="Weights are ignored. Within a round, a vertex is entered again only by a shorter way. With "
    "`--remember path` it is entered by every simple path within the limit, which needs no table and finds "
    f"the same path, but can take exponential time. Either gives up at a limit of {MOST_STEPS:,} steps.",
    parameters=(
        Vertices("source", "Where the path starts.", Default.FIRST),
        Vertices("target", "Where the path ends.", Default.LAST),
        REMEMBER,
    ),
    tables=(DEPTH, PARENT, LIMIT, PATH),
    execute=execute,
    report=report,
    estimate=lambda graph, arguments: _USUAL_ROUNDS * linear(graph, arguments),
    code=_CODE.format(
        start="clear depth; visit(source, 0)",
        exhausted="no vertex lies at the limit",
        passed="depth[w] ≤ d + 1",
    ),
    steps=_STEPS,
    variant=_variant,
)

_ONLY_PATH = replace(
    ALGORITHM,
    code=_CODE.format(start="visit(source, 0)", exhausted="nothing was cut off", passed="w on the path"),
    steps=_STEPS
    | {
        DESCEND: replace(
            _STEPS[DESCEND], why="{w} is not on the path, so the path goes on to it, at depth {depth[w]}."
        ),
        PASS: replace(
            _STEPS[PASS], line="{v}-{w} on path", why="{w} is on the path already, so {v}-{w} is passed over."
        ),
        EXHAUSTED: replace(
            _STEPS[EXHAUSTED], why="No path was cut off at the limit, {limit}, so all have been tried."
        ),
    },
)
