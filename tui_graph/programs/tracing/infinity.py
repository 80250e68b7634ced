"""Recognising the number that a program uses for infinity."""

import re
from collections.abc import Mapping
from itertools import islice

from tui_graph.graph.graph import Graph
from tui_graph.programs.tracing.child.protocol import Contents, Value
from tui_graph.programs.tracing.evidence import Evidence
from tui_graph.programs.tracing.objects import values_in

HUGE = 10**9
_LONG_PATH = 1000  # edges
_MOST_OBJECTS, _SAMPLE = 200, 50
_NAME = re.compile(r"(?i)inf|^oo$|^(max|big|large|huge)(_?(int|val|value|dist|cost))?$")
_ROUND = re.compile(r"9{3,}|10{5,}\d?")


def looks_infinite(value: Value, variables: Mapping[str, int]) -> bool:
    """By its digits, or by the name of a variable that holds it."""
    if type(value) not in (int, float) or not value > 1:
        return False
    if value >= HUGE - 1 and (value >= 2**31 - 1 or value in (HUGE + 7, 0x3F3F3F3F, 2**30, 2 * HUGE)):
        return True
    is_named = any(number == value and _NAME.search(name) for name, number in variables.items())
    return is_named or bool(_ROUND.fullmatch(str(int(value))))


def infinities(evidence: Evidence, graph: Graph, start: int) -> set[Value]:
    """Those that tables start with or variables hold, if no path of the graph comes near them."""
    objects, numbers = evidence.objects, evidence.variables.first_numbers(start)
    values: set[Value] = {number for name, number in numbers.items() if _NAME.search(name)}
    for ref in list(objects.names)[-_MOST_OBJECTS:]:
        items = _some_values(objects.first(ref))
        items += [
            item
            for row in items[: _SAMPLE // 10]
            if objects.holds(row)
            for item in _some_values(objects.first(row))
        ]
        values.update(abs(item) for item in items if type(item) in (int, float))
    for refs in objects.instances.values():
        stores = evidence.recording.details(objects.changes(refs[0])[:_SAMPLE])
        items = [*objects.first(refs[0]).values(), *(value for _, value in stores)]
        values.update(abs(item) for item in items if type(item) in (int, float))
    weights = graph.weights
    longest = (
        max(weights.greatest, -weights.least, 1) * min(graph.vertex_count, _LONG_PATH) / 10**weights.scale
    )
    return {value for value in values if value > longest and looks_infinite(value, numbers)}


def _some_values(contents: Contents) -> list[Value]:
    return list(islice(values_in(contents), _SAMPLE))
