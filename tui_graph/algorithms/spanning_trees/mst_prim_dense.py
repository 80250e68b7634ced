"""Prim's minimum spanning tree, with arrays alone."""

from tui_graph.algorithms.common.algorithm import Algorithm, Family, linear
from tui_graph.algorithms.common.requirements import at_most_vertices
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.common.worksheet import Worksheet
from tui_graph.algorithms.spanning_trees import prim
from tui_graph.base.native import Buffer, compilable, new_buffer
from tui_graph.trace.tables import Ranking, Table

_SCANNED_PER_STEP = 16  # how many vertices a scan passes in the time of one step
_NO_VERTEX = -1


@compilable
class _ArrayFringe:
    """A fringe that is no more than the table of lightest edges."""

    lightest: Table
    order: Ranking
    size: Buffer
    nearest: Buffer

    def __init__(self, work: Work) -> None:
        self.lightest, self.order = work[prim.LIGHTEST], work[prim.ORDER]
        self.size, self.nearest = new_buffer(1), new_buffer(1)

    def __len__(self) -> int:
        return self.size[0]

    def offer(self, vertex: int, key: int) -> None:
        """Before the table has the key."""
        if not self.lightest.has(vertex):
            self.size[0] += 1

    def top(self) -> int:
        lightest, nearest = self.lightest, _NO_VERTEX
        for v in range(lightest.cell_count):
            waiting = lightest.has(v) and not self.order.has(v)
            if waiting and (nearest == _NO_VERTEX or lightest[v] < lightest[nearest]):
                nearest = v
        self.nearest[0] = nearest
        return nearest

    def pop(self) -> int:
        self.size[0] -= 1
        return self.nearest[0]


ALGORITHM = Algorithm(
    name="mst-prim-dense",
    title="Prim's spanning tree, with arrays",
    family=Family.SPANNING_TREES,
    summary="Grows a tree by the lightest edge that leaves it, which a scan of all the vertices finds.",
    cost="V²",
    details="It takes the same edges in the same order as `mst-prim`, the lowest vertex winning a tie. "
    "Having no heap pays only when most pairs of vertices have an edge.",
    ignores_direction=True,
    needs=(at_most_vertices(50_000, "mst-prim takes a graph of any size"),),
    parameters=(prim.SOURCE,),
    tables=prim.PRIM_TABLES,
    worksheet=Worksheet(("lightest", "parent"), ("root", "take"), "joined", settles=True),
    execute=lambda work: prim.grow(work, _ArrayFringe(work)),
    report=prim.report,
    estimate=lambda graph, arguments: linear(graph, arguments) + graph.vertex_count**2 // _SCANNED_PER_STEP,
    code=prim.prim_code("scan for the least lightest[v]"),
    steps=prim.prim_steps("A scan of all the vertices finds"),
)
