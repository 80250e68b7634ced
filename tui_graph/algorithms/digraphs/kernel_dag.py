"""The kernel DAG: what is left when each strong component shrinks to a vertex."""

from tui_graph.algorithms.common.algorithm import Algorithm, Family, linear
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import Groups
from tui_graph.algorithms.common.overviews import BySize
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.digraphs import scc_tarjan
from tui_graph.algorithms.digraphs.kernel_answer import Kernel
from tui_graph.algorithms.digraphs.strong_components import AFTER_COMPONENTS, ID, SINKS_FIRST
from tui_graph.base.native import Array, Buffer, as_buffer, compilable, new_buffer
from tui_graph.base.text.words import counted
from tui_graph.graph.sorting import stable_order
from tui_graph.graph.star import Star
from tui_graph.trace.declarations import Role, StepKind, TableSpec, yes_or_no
from tui_graph.trace.domains import ARC, NUMBER, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Stack, Table

LINKS = TableSpec(
    "links", Stack, ARC, "an edge for each of the kernel's", size=lambda graph: graph.edge_count
)

FIND, SHRINK, SCAN, INSIDE, LINK, REPEAT, AFTER_KERNEL = range(AFTER_COMPONENTS, AFTER_COMPONENTS + 7)


_YES, _NO = yes_or_no("Does the edge {v}-{w} add a new edge to the DAG of components?")


@compilable
class _Tables:
    id: Table
    links: Stack
    linked_from: Buffer  # linked_from[c]: the component that the latest link into c leaves

    def __init__(self, work: Work) -> None:
        self.id, self.links = work[ID], work[LINKS]
        self.linked_from = new_buffer(work.graph.vertex_count, fill=-1)


@compilable
def link(log: Log, star: Star, members: Buffer, tables: _Tables) -> None:
    """Members come component by component, so a link repeats only the latest one into its component."""
    component, linked_from = tables.id, tables.linked_from
    log.step(SHRINK, 0, 0)
    for v in members:
        log.step(SCAN, 1, v)
        for slot in star.slots(v):
            arc, other = star.arc[slot], component[star.to[slot]]
            if other == component[v]:
                log.step(INSIDE, 2, arc)
            elif linked_from[other] == component[v]:
                log.step(REPEAT, 2, arc)
            else:
                log.step(LINK, 2, arc)
                linked_from[other] = component[v]
                tables.links.push(arc)


def find_links(work: Work) -> Array:
    """An edge for each of the kernel's, in the order of the components that they leave."""
    work.log.step(FIND, 0, 0)
    scc_tarjan.execute(work, indent=1)
    work.call(link, work.star, as_buffer(stable_order(work.final(ID))), _Tables(work))
    return work[LINKS].items() >> 1


def report(work: Work, edges: Array) -> Answer:
    components = Groups.numbered(work.final(ID))
    summary = (
        f"With each strong component shrunk to a vertex, a DAG of {counted(len(components), 'vertex')} "
        f"and {counted(len(edges), 'edge')} is left."
    )
    return Answer(
        work.graph,
        summary,
        overview=BySize(components),
        edges=Kernel(components, work.final(ID), edges),
        components=components,
    )


ALGORITHM = Algorithm(
    name="kernel-dag",
    title="Kernel DAG (condensation)",
    family=Family.DIGRAPHS,
    summary="Shrinks each strong component to one vertex, which leaves a graph without cycles.",
    cost="V + E",
    details=f"{SINKS_FIRST} `edges` are distinct pairs of indexes into them. Opened as a graph, a component "
    "is named after its members, as in a+b+c, or after its first member and its size, as in a+…(12).",
    tables=(*scc_tarjan.ALGORITHM.tables, LINKS),
    group="component",
    numbers=("pre", "low"),
    execute=find_links,
    report=report,
    estimate=lambda graph, arguments: 2 * linear(graph, arguments) + graph.vertex_count,
    code="""
        id[v] = v's strong component (Tarjan)
        for each component, by rising id:
          for each edge v-w of each member v:
            if id[w] = id[v]: pass
            else if they are linked: pass
            else link id[v] to id[w]
    """,
    steps={
        FIND: StepKind("phase", NUMBER, Role.START, code_line=1).says(
            line="find the components",
            why="The kernel has a vertex for each strong component, so Tarjan's method finds those first.",
        ),
        **scc_tarjan.steps_on_one_line(code_line=1),
        SHRINK: StepKind("phase", NUMBER, Role.START, code_line=2).says(
            line="link the components",
            why="Every vertex has its id now, so the edges between components can be told from the rest.",
        ),
        SCAN: StepKind("scan", VERTEX, Role.VISIT, code_line=3).says(
            line="{v}, of component {id[v]}",
            why="{v} is in component {id[v]}, so its edges count as that component's.",
        ),
        INSIDE: StepKind("inside", ARC, Role.SKIP, code_line=4).says(
            line="{v}-{w} inside",
            why="{v} and {w} are both in component {id[v]}, so {v}-{w} vanishes when that shrinks.",
            outcome_prompt=_NO,
        ),
        REPEAT: StepKind("repeat", ARC, Role.SKIP, code_line=5).says(
            line="{v}-{w} repeats the link {id[v]} to {id[w]}",
            why="Component {id[v]} has an edge to component {id[w]} already, so {v}-{w} adds nothing.",
            outcome_prompt=_NO,
        ),
        LINK: StepKind("link", ARC, Role.ACROSS, code_line=6).says(
            line="{v}-{w} links component {id[v]} to {id[w]}",
            why="{v}-{w} is the first edge from component {id[v]} to component {id[w]}, so it is a link.",
            outcome_prompt=_YES,
        ),
    },
)
