"""Telling a Python program from a graph that is written as Python, and finding its likely inputs."""

import ast
import re
import warnings
from contextlib import suppress
from pathlib import Path

_MOST_BYTES = 2**20
_MOST_INPUTS = 6
_INPUT_ENDINGS = (".in", ".txt", ".dat", ".inp")
_STATEMENT = re.compile(rb"(?m)^\s*(def|class|for|while|import|from)\s")


def is_program(path: Path) -> bool:
    """A file that only assigns literals can be read as a graph without being run."""
    try:
        if path.suffix != ".py" or not path.is_file() or path.stat().st_size > _MOST_BYTES:
            return False
        text = path.read_bytes()
    except (OSError, ValueError):
        return False
    with suppress(SyntaxError, ValueError, RecursionError), warnings.catch_warnings(action="ignore"):
        return not all(map(_is_data, ast.parse(text).body))
    return bool(_STATEMENT.search(text))


def likely_inputs(program: Path) -> list[Path]:
    """Beside it. One that shares its name comes first, and is then the only one."""
    try:
        texts = sorted(path for path in program.parent.iterdir() if path.suffix in _INPUT_ENDINGS)
    except OSError:
        return []
    own = [path for path in texts if path.stem == program.stem]
    return own or sorted(texts, key=lambda path: not path.stem.startswith("in"))[:_MOST_INPUTS]


def reads_input(program: Path) -> bool:
    with suppress(OSError):
        return bool(re.search(rb"\binput\b|stdin|open\(0|os\.read", program.read_bytes()))
    return False


def _is_data(node: ast.stmt) -> bool:
    if isinstance(node, ast.Import | ast.ImportFrom):
        return True
    calls = (part for part in ast.walk(node) if isinstance(part, ast.Call))
    is_plain = all(
        isinstance(call.func, ast.Name) and call.func.id in ("float", "set", "dict") for call in calls
    )
    return is_plain and isinstance(node, ast.Assign | ast.AnnAssign | ast.Expr)
