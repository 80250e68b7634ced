"""The shades of the map at any step, at a cost that does not depend on the size of the graph."""

import numpy as np

from tui_graph.algorithms.common.highlight import NO_GROUP, Highlight
from tui_graph.base.native import Array
from tui_graph.debugger.index import RunIndex
from tui_graph.drawing.map.cells import Shading
from tui_graph.drawing.map.shades import AGES, Shade
from tui_graph.drawing.map.spots import OUTSIDE, Spots
from tui_graph.drawing.styles import GROUP_COLOURS
from tui_graph.graph.star import NO_ARC

_STEP_BITS = 32
_MOST_LIT_LINES = 20_000


class MapShades:
    """Making it sorts the run's events by spot, which takes a while on a large graph."""

    def __init__(self, spots: Spots, index: RunIndex | None) -> None:
        self.spots, self.index = spots, index
        self._unseen = np.zeros(spots.count, np.uint8)
        if spots.is_dense:
            self._unseen[spots.lines.halves(spots.columns)] = Shade.LINE
        self._unseen[spots.filled] = Shade.UNSEEN
        if index:
            sizes = spots.sizes[spots.filled]
            reached = self._by_spot(spots.inside, index.reached[spots.inside]) % (1 << _STEP_BITS) - 1
            starts = sizes.cumsum() - sizes
            self._first, self._middle = reached[starts], reached[starts + (sizes - 1) // 2]
            stays = [stay for track in index.containers if (stay := track.vertex_stays())]
            vertices, came, went = (
                map(np.concatenate, zip(*stays, strict=True)) if stays else np.empty((3, 0), int)
            )
            self._came, self._went = self._by_spot(vertices, came), self._by_spot(vertices, went)
            # A front that crosses a spot has about the root of its vertices. A stray one does not count.
            self._least_fringe = np.maximum(1, np.sqrt(sizes) // 3)
            self._result_spots = self._lit_spots(index.highlight)

    def at(self, position: int, route: Highlight | None = None) -> Shading:
        """As in the drawing, a route or the result takes the place of the current vertex and edge."""
        spots, index = self.spots, self.index
        shades, edges = self._unseen.copy(), np.full(len(spots.edges), Shade.LINE, np.uint8)
        if not index:
            return Shading(shades, edges)
        is_over = index.trace.ends_run(position)
        shades[spots.filled] = self._of_vertices(index, position, is_over)
        if not spots.is_dense:
            in_tree = self._in_tree(index, position)
            ends = spots.spot_of[spots.graph.ends[spots.edges[in_tree]]].max(axis=1)
            edges[in_tree] = np.where(shades[ends] == Shade.FRINGE, Shade.GROUP - 1, shades[ends])
        vertex, arc = index.trace.location(position)
        if lit := route or (index.highlight if is_over else None):
            shades[self._lit_spots(lit) if route else self._result_spots] = Shade.RESULT
            edges[np.isin(spots.edges, lit.edges) & (not spots.is_dense)] = Shade.RESULT
        else:
            if vertex is not None and spots.spot_of[vertex] != OUTSIDE:
                shades[spots.spot_of[vertex]] = Shade.CURRENT
            if arc is not None:
                edges[spots.edges == arc >> 1] = Shade.CURRENT
        return Shading(shades, edges)

    def _of_vertices(self, index: RunIndex, position: int, is_over: bool) -> Array:
        age = np.clip(self._middle * AGES // (position + 1), 0, AGES - 1)
        partly = np.where(self._first <= position, Shade.PARTLY, Shade.UNSEEN)
        shades = np.where(self._middle <= position, Shade.REACHED + age, partly)
        now = self.spots.filled << _STEP_BITS | position + 1
        waiting = self._came.searchsorted(now, "right") - self._went.searchsorted(now, "right")
        if is_over and index.has_groups and index.highlight.groups is not None:
            groups = index.highlight.groups[self.spots.vertices]
        elif forming := index.run.algorithm.groups:
            groups = forming.of(index.trace, position, self.spots.vertices)
        else:
            groups = np.array(NO_GROUP)
        shades = np.where(waiting >= self._least_fringe, Shade.FRINGE, shades)
        return np.where(groups == NO_GROUP, shades, Shade.GROUP + groups % GROUP_COLOURS)

    def _in_tree(self, index: RunIndex, position: int) -> Array:
        edges = self.spots.edges
        if index.parents is None:
            taken: Array = index.taken[edges] <= position
            return taken
        arcs = index.parents.values(self.spots.graph.ends[edges].ravel(), position, NO_ARC)
        is_parent: Array = (arcs.reshape(-1, 2) >> 1 == edges[:, None]).any(axis=1)
        return is_parent

    def _lit_spots(self, lit: Highlight) -> Array:
        """None if that would cover most of the map, as a spanning tree does."""
        spots = self.spots
        own = spots.spot_of[lit.vertices]
        own = np.unique(own[own != OUTSIDE])
        if spots.is_dense and 2 * len(lit.vertices) > spots.graph.vertex_count:
            return own[:0]
        has_lines = spots.is_dense and len(lit.edges) <= min(_MOST_LIT_LINES, spots.graph.vertex_count // 2)
        return np.append(own, spots.lines_of(lit.edges).halves(spots.columns)) if has_lines else own

    def _by_spot(self, vertices: Array, steps: Array) -> Array:
        """The events in view, each as its spot and then its step, sorted. Steps start at -1."""
        spots = self.spots.spot_of[vertices].astype(np.int64)
        return np.sort((spots << _STEP_BITS | steps.astype(np.int64) + 1)[spots != OUTSIDE])
