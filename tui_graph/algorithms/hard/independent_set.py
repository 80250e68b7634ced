"""A largest set of vertices of which no two are joined."""

from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.hard import set_search as kinds
from tui_graph.algorithms.hard.exact_search import TIME_DETAILS, unproved
from tui_graph.algorithms.hard.set_problem import StepWords, set_algorithm, set_answer, set_steps
from tui_graph.algorithms.hard.set_search import FoundSet, SetTables
from tui_graph.base.text.words import counted
from tui_graph.trace.declarations import TableSpec, variable
from tui_graph.trace.domains import NUMBER, VERTEX
from tui_graph.trace.tables import Stack, Table

TABLES = SetTables(
    TableSpec("set", Stack, VERTEX, "the independent set that is being tried"),
    TableSpec("clique", Table, NUMBER, "of a candidate; edges join all of one clique", asked=False),
    variable("bound", "no set in this branch is larger", asked=False),
    variable("best", "the size of the largest set so far", asked=False),
)


def report(work: Work, found: FoundSet) -> Answer:
    size = counted(len(found.vertices), "vertex")
    summary = (
        f"A largest independent set has {size}: among any more than that, two are joined."
        if found.is_proved
        else f"The largest independent set found has {size}. {unproved(work, 'there may be a larger one')}"
    )
    return set_answer(work, summary, *found, joined=False)


_SUM = "{facts.size} + {facts.groups} = {bound}"
_WORDS = {
    kinds.GREEDY: StepWords(
        (1,), "greedy start", "A quick set gives the search a size to beat. Every vertex is a candidate."
    ),
    kinds.PICK: StepWords(
        (2, 3),
        "pick {v}",
        "No candidate is joined to fewer of the others than {v}. Taking it leaves {facts.fitting}.",
    ),
    kinds.BEST: StepWords(
        (5, 4), "best {best}", "No candidate is left. The set of {facts.chosen} is the largest so far."
    ),
    kinds.ROOT: StepWords(
        (6, 7, 8),
        "search",
        "The set starts empty, and {facts.left}. It can gain only one vertex of each clique.",
    ),
    kinds.PRUNE: StepWords(
        (12, 11),
        "prune: bound {bound} ≤ best {best}",
        f"The set can gain one vertex of each clique, and the candidates form only "
        f"{{facts.in_groups}}: {_SUM} ≤ best {{best}}. No larger set lies this way.",
    ),
    kinds.FORCED: StepWords(
        (13, 11, 16, 17, 8),
        "take {v}, forced",
        f"{_SUM} > best {{best}}. Of the candidates, {{v}} is joined to {{facts.near}}, so some largest set "
        "of them has {v}. Now {facts.left}.",
    ),
    kinds.TAKE: StepWords(
        (16, 10, 11, 15, 17, 8),
        "bound {bound} > {best}: take {v}",
        f"The set may reach {_SUM} > best {{best}}. {{v}}, of the last clique, joins it and "
        "rules out its neighbours. Now {facts.left}.",
    ),
    kinds.DROP: StepWords(
        (18,),
        "drop {v}",
        "Every set that adds {v} here is tried or pruned, so {v} is dropped. Now {facts.left}.",
    ),
    kinds.DROP_ALL: StepWords(
        (19, 18), "undo {v}", "{v} was forced: a set without it can do no better, so none is tried."
    ),
}

ALGORITHM = set_algorithm(
    name="independent-set",
    title="Largest independent set",
    summary="Finds the most vertices of which no two are joined, by branch and bound.",
    details="An independent set has at most one vertex of each clique, so splitting the candidates greedily "
    f"into cliques bounds each branch. Self-loops are ignored, with a note. {TIME_DETAILS}",
    tables=TABLES,
    joined=False,
    report=report,
    code="""
        greedy start, with all as candidates:
          pick the one joined to fewest others
          rule out its neighbours; repeat
        when no candidate is left, here or below:
          the largest set so far: best = size
        set = {}; grow(all vertices)
        grow(candidates):
          put each in the first clique it fits,
            from the lowest degree up
          while there are candidates:
            bound = size + their cliques
            bound ≤ best: prune, and return
            v = the first, by degree, joined to at
              most one other; then v is forced
            or else the last in the last clique
            take v into the set
            grow(candidates not joined to v)
            drop v from set and candidates
            v was forced: return
        out of time: stop the search
        the answer is the best set
    """,
    steps=set_steps(
        TABLES,
        _WORDS,
        "Every branch is tried or pruned, so no independent set is larger than {best}.",
        "The set has size {facts.size}, the candidates form {facts.in_groups}, and best is {best}. "
        "Is this branch pruned?",
        end_line=21,
    ),
)
