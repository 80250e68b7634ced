"""Every answer that an algorithm can give, by trying all its ties and all orders of neighbours."""

import random
from itertools import combinations, pairwise, permutations, product

import networkx as nx

from tests.strategies import as_networkx, graph_of


def small_graph(seed, *, directed=None, acyclic=False, weights=(0, 1, 1, 2), most_edges=7):
    chance = random.Random(seed)
    count = chance.randint(2, 5)
    ends = [(chance.randrange(count), chance.randrange(count)) for _ in range(chance.randint(2, most_edges))]
    if acyclic:
        place = chance.sample(range(count), count)
        ends = [(place[min(pair)], place[max(pair)]) for pair in ends if pair[0] != pair[1]]
    directed = chance.random() < 0.5 if directed is None else directed
    return graph_of(count, ends, [chance.choice(weights) for _ in ends], directed=directed or acyclic)


def subsets(items):
    return [some for size in range(len(items) + 1) for some in combinations(items, size)]


def matchings_of(ends):
    return [some for some in subsets(ends) if len({v for pair in some for v in pair}) == 2 * len(some)]


def arcs(graph):
    """Each as its tail, head, weight and edge."""
    ends = enumerate(graph.ends.tolist())
    forward = [(v, w, graph.weights[edge], edge) for edge, (v, w) in ends]
    return forward if graph.directed else forward + [(w, v, *rest) for v, w, *rest in forward]


def searches(graph, source, fringe):
    """The orders and parents. With no fringe, the search is recursive."""
    every = range(graph.vertex_count)
    lists = [permutations({w for u, w, *_ in arcs(graph) if u == v and w != v}) for v in every]
    roots = [[source]] if source is not None else list(permutations(every))
    found = set()
    for neighbours, starts in product(product(*lists), roots):
        first, last, parents = [], [], {}
        for root in starts:
            if root not in first and fringe:
                _by_fringe(root, neighbours, fringe, first, parents)
            elif root not in first:
                _recurse(root, neighbours, first, last, parents)
        found.add((tuple(first), tuple(last), frozenset(parents.items())))
    return found


def _recurse(v, neighbours, pre, post, parents):
    pre.append(v)
    for w in neighbours[v]:
        if w not in pre:
            parents[w] = v
            _recurse(w, neighbours, pre, post, parents)
    post.append(v)


def _by_fringe(root, neighbours, rule, order, parents):
    fringe = [root]
    while fringe:
        order.append(v := fringe.pop(0 if rule == "queue" else -1))
        for w in neighbours[v]:
            if w not in order and (rule == "stack" or w not in fringe):
                fringe = [*(u for u in fringe if u != w), w]
                parents[w] = v


def grown(options, so_far=()):
    """Every sequence that can be made by choosing from `options` until there are none."""
    return {whole for item in options(so_far) for whole in grown(options, (*so_far, item))} or {so_far}


def lightest_of(weighed):
    return {item for weight, item in weighed if weight == min(weighed)[0]}


def settling_orders(graph, target):
    true = nx.single_source_dijkstra_path_length(as_networkx(graph), "0")

    def options(done):
        offers = [
            (true[str(v)] + weight, w) for v, w, weight, _ in arcs(graph) if v in done and w not in done
        ]
        return () if target in done else lightest_of(offers) if done else [0]

    return grown(options)


def _trees(graph, taken):
    peer = nx.empty_graph(graph.vertex_count)
    peer.add_edges_from(taken)
    return {v: min(tree) for tree in nx.connected_components(peer) for v in tree}


def _ways_out(graph, taken, vertex=None):
    tree = _trees(graph, taken)
    return lightest_of(
        [
            (weight, (min(v, w), max(v, w)))
            for v, w, weight, _ in arcs(graph)
            if tree[v] != tree[w] and (vertex is None or tree[v] == tree[vertex])
        ]
    )


def kruskal_orders(graph):
    return grown(lambda taken: _ways_out(graph, taken))


def prim_orders(graph):
    def options(taken):
        roots = [taken[-1][0]] if taken else [0]
        later = {edge for v in range(graph.vertex_count) for edge in _ways_out(graph, taken, v)}
        return _ways_out(graph, taken, roots[0]) or later

    return grown(options)


def boruvka_orders(graph, taken=()):
    choices = list(filter(None, (_ways_out(graph, taken, v) for v in set(_trees(graph, taken).values()))))
    stages = set()
    for chosen in {order for picks in product(*choices) for order in permutations(set(picks))}:
        stage = taken
        for v, w in chosen:
            tree = _trees(graph, stage)
            stage += ((v, w),) * (tree[v] != tree[w])
        stages.add(stage)
    return {whole for stage in stages for whole in boruvka_orders(graph, stage)} if choices else {taken}


def length(graph, walk, best=min):
    """None if it leaves the edges."""
    steps = [[weight for *ends, weight, _ in arcs(graph) if tuple(ends) == step] for step in pairwise(walk)]
    return sum(map(best, steps)) if all(steps) else None


def simple_paths(graph):
    every = range(graph.vertex_count)
    return [
        path for count in every for path in permutations(every, count + 1) if length(graph, path) is not None
    ]


def trails(graph, walk, used=frozenset()):
    """The walks that go on from this one and repeat no edge."""
    yield walk
    for v, w, _, edge in set(arcs(graph)):
        if v == walk[-1] and edge not in used:
            yield from trails(graph, (*walk, w), used | {edge})


def cycles(graph):
    walks = (walk for v in range(graph.vertex_count) for walk in trails(graph, (v,)))
    return {walk for walk in walks if walk[0] == walk[-1] and 0 < len(walk) - 1 == len(set(walk))}
