import networkx as nx

from tests.algorithms.contracts import Contract, final_tables
from tests.algorithms.contracts.basic_searches import in_neighbour_order
from tests.algorithms.contracts.digraphs import DAGS, edges_of
from tests.strategies import graphs


def assert_matrix_is_the_closure(run, peer):
    reach = {v: nx.descendants(peer, v) | {v} for v in peer}
    assert final_tables(run)["reach"] == {v: dict.fromkeys(row, 1) for v, row in reach.items()}
    return {v: sorted(row, key=int) for v, row in reach.items()}


def closure(run, order):
    reach = assert_matrix_is_the_closure(run, in_neighbour_order(run.graph, order))
    assert run.result["reach"] == reach
    pairs = [(v, w) for v, row in reach.items() for w in row if v != w]
    assert edges_of(run.as_graph()) == [(v, w) for v, w in pairs if run.graph.directed or int(v) < int(w)]


def reduction(run, order):
    peer, edges = in_neighbour_order(run.graph, order), list(map(tuple, run.result["edges"]))
    assert_matrix_is_the_closure(run, peer)
    assert sorted(edges) == sorted(nx.transitive_reduction(peer).edges)
    assert edges_of(run.as_graph()) == edges


CONTRACTS = {
    "closure-warshall": Contract(closure),
    "closure-squaring": Contract(closure, examples=(("a b\nc d\n", {}), ("a b\n", {}))),
    "closure-dfs": Contract(closure),
    "closure-dag": Contract(closure, DAGS),
    "closure-scc": Contract(closure, DAGS | graphs(), examples=(("a b\na c\nb c\n", {}),)),
    "transitive-reduction": Contract(reduction, DAGS),
}
