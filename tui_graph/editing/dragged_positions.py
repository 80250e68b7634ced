"""Remembering where a file's vertices were dragged. They are kept apart, so that the file stays as it is."""

import os
from contextlib import suppress
from hashlib import sha256
from pathlib import Path

from tui_graph.drawing.layouts.by_hand import ByHand
from tui_graph.files.state_folder import read_state, state_folder, write_state

_VERSION = 1


def dragged_positions(source: object) -> ByHand | None:
    stored = read_state(_path_for(source)).get("positions") if isinstance(source, Path) else None
    if not isinstance(stored, dict):
        return None
    points = {label: complex(*point) for label, point in stored.items() if _is_point(point)}
    return ByHand(points) if points else None


def remember_positions(source: object, layout: ByHand) -> None:
    if isinstance(source, Path):
        points = {label: [round(at.real, 5), round(at.imag, 5)] for label, at in layout.points.items()}
        state = {"version": _VERSION, "file": os.path.realpath(source), "positions": points}
        write_state(_path_for(source), state)


def forget_positions(source: object) -> None:
    if isinstance(source, Path):
        with suppress(OSError):
            _path_for(source).unlink()


def _path_for(source: Path) -> Path:
    name = sha256(os.fsencode(os.path.realpath(source))).hexdigest()[:32]
    return state_folder() / "positions" / f"{name}.json"


def _is_point(point: object) -> bool:
    return (
        isinstance(point, list)
        and len(point) == 2
        and all(isinstance(part, int | float) and 0 <= part <= 1 for part in point)
    )
