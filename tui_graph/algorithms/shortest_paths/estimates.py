"""A person's own estimates of the way left to the target, the vertex column `h`, and how good they are."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING, Part, Value, YesOrNo
from tui_graph.algorithms.common.requirements import Requirement, vertex_columns
from tui_graph.algorithms.common.search_tree import path_to
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.shortest_paths.points import COORDINATES
from tui_graph.algorithms.shortest_paths.to_target import distances_to
from tui_graph.base.job import Job
from tui_graph.base.native import Array
from tui_graph.base.text.digits import Texts
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.graph import Graph
from tui_graph.trace.domains import AMOUNT, ARC, NUMBER, VERTEX, Sum
from tui_graph.trace.tables import Table

DETAILS = (
    "The vertex column `h` (or `heuristic`, `estimate`) is used exactly as given, and the result then judges "
    "it. `admissible`: no estimate exceeds the true distance to the target, or else `overestimated` is a "
    "vertex whose does. `consistent`: h(v) ≤ weight + h(w) on every edge v-w, or else `inconsistent_edge` is "
    "one where that fails."
)


def own_estimates(graph: Graph) -> Amounts | None:
    return graph.vertex_columns.get("h")


def _lacking(graph: Graph, job: Job) -> str | None:
    own = own_estimates(graph)
    if own is None:
        objection = COORDINATES.objection(graph, job)
        return objection and f"{objection}. For estimates of your own, the header is “vertex,h”"
    if own.least < 0:
        return f"{graph.labels.shown(int(own.units.argmin()))} has the negative h {own.text(own.least)}"
    return vertex_columns("h").objection(graph, job)


ESTIMATES = Requirement("each vertex's x and y, or its estimate h of 0 or more", _lacking)


def weights_then_estimates(graph: Graph) -> Amounts:
    """On one scale, as either may have more decimal places."""
    if (own := own_estimates(graph)) is None:
        return graph.weights
    return graph.derived("weights, then estimates", lambda: Amounts.joined(graph.weights, own))


def weight_unit(graph: Graph) -> int:
    """A unit of the weights, on the scale of `weights_then_estimates`."""
    return int(10 ** (weights_then_estimates(graph).scale - graph.weights.scale))


class _Estimate(Sum):
    def texts(self, graph: Graph, values: Array) -> Texts:
        return super().texts(graph, values) if self.column(graph).scale else NUMBER.texts(graph, values)


ESTIMATE = _Estimate(weights_then_estimates)


@dataclass(frozen=True)
class _Appraisal:
    """Empty for straight lines, which are not the person's to get wrong."""

    words: str = ""  # to follow a summary
    parts: dict[str, Part] = field(default_factory=dict)
    shortest: int | None = None  # the true distance from the sources to the target


def appraised_answer(work: Work, dist: Table, in_words: Callable[[str, int, int | None], str]) -> Answer:
    """`in_words` is given the target's name, the length of the path found, and the shortest, if known."""
    graph, target, appraisal = work.graph, work.vertex("target"), _appraise(work)
    name = "" if target is None else graph.labels.shown(target)
    if target is None or not dist.has(target):
        summary, parts = f"No path leads to {name}.", {"path": NOTHING, "length": NOTHING}
    else:
        summary = in_words(name, dist[target], appraisal.shortest)
        parts = {"path": path_to(work, target), "length": Value(dist[target], AMOUNT)}
    return Answer(graph, summary + appraisal.words, (), None, **parts, **appraisal.parts)


def _appraise(work: Work) -> _Appraisal:
    graph, target = work.graph, work.vertex("target")
    if own_estimates(graph) is None or target is None:
        return _Appraisal()
    both, found, name = weights_then_estimates(graph), distances_to(work, target), graph.labels.shown
    left = dict(zip(found.vertices.tolist(), found.values.tolist(), strict=True))
    weights, h = np.split(both.units, [graph.edge_count])
    unit, estimates = weight_unit(graph), h.tolist()
    vertex = min((v for v, distance in left.items() if estimates[v] > distance * unit), default=None)
    drop = h[graph.tails] - h[graph.heads]
    too_steep = np.column_stack((drop > weights, (-drop > weights) & (not graph.directed)))
    arc = int(too_steep.argmax()) if too_steep.any() else None
    words = " The estimates are admissible and consistent." * (vertex is None and arc is None)
    if vertex is not None:
        words += (
            f" The estimates are not admissible: {name(vertex)} has the h {both.text(estimates[vertex])}, "
            f"but is {graph.weights.text(left[vertex])} from the target."
        )
    if arc is not None:
        v, w = graph.arc_ends(arc)
        words += (
            f" {'The estimates are admissible but not' if vertex is None else 'Nor are they'} consistent: "
            f"along {graph.arc_text(arc)}, h falls from {both.text(estimates[v])} to "
            f"{both.text(estimates[w])}, by more than the weight {graph.weight_text(arc >> 1)}."
        )
    parts = {
        "admissible": YesOrNo(vertex is None),
        "overestimated": NOTHING if vertex is None else Value(vertex, VERTEX),
        "consistent": YesOrNo(arc is None),
        "inconsistent_edge": NOTHING if arc is None else Value(arc, ARC),
    }
    shortest = min((left[source] for source in work.arguments["source"] if source in left), default=None)
    return _Appraisal(words, parts, shortest)
