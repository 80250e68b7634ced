from collections import Counter
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.strategies import graph_of, graphs, orders
from tui_graph.algorithms.building.growing_formulas import InsertedItems, InsertionTimes
from tui_graph.api import load, run
from tui_graph.graph.labels import Labels
from tui_graph.storage.k_formula import KFormula
from tui_graph.storage.view import Settings

methods = pytest.mark.parametrize("method", ["tree", "layers"])
scans = pytest.mark.parametrize("scan", ["left", "right"])


def bag(pairs, directed):
    return Counter(tuple(pair if directed else sorted(pair)) for pair in pairs)


def edges(graph):
    return [graph.labels.of(ends) for ends in graph.ends]


def read(lines):
    return load("\n".join(lines).encode(), format="k-formula")


def cells(sheet):
    return [[sheet.cell(row, column) for column in range(sheet.columns_in(row))] for row in range(sheet.rows)]


def texts(sheet):
    return [[cell.text for cell in row] for row in cells(sheet)]


def edges_of_steps(trace, through, *names):
    steps = map(trace.step, range(through + 1))
    return [step.kind.subject.plain(trace.graph, step.subject) for step in steps if step.kind.name in names]


@methods
@given(graph=graphs(), order=orders)
def test_encoding_loses_nothing_and_takes_as_few_formulas_as_the_view(method, graph, order):
    result = run("k-formula-encode", graph, order=order, method=method).result
    back, view = read(result["formulas"]), KFormula(graph, Settings(order)).arrays()
    assert list(back.labels) == list(graph.labels)
    assert bag(edges(back), graph.directed) == bag(edges(graph), graph.directed)
    assert len(result["formulas"]) == len(view["formulas"])
    assert method == "layers" or result == view


def test_layers_substitute_whole_trees_and_self_loops_last():
    ends = [(0, 0), (0, 1), (0, 2), (0, 3), (1, 2), (2, 3)]
    done = run("k-formula-encode", graph_of(4, ends, directed=False), method="layers")
    assert done.result["formulas"] == ["-4 0 0 *1 *2 3 2 3"]
    assert list(done.trace.lines())[-2:] == ["self-loops at 0", "  *0 0 replaces 0"]


@methods
@settings(max_examples=25)
@given(graph=graphs(most_edges=10))
def test_the_figure_is_at_each_step_a_formula_of_the_edges_written(method, graph):
    done = run("k-formula-encode", graph, method=method)
    for position in range(len(done.trace)):
        so_far = read(map(" ".join, texts(done.algorithm.figures[0](done.trace, position))))
        written = edges_of_steps(done.trace, position, "branch", "substitute")
        assert bag(edges(so_far), True) == bag(written, True)


def test_the_figure_marks_what_a_step_wrote():
    done = run("k-formula-encode", graph_of(3, [(0, 1), (0, 2)]))
    position = list(done.trace.lines()).index("    0-2 written")
    sheet = done.algorithm.figures[0](done.trace, position)
    assert [cell.text for cell in cells(sheet)[0] if cell.changed] == ["**", "2"]
    assert sheet.at(sheet.locate(done.trace.location(position))).text == "2"


def test_inserted_items_can_be_counted_and_found_across_blocks():
    times = np.random.default_rng(0).permutation(3 * 4096)
    for now in (0, 2, 5000, len(times)):
        inserted, items = InsertedItems(InsertionTimes(times), now), np.flatnonzero(times < now)
        assert inserted.rank(len(times)) == len(items)
        assert all(
            inserted.item(k) == items[k] and inserted.rank(items[k]) == k for k in range(0, len(items), 97)
        )


@scans
@given(graph=graphs(), order=orders)
def test_decoding_gives_back_the_graph(scan, graph, order):
    done = run("k-formula-decode", graph, order=order, scan=scan)
    assert bag(done.result["edges"], graph.directed) == bag(edges(graph), graph.directed)
    assert done.result["edges"] == edges_of_steps(done.trace, len(done.trace) - 1, "edge")


@scans
@settings(max_examples=25)
@given(graph=graphs(most_vertices=5, most_edges=8))
def test_the_lists_and_the_matrix_hold_the_edges_decoded_so_far(scan, graph):
    done = run("k-formula-decode", graph, scan=scan)
    for position in range(len(done.trace)):
        formulas, lists, matrix = (figure(done.trace, position) for figure in done.algorithm.figures)
        expected = {label: [] for label in graph.labels}
        for v, w in edges_of_steps(done.trace, position, "edge"):
            expected[v].append(w)
            if not graph.directed and v != w:
                expected[w].append(v)
        assert texts(lists) == list(expected.values())
        assert texts(matrix) == [[str(row.count(w) or "·") for w in expected] for row in expected.values()]
        assert formulas.at(formulas.locate(done.trace.location(position))).changed


def test_the_formula_is_decoded_as_it_was_typed():
    done = run("k-formula-decode", read(["% undirected", "*a *b **c a d"]))
    assert [line.strip() for line in done.trace.lines()] == [
        *("formula led by a", "push a, count 1"),
        *("a-b added", "pop a", "push b, count 1"),
        *("b-c added", "pop b", "push c, count 2"),
        *("c-a added", "c-d added", "pop c"),
    ]
    assert (done.result["formulas"], done.notes) == (["*a *b **c a d"], ())
    assert "1 formula as typed" in done.answer.summary


formulas = st.recursive(
    st.sampled_from("abc"), lambda inner: st.tuples(inner, inner).map(lambda two: "* {} {}".format(*two))
)


@scans
@given(
    lines=st.lists(formulas, min_size=1, max_size=6), direction=st.sampled_from(["directed", "undirected"])
)
def test_any_typed_formulas_are_decoded_however_many_are_needless(scan, lines, direction):
    graph = read([f"% {direction}", *lines])
    done = run("k-formula-decode", graph, scan=scan)
    assert bag(done.result["edges"], True) == bag(edges(graph), True)
    assert done.result["edges"] == edges_of_steps(done.trace, len(done.trace) - 1, "edge")
    shown = texts(done.algorithm.figures[0](done.trace, 0))
    assert [[token for token in row if token.isalpha()] for row in shown] == [
        line.replace("*", "").split() for line in lines
    ]


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (lambda graph: graph.with_edges(np.arange(3)), "has changed since"),
        (lambda graph: replace(graph, ends=graph.ends[:, ::-1]), "has changed since"),
        (lambda graph: replace(graph, labels=Labels(list("abcde"))), "has changed since"),
        (lambda graph: load(b"a b\nb c\nc a\n"), "was not read from"),
    ],
)
def test_any_other_graph_is_encoded_first_and_the_run_says_so(change, reason):
    graph = change(read(["*a *b **c a d"]))
    done = run("k-formula-decode", graph)
    assert done.result["formulas"] == run("k-formula-encode", graph).result["formulas"]
    assert reason in done.notes[-1]
    assert all("k-formula-encode" in text for text in (done.notes[-1], done.answer.summary))
