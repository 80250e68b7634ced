"""Turning the program's values into plain data, without running any of its code."""

from array import array
from collections import deque
from collections.abc import Container, Iterable, Sized
from itertools import count
from sys import getrefcount
from types import MemberDescriptorType, SimpleNamespace
from typing import Any

from .protocol import EVENT_WIDTH, Contents, Entry, ObjectForm, Ref, Value

PLAIN = frozenset((int, float, str, bytes, bool, type(None)))
SEQUENCES = (list, deque, bytearray, array)

_TUPLE, _RECORD, _NUMBER, _ENUM = range(
    ObjectForm.OPAQUE + 1, ObjectForm.OPAQUE + 5
)  # copied, and not followed
_LONGEST_TUPLE, _DEEPEST_TUPLE = 16, 3
_FEW_OBJECTS = 200
_LARGEST_ARRAY = 10**6
_NETWORKX_PARTS = ("_adj", "_node")
_BY_LIBRARY_CLASS = {
    "queue.Queue": ObjectForm.LIST,
    "_queue.SimpleQueue": ObjectForm.LIST,
    "numpy.ndarray": ObjectForm.LIST,
    "numpy.generic": _NUMBER,
    "decimal.Decimal": _NUMBER,
    "fractions.Fraction": _NUMBER,
    "enum.Enum": _ENUM,
    "networkx.classes.graph.Graph": ObjectForm.INSTANCE,
}
_BY_BASE = (
    (SEQUENCES, ObjectForm.LIST),
    (dict, ObjectForm.DICT),
    (set, ObjectForm.SET),
    ((tuple, frozenset), _TUPLE),
    ((int, float, complex, str), _NUMBER),
    (SimpleNamespace, ObjectForm.INSTANCE),
)


class Snapshots:
    """An object is copied when it is first seen. It is kept alive, so that no other can take its `id`."""

    def __init__(self, events: Sized, own_modules: Container[str]) -> None:
        self._events, self._own_modules = events, own_modules
        self.refs: dict[int, Ref] = {}
        self.forms: dict[type, int] = {}
        self.cell_count = 0
        self._numbers = count()
        self._opaque: dict[str, Ref] = {}
        self._seen: list[tuple[Ref, Any, int, Contents]] = []
        self._released: dict[Ref, Entry] = {}
        self._releases_asked = 0

    def value(self, value: Any) -> Value:
        kind = type(value)
        if kind in PLAIN or (kind is tuple and len(value) < 5 and PLAIN.issuperset(map(type, value))):
            return value
        if ref := self.refs.get(id(value)):
            return ref
        waiting: list[Any] = []
        encoded = self._encoded(value, waiting, _DEEPEST_TUPLE)
        self._copy_all(waiting)
        return encoded

    def contents(self, holder: Any) -> Contents:
        waiting: list[Any] = []
        contents = self._contents(holder, waiting)
        self._copy_all(waiting)
        return contents

    def form(self, kind: type) -> int:
        if kind not in self.forms:
            self.forms[kind] = self._classified(kind)
        return self.forms[kind]

    def table(self) -> dict[Ref, Entry]:
        kept = {held[0]: self._entry(held) for held in self._seen}  # which grows meanwhile
        return (
            self._released
            | kept
            | {ref: (ObjectForm.OPAQUE, text, 0, (), ()) for text, ref in self._opaque.items()}
        )

    def release(self) -> None:
        """Let go of what only we still hold. It looks at all objects, so with many it waits its turn."""
        self._releases_asked += 1
        while self._releases_asked > len(self._seen) // _FEW_OBJECTS:
            unused = [h for h in self._seen if getrefcount(h[1]) <= 2 and type(h[1]) is not _TupleItems]
            self._released |= {held[0]: self._entry(held) for held in unused}
            self._seen[:] = [held for held in self._seen if held[0] not in self._released]
            self._releases_asked *= bool(unused)
            while unused:
                del self.refs[id(unused.pop()[1])]

    def _entry(self, held: tuple[Ref, Any, int, Contents]) -> Entry:
        _, holder, seen, first = held
        last, kind = self.contents(holder), type(holder)
        return self.forms[kind], kind.__name__, seen, first, first if last == first else last

    def _copy_all(self, waiting: list[Any]) -> None:
        """With no recursion: objects may form a long chain, and the program may be near its limit."""
        seen = len(self._events) // EVENT_WIDTH
        for holder in waiting:
            self._seen.append((self.refs[id(holder)], holder, seen, self._contents(holder, waiting)))

    def _contents(self, holder: Any, waiting: list[Any]) -> Contents:
        form = self.forms[type(holder)]
        if form in (ObjectForm.LIST, ObjectForm.SET):
            return self._all_encoded(holder if type(holder) is list else _items(holder), waiting)
        pairs = dict.items(holder) if form == ObjectForm.DICT else _attributes(holder).items()
        keys, values = zip(*list(pairs), strict=True) if pairs else ((), ())
        return dict(zip(self._all_encoded(keys, waiting), self._all_encoded(values, waiting), strict=True))

    def _all_encoded(self, values: Iterable[Any], waiting: list[Any]) -> list[Value]:
        copy = list(values)
        self.cell_count += len(copy) + 1
        if not PLAIN.issuperset(map(type, copy)):
            for at, value in enumerate(copy):
                if type(value) is not tuple or len(value) > 4 or not PLAIN.issuperset(map(type, value)):
                    copy[at] = self._encoded(value, waiting, _DEEPEST_TUPLE)
        return copy

    def _encoded(self, value: Any, waiting: list[Any], levels: int) -> Value:
        kind = type(value)
        if kind in PLAIN:
            return value
        if ref := self.refs.get(id(value)):
            return ref
        form = self.form(kind)
        if form in (_TUPLE, _RECORD):
            items = list(_attributes(value).values()) if form == _RECORD else _items(value)
            if not levels:
                return self._described("…")
            if not _is_a_table(items):
                for at, item in enumerate(items):
                    items[at] = self._encoded(item, waiting, levels - 1)
                return tuple(items)
            items = _TupleItems(items)
            ref = self._encoded(items, waiting, levels)
            items.original, self.refs[id(value)] = value, ref
            return ref
        if form >= ObjectForm.OPAQUE:
            return _number(value) if form == _NUMBER else self._described(_description(value, form))
        ref = self.refs[id(value)] = complex(next(self._numbers), 1)
        waiting.append(value)
        return ref

    def _described(self, text: str) -> Ref:
        return self._opaque.get(text) or self._opaque.setdefault(text, complex(next(self._numbers), 1))

    def _classified(self, kind: type) -> int:
        for base in kind.__mro__:
            if (form := _BY_LIBRARY_CLASS.get(f"{base.__module__}.{base.__name__}")) is not None:
                return _NUMBER if form == _ENUM and issubclass(kind, int) else form
        for bases, form in _BY_BASE:
            if issubclass(kind, bases):
                return form
        if kind.__module__ not in self._own_modules or issubclass(kind, type | BaseException):
            return ObjectForm.OPAQUE
        return (
            _RECORD if getattr(vars(kind).get("__dataclass_params__"), "frozen", 0) else ObjectForm.INSTANCE
        )


class _TupleItems(list[Any]):
    """Stands for a tuple that is long or holds rows, so that it is copied once and can be the graph."""

    original: object


_TupleItems.__name__ = "tuple"


def _is_a_table(items: list[Any]) -> bool:
    return len(items) > _LONGEST_TUPLE or (len(items) > 2 and all(issubclass(type(i), tuple) for i in items))


def _items(holder: Any) -> list[Any]:
    kind = type(holder)
    for base in (list, tuple, set, frozenset, *SEQUENCES):
        if issubclass(kind, base):
            return list(base.__iter__(holder))
    if hasattr(kind, "tolist"):
        return list(holder.tolist()) if holder.ndim and holder.size <= _LARGEST_ARRAY else []
    return list(getattr(holder, "queue", ()))


def _attributes(instance: object) -> dict[str, Any]:
    try:
        found = dict(object.__getattribute__(instance, "__dict__"))
    except AttributeError:
        found = {}
    if _NETWORKX_PARTS[0] in found and _NETWORKX_PARTS[1] in found:
        return {name: found[name] for name in _NETWORKX_PARTS}
    for base in type(instance).__mro__:
        for name, member in vars(base).items() if "__slots__" in vars(base) else ():
            if type(member) is MemberDescriptorType:
                try:
                    found[name] = member.__get__(instance)
                except AttributeError:
                    continue
    return found


def _number(value: Any) -> Value:
    kind = type(value)
    if issubclass(kind, complex):
        return tuple(int(part) if part.is_integer() else part for part in (value.real, value.imag))
    for base, exact in ((int, int.__index__), (float, float.__float__), (str, str.__str__)):
        if issubclass(kind, base):
            return exact(value)
    try:
        number = value.item() if kind.__module__ == "numpy" else float(value)
    except (ArithmeticError, ValueError):
        return None
    return number if type(number) in PLAIN else None


def _description(value: Any, form: int) -> str:
    if form == _ENUM:
        return str(vars(value).get("_name_"))
    return repr(value) if type(value) is range else f"<{type(value).__name__}>"
