"""The pseudo-code and the sentences of Dijkstra's search for each vertex, in either direction."""

from collections.abc import Sequence
from textwrap import dedent
from typing import NamedTuple

from tui_graph.algorithms.all_pairs.repeated_dijkstra import IMPROVE, KEEP, REACH, SETTLE, START, Direction
from tui_graph.algorithms.all_pairs.reweighting import POTENTIAL, REWEIGHTED
from tui_graph.trace.declarations import Role, StepKind, ValuePrompt, Wording
from tui_graph.trace.domains import ARC, VERTEX
from tui_graph.trace.moment import Moment


class _Words(NamedTuple):
    """A backward search goes from v to w against the edge w-v, which is written as the graph has it."""

    code: str
    start: str
    why_start: str
    edge: str
    settled_pair: str
    reached_pair: str
    terms: str  # of a path's length, in walking order
    first: str  # the ends of the settled pair
    last: str


_BACKWARD = _Words(
    code="""
        for each target t, going backward:
          all dist[v] = ∞; dist[t] = 0; heap = t
          while the heap is not empty:
            pop v, of least dist: it is settled
            for each edge w-v into v, relax it:
              if weight + dist[v] < dist[w]:
                dist[w] = weight + dist[v]
                parent[w] = v
                put w in the heap, or lower its key
    """,
    start="paths to {v}, backward",
    why_start="A fresh search goes backward, against the edges, to find a shortest path to {v} from "
    "each vertex that has one.",
    edge="{w}-{v}",
    settled_pair="from {v} to {t}",
    reached_pair="from {w} to {t}",
    terms="{cost} + {dist[v]}",
    first="v",
    last="t",
)
_FORWARD = _Words(
    code="""
        for each source s:
          all dist[v] = ∞; dist[s] = 0; heap = s
          while the heap is not empty:
            pop v, of least dist: it is settled
            for each edge v-w, relax it:
              if dist[v] + weight < dist[w]:
                dist[w] = dist[v] + weight
                parent[w] = v
                put w in the heap, or lower its key
    """,
    start="paths from {v}",
    why_start="A fresh search finds a shortest path from {v} to each vertex that it can reach.",
    edge="{v}-{w}",
    settled_pair="from {s} to {v}",
    reached_pair="from {s} to {w}",
    terms="{dist[v]} + {cost}",
    first="s",
    last="v",
)
_SETTLE_LINE = 4  # of those, after which an algorithm says what it keeps


def _words(direction: Direction) -> _Words:
    return _FORWARD if direction.is_forward else _BACKWARD


def next_code(direction: Direction) -> list[str]:
    """The lines that fill in `next` for a settled vertex."""
    if direction.is_forward:
        return ["next[s,v] = v if v is s or its child,", "  else next[s,parent[v]]"]
    return ["next[v,t] = parent[v], or t if v is t"]


def search_code(direction: Direction, keeping: Sequence[str]) -> str:
    """`keeping` is the lines that say what is kept of a settled vertex."""
    lines = dedent(_words(direction).code).strip().split("\n")
    lines[_SETTLE_LINE:_SETTLE_LINE] = [f"    {line}" for line in keeping]
    return "\n".join(lines)


def _is_reweighted(moment: Moment) -> bool:
    track = moment.trace.tracks.get(POTENTIAL.name)
    return track is not None and track.value(moment.v, moment.position) is not None


def true_length(moment: Moment, direction: Direction) -> int:
    """Of the path that a step settles, by the graph's own weights."""
    length, words = moment.value(direction.dist, moment.v), _words(direction)
    if _is_reweighted(moment):
        first, last = (moment.value(POTENTIAL, moment.index(end)) for end in (words.first, words.last))
        length += last - first
    return length


def settle_line(moment: Moment, direction: Direction) -> str:
    """Vertices are settled in the order of `dist`, so that comes first, whichever weights it goes by."""
    if not _is_reweighted(moment):
        return moment.say("settle {v} at {dist[v]}")
    length = moment.graph.weights.text(true_length(moment, direction))
    return moment.say("settle {v} at {dist[v]} (really {length})", length=length)


def why_settle(moment: Moment, direction: Direction) -> str:
    words = _words(direction)
    final = "{v} has the least dist in the heap, so the distance " + words.settled_pair + " is {dist[v]}"
    if not _is_reweighted(moment):
        return moment.say(final + ".")
    first, last = words.first, words.last
    return moment.say(
        f"{final} by the new weights. By the old it is dist - h[{{{first}}}] + h[{{{last}}}] = "
        f"{{dist[v]}} - {{h[{first}]}} + {{h[{last}]}} = {{length}}.",
        length=moment.graph.weights.text(true_length(moment, direction)),
    )


def _why_relax(direction: Direction, outcome: str) -> Wording:
    """In `outcome`, `{sum}` is the length of the path by the edge, worked out."""
    words = _words(direction)

    def why(moment: Moment) -> str:
        weights, is_new = moment.graph.weights, _is_reweighted(moment)
        cost = moment.value(REWEIGHTED, moment.e) if is_new else int(weights.units[moment.e])
        total = weights.text(cost + moment.value(direction.dist, moment.v))
        template = f"Relaxing {words.edge}{', by the new weights,' * is_new} {outcome}"
        return moment.say(
            template.replace("{sum}", words.terms + " = {total}"), cost=weights.text(cost), total=total
        )

    return why


def search_steps(
    direction: Direction, first_line: int, keeping: Sequence[str], line: Wording, why: Wording
) -> dict[int, StepKind]:
    """For `search_code` at this line. `line` and `why` are those of settling a vertex."""
    words, settle = _words(direction), first_line + _SETTLE_LINE - 1
    test = settle + len(keeping) + 2
    updates = (test + 2, test + 3)
    edge, pair = words.edge, words.reached_pair
    relaxed = ValuePrompt(f"Next, the edge {edge} is relaxed, for the path {pair}.")
    return {
        START: StepKind("goal", VERTEX, Role.START, code_line=first_line, more_lines=(first_line + 1,)).says(
            line=words.start,
            why=words.why_start,
        ),
        SETTLE: StepKind(
            "settle", VERTEX, Role.VISIT, code_line=settle, more_lines=tuple(range(settle + 1, test - 1))
        ).says(line=line, why=why),
        REACH: StepKind("new", ARC, Role.TAKE, code_line=test + 1, more_lines=updates).says(
            line=edge + " new {dist[w]}",
            why=_why_relax(direction, f"gives the first path {pair}: {{sum}}."),
            value_prompt=relaxed,
        ),
        IMPROVE: StepKind("better", ARC, Role.IMPROVE, code_line=test + 1, more_lines=updates).says(
            line=edge + " better {dist[w]}",
            why=_why_relax(direction, f"gives a shorter path {pair}: {{sum}} < {{old_dist[w]}}."),
            value_prompt=relaxed,
        ),
        KEEP: StepKind("no-better", ARC, Role.SKIP, code_line=test).says(
            line=edge + " no better",
            why=_why_relax(direction, f"gives no shorter path {pair}: {{sum}} ≥ {{dist[w]}}."),
            value_prompt=relaxed,
        ),
    }
