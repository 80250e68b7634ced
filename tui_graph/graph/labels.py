"""The names of the vertices, in vertex order."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from heapq import nsmallest
from itertools import islice

import numpy as np

from tui_graph.base.errors import GraphError
from tui_graph.base.job import Job, polled
from tui_graph.base.native import Array
from tui_graph.base.text.digits import Texts
from tui_graph.base.text.printable import printable, width
from tui_graph.base.text.words import listed, nearest
from tui_graph.graph.label_order import INTEGER, in_vertex_order

_PLAIN_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,18}")
_SHORT = re.compile(r"[^\W_]{0,3}\d*'*|[^\w\s-]")
_WIDEST_USUAL = 12
_MOST_COMPARED = 20_000
_MOST_JOINED = 8


class Labels:
    """Distinct labels: a list of text, or an ascending array when all are plainly written integers."""

    def __init__(self, items: list[str] | Array) -> None:
        self._items = items

    @classmethod
    def from_text(cls, distinct: Sequence[str], job: Job | None = None) -> tuple["Labels", Array]:
        """The labels in vertex order, and the vertex that each of `distinct` became."""
        ordered, vertices = in_vertex_order(distinct, job or Job())
        return cls(ordered), vertices

    @classmethod
    def from_integers(cls, mentions: Array) -> tuple["Labels", Array]:
        """The labels in vertex order, and the vertex of each mention."""
        if mentions.size and mentions.min() >= 0 and (top := int(mentions.max())) < 4 * mentions.size:
            present = np.zeros(top + 1, np.bool_)
            present[mentions] = True
            if present.all():
                return cls(np.arange(top + 1)), mentions.astype(np.int32, copy=False)
            return cls(np.flatnonzero(present)), (np.cumsum(present, dtype=np.int32) - 1)[mentions]
        distinct, vertices = np.unique(mentions, return_inverse=True)
        return cls(distinct.astype(np.int64)), vertices.astype(np.int32)

    def __len__(self) -> int:
        return len(self._items)

    def __getitem__(self, vertex: int) -> str:
        return str(self._items[vertex])

    def __iter__(self) -> Iterator[str]:
        return map(str, self._items)

    @property
    def are_integers(self) -> bool:
        """Whether they are held as numbers."""
        return not isinstance(self._items, list)

    def shown(self, vertex: int) -> str:
        return printable(str(self._items[vertex]))

    def of(self, vertices: Array) -> list[str]:
        """The labels of many vertices at once."""
        if isinstance(self._items, list):
            return list(map(self._items.__getitem__, vertices.tolist()))
        return list(map(str, self._items[vertices].tolist()))

    def shown_all(self, vertices: Array) -> Texts:
        if isinstance(self._items, list):
            return list(map(printable, self.of(vertices)))
        return self._items.take(vertices)

    def take(self, vertices: Array) -> tuple["Labels", Array]:
        """The labels of some ascending vertices, and those vertices in the order that they now have."""
        if not isinstance(self._items, list):
            return Labels(self._items[vertices]), vertices
        texts = self.of(vertices)
        if not all(map(INTEGER.fullmatch, texts)):
            return Labels(texts), vertices
        labels, became = Labels.from_text(texts)
        return labels, vertices[np.argsort(became)]

    def merged(self, other: "Labels", job: Job) -> tuple["Labels", Array, Array]:
        """The labels of both, and the vertex that each of these and each of the other's became."""
        if not isinstance(self._items, list) and not isinstance(other._items, list):
            labels, became = Labels.from_integers(np.concatenate((self._items, other._items)))
            return labels, became[: len(self)], became[len(self) :]
        found = self.locate(other, job)
        if not len(new := np.flatnonzero(found < 0)):
            return self, np.arange(len(self), dtype=np.int32), found
        found[new] = np.arange(len(self), len(self) + len(new))
        labels, became = Labels.from_text([*polled(self, job), *other.of(new)], job)
        return labels, became[: len(self)], became[found]

    def locate(self, other: "Labels", job: Job) -> Array:
        """The vertex that has each of the other's labels, or -1."""
        if other is self:
            return np.arange(len(self), dtype=np.int32)
        if isinstance(self._items, list) or isinstance(other._items, list) or not len(self):
            found = map(self.find, polled(other, job))
            return np.fromiter((-1 if vertex is None else vertex for vertex in found), np.int32, len(other))
        closest = np.searchsorted(self._items, other._items).clip(max=len(self) - 1)
        return np.where(self._items[closest] == other._items, closest, -1).astype(np.int32)

    def find(self, label: str) -> int | None:
        if isinstance(self._items, list):
            return self._vertex_by_label.get(label)
        if not _PLAIN_INTEGER.fullmatch(label):
            return None
        vertex = int(np.searchsorted(self._items, int(label)))
        return vertex if vertex < len(self) and self[vertex] == label else None

    def rejoined(self, parts: Sequence[str]) -> list[str]:
        """Names that were split at commas, joined again where that makes a label, such as a maze's `0,1`."""
        names, at = [], 0
        while at < len(parts):
            stops = range(min(at + _MOST_JOINED, len(parts)), at, -1)
            joins = ((stop, mark.join(parts[at:stop])) for stop in stops for mark in (",", ", "))
            at, name = next((join for join in joins if self.find(join[1]) is not None), (at + 1, parts[at]))
            names.append(name)
        return names

    def require(self, label: str) -> int:
        """The vertex with this label, or an error that offers the nearest names."""
        vertex = self.find(label)
        if vertex is not None:
            return vertex
        close = self.matching(label, 3) or nearest(label, islice(self, _MOST_COMPARED))
        if close:
            advice = f"Did you mean {listed([repr(name) for name in close], 'or')}?"
        else:
            advice = f"They run from {self[0]!r} to {self[-1]!r}." if len(self) else "The graph has none."
        raise GraphError(f"There is no vertex {label!r}. {advice}")

    def completed(self, typed: str) -> str:
        """The label that has this text in it, if it is no label itself and only one has."""
        if self.are_integers or not typed or self.find(typed) is not None:
            return typed
        found = self.matching(typed, 2)
        return found[0] if len(found) == 1 else typed

    def matching(self, typed: str, most: int) -> list[str]:
        """The likeliest labels that have what a person has typed, in any letter case."""
        if not isinstance(self._items, list):
            return self._numbers_starting_with(typed, most)
        if not (folded := typed.casefold()):
            return self._items[:most]
        having = (label for label in self._items if folded in label.casefold())
        return nsmallest(
            most, islice(having, _MOST_COMPARED), key=lambda label: _unlikeness(label.casefold(), folded)
        )

    def _numbers_starting_with(self, prefix: str, most: int) -> list[str]:
        if not _PLAIN_INTEGER.fullmatch(prefix) or prefix[0] in "-0":
            return list(islice((label for label in self if label.startswith(prefix)), most))
        found: list[str] = []
        for power in range(19 - len(prefix)):
            low, high = np.searchsorted(self._items, np.array([0, 10**power]) + int(prefix) * 10**power)
            found += map(str, self._items[low:high][: most - len(found)])
        return found

    @cached_property
    def text_width(self) -> int:
        """The cells that the widest label takes."""
        widest = range(len(self)) if isinstance(self._items, list) or not len(self) else (0, -1)
        return max((width(self.shown(vertex)) for vertex in widest), default=1)

    @cached_property
    def are_short(self) -> bool:
        """Whether all are like a textbook's: `7`, `a`, `v12` or `LAX`."""
        if isinstance(self._items, list):
            return all(map(_SHORT.fullmatch, self._items))
        return not self.have_a_dash

    @property
    def are_long(self) -> bool:
        """Whether only a few fit on a line."""
        return not self.are_integers and self.text_width > _WIDEST_USUAL

    @cached_property
    def have_a_dash(self) -> bool:
        if isinstance(self._items, list):
            return any("-" in label for label in self._items)
        return bool((self._items[:1] < 0).any())

    @cached_property
    def _vertex_by_label(self) -> dict[str, int]:
        return {label: vertex for vertex, label in enumerate(self)}


def _unlikeness(label: str, typed: str) -> tuple[bool, bool, int]:
    """A label that ends in the whole of it, or starts with it, is likelier; and then a short one."""
    is_last_part = label.endswith(typed) and not label.removesuffix(typed)[-1:].isalnum()
    starts = label.startswith(typed)
    return not is_last_part, not starts, len(label) * (is_last_part or not starts)
