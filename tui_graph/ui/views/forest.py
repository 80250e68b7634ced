"""The search forest, growing as the run goes."""

from itertools import groupby

from textual.app import ComposeResult
from textual.widget import Widget

from tui_graph.base.text.sheet import GraphLocation
from tui_graph.debugger.forest import MOST_STEPS, ForestRow, SearchForest
from tui_graph.graph.star import edge_of
from tui_graph.ui.state.scene import Scene
from tui_graph.ui.state.session import Session
from tui_graph.ui.views.background_value import BackgroundValue
from tui_graph.ui.views.graph_view import GraphView
from tui_graph.ui.widgets.section_list import SectionList, section
from tui_graph.ui.widgets.styled_text import ROLES, Span
from tui_graph.ui.widgets.virtual_list import Row


class ForestView(GraphView):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._rows = SectionList(highlighted=session.select)
        self.background_value: BackgroundValue[SearchForest] = BackgroundValue(session, "Indexing the forest")

    def compose(self) -> ComposeResult:
        yield self._rows

    @property
    def focus_targets(self) -> list[Widget]:
        return [self._rows]

    def show(self, scene: Scene) -> None:
        index = scene.index_with_steps
        if index is None or index.parents is None:
            self.caption, nodes = "", []
            self._rows.notice = (
                "A search grows its forest here. Press a, and choose a search or shortest paths."
            )
        else:
            forest = self.background_value.get(index, lambda job: SearchForest(index, job))
            nodes, self._rows.notice = (
                forest.nodes(scene.position, scene.selection.vertex) if forest else [],
                self.background_value.notice,
            )
            self.caption = "Each vertex is under its parent. Beside it are its other edges so far, by kind."
            if scene.position > MOST_STEPS:
                self.caption = (
                    f"Past step {MOST_STEPS}, only the selected branch and its latest edges are listed."
                )
        step, vertices = scene.step_spot, [node.vertex for node in nodes]
        rows = section([Row(_spans(scene, step, node), GraphLocation(node.vertex)) for node in nodes])
        current = (
            scene.vertex if any(node.arc == scene.selection.arc for node in nodes) else scene.selection.vertex
        )
        self._rows.write(lambda _: [rows], vertices.index(current) if current in vertices else None)


def _spans(scene: Scene, step: GraphLocation, node: ForestRow) -> list[Span]:
    graph = scene.graph

    def named(vertex: int, arc: int | None, style: str) -> Span:
        current = step.arc == arc if step.arc is not None else arc == node.arc and step.vertex == vertex
        label = graph.labels.shown(vertex)
        return (f"[{label}]", "picked warning") if current else (label, style)

    above = "…" if node.arc is not None and not node.branches else node.branches
    spans = [(above, "muted"), named(node.vertex, node.arc, "bold")]
    if node.arc is not None and graph.weighted:
        spans.append((f" ({graph.weight_text(edge_of(node.arc))})", "muted"))
    for (kind, role), edges in groupby(
        sorted(node.others, key=lambda edge: edge.kind), lambda edge: edge[1:]
    ):
        sign, style = ROLES[role]
        spans.append((f"  {sign} {kind}", style))
        for edge in edges:
            spans += [(" ", ""), named(graph.arc_ends(edge.arc)[1], edge.arc, style)]
    return [*spans, (f"  … {node.left_out:,} more" if node.left_out else "", "muted")]
