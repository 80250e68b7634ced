"""An xlsx workbook: a zip archive of XML parts. One sheet becomes a table, with a line for each row."""

import posixpath
import re
import zlib
from collections.abc import Iterator
from dataclasses import replace
from io import BytesIO
from itertools import chain, islice, pairwise
from zipfile import BadZipFile, ZipFile

from tui_graph.base.job import Job
from tui_graph.base.text.words import some_of
from tui_graph.files.cases import chosen_case
from tui_graph.files.detection.signs import read_any
from tui_graph.files.errors import FileError, excerpt
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.input.raw_bytes import require_within_limit
from tui_graph.files.readers.workbook.merged_cells import with_merged_cells
from tui_graph.files.readers.workbook.worksheet import SharedParts, Worksheet, unescaped
from tui_graph.files.readers.xml.elements import CHUNK_BYTES, Element, elements
from tui_graph.files.tables.dialect import Dialect
from tui_graph.graph.graph import Graph

_WORKBOOK, _RELATIONS = "xl/workbook.xml", "xl/_rels/workbook.xml.rels"
_TIGHTEST_PACKING = 200  # real sheets reach about 20
_DATE_FORMATS = frozenset(map(str, (*range(14, 23), *range(27, 37), *range(45, 48))))  # the built-in ones
_LITERAL = re.compile(r'"[^"]*"|\[[^]]*\]|[\\_*].')  # in a number format
_EDGE_SHEETS = ("edges", "links", "arcs", "edge list", "edgelist")


def read_workbook(file: InputFile) -> Graph:
    if not file.from_workbook:
        raise FileError("This is not an xlsx workbook. Leave out --format.")
    return read_any(replace(file, from_workbook=False))[1]


def as_table(file: InputFile, most_rows: int | None = None) -> InputFile:
    """The sheet with the edges, as if it had been saved as text."""
    try:
        with ZipFile(BytesIO(file.data)) as archive:
            sheet = _Workbook(archive, file.job).chosen_sheet(file)
            lines = list(islice(sheet.lines(), most_rows))
    except (BadZipFile, zlib.error, EOFError, LookupError, OSError, RuntimeError, ValueError, OverflowError):
        raise FileError("The workbook is damaged or cut short. Fetch or save it again.") from None
    file.notes.extend(sheet.notes.values())
    text = b"\n".join([*with_merged_cells(lines, sheet.merged, file), b""])
    # Text that was pasted into a single column has separators of its own.
    if b"\t" not in text:
        text = re.sub(rb'(?m)^"(.*)"$', rb"\1", text).replace(b'""', b'"')
    dialect = Dialect("\t", typed_numbers=frozenset(sheet.fractions)) if b"\t" in text else None
    options = replace(file.options, encoding=None, case=None)
    return replace(file, data=text, options=options, from_workbook=True, dialect=dialect)


class _Workbook:
    def __init__(self, archive: ZipFile, job: Job) -> None:
        if _WORKBOOK not in archive.namelist():
            raise FileError(
                "This is a zip archive, but no xlsx workbook. Unpack it, or save the sheet as CSV."
            )
        self._archive, self._job = archive, job
        relations = [part.attributes for part in self._elements(_RELATIONS) if part.name == "relationship"]
        paths = {part["Id"]: posixpath.join("/xl", part["Target"]).lstrip("/") for part in relations}
        by_kind = {part["Type"].rpartition("/")[2]: paths[part["Id"]] for part in relations}
        parts = list(self._elements(_WORKBOOK))
        sheets = [part.attributes for part in parts if part.name == "sheet"]
        self._hidden = {s["name"] for s in sheets if s.get("state", "visible") != "visible"}
        sheets.sort(key=lambda s: s["name"] in self._hidden)
        self._paths = {s["name"]: paths[s[key]] for s in sheets for key in s if key.endswith(":id")}
        self._awaits_calculation = any(p.attributes.get("fullCalcOnLoad") in ("1", "true") for p in parts)
        self._shared = SharedParts(
            list(self._shared_strings(by_kind["sharedStrings"])) if "sharedStrings" in by_kind else [],
            self._styles_of_dates(by_kind["styles"]) if "styles" in by_kind else set(),
        )

    def chosen_sheet(self, file: InputFile) -> Worksheet:
        """Of those with data: the one that `--case` counts to, else one named for edges, else the first."""
        filled = [name for name in self._paths if self._sheet(name).has_data()]
        if file.options.case is not None:
            name = filled[chosen_case(len(filled), file, "filled sheet")]
        elif filled:
            name = min(filled, key=lambda name: (name in self._hidden, name.lower() not in _EDGE_SHEETS))
            if others := [f"{excerpt(other)} ({at})" for at, other in enumerate(filled, 1) if other != name]:
                file.notes.append(
                    f"Only the sheet {excerpt(name)} is read, and not {some_of(others)}. "
                    "--case takes another by its number."
                )
        else:
            return Worksheet(iter(()), self._shared)
        sheet = self._sheet(name)
        if self._awaits_calculation and self._mentions_formulas(self._paths[name]):
            sheet.zeros_are_unset = self._sheet(name).has_only_zero_results()
        return sheet

    def _sheet(self, name: str) -> Worksheet:
        return Worksheet(self._elements(self._paths[name]), self._shared)

    def _styles_of_dates(self, path: str) -> set[str]:
        dates, formats = set(_DATE_FORMATS), []
        for element in self._elements(path):
            number = element.attributes.get("numFmtId", "")
            code = _LITERAL.sub("", element.attributes.get("formatCode", ""))
            if element.within("numfmts") and re.search("[dmyh]", code, re.IGNORECASE):
                dates.add(number)
            elif element.name == "xf" and element.within("cellxfs"):
                formats.append(number)
        return {str(style) for style, number in enumerate(formats) if number in dates}

    def _shared_strings(self, path: str) -> Iterator[str]:
        pieces: list[str] = []
        for element in self._elements(path):
            if element.name == "t" and not element.within("rph"):  # which only says how to pronounce it
                pieces += element.pieces
            elif element.name == "si":
                yield unescaped("".join(pieces))
                pieces = []

    def _mentions_formulas(self, path: str) -> bool:
        """A look at the bytes, which spares most sheets a second parsing."""
        return any(b"f>" in one + other[:1] for one, other in pairwise(chain(self._chunks(path), [b""])))

    def _elements(self, path: str) -> Iterator[Element]:
        try:
            yield from elements(self._chunks(path))
        except FileError as error:  # whose line is not one that a person can see
            raise FileError(f"In the workbook's part {excerpt(path)}: {error}") from None

    def _chunks(self, path: str) -> Iterator[bytes]:
        part = self._archive.getinfo(path)
        require_within_limit(part.file_size)  # no more than the declared size is ever unpacked
        if part.file_size > _TIGHTEST_PACKING * part.compress_size + 2**20:
            raise FileError(
                f"It unpacks to over the limit of {_TIGHTEST_PACKING} times its size. Save the sheet as CSV."
            )
        self._job.begin("Reading the workbook", part.file_size)
        with self._archive.open(part) as stream:
            while chunk := stream.read(CHUNK_BYTES):
                self._job.advance(stream.tell())
                yield chunk
