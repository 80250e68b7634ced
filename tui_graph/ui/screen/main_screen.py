"""The main screen: its panes, the focus, and the timers that keep it up to date."""

from collections.abc import Callable
from contextlib import ExitStack
from functools import partial
from typing import TYPE_CHECKING

from textual.app import ComposeResult
from textual.events import Paste, Resize
from textual.screen import Screen
from textual.widget import Widget

from tui_graph.base.deferred import stand_ins
from tui_graph.base.text.printable import printable_lines
from tui_graph.files.output.temporary_file import removing_drafts_on_signals
from tui_graph.ui.background_tasks import TaskSlot
from tui_graph.ui.commands.action import perform
from tui_graph.ui.commands.actions import ACTIONS
from tui_graph.ui.commands.context import Terminal
from tui_graph.ui.dialogs.dialog import Dialog
from tui_graph.ui.dialogs.text import message_dialog
from tui_graph.ui.panes.algorithms import AlgorithmsPane
from tui_graph.ui.panes.files import FilesPane
from tui_graph.ui.panes.pane import Pane, PaneKind, SomePane
from tui_graph.ui.screen.all_panes import AllPanes
from tui_graph.ui.screen.explanation import HOW_TO_TYPE, explanation, progress
from tui_graph.ui.screen.footer import Footer
from tui_graph.ui.screen.garbage_collector import SECONDS_APART, GarbageCollector
from tui_graph.ui.screen.run_panes import RunPanes
from tui_graph.ui.screen.status_line import status_line
from tui_graph.ui.screen.timeline import Timeline
from tui_graph.ui.screen.visible_panes import DETAILS, visible_panes
from tui_graph.ui.state.file_watcher import FileWatcher
from tui_graph.ui.state.playback import Player
from tui_graph.ui.state.preferences import Preferences
from tui_graph.ui.state.scene import Scene
from tui_graph.ui.state.session import Session
from tui_graph.ui.views.mouse_commands import MouseCommands
from tui_graph.ui.widgets.verdict_words import HOW_TO_CORRECT, HOW_TO_RETURN, verdict_spans
from tui_graph.ui.widgets.wrapped_text import WrappedText

if TYPE_CHECKING:
    from tui_graph.ui.commands import mouse_editing, opening, quizzing, running, text_editing
else:
    globals().update(
        stand_ins("tui_graph.ui.commands", "mouse_editing opening quizzing running text_editing")
    )

_TICK, _FILE_CHECK = 1 / 30, 0.4  # seconds apart


class MainScreen(Screen[None]):
    """It is the `CommandContext` that commands are given."""

    AUTO_FOCUS = ""

    def __init__(self, scene: Scene, preferences: Preferences, mounted: Callable[[], None]) -> None:
        super().__init__()
        self._when_mounted = mounted
        self.session = session = Session(scene, preferences, self._show, self._show_error)
        self.player, self._watcher = Player(session), FileWatcher()
        self._last_focused_detail = "state"
        self._while_mounted = ExitStack()
        sidebar = [
            FilesPane(session, partial(opening.open_graph, self)),
            AlgorithmsPane(session, partial(running.choose_offer, self)),
        ]
        by_mouse = (
            mouse_editing.run_from_selected,
            mouse_editing.arrange,
            mouse_editing.add_vertex,
            mouse_editing.join,
        )
        run_panes = RunPanes(
            session, MouseCommands(*(partial(command, self) for command in by_mouse)), at_once=False
        )
        self.panes = AllPanes(session, sidebar, run_panes, partial(quizzing.submit, self))
        self._status, self._explanation = WrappedText(id="status"), WrappedText(id="explanation")
        self._verdict = WrappedText(id="verdict")
        self._explained: Scene | None = None
        self._timeline = Timeline(session)
        self._footer = Footer(session, ACTIONS, partial(perform, self), lambda: self.focused_pane)

    def compose(self) -> ComposeResult:
        yield from (self._status, self.panes, self._timeline, self._verdict, self._explanation, self._footer)

    def on_mount(self) -> None:
        self._while_mounted.enter_context(removing_drafts_on_signals())  # other threads do the writing
        self.set_interval(_TICK, self._tick)
        self.set_interval(_FILE_CHECK, self._reload_if_changed)
        self.set_interval(SECONDS_APART, GarbageCollector(self.session, self).collect)
        self.watch(self, "focused", self.session.refresh, init=False)
        self.app.theme_changed_signal.subscribe(self, lambda _: self.session.refresh())
        self.app.app_resume_signal.subscribe(self, lambda _: self._repaint())
        self.focus_pane("view")
        self._when_mounted()

    def on_unmount(self) -> None:
        self.session.tasks.close()
        self._while_mounted.close()

    def on_resize(self, _event: Resize) -> None:
        self.session.refresh()
        self.call_after_refresh(self.session.refresh)  # some panes cut their text to their new width

    def on_paste(self, event: Paste) -> None:
        if not self.focused_pane.typing_hints:
            text_editing.pasted(self, event.text)

    @property
    def terminal(self) -> Terminal:
        return self.app

    @property
    def open_dialog(self) -> Dialog | None:
        return self.app.screen if isinstance(self.app.screen, Dialog) else None

    def show_dialog(self, dialog: Dialog) -> None:
        self.app.push_screen(dialog)

    def pane(self, pane_class: type[SomePane]) -> SomePane:
        pane = self.panes.of_kind(pane_class.kind)
        assert isinstance(pane, pane_class)
        return pane

    @property
    def focused_pane(self) -> Pane:
        around = self.focused.ancestors if self.focused else []
        return next((pane for pane in around if isinstance(pane, Pane)), self.panes.of_kind("view"))

    def focus_pane(self, kind: PaneKind) -> None:
        pane = self.panes.of_kind(kind)
        if pane in self.panes.mounting and not pane.is_mounted:
            self.app.call_next(self._focus_once_mounted, pane)  # before the app takes the next key
        elif self.focused not in pane.focus_targets:
            self._focus_on(pane.focus_targets[0])

    def move_focus(self, way: int) -> None:
        targets = [
            target for pane in self.panes.in_tab_order(self.session.scene) for target in pane.focus_targets
        ]
        at = targets.index(self.focused) if self.focused in targets else -1
        self._focus_on(targets[(at + way) % len(targets)])

    async def _focus_once_mounted(self, pane: Pane) -> None:
        await self.panes.mounting[pane]
        self._focus_on(pane.focus_targets[0])

    def _focus_on(self, widget: Widget) -> None:
        self.set_focus(widget, scroll_visible=False)
        self.session.refresh()

    def _show(self, scene: Scene) -> None:
        focused, size = self.focused_pane, self.app.size
        if not self.panes.has_subject(focused, scene):
            self.focus_pane("trace" if scene.index else "view")
            return
        if focused.kind in DETAILS or (focused.kind == "trace" and scene.comparison):
            self._last_focused_detail = focused.kind
        visible = visible_panes(scene, size, focused.kind, self._last_focused_detail)
        self.panes.show(scene, visible, focused)
        self._timeline.display = bool(scene.index and not scene.quiz)
        self._verdict.display = bool(scene.wrong_answer)
        keys = HOW_TO_RETURN if scene.program else HOW_TO_CORRECT
        self._verdict.say([*verdict_spans(scene.wrong_answer), *keys] if scene.wrong_answer else [])
        self._status.say(status_line(scene, size.width))
        self._explain()
        self._timeline.refresh()
        self._footer.refresh()

    def _repaint(self) -> None:
        """After a suspend the terminal is blank, and Textual would draw only what has changed."""
        for widget in self.walk_children(Widget, with_self=True):
            widget.refresh()

    def _tick(self) -> None:
        self.session.tasks.poll()
        self.player.tick()
        self._explain()

    def _reload_if_changed(self) -> None:
        document = self.session.scene.document
        busy = any(map(self.session.tasks.busy, (TaskSlot.GRAPH, TaskSlot.SAVING)))
        if self.app.screen is self and not busy:
            self._watcher.check(
                document.watched, document.loading, document.on_disk, partial(opening.file_changed, self)
            )

    def _explain(self) -> None:
        job, scene = self.session.tasks.awaited_job, self.session.scene
        in_editor = self.focused_pane.kind == "editor"
        if job:
            self._explanation.say(progress(job))
        elif in_editor and not scene.message:
            self._explanation.say(HOW_TO_TYPE)
        elif self._explained is not scene:
            self._explanation.say(explanation(scene, self.app.size.width))
        self._explained = None if job or in_editor else scene

    def _show_error(self, message: str) -> None:
        self.session.change(playing=False)
        self.show_dialog(message_dialog("That did not work", printable_lines(message).splitlines(), "error"))
