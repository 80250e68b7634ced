"""The form for an algorithm's parameters."""

from collections.abc import Callable
from dataclasses import replace
from itertools import chain

from textual.widgets import Input

from tui_graph.algorithms.common.engine import Request
from tui_graph.algorithms.common.parameters import Choice, Flag, Parameter, Vertices, Words, as_labels
from tui_graph.base.errors import GraphError, UsageError
from tui_graph.base.text.printable import printable
from tui_graph.graph.graph import Graph
from tui_graph.ui.dialogs.form import Form
from tui_graph.ui.widgets.input_field import MOST_SUGGESTIONS, InputField
from tui_graph.ui.widgets.wrapped_text import WrappedText


class _VertexField(InputField):
    def __init__(self, parameter: Vertices, graph: Graph, given: object) -> None:
        self._labels, self._repeats, self._given = graph.labels, parameter.repeats, as_labels(given)
        default = ", ".join(map(graph.labels.shown, parameter.resolve(graph, {}, []))) or "none"
        super().__init__(
            parameter.name,
            printable(", ".join(self._given)),
            f"{default}, if left empty{'; commas set several apart' * parameter.repeats}",
            lambda start: graph.labels.matching(start, MOST_SUGGESTIONS),
        )

    def items(self) -> list[str]:
        text = self.input.value
        if self._labels.find(text) is not None:
            return [text]
        return self._labels.rejoined(
            [name.strip() for name in (text.split(",") if self._repeats else [text])]
        )

    @property
    def labels(self) -> list[str] | None:
        if self.input.value == self.first_text:
            return self._given or None
        spelled_out = {printable(suggestion): suggestion for suggestion in self.suggestions}
        return [
            spelled_out.get(name) or self._labels.completed(name) for name in self.items() if name
        ] or None


def _field(parameter: Parameter, graph: Graph, given: object) -> InputField:
    if isinstance(parameter, Vertices):
        return _VertexField(parameter, graph, given)
    text = "" if given is None else str(given)
    if isinstance(parameter, Choice):
        return InputField(parameter.name, text, parameter.choices[0], lambda _: parameter.choices)
    if isinstance(parameter, Flag):
        text = "yes" if parameter.is_on({parameter.name: given}) else ""
        return InputField(parameter.name, text, "no", lambda _: ("no", "yes"))
    if isinstance(parameter, Words):
        hint = f"none, if left empty{'; a semicolon sets several apart' * parameter.repeats}"
        return InputField(parameter.name, "; ".join(as_labels(given)), hint)
    return InputField(parameter.name, text, str(parameter.default))


class ParameterForm(Form):
    def __init__(self, request: Request, graph: Graph, accepted: Callable[[Request], None]) -> None:
        algorithm = request.algorithm
        self._request, self._graph, self._accepted = request, graph, self.closing(accepted)
        self._feedback = WrappedText([(algorithm.summary, "muted")], classes="label")
        fields = [_field(p, graph, request.given.get(p.name)) for p in algorithm.parameters]
        widgets = chain(*(field.under(p.help) for p, field in zip(algorithm.parameters, fields, strict=True)))
        super().__init__(algorithm.title, "run", fields, *widgets, self._feedback)

    def on_input_submitted(self, _event: Input.Submitted) -> None:
        given = {f.name: f.labels if isinstance(f, _VertexField) else f.text for f in self.fields}
        for parameter, field in zip(self._request.algorithm.parameters, self.fields, strict=True):
            try:
                parameter.resolve(self._graph, given, [])
            except (GraphError, UsageError) as error:
                self._feedback.say([(printable(str(error)), "error bold")])
                field.input.focus()
                return
        self._accepted(replace(self._request, given=given))
