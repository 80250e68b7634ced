"""GraphML: nodes and edges, whose data refer to keys that are declared above them."""

from tui_graph.formats.document import Document
from tui_graph.formats.problems import FileError
from tui_graph.formats.readers.common.records import ARROWHEADS_NOTE, DIRECTED_FLAGS, Records
from tui_graph.formats.readers.common.xml_events import Element, first_graph
from tui_graph.formats.stated_direction import DIRECTION_WORDS
from tui_graph.formats.tables.dialect import Arrow
from tui_graph.graph.graph import Graph

_ARROWS = DIRECTION_WORDS | DIRECTED_FLAGS


def read_graphml(document: Document) -> Graph:
    records, default = Records(document), Arrow.NONE
    names: dict[tuple[str, str], str] = {}  # by the owner and the id of their key
    for element in first_graph(document):
        given = element.attributes
        match element.name:
            case "key":
                name = _declare(element, records)
                names[given.get("for", "all"), given.get("id", "")] = names["", given.get("id", "")] = name
            case "default" if element.parent:
                element.parent.values["default"] = element.text
            case "node":
                records.add_vertex(given.get("id"), given | element.values, element.line)
            case "edge":
                arrow = _arrow(element, "directed") or _arrow(element.parent, "edgedefault")
                values = {name: text for name, text in given.items() if name != "directed"} | element.values
                records.add_edge(given.get("source"), given.get("target"), values, element.line, arrow)
            case "graph":
                default = _arrow(element, "edgedefault")
                if element.within("graph"):
                    document.notes.append("Graphs that are nested in a vertex are read as part of the whole.")
            case "hyperedge":
                raise FileError(
                    "A hyperedge cannot be read. Replace it with a vertex and edges.", element.line
                )
            case "locator":
                raise FileError(
                    "A locator points to another file, and nothing is fetched. Open that one.", element.line
                )
            case "arrows" if _is_drawn_otherwise(element) and ARROWHEADS_NOTE not in document.notes:
                document.notes.append(ARROWHEADS_NOTE)
            case _ if owner := element.within("node", "edge", "graph"):
                owner.values.update(_values_in(element, owner.name, names))
                records.has_drawn_labels |= element.name == "edgelabel"
    return records.graph(default)


def _declare(key: Element, records: Records) -> str:
    """The name of a key, whose default the records now have."""
    name = key.attributes.get("attr.name", key.attributes.get("id", "")).lower()
    for owner, attributes in (("node", records.vertices), ("edge", records.edges)):
        if key.attributes.get("for", "all") in (owner, "all") and key.values.get("default"):
            attributes.defaults[name] = key.values["default"]
    return name


def _values_in(element: Element, owner: str, names: dict[tuple[str, str], str]) -> dict[str, str]:
    """What an element within a node or an edge says. All but `data` are yEd's."""
    match element.name:
        case "data" if text := element.text:
            key = element.attributes.get("key", "")
            return {names.get((owner, key)) or names.get(("", key), key.lower()): text}
        case "nodelabel" | "edgelabel" if text := element.text.strip():
            return {"label": text}
        case "geometry":
            return {name: element.attributes.get(name, "") for name in "xy"}
    return {}


def _is_drawn_otherwise(arrows: Element) -> bool:
    """yEd declares every graph directed, also one that is drawn with plain lines."""
    heads = [arrows.attributes.get(end, "none") != "none" for end in ("source", "target")]
    return heads != [False, _arrow(arrows.within("graph"), "edgedefault") is not Arrow.UNDIRECTED]


def _arrow(element: Element | None, attribute: str) -> Arrow:
    return _ARROWS.get(element.attributes.get(attribute, "").lower() if element else "", Arrow.NONE)
