import pytest

import tui_graph
from tests.runs import DETOUR
from tests.ui.driving import ROOMY, SMALL, driving, sample
from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common.algorithm import Family
from tui_graph.ui.commands.opening import open_graph
from tui_graph.ui.state import samples
from tui_graph.ui.state.samples import sample_for


@pytest.mark.parametrize("size", [ROOMY, SMALL])
async def test_one_key_gives_a_first_trace_and_every_pane_follows_it_both_ways(size):
    async with driving(None, None, size) as app:
        await app.press("r . . . .")
        at_back_edge = app.screen
        for text in ("d-b back", "closes the cycle b-c-d-b", "stack a b c [d]", "step  4 / 21", "▐d  3/▌"):
            assert text in at_back_edge
        await app.press(". ,")
        assert app.screen == at_back_edge
        await app.press("end")
        assert ("step 21 / 21" in app.screen, "2 back edges" in app.screen) == (True, True)
        await app.press("home")
        assert "stack [a]" in app.screen


async def test_choosing_an_algorithm_and_completing_its_parameters():
    async with driving(DETOUR) as app:
        await app.answer("a", "dij")
        assert "(V + E) log V" in app.text_of(app.pane("algorithms"))
        await app.press("x enter")
        assert "There is no vertex 'x'" in app.screen
        await app.press("backspace s tab up enter")
        assert app.scene.index.run.result["path"] == ["s", "a", "b", "t"]
        assert "path: s → a → b → t" in app.screen


async def test_direction_and_order_keys_run_again():
    async with driving("0 2\n0 1\n", "dfs") as app:
        assert "directed (assumed: d)" in app.screen
        await app.press("O")
        assert ("neighbours: input" in app.screen, app.scene.index.run.result["preorder"]) == (
            True,
            ["0", "2", "1"],
        )
        await app.press("d")
        assert ("undirected" in app.screen, "2-0 parent" in app.screen) == (True, True)


async def test_playing_stops_at_a_breakpoint_and_at_the_end():
    async with driving(None, "dfs") as app:
        await app.answer("b", "down")
        await app.press("+ + + + + +")
        for stop in ("a-d down", "h finished"):
            await app.press("space")
            while app.scene.playing:
                await app.settle()
            assert app.step == stop


async def test_a_refused_run_names_the_cause_and_keeps_the_run_before():
    async with driving("a b -1\n", "bfs") as app:
        await app.answer("a", "dijkstra")
        await app.press("enter")
        assert "edge a-b has the negative" in app.screen
        await app.press("escape escape .")
        assert app.step == "visit a at 0"


async def test_russian_layout_keys_do_the_same():
    async with driving() as app:
        await app.press("к ю ю ю б")
        assert app.scene.position == 2


async def test_a_sample_says_what_it_shows_and_runs_what_it_suggests():
    async with driving(sample("detour.txt"), None, SMALL) as app:
        assert "The direct roads are the slow ones" in app.screen
        await app.press("r }")
        assert "The shortest path to work" in app.screen


@pytest.mark.parametrize("path", samples.sample_paths(), ids=lambda path: path.name)
def test_every_sample_has_a_description_and_suggestions_that_run(path):
    found = samples.sample_at(path)
    assert found.about.endswith(".")
    assert all(len(tui_graph.run(r.algorithm.name, path, **r.given).trace) for r in found.requests)


async def test_an_algorithm_can_be_tried_on_its_own_sample():
    async with driving() as app:
        await app.press("a m c k e e ctrl+t")
        assert (app.scene.graph.origin.name, app.scene.index.run.algorithm.name) == (
            "scrambled-band.txt",
            "cuthill-mckee",
        )


async def test_marks_on_a_vertex_that_a_run_added_go_with_that_run():
    path, asked = sample_for("mincost-simplex")
    async with driving(path, "mincost-simplex", **asked.given) as app:
        await app.answer("v", "root")
        await app.press("m")
        await app.answer("a", "cycle")
        assert (app.scene.index.run.algorithm.name, app.scene.marks.members) == ("cycle", frozenset())


async def test_a_result_opens_as_a_graph_and_goes_back():
    async with driving(None, "dfs") as app:
        await app.press(". . . b enter")
        before = app.screen.splitlines()[:-3]
        await app.press("R")
        assert "dfs of four-kinds-of-edge.txt · directed · 8 vertices · 6 edges" in app.screen
        await app.press("R")
        assert (app.screen.splitlines()[:-3], len(app.scene.breakpoints)) == (before, 1)


@pytest.mark.parametrize("family", [family for family in Family if family is not Family.PLUGINS])
async def test_every_algorithm_runs_and_steps_with_no_code_of_its_own_in_the_app(family):
    async with driving() as app:
        app.main_screen.session.change(view="adjacency")
        for path, asked in (sample_for(name) for name, found in ALGORITHMS.items() if found.family is family):
            open_graph(app.main_screen, path, request=asked)
            await app.settle()
            app.main_screen.session.go_to(len(app.scene.index.trace) // 2)
            await app.press(".")
            assert app.scene.index.run.algorithm is asked.algorithm.variant_for(asked.given)
            assert app.step[:8] in app.text_of(app.pane("trace"))
            assert "▸" in app.text_of(app.pane("code"))
            assert app.scene.index.answer.summary[:15] in app.text_of(app.pane("result"))
