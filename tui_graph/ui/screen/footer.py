"""The footer: the most useful keys that fit on one line. A click does what the key does."""

from collections.abc import Callable, Sequence

from textual.events import Click
from textual.strip import Strip
from textual.widget import Widget

from tui_graph.ui.commands.action import Action
from tui_graph.ui.panes.pane import Pane
from tui_graph.ui.screen.footer_keys import offered
from tui_graph.ui.state.session import Session
from tui_graph.ui.widgets.styled_text import theme_styles


class Footer(Widget):
    ALLOW_SELECT = False

    def __init__(
        self,
        session: Session,
        actions: Sequence[Action],
        perform: Callable[[Action], None],
        focused_pane: Callable[[], Pane],
    ) -> None:
        super().__init__()
        self._session, self._perform = session, perform
        self._actions, self._focused_pane = actions, focused_pane

    def render_line(self, y: int) -> Strip:
        hints = self._typing or [action.footer_words for action in self._fitting()]
        spans = [span for key, word in hints for span in ((f" {key}", "bold primary"), (f" {word} ", ""))]
        return (
            theme_styles(self.app)
            .strip(spans, self.rich_style)
            .adjust_cell_length(self.size.width, self.rich_style)
        )

    def on_click(self, event: Click) -> None:
        x = event.x
        for action in [] if self._typing else self._fitting():
            if (x := x - _cells(action)) < 0:
                self._perform(action)
                return

    @property
    def _typing(self) -> Sequence[tuple[str, str]]:
        """The hints of a pane in which letters are typed, and so are no keys."""
        return self._focused_pane().typing_hints

    def _fitting(self) -> list[Action]:
        useful = offered(self._actions, self._session.scene, self._focused_pane().kind)
        kept, room = set(), self.size.width + 1
        for action in sorted(useful, key=lambda action: action.rank):
            if _cells(action) <= room:
                kept.add(action)
                room -= _cells(action)
        return [action for action in useful if action in kept]


def _cells(action: Action) -> int:
    return len(" {} {} ".format(*action.footer_words))
