"""Colours for the vertices, as few as possible, such that no edge joins two of the same."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family, linear
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import Optimal, Value, VertexMap
from tui_graph.algorithms.common.clock import SECONDS, start_in_time, timed, timed_preparation
from tui_graph.algorithms.common.groups import held_in
from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.algorithms.common.parameters import Choice
from tui_graph.algorithms.common.requirements import Requirement, at_most_vertices
from tui_graph.algorithms.common.work import Preparation, Work
from tui_graph.algorithms.hard import colour_steps
from tui_graph.algorithms.hard.colour_search import (
    BEST,
    COLOUR,
    FLOOR,
    IN_CLIQUE,
    NONE,
    SATURATION,
    USED,
    PartialColouring,
    colour_in_order,
    find_floor,
    finish_greedily,
    search,
)
from tui_graph.algorithms.hard.exact_search import (
    MOST_RECORDED,
    TIME_DETAILS,
    search_to_the_end,
    unproved,
)
from tui_graph.algorithms.hard.simple_star import simple_star
from tui_graph.base.job import Job
from tui_graph.base.native import Array, as_array, new_buffer
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph
from tui_graph.trace.domains import NUMBER

METHOD = Choice(
    "method",
    "exact finds the fewest colours. greedy goes in vertex order, and dsatur takes the hardest vertex first.",
    ("exact", "greedy", "dsatur"),
)
EXACT, GREEDY, DSATUR = range(3)
_MOST_VERTICES = 20_000  # each choice of a vertex looks at them all


class _Coloured(NamedTuple):
    colours: Array
    is_proved: bool


class _Colours(VertexMap):
    def highlight(self, graph: Graph) -> Highlight:
        return Highlight(groups=self.values)


def execute(work: Work) -> _Coloured:
    method, count = work.arguments[METHOD.name], work.graph.vertex_count
    if not count:
        return _Coloured(work.final(COLOUR), True)
    work[USED].preload(np.zeros(1, np.int32))
    if method == EXACT:
        return _fewest_colours(work)
    if method == GREEDY:
        barred_for = new_buffer(count + 1, fill=NONE)
        work.call(colour_in_order, simple_star(work.graph), work[COLOUR], work[USED], barred_for)
    else:
        work.call(search, PartialColouring(work, backtracks=False), new_buffer(1))
    find_floor(work, 0)
    return _Coloured(work.final(COLOUR), work[USED][0] == work[FLOOR][0])


def _fewest_colours(work: Work) -> _Coloured:
    count = work.graph.vertex_count
    with timed(work) as clock:
        state = PartialColouring(work, backtracks=True)
        if start_in_time(work, clock, search, state, _estimate(work.graph, work.arguments)):
            find_floor(work, count)
        else:
            finish_greedily(work.log, state)
            find_floor(work, 0)
        is_proved = search_to_the_end(work, clock, search, state)
        for v in range(count):
            work[COLOUR][v] = state.best_colour[v]
        work[USED][0] = work[BEST][0]
    return _Coloured(as_array(state.best_colour)[:count], is_proved)


def _estimate(graph: Graph, arguments: Mapping[str, Any]) -> int:
    return linear(graph, arguments) + graph.vertex_count**2 // 4


def report(work: Work, found: _Coloured) -> Answer:
    count, every = int(found.colours.max(initial=0)), np.arange(work.graph.vertex_count)
    return Answer(
        work.graph,
        f"{counted(count, 'colour')} will do{_how_good(work, count, is_proved=found.is_proved)}",
        colours=Value(count),
        colour=_Colours(found.colours, NUMBER, vertices=every),
        optimal=Optimal(found.is_proved),
    )


def _how_good(work: Work, count: int, *, is_proved: bool) -> str:
    clique = work[IN_CLIQUE].filled().tolist()
    if count <= 1:
        return ", as no edge joins two vertices."
    if count == len(clique):
        return f", and no fewer: {colour_steps.joined_in_words(work.graph, clique)}."
    if is_proved:
        return f", and no fewer: the search ruled out every way with {count - 1}."
    doubt = f"fewer may do, though a clique needs {len(clique)}"
    if work.arguments[METHOD.name] == EXACT:
        return f". {unproved(work, doubt)}"
    return f". This is a heuristic, so {doubt}."


def _self_loop(graph: Graph, _job: Job) -> str | None:
    if not len(loops := np.flatnonzero(graph.tails == graph.heads)):
        return None
    return f"{graph.arc_in_error(2 * int(loops[0]))} is one, and no vertex can differ in colour from itself"


_NO_SELF_LOOPS = Requirement("a graph without self-loops", _self_loop)

ALGORITHM: Algorithm = Algorithm(
    name="colouring",
    title="Vertex colouring",
    family=Family.HARD,
    summary="Gives neighbours different colours, and uses as few as it can: the chromatic number.",
    cost="exponential; V² for dsatur, V + E for greedy",
    details="Colours count from 1. The exact search is DSatur with backtracking, and prunes a branch that "
    "needs as many colours as the best so far. A heuristic's result is `optimal` only if a clique that it "
    f"finds needs all its colours. `greedy` takes any number of vertices. {TIME_DETAILS} If its first "
    "colouring is not complete by then, it is finished greedily.",
    needs=(_NO_SELF_LOOPS, at_most_vertices(_MOST_VERTICES, "--method greedy takes any number")),
    ignores_direction=True,
    parameters=(METHOD, SECONDS),
    prepare=timed_preparation(_estimate),
    tables=(COLOUR, SATURATION, USED, BEST, FLOOR, IN_CLIQUE),
    numbers=(),
    groups=held_in(COLOUR),
    group="colour",
    marked_by=COLOUR,
    execute=execute,
    report=report,
    estimate=_estimate,
    runs_once=True,
    most_recorded=MOST_RECORDED,
    variant=lambda given: _HEURISTICS.get(given.get(METHOD.name) or ""),
    code=colour_steps.EXACT_CODE,
    steps=colour_steps.EXACT_STEPS,
)
_DSATUR = replace(
    ALGORITHM,
    prepare=lambda graph, *_: Preparation(graph),
    runs_once=False,
    most_recorded=None,
    code=colour_steps.DSATUR_CODE,
    steps=colour_steps.DSATUR_STEPS,
)
_HEURISTICS: dict[str, Algorithm] = {
    "dsatur": _DSATUR,
    "greedy": replace(
        _DSATUR,
        needs=(_NO_SELF_LOOPS,),
        tables=(COLOUR, USED, FLOOR, IN_CLIQUE),
        estimate=linear,
        code=colour_steps.GREEDY_CODE,
        steps=colour_steps.GREEDY_STEPS,
    ),
}
