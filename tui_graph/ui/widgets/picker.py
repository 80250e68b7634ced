"""A line to type in, above a list that follows what is typed."""

from collections.abc import Callable, Sequence
from typing import Any

from textual.app import ComposeResult
from textual.events import Key
from textual.widget import Widget
from textual.widgets import Input

from tui_graph.ui.keyboard.key_names import Motion
from tui_graph.ui.widgets.virtual_list import Row, VirtualList

_MOTIONS = {"up": Motion.UP, "down": Motion.DOWN, "pageup": Motion.PAGE_UP, "pagedown": Motion.PAGE_DOWN}


def heading(text: str) -> Row:
    return Row([(text, "bold muted")], heading=True)


class _Choices(VirtualList, can_focus=False):
    chooses_on_click = True
    cursor_without_focus = "lit"

    def __init__(self, picker: "Picker") -> None:
        super().__init__(picker.chosen)
        self._picker = picker

    def put_cursor(self, row: int) -> None:
        super().put_cursor(row)
        self._picker.highlighted(self.current)

    @property
    def takes_keys(self) -> bool:
        return self._picker.input.has_focus


class Picker(Widget):
    def __init__(
        self,
        prompt: str,
        choices: Callable[[str], Sequence[Row]],
        chosen: Callable[[Any], None],
        *,
        highlighted: Callable[[Any], None] = lambda _: None,
        text: str = "",
    ) -> None:
        super().__init__()
        self._choices, self.chosen, self.highlighted = choices, chosen, highlighted
        self.input = Input(text, placeholder=prompt, compact=True)
        self.input.cursor_blink = False
        self.list = _Choices(self)
        self._listed_for: str | None = None

    def compose(self) -> ComposeResult:
        yield self.input
        yield self.list

    def on_mount(self) -> None:
        self.catch_up()

    def type(self, text: str, preferred: Any = None) -> None:
        self.input.value, self.input.cursor_position = text, len(text)
        self.refill(preferred)

    def refill(self, preferred: Any = None) -> None:
        self._listed_for = self.input.value
        rows = self._choices(self.input.value)
        self.list.notice = "" if rows else "Nothing matches."
        wanted = (at for at, row in enumerate(rows) if preferred is not None and row.value == preferred)
        self.list.fill_with(rows, next(wanted, 0))
        self.highlighted(self.list.current)

    def catch_up(self) -> None:
        if self._listed_for != self.input.value:
            self.refill()

    def on_input_changed(self, event: Input.Changed) -> None:
        event.stop()
        self.catch_up()

    def on_input_submitted(self, event: Input.Submitted) -> None:
        event.stop()
        self.catch_up()
        self.list.activate()

    def on_key(self, event: Key) -> None:
        if event.key in _MOTIONS:
            event.stop()
            self.catch_up()
            self.list.move(_MOTIONS[event.key])

    def on_descendant_focus(self) -> None:
        self.list.refresh()

    def on_descendant_blur(self) -> None:
        self.list.refresh()
