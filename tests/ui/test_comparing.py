"""Two runs side by side."""

from dataclasses import replace

import pytest

from tests.runs import DETOUR, FOUR_KINDS, run_of
from tests.ui.driving import ROOMY, SMALL, driving
from tui_graph.graph.star import Order
from tui_graph.ui.panes.view import ViewPane


@pytest.mark.parametrize("size", [ROOMY, SMALL])
async def test_two_orders_step_together_and_show_where_they_part(size):
    async with driving(FOUR_KINDS, "dfs", size) as app:
        await app.answer("V", "reversed")
        await app.press("~")
        assert app.step == "a-b tree"
        marked = next(line for line in app.screen.splitlines() if line.count("▸≠") == 2)
        assert marked.index("a-b tree") < marked.index("a-e tree")
        await app.press(". .")
        assert run_of("dfs", FOUR_KINDS, Order.REVERSED).trace.explanation(3)[:40] in app.screen
        assert app.screen.count("4/22") == 2


async def test_the_longer_run_goes_on_alone_and_comes_back():
    short, long = (len(run_of(name, DETOUR).trace) for name in ("mst-kruskal", "mst-prim"))
    async with driving(DETOUR, "mst-kruskal") as app:
        await app.answer("V", "mst-prim")
        await app.press("enter }")
        assert (app.scene.position, app.scene.shared_position) == (short - 1, long - 1)
        assert "It has ended" in app.screen
        await app.press(",")
        assert (app.scene.position, app.scene.shared_position) == (short - 1, long - 2)
        await app.press("{")
        app.main_screen.player.advance(1000)
        assert app.scene.shared_position == long - 1
        app.main_screen.session.change(settings=replace(app.scene.settings, base=0))
        await app.answer("V", "swap")
        assert app.scene.settings.base == 0
        assert (app.scene.request.algorithm.name, app.scene.position) == ("mst-prim", long - 1)
        await app.press("escape")
        assert "Comparison" not in app.screen


async def test_an_edit_runs_both_again_until_one_is_refused():
    async with driving(DETOUR, "bellman-ford", source="s") as app:
        await app.answer("V", "dijkstra")
        await app.press("enter")
        await app.answer("J", "a t 1")
        assert app.scene.comparison.other.index.graph.edge_count == 6
        await app.answer("J", "a t -1")
        assert (app.scene.comparison, app.scene.index.graph.edge_count) == (None, 7)
        assert "The comparison has ended: dijkstra needs" in app.scene.message


@pytest.mark.parametrize(
    "names", [("dijkstra", "bfs"), ("mst-prim", "mst-kruskal"), ("mst-kruskal", "mst-prim")]
)
async def test_both_sides_go_to_the_difference_and_on_to_their_ends(names):
    async with driving("a b 5\na c 2\na d 3\nc d 7\nc b 1\n", names[0]) as app:
        await app.answer("V", names[1])
        await app.press("enter ~")
        comparison = app.scene.comparison
        difference, steps = comparison.difference, len(comparison.other.index.trace)
        assert (app.scene.position, comparison.other_position(app.scene.shared_position)) == (
            difference.left,
            difference.right,
        )
        assert app.screen.count("▸≠") == 2
        await app.press("}")
        assert app.scene.at_last_step
        assert comparison.other_position(app.scene.shared_position) >= steps - 1
        await app.press("{")
        assert comparison.other_position(app.scene.shared_position) == 0


async def test_both_drawings_zoom_and_change_to_the_residual_network():
    async with driving("% directed\na b 7\nb c 3\n", "maxflow-dinic") as app:
        await app.answer("V", "reversed")
        await app.press("] ] x")
        panes = list(app.main_screen.query(ViewPane))

        def zooms():
            return [pane.picture and pane.picture.columns / pane.current_view.size.width for pane in panes]

        assert zooms() == [2, 2]
        assert [pane.picture.drawn.graph.edge_count for pane in panes] == [4, 4]
        await app.answer("J", "c d 1")
        assert zooms() == [1, 1]
