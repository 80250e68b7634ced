"""What starting must not import. Each pattern covers the modules below it too."""

import os
import subprocess
import sys
from fnmatch import fnmatch
from pathlib import Path

import pytest

from tui_graph.ui.state import samples

_PACKAGE = Path(__file__).parents[1] / "tui_graph"

NEVER = """
    numba llvmlite numpy.random numpy.ma scipy networkx highspy grimp yaml tomllib charset_normalizer
    xml zipfile csv multiprocessing
    .api .programs .base.native.machine_code .editing.generators .editing.transforms .editing.saving
    .storage.costs .storage.formulas .storage.adjacency .drawing.map.hops .export.replay .export.drawing
"""
NOT_FOR_A_RUN = """
    textual asyncio hashlib platformdirs shutil gzip rich
    .ui .drawing .debugger .editing .checking .storage.catalogue .algorithms.layouts
"""
NOT_FOR_THE_FIRST_PAINT = """
    .export .files.writers .editing.edits .checking.answers .checking.quiz .checking.comparison
    .debugger.windows .ui.panes.editor .ui.panes.quiz .ui.panes.comparison .ui.dialogs.*form
    .ui.views.map .ui.views.matrix .ui.views.storage .ui.views.costs .ui.views.forest
"""
# Of these packages only the modules that are named may be imported, so that a new one is left out too.
ONLY = {
    ".files.readers": "common common.* edge_list edge_list.*",
    ".algorithms": "catalogue common other_names questions layouts planarity planarity.layout search "
    "search.dfs search.dfs_times search.roots dependencies dependencies.feedback_answer common.*",
    ".cli": "program output options help_sections parameters interrupting drawing_options run opening",
    ".ui.commands": "action actions context opening",
}

_RUN = """
import atexit, sys
atexit.register(lambda: print(*sys.modules, file=sys.stderr))
from tui_graph.cli import main
main()
"""
_PAINT = """
import os, sys
from textual.app import App
def display(app, screen, renderable):
    if renderable is not None and not app._batch_count:
        print("imported:", *sys.modules, "end", file=sys.__stdout__, flush=True)
        os._exit(0)
App._display = display
from tui_graph.cli import main
main()
"""


def unwanted(modules, patterns):
    names = [module.removeprefix("tui_graph") for module in modules]
    assert ".files.loading" in names
    found = [n for n in names for p in patterns.split() if fnmatch(n, p) or fnmatch(n, f"{p}.*")]
    for package, allowed in ONLY.items():
        inside = (name for name in names if name.startswith(f"{package}."))
        found += [n for n in inside if not any(fnmatch(n, f"{package}.{p}") for p in allowed.split())]
    return found


def test_the_patterns_name_modules_that_exist():
    own = [p for p in f"{NEVER} {NOT_FOR_A_RUN} {NOT_FOR_THE_FIRST_PAINT}".split() if p.startswith(".")]
    paths = {pattern: pattern[1:].replace(".", "/") for pattern in own}
    assert [p for p, path in paths.items() if not [*_PACKAGE.glob(path), *_PACKAGE.glob(f"{path}.py")]] == []


def test_a_run_on_a_sample():
    command = [sys.executable, "-c", _RUN, "run", "dfs", samples.FIRST]
    modules = subprocess.run(command, capture_output=True, text=True, check=True).stderr.split()
    assert unwanted(modules, f"{NEVER} {NOT_FOR_A_RUN}") == []


@pytest.mark.skipif(sys.platform == "win32", reason="it needs a pseudo-terminal")
def test_the_first_paint():
    import pexpect

    env = os.environ | {"TERM": "xterm-256color"}
    with pexpect.spawn(
        sys.executable, ["-c", _PAINT], env=env, dimensions=(40, 120), encoding="utf-8"
    ) as app:
        app.expect(r"imported: (.*) end\r")
        modules = app.match[1].split()
    assert unwanted(modules, f"{NEVER} {NOT_FOR_THE_FIRST_PAINT}") == []
