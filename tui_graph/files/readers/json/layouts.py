"""Finding the graph in a value of JSON or of a literal, whichever layout it has."""

from collections.abc import Sequence
from typing import Any

from tui_graph.files.cases import chosen_case
from tui_graph.files.errors import FileError, excerpt
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.readers.common.both_ends import listed_once
from tui_graph.files.readers.json.data_frames import edge_rows
from tui_graph.files.readers.json.neighbour_maps import ListedLinks, from_neighbours, from_pairs
from tui_graph.files.readers.json.nested_lists import (
    NestedLists,
    is_matrix,
    is_object,
    is_sequence,
    read_nested_lists,
)
from tui_graph.files.readers.json.node_link import (
    HEADS,
    LINKS,
    NODES,
    SHAPE,
    TAILS,
    from_nodes_and_links,
    stated_arrow,
)
from tui_graph.files.readers.json.values import JsonObject, as_text
from tui_graph.files.tables.column_names import names_both_ends
from tui_graph.files.tables.dialect import Arrow
from tui_graph.files.tables.numerals import is_numeric
from tui_graph.files.unused_options import note_unused_options
from tui_graph.graph.graph import Graph


def graph_of_value(value: Any, file: InputFile, name: str = "", line: int = 1) -> Graph:
    """The graph in a value of JSON's kinds. `name` is that of its variable, if it has one."""
    if isinstance(value, JsonObject) and (matrix := _wrapped_matrix(value)):
        graph = graph_of_value(matrix, file, "matrix", value.line)
        return listed_once(graph, stated_arrow(value.folded().get("directed")), file.notes)
    if isinstance(value, JsonObject) and _holds_matrix_rows(value):
        value = [["", *value], *([vertex, *row] for vertex, row in value.items())]
        file.notes.append("Each list is read as a row of an adjacency matrix, in the order of the keys.")
    if is_sequence(value) and value and all(map(is_sequence, value)):
        value = _from_rows(value, file, name, line)
        if isinstance(value, Graph):
            chosen_case(1, file)
            return value
    note_unused_options(file, "columns", "header")
    graphs = _find_graphs(value, file.notes, line)
    chosen = graphs[chosen_case(len(graphs), file)]
    graph = from_nodes_and_links(chosen, file)
    if isinstance(chosen, ListedLinks) and not graph.directed:
        return listed_once(graph, Arrow.UNDIRECTED, file.notes)
    return graph


def _wrapped_matrix(wrapper: JsonObject) -> Any:
    """That of `{"n": 3, "graph": [[0, 1, 0], ...]}`, whose rows would otherwise pass for links."""
    nested = [key for key, member in wrapper.items() if not isinstance(member, str | bool | None)]
    is_alone = len(nested) == 1 and nested[0].lower() not in NODES + LINKS
    return wrapper[nested[0]] if is_alone and is_matrix(wrapper[nested[0]]) else None


def _holds_matrix_rows(rows: JsonObject) -> bool:
    """Whether this is like `{"a": [0, 1], "b": [1, 0]}`, and not numbered neighbours or columns."""
    if len(rows) < 2 or any(map(is_numeric, rows)) or names_both_ends(list(rows)):
        return False
    if not all(is_sequence(row) and len(row) == len(rows) for row in rows.values()):
        return False
    diagonal = (row[at] for at, row in enumerate(rows.values()))
    return all(cell == "0" for cell in diagonal) and all(
        isinstance(x, str) and is_numeric(x) for row in rows.values() for x in row
    )


def _from_rows(rows: NestedLists, file: InputFile, name: str, line: int) -> Any:
    # NetworkX's edges, with their data.
    if all(len(row) == 3 and isinstance(row[0], str) and is_object(row[2]) for row in rows):
        return [
            JsonObject([*dict(data).items(), ("source", tail), ("target", head)], line)
            for tail, head, data in rows
        ]
    if all(len(row) == 2 and isinstance(row[0], str) and not isinstance(row[1], str | None) for row in rows):
        # A map, as C++ and JavaScript write one.
        lists = JsonObject(((as_text(tail), heads) for tail, heads in rows), line)
        if len(lists) < len(rows) or any(isinstance(heads, bool) for heads in lists.values()):
            raise FileError(
                "The pairs are neither edges nor each vertex with its neighbours. Write [a, b, 3].", line
            )
        return from_neighbours(lists, file.notes)
    read = read_nested_lists(rows, file, name, line)
    return read if isinstance(read, Graph) else from_neighbours(read, file.notes)


def _find_graphs(value: Any, notes: list[str], line: int) -> list[JsonObject]:
    """The objects that have the nodes or the links, perhaps wrapped."""
    if is_sequence(value):
        first = value[0].folded() if value and isinstance(value[0], JsonObject) else {}
        if not first.keys().isdisjoint(NODES + LINKS):
            return [graph for item in value for graph in _find_graphs(item, notes, line)]
        return [_from_elements(value, line)]
    if not isinstance(value, JsonObject):
        raise FileError(f"This JSON holds no graph. {SHAPE}", line)
    if (rows := edge_rows(value)) is not None:
        return [JsonObject([("links", rows)], value.line)]
    if pairs := from_pairs(value):
        return [pairs]
    if _lists_neighbours(value):
        return [from_neighbours(value, notes)]
    return _unwrapped(value, notes)


def _unwrapped(value: JsonObject, notes: list[str]) -> list[JsonObject]:
    graph = value.folded()
    if not graph.keys().isdisjoint(LINKS):
        return [graph]
    has_nodes = not graph.keys().isdisjoint(NODES)
    for key in ("graphs", "graph", "elements", "data"):
        if isinstance(graph.get(key), JsonObject | list) and graph[key] and not has_nodes:
            graphs = _find_graphs(graph[key], notes, graph.line)
            for inner in graphs:
                inner.setdefault("directed", graph.get("directed"))
            return graphs
    members = value.values()
    if not has_nodes and all(isinstance(member, list | tuple | JsonObject | None) for member in members):
        return [from_neighbours(value, notes)]
    for key, member in value.items():
        if key.lower() not in (*NODES, "graph") and (isinstance(member, list) or not has_nodes):
            raise FileError(f"Found {excerpt(key)}, but no list of links. {SHAPE}", graph.line)
    return [graph]


def _from_elements(items: Sequence[Any], line: int) -> JsonObject:
    """A list of links, among which Cytoscape also puts the nodes."""

    def is_node(item: Any) -> bool:
        data = item.get("data") if isinstance(item, JsonObject) else None
        return (
            isinstance(data, JsonObject) and "id" in data and data.folded().keys().isdisjoint(TAILS + HEADS)
        )

    nodes, links = ([item for item in items if is_node(item) is wanted] for wanted in (True, False))
    return JsonObject([("nodes", nodes), ("links", links)], line)


def _lists_neighbours(value: JsonObject) -> bool:
    """Whether this is like `{"app": ["data"], "data": []}`, even if a vertex is called `data` or `links`."""
    lists = value.values()
    if not all(isinstance(names, list) and all(type(name) is str for name in names) for names in lists):
        return False
    names_a_key = any(name in value for names in lists for name in names)
    return names_a_key or value.folded().keys().isdisjoint(NODES + LINKS)
