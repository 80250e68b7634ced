"""Moving between panes, Escape, notes, themes and quitting."""

from tui_graph.ui.commands.comparing import end_comparison
from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.commands.quizzing import end_quiz
from tui_graph.ui.commands.saving import confirm_unsaved
from tui_graph.ui.commands.searching import clear_filter
from tui_graph.ui.dialogs.choice import list_dialog
from tui_graph.ui.dialogs.text import message_dialog
from tui_graph.ui.panes.about import about
from tui_graph.ui.panes.algorithms import AlgorithmsPane
from tui_graph.ui.panes.files import FilesPane
from tui_graph.ui.panes.pane import SIDEBAR
from tui_graph.ui.state.scene import Marks, Scene
from tui_graph.ui.widgets.virtual_list import Row


def focus_files(context: CommandContext) -> None:
    context.pane(FilesPane).picker.input.select_all()
    context.focus_pane("files")


def focus_algorithms(context: CommandContext) -> None:
    pane = context.pane(AlgorithmsPane)
    pane.picker.input.value = ""
    context.focus_pane("algorithms")
    pane.list_from_current()


def next_pane(context: CommandContext, way: int) -> None:
    """In Files, Tab completes the path for as long as it can."""
    focused = context.focused_pane
    if not (isinstance(focused, FilesPane) and way > 0 and focused.complete()):
        context.move_focus(way)


def toggle_zoom(context: CommandContext) -> None:
    zoomed = not context.session.scene.pane_zoomed
    context.session.change(pane_zoomed=zoomed, message="z or Esc brings the other panes back." * zoomed)


def escape(context: CommandContext) -> None:
    """Undoes the most pressing thing."""
    session, scene = context.session, context.session.scene
    if _stop(context):
        return
    if context.focused_pane.kind in (*SIDEBAR, "editor"):
        context.focus_pane("trace" if scene.index else "view")
    elif scene.pane_zoomed:
        toggle_zoom(context)
    elif scene.quiz and context.focused_pane.kind != "quiz":
        context.focus_pane("quiz")
    elif scene.quiz:
        end_quiz(context)
    elif scene.wrong_answer:
        session.change(wrong_answer=None)
    elif scene.listed_steps.filter_text:
        clear_filter(context)
    elif scene.search:
        session.change(search=None)
    elif scene.comparison and not scene.marks.members:
        end_comparison(context)
    else:
        session.change(marks=Marks())


def interrupt(context: CommandContext) -> None:
    if not _stop(context):
        quit_app(context)


def _stop(context: CommandContext) -> bool:
    playing = context.session.scene.playing
    if playing:
        context.session.change(playing=False)
    return context.session.tasks.cancel() or playing


def quit_app(context: CommandContext) -> None:
    confirm_unsaved(context, context.terminal.exit)


def suspend(context: CommandContext) -> None:
    context.terminal.action_suspend_process()


def notes(context: CommandContext) -> None:
    scene = context.session.scene
    verdict = scene.wrong_answer
    lines = [
        *filter(None, [scene.message, verdict and verdict.why]),
        *_whole_explanations(scene),
        *([text.strip() for text, _ in about(scene)] or ["Nothing had to be guessed."]),
    ]
    context.show_dialog(message_dialog(f"Notes on {scene.document.name}", [f"• {line}" for line in lines]))


def _whole_explanations(scene: Scene) -> list[str]:
    """Of the step in view, which the bottom of the screen may have had to cut."""
    if not (comparison := scene.comparison):
        index = scene.index_with_steps
        return [f"This step: {index.trace.explanation(scene.position)}"] if index else []
    positions = scene.shared_position, comparison.other_position(scene.shared_position)
    return [
        f"{side.name}: {side.index.trace.explanation(position)}"
        for side, position in zip((comparison.own, comparison.other), positions, strict=True)
        if position < len(side.index.trace)
    ]


def ask_theme(context: CommandContext) -> None:
    def use(name: str) -> None:
        context.terminal.theme = name
        context.session.preferences.remember_theme(name)

    themes = context.terminal.available_themes.values()
    rows = [Row([(f" {t.name}  ", ""), ("dark" if t.dark else "light", "muted")], t.name) for t in themes]
    context.show_dialog(list_dialog("Theme", rows, use))
