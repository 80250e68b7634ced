"""Kuhn's algorithm: a largest matching of a bipartite graph, by one depth-first search for each vertex."""

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family, linear
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import Value, VertexList
from tui_graph.algorithms.common.neighbour_cursor import NeighbourCursor
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.matchings.alternating import (
    DONE,
    FAIL,
    FREE,
    GROW,
    MATCH,
    MATCHING_TABLES,
    OWN_KINDS,
    ROOT,
    Matching,
)
from tui_graph.algorithms.matchings.answers import in_trees, matched_edges, shortage_in_words, size_in_words
from tui_graph.algorithms.matchings.pictures import left_and_right, matching_overlays
from tui_graph.algorithms.matchings.wording import (
    REACHED_NEXT,
    augmenting_path,
    is_of_failed_search,
    match_step,
    maximum_line,
    old_mate,
)
from tui_graph.algorithms.reductions.matchings import BIPARTITE, left_side
from tui_graph.base.native import Buffer, as_buffer, compilable
from tui_graph.trace.declarations import Role, StepKind, TableSpec
from tui_graph.trace.domains import ARC, NUMBER, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Stack

STACK = TableSpec("stack", Stack, VERTEX, "the left vertices that are trying for a mate, the root first")

SEEN, RETREAT = range(OWN_KINDS, OWN_KINDS + 2)


@compilable
def kuhn(log: Log, cursor: NeighbourCursor, left: Buffer, matching: Matching, stack: Stack) -> None:
    for root in left:
        log.step(ROOT, 0, root)
        matching.start_at(root)
        stack.push(root)
        while len(stack):
            v, depth = stack.top(), len(stack)
            if not cursor.has_next(v):
                log.step(FAIL if v == root else RETREAT, depth, v)
                stack.pop()
                continue
            arc, w = cursor.next(v)
            if matching.parent.has(w):
                log.step(SEEN, depth, arc)
            elif matching.is_free(w):
                log.step(FREE, depth, arc)
                matching.trace_back(arc)
                matching.drop_tree()
                while len(stack):
                    stack.pop()
                matching.flip(log)
            else:
                log.step(GROW, depth, arc)
                stack.push(matching.grow(arc, w))
                cursor.rewind(stack.top())
    if cursor.star.vertex_count:
        log.step(DONE, 0, matching.size[0])


def execute(work: Work) -> None:
    left = as_buffer(np.flatnonzero(left_side(work.graph, work.job)))
    work.call(kuhn, NeighbourCursor(work.star), left, Matching(work), work[STACK])


def report(work: Work, _outcome: None) -> Answer:
    left = left_side(work.graph, work.job)
    cover = np.flatnonzero(left != in_trees(work))
    summary = size_in_words(work.graph, len(cover)) + shortage_in_words(work, left)
    edges = matched_edges(work, cover, left)
    return Answer(work.graph, summary, size=Value(len(edges.edges)), edges=edges, cover=VertexList(cover))


def _why_seen(moment: Moment) -> str:
    if old_mate(moment, moment.v) == moment.w:
        return moment.say("{w} is {v}'s own mate, by which the search came here, and {v} needs another.")
    if is_of_failed_search(moment, moment.w):
        return moment.say("{w} was seen by a search that failed, so no augmenting path goes through it.")
    return moment.say("This search has seen {w} already, and a second try there would find nothing new.")


def _why_done(moment: Moment) -> str:
    if not moment.subject:
        return "There is no edge, so nothing can be matched."
    return (
        "The unseen left vertices and the seen right ones touch every edge. This cover has "
        f"{moment.subject:,}, and each matched edge needs one, so no matching is larger."
    )


ALGORITHM = Algorithm(
    name="matching-kuhn",
    title="Kuhn's matching",
    family=Family.MATCHINGS,
    summary="Matches as many vertices of a bipartite graph as can be, by flipping alternating paths.",
    cost="V E",
    details="Weights are ignored. In each component, the left side is the one from which its first edge is "
    "written. What a failed search has seen stays seen, which saves steps and changes no match. `cover` is "
    "as many vertices as the matching has edges, and touches every edge, so no matching is larger. "
    "`bipartite-matching` is faster on large graphs, and `matching-blossom` takes any graph.",
    needs=(BIPARTITE,),
    ignores_direction=True,
    tables=(*MATCHING_TABLES, STACK),
    overlays=matching_overlays("cover"),
    layout=lambda _: left_and_right,
    execute=execute,
    report=report,
    estimate=lambda graph, arguments: 8 * linear(graph, arguments),
    code="""
        for each left vertex root:
          try(root); if it fails, root stays
            free, and all it saw stay seen
        cover = unseen left and seen right
        try(v):
          v is seen; for each edge v-w:
            w seen: pass over it
            w matched: w is seen, try(mate[w])
            w free: the path is found; end the
              search, and forget all it saw
              flip the path: from w back, each
                mate[v] = w, mate[w] = v
          v has no other mate: fail
    """,
    steps={
        ROOT: StepKind("root", VERTEX, Role.START, code_line=2, more_lines=(1,)).says(
            line="find a mate for {v}",
            why="{v} is the next left vertex, and free, so an augmenting path is sought from it.",
        ),
        GROW: StepKind("matched", ARC, Role.TAKE, code_line=8).says(
            line="{v}-{w}: {w} matched to {mate[w]}",
            why="{w} is matched with {mate[w]}, so {v} can have it only if {mate[w]} finds another mate.",
            choice_prompt=REACHED_NEXT,
        ),
        SEEN: StepKind("seen", ARC, Role.SKIP, code_line=7).says(line="{v}-{w}: {w} is seen", why=_why_seen),
        FREE: StepKind("free", ARC, Role.TAKE, code_line=9, more_lines=(10,)).says(
            line="{v}-{w}: {w} is free",
            why=augmenting_path,
            choice_prompt=REACHED_NEXT,
        ),
        MATCH: match_step(11, 12),
        RETREAT: StepKind("retreat", VERTEX, Role.FINISH, code_line=13).says(
            line="{v} keeps {mate[v]}",
            why="No edge of {v} has led to a free vertex, so it keeps {mate[v]}, and the search goes back.",
        ),
        FAIL: StepKind("fail", VERTEX, Role.FINISH, code_line=2, more_lines=(3, 13)).says(
            line="{v} stays free",
            why="No augmenting path starts at {v}, and none ever will. The seen left vertices outnumber "
            "their neighbours, which are all seen, so Hall's condition fails.",
        ),
        DONE: StepKind("maximum", NUMBER, Role.FINISH, code_line=4).says(line=maximum_line, why=_why_done),
    },
)
