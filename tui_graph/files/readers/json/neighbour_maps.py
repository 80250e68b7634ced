"""A dictionary from each vertex to its neighbours, or from each edge to its weight."""

from typing import Any

from tui_graph.files.errors import FileError, excerpt
from tui_graph.files.readers.json.nested_lists import is_object, is_sequence
from tui_graph.files.readers.json.values import JsonObject, NumberText, TupleKey, as_text


class ListedLinks(JsonObject):
    """Nodes and links from lists of neighbours, which name an undirected edge from both its ends."""


def from_neighbours(lists: JsonObject, notes: list[str]) -> ListedLinks:
    """The nodes and the links of `{"a": ["b"]}`, `{"a": [["b", 2]]}` or `{"a": {"b": 2}}`."""
    entries = [(tail, entry) for tail, heads in lists.items() for entry in _entries(heads, lists)]
    if _have_weights_first([entry for _, entry in entries], lists):
        notes.append("Each pair is read as a weight and then a neighbour.")
        entries = [(tail, entry[::-1]) for tail, entry in entries]
    _require_edges(entries, lists)
    links = [_link(tail, entry, lists) for tail, entry in entries]
    lengths = {len(heads) if is_sequence(heads) else 0 for heads in lists.values()}
    if (
        len(lists) > 1 == len(lengths)
        and min(lengths) > 1
        and not any(link["target"] in lists for link in links)
    ):
        notes.append(
            "Each key is read as a vertex with its neighbours, though the lists are as even as "
            "a table's columns. If they are columns, call two of them source and target."
        )
    names = dict.fromkeys([*lists, *(link["target"] for link in links)])
    return ListedLinks([("nodes", list(names)), ("links", links)], lists.line)


def from_pairs(weights: JsonObject) -> JsonObject | None:
    """The links of `{("a", "b"): 2}`."""
    links = []
    for key, weight in weights.items():
        if not isinstance(key, TupleKey) or len(key.parts) != 2 or not isinstance(weight, NumberText):
            return None
        links.append((*key.parts, weight))
    return JsonObject([("links", links)], weights.line) if links else None


def _require_edges(entries: list[tuple[str, Any]], lists: JsonObject) -> None:
    """Most nested objects are settings. In a graph, neighbours are keys too, or edges have numbers."""
    described = [
        entry
        for _, entry in entries
        if isinstance(entry, tuple) and entry and isinstance(entry[-1], JsonObject) and entry[-1]
    ]
    if not described or any(as_text(entry[0]) in lists for entry in described):
        return
    if not all(any(isinstance(value, NumberText) for value in entry[-1].values()) for entry in described):
        raise FileError(
            f"Found {excerpt(as_text(described[0][0]))} with settings of its own, but no list of links, nor "
            'neighbours as in {"a": ["b"]} or {"a": {"b": 2}}.',
            described[0][-1].line,
        )


def _entries(heads: Any, lists: JsonObject) -> list[Any]:
    """Each a neighbour alone, or with what its edge holds."""
    if isinstance(heads, JsonObject):
        return list(heads.items())
    if heads is None:
        return []
    # `("b", 2)` is one neighbour with its weight, and `("b", "c")` is two.
    is_pair = (
        isinstance(heads, tuple) and list(map(type, heads)) == [str, NumberText] and heads[1] not in lists
    )
    return [heads] if is_pair else [entry for entry in heads if entry is not None]


def _have_weights_first(entries: list[Any], lists: JsonObject) -> bool:
    """Whether the pairs are `(2, "b")`, as a heap takes them."""
    if not entries or not all(is_sequence(entry) and len(entry) == 2 for entry in entries):
        return False
    if not all(isinstance(weight, NumberText) and isinstance(head, str) for weight, head in entries):
        return False
    return all(type(head) is str for _, head in entries) or (
        all(head in lists for _, head in entries) and 2 * sum(w in lists for w, _ in entries) < len(entries)
    )


def _link(tail: str, entry: Any, lists: JsonObject) -> JsonObject:
    is_cell = isinstance(next(iter(lists)), TupleKey) and is_sequence(entry) and _is_flat(entry)
    head, *rest = (
        entry if is_sequence(entry) and entry and not is_cell and as_text(entry) not in lists else [entry]
    )
    if isinstance(head, JsonObject):
        values = head.folded()
        named = next(
            (key for key in ("to", "target", "node", "vertex", "neighbor", "id") if key in values), None
        )
        if named is None:
            raise FileError(
                f"Found {excerpt(tail)}, but no list of links, nor of neighbours such as "
                '["b"] or [{"to": "b", "weight": 2}].',
                head.line,
            )
        head, rest = values.pop(named), [values]
    if rest and is_object(rest[0]):
        attributes = list(dict(rest[0]).items())
    else:
        attributes = [("weight" if not at else f"item {at + 2}", value) for at, value in enumerate(rest)]
    return JsonObject([*attributes, ("source", tail), ("target", as_text(head))], lists.line)


def _is_flat(entry: Any) -> bool:
    return not any(is_sequence(part) or isinstance(part, TupleKey) for part in entry)
