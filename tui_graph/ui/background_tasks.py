"""Background tasks: long work, done off the interface's thread."""

import threading
from collections.abc import Callable
from contextlib import suppress
from enum import Enum, auto
from functools import partial
from typing import Any, TypeVar
from weakref import WeakSet

from tui_graph.base.errors import CancelledError
from tui_graph.base.job import Job, current_job

Value = TypeVar("Value")

# Work that ends within this many seconds is waited for, so that keys typed ahead find it done.
SHORT_WAIT = 0.15


class TaskSlot(Enum):
    """New work replaces the work in its own slot. The first slot that is busy has its progress shown."""

    GRAPH = auto()
    SEARCH = auto()
    SAVING = auto()
    VIEW = auto()
    MAP_LAYOUT = auto()
    # Nobody waits for these, so they are neither shown nor cancelled.
    DRAWING = auto()
    PREVIEW = auto()
    WARM_UP = auto()
    IMPORT = auto()


class _Task(threading.Thread):
    def __init__(
        self, work: Callable[[Job], Any], then: Callable[[Any], None], failed: Callable[[Exception], None]
    ) -> None:
        super().__init__(daemon=True)  # quitting must not wait for it
        self.job, self._work, self.then, self.failed = Job(), work, then, failed
        self.deliver: Callable[[], None] | None = None

    def run(self) -> None:
        current_job.set(self.job)
        try:
            self.deliver = partial(self.then, self._work(self.job))
        except Exception as error:
            # The error leads back to this task, and a cycle would keep all of the work's memory.
            if not self.job.stop[0]:
                self.deliver = partial(self.failed, error)


class Tasks:
    """Outcomes are collected by polling, so that all callbacks run on the interface's thread."""

    def __init__(self) -> None:
        self._running: dict[TaskSlot, _Task] = {}
        self._savers: WeakSet[_Task] = WeakSet()  # even those that have been cancelled
        self.beside: Tasks | None = None  # those of a second run's panes, which have slots of their own

    def start(
        self,
        slot: TaskSlot,
        work: Callable[[Job], Value],
        then: Callable[[Value], None],
        failed: Callable[[Exception], None],
        wait: float = SHORT_WAIT,
    ) -> None:
        self.drop(slot)
        task = self._running[slot] = _Task(work, then, failed)
        task.start()
        if slot is TaskSlot.SAVING:
            self._savers.add(task)
        task.join(wait)
        self._collect(slot)

    def poll(self) -> None:
        for slot in TaskSlot:
            self._collect(slot)
        if self.beside:
            self.beside.poll()

    @property
    def awaited_job(self) -> Job | None:
        """The work that the person is waiting for."""
        others = self.beside.awaited_job if self.beside else None
        return next((self._running[slot].job for slot in self._awaited), others)

    def busy(self, slot: TaskSlot, then: object = None) -> bool:
        """Whether there is work in a slot; given a callback, whether it is the work for that one."""
        is_own = slot in self._running and then in (None, self._running[slot].then)
        return is_own or (self.beside is not None and self.beside.busy(slot, then))

    def close(self) -> None:
        """Stop everything, and remove any half-written file whose writer is too busy to."""
        for slot in TaskSlot:
            self.drop(slot)
        if self.beside:
            self.beside.close()
        for saver in list(self._savers):
            saver.join(SHORT_WAIT)
            if saver.job.draft:
                with suppress(OSError):
                    saver.job.draft.unlink()

    def cancel(self) -> bool:
        """Stop all that is waited for, and say whether there was any. A search first gives its best."""
        slots = self._awaited
        for task in [self._running.pop(slot) for slot in slots if not self._running[slot].job.ask_for_best()]:
            task.job.cancel()
            task.failed(CancelledError())
        return (self.beside is not None and self.beside.cancel()) or bool(slots)

    def drop(self, slot: TaskSlot) -> None:
        """Stop work whose outcome no longer matters."""
        if task := self._running.pop(slot, None):
            task.job.cancel()

    @property
    def _awaited(self) -> list[TaskSlot]:
        return [slot for slot in TaskSlot if slot in self._running and slot.value < TaskSlot.DRAWING.value]

    def _collect(self, slot: TaskSlot) -> None:
        if (task := self._running.get(slot)) and task.deliver:
            del self._running[slot]
            deliver, task.deliver = task.deliver, None
            deliver()
