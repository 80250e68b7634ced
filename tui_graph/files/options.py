"""What a person can say about how to read a file."""

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class ReadOptions:
    """None means: work it out from the file."""

    format: str | None = None
    encoding: str | None = None
    columns: tuple[str, ...] | None = None
    header: bool | None = None
    vertices: Path | None = None
    weight: str | None = None  # the name of the column or attribute to weigh by
    case: int | None = None  # which of several graphs to read, from 1
    type_checking: bool = True  # whether a package's imports under `if TYPE_CHECKING` count
