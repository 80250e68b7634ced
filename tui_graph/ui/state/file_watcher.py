"""Noticing that the content of the open file has changed on disk."""

from collections.abc import Callable
from hashlib import sha256
from pathlib import Path
from stat import S_ISREG
from typing import NamedTuple

from tui_graph.base.job import Job
from tui_graph.files.attributes.vertex_table import table_beside
from tui_graph.files.limits import MOST_BYTES
from tui_graph.files.loading import Loading
from tui_graph.ui.background_tasks import Tasks, TaskSlot

Stamp = tuple[tuple[object, ...], ...]

_ALWAYS_READ = 2**18  # bytes; a file system's clock may be too coarse to show a change
_CHUNK_BYTES = 2**22


class OnDisk(NamedTuple):
    """A file and its table of vertices, as they were when they were last read or written."""

    stamp: Stamp = ()
    digest: bytes = b""
    table_digest: bytes = b""
    transforms: tuple[str, ...] = ()  # that had been applied to the graph in it

    @classmethod
    def of(cls, source: object, loading: Loading, job: Job) -> "OnDisk":
        stamp = stamp_of(source, loading)
        digest, *others = [digest_of(path, job) for path in _files(source, loading)] or [b""]
        return cls(stamp, digest, b"".join(others))


class FileWatcher:
    """A stamp is cheap, and says when to look. The content, which is read on another thread, decides."""

    def __init__(self) -> None:
        self._tasks = Tasks()
        self._pending: Stamp = ()
        self._checked: tuple[OnDisk, OnDisk] | None = None  # what the app had, and what was then found

    def check(self, source: object, loading: Loading, had: OnDisk, then: Callable[[bool], None]) -> None:
        """When the content is other than at the last look, `then` is told whether it differs from `had`."""
        if not self._checked or self._checked[0] is not had:
            self._checked = had, had
            self._tasks.drop(TaskSlot.GRAPH)
        self._tasks.poll()
        last, stamp, earlier = self._checked[1], stamp_of(source, loading), self._pending
        self._pending = stamp

        def found(now: OnDisk) -> None:
            self._checked = had, now
            if _content(now) != _content(last):
                then(_content(now) != _content(had))

        # Two looks must agree, since an editor may be halfway through saving.
        if stamp != last.stamp and stamp == earlier and not self._tasks.busy(TaskSlot.GRAPH):
            self._tasks.start(
                TaskSlot.GRAPH, lambda job: OnDisk.of(source, loading, job), found, lambda _: None, 0.01
            )


def _content(on_disk: OnDisk) -> tuple[bytes, bytes]:
    return on_disk.digest, on_disk.table_digest


def _files(source: object, loading: Loading) -> list[Path]:
    if not isinstance(source, Path):
        return list(source) if isinstance(source, tuple) else []  # a program's
    return [path for path in (source, loading.reading.vertices or table_beside(source)) if path]


def stamp_of(source: object, loading: Loading) -> Stamp:
    """It is empty unless the file and its table are ordinary files that exist."""
    try:
        found = [(path, path.stat()) for path in _files(source, loading)]
    except (OSError, ValueError):
        return ()
    if not all(S_ISREG(stat.st_mode) for _, stat in found):
        return ()
    # A program can set the time of modification back, but not the time of change.
    return tuple(
        (
            s.st_mtime_ns,
            s.st_ctime_ns,
            s.st_size,
            s.st_ino,
            s.st_size <= _ALWAYS_READ and digest_of(path, Job()),
        )
        for path, s in found
    )


def digest_of(path: Path, job: Job) -> bytes:
    """It is empty unless the path leads to an ordinary file that can be read."""
    digest = sha256()
    try:
        if not path.is_file() or path.stat().st_size > MOST_BYTES:
            return b""
        with path.open("rb") as file:
            while chunk := file.read(_CHUNK_BYTES):
                job.check()
                digest.update(chunk)
    except (OSError, ValueError):
        return b""
    return digest.digest()
