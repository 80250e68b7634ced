"""The panes that show a graph and a run on it, and how they share their part of the screen."""

from textual.containers import Container
from textual.content import Content

from tui_graph.base.text.printable import printable
from tui_graph.ui.panes.about import AboutPane
from tui_graph.ui.panes.code import CodePane, code_columns
from tui_graph.ui.panes.pane import Pane
from tui_graph.ui.panes.result import ResultPane, result_rows
from tui_graph.ui.panes.state import StatePane
from tui_graph.ui.panes.trace import TracePane
from tui_graph.ui.panes.view import ViewPane
from tui_graph.ui.screen.visible_panes import VisiblePanes
from tui_graph.ui.state.scene import Scene
from tui_graph.ui.state.session import Session
from tui_graph.ui.views.mouse_commands import NO_COMMANDS, MouseCommands

_RESULT_ROWS = 6
_PROGRAM_COLUMNS = 54  # its steps start with their lines' numbers
_LEAST_STATE_LINES = 10
_LAST_STEP_ROWS = 2  # the trace's title, and one line


class RunPanes(Container):
    _grid_sizes = ("", "")

    def __init__(
        self, session: Session, commands: MouseCommands = NO_COMMANDS, *, at_once: bool = True
    ) -> None:
        self.view, self.trace = ViewPane(session, commands), TracePane(session)
        self.state, self.code, self.result = StatePane(session), CodePane(session), ResultPane(session)
        panes = self.view, AboutPane(session), self.trace, self.state, self.code, self.result
        self.panes: dict[str, Pane] = {pane.kind: pane for pane in panes}
        self.waiting: tuple[Pane, ...] = () if at_once else panes[2:]  # not yet mounted
        super().__init__(*(pane for pane in panes if pane not in self.waiting), classes="plain")

    def show(self, scene: Scene, visible: VisiblePanes, focused: Pane, rows: int) -> None:
        self.display = bool(visible.run_panes)
        self._put_in_order(scene, visible)
        self._lay_out(scene, visible, rows)
        self.border_title = Content(printable(scene.comparison.own.name)) if scene.comparison else None
        for kind, pane in self.panes.items():
            pane.display = kind in visible.run_panes
            pane.set_class(pane is focused, "focused")  # :focus-within misses a widget that is still mounting
            pane.others = [
                self.panes[other].title for other in visible.behind if [kind] == visible.run_panes[-1:]
            ]
        for kind in visible.run_panes:
            self.panes[kind].show(scene)

    def _put_in_order(self, scene: Scene, visible: VisiblePanes) -> None:
        """The grid is filled in the order of the children. At the last step, State stays where it was."""
        if visible.at_last_step:
            wanted = [self.result, self.state, self.code]
        else:
            wanted = (
                [self.code, self.state, self.result]
                if scene.program
                else [self.state, self.code, self.result]
            )
        if self.children and not self.waiting and list(self.children)[-3:] != wanted:
            for pane in reversed(wanted):
                self.move_child(pane, after=self.trace)

    def _lay_out(self, scene: Scene, visible: VisiblePanes, rows: int) -> None:
        """A run has three panes on a small screen, or four at its end, and otherwise four or five."""
        state = self.state.state_of(scene.index_with_steps) if scene.index_with_steps else None
        state_lines = state.wanted_lines if state else 0
        too_wide = state and state.tall_columns > self.app.size.width // 3
        panes, code = len(visible.run_panes), code_columns(scene)
        if scene.graph.labels.are_long and not scene.program:  # the trace and the result need the width
            code = max(code, self.app.size.width // 2)
        right = min(max(38, code), self.app.size.width // 2)
        halves = f"1fr {right}"
        if panes < 3:
            self.set_classes("side-by-side" if visible.side_by_side else "plain")
        elif visible.at_last_step and panes == 3:
            above = max(_LAST_STEP_ROWS, rows - result_rows(scene, right))
            self._grid("last-step compact", halves, f"{above} 1fr")
        elif visible.at_last_step:
            below = min(max(state_lines + 2, rows // 3), rows - _LAST_STEP_ROWS - _RESULT_ROWS)
            above = max(_LAST_STEP_ROWS, rows - below - result_rows(scene, right))
            self._grid("last-step both", halves, f"{above} 1fr {below}")
        elif panes == 3:
            below = max(rows * 2 // 5, min(state_lines + 2, rows * 2 // 3))
            shares = "6fr 7fr" if scene.program and "code" in visible.run_panes else f"1fr {below}"
            self._grid("compact", halves, shares)
        elif panes == 4 and scene.program:
            above = rows * 2 // 5
            below = (
                max(rows // 4, min(state_lines + 2, rows - above - 1))
                if "state" in visible.run_panes
                else rows // 2
            )
            self._grid("program", f"1fr {max(_PROGRAM_COLUMNS, code)}", f"{above} 1fr {below}")
        elif panes == 4:
            below = max(_LEAST_STATE_LINES + 2, min(state_lines + 2, rows // 2))
            self._grid("four", f"1fr {max(38, code)}", f"1fr {below}")
        elif state_lines > _LEAST_STATE_LINES or too_wide or scene.graph.labels.are_long:
            below = max(_LEAST_STATE_LINES + _RESULT_ROWS, min(state_lines + 2, rows * 11 // 20))
            self._grid("tall", f"1fr {max(38, code)}", f"1fr {below - _RESULT_ROWS} {_RESULT_ROWS}")
        else:
            self._grid("roomy", f"1fr {code} 29%", f"1fr {_LEAST_STATE_LINES + 2}")

    def _grid(self, name: str, columns: str, rows: str) -> None:
        self.set_classes(name)
        if (columns, rows) != self._grid_sizes:
            self._grid_sizes = columns, rows
            self.styles.grid_columns, self.styles.grid_rows = columns, rows
