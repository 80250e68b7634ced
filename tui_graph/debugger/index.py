"""The index of a run: what is worked out once, so that no later question depends on its length."""

import numpy as np

from tui_graph.algorithms.common.answer_values import Part
from tui_graph.algorithms.common.run import Run
from tui_graph.base.job import Job
from tui_graph.base.native import Array
from tui_graph.debugger.chunks import step_chunks
from tui_graph.debugger.first_steps import FirstSteps
from tui_graph.debugger.nesting import Nesting
from tui_graph.graph.star import NO_ARC, edge_of
from tui_graph.trace.domains import NO_PARENT, PARENT_ARC, VERTEX
from tui_graph.trace.stays import NEVER, Stays, joined
from tui_graph.trace.tables import Shape
from tui_graph.trace.track import Track


class RunIndex:
    def __init__(
        self, run: Run, job: Job, opening: "RunIndex | None" = None, firsts: FirstSteps | None = None
    ) -> None:
        """A window comes with the index of the run's first steps, and with what happened before its own."""
        self._opening = opening
        self.run, self.trace, self.graph = run, run.trace, run.graph
        job.begin("Indexing the writes")
        tracks = list(run.trace.tracks.values())
        self.containers = [track for track in tracks if track.shape is not Shape.TABLE and track.spec.shown]
        self.tables = [track for track in tracks if track.shape is Shape.TABLE and track.spec.shown]
        trees = [track for track in tracks if track.spec.holds is PARENT_ARC and track.spec.over is VERTEX]
        self.parents, self._trees = next(iter(trees), None), trees  # a search from both ends has two
        for done, track in enumerate(tracks):
            job.begin("Indexing the tables", len(tracks), (done,))
            track.prepare()
        self.nesting = Nesting(run.trace.depths)
        firsts = firsts or FirstSteps(self.graph)
        for steps in step_chunks(run.trace, 0, len(run.trace), job, "Indexing the steps"):
            firsts.note(steps)
        self.reached, self.examined, self.taken = firsts.reached, firsts.examined, firsts.taken
        job.begin("Writing the result")
        self.answer = run.answer
        self.highlight = self.answer.highlight()
        self.has_groups = self.highlight.groups is not None and bool(self.highlight.groups.max(initial=0))
        self.has_graph = any(type(part).as_graph is not Part.as_graph for part in self.answer.parts.values())
        self.sheets = self.answer.sheets
        if run.algorithm.groups and len(run.trace):
            run.algorithm.groups.of(run.trace, 0, np.empty(0, np.intp))  # the first call may build an index
        can_show = run.algorithm.figures_need_only_tables or not opening
        self.figures = run.algorithm.figures if can_show else ()
        for figure in self.figures if len(run.trace) else ():
            figure(run.trace, 0)  # the first call builds its index

    @property
    def opening(self) -> "RunIndex":
        """That of the steps which the run itself recorded, which are all unless it is very long."""
        return self._opening or self

    @property
    def has_later_steps(self) -> bool:
        """Beyond those that are recorded, which running again can show."""
        return self.run.can_repeat and self.trace.first_step + len(self.trace) < self.trace.steps_taken

    def parent_arc(self, vertex: int, position: int) -> int | None:
        """The arc by which a vertex stands reached at a position."""
        if self.parents is not None:
            arc = self.parents.value(vertex, position)
            return None if arc == NO_PARENT else arc
        step = int(self.reached[vertex])
        location = self.trace.location(step) if step <= position else None
        return location.arc if location and location.vertex != vertex else None

    def in_tree(self, edge: int, position: int) -> bool:
        if not self._trees:
            return bool(self.taken[edge] <= position)
        return self._in_any(self._trees, edge, position)

    def in_other_tree(self, edge: int, position: int) -> bool:
        return self._in_any(self._trees[1:], edge, position)

    def _in_any(self, trees: list[Track], edge: int, position: int) -> bool:
        ends = self.graph.arc_ends(2 * edge)
        arcs = (tree.value(end, position) for tree in trees for end in ends)
        return any(arc is not None and edge_of(arc) == edge for arc in arcs)

    def are_in_tree(self, edges: Array, position: int) -> Array:
        """As `in_tree`, for many edges at once."""
        found: Array = (self.taken[edges] <= position) & (not self._trees)
        for tree in self._trees:
            arcs = tree.values(self.graph.ends[edges].ravel(), position, NO_ARC)
            found |= (arcs.reshape(-1, 2) >> 1 == edges[:, None]).any(axis=1)
        return found

    def is_reached(self, vertex: int, position: int) -> bool:
        """A search that retreats and takes a vertex's parent away again leaves it unreached."""
        if marks := self.run.algorithm.marked_by:
            track = self.trace.tracks[marks.name]
            is_table = track.shape is Shape.TABLE
            return track.value(vertex, position) is not None if is_table else track.contains(vertex, position)
        parents = self.parents
        given_up = (
            parents
            and parents.written_at(vertex, position) is not None
            and parents.value(vertex, position) is None
        )
        return bool(self.reached[vertex] <= position) and not given_up

    def reached_stays(self) -> Stays:
        """As `is_reached`, for all vertices and steps at once."""
        if marks := self.run.algorithm.marked_by:
            track = self.trace.tracks[marks.name]
            return track.vertex_stays() or track.cell_stays(blank=False)
        stays = np.arange(len(self.reached)), self.reached, np.full_like(self.reached, NEVER)
        if not self.parents:
            return stays
        vertices, *span = self.parents.cell_stays(blank=True)
        given_up, found_again = np.maximum(span, self.reached[vertices])
        # A stay that ends before it begins counts as minus one in between.
        return joined([stays, (vertices, found_again, given_up)])

    def fringe_stays(self) -> Stays:
        """As `in_fringe`, for all vertices and steps at once."""
        return joined([stays for track in self.containers if (stays := track.vertex_stays())])

    def in_fringe(self, vertex: int, position: int) -> bool:
        return any(track.contains(vertex, position) for track in self.containers)

    def sizes(self, positions: Array) -> tuple[str, Array]:
        """What a timeline plots, and its name: the size of the stack, queue or heap, or else the depth."""
        if not self.containers:
            return "depth", self.trace.depths[positions]
        return self.containers[0].spec.name, self.containers[0].lifespans.sizes(positions)
