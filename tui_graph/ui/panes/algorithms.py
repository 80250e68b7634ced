"""The Algorithms pane: the list to choose one from."""

from collections.abc import Callable
from itertools import groupby

from textual.app import ComposeResult
from textual.widget import Widget

from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common.algorithm import Algorithm
from tui_graph.algorithms.common.engine import warm_up
from tui_graph.algorithms.other_names import own_name
from tui_graph.algorithms.questions import questions_for
from tui_graph.ui.background_tasks import TaskSlot
from tui_graph.ui.panes.pane import Pane, picking_hints
from tui_graph.ui.state.algorithm_search import Offer, by_method, by_name, stand_ins_for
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

    def __init__(self, session: Session, chosen: Callable[[Offer], None]) -> None:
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
                self.list_from_current()

        self.session.tasks.start(
            TaskSlot.IMPORT, lambda _: list(ALGORITHMS.values()), imported, self.session.fail, 0
        )

    def _choices(self, typed: str) -> list[Row]:
        everything = self._imported or self.picker.input.has_focus
        current = self.session.scene.request.algorithm
        return _rows(list(ALGORITHMS.values()) if everything else [current], typed, current)

    def list_from_current(self) -> None:
        """With the cursor on the current algorithm."""
        self.picker.refill(Offer(self.session.scene.request.algorithm))

    @property
    def focus_targets(self) -> list[Widget]:
        return [self.picker.input]

    @property
    def highlighted(self) -> Algorithm | None:
        self.picker.catch_up()
        offer: Offer | None = self.picker.list.current
        return offer.algorithm if offer else None

    def show(self, scene: Scene) -> None:
        if scene.request.algorithm is not self._requested:
            self._requested = scene.request.algorithm
            self.list_from_current()

    def _describe(self, offer: Offer | None) -> None:
        if offer is None:
            self._about.say([])
            return
        algorithm = offer.algorithm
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


def _rows(algorithms: list[Algorithm], typed: str, current: Algorithm) -> list[Row]:
    words = typed.casefold().split()
    methods = sorted(by_method(algorithms, words), key=lambda offer: offer.algorithm.name != current.name)
    method_rows = _under("Methods", [_noted(offer.method, offer.algorithm.name, offer) for offer in methods])
    found = by_name(algorithms, words)
    asked = [q for q in questions_for(words) if any(a.name == q.algorithm for a in algorithms)]
    if not found and not asked:
        method_rows += _stand_in_rows(algorithms, words)
        found = [a for a in algorithms if all(word in a.summary.casefold() for word in words)]
        return [*method_rows, *_family_rows(found)]
    answers = _under(
        "Questions", [_noted(q.text, q.algorithm, Offer(ALGORITHMS[q.algorithm])) for q in asked]
    )
    # A name that is typed in full, or begun, still comes first.
    is_whole = found and found[0].name in (*words, own_name("-".join(words)))
    is_name = is_whole or (found and not any(words[-1] in q.words.split() for q in asked))
    rows = [*_family_rows(found), *answers] if is_name else [*answers, *_family_rows(found)]
    is_method = not found or any(
        offer.algorithm.name == current.name or offer.algorithm.name in words for offer in methods
    )
    return [*method_rows, *rows] if is_method else [*rows, *method_rows]


def _family_rows(algorithms: list[Algorithm]) -> list[Row]:
    return [
        row
        for family, members in groupby(algorithms, lambda algorithm: algorithm.family)
        for row in _under(family, [Row([(f" {member.title}", "")], Offer(member)) for member in members])
    ]


def _stand_in_rows(algorithms: list[Algorithm], words: list[str]) -> list[Row]:
    return [
        row
        for absent, offer in stand_ins_for(algorithms, words)
        for row in _under(f"In place of {absent}", [_noted(offer.algorithm.name, offer.method, offer)])
    ]


def _under(title: str, rows: list[Row]) -> list[Row]:
    return [heading(title), *rows] if rows else []


def _noted(text: str, note: str, offer: Offer) -> Row:
    return Row([(f" {text}  ", ""), (note, "muted")], offer)
