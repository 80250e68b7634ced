"""A dialog that asks a question with a few answers, each on its first letter."""

from collections.abc import Callable, Mapping
from string import ascii_lowercase
from typing import ClassVar

from textual.binding import BindingType

from tui_graph.ui.dialogs.dialog import Dialog
from tui_graph.ui.keyboard.key_names import bindings
from tui_graph.ui.widgets.virtual_list import Row, VirtualList
from tui_graph.ui.widgets.wrapped_text import WrappedText


class QuestionDialog(Dialog):
    AUTO_FOCUS = "VirtualList"
    # As the dialog's own bindings they come before the list's, which has a meaning for `g`.
    BINDINGS: ClassVar[list[BindingType]] = [
        *bindings("enter", "choose"),
        *(binding for letter in ascii_lowercase for binding in bindings(letter, f"answer('{letter}')")),
    ]

    def __init__(self, title: str, question: str, answers: Mapping[str, Callable[[], None]]) -> None:
        self._by_key = {words[0].lower(): action for words, action in answers.items()}
        self._answer = self.closing(lambda action: action())
        self._rows = VirtualList(self._answer)
        self._rows.chooses_on_click, self._rows.styles.height = True, len(answers)
        self._rows.fill_with(
            [
                Row([(f" {words[0].lower()}  ", "bold primary"), (words, "")], action)
                for words, action in answers.items()
            ]
        )
        asked = WrappedText([(f"{question}\n", "")], classes="label")
        super().__init__(title, "↑ ↓ choose · enter confirm · esc cancel", asked, self._rows, classes="form")

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "answer" or parameters[0] in self._by_key

    def action_answer(self, letter: str) -> None:
        self._answer(self._by_key[letter])

    def action_choose(self) -> None:
        self._rows.activate()
