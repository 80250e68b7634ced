"""DOT from build tools, which make up names for the vertices and may draw a legend."""

import re

from tui_graph.formats.problems import excerpt
from tui_graph.formats.readers.common.records import Records
from tui_graph.job import Job, polled

_SERIAL_NUMBER = re.compile(r"(?:n|v|[a-z]*node|vertex)?_?[0-9]+", re.IGNORECASE)
_ADDRESS = re.compile(r"(?:node)?0x[0-9a-f]{6,}|[0-9a-f]{16}", re.IGNORECASE)
# Several lines, the fields of a record, HTML, or an escape that Graphviz fills in.
_DRAWING = re.compile(r"[\n|]|\\[nlrNG]|</|/>")
_ALIASES = re.compile(r"(?:\\n\([^()]*\))+\Z")  # which CMake writes below a target's name
_CMAKE_LEGEND = re.compile(r"subgraph clusterLegend \{(?=[^{}]*?\blegendNode0\b)[^{}]*+\}")


def without_legend(text: str, notes: list[str]) -> str:
    """CMake draws the key to its shapes as vertices and edges. The other lines keep their numbers."""
    if not (legend := _CMAKE_LEGEND.search(text)):
        return text
    line = text.count("\n", 0, legend.start()) + 1
    notes.append(f"Left out CMake's legend, the subgraph on line {line}. Rename it to keep it.")
    return text[: legend.start()] + "\n" * legend[0].count("\n") + text[legend.end() :]


def name_by_labels(records: Records, job: Job, notes: list[str]) -> bool:
    """Whether the labels should be shown. If so, only those that serve as names are left in the records."""
    ids, written = records.ids, records.vertices.texts.get("label", {})
    texts = ((row, _ALIASES.sub("", label).strip()) for row, label in polled(written.items(), job))
    labels = {row: text for row, text in texts if text and not _DRAWING.search(text)}
    renamed = next((row for row, text in labels.items() if text != ids[row]), None)
    if renamed is None:
        return False
    # A person may have chosen the numbers, but an address tells less than even a label that repeats.
    all_named = len(set(labels.values())) == len(ids)
    if not all(map(_ADDRESS.fullmatch, ids)) and not (all_named and all(map(_SERIAL_NUMBER.fullmatch, ids))):
        return False
    records.vertices.texts["label"] = labels
    notes.append(
        "The vertices' names look made by a program, so their labels are used instead, "
        f"such as {excerpt(labels[renamed])} for {excerpt(ids[renamed])}."
    )
    return True
