"""Putting a run's recording and the player together as one page."""

import gzip
import json
import re
from base64 import b64encode
from collections.abc import Callable
from html import escape
from importlib.resources import files
from string import Template
from typing import Any, NamedTuple

from tui_graph.algorithms.common.run import Run
from tui_graph.base.errors import GraphError
from tui_graph.base.job import Job
from tui_graph.base.text.printable import printable
from tui_graph.debugger.index import RunIndex
from tui_graph.debugger.vertex_numbers import suited_to_run
from tui_graph.drawing.picture_options import PictureOptions
from tui_graph.export.replay.looks import recorded_drawing
from tui_graph.export.replay.positions import positions
from tui_graph.export.replay.tables import recorded_container, recorded_table
from tui_graph.export.replay.timeline import Timeline, note

MOST_VERTICES, MOST_EDGES, MOST_STEPS, MOST_WRITES = 300, 50_000, 50_000, 1_000_000
_SCRIPTS = ("timeline", "elements", "drawing", "trace", "state", "why", "player")  # each after its imports
_MODULE_SYNTAX = re.compile(r"^import .*\n|^export ", re.MULTILINE)


class ProgramDetails(NamedTuple):
    """What a person's own program adds to its run."""

    opening_step: int = 0
    fault: str = ""
    variables: Callable[[int], str] = lambda _: ""  # at a step


def replay_page(run: Run, options: PictureOptions, program: ProgramDetails | None = None) -> str:
    _require_playable(run)
    recording = json.dumps(_recording(RunIndex(run, Job()), options, program), separators=(",", ":"))
    player = files(__package__) / "player"
    script = "\n".join((player / f"{name}.js").read_text("utf-8") for name in _SCRIPTS)
    return Template((player / "page.html").read_text("utf-8")).substitute(
        title=escape(_title(run)),
        style=(player / "style.css").read_text("utf-8"),
        script=_MODULE_SYNTAX.sub("", script),
        # Packed, it is small, and no label in it can be taken for markup.
        recording=b64encode(gzip.compress(recording.encode(), 6, mtime=0)).decode(),
    )


def replay_frame(run: Run) -> str | None:
    """The page for a notebook, or None if the run is too large for one."""
    try:
        page = replay_page(run, PictureOptions())
    except GraphError:
        return None
    looks = f'title="{escape(_title(run))}" style="width: 100%; height: 640px; border: 0"'
    return f'<iframe {looks} sandbox="allow-scripts" srcdoc="{escape(page)}"></iframe>'


def _require_playable(run: Run) -> None:
    if not len(run.trace):
        raise GraphError("This run has no steps to replay.")
    for count, most, noun in (
        (run.graph.vertex_count, MOST_VERTICES, "vertices"),
        (run.graph.edge_count, MOST_EDGES, "edges"),
        (run.trace.steps_taken, MOST_STEPS, "steps"),
        (len(run.trace.history.steps), MOST_WRITES, "changes to its tables"),
    ):
        if count > most:
            raise GraphError(
                f"A replay takes up to {most:,} {noun}, and this run has {count:,}. "
                "Use a smaller graph, or step through this one in the app."
            )


def _title(run: Run) -> str:
    name = run.graph.origin.name
    return printable(run.algorithm.title + f" on {name}" * bool(name and not run.algorithm.is_recorded))


def _recording(index: RunIndex, options: PictureOptions, program: ProgramDetails | None) -> dict[str, Any]:
    run, trace, graph = index.run, index.trace, index.graph
    options, variables = suited_to_run(options, index), Timeline()
    for step in range(len(trace)) if program else ():
        note(variables, step, program and program.variables(step))
    return {
        "vertices": [graph.labels.shown(vertex) for vertex in range(graph.vertex_count)],
        "positions": positions(run, options),
        "numbers": [name for name in options.tables or () if len(trace.tracks[name].used())],
        "drawings": [recorded_drawing(index, overlay) for overlay in run.algorithm.overlays or [None]],
        "group": run.algorithm.group,
        "code": [printable(line.expandtabs()) for line in run.algorithm.code_lines],
        "isFile": run.algorithm.is_plugin,
        "kinds": {
            code: {"role": kind.role.name.lower(), "lines": [kind.code_line, *kind.more_lines]}
            for code, kind in trace.kinds_by_code.items()
        },
        "steps": {
            "kind": trace.kind_codes.tolist(),
            "depth": trace.depths.tolist(),
            "text": [text for _, text in trace.texts(all=True)],
            "why": [trace.explanation(step) for step in range(len(trace))],
        },
        "tables": [table for table in map(recorded_table, index.tables) if table["cells"]],
        "containers": [recorded_container(track) for track in index.containers],
        "variables": variables,
        "opening": program.opening_step if program else 0,
        "fault": program.fault if program else "",
        "answer": " ".join([index.answer.summary, *run.notes]),
    }
