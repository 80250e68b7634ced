"""Checking an answer that only says how many components, bridges, cycles or paths there are."""

import re
from collections.abc import Callable
from functools import partial

from tui_graph.checking.answers.exercise import Exercise
from tui_graph.checking.answers.steps import deciding_step
from tui_graph.checking.answers.typed.tokens import find_vertex
from tui_graph.checking.answers.verdict import AnswerVerdict
from tui_graph.checking.judges.connectivity import judge_bridge_count, judge_component_count
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.instance import Instance

_STRONG = "components", partial(judge_component_count, strong=True)
_COUNTED: dict[str, tuple[str, Callable[[Instance, int], Fault | None]]] = {
    **dict.fromkeys(("components", "union-find"), ("components", judge_component_count)),
    **dict.fromkeys(("scc-kosaraju", "scc-tarjan", "scc-gabow"), _STRONG),
    "bridges": ("bridges", judge_bridge_count),
}


def check_count(exercise: Exercise, key: str | None, text: str) -> AnswerVerdict | None:
    """None unless the text is a count."""
    graph, row = exercise.graph, _COUNTED.get(exercise.run.algorithm.name)
    name = exercise.run.algorithm.name
    if (name, key) in (("cycles", None), ("cycles", "cycles"), ("paths", "paths")):
        return _check_listed(exercise, name, text)
    if row is None or key not in (None, row[0]) or not re.fullmatch("[0-9]{1,18}", text):
        return None
    is_spelled = graph.labels.text_width == 1 and all(find_vertex(digit, graph) is not None for digit in text)
    is_whole_graph = graph.vertex_count == 1 and find_vertex(text, graph) is not None
    if is_whole_graph or (is_spelled and len(text) > 1):  # `12` is then the vertices 1 and 2
        return None
    name, judge = row
    exercise.notes.append(f"{text} was taken as the number of {name}.")
    if fault := judge(exercise.instance, int(text)):
        step = deciding_step(exercise, name, None, fault)
        return AnswerVerdict(right=False, key=name, why=fault.why, witness=fault.witness, step=step)
    return AnswerVerdict(right=True, same_as_run=True)


def _check_listed(exercise: Exercise, key: str, text: str) -> AnswerVerdict | None:
    """A run that stops at its limit refutes only a smaller count."""
    result, graph = exercise.run.result, exercise.graph
    own = result[key] or []
    is_spelled = len(text) > 1 and all(find_vertex(digit, graph) is not None for digit in text)
    is_walk = (is_spelled and graph.labels.text_width == 1) or [set(walk) for walk in own] == [{text}]
    if is_walk or not re.fullmatch("[0-9]{1,18}", text):
        return None
    exercise.notes.append(f"{text} was taken as the number of {key}.")
    is_whole = result.get("complete", len(own) < exercise.run.arguments["limit"])
    if is_whole and int(text) == len(own):
        return AnswerVerdict(right=True, same_as_run=True)
    if not is_whole and int(text) >= len(own):
        why = f"This run stops at {len(own):,}. A higher --limit may decide."
        return AnswerVerdict(right=False, unsure=True, key=key, why=why)
    fault = Fault(f"You have {text}, but the run lists {len(own):,}.", exercise.run.answer.highlight())
    step = deciding_step(exercise, key, None, fault)
    return AnswerVerdict(right=False, key=key, why=fault.why, witness=fault.witness, step=step)
