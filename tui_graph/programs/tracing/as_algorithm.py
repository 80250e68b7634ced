"""A traced program as an `Algorithm`, so that all that works on a run works on it."""

from decimal import Decimal

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import Part, VertexMap
from tui_graph.algorithms.common.work import Work
from tui_graph.base.errors import GraphError
from tui_graph.base.text.printable import printable
from tui_graph.base.text.words import counted
from tui_graph.checking.judges.instance import Instance
from tui_graph.checking.judges.problems import Problem
from tui_graph.graph.graph import Graph
from tui_graph.programs.plugins.answers import ArbitraryValue, PluginAnswer
from tui_graph.programs.plugins.printout import MOST_LINES, Printout
from tui_graph.programs.plugins.values import ListedValues
from tui_graph.programs.tracing.steps.step_list import Act
from tui_graph.programs.tracing.tables.domains import RecordedValues
from tui_graph.programs.tracing.tables.table import KeyedTable, TableKind
from tui_graph.programs.tracing.traced_program import TracedProgram
from tui_graph.programs.tracing.verdicts.distance_tables import distance_table
from tui_graph.programs.tracing.verdicts.inquiry import Inquiry
from tui_graph.programs.tracing.verdicts.verdict import ProgramVerdict
from tui_graph.trace.domains import VERTEX
from tui_graph.trace.trace import Trace


def as_algorithm(
    program: TracedProgram, verdict: ProgramVerdict | None, problem: Problem | None
) -> Algorithm:
    name, files = program.recording.files[0].name, program.recording.files

    def execute(work: Work) -> None:
        if not _is_same(work.graph, program.graph):
            raise GraphError(
                f"{name} builds its own graph. Z undoes the change, and a runs another algorithm on it."
            )
        trace = program.trace
        work.log, work.tables, work.kinds, work.notes = (
            trace.log,
            trace.tables,
            trace.kinds_by_code,
            program.notes,
        )
        work.failure = program.words.ending if program.has_failed else None

    lines = [line for file in files for line in (f"# {file.name}", *file.lines)][1:]
    return Algorithm(
        name=name,
        title=name,
        family=Family.PLUGINS,
        summary="Your program, as it ran.",
        cost="",
        tables=(),
        steps={},
        numbers=_drawn_table(program, verdict),
        code="\n".join(printable(line.expandtabs(4)) for line in lines),
        execute=execute,
        report=lambda _work, _outcome: _answer(program, verdict, problem),
        is_recorded=True,
    )


def _is_same(one: Graph, other: Graph) -> bool:
    are_alike = (one.vertex_count, one.directed) == (other.vertex_count, other.directed)
    return are_alike and np.array_equal(one.ends, other.ends) and one.weights.equals(other.weights)


def _drawn_table(program: TracedProgram, verdict: ProgramVerdict | None) -> tuple[str, ...]:
    """The answer's, or else the first of numbers that the algorithm writes to."""
    if verdict and verdict.table:
        return (printable(verdict.table),)
    keyed = (
        table for table in program.tables.by_name.values() if isinstance(table, KeyedTable) and table.steps
    )
    written = (table for table in keyed if table.over is VERTEX and table.steps[-1] >= program.first_step)
    return tuple(printable(table.name) for table in written if type(table.values[-1]) in (int, float))[:1]


def _answer(program: TracedProgram, verdict: ProgramVerdict | None, problem: Problem | None) -> Answer:
    recording, trace = program.recording, program.trace
    summary = f"{recording.files[0].name} took {counted(len(trace), 'step')}."
    if program.has_failed or verdict:
        summary = verdict.text if verdict else program.words.ending
    answer = PluginAnswer(program.graph, summary, _printout(program))
    parts: dict[str, Part] = {}
    if recording.returned is not None:
        parts["returned"] = ArbitraryValue(recording.returned)
    for name, table in program.tables.by_name.items():
        if (track := trace.tracks.get(printable(name))) and table.over is VERTEX:
            parts[track.spec.name] = _last_column(trace, track.spec.name)
        elif track and table.kind in (TableKind.VARIABLE, TableKind.LIST):
            parts[track.spec.name] = ArbitraryValue(track.plain(len(trace) - 1))
    if problem and problem.name == "distances" and program.found and "distance" not in parts:
        parts |= _distances(program)
    answer.parts = parts
    return answer


def _last_column(trace: Trace, name: str) -> Part:
    track = trace.tracks[name]
    assert isinstance(track.spec.holds, RecordedValues)
    values, (vertices, held) = np.full(track.size, len(track.spec.holds.values)), track.filled(len(trace) - 1)
    values[vertices] = held
    return VertexMap(values, track.spec.holds, vertices=np.arange(track.size))


def _distances(program: TracedProgram) -> dict[str, Part]:
    """Under the key that the built-in algorithms have, so that a comparison can say whether they agree."""
    if not (table := distance_table(Inquiry(program, Instance(program.graph)))):
        return {}
    vertices = sorted(table.distances)
    lengths = [table.distances[vertex] for vertex in vertices]
    exact = ListedValues([length if type(length) is int else round(Decimal(length), 9) for length in lengths])
    return {
        "distance": VertexMap(
            np.arange(len(vertices)), exact, shown=False, vertices=np.array(vertices, np.intp)
        )
    }


def _printout(program: TracedProgram) -> Printout:
    recording, printout = program.recording, Printout(program.trace.log)
    printing = np.flatnonzero(program.acts == Act.PRINT)
    for step in printing[: 10 * MOST_LINES].tolist():
        printout.add(recording.detail_of[program.steps.events[step]], step)
    if not len(printing):  # it may write to its output's descriptor
        printout.add(recording.run.output)
    return printout
