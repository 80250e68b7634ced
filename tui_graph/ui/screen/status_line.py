"""The words of the status line, at the top of the screen."""

from tui_graph.base.text.printable import clip, printable, width
from tui_graph.base.text.words import counted
from tui_graph.ui.state.document import NO_GRAPH
from tui_graph.ui.state.scene import Scene
from tui_graph.ui.widgets.styled_text import Span


def status_line(scene: Scene, columns: int) -> list[Span]:
    """The fullest wording that fits."""
    graph = scene.document.graph
    direction, vertices, edges = graph.description
    if (added := scene.graph.vertex_count - graph.vertex_count) > 0:
        vertices += f" (+{added:,} added)"
    if scene.document.loading.collapse or scene.document.loading.exclude:
        vertices += f" (of {scene.document.as_read.vertex_count:,}: *)"
    direction += "" if graph.origin.states_direction else " (assumed: d)"
    order, running = (
        scene.settings.order.value,
        [scene.index.run.algorithm.name] if scene.index and not scene.program else [],
    )
    sizes = f"V {graph.vertex_count:,} · E {graph.edge_count:,}"
    notes = f" · {counted(len(scene.notes), 'note')} (!)" if scene.notes else ""
    notes = " · out of date (!)" if scene.document.out_of_date else notes
    notes = " · unsaved" * scene.document.history.unsaved + notes
    name = printable(scene.document.name)
    for program, facts in (
        (" tui-graph ", [direction, vertices, edges, f"neighbours: {order}", *running]),
        ("", [direction, vertices, edges, order, *running]),
        ("", [direction, sizes, order, *running]),
        ("", [direction, sizes]),
    ):
        rest = "" if graph is NO_GRAPH else "".join(f" · {fact}" for fact in facts)
        if (room := columns - width(program + rest + notes) - 1) >= width(name):
            break
    return [(program, "cursor"), (f" {clip(name, max(12, room))}", "bold"), (rest, ""), (notes, "warning")]
