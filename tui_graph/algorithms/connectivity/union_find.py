"""Connected components, by merging the sets at the ends of each edge."""

from dataclasses import replace

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.connectivity.component_answers import components_answer
from tui_graph.algorithms.connectivity.disjoint_sets import (
    BY,
    LINK,
    RANK,
    SIZE,
    DisjointSets,
    sets_code,
    united_leaders,
)
from tui_graph.algorithms.connectivity.growing_sets import GROWING_SETS
from tui_graph.base.native import Buffer, as_buffer, compilable
from tui_graph.trace.declarations import ChoicePrompt, Role, StepKind, yes_or_no
from tui_graph.trace.domains import EDGE, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.moment import Moment
from tui_graph.trace.track import Track

LOOK, FIND, COMPRESS, UNION, SAME = range(5)


@compilable
def _find(log: Log, sets: DisjointSets, v: int) -> int:
    log.step(FIND if sets.link[v] == sets.leader(v) else COMPRESS, 1, v)
    return sets.find(v)


@compilable
def merge(log: Log, ends: Buffer, sets: DisjointSets) -> None:
    for edge in range(len(ends) // 2):
        log.step(LOOK, 0, edge)
        first = _find(log, sets, ends[2 * edge])
        second = _find(log, sets, ends[2 * edge + 1])
        log.step(SAME if first == second else UNION, 1, edge)
        sets.union(first, second)


def execute(work: Work) -> None:
    work.call(merge, as_buffer(work.graph.ends.reshape(-1)), DisjointSets(work))


def report(work: Work, _outcome: None) -> Answer:
    leaders = work.final(LINK)
    while (leaders[leaders] != leaders).any():
        leaders = leaders[leaders]
    _, firsts, sets = np.unique(leaders, return_index=True, return_inverse=True)
    rank_by_first_vertex = np.argsort(np.argsort(firsts))
    return components_answer(work.graph, rank_by_first_vertex[sets])


def _measures(moment: Moment) -> Track:
    return moment.trace.tracks[RANK.name if RANK.name in moment.trace.tracks else SIZE.name]


def _why_find(moment: Moment) -> str:
    if moment.value(LINK, moment.v) == moment.v:
        measures = _measures(moment)
        measure = f"{measures.spec.name} {measures.text(moment.v, moment.position)}"
        return moment.say("{v} links to itself, so it leads its own set, of {measure}.", measure=measure)
    return moment.say("{v} links straight to {link[v]}, which links to itself and so leads the set.")


def _are_equal(moment: Moment) -> bool:
    """The sizes or ranks of the two leaders, before their union."""
    over, under = (_measures(moment).value(leader, moment.position - 1) for leader in united_leaders(moment))
    return over == under


def _say_of_union(moment: Moment, template: str) -> str:
    over, under = united_leaders(moment)
    measures, shown = _measures(moment), moment.graph.labels.shown
    larger, smaller = (measures.text(leader, moment.position - 1) for leader in (over, under))
    after = measures.text(over, moment.position)
    return moment.say(
        template, over=shown(over), under=shown(under), larger=larger, smaller=smaller, after=after
    )


def _why_union(moment: Moment) -> str:
    if _measures(moment).spec is SIZE:
        why = (
            "{under}'s set is no larger than {over}'s ({smaller} ≤ {larger}), "
            "so {under} links to {over}, which keeps the trees shallow."
        )
    elif _are_equal(moment):
        why = "Both have rank {larger}, so {under} links to {over}, whose rank rises to {after}."
    else:
        why = "{under} has the lower rank ({smaller} < {larger}), so it links to {over}, and no rank changes."
    return _say_of_union(moment, f"The leaders differ. {why}")


_LOOP = """
    starting from {alone},
      for each edge v-w:
        x = find(v), y = find(w)
        x is y: pass over it
        otherwise: union(x, y)
"""
_YES, _NO = yes_or_no("Are {v} and {w} in one set already?")


ALGORITHM: Algorithm = Algorithm(
    name="union-find",
    title="Union-find",
    family=Family.CONNECTIVITY,
    summary="Finds the components in one pass over the edges, by merging the sets at the ends of each.",
    cost="V + E α(V)",
    details="It takes the edges in file order. The smaller set goes under the larger, or in a tie that of "
    "the edge's second end under that of its first, and each find links all that it passes to the leader. "
    "With `--by rank` the leader of lower rank goes under; in a tie the first end's goes under the "
    "second's, whose rank rises by 1, as in CLRS. The result is the same as that of `components`.",
    ignores_direction=True,
    parameters=(BY,),
    tables=(LINK, SIZE),
    groups=GROWING_SETS,
    group="component",
    execute=execute,
    report=report,
    estimate=lambda graph, _: graph.vertex_count + 4 * graph.edge_count,
    code=sets_code("size", _LOOP),
    variant=lambda given: _BY_RANK if given.get(BY.name) == "rank" else ALGORITHM,
    steps={
        LOOK: StepKind("edge", EDGE, Role.VISIT, code_line=2).says(
            line="edge {v}-{w}",
            why="{v}-{w} is the next edge. Its ends are connected already if their sets have one leader.",
        ),
        FIND: StepKind("find", VERTEX, Role.VISIT, code_line=6, more_lines=(3,)).says(
            line="find {v}: {link[v]}",
            why=_why_find,
        ),
        COMPRESS: StepKind("compress", VERTEX, Role.IMPROVE, code_line=7, more_lines=(3, 6)).says(
            line="find {v}: {link[v]}, shortened",
            why="The links from {v} lead through {old_link[v]} to the leader {link[v]}. "
            "All on the way now link straight to it, to speed up later finds.",
            choice_prompt=ChoicePrompt(
                "What does find({v}) give?", answer=lambda moment: moment.value(LINK, moment.v)
            ),
        ),
        UNION: StepKind("union", EDGE, Role.TAKE, code_line=5, more_lines=(9, 10)).says(
            line=lambda moment: _say_of_union(moment, "union: {under} under {over}"),
            why=_why_union,
            choice_prompt=ChoicePrompt(
                "The sets of {v} and {w} are united next. Which leader goes under the other?",
                answer=lambda moment: united_leaders(moment)[1],
                ties=lambda moment, other: other == united_leaders(moment)[0] and _are_equal(moment),
                why_tied="the two leaders tie. This run puts {chosen} under.",
            ),
            outcome_prompt=_NO,
        ),
        SAME: StepKind("same", EDGE, Role.SKIP, code_line=4).says(
            line="{v}-{w} same set",
            why="Both ends have the leader {link[v]}, so they were connected without {v}-{w}.",
            outcome_prompt=_YES,
        ),
    },
)

_BY_RANK: Algorithm = replace(ALGORITHM, tables=(LINK, RANK), code=sets_code("rank", _LOOP))
