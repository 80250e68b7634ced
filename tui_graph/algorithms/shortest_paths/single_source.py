"""What the algorithms that find paths from a source have in common."""

from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import Part
from tui_graph.algorithms.common.parameters import Default, Vertices
from tui_graph.algorithms.common.search_tree import parents_of, path_to, reach_in_words
from tui_graph.algorithms.common.work import Work
from tui_graph.base.native import Array
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import AMOUNT
from tui_graph.trace.tables import Table

DIST = TableSpec("dist", Table, AMOUNT, "the length of the shortest path found so far")

SOURCES = Vertices("source", "Where the paths start.", Default.FIRST, repeats=True)
TARGET = Vertices("target", "A vertex to give the path to.")
END = Vertices("target", "Where the path ends.", Default.LAST)

# Longest paths are the shortest ones once every length is multiplied by -1.
SHORTEST, LONGEST = 1, -1


def tree_answer(work: Work, reached: Array, summary: str = "", /, **more: Part) -> Answer:
    return Answer(
        work.graph,
        summary or _in_words(work, reached),
        (),
        None,
        path=path_to(work, work.vertex("target")),
        **more,
        distance=work.map(DIST, reached),
        parent=parents_of(work, reached),
    )


def _in_words(work: Work, reached: Array) -> str:
    """The length of the path to the target, or else how far the paths get."""
    graph, dist, target = work.graph, work[DIST], work.vertex("target")
    if target is not None and dist.has(target):
        length = graph.weights.text(dist[target])
        return f"The shortest path to {graph.labels.shown(target)} has length {length}."
    summary = reach_in_words(work, len(reached))
    if target is not None:
        return f"{summary} No path leads to {graph.labels.shown(target)}."
    if not len(reached):
        return summary
    last = int(reached[-1 - work.final(DIST)[reached[::-1]].argmax()])
    name, distance = graph.labels.shown(last), graph.weights.text(dist[last])
    return f"{summary} None is farther than vertex {name}, at {distance}."
