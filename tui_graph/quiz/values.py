"""What value does this cell get?"""

from collections.abc import Iterator

from tui_graph.debugger.index import RunIndex
from tui_graph.quiz.question import WIDEST_LABEL, Question, subject_in_words, why
from tui_graph.quiz.reading import number_in, read_number
from tui_graph.text.printable import printable
from tui_graph.text.sheet import Spot
from tui_graph.trace.declarations import Role
from tui_graph.trace.domains import ONLY, VERTEX, Sum
from tui_graph.trace.moment import Moment
from tui_graph.trace.state import Track
from tui_graph.trace.tables import Ranking

_MOST_WRITES = 256  # a step with more is beyond working out by hand


def value_question(index: RunIndex, moment: Moment) -> Question | None:
    now = moment.position
    if moment.kind.role is Role.START or moment.kind.bookkeeping:
        return None
    if not 0 < len(index.trace.history.of_step(now)) <= _MOST_WRITES:
        return None
    cells = ((track, cell) for track in index.tables for cell in _own_cell(track, moment))
    return next((_ask(moment, *found) for found in cells if _takes_thought(index, moment, *found)), None)


def _ask(moment: Moment, track: Track, cell: int) -> Question:
    text = track.text(cell, moment.position)
    weighed = isinstance(track.spec.holds, Sum) and track.spec.over is VERTEX
    subject = subject_in_words(
        moment, weighed=weighed and track.spec.holds.column(moment.graph) is moment.graph.weights
    )
    name = moment.shortened(printable(track.cell_name(cell)), WIDEST_LABEL)
    step = f"'{printable(moment.kind.name)}'" + f", for {subject}" * bool(subject)
    return Question(
        position=moment.position,
        prompt=f"The next step is {step}. What is {name} after it?",
        spot=moment.spot,
        hint="a number",
        answer=text,
        why=why(moment),
        check=lambda typed: read_number(typed) == number_in(text),
    )


def _own_cell(track: Track, moment: Moment) -> Iterator[int]:
    """The one cell of a table that a step writes, or of several, that of its last vertex."""
    if track.spec.asked and not issubclass(track.spec.make, Ranking):
        cells = set(track.changed(moment.position))
        if len(cells) == 1:
            yield from cells
        elif track.spec.over is VERTEX:
            far_end = moment.kind.subject.far_end(moment.graph, moment.subject)
            yield from cells & {moment.spot.vertex if far_end is None else far_end}


def _takes_thought(index: RunIndex, moment: Moment, track: Track, cell: int) -> bool:
    graph, holds, value = moment.graph, track.spec.holds, track.value(cell, moment.position)
    if value is None or holds.spot(graph, value) != Spot() or number_in(holds.text(graph, value)) is None:
        return False
    if isinstance(holds, Sum):
        copies_weight = moment.spot.arc is not None and holds.text(graph, value) == graph.weight_text(
            moment.e
        )
        return not (copies_weight and track.spec.over is VERTEX)
    ranks = (other for other in index.trace.tracks.values() if issubclass(other.spec.make, Ranking))
    copies_rank = any(
        rank.value(at, moment.position) == value for rank in ranks for at in rank.changed(moment.position)
    )
    return track.spec.over is not ONLY and not copies_rank
