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
    "mst-kruskal": ("kruskal", "mst"),
    "mst-boruvka": ("boruvka", "sollin"),
    "dijkstra": ("ucs", "uniform-cost-search"),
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
# Other names for one method of an algorithm.
METHOD_NAMES = {
    "nearest-neighbour": ("tsp", "nearest"),
    "nearest-neighbor": ("tsp", "nearest"),
    "two-opt": ("tsp", "two-opt"),
    "2-opt": ("tsp", "two-opt"),
    "double-tree": ("tsp", "tree"),
    "dsatur": ("colouring", "dsatur"),
    "greedy-colouring": ("colouring", "greedy"),
    "greedy-coloring": ("colouring", "greedy"),
}
# These are not what runs here, so they are no names. Each has our algorithm and method for its problem.
IN_PLACE_OF = {
    "fleury": ("euler-path", ""),
    "reverse-delete": ("mst-kruskal", ""),
    "dial": ("dijkstra", ""),
    "0-1-bfs": ("dijkstra", ""),
    "ida-star": ("astar", ""),
    "ida*": ("astar", ""),
    "capacity-scaling": ("maxflow-fattest", ""),
    "relabel-to-front": ("preflow-fifo", ""),
    "cost-scaling": ("mincost-simplex", ""),
    "out-of-kilter": ("mincost-simplex", ""),
    "micali-vazirani": ("matching-blossom", ""),
    "boyer-myrvold": ("planarity", ""),
    "vf2": ("isomorphism", ""),
    "welsh-powell": ("colouring", "dsatur"),
    "bron-kerbosch": ("clique", ""),
    "held-karp": ("tsp", ""),
    "christofides": ("tsp", "tree"),
    "lin-kernighan": ("tsp", "two-opt"),
    "3-opt": ("tsp", "two-opt"),
}
_OWN_NAMES = {other: name for name, others in OTHER_NAMES.items() for other in others}


def own_name(typed: str) -> str:
    """Ours for one of these, in either case and with any dash. Any other name comes back in that spelling."""
    spelled = typed.casefold().replace("_", "-").replace("–", "-")
    return _OWN_NAMES.get(spelled, spelled)


def way_to(typed: str) -> str:
    """A sentence on what to run, for the name of a method or of an algorithm that we lack. Else nothing."""
    spelled = own_name(typed)
    if not (meant := METHOD_NAMES.get(spelled) or IN_PLACE_OF.get(spelled)):
        return ""
    command = " --method ".join(filter(None, meant))
    return f"That is {command}." if spelled in METHOD_NAMES else f"For the same problem, use {command}."


def other_names(name: str) -> tuple[str, ...]:
    return OTHER_NAMES.get(name, ())
