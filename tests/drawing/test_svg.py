from xml.etree.ElementTree import fromstring

import pytest

from tests.drawing.gallery import LOOPS_AND_PARALLELS, PETERSEN, WEIGHTED_DIGRAPH, EveryStyle, named_path
from tests.strategies import graph_of
from tui_graph.drawing.picture import PictureOptions, draw
from tui_graph.drawing.styles import PLAIN_STYLES, legend
from tui_graph.drawing.svg import svg


def parsed(graph, styles=PLAIN_STYLES, caption="", size=(100, 30)):
    return fromstring(svg(draw(graph, PictureOptions(*size)), styles, caption))


def texts(elements):
    return [element.text for element in elements]


@pytest.mark.parametrize("graph", [WEIGHTED_DIGRAPH, PETERSEN, LOOPS_AND_PARALLELS, graph_of(0, [])])
def test_every_vertex_edge_arrowhead_and_weight_is_there(graph):
    root, edges = parsed(graph), range(graph.edge_count)
    assert texts(root.findall(".//*[@class='vertex']/{*}text")) == list(graph.labels)
    assert texts(root.findall(".//*[@class='edge']/{*}title")) == [graph.arc_text(2 * e) for e in edges]
    assert len(root.findall(".//{*}polygon")) == graph.edge_count * graph.directed
    assert texts(root.findall(".//*[@class='weight']")) == [
        graph.weight_text(e) for e in edges if graph.weighted
    ]


def test_hostile_labels_stay_text():
    graph = named_path(["<script>x()</script>", '"&amp;]]>', "\x00\ufffe\ud800"])
    root = parsed(graph, caption="<a href='x'>\x1b")
    tags = {element.tag.partition("}")[2] for element in root.iter()}
    assert tags == {"svg", "title", "rect", "g", "text", "path", "polygon"}
    assert {*map(graph.labels.shown, range(3)), "<a href='x'>\\x1b"} <= set(texts(root.findall(".//{*}text")))


def test_styles_differ_in_more_than_colour_and_have_a_legend():
    root = parsed(PETERSEN, EveryStyle())
    for path, styles in ((".//*[@class='vertex']/{*}rect", 6), (".//*[@class='edge']/{*}path", 7)):
        shapes = {
            tuple(map(shape.get, ("stroke-width", "stroke-dasharray", "rx"))) for shape in root.findall(path)
        }
        assert len(shapes) == styles
    assert {word for _, word, _ in legend(ascii=False)} <= set(texts(root.findall(".//{*}text")))


def test_the_notes_come_along():
    assert "Too small to draw in." in texts(parsed(PETERSEN, size=(1, 1)).iter())
