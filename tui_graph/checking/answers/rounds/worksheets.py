"""Reading back the table to hand in, whose layout is known, so that no label can be mistaken."""

import re
from collections.abc import Iterator, Sequence

from tui_graph.algorithms.common.run import Run
from tui_graph.algorithms.shortest_paths.single_source import DIST
from tui_graph.checking.answers.rounds.grids import Grid, grids_of
from tui_graph.checking.answers.rounds.typed_rounds import CellName, TypedRound
from tui_graph.checking.answers.typed.lines import content_lines
from tui_graph.export.latex import without_latex
from tui_graph.export.latex_tables import CONTINUED
from tui_graph.export.tables import TextTable, as_markdown
from tui_graph.export.worksheet import FIRST_ROW, NOTE
from tui_graph.graph.graph import Graph

_CAPTION = re.compile(r"^.*: (?:(\w+|g\+h=f), with the parent in brackets|a square for each ).*", re.M)
_NOTE = re.compile(rf"(?<=\n\n){NOTE}.*")
_TABULAR = re.compile(r"^(.*) \\\\\[1ex\]\n.*\n.*\\begin\{tabular\}.*\n((?:.*\n)*?)\\end\{tabular\}", re.M)
_BOXED = re.compile(r"\\fbox\{(.*)\}")


def read_worksheet(text: str, run: Run) -> tuple[list[TypedRound], str]:
    """Its rounds if it has a row for each, and what is left to read, without the caption and notes."""
    text = _from_latex(text)
    if not (caption := _CAPTION.search(text)):
        return [], text
    before, after, table = text[: caption.start()], _NOTE.sub("", text[caption.end() :]), caption[1]
    if not table:
        return [], before + after
    table = table if table.isidentifier() else DIST.name
    body, _, rest = after.strip("\n").partition("\n\n")
    grid = labelled_grid(content_lines(body, run.graph), run.graph)
    if table not in run.trace.tracks or len(grid) < 2 or not len(run.trace):
        return [], f"{before}{table}:\n{after.lstrip()}"  # it has been reworked by hand
    (_, *labels), *rows = grid
    names_vertices = bool(run.algorithm.worksheet and run.algorithm.worksheet.settles)
    rounds = [
        TypedRound(
            number,
            [name] * names_vertices,
            {CellName(table, label): cell for label, cell in zip(labels, cells, strict=True)},
        )
        for number, (name, *cells) in enumerate(rows, int(rows[0][0] != FIRST_ROW))
    ]
    return rounds, before + rest


def labelled_grid(lines: Sequence[str], graph: Graph) -> Grid:
    """Empty unless it is a rectangle with a column for each vertex, after one that names the rows."""
    labels = sorted(map(graph.labels.shown, range(graph.vertex_count)))
    for grid in _grids(lines, labels) if lines else ():
        if len(grid[0]) == len(labels):
            grid[0].insert(0, "")
        if sorted(grid[0][1:]) == labels and len(set(map(len, grid))) == 1:
            return grid
    return []


def _grids(lines: Sequence[str], labels: Sequence[str]) -> Iterator[Grid]:
    """In text, two spaces part the cells, unless they are within a label."""
    spaced = "".join(f"{re.escape(label)}|" for label in labels if "  " in label)
    cell = re.compile(rf"(?=\S)(?:{spaced}\S| (?=\S))+")
    if lines[0].startswith("| "):
        yield from grids_of(lines)[:1]
    yield [cell.findall(line) for line in lines]


def _from_latex(text: str) -> str:
    """As Markdown, with the pieces of each table put together again."""
    tables: list[tuple[str, Grid]] = []
    columns = 0  # of the last table, that its lowest rows have so far
    for title, body in _TABULAR.findall(text):
        heading, *rows = map(_latex_cells, body.splitlines())
        if not (tables and title.endswith(CONTINUED)):
            tables.append((without_latex(title), [heading, *rows]))
            columns = len(heading)
            continue
        grid = tables[-1][1]
        if heading[1:2] == grid[0][1:2]:
            grid += rows
            columns = len(heading)
            continue
        grid[0] += heading[1:] * (columns == len(grid[0]))
        columns += len(heading) - 1
        for row, more in zip(grid[-len(rows) :], rows, strict=False):
            row += more[1:]
    blocks = ("\n".join(as_markdown(TextTable(title, grid[0], grid[1:]))) for title, grid in tables)
    return "\n\n".join(blocks) or text


def _latex_cells(line: str) -> list[str]:
    cells = (cell.strip() for cell in re.split(r"(?<!\\)&", re.sub(r"\\\\( \\hline)?\s*$", "", line)))
    return [without_latex(boxed[1] if (boxed := _BOXED.fullmatch(cell)) else cell) for cell in cells]
