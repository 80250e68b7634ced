"""What is said while code is compiled, and how a bad cache or a bad Numba is survived."""

import errno
import sys
import threading
from pathlib import Path

import numba
import pytest
from numba.core import caching

import tui_graph
from tests.runs import run_of
from tui_graph.algorithms.common import engine
from tui_graph.base.errors import CancelledError
from tui_graph.base.job import Job
from tui_graph.base.native import cache, compiler, runner
from tui_graph.graph.star import Order


def double(number):
    return 2 * number


def failing(error):
    def fail(*_arguments, **_keywords):
        raise error

    return fail


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(numba.config, "CACHE_DIR", str(tmp_path))
    monkeypatch.setattr(compiler, "_compiled", {})
    return tmp_path


def compiles_anew():
    """Whether a new process would compile, rather than load."""
    compiler._compiled.clear()
    said = []
    assert runner.compiled(double, Job(said.append), None)(21) == 42
    return any("Compiling" in line for line in said)


def test_only_a_real_compilation_is_announced():
    assert [compiles_anew(), compiles_anew()] == [True, False]


@pytest.mark.parametrize("ending", ["nbi", "nbc", "nbsum"])
def test_a_damaged_cache_is_mended(folder, ending):
    compiles_anew()
    [file] = folder.rglob(f"*.{ending}")
    content = file.read_bytes()
    third = len(content) // 3
    file.write_bytes(content[:third] + bytes(third) + content[2 * third :])
    assert [compiles_anew(), compiles_anew()] == [True, False]


def test_a_change_of_source_replaces_the_cache(folder, monkeypatch):
    compiles_anew()
    before = set(folder.rglob("*.nb*"))
    monkeypatch.setattr(cache, "source_digest", lambda: "0123456789ab")
    assert compiles_anew()
    after = set(folder.rglob("*.nb*"))
    assert (len(after), after & before) == (len(before), set())


def test_the_digest_covers_all_compilable_code():
    package = Path(tui_graph.__file__).parent
    marked = (file for file in package.rglob("*.py") if b"@compilable" in file.read_bytes())
    assert {file.relative_to(package).parts[0] for file in marked} <= set(cache.COMPILED_FOLDERS)


@pytest.mark.skipif(sys.platform != "linux", reason="the user's cache folder is moved by XDG_CACHE_HOME")
def test_a_read_only_installation_caches_in_the_users_folder(folder, monkeypatch):
    monkeypatch.setattr(numba.config, "CACHE_DIR", "")
    monkeypatch.setenv("XDG_CACHE_HOME", str(folder))
    monkeypatch.setattr(caching.InTreeCacheLocator, "ensure_cache_path", failing(PermissionError()))
    assert [compiles_anew(), compiles_anew()] == [True, False]
    assert list(folder.rglob("*.nbc"))


@pytest.mark.parametrize(
    ("owner", "method"),
    [(caching._CacheLocator, "ensure_cache_path"), (caching.IndexDataCacheFile, "_save_data")],
)
def test_a_cache_that_cannot_be_written_is_done_without(monkeypatch, owner, method):
    monkeypatch.setattr(owner, method, failing(OSError(errno.ENOSPC, "No space left on device")))
    assert [compiles_anew(), compiles_anew()] == [True, True]


def test_work_that_waits_for_the_compiler_says_so_and_can_be_cancelled():
    job = Job()

    def cancel_once_waiting():
        while not job.phase.startswith("Compiling"):
            threading.Event().wait(0.01)
        job.cancel()

    threading.Thread(target=cancel_once_waiting, daemon=True).start()
    with compiler._lock, pytest.raises(CancelledError):
        runner.compiled(double, job, lambda: None)(1)


@pytest.mark.parametrize("error", [ImportError(), AttributeError(), SystemError()])
def test_a_numba_that_fails_to_import_is_not_used(monkeypatch, error):
    with monkeypatch.context() as patch:
        patch.setattr("builtins.__import__", failing(error))
        usable = runner.numba_is_usable.__wrapped__()
    assert not usable


def test_a_numba_that_fails_to_compile_leaves_the_work_to_python(monkeypatch):
    monkeypatch.setattr(engine, "LARGE_WORK", 1)
    monkeypatch.setattr(numba.core.dispatcher.Dispatcher, "compile", failing(RuntimeError("no target")))
    graph, said = tui_graph.load(b"a b\n"), []
    run = run_of("bfs", graph)
    assert (run.result["distance"]["b"], "not compiled" in run.notes[-1]) == (1, True)
    assert runner.compiled_if_large(double, runner.LARGE_WORK, Job(said.append))(21) == 42
    assert "Numba" in said[0]
    with pytest.raises(RuntimeError, match="no target"):
        engine.execute(engine.Request(run.algorithm), graph, Order.SORTED, Job(), compile=True)
