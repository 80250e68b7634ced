"""Writing a file so that it is either whole or as it was."""

import errno
import os
from collections.abc import Iterable
from contextlib import nullcontext
from pathlib import Path

from tui_graph.base.errors import GraphError
from tui_graph.base.job import Job, polled
from tui_graph.files.output.temporary_file import replacing


def require_absent(path: Path, how_to_consent: str) -> None:
    if os.path.isfile(path):  # noqa: PTH113 (unlike Path.is_file, it never raises)
        raise GraphError(f"{path} exists already. {how_to_consent} replaces it.")


def is_same_file(path: Path, other: object) -> bool:
    """Also by another name or through a link. A device or a pipe is no file."""
    try:
        return isinstance(other, Path) and path.is_file() and path.samefile(other)
    except (OSError, ValueError):
        return False


def write_lines(path: Path, lines: Iterable[str], job: Job) -> None:
    write_text(path, (f"{line}\n" for line in lines), job)


def write_text(path: Path, pieces: Iterable[str], job: Job) -> None:
    """In UTF-8, and gzipped if the name ends in .gz."""
    import gzip

    job.begin(f"Writing {path.name}")
    try:
        is_stream = path.exists() and not path.is_file()  # a device or a pipe cannot be replaced
        real = Path(os.path.realpath(path))
        if path.is_file() and not (os.access(real, os.W_OK) and real.stat().st_mode & 0o222):
            raise PermissionError(errno.EACCES, "It is read-only")  # renaming over it would succeed
        packed = real.suffix.casefold() == ".gz" and not is_stream
        with (
            path.open("wb") if is_stream else replacing(real, job) as file,
            gzip.GzipFile("", "wb", 6, file, mtime=0) if packed else nullcontext(file) as stream,
        ):
            for piece in polled(pieces, job):
                stream.write(piece.encode(errors="backslashreplace"))
    except OSError as error:
        raise GraphError(f"{path} cannot be written: {error.strerror}.") from None
    except ValueError as error:
        raise GraphError(f"{path} cannot be written: {error}.") from None
