"""A list of lists: edges, a matrix, or the neighbours of each vertex in turn."""

import re
from collections.abc import Sequence
from typing import Any

from tui_graph.base.job import polled
from tui_graph.files.errors import FileError, excerpt
from tui_graph.files.formats import EDGE_LIST, LISTS, MATRIX, Format, table_format_given
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.readers.common.rows import naming_the_row, table_file, table_format
from tui_graph.files.readers.json.values import JsonObject, NumberText, as_text
from tui_graph.graph.graph import Graph

NestedLists = Sequence[Sequence[Any]]

# What a variable's name says that it holds, where that fits its shape.
_NAMED = {
    EDGE_LIST: r"edge|arcs|connections|flights|times|roads|routes|prereq|pairs|relations|tickets|trust|^e$",
    MATRIX: r"matrix|^mat$|isconnected|^dist|^costs?$|capacit|^w$",
    LISTS: r"^adj|neighbou?r|rooms",
}
_NO_GRAPH = {
    r"grid|board|maze|heights|image|^land$": "a grid of cells",
    r"points|intervals": "pairs of numbers",
}
_MEANINGS = {
    EDGE_LIST: "one edge in each inner list",
    MATRIX: "an adjacency matrix",
    LISTS: "the neighbours of each vertex in turn",
}
_LARGEST_DOUBTFUL_SQUARE = 4
_INFINITIES = ("inf", "infinity", "∞")


def is_sequence(value: Any) -> bool:
    return isinstance(value, list | tuple)


def is_object(value: Any) -> bool:
    """Empty braces are parsed as a list, which they are in C++."""
    return isinstance(value, JsonObject) or value == []


def holds_edges(name: str) -> bool:
    """Whether a variable is named as graphs are."""
    return bool(re.search("|".join([*_NAMED.values(), "graph|^g$"]), name, re.IGNORECASE))


def is_matrix(value: Any) -> bool:
    """Whether that is the likeliest reading of a list that has no name."""
    if not (is_sequence(value) and value and all(map(is_sequence, value))):
        return False
    return _is_square(value) and _is_plainly_a_matrix(value)


def read_nested_lists(rows: NestedLists, file: InputFile, name: str, line: int) -> Graph | JsonObject:
    """The graph, or each vertex with its neighbours."""
    first = _first_vertex(rows)
    reading = _choose(rows, first, file, name, line)
    if reading is LISTS and first is not None:
        return JsonObject(((str(vertex), row) for vertex, row in enumerate(rows, first)), line)
    if "prereq" in name.lower():
        file.notes.append("Each arc runs as its pair is written, from a course to its prerequisite.")
    if _has_weights_first(rows) and not file.options.columns:
        file.notes.append("The number that opens each row is read as the weight. --columns overrides this.")
        rows = [(*row[1:], row[0]) for row in rows]
    cells = ([_cell(value, reading) for value in row] for row in polled(rows, file.job))
    with naming_the_row("the list", line):
        # No count line stands in a list, though a header may.
        table = table_file(cells, file, None if _opens_with_names(rows) else False)
        return (reading or table_format(table)).read(table)


def _choose(rows: NestedLists, first: int | None, file: InputFile, name: str, line: int) -> Format | None:
    """How to read the rows. None leaves it to their shape as a table, as with a header or names."""
    if file.options.columns:
        return EDGE_LIST
    if given := table_format_given(file.options.format):
        return given
    fitting = [] if _opens_with_names(rows) else _fitting(rows, first)
    for pattern, meaning in _NO_GRAPH.items():
        if re.search(pattern, name, re.IGNORECASE) and not holds_edges(name):
            advice = f" --format {fitting[0].name} reads it as {_MEANINGS[fitting[0]]}." if fitting else ""
            raise FileError(f"By its name, {excerpt(name)} holds {meaning}, and no graph.{advice}", line)
    if not fitting:
        if not all(rows) and any(rows):
            raise FileError(
                f"With an empty one among them, the {len(rows):,} lists should hold neighbours, "
                "but those do not count from 0 or 1. Use a dictionary, which names the vertices.",
                line,
            )
        return None
    named = [form for form in fitting if re.search(_NAMED[form], name, re.IGNORECASE)]
    chosen = (named or fitting)[0]
    # The reader of matrices names the other reading itself.
    rejected = [] if named or chosen is MATRIX else fitting[1:]
    others = [f"--format {form.name} reads it as {_MEANINGS[form]}." for form in rejected]
    if others or chosen is LISTS:
        numbering = f", from {first}" * (chosen is LISTS)
        file.notes.append(" ".join([f"The list is read as {_MEANINGS[chosen]}{numbering}.", *others]))
    return chosen


def _fitting(rows: NestedLists, first: int | None) -> list[Format]:
    """The readings that the rows allow, the likeliest first."""
    widths = set(map(len, rows))
    is_square = _is_square(rows)
    are_edges = widths <= {2, 3} or (widths == {4} and isinstance(rows[0][0], NumberText))
    fits = {
        EDGE_LIST: are_edges and not any(_is_gap(end) for row in rows for end in row[:2]),
        MATRIX: is_square,
        LISTS: first is not None,
    }
    if is_square and _is_plainly_a_matrix(rows):
        order = (MATRIX, EDGE_LIST, LISTS)
    elif first is not None and (len(widths) > 1 or not are_edges or _are_mutual(rows, first)):
        order = (LISTS, EDGE_LIST, MATRIX)
    else:
        order = (EDGE_LIST, MATRIX, LISTS)
    return [form for form in order if fits[form]]


def _is_square(rows: NestedLists) -> bool:
    return len(rows) > 1 and all(len(row) == len(rows) and all(map(_is_entry, row)) for row in rows)


def _opens_with_names(rows: NestedLists) -> bool:
    return any(type(cell) is str and not _is_entry(cell) for cell in rows[0])


def _is_gap(value: Any) -> bool:
    """Whether this is what a matrix holds in place of a weight."""
    return value is None or isinstance(value, bool) or as_text(value).casefold() in _INFINITIES


def _is_entry(value: Any) -> bool:
    return isinstance(value, NumberText) or _is_gap(value)


def _is_plainly_a_matrix(rows: NestedLists) -> bool:
    if len(rows) > _LARGEST_DOUBTFUL_SQUARE:
        return True
    is_hollow = all(
        _cell(row[at], MATRIX) in ("0", "0.0", "0.", "null", "inf") for at, row in enumerate(rows)
    )
    return len(rows) > 2 and (is_hollow or all(cell in ("0", "1") for row in rows for cell in row))


def _first_vertex(rows: NestedLists) -> int | None:
    """0 or 1, if the rows may list the neighbours of the vertices that count from there."""
    if all(rows) and [row[0] for row in rows] == list(map(str, range(len(rows)))) and len(rows[0]) > 3:
        return None  # each row opens with its own vertex
    heads = [entry[0] if is_sequence(entry) and len(entry) == 2 else entry for row in rows for entry in row]
    if not all(isinstance(head, NumberText) and head.isdecimal() and len(head) < 10 for head in heads):
        return None
    if any(isinstance(row, tuple) for row in rows) and len(set(map(len, rows))) == 1:
        return None  # tuples of one length are records
    numbers = list(map(int, heads))
    if len(set(map(len, rows))) == 1 and any(len(set(map(as_text, row))) < len(row) for row in rows):
        return None  # a self-loop, or the zeros of a matrix
    if max(numbers, default=0) < len(rows):
        return 0
    return 1 if min(numbers) > 0 and max(numbers) == len(rows) else None


def _are_mutual(rows: NestedLists, first: int) -> bool:
    """Whether, as lists of neighbours, the rows have each edge from both ends and no self-loop."""
    arcs = {
        (vertex, int(entry[0] if is_sequence(entry) else entry))
        for vertex, row in enumerate(rows, first)
        for entry in row
    }
    # Two or three pairs agree so by chance.
    return len(rows) > 3 and all(tail != head and (head, tail) in arcs for tail, head in arcs)


def _has_weights_first(rows: NestedLists) -> bool:
    """As in `(4, "a", "b")`, which sorts by weight."""
    return all([type(cell) for cell in row] == [NumberText, str, str] for row in rows)


def _cell(value: Any, reading: Format | None) -> str:
    if reading is MATRIX and (value is None or isinstance(value, bool)):
        return "null" if value is None else str(int(value))
    return as_text(value)
