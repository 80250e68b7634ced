"""Writing a file so that it is either whole or as it was."""

import errno
import gzip
import os
from collections.abc import Iterable
from contextlib import nullcontext, suppress
from pathlib import Path
from stat import S_IMODE

from tui_graph.errors import GraphError
from tui_graph.job import Job, polled


def require_absent(path: Path, how_to_consent: str) -> None:
    if os.path.isfile(path):  # noqa: PTH113 (unlike Path.is_file, it never raises)
        raise GraphError(f"{path} exists already. {how_to_consent} replaces it.")


def write_lines(path: Path, lines: Iterable[str], job: Job) -> None:
    """In UTF-8, and gzipped if the name ends in .gz."""
    job.begin(f"Writing {path.name}")
    try:
        if path.exists() and not path.is_file():  # a device or a pipe cannot be replaced
            _write(path, "w", lines, job, packed=False)
        else:
            _replace(Path(os.path.realpath(path)), lines, job)
    except OSError as error:
        raise GraphError(f"{path} cannot be written: {error.strerror}.") from None
    except ValueError as error:
        raise GraphError(f"{path} cannot be written: {error}.") from None


def _replace(path: Path, lines: Iterable[str], job: Job) -> None:
    if path.exists() and not (os.access(path, os.W_OK) and path.stat().st_mode & 0o222):
        raise PermissionError(errno.EACCES, "It is read-only")  # renaming over it would succeed
    job.draft = draft = path.with_name(f".tui-graph-{os.urandom(4).hex()}")
    try:
        _write(draft, "x", lines, job, packed=path.suffix == ".gz")
        with suppress(FileNotFoundError):
            draft.chmod(S_IMODE(path.stat().st_mode))
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _write(path: Path, mode: str, lines: Iterable[str], job: Job, *, packed: bool) -> None:
    with path.open(f"{mode}b") as file:
        with gzip.GzipFile("", "wb", 6, file, mtime=0) if packed else nullcontext(file) as stream:
            for line in polled(lines, job):
                stream.write(f"{line}\n".encode(errors="backslashreplace"))
        job.check()
        file.flush()
        if mode == "x":
            os.fsync(file.fileno())
