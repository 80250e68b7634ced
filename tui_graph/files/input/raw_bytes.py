"""Getting the bytes of a file, a pipe or a gzip stream."""

from collections.abc import Iterator
from contextlib import contextmanager
from io import BufferedIOBase, BytesIO
from pathlib import Path

from tui_graph.base.job import Job
from tui_graph.files.errors import FileError
from tui_graph.files.limits import MOST_BYTES

ZIP_MARK = b"PK\x03\x04"

_CHUNK_BYTES = 2**22
_GZIP_MARK = b"\x1f\x8b"
_USUAL_PACKING = 30  # text seldom packs tighter
_SIP_BYTES = 2**13
_TELLING_BYTES = 2**24  # enough unpacked data to judge the rest by


def read_bytes(source: Path | bytes, job: Job) -> bytes:
    data = source if isinstance(source, bytes) else _read_file(source, job)
    require_within_limit(len(data))
    return _unpack(data, job) if data.startswith(_GZIP_MARK) else data


def first_bytes(source: Path | bytes, count: int) -> bytes:
    with BytesIO(source) if isinstance(source, bytes) else _opened(source) as stream:
        if not stream.seekable():
            raise FileError("A pipe can be read only once. Save its data to a file.")
        start = stream.read(count)
        if not start.startswith(_GZIP_MARK):
            return start
        stream.seek(0)
        with _unpacking(stream) as unpacked:
            return unpacked.read(count)


def require_within_limit(size: int) -> None:
    if size > MOST_BYTES:
        raise FileError(f"The data is over the limit of {MOST_BYTES:,} bytes. Open a part of it.")


@contextmanager
def _opened(path: Path) -> Iterator[BufferedIOBase]:
    try:
        if path.is_dir():
            raise FileError(
                "This is a folder with no Python code, and reading is limited to one file. Name a file in it."
            )
        with path.open("rb") as stream:
            yield stream
    except FileNotFoundError:
        raise FileError("There is no such file. Check the name and the folder.") from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise FileError(f"The file cannot be read ({reason}). Check its name and permissions.") from None


@contextmanager
def _unpacking(packed: BufferedIOBase) -> Iterator[BufferedIOBase]:
    import gzip
    import zlib

    try:
        with gzip.GzipFile(fileobj=packed, mode="rb") as stream:
            yield stream
    except (OSError, EOFError, zlib.error):
        raise FileError("The gzip data is damaged or cut short. Fetch or pack the file again.") from None


def _read_file(path: Path, job: Job) -> bytes:
    with _opened(path) as stream:
        size = path.stat().st_size  # 0 for a pipe
        require_within_limit(size)
        job.begin("Reading", size or None)
        gathered = BytesIO()
        gathered.writelines(_chunks(stream, job))
        return gathered.getvalue()


class _Sipped(BytesIO):
    """Gives little at a time, so that its position tells how much is unpacked: gzip reads ahead."""

    def read(self, size: int | None = -1, /) -> bytes:
        return super().read(size and min(size, _SIP_BYTES))


def _unpack(packed: bytes, job: Job) -> bytes:
    job.begin("Unpacking")
    gathered, source = BytesIO(), _Sipped(packed)
    with _unpacking(source) as stream:
        for chunk in _chunks(stream, job):
            gathered.write(chunk)
            _require_likely_to_fit(packed, source.tell(), gathered.tell())
            if gathered.tell() > _USUAL_PACKING * len(packed) + _CHUNK_BYTES:
                # It may have no end, so measure the rest before giving it memory.
                for _ in _chunks(stream, job, gathered.tell()):
                    _require_likely_to_fit(packed, source.tell(), stream.tell())
                stream.seek(gathered.tell())
                break
        gathered.writelines(_chunks(stream, job, gathered.tell()))
    return gathered.getvalue()


def _require_likely_to_fit(packed: bytes, used: int, size: int) -> None:
    """Refuse data that unpacks past the limit at its rate so far, unless its trailer gives a size that fits.

    The trailer alone cannot refuse: it wraps at 4 GiB, covers only the last member, and is noise if cut off.
    """
    declared = int.from_bytes(packed[-4:], "little")
    if size >= _TELLING_BYTES and not size <= declared <= MOST_BYTES:
        require_within_limit(size * len(packed) // used)


def _chunks(stream: BufferedIOBase, job: Job, size: int = 0) -> Iterator[bytes]:
    while chunk := stream.read1(_CHUNK_BYTES):
        size += len(chunk)
        require_within_limit(size)
        job.advance(size)
        yield chunk
