"""What only makes compiled code faster: prefetching, aligned columns and remembered types."""

import inspect
from itertools import combinations

import numba
import numpy as np
import pytest

import tui_graph
from tui_graph.algorithms.common.depth_first import DfsVisitor
from tui_graph.algorithms.common.neighbour_cursor import NeighbourCursor
from tui_graph.base.native import as_array, new_buffer, reserve_buffer, structs
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels
from tui_graph.graph.star import Star
from tui_graph.trace.log import Log, NoLog
from tui_graph.trace.tables import Ranking, Table


@pytest.mark.parametrize("name", ["dfs", "bfs", "scc-tarjan", "scc-kosaraju"])
def test_hints_read_within_bounds_and_change_nothing(name, monkeypatch):
    random = np.random.default_rng(1)
    graphs = [
        Graph(Labels(np.arange(vertices)), random.integers(0, vertices, (edges, 2)), directed)
        for vertices, edges in [(1, 0), (1, 2), (9, 4), (5, 120), (60, 150)]
        for directed in (False, True)
    ]

    def outcomes():
        runs = (tui_graph.run(name, graph) for graph in graphs)
        return [(run.result, list(run.trace.lines(all=True))) for run in runs]

    skipping = outcomes()
    for cls in (Star, NeighbourCursor, DfsVisitor):
        for method, function in inspect.getmembers(cls, inspect.isfunction):
            if method.startswith("prefetch"):
                monkeypatch.setattr(cls, method, function.__wrapped__)
    assert outcomes() == skipping


@pytest.mark.parametrize("dtype", [np.uint8, np.int32])
@pytest.mark.parametrize("size", [0, 5, 2**20 - 1, 2**20, 2**22 + 1])
def test_a_reserved_buffer_has_the_size_asked_for(size, dtype):
    array = as_array(reserve_buffer(size, dtype))
    assert (len(array), array.dtype, array.flags.writeable) == (size, dtype, True)
    assert array.nbytes < 2**22 or array.ctypes.data % 2**21 == 0


def test_arguments_share_a_key_only_if_they_share_a_type():
    for cls in (Log, NoLog, Table, Ranking):
        structs.register(cls)
    logs = [NoLog(), Log(4, new_buffer(1)), Log(9, new_buffer(1)), Log(4, new_buffer(1, np.int64))]
    tables = [cls(log, 0, 3, t) for cls in (Table, Ranking) for log in logs for t in (np.int32, np.int64)]
    grid = np.zeros((4, 4), np.int32)
    views = [grid.data, grid.T.data, grid[::2, ::2].data, grid[0].data, grid[:, 0].data]
    views += [grid[0].data.toreadonly(), new_buffer(2), new_buffer(2, np.uint8)]
    values = [True, 0, -1, 2**63 - 1, 2**63, 0.5, None, (1, 2), grid, *views, *logs, *tables]
    for one, other in combinations(values, 2):
        assert (structs.type_key(one) == structs.type_key(other)) == (
            numba.typeof(one) == numba.typeof(other)
        )
