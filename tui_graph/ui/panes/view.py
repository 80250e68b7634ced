"""The View pane: the graph, in whichever view is chosen."""

from collections.abc import Sequence

from textual.app import ComposeResult
from textual.content import Content
from textual.events import Click, Resize
from textual.style import Style
from textual.widget import Widget

from tui_graph.base.text.printable import clip
from tui_graph.drawing.picture import MOST_DRAWN, Picture
from tui_graph.graph.star import edge_of
from tui_graph.storage.catalogue import VIEWS
from tui_graph.ui.panes.pane import Pane, scene_identity
from tui_graph.ui.state.scene import Scene
from tui_graph.ui.state.session import Session
from tui_graph.ui.views.drawing import DrawingView
from tui_graph.ui.views.graph_view import GraphView
from tui_graph.ui.views.mouse_commands import MouseCommands
from tui_graph.ui.widgets.styled_text import Span
from tui_graph.ui.widgets.wrapped_text import WrappedText

TABS = ("drawing", "adjacency", "matrix", "edges", "storage", "costs", "forest")
IN_STORAGE_TAB = tuple(name for name in VIEWS if name not in TABS)
_MOST_NAMED = 6


class ViewPane(Pane):
    kind = "view"
    title = "View"
    purpose = (
        "The graph. The selected vertex or edge is lit in every view, and the current step's is in brackets."
    )

    def __init__(self, session: Session, commands: MouseCommands) -> None:
        super().__init__(session)
        self._commands = commands
        self._views: dict[str, GraphView] = {}
        self._caption = WrappedText(id="caption")
        self._storage_view = IN_STORAGE_TAB[0]
        self._identity: tuple[int, ...] = ()
        self._shown = session.scene.view

    def compose(self) -> ComposeResult:
        yield self._caption
        yield from {self.current_view, *self._views.values()}

    @property
    def current_view(self) -> GraphView:
        """Views are made when they are first chosen."""
        if self._shown not in self._views:
            self._views[self._shown] = self._new_view(self._shown)
            if self.children:
                self.mount(self._views[self._shown])
        return self._views[self._shown]

    @property
    def focus_targets(self) -> Sequence[Widget]:
        return self.current_view.focus_targets

    @property
    def picture(self) -> Picture | None:
        """The drawing, if it is on screen."""
        return self.current_view.picture if isinstance(self.current_view, DrawingView) else None

    def choose_tab(self, tab: str) -> None:
        """Chosen again, the storage tab moves on to its next representation, and the drawing to the map."""
        scene = self.session.scene
        if tab == "drawing" and scene.graph.vertex_count > MOST_DRAWN:
            wants_map = self._shown == "drawing" or (self._shown != "map" and scene.document.suits_map)
            tab = "map" if wants_map else tab
        if tab == "storage" and self._shown == self._storage_view:
            self._storage_view = IN_STORAGE_TAB[
                (IN_STORAGE_TAB.index(self._storage_view) + 1) % len(IN_STORAGE_TAB)
            ]
        self.session.change(view=self._storage_view if tab == "storage" else tab)

    def activate(self) -> None:
        self.current_view.activate()

    def show(self, scene: Scene) -> None:
        if scene.view != self._shown:
            self._switch_to(scene.view)
        view = self.current_view
        if self._identity != scene_identity(scene):
            self._identity = scene_identity(scene)
            for hidden in set(self._views.values()) - {view}:
                hidden.forget()
        view.show(scene)
        title = [(f"{VIEWS[self._shown].title}. ", "bold")] if self._shown in IN_STORAGE_TAB else []
        caption = view.caption + "\n" * bool(view.caption and view.legend)
        reading = [*title, (caption, "muted"), *view.legend]
        self._caption.say(_marks(scene) if scene.marks.members else reading)
        self._caption.styles.height = view.caption_lines or "auto"
        self._caption.set_class(bool(view.legend), "legend")  # set off, or it would pass for vertices
        self.label(self._tabs(), _selection(scene))

    def forget(self) -> None:
        for view in self._views.values():
            view.forget()

    def on_resize(self, _event: Resize) -> None:
        self.border_title = self._tabs()

    def on_click(self, event: Click) -> None:
        if tab := event.style.meta.get("tab"):
            self.choose_tab(tab)

    def _switch_to(self, name: str) -> None:
        had_focus, old = self.has_focus_within, self.current_view
        self._shown, self._storage_view = name, name if name in IN_STORAGE_TAB else self._storage_view
        self.current_view.display = True
        self.current_view.chosen()
        if had_focus:
            self.current_view.take_focus()
        old.display = False
        old.left()

    def _new_view(self, name: str) -> GraphView:
        if name == "drawing":
            return DrawingView(self.session, self._commands)
        # Imported only now, to keep them out of the time to the first paint.
        if name == "map":
            from tui_graph.ui.views.map import MapView

            return MapView(self.session, self._commands)
        from tui_graph.ui.views import costs, forest, matrix, storage

        own = {"matrix": matrix.MatrixView, "costs": costs.CostsView, "forest": forest.ForestView}
        return own[name](self.session) if name in own else storage.StorageView(self.session, VIEWS[name])

    def _tabs(self) -> Content:
        """With as much of each name as there is room for."""
        tabs = ("map", *TABS[1:]) if self._shown == "map" else TABS
        current = self._shown if self._shown in tabs else "storage"
        for letters, gap in ((9, " "), (4, " "), (3, " "), (3, ""), (0, "")):
            names = [
                f"{n} {tab.title()}" if tab == current else f"{n}{gap}{tab.title()[:letters]}"
                for n, tab in enumerate(tabs, 1)
            ]
            if len(" ".join(names)) + 2 <= self.outer_size.width - 6:
                break
        return Content(" ").join(
            Content(f" {name} " if tab == current else name).stylize(
                Style(reverse=tab == current, bold=tab == current) + Style.from_meta({"tab": key})
            )
            for name, tab, key in zip(names, tabs, TABS, strict=True)
        )


def _selection(scene: Scene) -> str:
    graph, (vertex, arc) = scene.graph, scene.selection
    if arc is not None:
        weight = f" ({graph.weight_text(edge_of(arc))})" if graph.weighted else ""
        return f"edge {clip(graph.arc_text(graph.stored(arc)), 40)}{weight}"
    return "" if vertex is None else f"vertex {clip(graph.labels.shown(vertex), 40)}"


def _marks(scene: Scene) -> list[Span]:
    def named(vertices: Sequence[int], count: int) -> str:
        return (
            "{" + ", ".join([*map(scene.graph.labels.shown, vertices), *"…"[: count > len(vertices)]]) + "}"
        )

    members, adjacent = sorted(scene.marks.members), scene.marks.adjacent
    return [
        ("●", "accent reverse"),
        (" Y = ", "accent"),
        (named(members[:_MOST_NAMED], len(members)), "bold"),
        ("  ", ""),
        ("○", "accent lit"),
        (" Adj(Y) = ", "accent"),
        (named(adjacent[:_MOST_NAMED].tolist(), len(adjacent)), "bold"),
        ("  Deg(Y) = ", "accent"),
        (f"{len(adjacent):,}", "bold"),
        ("  M opens G(Y)", "muted"),
    ]
