"""A path between two vertices, by depth-first search."""

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.depth_first import PRE, STACK, DfsVisitor, depth_first_search
from tui_graph.algorithms.common.depth_first_steps import (
    BACK,
    CROSS,
    DOWN,
    FINISH,
    OWN_KINDS,
    ROOT,
    TREE,
    UP,
    with_more_lines,
)
from tui_graph.algorithms.common.parameters import Default, Vertices
from tui_graph.algorithms.common.search_tree import path_to, reach_in_words, tree_path_text
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.search.hidden_postorder import TABLES_WITHOUT_POST, steps_without_post
from tui_graph.base.native import compilable
from tui_graph.base.text.words import counted
from tui_graph.trace.declarations import Role, StepKind
from tui_graph.trace.domains import VERTEX
from tui_graph.trace.moment import Moment

FOUND = OWN_KINDS


@compilable
class SimplePathSearch(DfsVisitor):
    target: int

    def __init__(self, work: Work, target: int) -> None:
        super().__init__(work, TABLES_WITHOUT_POST)
        self.target = target

    def enter(self, v: int) -> None:
        if v == self.target:
            self.log.step(FOUND, self.depth(), v)
            self.stop(self.parent[v])


def execute(work: Work) -> None:
    for target in work.arguments["target"]:
        work.call(depth_first_search, SimplePathSearch(work, target), work.roots())


def report(work: Work, _outcome: None) -> Answer:
    source, target = (
        "".join(map(work.graph.labels.shown, work.arguments[end])) for end in ("source", "target")
    )
    if work.count(FOUND):
        summary = f"A path of {counted(len(work[STACK]) - 1, 'edge')} leads from {source} to {target}."
    else:
        summary = f"No path leads to {target}. {reach_in_words(work, len(work[PRE].filled()))}"
    return Answer(work.graph, summary, path=path_to(work, work.vertex("target")))


def _why_found(moment: Moment) -> str:
    path = tree_path_text(moment, moment.value(STACK, 0), moment.v)
    return moment.say("{v} is the target, so the search stops. The stack holds the path: {path}.", path=path)


ALGORITHM = Algorithm(
    name="simple-path",
    title="Simple path",
    family=Family.SEARCH,
    summary="Searches depth-first until it comes to the target. The stack is then a path to it.",
    cost="V + E",
    details="The path repeats no vertex, but need not be short: `bfs` finds one with the fewest edges. "
    "A vertex that led nowhere stays marked, which is why the search takes only linear time.",
    parameters=(
        Vertices("source", "Where the path starts.", Default.FIRST),
        Vertices("target", "Where the path ends.", Default.LAST),
    ),
    tables=TABLES_WITHOUT_POST,
    numbers=(),
    execute=execute,
    report=report,
    code="""
        visit(source)
        visit(v): mark v seen
          v is the target: stop
          for each edge v-w:
            w unseen: visit(w)
            w seen: pass over it
          no edge is left: back up
    """,
    steps=with_more_lines(
        steps_without_post(
            {ROOT: 1, TREE: 5, UP: 6, BACK: 6, DOWN: 6, CROSS: 6, FINISH: 7},
            {
                ROOT: "{v} is the source, so the path starts there.",
                TREE: "{w} is unseen, so the path goes on along {v}-{w}.",
                BACK: "{w} is on the path already, and a simple path passes no vertex twice.",
                FINISH: "No edge of {v} led to the target, so it leaves the path. It stays marked as seen.",
                **dict.fromkeys(
                    (DOWN, CROSS), "{w} was a dead end before, so there is no need to try it again."
                ),
            },
        ),
        {ROOT: (2,), TREE: (2,)},
    )
    | {
        FOUND: StepKind("found", VERTEX, Role.VISIT, code_line=3).says(
            line="{v} is the target",
            why=_why_found,
        )
    },
)
