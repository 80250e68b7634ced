"""The session as the panes of the second of two compared runs see it."""

from dataclasses import replace
from typing import Any

from tui_graph.ui.state.scene import Marks, Scene
from tui_graph.ui.state.session import Session


class SecondRunSession(Session):
    """Its scene follows from the real one, to which it passes on what a person does."""

    def __init__(self, real: Session) -> None:
        super().__init__(real.scene, real.preferences, lambda _: real.refresh(), real.say)
        self._real, self.map_frame = real, real.map_frame
        real.tasks.beside = self.tasks

    def follow(self, scene: Scene) -> Scene:
        assert scene.comparison is not None
        other = scene.comparison.other
        self.scene = replace(
            scene,
            **other.as_changes(scene.settings),
            comparison=scene.comparison.swapped(),
            position=max(
                0, min(scene.comparison.other_position(scene.shared_position), len(other.index.trace) - 1)
            ),
            steps_past_end=0,
            breakpoints=(),
            search=None,
            marks=Marks(),
            pair_source=None,
            chosen_walk=(),
        )
        by_hand = scene.selection != scene.step_spot
        selection = scene.selection_in(other.index.graph) if by_hand else self.scene.step_spot
        self.scene = replace(self.scene, selection=selection)
        return self.scene

    def end(self) -> None:
        self.tasks.close()
        self._real.tasks.beside = None

    def change(self, **changes: Any) -> None:
        if "selection" in changes:  # what comes with it may count the second run's vertices and arcs
            chosen = replace(self.scene, selection=changes["selection"])
            view = changes.get("view", self.scene.view)
            changes = {"selection": chosen.selection_in(self._real.scene.graph), "view": view}
        self._real.change(**changes)

    def go_to_row(self, row: int, **_changes: Any) -> None:
        self.go_to(row)

    def go_to(self, position: int, **_changes: Any) -> None:
        assert self.scene.comparison is not None
        self._real.go_to_shared_position(self.scene.comparison.other_position(position))
