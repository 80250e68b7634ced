"""The tables of the left-right test, and the numbers of its kinds of step."""

from dataclasses import replace

from tui_graph.algorithms.common.depth_first import POST, PRE, STACK, DfsTables, hidden
from tui_graph.algorithms.common.depth_first_steps import OWN_KINDS
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.connectivity.low_points import LOW
from tui_graph.graph.graph import Graph
from tui_graph.trace.declarations import TableSpec, by_edge, variable
from tui_graph.trace.domains import NUMBER, Domain, Plain
from tui_graph.trace.tables import Table

LEFT, RIGHT = 0, 1
SIDE_NAMES = ("left", "right")
NONE = -1  # in place of an arc

(
    RANKING,
    TESTING,
    VISIT,
    PUSH,
    BESIDE,
    TO_RIGHT,
    TO_LEFT,
    MERGED,
    DROP,
    RETURN,
    OWN_CLASH,
    EARLIER_CLASH,
    EMBEDDING,
    SIDE_FOUND,
    ARRANGE,
    PLACE,
    OBSTRUCTION,
    BRANCH_PATH,
) = range(OWN_KINDS, OWN_KINDS + 18)


class _Side(Domain):
    def plain(self, graph: Graph, value: int) -> Plain:
        return SIDE_NAMES[value]

    def text(self, graph: Graph, value: int) -> str:
        return SIDE_NAMES[value]


def _for_figures(name: str, meaning: str, for_vertex: int = 0, for_edge: int = 0) -> TableSpec[Table]:
    def size(graph: Graph) -> int:
        return for_vertex * graph.vertex_count + for_edge * graph.edge_count + 2

    return TableSpec(name, Table, NUMBER, meaning, NUMBER, size, shown=False, asked=False)


SEARCH_TABLES = DfsTables(post=hidden(POST), parent=hidden(PARENT))
LOW2 = TableSpec("low2", Table, NUMBER, "the next least pre that its subtree reaches, or else its own")
# These two are shown as a figure, which gives way to the conflict pairs in a small pane.
RANK = replace(by_edge("rank", NUMBER, "twice the least pre that it leads to, or 1 more"), shown=False)
SIDE = replace(by_edge("side", _Side(), "the side of the tree on which it is drawn"), shown=False)

OUT_START = _for_figures("out_start", "where each vertex's edges start in out", for_vertex=1)
OUT = _for_figures("out", "the arcs out of each vertex, by rank", for_edge=1)
PAIR_COUNT = variable("pair_count", "how many conflict pairs are stacked", shown=False, asked=False)
DEEPEST = _for_figures("deepest", "for each side of each pair, the arc that ends deepest", for_edge=2)
TIE = _for_figures("tie", "for each edge, the arc from whose side its own follows", for_edge=1)
FLIP = _for_figures("flip", "for each edge, 1 if it is opposite its tie, or left without one", for_edge=1)
FOLLOWING = _for_figures("following", "the next arc round a vertex, then each one's first", 1, 2)
PATH_ARCS = _for_figures("path_arcs", "the arcs of the obstruction, path after path", for_edge=1)
PART = TableSpec("part", Table, NUMBER, "its part of the K5 or K3,3", shown=False, asked=False)
IS_PLANAR = variable("planar", "1 once the test has passed", shown=False, asked=False)

TEST_TABLES = (
    *(PRE, LOW, LOW2, SEARCH_TABLES.post, SEARCH_TABLES.parent, STACK, RANK, SIDE),
    *(OUT_START, OUT, PAIR_COUNT, DEEPEST, TIE, FLIP, FOLLOWING, IS_PLANAR),
)
TABLES = (*TEST_TABLES, PATH_ARCS, PART)
