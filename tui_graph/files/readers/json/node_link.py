"""Node-link JSON, as NetworkX, D3, Cytoscape and the JSON Graph Format write it."""

from collections.abc import Iterator
from typing import Any, cast

from tui_graph.base.job import Job, polled
from tui_graph.base.text.words import listed
from tui_graph.files.attributes.direction import DIRECTION_WORDS
from tui_graph.files.errors import FileError, excerpt
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.readers.common.records import DIRECTED_FLAGS, Records
from tui_graph.files.readers.json.data_frames import are_columns, rows_of_columns
from tui_graph.files.readers.json.nested_lists import is_sequence
from tui_graph.files.readers.json.object_runs import ObjectRun
from tui_graph.files.readers.json.values import ID_NAMES, JsonObject, NumberText, as_text
from tui_graph.files.tables.column_names import ColumnRole, named_columns
from tui_graph.files.tables.dialect import Arrow
from tui_graph.files.tables.label_columns import distinct_labels
from tui_graph.graph.graph import Graph

NODES, LINKS = ("nodes", "vertices"), ("links", "edges", "arcs")
TAILS, HEADS = ("source", "from", "src"), ("target", "to", "dst")
_NESTED = ("data", "attributes", "metadata", "properties", "position")
SHAPE = 'Write it as {"nodes": [{"id": "a"}, ...], "links": [{"source": "a", "target": "b"}, ...]}.'


def from_nodes_and_links(graph: JsonObject, file: InputFile) -> Graph:
    job, records = file.job, Records(file)
    nodes, links = _items(graph, NODES, file.notes), _items(graph, LINKS, file.notes)
    described = [_values(node, ("id",)) for node in polled(nodes, job)]
    has_ids = any(not values.keys().isdisjoint(("id", "key")) for values in described[:1])
    given = _popped(nodes, described, (ID_NAMES,), job)
    edges = [_values(link, ("source", "target", "weight")) for link in polled(links, job)]
    ends = _popped(links, edges, _end_keys(edges), job)
    identified = _identified(given, ends, has_ids, file.notes)
    ids, names = iter(identified[0]), iter(identified[1])
    for node, values in polled(zip(nodes, described, strict=True), job):
        if isinstance(node, ObjectRun):
            node.add_vertices(ids, records, job)
        else:
            records.add_vertex(next(ids), _texts(values), _line(node, graph))
    for link, values in polled(zip(links, edges, strict=True), job):
        if isinstance(link, ObjectRun):
            link.add_edges(cast("Iterator[str]", names), records, job)
        else:
            is_undirected = values.pop("undirected", None) is True
            arrow = Arrow.UNDIRECTED if is_undirected else stated_arrow(values.pop("directed", None))
            records.add_edge(next(names), next(names), _texts(values), _line(link, graph), arrow)
    options = graph.get("options")  # where Graphology states direction
    kind = as_text(options.get("type")) if isinstance(options, JsonObject) else ""
    default = {"mixed": Arrow.DIRECTED, **DIRECTION_WORDS}.get(kind, Arrow.NONE)
    return records.graph(stated_arrow(graph.get("directed")) or default, labelled=False)


def _items(graph: JsonObject, keys: tuple[str, ...], notes: list[str]) -> list[Any]:
    filled = [key for key in keys if graph.get(key)]
    items: object = graph[filled[0]] if filled else []
    if others := [excerpt(key) for key in filled[1:] if not isinstance(graph[key], str)]:
        notes.append(
            f"Only {excerpt(filled[0])} is read, and not {listed(others, 'or')}. Join them in one list."
        )
    if isinstance(items, JsonObject) and items and are_columns(items):
        return rows_of_columns(items)
    if isinstance(items, JsonObject):  # by id
        return [_with_id(item, name) for name, item in items.items()]
    if not isinstance(items, list | tuple):
        raise FileError(f"The {keys[0]} are not a list. {SHAPE}", graph.line)
    return list(items)


def _with_id(item: Any, name: str) -> Any:
    if not isinstance(item, JsonObject):
        return name
    item.setdefault("id", name)
    return item


def _values(item: Any, positional: tuple[str, ...]) -> dict[str, Any]:
    """The attributes of a node or a link, which is an object, a list of values, or a lone value."""
    if not isinstance(item, JsonObject):
        cells = item if is_sequence(item) and len(positional) > 1 else [item]
        names = (*positional, *(f"item {at + 1}" for at in range(len(positional), len(cells))))
        return dict(zip(names, cells, strict=False))
    values: dict[str, Any] = item.folded()
    for key in _NESTED:
        if isinstance(values.get(key), JsonObject):
            values = values.pop(key).folded() | values
    return values


def _popped(
    items: list[Any], described: list[dict[str, Any]], groups: tuple[tuple[str, ...], ...], job: Job
) -> list[Any]:
    """From each item, the value under the first name in each group; from a run, all its names."""
    found: list[Any] = []
    for item, values in polled(zip(items, described, strict=True), job):
        found += item.names if isinstance(item, ObjectRun) else [_pop_first(values, own) for own in groups]
    return found


def _pop_first(values: dict[str, Any], names: tuple[str, ...]) -> Any:
    for name in names:
        if values.get(name) is not None:
            return values.pop(name)
    return None


def _end_keys(edges: list[dict[str, Any]]) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The keys that may hold a link's ends: the usual ones, and any of the first link's that name ends."""
    names = list(edges[0]) if edges else []
    columns = named_columns(names)
    if ColumnRole.FROM in columns and ColumnRole.TO in columns:
        return (*TAILS, names[columns[ColumnRole.FROM]]), (*HEADS, names[columns[ColumnRole.TO]])
    return (*TAILS, "u"), (*HEADS, "v")


def _identified(
    given: list[Any], ends: list[Any], has_ids: bool, notes: list[str]
) -> tuple[list[str], list[str | None]]:
    """The ids of the nodes, and those that the links mean, which D3 gives as positions among the nodes."""
    spellings: dict[str, str] = {}  # 1 and 1.0 are one number, and pandas turns one into the other

    def spelled(value: Any) -> str:
        if isinstance(value, NumberText):
            return spellings.setdefault(_whole(text := str(value)), text)
        return as_text(value)

    ids = [str(position) if name is None else spelled(name) for position, name in enumerate(given)]
    names = [None if end is None else spelled(end) for end in ends]
    if has_ids and set(ids).issuperset(names):
        return ids, names
    positions = {str(position): position for position in range(len(ids))}
    if not all(isinstance(end, NumberText) and _whole(end) in positions for end in ends):
        return ids, names
    if has_ids:
        notes.append("The links do not match the ids of the nodes, so they are read as positions from 0.")
    ids = distinct_labels(ids, notes)
    return ids, [ids[positions[_whole(end)]] for end in ends]


def _whole(number: str) -> str:
    whole, _, fraction = number.partition(".")
    return number if fraction.strip("0") else whole


def _texts(values: dict[str, Any]) -> dict[str, str]:
    return {name: as_text(value) for name, value in values.items()}


def _line(item: Any, graph: JsonObject) -> int:
    return item.line if isinstance(item, JsonObject) else graph.line


def stated_arrow(directed: Any) -> Arrow:
    return DIRECTED_FLAGS.get(as_text(directed).lower(), Arrow.NONE)
