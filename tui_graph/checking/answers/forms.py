"""The forms that a key's values take: how each is read, and what counts as the same."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import pairwise
from typing import Any

from tui_graph.algorithms.common.answer_values import Pairs, Part
from tui_graph.base.text.exact_json import dumps
from tui_graph.checking.answers.typed import lists, maps
from tui_graph.checking.judges.instance import Instance
from tui_graph.graph.graph import Graph


@dataclass(frozen=True, eq=False)
class ValueForm:
    example: str  # in which {0} to {3} are vertices
    read: Callable[[str, Graph], Any]
    from_result: Callable[[Any, Graph], Any]  # what `read` would give, from a result's plain value
    show: Callable[[Any, Instance], str]  # one item, or a map's value
    # Equal for answers that are the same: a list for a sequence, a dict for a map, and a set for a set.
    normal: Callable[[Any, Instance], Any] = lambda value, _: value


def _vertices(labels: list[str], graph: Graph) -> list[int]:
    return [graph.labels.require(label) for label in labels]


def _lists(lists_of_labels: list[list[str]], graph: Graph) -> list[tuple[int, ...]]:
    return [tuple(_vertices(labels, graph)) for labels in lists_of_labels]


def _held(value: Any, graph: Graph) -> Any:
    return graph.labels.require(value) if isinstance(value, str) else value


def _map(values: dict[str, Any], graph: Graph) -> dict[int, Any]:
    return {graph.labels.require(label): _held(value, graph) for label, value in values.items()}


def _matrix(rows: dict[str, Any], graph: Graph) -> dict[tuple[int, int], Any]:
    return {
        (v, w): value
        for v, row in _map(rows, graph).items()
        for w, value in _map(row if isinstance(row, dict) else dict.fromkeys(row, True), graph).items()
    }


def _filled(values: dict[Any, Any], _: Instance) -> dict[Any, Any]:
    return {index: value for index, value in values.items() if value is not None}


def _distances(values: dict[int, Any], instance: Instance) -> dict[int, Any]:
    return _filled(dict.fromkeys(instance.sources, 0) | values, instance)


def _changing_passes(passes: list[dict[int, Any]], instance: Instance) -> list[dict[int, Any]]:
    """Without the starting row, and those that change nothing."""
    rows = [_distances(one, instance) for one in ({}, *passes)]
    return [row for before, row in pairwise(rows) if row != before]


def _off_diagonal(values: dict[tuple[int, int], Any], _: Instance) -> dict[tuple[int, int], Any]:
    return {(v, w): value for (v, w), value in values.items() if value is not None and (v, value) != (w, w)}


def _counted(items: list[Any]) -> set[Any]:
    """A set, which an item that is typed twice makes different."""
    seen: dict[Any, int] = {}
    for item in items:
        seen[item] = seen.get(item, 0) + 1
    return {(item, time) for item, times in seen.items() for time in range(times)}


def _edges(edges: list[tuple[int, int]], instance: Instance) -> list[tuple[int, int]]:
    return [instance.key(*ends) for ends in edges]


def _groups(groups: list[list[int]], _: Instance) -> list[tuple[int, ...]]:
    return [tuple(sorted(group)) for group in groups if group]


def _first_alike(colours: dict[int, object], _: Instance) -> dict[int, int]:
    """For each vertex, the first of its colour, since what the colours are called does not matter."""
    first: dict[object, int] = {}
    return {v: first.setdefault(colours[v], v) for v in sorted(colours)}


def from_the_least(cycle: tuple[int, ...]) -> tuple[int, ...]:
    at = cycle.index(min(cycle))
    return cycle[at:-1] + cycle[: at + 1] if cycle[0] == cycle[-1] else cycle


def _text(value: object, _: Instance) -> str:
    return str(value)


def _name(vertex: int, instance: Instance) -> str:
    return instance.name(vertex)


NUMBER = ValueForm("12", lists.read_number, lambda value, _: value, _text)
YES_OR_NO = ValueForm(
    "yes", lists.read_yes_or_no, lambda value, _: value, lambda yes, _: "yes" if yes else "no"
)
WORDS = ValueForm(
    "3 1 2",
    lists.read_words,
    lambda value, graph: lists.read_words(dumps(value), graph),
    lambda word, _: repr(word),
)
ORDER = ValueForm("{0}, {1}, {2}", lists.read_vertices, _vertices, _name)
WALK = ValueForm("{0} -> {1} -> {2}", lists.read_walk, _vertices, _name)
CYCLE = ValueForm("{0} -> {1} -> {2} -> {0}", lists.read_cycle, _vertices, _name)
VERTEX_SET = ValueForm(
    "{{{0} {1}}}", lists.read_vertex_set, _vertices, _name, lambda value, _: _counted(value)
)
SIDE = replace(VERTEX_SET, read=lists.read_side)
EDGES = ValueForm(
    "{0}-{1} {1}-{2}", lists.read_tree_edges, _lists, lambda ends, it: it.pair_name(*ends), _edges
)
EDGE_SET = replace(
    EDGES, read=lists.read_edges, normal=lambda edges, instance: _counted(_edges(edges, instance))
)
MATCHING = replace(EDGE_SET, read=lists.read_pairs)
OF_EDGES = (EDGES, EDGE_SET, MATCHING)
GROUPS = ValueForm(
    "{{{0} {1}}} {{{2} {3}}}", lists.read_groups, _lists, lambda group, it: f"{{{it.names(group)}}}", _groups
)
GROUP_SET = replace(GROUPS, normal=lambda groups, instance: _counted(_groups(groups, instance)))
WALKS = ValueForm(
    "{0} {1} {3}; {0} {2} {3}", lists.read_walks, _lists, lambda walk, instance: instance.walk_name(walk)
)
WALK_SET = replace(WALKS, normal=lambda walks, _: _counted(walks))
CYCLES = replace(
    WALKS,
    example="{0} {1} {0}; {1} {2} {3} {1}",
    read=lists.read_cycles,
    normal=lambda cycles, _: _counted(list(map(from_the_least, cycles))),
)
NUMBER_LIST = ValueForm("3 3 5", lists.read_numbers, lambda value, _: value, _text)
NUMBERS = ValueForm("{0}=0 {1}=5 {2}=inf", maps.read_distances, _map, _text, _filled)
POTENTIALS = replace(NUMBERS, example="{0}=3 {1}=0 {2}=-1")
DISTANCES = replace(NUMBERS, normal=_distances)
PASSES = ValueForm(
    "{0}=0 {1}=5 {2}=inf; {0}=0 {1}=5 {2}=7",
    maps.read_passes,
    lambda passes, graph: [_map(one, graph) for one in passes],
    lambda one, instance: " ".join(f"{instance.name(v)}={one[v]}" for v in sorted(one)),
    _changing_passes,
)
LEVELS = replace(DISTANCES, read=maps.read_levels)
COLOURS = ValueForm(
    "{0}=1 {1}=2 {2}=1", maps.read_colours, _map, lambda v, it: f"the colour of {it.name(v)}", _first_alike
)
PARENTS = ValueForm("{1}={0} {2}={1}", maps.read_parents, _map, _name, _filled)
MATRIX = ValueForm("{0}: {0}=0 {1}=5; {1}: {1}=0 {2}=3", maps.read_distance_matrix, _matrix, _text, _filled)
NEXT = ValueForm("{0}: {1}={1} {2}={1}; {1}: {2}={2}", maps.read_next_matrix, _matrix, _name, _off_diagonal)
PREDECESSORS = replace(NEXT, example="{0}: {1}={0} {2}={1}; {1}: {2}={1}")
OF_PAIRS = (MATRIX, NEXT, PREDECESSORS)
REACH = ValueForm("{0}: {1} {2}; {1}: {2}", maps.read_reach, _matrix, lambda *_: "a path", _filled)
FLOW = ValueForm(
    "{0}-{1}=3 {1}-{2}=2",
    maps.read_flow,
    lambda value, _: value,
    _text,
    lambda flows, _: dict(enumerate(flows)),
)

# Of keys that have no rule, where the value does not tell.
_BY_KEY = {"path": WALK, "cycle": CYCLE, "order": ORDER, "flow": FLOW, "reach": REACH, "cut": SIDE}
_BY_KEY |= dict.fromkeys(("cut_vertices", "odd_vertices", "unreached"), VERTEX_SET)
_BY_KEY |= dict.fromkeys(("value", "cost", "length", "gain"), NUMBER)


def form_of(key: str, value: Any, part: Part | None, graph: Graph) -> ValueForm:
    """For a key that has no rule. A plugin's keys have no part, and may mean anything."""

    def are_labels(items: Any) -> bool:
        return isinstance(items, list | dict) and all(
            isinstance(item, str) and graph.labels.find(item) is not None for item in items
        )

    if part and key in _BY_KEY:
        return _BY_KEY[key]
    if isinstance(value, int | Decimal):
        return YES_OR_NO if isinstance(value, bool) else NUMBER
    if isinstance(value, dict) and are_labels(value):
        held = [item for item in value.values() if item is not None]
        return (
            NUMBERS
            if all(isinstance(item, int | Decimal) for item in held)
            else PARENTS
            if are_labels(held)
            else WORDS
        )
    if isinstance(value, list) and all(map(are_labels, value)):
        return EDGE_SET if isinstance(part, Pairs) else GROUP_SET
    return ORDER if are_labels(value) else WORDS
