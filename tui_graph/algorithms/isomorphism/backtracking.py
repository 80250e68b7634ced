"""Where refinement leaves a choice: guess a vertex's partner, refine again, and take back what fails."""

from typing import NamedTuple

import numpy as np

from tui_graph.algorithms.common.answer_values import VertexList
from tui_graph.algorithms.common.engine import Request, answer_aside
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.isomorphism.colouring import COLOUR
from tui_graph.algorithms.isomorphism.graph_pair import as_pair
from tui_graph.algorithms.isomorphism.invariants import components_differ, sizes_differ
from tui_graph.algorithms.isomorphism.refinement import AFTER_REFINEMENT, Refinement, refine_all
from tui_graph.algorithms.search import dfs
from tui_graph.base.native import Buffer, as_buffer, compilable, new_buffer
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import Star
from tui_graph.trace.declarations import TableSpec, variable
from tui_graph.trace.domains import VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Stack, Table

SIZES, START, COMPONENTS, TRY, UNDO, SKIP, EXHAUSTED, KEEP, FOUND, NO_FIT, NO_GUESS_LEFT = range(
    AFTER_REFINEMENT, AFTER_REFINEMENT + 11
)

GUESSED = TableSpec("stack", Stack, VERTEX, "the vertices whose guess may still be taken back")
GUESS = TableSpec("guess", Table, VERTEX, "the vertex of the second graph that is being tried as its partner")

FAILED = variable("failed", "the partner that the one being skipped is a twin of", VERTEX, shown=False)


class Outcome(NamedTuple):
    isomorphic: bool
    uneven: int | None = None  # a vertex of the part at which refinement failed, before any guess


@compilable
class _Search:
    """It takes the unpaired vertices of the first graph in depth-first order.

    Once a vertex's whole subtree is paired, no edge joins that to an unpaired vertex. Any other way to pair
    it would leave an isomorphic remainder, so the guess is kept for good. Otherwise ten isolated vertices
    would be tried in all their 10! orders before a "no".
    """

    refinement: Refinement
    guessed: Stack
    guess: Table
    failed: Table
    scratch: Buffer  # all 0 between uses
    preorder: Buffer
    pre: Buffer  # pre[v]: its place in that
    post: Buffer
    colours_before: Buffer  # colours_before[v]: how many there were before its guess

    def __init__(self, work: Work, refinement: Refinement) -> None:
        self.refinement, self.guessed, self.guess = refinement, work[GUESSED], work[GUESS]
        self.failed, self.scratch = work[FAILED], new_buffer(work.graph.vertex_count)
        first, colour = as_pair(work.graph).first, work.final(COLOUR)
        unpaired = np.bincount(colour)[colour] > 2
        rest = Graph(first.labels, first.ends[unpaired[first.ends].all(axis=1)], directed=False)
        parts = answer_aside(Request(dfs.ALGORITHM), rest, work.job).parts
        preorder, postorder = parts["preorder"], parts["postorder"]
        assert isinstance(preorder, VertexList)
        assert isinstance(postorder, VertexList)
        self.preorder = as_buffer(preorder.vertices.astype(np.int64))
        self.pre, self.post = as_buffer(preorder.vertices.argsort()), as_buffer(postorder.vertices.argsort())
        self.colours_before = new_buffer(first.vertex_count)

    def fits(self, v: int, w: int) -> bool:
        refinement, colours = self.refinement, self.refinement.colours
        refinement.log.step(TRY, len(self.guessed), v)
        refinement.forget_counts()
        self.guessed.push(v)
        self.guess[v], self.colours_before[v] = w, colours.count[0]
        new = refinement.add_colour(colours.colour[v])
        colours.recolour(v, new)
        colours.recolour(w, new)
        return refinement.refine(len(self.guessed))

    def undo(self) -> int:
        """The latest guess. Returns the partner that was tried."""
        v = self.guessed.top()
        w = self.guess[v]
        self.refinement.log.step(UNDO, len(self.guessed), v)
        self.refinement.forget_counts()
        self.refinement.colours.keep_only(self.colours_before[v])
        self.guess.clear(self.guessed.pop())
        return w

    def next_after(self, w: int) -> int:
        """The next partner to try once one has failed, or the end of the ring. A twin would fail too."""
        refinement, following = self.refinement, self.refinement.colours.after[w]
        while (
            refinement.colours.is_vertex(following)
            and self._may_swap(refinement.outward, w, following)
            and self._may_swap(refinement.inward, w, following)
        ):
            refinement.log.step(SKIP, len(self.guessed), following)
            self.failed[0] = w
            following = refinement.colours.after[following]
        return following

    def _may_swap(self, star: Star, w: int, other: int) -> bool:
        """Whether each has the other's neighbours, but for themselves."""
        for slot in star.slots(w):
            u = star.to[slot]
            self.scratch[other if u == w else w if u == other else u] += 1
        same = len(star.slots(w)) == len(star.slots(other))
        for slot in star.slots(other):
            same = same and self.scratch[star.to[slot]] > 0
            self.scratch[star.to[slot]] -= same
        for slot in star.slots(w):
            self.scratch[star.to[slot]] = 0
        self.scratch[w] = self.scratch[other] = 0
        return same

    def is_past_all(self, at: int) -> bool:
        return at == self.refinement.colours.boundary

    def has_left_subtree(self, at: int) -> bool:
        """Of the latest guess, on coming to a place in the preorder."""
        return self.is_past_all(at) or self.post[self.preorder[at]] > self.post[self.guessed.top()]


@compilable
def backtrack(log: Log, search: _Search) -> bool:
    colours, guessed, at = search.refinement.colours, search.guessed, 0
    while True:
        while len(guessed) and search.has_left_subtree(at):
            log.step(KEEP, len(guessed), guessed.top())
            search.guess.clear(guessed.pop())
        if search.is_past_all(at):
            return True
        v = search.preorder[at]
        if not colours.is_paired(v):
            w = colours.seconds[colours.colour[v]]
            while not search.fits(v, w):
                w = search.next_after(search.undo())
                while not colours.is_vertex(w):
                    log.step(EXHAUSTED, len(guessed), v)
                    if not len(guessed):
                        return False
                    v = guessed.top()
                    w = search.next_after(search.undo())
        at = search.pre[v] + 1


def execute(work: Work) -> Outcome:
    pair, log, refinement = as_pair(work.graph), work.log, Refinement(work)
    if sizes_differ(pair):
        log.step(SIZES, 0, 0)
        return Outcome(False)
    log.step(START, 0, 0)
    refinement.enqueue(0)
    if not work.call(refine_all, refinement):
        log.step(NO_FIT, 0, 0)
        return Outcome(False, refinement.uneven[0])
    if refinement.colours.count[0] < pair.boundary:
        if components_differ(pair):
            log.step(COMPONENTS, 0, 0)
            return Outcome(False)
        if not work.call(backtrack, _Search(work, refinement)):
            log.step(NO_GUESS_LEFT, 0, 0)
            return Outcome(False)
    log.step(FOUND, 0, 0)
    refinement.forget_counts()
    return Outcome(True)
