"""How a statement is read where no sample says otherwise."""

from dataclasses import replace

from tui_graph.base.errors import UsageError
from tui_graph.checking.judges.problems import ONLY_DIRECTED, Problem
from tui_graph.programs.stress.statement.answer_words import Meaning, Word, Words
from tui_graph.programs.stress.statement.input_layout import parse_notation
from tui_graph.programs.stress.statement.reading import Reading
from tui_graph.programs.stress.statement.tokens import Decoration
from tui_graph.programs.stress.statement.told import Told
from tui_graph.programs.stress.statement.usual_outputs import usual_outputs

EITHER_DIRECTION = ("distances", "all-distances", "negative-cycle", "cycle", "euler-path", "max-flow")


def default_reading(problem: Problem | None, told: Told) -> Reading:
    directed, weighted = directions(problem, told)[0], bool(problem and problem.weighted)
    layout = parse_notation(("n m; u v w" if weighted else "n m; u v") if told.input is None else told.input)
    if problem and "q" in layout.fields and problem.name != "all-distances":
        raise UsageError(f"--input has queries, but {problem.name} has none. They are for all-distances.")
    layout = replace(layout, base=1 if told.base is None else told.base)
    if layout.is_matrix:
        layout = replace(layout, symmetric=not directed, weighted_matrix=weighted)
    if problem is None:
        return Reading(None, layout, directed)
    output = usual_outputs(problem.name, layout)[0]
    usual = {Meaning.YES: "yes", Meaning.NO: "no"} if output.says_yes else {Meaning.NONE: "-1"}
    words = {meaning: Word.typed(text, meaning) for meaning, text in usual.items()}
    return Reading(problem.name, layout, directed, output, words=words | told_words(told, Decoration()))


def directions(problem: Problem | None, told: Told) -> tuple[bool, ...]:
    if told.directed is False and problem and problem.name in ONLY_DIRECTED:
        raise UsageError(f"{problem.name} is a problem of directed graphs, so --undirected does not suit it.")
    if told.directed is not None or problem is None:
        return (told.directed is not False,)
    return (problem.directed, not problem.directed)[: 1 + (problem.name in EITHER_DIRECTION)]


def told_words(told: Told, decoration: Decoration) -> Words:
    return (
        {} if told.none is None else {Meaning.NONE: Word.typed(told.none, Meaning.NONE, decoration.skipped)}
    )
