from tests.ui.driving import SMALL, driving
from tui_graph.ui.state.preferences import Preferences


async def test_a_typed_path_completes_opens_and_becomes_recent(here):
    (here / "graphs").mkdir()
    (here / "graphs/mine.txt").write_text("x y\n")
    async with driving() as app:
        await app.press("o g r tab m tab")
        assert app.main_screen.focused.value == "graphs/mine.txt"
        await app.press("enter")
        assert ("mine.txt · directed" in app.screen, "Recent" in app.screen) == (True, True)
    assert Preferences().recent == [(here / "graphs/mine.txt").resolve()]


async def test_a_file_that_cannot_be_read_leaves_the_graph_and_the_run(here):
    (here / "bad.txt").write_text("a b 1\nb c [/]\n")
    async with driving(None, "dfs") as app:
        for name, words, step in [
            ("bad.txt", "line 2", "a-b tree"),
            ("missing.txt", "missing.txt", "b-c tree"),
        ]:
            await app.answer("o", name)
            assert ("That did not work" in app.screen, words in app.screen) == (True, True)
            await app.press("escape escape .")
            assert app.step == step


async def test_a_refused_file_shows_its_line_and_opens_with_other_columns(here):
    (here / "colours.txt").write_text("a b 1\nb c red\n")
    async with driving(None, None, SMALL) as app:
        await app.answer("o", "colours.txt")
        assert ("line 2" in app.screen, "b c red" in app.screen) == (True, True)
        await app.press("escape ctrl+o")
        assert " 2 b c red" in app.screen
        await app.press("tab tab down tab tab down")
        assert "undirected, 3 vertices, 2 edges" in app.screen
        await app.press("enter")
        assert "colours.txt · undirected" in app.screen


async def test_a_changed_file_is_read_and_run_again_and_a_broken_one_leaves_the_old_graph(here):
    (path := here / "live.txt").write_text("a b 1\n")
    async with driving(path, "dfs") as app:
        await app.press(".")
        path.write_text("a b 1\nb c 1\n")
        assert await app.comes_to_show("b-c tree")
        assert app.step == "a-b tree"
        path.write_text("a b 1\nb c oops\n")
        assert await app.comes_to_show("the graph from before stays")
        await app.press(". !")
        assert (app.scene.graph.edge_count, "2 | b c oops" in app.screen) == (2, True)
        assert "out of date" in app.text_of(app.main_screen)


async def test_a_reload_keeps_what_it_can_of_breakpoints_and_parameters_and_ends_a_refused_run(here):
    (path := here / "live.txt").write_text("b c 1\nc d 2\nd e 3\n")
    async with driving(path, "dijkstra", source="b", target="e") as app:
        await app.answer("b", "dist[d]")
        path.write_text("a b 1\nb c 1\nc d 2\n")
        assert await app.comes_to_show("The target e is not in it")
        await app.press("c")
        assert app.step == "c-d new 3"
        path.write_text("b c -1\n")
        assert await app.comes_to_show("the run has ended")
        assert (app.scene.index, app.scene.graph.weights[0]) == (None, -1)
