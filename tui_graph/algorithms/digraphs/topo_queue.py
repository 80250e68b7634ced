"""Topological sort by removing sources (Kahn's method)."""

from dataclasses import replace

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.parameters import Choice
from tui_graph.algorithms.common.requirements import DIRECTED
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.digraphs.source_removal import (
    COUNT,
    FREE,
    HEAP,
    INDEGREE,
    LOWER,
    PLACE,
    QUEUE,
    SOURCE,
    STUCK,
    WAIT,
    OldestFirst,
    SmallestFirst,
    remove_sources,
)
from tui_graph.algorithms.digraphs.topological_order import ORDER, order_or_cycle
from tui_graph.trace.declarations import ChoicePrompt, Role, StepKind, ValuePrompt, any_waiting, far_end
from tui_graph.trace.domains import ARC, NUMBER, VERTEX
from tui_graph.trace.moment import Moment

PICK = Choice(
    "pick",
    "Which source is placed next: the first to become one, or the smallest, which gives the least order.",
    ("first", "smallest"),
)


def _is_queued_in_the_same_batch(moment: Moment, other: int) -> bool:
    """Whether another vertex is yet to be queued as a first source too, or as freed by the same vertex."""
    trace = moment.trace
    steps, indegrees = trace.tracks[INDEGREE.name].writes(other)
    if moment.location.arc is None:
        return bool(indegrees[0] == 0) and other > moment.v
    return (
        bool(indegrees[-1] == 0 and steps[-1] > moment.position)
        and trace.location(int(steps[-1])).vertex == moment.v
    )


def _code(container: str, chosen: str) -> str:
    return f"""
        indegree[v] = the edges into v, for all v
        put those with 0 into the {container}
        while the {container} is not empty:
          take out its {chosen}, v, and place it
          for each edge v-w:
            indegree[w] -= 1
            if it is now 0: w into the {container}
        if any are unplaced: w = the first of them
          until w repeats, closing a cycle:
            w = an unplaced v with an edge v-w
    """


def _steps(container: str, place: StepKind) -> dict[int, StepKind]:
    return {
        COUNT: StepKind("count", NUMBER, Role.START, code_line=1).says(
            line="count the in-degrees",
            why="A vertex must wait for all that have an edge into it, so those edges are counted first.",
        ),
        SOURCE: StepKind("source", VERTEX, Role.START, code_line=2).says(
            line="{v} is a source",
            why=f"No edge leads into {{v}}, so it waits for nothing and joins the {container}.",
            choice_prompt=ChoicePrompt(
                f"Name a source that has yet to join the {container}.",
                ties=_is_queued_in_the_same_batch,
                why_tied="no edge leads into it either. This run adds {chosen} first.",
                when=lambda moment: moment.position == 1,
            ),
        ),
        PLACE: place,
        LOWER: StepKind("lower", ARC, Role.SKIP, code_line=6).says(
            line="{v}-{w}, in-degree {indegree[w]}",
            why="{v} is placed, so {v}-{w} is removed. The in-degree of {w} falls to "
            "{old_indegree[w]} - 1 = {indegree[w]}, so it still waits.",
            value_prompt=ValuePrompt("{v} is placed, so its edge to {w} is removed."),
        ),
        FREE: StepKind("free", ARC, Role.TAKE, code_line=7, more_lines=(6,)).says(
            line="{v}-{w} frees {w}",
            why=f"{{v}}-{{w}} was the last edge left into {{w}}, so that is now a source and joins "
            f"the {container}.",
            choice_prompt=ChoicePrompt(
                "Name a vertex that becomes a source once the rest of {v}'s edges are gone.",
                answer=far_end,
                ties=_is_queued_in_the_same_batch,
                why_tied="it waits only for {v} as well. This run frees {chosen} first.",
            ),
        ),
        STUCK: StepKind("stuck", VERTEX, Role.START, code_line=8).says(
            line="{v} is never freed",
            why=f"The {container} is empty, yet {{v}} still has in-degree {{indegree[v]}}: there must "
            "be a cycle.",
        ),
        WAIT: StepKind("wait", ARC, Role.CYCLE, code_line=10).says(
            line="{w} waits for {v}",
            why="By the edge {v}-{w}, {w} waits for {v}, which is not placed either. Going back like this "
            "must come round.",
        ),
    }


_PLACE_FRONT = StepKind("place", VERTEX, Role.VISIT, code_line=4).says(
    line="place {v}",
    why="{v} is at the front of the queue, and all that must precede it is placed, so it comes next.",
    choice_prompt=ChoicePrompt(
        "Which vertex can be placed next?",
        ties=any_waiting(QUEUE),
        why_tied="no edge is left into it either. This run takes {chosen}, the queue's front.",
    ),
)
_PLACE_SMALLEST = _PLACE_FRONT.says(
    line="place {v}",
    why="Of the sources in the heap, {v} is the smallest in vertex order, so it comes next.",
    choice_prompt=ChoicePrompt("The smallest source goes first. Which vertex is placed next?"),
)

ALGORITHM: Algorithm = Algorithm(
    name="topo-queue",
    title="Topological sort by sources",
    family=Family.DIGRAPHS,
    summary="Orders the vertices so that every edge points forwards, by removing sources one at a time.",
    cost="V + E",
    details="The queue is first in, first out, and starts with the sources in vertex order. With `--pick "
    "smallest` a heap takes its place, at a cost of V log V + E, and `order` is the least of all in vertex "
    "order. A vertex's parent is the last one that it had to wait for. If no source is left but some "
    "vertices are, walking backwards among them finds a `cycle`, which is given in place of `order`.",
    needs=(DIRECTED,),
    parameters=(PICK,),
    tables=(INDEGREE, PARENT, ORDER, QUEUE),
    execute=lambda work: remove_sources(work, OldestFirst(work)),
    report=order_or_cycle,
    code=_code(QUEUE.name, "front"),
    steps=_steps(QUEUE.name, _PLACE_FRONT),
    variant=lambda given: _SMALLEST_FIRST if given.get(PICK.name) == "smallest" else ALGORITHM,
)
_SMALLEST_FIRST: Algorithm = replace(
    ALGORITHM,
    cost="V log V + E",
    tables=(INDEGREE, PARENT, ORDER, HEAP),
    execute=lambda work: remove_sources(work, SmallestFirst(work)),
    code=_code(HEAP.name, "smallest"),
    steps=_steps(HEAP.name, _PLACE_SMALLEST),
)
