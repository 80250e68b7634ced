"""The lines of the why dialog: why a cell has its value, and how a vertex was reached."""

from collections.abc import Callable
from typing import NamedTuple

from tui_graph.base.text.words import counted
from tui_graph.debugger.index import RunIndex
from tui_graph.graph.star import edge_of
from tui_graph.trace.stays import NEVER
from tui_graph.trace.track import Track

LONGEST_CHAIN = 500


class WhyLine(NamedTuple):
    text: str
    step: int | None = None  # to jump to
    standing: bool = False  # it is what holds at the position asked about
    earlier_vertex: int | None = None  # where a chain that was cut short goes on


class WhyLines(NamedTuple):
    """A heading, and reasons that are put into words only when they are looked at."""

    heading: str
    length: int
    reason: Callable[[int], WhyLine]


def values_of(track: Track, index: int, position: int, *, is_whole: bool = True) -> WhyLines:
    """Every value that a cell holds in the course of the run."""
    steps, values = track.writes(index)
    name, standing = track.cell_name(index), int(steps.searchsorted(position, "right")) - 1

    def reason(number: int) -> WhyLine:
        step = int(steps[number])
        text = f"{name} = {track.value_text(track.unless_blank(values[number]))}"
        return WhyLine(text, step if step >= 0 else None, number == standing)

    now = f"is {track.text(index, position)}" if standing >= 0 else "has no value yet"
    never = "never gets a value in this run" if is_whole else "gets no value in the steps that are recorded"
    heading = f"{name} {now}: {track.spec.meaning}" if len(steps) else f"{name} {never}"
    return WhyLines(heading, len(steps), reason)


def arcs_up(index: RunIndex, vertex: int, position: int) -> list[int]:
    """From a vertex towards its root. Parents can form a cycle, if it is a negative one."""
    arcs: dict[int, None] = {}
    while (
        len(arcs) < LONGEST_CHAIN
        and (arc := index.parent_arc(vertex, position)) is not None
        and arc not in arcs
    ):
        arcs[arc] = None
        vertex = index.graph.arc_ends(arc)[0]
    return list(arcs)


def chain_to(index: RunIndex, vertex: int, position: int) -> WhyLines:
    """The edges by which the run reached a vertex, or will have by its end, the last edge first."""
    graph, name = index.graph, index.graph.labels.shown(vertex)
    if index.reached[vertex] == NEVER and not index.trace.ends_run(len(index.trace) - 1):
        return WhyLines(f"{name} is not reached by the last step that is recorded", 0, lambda _: WhyLine(""))
    if index.reached[vertex] == NEVER:
        assumed = ". The file states no direction, so rows are taken as arcs: d makes them two-way"
        return WhyLines(
            f"This run never reaches {name}{assumed * (not graph.origin.states_direction)}",
            0,
            lambda _: WhyLine(""),
        )
    later = index.reached[vertex] > position
    position = len(index.trace) - 1 if later else position
    arcs = arcs_up(index, vertex, position)
    top = graph.arc_ends(arcs[-1])[0] if arcs else vertex
    cut_short = len(arcs) == LONGEST_CHAIN and index.parent_arc(top, position) is not None

    def reason(number: int) -> WhyLine:
        if number == len(arcs) and cut_short:
            return WhyLine(f"… and before that, the way to {graph.labels.shown(top)}", earlier_vertex=top)
        if number == len(arcs):
            return WhyLine(f"from {graph.labels.shown(top)}", int(index.reached[top]))
        arc = arcs[number]
        weight = f" ({graph.weight_text(edge_of(arc))})" if graph.weighted else ""
        return WhyLine(graph.arc_text(arc) + weight, _step_taking(index, graph.arc_ends(arc)[1], position))

    edges = f"{'more than ' * cut_short}{counted(len(arcs), 'edge')}"
    way = f"by {edges}, the last one first" if arcs else "as a starting point"
    return WhyLines(f"{name} is reached {'later, ' * bool(later)}{way}", len(arcs) + 1, reason)


def _step_taking(index: RunIndex, vertex: int, position: int) -> int:
    if index.parents is None:
        return int(index.reached[vertex])
    steps = index.parents.writes(vertex)[0]
    return int(steps[steps.searchsorted(position, "right") - 1])
