"""The footer: the most useful keys that fit on one line. A click does what the key does."""

from collections.abc import Callable, Sequence

from textual.events import Click
from textual.strip import Strip
from textual.widget import Widget

from tui_graph.ui.commands.action import Action
from tui_graph.ui.panes.pane import Pane
from tui_graph.ui.state.session import Session
from tui_graph.ui.widgets.styled_text import theme_styles


class Footer(Widget):
    ALLOW_SELECT = False

    def __init__(
        self, session: Session, actions: Sequence[Action], perform: Callable[[Action], None]
    ) -> None:
        super().__init__()
        self._session, self._perform = session, perform
        self._actions = [action for action in actions if action.hint]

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
        around = self.screen.focused.ancestors if self.screen.focused else []
        return next((pane.typing_hints for pane in around if isinstance(pane, Pane)), ())

    def _fitting(self) -> list[Action]:
        scene = self._session.scene
        useful = [
            one for one in self._actions if one.in_run in (None, scene.index is not None) and one.suits(scene)
        ]
        while useful and sum(map(_cells, useful)) > self.size.width + 1:
            useful.remove(max(reversed(useful), key=lambda action: action.rank))
        return useful


def _cells(action: Action) -> int:
    return len(" {} {} ".format(*action.footer_words))
