"""A largest set of vertices that are all joined to each other."""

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
    TableSpec("clique", Stack, VERTEX, "the clique that is being tried"),
    TableSpec("colour", Table, NUMBER, "of a candidate; no edge joins two of one colour", asked=False),
    variable("bound", "no clique in this branch is larger", asked=False),
    variable("best", "the size of the largest clique so far", asked=False),
)


def report(work: Work, found: FoundSet) -> Answer:
    size = counted(len(found.vertices), "vertex")
    summary = (
        f"A largest clique has {size}: no more than that are all joined to each other."
        if found.is_proved
        else f"The largest clique found has {size}. {unproved(work, 'there may be a larger one')}"
    )
    return set_answer(work, summary, *found, joined=True)


_SUM = "{facts.size} + {facts.groups} = {bound}"
_WORDS = {
    kinds.GREEDY: StepWords(
        (1,), "greedy start", "A quick clique gives the search a size to beat. Every vertex is a candidate."
    ),
    kinds.PICK: StepWords(
        (2, 3),
        "pick {v}",
        "No candidate is joined to more of the others than {v}. Taking it leaves {facts.fitting}.",
    ),
    kinds.BEST: StepWords(
        (5, 4), "best {best}", "No candidate is left. The clique of {facts.chosen} is the largest so far."
    ),
    kinds.ROOT: StepWords(
        (6, 7, 8),
        "search",
        "The clique starts empty, and {facts.left}. It can gain only one vertex of each colour.",
    ),
    kinds.PRUNE: StepWords(
        (12, 11),
        "prune: bound {bound} ≤ best {best}",
        f"The clique can gain one vertex of each colour, and the candidates have only "
        f"{{facts.in_groups}}: {_SUM} ≤ best {{best}}. No larger clique lies this way.",
    ),
    kinds.TAKE: StepWords(
        (14, 10, 11, 13, 15, 8),
        "bound {bound} > {best}: take {v}",
        f"The clique may reach {_SUM} > best {{best}}. {{v}}, of the highest colour, joins it, and only its "
        "neighbours stay. Now {facts.left}.",
    ),
    kinds.DROP: StepWords(
        (16,),
        "drop {v}",
        "Every clique that adds {v} here is tried or pruned, so {v} is dropped. Now {facts.left}.",
    ),
}

ALGORITHM = set_algorithm(
    name="clique",
    title="Largest clique",
    summary="Finds the most vertices that are all joined to each other, by branch and bound.",
    details="A clique has at most one vertex of each colour, so a greedy colouring of the candidates bounds "
    f"each branch. Self-loops are ignored, with a note. {TIME_DETAILS}",
    tables=TABLES,
    joined=True,
    report=report,
    code="""
        greedy start, with all as candidates:
          pick the one joined to most others
          keep only its neighbours; repeat
        when no candidate is left, here or below:
          the largest clique so far: best = size
        clique = {}; grow(all vertices)
        grow(candidates):
          give each the least colour it can have,
            from the highest degree down
          while there are candidates:
            bound = size + their highest colour
            bound ≤ best: prune, and return
            v = the last to get that colour
            take v into the clique
            grow(the candidates joined to v)
            drop v from clique and candidates
        out of time: stop the search
        the answer is the best clique
    """,
    steps=set_steps(
        TABLES,
        _WORDS,
        "Every branch is tried or pruned, so no clique is larger than {best}.",
        "The clique has size {facts.size}, the candidates have {facts.in_groups}, and best is {best}. "
        "Is this branch pruned?",
        end_line=18,
    ),
)
