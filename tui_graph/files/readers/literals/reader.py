"""A graph in a literal: choosing among the variables, and using those that stand beside it."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from tui_graph.base.text.words import counted, some_of
from tui_graph.files.cases import chosen_case
from tui_graph.files.errors import EMPTY_NOTE, FileError, excerpt
from tui_graph.files.formats import LITERAL, format_named
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.readers.common.numbered import require_few_vertices
from tui_graph.files.readers.json.layouts import graph_of_value
from tui_graph.files.readers.json.nested_lists import holds_edges, is_sequence
from tui_graph.files.readers.json.values import JsonObject, NumberText, as_text
from tui_graph.files.readers.literals.assignments import Assignment, find_examples
from tui_graph.files.tables.label_columns import distinct_labels
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels

# The names that problems and programs give to what stands beside the edges, in lower case.
_COUNTS = ("n", "v", "numcourses", "numnodes", "numvertices", "nodes", "vertices", "vertexcount", "size")
_VERTICES = ("v", "nodes", "vertices", "labels", "names")
_WEIGHTS = ("weights", "weight", "costs", "cost", "values", "succprob")
_TERMINALS = {
    "source": ("source", "src", "start", "startnode", "s"),
    "target": ("destination", "dest", "dst", "target", "end", "endnode", "sink", "t"),
}


def read_literal(file: InputFile) -> Graph:
    file.job.begin("Reading a literal")
    text, given = file.exact_text.decode(), file.options.format
    examples = find_examples(
        text, file.job, file.notes, skip_code=given is not None and format_named(given) is LITERAL
    )
    cases = [(example, chosen) for example in examples for chosen in _candidates(example)]
    if not cases:
        raise FileError("Found no list or dictionary that holds a graph, such as [[0, 1], [1, 2]].", 1)
    example, chosen = cases[chosen_case(len(cases), file, "literal")]
    others = {_plain(other.name): other for other in example if other is not chosen}
    file = replace(file, options=replace(file.options, case=None))
    value, file = _with_weights(chosen.value, others, file)
    graph = graph_of_value(value, file, chosen.name, chosen.line)
    graph = _with_terminals(_with_vertices(graph, example, others, file), others, file.notes)
    if graph.vertex_count and EMPTY_NOTE in file.notes:
        file.notes.remove(EMPTY_NOTE)
    if unused := [excerpt(other.name) for name, other in others.items() if name not in ("", "inf")]:
        file.notes.append(f"The graph is {excerpt(chosen.name)}. Not used: {some_of(unused)}.")
    return graph


def _plain(name: str) -> str:
    return name.casefold().replace("_", "")


def _candidates(example: list[Assignment]) -> list[Assignment]:
    """Those that may hold the graph, the likeliest first."""
    nested = [item for item in example if _is_nested(item.value) or item.value == []]
    graphs = [item for item in nested if "quer" not in _plain(item.name)] or nested
    return sorted(graphs, key=lambda item: not holds_edges(item.name))


def _is_nested(value: Any) -> bool:
    if isinstance(value, JsonObject):  # unlike a table of numbers by vertex
        return not all(isinstance(item, NumberText) and type(key) is str for key, item in value.items())
    return is_sequence(value) and any(is_sequence(item) or isinstance(item, JsonObject) for item in value)


def _take(others: dict[str, Assignment], names: Sequence[str], kind: type) -> Assignment | None:
    found = (name for name in names if name in others and isinstance(others[name].value, kind))
    return next((others.pop(name) for name in found), None)


def _with_weights(rows: Any, others: dict[str, Assignment], file: InputFile) -> tuple[Any, InputFile]:
    """The rows, each with its number from a list of weights beside them."""
    if not isinstance(rows, list) or not all(is_sequence(row) and len(row) == 2 for row in rows):
        return rows, file
    wanted = file.options.weight
    names = [_plain(wanted)] if wanted else _WEIGHTS
    # A list as long as the edges are many may as well be one for the vertices, so its name must tell.
    weights = _take(others, [n for n in names if n in others and _is_as_long(others[n].value, rows)], list)
    if weights is None:
        return rows, file
    file.notes.append(f"The numbers in {excerpt(weights.name)} are the weights of the edges.")
    weighted = [(*row, weight) for row, weight in zip(rows, weights.value, strict=True)]
    return weighted, replace(file, options=replace(file.options, weight=None))


def _is_as_long(value: Any, rows: list[Any]) -> bool:
    return isinstance(value, list) and len(value) == len(rows) > 0 and isinstance(value[0], NumberText)


def _with_vertices(
    graph: Graph, example: list[Assignment], others: dict[str, Assignment], file: InputFile
) -> Graph:
    """The graph with the vertices that have no edge, from their list or their count."""
    if listed := _take(others, _VERTICES, list):
        names = distinct_labels(list(dict.fromkeys(map(as_text, listed.value))), file.notes)
        labels, vertices = Labels.from_text(names, file.job)
        places = Labels(np.arange(len(names))).locate(graph.labels, file.job)
        if (places < 0).any() or (labels.locate(graph.labels, file.job) >= 0).any() or graph.vertex_columns:
            return _with_labels(graph, labels, file)
        file.notes.append(
            f"The vertices take their names from {excerpt(listed.name)}, by their places from 0."
        )
        return replace(graph, labels=labels, ends=vertices[places][graph.ends])
    count = _take(others, _COUNTS, NumberText) or (example[0] if not example[0].name else None)
    if count is None or not isinstance(count.value, NumberText) or not count.value.isdecimal():
        return graph
    size = int(count.value[:30])
    require_few_vertices(size, count.line)
    claim = f"Line {count.line} gives {counted(size, 'vertex')}"
    first = int(graph.vertex_count > 0 and graph.labels.find("0") is None)
    declared = Labels(np.arange(first, first + size))
    if (declared.locate(graph.labels, file.job) < 0).any():
        if size != graph.vertex_count or all(map(str.isdecimal, graph.labels)):
            advice = " If the weight comes first, pass --columns weight,from,to." * graph.weighted
            span = f"from {excerpt(graph.labels[0])} to {excerpt(graph.labels[-1])}"
            file.notes.append(f"{claim}, but the edges use {graph.vertex_count:,}, {span}.{advice}")
        return graph
    if size > graph.vertex_count:
        file.notes.append(f"{claim}, with labels from {first}.")
    return _with_labels(graph, declared, file)


def _with_labels(graph: Graph, more: Labels, file: InputFile) -> Graph:
    labels, vertices, _ = graph.labels.merged(more, file.job)
    if len(labels) == graph.vertex_count or graph.vertex_columns:
        return graph
    return replace(graph, labels=labels, ends=vertices[graph.ends])


def _with_terminals(graph: Graph, others: dict[str, Assignment], notes: list[str]) -> Graph:
    terminals = {}
    for role, names in _TERMINALS.items():
        vertices = [
            n for n in names if n in others and graph.labels.find(as_text(others[n].value)) is not None
        ]
        if given := _take(others, vertices, str):
            terminals[role] = (as_text(given.value),)
            notes.append(f"{excerpt(given.name)} makes {excerpt(given.value)} the default {role}.")
    return replace(graph, terminals=terminals) if terminals else graph
