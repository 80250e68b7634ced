"""Where a search starts its trees: at the sources, at every vertex, or at the one and then the other."""

import numpy as np

from tui_graph.algorithms.common.parameters import Flag
from tui_graph.algorithms.common.search_tree import extent_in_words
from tui_graph.algorithms.common.work import Work
from tui_graph.base.native import Buffer, as_buffer
from tui_graph.base.text.words import counted

WHOLE = Flag("whole", "After the source's tree, go on to each vertex that is still unseen, as a new root.")


def roots_of(work: Work) -> Buffer:
    if not work.arguments[WHOLE.name]:
        return work.roots()
    return as_buffer(np.append(work.arguments["source"], np.arange(work.graph.vertex_count)).astype(np.int32))


def forest_in_words(work: Work, reached: int, root_kind: int) -> str:
    if not (work.arguments[WHOLE.name] and work.arguments["source"]):
        return extent_in_words(work, reached, root_kind)
    sources = ", ".join(map(work.graph.labels.shown, work.arguments["source"]))
    return f"Starting from {sources}, the search forest has {counted(work.count(root_kind), 'tree')}."
