"""Reading a graph from a file or from piped data."""

import os
from dataclasses import replace
from pathlib import Path

from tui_graph.base.errors import GraphError, UsageError
from tui_graph.base.job import Job
from tui_graph.base.text.printable import printable
from tui_graph.files.attributes.dimacs_coordinates import is_dimacs_coordinates
from tui_graph.files.attributes.vertex_table import table_beside, with_vertex_table
from tui_graph.files.detection.signatures import refuse_binary
from tui_graph.files.detection.signs import read_any, read_as
from tui_graph.files.errors import FileError, naming
from tui_graph.files.formats import EDGE_LIST, format_named
from tui_graph.files.input.decoding import require_known_encoding
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.input.previews import first_lines
from tui_graph.files.input.raw_bytes import ZIP_MARK, first_bytes, read_bytes
from tui_graph.files.options import ReadOptions
from tui_graph.files.similar_labels import note_similar_labels
from tui_graph.graph.graph import Graph

_PIPED_NAME = "standard input"


def read_graph(source: Path | bytes, options: ReadOptions, job: Job) -> Graph:
    """The graph in a file or in piped data, with a note for each guess that matters."""
    if options.format is not None:
        format_named(options.format)  # a wrong call is refused before a long read
    if options.case is not None and options.case < 1:
        raise UsageError(f"There is no case {options.case}: cases count from 1.")
    if options.encoding is not None:
        require_known_encoding(options.encoding)
    graph = None
    if isinstance(source, Path) and os.path.isdir(source):  # noqa: PTH112 (it never raises)
        from tui_graph.files.readers.python_package.reader import read_python_package

        graph = read_python_package(source, options, job)
        if graph is not None and (options.case or 1) > 1:
            raise UsageError(f"There is no case {options.case}: a package is one graph. Leave out --case.")
    if graph is None:
        graph = read_input(open_input(source, options, job), _title(source))
        unused = "--no-type-checking does not apply, since this is no folder of Python code."
        graph = graph if options.type_checking else graph.with_notes(unused)
    return with_vertex_attributes(graph, source, options, job)


def read_input(file: InputFile, title: str) -> Graph:
    chosen = None if file.options.format is None else format_named(file.options.format)
    with naming(title, file.line_text):
        if is_dimacs_coordinates(file):
            raise FileError(
                "This has only the coordinates of a DIMACS network. Open its .gr file, which finds NAME.co "
                "beside it, or name this one with --vertices."
            )
        chosen, graph = read_as(chosen, file) if chosen else read_any(file)
    note_similar_labels(graph.labels, file.job, file.notes)
    origin = replace(graph.origin, name=file.name, format=chosen.name)
    return replace(graph, origin=origin, notes=tuple(dict.fromkeys(file.notes)))


def with_vertex_attributes(graph: Graph, source: object, options: ReadOptions, job: Job) -> Graph:
    """From the table that the options name, or else the one beside the source."""
    if options.vertices:
        return _with_attributes(graph, options.vertices, options, job)
    if isinstance(source, Path) and (beside := table_beside(source)):
        note = f"Vertex attributes come from {printable(beside.name)}. --vertices names another table."
        try:
            return _with_attributes(graph.with_notes(note), beside, options, job)
        except GraphError as error:
            if beside.suffix == ".csv":
                raise
            # Nobody asked for a network's coordinates, and it is whole without them.
            return graph.with_notes(f"The coordinates are not used. {str(error).splitlines()[0]}")
    return graph


def preview(source: Path | bytes, options: ReadOptions, most_lines: int) -> list[str]:
    """The first lines as decoded, or a workbook's first rows with tabs between the cells."""
    with naming(_title(source)):
        if first_bytes(source, len(ZIP_MARK)) != ZIP_MARK:
            return first_lines(source, options.encoding, most_lines)
        return first_lines(open_input(source, options, Job(), most_lines).data, None, most_lines)


def _title(source: Path | bytes) -> str:
    return str(source) if isinstance(source, Path) else _PIPED_NAME


def open_input(
    source: Path | bytes, options: ReadOptions, job: Job, most_rows: int | None = None
) -> InputFile:
    name = source.name if isinstance(source, Path) else _PIPED_NAME
    with naming(_title(source)):
        file = InputFile(name, read_bytes(source, job), options, job)
        if not file.data.startswith(ZIP_MARK):
            return file
        from tui_graph.files.readers.workbook.reader import as_table

        return as_table(file, most_rows)


def _with_attributes(graph: Graph, path: Path, options: ReadOptions, job: Job) -> Graph:
    # Naming a format keeps a label like A-B whole.
    file = open_input(path, ReadOptions(EDGE_LIST.name, options.encoding), job)
    with naming(str(path), file.line_text):
        refuse_binary(file)
        graph = with_vertex_table(graph, file)
    return graph.with_notes(*(f"{printable(path.name)}: {note}" for note in file.notes))
