"""What the app remembers between starts: the theme, the textbook and the recent files."""

import os
from pathlib import Path

from tui_graph.files.state_folder import read_state, state_folder, write_state

_VERSION = 1
_MOST_RECENT = 20


class Preferences:
    def __init__(self) -> None:
        self._path = state_folder() / "preferences.json"
        self._stored = read_state(self._path)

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
        self._stored |= read_state(self._path)
        recent = dict.fromkeys(map(str, [path.resolve(), *self.recent]))
        self._store(recent=list(recent)[:_MOST_RECENT])

    def _store(self, **changes: object) -> None:
        # Read again, to keep what another window or a later release has written.
        self._stored = {"version": _VERSION, **self._stored, **read_state(self._path), **changes}
        write_state(self._path, self._stored)


def _is_path(name: object) -> bool:
    try:
        return isinstance(name, str) and b"\0" not in os.fsencode(name)
    except UnicodeError:
        return False
