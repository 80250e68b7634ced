"""The words for the first search, which finds the low points and the ranks."""

from dataclasses import replace

from tui_graph.algorithms.common.depth_first import PRE
from tui_graph.algorithms.common.depth_first_steps import BACK, DOWN, FINISH, ROOT, TREE, UP, with_more_lines
from tui_graph.algorithms.connectivity.low_points import LOW
from tui_graph.algorithms.planarity.tables import LOW2, RANK, RANKING, SEARCH_TABLES
from tui_graph.algorithms.search.hidden_postorder import steps_without_post
from tui_graph.graph.star import edge_of
from tui_graph.trace.declarations import Role, StepKind
from tui_graph.trace.domains import NO_PARENT, NUMBER
from tui_graph.trace.moment import Moment


def _lows(moment: Moment, v: int) -> str:
    """What the step did to a vertex's low points, as a sentence."""
    name = moment.graph.labels.shown(v)
    changes = [
        f"{spec.name}[{name}] = {moment.value(spec, v)}"
        for spec in (LOW, LOW2)
        if moment.value(spec, v) != moment.old_value(spec, v)
    ]
    return f"Now {' and '.join(changes)}." if changes else f"The low points of {name} stay."


def _back_line(moment: Moment) -> str:
    return moment.say("{v}-{w} loop" if moment.v == moment.w else "{v}-{w} back, rank {rank[e]}")


def _why_back(moment: Moment) -> str:
    if moment.v == moment.w:
        return "A self-loop can always be drawn without a crossing, so it is passed over."
    return moment.say(
        "{v}-{w} leads back up to pre {pre[w]}, so its rank is 2 × {pre[w]} = {rank[e]}. {lows}",
        lows=_lows(moment, moment.v),
    )


def _finish_line(moment: Moment) -> str:
    if (arc := moment.value(SEARCH_TABLES.parent, moment.v)) == NO_PARENT:
        return moment.say("{v} finished")
    edge, rank = moment.graph.arc_text(arc), moment.value(RANK, edge_of(arc))
    return moment.say("{v} finished, {edge} rank {rank}", edge=edge, rank=rank)


def _why_finish(moment: Moment) -> str:
    if (arc := moment.value(SEARCH_TABLES.parent, moment.v)) == NO_PARENT:
        return moment.say(
            "The root {v} has no edge left to look at, so its whole component has been searched."
        )
    u, rank = moment.graph.arc_ends(arc)[0], moment.value(RANK, edge_of(arc))
    return moment.say(
        "{v} is finished. Its low2 {low2[v]} {sign} pre {above} of {u}, "
        "so {edge} has rank 2 × {low[v]}{one} = {rank}. {lows}",
        sign="<" if rank % 2 else "≥",
        one=" + 1" * (rank % 2),
        u=moment.graph.labels.shown(u),
        above=moment.value(PRE, u),
        edge=moment.graph.arc_text(arc),
        rank=rank,
        lows=_lows(moment, u),
    )


def _search_steps() -> dict[int, StepKind]:
    steps = steps_without_post(
        {ROOT: 1, TREE: 7, UP: 8, BACK: 9, DOWN: 8, FINISH: 12},
        {
            ROOT: "{v} is unseen, so it becomes the root of a new tree, with pre {pre[v]}.",
            TREE: "{w} is unseen, so {v}-{w} is a tree edge, which leads down. {w} gets pre {pre[w]}.",
            BACK: _why_back,
            DOWN: "This edge was ranked from its other end {w}, as a back edge.",
            FINISH: _why_finish,
        },
    )
    steps = with_more_lines(steps, {ROOT: (3,), TREE: (3,), BACK: (10, 11), FINISH: (13, 14)})
    return steps | {
        UP: replace(steps[UP], bookkeeping=True),
        DOWN: replace(steps[DOWN], bookkeeping=True),
        BACK: replace(steps[BACK], line=_back_line),
        FINISH: replace(steps[FINISH], line=_finish_line, bookkeeping=False),
    }


SEARCH_STEPS = {
    RANKING: StepKind("stage", NUMBER, Role.START, code_line=1).says(
        line="rank the edges",
        why="A depth-first search finds a tree, with its root on top. The higher up an edge leads back, the "
        "less its rank, and the farther out it is drawn.",
    ),
    **_search_steps(),
}
