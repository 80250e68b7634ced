"""The styles of a vertex or an edge, and the marks that tell them apart without colour."""

from collections.abc import Mapping
from enum import Enum, auto
from typing import TypeAlias

from tui_graph.base.text.braille import DOTS
from tui_graph.drawing.line_characters import LineCharacter, constant, dotted, slashes, thick, thin


class VertexStyle(Enum):
    PLAIN = auto()  # there is no run
    UNSEEN = auto()
    FRINGE = auto()
    CURRENT = auto()
    FINISHED = auto()
    RESULT = auto()


class EdgeStyle(Enum):
    PLAIN = auto()
    TREE = auto()
    FLOW = auto()  # it carries some
    REJECTED = auto()
    INNER = auto()  # it is not in the tree, but helps to hold a component together
    CURRENT = auto()
    RESULT = auto()


AnyStyle: TypeAlias = VertexStyle | EdgeStyle


class Styles:
    """The state of a run, by the whole graph's vertex and edge numbers. This base has no run."""

    numbers_groups = True  # False if groups have only their colours

    def vertex(self, _v: int, /) -> VertexStyle:
        return VertexStyle.PLAIN

    def edge(self, _e: int, /) -> EdgeStyle | None:
        """None leaves the edge out."""
        return EdgeStyle.PLAIN

    def label(self, _e: int, /) -> str:
        """Asked only for the edges of an `Overlaid` graph."""
        return ""

    def group(self, _v: int, /) -> int | None:
        """The number of the vertex's component, or of its side of a cut."""
        return None

    def values(self, _v: int, /) -> str:
        """Asked only if the picture has room for them. It is empty while the vertex has none."""
        return ""


PLAIN_STYLES = Styles()
GROUP_COLOURS = 7  # in every kind of picture; group n has colour n modulo this

# Where edges meet, the last of these is on top.
BY_IMPORTANCE = (
    EdgeStyle.REJECTED,
    EdgeStyle.PLAIN,
    EdgeStyle.INNER,
    EdgeStyle.FLOW,
    EdgeStyle.TREE,
    EdgeStyle.RESULT,
    EdgeStyle.CURRENT,
)
HEAVY = (EdgeStyle.RESULT, EdgeStyle.CURRENT)  # their lines are three dots wide

# Each pair is (Unicode, ASCII). Plain and unseen vertices are never in one picture, so they may look alike.
_BRACKETS = {
    VertexStyle.PLAIN: ("()", "()"),
    VertexStyle.UNSEEN: ("()", "()"),
    VertexStyle.FRINGE: ("{}", "{}"),
    VertexStyle.CURRENT: ("▐▌", "**"),
    VertexStyle.FINISHED: ("[]", "[]"),
    VertexStyle.RESULT: ("«»", "##"),
}
# A line repeats its characters along its length. Only their weight differs, so all are of one family.
_LINES: dict[EdgeStyle, tuple[tuple[LineCharacter, ...], LineCharacter]] = {
    EdgeStyle.PLAIN: ((thin,), slashes),
    EdgeStyle.TREE: ((thick,), constant("=")),
    EdgeStyle.FLOW: ((thick, thick, thin), constant("~")),
    EdgeStyle.REJECTED: ((dotted,), constant(":")),
    EdgeStyle.INNER: ((thin, thin, dotted), constant("+")),
    EdgeStyle.CURRENT: ((thin, thin, dotted), constant("*")),
    EdgeStyle.RESULT: ((thin,), constant("#")),
}


def bracketed(name: str, style: VertexStyle, ascii: bool) -> str:
    return name.join(_BRACKETS[style][ascii])


def badge(group: int | str, ascii: bool) -> str:
    """In ASCII, `#` is taken by the result."""
    return f"{'%' if ascii else '#'}{group}"


def line_character(style: EdgeStyle, ascii: bool, along: int) -> LineCharacter:
    """For the cell that is so far along its line."""
    pattern, plain = _LINES[style]
    return plain if ascii else pattern[along % len(pattern)]


def legend(ascii: bool, words: Mapping[AnyStyle, str] | None = None) -> list[tuple[str, str, AnyStyle]]:
    """A sample and a word for each style that a run can give, vertices first. `words` rename styles."""
    samples: dict[AnyStyle, str] = {style: bracketed("v", style, ascii) for style in VertexStyle}
    for style in EdgeStyle:
        rows = DOTS[1:] if style in HEAVY else DOTS[2:3]
        samples[style] = "".join(line_character(style, ascii, n)(sum(map(sum, rows)), 1) for n in range(3))
    named = {style: style.name.lower() for style in samples if style.name != "PLAIN"} | dict(words or {})
    return [(sample, named[style], style) for style, sample in samples.items() if named.get(style)]
