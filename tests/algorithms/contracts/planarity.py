from itertools import combinations

import networkx as nx
from hypothesis import strategies as st

from tests.algorithms.contracts import Contract
from tests.algorithms.plane_graphs import branch_vertices, obeys_euler, simple
from tests.strategies import as_networkx, graph_of, graphs


@st.composite
def dense_graphs(draw):
    """About half of these are not planar."""
    size = draw(st.integers(5, 8))
    pairs = draw(st.permutations(list(combinations(range(size), 2))))[: 2 * size + draw(st.integers(0, 3))]
    vertices = st.integers(0, size - 1)
    return graph_of(size, pairs + draw(st.lists(st.tuples(vertices, vertices), max_size=3)), directed=False)


def planarity(run, order):
    peer, result = simple(as_networkx(run.graph).edges(), run.graph.labels), run.result
    assert result["planar"] == nx.is_planar(peer)
    if result["planar"]:
        assert {v: sorted(own) for v, own in result["embedding"].items()} == {
            v: sorted(peer[v]) for v in peer
        }
        assert obeys_euler(result["embedding"])
        assert result["obstruction"] is None
    else:
        assert all(peer.has_edge(*ends) for ends in result["obstruction"])
        lit = run.answer.highlight()
        assert set(run.graph.labels.of(lit.vertices)) == branch_vertices(result["obstruction"])
        assert len(lit.edges) == len(result["obstruction"])
        assert result["embedding"] is None


_K5 = graph_of(5, list(combinations(range(5), 2)), directed=False)
_K33 = graph_of(6, [(v, w) for v in range(3) for w in range(3, 6)], directed=False)

CONTRACTS = {"planarity": Contract(planarity, graphs() | dense_graphs(), examples=((_K5, {}), (_K33, {})))}
