"""Several paths or arcs in an answer, laid out so that long names can be read."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from tui_graph.algorithms.common.answer_values import Part, Path
from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.algorithms.common.walk_sheets import arc_records, walks_sheet
from tui_graph.base.text.sheet import Sheet
from tui_graph.graph.graph import Graph


@dataclass(frozen=True, eq=False)
class PathList(Part):
    paths: Sequence[Path]
    title: str = ""  # if not its key
    lengths: Sequence[int] = ()
    starts_with_cut: bool = False

    def plain(self, graph: Graph) -> list[list[str]]:
        return [path.plain(graph) for path in self.paths]

    def sheet(self, graph: Graph, title: str) -> Sheet:
        return arc_records(graph, title.removesuffix("s"), [path.arcs.tolist() for path in self.paths])

    def sheet_to_read(self, graph: Graph, title: str) -> Sheet:
        notes = [f"length {graph.weights.text(length)}" for length in self.lengths]
        walks = [(path.start, path.arcs) for path in self.paths]
        return walks_sheet(graph, self.title or title, walks, notes, starts_with_cut=self.starts_with_cut)

    def highlight(self, graph: Graph) -> Highlight | None:
        if not self.paths:
            return None
        edges = np.unique(np.concatenate([path.arcs for path in self.paths]) >> 1)
        vertices = np.union1d(graph.ends[edges], [self.paths[0].start])
        return Highlight(vertices, edges, first=self.paths[0].highlight(graph))
