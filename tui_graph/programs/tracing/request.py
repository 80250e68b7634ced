"""What a person asks of `debug`: which program to run and how, and how to read what it does."""

from dataclasses import dataclass
from pathlib import Path

from tui_graph.checking.judges.problems import Problem

MOST_EVENTS = 3_000_000  # and one more for each byte of input
SECONDS = 5.0  # and one more for each 500 kB of input


@dataclass(frozen=True, kw_only=True)
class DebugRequest:
    program: Path
    input: Path | bytes | None = None
    arguments: tuple[str, ...] = ()
    call: str | None = None
    python: str | None = None
    seconds: float | None = None
    most_events: int | None = None
    # A change to one of these needs no new recording.
    graph: str | None = None  # its variable
    directed: bool | None = None
    problem: Problem | None = None
    source: str | None = None
    target: str | None = None
    none: str | None = None  # what must be printed for no distance
