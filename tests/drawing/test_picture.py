from dataclasses import replace
from itertools import combinations, product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.drawing.gallery import (
    LOOPS_AND_PARALLELS,
    OPPOSITE_ARCS,
    PETERSEN,
    WEIGHTED_DIGRAPH,
    EveryStyle,
    gap,
    joins,
    named_path,
    spans_by_cell,
)
from tests.strategies import graph_of, graphs
from tui_graph.algorithms.layouts import LAYOUTS
from tui_graph.base.text.printable import width
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.drawing.picture import PictureOptions, draw, natural_size
from tui_graph.drawing.styles import PLAIN_STYLES, EdgeStyle, Styles, VertexStyle, legend

PANE = PictureOptions(76, 20)
ARROWHEADS = "►◢▼◣◄◤▲◥"
READABLE = {
    "opposite arcs": OPPOSITE_ARCS,
    "weighted digraph": WEIGHTED_DIGRAPH,
    "petersen": PETERSEN,
    "loops and parallels": LOOPS_AND_PARALLELS,
}


def cells_of(cells, location):
    return {cell for cell, (span, _) in cells.items() if span.location == location}


@pytest.mark.parametrize("size", [(76, 20), (84, 32)])
@pytest.mark.parametrize("name", READABLE)
def test_every_edge_with_its_direction_and_weight_can_be_read(name, size):
    graph = READABLE[name]
    picture = draw(graph, PictureOptions(*size))
    cells = spans_by_cell(picture)
    assert picture.notes == ()
    for edge, (tail, head) in enumerate(graph.ends.tolist()):
        own = sorted(cells_of(cells, GraphLocation(tail, 2 * edge)), key=lambda cell: cell[::-1])
        arrowheads = [cell for cell in own if cells[cell][1] in ARROWHEADS]
        assert len(arrowheads) == graph.directed
        if graph.directed:
            assert gap(arrowheads, cells_of(cells, GraphLocation(head))) <= 3
            assert tail == head or gap(arrowheads, cells_of(cells, GraphLocation(tail))) > 3
        digits = "".join(cells[cell][1] for cell in own if cells[cell][1] in "-.0123456789")
        assert digits == (graph.weight_text(edge) if graph.weighted else "")


class Lit(Styles):
    """Brings one edge to the top."""

    def __init__(self, lit):
        self.lit = lit

    def edge(self, e):
        return EdgeStyle.CURRENT if e == self.lit else EdgeStyle.PLAIN


@settings(max_examples=30)
@given(graphs(most_edges=12), st.sampled_from(["stress", "layered", "circle"]), st.booleans())
def test_the_picture_holds_the_graph_and_nothing_else(graph, layout, ascii):
    picture = draw(graph, PictureOptions(76, 20, LAYOUTS[layout], ascii=ascii))
    text = "\n".join(picture.lines())
    assert [text.count(f"({label})") for label in graph.labels] == [1] * graph.vertex_count
    arcs = {GraphLocation(tail, 2 * edge) for edge, tail in enumerate(graph.tails.tolist())}
    vertices = set(map(GraphLocation, range(graph.vertex_count)))
    for cell, (span, _) in spans_by_cell(picture).items():
        assert span.location in arcs | vertices
        assert picture.location_at(*cell) == span.location
    if not picture.notes:
        for location in arcs:
            cells = spans_by_cell(picture, Lit(location.arc // 2))
            own = cells_of(cells, location)
            assert own
            assert joins(own, *(cells_of(cells, GraphLocation(end)) for end in graph.arc_ends(location.arc)))


@settings(max_examples=60)
@given(graphs(most_vertices=5), st.integers(1, 20), st.integers(1, 6), st.booleans(), st.sampled_from([0, 4]))
def test_any_size_is_filled_exactly(graph, columns, rows, ascii, value_cells):
    picture = draw(graph, PictureOptions(columns, rows, ascii=ascii, value_cells=value_cells))
    widths = [sum(width(span.text) for span in row) for row in picture.painted(EveryStyle(grouped=True))]
    assert widths == [columns] * rows
    names = [f"({str(vertex).center(1 + picture.value_cells)})" for vertex in picture.vertices]
    assert all(name in "\n".join(picture.lines()) for name in names)
    assert picture.notes or len(picture.vertices) == graph.vertex_count > 0


def test_no_vertices_and_no_room_are_told_apart():
    assert draw(graph_of(0, []), PANE).notes == ("The graph has no vertices.",)
    assert draw(PETERSEN, PictureOptions(1, 1)).notes == ("Too small to draw in.",)


def test_the_seed_decides_the_picture():
    first, again, other = (draw(replace(PETERSEN), replace(PANE, seed=seed)).lines() for seed in (1, 1, -2))
    assert first == again != other


def test_zooming_keeps_the_arrangement():
    near, far = (draw(OPPOSITE_ARCS, PictureOptions(76 * zoom, 20 * zoom)) for zoom in (8, 1))
    drift = [np.divide(near.position(v), 8) - far.position(v) for v in far.vertices]
    assert (np.abs(drift) < (76 / 5, 20 / 5)).all()


@pytest.mark.parametrize("ascii", [False, True])
def test_styles_move_nothing(ascii):
    picture = draw(WEIGHTED_DIGRAPH, replace(PANE, ascii=ascii))

    def fixed(styles):
        return {cell: text for cell, (_, text) in spans_by_cell(picture, styles).items() if text.isdigit()}

    for shift in range(len(VertexStyle)):
        assert fixed(EveryStyle(shift)) == fixed(PLAIN_STYLES)
        assert picture.lines(EveryStyle(shift)) != picture.lines()


def test_values_give_way_before_any_vertex_does():
    picture = draw(PETERSEN, PictureOptions(24, 7, tables=("pre", "low"), value_cells=4))
    assert (picture.partial, picture.value_cells, picture.notes[0]) == (False, 0, "No room for pre and low.")


@pytest.mark.parametrize("name", READABLE)
def test_each_group_is_written_against_its_vertex_and_hides_no_text(name):
    picture, styles = draw(READABLE[name], replace(PANE, value_cells=4)), EveryStyle(grouped=True)
    lines, cells = picture.lines(styles), spans_by_cell(picture, styles)
    badges = [(x, y) for y, line in enumerate(lines) for x, sign in enumerate(line) if sign == "#"]
    assert len(badges) == len(picture.vertices)
    for v in picture.vertices:
        own = cells_of(cells, GraphLocation(v))
        assert str(v % 2) in {lines[y][x + 1] for x, y in badges if gap([(x, y), (x + 1, y)], own) == 1}
    for cell, (_, text) in spans_by_cell(picture, EveryStyle()).items():
        assert cell in cells or not (text.isalnum() or text in ARROWHEADS)


def test_each_style_is_asked_for_once():
    styles = EveryStyle()
    draw(PETERSEN, PANE).painted(styles)
    assert sorted(styles.asked) == [*product(["edge"], range(15)), *product(["vertex"], range(10))]


@pytest.mark.parametrize("ascii", [False, True])
def test_the_legend_tells_styles_apart_without_colour(ascii):
    samples = [sample for sample, _, _ in legend(ascii)]
    assert len(set(samples)) == len(samples) == len(VertexStyle) + len(EdgeStyle) - 2
    assert set(map(width, samples)) == {3}


def test_ascii_is_ascii():
    for graph in (LOOPS_AND_PARALLELS, named_path(["a" * 99, "b"])):
        picture = draw(graph, replace(PANE, ascii=True, value_cells=4))
        assert "".join([*picture.lines(), *picture.lines(EveryStyle(grouped=True)), *picture.notes]).isascii()
    assert all(sample.isascii() for sample, _, _ in legend(ascii=True))


def test_a_line_is_never_taken_for_a_minus_sign():
    for weight in (7, -7):
        line = draw(graph_of(2, [(0, 1)], [weight]), PictureOptions(30, 1, ascii=True)).lines()[0]
        assert f"- {weight}-" in line


def test_wide_and_control_characters_keep_rows_whole():
    picture = draw(named_path(["東京", "e\u0301", "a\x1b[2J", "x\u200d", "漢" * 50]), PANE)
    assert {width("".join(span.text for span in row)) for row in picture.painted(PLAIN_STYLES)} == {76}
    text = "\n".join(picture.lines())
    assert all(name in text for name in ("(東京)", "(e\u0301)", "(a\\x1b[2J)", "漢…)"))
    assert picture.notes == ("Long labels are shortened.",)


def test_parallel_edges_beyond_a_few_are_left_out_until_asked_for():
    graph = graph_of(2, [(0, 1)] * 500)
    last = GraphLocation(0, 2 * 499)
    picture, asked = draw(graph, PANE), draw(graph, PANE, last)
    assert picture.notes[0] == "497 of 500 edges left out."
    assert (picture.shows(last), asked.shows(last)) == (False, True)
    assert picture.lines() == asked.lines()


def test_a_dense_graph_admits_what_it_hides():
    picture = draw(graph_of(40, list(combinations(range(40), 2)), directed=False), PANE)
    assert picture.notes[0] == "660 of 780 edges left out."
    assert picture.notes[-1].startswith("Too crowded")
    assert "\n".join(picture.lines()).count(")+") == 40


@pytest.mark.parametrize("name", READABLE)
def test_the_natural_size_shows_everything(name):
    columns, rows = natural_size(READABLE[name], 80)
    assert columns <= 80
    assert draw(READABLE[name], PictureOptions(columns, rows)).notes == ()
