"""Splitting what was typed into keys, each with the text of its values."""

import re
from collections.abc import Collection

from tui_graph.base.errors import UsageError
from tui_graph.base.text.printable import printable
from tui_graph.base.text.words import listed
from tui_graph.checking.answers.typed.tokens import find_vertex, quoted
from tui_graph.graph.graph import Graph

# What courses call the keys. The first that the result has is meant.
_OTHER_NAMES = {
    "distance": "dist distances level levels depth",
    "parent": "parents pred predecessor predecessors prev previous pi π tree",
    "predecessor": "predecessors pred prev previous parent parents pi π",
    "preorder": "pre pre_order order discovery",
    "postorder": "post post_order finish",
    "order": "settled visited",
    "edges": "tree mst matching order parent parents",
    "components": "scc sccs component",
    "articulation_points": "articulation cut_vertices points",
    "negative_cycle": "cycle",
    "odd_cycle": "cycle",
    "weight": "total cost total_weight",
    "value": "max_flow maxflow",
    "cut": "min_cut mincut",
    "path": "tour walk",
    "tour": "path cycle",
    "length": "cost total",
    "colour": "color colouring coloring",
    "colours": "colors chromatic_number",
    "dominator": "dominators idom",
}
_KEYED = re.compile(r"\s*(?:[-*] )?\**([^\W\d][\w -]*?)\**\s*(?:[:=]\**(.*)|$)")
_RULE = re.compile(r"[-+|:= ]*--[-+|:= ]*|```\w*")


def key_named(name: str, keys: Collection[str]) -> str | None:
    wanted = re.sub(r"[\s-]+", "_", name.strip().casefold())
    named = [key for key in keys if key.casefold().replace(" ", "_") == wanted]
    return next(iter(named or [key for key in keys if wanted in _OTHER_NAMES.get(key, "").split()]), None)


def content_lines(text: str, graph: Graph) -> list[str]:
    """Without comments and the rules of tables."""
    return [
        line
        for line in text.splitlines()
        if not _RULE.fullmatch(line) and not (line.startswith("# ") and find_vertex("#", graph) is None)
    ]


def split_keys(text: str, keys: Collection[str], graph: Graph) -> list[tuple[str | None, str]]:
    """A line without a key goes on from the one before it, or else has the key None."""
    entries: list[tuple[str | None, str]] = []
    text = re.sub(r"[;,] *([\w ]+)(?=:)", lambda then: f"\n{then[1]}" if then[1] in keys else then[0], text)
    for line in _without_tables(content_lines(text, graph), keys, graph):
        keyed = _KEYED.fullmatch(line)
        if (
            keyed
            and (key := key_named(keyed[1], keys))
            and (key == keyed[1] or find_vertex(keyed[1], graph) is None)
        ):
            entries.append((key, keyed[2] or ""))
        elif keyed and _is_meant_as_key(line, keyed[1], graph):
            raise UsageError(
                f"There is no key {quoted(keyed[1])}. Choose {listed(list(map(printable, keys)), 'or')}."
            )
        elif entries:
            entries[-1] = entries[-1][0], f"{entries[-1][1]}\n{line}"
        elif line.strip():
            entries.append((None, line))
    return [(key, values.strip()) for key, values in entries]


def _is_meant_as_key(line: str, name: str, graph: Graph) -> bool:
    words = re.split(r"[ -]", name)
    is_vertex = any(find_vertex(word, graph) is not None for word in (name, words[0]))
    return line.count(":") == 1 and len(name) > 2 and not is_vertex and name.casefold() not in ("yes", "true")


def _without_tables(lines: list[str], keys: Collection[str], graph: Graph) -> list[str]:
    """A table with a key for each column, or for each row, becomes a line for each key."""
    for start, line in enumerate(lines):
        if not _cells(line):
            continue
        stop = next((at for at in range(start, len(lines)) if not lines[at].strip()), len(lines))
        rows = [_cells(row) for row in lines[start:stop]]
        if len(rows) > 1 and len(rows[0]) == len(rows[1]) - 1:
            rows[0].insert(0, "")
        if len(rows) < 2 or len({len(row) for row in rows}) > 1 or ":" in line:
            continue
        for heading, *body in (rows, [list(column) for column in zip(*rows, strict=True)]):
            named = [key_named(name, keys) for name in heading[1:]]
            if body and named and all(named) and all(find_vertex(row[0], graph) is not None for row in body):
                keyed = [
                    f"{key}: " + ", ".join(f"{row[0]}={row[at] or '-'}" for row in body)
                    for at, key in enumerate(named, 1)
                ]
                return [*lines[:start], *keyed, *_without_tables(lines[stop:], keys, graph)]
    return lines


def _cells(line: str) -> list[str]:
    mark = next((mark for mark in "|\t," if mark in line), None)
    return [cell.strip() for cell in line.strip().strip("|").split(mark)]
