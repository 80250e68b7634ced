"""Following the calls that change a container or print. The call itself is made just as it was written."""

import operator
import sys
from collections import deque
from collections.abc import Callable
from functools import partial
from itertools import islice
from types import BuiltinFunctionType, MethodType, ModuleType
from typing import Any, TypeAlias

from .protocol import ObjectForm, Op, Ref, Value
from .snapshots import Snapshots

Change: TypeAlias = tuple[int, Any]  # an operation and its detail
Record: TypeAlias = Callable[[tuple[int, int, int, Ref | None, Value]], None]

_SETS = (set, frozenset)
_LONGEST_PRINT = 100_000
_HEAP_FUNCTIONS = ("heappush", "heappop", "heappushpop", "heapreplace")
_LIST_FUNCTIONS = ("heapify", "insort", "insort_left", "insort_right", "shuffle")
_QUEUE_METHODS = ("put", "put_nowait", "get", "get_nowait")
_METHODS = (
    *("append", "appendleft", "pop", "popleft", "extend", "extendleft", "insert", "remove", "clear"),
    *("sort", "reverse", "rotate", "add", "discard", "update", "setdefault", "popitem", "subtract", "fill"),
    *("difference_update", "intersection_update", "symmetric_difference_update", "get"),
)
FOLLOWED_NAMES = frozenset((*_HEAP_FUNCTIONS, *_LIST_FUNCTIONS, *_QUEUE_METHODS, *_METHODS, "write", "print"))
_ONE_ITEM = {"append": Op.PUSH, "appendleft": Op.PUSH_LEFT, "add": Op.ADD, "popleft": Op.POP_LEFT}
_ONE_ITEM |= {"heappush": Op.HEAP_PUSH, "heappop": Op.HEAP_POP}
_ON_A_HEAP = (Op.HEAP_PUSH, Op.HEAP_POP)
_PLAIN_OWNERS = (list, set, deque, ModuleType)
_QUEUES = {"PriorityQueue": (Op.HEAP_PUSH, Op.HEAP_POP), "LifoQueue": (Op.PUSH, Op.POP)}


class CallFollower:
    def __init__(self, record: Record, snapshots: Snapshots) -> None:
        self._record, self._snapshots, self._value = record, snapshots, snapshots.value

    def callee(self, site: int, frame: int, function: Any) -> Any:
        """The function itself, unless it is one that is followed."""
        kind = type(function)
        if kind is BuiltinFunctionType or (
            kind is MethodType and getattr(function, "__module__", "") in ("queue", "collections", "random")
        ):
            name = function.__name__
        else:
            return function
        if name not in FOLLOWED_NAMES or function is operator.add:
            return function
        if (
            name in _ONE_ITEM
            and type(owner := function.__self__) in _PLAIN_OWNERS
            and not getattr(owner, "maxlen", 0)
        ):
            return partial(self._moving_one, site, frame, _ONE_ITEM[name], function)
        if name in ("print", "write"):
            return partial(self._printing, site, frame, function)
        return partial(self._changing, site, frame, name, function)

    def operated(self, site: int, frame: int, holder: Any, operator: str, operand: Any) -> None:
        """After `holder += operand` or its like."""
        if (ref := self._snapshots.refs.get(id(holder))) and self._snapshots.form(
            type(holder)
        ) < ObjectForm.INSTANCE:
            if operator == "Add" and type(holder) in (list, deque) and type(operand) in (list, tuple, deque):
                changes = self._pushed(holder, len(operand) // (1 + (operand is holder)))
            elif operator in ("BitOr", "Sub") and type(holder) is set and type(operand) in _SETS:
                changes = [
                    (Op.ADD if operator == "BitOr" else Op.REMOVE, self._value(item)) for item in operand
                ]
            else:
                changes = self._refilled(holder)
            for op, detail in changes:
                self._record((site, frame, op, ref, detail))

    def _moving_one(self, site: int, frame: int, op: int, function: Any, /, *given: Any, **named: Any) -> Any:
        """The commonest calls, without the questions that others need."""
        holder = given[0] if op in _ON_A_HEAP and given else function.__self__
        ref = self._snapshots.refs.get(id(holder)) or self._value(holder)  # before it changes
        try:
            result = function(*given, **named)
        except BaseException as error:
            _drop_our_frames(error)
            raise
        self._record((site, frame, op, ref, self._value(result if op >= Op.POP else given[-1])))
        return result

    def _changing(self, site: int, frame: int, name: str, function: Any, /, *given: Any, **named: Any) -> Any:
        is_function = name in _HEAP_FUNCTIONS or name in _LIST_FUNCTIONS
        holder: Any = (given[0] if given else None) if is_function else function.__self__
        is_followed = self._snapshots.form(type(holder)) < ObjectForm.INSTANCE
        ref = self._value(holder) if is_followed else None  # before it changes
        size = len(holder) if name == "extend" and type(holder) in (list, deque) else None
        try:
            result = function(*given, **named)
        except BaseException as error:
            _drop_our_frames(error)
            raise
        if ref:
            for op, detail in self._changes(holder, name, (*given, *named.values()), result, size):
                self._record((site, frame, op, ref, detail))
        return result

    def _changes(self, holder: Any, name: str, given: Any, result: Any, size: int | None) -> list[Change]:
        form, value = self._snapshots.form(type(holder)), self._value
        if form == ObjectForm.DICT:
            return self._dict_changes(holder, name, given, result)
        if name in _ONE_ITEM and not getattr(holder, "maxlen", 0):
            return [(_ONE_ITEM[name], value(given[-1] if given else result))]
        if name in _QUEUE_METHODS:
            kinds = (_QUEUES[base.__name__] for base in type(holder).__mro__ if base.__name__ in _QUEUES)
            push, pop = next(kinds, (Op.PUSH, Op.POP_LEFT))
            return [(push, value(given[0]))] if name.startswith("put") else [(pop, value(result))]
        if name in _HEAP_FUNCTIONS:
            return [(Op.HEAP_PUSH, value(given[1])), (Op.HEAP_POP, value(result))]
        if name in ("remove", "discard"):
            return [(Op.REMOVE, value(given[0]))]
        if (
            form == ObjectForm.SET
            and name == "update"
            and all(type(one) in (*_SETS, list, tuple) for one in given)
        ):
            return [(Op.ADD, value(item)) for one in given for item in one]
        if name == "pop":
            return [(_end_popped(holder, form, given), value(result))]
        if name == "insert" and type(given[0]) is int and given[0] == 0:
            return [(Op.PUSH_LEFT, value(given[1]))]
        if size is not None and getattr(holder, "maxlen", None) is None:
            return self._pushed(holder, len(holder) - size)
        return self._refilled(holder)

    def _dict_changes(self, holder: Any, name: str, given: Any, result: Any) -> list[Change]:
        match name:
            case "get":
                return [(Op.READ, self._value(given[0]))]
            case "pop" | "popitem":
                return [(Op.DELETE, self._value(given[0] if name == "pop" else result[0]))]
            case "setdefault":
                return [(Op.STORE, (self._value(given[0]), self._value(result)))]
        return self._refilled(holder)

    def _pushed(self, holder: Any, count: int) -> list[Change]:
        return [(Op.PUSH, self._value(item)) for item in list(islice(reversed(holder), count))[::-1]]

    def _refilled(self, holder: Any) -> list[Change]:
        return [(Op.REFILL, self._snapshots.contents(holder))]

    def _printing(self, site: int, frame: int, function: Any, /, *given: Any, **named: Any) -> Any:
        is_print = function.__name__ == "print"
        stream = (named.get("file") or sys.stdout) if is_print else function.__self__
        is_shown = any(stream is own for own in (sys.stdout, sys.stderr, getattr(sys.stdout, "buffer", None)))
        copier = _CopyingStream(stream)
        try:
            result = function(
                *given, **({**named, "file": copier} if is_print and is_shown and stream else named)
            )
        except BaseException as error:
            _drop_our_frames(error)
            raise
        if is_shown:
            text = "".join(copier.pieces) if is_print else given[0]
            text = text if isinstance(text, str) else bytes(text[:_LONGEST_PRINT]).decode(errors="replace")
            self._record((site, frame, Op.PRINT, None, str.__str__(text)[:_LONGEST_PRINT]))
        return result


class _CopyingStream:
    def __init__(self, stream: Any) -> None:
        self._stream = stream
        self.pieces: list[str] = []

    def write(self, text: str) -> None:
        self._stream.write(text)
        self.pieces.append(text)

    def flush(self) -> None:
        self._stream.flush()


def _end_popped(holder: Any, form: int, given: Any) -> int:
    index = given[0] if given else -1
    if form == ObjectForm.SET or type(index) is not int:
        return Op.REMOVE
    return Op.POP_LEFT if index == 0 else Op.POP if index in (-1, len(holder)) else Op.REMOVE


def _drop_our_frames(error: BaseException) -> None:
    """A bare `raise` does not put them back."""
    entry = error.__traceback__
    while entry and entry.tb_frame.f_globals is globals():
        entry = entry.tb_next
    error.__traceback__ = entry
