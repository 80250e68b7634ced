"""The Algorithms pane: the list to choose one from."""

from collections.abc import Callable
from itertools import groupby

from textual.app import ComposeResult
from textual.widget import Widget

from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common.algorithm import Algorithm
from tui_graph.algorithms.common.engine import warm_up
from tui_graph.algorithms.other_names import other_names, own_name
from tui_graph.algorithms.questions import questions_for
from tui_graph.ui.background_tasks import TaskSlot
from tui_graph.ui.panes.pane import Pane, picking_hints
from tui_graph.ui.state.scene import Scene
from tui_graph.ui.state.session import Session
from tui_graph.ui.widgets.picker import Picker, heading
from tui_graph.ui.widgets.virtual_list import Row
from tui_graph.ui.widgets.wrapped_text import WrappedText


class AlgorithmsPane(Pane):
    kind = "algorithms"
    title = "Algorithms"
    purpose = "Type to filter, ↑ and ↓ to choose, Enter to set the parameters and run."
    typing_hints = picking_hints(("enter", "run"), ("ctrl+t", "try it on a sample"))

    def __init__(self, session: Session, chosen: Callable[[Algorithm], None]) -> None:
        super().__init__(session)
        self._about = WrappedText(classes="description")
        self.picker = Picker("a name or a question", self._choices, chosen, highlighted=self._describe)
        self._requested: Algorithm | None = None
        self._imported = False

    def compose(self) -> ComposeResult:
        yield self.picker
        yield self._about

    def on_mount(self) -> None:
        self.call_after_refresh(self._import_all)

    def _import_all(self) -> None:
        """Until then only one is listed, which keeps the others out of the time to the first paint."""

        def imported(_algorithms: object) -> None:
            self._imported = True
            if not self.picker.input.has_focus:
                self.picker.refill(self._requested)

        self.session.tasks.start(
            TaskSlot.IMPORT, lambda _: list(ALGORITHMS.values()), imported, self.session.fail, 0
        )

    def _choices(self, typed: str) -> list[Row]:
        everything = self._imported or self.picker.input.has_focus
        return _rows(
            list(ALGORITHMS.values()) if everything else [self.session.scene.request.algorithm], typed
        )

    @property
    def focus_targets(self) -> list[Widget]:
        return [self.picker.input]

    @property
    def highlighted(self) -> Algorithm | None:
        self.picker.catch_up()
        algorithm: Algorithm | None = self.picker.list.current
        return algorithm

    def show(self, scene: Scene) -> None:
        if scene.request.algorithm is not self._requested:
            self._requested = scene.request.algorithm
            self.picker.refill(self._requested)

    def _describe(self, algorithm: Algorithm | None) -> None:
        if algorithm is None:
            self._about.say([])
            return
        needs = "".join(f" Needs {need.description}." for need in algorithm.needs)
        cost = algorithm.cost and f", O({algorithm.cost})"
        self._about.say([(f"{algorithm.name}{cost}. ", "bold"), (algorithm.summary + needs, "muted")])
        if self.picker.input.has_focus:
            precompile(self.session, algorithm)


def precompile(session: Session, algorithm: Algorithm) -> None:
    """Compile while the person is still choosing. A failure will show when the run itself meets it."""
    graph = session.scene.document.graph
    if not session.tasks.busy(TaskSlot.WARM_UP):
        session.tasks.start(
            TaskSlot.WARM_UP, lambda _: warm_up(algorithm, graph), lambda _: None, lambda _: None, 0
        )


def _rows(algorithms: list[Algorithm], typed: str) -> list[Row]:
    words = typed.casefold().split()

    def fitting(text: Callable[[Algorithm], str]) -> list[Algorithm]:
        return [a for a in algorithms if all(word in text(a).casefold() for word in words)]

    named = fitting(lambda a: f"{a.name} {a.title} {a.family} {' '.join(other_names(a.name))}")
    meant = {*words, own_name("-".join(words))}
    asked = [q for q in questions_for(words) if any(a.name == q.algorithm for a in algorithms)]
    found = named or ([] if asked else fitting(lambda a: a.summary))
    found.sort(key=lambda algorithm: algorithm.name not in meant)
    answers = [Row([(f" {q.text}  ", ""), (q.algorithm, "muted")], ALGORITHMS[q.algorithm]) for q in asked]
    # A name that is typed in full, or begun, still comes first.
    is_name = found and (found[0].name in meant or not any(words[-1] in q.words.split() for q in asked))
    rows = [heading("Questions"), *answers] * bool(answers and not is_name)
    for family, members in groupby(found, lambda algorithm: algorithm.family):
        rows += [heading(family), *(Row([(f" {member.title}", "")], member) for member in members)]
    return rows + [heading("Questions"), *answers] * bool(answers and is_name)
