"""The scene: the graph, the run, the position and all else that the screen shows."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common.engine import Request
from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.algorithms.dependencies.feedback_answer import ArcsToCut
from tui_graph.base.native import Array
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.debugger.conditions import Breakpoint
from tui_graph.debugger.index import RunIndex
from tui_graph.debugger.listed_steps import ListedSteps
from tui_graph.debugger.query import Query
from tui_graph.drawing.picture import PictureOptions
from tui_graph.graph.graph import Graph
from tui_graph.storage.view import Settings
from tui_graph.ui.state.document import Document

if TYPE_CHECKING:
    from tui_graph.checking.answers.verdict import AnswerVerdict
    from tui_graph.checking.quiz.question import QuizQuestion, QuizVerdict
    from tui_graph.checking.quiz.score import QuizScore
    from tui_graph.programs.tracing.debugging import DebuggedProgram
    from tui_graph.ui.state.compared_runs import ComparedRuns

SPEEDS = (0.5, 1, 2, 4, 8, 20, 100, 1_000, 10_000, 100_000)  # steps a second


@dataclass(frozen=True, eq=False)
class Marks:
    """The set Y, and Adj(Y) in vertex order."""

    members: frozenset[int] = frozenset()
    adjacent: Array = field(default_factory=lambda: np.empty(0, np.int32))

    def sign(self, vertex: int | None) -> str:
        if vertex is None or not self.members:
            return ""
        at = self.adjacent.searchsorted(vertex)
        return "●" if vertex in self.members else "○" if vertex in self.adjacent[at : at + 1] else ""


@dataclass(frozen=True, eq=False)
class QuizState:
    question: QuizQuestion
    score: QuizScore
    whole_trace: ListedSteps  # as it was listed before the quiz hid what is to come
    verdict: QuizVerdict | None = None

    @property
    def last_visible_step(self) -> int:
        """The last step that may be seen."""
        return self.question.position - (self.verdict is None)


NO_RUN: dict[str, Any] = {
    "index": None,
    "position": 0,
    "listed_steps": ListedSteps(),
    "search": None,
    "playing": False,
    "quiz": None,
    "wrong_answer": None,
    "comparison": None,
    "steps_past_end": 0,
    "chosen_walk": (),
}
NOTHING_CHOSEN: dict[str, Any] = {"selection": GraphLocation(), "marks": Marks(), "breakpoints": ()}


@dataclass(frozen=True, eq=False)
class Scene:
    document: Document = field(default_factory=Document)
    settings: Settings = field(default_factory=Settings)
    request: Request = field(default_factory=lambda: Request(next(iter(ALGORITHMS.values()))))
    selection: GraphLocation = field(default_factory=GraphLocation)
    pair_source: int | None = None  # with the selected vertex, a pair: a matrix's cell is selected
    chosen_walk: tuple[int, ...] = ()  # the arcs of the path or cycle whose row is selected in the result
    marks: Marks = field(default_factory=Marks)
    view: str = "drawing"
    picture_options: PictureOptions = field(default_factory=PictureOptions)  # the pane gives it its own size
    drawing_zoom: int = 0  # by how many levels; another graph starts from none
    overlay_number: int = 0  # it counts on past the last, and wraps when it is used
    pane_zoomed: bool = False  # whether the focused pane has the whole screen
    message: str = ""  # stands in for the explanation until the next change

    index: RunIndex | None = None
    position: int = 0
    listed_steps: ListedSteps = field(default_factory=ListedSteps)
    breakpoints: tuple[Breakpoint, ...] = ()
    search: Query | None = None
    playing: bool = False
    speed: float = 2
    quiz: QuizState | None = None
    wrong_answer: AnswerVerdict | None = None  # its sentence stays in view until it is dismissed
    comparison: ComparedRuns | None = None
    steps_past_end: int = 0  # how far a longer second run has gone on since the first ended

    @property
    def graph(self) -> Graph:
        """As the run sees it, if there is one: it may have dropped direction."""
        return self.index.graph if self.index else self.document.graph

    @property
    def program(self) -> DebuggedProgram | None:
        """If the run is that of a person's program."""
        debugged = self.document.program
        return (
            debugged if debugged and self.index and self.index.run.algorithm is debugged.algorithm else None
        )

    @property
    def has_named_arcs(self) -> bool:
        """Whether it is likely to be a graph of dependencies."""
        graph = self.document.graph
        return graph.directed and not (graph.labels.are_short or self.program or self.quiz)

    @property
    def has_chosen_vertex(self) -> bool:
        return self.has_named_arcs and self.vertex is not None and self.selection != self.step_spot

    @property
    def arcs_to_cut(self) -> ArcsToCut | None:
        """If the run is of the graph as it stands, and names any."""
        part = (
            self.index.answer.parts.get("edges")
            if self.index and self.index.graph is self.document.graph
            else None
        )
        return part if isinstance(part, ArcsToCut) and len(part.edges) else None

    @property
    def index_with_steps(self) -> RunIndex | None:
        """The run, if it has any steps."""
        return self.index if self.index and len(self.index.trace) else None

    @property
    def at_last_step(self) -> bool:
        index = self.index
        return index is not None and self.position == len(index.trace) - 1 and not index.has_later_steps

    @property
    def shared_position(self) -> int:
        """The position of both runs, as far as each reaches."""
        return self.position + self.steps_past_end

    @property
    def row(self) -> int:
        """In the trace as it is filtered and folded, and then on through the rest of a longer second run."""
        return self.listed_steps.row(self.position) + self.steps_past_end

    @property
    def last_row(self) -> int:
        last, comparison = len(self.listed_steps) - 1, self.comparison
        if (
            not comparison
            or comparison.goes_by_edges
            or last < 0
            or self.listed_steps.position(last) < len(comparison.own.index.trace) - 1
        ):
            return last
        other_steps = len(comparison.other.index.trace) - comparison.lead
        return last + max(0, other_steps - len(comparison.own.index.trace))

    @property
    def step_spot(self) -> GraphLocation:
        return (
            self.index_with_steps.trace.location(self.position) if self.index_with_steps else GraphLocation()
        )

    @property
    def witness(self) -> Highlight | None:
        """What shows an answer to be wrong. It is lit at the step where the answer goes wrong."""
        if not self.wrong_answer or self.wrong_answer.step != self.position or self.comparison:
            return None
        lit = self.wrong_answer.witness
        return lit if len(lit.vertices) or len(lit.edges) else None

    @property
    def vertex(self) -> int | None:
        """The selected vertex, or the one that the selected edge leads to."""
        vertex, arc = self.selection
        return vertex if arc is None else self.graph.arc_ends(arc)[1]

    def selection_in(self, graph: Graph) -> GraphLocation:
        """As much of the selection as another version of the graph has."""
        (vertex, arc), labels = self.selection, self.graph.labels
        if arc is not None:
            ends = tuple(graph.labels.find(labels[end]) for end in self.graph.arc_ends(arc))
            if arc < 2 * graph.edge_count and graph.arc_ends(arc) == ends:
                return GraphLocation(ends[0], arc)
        return GraphLocation(None if vertex is None else graph.labels.find(labels[vertex]))

    def as_changes(self) -> dict[str, Any]:
        """Those that bring back this graph and this run."""
        parts = (*NO_RUN, *NOTHING_CHOSEN, "document", "request", "settings")
        return {part: getattr(self, part) for part in parts}

    @property
    def notes(self) -> tuple[str, ...]:
        return self.index.run.notes if self.index else self.graph.notes
