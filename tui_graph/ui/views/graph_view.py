"""The base class of the views that the View pane shows."""

from collections.abc import Sequence
from typing import Any

from textual.widget import Widget

from tui_graph.ui.state.scene import Scene
from tui_graph.ui.state.session import Session
from tui_graph.ui.views.background_value import BackgroundValue
from tui_graph.ui.widgets.styled_text import Span


class GraphView(Widget):
    caption = ""  # how to read it
    legend: Sequence[Span] = ()
    caption_lines: int | None = None  # fixed, if a change of words must not change the view's size
    background_value: BackgroundValue[Any]

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session

    @property
    def focus_targets(self) -> Sequence[Widget]:
        raise NotImplementedError

    def show(self, scene: Scene) -> None:
        raise NotImplementedError

    def forget(self) -> None:
        """While hidden, let go of all that may lead to an earlier run or graph."""
        self.background_value.forget_if_outdated()

    def chosen(self) -> None:
        """It takes the place of another view."""
        self.background_value.retry()

    def left(self) -> None:
        """Another view takes its place."""

    def take_focus(self) -> None:
        """Unless, by the time that it is mounted, the focus has been given to another pane."""
        if not self.is_mounted:
            self.call_later(self.take_focus)
        elif self.screen.focused is None or self.parent in self.screen.focused.ancestors:
            self.screen.set_focus(self.focus_targets[0], scroll_visible=False)

    def activate(self) -> None:
        """What Enter does."""

    def back(self) -> None:
        """What Backspace does."""

    def zoom(self, way: int) -> None:
        """In for 1, out for -1, and for 0 so that everything fits."""
        self.session.say("Only the drawing, the map and the matrix zoom. z gives any pane the whole screen.")
