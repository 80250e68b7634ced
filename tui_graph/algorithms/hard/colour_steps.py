"""The pseudo-code of each method of colouring, and the words for its steps."""

from dataclasses import replace

import numpy as np

from tui_graph.algorithms.hard import colour_search as kinds
from tui_graph.algorithms.hard.colour_search import BEST, COLOUR, FLOOR, IN_CLIQUE, SATURATION, USED
from tui_graph.algorithms.hard.exact_search import last_steps, names
from tui_graph.algorithms.hard.simple_star import neighbours_in, simple_star
from tui_graph.base.native import Array
from tui_graph.base.text.words import counted, listed
from tui_graph.graph.graph import Graph
from tui_graph.trace.declarations import ChoicePrompt, Role, StepKind, ValuePrompt
from tui_graph.trace.domains import NUMBER, VERTEX
from tui_graph.trace.moment import Moment

_MOST_LISTED = 6
_UNCOLOURED = 0


def _colours_near(moment: Moment, v: int) -> Array:
    """As the step finds them."""
    near = neighbours_in(simple_star(moment.graph), v)
    return moment.trace.tracks[COLOUR.name].values(near, moment.position - 1, _UNCOLOURED)


def _neighbours_have(moment: Moment) -> str:
    colours = sorted(set(_colours_near(moment, moment.v).tolist()) - {_UNCOLOURED})
    if not colours:
        return moment.say("No neighbour of {v} has a colour")
    which = f"colour{'s' * (len(colours) > 1)} {listed(list(map(str, colours)))}"
    return moment.say(
        "Next to {v} there {verb} {which}",
        verb="is" if len(colours) == 1 else "are",
        which=which if len(colours) <= _MOST_LISTED else counted(len(colours), "colour"),
    )


def _why_least(moment: Moment) -> str:
    return _neighbours_have(moment) + moment.say(", so the least that is free is {colour[v]}.")


def _why_saturated(moment: Moment) -> str:
    open_degree = int(np.count_nonzero(_colours_near(moment, moment.v) == _UNCOLOURED))
    choice = moment.say(
        "No uncoloured vertex beats {v} in saturation, {saturation[v]}, "
        "and then in uncoloured neighbours, {open_degree}. ",
        open_degree=open_degree,
    )
    return choice + _why_least(moment)


def _is_as_saturated(moment: Moment, other: int) -> bool:
    """Books break the tie in different ways."""
    tracks, before = moment.trace.tracks, moment.position - 1
    saturation = tracks[SATURATION.name]
    is_open = tracks[COLOUR.name].value(other, before) is None
    return is_open and saturation.value(other, before) == saturation.value(moment.v, before)


def _why_prune(moment: Moment) -> str:
    colours = set(_colours_near(moment, moment.v).tolist()) - {_UNCOLOURED}
    cause = _neighbours_have(moment)
    if len(colours) < moment.value(USED, 0):
        cause += ", and it has tried the others in use"
    else:  # it has had no colour to try, so this very step chose it
        cause = moment.say("{v} is next, with the highest saturation. ") + cause
    return cause + moment.say(". A new colour would make {used} + 1 ≥ best {best}, which is no better.")


def joined_in_words(graph: Graph, clique: list[int]) -> str:
    return f"{names(graph, clique)} are {'joined' if len(clique) == 2 else 'all joined to each other'}"


def _why_clique(moment: Moment) -> str:
    every = np.arange(moment.graph.vertex_count)
    clique = np.flatnonzero(moment.trace.tracks[IN_CLIQUE.name].values(every, moment.position, 0))
    if len(clique) == 1:
        return "No edge joins two vertices, and even so they need one colour."
    verdict = "is the fewest" if moment.value(USED, 0) == len(clique) else "may not be the fewest"
    return moment.say(
        "{who}, so they need {floor} colours, and {used} {verdict}.",
        who=joined_in_words(moment.graph, clique.tolist()),
        verdict=verdict,
    )


def _why_over(moment: Moment) -> str:
    if moment.value(BEST, 0) == moment.value(FLOOR, 0):
        return moment.say("best {best} = floor {floor}: the clique alone needs that many colours.")
    return moment.say("Every branch is tried or pruned, so no fewer than {best} colours will do.")


def _at(kind: StepKind, line: int, *more: int) -> StepKind:
    return replace(kind, code_line=line, more_lines=more)


_GIVE = StepKind("colour", VERTEX, Role.TAKE, code_line=1).says(
    line="{v} gets {colour[v]}", why=_why_least, value_prompt=ValuePrompt("{v} gets the least free colour.")
)
_GIVE_SATURATED = replace(
    _GIVE,
    why=_why_saturated,
    choice_prompt=ChoicePrompt(
        "Which vertex gets a colour next?",
        ties=_is_as_saturated,
        why_tied="it has the same saturation. This run takes {chosen}.",
    ),
)
_COMPLETE = StepKind("complete", NUMBER, Role.IMPROVE, code_line=1).says(
    line="all coloured with {best}",
    why=lambda moment: f"Every vertex has a colour, and {counted(moment.subject, 'colour')} will do.",
)
_CLIQUE = StepKind("clique", NUMBER, Role.START, code_line=1).says(
    line="a clique needs {floor}", why=_why_clique
)

_FLOOR_CODE = """
        floor = the size of a clique: start at
          the first-listed vertex of the last
          colour, and add the common neighbour
          of highest degree while there is one"""
_CHOICE_CODE = """
          v = the uncoloured vertex of highest
            saturation (colours next to it);
            ties: most uncoloured neighbours"""

GREEDY_CODE = f"""
        for each vertex v, in order:
          colour[v] = the least, from 1,
            that no neighbour has{_FLOOR_CODE}
"""
GREEDY_STEPS = {kinds.GIVE: _at(_GIVE, 2), kinds.CLIQUE: _at(_CLIQUE, 4)}

DSATUR_CODE = f"""
        while some vertex is uncoloured:{_CHOICE_CODE}
          colour[v] = the least, from 1,
            that no neighbour has
        best = the colours used{_FLOOR_CODE}
"""
DSATUR_STEPS = {
    kinds.GIVE: _at(_GIVE_SATURATED, 5, 2),
    kinds.COMPLETE: _at(_COMPLETE, 7),
    kinds.CLIQUE: _at(_CLIQUE, 8),
}

EXACT_CODE = f"""
        extend(), called first with best = ∞:
          all coloured: best = used
          whenever used ≥ best: prune, and return{_CHOICE_CODE}
          for each c in 1 .. used + 1 that no
              neighbour of v has:
            c ≥ best: prune, and return
            colour[v] = c; extend()
            uncolour v
        after the first colouring,
          {_FLOOR_CODE.strip()}
        stop when all is tried, best = floor or
          time is out; the best is the answer
        none yet: finish this one greedily
"""
EXACT_STEPS = {
    kinds.GIVE: _at(_GIVE_SATURATED, 10, 4, 5, 6, 7, 8),
    kinds.RETRY: StepKind("retry", VERTEX, Role.TAKE, code_line=10, more_lines=(7, 8)).says(
        line="{v} gets {colour[v]} instead",
        why="{v} has tried each lower colour that no neighbour has. The next is {colour[v]} < best {best}.",
        value_prompt=ValuePrompt("{v} has just lost its colour, and tries the next free one."),
    ),
    kinds.PRUNE: StepKind("prune", VERTEX, Role.SKIP, code_line=9, more_lines=(7, 8)).says(
        line="prune {v}: colour {best} ≥ best {best}", why=_why_prune
    ),
    kinds.UNDO: StepKind("uncolour", VERTEX, Role.FINISH, code_line=11).says(
        line="uncolour {v}",
        why="With colour {old_colour[v]} for {v}, every way to go on is tried or pruned. It is taken back.",
    ),
    kinds.TOO_MANY: StepKind("too-many", VERTEX, Role.FINISH, code_line=11, more_lines=(3,)).says(
        line="uncolour {v}: used {old_used} ≥ best {best}",
        why="While {v} and those before it keep their colours, used {old_used} ≥ best {best}, so nothing "
        "better lies this way.",
    ),
    kinds.COMPLETE: _at(_COMPLETE, 2),
    kinds.CLIQUE: _at(_CLIQUE, 13, 12, 14, 15, 16),
    kinds.HURRY: StepKind("hurry", NUMBER, Role.IMPROVE, code_line=19).says(
        line="finished greedily with {best}",
        why="The search has to stop before it has a whole colouring. So each uncoloured vertex in turn gets "
        "the least colour that no neighbour has.",
    ),
} | {code: _at(kind, 17, 18) for code, kind in last_steps(_why_over, end_line=17, stop_line=17).items()}
