"""GML: keys with values, where a value may be a list of more in square brackets."""

import re
from collections.abc import Iterator

from tui_graph.base.job import Job, polled
from tui_graph.files.cases import chosen_case
from tui_graph.files.errors import FileError, error_at, excerpt, located
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.limits import require_shallow
from tui_graph.files.readers.common.attributes import in_lower_case
from tui_graph.files.readers.common.entities import without_entities
from tui_graph.files.readers.common.records import ARROWHEADS_NOTE, DIRECTED_FLAGS, Records
from tui_graph.files.tables.dialect import Arrow
from tui_graph.graph.graph import Graph

_GAP = r"(?:\s++|(?:[#%]|//|```).*)*+"
_ITEM = re.compile(
    rf"""{_GAP}(?: (?P<key>[^\W\d][\w.-]*+) {_GAP}
        (?: (?P<opens>\[) | "(?P<text>[^"]*+)" | (?P<word>[^\s\[\]"]++) )
    | (?P<closes>\]) | (?P<stray>\S+) | \Z )""",
    re.VERBOSE,
)
_WHOLE_NUMBER = re.compile(r"(?:\+|(-))?0*+([0-9]*+)(?<=[0-9])(?:\.0*+)?")


def read_gml(file: InputFile) -> Graph:
    records, graphs, default = Records(file), 0, Arrow.UNDIRECTED
    unnamed: list[tuple[dict[str, str], int]] = []
    skipped, has_arrowheads = (file.options.case or 1) - 1, False
    for path, values, line in _lists(file.exact_text.decode(), file.job):
        arrow = DIRECTED_FLAGS.get(values.pop("directed", "").lower(), Arrow.NONE)
        if path == ["graph"]:
            default = arrow or default if graphs == skipped else default
            graphs += 1
        elif graphs != skipped or path[0] != "graph":
            continue
        elif path == ["graph", "node"] and not ("id" in values or "label" in values):
            unnamed.append((values, line))
        elif path == ["graph", "node"]:
            records.add_vertex(values.get("id", values.get("label")), values, line)
        elif path == ["graph", "edge"]:
            records.add_edge(values.get("source"), values.get("target"), values, line, arrow)
        elif path[1] == "edge":
            records.has_drawn_labels |= path[-1] == "labelgraphics"
            has_arrowheads |= values.get("targetarrow", values.get("arrow", "none")) != "none"
    if has_arrowheads and default is Arrow.UNDIRECTED:
        file.notes.append(ARROWHEADS_NOTE)
    if not graphs:
        raise FileError("Found no graph. Put the nodes and edges within 'graph [' and ']'.", 1)
    chosen_case(graphs, file)
    # Ids are integers, so an end `1` means the node `01`, unless there is a node `1` too.
    by_value = {_by_value(name): name for name in polled(reversed(records.declared_ids), file.job)}
    records.redirect(lambda end: by_value.get(_by_value(end)))
    if unnamed:
        _add_unnamed(unnamed, records, file)
    return records.graph(default)


def _add_unnamed(nodes: list[tuple[dict[str, str], int]], records: Records, file: InputFile) -> None:
    """GML needs no id for a node that no edge names."""
    taken, names = set(records.ids), []
    for number, (values, line) in enumerate(polled(nodes, file.job), 1):
        name = values.pop("name", "") or f"unnamed {number}"
        while name in taken:
            name = f"{name} ({number})"
        taken.add(name)
        names.append(name)
        records.add_vertex(name, values, line)
    found = located(len(nodes), "vertex", nodes[0][1])
    file.notes.append(f"Found {found} with no id or label, such as the one now called {excerpt(names[0])}.")


def _by_value(name: str) -> str:
    if not (number := _WHOLE_NUMBER.fullmatch(name)):
        return name
    return (number[1] or "") + number[2] if number[2] else "0"


def _lists(text: str, job: Job) -> Iterator[tuple[list[str], dict[str, str], int]]:
    """Each list as it closes: the keys that lead to it, its values, and the line on which it opened."""
    job.begin("Reading GML")
    path: list[str] = []
    opened: list[tuple[dict[str, str], int]] = [({}, 1)]
    lifted: list[dict[str, str]] = [{}]  # for each open list, from those inside it
    line, counted_to = 1, 0
    for item in polled(_ITEM.finditer(text), job):
        kind = item.lastgroup
        if kind in ("text", "word"):
            opened[-1][0][item["key"]] = without_entities(item[kind])
        elif kind == "opens":
            line, counted_to = line + text.count("\n", counted_to, item.start("key")), item.start("key")
            path.append(item["key"].lower())
            opened.append(({}, line))
            lifted.append({})
            require_shallow(len(path), line)
        elif kind == "closes" and path:
            values, start = opened.pop()
            values = in_lower_case(values)
            for name, value in lifted.pop().items():
                values.setdefault(name, value)
            yield path, values, start
            for name, value in _lifted(path.pop(), values).items():
                lifted[-1].setdefault(name, value)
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
