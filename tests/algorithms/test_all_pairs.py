import random

import pytest

from tests.algorithms.contracts.all_pairs import way
from tests.runs import NEGATIVE_WEIGHTS, graph_from, run_of
from tests.strategies import graph_of
from tui_graph import GraphError

POSITIVE_WEIGHTS = NEGATIVE_WEIGHTS.replace("-", "")


def test_floyd_lists_under_each_middle_vertex_the_pairs_that_it_improves():
    lines = list(run_of("floyd", POSITIVE_WEIGHTS).trace.lines())
    first, second, third = (lines.index(f"through {k}") for k in "012")
    assert lines[first + 1 : second] == ["  3 to 1: new 0.86"]
    pairs = [line.strip().split(":")[0] for line in lines[second + 1 : third]]
    assert pairs == ["0 to 2", "0 to 4", "3 to 2", "3 to 4", "5 to 2"]


@pytest.mark.parametrize("predecessors", [False, True])
def test_floyd_gives_the_predecessors_of_clrs(predecessors):
    graph = "1 2 3\n1 3 8\n1 5 -4\n2 4 1\n2 5 7\n3 2 4\n4 1 2\n4 3 -5\n5 4 6\n"
    rows = run_of("floyd", graph, predecessors=predecessors).result["predecessor"].values()
    shown = ["".join(before or "-" for before in row.values()) for row in rows]
    assert shown == ["-3451", "4-421", "43-21", "434-1", "4345-"]


@pytest.mark.parametrize("name", ["all-pairs-dijkstra", "johnson", "diameter"])
@pytest.mark.parametrize(
    ("search", "start", "step"),
    [("backward", "paths to c, backward", "a-b new 5"), ("forward", "paths from a", "b-c new 5")],
)
def test_a_search_says_which_way_it_goes(name, search, start, step):
    trace = run_of(name, "a b 2\nb c 3\n", search=search).trace
    texts = [trace.text(position) for position in range(len(trace))]
    assert texts[texts.index(start) + 4] == step
    assert "path from a to c: 2 + 3 = 5." in trace.explanation(texts.index(step))


def test_johnson_settles_in_the_order_of_the_new_weights():
    lines = [
        line.strip() for line in run_of("johnson", "a b -2\nb c 1\na d 3\n", search="forward").trace.lines()
    ]
    settled = [line for line in lines[: lines.index("paths from b")] if line.startswith("settle")]
    assert settled[1:] == [
        "settle b at 0 (really -2)",
        "settle c at 0 (really -1)",
        "settle d at 3 (really 3)",
    ]


def test_the_rows_of_forward_searches_agree_where_nearly_everything_ties():
    chance = random.Random(0)
    for _ in range(200):
        ends = [(chance.randrange(9), chance.randrange(9)) for _ in range(22)]
        graph = graph_of(9, ends, [chance.choice([0, 0, 0, 1]) for _ in ends])
        following = run_of("all-pairs-dijkstra", graph, search="forward").result["next"]
        for v, row in following.items():
            assert [way(following, v, w)[-1] for w in row] == list(row)


def test_the_rows_of_a_dag_are_filled_in_postorder():
    lines = run_of("all-pairs-dag", "a c\na b\nb d\nc d\n").trace.lines()
    assert [words[1] for words in map(str.split, lines) if words[:1] + words[2:] == ["row"]] == list("dbca")


@pytest.mark.parametrize("name", ["floyd", "all-pairs-dijkstra", "johnson"])
def test_next_does_not_go_round_a_cycle_of_weight_0(name):
    following = run_of(name, "a b 0\nb a 0\na x 1\nx t 1\nb y 1\ny t 1\n").result["next"]
    assert (following["a"]["t"], following["b"]["t"]) != ("b", "a")


def test_johnson_shows_its_potentials_and_new_weights():
    tables = run_of("johnson", "a b -2\nb c 1\na c 3\n").state(-1)
    assert (tables["h"], tables["reweighted"]) == ({"a": 0, "b": -2, "c": -1}, {0: 0, 1: 0, 2: 4})


def test_a_route_takes_the_lighter_of_parallel_edges():
    assert run_of("floyd", "a b 5\na b 2\nb c 0\n").answer.route(0, 2).edges.tolist() == [1, 2]


def test_the_diameter_ignores_pairs_without_a_path():
    result = run_of("diameter", graph_from("a b 2\nb c 3\nd e 4\n", directed=False)).result
    assert result == {"length": 5, "path": ["a", "b", "c"]}


@pytest.mark.parametrize(
    ("name", "graph", "words"),
    [
        ("all-pairs-dijkstra", "a b -1\n", "negative weight -1.*johnson"),
        ("all-pairs-dag", "a a\n", "cycle a → a.*floyd"),
        ("diameter", "a b 1\nb a -2\n", "negative cycle a → b → a"),
        ("floyd", graph_of(5_001, []), "limit.*dijkstra"),
        ("johnson", graph_of(5_001, []), "limit"),
    ],
)
def test_what_does_not_suit_is_refused_with_the_cause(name, graph, words):
    with pytest.raises(GraphError, match=words):
        run_of(name, graph)
