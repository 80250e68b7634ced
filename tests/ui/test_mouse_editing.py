"""Moving, adding and joining vertices with the mouse, and where the positions go."""

import json
from xml.etree.ElementTree import fromstring

from textual import events

from tests.ui.driving import driving
from tui_graph.editing.dragged_positions import dragged_positions
from tui_graph.files.state_folder import state_folder
from tui_graph.ui.views.drawing_canvas import DrawingCanvas


def cell_of(app, label):
    return app.pane("view").picture.position(app.scene.graph.labels.require(label))


def empty_cell(app):
    """The one that is farthest from every vertex, among those that nothing is drawn in."""
    picture = app.pane("view").picture
    cells = [(x, y) for x in range(6, picture.columns - 6) for y in range(picture.rows)]
    free = [cell for cell in cells if picture.location_at(*cell) == (None, None)]
    return max(
        free, key=lambda cell: min(abs(box.centre - complex(cell[0], 2 * cell[1])) for box in picture.boxes)
    )


async def drag(app, start, end):
    """Pilot moves the mouse with no button held, which a vertex that has been picked up does not need."""
    await app.pilot.mouse_down(DrawingCanvas, start)
    await app.pilot._post_mouse_events([events.MouseMove], DrawingCanvas, end, button=1)
    await app.pilot.mouse_up(DrawingCanvas, end)
    await app.settle()


async def test_a_dragged_vertex_stays_through_runs_edits_and_restarts(roads):
    async with driving(roads) as app:
        others, wanted = [cell_of(app, label) for label in "sb"], empty_cell(app)
        await drag(app, cell_of(app, "a"), wanted)
        assert [cell_of(app, label) for label in "asb"] == [wanted, *others]
        await app.answer("J", "b c 1")
        assert [cell_of(app, label) for label in "asb"] == [wanted, *others]
        await app.press("Z")
        assert not app.scene.document.history.unsaved
    async with driving(roads) as app:
        assert [cell_of(app, label) for label in "asb"] == [wanted, *others]
        await app.answer("L", "forget")
        assert (dragged_positions(roads), cell_of(app, "a") == wanted) == (None, False)


async def test_positions_reach_each_file_of_a_series(roads):
    async with driving(roads, "dijkstra") as app:
        for label, cell in ("s", (70, 1)), ("a", (40, 9)), ("b", (6, 18)):
            await drag(app, cell_of(app, label), cell)
        await app.answer("e", "each round")
        await app.press("enter")
    files = sorted(roads.parent.glob("roads-round-*.svg"))
    assert len(files) == 3
    for file in files:
        vertices = fromstring(file.read_text()).findall(".//*[@class='vertex']")
        lefts = {v.find("{*}title").text: float(v.find("{*}rect").get("x")) for v in vertices}
        assert sorted(lefts, key=lefts.get) == ["b", "a", "s"]


async def test_a_double_click_adds_a_vertex_and_a_drop_joins_two(roads):
    async with driving(roads) as app:
        before, wanted = cell_of(app, "s"), empty_cell(app)
        await app.pilot.click(DrawingCanvas, wanted, times=2)
        await app.settle()
        assert (cell_of(app, "c"), cell_of(app, "s")) == (wanted, before)
        await drag(app, wanted, before)
        assert "The weight of c-s" in app.screen
        await app.press("4 enter")
        assert (app.edges[-1], cell_of(app, "c")) == ("c-s 4", wanted)
        await app.press("Z Z")
        assert list(app.scene.graph.labels) == ["a", "b", "s"]


async def test_a_graph_without_weights_is_joined_at_once_whatever_its_labels():
    async with driving('"New York",Boston\nBoston,Salem\n') as app:
        await drag(app, cell_of(app, "Salem"), cell_of(app, "New York"))
        graph = app.scene.graph
        assert [graph.labels[end] for end in graph.arc_ends(4)] == ["Salem", "New York"]
        assert not graph.weighted


async def test_stored_positions_of_version_one_open_and_damaged_ones_are_passed_over(roads):
    async with driving(roads) as app:
        await drag(app, cell_of(app, "a"), empty_cell(app))
    (stored,) = (path for path in (state_folder() / "positions").iterdir() if str(roads) in path.read_text())
    positions = {"a": [0.25, 1], "b": [2, 0], "s": "left"}
    stored.write_text(json.dumps({"version": 1, "file": str(roads), "positions": positions}))
    assert dragged_positions(roads).points == {"a": 0.25 + 1j}
    stored.write_text("[")
    assert dragged_positions(roads) is None


async def test_panning_selects_nothing_where_it_ends(roads):
    async with driving(roads) as app:
        corner = app.main_screen.query_one(DrawingCanvas).region.offset
        start, end = corner + empty_cell(app), corner + cell_of(app, "a")
        for kind, cell in (events.MouseDown, start), (events.MouseMove, end), (events.MouseUp, end):
            app.send_mouse(kind, *cell)
        await app.settle()
        assert app.scene.vertex is None
