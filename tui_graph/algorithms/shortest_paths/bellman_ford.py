"""Bellman and Ford's shortest paths."""

from dataclasses import replace

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING, Part, Path
from tui_graph.algorithms.common.parameters import Choice
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.common.worksheet import Worksheet
from tui_graph.algorithms.shortest_paths import edge_passes, passes
from tui_graph.algorithms.shortest_paths.cycle_detection import negative_cycle_in_words
from tui_graph.algorithms.shortest_paths.single_source import DIST, SOURCES, TARGET, tree_answer


def execute(work: Work) -> Path | None:
    return passes.relax_in_passes(work, work.vertices("source"), passes.Lengths(work, DIST))


def report(work: Work, cycle: Path | None, **more: Part) -> Answer:
    if cycle is None:
        return tree_answer(work, work[DIST].filled(), negative_cycle=NOTHING, **more)
    found = negative_cycle_in_words(work.graph, cycle)
    summary = f"{found}. The source reaches it, so paths can be made as short as one likes."
    parts = {"path": NOTHING, "negative_cycle": cycle, "distance": NOTHING, "parent": NOTHING}
    return Answer(work.graph, summary, (), None, **parts, **more)


_PASSES = Choice(
    "passes",
    "What a pass relaxes: the edges of the queued vertices, or all edges in file order.",
    ("queue", "all-edges"),
)


ALGORITHM = Algorithm(
    name="bellman-ford",
    title="Bellman-Ford shortest paths",
    family=Family.SHORTEST_PATHS,
    summary="Relaxes the edges of every vertex that changed, pass after pass. Weights may be negative.",
    cost="V E",
    details="Only a negative cycle that a source reaches counts; it is then `negative_cycle`, and the other "
    "keys are null. A negative undirected edge is such a cycle. A target does not stop the search. "
    "With the queue, parents are checked for a cycle after every improvement, or less often in a deep tree. "
    "`--passes all-edges` is the form in CLRS: up to V - 1 passes over every edge, an undirected one as "
    "written and then the other way, and one more as the check for a negative cycle. It ends early after a "
    "pass that changes nothing. `after_pass` then has the distances after each pass that changed one, the "
    "check apart.",
    parameters=(SOURCES, TARGET, _PASSES),
    tables=(DIST, PARENT, passes.QUEUE),
    worksheet=Worksheet(("dist", "parent"), ("pass",), "pass"),
    execute=execute,
    report=report,
    estimate=passes.a_few_passes,
    variant=lambda given: _OVER_ALL_EDGES if given.get(_PASSES.name) == "all-edges" else None,
    code=passes.passes_code("dist[source] = 0, queue it; others ∞", "the distances are final"),
    steps=passes.pass_steps(
        DIST,
        passes.PLAIN_LINES | {passes.REACH: passes.PLAIN_LINES[passes.IMPROVE]},
        more_lines=passes.MORE_LINES,
    ),
)

_OVER_ALL_EDGES: Algorithm = replace(
    ALGORITHM,
    prepare=edge_passes.with_room_for_cycles,
    tables=(DIST, PARENT),
    execute=edge_passes.relax_all_edges,
    report=lambda work, outcome: report(work, outcome[0], after_pass=outcome[1]),
    code=edge_passes.CODE,
    steps=edge_passes.STEPS,
)
