"""The path that the drawing and the map light in place of the step."""

from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.debugger.step_styles import route_to, walk_of
from tui_graph.ui.state.scene import Scene


def lit_route(scene: Scene) -> Highlight | None:
    """That of a chosen row, or of a pair or a vertex that the person has selected, or else a witness."""
    if not (index := scene.index_with_steps):
        return None
    vertex = scene.selection.vertex
    if scene.chosen_walk:
        return walk_of(scene.graph, scene.chosen_walk)
    if vertex is not None and scene.pair_source is not None:
        return index.answer.route(scene.pair_source, vertex)
    if vertex is not None and scene.selection.arc is None and scene.selection != scene.step_spot:
        return route_to(index, vertex, scene.position)
    return scene.witness
