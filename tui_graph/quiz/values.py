"""What value does this cell get?"""

from collections.abc import Iterator

from tui_graph.debugger.index import RunIndex
from tui_graph.graph.graph import Graph
from tui_graph.quiz.question import WIDEST_LABEL, Question, subject_in_words, why
from tui_graph.quiz.reading import number_in, read_number
from tui_graph.text.printable import printable, shorten
from tui_graph.text.sheet import Spot
from tui_graph.trace.declarations import Role
from tui_graph.trace.domains import EDGE, ONLY, PAIR, VERTEX, Domain, Sum
from tui_graph.trace.moment import Moment
from tui_graph.trace.state import Track
from tui_graph.trace.tables import Ranking

_MOST_WRITES = 256  # a step with more is beyond working out by hand
_MEMORY = 32  # how many steps back a table's earlier values are looked for


def value_question(index: RunIndex, moment: Moment) -> Question | None:
    now = moment.position
    if moment.kind.role is Role.START or moment.kind.bookkeeping:
        return None
    if not 0 < len(index.trace.history.of_step(now)) <= _MOST_WRITES:
        return None
    cells = ((track, cell) for track in index.tables for cell in _own_cell(track, moment))
    return next((_ask(moment, *found) for found in cells if _takes_thought(moment, *found)), None)


def _ask(moment: Moment, track: Track, cell: int) -> Question:
    text, subject = track.text(cell, moment.position), subject_in_words(moment)
    step = f"'{printable(moment.kind.name)}'" + f", for {subject}" * bool(subject)
    name = moment.shortened(printable(track.cell_name(cell)), WIDEST_LABEL)
    if track.spec.over is PAIR:
        step += _setting(moment)
    if track.spec.over is ONLY and track.spec.meaning:
        name += f" ({printable(track.spec.meaning)})"
    return Question(
        position=moment.position,
        prompt=f"The next step is {step}. What is {name} after it?",
        spot=moment.spot,
        hint="a number",
        answer=text,
        why=why(moment),
        check=lambda typed: read_number(typed) == number_in(text),
    )


def _setting(moment: Moment) -> str:
    """A matrix is filled for one vertex at a time, which a variable names."""
    for name, track in moment.trace.tracks.items():
        if (
            track.spec.over is ONLY
            and track.spec.holds is VERTEX
            and track.value(0, moment.position - 1) is not None
        ):
            return f", with {printable(name)} = {shorten(track.text(0, moment.position - 1), WIDEST_LABEL)}"
    return ""


def _own_cell(track: Track, moment: Moment) -> set[int]:
    """The one cell of a table that a step fills, or of several, that of its last vertex."""
    if not track.spec.asked or issubclass(track.spec.make, Ranking):
        return set()
    cells = {
        cell for cell in track.changed(moment.position) if track.value(cell, moment.position) is not None
    }
    if len(cells) == 1:
        return cells
    far_end = moment.kind.subject.far_end(moment.graph, moment.subject)
    return (
        cells & {moment.spot.vertex if far_end is None else far_end} if track.spec.over is VERTEX else set()
    )


def _takes_thought(moment: Moment, track: Track, cell: int) -> bool:
    graph, spec, value = moment.graph, track.spec, moment.value(track.spec, cell)
    if not _is_number(graph, spec.holds, value) or _runs_on(moment, track, value):
        return False
    if spec.over is PAIR and cell % (graph.vertex_count + 1) == 0:  # the diagonal
        return False
    if isinstance(spec.holds, Sum):
        weight = moment.spot.arc is not None and graph.weight_text(moment.e)
        return spec.over in (EDGE, ONLY) or track.value_text(value) != weight
    return spec.over is not ONLY and value not in _ranks_given(moment)


def _is_number(graph: Graph, holds: Domain, value: int) -> bool:
    """A vertex is none, even if its label is."""
    is_label = isinstance(holds.plain(graph, value), str) and holds.spot(graph, value) != Spot()
    return not is_label and number_in(holds.text(graph, value)) is not None


def _runs_on(moment: Moment, track: Track, value: int) -> bool:
    """Whether the table's latest values are all the same, or count up or down."""
    steps = range(moment.position - 1, max(-1, moment.position - _MEMORY), -1)
    small = (step for step in steps if len(moment.trace.history.of_step(step)) <= _MOST_WRITES)
    earlier = (track.value(cell, step) for step in small for cell in reversed(track.changed(step)))
    last, before = next(earlier, None), next(earlier, None)
    return (
        last is not None and before is not None and value - last == last - before and abs(value - last) <= 1
    )


def _ranks_given(moment: Moment) -> Iterator[int | None]:
    for track in moment.trace.tracks.values():
        if issubclass(track.spec.make, Ranking):
            yield from (track.value(cell, moment.position) for cell in track.changed(moment.position))
