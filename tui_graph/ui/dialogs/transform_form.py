"""The form for a transform's arguments."""

from collections.abc import Callable, Sequence
from itertools import chain

from textual.widgets import Input

from tui_graph.base.text.printable import printable
from tui_graph.editing.transforms.transform import Argument, ArgumentKind, Transform
from tui_graph.graph.labels import Labels
from tui_graph.ui.dialogs.form import Form
from tui_graph.ui.widgets import typed_paths
from tui_graph.ui.widgets.input_field import MOST_SUGGESTIONS, InputField


class _ArgumentField(InputField):
    def __init__(self, argument: Argument, labels: Labels, selected: str) -> None:
        self._kind, self._labels = argument.kind, labels
        self._selected = selected if argument.kind is ArgumentKind.VERTEX else ""
        super().__init__(
            argument.name,
            printable(self._selected) or argument.default,
            "type it, or press ↓",
            self._completions,
        )

    def items(self) -> list[str]:
        if self._kind is ArgumentKind.VERTICES:
            return [name.strip() for name in self.input.value.split(",")]
        return super().items()

    @property
    def value(self) -> str:
        text = self.text or ""
        if self._kind is ArgumentKind.FILE:
            return text and str(typed_paths.expanded(text))
        return next(
            (label for label in (self._selected, *self.suggestions) if printable(label) == text), text
        )

    def _completions(self, typed: str) -> Sequence[str]:
        if self._kind is ArgumentKind.FILE:
            return list(typed_paths.completions(typed))
        return () if self._kind is ArgumentKind.NUMBER else self._labels.matching(typed, MOST_SUGGESTIONS)


class TransformForm(Form):
    def __init__(
        self, transform: Transform, labels: Labels, selected: str, accepted: Callable[[dict[str, str]], None]
    ) -> None:
        self._accepted = self.closing(accepted)
        self._fields = [_ArgumentField(argument, labels, selected) for argument in transform.arguments]
        body = chain(
            *(field.under(a.help) for a, field in zip(transform.arguments, self._fields, strict=True))
        )
        super().__init__(transform.summary, "apply", self._fields, *body)

    def on_input_submitted(self, _event: Input.Submitted) -> None:
        if empty := next((field for field in self._fields if not field.value), None):
            empty.input.focus()
        else:
            self._accepted({field.name: field.value for field in self._fields})
