"""Comparing several algorithms, or neighbour orders, on one graph."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import Any, NamedTuple

from tui_graph.algorithms.common.algorithm import Algorithm
from tui_graph.algorithms.common.engine import Request, execute
from tui_graph.algorithms.common.parameters import Choice, as_labels
from tui_graph.algorithms.common.run import Run
from tui_graph.base.errors import GraphError, UsageError
from tui_graph.base.job import Job
from tui_graph.base.text.words import listed
from tui_graph.checking.comparison.agreement import ComparedResult, agreement
from tui_graph.checking.comparison.counts import counts, left_out
from tui_graph.checking.comparison.first_difference import Difference, first_difference, sameness
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import Order


class Candidate(NamedTuple):
    name: str
    request: Request
    order: Order
    choices: tuple[str, ...] = ()  # those that tell it from other runs of its algorithm

    def run(self, graph: Graph, job: Job, *, keep_pairs: bool = False, compile: bool | None = None) -> Run:
        run = execute(self.request, graph, self.order, job, keep_pairs=keep_pairs, compile=compile)
        run.require_success()
        return run

    def plain(self) -> dict[str, Any]:
        return {
            "algorithm": "/".join((self.request.algorithm.name, *self.choices)),
            "order": self.order.value,
        }


def candidates_for(
    algorithms: Sequence[Algorithm], orders: Sequence[Order], given: Mapping[str, Any], seed: int
) -> list[Candidate]:
    """Each algorithm under each order and each of several choices, with the parameters that it takes."""
    algorithms, orders = list({a.name: a for a in algorithms}.values()), list(dict.fromkeys(orders))
    takes = {a.name: {parameter.name for parameter in a.parameters} for a in algorithms}
    for name in given:
        if not any(name in known for known in takes.values()):
            raise UsageError(f"--{name} is not a parameter of {listed(list(takes), 'or')}.")
    return [
        Candidate(
            "/".join((a.name, *choices, *[order.value] * (len(orders) > 1))),
            Request(a, own, seed),
            order,
            choices,
        )
        for a in algorithms
        for own, choices in _each_choice(a, {name: given[name] for name in given if name in takes[a.name]})
        for order in orders
    ]


def _each_choice(
    algorithm: Algorithm, given: Mapping[str, Any]
) -> Iterator[tuple[dict[str, Any], tuple[str, ...]]]:
    """The parameters with one word for each choice, and the words of those choices that have several."""
    words = {
        p.name: list(dict.fromkeys(as_labels(given[p.name])))
        for p in algorithm.parameters
        if isinstance(p, Choice) and given.get(p.name)
    }
    for chosen in product(*words.values()):
        one_each = dict(zip(words, chosen, strict=True))
        yield {**given, **one_each}, tuple(word for name, word in one_each.items() if len(words[name]) > 1)


@dataclass(frozen=True)
class ComparedRun:
    """What is kept of a run once its trace is let go, or else why there was no run."""

    candidate: Candidate
    counts: Mapping[str, int] = field(default_factory=dict)
    notes: Sequence[str] = ()
    refusal: str | None = None
    result: ComparedResult | None = None

    @classmethod
    def of(cls, candidate: Candidate, run: Run, result: ComparedResult | None = None) -> "ComparedRun":
        notes = list(run.notes)
        if unknown := left_out(run):
            notes.append(f"Not every write was recorded, so {listed(unknown)} are left out.")
        return cls(candidate, counts(run), notes, result=result)

    def plain(self) -> dict[str, Any]:
        return {"refused": self.refusal} if self.refusal else {"counts": self.counts}


def merged_notes(compared_runs: Sequence[ComparedRun]) -> list[str]:
    """Each note once, saying whose it is unless it is everyone's or says so itself."""
    compared_runs = [compared for compared in compared_runs if not compared.refusal]
    notes = []
    for note in dict.fromkeys(note for compared in compared_runs for note in compared.notes):
        owners = [compared.candidate for compared in compared_runs if note in compared.notes]
        names_its_owner = note.startswith(f"{owners[0].request.algorithm.name} ")
        is_clear = len(owners) == len(compared_runs) or names_its_owner
        notes.append(note if is_clear else f"{listed([owner.name for owner in owners])}: {note}")
    return notes


def require_a_result(compared_runs: Sequence[ComparedRun]) -> None:
    if all(compared.refusal for compared in compared_runs):
        raise GraphError("\n".join(dict.fromkeys(compared.refusal or "" for compared in compared_runs)))


class Comparison(NamedTuple):
    graph: Graph
    compared_runs: Sequence[ComparedRun]
    agreed: Mapping[str, bool]
    traces_compared: bool
    difference: Difference | None
    sameness: str = ""  # what to say if the traces are compared, and there is no difference

    @property
    def notes(self) -> list[str]:
        return merged_notes(self.compared_runs)

    def plain(self) -> dict[str, Any]:
        runs = [{**compared.candidate.plain(), **compared.plain()} for compared in self.compared_runs]
        for run, compared in zip(runs, self.compared_runs, strict=True):
            if compared.result:
                run["result"] = compared.result.plain()
        fields = {"runs": runs, "agree": self.agreed}
        if not self.traces_compared:
            return fields
        found = self.difference
        return {**fields, "first_difference": found and {"steps": found[:2], "text": found.sentence}}


def compare_on_graph(
    candidates: Sequence[Candidate], graph: Graph, job: Job, *, keep_pairs: bool
) -> Comparison:
    """Two candidates' traces are held together, to be compared. Of more, only one is held at a time."""
    pair: list[Run] = []

    def try_run(candidate: Candidate) -> ComparedRun:
        try:
            run = candidate.run(graph, job, keep_pairs=keep_pairs)
        except GraphError as error:
            return ComparedRun(candidate, refusal=str(error))
        if len(candidates) == 2:
            pair.append(run)
        return ComparedRun.of(candidate, run, ComparedResult.of(run))

    compared_runs = list(map(try_run, candidates))
    require_a_result(compared_runs)
    agreed = agreement([compared.result for compared in compared_runs if compared.result])
    if len(pair) != 2:
        return Comparison(graph, compared_runs, agreed, False, None)
    difference = first_difference(pair[0], pair[1], (candidates[0].name, candidates[1].name), job)
    return Comparison(graph, compared_runs, agreed, True, difference, sameness(*pair))
