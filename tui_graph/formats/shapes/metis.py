"""Rows that may be METIS. Only reading them settles it."""

import re
from collections.abc import Sequence

import numpy as np

from tui_graph.formats.document import Document
from tui_graph.formats.shapes.edge_columns import has_edge_columns


def metis_layout(header: Sequence[str]) -> tuple[int, int] | None:
    """How many cells come before a vertex's neighbours, and how many each neighbour takes."""
    found = re.fullmatch(r"(?:([01]{1,3})(?: ([0-9]{1,3}))?)?", " ".join(header[2:]))
    if not found:
        return None
    sizes, vertex_weights, edge_weights = map(int, (found[1] or "").zfill(3))
    return sizes + vertex_weights * (int(found[2] or 1) or 1), 1 + edge_weights


def may_be_metis(document: Document) -> bool:
    """Whether the first row is `V E`, and at most V rows hold the 2E ends of the edges."""
    table = document.table
    header = table.row(0) if len(table) and not has_edge_columns(document) else []
    if not re.match(r"[0-9]{1,18} [0-9]{1,18}\b", " ".join(header)) or not (layout := metis_layout(header)):
        return False
    if not all(map(str.isdecimal, header)):
        return False
    vertices, edges, widths = int(header[0]), int(header[1]), table.rows.widths[1:]
    if document.ending in ("graph", "metis") and (
        len(widths) != edges or np.any(widths != 2) or edges <= vertices
    ):
        return len(widths) <= vertices
    # E pairs under `V E` are an edge list too, and that wins.
    if len(widths) > vertices or (len(widths) == edges and np.all(widths == 2)):
        return False
    return int(widths.sum()) == layout[0] * vertices + 2 * edges * layout[1]
