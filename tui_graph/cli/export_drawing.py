"""The drawings that `tui-graph export drawing` makes: of one step, or of each round."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

import click

from tui_graph.algorithms.common.algorithm import Overlay
from tui_graph.algorithms.common.run import Run
from tui_graph.base.job import Job
from tui_graph.base.text.printable import printable
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.base.text.words import counted, listed
from tui_graph.cli.output import print_notes, require_absent_or_force, write_or_print
from tui_graph.debugger.index import RunIndex
from tui_graph.debugger.vertex_numbers import BETWEEN, drawable, suited_to_run
from tui_graph.drawing.picture import PictureOptions
from tui_graph.export import drawing
from tui_graph.export.content import ExportFormat


class RunDrawings:
    def __init__(
        self,
        run: Run,
        options: PictureOptions,
        overlay: str | None,
        numbers: str | None,
        format: ExportFormat,
    ) -> None:
        self._run, self._format = run, format
        self._index = index = RunIndex(run, Job()) if len(run.trace) else None
        overlays = run.algorithm.overlays if overlay is None else [_overlay_named(overlay, run)]
        self._pictured = overlays[0].graph(run.trace) if overlays and index else run.graph
        tables = None if numbers is None else _tables_named(numbers, index)
        self._options = suited_to_run(replace(options, tables=tables), index)

    def at(self, step: int) -> Iterable[str]:
        run, steps = self._run, len(self._run.trace)
        if not -max(1, steps) <= step < steps:
            raise click.UsageError(
                f"There is no step {step}: the run has {counted(steps, 'step')}, counted from 0."
            )
        if self._index:
            return drawing.step_drawing(
                self._index, self._pictured, self._options, self._format, step % steps
            )
        picture = drawing.page_picture(run.graph, self._options, GraphLocation())
        return drawing.drawing_lines(run.graph, picture, self._format, None, 0)

    def save_each_round(self, output: Path, *, force: bool) -> None:
        """As numbered files. None is written if one of them is in the way."""
        files = drawing.round_files(self._run, output, self._format)
        names, steps = list(map(str, files)), files.values()
        for name in names:
            require_absent_or_force(name, force)
        for name, step in zip(names, steps, strict=True):
            write_or_print(name, self.at(step))
        print_notes([f"Saved {counted(len(names), 'drawing')}, from {names[0]} to {names[-1]}."])


def _overlay_named(name: str, run: Run) -> Overlay:
    overlays = run.algorithm.overlays
    if found := [overlay for overlay in overlays if overlay.name.startswith(name)]:
        return found[0]
    there = listed([repr(overlay.name) for overlay in overlays]) or "none"
    raise click.UsageError(f"There is no overlay {name!r}: {run.algorithm.name} has {there}.")


def _tables_named(text: str, index: RunIndex | None) -> tuple[str, ...]:
    there = drawable(index) if index else []
    names = () if text == "none" else tuple(dict.fromkeys(text.split(BETWEEN)))
    if unknown := [name for name in names if name not in there]:
        choose = listed([*map(printable, there), "none"], "or")
        raise click.UsageError(f"The vertices cannot show {unknown[0]!r}. Choose {choose}.")
    return names
