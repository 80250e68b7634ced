"""Ford and Fulkerson's maximum flow, with augmenting paths found in random order."""

from tui_graph.algorithms.common.randomness import Random
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.flows.augmenting import augmenting_paths, many_paths_estimate
from tui_graph.algorithms.flows.ford_fulkerson import FringeSearch, ford_fulkerson
from tui_graph.algorithms.flows.path_search import REACH, SEARCH, SEEN, VISIT
from tui_graph.algorithms.flows.residual import ResidualNetwork
from tui_graph.algorithms.search.fringe import DRAWN, OLDEST, Fringe, drawn_from
from tui_graph.base.native import compilable
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import VERTEX

FRINGE = TableSpec("fringe", Fringe, VERTEX, "reached and not yet visited")


@compilable
class RandomSearch(FringeSearch):
    fringe: Fringe
    random: Random

    def __init__(self, work: Work, residual: ResidualNetwork) -> None:
        super().__init__(work, residual)
        self.fringe, self.random = work[FRINGE], Random(work.seed)

    def put(self, w: int) -> None:
        self.fringe.push(w)

    def choose(self) -> int:
        return self.fringe.choose(DRAWN, self.random)

    def remove(self, chosen: int) -> None:
        self.fringe.remove(chosen)

    def empty_fringe(self) -> None:
        """Without using up random numbers."""
        while len(self.fringe):
            self.remove(self.fringe.choose(OLDEST, self.random))


ALGORITHM = augmenting_paths(
    ford_fulkerson,
    RandomSearch,
    FRINGE,
    name="maxflow-random",
    title="Random augmenting paths",
    summary="Sends flow along a residual path that a search in random order finds, until there is none.",
    cost="E log V × the flow's value",
    details="Each vertex in the fringe is as likely to leave as any other, and --seed decides which does.",
    estimate=many_paths_estimate,
    taking="""
        see only the source; fringe = {source}
        while the fringe is not empty:
          take any v out of it, at random
    """,
    reaching="""
        else if w is seen: skip it
        else: see w; parent[w] = v
          add w to the fringe
    """,
    places={
        SEARCH: ("see only",),
        VISIT: ("take any v",),
        SEEN: ("w is seen",),
        REACH: ("parent[w] = v", "add w"),
    },
    choice_prompt=drawn_from(FRINGE),
    why_visited="{v} is drawn at random from the fringe.",
    why_reached="{w} was unseen, so it joins the fringe.",
)
