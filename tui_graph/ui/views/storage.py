"""A representation of the graph, lit by the selection and the current step."""

from collections.abc import Sequence
from functools import partial

from textual.app import ComposeResult
from textual.widget import Widget

from tui_graph.base.text.sheet import Cell, GraphLocation, Sheet, SheetPosition
from tui_graph.graph.short_names import short_names
from tui_graph.graph.star import edge_of
from tui_graph.storage.view import View
from tui_graph.ui.state.scene import Scene
from tui_graph.ui.state.session import Session
from tui_graph.ui.views.background_value import BackgroundValue
from tui_graph.ui.views.graph_view import GraphView
from tui_graph.ui.widgets.grid import Emphasis, Grid
from tui_graph.ui.widgets.sheet_grids import SheetGrids


class StorageView(GraphView):
    def __init__(self, session: Session, kind: type[View]) -> None:
        super().__init__(session)
        self._kind, self._grids = kind, SheetGrids(self._moved)
        self.background_value: BackgroundValue[tuple[str, Sequence[Sheet]]] = BackgroundValue(
            session, f"Building the {kind.title.lower()}"
        )
        self._sheets: Sequence[Sheet] = ()
        self._located: GraphLocation | None = None
        self._followed_from: list[SheetPosition] = []

    def compose(self) -> ComposeResult:
        yield self._grids

    @property
    def focus_targets(self) -> list[Widget]:
        return [*self.grids]

    @property
    def grids(self) -> list[Grid]:
        return self._grids.grids

    def build(self, scene: Scene) -> tuple[str, Sequence[Sheet]]:
        view = self._kind(scene.graph, scene.settings)
        return view.reading, view.sheets

    def key(self, scene: Scene) -> object:
        return scene.graph, scene.settings

    def show(self, scene: Scene) -> None:
        self.caption, sheets = self.background_value.get(self.key(scene), lambda _: self.build(scene)) or (
            "",
            (),
        )
        if sheets is not self._sheets:
            self._sheets, self._located, self._followed_from = sheets, None, []
        empty = (
            "" if any(sheet.rows for sheet in sheets) else "There is nothing to list. o opens another graph."
        )
        self._grids.fill(
            sheets,
            partial(_emphasis, scene, scene.step_spot),
            self.background_value.notice or empty,
            short_names(scene.graph).fit,
        )
        if scene.selection != self._located:
            self._located = scene.selection
            self._grids.locate(scene.selection)

    def forget(self) -> None:
        super().forget()
        self._sheets = ()
        self._grids.forget()

    def activate(self) -> None:
        for number, grid in enumerate(self.grids):
            if grid.has_focus and (link := grid.link):
                self._followed_from.append(grid.cursor._replace(sheet=number))
                self.jump_to(link)
                return
        self.session.say("Enter follows a pointer or a neighbour, and the cursor is on neither.")

    def back(self) -> None:
        if self._followed_from:
            self.jump_to(self._followed_from.pop())

    def jump_to(self, place: SheetPosition) -> None:
        grid = self.grids[place.sheet]
        self.screen.set_focus(grid)
        grid.put_cursor(place)
        self._moved(grid)

    def _moved(self, grid: Grid) -> None:
        self._located = grid.cell.location
        self._grids.locate(self._located, skipping=grid)
        self.session.select(self._located)


def _emphasis(scene: Scene, step: GraphLocation, cell: Cell) -> Emphasis:
    (vertex, arc), selection, sign = cell.location, scene.selection, scene.marks.sign(cell.location.vertex)
    if arc is not None and step.arc is not None and edge_of(arc) == edge_of(step.arc):
        return Emphasis("picked warning", bracketed=True, sign=sign)
    if arc is not None and selection.arc is not None and edge_of(arc) == edge_of(selection.arc):
        return Emphasis("picked", sign=sign)
    if vertex is not None and vertex == step.vertex and arc is None and not cell.faint:
        return Emphasis("lit warning", sign=sign)
    return Emphasis(
        "lit" if vertex is not None and vertex == selection.vertex and not cell.faint else "", sign=sign
    )
