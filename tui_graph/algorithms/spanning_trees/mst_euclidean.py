"""The shortest tree through a set of points."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from tui_graph.algorithms.common.algorithm import linear
from tui_graph.algorithms.common.requirements import at_most_vertices
from tui_graph.algorithms.common.work import Preparation, Work
from tui_graph.algorithms.shortest_paths.points import COORDINATES, PLACES, Plane, with_straight_lines
from tui_graph.algorithms.spanning_trees import mst_prim
from tui_graph.algorithms.spanning_trees.near_pairs import near_pairs
from tui_graph.algorithms.spanning_trees.prim import INSIDE, SOURCE
from tui_graph.base.job import Job
from tui_graph.base.native import compilable
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph
from tui_graph.trace.declarations import Role, StepKind
from tui_graph.trace.domains import NUMBER
from tui_graph.trace.log import Log
from tui_graph.trace.moment import Moment

# Level or upwards, then downwards. A point on a boundary is in only one.
_SECTORS = (
    ("from 0° to 45°", "above 45° and up to 90°"),
    ("below 0° and down to -45°", "strictly between -45° and -90°"),
)

PAIRING, PAIR = INSIDE + 1, INSIDE + 2


def join_near_points(graph: Graph, _arguments: Mapping[str, Any], job: Job) -> Preparation:
    plane = Plane.of(graph)
    joined = with_straight_lines(graph, plane, near_pairs(plane, job), job)
    pairs, places = counted(joined.edge_count, "pair"), counted(joined.weights.scale, "decimal place")
    notes = [
        f"The edges are not the file's, but {pairs} of near points, among which the "
        f"shortest tree lies. Each length that needs it is rounded to {places}."
    ]
    return Preparation(joined, notes)


@compilable
def _list_pairs(log: Log, count: int) -> None:
    """Their subjects are plain numbers, or a drawing would take each point as reached before Prim starts."""
    log.step(PAIRING, 0, count)
    for edge in range(count):
        log.step(PAIR, 1, edge)


def execute(work: Work) -> None:
    if work.graph.edge_count:
        work.call(_list_pairs, work.graph.edge_count)
    mst_prim.execute(work)


def _say_of_pair(moment: Moment, template: str) -> str:
    """`v` is the point that chose the other: the one further left, or else the lower."""
    graph, edge = moment.graph, moment.subject
    xs, ys = (graph.vertex_columns[name] for name in "xy")
    (x, y, v), (far_x, far_y, w) = sorted((xs[end], ys[end], end) for end in graph.arc_ends(2 * edge))
    across, up = far_x - x, far_y - y
    degrees = _SECTORS[up < 0][up > across or -up > across]
    return moment.say(
        template,
        v=graph.labels.shown(v),
        w=graph.labels.shown(w),
        weight=graph.weight_text(edge),
        where=f"in the sector {degrees}" if across or up else "as it lies in the same place",
    )


_PAIRING_CODE = """
        for each pair v, w, in any order, where
            w is the next point in v's place or,
            if none, the nearest in a 45° sector
            to v's right: make edge v-w"""
_PAIRING_LINES = 4
_STEPS = {
    PAIRING: StepKind("pairing", NUMBER, Role.START, code_line=1).says(
        line="join near points",
        why="Of two points within 45° as seen from a third, the farther is never needed as its neighbour. "
        "A pair has two ends, so it is enough to look right.",
    ),
    PAIR: StepKind("pair", NUMBER, Role.START, code_line=4, more_lines=(2, 3)).says(
        line=lambda moment: _say_of_pair(moment, "edge {v}-{w} {weight}"),
        why=lambda moment: _say_of_pair(moment, "{w} is nearest to {v} {where}, at a distance of {weight}."),
    ),
} | {
    code: replace(
        kind,
        code_line=kind.code_line + _PAIRING_LINES,
        more_lines=tuple(line + _PAIRING_LINES for line in kind.more_lines),
    )
    for code, kind in mst_prim.ALGORITHM.steps.items()
}

ALGORITHM = replace(
    mst_prim.ALGORITHM,
    name="mst-euclidean",
    title="Euclidean spanning tree",
    numbers=(),
    summary="Joins each point to its nearest in a few directions, then runs Prim's method on those edges.",
    cost="V √V for scattered points, V² at worst",
    details="It spans the points `x`, `y`, whatever edges the file has, and builds at most 4 V edges. "
    f"Lengths are rounded to {PLACES} decimal places, or to more or fewer if the points' spread is below "
    "0.1 or above 100,000; a note says which. Neighbours are told apart to 15 digits of that spread.",
    ignores_direction=False,
    needs=(COORDINATES, at_most_vertices(500_000)),
    parameters=(SOURCE,),
    prepare=join_near_points,
    execute=execute,
    estimate=lambda graph, arguments: linear(graph, arguments) + graph.edge_count,
    code=_PAIRING_CODE + mst_prim.ALGORITHM.code,
    steps=_STEPS,
)
