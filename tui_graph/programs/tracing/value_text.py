"""A recorded value in words, much as Python writes it, with vertices by their labels and ∞ for infinity."""

from itertools import islice
from math import inf
from typing import Any

from tui_graph.base.text.printable import clip, printable
from tui_graph.programs.tracing.child.protocol import ObjectForm, Ref, Value
from tui_graph.programs.tracing.graphs.found_graph import FoundGraph
from tui_graph.programs.tracing.objects import ProgramObjects

_MOST_ITEMS, _WIDEST, _LEVELS = 8, 60, 2
_MOST_REPLAYED = 2000  # changes to an object whose contents are shown
_LARGEST_SHOWN = 10**40


class ValueWriter:
    def __init__(self, objects: ProgramObjects, found: FoundGraph | None) -> None:
        self._objects, self._found = objects, found
        self._vertex_of = found.vertex_of if found else {}
        self.infinities: set[Value] = {inf}

    def text(self, value: Value, event: int | None = None) -> str:
        """With objects as an event leaves them, or else as they end."""
        return clip(self._text(value, event, _LEVELS), _WIDEST)

    def plain(self, value: Value) -> Any:
        """For JSON."""
        if type(value) in (int, float) and (abs(value) in self.infinities or value != value):
            return "nan" if value != value else "inf" if value > 0 else "-inf"
        if type(value) is tuple and value not in self._vertex_of:
            return list(map(self.plain, value))
        if type(value) is str:
            return value
        return value if type(value) in (int, float, bool, type(None)) else self.text(value)

    def _text(self, value: Value, event: int | None, levels: int) -> str:
        kind = type(value)
        if kind in (int, float):
            return self._number(value)
        if kind is not bool and kind is not tuple and self._found and value in self._vertex_of:
            return self._found.graph.labels.shown(self._vertex_of[value])
        if kind is tuple:
            return f"({self._items(value, event, levels)}{',' * (len(value) == 1)})"
        if kind is complex:
            return self._object(value, event, levels) if self._objects.form(value) is not None else "…"
        return printable(repr(value[: 2 * _WIDEST] if kind in (str, bytes) else value))

    def _number(self, number: float) -> str:
        if abs(number) in self.infinities:
            return "∞" if number > 0 else "-∞"
        if type(number) is int and abs(number) >= _LARGEST_SHOWN:
            return f"about {'-' * (number < 0)}2^{number.bit_length() - 1}"
        return repr(number)

    def _object(self, ref: Ref, event: int | None, levels: int) -> str:
        objects = self._objects
        form, name = objects.form(ref), printable(objects.class_name(ref))
        if form == ObjectForm.OPAQUE:
            return name
        if not levels or (event is not None and len(objects.changes(ref)) > _MOST_REPLAYED):
            return f"<{name}>"
        contents = objects.last(ref) if event is None else objects.at(ref, event + 1)
        if form == ObjectForm.INSTANCE:
            if any(map(objects.holds, contents.values())) or not contents:
                return f"<{name}>"
            return f"{name}({self._items(contents.values(), event, levels)})"
        if form == ObjectForm.DICT:
            pairs = islice(contents.items(), _MOST_ITEMS)
            texts = [
                f"{self._text(key, event, 1)}: {self._text(item, event, levels - 1)}" for key, item in pairs
            ]
            return "{" + ", ".join(texts + ["…"] * (len(contents) > _MOST_ITEMS)) + "}"
        if form == ObjectForm.SET:
            return f"{{{self._items(contents, event, levels)}}}" if contents else "set()"
        return f"[{self._items(contents, event, levels)}]"

    def _items(self, items: Any, event: int | None, levels: int) -> str:
        texts = [self._text(item, event, max(0, levels - 1)) for item in islice(items, _MOST_ITEMS)]
        return ", ".join(texts + ["…"] * (len(items) > _MOST_ITEMS))
