"""Every algorithm, in the order in which they are offered. A module is imported when it is first needed."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from importlib import import_module

from tui_graph.algorithms.common.algorithm import Algorithm
from tui_graph.algorithms.other_names import other_names, own_name, way_to
from tui_graph.base.errors import GraphError, UsageError
from tui_graph.base.text.words import listed, nearest

# By folder. An algorithm's file has its name, with underscores for hyphens.
_NAMES = {
    "search": "dfs bfs generalized-search simple-path hamilton-path hamilton-cycle euler-path "
    "two-way-euler-tour cycle iterative-deepening",
    "connectivity": "components union-find bipartite bridges biconnected",
    "digraphs": "topo-dfs topo-queue scc-kosaraju scc-tarjan scc-gabow kernel-dag tree-to-dag",
    "dependencies": "cycles feedback-arcs dependents paths dominators",
    "closures": "closure-warshall closure-squaring closure-dfs closure-dag closure-scc transitive-reduction",
    "spanning_trees": "mst-prim mst-prim-dense mst-kruskal mst-boruvka mst-euclidean",
    "shortest_paths": "dijkstra dijkstra-bidirectional astar greedy-best-first bellman-ford negative-cycle "
    "dag-shortest dag-longest",
    "all_pairs": "floyd all-pairs-dijkstra all-pairs-dag johnson diameter",
    "constraints": "schedule difference-constraints arbitrage",
    "flows": "maxflow-shortest maxflow-fattest maxflow-stack maxflow-random maxflow-dinic preflow-fifo "
    "preflow-highest",
    "mincost": "mincost-cycle-canceling mincost-successive mincost-simplex",
    "reductions": "feasible-flow bipartite-matching assignment transportation postman edge-connectivity "
    "vertex-connectivity",
    "matchings": "matching-kuhn matching-blossom hungarian",
    "planarity": "planarity",
    "isomorphism": "isomorphism",
    "hard": "colouring clique independent-set vertex-cover tsp longest-path",
    "building": "build-forward-star build-linked-lists build-two-way-lists build-head-link "
    "build-paired-arcs k-formula-encode k-formula-decode",
    "ordering": "cuthill-mckee",
}

# What people call a problem, where the nearest spelling would suggest an algorithm for another.
_BY_PROBLEM = {
    "distances": "dijkstra",
    "all-distances": "floyd",
    "strong-components": "scc-tarjan",
    "topological-order": "topo-queue",
}

_PLUGINS: dict[str, Algorithm] = {}


class _Catalogue(Mapping[str, Algorithm]):
    def __init__(self) -> None:
        self._folders = {name: folder for folder, names in _NAMES.items() for name in names.split()}

    def __getitem__(self, name: str) -> Algorithm:
        if name in _PLUGINS:
            return _PLUGINS[name]
        module = import_module(f"{__package__}.{self._folders[name]}.{name.replace('-', '_')}")
        algorithm: Algorithm = module.ALGORITHM
        return algorithm

    def __iter__(self) -> Iterator[str]:
        return iter([*_PLUGINS, *self._folders])

    def __len__(self) -> int:
        return len(_PLUGINS) + len(self._folders)


ALGORITHMS: Mapping[str, Algorithm] = _Catalogue()


def plugins() -> list[Algorithm]:
    return list(_PLUGINS.values())


@contextmanager
def offering(own: Iterable[Algorithm]) -> Iterator[None]:
    """For a while, a person's own algorithms are in the catalogue, before all the others."""
    before = dict(_PLUGINS)
    try:
        for algorithm in own:
            if (name := algorithm.name) in ALGORITHMS:
                whose = "another plugin's" if name in _PLUGINS else "a built-in"
                raise GraphError(
                    f"{algorithm.title} cannot be called {name}, which is {whose} algorithm. "
                    f"Rename the function, to my_{name.replace('-', '_')} for example."
                )
            _PLUGINS[name] = algorithm
        yield
    finally:
        _PLUGINS.clear()
        _PLUGINS.update(before)


def is_algorithm(name: str) -> bool:
    return name in ALGORITHMS or own_name(name) in ALGORITHMS


def all_names() -> list[str]:
    """Each algorithm's own, and then the others."""
    return [*ALGORITHMS, *(other for name in ALGORITHMS for other in other_names(name))]


def find_algorithm(name: str) -> Algorithm:
    """By its own name or another. A plugin may have one of the others, and then it is meant."""
    if not is_algorithm(name):
        close = [_BY_PROBLEM[name]] if name in _BY_PROBLEM else nearest(name, all_names())
        advice = f"Did you mean {listed(close, 'or')}?" if close else "`tui-graph list` names them all."
        advice += " One of your own needs --plugin FILE.py." * (name.startswith("my") and not _PLUGINS)
        raise UsageError(f"There is no algorithm {name!r}. {way_to(name) or advice}")
    return ALGORITHMS[name if name in ALGORITHMS else own_name(name)]
