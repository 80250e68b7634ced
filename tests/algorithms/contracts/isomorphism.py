"""Isomorphism, held to NetworkX on graphs that are shuffled, and often rewired with their degrees kept."""

from collections import Counter
from dataclasses import replace

import networkx as nx
import numpy as np
from hypothesis import strategies as st

from tests.algorithms.contracts import Contract
from tests.runs import graph_from
from tests.strategies import as_networkx, graph_of, graphs


@st.composite
def regular_graphs(draw):
    """Each permutation gives every vertex one arc out and one in, so refinement alone settles little."""
    count = draw(st.integers(1, 8))
    rounds = draw(st.lists(st.permutations(range(count)), min_size=1, max_size=2))
    return graph_of(
        count, [pair for heads in rounds for pair in enumerate(heads)], directed=draw(st.booleans())
    )


@st.composite
def look_alikes(draw, graph):
    ends = np.array(draw(st.permutations(range(graph.vertex_count))), np.int32)[graph.ends]
    edges = st.integers(0, max(graph.edge_count - 1, 0))
    for one, other in draw(st.lists(st.tuples(edges, edges), max_size=2 * bool(graph.edge_count))):
        ends[[one, other], 1] = ends[[other, one], 1]
    return replace(graph, ends=ends)


def others(graph):
    return {"other": look_alikes(graph) | look_alikes(graph) | graphs(directed=graph.directed)}


def edges_of(graph, name=lambda label: label):
    key = tuple if graph.directed else frozenset
    return Counter(key(map(name, graph.labels.of(ends))) for ends in graph.ends)


def invariants_of(graph):
    peer = as_networkx(graph)
    simple = nx.Graph(peer)
    degrees = [(peer.out_degree(v), peer.in_degree(v)) if graph.directed else peer.degree(v) for v in peer]
    return {
        "vertices": len(peer),
        "edges": peer.number_of_edges(),
        "self-loops": nx.number_of_selfloops(peer),
        "parallel-edges": sorted(count for count in edges_of(graph).values() if count > 1),
        "degrees": sorted(degrees),
        "components": sorted(map(len, nx.connected_components(simple))),
        "triangles": sum(nx.triangles(simple).values()),
    }


def refinement_differs(first, second):
    """By the usual rounds, in which every vertex looks at all its neighbours at once."""
    both = nx.disjoint_union(as_networkx(first), as_networkx(second))
    colour = dict.fromkeys(both, 0)
    views = [both, both.reverse()] if first.directed else [both]
    for _ in both:
        seen = {
            v: (
                colour[v],
                *(
                    tuple(
                        sorted(
                            colour[w]
                            for _, w in view.edges(v)
                            for _ in range(1 + (v == w and not first.directed))
                        )
                    )
                    for view in views
                ),
            )
            for v in both
        }
        colour = {v: sorted(set(seen.values())).index(seen[v]) for v in both}
    own = Counter(colour[v] for v in range(first.vertex_count))
    return own + own != Counter(colour.values())


def differing_invariants(first, second):
    own, theirs = invariants_of(first), invariants_of(second)
    return [name for name in own if own[name] != theirs[name]] + ["colours"] * refinement_differs(
        first, second
    )


def verify_isomorphism(run, order, other):
    first, result = run.graph.first, run.result
    assert result["isomorphic"] == nx.is_isomorphic(as_networkx(first), as_networkx(other))
    assert result["invariant"] == next(iter(differing_invariants(first, other)), None)
    if (mapping := result["mapping"]) is None:
        assert not result["isomorphic"]
        return
    assert (list(mapping), sorted(mapping.values())) == (list(first.labels), sorted(other.labels))
    assert edges_of(first, mapping.get) == edges_of(other)


def _example(first, second):
    return f"% undirected\n{first}".replace(",", "\n"), {
        "other": graph_from(f"% undirected\n{second}".replace(",", "\n"))
    }


EXAMPLES = (
    _example("a b", "a b,b c"),
    _example("a b,b c,c d", "a b,a c,a d"),
    _example("a b,b c,c d,d e,e f,f a", "a b,b c,c a,d e,e f,f d"),
    _example("a b,b c,c a,d e,e f,f d,a d,b e,c f", "a d,a e,a f,b d,b e,b f,c d,c e,c f"),
)

CONTRACTS = {"isomorphism": Contract(verify_isomorphism, graphs() | regular_graphs(), others, EXAMPLES)}
