"""A folder of Python code as a graph, with an arc from each module to each that it imports."""

import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor, wait
from graphlib import CycleError, TopologicalSorter
from itertools import groupby
from pathlib import Path
from typing import Any

import numpy as np

from tui_graph.base.errors import GraphError
from tui_graph.base.job import Job
from tui_graph.base.text.printable import printable
from tui_graph.base.text.words import some_of
from tui_graph.files.options import ReadOptions
from tui_graph.files.readers.python_package.roots import Roots, file_of, ways_to_read
from tui_graph.files.unused_options import UNUSED_OPTION_NOTES
from tui_graph.graph.graph import PYTHON_PACKAGE, Graph, Origin
from tui_graph.graph.labels import Labels

_POLL = 0.05  # seconds


def read_python_package(given: Path, options: ReadOptions, job: Job) -> Graph | None:
    """None if the folder has no Python. Of several ways to read it, that with most imports is taken."""
    folder = given.resolve()
    if not (ways := ways_to_read(folder)):
        return None
    job.begin("Reading the imports")
    scans = ((_scan(roots, options, job), roots) for roots in ways)
    found, roots = max(scans, key=lambda scanned: len(scanned[0].get("imports", ())))
    if "failure" in found:
        raise GraphError(
            f"{printable(str(given))}: Its imports cannot be read. {printable(found['failure'])}"
        )
    labels, became = Labels.from_text(found["modules"], job)
    vertex_of = dict(zip(found["modules"], became.tolist(), strict=True))
    files = {module: _as_typed(file_of(module, roots), given) for module in found["modules"]}
    ends = [(vertex_of[tail], vertex_of[head]) for tail, head, _ in found["imports"]]
    places = [f"{files[tail]}:{_in_runs(lines)}" for tail, _, lines in found["imports"]]
    return Graph(
        labels,
        np.array(ends, np.int32),
        edge_names=np.array(places, object),
        origin=Origin(folder.name, PYTHON_PACKAGE),
        notes=(
            *_notes(folder, roots, options),
            *_unread(found["unread"], given),
            *_hidden_cycle(found["imports"]),
        ),
    )


def _scan(roots: Roots, options: ReadOptions, job: Job) -> dict[str, Any]:
    asked = json.dumps([{name: str(path) for name, path in roots.items()}, options.type_checking])
    # With -P, a module in the current folder cannot stand in for one of Python's, and so be run.
    command = [sys.executable, "-P", str(Path(__file__).with_name("scan.py"))]
    pipe = subprocess.PIPE
    with (
        subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe) as process,
        ThreadPoolExecutor(1) as pool,
    ):
        talk = pool.submit(process.communicate, asked.encode())
        try:
            while not wait([talk], _POLL).done:
                job.check()
        finally:
            process.kill()
    output, errors = talk.result()
    if process.returncode:
        return {"failure": "".join(errors.decode(errors="replace").strip().splitlines()[-1:])}
    return dict(json.loads(output))


def _as_typed(file: Path, given: Path) -> str:
    """From the current folder, where an editor can open it, or else from the package's own name."""
    folder = given.resolve()
    shown = (
        Path(os.path.relpath(folder))
        if not given.is_absolute() or folder.is_relative_to(Path.cwd())
        else Path(folder.name)
    )
    return str(shown / file.relative_to(folder)) if file.is_relative_to(folder) else str(file)


def _notes(folder: Path, roots: Roots, options: ReadOptions) -> list[str]:
    notes = [note for name, note in UNUSED_OPTION_NOTES.items() if getattr(options, name) is not None]
    if folder not in roots.values():
        notes.append(f"The imports among {some_of([name for name in roots if '.' not in name])} are read.")
    return notes


def _in_runs(lines: list[int]) -> str:
    """As in `3,26-33`."""
    runs = ([line for _, line in run] for _, run in groupby(enumerate(lines), lambda pair: pair[1] - pair[0]))
    return ",".join(f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in runs)


def _unread(faults: list[tuple[str, int | None]], given: Path) -> list[str]:
    places = [printable(_as_typed(Path(file), given)) + f":{line}" * bool(line) for file, line in faults]
    return [f"Not valid Python, so the imports there are missing: {some_of(places)}."] if places else []


def _hidden_cycle(imports: list[tuple[str, str, list[int]]]) -> list[str]:
    """Importing `a.b.c` runs `a.b` first. That is no arc, so it is said if only that makes a cycle."""
    written, implied = TopologicalSorter[str](), TopologicalSorter[str]()
    for tail, head, _ in imports:
        packages = (head[:at] for at, character in enumerate(head) if character == ".")
        written.add(head, tail)
        for name in (head, *(one for one in packages if not f"{tail}.".startswith(f"{one}."))):
            implied.add(name, tail)
    if _cycle_in(written) or not (cycle := _cycle_in(implied)):
        return []
    return [
        "Importing a module also runs the __init__.py of its packages, which is no arc here. "
        f"That makes the cycle {' → '.join(cycle)}."
    ]


def _cycle_in(sorter: TopologicalSorter[str]) -> list[str]:
    try:
        sorter.prepare()
    except CycleError as error:
        return list(error.args[1])
    return []
