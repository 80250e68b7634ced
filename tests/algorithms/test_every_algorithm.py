"""The one contract for each entry of the catalogue. `ui/test_running.py` steps each in the app."""

from dataclasses import replace
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.algorithms.claims import false_claims
from tests.algorithms.contracts import all_contracts
from tests.runs import every_request, on_its_sample, request_id
from tests.strategies import graph_of, orders
from tui_graph.algorithms.common.engine import execute
from tui_graph.base.errors import GraphError
from tui_graph.base.job import Job
from tui_graph.base.native import as_array
from tui_graph.debugger.index import RunIndex
from tui_graph.debugger.step_styles import styles_at
from tui_graph.debugger.table_groups import TableGroups
from tui_graph.drawing.styles import EdgeStyle, VertexStyle
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.star import Order
from tui_graph.trace.tables import Shape

CONTRACTS = all_contracts()
each_request = pytest.mark.parametrize("asked", list(every_request()), ids=request_id)


@each_request
@settings(max_examples=60)
@given(data=st.data(), order=orders)
def test_the_contract(asked, data, order):
    contract = CONTRACTS[asked.algorithm.name]
    graph = data.draw(contract.graphs)
    asked = replace(asked, given=asked.given | data.draw(st.fixed_dictionaries(contract.parameters(graph))))
    run = execute(asked, graph, order, Job(), compile=False)
    contract.verify(run, order, **{name.replace("-", "_"): value for name, value in asked.given.items()})
    assert_has_words(run)
    assert_state_equals_a_replay(run.trace, data.draw(st.integers(0, max(0, len(run.trace) - 1))))
    assert_a_cut_trace_is_a_true_start(run, execute(asked, graph, order, Job(), budget=7))
    compiled = execute(asked, graph, order, Job(), compile=True)
    assert (columns(compiled), compiled.result) == (columns(run), run.result)


@each_request
@pytest.mark.parametrize("directed", [True, False])
def test_next_to_no_graph_gets_an_answer_or_a_reason(asked, directed):
    for graph in (graph_of(0, []), graph_of(1, []), graph_of(1, [(0, 0)]), graph_of(2, [])):
        try:
            run = execute(asked, replace(graph, directed=directed), Order.SORTED, Job())
        except GraphError:
            continue
        assert_has_words(run)


@each_request
def test_numbers_beyond_64_bits_are_worded_and_drawn(asked):
    asked, graph = on_its_sample(asked)
    if graph.weighted:
        weights = Amounts.of([graph.weights[e] * 2**64 for e in range(graph.edge_count)])
        graph = replace(graph, written_weights=weights)
    run = execute(asked, graph, Order.SORTED, Job())
    assert_has_words(run)
    index = RunIndex(run, Job())
    for position in range(0, len(run.trace), 7):
        assert all(figure(run.trace, position) is not None for figure in index.figures)
        for overlay in run.algorithm.overlays or [None]:
            styles = styles_at(index, position, overlay)
            drawn = overlay.graph(run.trace) if overlay else run.graph
            assert all(styles.vertex(v) in VertexStyle for v in range(drawn.vertex_count))
            assert {styles.edge(e) for e in range(drawn.edge_count)} <= {*EdgeStyle, None}


def columns(run):
    trace, history = run.trace, run.trace.history
    arrays = (trace.kind_codes, trace.depths, trace.subjects, history.steps, history.cells, history.values)
    return [array.tolist() for array in arrays]


def assert_has_words(run):
    for position, printed in run.trace.texts(all=True):
        assert printed.strip()
        assert printed == run.trace.text(position)
        assert run.trace.explanation(position).endswith(".")
        assert not false_claims(f"{printed}. {run.trace.explanation(position)}")
        assert 1 <= run.trace.step(position).kind.code_line <= len(run.algorithm.code_lines)
    assert all(after <= before + 1 for before, after in pairwise([-1, *run.trace.depths.tolist()]))
    assert next(run.answer.lines()).endswith(".")
    assert list(run.result) == list(run.answer.parts)
    index = RunIndex(run, Job())
    assert not len(run.trace) or TableGroups(index).lines


def assert_state_equals_a_replay(trace, position):
    history = trace.history
    writes = list(zip(*(c.tolist() for c in (history.steps, history.cells, history.values)), strict=True))
    for track in trace.tracks.values() if len(trace) else ():
        table = trace.tables[track.spec]
        cells = replayed(table, (write for write in writes if write[0] <= position))
        if track.shape is Shape.TABLE:
            assert [track.value(i, position) for i in range(track.size)] == list(
                map(cells.get, range(track.size))
            )
            assert dict(zip(*(part.tolist() for part in track.filled(position)), strict=True)) == cells
            final = enumerate(as_array(table.cells).tolist())
            assert replayed(table, writes) == {i: value for i, value in final if value != table.blank}
        else:
            entries = [(entry.cell, entry.value) for entry in track.lifespans.entries(position)]
            by_key = sorted(cells.items(), key=lambda item: item[::-1])
            assert entries == (by_key if track.shape is Shape.HEAP else list(cells.items()))
            assert track.lifespans.size(position) == len(cells)


def replayed(table, writes):
    """The filled cells, in the order in which they were last written."""
    cells = {index: value for index, value in enumerate(table.initial.tolist()) if value != table.blank}
    for _, cell, value in writes:
        if 0 <= cell - table.offset < table.cell_count:
            cells.pop(cell - table.offset, None)
            if value != table.blank:
                cells[cell - table.offset] = value
    return cells


def assert_a_cut_trace_is_a_true_start(whole, cut):
    assert cut.result == whole.result
    assert all(cut.state(step) == whole.state(step) for step in range(len(cut.trace)))
    assert (len(cut.trace) < len(whole.trace)) == any("limit" in note for note in cut.notes)
