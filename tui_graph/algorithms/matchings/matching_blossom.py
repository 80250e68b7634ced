"""Edmonds's algorithm: a largest matching of any graph, by shrinking the odd cycles that a search closes."""

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family, linear
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import Value, VertexList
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
)
from tui_graph.algorithms.matchings.answers import matched_edges, size_in_words
from tui_graph.algorithms.matchings.blossom_wording import (
    barrier_in_words,
    inside_line,
    shrink_line,
    why_done,
    why_free,
    why_inside,
    why_odd,
    why_shrunk,
)
from tui_graph.algorithms.matchings.blossoms import (
    BLOSSOM_TABLES,
    BRIDGE,
    LABEL,
    ODD,
    QUEUE,
    STANDING_BLOSSOMS,
    Blossoms,
)
from tui_graph.algorithms.matchings.pictures import matching_overlays
from tui_graph.algorithms.matchings.wording import REACHED_NEXT, match_step, maximum_line
from tui_graph.base.native import compilable
from tui_graph.graph.star import Star
from tui_graph.trace.declarations import ChoicePrompt, Role, StepKind, any_waiting, yes_or_no
from tui_graph.trace.domains import ARC, NUMBER, VERTEX
from tui_graph.trace.log import Log

VISIT, SHRINK, INSIDE, AT_ODD = range(OWN_KINDS, OWN_KINDS + 4)


@compilable
def _find_path(log: Log, star: Star, tree: Blossoms) -> bool:
    queue, label = tree.queue, tree.label
    while len(queue):
        log.step(VISIT, 1, queue.front())
        v = queue.pop()
        for slot in star.slots(v):
            arc, w = star.arc[slot], star.to[slot]
            if label[w] == ODD:
                log.step(AT_ODD, 2, arc)
            elif label.has(w) and tree.base_of(v) == tree.base_of(w):
                log.step(INSIDE, 2, arc)
            elif label.has(w):
                log.step(SHRINK, 2, arc)
                tree.shrink(arc)
            elif tree.is_free(w):
                log.step(FREE, 2, arc)
                tree.trace_back(arc)
                return True
            else:
                log.step(GROW, 2, arc)
                label[w] = ODD
                tree.make_even(tree.grow(arc, w))
    return False


@compilable
def edmonds(log: Log, star: Star, tree: Blossoms) -> None:
    for root in range(star.vertex_count):
        if tree.is_free(root):
            log.step(ROOT, 0, root)
            tree.start_at(root)
            tree.make_even(root)
            if _find_path(log, star, tree):
                tree.drop_tree()
                while len(tree.queue):
                    tree.queue.pop()
                tree.flip(log)
                tree.open_all()
            else:
                log.step(FAIL, 1, root)
    if star.vertex_count:
        log.step(DONE, 0, tree.size[0])


def execute(work: Work) -> None:
    work.call(edmonds, work.star, Blossoms(work))


def report(work: Work, _outcome: None) -> Answer:
    graph, barrier = work.graph, np.flatnonzero(work.final(LABEL) == ODD)
    edges = matched_edges(work, barrier)
    size = len(edges.edges)
    summary = size_in_words(graph, size)
    if free := graph.vertex_count - 2 * size:
        summary += f" {barrier_in_words(graph, barrier, free)}"
    return Answer(graph, summary, size=Value(size), edges=edges, barrier=VertexList(barrier))


_CLOSES, _CLOSES_NONE = yes_or_no("Does {v}-{w} close a new blossom?")

ALGORITHM = Algorithm(
    name="matching-blossom",
    title="Edmonds's blossoms",
    family=Family.MATCHINGS,
    summary="Matches as many vertices of any graph as can be, shrinking each odd cycle that is in the way.",
    cost="V³",
    details="Weights are ignored, and a self-loop is never matched. One tree is grown at a time, breadth "
    "first, and one that fails is left standing. The drawing numbers each blossom while it stands. `barrier` "
    "is the witness of Tutte and Berge: without its vertices, the components of odd size outnumber them by "
    "as many as the matching leaves free, so no matching is larger.",
    ignores_direction=True,
    tables=(*MATCHING_TABLES, *BLOSSOM_TABLES),
    overlays=matching_overlays("barrier", BRIDGE.name),
    numbers=(LABEL.name,),
    groups=STANDING_BLOSSOMS,
    group="blossom",
    execute=execute,
    report=report,
    estimate=lambda graph, arguments: 8 * linear(graph, arguments),
    code="""
        for each free vertex root:
          root is even; queue it
          for each v from the queue, edge v-w:
            w odd: pass over it
            w is v, or has v's base: pass
            w even: shrink(v-w)
            w matched: w is odd, and mate[w]
              is even; queue mate[w]
            w free: path = w, then way(v)
              flip the path: from w back, each
                mate[v] = w, mate[w] = v; after
                the last, drop the tree; next root
          root stays free; its tree stands
        barrier = the odd vertices
        shrink(v-w):
          b = base where the ways up meet
          all x on the cycle: base[x] = b,
            and for all in x's blossom
          each odd x on it is now even:
            bridge[x] = v-w, queue x
        way(x) is x alone at the root, or else x,
          mate[x], way(the parent of mate[x]);
          but if x has a bridge p-q, p below x,
          it is way(p) as far as x, reversed,
          and then way(q)
    """,
    steps={
        ROOT: StepKind("root", VERTEX, Role.START, code_line=2, more_lines=(1,)).says(
            line="find a mate for {v}",
            why="{v} is free, so an alternating tree is grown from it. As the root, it is even.",
        ),
        VISIT: StepKind("visit", VERTEX, Role.VISIT, code_line=3).says(
            line="visit {v}",
            why="{v} is even, so an alternating path can go on from it by any unmatched edge.",
            choice_prompt=ChoicePrompt(
                "Which vertex leaves the queue next?",
                ties=any_waiting(QUEUE),
                why_tied="the even vertices may be visited in any order. This run takes {chosen}.",
                when=lambda _: False,
            ),
        ),
        AT_ODD: StepKind("odd", ARC, Role.SKIP, code_line=4).says(
            line="{v}-{w}: {w} is odd", why=why_odd, outcome_prompt=_CLOSES_NONE
        ),
        INSIDE: StepKind("inside", ARC, Role.SKIP, code_line=5).says(
            line=inside_line,
            why=why_inside,
            outcome_prompt=_CLOSES_NONE,
        ),
        SHRINK: StepKind("shrink", ARC, Role.CYCLE, code_line=6, more_lines=(16, 17, 18, 19, 20)).says(
            line=shrink_line, why=why_shrunk, outcome_prompt=_CLOSES
        ),
        GROW: StepKind("matched", ARC, Role.TAKE, code_line=7, more_lines=(8,)).says(
            line="{v}-{w}: {w} is matched with {mate[w]}",
            why="{w} is in no tree, and matched, so a path through it must go on to {mate[w]}. "
            "{w} joins the tree as odd, and {mate[w]} as even.",
            choice_prompt=REACHED_NEXT,
        ),
        FREE: StepKind("free", ARC, Role.TAKE, code_line=9, more_lines=(21, 22, 23, 24, 25)).says(
            line="{v}-{w}: {w} is free", why=why_free, choice_prompt=REACHED_NEXT
        ),
        MATCH: match_step(10, 11, 12),
        FAIL: StepKind("fail", VERTEX, Role.FINISH, code_line=13).says(
            line="{v} stays free",
            why="The queue is empty, so no augmenting path starts at {v}. Nor will one ever pass through "
            "its tree, which is left standing.",
        ),
        DONE: StepKind("maximum", NUMBER, Role.FINISH, code_line=14).says(line=maximum_line, why=why_done),
    },
)
