import random
from itertools import combinations, product

import networkx as nx
import numpy as np
import pytest

import tui_graph
from tests.algorithms.contracts.isomorphism import verify_isomorphism
from tests.runs import graph_from, run_of, sample_run
from tests.strategies import graph_of
from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common.engine import Request, execute
from tui_graph.base.errors import CancelledError, GraphError
from tui_graph.base.job import Job
from tui_graph.drawing.drawn_graph import whole_graph
from tui_graph.graph.star import Order

PRISM, K33 = nx.circular_ladder_graph(3), nx.complete_bipartite_graph(3, 3)


def compared(first, second):
    first, second = (tui_graph.load(nx.convert_node_labels_to_integers(one)) for one in (first, second))
    return run_of("isomorphism", first, other=second)


def on_a_torus(*moves):
    cells = list(product(range(4), repeat=2))
    return nx.Graph([((x, y), ((x + dx) % 4, (y + dy) % 4)) for x, y in cells for dx, dy in moves])


def twisted(base, twists):
    """Cai, Fürer and Immerman's graphs. Two are isomorphic just if their twists have the same parity."""
    graph = nx.Graph()
    for v in base:
        for chosen in (chosen for size in (0, 2) for chosen in combinations(base[v], size)):
            graph.add_edges_from(((v, chosen), (v, w, w in chosen)) for w in base[v])
    for at, (v, w) in enumerate(base.edges):
        graph.add_edges_from(((v, w, bit), (w, v, bit ^ (at < twists))) for bit in (False, True))
    return graph


def test_the_sample_undoes_its_first_guess():
    run = sample_run("isomorphism")
    verify_isomorphism(run, None, run.graph.second)
    assert [line for line in run.trace.lines() if "undo" in line]


@pytest.mark.parametrize(
    ("first", "second", "invariant", "words"),
    [
        (nx.path_graph(3), nx.path_graph(4), "vertices", "the first has 3 vertices, and the second has 4"),
        (nx.path_graph(4), nx.star_graph(3), "degrees", "0 vertices of degree 3, and the second has 1"),
        (nx.DiGraph([(0, 1), (0, 2)]), nx.DiGraph([(1, 0), (2, 0)]), "degrees", "with 0 arcs out and 2 in"),
        (nx.cycle_graph(6), nx.disjoint_union(*[nx.cycle_graph(3)] * 2), "components", "0 components of 3"),
        (nx.MultiGraph([(0, 1)] * 2), nx.MultiGraph([(0, 0), (1, 1)]), "self-loops", "has 0 self-loops"),
        (nx.MultiGraph([(0, 1), (2, 3)] * 2), nx.cycle_graph(4), "parallel-edges", "2 bundles of 2 parallel"),
        (PRISM, K33, "triangles", "the first has 2 triangles, and the second has 0"),
        (
            nx.Graph([*nx.path_graph(5).edges, (1, 5)]),
            nx.Graph([*nx.path_graph(5).edges, (2, 5)]),
            "colours",
            "like",
        ),
        (on_a_torus((0, 1), (1, 0), (1, 1)), on_a_torus((0, 1), (0, 2), (1, 0), (2, 0)), None, "a search of"),
    ],
)
def test_a_no_gives_its_reason(first, second, invariant, words):
    run = compared(first, second)
    assert run.result == {"isomorphic": False, "mapping": None, "invariant": invariant}
    assert words in run.answer.summary
    lit = run.answer.highlight()
    assert bool(len(lit.vertices) + len(lit.edges)) == (invariant not in ("vertices", None))


@pytest.mark.parametrize("twists", [1, 2])
def test_graphs_that_are_made_to_defeat_refinement(twists):
    run = compared(twisted(nx.complete_graph(4), 0), twisted(nx.complete_graph(4), twists))
    assert run.result["isomorphic"] == (twists == 2)


def test_shuffled_unions_of_regular_graphs():
    """A guess that is kept for good, or a twin that is skipped, must never lose a mapping."""
    pieces = [PRISM, K33, nx.complete_graph(4), nx.cubical_graph(), nx.circulant_graph(8, [1, 4])]
    for seed in range(40):
        chance = random.Random(seed)
        chosen = [chance.choices(range(len(pieces)), k=3)]
        *kept, last = chosen[0]
        chosen.append(chance.sample([*kept, {0: 1, 3: 4}.get(last, last) if seed % 2 else last], 3))
        both = [nx.disjoint_union_all([pieces[at] for at in some]) for some in chosen]
        for graph in both * (seed % 3 == 0):
            graph.add_edges_from(list(product([len(graph), len(graph) + 1], graph)))
        names = [chance.sample(list(graph), len(graph)) for graph in both]
        first, second = (
            graph_of(len(graph), [(name[v], name[w]) for v, w in graph.edges], directed=False)
            for graph, name in zip(both, names, strict=True)
        )
        asked = Request(ALGORITHMS["isomorphism"], {"other": second})
        run = execute(asked, first, Order.SORTED, Job(), compile=False, budget=0)  # so it never starts again
        assert run.result["isomorphic"] == (sorted(chosen[0]) == sorted(chosen[1]))


@pytest.mark.parametrize(
    "beside",
    [
        lambda core: nx.disjoint_union(nx.empty_graph(12), core),
        lambda core: nx.disjoint_union_all([*[K33] * 6, core]),
        lambda core: nx.full_join(nx.complete_graph(12), core, rename=("k", "c")),
    ],
)
def test_easy_symmetry_does_not_multiply_the_search(beside):
    run = compared(beside(PRISM), beside(K33))
    assert not run.result["isomorphic"]
    assert len(run.trace) < 2_000


def test_a_hard_search_can_be_cancelled():
    class StopsLate(list):
        def __getitem__(self, index):
            self.append(0)
            return len(self) > 5_000

    job, base = Job(), nx.random_regular_graph(3, 60, seed=1)
    job.stop = StopsLate()
    first, second = (tui_graph.load(nx.convert_node_labels_to_integers(twisted(base, n))) for n in (0, 1))
    with pytest.raises(CancelledError):
        execute(
            Request(ALGORITHMS["isomorphism"], {"other": second}), first, Order.SORTED, job, compile=False
        )


def test_shared_names_are_marked_in_the_trace_but_not_in_the_result():
    run = run_of("isomorphism", "a a' 3\n", other=graph_from("a' a 4\n"))
    assert list(run.graph.labels) == ["a", "a'", "a''", "a'''"]
    assert run.result["mapping"] == {"a": "a'", "a'": "a"}
    assert "Weights are ignored." in run.notes


def test_direction_is_settled_between_the_two():
    inward, undirected = "b a\nc a\n", graph_from("x -- y\ny -- z\n")
    assert run_of("isomorphism", inward, other=undirected).result["isomorphic"]
    run = run_of("isomorphism", undirected, other=graph_from(f"% directed\n{inward}"))
    assert run.result["isomorphic"]
    assert any("direction is ignored" in note for note in run.notes)
    with pytest.raises(GraphError, match=r"This graph is directed, but .* is not\. --undirected"):
        run_of("isomorphism", f"% directed\n{inward}", other=undirected)


def test_the_other_graph_may_be_a_path_or_any_graph(tmp_path):
    (path := tmp_path / "other.txt").write_text("x y\n")
    for other in (path, str(path), tui_graph.load(path), nx.DiGraph([("x", "y")])):
        assert tui_graph.run("isomorphism", b"a b\n", other=other).result["mapping"] == {"a": "x", "b": "y"}


def test_a_missing_or_unreadable_file_is_named(tmp_path):
    (broken := tmp_path / "broken.dot").write_text("digraph { a -> ")
    for other, words in (
        (None, "--other FILE"),
        (tmp_path / "lost.txt", "no file .*lost.txt"),
        (broken, "broken.dot"),
    ):
        with pytest.raises(GraphError, match=words):
            run_of("isomorphism", "a b\n", other=other)


def test_the_graphs_are_laid_out_side_by_side():
    run = compared(nx.disjoint_union(PRISM, nx.path_graph(2)), nx.disjoint_union(nx.path_graph(2), K33))
    across = run.algorithm.layout(run.trace)(whole_graph(run.graph), np.random.default_rng(0)).points.real
    assert (across[:8].max(axis=0) < across[8:].min(axis=0)).all()


def test_only_the_first_guess_tells_of_the_components(tmp_path):
    (other := tmp_path / "other.txt").write_text("a b\nb c\nc a\nd e\ne f\nf g\ng d\n")
    trace = run_of("isomorphism", "p r\nq t\nr u\ns p\nt v\nu s\nv q\n", other=str(other)).trace
    guesses = [trace.explanation(at) for at in range(len(trace)) if trace.kind(at).name == "try"]
    assert ["components agree" in why for why in guesses] == [True, False, False, False, False]
