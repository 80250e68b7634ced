from decimal import Decimal
from fractions import Fraction
from itertools import pairwise
from math import prod

import networkx as nx
from hypothesis import strategies as st

from tests.algorithms.contracts import Contract, final_tables
from tests.algorithms.contracts.basic_searches import HUGE, assert_is_cycle, assert_is_walk
from tests.algorithms.contracts.shortest_paths import (
    assert_is_negative_cycle,
    distances_from,
    exact,
    lightest_arcs,
    signed_graphs,
    with_columns,
    without_cycles,
)
from tests.strategies import WEIGHTS, graphs

# Many products are exactly 1, and some miss it by less than a float can tell.
RATES = st.sampled_from(["0.1", "0.2", "0.5", "1", "2", "5", "1e30", f"1.{1:030}", "0." + "9" * 30]).map(
    Decimal
)


def schedule(run, order):
    peer, result, tables = lightest_arcs(run.graph), run.result, final_tables(run)
    takes = exact(dict(zip(peer, run.graph.vertex_columns["duration"].numbers(), strict=True)))
    start, slack, length = exact(result["start"]), exact(result["slack"]), Fraction(result["length"])
    assert length == max(start[v] + takes[v] for v in peer)
    for v in peer:
        assert start[v] == max((start[u] + takes[u] for u in peer.pred[v]), default=0)
        assert start[v] + slack[v] + takes[v] == min((start[w] + slack[w] for w in peer[v]), default=length)
    assert_is_walk(run.graph, result["path"])
    assert sum(takes[v] for v in result["path"]) == length
    assert all(result[key] == tables[key] for key in ("start", "slack", "length"))


def difference_constraints(run, order):
    peer, result = lightest_arcs(run.graph, -1), run.result
    if (distances := distances_from(peer, peer)) is None:
        assert_is_negative_cycle(peer, result["cycle"])
        assert result["values"] is None
    else:
        assert exact(result["values"]) == {v: -distance for v, distance in distances.items()}
        assert result == {"values": final_tables(run)["x"], "cycle": None}


def arbitrage(run, order):
    peer, result = lightest_arcs(run.graph, -1), run.result

    def best_gain(cycle):
        return prod(-peer[v][w]["weight"] for v, w in pairwise(cycle))

    if any(best_gain([*cycle, cycle[0]]) > 1 for cycle in nx.simple_cycles(peer)):
        assert_is_cycle(run.graph, result["cycle"])
        assert 1 < result["gain"] <= best_gain(result["cycle"])
        assert all(final_tables(run)["parent"][w] == v for v, w in pairwise(result["cycle"]))
    else:
        assert result == {"cycle": None, "gain": None}


_TASKS = without_cycles(graphs(least_vertices=1))

CONTRACTS = {
    "schedule": Contract(
        schedule, with_columns(_TASKS, ["duration"], WEIGHTS) | with_columns(_TASKS, ["duration"], HUGE)
    ),
    "difference-constraints": Contract(
        difference_constraints,
        signed_graphs(directed=True, most_edges=10),
        examples=(("a b 1\n", {}), ("a b 1\nb a 0\n", {})),
    ),
    "arbitrage": Contract(
        arbitrage,
        graphs(directed=True, most_vertices=6, most_edges=10, weights=RATES),
        examples=(("a b 2\nb a 0.5\n", {}),),
    ),
}
