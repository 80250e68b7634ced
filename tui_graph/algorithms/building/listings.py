"""Pseudo-code that differs with a choice, so that a run shows only the lines that it carries out."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from tui_graph.algorithms.common.algorithm import Algorithm
from tui_graph.algorithms.common.parameters import Choice
from tui_graph.trace.declarations import StepKind


class Listing(NamedTuple):
    code: str
    steps: Mapping[int, StepKind]


def with_listings(algorithm: Algorithm, choice: Choice, *others: Listing) -> Algorithm:
    """The algorithm has the listing of the first choice, and `others` are those of the rest."""

    def variant(given: Mapping[str, Any]) -> Algorithm | None:
        word = given.get(choice.name) or choice.choices[0]
        return variants[choice.choices.index(word)] if word in choice.choices else None

    first = replace(algorithm, variant=variant)
    variants = [first, *(replace(first, code=other.code, steps=other.steps) for other in others)]
    return first
