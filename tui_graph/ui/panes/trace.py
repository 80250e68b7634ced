"""The Trace pane: the list of steps, whose cursor is the position."""

from collections.abc import Sequence
from itertools import groupby, islice

from textual.app import ComposeResult
from textual.strip import Strip
from textual.widget import Widget

from tui_graph.base.text.printable import printable, width
from tui_graph.base.text.words import counted
from tui_graph.debugger.conditions import AnyOf
from tui_graph.debugger.index import RunIndex
from tui_graph.graph.short_names import short_names
from tui_graph.ui.panes.pane import Pane
from tui_graph.ui.state.scene import Scene
from tui_graph.ui.state.session import Session
from tui_graph.ui.widgets.styled_text import ROLES, Span
from tui_graph.ui.widgets.virtual_list import Row, VirtualList
from tui_graph.ui.widgets.virtual_scroll import clamp
from tui_graph.ui.widgets.wrapped_text import WrappedText

_GUTTER = 4  # cursor, breakpoint, sign, space
_MOST_CALLERS = 12


class _Steps(VirtualList):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._page: dict[int, list[Span]] = {}

    def show(self, scene: Scene) -> None:
        self._page = {}
        self.notice = (
            "" if scene.index_with_steps else "This run took no steps: there was nothing to look at."
        )
        self.fill(len(scene.listed_steps), self._row_at, scene.listed_steps.row(scene.position))

    def put_cursor(self, row: int) -> None:
        self._session.go_to_row(row)

    def render_line(self, y: int) -> Strip:
        if y == 0:
            self._page = {}  # the indent depends on which rows are in view
        return super().render_line(y)

    def _row_at(self, row: int) -> Row:
        in_view = range(self.scroll_offset.y, min(self.count, self.scroll_offset.y + self.room[1]))
        if row in in_view and row not in self._page and (index := self._session.scene.index_with_steps):
            self._page = dict(zip(in_view, self._lines(index, in_view), strict=True))
        return Row(self._page.get(row, []))

    def _lines(self, index: RunIndex, rows: range) -> list[list[Span]]:
        scene, trace = self._session.scene, index.trace
        positions = [scene.listed_steps.position(row) for row in rows]
        widest_label = max(9, (self.room[0] - _GUTTER - 10) // 2)
        texts = [trace.text(p, widest_label) for p in positions]
        depths = [trace.step(p).depth for p in positions]
        spare = self.room[0] - _GUTTER - min(max(map(width, texts)), self.room[0] * 2 // 3)
        indents = relative_indents(depths, trace.step(scene.position).depth, spare)
        breaks = AnyOf(scene.breakpoints)
        first_difference = (
            scene.comparison.difference.left if scene.comparison and scene.comparison.difference else None
        )
        lines = []
        for position, text, indent in zip(positions, texts, indents, strict=True):
            sign, style = ROLES[trace.step(position).kind.role]
            stops = scene.breakpoints and breaks.holds_at(trace, position)
            found = scene.search and scene.search.holds_at(trace, position)
            fold = scene.listed_steps.fold_at(position)
            lines.append(
                [
                    ("▸" if position == scene.position else " ", "primary"),
                    ("●" if stops else "≠" if position == first_difference else " ", "error"),
                    (f"{sign} ", style),
                    (indent, "muted"),
                    (text, f"{style} picked" if found else style),
                    (f" ⊞ {len(fold):,}" if fold else "", "bold"),
                ]
            )
        return lines


def relative_indents(depths: Sequence[int], current: int, room: int) -> list[str]:
    """Indents from the shallowest line in view. If even one cell a level is too wide, only the levels
    around the current one are told apart, and an arrowhead stands for the rest."""
    least, span, room = min(depths), max(depths) - min(depths), max(room, 2)
    if span <= room:
        return [" " * (depth - least) * (2 if 2 * span <= room else 1) for depth in depths]
    least = clamp(current - room // 2, least, least + span - room + 1)
    levels = (depth - least for depth in depths)
    return ["‹" if n < 0 else " " * (room - 1) + "›" if n >= room else " " * (n + 1) for n in levels]


class TracePane(Pane):
    kind = "trace"
    title = "Trace"
    purpose = "Every step of the run, indented by nesting. The cursor is the position: moving it moves time."

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._path, self._steps = WrappedText(id="path"), _Steps(session)

    def compose(self) -> ComposeResult:
        yield self._path
        yield self._steps

    @property
    def focus_targets(self) -> list[Widget]:
        return [self._steps]

    def show(self, scene: Scene) -> None:
        self._steps.show(scene)
        index, listed_steps = scene.index_with_steps, scene.listed_steps
        self._path.say([(self._path_from_root(index, scene.position), "muted")] if index else [])
        self.label(
            subtitle=listed_steps.filter_text
            and f"{printable(listed_steps.filter_text)}: {counted(len(listed_steps.kept), 'step')}"
        )

    def activate(self) -> None:
        toggle_fold(self.session)

    def _path_from_root(self, index: RunIndex, position: int) -> str:
        def name(step: int) -> str:
            vertex, arc = index.trace.location(step)
            vertex = vertex if arc is None else index.graph.arc_ends(arc)[1]
            if vertex is None:
                return index.trace.text(step)
            return short_names(index.graph).fit(index.graph.labels.shown(vertex), 14)

        depth = f" depth {index.trace.step(position).depth:,}"
        callers = list(islice(index.nesting.callers(position), _MOST_CALLERS))[::-1]
        names, root = [text for text, _ in groupby(map(name, callers))], index.nesting.root(position)
        # In a window of a long run, the root may lie before the first step.
        top = ["…"] if index.trace.first_step and index.trace.step(root).depth else [name(root), "…"]
        start = [] if not callers or (callers[0] == root and len(top) > 1) else top
        while len(names) > 2 and width(f"{depth}: {'›'.join(start + names)}") > self._steps.size.width > 0:
            start, names = top, names[1:]
        return f"{depth}: {'›'.join(start + names)}" if names else depth


def toggle_fold(session: Session) -> None:
    """Fold or unfold what is nested in the current step, or if nothing is, fold its caller."""
    scene = session.scene
    if not scene.index_with_steps:
        return
    nesting = scene.index_with_steps.nesting
    head = scene.position if nesting.opens(scene.position) else nesting.caller(scene.position)
    if head is None:
        session.say("Nothing is nested in this step.")
    else:
        session.go_to(head, listed_steps=scene.listed_steps.toggled(range(head + 1, nesting.end(head))))
