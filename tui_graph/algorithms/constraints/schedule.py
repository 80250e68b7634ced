"""Scheduling tasks by the critical path method."""

from dataclasses import replace

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import Value
from tui_graph.algorithms.common.requirements import DIRECTED, Requirement, vertex_columns
from tui_graph.algorithms.common.search_tree import path_to
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.constraints.gantt import Axes, durations, gantt_chart
from tui_graph.algorithms.search.cycle import acyclic
from tui_graph.algorithms.shortest_paths import dag_paths
from tui_graph.algorithms.shortest_paths.single_source import LONGEST
from tui_graph.base.job import Job
from tui_graph.base.native import Buffer, as_array, as_buffer, compilable
from tui_graph.base.text.sheet import Sheet
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import Star, with_weights
from tui_graph.trace.declarations import Role, StepKind, TableSpec, Wording, variable
from tui_graph.trace.domains import ARC, NUMBER, VERTEX, Sum
from tui_graph.trace.log import Log
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table
from tui_graph.trace.trace import Trace, once_for_a_trace

TIME = Sum(durations)
START = TableSpec("start", Table, TIME, "the earliest time at which it can start, as far as is known")
LATEST = TableSpec("latest", Table, TIME, "the latest start that does not delay the end")
SLACK = TableSpec("slack", Table, TIME, "how long it can be put off; a critical task has none")
LENGTH = variable("length", "when the last task ends", TIME)

END, LAST, BEFORE = range(dag_paths.OWN_KINDS, dag_paths.OWN_KINDS + 3)
_NO_SLOT = -1


@compilable
class _Times:
    duration: Buffer
    start: Table
    latest: Table
    slack: Table
    length: Table

    def __init__(self, work: Work) -> None:
        self.duration = as_buffer(durations(work.graph).units.copy())
        self.start, self.latest, self.slack = work[START], work[LATEST], work[SLACK]
        self.length = work[LENGTH]

    def set_due(self, v: int, due: int) -> None:
        self.latest[v] = due - self.duration[v]
        self.slack[v] = self.latest[v] - self.start[v]


@compilable
def find_slack(log: Log, star: Star, last_first: Buffer, times: _Times) -> None:
    log.step(END, 0, 0)
    end = 0
    for v in last_first:
        end = max(end, times.start[v] + times.duration[v])
    times.length[0] = end
    for v in last_first:
        due, tightest = end, _NO_SLOT
        for slot in star.slots(v):
            if tightest == _NO_SLOT or times.latest[star.to[slot]] < due:
                due, tightest = times.latest[star.to[slot]], slot
        if tightest == _NO_SLOT:
            log.step(LAST, 1, v)
        else:
            log.step(BEFORE, 1, star.arc[tightest])
        times.set_due(v, due)


def execute(work: Work) -> None:
    by_slot = as_buffer(np.repeat(durations(work.graph).units, np.diff(as_array(work.star.first))))
    dag_paths.sweep(work, START, with_weights(work.star, by_slot), LONGEST, work.every_vertex())
    last_first = as_buffer(work[dag_paths.ORDER].filled()[::-1].copy())
    work.call(find_slack, work.star, last_first, _Times(work))


def report(work: Work, _outcome: None) -> Answer:
    graph, length, tasks = work.graph, work[LENGTH][0], np.arange(work.graph.vertex_count)
    last = int((work.final(START) + durations(graph).units).argmax()) if len(tasks) else None
    critical = counted(int(np.count_nonzero(work.final(SLACK) == 0)), "critical task")
    return Answer(
        graph,
        f"All can be done in {TIME.text(graph, length)}, with {critical} that cannot be put off.",
        [
            gantt_chart(
                graph, Axes.of(graph, work.final(START)), work[START].__getitem__, work[SLACK].__getitem__
            )
        ],
        length=Value(length, TIME),
        path=path_to(work, last),
        start=work.map(START, tasks),
        slack=work.map(SLACK, tasks),
    )


@once_for_a_trace
def _axes(trace: Trace) -> Axes:
    """The same for the whole run, so that bars move only when their times do."""
    tasks, starts = trace.tracks[START.name].filled(len(trace) - 1)
    by_task = np.zeros(trace.graph.vertex_count, starts.dtype)  # a cut trace may lack some
    by_task[tasks] = starts
    return Axes.of(trace.graph, by_task)


def chart_so_far(trace: Trace, position: int) -> Sheet:
    start, slack = trace.tracks[START.name], trace.tracks[SLACK.name]
    return gantt_chart(
        trace.graph,
        _axes(trace),
        lambda v: start.value(v, position),
        lambda v: slack.value(v, position),
        lambda v: position in (start.written_at(v, position), slack.written_at(v, position)),
    )


def _negative_duration(graph: Graph, _job: Job) -> str | None:
    column = durations(graph)
    if column.least >= 0:
        return None
    return f"{graph.labels.shown(int(column.units.argmin()))} has the duration {column.text(column.least)}"


def _with_duration(template: str) -> Wording:
    """With `{takes}` for the duration of v, and `{ends}` for its earliest end."""

    def why(moment: Moment) -> str:
        units = int(durations(moment.graph).units[moment.v])
        ends = TIME.text(moment.graph, moment.value(START, moment.v) + units)
        return moment.say(template, takes=TIME.text(moment.graph, units), ends=ends)

    return why


def _sweep_steps() -> dict[int, StepKind]:
    kinds = dag_paths.sweep_steps("later", ">")
    words: dict[int, tuple[tuple[int, ...], str, Wording]] = {
        dag_paths.BEGIN: (
            (1, 2),
            "count the waits",
            "A task waits for each edge into it. Those with none are ready.",
        ),
        dag_paths.SOURCE: (
            (3,),
            "{v} not before 0",
            "{v} starts at 0, unless another task turns out to delay it.",
        ),
        dag_paths.TURN: (
            (5,),
            "{v} starts at {start[v]}",
            "{v} has nothing left to wait for, so its start at {start[v]} is final.",
        ),
        dag_paths.IMPROVE: (
            (8, 9, 10),
            "{v} delays {w} to {start[w]}",
            _with_duration(
                "{v} ends at {start[v]} + {takes} = {ends} > {old_start[w]}, so {w} must start later."
            ),
        ),
        dag_paths.KEEP: (
            (7, 10),
            "{v} does not delay {w}",
            _with_duration(
                "{v} ends at {start[v]} + {takes} = {ends} ≤ {start[w]}, "
                "and {w} cannot start before {start[w]} anyway."
            ),
        ),
    }
    return {
        kind: replace(kinds[kind], code_line=at[0], more_lines=at[1:], line=line, why=why)
        for kind, (at, line, why) in words.items()
    }


ALGORITHM = Algorithm(
    name="schedule",
    title="Schedule by the critical path",
    family=Family.CONSTRAINTS,
    summary="Starts each task as soon as those before it end, then works back to find its slack.",
    cost="V + E",
    details="Each vertex is a task with a `duration`, and an edge u-v says that v starts after u ends; "
    "weights play no part. `slack` is how long a task can be put off without delaying the end, and `path` "
    "is one chain of tasks that have none. Deadlines call for `difference-constraints`.",
    needs=(
        DIRECTED,
        vertex_columns("duration"),
        Requirement("durations of 0 or more", _negative_duration),
        acyclic("Those tasks wait for each other; difference-constraints allows deadlines"),
    ),
    tables=(START, LATEST, SLACK, *dag_paths.SWEEP_TABLES, LENGTH),
    numbers=("start", "latest"),
    figures=(chart_so_far,),
    execute=execute,
    report=report,
    estimate=lambda graph, _: 3 * graph.vertex_count + graph.edge_count,
    code="""
        waits[v] = how many edges lead in
        queue as ready those with waits 0
        start[v] = 0 for every task
        while some task is ready:
          take the first, v
          for each edge v-w:
            if start[v] + duration(v) > start[w]:
              start[w] = start[v] + duration(v)
              parent[w] = v
            waits[w] -= 1; at 0, w is ready
        length = the greatest end of a task
        for each task v, last taken first:
          if no edge leaves v: due = length
          else: due = least latest[w] of v-w
          latest[v] = due - duration(v)
          slack[v] = latest[v] - start[v]
    """,
    steps=_sweep_steps()
    | {
        END: StepKind("length", NUMBER, Role.START, code_line=11).says(
            line="all done at {length}",
            why="The last task ends at {length}. Working back from there shows how late each may start.",
        ),
        LAST: StepKind("last", VERTEX, Role.FINISH, code_line=13, more_lines=(15, 16)).says(
            line="{v} slack {slack[v]}",
            why=_with_duration(
                "Nothing waits for {v}, so it may start as late as {length} - {takes} = {latest[v]}. Its "
                "slack is {latest[v]} - {start[v]} = {slack[v]}."
            ),
        ),
        BEFORE: StepKind("slack", ARC, Role.FINISH, code_line=14, more_lines=(15, 16)).says(
            line="{v} slack {slack[v]}",
            why=_with_duration(
                "Of the tasks that wait for {v}, {w} must start soonest, by {latest[w]}. So {v} must start "
                "by {latest[w]} - {takes} = {latest[v]}, and its slack is "
                "{latest[v]} - {start[v]} = {slack[v]}."
            ),
        ),
    },
)
