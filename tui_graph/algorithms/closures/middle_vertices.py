"""What Warshall's method and squaring share: rows start as edges, and grow through middle vertices."""

from tui_graph.algorithms.closures.reach import BitRows, GainsWording, Reach, gained
from tui_graph.base.native import compilable
from tui_graph.graph.star import Star
from tui_graph.trace.declarations import ChoicePrompt, Role, StepKind, yes_or_no
from tui_graph.trace.domains import NUMBER, PAIR, VERTEX
from tui_graph.trace.log import Log

BEGIN, EDGES, GAIN, NO_GAIN, ROUND = range(5)


@compilable
def copy_edges(log: Log, star: Star, reach: Reach) -> None:
    log.step(BEGIN, 0, 0)
    for v in range(star.vertex_count):
        log.step(EDGES, 1, v)
        reach.add(v, v)
        for slot in star.slots(v):
            reach.add(v, star.to[slot])


@compilable
def merge_middle_row(log: Log, reach: Reach, v: int, rows: BitRows, middle: int) -> bool:
    """If v reaches the middle vertex in these rows, give it that vertex's row. Whether it gained."""
    if v == middle or not rows.holds(v, middle):
        return False
    gains = reach.would_gain(v, rows, middle)
    log.step(GAIN if gains else NO_GAIN, 1, reach.pair(v, middle))
    if gains:
        reach.merge(v, rows, middle)
    return gains


def middle_vertex_steps(merge_line: int, merged: str, why_gain: str, why_no_gain: str) -> dict[int, StepKind]:
    """`merged` names the row that row v takes in."""
    merge = f"Row {{v}} now takes in {merged}."
    yes, no = yes_or_no(f"{merge} Does it gain a vertex?")
    return {
        BEGIN: StepKind("begin", NUMBER, Role.START, code_line=1).says(
            line="start from the edges",
            why="Paths of at most one edge are known at once: they are the adjacency matrix and a diagonal.",
        ),
        EDGES: StepKind("row", VERTEX, Role.VISIT, code_line=1).says(
            line=GainsWording("row {v}: {gains}"),
            why=GainsWording("{v} reaches itself and its successors, so its row starts as {gains}."),
        ),
        GAIN: StepKind("gain", PAIR, Role.IMPROVE, code_line=merge_line).says(
            line=GainsWording("{v} via {w} gains {gains}"),
            why=GainsWording(why_gain),
            choice_prompt=ChoicePrompt(
                f"{merge} Name a vertex that it gains.",
                answer=lambda moment: gained(moment)[0],
                ties=lambda moment, other: other in gained(moment),
                why_tied="it is gained with {chosen}.",
            ),
            outcome_prompt=yes,
        ),
        NO_GAIN: StepKind("same", PAIR, Role.SKIP, code_line=merge_line).says(
            line="{v} via {w}: no gain",
            why=why_no_gain,
            outcome_prompt=no,
        ),
    }
