"""What a command can use: the session, dialogs, the focus, and a pane that it names."""

from collections.abc import Mapping
from typing import Protocol

from textual.theme import Theme

from tui_graph.ui.dialogs.dialog import Dialog
from tui_graph.ui.panes.pane import Pane, PaneKind, SomePane
from tui_graph.ui.state.session import Session


class Terminal(Protocol):
    """The part of Textual's app that is not about widgets."""

    theme: str

    @property
    def available_themes(self) -> Mapping[str, Theme]: ...

    def copy_to_clipboard(self, text: str) -> None: ...

    def action_suspend_process(self) -> None: ...

    def exit(self) -> None: ...


class CommandContext(Protocol):
    session: Session

    @property
    def terminal(self) -> Terminal: ...

    @property
    def open_dialog(self) -> Dialog | None: ...

    def show_dialog(self, dialog: Dialog) -> None: ...

    @property
    def focused_pane(self) -> Pane: ...

    def focus_pane(self, kind: PaneKind) -> None: ...

    def move_focus(self, way: int) -> None:
        """To the next place at which Tab stops for 1, and to the one before for -1."""

    def pane(self, pane_class: type[SomePane]) -> SomePane:
        """For what a pane knows and the scene does not, such as the cell under its cursor."""
