"""Builds a network from the given graph, one textbook reduction at a time."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from tui_graph.algorithms.common.work import Preparation
from tui_graph.algorithms.flows.network import ABSENT, FlowNetwork, Purpose
from tui_graph.base.native import Array
from tui_graph.base.text.words import listed
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels

_NARROW = 2**58  # leaves room to add a few such values in 64 bits
NO_LIMIT = -1  # until the finite capacities are all known


def total(units: Array) -> int:
    """The exact sum of the magnitudes."""
    narrow = units.dtype != object and np.abs(units).sum(dtype=np.float64) < _NARROW
    return int(np.abs(units if narrow else units.astype(object)).sum())


def _units(column: Amounts, scale: int) -> Array:
    """At a finer scale, and as Python's integers if their sum is large."""
    factor: int = 10 ** (scale - column.scale)
    narrow = (total(column.units) + 1) * factor < _NARROW
    return np.asarray(column.units.astype(np.int64 if narrow else object) * factor)


@dataclass(frozen=True)
class _Edges:
    ends: Array
    capacity: Array
    least: Array
    cost: Array
    purpose: Purpose


class Reduction:
    """Capacities of None are unlimited. All that measures flow is brought to one scale."""

    def __init__(
        self,
        given: Graph,
        capacity: Amounts | None,
        *,
        lower: Amounts | None = None,
        cost: Amounts | None = None,
        supply: Amounts | None = None,
        through: Amounts | None = None,
        least_scale: int = 0,
    ) -> None:
        self._given, self._cost, self._directed = given, cost, given.directed
        self._scale = max(least_scale, *(c.scale if c else 0 for c in (capacity, lower, supply, through)))
        self._names: list[str] = []
        self._roles: list[str] = []  # the added vertices, in words
        self._exits = np.arange(given.vertex_count)
        self._sources: list[int] = []
        self._source = self._sink = self._surplus = self._deficit = ABSENT
        zeros = np.zeros(given.edge_count, np.int64)
        most = _units(capacity, self._scale) if capacity else zeros + NO_LIMIT
        least = _units(lower, self._scale) if lower else zeros
        self._bounded = bool(least.any())
        # What bounds force into a source, or out of a sink, must then pass its capacity too.
        self._split_and_bounded = self._bounded and bool(through)
        self._edges = [_Edges(given.ends, most, least, cost.units if cost else zeros, Purpose.GIVEN)]
        if through:
            self._split(_units(through, self._scale))
        self._first_flows = least  # of the given edges
        self._supplies: list[tuple[Array, Array]] = []  # vertices, and what each must send out
        if supply:
            units = _units(supply, self._scale)
            self._supplies.append((np.where(units < 0, self._exits, np.arange(len(units))), units))

    def between(self, sources: Sequence[int], targets: Sequence[int], most: int = NO_LIMIT) -> "Reduction":
        """Give it one source and one sink. Each given one may send or take the `most`."""
        self._sources = list(sources)
        starts, stops = np.array(sources, np.intp), self._exits[np.array(targets, np.intp)]
        direct = most == NO_LIMIT and not self._split_and_bounded
        if len(starts) == 1 and direct:
            self._source = int(starts[0])
        elif self._given.vertex_count:
            self._source = self._add_vertex("source")
            self._add(Purpose.FROM_SOURCE, self._source, starts, most)
        if len(stops) == 1 and direct:
            self._sink = int(stops[0])
        elif self._given.vertex_count:
            self._sink = self._add_vertex("sink")
            self._add(Purpose.TO_SINK, stops, self._sink, most)
        if self._split_and_bounded:
            self._add(Purpose.FORCED_IN, self._exits[starts], self._source)
            self._add(Purpose.FORCED_OUT, self._sink, np.array(targets, np.intp))
        return self

    def leaving_unused(self) -> "Reduction":
        """Let supply beyond the demand go to a vertex of its own, for nothing, from where it lies."""
        for vertices, units in self._supplies[:1]:
            if units.sum() > 0:
                unused = self._add_vertex("unused")
                self._add(Purpose.UNUSED, vertices[units > 0], unused, units[units > 0])
                self._supplies.append((np.array([unused]), -units.sum(keepdims=True)))
        return self

    def filling_negative_edges(self) -> "Reduction":
        """Start each edge that costs less than 0 at its capacity, so that no residual arc does."""
        edges = self._edges[0]
        self._first_flows = np.where(edges.cost < 0, edges.capacity, edges.least)
        return self

    def by_maximum_flow(self) -> Preparation:
        """Supplies and lower bounds, if there are any, are to be met by a maximum flow of their own."""
        balance = self._balance()
        if balance.any():
            if self._source != ABSENT:
                self._add(Purpose.RETURN, self._sink, self._source)
            senders, takers = np.flatnonzero(balance > 0), np.flatnonzero(balance < 0)
            self._surplus, self._deficit = self._add_vertex("surplus"), self._add_vertex("deficit")
            self._add(Purpose.SURPLUS, self._surplus, senders, balance[senders])
            self._add(Purpose.DEFICIT, takers, self._deficit, -balance[takers])
        return self._prepared()

    def by_a_given_flow(self) -> Preparation:
        """A flow that meets the lower bounds is at hand, so no edges are needed to find one."""
        return self._prepared()

    def by_spanning_tree(self) -> Preparation:
        """Every vertex hangs from a root, the last vertex, by an edge that is dearer than any path."""
        balance, high_cost = self._balance(), 10 ** len(str(self._path_cost_bound()))
        if self._source != ABSENT:
            self._add(Purpose.RETURN, self._sink, self._source, cost=-high_cost)
        if len(balance):
            root = self._add_vertex("root")
            senders, takers = np.flatnonzero(balance >= 0), np.flatnonzero(balance < 0)
            self._add(Purpose.TO_ROOT, senders, root, cost=high_cost)
            self._add(Purpose.FROM_ROOT, root, takers, cost=high_cost)
        return self._prepared(np.concatenate((balance[balance >= 0], -balance[balance < 0])))

    def _split(self, through: Array) -> None:
        """Edges enter a vertex and leave its twin; an undirected edge becomes two arcs."""
        given, entries = self._given, self._exits
        self._exits = entries + given.vertex_count
        self._names += [self._distinct(f"{label}.out") for label in given.labels]
        self._roles.append("v.out (for each vertex v)")
        [edges] = self._edges
        self._edges = [replace(edges, ends=np.column_stack((self._exits[given.tails], given.heads)))]
        if not given.directed:
            self._add(Purpose.REVERSE, self._exits[given.heads], given.tails, edges.capacity)
        self._add(Purpose.THROUGH, entries, self._exits, through)
        self._directed = True

    def _balance(self) -> Array:
        """What each vertex must still send out, once each edge carries its first flow."""
        ends, flows, changes = self._edges[0].ends, self._first_flows, list(self._supplies)
        if flows.any():
            changes += [(ends[:, 1], flows), (ends[:, 0], -flows)]
        balance = np.zeros(self._vertex_count, np.result_type(np.int64, *(units for _, units in changes)))
        for vertices, units in changes:
            np.add.at(balance, vertices, units.astype(balance.dtype))
        return balance

    def _path_cost_bound(self) -> int:
        """A bound on the cost of a simple path, either way."""
        costs = self._edges[0].cost
        return min(total(costs), int(np.abs(costs).max(initial=0)) * self._vertex_count)

    @property
    def _vertex_count(self) -> int:
        return self._given.vertex_count + len(self._names)

    def _distinct(self, name: str) -> str:
        while self._given.labels.find(name) is not None:
            name += "'"
        return name

    def _add_vertex(self, name: str) -> int:
        self._names.append(self._distinct(name))
        self._roles.append(self._names[-1])
        return self._vertex_count - 1

    def _add(
        self,
        purpose: Purpose,
        tails: Array | int,
        heads: Array | int,
        most: Array | int = NO_LIMIT,
        cost: int = 0,
    ) -> None:
        ends = np.column_stack(np.broadcast_arrays(np.atleast_1d(tails), heads))
        zeros, costs = np.zeros(len(ends), np.int64), Amounts.of([cost]).units.repeat(len(ends))
        self._edges.append(_Edges(ends, zeros + most, zeros, costs, purpose))

    def _prepared(self, last_flows: Array | None = None) -> Preparation:
        given, edges = self._given, self._edges
        capacity, lower, cost = (
            np.concatenate([getattr(some, name) for some in edges]) for name in ("capacity", "least", "cost")
        )
        purposes = np.repeat([some.purpose for some in edges], [len(some.ends) for some in edges])
        limitless = capacity == NO_LIMIT
        unlimited = total(capacity) + 2 * total(lower) + sum(total(units) for _, units in self._supplies) + 1
        # A preflow can fill every unlimited edge at once.
        wide = unlimited * (1 + int(limitless.sum())) >= _NARROW or 10 * self._path_cost_bound() >= _NARROW
        capacity, lower, cost = (c.astype(object if wide else np.int64) for c in (capacity, lower, cost))
        capacity[limitless] = unlimited
        two_way = (purposes == Purpose.GIVEN) & (not self._directed)
        if self._bounded:  # lower bounds may force flow into a source, or out of a sink
            terminal = () if self._split_and_bounded else (Purpose.FROM_SOURCE, Purpose.TO_SINK)
            two_way |= np.isin(purposes, (*terminal, Purpose.RETURN))
        initial = lower.copy()
        initial[: given.edge_count] = self._first_flows
        if last_flows is not None:
            initial[len(initial) - len(last_flows) :] = last_flows
        columns = {"cost": Amounts(cost, self._cost.scale)} if self._cost is not None else {}
        columns |= {"lower": Amounts(lower, self._scale)} if self._bounded else {}
        whole = not self._names and len(edges) == 1
        network = FlowNetwork(
            Labels([*given.labels, *self._names]) if self._names else given.labels,
            np.concatenate([some.ends for some in edges]),
            self._directed,
            Amounts(capacity, self._scale),
            edge_names=given.edge_names if whole else None,
            edge_columns=columns,
            vertex_columns=given.vertex_columns if whole else {},
            origin=given.origin,
            notes=given.notes,
            given=given,
            unlimited=unlimited,
            least=np.where(two_way, -capacity, lower),
            initial=initial,
            purposes=purposes,
            exits=self._exits,
            sources=self._sources,
            source=self._source,
            sink=self._sink,
            surplus=self._surplus,
            deficit=self._deficit,
        )
        note = (
            f"The trace is of a network that adds {listed(self._roles)}. The result leaves out what is added."
        )
        return Preparation(network, [note] * bool(self._roles), wide=wide)
