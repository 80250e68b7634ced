"""Cutting lines of text into a rectangle of cells: Markdown, CSV, tabs, or columns set by spaces."""

import csv
import re
from collections.abc import Sequence

from tui_graph.base.text.printable import width

Grid = list[list[str]]

_WIDE_CELL = re.compile(r"\S+(?: \S+)*")
_CELL = re.compile(r"(?:\{[^{}]*\}|\([^()]*\)|[,/] |\S)+(?: \([^()]*\))?")


def grids_of(lines: Sequence[str]) -> list[Grid]:
    """One for each way in which the first line can be cut, the likeliest first."""
    heading, found = lines[0], list[Grid]()
    is_exported = bool(re.match("round  +step  ", heading))  # as text, in which a bar belongs to a label
    if "|" in heading and not is_exported:
        found.append([_barred(line, outer=heading.lstrip().startswith("|")) for line in lines])
    if "\t" in heading:
        found.append([line.split("\t") for line in lines])
    for mark in (mark for mark in ",;" if mark in heading):
        try:
            found.append(
                [
                    [cell.removeprefix("'") for cell in row]
                    for row in csv.reader(lines, delimiter=mark, skipinitialspace=True)
                ]
            )
        except csv.Error:
            continue
    spaced = lines if is_exported else [line.replace("|", " ") for line in lines]
    found += [_spaced(spaced, cell) for cell in (_WIDE_CELL, _CELL)]
    return [[[cell.strip() for cell in row] for row in grid] for grid in found if len(grid[0]) > 1]


def _barred(line: str, *, outer: bool) -> list[str]:
    line = re.sub(r"^\||(?<!\\)\|$", "", line.strip()) if outer else line
    return [re.sub(r"\\([^\w\s]|_)", r"\1", cell) for cell in re.split(r"(?<!\\)\|", line)]


def _spaced(lines: Sequence[str], cell: re.Pattern[str]) -> Grid:
    """A row with too few cells has blanks, which only its alignment can place."""
    heading = _placed(lines[0], cell) or [(0, "")]
    rows = [_placed(line, cell) for line in lines[1:]]
    if any(len(row) > len(heading) for row in rows) and (
        lines[0][:1].isspace() or min(map(len, rows)) > len(heading)
    ):
        heading.insert(0, (0, ""))  # the corner is blank
    grid, starts = [[text for _, text in heading]], [start for start, _ in heading]
    for line, row in zip(lines[1:], rows, strict=True):
        if len(row) != len(heading) and not all(start in starts for start, _ in row):
            row = _placed(line, _CELL)
        texts = [text for _, text in row]
        if (extra := len(row) - len(heading)) >= 0:
            at = int(grid[0][:2] == ["round", "step"])
            grid.append([*texts[:at], " ".join(texts[at : at + extra + 1]), *texts[at + extra + 1 :]])
            continue
        columns = [
            min(range(len(starts)), key=lambda column: abs(starts[column] - start)) for start, _ in row
        ]
        by_column = dict(zip(columns, texts, strict=True))
        grid.append(
            [by_column.get(at, "") for at in range(len(starts))] if len(by_column) == len(row) else texts
        )
    return grid


def _placed(line: str, cell: re.Pattern[str]) -> list[tuple[int, str]]:
    return [(width(line[: found.start()]), found[0]) for found in cell.finditer(line)]
