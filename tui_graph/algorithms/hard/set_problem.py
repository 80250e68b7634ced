"""What `clique`, `independent-set` and `vertex-cover` share, besides their search."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import Optimal, Value, VertexList
from tui_graph.algorithms.common.clock import SECONDS, timed_preparation
from tui_graph.algorithms.common.groups import held_in
from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.algorithms.common.requirements import at_most_vertices
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.hard import set_search as kinds
from tui_graph.algorithms.hard.exact_search import MOST_RECORDED, last_steps, names
from tui_graph.algorithms.hard.set_search import FITTING, GONE, SetTables, largest_set
from tui_graph.algorithms.hard.simple_star import neighbours_in, simple_star
from tui_graph.base.native import Array
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph
from tui_graph.trace.declarations import Role, StepKind, Wording, yes_or_no
from tui_graph.trace.domains import NUMBER, VERTEX
from tui_graph.trace.moment import Moment

MOST_VERTICES = 5_000  # for a V by V table of who is joined to whom


def _estimate(graph: Graph, _arguments: Mapping[str, Any]) -> int:
    return graph.vertex_count**2 // 4


def set_algorithm(*, tables: SetTables, joined: bool, **declared: Any) -> Algorithm:
    """It searches for a clique if the vertices are to be `joined`, and otherwise for an independent set."""
    return Algorithm(
        family=Family.HARD,
        cost="2^V",
        needs=(at_most_vertices(MOST_VERTICES),),
        ignores_direction=True,
        parameters=(SECONDS,),
        prepare=timed_preparation(_estimate),
        tables=(*tables, FITTING),
        numbers=(),
        groups=held_in(tables.group),
        group=tables.group.name,
        marked_by=tables.chosen,
        execute=partial(largest_set, tables=tables, joined=joined),
        estimate=_estimate,
        runs_once=True,
        most_recorded=MOST_RECORDED,
        **declared,
    )


@dataclass(frozen=True, eq=False)
class VertexSet(VertexList):
    """The drawing lights it together with the edges within it, if they are the point."""

    with_edges: bool = False

    def highlight(self, graph: Graph) -> Highlight:
        within = np.isin(graph.ends, self.vertices).all(axis=1) & (graph.tails != graph.heads)
        return Highlight(self.vertices, np.flatnonzero(within & self.with_edges))


def set_answer(work: Work, summary: str, vertices: Array, is_proved: bool, *, joined: bool) -> Answer:
    return Answer(
        work.graph,
        summary,
        size=Value(len(vertices)),
        vertices=VertexSet(vertices, with_edges=joined),
        optimal=Optimal(is_proved),
    )


class StepWords(NamedTuple):
    """A kind of step's lines of pseudo-code, and its words."""

    lines: tuple[int, ...]
    line: str
    why: str


_KINDS = {
    kinds.GREEDY: ("greedy", NUMBER, Role.START),
    kinds.PICK: ("pick", VERTEX, Role.VISIT),
    kinds.ROOT: ("search", NUMBER, Role.START),
    kinds.TAKE: ("branch", VERTEX, Role.TAKE),
    kinds.FORCED: ("forced", VERTEX, Role.TAKE),
    kinds.PRUNE: ("prune", NUMBER, Role.SKIP),
    kinds.BEST: ("best", NUMBER, Role.IMPROVE),
    kinds.DROP: ("drop", VERTEX, Role.FINISH),
    kinds.DROP_ALL: ("undo", VERTEX, Role.FINISH),
}


def set_steps(
    tables: SetTables, words: Mapping[int, StepWords], why_over: str, question: str, end_line: int
) -> dict[int, StepKind]:
    """The words may use the fields of `_Facts`. The question is whether a branch is pruned."""

    def worded(template: str) -> Wording:
        return lambda moment: moment.say(template, facts=_Facts(moment, tables))

    pruned, followed = yes_or_no(worded(question))
    prompts = {kinds.PRUNE: pruned, kinds.TAKE: followed, kinds.FORCED: followed}
    steps = {
        code: StepKind(*_KINDS[code], code_line=lines[0], more_lines=lines[1:]).says(
            line=line, why=worded(why), outcome_prompt=prompts.get(code)
        )
        for code, (lines, line, why) in words.items()
    }
    return steps | last_steps(why_over, end_line, end_line - 1)


class _Facts:
    """For a template, as `{facts.size}`. Each is worked out only if it is named."""

    def __init__(self, moment: Moment, tables: SetTables) -> None:
        self._moment, self._tables, self._noun = moment, tables, tables.group.name

    @property
    def size(self) -> int:
        """Of the set, as a step that branches or prunes finds it."""
        return self._moment.depth - 1

    @property
    def groups(self) -> int:
        """Of the candidates, likewise."""
        return self._moment.value(self._tables.bound, 0) - self.size

    @property
    def in_groups(self) -> str:
        return counted(self.groups, self._noun)

    @property
    def candidates(self) -> int:
        return int(np.count_nonzero(self._groups_at(self._moment.position - 1)))

    @property
    def others(self) -> int:
        """The vertices that are neither chosen nor candidates."""
        return self._moment.graph.vertex_count - self.size - self.candidates

    @property
    def left(self) -> str:
        """The candidates after the step, as a clause."""
        groups = self._groups_at(self._moment.position)
        if not len(left := np.flatnonzero(groups)):
            return "no candidate is left"
        who = names(self._moment.graph, left.tolist())
        verb = "is a candidate" if len(left) == 1 else "are candidates"
        return f"{who} {verb}, in {counted(int(groups.max()), self._noun)}"

    @property
    def near(self) -> str:
        """The step's vertex's neighbours among the candidates, as the step finds them."""
        moment = self._moment
        near = neighbours_in(simple_star(moment.graph), moment.v)
        near = near[self._groups_at(moment.position - 1)[near] != GONE]
        return f"only {names(moment.graph, near.tolist())}" if len(near) else "none"

    @property
    def chosen(self) -> str:
        moment = self._moment
        entries = moment.trace.tracks[self._tables.chosen.name].lifespans.entries(moment.position)
        return names(moment.graph, [entry.value for entry in entries])

    @property
    def fitting(self) -> str:
        return counted(self._moment.value(FITTING, 0), "candidate")

    def _groups_at(self, position: int) -> Array:
        moment = self._moment
        every = np.arange(moment.graph.vertex_count)
        return moment.trace.tracks[self._noun].values(every, position, GONE)
