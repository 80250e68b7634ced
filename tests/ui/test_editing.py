"""Changing a graph in the app, and never losing the change."""

import pytest
from textual.events import Key, Paste

import tui_graph
from tests.ui.driving import SMALL, driving, sample
from tui_graph.ui.commands import files

ROADS = "% Roads\n% directed\ns a 2  # uphill\ns b 7\na b 3\n"


@pytest.fixture
def roads(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "roads.txt").write_text(ROADS)
    return tmp_path / "roads.txt"


def edges(app):
    graph = app.scene.document.graph
    return [f"{graph.arc_text(2 * edge)} {graph.weight_text(edge)}" for edge in range(graph.edge_count)]


async def type_in(app, text):
    await app.pilot.press(*["enter" if key == "\n" else key for key in text])
    await app.pilot.pause()
    app.bench.body.editor.catch_up()
    await app.settle()


async def test_what_if_runs_again_at_the_same_place_and_can_be_undone(roads):
    async with driving(roads, "dijkstra", SMALL, source="s") as app:
        await app.press("}")
        await app.answer("W", "s b")
        await app.answer("4", "")
        assert app.scene.index.run.result["distance"]["b"] == 4
        assert app.scene.position == len(app.scene.index.trace) - 1
        assert "unsaved" in app.screen
        await app.answer("W", "4.5")
        assert edges(app)[1] == "s-b 4.5"
        await app.press("Z Z")
        assert (app.scene.index.run.result["distance"]["b"], "unsaved" in app.screen) == (5, False)
        await app.press("Y ctrl+s")
        assert roads.read_text() == ROADS.replace("s b 7", "s b 4")
        assert "unsaved" not in app.screen


async def test_edges_and_vertices_are_added_and_removed(roads):
    async with driving(roads) as app:
        await app.answer("J", "b t 0.5")
        await app.answer("J", "[/]")
        await app.answer("v", "a")
        await app.press("D ctrl+s")
        assert roads.read_text() == "% Roads\n% directed\n# uphill\ns b 7\nb t 0.5\n[/]\n"


async def test_a_bad_weight_is_refused_in_place(roads):
    async with driving(roads) as app:
        await app.answer("J", "a b lots")
        assert "'lots' is not a finite number" in app.screen
        assert not app.scene.document.history.unsaved


async def test_an_edit_that_the_algorithm_refuses_is_kept(roads):
    async with driving(roads, "dijkstra", (70, 24), source="s") as app:
        await app.answer("J", "s b -2")
        assert (edges(app)[-1], app.scene.index) == ("s-b -2", None)
        assert ("the run has ended" in app.screen, "! shows all" in app.screen) == (True, True)
        await app.press("!")
        assert "bellman-ford" in app.screen


async def test_a_run_that_an_edit_ended_returns_to_its_step_with_the_first_graph_that_it_takes(roads):
    async with driving(roads, "dijkstra", SMALL, source="s") as app:
        await app.press(". .")
        await app.answer("W", "-1")
        await app.answer("J", "b c")
        assert (app.scene.index, "still cannot run" in app.screen) == (None, True)
        await app.press("Z Z")
        assert (app.step, "Undone" in app.screen) == ("s-a new 2", True)
        await app.press("Y")
        files.open_graph(app.bench, b"x y\n")
        await app.press("d")  # discards the changes
        await app.answer("J", "z")
        assert (app.scene.graph.vertex_count, app.scene.index) == (3, None)


async def test_mending_the_text_brings_the_run_back_and_typing_goes_on(roads):
    async with driving(roads, "dijkstra", SMALL, source="s") as app:
        await app.press("I")
        await type_in(app, "b q -1")
        assert app.scene.index is None
        await app.press("backspace backspace")
        await type_in(app, "1")
        await type_in(app, "0")
        assert (app.scene.index.run.result["distance"]["q"], app.bench.in_editor) == (15, True)


async def test_editing_a_subgraph_keeps_the_rest_of_the_file(roads):
    async with driving(roads) as app:
        for name in "ab":
            await app.answer("v", name)
            await app.press("m")
        await app.press("M")
        await app.answer("J", "b c 1")
        assert edges(app) == ["a-b 3", "b-c 1"]
        await app.press("ctrl+s")
        assert roads.read_text() == f"{ROADS}b c 1\n"


async def test_a_run_that_merged_two_arcs_edits_both():
    async with driving("a b 2\nb a 2\n", "mst-kruskal") as app:
        await app.answer("W", "a b")
        await app.press("5 enter")
        assert edges(app) == ["a-b 5", "b-a 5"]


async def test_the_graph_and_the_run_follow_typed_text_and_outlast_a_mistake(roads):
    async with driving(roads, "dijkstra", SMALL, source="s") as app:
        await app.press("I")
        await type_in(app, "b q 1\n")
        assert app.scene.index.run.result["distance"]["q"] == 6
        await type_in(app, "q s x")
        assert "line 7: The weight 'x'" in app.screen
        await app.press("escape J")
        assert (edges(app)[-1], "has a mistake" in app.scene.message) == ("b-q 1", True)
        await app.press("I backspace 9 ctrl+s")
        assert roads.read_text() == f"{ROADS}b q 1\nq s 9\n"
        await app.press("escape Z")
        assert len(edges(app)) == 3


async def test_pasted_text_becomes_a_new_graph_that_is_saved_under_a_name(roads):
    async with driving(roads) as app:
        app.app.post_message(Paste("x y\r\ny z\r\n"))
        await app.settle()
        assert edges(app) == ["x-y 1", "y-z 1"]
        await app.press("ctrl+s enter")
        assert (roads.with_name("untitled.txt").read_text(), roads.read_text()) == ("x y\ny z\n", ROADS)


@pytest.mark.parametrize("keys", ["q", "ctrl+c", "ctrl+q", "ctrl+t", "ctrl+n enter", "} R q"])
async def test_leaving_asks_first(roads, keys):
    async with driving(roads, "mst-prim") as app:
        await app.answer("J", "x y 1")
        await app.press(keys)
        assert "roads.txt has changes that are not saved" in app.screen
        assert app.app.is_running
        await app.pilot.press("s")
        await app.pilot.pause(0.2)
    assert roads.read_text() == f"{ROADS}x y 1\n"


async def test_a_file_that_changes_on_disk_replaces_no_edit_and_is_not_replaced(roads):
    async with driving(roads) as app:
        await app.answer("J", "x y 1")
        roads.write_text(f"{ROADS}p q 1\n")
        files.reload(app.bench)
        assert edges(app)[-1] == "x-y 1"
        await app.press("ctrl+s")
        assert "has changed on disk" in app.screen
        await app.press("enter")
        assert (roads.read_text(), app.scene.document.name) == (f"{ROADS}p q 1\n", "roads-2.txt")


async def test_a_failed_save_leaves_the_changes_unsaved(roads):
    async with driving(ROADS) as app:
        await app.answer("J", "x y 1")
        await app.answer("ctrl+s", "no/such/folder.txt")
        assert "cannot be written" in app.screen
        assert app.scene.document.history.unsaved


@pytest.mark.usefixtures("roads")
async def test_a_sample_is_saved_elsewhere_with_its_vertices_attributes():
    path = sample("streets.txt")
    before = path.read_bytes()
    async with driving(path) as app:
        await app.answer("J", "new")
        await app.press("ctrl+s enter")
    saved, original = tui_graph.load("streets.txt"), tui_graph.load(path)
    assert (saved.vertex_count, path.read_bytes()) == (original.vertex_count + 1, before)
    assert sum(saved.vertex_columns["x"].numbers()) == sum(original.vertex_columns["x"].numbers())


async def test_saving_in_another_format_keeps_the_comments(roads):
    async with driving(roads) as app:
        await app.answer("E", "dot")
        await app.press("enter")
    assert "// Roads" in roads.with_suffix(".dot").read_text()


async def test_escape_sequences_in_the_text_do_not_reach_the_terminal():
    async with driving("a b # \x1b[2J\n") as app:
        await app.press("I")
        assert "\x1b" not in app.screen
        assert "[2J" in app.screen


NOTED = "from,to,weight,note\na,b,1,first\nb,a,1,back\nb,c,2,second\nc,b,2,again\n"


@pytest.fixture
def noted(roads):
    roads.with_suffix(".csv").write_text(NOTED)
    return roads.with_suffix(".csv")


async def test_columns_that_are_not_read_outlast_transforms_and_undoing_a_saved_change(noted):
    async with driving(noted, "dfs") as app:
        await app.answer("v", "c")
        await app.press("D ctrl+s Z ctrl+s")
        assert noted.read_text() == NOTED
        await app.answer("X", "reverse")
        await app.answer("X", "relabel")
        await app.answer("J", "3 4 5")
        await app.press("ctrl+s")
        assert "A transform has made" in app.screen
        await app.press("enter")
        assert noted.with_name("roads-2.csv").read_text().split()[1:] == [
            "2,1,1,first",
            "1,2,1,back",
            "3,2,2,second",
            "2,3,2,again",
            "3,4,5",
        ]


async def test_dropping_direction_only_for_the_view_keeps_both_arcs_in_the_file(noted):
    async with driving(noted) as app:
        await app.press("d")
        await app.answer("J", "c d 3")
        assert edges(app) == ["a-b 1", "b-c 2", "c-d 3"]
        await app.press("ctrl+s")
        assert noted.read_text() == f"{NOTED}c,d,3\nd,c,3\n"


async def test_a_transform_is_refused_in_a_subgraph(noted):
    async with driving(noted) as app:
        await app.answer("v", "a")
        await app.press("m M X")
        assert "whole graph" in app.scene.message


async def test_the_text_pane_closes_when_its_text_is_out_of_date(roads):
    async with driving(roads) as app:
        await app.press("I")
        roads.write_text(f"{ROADS}p q 1\n")
        while len(edges(app)) == 3:
            await app.pilot.pause(0.05)
        assert not app.bench.in_editor
        await app.press("I")
        assert "p q 1" in app.screen


async def test_keys_that_arrive_together_act_in_order(roads):
    async with driving(roads) as app:
        for key in ["J", *"x y 3", "enter", "4", "I", *"p q 1", "ctrl+s"]:
            app.app.post_message(Key("space" if key == " " else key, key if len(key) == 1 else None))
        await app.settle()
        assert (app.scene.view, roads.read_text()) == ("edges", f"{ROADS}x y 3\np q 1\n")


async def test_the_comments_outlast_the_file_and_the_name_decides_the_format(roads):
    async with driving(roads) as app:
        await app.answer("J", "x y 1")
        roads.unlink()
        await app.answer("ctrl+s", "out.dot")
        await app.answer("J", "y z 1")
        await app.press("ctrl+s")
    saved = roads.with_name("out.dot").read_text()
    assert ("// Roads" in saved, '"y" -> "z"' in saved) == (True, True)


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda path: path.chmod(0o444), "read-only"),
        (lambda path: path.write_bytes("# Łódź żółć\ns a 1\n".encode("cp1250")), "encoding was a guess"),
        (lambda path: path.with_suffix(".vertices.csv").write_text("v,x,y\na,1,2\n"), "no longer fits"),
    ],
)
async def test_a_file_is_not_replaced_unasked_if_that_might_harm_it(roads, spoil, words):
    spoil(roads)
    before = roads.read_bytes()
    async with driving(roads) as app:
        await app.answer("v", "a")
        await app.press("D ctrl+s")
        assert (words in app.screen, roads.read_bytes()) == (True, before)
