"""Numba's cache files: naming them, checking them, and removing old ones.

Numba watches only a function's own file, never removes anything, and runs whatever code it finds.
"""

import hashlib
import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from io import FileIO
from pathlib import Path

_PACKAGE = Path(__file__).parents[2]
COMPILED_FOLDERS = ("algorithms", "base", "drawing", "graph", "storage", "trace")


def entry_name(function_name: str, signature: object) -> str:
    """Numba names its files after the function, so the function is named after all that they depend on."""
    return f"{function_name}_{source_digest()}_{digest([repr(signature).encode()])}"


class CacheEntry:
    """The files of one name, and their checksum when they were written."""

    def __init__(self, folder: Path, name: str) -> None:
        self._folder, self._name = folder, name
        self._checksum_file = folder / f"{name}.nbsum"

    def discard_if_damaged(self) -> None:
        with suppress(OSError):
            if self._checksum_file.read_bytes() == self._checksum():
                return
        for file in self._files():
            file.unlink(missing_ok=True)

    def save_checksum(self) -> None:
        """What earlier versions of the source left in the folder is removed."""
        for file in self._folder.glob("*.nb*"):
            if source_digest() not in file.name:
                file.unlink(missing_ok=True)
        self._checksum_file.write_bytes(self._checksum())

    def _files(self) -> list[Path]:
        return sorted(self._folder.glob(f"*.{self._name}-*"))

    def _checksum(self) -> bytes:
        return digest(file.read_bytes() for file in self._files()).encode()


@cache
def source_digest() -> str:
    return digest(text for folder in COMPILED_FOLDERS for text in _sources(str(_PACKAGE / folder)))


def _sources(folder: str) -> Iterator[bytes]:
    """Without `pathlib`, which takes three times as long."""
    for entry in sorted(os.scandir(folder), key=lambda entry: entry.name):
        if entry.name.endswith(".py"):
            with FileIO(entry) as file:
                yield file.readall()
        elif entry.name != "__pycache__" and entry.is_dir():
            yield from _sources(entry.path)


def digest(contents: Iterable[bytes]) -> str:
    return hashlib.sha256(b"".join(contents)).hexdigest()[:12]
