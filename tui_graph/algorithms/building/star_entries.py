"""The arrays that bound the stars, which have an entry ahead of the first vertex's."""

from tui_graph.base.text.sheet import GraphLocation
from tui_graph.graph.graph import Graph
from tui_graph.trace.declarations import TableSpec, Wording
from tui_graph.trace.domains import NUMBER, VERTEX, Domain, Plain
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table


class _Entry(Domain):
    """The entry of vertex v is v + 1."""

    noun = VERTEX.noun

    def plain(self, graph: Graph, value: int) -> Plain:
        return VERTEX.plain(graph, value - 1) if value else None

    def text(self, graph: Graph, value: int) -> str:
        return VERTEX.text(graph, value - 1) if value else "–"

    def text_width(self, graph: Graph, least: int, greatest: int) -> int:
        return graph.labels.text_width

    def location(self, graph: Graph, value: int) -> GraphLocation:
        return GraphLocation(value - 1) if value else GraphLocation()


def _by_entry(name: str, meaning: str) -> TableSpec[Table]:
    return TableSpec(name, Table, NUMBER, meaning, ENTRY, lambda graph: graph.vertex_count + 1)


ENTRY = _Entry()
COUNTS = _by_entry("counts", "how many arcs leave it")
STARTS = _by_entry("starts", "how many arcs leave the vertices before it")
LAST = _by_entry("last", "the last position filled in its star")

WHY_SUMS = "The stars lie one after another, so the counts before a vertex tell where its star begins."
WHY_PLACING = "Each last stands just before its star, and will end on that star's last position."


def with_entry(spec: TableSpec[Table], template: str) -> Wording:
    """A wording in which `{n}` is the table's entry for the step's vertex."""
    return lambda moment: moment.say(template, n=moment.value(spec, moment.v + 1))


def why_sum(moment: Moment) -> str:
    if moment.v == 0:
        return moment.say("No star comes before that of {v}, so starts[{v}] and last[{v}] are 0.")
    return moment.say(
        "{u} comes just before {v}, so starts[{v}] and last[{v}] are starts[{u}] + counts[{u}], "
        "or {start} + {count} = {n}.",
        u=moment.graph.labels.shown(moment.v - 1),
        start=moment.value(STARTS, moment.v),
        count=moment.value(COUNTS, moment.v),
        n=moment.value(STARTS, moment.v + 1),
    )
