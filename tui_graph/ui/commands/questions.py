"""Questions about dependencies. Each is a run that opens at its result, and none changes the graph."""

from collections.abc import Callable
from functools import partial

from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common.engine import BUDGET, Request
from tui_graph.base.text.printable import printable
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.commands.running import start_run, warn_if_added
from tui_graph.ui.commands.viewing import vertex_dialog
from tui_graph.ui.dialogs.choice import list_dialog
from tui_graph.ui.widgets.virtual_list import Row

_Question = Callable[[CommandContext, str], None]  # about the vertex with that label


def ask_question(context: CommandContext) -> None:
    def about_a_vertex(then: _Question) -> Callable[[], None]:
        return partial(_ask_vertex, context, then)

    questions = {
        "Why does A depend on B?": ("&", about_a_vertex(_ask_other_end)),
        "What are all the cycles?": ("", partial(_answer, context, "cycles")),
        "What should I cut?": ("", partial(_answer, context, "feedback-arcs")),
        "What does A need?": (")", about_a_vertex(_needs)),
        "What needs A?": ("(", about_a_vertex(_needed_by)),
        "What does each vertex bring into A?": ("", about_a_vertex(_brought_in)),
    }
    rows = [
        Row([(f" {text:38}", ""), (key and f"{key} on a selected vertex", "muted")], act)
        for text, (key, act) in questions.items()
    ]
    context.show_dialog(list_dialog("Ask", rows, lambda act: act()))


def needs(context: CommandContext) -> None:
    _with_vertex(context, _needs)


def needed_by(context: CommandContext) -> None:
    _with_vertex(context, _needed_by)


def chain(context: CommandContext) -> None:
    _with_vertex(context, _ask_other_end)


def _with_vertex(context: CommandContext, then: _Question) -> None:
    """The selected one, or else one that the person names."""
    scene = context.session.scene
    if scene.vertex is None:
        _ask_vertex(context, then)
    elif not warn_if_added(context, [scene.vertex]):
        then(context, scene.graph.labels[scene.vertex])


def _ask_vertex(context: CommandContext, then: _Question) -> None:
    scene = context.session.scene
    selected = None if scene.vertex is None else scene.graph.labels[scene.vertex]
    context.show_dialog(
        vertex_dialog(_TITLES[then], scene.document.graph.labels, partial(then, context), selected)
    )


def _needs(context: CommandContext, label: str) -> None:
    _answer(context, "bfs", source=label)


def _needed_by(context: CommandContext, label: str) -> None:
    _answer(context, "dependents" if context.session.scene.document.graph.directed else "bfs", source=label)


def _brought_in(context: CommandContext, label: str) -> None:
    _answer(context, "dominators", source=label)


def _ask_other_end(context: CommandContext, one: str) -> None:
    def find(source: str, target: str, then: Callable[[], None], said: str = "") -> None:
        _answer(context, "paths", then, said, source=source, target=target, length="edges")

    def has_none() -> bool:
        return not context.session.index.run.result["paths"]

    def chosen(other: str) -> None:
        def if_neither() -> None:
            if has_none():
                context.session.say(f"No chain leads either way between {one} and {other}.")

        def turn_round() -> None:
            if has_none():
                find(other, one, if_neither, f"{one} does not depend on {other}, but the reverse holds.")

        find(one, other, turn_round)

    labels = context.session.scene.document.graph.labels
    context.show_dialog(vertex_dialog(f"Why does {printable(one)} depend on…", labels, chosen))


def _answer(
    context: CommandContext, name: str, then: Callable[[], None] = lambda: None, said: str = "", **given: str
) -> None:
    session = context.session

    def show() -> None:
        """The vertex that was asked about stays selected, for the next question."""
        vertex = session.scene.graph.labels.find(given["source"]) if given else None
        session.change(selection=GraphLocation(vertex), message=said, view="drawing")
        context.focus_pane("result")
        then()

    start_run(context, Request(ALGORITHMS[name], given), then=show, position=BUDGET, comparison=None)


_TITLES: dict[_Question, str] = {
    _needs: "What does which vertex need?",
    _needed_by: "What needs which vertex?",
    _brought_in: "From which vertex?",
    _ask_other_end: "Why does which vertex…",
}
