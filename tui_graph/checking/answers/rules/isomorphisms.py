"""Judging the keys of `isomorphism`: the yes or no, any mapping, and any invariant that differs."""

from collections.abc import Mapping

from tui_graph.algorithms.isomorphism.graph_pair import as_pair
from tui_graph.algorithms.isomorphism.invariants import COLOURS, INVARIANTS, TooLargeError
from tui_graph.algorithms.isomorphism.result import Invariant
from tui_graph.base.errors import UsageError
from tui_graph.base.text.printable import printable
from tui_graph.base.text.words import listed
from tui_graph.checking.answers.exercise import Exercise, TooCostlyError
from tui_graph.checking.answers.forms import ValueForm
from tui_graph.checking.answers.typed.partners import read_partners
from tui_graph.checking.answers.typed.tokens import means_nothing, quoted
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.isomorphisms import judge_mapping
from tui_graph.graph.graph import Graph

_NAMES = (*INVARIANTS, COLOURS)
_SPELLINGS = {"vertex": "vertices", "loop": "self-loops", "parallel": "parallel-edges", "color": COLOURS}
_SPELLINGS |= {name.removesuffix("s").split("-")[0]: name for name in _NAMES}
_MOST_NAMED = 8


def _read_invariant(text: str, _graph: Graph) -> str | None:
    """By any word that names one, so that `the degree sequence` will do. Plain counts come last."""
    if means_nothing(text.strip()):
        return None
    named = {name for start, name in _SPELLINGS.items() if start in text.casefold()}
    if len(named := named - {"vertices", "edges"} or named) != 1:
        raise UsageError(f"{quoted(text)} is not one of {listed(_NAMES, 'or')}.")
    return named.pop()


def _numbered(mapping: dict[str, str], graph: Graph) -> dict[int, int]:
    first, second = as_pair(graph).first.labels, as_pair(graph).second.labels
    return {first.require(v): second.require(w) for v, w in mapping.items()}


MAPPING = ValueForm(
    "{0}=x {1}=y",
    read_partners,
    _numbered,
    lambda w, instance: as_pair(instance.graph).second.labels.shown(w),
)
INVARIANT = ValueForm("degrees", _read_invariant, lambda name, _: name, lambda name, _: name)


def check_isomorphic(exercise: Exercise, claimed: bool | None) -> Fault | None:
    answer = exercise.run.answer
    if bool(claimed) == exercise.run.result["isomorphic"]:
        return None
    if claimed:
        return Fault(answer.summary, answer.highlight())
    pairs = [f"{v}={w}" for v, w in exercise.run.result["mapping"].items()]
    shown = printable(" ".join(pairs[:_MOST_NAMED])) + " …" * (len(pairs) > _MOST_NAMED)
    return Fault(f"The graphs are isomorphic: the mapping {shown or 'of nothing'} keeps every edge.")


def check_mapping(exercise: Exercise, partners: Mapping[int, int] | None) -> Fault | None:
    pair = as_pair(exercise.graph)
    if partners is None and pair.vertex_count:
        return check_isomorphic(exercise, False)
    return judge_mapping(pair, partners or {})


def check_invariant(exercise: Exercise, name: str | None) -> Fault | None:
    own = exercise.run.answer.parts["invariant"]
    if name is None:
        return (
            Fault(exercise.run.answer.summary, own.difference.witness) if isinstance(own, Invariant) else None
        )
    if exercise.run.result["isomorphic"]:
        return check_isomorphic(exercise, False)
    if name == COLOURS:
        differs = isinstance(own, Invariant) and own.colours_differ
        return (
            None if differs else Fault("Refinement leaves both graphs with as many vertices of each colour.")
        )
    try:
        difference = INVARIANTS[name](as_pair(exercise.graph), exercise.job)
    except TooLargeError:
        raise TooCostlyError from None
    return None if difference else Fault(f"The graphs agree in their {name.replace('-', ' ')}.")
