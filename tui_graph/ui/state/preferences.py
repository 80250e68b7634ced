"""What the app remembers between starts: the theme, the textbook and the recent files."""

import json
import os
from contextlib import suppress
from pathlib import Path
from typing import Any

from platformdirs import user_state_path

from tui_graph.base.errors import GraphError
from tui_graph.base.job import Job
from tui_graph.files.output.atomic_write import write_lines

_VERSION = 1
_MOST_RECENT = 20


class Preferences:
    """They are a convenience, so a file that cannot be read or written never stops the app."""

    def __init__(self) -> None:
        home = os.environ.get("TUI_GRAPH_HOME")
        self._path = (Path(home) if home else user_state_path("tui-graph")) / "preferences.json"
        self._stored = self._read()

    @property
    def theme(self) -> str:
        return str(self._stored.get("theme", ""))

    @property
    def book(self) -> str:
        return str(self._stored.get("book", ""))

    @property
    def recent(self) -> list[Path]:
        names = self._stored.get("recent")
        return [Path(name) for name in names if _is_path(name)] if isinstance(names, list) else []

    def remember_theme(self, theme: str) -> None:
        self._store(theme=theme)

    def remember_book(self, book: str) -> None:
        self._store(book=book)

    def remember_file(self, path: Path) -> None:
        self._stored |= self._read()
        recent = dict.fromkeys(map(str, [path.resolve(), *self.recent]))
        self._store(recent=list(recent)[:_MOST_RECENT])

    def _read(self) -> dict[str, Any]:
        try:
            stored = json.loads(self._path.read_bytes())
        except (OSError, ValueError, RecursionError):
            return {}
        return stored if isinstance(stored, dict) else {}

    def _store(self, **changes: object) -> None:
        # Read again, to keep what another window or a later release has written.
        self._stored = {"version": _VERSION, **self._stored, **self._read(), **changes}
        with suppress(OSError, GraphError, RecursionError):
            self._path.parent.mkdir(parents=True, exist_ok=True)
            write_lines(self._path, [json.dumps(self._stored, indent=2)], Job())


def _is_path(name: object) -> bool:
    try:
        return isinstance(name, str) and b"\0" not in os.fsencode(name)
    except UnicodeError:
        return False
