"""Whether results agree. Arrays are compared wherever they can be, since a result may be large."""

from collections.abc import Mapping, Sequence
from dataclasses import fields, is_dataclass
from typing import Any, NamedTuple

import numpy as np

from tui_graph.algorithms.common.answer_values import (
    NOTHING,
    Groups,
    Pairs,
    Part,
    Path,
    Value,
    VertexList,
    VertexMap,
)
from tui_graph.algorithms.common.run import Run
from tui_graph.base.native import Array
from tui_graph.base.text.printable import printable
from tui_graph.base.text.words import listed
from tui_graph.graph.graph import Graph
from tui_graph.graph.sorting import stable_order
from tui_graph.trace.domains import AMOUNT, NO_PARENT, NUMBER, PARENT_ARC


class ComparedResult(NamedTuple):
    """A run's answer, without a hold on its trace."""

    graph: Graph
    summary: str
    parts: Mapping[str, Part]
    returned: Mapping[str, Any]  # by a plugin, whose parts only show it

    @classmethod
    def of(cls, run: Run) -> "ComparedResult":
        answer = run.answer
        return cls(answer.graph, answer.summary, answer.parts, run.result if run.algorithm.is_plugin else {})

    def plain(self) -> Mapping[str, Any]:
        return self.returned or {key: part.plain(self.graph) for key, part in self.parts.items()}


def results_verdict(left: Run, right: Run) -> str:
    if unfinished := [run.algorithm.name for run in (left, right) if run.failure]:
        return f"The results are not compared, as {listed(list(dict.fromkeys(unfinished)))} did not finish."
    results = ComparedResult.of(left), ComparedResult.of(right)
    return verdict(
        {key + _numbers(key, results) * (not same): same for key, same in agreement(results).items()}
    )


def _numbers(key: str, results: Sequence[ComparedResult]) -> str:
    """If a key is a number in each result, as in ` (28 against 31)`."""
    if not all(isinstance(result.parts[key], Value) for result in results):
        return ""
    return f" ({' against '.join(result.parts[key].text(result.graph, None) or '' for result in results)})"


def agreement(results: Sequence[ComparedResult]) -> dict[str, bool]:
    """For each key that several results have, whether all of those agree on it."""
    found = {}
    for key in dict.fromkeys(key for result in results for key in result.parts):
        first, *others = (_ResultPart(result, key) for result in results if key in result.parts)
        if others and any(result_part.part is not NOTHING for result_part in (first, *others)):
            found[key] = all(_agree(first, other) for other in others)
    return found


def verdict(agreed: Mapping[str, bool]) -> str:
    def keys(wanted: bool) -> str:
        return listed([printable(key.replace("_", " ")) for key, same in agreed.items() if same is wanted])

    clauses = [f"agree on {keys(True)}"] * any(agreed.values())
    clauses += [f"differ in {keys(False)}"] * (not all(agreed.values()))
    return f"The results {', but '.join(clauses) or 'have no key in common, so they are not compared'}."


class _ResultPart:
    """What one result has under one key."""

    def __init__(self, result: ComparedResult, key: str) -> None:
        self.graph, self.part = result.graph, result.parts[key]
        self._returned, self._key = result.returned, key

    def plain(self) -> Any:
        return self._returned[self._key] if self._key in self._returned else self.part.plain(self.graph)


def _agree(left: _ResultPart, right: _ResultPart) -> bool:
    if left.part is NOTHING or right.part is NOTHING:
        return not any(_has_value(result_part) for result_part in (left, right))
    directed = left.graph.directed and right.graph.directed
    ours, theirs = _canonical(left, directed=directed), _canonical(right, directed=directed)
    if ours is not None and theirs is not None and ours[0] == theirs[0]:
        return all(map(np.array_equal, ours[1], theirs[1]))
    if (arrays := _like_arrays(left, right)) is not None:
        return _arrays_agree(arrays, left)
    one, other = (
        _plain(result_part, (left.part, right.part), directed=directed) for result_part in (left, right)
    )
    return bool(one == other)


def _has_value(result_part: _ResultPart) -> bool:
    """A part that holds arrays has one, and is not spelled out just to see that."""
    holds_arrays = any(isinstance(value, np.ndarray) for value in vars(result_part.part).values())
    return holds_arrays or result_part.plain() is not None


def _canonical(result_part: _ResultPart, *, directed: bool) -> tuple[object, Sequence[Array]] | None:
    """What sort of thing a part is, and arrays that do not depend on the order in which it was found."""
    graph, part = result_part.graph, result_part.part
    if isinstance(part, VertexList):
        return VertexList, [part.vertices]
    if isinstance(part, Path):
        return VertexList, [part.vertices(graph)]
    if isinstance(part, Pairs):
        ends = part.ends if directed else np.sort(part.ends, axis=1)
        return Pairs, [ends[stable_order(*ends.T)]]
    if isinstance(part, Groups) and np.bincount(part.members).max(initial=0) <= 1:
        sizes = np.diff(part.starts)
        leaders = np.repeat(part.members[part.starts[:-1][sizes > 0]], sizes[sizes > 0])
        order = stable_order(leaders)
        return Groups, [leaders[order], part.members[order]]
    if isinstance(part, VertexMap) and part.holds in (NUMBER, AMOUNT, PARENT_ARC):
        order = stable_order(part.vertices)
        values = part.values[order]
        if part.holds is PARENT_ARC:
            values[values != NO_PARENT] = graph.ends.take(values[values != NO_PARENT])
            return PARENT_ARC, [part.vertices[order], values]
        return graph.weights.scale * (part.holds is AMOUNT), [part.vertices[order], values]
    return None


def _like_arrays(left: _ResultPart, right: _ResultPart) -> dict[str, tuple[Array, Array]] | None:
    """The arrays of two parts, such as matrices, if they can differ in nothing else."""
    if type(left.part) is not type(right.part) or not is_dataclass(left.part):
        return None
    if isinstance(left.part, Groups | VertexMap) or not _same_edges(left.graph, right.graph):
        return None
    arrays = {}
    for field in fields(left.part):
        one, other = getattr(left.part, field.name), getattr(right.part, field.name)
        if isinstance(one, np.ndarray) and isinstance(other, np.ndarray) and one.dtype == other.dtype:
            arrays[field.name] = one, other
        elif not (one is other or (isinstance(one, Graph) and _same_edges(one, other))):
            return None
    return arrays


def _arrays_agree(arrays: Mapping[str, tuple[Array, Array]], result_part: _ResultPart) -> bool:
    """Unequal values may read alike, as parallel arcs do, so a part that has a domain gets a second look."""
    unequal = [name for name, pair in arrays.items() if not np.array_equal(*pair)]
    if unequal != ["values"] or not (holds := getattr(result_part.part, "holds", None)):
        return not unequal
    one, other = arrays["values"]
    if one.shape != other.shape:
        return False
    pairs = zip(one[one != other], other[one != other], strict=True)
    return all(
        holds.plain(result_part.graph, int(a)) == holds.plain(result_part.graph, int(b)) for a, b in pairs
    )


def _same_edges(one: Graph, other: Graph) -> bool:
    return one.weights.scale == other.weights.scale and np.array_equal(one.ends, other.ends)


def _plain(result_part: _ResultPart, both: Sequence[Part], *, directed: bool) -> Any:
    """Lists of groups or of edges are put in order, also when a plugin gave one of the two."""
    value = result_part.plain()
    is_table = isinstance(value, list) and all(isinstance(row, list) for row in value)
    if not (is_table and any(isinstance(part, Groups | Pairs) for part in both)):
        return value
    rows = [list(map(str, row)) for row in value]
    ordered = directed if any(isinstance(part, Pairs) for part in both) else type(both[0]) is type(both[1])
    return sorted(rows if ordered else map(sorted, rows))
