"""The Textual app: it binds the keys and opens the first graph."""

from dataclasses import replace
from typing import TYPE_CHECKING, ClassVar

from textual.app import App
from textual.binding import BindingType
from textual.events import Event, Key, Paste

from tui_graph.base.deferred import stand_ins
from tui_graph.base.errors import GraphError
from tui_graph.ui.commands.action import perform
from tui_graph.ui.commands.actions import ACTIONS
from tui_graph.ui.commands.opening import open_graph
from tui_graph.ui.keyboard.key_names import bindings
from tui_graph.ui.keyboard.typeahead import Typeahead
from tui_graph.ui.screen.main_screen import MainScreen
from tui_graph.ui.start import StartOptions
from tui_graph.ui.state import samples
from tui_graph.ui.state.preferences import Preferences
from tui_graph.ui.state.scene import Scene

if TYPE_CHECKING:
    from tui_graph.ui.commands import debugging, window
else:
    globals().update(stand_ins("tui_graph.ui.commands", "debugging window"))


class GraphApp(App[GraphError | None]):
    """It exits with the error if the graph that it was started on cannot be used."""

    TITLE = "tui-graph"
    CSS_PATH = "app.tcss"
    ENABLE_COMMAND_PALETTE = False  # ours is made from the table of actions
    ALLOW_SELECT = False
    BINDINGS: ClassVar[list[BindingType]] = [
        binding
        for number, action in enumerate(ACTIONS)
        for binding in bindings(action.keys, f"perform({number})")
    ]

    def __init__(self, start: StartOptions) -> None:
        super().__init__()
        self._start, preferences = start, Preferences()
        scene = Scene(settings=start.settings)
        scene = replace(
            scene,
            picture_options=start.picture_options,
            request=replace(scene.request, seed=start.picture_options.seed),
        )
        self.typeahead = Typeahead(self)
        self.main_screen = MainScreen(scene, preferences, self._open_first_graph)
        if preferences.theme in self.available_themes:
            self.theme = preferences.theme

    def get_default_screen(self) -> MainScreen:
        return self.main_screen

    def _open_first_graph(self) -> None:
        start = self._start
        if start.debugging:
            debugging.start_debugging(self.main_screen, start.debugging, self._first_graph_failed)
            return
        source = samples.FIRST if start.source is None else start.source
        open_graph(self.main_screen, source, start.loading, start.request, self._first_graph_failed)

    async def on_event(self, event: Event) -> None:
        if not isinstance(event, Key | Paste) or event.is_forwarded or self.typeahead.admits(event):
            await super().on_event(event)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action != "perform" or not isinstance(parameters[0], int):
            return True
        chosen = ACTIONS[parameters[0]]
        if self.screen is not self.main_screen:
            return chosen.command in (window.interrupt, window.suspend)
        return chosen.while_typing or not self.main_screen.focused_pane.typing_hints or not self.focused

    def action_perform(self, number: int) -> None:
        perform(self.main_screen, ACTIONS[number])

    async def action_quit(self) -> None:
        """Textual's own ctrl+q."""
        window.quit_app(self.main_screen)

    def _first_graph_failed(self, error: Exception) -> None:
        if isinstance(error, GraphError):
            self.exit(error)
        else:
            self.main_screen.session.fail(error)
