"""Ford and Fulkerson's augmenting paths, with any fringe: a stack, a heap, or one to draw from at random."""

from tui_graph.algorithms.flows.path_search import AUGMENT, REACH, REPLACE, SEARCH, SEEN, VISIT, PathSearch
from tui_graph.base.native import compilable
from tui_graph.trace.domains import NO_PARENT
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Container


class FringeSearch(PathSearch):
    """Each method of finding paths says how its fringe works."""

    fringe: Container  # the vertices that are seen and not yet visited

    def put(self, w: int) -> None:
        """Put a vertex in the fringe, once it has its new parent. It may be there already."""
        raise NotImplementedError

    def choose(self) -> int:
        """The vertex to visit next."""
        raise NotImplementedError

    def remove(self, chosen: int) -> None:
        raise NotImplementedError

    def prefers(self, v: int, arc: int, w: int) -> bool:
        """Whether the arc v-w is to replace the one by which w was seen."""
        return False

    def empty_fringe(self) -> None:
        while len(self.fringe):
            self.remove(self.choose())

    def restart(self, source: int) -> None:
        """Only the source is seen, and it is in the fringe."""
        self.path.clear()
        self.empty_fringe()
        self.clear_parents()
        self.set_parent(source, NO_PARENT)
        self.put(source)


@compilable
def ford_fulkerson(log: Log, search: FringeSearch, source: int, sink: int) -> None:
    residual, star = search.residual, search.residual.star
    while True:
        log.step(SEARCH, 0, source)
        search.restart(source)
        while len(search.fringe):
            v = search.choose()
            log.step(VISIT, 1, v)
            search.remove(v)
            if v == sink:
                break
            for slot in star.slots(v):
                arc, w = star.arc[slot], star.to[slot]
                if residual.capacity[arc] == 0:
                    search.skip_full(arc)
                elif search.has_seen(w) and not search.prefers(v, arc, w):
                    log.step(SEEN, 2, arc)
                else:
                    log.step(REPLACE if search.has_seen(w) else REACH, 2, arc)
                    search.set_parent(w, arc)
                    search.put(w)
        if not search.has_seen(sink):
            return
        log.step(AUGMENT, 0, sink)
        search.augment(source, sink)
