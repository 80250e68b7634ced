"""Where tui-graph keeps what it remembers between starts."""

import json
import os
from contextlib import suppress
from pathlib import Path
from typing import Any

from platformdirs import user_state_path

from tui_graph.base.errors import GraphError
from tui_graph.base.job import Job
from tui_graph.files.output.atomic_write import write_lines


def state_folder() -> Path:
    home = os.environ.get("TUI_GRAPH_HOME")
    return Path(home) if home else user_state_path("tui-graph")


def read_state(path: Path) -> dict[str, Any]:
    """It is a convenience, so a file that cannot be read or written never stops anything."""
    try:
        stored = json.loads(path.read_bytes())
    except (OSError, ValueError, RecursionError):
        return {}
    return stored if isinstance(stored, dict) else {}


def write_state(path: Path, state: dict[str, Any]) -> None:
    with suppress(OSError, GraphError, RecursionError):
        path.parent.mkdir(parents=True, exist_ok=True)
        write_lines(path, [json.dumps(state, indent=2)], Job())
