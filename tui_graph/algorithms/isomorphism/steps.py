"""The pseudo-code of the isomorphism test, and the words for its steps."""

from tui_graph.algorithms.common.pseudo_code import part, placed
from tui_graph.algorithms.isomorphism.backtracking import (
    COMPONENTS,
    EXHAUSTED,
    FOUND,
    GUESS,
    KEEP,
    NO_FIT,
    NO_GUESS_LEFT,
    SIZES,
    SKIP,
    START,
    TRY,
    UNDO,
)
from tui_graph.algorithms.isomorphism.colouring import COLOUR
from tui_graph.algorithms.isomorphism.graph_pair import as_pair
from tui_graph.algorithms.isomorphism.invariants import components_differ, sizes_differ
from tui_graph.algorithms.isomorphism.refinement import COUNT, COUNTED, DIFFER, EDGES, IN_FIRST, SPLIT, TASK
from tui_graph.base.text.words import counted, some_of
from tui_graph.trace.declarations import ChoicePrompt, Role, StepKind
from tui_graph.trace.domains import NUMBER, VERTEX
from tui_graph.trace.moment import Moment

_MOST_NAMED = 6

CODE = part("""
    if the graphs differ in V or E: no
    colour[v] = 0, all v in both; queue 0
    if refine() fails: no
    if components differ in size: no
    for each unpaired v of the first graph,
        depth-first, ignoring direction:
      for each w of its colour in the second:
        give v and w a new colour; queue it
        refine(); if it holds, go on to the
          next v, or else undo that guess
      no w is left: undo the guess before,
        and try that vertex's next w;
        if there is no guess to undo: no
      keep a guess for good once all the
        subtree of its vertex is paired
    yes: map each v to the w of its colour
    undo a guess:
      take it back, with the colours it made
      while the next w is a twin of the one
        that failed: skip it
    refine():
      for each colour c taken from the queue:
        count[v] = v's edges to colour c
          (in a digraph, again for from c)
        divide each colour by count
        if the graphs share a part unevenly:
          empty the queue, and fail
        all but a colour's largest part get
          new colours, which are queued
          (on a tie, the lowest count stays)
""")


def _way(moment: Moment) -> str:
    """As in `to colour 2`, of the count that is being made."""
    task = moment.value(COUNTED, 0)
    return f"{'from' if task & 1 else 'to'} colour {task >> 1}"


def _noun(moment: Moment) -> str:
    return "arc" if moment.graph.directed else "edge"


def _having(moment: Moment, v: int) -> str:
    count = moment.trace.tracks[EDGES.name].value(v, moment.position)
    return f"{counted(count, _noun(moment)) if count else f'no {_noun(moment)}'} {_way(moment)}"


def _recoloured(moment: Moment) -> list[int]:
    return moment.trace.tracks[COLOUR.name].changed(moment.position)


def _old_colour(moment: Moment, v: int) -> int | None:
    return moment.old_value(COLOUR, v)


def _names(moment: Moment, vertices: list[int]) -> str:
    return some_of(vertices, _MOST_NAMED, moment.graph.labels.shown)


def _why_counted(moment: Moment) -> str:
    loops = not moment.graph.directed and moment.graph.derived(
        _why_counted, lambda: bool((moment.graph.tails == moment.graph.heads).any())
    )
    return (
        f"Vertices can correspond only if they have as many {_noun(moment)}s {_way(moment)}, so each vertex "
        f"counts those that it has.{' A self-loop counts twice.' * loops}"
    )


def _why_split(moment: Moment) -> str:
    moved = _recoloured(moment)
    old = _old_colour(moment, moved[0])
    return (
        f"{_names(moment, moved)} each have {_having(moment, moved[0])}, unlike the rest of colour {old}. "
        f"So they get colour {moment.subject}, which joins the queue."
    )


def _why_differs(moment: Moment) -> str:
    return moment.say(
        "{v} has colour {colour[v]} and {having}. The first graph has {some} like that, but the second has "
        "{in_second}, so no mapping keeps these colours.",
        some=counted(moment.value(IN_FIRST, 0), "vertex"),
        having=_having(moment, moment.v),
    )


def _why_sizes(moment: Moment) -> str:
    difference = sizes_differ(as_pair(moment.graph))
    assert difference
    return f"A mapping pairs off both the vertices and the edges, but {difference.words}."


def _why_components(moment: Moment) -> str:
    difference = moment.graph.derived(components_differ, lambda: components_differ(as_pair(moment.graph)))
    assert difference
    return f"Refinement cannot tell the graphs apart, but {difference.words}."


def _why_tried(moment: Moment) -> str:
    is_first = not moment.depth and moment.trace.step(moment.position - 1)[0].name in ("count", "split")
    return moment.say(
        "{settled} {v} shares colour {old_colour[v]} with several vertices of the second graph. "
        "{guess[v]} is the next to try, so these two alone get colour {colour[v]}.",
        settled="No colour splits further, and" + " the components agree in size." * is_first,
    )


def _why_exhausted(moment: Moment) -> str:
    then = "the guess before it must be taken back" if moment.depth else "there is no guess to take back"
    return moment.say(
        "No vertex of colour {colour[v]} in the second graph can be {v}'s partner, and {then}.",
        then=then,
    )


def _which_has(moment: Moment) -> str:
    v = _recoloured(moment)[0]
    return f"Name a vertex of colour {_old_colour(moment, v)} that has {_having(moment, v)}."


def _is_untried(moment: Moment, w: int) -> bool:
    return w > moment.value(GUESS, moment.v) and _old_colour(moment, w) == _old_colour(moment, moment.v)


_IN_PART = ChoicePrompt(
    _which_has,
    answer=lambda moment: _recoloured(moment)[0],
    ties=lambda moment, v: v in _recoloured(moment),
    why_tied="it has as many as {chosen}, and gets the same new colour.",
)
_PARTNER = ChoicePrompt(
    "Which vertex of the second graph is tried next as the partner of {v}?",
    answer=lambda moment: moment.value(GUESS, moment.v),
    ties=_is_untried,
    why_tied="it has the same colour, and has not been tried. This run takes {chosen}.",
)
_STEPS = {
    SIZES: StepKind("sizes", NUMBER, Role.FINISH, code_line=1).says(
        line="not isomorphic: the sizes differ", why=_why_sizes
    ),
    START: StepKind("start", NUMBER, Role.START, code_line=1).says(
        line="give every vertex colour 0",
        why="The graphs have as many vertices and as many edges. So far, any vertex could correspond to any "
        "in the other graph.",
    ),
    COUNT: StepKind("count", TASK, Role.VISIT, code_line=1).says(
        line=lambda moment: f"count {_noun(moment)}s {_way(moment)}", why=_why_counted
    ),
    SPLIT: StepKind("split", NUMBER, Role.IMPROVE, code_line=1).says(
        line=lambda moment: f"colour {moment.subject}: {_names(moment, _recoloured(moment))}",
        why=_why_split,
        choice_prompt=_IN_PART,
    ),
    DIFFER: StepKind("uneven", VERTEX, Role.CYCLE, code_line=1).says(
        line="fail: {v}'s part is shared {in_first} to {in_second}", why=_why_differs
    ),
    NO_FIT: StepKind("no", NUMBER, Role.FINISH, code_line=1).says(
        line="not isomorphic: the colours differ",
        why="No guess has been made, so any mapping would have to keep these colours, and none can.",
    ),
    COMPONENTS: StepKind("components", NUMBER, Role.FINISH, code_line=1).says(
        line="not isomorphic: the components differ", why=_why_components
    ),
    TRY: StepKind("try", VERTEX, Role.START, code_line=1).says(
        line="try {v} as {guess[v]}",
        why=_why_tried,
        choice_prompt=_PARTNER,
    ),
    UNDO: StepKind("undo", VERTEX, Role.SKIP, code_line=1).says(
        line="undo {v} as {old_guess[v]}",
        why="No mapping that keeps the earlier colours takes {v} to {old_guess[v]}, so the guess is taken "
        "back, with all the colours that came of it.",
    ),
    SKIP: StepKind("twin", VERTEX, Role.SKIP, code_line=1).says(
        line="skip {v}, a twin of {failed}",
        why="Swapping {v} and {failed} changes no edge or colour. {failed} has failed, so {v} would too.",
    ),
    EXHAUSTED: StepKind("exhausted", VERTEX, Role.FINISH, code_line=1).says(
        line="no partner is left for {v}", why=_why_exhausted
    ),
    KEEP: StepKind("keep", VERTEX, Role.FINISH, code_line=1).says(
        line="keep {v} as {old_guess[v]}",
        why="{v} and its depth-first subtree are paired, and no edge joins them to an unpaired vertex. "
        "Pairing them otherwise could not help the rest, so this guess is kept for good.",
    ),
    NO_GUESS_LEFT: StepKind("no", NUMBER, Role.FINISH, code_line=1).says(
        line="not isomorphic: every guess failed",
        why="A vertex has no possible partner, and no guess that could matter is left to change.",
    ),
    FOUND: StepKind("found", NUMBER, Role.FINISH, code_line=1).says(
        line="isomorphic",
        why="Each colour has one vertex of each graph, and those two have as many edges to every colour. So "
        "mapping by colour keeps every edge.",
    ),
}
STEPS = placed(
    CODE,
    _STEPS,
    {
        SIZES: ("differ in V or E",),
        START: ("colour[v] = 0", "differ in V or E"),
        COUNT: ("count[v] = ", "taken from the queue"),
        SPLIT: ("largest part", "divide each", "which are queued", "on a tie"),
        DIFFER: ("empty the queue", "divide each", "unevenly"),
        NO_FIT: ("if refine() fails",),
        COMPONENTS: ("if components",),
        TRY: ("give v and w", "if it holds"),
        UNDO: ("take it back",),
        SKIP: ("is a twin", "skip it"),
        EXHAUSTED: ("no w is left",),
        KEEP: ("keep a guess", "subtree of its vertex"),
        NO_GUESS_LEFT: ("no guess to undo",),
        FOUND: ("yes: map",),
    },
)
