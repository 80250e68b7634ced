"""A marked function as an `Algorithm`, and one run of it."""

import decimal
import inspect
import linecache
from collections.abc import Callable
from functools import partial
from time import monotonic
from types import FrameType
from typing import Any

from tui_graph.algorithms.algorithm import Algorithm, Family
from tui_graph.algorithms.answer import Answer
from tui_graph.algorithms.parameters import Default, Vertices
from tui_graph.algorithms.work import Work
from tui_graph.errors import GraphError, UsageError
from tui_graph.job import Job, watched
from tui_graph.plugins.answers import Returned, failed
from tui_graph.plugins.guard import LEAST_DEPTH, guarded
from tui_graph.plugins.marking import Function, is_marked, vertex_parameters
from tui_graph.plugins.plain_graph import Numbering, PlainGraph
from tui_graph.plugins.recorder import Recorder
from tui_graph.plugins.source import Failure, Source
from tui_graph.plugins.tracer import Tracer
from tui_graph.plugins.values import copied
from tui_graph.text.printable import printable
from tui_graph.text.words import counted

_STAND_INS = {"source": Default.FIRST, "target": Default.LAST}
_SILENT_SECONDS = 3
_CALLS_A_LEVEL = 3  # a recursion may pass through a generator and a helper
_SPARE_DIGITS = 28  # beyond those of a weight, so that sums are exact


def name_of(function: Function) -> str:
    return function.__name__.strip("_").replace("_", "-") or function.__name__


def declared(function: Function) -> Algorithm:
    """For a function that is given in Python, and not by its file."""
    if not is_marked(function):
        raise UsageError("An algorithm is a name, or a function that has @algorithm above it.")
    code = inspect.unwrap(function).__code__
    last = max(line or 0 for *_, line in code.co_lines())
    # What was typed at a prompt has no text, but its lines still have numbers.
    source = Source(code.co_filename, "".join(linecache.getlines(code.co_filename)) or "\n" * last)
    return declaration(function, source, lambda _: function)


def declaration(function: Function, source: Source, for_a_run: Callable[[Job], Function]) -> Algorithm:
    heading, _, rest = (inspect.getdoc(function) or "").partition("\n")
    return Algorithm(
        name=name_of(function),
        title=f"{printable(heading.rstrip('.')) or name_of(function)} ({source.name})",
        family=Family.PLUGINS,
        summary=printable(" ".join(rest.split())) or f"The function {function.__name__} in {source.name}.",
        cost="",
        parameters=tuple(
            Vertices(name, f"The function's {name}.", Default.NONE if optional else _STAND_INS[name])
            for name, optional in vertex_parameters(function).items()
        ),
        tables=(),
        steps={},
        code="\n".join(map(printable, source.text.expandtabs(4).removesuffix("\n").split("\n"))),
        execute=lambda work: _execute(for_a_run(work.job), source, work),
        report=lambda _work, answer: answer(),
    )


def _execute(function: Function, source: Source, work: Work) -> Callable[[], Answer]:
    graph, numbering = work.graph, Numbering(work.graph)
    plain, recorder = PlainGraph(numbering, work.order), Recorder(work.log, numbering, source)
    vertices = {name: graph.labels[given[0]] for name, given in work.arguments.items() if given}
    if lacking := [
        n for n, optional in vertex_parameters(function).items() if not (optional or n in vertices)
    ]:
        raise GraphError(f"{name_of(function)} needs a {lacking[0]}, but the graph has no vertices.")

    def call() -> Any:
        decimal.getcontext().prec = graph.weights.text_width + _SPARE_DIGITS
        return copied(function(plain, Tracer(recorder), **vertices))

    def watch(frame: FrameType | None) -> None:
        """An endless loop then shows where it is."""
        place = f"{counted(work.log.step_count[0], 'step')} so far, at line {source.line_of(frame)}"
        work.job.phase = f"Running {name_of(function)}: {place}"
        if patience and monotonic() > patience[0]:
            patience.clear()
            watched.get(work.job).announce(f"{work.job.phase}. If it never ends, ctrl+c stops it.")

    patience = [monotonic() + _SILENT_SECONDS]
    first_line = inspect.unwrap(function).__code__.co_firstlineno
    depth = LEAST_DEPTH + _CALLS_A_LEVEL * max(graph.vertex_count, graph.edge_count)
    outcome = guarded(call, partial(source.failure, line=first_line), work.job, depth, watch)
    if isinstance(outcome, Failure):
        recorder.fail(outcome)
        work.failure = str(outcome)
    work.tables, work.kinds = recorder.declare_tables(), recorder.kinds
    if isinstance(outcome, Failure):
        return partial(failed, graph, outcome)
    summary = f"{name_of(function)} took {counted(work.log.step_count[0], 'step')}."
    summary += " Call trace.step where it takes one." * (not work.log.step_count[0])
    return partial(Returned, numbering, summary, outcome)
