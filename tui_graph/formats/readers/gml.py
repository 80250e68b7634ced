"""GML: keys with values, where a value may be a list of more in square brackets."""

import html
import re
import sys
from collections.abc import Iterator

from tui_graph.formats.document import Document
from tui_graph.formats.limits import require_shallow
from tui_graph.formats.problems import FileError, error_at, excerpt, first_of
from tui_graph.formats.readers.common.records import ARROWHEADS_NOTE, DIRECTED_FLAGS, Records
from tui_graph.formats.tables.dialect import Arrow
from tui_graph.graph.graph import Graph
from tui_graph.job import Job, polled

_GAP = r"(?:\s++|(?:[#%]|//|```).*)*+"
_ITEM = re.compile(
    rf"""{_GAP}(?: (?P<key>[^\W\d][\w.-]*+) {_GAP}
        (?: (?P<opens>\[) | "(?P<text>[^"]*+)" | (?P<word>[^\s\[\]"]++) )
    | (?P<closes>\]) | (?P<stray>\S+) | \Z )""",
    re.VERBOSE,
)
_ENTITY = re.compile(r"&(?:#([0-9]{1,7})|#[xX]([0-9a-fA-F]{1,6})|\w{2,30});")


def read_gml(document: Document) -> Graph:
    records, graphs, default = Records(document), 0, Arrow.UNDIRECTED
    has_arrowheads = False
    for path, values, line in _lists(document.exact_text.decode(), document.job):
        arrow = DIRECTED_FLAGS.get(values.pop("directed", "").lower(), Arrow.NONE)
        if path == ["graph"]:
            default = default if graphs else arrow or default
            graphs += 1
        elif path == ["graph", "node"] and not graphs:
            records.add_vertex(values.get("id", values.get("label")), values, line)
        elif path == ["graph", "edge"] and not graphs:
            records.add_edge(values.get("source"), values.get("target"), values, line, arrow)
        elif path[:2] == ["graph", "edge"] and not graphs:
            records.has_drawn_labels |= path[-1] == "labelgraphics"
            has_arrowheads |= values.get("targetarrow", values.get("arrow", "none")) != "none"
    if has_arrowheads and default is Arrow.UNDIRECTED:
        document.notes.append(ARROWHEADS_NOTE)
    if not graphs:
        raise FileError("Found no graph. Put the nodes and edges within 'graph [' and ']'.", 1)
    if graphs > 1:
        document.notes.append(first_of(graphs))
    return records.graph(default)


def _lists(text: str, job: Job) -> Iterator[tuple[list[str], dict[str, str], int]]:
    """Each list as it closes: the keys that lead to it, its values, and the line on which it opened."""
    job.begin("Reading GML")
    path: list[str] = []
    opened: list[tuple[dict[str, str], int]] = [({}, 1)]
    line, counted_to = 1, 0
    for item in polled(_ITEM.finditer(text), job):
        kind = item.lastgroup
        if kind in ("text", "word"):
            opened[-1][0][item["key"].lower()] = _ENTITY.sub(_character, item[kind])
        elif kind == "opens":
            line, counted_to = line + text.count("\n", counted_to, item.start("key")), item.start("key")
            path.append(item["key"].lower())
            opened.append(({}, line))
            require_shallow(len(path), line)
        elif kind == "closes" and path:
            values, start = opened.pop()
            yield path, values, start
            for name, value in _lifted(path.pop(), values).items():
                opened[-1][0].setdefault(name, value)
        elif kind:
            problem = f"{excerpt(item[kind])} is not a key with a value. Check the quotes and the brackets."
            raise error_at(text, item.start(kind), problem)
    if path:
        raise FileError(
            f"The list {excerpt(path[-1])} is not closed. Add ']', or fetch the file again.", opened[-1][1]
        )


def _lifted(key: str, values: dict[str, str]) -> dict[str, str]:
    """What a list adds to the one around it: a place, a drawn label, or else a sign that it was there."""
    if key == "labelgraphics":
        return {"label": values["text"]} if values.get("text") else {}
    return {name: values[name] for name in "xy" if name in values} if key == "graphics" else {key: "[…]"}


def _character(entity: re.Match[str]) -> str:
    if not entity.lastindex:
        return html.unescape(entity[0])
    code = int(entity[1]) if entity[1] else int(entity[2], 16)
    return entity[0] if code > sys.maxunicode or 0xD800 <= code <= 0xDFFF else chr(code)
