"""The declaration of the isomorphism test, whose loops are in `refinement` and `backtracking`."""

from tui_graph.algorithms.common.algorithm import Algorithm, Family, linear
from tui_graph.algorithms.common.groups import held_in
from tui_graph.algorithms.common.parameters import GraphFile
from tui_graph.algorithms.isomorphism.backtracking import FAILED, GUESS, GUESSED, execute
from tui_graph.algorithms.isomorphism.colouring import COLOUR
from tui_graph.algorithms.isomorphism.graph_pair import paired, side_by_side
from tui_graph.algorithms.isomorphism.invariants import COLOURS, INVARIANTS
from tui_graph.algorithms.isomorphism.refinement import COUNTED, EDGES, IN_FIRST, IN_SECOND, QUEUE
from tui_graph.algorithms.isomorphism.result import report
from tui_graph.algorithms.isomorphism.steps import CODE, STEPS
from tui_graph.base.text.words import listed

OTHER = GraphFile("other", "The second graph. Its format is told from the file.")

ALGORITHM = Algorithm(
    name="isomorphism",
    title="Graph isomorphism",
    family=Family.STRUCTURE,
    summary="Tells whether two graphs are the same but for names, by refining colours and then guessing.",
    cost="E log² V a guess; exponential at worst",
    details="Direction, self-loops and parallel edges count, and weights do not. The trace is of both graphs "
    "side by side, and a vertex is paired once its colour has just one vertex of each. `mapping` takes each "
    "vertex to its partner, by the name that it has in the other file. Otherwise `invariant` is the first of "
    f"{listed([f'`{name}`' for name in (*INVARIANTS, COLOURS)])} (those of refinement) in which they differ, "
    "or null if only the search tells them apart. If this graph is undirected, the other is taken so too. "
    "Highly regular graphs can take very long; Esc or ctrl+c cancels the run.",
    parameters=(OTHER,),
    prepare=lambda graph, arguments, _: paired(graph, arguments[OTHER.name]),
    tables=(COLOUR, EDGES, GUESS, QUEUE, GUESSED, FAILED, COUNTED, IN_FIRST, IN_SECOND),
    layout=lambda _: side_by_side,
    groups=held_in(COLOUR),
    group="colour",
    numbers=(),
    execute=execute,
    report=report,
    estimate=lambda graph, arguments: 4 * linear(graph, arguments),
    code=CODE,
    steps=STEPS,
)
