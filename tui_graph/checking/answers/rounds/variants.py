"""Runs with another option, for a table that was exported with one that `check` is not given."""

from collections.abc import Iterator
from dataclasses import replace

from tui_graph.algorithms.common.engine import Request, execute
from tui_graph.algorithms.common.parameters import Choice, Flag, Vertices
from tui_graph.algorithms.common.run import Run
from tui_graph.checking.answers.exercise import Exercise


def given_to(run: Run) -> dict[str, object]:
    """Its parameters, as a request takes them."""
    given: dict[str, object] = {}
    for parameter in run.algorithm.parameters:
        value = run.arguments[parameter.name]
        if isinstance(parameter, Vertices):
            value = [run.graph.labels[v] for v in value]
        given[parameter.name] = parameter.choices[value] if isinstance(parameter, Choice) else value
    return given


def variants(exercise: Exercise) -> Iterator[tuple[str, Exercise]]:
    """Each option that was left at its default, as it is typed, and the exercise with it."""
    run = exercise.run
    for parameter in run.algorithm.parameters if run.algorithm.worksheet else ():
        if not isinstance(parameter, Flag | Choice) or run.arguments[parameter.name]:
            continue
        for word in parameter.choices[1:] if isinstance(parameter, Choice) else [""]:
            request = Request(run.algorithm, given_to(run) | {parameter.name: word or True})
            other = execute(request, run.graph, run.order, exercise.job)
            yield f"--{parameter.name} {word}".strip(), replace(exercise, run=other)
