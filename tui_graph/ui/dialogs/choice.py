"""A dialog to choose from a list, which is filtered by what is typed."""

from collections.abc import Callable, Sequence
from typing import Any

from tui_graph.ui.dialogs.dialog import Dialog
from tui_graph.ui.widgets.picker import Picker
from tui_graph.ui.widgets.virtual_list import Row


class ChoiceDialog(Dialog):
    def __init__(
        self,
        title: str,
        prompt: str,
        choices: Callable[[str], Sequence[Row]],
        chosen: Callable[[Any], None],
        *,
        text: str = "",
        classes: str = "",
    ) -> None:
        picker = Picker(prompt, choices, self.closing(chosen), text=text)
        super().__init__(title, "↑ ↓ choose · enter confirm · esc cancel", picker, classes=classes)


def list_dialog(title: str, rows: Sequence[Row], chosen: Callable[[Any], None]) -> ChoiceDialog:
    """For rows that are known beforehand."""
    return ChoiceDialog(title, "type to filter", filtered_by_words(rows), chosen)


def named_row(name: str, about: str, value: object) -> Row:
    return Row([(f" {name}  ", "bold"), (about, "muted")], value)


def filtered_by_words(rows: Sequence[Row]) -> Callable[[str], list[Row]]:
    """Choices that are filtered by the words typed. Those in which they come earliest are first."""

    def choices(typed: str) -> list[Row]:
        words = typed.casefold().split()
        texts = [("".join(text for text, _ in row.spans).casefold(), row) for row in rows]
        found = [(text, row) for text, row in texts if all(word in text for word in words)]
        return [row for _, row in sorted(found, key=lambda pair: pair[0].find(words[0]) if words else 0)]

    return choices
