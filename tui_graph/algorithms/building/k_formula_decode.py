"""Decoding K-formulas. The scan from the left is the one that reads `.kf` files."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from tui_graph.algorithms.building.decoded_so_far import DecodedSoFar
from tui_graph.algorithms.building.figures import StepCounter, by_mention, last_values
from tui_graph.algorithms.building.formula_list import FormulaList
from tui_graph.algorithms.building.listings import Listing, with_listings
from tui_graph.algorithms.building.positions import POSITION
from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import Pairs
from tui_graph.algorithms.common.parameters import Choice
from tui_graph.algorithms.common.work import Work
from tui_graph.base.native import compilable
from tui_graph.base.text.sheet import Sheet
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import NO_ARC
from tui_graph.storage.formulas.decoding import FORMULA, JOIN, POP, PUSH, Decoder, scan_from_left
from tui_graph.storage.formulas.encoding import formulas_of, most_mentions
from tui_graph.storage.formulas.formulas import Formulas
from tui_graph.storage.formulas.recording import SilentStack
from tui_graph.storage.formulas.typed import typed_formulas
from tui_graph.trace.declarations import ChoicePrompt, Role, StepKind, TableSpec, Wording, variable
from tui_graph.trace.domains import ARC, EDGE, NUMBER, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Stack, Table
from tui_graph.trace.trace import Trace, once_for_a_trace


def _mentions(graph: Graph) -> int:
    """At most. A person may type more formulas than the graph needs."""
    typed = typed_formulas(graph)
    return most_mentions(graph) if typed is None else len(typed.vertices)


FROM = TableSpec("from", Table, VERTEX, "where the edge starts", POSITION, lambda graph: graph.edge_count)
TO = TableSpec("to", Table, VERTEX, "where the edge ends", POSITION, lambda graph: graph.edge_count)
STACK = TableSpec("stack", Stack, VERTEX, "the leaders of formulas still in hand", NUMBER, _mentions)
COUNTS = TableSpec(
    "counts", Stack, NUMBER, "from the left: the stars that each leader has yet to use", NUMBER, _mentions
)
READING = variable("reading", "the mention that the scan has got to", shown=False)
VERTICES = by_mention("vertex", "the vertex mentioned", _mentions)
STARS = by_mention("stars", "the stars before it", _mentions)
ARCS = by_mention("arc", "the arc that leads to it", _mentions)

SCAN = Choice("scan", "The end from which formulas are read.", ("left", "right"))
FROM_LEFT, FROM_RIGHT = range(2)
LAST, PUSH_FROM_RIGHT, MERGE, DONE = range(PUSH + 1, PUSH + 5)


@compilable
def scan_from_right(log: Log, decoder: Decoder, stack: Stack, arcs: SilentStack) -> None:
    """`arcs` runs beside the stack, only so that a step can say which arc it decodes."""
    for mention in range(decoder.mention_count - 1, -1, -1):
        v = decoder.vertices[mention]
        if len(stack):
            log.step(PUSH_FROM_RIGHT, 1, v)
        else:
            log.step(LAST, 0, v)
        decoder.reading[0] = mention
        stack.push(v)
        for _ in range(decoder.stars[mention]):
            log.step(MERGE, 1, arcs.pop())
            leader = stack.pop()
            decoder.add_edge(leader, stack.pop())
            stack.push(leader)
        if decoder.arcs[mention] == NO_ARC:
            log.step(DONE, 1, v)
            stack.pop()
        else:
            arcs.push(decoder.arcs[mention])


def execute(work: Work) -> Formulas:
    formulas = typed_formulas(work.graph)
    if formulas is None:
        formulas = formulas_of(work.graph, work.order)
        reason = "has changed since it was" if work.graph.origin.formulas else "was not"
        work.notes.append(
            f"The graph {reason} read from K-formulas, so this decodes those that k-formula-encode gives."
        )
    for spec, values in (VERTICES, formulas.vertices), (STARS, formulas.stars), (ARCS, formulas.arcs):
        work[spec].preload(values)
    decoder = Decoder(formulas, work[READING], work[FROM], work[TO])
    if work.arguments["scan"] == FROM_LEFT:
        work.call(scan_from_left, decoder, work[STACK], work[COUNTS])
    else:
        work.call(scan_from_right, decoder, work[STACK], SilentStack(work.graph.edge_count))
    return formulas


def report(work: Work, formulas: Formulas) -> Answer:
    edges = np.column_stack((work.final(FROM), work.final(TO)))
    side = "left" if work.arguments["scan"] == FROM_LEFT else "right"
    source = "from k-formula-encode" if typed_formulas(work.graph) is None else "as typed"
    read, given = counted(len(formulas), "formula"), counted(len(edges), "edge")
    summary = f"Read from the {side}, {read} {source} gave {given}, one for each star."
    return Answer(work.graph, summary, edges=Pairs(edges), formulas=FormulaList(formulas))


def estimate(graph: Graph, _arguments: Mapping[str, Any]) -> int:
    return 3 * _mentions(graph)


@once_for_a_trace
def _decoded(trace: Trace) -> DecodedSoFar:
    formulas, joins = Formulas(*last_values(trace, (VERTICES, STARS, ARCS))), StepCounter(trace, JOIN, MERGE)
    return DecodedSoFar(trace.graph, formulas, trace.subjects[joins.positions], joins)


def formulas_figure(trace: Trace, position: int) -> Sheet:
    title = "Formulas from k-formula-encode" if typed_formulas(trace.graph) is None else "Formulas as typed"
    return _decoded(trace).formulas(title, trace.tracks[READING.name].value(0, position))


def _with_stars(template: str) -> Wording:
    """A wording in which `{n}` is the number of stars before the vertex that was read."""

    def say(moment: Moment) -> str:
        return moment.say(template, n=moment.value(STARS, moment.value(READING, 0)))

    return say


def why_join(moment: Moment) -> str:
    top = moment.trace.tracks[COUNTS.name].lifespans.size(moment.position) - 1
    count = moment.value(COUNTS, top)
    return moment.say(
        "{v} is on top of the stack when {w} is read, so one of its stars becomes the edge {v}-{w}, "
        "and its count drops to {before} - 1 = {count}.",
        before=count + 1,
        count=count,
    )


_ADDED = ChoicePrompt("Which edge does the formula give next?", EDGE)


_FROM_LEFT = Listing(
    """
        for each vertex w, from the left:
          if the stack is empty:
            w leads a new formula
          else:
            v = the top; add the edge v-w
            lower the top's count by 1
            if that count is 0: pop
          if n > 0 stars stand just before w:
            push w, with the count n
    """,
    {
        FORMULA: StepKind("formula", VERTEX, Role.START, code_line=3).says(
            line="formula led by {v}",
            why="The stack is empty, so no star is waiting for {v}: it leads a new formula.",
        ),
        JOIN: StepKind("edge", ARC, Role.TAKE, code_line=5, more_lines=(6,)).says(
            line="{v}-{w} added", why=why_join, choice_prompt=_ADDED
        ),
        POP: StepKind("pop", VERTEX, Role.FINISH, code_line=7).says(
            line="pop {v}",
            why="The count of {v}, on top, is down to 0: its stars are all used, so it leaves the stack.",
        ),
        PUSH: StepKind("push", VERTEX, Role.VISIT, code_line=9).says(
            line=_with_stars("push {v}, count {n}"),
            why=_with_stars(
                "Each star just before {v} is an edge from it, so it is pushed with the count {n}."
            ),
        ),
    },
)

_FROM_RIGHT = Listing(
    """
        for each formula, the last one first:
          for each token, from the right:
            if it is a vertex: push it
            if it is a star (-n is n stars):
              pop v, pop w
              add the edge v-w, push v
          pop the formula's leader
    """,
    {
        LAST: StepKind("formula", VERTEX, Role.START, code_line=3).says(
            line="formula ending in {v}: push {v}",
            why="The stack is empty, so {v} is the last vertex of a formula, and the first to be pushed.",
        ),
        PUSH_FROM_RIGHT: StepKind("push", VERTEX, Role.VISIT, code_line=3).says(
            line="push {v}",
            why="{v} is a formula by itself, and waits on the stack for a star to join it to another.",
        ),
        MERGE: StepKind("edge", ARC, Role.TAKE, code_line=6, more_lines=(5,)).says(
            line="{v}-{w} added",
            why="A star pops {v} and then {w}, and joins them. {v} is pushed back, as the leader of both.",
            choice_prompt=_ADDED,
        ),
        DONE: StepKind("done", VERTEX, Role.FINISH, code_line=7).says(
            line="formula of {v} done",
            why="The formula has been read to its start. Only its leader, {v}, was left, and is popped.",
        ),
    },
)

ALGORITHM = with_listings(
    Algorithm(
        name="k-formula-decode",
        title="Decode K-formulas",
        family=Family.STORAGE,
        summary="Reads K-formulas into edges, with a stack.",
        cost="V + E",
        details="If the graph was read from K-formulas, and its vertices and edges have not changed since, "
        "it decodes those, as typed. Otherwise it decodes what `k-formula-encode` gives, and says so.",
        parameters=(SCAN,),
        tables=(FROM, TO, STACK, COUNTS, READING, VERTICES, STARS, ARCS),
        figures=(
            formulas_figure,
            lambda trace, position: _decoded(trace).lists(position),
            lambda trace, position: _decoded(trace).matrix(position),
        ),
        execute=execute,
        report=report,
        estimate=estimate,
        code=_FROM_LEFT.code,
        steps=_FROM_LEFT.steps,
    ),
    SCAN,
    _FROM_RIGHT,
)
