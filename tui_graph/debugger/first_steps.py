"""The first step at which each vertex is reached, each edge looked at, and each edge taken."""

import numpy as np

from tui_graph.debugger.chunks import StepChunk
from tui_graph.graph.graph import Graph
from tui_graph.trace.domains import NOWHERE
from tui_graph.trace.log import SET_UP
from tui_graph.trace.stays import NEVER


class FirstSteps:
    def __init__(self, graph: Graph) -> None:
        self.reached = np.full(graph.vertex_count, NEVER, np.int32)
        self.examined, self.taken = np.full((2, graph.edge_count), NEVER, np.int32)

    def note(self, steps: StepChunk, *, earlier: bool = False) -> None:
        """`earlier` steps are those before a window, and count as its set-up."""
        positions = np.arange(steps.start, steps.stop, dtype=np.int32)
        if earlier:
            positions[:] = SET_UP
        has_vertex, has_arc = steps.vertices != NOWHERE, steps.arcs != NOWHERE
        takes = has_arc & steps.of_kinds(lambda kind: kind.role.takes)
        np.minimum.at(self.reached, steps.vertices[has_vertex], positions[has_vertex])
        np.minimum.at(self.reached, steps.far_ends[takes], positions[takes])
        judges = has_arc & steps.of_kinds(lambda kind: kind.role.judges)
        np.minimum.at(self.examined, steps.arcs[judges] >> 1, positions[judges])
        np.minimum.at(self.taken, steps.arcs[takes] >> 1, positions[takes])
