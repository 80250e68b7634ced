"""Prim's minimum spanning tree, with a heap."""

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.parameters import WholeNumber
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.common.worksheet import Worksheet
from tui_graph.algorithms.spanning_trees.heap_tree import heap_figure
from tui_graph.algorithms.spanning_trees.prim import PRIM_TABLES, SOURCE, grow, prim_code, prim_steps, report
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import AMOUNT
from tui_graph.trace.heap import ARITY, AnyArityHeap

FRINGE = TableSpec("fringe", AnyArityHeap, AMOUNT, "the vertices next to the tree, lightest edge first")


def execute(work: Work) -> None:
    work[FRINGE].arity = work.arguments.get("arity", ARITY)
    grow(work, work[FRINGE])


ALGORITHM = Algorithm(
    name="mst-prim",
    title="Prim's spanning tree",
    family=Family.SPANNING_TREES,
    summary="Grows a tree by the lightest edge that leaves it, with the fringe in a heap.",
    cost="(V + E) log V",
    details="`edges` are in the order taken, and every component gets a tree. The earlier vertex wins a tie "
    "in the heap, so the arity changes the speed and never the trace or the result. The State pane draws "
    "the top of the heap as a tree, with its root at the left and lines to each node's children.",
    ignores_direction=True,
    parameters=(
        SOURCE,
        WholeNumber("arity", "How many children a node of the heap has.", ARITY, range(2, 1025)),
    ),
    tables=(*PRIM_TABLES, FRINGE),
    worksheet=Worksheet(("lightest", "parent"), ("root", "take"), "joined", settles=True),
    figures=(heap_figure(FRINGE),),
    execute=execute,
    report=report,
    code=prim_code("pop the v of least lightest[v]", "put w in the heap, or sift it up"),
    steps=prim_steps("The heap gives up"),
)
