"""Saying what is wrong in a file, and where."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from tui_graph.base.errors import GraphError
from tui_graph.base.text.printable import printable
from tui_graph.base.text.words import counted

EMPTY_NOTE = "The file holds no edges or vertices, so the graph is empty."

_LONGEST_EXCERPT = 60
_LONGEST_QUOTED_LINE = 100


class FileError(GraphError):
    """A fault in whichever file is being read. `naming` adds the file's name."""

    def __init__(self, message: str, line: int | None = None, column: int = 0) -> None:
        super().__init__(message)
        self.line, self.column = line, column


@contextmanager
def naming(name: str, line_text: Callable[[int], str] | None = None) -> Iterator[None]:
    """Add the file's name to a fault, and on a second line quote the line at fault."""
    try:
        yield
    except FileError as error:
        if error.line is None:
            raise GraphError(f"{printable(name)}: {error}") from None
        quote = f"\n{error.line} | {_around(line_text(error.line), error.column)}" if line_text else ""
        raise GraphError(f"{printable(name)}, line {error.line}: {error}{quote}") from None


def _around(line: str, column: int) -> str:
    start = max(column - _LONGEST_QUOTED_LINE // 2, 0) if len(line) > _LONGEST_QUOTED_LINE else 0
    shown = "…" * bool(start) + printable(line[start : start + _LONGEST_QUOTED_LINE + 1].expandtabs(4))
    return shown if len(shown) <= _LONGEST_QUOTED_LINE else shown[: _LONGEST_QUOTED_LINE - 1] + "…"


def error_at(text: str, position: int, message: str) -> FileError:
    line_start = text.rfind("\n", 0, position) + 1
    return FileError(message, text.count("\n", 0, position) + 1, position - line_start)


def excerpt(text: str) -> str:
    """A person's text, quoted, harmless and short enough for a message."""
    return repr(text if len(text) <= _LONGEST_EXCERPT else text[: _LONGEST_EXCERPT - 1] + "…")


def first_of(count: int, noun: str = "graph") -> str:
    return f"The file holds {counted(count, noun)}, and only the first is read. --case 2 reads the next."


def another_graph(line: int) -> str:
    return f"Only the first graph is read. Another starts on line {line}, and --case 2 reads it."


def located(count: int, noun: str, first_line: int) -> str:
    """`1 row (line 4)`, `3 rows (the first on line 4)`."""
    return f"{counted(count, noun)} ({'' if count == 1 else 'the first on '}line {first_line})"


def note_count(declared: int, found: int, noun: str, line: int, notes: list[str]) -> None:
    if declared != found:
        cause = " It may be cut short." if found < declared else ""
        notes.append(f"Line {line} gives {counted(declared, noun)}, but the file has {found:,}.{cause}")
