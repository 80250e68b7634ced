"""The shades of the map at any step, at a cost that does not depend on the size of the graph."""

import numpy as np

from tui_graph.algorithms.common.highlight import NO_GROUP, Highlight
from tui_graph.base.native import Array
from tui_graph.debugger.index import RunIndex
from tui_graph.debugger.step_styles import RunStyles
from tui_graph.drawing.map.cells import Shading
from tui_graph.drawing.map.shades import AGES, Shade
from tui_graph.drawing.map.spots import OUTSIDE, Spots
from tui_graph.drawing.styles import GROUP_COLOURS
from tui_graph.trace.stays import Presence, Stays, median_steps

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
            self._half_reached = median_steps(spots.spot_of[spots.inside], index.reached[spots.inside])
            self._reached, self._waiting = map(self._by_spot, (index.reached_stays(), index.fringe_stays()))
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
        shades[spots.filled] = self._of_vertices(position, RunStyles(index, position, route))
        if not spots.is_dense:
            in_tree = index.are_in_tree(spots.edges, position)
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

    def _of_vertices(self, position: int, styles: RunStyles) -> Array:
        spots = self.spots
        reached, waiting = (those.count(spots.filled, position) for those in (self._reached, self._waiting))
        age = np.clip(self._half_reached * AGES // (position + 1), 0, AGES - 1)
        partly = np.where(reached, Shade.PARTLY, Shade.UNSEEN)
        shades = np.where(2 * reached >= spots.sizes[spots.filled], Shade.REACHED + age, partly)
        shades = np.where(waiting >= self._least_fringe, Shade.FRINGE, shades)
        groups = styles.groups(spots.vertices)
        return np.where(groups == NO_GROUP, shades, Shade.GROUP + groups % GROUP_COLOURS)

    def _lit_spots(self, lit: Highlight) -> Array:
        """None if that would cover most of the map, as a spanning tree does."""
        spots = self.spots
        own = spots.spot_of[lit.vertices]
        own = np.unique(own[own != OUTSIDE])
        if spots.is_dense and 2 * len(lit.vertices) > spots.graph.vertex_count:
            return own[:0]
        has_lines = spots.is_dense and len(lit.edges) <= min(_MOST_LIT_LINES, spots.graph.vertex_count // 2)
        return np.append(own, spots.lines_of(lit.edges).halves(spots.columns)) if has_lines else own

    def _by_spot(self, stays: Stays) -> Presence:
        vertices, came, went = stays
        spots = self.spots.spot_of[vertices]
        in_view = spots != OUTSIDE
        return Presence(spots[in_view], came[in_view], went[in_view])
