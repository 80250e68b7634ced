"""The questions that people come with, each with the algorithm that answers it."""

import re
from collections.abc import Sequence
from typing import NamedTuple


class UsualQuestion(NamedTuple):
    text: str
    algorithm: str
    words: str  # by which it is found, besides its own


_CYCLE = "cycle cycles circular cyclic loop loops"
_DEPEND = "depend depends dependency dependencies import imports need needs"

QUESTIONS = (
    UsualQuestion("What are all the cycles?", "cycles", f"{_CYCLE} tangle"),
    UsualQuestion("Is there a cycle?", "cycle", f"{_CYCLE} find acyclic deadlock"),
    UsualQuestion("What should I cut?", "feedback-arcs", f"{_CYCLE} remove break delete untangle"),
    UsualQuestion("What depends on it?", "dependents", f"{_DEPEND} who uses impact reverse affected"),
    UsualQuestion("Why does one depend on another?", "paths", f"{_DEPEND} chain through between"),
    UsualQuestion("What does it depend on?", "bfs", f"{_DEPEND} reach reachable"),
    UsualQuestion("What goes if I remove it?", "dominators", "remove delete drop retained unused"),
    UsualQuestion("Which arcs are redundant?", "transitive-reduction", "remove implied indirect"),
    UsualQuestion("Which parts are circular?", "scc-tarjan", f"{_CYCLE} tangle strong components"),
    UsualQuestion("Which order follows the arcs?", "topo-queue", "topological sort prerequisites build"),
    UsualQuestion("How long will the jobs take?", "schedule", "order critical duration project"),
    UsualQuestion("What is the shortest path?", "dijkstra", "shortest cheapest fastest route distance"),
    UsualQuestion("The shortest in hops?", "bfs", "shortest fewest steps unweighted distance"),
    UsualQuestion("The shortest, if some are negative?", "bellman-ford", "shortest distance"),
    UsualQuestion("The shortest between all pairs?", "floyd", "shortest distance distances"),
    UsualQuestion("What are the next shortest?", "paths", "shortest alternative routes"),
    UsualQuestion("What is the longest chain?", "dag-longest", "deepest critical"),
    UsualQuestion("Is it connected?", "components", "islands groups parts"),
    UsualQuestion("Which edge is a weak link?", "bridges", "remove disconnect failure"),
    UsualQuestion("Which vertex is a weak link?", "biconnected", "remove disconnect failure articulation"),
    UsualQuestion("How to join all most cheaply?", "mst-kruskal", "cheapest spanning network cables"),
    UsualQuestion("How much can flow?", "maxflow-dinic", "bottleneck capacity throughput"),
    UsualQuestion("Who gets which job?", "assignment", "match pair assign"),
    UsualQuestion("Who gets which job, by hand?", "hungarian", "match assign cost matrix potentials"),
    UsualQuestion("How many can be paired?", "matching-blossom", "match matching pairs partners perfect"),
    UsualQuestion("How many pairs across two sides?", "matching-kuhn", "match matching marriage bipartite"),
    UsualQuestion("How few colours will do?", "colouring", "colors coloring timetable clash map dsatur"),
    UsualQuestion("Who all know each other?", "clique", "largest complete subgraph mutual"),
    UsualQuestion("How many can avoid each other?", "independent-set", "largest conflict compatible stable"),
    UsualQuestion("How few vertices touch every edge?", "vertex-cover", "smallest guards cameras cover"),
    UsualQuestion("What is the best round trip?", "tsp", "tour salesman salesperson visit 2-opt"),
    UsualQuestion("The longest path with no repeats?", "longest-path", "simple scenic"),
    UsualQuestion("What is the cheapest flow?", "mincost-successive", "minimum cost shipping potentials"),
    UsualQuestion("How to walk every edge?", "postman", "streets round inspection tour odd"),
    UsualQuestion("Are two graphs the same?", "isomorphism", "isomorphic equal identical relabel renamed"),
    UsualQuestion("Can it be drawn with no crossing?", "planarity", "planar crossings without embedding"),
)
_FILLER = re.compile(r"an?|the|my|i|me|to|of|in|on|it|is|are|do|does|what|which|how|can|should|find|all")


def questions_for(typed: Sequence[str]) -> list[UsualQuestion]:
    """Those in which every typed word that says anything starts a word."""
    wanted = [word for word in re.findall(r"\w+", " ".join(typed).casefold()) if not _FILLER.fullmatch(word)]

    def fits(question: UsualQuestion) -> bool:
        known = re.findall(r"\w+", f"{question.text} {question.words}".casefold())
        return all(any(word.startswith(start) for word in known) for start in wanted)

    return list(filter(fits, QUESTIONS)) if wanted else []
