"""The session: the current scene, the ways to change it, and the background tasks."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar

from tui_graph.base.errors import CancelledError, GraphError, UsageError
from tui_graph.base.job import Job
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.debugger.index import RunIndex
from tui_graph.files.loading import Loading
from tui_graph.ui.background_tasks import Tasks, TaskSlot
from tui_graph.ui.state.map_frame import MapFrame
from tui_graph.ui.state.preferences import Preferences
from tui_graph.ui.state.scene import Scene

Value = TypeVar("Value")


class Session:
    def __init__(
        self,
        scene: Scene,
        preferences: Preferences,
        show: Callable[[Scene], None],
        show_error: Callable[[str], None],
    ) -> None:
        self.scene, self.preferences, self.tasks = scene, preferences, Tasks()
        self._show, self._show_error = show, show_error
        # What one command leaves for a later one. No pane shows it, so it is not in the scene.
        self.refused_file: tuple[Path, Loading] | None = None  # the last, if none has opened since
        self.resume_position: int | None = None  # in the last run that a change to the graph ended
        self.typed_answers: dict[tuple[str, str], str] = {}  # by the names of the graph and the algorithm
        self.graphs_generated = 0  # the next one's seed, so that each is new
        self.map_frame = MapFrame()  # the map keeps it here, so that two compared runs share it

    @property
    def index(self) -> RunIndex:
        """For the commands that need a run."""
        assert self.scene.index is not None
        return self.scene.index

    def change(self, **changes: Any) -> None:
        if "selection" in changes:
            changes = {"pair_source": None, "chosen_walk": (), **changes}
        scene = replace(self.scene, **{"message": "", **changes})
        self.scene = scene if scene.graph is self.scene.graph else replace(scene, drawing_zoom=0)
        self.refresh()

    def refresh(self) -> None:
        self._show(self.scene)

    def say(self, message: str) -> None:
        self.change(message=message)

    def select(self, location: GraphLocation, pair_source: int | None = None) -> None:
        self.change(selection=location, pair_source=pair_source)

    def go_to(self, position: int, **changes: Any) -> None:
        """Move to a step. That ends playing, unless the changes say otherwise."""
        if index := self.scene.index_with_steps:
            last = self.scene.quiz.last_visible_step if self.scene.quiz else len(index.trace) - 1
            position = max(0, min(position, last))
            listed_steps = changes.pop("listed_steps", self.scene.listed_steps).showing(position)
            location = index.trace.location(position)
            self.change(
                position=position,
                listed_steps=listed_steps,
                **{"selection": location, "playing": False, "steps_past_end": 0, **changes},
            )

    def go_to_row(self, row: int, **changes: Any) -> None:
        listed_steps, row = self.scene.listed_steps, max(0, min(row, self.scene.last_row))
        if len(listed_steps):
            own = min(row, len(listed_steps) - 1)
            self.go_to(listed_steps.position(own), steps_past_end=row - own, **changes)

    def go_to_shared_position(self, shared_position: int) -> None:
        """Move both compared runs to a step that one of them has."""
        if index := self.scene.index_with_steps:
            self.go_to(shared_position, steps_past_end=max(0, shared_position - len(index.trace) + 1))

    def start_task(self, slot: TaskSlot, work: Callable[[Job], Value], then: Callable[[Value], None]) -> None:
        """If the work fails or is cancelled, the person is told and the scene stays as it was."""
        self.tasks.start(slot, work, then, self.fail)

    def fail(self, error: Exception) -> None:
        if isinstance(error, CancelledError):
            self.say("Cancelled. Nothing has changed.")
        else:
            self._show_error(error_message(error))


def error_message(error: Exception) -> str:
    if isinstance(error, CancelledError):
        return "Cancelled."
    if isinstance(error, GraphError | UsageError):
        return str(error)
    if isinstance(error, MemoryError):
        return "There is not enough memory for this."
    return f"This is a fault in tui-graph itself: {type(error).__name__}: {error}"
