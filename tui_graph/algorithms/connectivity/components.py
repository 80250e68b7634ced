"""Connected components, by depth-first search."""

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.depth_first import DfsVisitor, depth_first_search
from tui_graph.algorithms.common.depth_first_steps import BACK, DOWN, FINISH, ROOT, TREE, UP, with_more_lines
from tui_graph.algorithms.common.groups import held_in
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.connectivity.component_answers import components_answer
from tui_graph.algorithms.search.hidden_postorder import TABLES_WITHOUT_POST, steps_without_post
from tui_graph.base.native import Buffer, compilable, new_buffer
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import NUMBER
from tui_graph.trace.tables import Table

ID = TableSpec("id", Table, NUMBER, "the number of its component", asked=False)


@compilable
class ConnectedComponents(DfsVisitor):
    id: Table
    current_id: Buffer

    def __init__(self, work: Work) -> None:
        super().__init__(work, TABLES_WITHOUT_POST)
        self.id, self.current_id = work[ID], new_buffer(1, fill=-1)

    def start_tree(self, root: int) -> None:
        self.current_id[0] += 1

    def enter(self, v: int) -> None:
        self.id[v] = self.current_id[0]


def execute(work: Work) -> None:
    work.call(depth_first_search, ConnectedComponents(work), work.every_vertex())


def report(work: Work, _outcome: None) -> Answer:
    return components_answer(work.graph, work.final(ID))


ALGORITHM = Algorithm(
    name="components",
    title="Connected components",
    family=Family.CONNECTIVITY,
    summary="Searches depth-first from each unseen vertex. Each tree of the forest is a component.",
    cost="V + E",
    details="The components are in the order of their first vertices, and each lists its vertices in order. "
    "An isolated vertex is a component by itself.",
    ignores_direction=True,
    tables=(ID, *TABLES_WITHOUT_POST),
    groups=held_in(ID),
    group="component",
    execute=execute,
    report=report,
    code="""
        for each unseen root:
          take the next id; visit(root)
        visit(v): give v that id
          for each edge v-w:
            w unseen: visit(w)
            w seen: pass over it
          v is finished
    """,
    steps=with_more_lines(
        steps_without_post(
            {ROOT: 2, TREE: 5, UP: 6, BACK: 6, DOWN: 6, FINISH: 7},
            {
                ROOT: "No search so far has reached {v}, so it starts a new component, number {id[v]}.",
                TREE: "{w} is unseen and joined to {v}, so it belongs to component {id[w]} too.",
                **dict.fromkeys(
                    (BACK, DOWN), "{w} is in component {id[w]} already, so {v}-{w} adds nothing."
                ),
            },
        ),
        {ROOT: (3,), TREE: (3,)},
    ),
)
