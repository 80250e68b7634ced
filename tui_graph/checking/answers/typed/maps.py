"""Reading a value for each vertex, for each pair of vertices, or for each edge."""

import re
from collections.abc import Callable, Sequence
from typing import TypeVar

from tui_graph.base.errors import UsageError
from tui_graph.base.text.words import counted
from tui_graph.checking.answers.typed import tokens as marks
from tui_graph.checking.answers.typed.lists import (
    Ends,
    read_groups,
    read_numbered_edges,
    says_none,
    vertices_in,
)
from tui_graph.checking.answers.typed.tokens import (
    WORD,
    TypedToken,
    find_number,
    find_vertex,
    kinds_of,
    number_of,
    quoted,
    split_tokens,
    vertex_of,
    vertex_or_none,
)
from tui_graph.checking.judges.instance import Instance
from tui_graph.graph.amounts import Number
from tui_graph.graph.graph import Graph

Held = TypeVar("Held")

_TABLE_NAME = re.compile(r"(?<![^\s,;{])[^\W\d]+\.?(?=[(\[][^()\[\]]+[)\]](\[[^\]]+\])?\s*[=:])")


class NamedFlows(list[Number]):
    """Flows that were typed by their edges' ends, which do not tell parallel edges apart."""

    def __init__(self, flows: dict[int, Number], edge_count: int) -> None:
        super().__init__(flows.get(edge, 0) for edge in range(edge_count))
        self.named = set(flows)


def read_distances(text: str, graph: Graph) -> dict[int, Number | None] | None:
    return None if says_none(text, graph) else _entries(_tokens(text, graph), graph, number_of)


def read_passes(text: str, graph: Graph) -> list[dict[int, Number | None]]:
    """The distances after each pass, in brackets or parted by semicolons or lines."""
    rows = (row.strip("[]{}, ") for row in re.split(r"[;\n]|(?<=[]}]),? *(?=[\[{])", text))
    return [read_distances(row, graph) or {} for row in rows if row]


def read_colours(text: str, graph: Graph) -> dict[int, str] | None:
    """A number or a word for each vertex, or else the vertices of each colour, as in `{a c} {b}`."""
    if says_none(text, graph):
        return None
    text = _classes_in_braces(text, graph) or text
    if not re.fullmatch(r"(\{[^{}=:]+\}[,;\s]*)+|[^=:]+\|[^=:]+", text.strip()):
        return _entries(_tokens(text, graph), graph, str.casefold)
    groups = read_groups(text, graph) or []
    colours = {v: str(colour) for colour, group in enumerate(groups, 1) for v in group}
    if len(colours) < sum(map(len, groups)):
        raise UsageError("You have a vertex twice.")
    return colours


def _classes_in_braces(text: str, graph: Graph) -> str | None:
    """Of colours that are each named before their vertices, as in `red: a c; blue: b`."""
    before, *parts = re.split(r"(?<![^\s,;])(\w+) *[:=]", text)
    names, members = parts[::2], [part.strip("{},; \n") for part in parts[1::2]]
    try:
        groups = [[vertex_of(word, graph) for word in _words(split_tokens(some, graph))] for some in members]
    except UsageError:
        return None
    # With numbers for labels, `1=2 2=1` gives each vertex its colour.
    are_colours = any(find_vertex(name, graph) is None for name in names) or any(g[1:] for g in groups)
    is_by_class = are_colours and not before.strip() and len(set(names)) == len(names)
    return " ".join(f"{{{some}}}" for some in members) if is_by_class else None


def is_in_levels(text: str) -> bool:
    return bool(re.fullmatch(r"(\{[^{}=:]+\}[,;\s]*){2,}", text.strip()))


def read_levels(text: str, graph: Graph) -> dict[int, Number | None] | None:
    """Distances, or the vertices of each level in braces, as in `{a} {b c}`."""
    levels = (read_groups(text, graph) or []) if is_in_levels(text) else []
    distances: dict[int, Number | None] = {v: depth for depth, level in enumerate(levels) for v in level}
    if len(distances) < sum(map(len, levels)):
        raise UsageError("You have a vertex twice.")
    return distances or read_distances(text, graph)


def read_parents(text: str, graph: Graph, roots: Sequence[int] = ()) -> dict[int, int | None] | None:
    """As `child=parent`, or as the tree's edges. A root may be its own parent."""
    if says_none(text, graph):
        return None
    tokens = _tokens(text, graph)
    if re.fullmatch(r"\(?(w([->]w)+[,;]*)+\)?", kinds_of(tokens)):
        edges = [ends for ends, _ in read_numbered_edges(text, graph)]
        if rooted := _hung_from(roots, edges):
            return rooted
        for pairs in ([(head, tail) for tail, head in edges], edges):
            if len(parents := dict[int, int | None](pairs)) == len(edges):
                return parents
    ends = [find_vertex(word, graph) for word in _words(tokens)]
    if re.fullmatch(r"\(?(\(w,?w\)[,;]*)+\)?", kinds_of(tokens)) and None not in ends:
        edges = [pair for pair, _ in read_numbered_edges(text, graph)]
        if rooted := _hung_from(roots, edges):
            return rooted
    parents = _entries(tokens, graph, lambda word: vertex_or_none(word, graph))
    return {vertex: None if parent == vertex else parent for vertex, parent in parents.items()}


def _hung_from(roots: Sequence[int], edges: list[Ends]) -> dict[int, int | None] | None:
    """The parents that a tree's edges give, whichever way round each is written."""
    joined: dict[int, list[int]] = {}
    for v, w in edges:
        joined.setdefault(v, []).append(w)
        joined.setdefault(w, []).append(v)
    parents, waiting = dict[int, int | None].fromkeys(roots), list(roots)
    for v in waiting:
        for w in joined.get(v, ()):
            if w not in parents:
                parents[w] = v
                waiting.append(w)
    return parents if len(parents) - len(set(roots)) == len(edges) else None


def read_distance_matrix(text: str, graph: Graph) -> dict[Ends, Number | None] | None:
    return read_matrix(text, graph, number_of)


def read_next_matrix(text: str, graph: Graph) -> dict[Ends, int | None] | None:
    return read_matrix(text, graph, lambda word: vertex_or_none(word, graph))


def read_reach(text: str, graph: Graph) -> dict[Ends, bool | None] | None:
    """As `a: b c; b: c`, or as a matrix of 0 and 1. A vertex reaches itself, typed or not."""
    rows, pairs = _rows(text, graph), dict[Ends, bool | None]()
    if all(len(row) > 1 and row[1].kind in (marks.EQUALS, marks.ARROW) for row in rows):
        for row in rows:
            reached = [] if all(says_none(t.text, graph) for t in row[2:]) else vertices_in(row[2:], graph)
            pairs |= {(vertex_of(row[0].text, graph), w): True for w in reached}
    else:
        pairs = read_matrix(text, graph, lambda word: True if number_of(word) else None) or {}
    return pairs | {(v, v): True for v in range(graph.vertex_count)}


def read_flow(text: str, graph: Graph) -> list[Number] | None:
    """A number for each edge in file order, or edges with their numbers. An edge that is left out has 0."""
    if says_none(text, graph):
        return None
    tokens = split_tokens(re.sub(r"/\s*[0-9.]+", "", text), graph)
    numbers = [find_number(token.text) for token in tokens if token.kind == WORD]
    if None not in numbers and not any(token.kind in "=->" for token in tokens):
        if len(numbers) != graph.edge_count:
            raise UsageError(
                f"There are {counted(graph.edge_count, 'edge')}, "
                f"but you have {counted(len(numbers), 'number')}."
            )
        return [number or 0 for number in numbers]
    instance, flows = Instance(graph), dict[int, Number]()
    for (tail, head), word in read_numbered_edges(text, graph):
        name, between = instance.pair_name(tail, head), instance.edges_between(tail, head)
        edge = min(set(between) - flows.keys(), default=None)
        if edge is None:
            raise UsageError(f"You have {name} too often." if between else f"There is no edge {name}.")
        if word is None:
            raise UsageError(f"{name} has no number.")
        flow = number_of(word) or 0
        flows[edge] = flow if instance.ends(edge)[0] == tail else -flow
    return NamedFlows(flows, graph.edge_count)


def _tokens(text: str, graph: Graph) -> list[TypedToken]:
    return split_tokens(_TABLE_NAME.sub("", text), graph)


def _words(tokens: list[TypedToken]) -> list[str]:
    """A dash is a value here, and says that there is none."""
    return [token.text for token in tokens if token.kind in (WORD, marks.DASH)]


def _entries(tokens: list[TypedToken], graph: Graph, value_of: Callable[[str], Held]) -> dict[int, Held]:
    """Each vertex with its value, or the values alone in vertex order."""
    kinds, words = kinds_of(tokens), _words(tokens)
    if len(words) == graph.vertex_count and not re.search(r"[=>]|.\(", kinds):
        try:
            return dict(enumerate(map(value_of, words)))
        except UsageError:
            if len(words) % 2:
                raise
    if bare := re.search(r"w\)?=([,;]|$|w=)", kinds):
        raise UsageError(f"{quoted(tokens[bare.start()].text)} has no single value after it.")
    if len(words) % 2 or (
        not re.search(r"[=>(,;]", kinds.strip("()")) and len(words) < 2 * graph.vertex_count - 2
    ):
        raise UsageError(
            f"Name each value's vertex, or give all {graph.vertex_count:,} values in vertex order."
        )
    entries: dict[int, Held] = {}
    for name, word in zip(words[::2], words[1::2], strict=True):
        if (vertex := vertex_of(name, graph)) in entries:
            raise UsageError(f"You have two values for {quoted(name)}.")
        entries[vertex] = value_of(word)
    return entries


def _rows(text: str, graph: Graph) -> list[list[TypedToken]]:
    text = re.sub(r"(?m)^[-+|:= ]*--[-+|:= ]*$", "", text).replace("|", " ")
    tokens = [
        TypedToken(marks.BREAK, "") if t.kind in "()/" else t
        for t in _tokens(text, graph)
        if t.kind != marks.COMMA
    ]
    kinds = kinds_of(tokens)
    rows = [tokens[row.start() : row.end()] for row in re.finditer(r"(w=;*(?!;*w=;))?[^;]*", kinds)]
    rows = [[token for token in row if token.kind != marks.BREAK] for row in rows]
    return [row for row in rows if row]


def read_matrix(text: str, graph: Graph, value_of: Callable[[str], Held]) -> dict[Ends, Held | None] | None:
    """Rows, with or without their headings, or single pairs as `a-b=3`. A row that is begun is whole."""
    if says_none(text, graph):
        return None
    tokens, count = [token for token in _tokens(text, graph) if token.kind not in "(),;"], graph.vertex_count
    cells: dict[Ends, Held | None] = {}
    if re.fullmatch(r"(w[->]?w=[-w])+", kinds_of(tokens)):
        words = [
            t.text for at, t in enumerate(tokens) if t.kind == WORD or tokens[at - 1].kind == marks.EQUALS
        ]
        for v, w, word in zip(words[::3], words[1::3], words[2::3], strict=True):
            cells[vertex_of(v, graph), vertex_of(w, graph)] = value_of(word)
        return cells
    rows, columns = _rows(text, graph), list(range(count))
    if len(rows) == 1 and len(flat := _words(rows[0])) == count * count:
        return {divmod(at, count): value_of(word) for at, word in enumerate(flat)}
    heading = [find_vertex(word, graph) for word in _words(rows[0])[-count:]] if rows else []
    if len(rows) > 1 and set(heading) == set(columns) and (len(rows) > count or len(rows[0]) < len(rows[1])):
        rows, columns = rows[1:], [vertex or 0 for vertex in heading]
    for number, row in enumerate(rows):
        words = _words(row)
        if any(token.kind == marks.EQUALS for token in row[2:]):
            tail, entries = vertex_of(words[0], graph), _entries(row[1:], graph, value_of)
        elif len(words) == count + 1 or (len(words) == count == len(rows)):
            tail = vertex_of(words[0], graph) if len(words) > count else columns[number]
            entries = dict(zip(columns, map(value_of, words[-count:]), strict=True))
        else:
            raise UsageError(
                f"A matrix has {counted(count, 'row')} of {count:,}, and row {number + 1} does not fit that."
            )
        cells |= {(tail, head): entries.get(head) for head in columns}
    return cells
