"""The pseudo-code of the quick tours, and the words for their steps."""

from dataclasses import replace

from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.hard import tour_heuristics as kinds
from tui_graph.algorithms.hard.path_search import LENGTH
from tui_graph.algorithms.hard.tour_heuristics import CHANGE
from tui_graph.trace.declarations import ChoicePrompt, Role, StepKind, far_end
from tui_graph.trace.domains import AMOUNT, ARC, NUMBER, PAIR, VERTEX
from tui_graph.trace.moment import Moment

_SUM = "{old_length} + {weight} = {length}"
_NO_TOUR = "This method finds no tour, which does not show that there is none."


def _is_reached(moment: Moment, v: int) -> bool:
    return moment.old_value(PARENT, v) is not None


def _as_near_to(moment: Moment, other: int) -> list[int]:
    """The vertices from which an edge as light as the step's leads to one that is not reached yet."""
    star, units = moment.graph.star(incoming=True), moment.graph.weights.units
    slots = () if _is_reached(moment, other) else star.slots(other)
    return [star.to[slot] for slot in slots if units[star.arc[slot] >> 1] == units[moment.e]]


def _say_of_exchange(moment: Moment, template: str) -> str:
    graph, arcs = moment.graph, [moment.arc, *(moment.value(CHANGE, cell) for cell in range(3))]
    weights = [int(graph.weights.units[arc >> 1]) for arc in arcs]
    (ac, bd, ab, cd), (one, two, three, four) = map(graph.arc_text, arcs), map(graph.weights.text, weights)
    old = moment.old_value(LENGTH, 0) or 0
    turning = moment.value(LENGTH, 0) - old - weights[0] - weights[1] + weights[2] + weights[3]
    return moment.say(
        template,
        old=f"{ab} and {cd}",
        new=f"{ac} and {bd}",
        sum=f"{one} + {two}{f' + {AMOUNT.text(graph, turning)}' * bool(turning)} < {three} + {four}",
        turned=", with what that adds" * bool(turning),
    )


_START = StepKind("start", VERTEX, Role.START, code_line=1).says(
    line="start at {v}", why="The tour starts at {v}, with length 0, and has to end there."
)
_CLOSE = StepKind("close", ARC, Role.TAKE, code_line=6).says(
    line="{v}-{w} closes it at {length}",
    why=f"Every vertex is visited, and {{v}}-{{w}} leads back to the start: {_SUM}.",
)
_STUCK = StepKind("no-edge", PAIR, Role.FINISH, code_line=7).says(
    line="no edge from {v} to {w}",
    why=f"The tour has to go from {{v}} to {{w}} next, but no edge does. {_NO_TOUR}",
)

NEAREST_CODE = """
        v = the start; length = 0
        while some vertex is unvisited:
          go from v to the nearest of them,
            and add the weight to length
          no edge leads to one: give up
        go back to the start, and add that
        no edge leads back: give up"""
NEAREST_STEPS = {
    kinds.START: _START,
    kinds.NEAREST: StepKind("nearest", ARC, Role.TAKE, code_line=3, more_lines=(2,)).says(
        line="{v}-{w} nearest, length {length}",
        why=f"No unvisited vertex is nearer to {{v}} than {{w}}, so the tour goes there: {_SUM}.",
        choice_prompt=ChoicePrompt(
            "Where does the tour go next, from {v}?",
            answer=far_end,
            ties=lambda moment, other: moment.v in _as_near_to(moment, other),
            why_tied="it is just as near. This run takes {chosen}.",
        ),
    ),
    kinds.APART: StepKind("stuck", VERTEX, Role.FINISH, code_line=5).says(
        line="stuck at {v}", why=f"No edge leads from {{v}} to an unvisited vertex. {_NO_TOUR}"
    ),
    kinds.CLOSE: _CLOSE,
    kinds.STUCK: _STUCK,
}

TWO_OPT_CODE = f"""{NEAREST_CODE}
        repeat in passes:
          for each edge v-w along the tour,
              and each later edge x-y:
            v-x, w-y and w..x turned round
              make it shorter: exchange, and
              try the new edge from v afresh
          a pass changed nothing: stop"""
TWO_OPT_STEPS = NEAREST_STEPS | {
    kinds.PASS: StepKind("pass", NUMBER, Role.START, code_line=8).says(
        line="pass {subject}",
        why="Each two edges of the tour are tried for an exchange that makes it shorter than {length}.",
    ),
    kinds.EXCHANGE: StepKind("exchange", ARC, Role.IMPROVE, code_line=11, more_lines=(9, 10, 12, 13)).says(
        line=lambda moment: _say_of_exchange(moment, "exchange {old}, length {length}"),
        why=lambda moment: _say_of_exchange(
            moment,
            "{new} replace {old}, and the stretch between is turned round{turned}: {sum}. The length falls "
            "from {old_length} to {length}.",
        ),
    ),
    kinds.SETTLED: StepKind("settled", NUMBER, Role.FINISH, code_line=14).says(
        line="no exchange helps",
        why="No exchange of two edges makes the tour shorter than {length}. A larger change still might.",
    ),
}

TREE_CODE = """
        the tree = the start alone
        while some vertex is outside it:
          add the lightest edge that leaves it
          none does: give up
        length = 0; visit the tree in preorder,
            children in the order they joined:
          go straight to each vertex, and add
            the weight to length
        go back to the start, and add that
        no edge for one of these: give up"""
TREE_STEPS = {
    kinds.GROW: StepKind("grow", VERTEX, Role.START, code_line=1).says(
        line="grow a tree from {v}", why="A spanning tree grows from {v}, as in Prim's algorithm."
    ),
    kinds.JOIN: StepKind("join", ARC, Role.TAKE, code_line=3, more_lines=(2,)).says(
        line="{v}-{w} {weight} joins the tree",
        why="No edge that leaves the tree is lighter than {v}-{w}, at {weight}.",
        choice_prompt=ChoicePrompt(
            "Which vertex joins the tree next?",
            answer=far_end,
            ties=lambda moment, other: any(_is_reached(moment, v) for v in _as_near_to(moment, other)),
            why_tied="an edge as light leads to it. This run takes {chosen}.",
        ),
    ),
    kinds.APART: StepKind("stuck", VERTEX, Role.FINISH, code_line=4).says(
        line="no edge leaves the tree", why="Some vertex cannot be reached from {v}, so no tour is found."
    ),
    kinds.START: replace(
        _START,
        code_line=5,
        line="walk round it from {v}",
        why="A walk round the tree passes every vertex. The tour skips those that it has visited.",
    ),
    kinds.DOWN: StepKind("down", ARC, Role.TAKE, code_line=7).says(
        line="{v}-{w} down, length {length}",
        why=f"{{w}} is the first child of {{v}}, so the tour follows the tree: {_SUM}.",
    ),
    kinds.SHORTCUT: StepKind("shortcut", ARC, Role.TAKE, code_line=7).says(
        line="{v}-{w} shortcut, length {length}",
        why=f"{{v}} is a leaf, and {{w}} is next in preorder. The tour goes straight there: {_SUM}.",
    ),
    kinds.CLOSE: replace(_CLOSE, code_line=9),
    kinds.STUCK: replace(_STUCK, code_line=10),
}
