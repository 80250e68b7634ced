"""Code that was kept gives what the interpreter gives, and whatever is wrong with it is left to Numba."""

import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given, settings

from tests.algorithms.test_every_algorithm import columns
from tests.runs import DETOUR, graph_from
from tests.strategies import graphs, orders
from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common import engine
from tui_graph.base.errors import CancelledError
from tui_graph.base.job import Job, short_lived
from tui_graph.base.native import as_buffer, compiler, machine_code, object_files, runner
from tui_graph.graph.star import Order

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="code is kept only on Linux")


def total(items, negated):
    found = 0
    for item in items:
        if item < 0:
            raise CancelledError
        found += item
    return -found if negated else found


def allocating(count):
    return len(np.zeros(count).nonzero()[0])


def unkept(*_arguments):
    return "unkept"


def new_process():
    machine_code._calls_left.clear()
    machine_code._loaded.cache_clear()


def keep(function, *arguments):
    compiler._compiled.clear()
    compiler.compile_for(function, arguments, Job())
    new_process()


def kept_total(*items, dtype=np.int32, negated=False):
    return runner.kept_or(total, unkept)(as_buffer(np.array(items, dtype)), negated)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(machine_code, "_folder", lambda: tmp_path)
    monkeypatch.setattr(compiler, "_compiled", {})
    token = short_lived.set(True)
    yield tmp_path
    short_lived.reset(token)
    new_process()


@pytest.fixture
def file(folder):
    keep(total, as_buffer(np.zeros(1, np.int32)), False)
    return next(folder.iterdir())


@pytest.mark.parametrize("name", ["dijkstra", "scc-tarjan"])
def test_a_run_is_the_same_as_when_interpreted(name, monkeypatch):
    request = engine.Request(ALGORITHMS[name])
    engine.execute(request, graph_from(DETOUR), Order.SORTED, Job(), compile=True)
    new_process()
    monkeypatch.setattr(engine, "MIDDLING_WORK", 0)

    @settings(max_examples=30)
    @given(graphs(directed=True, least_vertices=1), orders)
    def check(graph, order):
        calls = sum(machine_code._calls_left.values()) or machine_code.MOST_CALLS
        kept, plain = (engine.execute(request, graph, order, Job(), compile=how) for how in (None, False))
        assert (columns(kept), kept.result, kept.notes) == (columns(plain), plain.result, plain.notes)
        assert 0 < sum(machine_code._calls_left.values()) < calls

    check()


def test_it_returns_and_raises(file):
    assert (kept_total(2**31 - 1, 5), kept_total(3, negated=True), kept_total()) == (2**31 + 4, -3, 0)
    with pytest.raises(CancelledError):
        kept_total(1, -1)


@pytest.mark.parametrize("dtype", [np.int64, np.uint32, object])
def test_other_arguments_do_not_reach_it(file, dtype):
    assert kept_total(1, dtype=dtype) == "unkept"


def test_many_calls_are_left_to_the_usual_way(file, monkeypatch):
    monkeypatch.setattr(machine_code, "MOST_CALLS", 2)
    assert [kept_total(1) for _ in range(3)] == [1, 1, "unkept"]


def test_a_damaged_file_is_passed_over_and_mended(file):
    file.write_bytes(file.read_bytes()[:-1])
    assert kept_total(1) == "unkept"
    keep(total, as_buffer(np.zeros(1, np.int32)), False)
    assert kept_total(1) == 1


@pytest.mark.parametrize(
    "change",
    [
        lambda patch: patch.setattr(object_files, "machine", lambda: b"another"),
        lambda patch: patch.setattr(machine_code, "source_digest", lambda: "0123456789ab"),
        lambda patch: patch.setenv("NUMBA_DISABLE_JIT", "1"),
    ],
)
def test_it_is_not_used_on_another_machine_or_source_or_with_numbas_settings(file, change, monkeypatch):
    change(monkeypatch)
    assert kept_total(1) == "unkept"


def test_code_that_needs_numba_as_it_runs_is_not_kept():
    keep(allocating, 3)
    assert runner.kept_or(allocating, unkept)(3) == "unkept"


def test_a_second_large_run_does_not_start_numba(tmp_path):
    path = tmp_path / "edges.txt"
    np.savetxt(path, np.random.default_rng(0).integers(1, 30_000, (250_000, 3)), "%d")
    command = [sys.executable, "-X", "importtime", "-m", "tui_graph", "run", "dijkstra", "--directed", path]
    first, second = (subprocess.run(command, capture_output=True, text=True, check=True) for _ in range(2))
    assert (second.stdout == first.stdout, "llvmlite" in second.stderr) == (True, True)
    assert " numba" not in second.stderr
