import pytest

from tests.runs import DETOUR, FOUR_KINDS, index_of
from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.debugger.step_styles import RunStyles
from tui_graph.debugger.vertex_numbers import choices, suited_to_run
from tui_graph.drawing.picture import PictureOptions, draw
from tui_graph.trace.domains import VERTEX


def test_the_declared_numbers_are_tables_over_the_vertices():
    for algorithm in ALGORITHMS.values():
        there = {table.name for table in algorithm.tables if table.over is VERTEX and table.shown}
        assert set(algorithm.numbers or ()) <= there, algorithm.name


@pytest.mark.parametrize(
    ("name", "graph", "offered"),
    [
        ("scc-tarjan", FOUR_KINDS, [("pre", "low"), ("id",), ()]),
        ("dijkstra", DETOUR, [("dist",), ("order",), ()]),
        ("dijkstra", f"a b {10**15}\n", [("order",), ()]),
        ("maxflow-dinic", DETOUR, [(), ("level",)]),
        ("floyd", DETOUR, [()]),
    ],
)
def test_the_usual_tables_come_first_and_none_is_always_offered(name, graph, offered):
    assert choices(index_of(name, graph)) == offered


def test_tables_chosen_in_another_run_give_way_to_the_usual_ones():
    assert suited_to_run(PictureOptions(tables=("low",)), index_of("dijkstra", DETOUR)).tables == ("dist",)


def test_each_vertex_shows_the_state_at_each_step():
    index = index_of("scc-tarjan", FOUR_KINDS)
    picture = draw(index.graph, suited_to_run(PictureOptions(40, 14), index))
    for position in range(len(index.trace)):
        state = index.run.state(position)
        text = "\n".join(picture.lines(RunStyles(index, position, tables=picture.picture_options.tables)))
        for v in index.graph.labels:
            values = f"{state['pre'].get(v, '')}/{state['low'].get(v, '')}"
            assert (f"(  {v}  )" if values == "/" else f"{v} {values}") in text
        assert "·" not in text
