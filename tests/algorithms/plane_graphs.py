"""Random planar graphs, and independent checks of embeddings, obstructions and drawings."""

from itertools import combinations

import networkx as nx
import numpy as np


def stacked_triangles(size, random):
    """Each vertex is put in a triangle and joined to its corners. Such graphs are the hardest to draw."""
    ends, faces = [(0, 1), (1, 2), (2, 0)], [(0, 1, 2)]
    for v in range(3, size):
        a, b, c = faces.pop(random.integers(len(faces)))
        ends += [(a, v), (b, v), (c, v)]
        faces += [(a, b, v), (b, c, v), (c, a, v)]
    return np.array(ends)


def delaunay(size, random):
    from scipy.spatial import Delaunay

    triangles = Delaunay(random.random((size, 2))).simplices
    return np.unique(np.sort(triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)), axis=0)


def thinned(ends, share, random):
    return random.permutation(ends)[: round(share * len(ends))]


def simple(pairs, vertices=()):
    peer = nx.Graph((v, w) for v, w in pairs if v != w)
    peer.add_nodes_from(vertices)
    return peer


def obeys_euler(orders):
    """Whether V - E + F = 2 in each component that has an edge."""
    unwalked, faces = {(v, w) for v, order in orders.items() for w in order}, 0
    peer = simple(unwalked)
    for v, w in list(unwalked):
        faces += (v, w) in unwalked
        while (v, w) in unwalked:
            unwalked.remove((v, w))
            v, w = w, orders[w][orders[w].index(v) - 1]
    return len(peer) - peer.number_of_edges() + faces == 2 * nx.number_connected_components(peer)


def branch_vertices(pairs):
    """None unless the edges are just those of a subdivided K5 or K3,3."""
    peer = nx.MultiGraph(list(map(tuple, pairs)))
    for v in list(peer):
        if peer.degree(v) == 2 and not peer.has_edge(v, v):
            peer.add_edge(*(w for _, w in peer.edges(v)))
            peer.remove_node(v)
    models = nx.complete_graph(5), nx.complete_bipartite_graph(3, 3)
    return set(peer) if any(nx.is_isomorphic(peer, nx.MultiGraph(model)) for model in models) else None


def crossings(points, ends):
    """The pairs of straight edges that cross, and the vertices that lie on an edge."""
    ends = list(simple(ends).edges)

    def side(v, a, b):
        return ((points[v] - points[a]) * (points[b] - points[a]).conjugate()).imag

    found = [
        ((a, b), (c, d))
        for (a, b), (c, d) in combinations(ends, 2)
        if len({a, b, c, d}) == 4 and side(c, a, b) * side(d, a, b) < 0 and side(a, c, d) * side(b, c, d) < 0
    ]
    return found + [
        (v, (a, b))
        for a, b in ends
        for v, point in enumerate(points)
        if v not in (a, b) and side(v, a, b) == 0 and ((point - points[a]) / (point - points[b])).real < 0
    ]
