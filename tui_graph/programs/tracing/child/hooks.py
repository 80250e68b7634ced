"""The functions that rewritten code calls. Each notes one event."""

import sys
from collections.abc import Callable
from itertools import count
from typing import Any

from .calls import CallFollower
from .protocol import DEPTH_MARGIN, EVENT_WIDTH, ObjectForm, Op
from .snapshots import PLAIN, Snapshots

_VALUE_LAST = ("loop", "read", "read_cell", "named", "yielded", "returned", "callee")
_CHANGES = ("bound", "stored", "deleted", "refilled", "set_attribute", "operated", "released")
_JUMPS = ("entered", "broke", "loop_ended", "caught")


def _descend(levels: int) -> None:
    if levels:
        _descend(levels - 1)


class Hooks:
    def __init__(self, own_modules: set[str], most_events: int, when_full: Callable[[], None]) -> None:
        self.events: list[Any] = []  # flat, which is smaller, and which the garbage collector passes over
        self.snapshots = Snapshots(self.events, own_modules)
        self.skipped_deep_calls = False
        self._record, self._value = self.events.extend, self.snapshots.value
        self._room, self._when_full = most_events * EVENT_WIDTH, when_full
        self._frames = count(1)
        follower = CallFollower(self._record, self.snapshots)
        self.callee, self.operated = follower.callee, follower.operated
        self.released = self.snapshots.release

    def by_name(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in idle_hooks()}

    def bound(self, site: int, frame: int, *values: Any) -> None:
        if not PLAIN.issuperset(map(type, values)):
            values = tuple(map(self._value, values))
        self._record((site, frame, Op.BIND, None, values))

    def iterated(self, site: int, frame: int, *values: Any) -> bool:
        if not PLAIN.issuperset(map(type, values)):
            values = tuple(map(self._value, values))
        self._record((site, frame, Op.ITERATE, None, values))
        if len(self.events) + self.snapshots.cell_count > self._room:
            self._when_full()
        return True

    def entered(self, site: int, *values: Any) -> int:
        """The new frame's number, or 0 if the call is to run unrecorded."""
        try:
            _descend(DEPTH_MARGIN)
        except RecursionError:
            self.skipped_deep_calls = True
            return 0
        frame = next(self._frames)
        self._record((site, frame, Op.CALL, None, tuple(map(self._value, values))))
        self._check_room()
        return frame

    def named(self, site: int, frame: int, value: Any) -> Any:
        self.bound(site, frame, value)
        return value

    def returned(self, site: int, frame: int, value: Any) -> Any:
        self._record((site, frame, Op.RETURN, None, self._value(value)))
        return value

    def yielded(self, site: int, frame: int, value: Any) -> Any:
        self._record((site, frame, Op.YIELD, None, self._value(value)))
        return value

    def broke(self, site: int, frame: int) -> None:
        self._record((site, frame, Op.BREAK, None, None))

    def caught(self, site: int, frame: int) -> None:
        self._record((site, frame, Op.CATCH, None, type(sys.exception()).__name__))

    def loop(self, site: int, frame: int, iterable: Any) -> Any:
        if type(ref := self._value(iterable)) is complex:
            self._record((site, frame, Op.LOOP, ref, None))
        return iterable

    def loop_ended(self, site: int, frame: int) -> None:
        self._record((site, frame, Op.LOOP_END, None, None))

    def read(self, site: int, frame: int, holder: Any, key: Any) -> Any:
        if ref := self._ref(holder):
            self._record((site, frame, Op.READ, ref, self._value(key)))
            self._check_room()
        return key

    def read_cell(self, site: int, frame: int, holder: Any, row: Any, column: Any) -> Any:
        if ref := self._ref(holder):
            self._record((site, frame, Op.READ_CELL, ref, (self._value(row), self._value(column))))
            self._check_room()
        return column

    def stored(self, site: int, frame: int, holder: Any, key: Any, value: Any) -> None:
        if ref := self._ref(holder):
            key = self._value(key)
            if type(key) in (int, bool) or self.snapshots.forms.get(type(holder)) == ObjectForm.DICT:
                self._record((site, frame, Op.STORE, ref, (key, self._value(value))))
            else:
                self.refilled(site, frame, holder)

    def deleted(self, site: int, frame: int, holder: Any, key: Any) -> None:
        if self.snapshots.form(type(holder)) == ObjectForm.DICT:
            self._record((site, frame, Op.DELETE, self._ref(holder), self._value(key)))
        else:
            self.refilled(site, frame, holder)

    def refilled(self, site: int, frame: int, holder: Any) -> None:
        if ref := self._ref(holder):
            self._record((site, frame, Op.REFILL, ref, self.snapshots.contents(holder)))

    def set_attribute(self, site: int, frame: int, instance: Any, name: str, value: Any) -> None:
        kind = type(instance)
        if self.snapshots.form(kind) == ObjectForm.INSTANCE and not isinstance(
            getattr(kind, name, 0), property
        ):
            self._record((site, frame, Op.STORE, self._value(instance), (name, self._value(value))))

    def _ref(self, holder: Any) -> Any:
        """Of a list or a dict. An object's own `__getitem__` reports for itself."""
        snapshots = self.snapshots
        if snapshots.form(type(holder)) < ObjectForm.INSTANCE:
            return snapshots.refs.get(id(holder)) or self._value(holder)
        return snapshots.refs.get(id(holder)) if type(holder) is tuple else None

    def _check_room(self) -> None:
        if len(self.events) + self.snapshots.cell_count > self._room:
            self._when_full()


def idle_hooks() -> dict[str, Any]:
    """For when the recording is over."""
    hooks: dict[str, Any] = dict.fromkeys(_VALUE_LAST, lambda *given: given[-1])
    return hooks | dict.fromkeys((*_CHANGES, *_JUMPS), lambda *_: 0) | {"iterated": lambda *_: True}
