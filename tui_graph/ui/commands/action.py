"""An action is a command with its keys, its title and the conditions for performing it."""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass

from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.keyboard.key_names import key_label
from tui_graph.ui.state.far_steps import show_opening
from tui_graph.ui.state.scene import Scene

NEEDS_A_RUN = "That needs a run. Press r to run an algorithm."


@dataclass(frozen=True, eq=False)
class Action:
    keys: str  # set apart by spaces
    title: str
    command: Callable[[CommandContext], None]
    _: KW_ONLY
    hint: str = ""  # its word in the footer, whichever pane has the focus
    rank: int = 9  # where the footer has no room for all, the lower ranks stay
    hinted_keys: str = ""  # in the footer, if not its first key
    in_run: bool | None = None  # whether the footer has it only during a run, or only before one
    suits: Callable[[Scene], bool] = lambda _: True  # whether the footer has it for this scene
    needs_run: bool = False
    while_typing: bool = False
    looks_ahead: bool = False  # it tells of later steps, so a quiz forbids it
    from_start: bool = False  # it needs the run's first steps, and not a later window

    @property
    def key_labels(self) -> list[str]:
        return [key_label(key) for key in self.keys.split()]

    @property
    def footer_words(self) -> tuple[str, str]:
        return self.hinted_keys or self.key_labels[0], self.hint

    def refusal(self, scene: Scene) -> str:
        """Why it cannot be performed now, or nothing."""
        if self.needs_run and not scene.index_with_steps:
            return NEEDS_A_RUN
        return "That would give the answers away. Q ends the quiz." if self.looks_ahead and scene.quiz else ""


def perform(context: CommandContext, action: Action) -> None:
    session = context.session
    context.focused_pane.catch_up()
    if refusal := action.refusal(session.scene):
        session.say(refusal)
    else:
        if action.from_start:
            show_opening(session)
        action.command(context)
