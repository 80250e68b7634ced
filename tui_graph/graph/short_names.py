"""A graph's labels cut to a width: what they share goes, and what tells them apart stays."""

import re
from bisect import bisect_left
from collections import defaultdict
from functools import cached_property, lru_cache

from tui_graph.base.text.printable import clip, printable, shorten, width
from tui_graph.base.text.short_labels import LabelParts, label_parts, shortened
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels

_MOST_COMPARED = 20_000  # vertices; among more, a label is cut without a look at the others
_MOST_NAMESAKES, _NEIGHBOURS = 100, 3
_LEAST_CELLS = 6
_PLACE = re.compile(r"[^/\\]+\.py:\d+")  # of an import: its file and first line say most


def short_names(graph: Graph) -> "ShortNames":
    return graph.derived("short names", lambda: ShortNames(graph.labels, graph.edge_separator))


class ShortNames:
    def __init__(self, labels: Labels, edge_separator: str) -> None:
        self._labels, self._separator = labels, edge_separator
        self._among = lru_cache(1024)(_shortened_together)

    def fit(self, text: str, cells: int) -> str:
        """A label, an edge, or any other text."""
        if width(text) <= cells:
            return text
        if self._labels.find(text) is not None and cells >= _LEAST_CELLS and not self._labels.are_integers:
            return self._cut(text, cells)
        if place := _PLACE.search(text):
            return ("…" + clip(place[0][::-1] + "  ", cells)[-2::-1].lstrip())[:cells]
        tail, separator, head = text.partition(self._separator)
        if None in (self._labels.find(tail), self._labels.find(head)):
            return shorten(text, cells)
        room = cells - width(separator)
        tail = self.fit(tail, max(room // 2, room - width(head)))
        return tail + separator + self.fit(head, room - width(tail))

    def _cut(self, label: str, cells: int) -> str:
        """To its last parts, if they are its alone, or else to those that tell it from its namesakes."""
        own = label_parts(label)
        namesakes = self._by_last_part.get(own.segments[0], {label: own})
        others = [parts for name, parts in namesakes.items() if name != label]
        # A twin differs only in its ending or its version, so those must stay.
        has_twin, end = any(parts.segments == own.segments for parts in others), own.ending + own.version
        for tail in reversed(own.tails):
            rivals = (other for other in others if tail in other.tails and other.segments != own.segments)
            is_own = not any(rivals) or self._shared_start + tail + end == label
            texts = (tail + end, *(tail + own.ending + "…" * bool(own.version), f"{tail}…") * (not has_twin))
            marked = ("…" * (tail != own.tails[-1]) + text for text in texts)
            if is_own and (fitting := next((text for text in marked if width(text) <= cells), None)):
                return fitting
        if any(parts.segments != own.segments for parts in others):
            return _telling_parts(own.segments, end * has_twin, others, cells)
        rivals_too = tuple(namesakes)[:_MOST_NAMESAKES] if others else self._neighbours(label)
        return self._among(tuple(dict.fromkeys((*rivals_too, label))), cells)[label]

    def _neighbours(self, label: str) -> tuple[str, ...]:
        at = bisect_left(self._sorted, label)
        return tuple(self._sorted[max(0, at - _NEIGHBOURS) : at + _NEIGHBOURS + 1]) or (label,)

    @cached_property
    def _sorted(self) -> list[str]:
        return sorted(self._labels) if len(self._labels) <= _MOST_COMPARED else []

    @cached_property
    def _by_last_part(self) -> dict[str, dict[str, LabelParts]]:
        found: dict[str, dict[str, LabelParts]] = defaultdict(dict)
        for label in self._sorted:
            parts = label_parts(label)
            found[parts.segments[0]][label] = parts
        return found

    @cached_property
    def _shared_start(self) -> str:
        """Such as `django.`, if every label starts so or is just that."""
        last = self._sorted[-1] if self._sorted else ""
        parts = label_parts(last)
        start = last[: last.rfind(parts.tails[-2])] if len(parts.tails) > 1 else ""
        return start if start and self._sorted[0].startswith(start[:-1]) else ""


def _telling_parts(segments: list[str], end: str, rivals: list[LabelParts], cells: int) -> str:
    """As in `gis…mysql…base`. The longest of those parts give up their ends."""
    parts = segments[:1]
    for segment in segments[1:]:
        if len(left := [rival for rival in rivals if segment in rival.segments[1:]]) < len(rivals):
            parts.insert(0, segment)
            rivals = left
    parts = ["", *parts] if len(parts) == 1 else parts
    while width("…".join(parts) + end) > cells and len(longest := max(parts, key=len)) > 1:
        parts[parts.index(longest)] = longest[:-1]
    return clip(printable("…".join(parts) + end), cells)


def _shortened_together(labels: tuple[str, ...], cells: int) -> dict[str, str]:
    """Each has an ellipsis, so that none passes for a whole name."""
    names = shortened(list(map(printable, labels)), cells - 1, "…")
    return {label: "…" * ("…" not in name) + name for label, name in zip(labels, names, strict=True)}
