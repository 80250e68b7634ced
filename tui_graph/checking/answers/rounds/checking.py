"""The verdict on a table of rounds."""

from collections.abc import Callable, Collection, Iterator, Sequence
from itertools import chain
from math import inf

from tui_graph.algorithms.common.run import Run
from tui_graph.base.errors import UsageError
from tui_graph.base.text.printable import printable
from tui_graph.checking.answers.exercise import Exercise, TooCostlyError
from tui_graph.checking.answers.rounds.matching import Mismatch, TableMatcher
from tui_graph.checking.answers.rounds.matrices import exported_squares_apart, exported_tables
from tui_graph.checking.answers.rounds.other_ties import TieSearch, can_vary
from tui_graph.checking.answers.rounds.passes import first_wrong_pass
from tui_graph.checking.answers.rounds.typed_rounds import TypedRound
from tui_graph.checking.answers.rounds.typed_tables import TableReader
from tui_graph.checking.answers.rounds.variants import variants
from tui_graph.checking.answers.rounds.worksheets import read_worksheet
from tui_graph.checking.answers.verdict import AnswerVerdict
from tui_graph.checking.judges.walks import lit
from tui_graph.trace.declarations import Role, StepKind

# For these, every choice of ties is some order of the vertices, so the search for one is thorough.
_TIED_BY_VERTEX = (
    "dfs",
    "bfs",
    "dijkstra",
    "astar",
    "mst-prim",
    "mst-prim-dense",
    "floyd",
    "closure-warshall",
)


def check_rounds(
    exercise: Exercise, text: str, keys: Collection[str], *, strict: bool
) -> tuple[AnswerVerdict | None, str]:
    """The verdict on the tables in a text, if it has any, and the text without them."""
    rounds, text = read_worksheet(text, exercise.run)
    if rounds:
        return _verdict_on_worksheet(exercise, rounds, strict=strict), text
    exercise = _showing(exercise, exported_tables(text))
    before, squares = exported_squares_apart(text)
    if before.strip() and squares:
        verdict, rest = check_rounds(exercise, before, keys, strict=strict)
        of_squares, unread = check_rounds(exercise, squares, keys, strict=strict)
        return (verdict if verdict and not verdict.right else of_squares or verdict), f"{rest}\n{unread}"
    if "\n" not in text.strip():
        return None, text
    readings, rest = TableReader(exercise, keys).read(text)
    return (_verdict(exercise, readings, strict=strict), rest) if readings else (None, text)


def _showing(exercise: Exercise, tables: set[str]) -> Exercise:
    """With the option, if one is needed, that puts these tables in the trace."""
    for _, other in chain([("", exercise)], variants(exercise)):
        if tables <= {name for name, track in other.run.trace.tracks.items() if track.spec.shown}:
            return other
    return exercise


def _verdict_on_worksheet(exercise: Exercise, rounds: list[TypedRound], *, strict: bool) -> AnswerVerdict:
    if not strict and TableMatcher(exercise.run, rounds).first_mismatch():
        for option, other in variants(exercise):
            if not TableMatcher(other.run, rounds).first_mismatch():
                return AnswerVerdict(right=True, why=f"It is the table of the run with {option}.")
    return _verdict(exercise, [rounds], strict=strict)


def _verdict(exercise: Exercise, readings: Sequence[list[TypedRound]], *, strict: bool) -> AnswerVerdict:
    """On the reading that fits best."""
    if not len(exercise.run.trace):
        raise UsageError("This run has no steps to check a table against.")
    found = [(rounds, TableMatcher(exercise.run, rounds).first_mismatch()) for rounds in readings]
    rounds, mismatch = max(found, key=lambda pair: pair[1].progress if pair[1] else (inf, inf))
    exercise.notes.extend(rounds[0].notes)
    if not mismatch:
        return AnswerVerdict(right=True, same_as_run=True)
    if strict or not can_vary(exercise):
        return _wrong(exercise, rounds, exercise.run, mismatch, strict=strict)
    try:
        return _under_other_ties(exercise, rounds, mismatch)
    except TooCostlyError:
        why = f"Your table differs from this run, and there are too many ties to try. {mismatch.why}"
        return AnswerVerdict(
            right=False, unsure=True, key=printable(mismatch.table), why=why, step=mismatch.step
        )


def _under_other_ties(exercise: Exercise, rounds: Sequence[TypedRound], mismatch: Mismatch) -> AnswerVerdict:
    own, by_passes = exercise.run, None
    if own.algorithm.name == "bellman-ford" and _may_be_passes(rounds):
        by_passes = first_wrong_pass(exercise, rounds)
        if by_passes is None:
            exercise.notes.append(
                "The rows were taken as passes over all the edges, and only their distances were checked."
            )
            return AnswerVerdict(
                right=True, why="Your passes take the edges in another order, and any order is right."
            )
    ties = TieSearch(exercise, rounds, mismatch)
    ties.search()
    if ties.mismatch is None:
        return AnswerVerdict(right=True, why=_tie(own, ties.run))
    if by_passes and by_passes.progress >= ties.mismatch.progress:
        return _wrong(exercise, rounds, own, by_passes, strict=True)
    if ties.mismatch.progress[0] > mismatch.progress[0]:
        exercise.notes.append(f"The earlier rounds are right under other ties. {_tie(own, ties.run)}")
    return _wrong(exercise, rounds, ties.run, ties.mismatch, strict=False)


def _may_be_passes(rounds: Sequence[TypedRound]) -> bool:
    tables = {name.table for typed in rounds for name in typed.cells}
    return (
        "dist" in tables
        and "queue" not in tables
        and not any("scan" in label for typed in rounds for label in typed.labels)
    )


def _tie(own: Run, other: Run) -> str:
    """The first turn that differs, or else the first choice."""
    for wanted in (
        lambda kind: kind.role is Role.VISIT,
        lambda kind: kind.choice_prompt is not None,
        lambda kind: kind.role.takes,
    ):
        for yours, ours in zip(_texts(other, wanted), _texts(own, wanted), strict=False):
            if yours != ours:
                return f"You have “{yours}” where this run has “{ours}”, and either may come first."
    return "You take neighbours in another order, and any order is right."


def _texts(run: Run, wanted: Callable[[StepKind], bool]) -> Iterator[str]:
    return map(run.trace.text, run.trace.kind_flags(wanted)[run.trace.kind_codes].nonzero()[0].tolist())


def _wrong(
    exercise: Exercise, rounds: Sequence[TypedRound], run: Run, mismatch: Mismatch, *, strict: bool
) -> AnswerVerdict:
    """`run` may have other ties and numbers than the person's own, in which the step is shown."""
    own, row, step = exercise.run, mismatch.progress[0], mismatch.step
    if run is not own:
        step = _own_step(own, run.trace.text(step), mismatch)
    compared = not strict and own.algorithm.name not in _TIED_BY_VERTEX
    if compared:
        also = " and some with other ties" * can_vary(exercise)
        exercise.notes.append(
            f"The table was only compared with this run{also}. Other conventions may give yours."
        )
    location, vertex = own.trace.location(step), own.graph.labels.find(mismatch.label or "")
    return AnswerVerdict(
        right=False,
        compared=compared,
        key=printable(mismatch.table),
        at=mismatch.label,
        why=mismatch.why,
        witness=lit(
            [v for v in {vertex, location.vertex} if v is not None],
            [] if location.arc is None else [location.arc >> 1],
        ),
        step=step,
        round=rounds[row].number if row < len(rounds) else rounds[-1].number + 1,
    )


def _own_step(own: Run, text: str, mismatch: Mismatch) -> int:
    """The step with the same words, or else the one that gives the cell its last value."""
    last, vertex = len(own.trace) - 1, own.graph.labels.find(mismatch.label or "")
    written = None if vertex is None else own.trace.tracks[mismatch.table].written_at(vertex, last)
    fallback = min(mismatch.step, last) if written is None else max(written, 0)
    return next((step for step, other in own.trace.texts(all=True) if other == text), fallback)
