"""One step of a trace, as an algorithm's wording sees it, and the filling in of that wording."""

import re
from collections.abc import Callable, Mapping
from typing import Any, Protocol, TypeAlias

from tui_graph.base.text.sheet import GraphLocation
from tui_graph.graph.graph import Graph
from tui_graph.graph.short_names import short_names
from tui_graph.graph.star import edge_of
from tui_graph.trace.domains import Domain
from tui_graph.trace.history import History
from tui_graph.trace.log import SET_UP
from tui_graph.trace.table_spec import TableSpec
from tui_graph.trace.tables import Recorded
from tui_graph.trace.track import Track

# A template for `Moment.say`, or a function where the words need working out.
Wording: TypeAlias = str | Callable[["Moment"], str]

_TWO_SIGNS = re.compile(r"(?<=\d) ([-+]) -(?=\d)")  # 8 + -6 is written 8 - 6
_WORD = re.compile(r"\S*[^\s,.:;]")


class BeforeWindowError(Exception):
    """A sentence needs a step that comes before those of its trace."""


class ReadableKind(Protocol):
    """What wording may read of the `StepKind` that holds it."""

    @property
    def name(self) -> str: ...

    @property
    def subject(self) -> Domain: ...

    @property
    def code_line(self) -> int: ...


class ReadableTrace(Protocol):
    """What wording may read of the `Trace` that calls it."""

    graph: Graph
    first_step: int

    @property
    def history(self) -> History: ...

    @property
    def tracks(self) -> Mapping[str, Track]: ...

    def step(self, position: int) -> tuple[ReadableKind, int, int]:
        """The kind, the depth and the subject."""

    def location(self, position: int) -> GraphLocation: ...

    def text(self, position: int) -> str: ...


def with_edge_separator(template: str, separator: str) -> str:
    return template.replace("}-{", "}" + separator + "{")


class Moment:
    """A step and the state around it, for filling in an algorithm's wording.

    A template can use `{subject}`, `{v}`, `{w}` and `{weight}`; `{dist[w]}` for a table as the step leaves
    it, and `{old_dist[w]}` as the step found it; `{flow[e]}` for the step's edge; `{k}` for a variable, and
    `{dist[v,k]}` for a matrix. Labels are only ever filled in, never parsed. A dash between two
    fields, as in `{v}-{w}`, stands for the graph's `edge_separator`.
    """

    def __init__(self, trace: ReadableTrace, position: int) -> None:
        self.trace, self.graph, self.position = trace, trace.graph, position
        self.kind, self.depth, self.subject = trace.step(position)
        self.location = self.kind.subject.location(self.graph, self.subject)

    @property
    def v(self) -> int:
        """The vertex that the step concerns, or where its arc starts."""
        assert self.location.vertex is not None, f"a {self.kind.name} step has no vertex"
        return self.location.vertex

    @property
    def arc(self) -> int:
        assert self.location.arc is not None, f"a {self.kind.name} step has no arc"
        return self.location.arc

    @property
    def w(self) -> int:
        """Where the step's arc ends, or the second of its pair."""
        far_end = self.kind.subject.far_end(self.graph, self.subject)
        assert far_end is not None, f"a {self.kind.name} step has no second vertex"
        return far_end

    @property
    def e(self) -> int:
        return edge_of(self.arc)

    def index(self, name: str) -> int:
        """What a name between a template's brackets stands for."""
        if "," in name:
            row, column = map(self.index, name.split(","))
            return row * self.graph.vertex_count + column
        if name in self.trace.tracks:
            return self.value(self.trace.tracks[name].spec, 0)
        index: int = getattr(self, name)
        return index

    def value(self, spec: TableSpec[Recorded], index: int) -> int:
        """What a cell that is known to be filled holds as the step ends."""
        value = self.trace.tracks[spec.name].value(index, self.position)
        assert value is not None, f"{spec.name}[{index}] is blank"
        return value

    def old_value(self, spec: TableSpec[Recorded], index: int) -> int | None:
        """What a cell held as the step began, if anything."""
        return self.trace.tracks[spec.name].value(index, self.position - 1)

    def written_at(self, spec: TableSpec[Recorded], index: int, *, ago: int = 0) -> int | None:
        """The step that gave a cell the value that it has as this step ends, or had so many steps ago."""
        step = self.trace.tracks[spec.name].written_at(index, self.position - ago)
        if step == SET_UP and self.trace.first_step:
            raise BeforeWindowError
        return step

    def shortened(self, text: str, widest_label: int | None) -> str:
        """With the labels cut to a width. Of those that have spaces, only the step's own are found."""
        if widest_label is None or self.graph.labels.text_width <= widest_label:
            return text
        ends = {self.location.vertex, self.kind.subject.far_end(self.graph, self.subject)}
        labels = {self.graph.labels.shown(v) for v in ends if v is not None}
        labels |= {word for word in _WORD.findall(text) if self.graph.labels.find(word) is not None}
        if not labels:
            return text
        names = short_names(self.graph)
        anywhere = "|".join(map(re.escape, sorted(labels, key=len, reverse=True)))
        return re.sub(anywhere, lambda label: names.fit(label[0], widest_label), text)

    def say(self, wording: Wording, **extra: object) -> str:
        if not isinstance(wording, str):
            return wording(self)
        text = with_edge_separator(wording, self.graph.edge_separator).format_map(_Fields(self, extra))
        return (
            _TWO_SIGNS.sub(lambda signs: " - " if signs[1] == "+" else " + ", text) if " -" in text else text
        )


class _Fields:
    def __init__(self, moment: Moment, extra: Mapping[str, object]) -> None:
        self._moment, self._extra = moment, extra

    def __getitem__(self, name: str) -> Any:
        moment = self._moment
        if name in self._extra:
            return self._extra[name]
        if name in ("v", "w"):
            return moment.graph.labels.shown(getattr(moment, name))
        if name == "weight":
            return moment.graph.weight_text(edge_of(moment.arc))
        if name == "subject":
            return moment.kind.subject.text(moment.graph, moment.subject)
        return _TableField(moment, name)


class _TableField:
    """A table in a template, indexed by a name, or else a variable."""

    def __init__(self, moment: Moment, name: str) -> None:
        self._moment = moment
        self._track = moment.trace.tracks[name.removeprefix("old_")]
        self._position = moment.position - name.startswith("old_")

    def __getitem__(self, attribute: str) -> str:
        return self._track.text(self._moment.index(attribute), self._position)

    def __format__(self, _layout: str) -> str:
        return self._track.text(0, self._position)
