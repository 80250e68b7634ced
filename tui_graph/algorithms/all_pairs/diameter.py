"""The diameter: the two vertices that are farthest apart."""

from dataclasses import replace
from functools import partial

import numpy as np

from tui_graph.algorithms.all_pairs import reweighting
from tui_graph.algorithms.all_pairs.repeated_dijkstra import (
    OWN_KINDS,
    START,
    Direction,
    in_either_direction,
    search_each,
)
from tui_graph.algorithms.all_pairs.repeated_dijkstra_steps import (
    search_code,
    search_steps,
    settle_line,
    true_length,
    why_settle,
)
from tui_graph.algorithms.common import engine
from tui_graph.algorithms.common.algorithm import Algorithm, Family, quadratic
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING, Groups, Path, Value
from tui_graph.algorithms.common.requirements import at_most_vertices
from tui_graph.algorithms.common.search_tree import tree_path_arcs
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.digraphs import scc_tarjan
from tui_graph.algorithms.shortest_paths.negative_cycle import no_negative_cycle
from tui_graph.algorithms.shortest_paths.passes import QUEUE
from tui_graph.base.job import Job
from tui_graph.base.native import as_buffer, compilable
from tui_graph.trace.declarations import Role, StepKind, Wording, variable
from tui_graph.trace.domains import AMOUNT, VERTEX
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table

LENGTH = variable("longest", "the greatest distance found so far", AMOUNT, asked=False)
ORIGIN = variable("from", "where the longest of the shortest paths starts", VERTEX)
END = variable("to", "where the longest of the shortest paths ends", VERTEX)
# Most graphs have no negative weight, and would leave these blank.
POTENTIAL = replace(reweighting.POTENTIAL, shown=False)
REWEIGHTED = replace(reweighting.REWEIGHTED, shown=False)

AGAIN = OWN_KINDS


@compilable
class _FarthestPair:
    """Keeps only the pair at the greatest distance; of several, the first in the order of the vertices."""

    length: Table
    origin: Table
    end: Table
    is_forward: bool

    def __init__(self, work: Work, direction: Direction) -> None:
        self.length, self.origin, self.end = work[LENGTH], work[ORIGIN], work[END]
        self.is_forward = direction.is_forward

    def store(self, v: int, root: int, length: int, parent_arc: int) -> None:
        longest = self.length
        origin, end = (root, v) if self.is_forward else (v, root)
        if (
            not longest.has(0)
            or length > longest[0]
            or (length == longest[0] and self._is_before(origin, end))
        ):
            longest[0], self.origin[0], self.end[0] = length, origin, end

    def _is_before(self, origin: int, end: int) -> bool:
        return origin < self.origin[0] or (origin == self.origin[0] and end < self.end[0])


def execute(work: Work, direction: Direction) -> None:
    potential = POTENTIAL if work.graph.weights.least < 0 else None
    if potential:
        reweighting.reweight(work, potential, REWEIGHTED)
    farthest = _FarthestPair(work, direction)
    search_each(work, direction, work.every_vertex(), farthest, potential)
    if work[END].has(0):
        root = work.final(ORIGIN if direction.is_forward else END).copy()
        search_each(work, direction, as_buffer(root), farthest, potential, AGAIN)


def _joins_every_pair(work: Work) -> bool:
    run = engine.execute(engine.Request(scc_tarjan.ALGORITHM), work.graph, work.order, Job(), budget=0)
    components = run.answer.parts["components"]
    assert isinstance(components, Groups)
    return len(components) == 1


def report(work: Work, _outcome: None, direction: Direction) -> Answer:
    graph, length, origin, end = work.graph, work[LENGTH][0], work[ORIGIN][0], work[END][0]
    if not graph.vertex_count:
        return Answer(graph, "There is no path.", length=NOTHING, path=NOTHING)
    arcs = np.array(tree_path_arcs(work, end if direction.is_forward else origin)[1], np.intp)
    pair = f"from {graph.labels.shown(origin)} to {graph.labels.shown(end)}"
    summary = f"The diameter is {graph.weights.text(length)}, {pair}: no shortest path is longer."
    if not _joins_every_pair(work):
        summary += " That is among the pairs joined by a path; some pairs have none."
    path = Path(origin, arcs if direction.is_forward else arcs[::-1] ^ 1)
    return Answer(graph, summary, length=Value(length, AMOUNT), path=path)


def _is_kept(moment: Moment) -> bool:
    return bool(moment.trace.tracks[LENGTH.name].changed(moment.position))


def _settle_line(moment: Moment, direction: Direction) -> str:
    return settle_line(moment, direction) + ", longest" * _is_kept(moment)


def _why_settle(moment: Moment, direction: Direction) -> str:
    before = moment.old_value(LENGTH, 0)
    length, root = true_length(moment, direction), moment.value(direction.root, 0)
    pair = (root, moment.v) if direction.is_forward else (moment.v, root)
    if length < moment.value(LENGTH, 0):
        verdict = "The farthest pair stays, as {length} < {longest}."
    elif pair != (moment.value(ORIGIN, 0), moment.value(END, 0)):
        verdict = (
            "It ties with the kept pair, {from} to {to}, which comes first in vertex order and so stays."
        )
    elif not _is_kept(moment):
        verdict = "It is the kept pair itself, and the parents now give its path."
    elif before is None:
        verdict = "It is the first pair, so it is kept."
    elif before == moment.value(LENGTH, 0):
        verdict = "It ties with the farthest pair and comes before it in vertex order, so it is kept."
    else:
        verdict = "It is the farthest pair so far, as {length} > {old_longest}."
    return f"{why_settle(moment, direction)} {moment.say(verdict, length=moment.graph.weights.text(length))}"


def _why_start(moment: Moment, usual: Wording) -> str:
    """A search is the very first step only if there was no reweighting."""
    unchanged = "No weight is negative, so every h is 0 and the weights stay as they are. "
    return unchanged * (moment.trace.first_step + moment.position == 0) + moment.say(usual)


def _declare(direction: Direction) -> Algorithm:
    first, last = "sv" if direction.is_forward else "vt"
    keeping = [
        f"length = dist[v] - h[{first}] + h[{last}]",
        f"keep {first} to {last} if it is the longest yet,",
        "  or ties and is first in vertex order,",
        f"  by {first} and then by {last}",
    ]
    code_lines = [
        "if no weight is negative: all h[v] = 0",
        "  else find h and reweight, as johnson does",
        *search_code(direction, keeping).split("\n"),
        f"run that loop once more, for the kept {direction.root.name},",
        "  so that the parents give the pair's path",
    ]
    searching = search_steps(
        direction,
        3,
        keeping,
        partial(_settle_line, direction=direction),
        partial(_why_settle, direction=direction),
    )
    start = searching[START]
    return Algorithm(
        name="diameter",
        title="Diameter",
        family=Family.ALL_PAIRS,
        summary="Runs Dijkstra's search for each vertex, and keeps the longest of all the shortest paths.",
        cost="V (V + E) log V",
        details="`length` is the largest finite distance, so pairs without a path do not count. Negative "
        "weights are first removed as in `johnson`. Each search goes backward to a target, or with "
        "`--search forward` from a source. No matrix is kept: the search that won is run again for `path`.",
        needs=(
            at_most_vertices(100_000),
            no_negative_cycle(
                "Distances through it have no least value; negative-cycle shows how it is found"
            ),
        ),
        tables=(*direction.tables, LENGTH, ORIGIN, END, POTENTIAL, REWEIGHTED, QUEUE),
        execute=partial(execute, direction=direction),
        report=partial(report, direction=direction),
        estimate=quadratic,
        sum_terms=lambda graph: 4 * graph.vertex_count,
        code="\n".join(code_lines),
        steps={
            **{code: replace(kind, code_line=2, more_lines=()) for code, kind in reweighting.STEPS.items()},
            **searching,
            START: replace(start, why=partial(_why_start, usual=start.why)),
            AGAIN: StepKind(
                "again", VERTEX, Role.START, code_line=len(code_lines) - 1, more_lines=start.more_lines
            ).says(
                line="paths from {v} again" if direction.is_forward else "paths to {v} again, backward",
                why="{from} to {to} is the farthest pair, at {longest}, so that search is repeated for its "
                "path. Its pairs are compared as before, but none can displace that one.",
            ),
        },
    )


ALGORITHM = in_either_direction(_declare)
