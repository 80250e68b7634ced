"""The timeline: the size of the stack, queue or heap over the whole run. Click or drag to move."""

from weakref import WeakKeyDictionary

import numpy as np
from textual.events import MouseDown, MouseEvent, MouseMove, MouseUp
from textual.strip import Strip
from textual.widget import Widget

from tui_graph.debugger.index import RunIndex
from tui_graph.ui.state.far_steps import go_to_step, steps_in_reach
from tui_graph.ui.state.session import Session
from tui_graph.ui.widgets.styled_text import theme_styles

_BARS = "▁▂▃▄▅▆▇█"
_SAMPLES_A_COLUMN = 16


class Timeline(Widget):
    ALLOW_SELECT = False

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._bar = range(0)  # the columns that the plot takes
        self._plots: WeakKeyDictionary[RunIndex, tuple[int, str]] = WeakKeyDictionary()

    def render_line(self, y: int) -> Strip:
        scene, columns = self._session.scene, self.size.width
        if not (index := scene.index_with_steps):
            return Strip.blank(columns, self.rich_style)
        steps, step = steps_in_reach(scene).stop, index.trace.first_step + scene.position
        last = f"{steps - 1:,}"
        left = f" {'▶' if scene.playing else ' '} step {step:>{len(last)},} / {last} "
        name, sizes = index.sizes(np.array([scene.position]))
        right = f" {name} {int(sizes[0]):<{len(f'{index.graph.vertex_count:,}')},} "
        self._bar = range(len(left), max(len(left) + 1, columns - len(right)))
        made_for, plot = self._plots.get(index, (0, ""))
        if (made_for, len(plot)) != (steps, len(self._bar)):
            _, plot = self._plots[index] = steps, _plot(index, steps, len(self._bar))
        at = min(len(plot) - 1, (2 * step + 1) * len(plot) // (2 * steps))
        spans = [
            (left, "bold"),
            (plot[:at], "primary"),
            ("┃", "warning bold"),
            (plot[at + 1 :], "muted"),
            (right, ""),
        ]
        return (
            theme_styles(self.app).strip(spans, self.rich_style).adjust_cell_length(columns, self.rich_style)
        )

    def on_mouse_down(self, event: MouseDown) -> None:
        if event.x in self._bar:
            self.capture_mouse()
            self._seek(event)

    def on_mouse_move(self, event: MouseMove) -> None:
        if self.app.mouse_captured is self:
            self._seek(event)

    def on_mouse_up(self, event: MouseUp) -> None:
        if self.app.mouse_captured is self:
            self._seek(event, may_run_again=True)
        self.release_mouse()

    def _seek(self, event: MouseEvent, *, may_run_again: bool = False) -> None:
        if index := self._session.scene.index_with_steps:
            share = (event.x - self._bar.start) / max(1, len(self._bar) - 1)
            step = int(share * steps_in_reach(self._session.scene).stop)
            if may_run_again:
                go_to_step(self._session, step)
            else:
                self._session.go_to(step - index.trace.first_step)


def _plot(index: RunIndex, steps: int, columns: int) -> str:
    """Dots stand for the steps outside the window that is recorded."""
    samples = columns * _SAMPLES_A_COLUMN
    positions = np.arange(samples) * steps // samples - index.trace.first_step
    is_recorded = (positions >= 0) & (positions < len(index.trace))
    sizes = np.where(is_recorded, index.sizes(positions * is_recorded)[1].astype(np.int64), -1)
    sizes = sizes.reshape(columns, -1).max(axis=1)
    heights = -(-sizes * (len(_BARS) - 1) // max(1, sizes.max()))
    return "".join(_BARS[height] if size >= 0 else "·" for size, height in zip(sizes, heights, strict=True))
