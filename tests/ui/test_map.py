"""The map of a large graph in the app."""

import threading

from tests.ui.driving import SMALL, driving
from tui_graph.base.job import Job
from tui_graph.drawing.map import points
from tui_graph.drawing.map.pivot_mds import pivot_mds
from tui_graph.editing.generators.catalogue import generate
from tui_graph.ui.views.map import MapView
from tui_graph.ui.views.map_canvas import MapCanvas


def grid(side):
    return generate("grid", {"rows": side, "columns": side}, Job())


async def test_a_large_graph_opens_as_a_map_that_follows_the_run_and_can_be_in_ascii():
    async with driving(grid(60), "bfs", source="1830") as app:
        assert all(text in app.screen for text in ("1 Map", "1830"))
        await app.answer(":", "3000")
        assert all(text in app.screen for text in ("source 1830", "fringe", "reached, early to late"))
        before = app.screen
        await app.press("} {")
        await app.answer(":", "3000")
        assert app.screen == before
        await app.press("A")
        text = app.text_of(app.main_screen.query_one(MapCanvas))
        assert (text.isascii(), set(".+*") <= set(text)) == (True, True)


async def test_a_click_selects_the_vertex_there_and_zoom_leads_down_to_its_drawing():
    async with driving(grid(60), None, SMALL) as app:
        await app.pilot.click(MapCanvas, (0, 0))
        await app.settle()
        assert app.scene.vertex in (0, 60)  # the first cell holds the starts of two rows
        await app.press("right down")
        vertex, presses = app.scene.vertex, 0
        assert divmod(vertex, 60) > (0, 0)
        while app.scene.view == "map":
            await app.press("]")
            presses += 1
        assert (app.scene.vertex, 2 <= presses <= 6) == (vertex, True)
        assert f"Around {vertex}:" in app.screen
        await app.press("[")
        assert "of 3,600 vertices" in app.screen
        await app.answer("v", "3599")
        assert "3599" in app.text_of(app.main_screen.query_one(MapCanvas))
        await app.press("0")
        assert "of 3,600 vertices" not in app.screen


async def test_two_compared_runs_show_the_same_part_of_the_map():
    async with driving(grid(60), "dfs") as app:
        await app.answer("V", "reversed")
        await app.press("]")
        assert await app.until(lambda: app.screen.count("of 3,600 vertices") == 2)
        await app.press("0")
        assert await app.until(lambda: "of 3,600 vertices" not in app.screen)
        app.main_screen.query(MapView).last().activate()
        assert app.scene.view == "drawing"


async def test_escape_cancels_the_layout_for_both_runs_and_choosing_the_map_again_makes_it(monkeypatch):
    jobs, released = [], threading.Event()

    def held_up(graph, job):
        jobs.append(job)
        while not released.wait(0.01):
            job.check()
        return pivot_mds(graph, job)

    monkeypatch.setattr(points, "pivot_mds", held_up)
    async with driving("a b\n") as app:
        try:
            app.main_screen.session.change(view="adjacency")
            await app.answer("V", "reversed")
            app.main_screen.session.change(view="map")
            assert await app.until(lambda: len(jobs) == 2 and "esc cancels" in app.screen)
            await app.press("escape")
            assert (app.screen.count("Cancelled."), [job.stop[0] for job in jobs]) == (2, [1, 1])
        finally:
            released.set()
        await app.press("2")
        app.main_screen.session.change(view="map")
        assert await app.until(lambda: app.screen.count("]: zoom in") == 2)


async def test_stepping_does_not_prepare_the_map_again_for_a_run_that_dropped_direction():
    ring = "% directed\n" + "".join(f"{v} {(v + 1) % 90} 1\n" for v in range(90))
    async with driving(ring, "mst-prim") as app:
        view = app.pane("view").current_view
        assert (app.scene.view, app.scene.graph.directed) == ("map", False)
        prepared = view.background_value.value
        await app.press(". .")
        assert view.background_value.value is prepared is not None


async def test_without_colour_the_legend_promises_no_shades(monkeypatch):
    monkeypatch.setenv("NO_COLOR", "1")
    async with driving(grid(60), "bfs") as app:
        await app.answer(":", "3000")
        assert ("● reached" in app.screen, "early to late" in app.screen) == (True, False)
