"""The names by which books and courses know the algorithms. Any of them may be typed for ours."""

OTHER_NAMES = {
    "dfs": ("depth-first-search",),
    "bfs": ("breadth-first-search",),
    "euler-path": ("hierholzer",),
    "iterative-deepening": ("iddfs",),
    "components": ("connected-components",),
    "union-find": ("dsu", "disjoint-sets"),
    "biconnected": ("articulation-points", "cut-vertices"),
    "topo-queue": ("kahn", "toposort", "topological-sort"),
    "scc-kosaraju": ("kosaraju",),
    "scc-tarjan": ("tarjan", "scc"),
    "scc-gabow": ("gabow",),
    "kernel-dag": ("condensation",),
    "paths": ("yen",),
    "closure-warshall": ("warshall", "transitive-closure"),
    "mst-prim": ("prim", "jarnik"),
    "mst-kruskal": ("kruskal",),
    "mst-boruvka": ("boruvka", "sollin"),
    "astar": ("a-star", "a*"),
    "dijkstra-bidirectional": ("bidirectional-dijkstra",),
    "bellman-ford": ("spfa",),
    "floyd": ("floyd-warshall",),
    "schedule": ("critical-path",),
    "maxflow-shortest": ("edmonds-karp",),
    "maxflow-stack": ("ford-fulkerson",),
    "maxflow-dinic": ("dinic", "dinitz", "max-flow", "maxflow", "min-cut"),
    "preflow-fifo": ("push-relabel", "preflow-push"),
    "mincost-successive": ("successive-shortest-paths", "min-cost-max-flow", "mcmf"),
    "mincost-simplex": ("network-simplex", "min-cost-flow"),
    "bipartite-matching": ("hopcroft-karp",),
    "matching-kuhn": ("kuhn",),
    "matching-blossom": ("blossom", "edmonds", "maximum-matching"),
    "hungarian": ("kuhn-munkres", "munkres"),
    "colouring": ("coloring", "chromatic-number"),
    "clique": ("max-clique",),
    "independent-set": ("stable-set",),
    "tsp": ("travelling-salesman", "traveling-salesman"),
    "postman": ("chinese-postman", "route-inspection"),
    "isomorphism": ("isomorphic", "colour-refinement", "color-refinement", "weisfeiler-leman"),
    "planarity": ("planar", "left-right", "kuratowski"),
}
_OWN_NAMES = {other: name for name, others in OTHER_NAMES.items() for other in others}


def own_name(typed: str) -> str:
    """Ours for one of these, in either case and with any dash. Any other name comes back in that spelling."""
    spelled = typed.casefold().replace("_", "-").replace("–", "-")
    return _OWN_NAMES.get(spelled, spelled)


def other_names(name: str) -> tuple[str, ...]:
    return OTHER_NAMES.get(name, ())
