"""The Code pane: the pseudo-code or a person's own file, with the current line marked."""

from functools import lru_cache

from textual.app import ComposeResult
from textual.widget import Widget

from tui_graph.algorithms.common.algorithm import Algorithm
from tui_graph.debugger.conditions import OnCodeLine
from tui_graph.ui.panes.pane import Pane
from tui_graph.ui.state.scene import Scene
from tui_graph.ui.state.session import Session
from tui_graph.ui.widgets.python_colours import coloured_lines
from tui_graph.ui.widgets.styled_text import Span, with_style
from tui_graph.ui.widgets.virtual_list import Row, VirtualList
from tui_graph.ui.widgets.wrapped_text import WrappedText

_MOST_COLUMNS, _MOST_PROGRAM_COLUMNS = 50, 60


@lru_cache(maxsize=2)
def _listing(algorithm: Algorithm, first_rows: tuple[int, ...]) -> list[tuple[str, list[Span]]]:
    """Each line's margin and text. A file has line numbers, and half its indents, as the pane is narrow."""
    lines = algorithm.code_lines
    if not algorithm.is_plugin:
        return [("", [(line, "")]) for line in lines]
    numbers = [
        row - max(first for first in first_rows if first <= row + 1) + 1 for row in range(1, len(lines) + 1)
    ]
    digits = len(str(max(numbers)))
    halved = "\n".join(line[(len(line) - len(line.lstrip(" "))) // 2 :] for line in lines)
    return [
        (f"{number or '':>{digits}} ", spans)
        for number, spans in zip(numbers, coloured_lines(halved), strict=True)
    ]


def _listing_in(scene: Scene) -> list[tuple[str, list[Span]]]:
    """A program's neighbours follow its own file."""
    first_rows = (
        tuple(file.first_row for file in scene.program.program.recording.files) if scene.program else (1,)
    )
    return _listing(scene.index.run.algorithm, first_rows) if scene.index else []


def code_columns(scene: Scene) -> int:
    """With the border, the sign and a scroll bar."""
    lengths = (4 + len(margin) + sum(len(text) for text, _ in spans) for margin, spans in _listing_in(scene))
    return min(_MOST_PROGRAM_COLUMNS if scene.program else _MOST_COLUMNS, max(lengths, default=0))


def _variables(scene: Scene) -> list[Span]:
    if not scene.program:
        return []
    from tui_graph.programs.tracing.frame_variables import variables_at

    spans: list[Span] = []
    for name, text, is_new in variables_at(scene.program.program, scene.position):
        spans += [(name, "bold"), ("=", "muted"), (text, "warning bold" * is_new), ("  ", "")]
    return spans[:-1] or [("no variables yet", "muted")]


class _Lines(VirtualList):
    cursor_without_focus = ""


class CodePane(Pane):
    kind = "code"
    title = "Code"
    purpose = "The pseudo-code, or your own. ▸ is the line of the current step, and ● a breakpoint."

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._lines, self._variables = _Lines(), WrappedText(id="variables")
        self._followed: object = None

    def compose(self) -> ComposeResult:
        yield from (self._lines, self._variables)

    @property
    def focus_targets(self) -> list[Widget]:
        return [self._lines]

    @property
    def line(self) -> int | None:
        """The line under the cursor, from 1, if this pane has the focus."""
        return self._lines.cursor + 1 if self._lines.has_focus else None

    def show(self, scene: Scene) -> None:
        if scene.index is None:
            return
        kind = scene.index.trace.kind(scene.position) if scene.index_with_steps else None
        current, also = (kind.code_line, kind.more_lines) if kind else (0, ())
        rows = []
        for number, (margin, spans) in enumerate(_listing_in(scene), 1):
            stops = OnCodeLine(number) in scene.breakpoints
            sign = (
                ("▸", "error" if stops else "primary")
                if number == current
                else ("●" if stops else " ", "error")
            )
            style = "picked" if number == current else "lit" * (number in also)
            rows.append(Row([sign, (margin, "muted"), *with_style(spans, style)]))
        followed = scene.index, scene.position
        stepped, self._followed = self._followed != followed, followed
        self.label()
        self._variables.display = bool(scene.program)
        self._variables.say(_variables(scene))
        self._lines.fill_with(rows, current - 1 if stepped else None)

    def forget(self) -> None:
        self._followed = None
