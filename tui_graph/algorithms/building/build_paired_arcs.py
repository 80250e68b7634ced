"""Building the paired arcs: a forward star in which each arc is placed together with its opposite."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from tui_graph.algorithms.building import pairing
from tui_graph.algorithms.building import star_entries as entries
from tui_graph.algorithms.building.pairing import CAPACITY, REVERSE, TO
from tui_graph.algorithms.building.positions import Position, positions
from tui_graph.algorithms.building.star_entries import COUNTS, ENTRY, LAST, STARTS
from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import Columnar
from tui_graph.algorithms.common.work import Work
from tui_graph.base.native import as_buffer
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph
from tui_graph.trace.declarations import Role, StepKind, TableSpec, Wording
from tui_graph.trace.domains import AMOUNT, ARC, NUMBER, VERTEX
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table


def execute(work: Work) -> None:
    graph = work.graph
    loops = as_buffer(2 * np.flatnonzero(graph.tails == graph.heads).astype(np.int32))
    work.call(pairing.build, pairing.PairedArcTables(work), loops, graph.vertex_count, graph.directed)


def report(work: Work, _outcome: None) -> Answer:
    graph, over, loops = work.graph, Position(work.base), work.count(pairing.LOOP)
    edges, pairs = counted(graph.edge_count - loops, "edge"), counted(work.count(pairing.PLACE), "pair")
    dropped = f", leaving out {counted(loops, 'self-loop')}" if loops else ""
    return Answer(
        graph,
        f"Two passes made {edges} into {pairs} of opposite arcs{dropped}.",
        counts=Columnar(work.final(COUNTS), NUMBER, ENTRY),
        starts=positions(work, work.final(STARTS), ENTRY),
        last=positions(work, work.final(LAST), ENTRY),
        to=Columnar(work.final(TO), VERTEX, over),
        capacity=Columnar(work.final(CAPACITY), AMOUNT, over),
        reverse=positions(work, work.final(REVERSE), over),
    )


def estimate(graph: Graph, _arguments: Mapping[str, Any]) -> int:
    return graph.vertex_count + 3 * graph.edge_count


def _at_both_ends(spec: TableSpec[Table], template: str) -> Wording:
    """A wording in which `{j}` and `{k}` are the table's entries for the two ends of the step's edge."""

    def say(moment: Moment) -> str:
        return moment.say(template, j=moment.value(spec, moment.v + 1), k=moment.value(spec, moment.w + 1))

    return say


def _with_sum(template: str) -> Wording:
    """With the pair's positions, and the capacity at `{j}` as it was, `{old}`, and as it is, `{new}`."""

    def say(moment: Moment) -> str:
        j, k = (moment.value(LAST, end + 1) for end in (moment.v, moment.w))
        old, new = (moment.trace.tracks[CAPACITY.name].text(j - 1, moment.position - ago) for ago in (1, 0))
        return moment.say(template, j=j, k=k, old=old, new=new)

    return say


ALGORITHM = Algorithm(
    name="build-paired-arcs",
    title="Build paired arcs",
    family=Family.STORAGE,
    summary="Places each arc together with its opposite, as a flow algorithm needs them.",
    cost="V + E log E",
    details="The result is the `paired-arcs` view. All edges between the same two vertices share one pair "
    "of arcs, and self-loops are left out. `counts` includes the opposites that are added.",
    tables=(COUNTS, STARTS, LAST, TO, CAPACITY, REVERSE),
    execute=execute,
    report=report,
    estimate=estimate,
    sum_terms=lambda graph: graph.edge_count,
    code="""
        sort the edges by their earlier end,
          then by their later end
        leave out the self-loops
        pass 1: counts[v] = 0, for all v
        for each edge v-w, as sorted:
          if it is the first to join v and w:
            counts[v] += 1, counts[w] += 1
        for each vertex v:
          starts[v] = sum of the counts before v
          last[v] = starts[v]
        pass 2, for each edge v-w, as sorted:
          if it is the first to join v and w:
            last[v] += 1, last[w] += 1
            j = last[v], k = last[w]
            to[j] = w, to[k] = v
            reverse[j] = k, reverse[k] = j
            capacity[j] = capacity[k] = 0
          capacity[last[v]] += weight
          if the graph is undirected:
            capacity[last[w]] += weight
    """,
    steps={
        pairing.SORTING: StepKind("sort", NUMBER, Role.START, code_line=1).says(
            line="sort the edges",
            why="Sorting brings together the edges that join the same two vertices, whichever way they go, "
            "and makes each star come out in vertex order.",
        ),
        pairing.LOOP: StepKind("loop", ARC, Role.SKIP, code_line=3).says(
            line="{v}-{w} left out",
            why="{v}-{w} is a self-loop, which can take no flow to another vertex, so it is not stored.",
        ),
        pairing.COUNTING: StepKind("pass", NUMBER, Role.START, code_line=4).says(
            line="pass 1: count the arcs",
            why="Every count starts at 0, and the first pass finds how much room each star needs.",
        ),
        pairing.COUNT: StepKind("count", ARC, Role.VISIT, code_line=7).says(
            line=_at_both_ends(COUNTS, "{v}-{w}: counts[{v}] = {j}, counts[{w}] = {k}"),
            why="{v}-{w} is the first to join {v} and {w}, so it needs a position in the star of {v}, "
            "and its opposite needs one in the star of {w}.",
        ),
        pairing.SHARE: StepKind("share", ARC, Role.SKIP, code_line=6).says(
            line="{v}-{w}: its pair is counted",
            why="The edge before it joins {v} and {w} too, so {v}-{w} shares that pair of arcs.",
        ),
        pairing.SUMMING: StepKind("sums", NUMBER, Role.START, code_line=8).says(
            line="running sums", why=entries.WHY_SUMS
        ),
        pairing.SUM: StepKind("sum", VERTEX, Role.IMPROVE, code_line=9, more_lines=(10,)).says(
            line=entries.with_entry(STARTS, "starts[{v}] = {n}"), why=entries.why_sum
        ),
        pairing.PLACING: StepKind("pass", NUMBER, Role.START, code_line=11).says(
            line="pass 2: place the pairs", why=entries.WHY_PLACING
        ),
        pairing.PLACE: StepKind("place", ARC, Role.TAKE, code_line=13, more_lines=(14, 15, 16, 17)).says(
            line=_at_both_ends(LAST, "{v}-{w} goes to {j}, its opposite to {k}"),
            why=_at_both_ends(
                LAST,
                "The next free positions are {j} in the star of {v} and {k} in that of {w}, "
                "so reverse[{j}] = {k} and reverse[{k}] = {j}. Both capacities start at 0.",
            ),
        ),
        pairing.ADD: StepKind("capacity", ARC, Role.IMPROVE, code_line=18).says(
            line=_with_sum("{v}-{w}: capacity[{j}] = {new}"),
            why=_with_sum(
                "Position {j} leads from {v} to {w}, so it gains the weight of {v}-{w}: "
                "{old} + {weight} = {new}. Its opposite, at {k}, gains nothing."
            ),
        ),
        pairing.ADD_BOTH_WAYS: StepKind("capacity", ARC, Role.IMPROVE, code_line=18, more_lines=(20,)).says(
            line=_with_sum("{v}-{w}: capacity[{j}] = capacity[{k}] = {new}"),
            why=_with_sum(
                "{v}-{w} can be used either way, so positions {j} and {k} both gain its weight: "
                "{old} + {weight} = {new}."
            ),
        ),
    },
)
