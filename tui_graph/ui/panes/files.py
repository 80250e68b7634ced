"""The Files pane: samples, recent files, folders, and a path to type."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path

from textual.app import ComposeResult
from textual.widget import Widget

from tui_graph.base.text.printable import printable
from tui_graph.ui.panes.pane import Pane, picking_hints
from tui_graph.ui.state.samples import FOLDER, sample_at, sample_paths, sample_programs
from tui_graph.ui.state.session import Session
from tui_graph.ui.widgets import typed_paths
from tui_graph.ui.widgets.picker import Picker, heading
from tui_graph.ui.widgets.virtual_list import Row
from tui_graph.ui.widgets.wrapped_text import WrappedText

_FEW = 5  # of the recent files and the samples, so that the folder is in view too


class FilesPane(Pane):
    kind = "files"
    title = "Files"
    purpose = "Choose a sample, a recent file or a folder, or type a path: Tab completes it, Enter opens it."
    typing_hints = picking_hints(("enter", "open"), ("tab", "complete"), ("ctrl+o", "open with"))

    def __init__(self, session: Session, opened: Callable[[Path], None]) -> None:
        super().__init__(session)
        self._opened = opened
        self._about = WrappedText(classes="description")
        self.picker = Picker("type a path", self._choices, self._choose, highlighted=self._describe)

    def compose(self) -> ComposeResult:
        yield self.picker
        yield self._about

    @property
    def focus_targets(self) -> list[Widget]:
        return [self.picker.input]

    @property
    def file(self) -> Path | None:
        """The one under the cursor."""
        self.picker.catch_up()
        text = str(self.picker.list.current or "")
        return typed_paths.expanded(text) if text and not typed_paths.as_folder(text) else None

    def complete(self) -> bool:
        """Type as much more as the paths that fit agree on, and say whether that was anything."""
        typed = self.picker.input.value
        shared = typed_paths.completed(typed)
        if len(shared) > len(typed):
            self.picker.type(shared)
        return len(shared) > len(typed)

    def _choices(self, typed: str) -> list[Row]:
        def named(paths: Sequence[Path]) -> list[Row]:
            fitting = (path for path in paths if typed.casefold() in path.name.casefold())
            return [Row([(f" {printable(path.name)}", "")], str(path)) for path in fitting]

        here = [_entry(path) for path in typed_paths.completions(typed)]
        samples = named(sample_paths())
        if not typed:
            samples[_FEW:] = [Row([(f" all {len(samples)} samples…", "primary")], str(FOLDER))]
        known = {"Recent": named(self.session.preferences.recent)[:_FEW], "Samples": samples}
        known["Programs with a bug"] = named(sample_programs())
        folder = printable(typed.removesuffix(typed_paths.being_typed(typed))) or "This folder"
        groups = {folder: here, **known} if typed else {**known, folder: [_entry(f"..{os.sep}"), *here]}
        if typed.endswith(os.sep) and typed_paths.exists(f"{typed}__init__.py"):
            groups = {
                "Python package": [Row([(" open its imports", "bold")], Path(typed).expanduser())],
                **groups,
            }
        rows = [row for title, members in groups.items() if members for row in (heading(title), *members)]
        return rows or [Row([(f" open {printable(typed)}", "")], typed)]

    def _choose(self, text: str | Path) -> None:
        if isinstance(text, Path):  # a folder to read, and not to look into
            self._opened(text)
        elif folder := typed_paths.as_folder(text):
            self.picker.type(folder)
        else:
            self._opened(typed_paths.expanded(text))

    def _describe(self, chosen: str | Path | None) -> None:
        text = chosen and str(chosen)
        sample = sample_at(typed_paths.expanded(text)) if text else None
        self._about.say([(sample.about if sample else printable(text or ""), "muted")])


def _entry(text: str) -> Row:
    name = typed_paths.last_part(text)
    return Row([(f" {printable(name)}", "primary" if name.endswith(os.sep) else "")], text)
