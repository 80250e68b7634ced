"""The words for what follows the test: the embedding, or the obstruction."""

from collections.abc import Iterator

from tui_graph.algorithms.common.wording import path_in_words
from tui_graph.algorithms.planarity.figures import first_few, neighbours_round
from tui_graph.algorithms.planarity.tables import (
    ARRANGE,
    BRANCH_PATH,
    EMBEDDING,
    FLIP,
    OBSTRUCTION,
    PART,
    PATH_ARCS,
    PLACE,
    SEARCH_TABLES,
    SIDE_FOUND,
    TIE,
)
from tui_graph.base.text.words import counted
from tui_graph.trace.declarations import Role, StepKind
from tui_graph.trace.domains import ARC, NO_PARENT, NUMBER, VERTEX
from tui_graph.trace.moment import Moment

_MOST_NAMED = 8


def _why_side(moment: Moment) -> str:
    tie, flip = (moment.trace.tracks[spec.name].value(moment.e, moment.position) for spec in (TIE, FLIP))
    if tie is not None:
        how = "lies opposite" if flip else "keeps to the side of"
        how += " the parallel edge" * (moment.graph.arc_ends(tie) == (moment.v, moment.w))
        return moment.say(
            "{v}-{w} {how} {tie}, so it goes on the {side[e]}.", how=how, tie=moment.graph.arc_text(tie)
        )
    if moment.value(SEARCH_TABLES.parent, moment.w) == moment.arc:
        return moment.say(
            "Nothing through {v}-{w} leads above {v}, so either side will do. It goes on the right."
        )
    return moment.say(
        "{v}-{w} was the last of its pair to be dropped, and stays where it was: on the {side[e]}."
    )


def _order_round(moment: Moment, v: int) -> str:
    neighbours = neighbours_round(moment.trace, moment.position, v)
    return ", ".join(first_few(map(moment.graph.labels.shown, neighbours), _MOST_NAMED))


def _why_arrange(moment: Moment) -> str:
    if not (order := _order_round(moment, moment.v)):
        return moment.say("{v} has no neighbour to put in order.")
    is_root = moment.value(SEARCH_TABLES.parent, moment.v) == NO_PARENT
    return moment.say(
        "Around {v} come {parent}its left edges by falling rank, then the right by rising rank: {order}.",
        parent="" if is_root else "its parent, then ",
        order=order,
    )


def _why_place(moment: Moment) -> str:
    return moment.say(
        "{v}-{w} comes into {w} on the {side[e]} of the tree edge towards {v}. Around {w}: {order}.",
        order=_order_round(moment, moment.w),
    )


def _kind_of_obstruction(moment: Moment) -> str:
    return "K5" if len(moment.trace.tracks[PART.name].filled(moment.position)[0]) == 5 else "K3,3"


def _why_obstruction(moment: Moment) -> str:
    names = map(moment.graph.labels.shown, moment.trace.tracks[PART.name].filled(moment.position)[0].tolist())
    return (
        "Edges are deleted for as long as the rest fails the test. What is left is a subdivision of "
        f"{_kind_of_obstruction(moment)}, which branches at {', '.join(names)}."
    )


def _path(moment: Moment) -> Iterator[int]:
    track = moment.trace.tracks[PATH_ARCS.name]
    yield moment.v
    for slot in track.changed(moment.position):
        yield moment.graph.arc_ends(moment.value(PATH_ARCS, slot))[1]


def _path_line(moment: Moment) -> str:
    return f"path {path_in_words(moment.graph, list(_path(moment)), _MOST_NAMED)}"


def _why_path(moment: Moment) -> str:
    path = list(_path(moment))
    return moment.say(
        "This path of {edges} stands for the edge {v}-{end} of the {kind}. It shares no inner vertex with "
        "another."
        if len(path) > 2
        else "{v}-{end} is itself an edge of the {kind}.",
        edges=counted(len(path) - 1, "edge"),
        end=moment.graph.labels.shown(path[-1]),
        kind=_kind_of_obstruction(moment),
    )


OUTCOME_STEPS = {
    EMBEDDING: StepKind("stage", NUMBER, Role.START, code_line=40, more_lines=(41,)).says(
        line="planar: embed it",
        why="No back edges clashed, so the graph is planar. The sides now give the order around each vertex.",
    ),
    SIDE_FOUND: StepKind("side", ARC, Role.FINISH, code_line=42, more_lines=(43,)).says(
        line="{v}-{w} {side[e]}", why=_why_side
    ),
    ARRANGE: StepKind("arrange", VERTEX, Role.VISIT, code_line=44, more_lines=(45, 46)).says(
        line=lambda moment: moment.say(
            "around {v}: {order}", order=_order_round(moment, moment.v) or "nothing"
        ),
        why=_why_arrange,
    ),
    PLACE: StepKind("place", ARC, Role.CYCLE, code_line=49, more_lines=(47, 48, 50, 51, 52)).says(
        line="{v}-{w} enters {side[e]}", why=_why_place
    ),
    OBSTRUCTION: StepKind("stage", NUMBER, Role.START, code_line=53, more_lines=(54, 55)).says(
        line=lambda moment: f"not planar: {_kind_of_obstruction(moment)}", why=_why_obstruction
    ),
    BRANCH_PATH: StepKind("path", ARC, Role.TAKE, code_line=56, more_lines=(57,)).says(
        line=_path_line, why=_why_path
    ),
}
