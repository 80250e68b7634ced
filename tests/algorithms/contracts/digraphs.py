from collections import Counter

import networkx as nx
from hypothesis import strategies as st

from tests.algorithms.contracts import Contract, final_tables
from tests.algorithms.contracts.basic_searches import (
    HUGE,
    assert_is_cycle,
    has_cycle,
    in_neighbour_order,
    ranked,
)
from tests.algorithms.contracts.shortest_paths import without_cycles
from tests.strategies import WEIGHTS, as_networkx, graph_of, graphs

DAGS = without_cycles(graphs(directed=True))


@st.composite
def forests(draw):
    vertices = draw(st.permutations(range(draw(st.integers(0, 14)))))
    parents = [draw(st.sampled_from([*vertices[:at], None])) for at in range(len(vertices))]
    ends = draw(
        st.permutations([pair for pair in zip(parents, vertices, strict=True) if pair[0] is not None])
    )
    weights = draw(st.sampled_from([None, st.integers(0, 1), WEIGHTS, HUGE]))
    return graph_of(len(vertices), ends, None if weights is None else [draw(weights) for _ in ends])


def edges_of(graph):
    return [(graph.labels[v], graph.labels[w]) for v, w in graph.ends.tolist()]


def assert_sorts_or_shows_a_cycle(run):
    order, cycle = run.result["order"], run.result["cycle"]
    assert (order is None) == (cycle is not None) == has_cycle(run.graph)
    if cycle:
        assert_is_cycle(run.graph, cycle)
    else:
        assert sorted(order) == sorted(run.graph.labels)
        assert all(order.index(v) < order.index(w) for v, w in edges_of(run.graph))
        assert final_tables(run)["order"] == dict(enumerate(order))


def topo_dfs(run, order):
    assert_sorts_or_shows_a_cycle(run)
    if not run.result["cycle"]:
        postorder, tables = (
            list(nx.dfs_postorder_nodes(in_neighbour_order(run.graph, order))),
            final_tables(run),
        )
        assert run.result["order"] == postorder[::-1] == ranked(tables["relabel"])
        assert tables["postorder"] == dict(enumerate(postorder))


def topo_queue(run, order, pick):
    assert_sorts_or_shows_a_cycle(run)
    if pick == "smallest" and not run.result["cycle"]:
        least = nx.lexicographical_topological_sort(as_networkx(run.graph), key=int)
        assert run.result["order"] == list(least)
    tables = final_tables(run)
    waiting = Counter(w for v, w in edges_of(run.graph) if v not in tables["order"].values())
    assert tables["indegree"] == {v: waiting[v] for v in run.graph.labels}


def strong_components(run, order, first=None):
    peer, components = in_neighbour_order(run.graph, order), run.result["components"]
    assert sorted(map(sorted, components)) == sorted(map(sorted, nx.strongly_connected_components(peer)))
    index = {v: number for number, members in enumerate(components) for v in members}
    assert all(index[v] >= index[w] for v, w in peer.edges)
    ids = {v: len(components) - 1 - number for v, number in index.items()} if first == "forward" else index
    assert final_tables(run)["id"] == ids
    return index


def kosaraju(run, order, first):
    strong_components(run, order, first)
    if first == "forward":
        postorder = nx.dfs_postorder_nodes(in_neighbour_order(run.graph, order))
        assert ranked(final_tables(run)["post"]) == list(postorder)


def textbook_lows(peer, offered):
    """As in the books' programs, a vertex's low is stored only when it finishes."""
    pre, low, stack = {}, {}, []

    def visit(v):
        least = pre[v] = low[v] = len(pre)
        stack.append(v)
        for w in peer[v]:
            if w not in pre:
                visit(w)
                least = min(least, low[w])
            elif w in stack:
                least = min(least, (pre if offered == "pre" else low)[w])
        low[v] = least
        if least == pre[v]:
            del stack[stack.index(v) :]

    for root in peer:
        if root not in pre:
            visit(root)
    return low


def tarjan(run, order, low):
    index, tables = strong_components(run, order), final_tables(run)
    assert tables["low"] == textbook_lows(in_neighbour_order(run.graph, order), low)
    pre, low, by_pre = tables["pre"], tables["low"], ranked(tables["pre"])
    assert all(low[v] <= pre[v] and index[by_pre[low[v]]] == index[v] for v in index)
    assert sum(low[v] == pre[v] for v in index) == len(run.result["components"])


def kernel_dag(run, order):
    index = strong_components(run, order)
    links = {(index[v], index[w]) for v, w in edges_of(run.graph) if index[v] != index[w]}
    assert sorted(map(tuple, run.result["edges"])) == sorted(links)
    assert [[index[v], index[w]] for v, w in final_tables(run)["links"]] == run.result["edges"]
    expected = nx.condensation(in_neighbour_order(run.graph, order))
    assert nx.is_isomorphic(nx.DiGraph(as_networkx(run.as_graph())), expected)


def tree_to_dag(run, order):
    tree, neighbours = as_networkx(run.graph), in_neighbour_order(run.graph, order)
    number, known = {}, {}

    def visit(v):
        children = [(next(iter(tree[v][w].values()))["weight"], w) for w in neighbours[v]]
        key = tuple((weight, visit(w)) for weight, w in sorted(children, key=lambda child: child[0]))
        number[v] = known.setdefault(key, len(known) + 1)
        return number[v]

    for root in (v for v in tree if not tree.in_degree(v)):
        visit(root)
    assert run.result == {"count": len(known), "number": number}
    assert final_tables(run)["number"] == number
    shared = [(str(v), str(w), weight) for key, v in known.items() for weight, w in key]
    assert sorted(as_networkx(run.as_graph()).edges(data="weight")) == sorted(shared)


_CYCLE = "a b\nb a\n"

CONTRACTS = {
    "topo-dfs": Contract(topo_dfs, DAGS | graphs(directed=True), examples=((_CYCLE, {}),)),
    "topo-queue": Contract(
        topo_queue, DAGS | graphs(directed=True), examples=((_CYCLE, {}), (_CYCLE, {"pick": "smallest"}))
    ),
    "scc-kosaraju": Contract(kosaraju),
    "scc-tarjan": Contract(tarjan),
    "scc-gabow": Contract(strong_components),
    "kernel-dag": Contract(kernel_dag, DAGS | graphs()),
    "tree-to-dag": Contract(tree_to_dag, forests()),
}
