"""The names that books use lead to the same algorithms, wherever one is typed."""

import pytest

import tui_graph
from tests.cli.test_commands import call, json_of
from tests.runs import DETOUR
from tests.ui.driving import driving
from tui_graph.algorithms.catalogue import ALGORITHMS, all_names, find_algorithm
from tui_graph.algorithms.other_names import OTHER_NAMES
from tui_graph.base.errors import UsageError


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
    ],
)
def test_any_spelling_is_found(typed, name):
    assert find_algorithm(typed).name == tui_graph.run(typed, DETOUR.encode()).algorithm.name == name


def test_a_slip_in_another_name_gets_a_suggestion():
    with pytest.raises(UsageError, match="Did you mean edmonds-karp"):
        find_algorithm("edmond-karp")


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
