"""The exact search for a shortest tour: its bounds, its pseudo-code and its words."""

from tui_graph.algorithms.common.clock import GIVE_UP
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.hard import path_search as kinds
from tui_graph.algorithms.hard.exact_search import last_steps
from tui_graph.algorithms.hard.path_search import BEST, PathSearch, why_stop
from tui_graph.algorithms.hard.path_steps import PathWords, path_steps
from tui_graph.algorithms.hard.simple_star import LIGHTEST
from tui_graph.algorithms.hard.tour_heuristics import WeightMatrix
from tui_graph.base.native import Buffer, compilable, new_buffer
from tui_graph.trace.declarations import Role, StepKind
from tui_graph.trace.domains import NUMBER
from tui_graph.trace.moment import Moment

NONE = -1


@compilable
class TourSearch(PathSearch):
    """The target is the start."""

    matrix: WeightMatrix
    unvisited: Buffer
    nearest: Buffer  # by place in `unvisited`: the nearest vertex in the tree, or NONE

    def __init__(self, work: Work, start: int, matrix: WeightMatrix) -> None:
        super().__init__(work, start, LIGHTEST)
        self.matrix = matrix
        self.unvisited, self.nearest = new_buffer(self.matrix.count), new_buffer(self.matrix.count)

    def may_end(self) -> bool:
        return len(self.path) == self.matrix.count

    def can_finish_from(self, w: int, pause: Buffer) -> bool:
        size, self.rest[0] = 0, 0
        for v in range(self.matrix.count):
            if v != w and not self.parent.has(v):
                self.unvisited[size] = v
                size += 1
        if size == 0:
            self.rest[0] = self.matrix.weight(w, self.target)
            return self.matrix.has(w, self.target)
        if not self.add_way_out(w, w, False):
            return False
        if not self.star.directed:
            return self.add_way_out(self.target, w, False) and self.add_tree(size, pause)
        at = 0
        while at < size and self.add_way_out(self.unvisited[at], w, True):
            at += 1
        return at == size

    def add_way_out(self, v: int, w: int, may_go_home: bool) -> bool:
        """The lightest edge from v to a vertex that is unvisited after w, if there is one."""
        for slot in self.star.slots(v):
            x = self.star.to[slot]
            if may_go_home if x == self.target else x != w and not self.parent.has(x):
                self.rest[0] += self.star.weight[slot]
                return True
        return False

    def add_tree(self, size: int, pause: Buffer) -> bool:
        """The lightest that spans the unvisited, if any does. Those outside it are the first `size`."""
        matrix, outside, nearest = self.matrix, self.unvisited, self.nearest
        for at in range(size):
            nearest[at] = NONE
        v = outside[size - 1]
        for left in range(size - 1, 0, -1):
            chosen, least = NONE, 0
            for at in range(left):
                x = outside[at]
                if matrix.has(v, x) and (
                    nearest[at] == NONE or matrix.weight(v, x) < matrix.weight(nearest[at], x)
                ):
                    nearest[at] = v
                if nearest[at] != NONE and (chosen == NONE or matrix.weight(nearest[at], x) < least):
                    chosen, least = at, matrix.weight(nearest[at], x)
            if chosen == NONE or pause[0] == GIVE_UP:
                return False
            self.rest[0] += least
            v, outside[chosen], nearest[chosen] = outside[chosen], outside[left - 1], nearest[left - 1]
        return True


def _is_last(moment: Moment) -> bool:
    """Whether the step's edge leads to the only vertex that is unvisited."""
    return moment.depth == moment.graph.vertex_count - 1


def _why_rest(moment: Moment) -> str:
    if _is_last(moment):
        return "After {w} only the edge back to the start is left, at {rest}"
    if moment.graph.directed:
        return "The lightest arcs by which {w} and each unvisited vertex can still go on add up to {rest}"
    return "The lightest tree on the unvisited, linked to {w} and to the start, weighs {rest}"


def _why_dead(moment: Moment) -> str:
    if _is_last(moment):
        return moment.say("{w} would come last, but no edge leads from it back to the start.")
    if moment.graph.directed:
        return moment.say("After {v}-{w}, {w} or some unvisited vertex would have no arc left to go on by.")
    return moment.say(
        "After {v}-{w}, the unvisited would be cut off from each other, from {w} or from the start."
    )


def _why_over(moment: Moment) -> str:
    if moment.trace.tracks[BEST.name].value(0, moment.position) is None:
        return "Every branch is tried or pruned, and none closed a tour, so there is none."
    return moment.say("Every branch is tried or pruned, so no tour is shorter than {best}.")


CODE = """
        of parallel edges, keep the lightest
        best = the tour of two-opt, or else ∞
        length = 0; extend(the start)
        extend(v): put v on the path
          all are on it: go back to the start,
            and keep that tour if it is best
          for each edge v-w, lightest first,
              with w not on the path:
            a path as short had these vertices
              and ended at w: prune
            rest = the lightest tree on those
              left, + the lightest edges from it
              to w and to the start; if directed,
              the lightest arcs from w to one left
              and from each left to another or the
              start; if w is last, the edge back
            there are no such edges: prune
            bound = length + weight + rest
            bound ≥ best: prune
            else add the weight, and extend(w)
          take v and its edge off the path
        out of time: stop the search
        the answer is the best tour
"""
_LINES = {
    kinds.START: (3,),
    kinds.BETTER: (5, 6),
    kinds.MATCHED: (9,),
    kinds.DEAD_END: (17, 11),
    kinds.PRUNE: (19, 11, 18),
    kinds.EXTEND: (20, 4, 7, 11, 18),
    kinds.RETREAT: (21,),
}
STEPS = {
    kinds.FIRST: StepKind("first", NUMBER, Role.START, code_line=2, more_lines=(1,)).says(
        line="two-opt gives best {best}",
        why="The heuristic two-opt finds a tour of length {best}, which the search has to beat.",
    ),
    kinds.NO_FIRST: StepKind("no-first", NUMBER, Role.START, code_line=2, more_lines=(1,)).says(
        line="two-opt finds no tour",
        why="The heuristic two-opt finds no tour, so the search has none to beat. There may still be one.",
    ),
    kinds.CUT_FIRST: StepKind("cut-first", NUMBER, Role.START, code_line=2, more_lines=(1,)).says(
        line="two-opt is cut short at {best}",
        why="The heuristic two-opt has to stop before its end. Its tour so far has length {best}.",
    ),
    **path_steps(PathWords("tour", "shorter", "<", "≥", _why_rest, _why_dead), _LINES),
    **last_steps(_why_over, 23, 22, why_stop("tour")),
}
