"""A value that a view needs, which is worked out in a background task."""

from collections.abc import Callable
from typing import Generic, TypeVar

from tui_graph.base.errors import CancelledError
from tui_graph.base.job import Job
from tui_graph.debugger.index import RunIndex
from tui_graph.graph.graph import Graph
from tui_graph.ui.background_tasks import SHORT_WAIT, TaskSlot
from tui_graph.ui.state.session import Session, error_message

Value = TypeVar("Value")


class BackgroundValue(Generic[Value]):
    """A value that is worked out off the interface's thread, anew whenever its key changes."""

    def __init__(self, session: Session, doing: str, slot: TaskSlot = TaskSlot.VIEW) -> None:
        self._session, self._doing, self._slot = session, doing, slot
        self._key: object = None
        self.value: Value | None = None
        self._waiting = self._asking = False
        self.notice = ""  # what to show while there is no value

    @property
    def at_work(self) -> bool:
        return self._session.tasks.busy(self._slot, self._arrived)

    def get(self, key: object, work: Callable[[Job], Value], wait: float = SHORT_WAIT) -> Value | None:
        # Another view may have taken the slot in the meantime.
        if key != self._key or (self._waiting and not self.at_work):

            def named(job: Job) -> Value:
                job.begin(self._doing)
                return work(job)

            self._key, self.value, self.notice = key, None, f"{self._doing}…"
            self._waiting = self._asking = True
            self._session.tasks.start(self._slot, named, self._arrived, self._failed, wait)
            self._asking = False
        return self.value

    def _arrived(self, value: Value | None, notice: str = "") -> None:
        self.value, self.notice, self._waiting = value, notice, False
        if not self._asking:
            self._session.refresh()

    def _failed(self, error: Exception) -> None:
        cancelled = "Cancelled. Choose another view and then this one to try again."
        self._arrived(None, cancelled if isinstance(error, CancelledError) else error_message(error))

    def forget_if_outdated(self) -> None:
        """That is, if its key names a graph or a run that is no longer the scene's."""
        scene, parts = self._session.scene, self._key if isinstance(self._key, tuple) else (self._key,)
        present = scene.graph, scene.document.graph, scene.index
        if any(isinstance(part, Graph | RunIndex) and part not in present for part in parts):
            self.stop()
            self._key, self.value, self._waiting = None, None, False

    def stop(self) -> None:
        """Work that is under way starts again when the value is next asked for."""
        if self.at_work:
            self._session.tasks.drop(self._slot)

    def retry(self) -> None:
        if self.value is None and not self._waiting:
            self._key = None
