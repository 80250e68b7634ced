"""The names that books use lead to the same algorithms, wherever one is typed."""

import pytest

import tui_graph
from tests.cli.test_commands import call, json_of
from tests.runs import DETOUR
from tests.ui.driving import SMALL, driving
from tui_graph.algorithms.catalogue import ALGORITHMS, all_names, find_algorithm
from tui_graph.algorithms.other_names import IN_PLACE_OF, METHOD_NAMES, OTHER_NAMES
from tui_graph.base.errors import UsageError
from tui_graph.ui.state.algorithm_search import methods_of


def test_each_name_has_one_meaning():
    assert set(OTHER_NAMES) <= set(ALGORITHMS)
    assert len(set(all_names())) == len(all_names())


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("kahn", "topo-queue"),
        ("Edmonds–Karp", "maxflow-shortest"),
        ("floyd_warshall", "floyd"),
        ("BFS", "bfs"),
        ("mst", "mst-kruskal"),
        ("ucs", "dijkstra"),
    ],
)
def test_any_spelling_is_found(typed, name):
    assert find_algorithm(typed).name == tui_graph.run(typed, DETOUR.encode()).algorithm.name == name


def test_a_slip_in_another_name_gets_a_suggestion():
    with pytest.raises(UsageError, match="Did you mean edmonds-karp"):
        find_algorithm("edmond-karp")


@pytest.mark.parametrize(
    ("typed", "advice"),
    [
        ("Held–Karp", "For the same problem, use tsp."),
        ("relabel-to-front", "For the same problem, use preflow-fifo."),
        ("dsatur", "That is colouring --method dsatur."),
    ],
)
def test_a_method_or_an_algorithm_that_we_lack_points_to_what_to_run(typed, advice):
    with pytest.raises(UsageError) as refusal:
        find_algorithm(typed)
    assert str(refusal.value) == f"There is no algorithm {typed!r}. {advice}"


def test_what_is_pointed_to_exists():
    assert not {*IN_PLACE_OF, *METHOD_NAMES} & set(all_names())
    for name, method in (*IN_PLACE_OF.values(), *METHOD_NAMES.values()):
        assert method in ["", *(offer.method for offer in methods_of(ALGORITHMS[name]))]


def test_the_commands_take_them():
    assert json_of("run kruskal -") == json_of("run mst-kruskal -")
    assert "mst-prim" in call("compare kruskal prim -").stdout
    assert "tui-graph run kahn FILE" in call("kahn").stderr
    assert "also edmonds-karp" in call("list").stdout


def test_a_plugin_keeps_such_a_name(tmp_path):
    plugin = tmp_path / "mine.py"
    plugin.write_text(
        "from tui_graph import algorithm\n@algorithm\ndef kahn(graph, trace):\n    return {'mine': 1}\n"
    )
    assert json_of(f"run kahn - --plugin {plugin}")["result"] == {"mine": 1}


async def test_the_chooser_finds_them():
    async with driving(DETOUR) as app:
        for typed, name in (("kahn", "topo-queue"), ("min cut", "maxflow-dinic")):
            await app.answer("a", typed)
            await app.press("enter")
            assert app.scene.request.algorithm.name == name


async def test_the_choosers_put_names_first_and_find_methods():
    async with driving("% undirected\na b 1\nb c 2\nc a 3\n", "tsp", SMALL) as app:
        await app.answer("V", "nearest")
        await app.press("enter")
        assert app.scene.comparison.other.request.given["method"] == "nearest"
        await app.press("escape")
        await app.answer("a", "dsatur")
        await app.press("enter")
        assert (app.scene.request.algorithm.name, app.scene.request.given["method"]) == (
            "colouring",
            "dsatur",
        )
        picker = app.pane("algorithms").picker
        for typed, name, method in [
            ("isom", "isomorphism", ""),
            ("col", "colouring", ""),
            ("greedy", "colouring", "greedy"),
            ("greedy best", "greedy-best-first", ""),
            ("two opt", "tsp", "two-opt"),
            ("2-opt", "tsp", "two-opt"),
            ("tsp tree", "tsp", "tree"),
            ("held karp", "tsp", ""),
        ]:
            picker.type(typed)
            assert picker.list.current == (ALGORITHMS[name], method), typed
