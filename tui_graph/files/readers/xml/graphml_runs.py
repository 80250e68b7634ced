"""Runs of GraphML's nodes or edges that are written alike, which need no element for each of their tags."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from tui_graph.files.readers.common.runs import BLANK, SAMPLE, Column, Run, Runs, in_common_order, optional
from tui_graph.files.readers.xml.elements import Element, Stream, without_layout

_DEEPEST = 50  # so that no record can pass the limit on nesting
_REQUIRED = {"node": ("id",), "edge": ("source", "target")}
_VALUE = r'"([^"<\x00-\x1f]*+)"'
_TEXT = r"[^<>\x00-\x08\x0b-\x1f]"
_ENTITIES = {"lt": "<", "gt": ">", "amp": "&", "quot": '"', "apos": "'"}

# yEd's elements that show neither a label nor a place. Expat checks what these patterns pass over.
_STYLE = (
    r"<y:(?:Fill|BorderStyle|Shape|Path|Point|LineStyle|BendStyle|Arc|DropShadow|LabelModel|ModelParameter"
    r"|PreferredPlacementDescriptor|StyleProperties|Property|\w+LabelModel(?:Parameter)?)(?=[ />])[^>]*+"
)
_LEAVES = rf"(?:{_STYLE}(?<=/)>{BLANK})*+"
_STYLES = rf"(?:{_STYLE}(?:(?<=/)>|>{BLANK}{_LEAVES}</y:\w++>){BLANK})*+"
_LOOKS = {
    "node": ("(?:Shape|Generic)Node", rf'<y:Geometry height="[^"]*+" width="[^"]*+" x={_VALUE} y={_VALUE}/>'),
    "edge": (
        "(?:PolyLine|Generic|Arc|Bezier|Spline|QuadCurve)Edge",
        r'<y:Arrows source="(\w++)" target="(\w++)"/>',
    ),
}


class _Shape(NamedTuple):
    kind: str  # node or edge
    attributes: list[str]
    keys: dict[str, bool]  # of the data, and whether each is a drawing


@dataclass(slots=True, eq=False)
class ElementRun(Element):
    """Stands for the elements of a run, and has no name."""

    kind: str = ""
    lines: list[int] = field(default_factory=list)
    given: dict[str, Column] = field(default_factory=dict)
    # By key: texts, or what is drawn.
    data: dict[str, Column | dict[str, Column]] = field(default_factory=dict)
    arrowheads: set[tuple[str | None, str | None]] = field(default_factory=set)
    has_labels: bool = False  # even empty ones

    def add_drawing(self, key: str, first: Column, second: Column, labels: Column) -> None:
        """The two columns are a node's x and y, or an edge's arrowheads."""
        self.has_labels |= labels.count(None) < len(labels)
        self.data[key] = drawn = dict[str, Column](label=[(label or "").strip() or None for label in labels])
        if self.kind == "node":
            drawn.update(x=first, y=second)
        else:
            self.arrowheads |= set(zip(first, second, strict=True)) - {(None, None)}


class RunFinder:
    def __init__(self, is_graphics: Callable[[str], bool]) -> None:
        self._is_graphics = is_graphics
        self._runs = Runs(self._learn_shape)

    def feed(self, stream: Stream, chunk: bytes) -> None:
        """Hand the chunk to the stream, with each run as one element."""
        last = max(chunk.rfind(b"<edge "), 0)
        last = max(chunk.rfind(b"<node ", last), last)  # the last record may be cut short
        starts, fed, position = re.compile(b"<(?:node|edge) "), 0, 0
        while found := starts.search(chunk, position, last):
            position = found.end()
            if not self._runs.are_due():
                continue
            stream.feed(chunk[fed : found.start()])
            fed = found.start()
            if not _is_in_graph(stream):
                continue
            text = chunk[fed:last].decode()
            if run := self._runs.take(text, stream.line):
                position = fed = fed + _pass_over(run, text[: run.length], stream)
        stream.feed(chunk[fed:])

    def _learn_shape(self, text: str) -> tuple[str, _Shape] | None:
        kind = text[1:5]
        records = text.split(f"<{kind} ", SAMPLE + 1)[1 : SAMPLE + 1]
        tags = (
            re.findall(r' ([A-Za-z_][\w.-]*+)="', " " + own.partition(">")[0], re.ASCII) for own in records
        )
        names = [name for name in in_common_order(tags) if name not in ("xmlns", "directed")]
        if not set(_REQUIRED[kind]).issubset(names):
            return None
        order = in_common_order(re.findall(r'<data key="([\w .:-]++)"', own, re.ASCII) for own in records)
        keys = {key: self._is_graphics(key) for key in order}
        attributes = [
            (str if name in _REQUIRED[kind] else optional)(f" {re.escape(name)}={_VALUE}") for name in names
        ]
        data = [
            optional(f'<data key="{re.escape(key)}"{_drawing(kind) if drawn else _plain_data()}{BLANK}')
            for key, drawn in keys.items()
        ]
        pattern = f"<{kind}{''.join(attributes)}(?:>{BLANK}{''.join(data)}</{kind}>| ?/>){BLANK}"
        return pattern, _Shape(kind, names, keys)


def _plain_data() -> str:
    return f"(?:>{optional(f'({_TEXT}++)')}</data>| ?/>)"


def _drawing(kind: str) -> str:
    look, pair = _LOOKS[kind]
    tag = f"y:{kind.title()}Label"
    label = rf"<{tag}(?=[ />])[^>]*+>((?<=/>)|{_TEXT}*+)(?:(?<=/>)|{_STYLES}</{tag}>)"
    inside = _STYLES.join(["", optional(pair + BLANK), optional(label + BLANK), ""])
    return rf">{BLANK}<y:{look}(?=[ >])[^>]*+(?<!/)>{BLANK}{inside}</y:\w++>{BLANK}</data>"


def _is_in_graph(stream: Stream) -> bool:
    if not (stream.is_between_tags and 0 < len(stream.opened) < _DEEPEST):
        return False
    parent = stream.opened[-1]
    return parent.name == "graph" and not parent.prefix and not parent.is_foreign


def _pass_over(run: Run[_Shape], text: str, stream: Stream) -> int:
    """Add the run's element to the stream, and give its length in bytes."""
    kind, names, keys = run.meaning
    has_entities, written = "&" in text, text.encode()
    if has_entities or not text.isascii() or any(keys.values()):
        stream.skip(written)
    else:  # the pattern has shown it to be well formed, so only the line and the column must move on
        stream.skip(b"\n" * (run.next_line - run.lines[0]) + b" " * (len(text) - 1 - text.rfind("\n")))
    columns = map(_without_entities, run.columns) if has_entities else iter(run.columns)
    element = ElementRun("", {}, run.lines[0], stream.opened[-1], kind=kind, lines=run.lines)
    element.given = {name: next(columns) for name in names}
    for key, drawn in keys.items():
        if drawn:
            element.add_drawing(key, next(columns), next(columns), next(columns))
        elif "\n" in "".join(filter(None, column := next(columns))):
            element.data[key] = [own and (without_layout(own) or None) for own in column]
        else:
            element.data[key] = column
    stream.closed.append(element)
    return len(written)


def _without_entities(column: Column) -> Column:
    return [re.sub(r"&(#x|#|)(\w++);", _character, text) if text and "&" in text else text for text in column]


def _character(entity: re.Match[str]) -> str:
    base, name = entity.groups()
    return chr(int(name.lstrip("0"), 16 if base == "#x" else 10)) if base else _ENTITIES[name]
