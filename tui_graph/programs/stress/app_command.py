"""The command that opens a failing input in the app."""

import shlex

import numpy as np

from tui_graph.base.errors import GraphError
from tui_graph.base.job import Job
from tui_graph.checking.judges.problems import Problem
from tui_graph.files.loading import Loading
from tui_graph.files.options import ReadOptions
from tui_graph.graph.graph import Graph
from tui_graph.programs.stress.statement.case import ends_of
from tui_graph.programs.stress.statement.statement import Statement
from tui_graph.programs.stress.trial import Trial

MOST_TYPED = 40  # lines


def app_command(
    failure: Trial, problem: Problem | None, statement: Statement, saved: str | None
) -> str | None:
    """On the saved file if the app reads the same graph from it, and otherwise on the graph typed out."""
    number = len(failure.cases) - 1 if failure.case_number is None else failure.case_number
    graph, words = statement.graph(case := failure.cases[number]), []
    if problem:
        is_negative = problem.name == "distances" and graph.weights.least < 0
        words += ["--algorithm", "bellman-ford" if is_negative else problem.algorithm]
        source, target = (str(end + statement.base) for end in ends_of(case))
        if problem.name in ("distances", "max-flow"):
            words += ["--source", source]
            words += ["--target", target] * (problem.name == "max-flow" or case.target is not None)
    words += ["--directed"] if graph.directed else ["--undirected", "--keep-pairs"][: 1 + _has_pairs(graph)]
    chosen = number + 1 if len(failure.cases) > 1 else None
    for format in (None, "contest") if saved else ():
        if saved and _reads_as(failure.text, ReadOptions(format=format, case=chosen), graph):
            reading = ["--format", format] if format else []
            name = f"./{saved}" if saved.isalpha() or saved.startswith("-") else saved  # it is no command
            return shlex.join(["tui-graph", name, *reading, *["--case", str(chosen)] * bool(chosen), *words])
    if graph.edge_count + graph.vertex_count > MOST_TYPED:
        return None
    for format, text in ((None, failure.text), ("dot", _dot(graph))):
        if format or (not chosen and _reads_as(text, ReadOptions(), graph)):
            return piped(text, shlex.join(["tui-graph", "-", *words]))
    return None


def piped(text: str, command: str) -> str:
    """One line for a shell, which gives the command this text as its input."""
    typed = text.replace("\r", "").replace("\n", "\\n")
    return f"printf {shlex.quote(typed)} | {command}"


def _has_pairs(graph: Graph) -> bool:
    """Whether an edge is written both ways, which the app would otherwise take for one edge."""
    ends = set(map(tuple, graph.ends.tolist()))
    return any(tail != head and (head, tail) in ends for tail, head in ends)


def _dot(graph: Graph) -> str:
    name, joint = graph.labels.shown, "->" if graph.directed else "--"
    items = [name(vertex) for vertex in range(graph.vertex_count)]
    for edge, (tail, head) in enumerate(graph.ends.tolist()):
        weight = f"[weight={graph.weights.units[edge]}]" if graph.weighted else ""
        items.append(f"{name(tail)}{joint}{name(head)}{weight}")
    return f"{'digraph' if graph.directed else 'graph'} {{{'; '.join(items)}}}"


def _reads_as(text: str, options: ReadOptions, graph: Graph) -> bool:
    try:
        read = Loading(options, graph.directed, keep_pairs=True).load(text.encode(), Job())
    except GraphError:
        return False
    return (
        list(read.labels) == list(graph.labels)
        and np.array_equal(read.ends, graph.ends)
        and np.array_equal(read.weights.units, graph.weights.units)
    )
