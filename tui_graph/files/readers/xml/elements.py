"""XML as a stream of elements. No entity is ever expanded, and nothing is fetched."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import NoReturn
from xml.parsers import expat

from tui_graph.files.cases import chosen_case
from tui_graph.files.errors import FileError, excerpt, located
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.limits import require_shallow

CHUNK_BYTES = 2**16
# Expat scans a tag again for each chunk that it spans, so one with no end would take for ever.
_LONGEST_TAG = 2**23
_ROOTS = ("graphml", "gexf")
_OWN_NAMESPACES = ("graphml.graphdrawing.org", "gexf.net", "gephi.org")


@dataclass(slots=True, eq=False)
class Element:
    name: str  # in lower case, and without the prefix of a namespace
    attributes: dict[str, str]
    line: int
    parent: "Element | None"
    prefix: str = ""
    pieces: list[str] = field(default_factory=list)
    values: dict[str, str] = field(default_factory=dict)  # for a reader to gather from the elements inside

    @property
    def text(self) -> str:
        return without_layout("".join(self.pieces))

    @property
    def namespace(self) -> str:
        """A prefix that is never declared stands for itself."""
        declaration = f"xmlns:{self.prefix}" if self.prefix else "xmlns"
        around: Element | None = self
        while around and declaration not in around.attributes:
            around = around.parent
        return around.attributes[declaration] if around else self.prefix

    @property
    def is_foreign(self) -> bool:
        """Whether this is part of a value or of another vocabulary, and so not of the graph's structure."""
        element = self
        while (parent := element.parent) and (element.name not in _ROOTS or element.within(*_ROOTS)):
            if parent.name in ("data", "default", "desc") or element.leaves_namespace_of(parent):
                return True
            element = parent
        return False

    def leaves_namespace_of(self, parent: "Element") -> bool:
        if self.prefix == parent.prefix and "xmlns" not in self.attributes:
            return False
        if not self.prefix and self.name == "graph" and parent.name in _ROOTS:
            return False  # it may be the first to declare one
        namespace = self.namespace
        return namespace not in ("", parent.namespace) and not any(
            own in namespace for own in _OWN_NAMESPACES
        )

    def within(self, *names: str) -> "Element | None":
        """The nearest element around this one that has one of these names."""
        around = self.parent
        while around and around.name not in names:
            around = around.parent
        return around


def without_layout(text: str) -> str:
    """Without the line ends and the indentation that lay out a file."""
    return text.strip() if text.lstrip(" \t").startswith("\n") and text[-1].isspace() else text


class Stream:
    """Expat, making an element of each tag that it is fed."""

    def __init__(self, encoding: str | None, first_line: int) -> None:
        self.opened: list[Element] = []
        self.closed: list[Element] = []
        self._first_line, self._fed = first_line, 0
        self._in_cdata = self._has_doctype = False
        self._parser = parser = expat.ParserCreate(encoding)
        parser.EntityDeclHandler = parser.SkippedEntityHandler = self._refuse
        parser.StartDoctypeDeclHandler = lambda *_: setattr(self, "_has_doctype", True)
        parser.StartCdataSectionHandler = lambda: setattr(self, "_in_cdata", True)
        parser.EndCdataSectionHandler = lambda: setattr(self, "_in_cdata", False)
        parser.buffer_text = True
        parser.specified_attributes = True  # a DTD's defaults multiply text as entities do
        self._listen()

    @property
    def line(self) -> int:
        return self._parser.CurrentLineNumber + self._first_line - 1

    @property
    def unparsed_bytes(self) -> int:
        return self._fed - self._parser.CurrentByteIndex

    @property
    def is_between_tags(self) -> bool:
        """Whether a tag that came next would be one, and would mean just what it says."""
        return not (self.unparsed_bytes or self._in_cdata or self._has_doctype)

    def feed(self, data: bytes, is_last: bool = False) -> None:
        self._fed += len(data)
        self._parser.Parse(data, is_last)

    def skip(self, data: bytes) -> None:
        """Check whole elements, and count their lines, but make nothing of them."""
        parser = self._parser
        parser.StartElementHandler = parser.EndElementHandler = parser.CharacterDataHandler = None
        self.feed(data)
        self._listen()

    def _listen(self) -> None:
        parser, opened, closed = self._parser, self.opened, self.closed
        parser.StartElementHandler = self._start
        parser.EndElementHandler = lambda _: closed.append(opened.pop())
        parser.CharacterDataHandler = lambda text: opened[-1].pieces.append(text)

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        opened, line = self.opened, self.line
        prefix, _, name = name.rpartition(":")
        opened.append(Element(name.lower(), attributes, line, opened[-1] if opened else None, prefix))
        require_shallow(len(opened), line)

    def _refuse(self, name: str, *_: object) -> NoReturn:
        raise FileError(
            f"The entity {excerpt(name)} is past a limit: none is ever expanded. Write out its text.",
            self.line,
        )


Feed = Callable[[Stream, bytes], None]


def elements(
    chunks: Iterable[bytes], encoding: str | None = None, first_line: int = 1, feed: Feed = Stream.feed
) -> Iterator[Element]:
    """Each element as it closes, so after those inside it."""
    stream = Stream(encoding, first_line)
    try:
        for chunk in chunks:
            feed(stream, chunk)
            if stream.unparsed_bytes > _LONGEST_TAG:
                raise FileError(
                    f"A tag is over the limit of {_LONGEST_TAG:,} bytes. Check its quotes.", stream.line
                )
            yield from stream.closed
            stream.closed.clear()
        stream.feed(b"", is_last=True)
        yield from stream.closed
    except expat.ExpatError as error:
        raise FileError(
            f"The XML is broken ({expat.ErrorString(error.code)}). Correct it, or fetch the file again.",
            error.lineno + first_line - 1,
            error.offset,
        ) from None


def chosen_graph(file: InputFile, feed: Feed = Stream.feed) -> Iterator[Element]:
    """The elements of the first graph, or the one asked for, and those above it that are in no graph."""
    text = file.exact_text
    start = len(text) - len(text.lstrip())  # XML allows nothing before its declaration
    file.job.begin("Reading XML", len(text))

    def chunks() -> Iterator[bytes]:
        for position in range(start, len(text), CHUNK_BYTES):
            file.job.advance(position)
            yield text[position : position + CHUNK_BYTES]

    graphs, skipped = 0, (file.options.case or 1) - 1
    look_alikes: list[int] = []  # lines
    for element in elements(chunks(), "utf-8", text.count(b"\n", 0, start) + 1, feed):
        if element.name == "graph" and not element.within("graph") and not element.is_foreign:
            graphs += 1
            if graphs == skipped + 1:
                yield element
        elif graphs == skipped and _is_look_alike(element):
            look_alikes.append(element.line)
        elif graphs == skipped or (graphs < skipped and not element.within("graph")):
            yield element
    if not graphs:
        raise FileError("Found no graph element. Save the graph as GraphML or GEXF.", 1)
    chosen_case(graphs, file)
    if look_alikes:
        left_out = located(len(look_alikes), "element", look_alikes[0])
        file.notes.append(f"Left out {left_out} called node or edge, but of another namespace.")


def _is_look_alike(element: Element) -> bool:
    """Whether it stands where a node or an edge would, and only its namespace says that it is none."""
    if element.name not in ("node", "edge") or not (parent := element.parent):
        return False
    return parent.name in ("graph", "nodes", "edges") and element.leaves_namespace_of(parent)
