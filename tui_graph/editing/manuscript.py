"""A graph's text: what a person edits, and what is saved."""

import codecs
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from tui_graph.editing.comments import Comments
from tui_graph.editing.patching import patched
from tui_graph.errors import GraphError, UsageError
from tui_graph.formats.document import Document
from tui_graph.formats.edge_list.reader import is_own_edge_list
from tui_graph.formats.options import ReadOptions
from tui_graph.formats.reading import open_document, read_document
from tui_graph.graph.graph import Graph
from tui_graph.job import Job, polled
from tui_graph.writers.catalogue import ENDINGS, convert, format_for
from tui_graph.writers.writer import direction_word, edge_amounts


@dataclass(frozen=True, eq=False)
class Manuscript:
    name: str
    text: str  # with line feeds only
    options: ReadOptions = field(default_factory=ReadOptions)
    warning: str = ""  # what it lacks of the file that it would replace
    line_end: str = "\n"
    marked: bool = False  # with a byte-order mark, by which Excel knows UTF-8

    @classmethod
    def of(cls, source: object, options: ReadOptions, job: Job) -> "Manuscript":
        """The text of a file or of piped data. Any other source has none."""
        if not isinstance(source, Path | bytes) or (isinstance(source, Path) and not source.is_file()):
            return cls("graph.txt", "")
        document = open_document(source, options, job)
        if document.from_workbook:
            return cls("graph.txt", "", warning="A workbook cannot be written, so this is an edge list.")
        data, text = document.data, document.exact_text.decode()
        recoded = not data.isascii() and data.decode(errors="ignore").encode() != data
        guessed = recoded and not options.encoding and b"\0" not in data[:4096]
        return cls(
            document.name, text.lstrip("\n") and text, replace(options, encoding=None, vertices=None),
            warning="Its encoding was a guess, and it is saved as UTF-8: check its letters." * guessed,
            line_end="\r\n" if b"\r\n" in data[:65536] or b"\r\0\n" in data[:65536] else "\n",
            marked=recoded or data.startswith(codecs.BOM_UTF8),
        )  # fmt: skip

    def read(self, job: Job) -> Graph:
        return read_document(self._document(job), self.name).as_filed()

    def lines(self) -> Iterator[str]:
        """For `write_lines`, which ends each with a line feed."""
        text = "\ufeff" * self.marked + self.text.removesuffix("\n") + "\n"
        yield text.replace("\n", self.line_end).removesuffix("\n")

    def comments(self, job: Job) -> Comments:
        graph = self._graph(job)
        return Comments(self.text, graph.origin.format if graph else "edge-list")

    def holding(self, graph: Graph, job: Job, *, attributes_elsewhere: bool) -> "Manuscript":
        """This text, changed as little as it takes to hold a graph; failing that, one with its comments."""
        wanted = replace(graph, vertex_columns={}) if attributes_elsewhere else graph
        if not self.text.strip():
            plain = replace(self, text=f"# {direction_word(graph)}\n")._patched(wanted, job)
            return plain or self._rewritten(wanted, "edge-list", job)
        old = self._graph(job)
        if old and reads_alike(old, wanted, job):
            return self
        format, ours = old.origin.format if old else "edge-list", is_own_edge_list(self._document(job))
        if old and format == "edge-list" and not ours and (patch := self._patched(wanted, job)):
            return patch
        new = self._rewritten(wanted, format, job)
        if new.name == self.name and (ours or (old and self._rewritten(old, format, job).text == self.text)):
            return new
        warning = (
            "It is written anew. The comments stay, but not the layout, nor what tui-graph does not read."
        )
        return replace(new, warning=warning)

    def named(self, name: str, graph: Graph, job: Job) -> "Manuscript":
        """As a file of that name should be, given that this text holds the graph."""
        wanted = _format_by_ending(name)
        if wanted in (None, "edge-list", _format_by_ending(self.name)):
            return self
        read = self._graph(job)
        new = replace(self, name=name)._rewritten(
            graph, read.origin.format if read else "edge-list", job, wanted
        )
        if new.name != name:
            raise GraphError(f"As {wanted}, {name} would lose part of the graph. Use .txt, or E.")
        return new

    def _graph(self, job: Job) -> Graph | None:
        try:
            return self.read(job)
        except GraphError:
            return None

    def _patched(self, graph: Graph, job: Job) -> "Manuscript | None":
        patches = (replace(self, text=text) for text in patched(self._document(job), graph))
        return next((patch for patch in patches if patch._holds(graph, job)), None)

    def _holds(self, graph: Graph, job: Job) -> bool:
        read = self._graph(job)
        return read is not None and reads_alike(read, graph, job)

    def _rewritten(self, graph: Graph, format: str, job: Job, wanted: str | None = None) -> "Manuscript":
        """In the `wanted` or the same format if that loses nothing, or else as our own edge list."""
        comments = Comments(self.text, format)

        def written(chosen: str, name: str) -> Manuscript:
            job.begin("Writing the graph")
            lines = polled(comments.among(convert(graph, chosen).lines, chosen), job)
            return replace(
                self, name=name, text="".join(f"{line}\n" for line in lines), options=ReadOptions()
            )

        same = wanted or ("csv" if (format, _format_by_ending(self.name)) == ("edge-list", "csv") else format)
        if same == "edge-list":
            return written(same, self.name)
        if (
            same in ENDINGS
            and not convert(graph, same).warning
            and (text := written(same, self.name))._holds(graph, job)
        ):
            return text
        return written("edge-list", f"{Path(self.name).stem}.txt")

    def _document(self, job: Job) -> Document:
        return Document(self.name, self.text.encode(errors="replace"), self.options, job)


def _format_by_ending(name: str) -> str | None:
    try:
        return format_for(Path(name))
    except UsageError:
        return None


def reads_alike(read: Graph, graph: Graph, job: Job) -> bool:
    numbers, wanted = ({**edge_amounts(g), "weight": g.weights} for g in (read, graph))
    names, wanted_names = (
        np.array([]) if g.edge_names is None or not any(g.edge_names) else g.edge_names for g in (read, graph)
    )
    return (
        (read.directed, read.vertex_count) == (graph.directed, graph.vertex_count)
        and np.array_equal(graph.labels.locate(read.labels, job), np.arange(graph.vertex_count))
        and np.array_equal(read.ends, graph.ends)
        and np.array_equal(names, wanted_names)
        and dict(graph.terminals).items() <= dict(read.terminals).items()
        and (
            not graph.edge_count
            or all(name in numbers and numbers[name].equals(wanted[name]) for name in wanted)
        )
        and all(
            name in read.vertex_columns and read.vertex_columns[name].equals(column)
            for name, column in graph.vertex_columns.items()
        )
    )
