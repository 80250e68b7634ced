"""Judging a program as a problem, on the graph that its input holds."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from tui_graph.base.job import Job
from tui_graph.checking.judges.instance import Instance
from tui_graph.checking.judges.problems import ONLY_DIRECTED, Problem
from tui_graph.checking.judges.walks import lit
from tui_graph.graph.graph import Graph
from tui_graph.programs.tracing.child.protocol import Op
from tui_graph.programs.tracing.graphs.input_edges import SMALL_INPUT, leading_count
from tui_graph.programs.tracing.traced_program import TracedProgram
from tui_graph.programs.tracing.verdicts import (
    all_distances,
    components,
    cuts,
    distances,
    flows,
    orders,
    spanning_trees,
    yes_or_no,
)
from tui_graph.programs.tracing.verdicts.input_difference import GraphDifference, difference, true_graph
from tui_graph.programs.tracing.verdicts.inquiry import Inquiry
from tui_graph.programs.tracing.verdicts.other_readings import other_readings
from tui_graph.programs.tracing.verdicts.verdict import ProgramVerdict, unsure

_JUDGES: dict[str, Callable[[Inquiry], ProgramVerdict]] = {
    "distances": distances.judge,
    "all-distances": all_distances.judge,
    "negative-cycle": yes_or_no.judge_negative_cycle,
    "mst": spanning_trees.judge,
    "components": components.judge,
    "strong-components": partial(components.judge, strong=True),
    "topological-order": orders.judge_order,
    "cycle": yes_or_no.judge_cycle,
    "bipartite": yes_or_no.judge_bipartite,
    "bridges": cuts.judge_bridges,
    "articulation-points": cuts.judge_articulation_points,
    "euler-path": orders.judge_euler,
    "max-flow": flows.judge,
}
_ONE_WAY = "If the edges are meant to be undirected, the answer is wrong, and --undirected shows why."


def judge_program(program: TracedProgram, problem: Problem, job: Job) -> ProgramVerdict:
    job.begin("Judging the answer")
    if not program.found or not program.graph.vertex_count:
        return unsure("No graph was found to judge the answer on.")
    if program.found.chosen.doubt:
        return unsure(f"The answer is not judged, as {program.found.chosen.doubt}.")
    if unread := _unread_cases(program):
        return unsure(unread)
    truth, differs = _truth_and_difference(program, problem)
    judged_on = truth if differs else _own(program, truth)
    inquiry = Inquiry(program, Instance(judged_on, job=job), is_misbuilt=bool(differs))
    verdict = _JUDGES[problem.name](inquiry)
    for other in other_readings(inquiry, problem, truth) if verdict.word == "wrong" else ():
        word = _JUDGES[problem.name](Inquiry(program, Instance(other.graph, job=job))).word
        if word == "right" or (word == "unsure" and not other.must_be_right):
            return unsure(other.doubt)
    if verdict.word == "right" and not differs and _may_lack_reverse_edges(program, problem, truth):
        both_ways = Inquiry(program, Instance(replace(truth, directed=False), job=job))
        if _JUDGES[problem.name](both_ways).word == "wrong":
            verdict = replace(verdict, why=f"{verdict.why} {_ONE_WAY}")
    if judged_on is not program.graph:  # the drawing does not have those edges
        verdict = replace(
            verdict, witness=lit(differs.ends if differs else verdict.witness.vertices.tolist())
        )
    verdict = replace(verdict, why=f"{verdict.why} {_caution(program, verdict)}".strip())
    if not differs:
        return verdict
    if verdict.word != "wrong":
        return replace(verdict, why=f"{differs.sentence} {verdict.why}")
    outcome = verdict.why.partition(". ")[0].removesuffix(".")
    why = f"{differs.sentence} {outcome}. {_caution(program, verdict)}".strip()
    return replace(verdict, why=why, step=differs.step)


def _caution(program: TracedProgram, verdict: ProgramVerdict) -> str:
    """What a person must know to read a verdict rightly."""
    assert program.found
    chosen, given = program.found.chosen, program.found.given
    if verdict.word == "wrong" and given and given.shift:
        return "Vertices count from 0 here, as in the program."
    return chosen.remark if verdict.word == "right" and chosen.arcs != chosen.reversed_arcs else ""


def _may_lack_reverse_edges(program: TracedProgram, problem: Problem, truth: Graph) -> bool:
    """A program that forgets them is a right one for directed edges, and only the person knows which."""
    assert program.found
    is_open = program.request.directed is None and problem.name in ("distances", "all-distances")
    is_small = len(program.recording.input) <= SMALL_INPUT
    return is_open and is_small and truth.directed and bool(program.found.given) and truth.weights.least >= 0


def _unread_cases(program: TracedProgram) -> str:
    """If the input seems to hold several graphs, and the program keeps them all in one object."""
    assert program.found
    found, count = program.found, leading_count(program.recording.input)
    is_sized = count in (program.graph.vertex_count, len(found.chosen.tails), program.graph.edge_count)
    answers = len(program.recording.run.output.strip().splitlines())
    prints = program.recording.events_of(Op.PRINT)
    is_refilled = (prints < found.chosen.changes.max(initial=0)).any() and answers == count
    if (
        count < 2
        or found.given
        or found.choice.cases[1:]
        or answers < count
        or (is_sized and not is_refilled)
    ):
        return ""
    return (
        f"The input seems to have {count} cases, but {found.chosen.name} is made only once. "
        "Is it emptied for each case? To judge one, give that case alone."
    )


def _is_directed(program: TracedProgram, problem: Problem) -> bool:
    """As the person says, or as the problem must be, or else as the program has it."""
    if program.request.directed is not None:
        return program.request.directed
    return program.graph.directed and (problem.directed or problem.name == "euler-path")


def _truth_and_difference(program: TracedProgram, problem: Problem) -> tuple[Graph, GraphDifference | None]:
    truth = true_graph(program, problem, _is_directed(program, problem))
    differs = difference(program, problem, truth)
    if differs and _may_be_either(program, problem):
        other = true_graph(program, problem, not truth.directed)
        if not difference(program, problem, other):
            return other, None
    return truth, differs


def _may_be_either(program: TracedProgram, problem: Problem) -> bool:
    """Rows with each arc both ways round may hold undirected edges, or arcs that happen to pair up."""
    assert program.found
    chosen = program.found.chosen
    is_open = program.request.directed is None and problem.directed and problem.name not in ONLY_DIRECTED
    return is_open and not chosen.is_edge_list and chosen.directed is None and chosen.arcs == chosen.pairs


def _own(program: TracedProgram, truth: Graph) -> Graph:
    """The drawing can light only the program's own edges. It may lack self-loops, which matter to a cycle."""
    own = program.graph
    is_alike = own.directed == truth.directed and own.weighted == truth.weighted
    has_loops = (truth.tails == truth.heads).sum() == (own.tails == own.heads).sum()
    return own if is_alike and has_loops else truth
