from itertools import groupby

import networkx as nx

from tests.algorithms.contracts import Contract, final_tables
from tests.algorithms.contracts.basic_searches import assert_is_cycle
from tests.strategies import as_networkx


def in_order(groups):
    return sorted(map(sorted, groups))


def grouped(table):
    return in_order(list(group) for _, group in groupby(sorted(table, key=table.get), table.get))


def components(run, order):
    expected = in_order(nx.connected_components(as_networkx(run.graph)))
    assert run.result["components"] == expected == grouped(final_tables(run)["id"])


def assert_united_by_rank(tables, edges):
    """The recursive FIND-SET and the LINK of CLRS."""
    link, rank = {v: v for v in tables["link"]}, dict.fromkeys(tables["link"], 0)

    def find(v):
        if link[v] != v:
            link[v] = find(link[v])
        return link[v]

    for x, y in (map(find, map(str, edge)) for edge in edges):
        if rank[x] > rank[y]:
            link[y] = x
        elif x != y:
            link[x] = y
            rank[y] += rank[x] == rank[y]
    assert (tables["link"], tables["rank"]) == (link, rank)


def union_find(run, order, by):
    expected, tables = in_order(nx.connected_components(as_networkx(run.graph))), final_tables(run)
    assert run.result["components"] == expected
    if by == "rank":
        assert_united_by_rank(tables, run.graph.ends.tolist())
    elif run.graph.edge_count:
        assert in_order(nx.connected_components(nx.Graph(list(tables["link"].items())))) == expected
        leaders = {v: len(group) for group in expected for v in group if tables["link"][v] == v}
        assert tables["size"] == leaders


def bipartite(run, order):
    peer, sides, cycle = as_networkx(run.graph), run.result["sides"], run.result["odd_cycle"]
    assert (sides is None) != (cycle is None)
    if cycle:
        assert_is_cycle(run.graph, cycle)
        assert len(cycle[1:]) % 2 == 1
    else:
        side = final_tables(run)["side"]
        assert sides == [[v for v in peer if side[v] == number] for number in (0, 1)]
        assert all(side[v] != side[w] for v, w in peer.edges())


def assert_lows_are_as_defined(peer, tables):
    tree = nx.DiGraph((parent, v) for v, parent in tables["parent"].items() if parent)
    tree.add_nodes_from(peer)
    others = peer.copy()
    others.remove_edges_from(tree.edges)
    for v in peer:
        subtree = {v, *nx.descendants(tree, v)}
        assert tables["low"][v] == min(tables["pre"][w] for u in subtree for w in [u, *others[u]])


def bridges(run, order):
    peer, tables = as_networkx(run.graph), final_tables(run)
    assert_lows_are_as_defined(peer, tables)
    cuts = [e[:2] for e in peer.edges if not nx.has_path(nx.restricted_view(peer, [], [e]), *e[:2])]
    assert in_order(run.result["bridges"]) == in_order(cuts)
    peer.remove_edges_from(cuts)
    assert sorted(run.result["components"]) == in_order(nx.connected_components(peer))
    assert all(v in run.result["components"][tables["id"][v]] for v in peer)


def biconnected(run, order):
    peer, tables, blocks = as_networkx(run.graph), final_tables(run), run.result["blocks"]
    assert_lows_are_as_defined(peer, tables)
    simple = nx.Graph((v, w) for v, w in peer.edges() if v != w)
    assert sorted(blocks) == in_order(nx.biconnected_components(simple))
    assert run.result["articulation_points"] == sorted(nx.articulation_points(simple))
    assert tables["pieces"] == {v: sum(v in b for b in blocks) for v in run.result["articulation_points"]}
    assert all(v in blocks[number] for v, number in tables["block"].items())


CONTRACTS = {
    "components": Contract(components),
    "union-find": Contract(union_find),
    "bipartite": Contract(bipartite),
    "bridges": Contract(bridges),
    "biconnected": Contract(biconnected),
}
