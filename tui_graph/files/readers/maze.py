"""Mazes: each open cell is a vertex, joined to the open cells beside, above and below it."""

import numpy as np

from tui_graph.base.job import polled
from tui_graph.base.native import Array
from tui_graph.base.text.words import counted, some_of
from tui_graph.files.cases import chosen_case
from tui_graph.files.detection.maze import FLOORS, START_AND_GOAL, Maze, find_mazes, wall_marks
from tui_graph.files.errors import EMPTY_NOTE, FileError, excerpt, located, note_count
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.limits import MOST_IMPLIED
from tui_graph.files.tables.label_columns import distinct_labels
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels


def read_maze(file: InputFile) -> Graph:
    job, notes = file.job, file.notes
    job.begin("Reading the maze")
    mazes, others = find_mazes(polled(file.text.decode().split("\n"), job))
    if not mazes:
        if others:
            raise FileError("This is no row of a maze. Write . for an open cell and # for a wall.", others[0])
        notes.append(EMPTY_NOTE)
        return Graph(Labels([]), np.zeros((0, 2), np.int32), False)
    maze = mazes[chosen_case(len(mazes), file, "maze")]
    rows = _even_rows(maze, notes)
    cells = "".join(rows)
    walls = wall_marks("".join(row for each in mazes for row in each.rows))
    grid = np.frombuffer(cells.encode("utf-32-le"), "<u4").reshape(len(rows), -1)
    notes.append(
        f"The file is a maze of {counted(len(rows), 'row')} and {counted(len(rows[0]), 'column')}, in which "
        f"{f'only {some_of(list(map(repr, walls)))}' if walls else 'nothing'} is a wall. "
        "A cell is called row,column, from 0, or by the mark that it holds. There are no diagonal steps."
    )
    if others := sorted([*others, *_check_counts(maze, *grid.shape, notes)]):
        notes.append(f"Left out the titles or numbers on {located(len(others), 'line', others[0])}.")
    is_open = ~np.isin(grid, list(map(ord, walls)))
    ys, xs = np.nonzero(is_open)
    labels, vertices = _labels(grid[is_open], ys, xs, file)
    vertex_at = np.full(grid.shape, -1, np.int32)
    vertex_at[is_open] = vertices
    order = np.argsort(vertices, kind="stable")
    places = {
        "x": Amounts(xs[order].astype(np.int64)),
        "y": Amounts(len(rows) - 1 - ys[order].astype(np.int64)),
    }
    return Graph(labels, _steps(vertex_at), False, vertex_columns=places, terminals=_terminals(cells))


def _terminals(cells: str) -> dict[str, tuple[str, ...]]:
    """The usual letters for the start and the goal, if each stands once."""
    pairs = (pair for pair in START_AND_GOAL if all(cells.count(mark) == 1 for mark in pair))
    return next(({"source": (pair[0],), "target": (pair[1],)} for pair in pairs), {})


def _even_rows(maze: Maze, notes: list[str]) -> list[str]:
    rows = maze.cells()
    widths = np.array(list(map(len, rows)))
    width = int(widths.max())
    if len(rows) * width > MOST_IMPLIED:
        raise FileError(
            f"The maze is over the limit of {MOST_IMPLIED:,} cells. Open a part of it.", maze.lines[0]
        )
    if widths.min() == width:
        return rows
    if not any(" " in row for row in rows):
        usual = int(np.bincount(widths).argmax())
        odd = int(np.argmax(widths != usual))
        raise FileError(
            f"This row of the maze has {counted(len(rows[odd]), 'cell')}, and others have {usual:,}. "
            "Make them equal. If the file is an edge list, --format edge-list reads it.",
            maze.lines[odd],
        )
    # Editors trim the spaces at the end of a line.
    short = np.flatnonzero(widths < width)
    notes.append(f"Filled {located(len(short), 'short row', maze.lines[short[0]])} with open cells.")
    return [row.ljust(width) for row in rows]


def _check_counts(maze: Maze, height: int, width: int, notes: list[str]) -> list[int]:
    """Compare the maze with the size above it, and return the lines whose numbers say something else."""
    size = sorted((str(height), str(width)))
    for line, numbers in maze.counts.items():
        if sorted(numbers[:2] if len(numbers) > 1 else numbers * 2) == size:
            return [other for other, counts in maze.counts.items() if other != line or len(counts) > 2]
    for line, numbers in maze.counts.items():
        if len(numbers) > 1 and max(map(len, numbers)) < 10:
            rows, columns = map(int, numbers[1::-1] if numbers[0] == str(width) else numbers[:2])
            note_count(rows, height, "row", line, notes)
            note_count(columns, width, "column", line, notes)
            return [other for other in maze.counts if other != line]
    return list(maze.counts)


def _labels(marks: Array, rows: Array, columns: Array, file: InputFile) -> tuple[Labels, Array]:
    """The labels, and the vertex that each open cell became."""
    job, notes = file.job, file.notes
    is_plain = np.isin(marks, list(map(ord, FLOORS)))
    starts = np.array([f"{row}," for row in range(rows.max(initial=0) + 1)], object)
    ends = np.array(list(map(str, range(columns.max(initial=0) + 1))), object)
    plain: list[str] = (starts[rows[is_plain]] + ends[columns[is_plain]]).tolist()
    job.check()
    written = list(map(chr, marks[~is_plain].tolist()))
    marked = distinct_labels(written, notes)
    if digit := next(filter(str.isdecimal, written), None):
        notes.append(f"A digit such as {excerpt(digit)} names its cell, and is no cost.")
        labels, became = Labels.from_text(plain + marked, job)
    else:  # the plain cells are in vertex order already, and come first
        last, order = Labels.from_text(marked, job)
        labels, became = Labels([*plain, *last]), np.concatenate((np.arange(len(plain)), len(plain) + order))
    vertices = np.empty(len(marks), np.int32)
    vertices[is_plain], vertices[~is_plain] = became[: len(plain)], became[len(plain) :]
    return labels, vertices


def _steps(vertex_at: Array) -> Array:
    """For each open cell in turn, its edge to the right and its edge downwards. A wall is -1."""
    ends = np.full((*vertex_at.shape, 2, 2), -1, np.int32)
    ends[..., 0] = vertex_at[..., None]
    ends[:, :-1, 0, 1], ends[:-1, :, 1, 1] = vertex_at[:, 1:], vertex_at[1:]
    pairs = ends.reshape(-1, 2)
    return np.asarray(pairs[(pairs[:, 0] >= 0) & (pairs[:, 1] >= 0)])
