"""The figure of Prim's heap shows the heap that the run had."""

from itertools import product
from unittest.mock import patch

from hypothesis import given
from hypothesis import strategies as st

from tests.algorithms.contracts.shortest_paths import signed_graphs
from tests.runs import run_of
from tui_graph.algorithms.spanning_trees import heap_tree, mst_prim
from tui_graph.trace.log import Log

STAR = "".join(f"s {v} {weight}\n" for v, weight in zip("abcdef", (6, 5, 4, 3, 2, 1), strict=True))


def sheet_at(run, position):
    return run.algorithm.figures[0](run.trace, position)


def words_at(run, position):
    return [" ".join(line.split()) for line in sheet_at(run, position).lines()]


def parents_drawn(sheet):
    """Each vertex with the one that the lines lead back to, level by level."""
    found = []
    for row, column in product(range(sheet.rows), range(sheet.columns)):
        if (v := sheet.cell(row, column).location.vertex) is not None:
            y, x = row, column
            while x >= 0 and sheet.cell(y, x).location.vertex is not None:
                x -= 1
            while x >= 0 and sheet.cell(y, x).text in ("└", "├", "│"):
                y -= 1
            assert x < 0 or sheet.cell(y, x).text in ("┬", "─")
            found.append((x, row, column, v, sheet.cell(y, x - 1).location.vertex if x > 0 else None))
    return {v: parent for *_, v, parent in sorted(found)}


def test_the_arity_shapes_the_tree():
    assert words_at(run_of("mst-prim", STAR, source="s", arity=2), 6) == [
        "2-ary f:1 ┬ d:3 ┬ a:6",
        "heap │ └ c:4",
        "└ e:2 ─ b:5",
    ]
    assert words_at(run_of("mst-prim", STAR, source="s", arity=5), 6) == [
        "5-ary heap f:1 ─ a:6 b:5 c:4 d:3 e:2",
    ]


@given(graph=signed_graphs(), arity=st.integers(2, 5))
def test_each_step_shows_the_slots_of_the_running_heap(graph, arity):
    heaps, before_each_step, step, grow = [], [], Log.step, mst_prim.grow

    def note(*_):
        before_each_step.append(list(heaps[-1].vertices[: len(heaps[-1])]))

    with (
        patch.object(mst_prim, "grow", lambda work, heap: (heaps.append(heap), grow(work, heap))),
        patch.object(Log, "step", lambda *arguments: (note(), step(*arguments))),
    ):
        run = run_of("mst-prim", graph, arity=arity)
    assert len(before_each_step) == len(run.trace)
    for position, slots in enumerate(before_each_step[1:]):
        parents = {v: slots[(slot - 1) // arity] if slot else None for slot, v in enumerate(slots)}
        assert list(parents_drawn(sheet_at(run, position)).items()) == list(parents.items())


def test_a_large_heap_or_a_long_run_says_what_is_left_out(monkeypatch):
    monkeypatch.setattr(heap_tree, "MOST_OPERATIONS", 30)
    run = run_of("mst-prim", "".join(f"0 {v} {v}\n" for v in range(1, 40)))
    assert words_at(run, 30)[0] == "4-ary 1:1 ┬ 2:2 ─ 6:6 7:7 8:8 9:9"
    assert words_at(run, 31) == ["4-ary not drawn so far into a run", "heap's", "top", ""]
