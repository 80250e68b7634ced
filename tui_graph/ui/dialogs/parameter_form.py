"""The form for an algorithm's parameters."""

import os
from collections.abc import Callable
from dataclasses import replace
from itertools import chain, islice

from textual import on
from textual.events import DescendantFocus
from textual.widgets import Input

from tui_graph.algorithms.books import BOOKS, book_options, following
from tui_graph.algorithms.common.engine import Request
from tui_graph.algorithms.common.evident_ends import evident_flow_ends, named_vertex
from tui_graph.algorithms.common.parameters import (
    Choice,
    Default,
    Flag,
    GraphFile,
    Parameter,
    Vertices,
    Words,
    as_labels,
)
from tui_graph.base.errors import GraphError, UsageError
from tui_graph.base.text.printable import printable
from tui_graph.graph.graph import Graph
from tui_graph.ui.dialogs.form import Form
from tui_graph.ui.state.preferences import Preferences
from tui_graph.ui.widgets import typed_paths
from tui_graph.ui.widgets.input_field import MOST_SUGGESTIONS, InputField
from tui_graph.ui.widgets.wrapped_text import WrappedText

_NO_BOOK = "none"
_BOOK_HELP = (
    "Sets the options above to a textbook's conventions. It is remembered, and holds for every algorithm."
)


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


class _WordsField(InputField):
    def __init__(self, parameter: Words, given: object) -> None:
        self._repeats = parameter.repeats
        hint = "none" + " (; between several)" * parameter.repeats
        super().__init__(parameter.name, "; ".join(as_labels(given)), hint)

    @property
    def words(self) -> list[str] | None:
        parts = self.input.value.split(";") if self._repeats else [self.input.value]
        return [part.strip() for part in parts if part.strip()] or None


class _FileField(InputField):
    """A graph that was handed over in Python has no path, and stays until a path is typed."""

    def __init__(self, parameter: GraphFile, given: object) -> None:
        is_path = isinstance(given, str | os.PathLike)
        self._kept = None if is_path else given
        super().__init__(
            parameter.name,
            str(given) if is_path else "",
            "the path of a file" if self._kept is None else "the graph that was given, if left empty",
            lambda start: list(islice(typed_paths.completions(start), MOST_SUGGESTIONS)),
        )

    @property
    def source(self) -> object:
        return self.text or self._kept


def _field(parameter: Parameter, request: Request, graph: Graph) -> InputField:
    given = request.given.get(parameter.name)
    if isinstance(parameter, Vertices):
        return _VertexField(parameter, graph, as_labels(given) or _proposed(parameter, request, graph))
    if isinstance(parameter, GraphFile):
        return _FileField(parameter, given)
    text = "" if given is None else str(given)
    if isinstance(parameter, Choice):
        return InputField(parameter.name, text, parameter.choices[0], lambda _: parameter.choices)
    if isinstance(parameter, Flag):
        text = text and ("yes" if parameter.is_on(request.given) else "no")
        return InputField(parameter.name, text, "no", lambda _: ("yes", "no"))
    if isinstance(parameter, Words):
        return _WordsField(parameter, given)
    return InputField(parameter.name, text, str(parameter.default))


def _proposed(parameter: Vertices, request: Request, graph: Graph) -> list[str]:
    """For a vertex that the run cannot do without: the file's own choice, or else the evident one."""
    if parameter.default is Default.NONE:
        return []
    if named := graph.terminals.get(parameter.name):
        return list(named[: None if parameter.repeats else 1])
    if request.algorithm.is_about_flow:
        found = {
            role: map(graph.labels.find, as_labels(request.given.get(role))) for role in ("source", "target")
        }
        chosen = {role: [v for v in vertices if v is not None] for role, vertices in found.items()}
        vertex = evident_flow_ends(graph, chosen).get(parameter.name)
    else:
        vertex = named_vertex(graph, parameter.name)
    return [] if vertex is None else [graph.labels[vertex]]


def _value(field: InputField) -> object:
    if isinstance(field, _VertexField):
        return field.labels
    if isinstance(field, _FileField):
        return field.source
    return field.words if isinstance(field, _WordsField) else field.text


class ParameterForm(Form):
    """A vertex or a file gets room for suggestions. An option gets a row, and its help shows in turn."""

    def __init__(
        self, request: Request, graph: Graph, preferences: Preferences, accepted: Callable[[Request], None]
    ) -> None:
        request, algorithm = following(preferences.book, request), request.algorithm
        self._request, self._graph, self._accepted = request, graph, self.closing(accepted)
        self._preferences, self._book = preferences, _book_named(preferences.book)
        self._feedback = WrappedText([(algorithm.summary, "muted")], classes="explanation")
        self._refused: tuple[InputField, str] | None = None
        self._fields = {p: _field(p, request, graph) for p in algorithm.parameters}
        roomy = {field: p.help for p, field in self._fields.items() if isinstance(p, Vertices | GraphFile)}
        self._options = {field: p.help for p, field in self._fields.items() if field not in roomy}
        self._book_field = InputField("book", self._book or "", _NO_BOOK, lambda _: (*BOOKS, _NO_BOOK))
        if book_options("", algorithm.name):
            self._options[self._book_field] = _BOOK_HELP
        widgets = chain(
            *(field.under(help) for field, help in roomy.items()), map(InputField.in_a_row, self._options)
        )
        super().__init__(algorithm.title, "run", [*roomy, *self._options], *widgets, self._feedback)
        self.add_class("parameters")

    @on(DescendantFocus)
    def _explain(self) -> None:
        if self._refused and self._refused[0].input is self.focused:
            self._feedback.say([(printable(self._refused[1]), "error bold")])
            return
        helps = [help for field, help in self._options.items() if field.input is self.focused]
        self._feedback.say([(helps[0] if helps else self._request.algorithm.summary, "muted")])

    @on(Input.Changed)
    def _follow_book(self) -> None:
        book = _book_named(self._book_field.text or _NO_BOOK)
        if book is not None and book != (self._book or ""):
            self._book, options = book, book_options(book, self._request.algorithm.name)
            for parameter, field in self._fields.items():
                if parameter.name in options:
                    field.input.value = options[parameter.name] or ""

    def on_input_submitted(self, _event: Input.Submitted) -> None:
        self._follow_book()
        if _book_named(typed := self._book_field.text or _NO_BOOK) is None:
            self._refuse(self._book_field, f"The book must be {', '.join(BOOKS)} or none, not {typed!r}.")
            return
        given = {field.name: _value(field) for field in self._fields.values()}
        for parameter, field in self._fields.items():
            try:
                parameter.resolve(self._graph, given, [])
            except (GraphError, UsageError) as error:
                self._refuse(field, str(error))
                return
        if self._book is not None and self._book != self._preferences.book:
            self._preferences.remember_book(self._book)
        self._accepted(replace(self._request, given=given))

    def _refuse(self, field: InputField, reason: str) -> None:
        self._refused = field, reason
        self.set_focus(field.input)
        self._explain()


def _book_named(text: str) -> str | None:
    """Empty for no book, and None if there is none of that name."""
    return {_NO_BOOK: "", **{book.casefold(): book for book in BOOKS}}.get(text.casefold())
