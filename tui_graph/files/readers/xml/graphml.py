"""GraphML: nodes and edges, whose data refer to keys that are declared above them."""

from collections.abc import Iterable
from typing import cast

from tui_graph.files.attributes.direction import DIRECTION_WORDS
from tui_graph.files.errors import FileError
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.readers.common.records import ARROWHEADS_NOTE, DIRECTED_FLAGS, Records
from tui_graph.files.readers.common.runs import rows_of
from tui_graph.files.readers.xml.declared_keys import DeclaredKeys
from tui_graph.files.readers.xml.elements import Element, chosen_graph
from tui_graph.files.readers.xml.graphml_runs import ElementRun, RunFinder
from tui_graph.files.readers.xml.yed import Drawings
from tui_graph.files.tables.dialect import Arrow
from tui_graph.graph.graph import Graph

_ARROWS = DIRECTION_WORDS | DIRECTED_FLAGS
_STRUCTURE = frozenset(("key", "default", "data", "node", "port", "edge", "graph", "hyperedge", "locator"))
_REFUSALS = {
    "hyperedge": "A hyperedge cannot be read. Replace it with a vertex and edges.",
    "locator": "A locator points to another file, and nothing is fetched. Open that one.",
}


def read_graphml(file: InputFile) -> Graph:
    return _Reader(file).graph()


class _Reader:
    def __init__(self, file: InputFile) -> None:
        self._file, self._records, self._keys = file, Records(file), DeclaredKeys()
        self._drawings = Drawings(self._keys, self._records)
        self._keys_of_graphics: set[str] = set()
        self._nodes_with_port: dict[str, set[str]] = {}
        self._default = Arrow.NONE

    def graph(self) -> Graph:
        has_other_arrowheads = False
        for element in chosen_graph(self._file, RunFinder(self._keys_of_graphics.__contains__).feed):
            if isinstance(element, ElementRun):
                self._add_run(element)
                has_other_arrowheads |= any(
                    _are_drawn_otherwise(ends, element) for ends in element.arrowheads
                )
                continue
            if element.name in _STRUCTURE and not element.is_foreign:
                self._add(element)
                continue
            self._drawings.gather(element)
            if element.name == "arrows":
                ends = [element.attributes.get(end, "none") for end in ("source", "target")]
                has_other_arrowheads |= _are_drawn_otherwise(ends, element)
        if has_other_arrowheads:
            self._file.notes.append(ARROWHEADS_NOTE)
        # Some programs give a port as an edge's source or target, in place of its node.
        owners = {port: min(nodes) for port, nodes in self._nodes_with_port.items() if len(nodes) == 1}
        self._records.redirect(owners.get)
        self._keys.give_defaults(self._records)
        return self._records.graph(self._default)

    def _add(self, element: Element) -> None:
        given, records = element.attributes, self._records
        match element.name:
            case "data" if owner := element.within("node", "edge", "graph", "port"):
                self._add_data(element, owner)
            case "node":
                records.add_vertex(given.get("id"), given | element.values, element.line)
            case "edge":
                arrow = _arrow(element, "directed") or _arrow(element.parent, "edgedefault")
                values = {name: text for name, text in given.items() if name != "directed"} | element.values
                records.add_edge(given.get("source"), given.get("target"), values, element.line, arrow)
            case "port" if (node := element.within("node")) and "id" in node.attributes:
                port = given.get("name", given.get("id", ""))
                self._nodes_with_port.setdefault(port, set()).add(node.attributes["id"])
            case "key":
                key, default = given.get("id", ""), element.values.get("default", "")
                self._keys.declare(given.get("for", "all"), key, given.get("attr.name", key), default)
                if "yfiles.type" in given and "attr.name" not in given:
                    self._keys_of_graphics.add(key)
            case "default" if element.parent:
                element.parent.values["default"] = element.text
            case "graph":
                self._default = _arrow(element, "edgedefault")
                if element.within("graph"):
                    self._file.notes.append(
                        "Graphs that are nested in a vertex are read as part of the whole."
                    )
            case name if name in _REFUSALS:
                raise FileError(_REFUSALS[name], element.line)

    def _add_run(self, run: ElementRun) -> None:
        records, columns = self._records, list(run.given.items())
        for key, data in run.data.items():
            columns += data.items() if isinstance(data, dict) else [(self._keys.name(run.kind, key), data)]
        records.has_drawn_labels |= run.kind == "edge" and run.has_labels
        named, arrow = dict(columns), _arrow(run.parent, "edgedefault")
        ids, tails, heads = (cast("list[str]", run.given.get(name)) for name in ("id", "source", "target"))
        if len(named) < len(columns):  # one name means two things
            for at, (values, line) in enumerate(
                zip(rows_of(columns, len(run.lines)), run.lines, strict=True)
            ):
                if run.kind == "node":
                    records.add_vertex(ids[at], values, line)
                else:
                    records.add_edge(tails[at], heads[at], values, line, arrow)
        elif run.kind == "node":
            records.add_vertices(ids, named, run.lines)
        else:
            records.add_edges(records.mention_ends(tails, heads, run.lines), named, run.lines, arrow)

    def _add_data(self, data: Element, owner: Element) -> None:
        """What a port or a graph says is not said of the node around it."""
        if owner.name == "graph":
            return
        key, text = data.attributes.get("key", ""), data.text
        name = self._keys.name(owner.name, key)
        unused = (self._records.edges if owner.name == "edge" else self._records.vertices).unused
        if owner.name == "port":
            unused.setdefault("ports", "")
        elif drawn := self._drawings.values_of(data):
            owner.values.update(drawn)
        elif data.values and not text.strip():  # markup, with no text of its own
            if key and key not in self._keys_of_graphics:
                unused.setdefault(name, "")
        elif text:
            owner.values[name] = text


def _are_drawn_otherwise(ends: Iterable[str | None], arrows: Element) -> bool:
    """yEd declares every graph directed, also one that is drawn with plain lines."""
    heads = [end != "none" for end in ends]
    return heads != [False, _arrow(arrows.within("graph"), "edgedefault") is not Arrow.UNDIRECTED]


def _arrow(element: Element | None, attribute: str) -> Arrow:
    return _ARROWS.get(element.attributes.get(attribute, "").lower() if element else "", Arrow.NONE)
