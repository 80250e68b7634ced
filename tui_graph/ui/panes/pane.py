"""The base class of the panes, and their kinds."""

from collections.abc import Sequence
from typing import ClassVar, Literal, TypeVar

from textual.app import ComposeResult
from textual.content import Content
from textual.widget import Widget

from tui_graph.ui.state.scene import Scene
from tui_graph.ui.state.session import Session
from tui_graph.ui.widgets.section_list import SectionList
from tui_graph.ui.widgets.virtual_scroll import VirtualScroll

PaneKind = Literal[
    "view", "about", "trace", "state", "code", "result", "files", "algorithms", "editor", "quiz", "comparison"
]
SIDEBAR = ("files", "algorithms")
SomePane = TypeVar("SomePane", bound="Pane")


def picking_hints(*own: tuple[str, str]) -> Sequence[tuple[str, str]]:
    return (("↑ ↓", "choose"), *own, ("esc", "back"), ("f1", "help"))


def scene_identity(scene: Scene) -> tuple[int, ...]:
    """It tells when the large things in a scene are replaced, and keeps none of them alive."""
    return id(scene.graph), id(scene.index), id(scene.comparison), id(scene.quiz)


class Pane(Widget):
    kind: ClassVar[PaneKind]  # also its id
    title: ClassVar[str]
    purpose: ClassVar[str]  # for help
    typing_hints: ClassVar[Sequence[tuple[str, str]]] = ()  # for the footer, if one types in it
    others: Sequence[str] = ()  # the panes that take turns with it in one place

    def __init__(self, session: Session) -> None:
        super().__init__(id=self.kind)
        self.session = session
        self.border_title = self.title

    @property
    def focus_targets(self) -> Sequence[Widget]:
        """What Tab stops at."""
        raise NotImplementedError

    def show(self, scene: Scene) -> None:
        """Called after every change while the pane is on screen."""

    def forget(self) -> None:
        """Let go of what was last shown. `show` is called before the pane is seen again."""

    def catch_up(self) -> None:
        """Act now on what has been typed, without waiting for a pause."""

    def activate(self) -> None:
        """What Enter does."""
        if isinstance(self.screen.focused, VirtualScroll):
            self.screen.focused.activate()

    def label(self, title: Content | None = None, subtitle: str = "") -> None:
        """Write on the border. A plain string there would be taken for markup."""
        behind = Content.styled(f" · tab: {', '.join(self.others)}" if self.others else "", "dim not bold")
        self.border_title = title or Content(self.title) + behind
        self.border_subtitle = Content(subtitle) if subtitle else None


class SectionListPane(Pane):
    def __init__(self, session: Session, report: SectionList) -> None:
        super().__init__(session)
        self._report = report

    def compose(self) -> ComposeResult:
        yield self._report

    @property
    def focus_targets(self) -> list[Widget]:
        return [self._report]

    def forget(self) -> None:
        self._report.forget()
