"""The labels of DOT's edges, which may be their weights or their names."""

import re
from collections.abc import Collection

from tui_graph.base.job import Job, polled
from tui_graph.files.readers.common.attributes import Attributes
from tui_graph.files.readers.common.records import Records
from tui_graph.files.tables.column_names import WEIGHT_NAMES, ColumnRole
from tui_graph.files.tables.numerals import is_number, mostly_numeric

# The attributes of Graphviz's edges that are numbers about the picture.
DRAWING_NUMBERS = frozenset(
    """arrowsize color constraint fillcolor fontcolor fontsize head_lp labelangle labeldistance labelfontsize
    layer lp minlen penwidth pos showboxes tail_lp xlp headport tailport samehead sametail""".split()  # noqa: SIM905
)

_SYMBOLS = re.compile(r"\w(?:, ?\w)*+")


def weigh_by_labels(records: Records, job: Job, notes: list[str]) -> None:
    """A numeric label is the weight of an edge that has no other."""
    edges = records.edges
    name, labels = _weight_name(edges), edges.texts.get("label", {})
    weights = edges.texts.get(name, {})
    moved = [
        row for row, label in polled(labels.items(), job) if row not in weights and is_number(label.strip())
    ]
    if moved and _are_symbols(labels.values()):
        if len(moved) < len(labels):  # otherwise the records say so
            notes.append("The labels list symbols, as an automaton's do, so they are the edges' names.")
    elif moved:
        edges.texts[name] = weights | {row: labels.pop(row) for row in moved}
        records.note_labels_as_weights(alone=not weights)
    # A label that only shows the weight is no name.
    if all(label == weights.get(row) for row, label in labels.items()):
        edges.texts.pop("label", None)


def _weight_name(edges: Attributes) -> str:
    """A cost does not count, since a flow's edges have one beside the capacity that labels them."""
    samples = edges.samples()
    names = (name for name in WEIGHT_NAMES if name in samples and name != ColumnRole.COST)
    return next((name for name in names if name == "weight" or mostly_numeric(samples[name])), "weight")


def _are_symbols(labels: Collection[str]) -> bool:
    """Whether labels like `0,1` list an automaton's symbols, and are no fractions with a decimal comma."""
    distinct = {label.strip() for label in labels}
    lists = {label for label in distinct if "," in label and _SYMBOLS.fullmatch(label)}
    if not all(map(is_number, lists)):
        return any(map(is_number, lists))  # `0,1` beside `a,b` or `0,1,2`
    symbols = "".join(sorted({symbol for label in distinct if is_number(label) for symbol in label} - {","}))
    return (
        bool(lists)
        and all(_SYMBOLS.fullmatch(label) for label in distinct if is_number(label))
        and all(label[0] != label[-1] for label in lists)
        and ("0123456789".startswith(symbols) or "123456789".startswith(symbols))
    )
