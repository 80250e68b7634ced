"""XML as a stream of elements. No entity is ever expanded, and nothing is fetched."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NoReturn
from xml.parsers import expat

from tui_graph.formats.document import Document
from tui_graph.formats.limits import require_shallow
from tui_graph.formats.problems import FileError, excerpt, first_of

CHUNK_BYTES = 2**16
# Expat scans a tag again for each chunk that it spans, so one with no end would take for ever.
_LONGEST_TAG = 2**23


@dataclass(slots=True, eq=False)
class Element:
    name: str  # in lower case, and without the prefix of a namespace
    attributes: dict[str, str]
    line: int
    parent: "Element | None"
    pieces: list[str] = field(default_factory=list)
    values: dict[str, str] = field(default_factory=dict)  # for a reader to gather from the elements inside

    @property
    def text(self) -> str:
        """Without the line ends and the indentation that lay out a file."""
        text = "".join(self.pieces)
        return text.strip() if text.lstrip(" \t").startswith("\n") and text[-1].isspace() else text

    def within(self, *names: str) -> "Element | None":
        """The nearest element around this one that has one of these names."""
        around = self.parent
        while around and around.name not in names:
            around = around.parent
        return around


def elements(chunks: Iterable[bytes], encoding: str | None = None, first_line: int = 1) -> Iterator[Element]:
    """Each element as it closes, so after those inside it."""
    parser = expat.ParserCreate(encoding)
    opened: list[Element] = []
    closed: list[Element] = []

    def line() -> int:
        return parser.CurrentLineNumber + first_line - 1

    def start(name: str, attributes: dict[str, str]) -> None:
        opened.append(
            Element(name.rpartition(":")[2].lower(), attributes, line(), opened[-1] if opened else None)
        )
        require_shallow(len(opened), opened[-1].line)

    def refuse(name: str, *_: object) -> NoReturn:
        raise FileError(
            f"The entity {excerpt(name)} is past a limit: none is ever expanded. Write out its text.",
            line(),
        )

    parser.StartElementHandler, parser.EndElementHandler = start, lambda _: closed.append(opened.pop())
    parser.CharacterDataHandler, parser.buffer_text = lambda text: opened[-1].pieces.append(text), True
    parser.EntityDeclHandler = parser.SkippedEntityHandler = refuse
    parser.specified_attributes = True  # a DTD's defaults multiply text as entities do
    fed = 0
    try:
        for chunk in chunks:
            parser.Parse(chunk)
            if (fed := fed + len(chunk)) - parser.CurrentByteIndex > _LONGEST_TAG:
                raise FileError(
                    f"A tag is over the limit of {_LONGEST_TAG:,} bytes. Check its quotes.", line()
                )
            yield from closed
            closed.clear()
        parser.Parse(b"", True)
        yield from closed
    except expat.ExpatError as error:
        raise FileError(
            f"The XML is broken ({expat.ErrorString(error.code)}). Correct it, or fetch the file again.",
            error.lineno + first_line - 1,
            error.offset,
        ) from None


def first_graph(document: Document) -> Iterator[Element]:
    """The elements of a file up to the end of its first graph. Any more graphs get a note."""
    text = document.exact_text
    start = len(text) - len(text.lstrip())  # XML allows nothing before its declaration
    document.job.begin("Reading XML", len(text))

    def chunks() -> Iterator[bytes]:
        for position in range(start, len(text), CHUNK_BYTES):
            document.job.advance(position)
            yield text[position : position + CHUNK_BYTES]

    graphs = 0
    for element in elements(chunks(), "utf-8", text.count(b"\n", 0, start) + 1):
        if not graphs:
            yield element
        graphs += element.name == "graph" and not element.within("graph")
    if not graphs:
        raise FileError("Found no graph element. Save the graph as GraphML or GEXF.", 1)
    if graphs > 1:
        document.notes.append(first_of(graphs))
