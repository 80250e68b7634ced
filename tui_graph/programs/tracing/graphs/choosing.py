"""Choosing the graph that a program was given, among all its objects that have a graph's shape."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass

import numpy as np

from tui_graph.base.errors import GraphError
from tui_graph.base.text.words import listed
from tui_graph.programs.tracing.child.protocol import ObjectForm, Op, Ref
from tui_graph.programs.tracing.evidence import Evidence
from tui_graph.programs.tracing.graphs.adjacency import adjacency
from tui_graph.programs.tracing.graphs.candidate import USES, GraphCandidate
from tui_graph.programs.tracing.graphs.edge_list import edge_list
from tui_graph.programs.tracing.graphs.edge_numbers import linked_arrays
from tui_graph.programs.tracing.graphs.grid import grid
from tui_graph.programs.tracing.graphs.input_edges import input_edges, leading_count
from tui_graph.programs.tracing.graphs.matrix import matrix, pair_dict
from tui_graph.programs.tracing.graphs.moves import Move, moves_in
from tui_graph.programs.tracing.graphs.vertex_objects import vertex_objects
from tui_graph.programs.tracing.objects import POPS, PUSHES

MOST_CASES = 20  # objects under one name that are looked at
_REVERSED_NAME = re.compile(
    r"(?i)rev|transp|^(r_?(g|adj|graph|edges?)|(g|adj|graph)_?[rt]|bw|back\w*|inv\w*|pred\w*)$"
)
_SOON = 3  # events


@dataclass(frozen=True)
class GraphChoice:
    chosen: GraphCandidate
    candidates: list[GraphCandidate]
    related: list[GraphCandidate]  # those with the same edges, the chosen one too
    cases: list[GraphCandidate]  # the different graphs that its variable held in turn

    @property
    def others(self) -> list[GraphCandidate]:
        """One for each other name. One with other edges that is written to is rather a table."""
        usable = (one for one in self.candidates if one.name != self.chosen.name and one.tails)
        usable = (one for one in usable if not (self.chosen.grid_size and one.is_changed))
        return list(
            {
                one.name: one
                for one in usable
                if one in self.related or (len(one.uses) and not one.is_changed)
            }.values()
        )


def candidates_in(evidence: Evidence) -> list[GraphCandidate]:
    objects, moves = evidence.objects, moves_in(evidence.source)
    found = [*vertex_objects(evidence), *linked_arrays(evidence)]
    taken = set[Ref]().union(*(one.parts for one in found))
    by_name = defaultdict(list)
    for ref in sorted(objects.names, key=objects.first_seen):
        by_name[objects.names[ref]].append(ref)
    for name, refs in by_name.items():
        for ref in refs if len(refs) <= MOST_CASES else refs[-1:]:
            if ref not in taken and (one := _shape_of(evidence, ref, name, moves)):
                found.append(one)
                taken |= one.parts if not one.is_edge_list else set()
    vertices = {key for one in found for key in one.keys if type(key) is complex}
    return sorted(
        (one for one in found if not (one.is_edge_list and one.parts & vertices)), key=lambda one: one.made
    )


def choose(evidence: Evidence, candidates: list[GraphCandidate], wanted: str | None) -> GraphChoice | None:
    name, _, case = (wanted or "").partition("#")
    chosen = _named(evidence, candidates, name) if name else _given(evidence, candidates)
    if chosen is None:
        return None
    cases = [one for one in candidates if one.name == chosen.name and one.shape == chosen.shape]
    if len(cases) != leading_count(evidence.recording.input):  # a function may build the same one each time
        cases = [one for one in cases if len(one.uses)] or [chosen]
        cases = [one for one, before in zip(cases, [None, *cases], strict=False) if not _is_same(one, before)]
    if case and not (case.isdecimal() and 1 <= int(case) <= len(cases)):
        raise GraphError(f"There is no {wanted}: {name} held {len(cases)} in turn.")
    chosen = cases[int(case or 0) - 1]
    related = [one for one in candidates if one is chosen or (one.pairs == chosen.pairs and len(one.uses))]
    return GraphChoice(chosen, candidates, related, cases)


def _shape_of(evidence: Evidence, ref: Ref, name: str, moves: set[Move]) -> GraphCandidate | None:
    """A list of lists of numbers may have several. The way in which it is looked into decides."""
    objects, recording = evidence.objects, evidence.recording
    if objects.form(ref) == ObjectForm.LIST and len(
        objects.events_on([ref], *POPS)
    ):  # it has no row for each vertex
        return edge_list(evidence, ref, name)
    if moves and (walked := grid(evidence, ref, name, moves)):
        return walked
    if by_pair := pair_dict(evidence, ref, name):
        return by_pair
    cells = objects.events_on([ref], Op.READ_CELL)[:100]
    by_field = all(re.search(r"\[\d\]$", recording.site(event).text) for event in cells.tolist())
    square = matrix(evidence, ref, name)
    if (
        square
        and len(square.uses)
        and not (len(cells) and by_field)
        and not _has_ragged_reads(evidence, square)
    ):
        return square
    rows = adjacency(evidence, ref, name)
    if rows and _are_buckets(evidence, rows):
        return None
    is_walked = rows and len(rows.uses) and (not by_field or len(objects.events_on(rows.rows, Op.LOOP)))
    if is_walked or (rows and not rows.rows and rows.slot_count is None):
        return rows
    edges = edge_list(evidence, ref, name)
    if edges and (len(objects.events_on([ref], *USES)) or not (rows or square)):
        return edges if not (square and name in evidence.source.indexed_names and not by_field) else square
    return (square if square and not len(square.changes) else None) or rows or square


def _are_buckets(evidence: Evidence, rows: GraphCandidate) -> bool:
    """Rows that start almost empty, and are both added to and taken from, are queues."""
    later = evidence.recording.ops[rows.changes[rows.changes > rows.first_use]]
    return len(rows.tails) <= 2 and bool(np.isin(later, POPS).any() and np.isin(later, PUSHES).any())


def _has_ragged_reads(evidence: Evidence, square: GraphCandidate) -> bool:
    """Lists of neighbours are square by chance if they grew by an edge at a time, and are looped over."""
    objects = evidence.objects
    grew = len(objects.events_on(square.rows, Op.PUSH)) and len(objects.events_on(square.rows, Op.LOOP))
    return bool(grew and len(square.rows) <= 3)


def _named(evidence: Evidence, candidates: list[GraphCandidate], name: str) -> GraphCandidate:
    last = name.rpartition(".")[2]
    refs = {binding.ref for binding in evidence.objects.bindings if binding.name == last}
    fitting = [one for one in candidates if one.name == name]
    fitting = fitting or [one for one in candidates if one.whole in refs or refs & set(one.rows)]
    if fitting:
        return max(fitting, key=lambda one: len(one.uses))
    names = list(dict.fromkeys(one.name for one in candidates))
    advice = f"Use {listed(names, 'or')}." if names else "No variable of this run does."
    raise GraphError(
        f"{name} {'holds no' if refs else 'is no variable that holds a'} graph that is known. {advice}"
    )


def _given(evidence: Evidence, candidates: list[GraphCandidate]) -> GraphCandidate | None:
    used = [one for one in candidates if len(one.uses) or one.is_library or _is_built_last(one, candidates)]
    if grids := [one for one in used if one.grid_size]:
        return min(grids, key=lambda one: (one.made, one.first_use))
    used = [one for one in candidates if _is_used_unseen(evidence, one, used)] or used
    kept = [
        one
        for one in used
        if not any(_only_feeds(evidence, one, other) for other in used if other is not one)
    ]
    has_rows = any(one.tails and not one.is_edge_list for one in kept)
    pool = [one for one in kept if one.tails or not has_rows] or [one for one in candidates if one.tails]
    if not pool:  # a graph with no edges
        return next((one for one in candidates if one.rows and one.slot_count), None)
    first = min(
        pool, key=lambda one: (not one.is_library, _is_aside(one, pool), one.first_use, one.is_edge_list)
    )
    if len(candidates) == 1:
        return first
    family = [one for one in pool if one.pairs == first.pairs]
    # An unused one counts if a copy of it is what the program then changes.
    family += [one for one in candidates if one not in family and first.is_changed and _is_same(one, first)]
    family += [
        one for one in candidates if one not in used and not one.is_edge_list and _is_reversal(one, first)
    ]
    lists = [one for one in candidates if one.is_edge_list and one.pairs == first.pairs]
    is_turned = any(one.arcs != first.arcs for one in family)

    def is_reversed(one: GraphCandidate) -> bool:
        if is_turned and (given := input_edges(evidence.recording.input, one)):
            return given.is_reversed
        return is_turned and (one.arcs != lists[0].arcs if lists else bool(_REVERSED_NAME.search(one.name)))

    return min(family, key=lambda one: (one.weights is None, is_reversed(one), one.is_changed, one.made))


def _is_built_last(one: GraphCandidate, candidates: list[GraphCandidate]) -> bool:
    """If its list of edges serves nothing else, its use does not show, as in `adj[u] - seen`."""
    lists = [other for other in candidates if other.is_edge_list and len(other.uses)]
    is_only_rows = all(other.is_edge_list for other in candidates if len(other.uses))
    return bool(one.rows and len(one.changes) and lists and is_only_rows) and all(
        other.pairs == one.pairs and other.uses[-1] < one.changes[-1] for other in lists
    )


def _is_used_unseen(evidence: Evidence, one: GraphCandidate, used: list[GraphCandidate]) -> bool:
    """It holds the input's edges, and all that is looked into is filled later, as the groups it finds are."""
    if not used or one in used or not one.tails or not _grew_by_edge(evidence, one):
        return False
    are_later = all(other.made > one.changes[-1] and other.pairs != one.pairs for other in used)
    return are_later and input_edges(evidence.recording.input, one) is not None


def _is_reversal(one: GraphCandidate, other: GraphCandidate) -> bool:
    return one.arcs == other.reversed_arcs != other.arcs


def _is_aside(one: GraphCandidate, pool: list[GraphCandidate]) -> bool:
    """Beside a graph that is walked too: pairs that are not its edges, or rows that are filled meanwhile."""
    if not one.is_edge_list:
        settled = (other for other in pool if other.tails and not other.is_changed and other.made < one.made)
        return one.is_changed and any(other.pairs != one.pairs and len(other.uses) for other in settled)
    walked = (other for other in pool if not other.is_edge_list and other.made < one.uses[-1:].sum())
    return any(other.tails and not other.pairs <= one.pairs for other in walked)


def _only_feeds(evidence: Evidence, one: GraphCandidate, other: GraphCandidate) -> bool:
    """Whether it is only looked into to build the other, which is then the graph that is worked on."""
    if not len(one.uses) or one.name == other.name or one.uses[-1] > other.first_use:
        return False
    first, last = int(one.uses[0]), int(one.uses[-1])
    last = last if not one.is_edge_list else other.first_use  # a loop over it reports only as it begins
    is_built_meanwhile = ((other.changes > first) & (other.changes <= last + _SOON)).any()
    if not (is_built_meanwhile or first < other.made <= last + _SOON or other.is_library):
        return False
    if other.pairs < one.pairs:  # a tree that it found, say
        return False
    is_same_with_weights = one.weights and other.pairs == one.pairs
    if other.is_edge_list and not is_same_with_weights and _grew_by_edge(evidence, one):
        return False  # lists that it found, such as components, may look like edges
    return one.is_edge_list or (one.arcs != other.reversed_arcs and one.arcs != other.arcs)


def _grew_by_edge(evidence: Evidence, one: GraphCandidate) -> bool:
    return bool(len(evidence.objects.events_on(one.rows, Op.PUSH, Op.ADD)))


def _is_same(one: GraphCandidate, other: GraphCandidate | None) -> bool:
    def edges(candidate: GraphCandidate) -> Counter[object]:
        return Counter(
            zip(candidate.tails, candidate.heads, candidate.weights or candidate.tails, strict=True)
        )

    return other is not None and one.slot_count in (other.slot_count, None) and edges(one) == edges(other)
