from xml.etree.ElementTree import fromstring

import pytest

from tests.runs import index_of
from tests.ui.driving import ROOMY, SMALL, driving
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.debugger.step_styles import styles_at
from tui_graph.drawing.picture import PictureOptions, draw
from tui_graph.export.content import ExportFormat
from tui_graph.export.drawing import drawing_lines, page_picture
from tui_graph.ui.views.drawing_canvas import DrawingCanvas

PIPE = "% directed\na b 7\nb c 3\n"


def svg_labels(index, picture):
    [text] = drawing_lines(index.graph, picture, ExportFormat.SVG, index, len(index.trace) - 1)
    return sorted(node.text for node in fromstring(text).iter() if node.get("class") == "weight")


async def test_x_switches_between_the_flow_and_the_residual_network():
    async with driving(PIPE, "maxflow-dinic") as app:
        assert "0/7" in app.text_of(app.pane("view"))
        await app.press("}")
        assert "3/7" in app.text_of(app.pane("view"))
        places = [app.pane("view").picture.position(v) for v in range(3)]
        await app.press("x")
        assert "3/7" not in app.text_of(app.pane("view"))
        assert [app.pane("view").picture.position(v) for v in range(3)] == places
        assert svg_labels(app.scene.index, app.pane("view").picture) == ["3", "3", "4"]
        await app.press("x")
        assert "3/7" in app.text_of(app.pane("view"))


async def test_x_says_so_if_there_is_one_drawing_only():
    async with driving(PIPE, "bfs", SMALL) as app:
        await app.press("x")
        assert "bfs is drawn in one way only" in app.screen


async def test_every_view_and_command_survives_an_added_vertex():
    async with driving(PIPE, "mincost-simplex") as app:
        await app.answer("v", "root")
        assert app.scene.graph.labels[app.scene.vertex] == "root"
        await app.press("m 2 3 4 5 7 1 m")
        await app.answer("v", "root")
        await app.press("R")
        assert list(app.scene.graph.labels) == ["a", "b", "c"]


def test_an_exported_drawing_shows_flow_over_capacity():
    index = index_of("preflow-fifo", PIPE)
    assert svg_labels(index, page_picture(index.graph, PictureOptions(80, 24), GraphLocation())) == [
        "3/3",
        "3/7",
    ]


def test_a_residual_arc_selects_the_arc_that_it_stands_for():
    index = index_of("maxflow-dinic", PIPE)
    picture = draw(index.run.algorithm.overlays[1].graph(index.trace), PictureOptions(60, 20))
    locations = {picture.location_at(*wire.weight.cells[0]) for wire in picture.routed_edges}
    assert locations == {GraphLocation(0, 0), GraphLocation(1, 1), GraphLocation(1, 2), GraphLocation(2, 3)}
    assert all(map(picture.shows, locations))


@pytest.mark.parametrize("name", ["preflow-highest", "mincost-simplex", "mincost-cycle-canceling"])
def test_every_label_fits_the_room_that_is_kept_for_it(name):
    text = "% directed\nfrom to capacity cost lower\na c 12.5 -30 0\nb c 9 4 2\nc d 100 7 0\nd a 3 1 1\n"
    index = index_of(name, text, source=["a", "b"], target="d")
    for overlay in index.run.algorithm.overlays:
        drawn = overlay.graph(index.trace)
        for position in range(len(index.trace)):
            labels = map(styles_at(index, position, overlay).label, range(drawn.edge_count))
            assert max(map(len, labels)) <= len(drawn.widest)


async def test_h_goes_through_the_tables_and_the_legend_explains_all_that_is_drawn():
    async with driving("a b\nb a\nb c\n", "scc-tarjan", SMALL) as app:
        for keys, shown in [
            ("}", ["[b 1/0]", "(v pre/low)", "#0 #1 component"]),
            ("H", ["[b 1]", "(v id)", "H: hide"]),
            ("H", ["[b]", "H: show pre/low"]),
            ("H", ["[b 1/0]"]),
        ]:
            await app.press(keys)
            assert [text for text in shown if text not in app.screen] == []
        assert app.scene.picture_options.tables is None


async def test_a_drawing_made_for_another_size_is_never_painted(monkeypatch):
    painted, line = set(), DrawingCanvas.line

    def watched(canvas, y):
        strip = line(canvas, y)
        if strip.text.strip() and canvas.picture:
            painted.add((canvas.picture.columns, canvas.picture.rows) == canvas.size)
        return strip

    async with driving(PIPE, "bfs") as app:
        monkeypatch.setattr(DrawingCanvas, "line", watched)
        await app.pilot.resize_terminal(*SMALL)
        await app.settle()
        await app.pilot.resize_terminal(*ROOMY)
        await app.settle()
        assert painted == {True}
