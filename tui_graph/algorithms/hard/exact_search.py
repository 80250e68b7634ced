"""What the exact searches share: how they end, and how they say so."""

from collections.abc import Sequence

from tui_graph.algorithms.common.clock import Clock, Search, State, search_in_time
from tui_graph.algorithms.common.work import Work
from tui_graph.base.text.words import some_of
from tui_graph.graph.graph import Graph
from tui_graph.trace.declarations import Role, StepKind, Wording
from tui_graph.trace.domains import NUMBER

END, STOP, OWN_KINDS = range(3)
MOST_RECORDED = 10_000_000  # a search takes that many steps in a second, and indexing them takes longer
TIME_DETAILS = (
    "After `--seconds`, or on Esc or ctrl+c, the search gives the best that it has found, with `optimal` "
    "false. Compiling does not count against the time."
)
UNPROVED = "Some branches have not been tried, so the best so far is not proved to be the best of all."
_MOST_NAMED = 7


def search_to_the_end(work: Work, clock: Clock, search: Search[State], state: State) -> bool:
    """Whether the best is proved. Either way the last step has begun."""
    if search_in_time(work, clock, search, state):
        work.log.step(END, 0, 0)
        return True
    stop_short(work)
    return False


def stop_short(work: Work) -> None:
    """Begin the last step of a search that did not come to its end."""
    work.ran_out = True
    work.log.step(STOP, 0, int(work.job.wants_best))


def last_steps(
    why_over: Wording, end_line: int, stop_line: int, why_stop: Wording = UNPROVED
) -> dict[int, StepKind]:
    return {
        END: StepKind("end", NUMBER, Role.FINISH, code_line=end_line).says(
            line="the search is complete", why=why_over
        ),
        STOP: StepKind("stop", NUMBER, Role.FINISH, code_line=stop_line, more_lines=(end_line,)).says(
            line=lambda moment: "stopped" if moment.subject else "out of time",
            why=why_stop,
        ),
    }


def unproved(work: Work, doubt: str) -> str:
    """The sentence that follows a result whose search did not end."""
    return f"The {'search was stopped' if work.was_stopped else 'time ran out'}, so {doubt}."


def names(graph: Graph, vertices: Sequence[int]) -> str:
    return some_of(vertices, _MOST_NAMED, graph.labels.shown)
