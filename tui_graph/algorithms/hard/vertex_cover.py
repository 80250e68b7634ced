"""A smallest set of vertices that touches every edge. Those that it leaves out are an independent set."""

import numpy as np

from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.hard import independent_set
from tui_graph.algorithms.hard import set_search as kinds
from tui_graph.algorithms.hard.exact_search import TIME_DETAILS, unproved
from tui_graph.algorithms.hard.set_problem import StepWords, set_algorithm, set_answer, set_steps
from tui_graph.algorithms.hard.set_search import FoundSet, SetTables
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph
from tui_graph.trace.declarations import TableSpec, variable
from tui_graph.trace.domains import VERTEX, Domain, Plain
from tui_graph.trace.tables import Stack


class _TheRest(Domain):
    """The search counts the vertices that are left out, and this shows how many are in."""

    def plain(self, graph: Graph, value: int) -> Plain:
        return graph.vertex_count - value

    def text(self, graph: Graph, value: int) -> str:
        return str(graph.vertex_count - value)


TABLES = SetTables(
    TableSpec("out", Stack, VERTEX, "left out of the cover, which has all but these and the candidates"),
    independent_set.TABLES.group,
    variable("bound", "no cover in this branch is smaller", _TheRest(), asked=False),
    variable("best", "the size of the smallest cover so far", _TheRest(), asked=False),
)


def report(work: Work, found: FoundSet) -> Answer:
    cover = np.setdiff1d(np.arange(work.graph.vertex_count), found.vertices)
    size = counted(len(cover), "vertex")
    if not len(cover):
        summary = "No edge joins two vertices, so the smallest vertex cover is empty."
    elif found.is_proved:
        summary = f"A smallest vertex cover has {size}: any fewer leave some edge untouched."
    else:
        summary = (
            f"The smallest vertex cover found has {size}. {unproved(work, 'there may be a smaller one')}"
        )
    return set_answer(work, summary, cover, found.is_proved or not len(cover), joined=False)


_SUM = "{facts.others} + {facts.candidates} - {facts.groups} = {bound}"
_NEEDS = "The cover has {facts.others}, and needs all but one of each clique"
_WORDS = {
    kinds.GREEDY: StepWords(
        (1,),
        "greedy start",
        "A quick cover gives the search a size to beat. Every vertex is a candidate for being left out.",
    ),
    kinds.PICK: StepWords(
        (2, 3),
        "leave out {v}",
        "No candidate is joined to fewer of the others than {v}. With {v} out, any neighbour must be in the "
        "cover. That leaves {facts.fitting}.",
    ),
    kinds.BEST: StepWords(
        (5, 4),
        "best {best}",
        "No candidate is left. The cover of all but {facts.chosen} is the smallest so far.",
    ),
    kinds.ROOT: StepWords(
        (6, 7, 8),
        "search",
        "The cover starts empty, and {facts.left}. It can leave out only one vertex of each clique.",
    ),
    kinds.PRUNE: StepWords(
        (12, 11),
        "prune: bound {bound} ≥ best {best}",
        f"{_NEEDS}: {_SUM} ≥ best {{best}}. No smaller cover lies this way.",
    ),
    kinds.FORCED: StepWords(
        (13, 11, 16, 17, 8),
        "leave out {v}, forced",
        f"{_SUM} < best {{best}}. Of the candidates, {{v}} is joined to {{facts.near}}, so some smallest "
        "cover of them does without {v}. Now {facts.left}.",
    ),
    kinds.TAKE: StepWords(
        (16, 10, 11, 15, 17, 8),
        "bound {bound} < {best}: leave out {v}",
        f"{_NEEDS}: {_SUM} < best {{best}}. Leaving {{v}} out puts its neighbours in.",
    ),
    kinds.DROP: StepWords(
        (20, 18),
        "put {v} in",
        "Every cover that leaves out {v} here is tried or pruned, so {v} goes in. Now {facts.left}.",
    ),
    kinds.DROP_ALL: StepWords(
        (19, 18), "undo {v}", "{v} was forced out: a cover with it can do no better, so none is tried."
    ),
}

ALGORITHM = set_algorithm(
    name="vertex-cover",
    title="Smallest vertex cover",
    summary="Finds the fewest vertices that touch every edge, by branch and bound.",
    details="What a cover leaves out is an independent set, so the search is that of `independent-set`. A "
    f"cover needs all but one vertex of each clique. Self-loops are ignored, with a note. {TIME_DETAILS}",
    tables=TABLES,
    joined=False,
    report=report,
    code="""
        greedy start, with all as candidates:
          leave out the one joined to fewest
          put its neighbours in; repeat
        when no candidate is left, here or below:
          the smallest cover so far: best = size
        cover = {}; decide(all vertices)
        decide(candidates):
          put each in the first clique it fits,
            from the lowest degree up
          while there are candidates:
            bound = size + candidates - cliques
            bound ≥ best: prune, and return
            v = the first, by degree, joined to at
              most one other; then v is forced
            or else the last in the last clique
            leave v out, put its neighbours in
            decide(the other candidates)
            undo that
            v was forced: return
            else put v in the cover
        out of time: stop the search
        the answer is the best cover
    """,
    steps=set_steps(
        TABLES,
        _WORDS,
        "Every branch is tried or pruned, so no cover is smaller than {best}.",
        "The cover has {facts.others}, and best is {best}. Candidates: {facts.candidates}, in "
        "{facts.in_groups}. Is this branch pruned?",
        end_line=22,
    ),
)
