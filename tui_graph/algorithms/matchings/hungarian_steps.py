"""The Hungarian method's pseudo-code, sentences and quiz questions."""

import numpy as np

from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.matchings.alternating import (
    DONE,
    FAIL,
    FREE,
    GROW,
    MATCH,
    OWN_KINDS,
    ROOT,
    TO_MATE,
)
from tui_graph.algorithms.matchings.potentials import COST, POTENTIAL, reduced_cost
from tui_graph.algorithms.matchings.reduced_matrix import cheapest_arc
from tui_graph.algorithms.matchings.wording import augmenting_path, match_step, named
from tui_graph.algorithms.reductions.by_mincost_flow import costs_of
from tui_graph.algorithms.reductions.matchings import left_side
from tui_graph.base.job import Job
from tui_graph.base.native import Array
from tui_graph.base.text.words import counted
from tui_graph.graph.star import edge_of
from tui_graph.trace.declarations import ChoicePrompt, Role, StepKind, ValuePrompt, far_end
from tui_graph.trace.domains import ARC, NUMBER, VERTEX
from tui_graph.trace.moment import Moment

BEGIN, REDUCE, SHIFT, RELEASE, LEVEL = range(OWN_KINDS, OWN_KINDS + 5)

CODE = """
    reduced = cost less both ends' potentials
    each column w: potential[w] = 0
    each row v: potential[v] = its least cost
    for each row root, a tree from it:
      take the least reduced v-w with row v
        in the tree and column w outside
      if that is delta > 0: shift by delta
      w matched: add w and mate[w]; repeat
      w free: flip the path to w
      no v-w: free the tree's row of highest
        potential, and unless it is the root,
        flip the path to its old mate
    if rows stay free: lower them to their
      least, grow one tree from them all,
      and shift until no row is higher
    cost = the sum over the matched edges
    shift: in the tree, the rows' potentials
      go up, and the columns' down
    flip: from the path's far end back, each
      mate[v] = w, mate[w] = v
"""
_MOST_TERMS = 6


def _tree_sides(moment: Moment, position: int) -> tuple[Array, Array]:
    vertices = moment.trace.tracks[PARENT.name].filled(position)[0]
    is_row = left_side(moment.graph, Job())[vertices]
    return vertices[is_row], vertices[~is_row]


def _why_shifted(moment: Moment) -> str:
    graph, (rows, columns) = moment.graph, _tree_sides(moment, moment.position)
    return moment.say(
        "No zero leaves the tree; the least is {delta}, at {v}-{w}. So add {delta} to the potential of "
        "{rows}{others}.",
        rows=named(graph, rows, "row"),
        others=f", and take it from {named(graph, columns, 'column')} to keep the tree's zeros"
        if len(columns)
        else "",
    )


def _is_zero(moment: Moment) -> str:
    cost = costs_of(moment.graph).text_at(moment.e)
    return moment.say("{v}-{w} is a zero: {cost} - {potential[v]} - {potential[w]} = 0.", cost=cost)


def _why_grown(moment: Moment) -> str:
    return f"{_is_zero(moment)} " + moment.say(
        "{w} is matched with {mate[w]}, so both join the tree, and {mate[w]} looks for another column."
    )


def _why_free(moment: Moment) -> str:
    return f"{_is_zero(moment)} {augmenting_path(moment)}"


def _why_released(moment: Moment) -> str:
    return moment.say(
        "No edge leaves the tree, so one of its rows must stay free. {v} has the highest potential, "
        "{potential[v]} > {potential[root]}, so it is cheapest for {root} to be matched in its place."
    )


def _cost_terms(moment: Moment) -> list[int]:
    matched, arcs = moment.trace.tracks[TO_MATE.name].filled(moment.position)
    edges = arcs[left_side(moment.graph, Job())[matched]].astype(np.intp) >> 1
    return list(costs_of(moment.graph).units[edges].tolist())


def _done_line(moment: Moment) -> str:
    return f"{counted(moment.subject, 'pair')}, cost {COST.text(moment.graph, sum(_cost_terms(moment)))}"


def _why_done(moment: Moment) -> str:
    if not (terms := _cost_terms(moment)):
        return "There is no edge, so nothing can be matched."
    texts = [COST.text(moment.graph, term) for term in (*terms[:_MOST_TERMS], sum(terms))]
    return moment.say(
        "The cost, {worked}{total}, equals the sum of each side's lowest potentials, one for each pair. "
        "No matching of this size can cost less than that.",
        worked=f"{' + '.join(texts[:-1])} = " if 1 < len(terms) <= _MOST_TERMS else "",
        total=texts[-1],
    )


def _has_a_zero_too(moment: Moment, column: int) -> bool:
    rows, columns = _tree_sides(moment, moment.position - 1)
    arcs = (cheapest_arc(moment.graph, row, column) for row in rows.tolist())
    return column not in columns and any(
        arc is not None and not reduced_cost(moment.trace, edge_of(arc), moment.position) for arc in arcs
    )


def _is_as_high(moment: Moment, row: int) -> bool:
    is_in_tree = row in _tree_sides(moment, moment.position - 1)[0]
    return is_in_tree and moment.value(POTENTIAL, row) == moment.value(POTENTIAL, moment.v)


_NEXT_COLUMN = ChoicePrompt(
    "Which column does the tree of {root} reach next?",
    answer=far_end,
    ties=_has_a_zero_too,
    why_tied="a zero leads there as well. This run takes {chosen}.",
    when=lambda moment: moment.trace.step(moment.position - 1)[0].name != "shift",  # which names the zero
)
_LEFT_OUT = ChoicePrompt(
    "No edge leaves the tree of {root}. Which row stays free?",
    ties=_is_as_high,
    why_tied="its potential is as high. This run leaves out {chosen}.",
)

STEPS = {
    BEGIN: StepKind("begin", NUMBER, Role.START, code_line=2, more_lines=(1,)).says(
        line=lambda moment: f"reduce {counted(moment.subject, 'row')}",
        why="The matrix has cost less the potentials (pot) of row and column, all 0 so far. "
        "In it, * will mark the matched edges, and > the rows and columns in the tree.",
    ),
    REDUCE: StepKind("reduce", VERTEX, Role.IMPROVE, code_line=3).says(
        line="row {v}: least cost {potential[v]}",
        why="{v}'s least cost is {potential[v]}, which becomes its potential. Taking it from the whole row "
        "leaves a zero there, and nothing negative.",
        value_prompt=ValuePrompt("The row of {v} is reduced."),
    ),
    ROOT: StepKind("root", VERTEX, Role.START, code_line=4).says(
        line="find a column for {v}",
        why="{v} is the next row, and free, so an alternating tree is grown from it, along zeros only.",
    ),
    SHIFT: StepKind("shift", ARC, Role.IMPROVE, code_line=7, more_lines=(5, 6, 17, 18)).says(
        line="shift {delta}: zero {v}-{w}",
        why=_why_shifted,
        value_prompt=ValuePrompt("No zero leads out of the tree of {root}, so its potentials shift."),
    ),
    GROW: StepKind("matched", ARC, Role.TAKE, code_line=8, more_lines=(5, 6)).says(
        line="{v}-{w}: {w} is matched", why=_why_grown, choice_prompt=_NEXT_COLUMN
    ),
    FREE: StepKind("free", ARC, Role.TAKE, code_line=9, more_lines=(5, 6)).says(
        line="{v}-{w}: {w} is free", why=_why_free, choice_prompt=_NEXT_COLUMN
    ),
    MATCH: match_step(19, 20),
    FAIL: StepKind("fail", VERTEX, Role.FINISH, code_line=10, more_lines=(11,)).says(
        line="{v} stays free",
        why="No edge leaves the tree, so one of its rows must stay free. No other has a higher potential "
        "than {v}'s {potential[v]}, so matching {v} in another's place would save nothing.",
        choice_prompt=_LEFT_OUT,
    ),
    RELEASE: StepKind("release", VERTEX, Role.IMPROVE, code_line=10, more_lines=(11, 12)).says(
        line="{v} gives up {old_mate[v]}", why=_why_released, choice_prompt=_LEFT_OUT
    ),
    LEVEL: StepKind("level", NUMBER, Role.START, code_line=13, more_lines=(14, 15)).says(
        line=lambda moment: f"prove it, with {counted(moment.subject, 'row')} free",
        why="For the proof, a tree is grown from the free rows, and shifted until their potential is the "
        "highest. No edge leaves it, so no matching is larger.",
    ),
    DONE: StepKind("cheapest", NUMBER, Role.FINISH, code_line=16).says(line=_done_line, why=_why_done),
}
