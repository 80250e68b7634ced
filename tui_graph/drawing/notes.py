"""The notes under a picture, which say what it leaves out or shortens."""

from collections.abc import Iterator, Sequence

from tui_graph.base.text.words import counted, listed
from tui_graph.drawing.drawn_graph import DrawnGraph
from tui_graph.drawing.edge_cells import RoutedEdge

MORE = "+"  # after a vertex that has edges which are not drawn


def omissions(
    drawn: DrawnGraph, names: list[str], left_out_tables: Sequence[str], is_tangled: bool
) -> Iterator[str]:
    graph = drawn.graph
    if not drawn.size:
        yield "Too small to draw in." if graph.vertex_count else "The graph has no vertices."
        return
    if drawn.name:
        yield f"{drawn.name}: {drawn.size} of {counted(graph.vertex_count, 'vertex')}."
    elif drawn.partial:
        yield f"Around {names[0]}: {drawn.size} of {counted(graph.vertex_count, 'vertex')}."
    elif left_out := graph.edge_count - len(drawn.edges):
        yield f"{left_out:,} of {counted(graph.edge_count, 'edge')} left out."
    if is_tangled:
        yield "Edges cross only for lack of room."
    if left_out_tables:
        yield f"No room for {listed(left_out_tables)}."


def remarks(drawn: DrawnGraph, names: list[str], routed_edges: Sequence[RoutedEdge]) -> Iterator[str]:
    graph = drawn.graph
    if any(routed.is_shared for routed in routed_edges):
        yield "Each number is nearer its arc's head."
    if any(drawn.has_hidden_edges):
        yield f"{MORE} marks a vertex with more edges."
    losses = {
        "edge": sum(routed.obscured for routed in routed_edges),
        "arrowhead": sum(graph.directed and routed.arrowhead is None for routed in routed_edges),
        "weight": sum(graph.weighted and routed.weight is None for routed in routed_edges),
    }
    if any(losses.values()):
        yield f"Too crowded to show {listed([counted(n, noun) for noun, n in losses.items() if n])} clearly."
    if names != drawn.labels:
        yield "Long labels are shortened."
