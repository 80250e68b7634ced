"""The Result pane: the result of the whole run, in words and tables."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate

from tui_graph.algorithms.common.walk_sheets import edge_name
from tui_graph.base.text.printable import clip, printable, shorten, width
from tui_graph.base.text.sheet import Cell, GraphLocation, Sheet
from tui_graph.debugger.index import RunIndex
from tui_graph.graph.short_names import ShortNames, short_names
from tui_graph.ui.panes.pane import SectionListPane
from tui_graph.ui.state.scene import Scene
from tui_graph.ui.state.session import Session
from tui_graph.ui.widgets.section_list import Section, SectionList, paragraph
from tui_graph.ui.widgets.virtual_list import Row

_MOST_NAMED, _MOST_COLUMNS = 30, 100
_FRAME_COLUMNS, _FRAME_ROWS = 6, 2  # borders, margins and a scroll bar
_LEAST_HEADING, _MOST_MEASURED, _GAP = 5, 100, 2  # cells, rows at either end, and cells
_MOST_PASSED = 50  # lines of tables; words that came after more would not be found


class ResultPane(SectionListPane):
    kind = "result"
    title = "Result"
    purpose = "What the whole run found. A row of its table selects that vertex."

    def __init__(self, session: Session) -> None:
        super().__init__(session, SectionList(highlighted=self._choose))
        self._index: RunIndex | None = None

    def show(self, scene: Scene) -> None:
        index = scene.index
        if index is not None and index is not self._index:
            self._report.write(lambda columns: _sections(index, columns, self._report.size.height))
        self._index = index
        has_walks = index and any(sheet.walk for sheet in index.sheets)
        hints = ["↑ ↓ draw each"] * bool(has_walks) + ["R opens it as a graph"] * bool(
            index and index.has_graph
        )
        self.label(subtitle=" · ".join(hints))

    def _choose(self, row: tuple[GraphLocation, Sequence[int]]) -> None:
        """The line below spells out the arc, as its row may have had to cut the names."""
        (location, walk), graph = row, self.session.scene.graph
        whole = ""
        if walk and location.arc is not None:
            whole = ": ".join(filter(None, [graph.arc_text(location.arc), edge_name(graph, location.arc)]))
        self.session.change(selection=location, chosen_walk=tuple(walk), message=whole)

    def forget(self) -> None:
        self._index = None
        super().forget()


def result_rows(scene: Scene, columns: int) -> int:
    """The height at which a pane of this width shows all of it."""
    sections = _sections(scene.index, columns - _FRAME_COLUMNS, 0) if scene.index else []
    return sum(section.length for section in sections) + _FRAME_ROWS


def _sections(index: RunIndex, columns: int, lines: int) -> list[Section]:
    """Words that would push the tables out of view come after them. The summary is always first."""
    words, tables, graph = _words(index, columns), [], index.graph
    has_long_texts = graph.labels.are_long or graph.edge_names is not None
    for sheet in index.sheets:
        if sheet.title and sheet.column_label:
            tables.append(paragraph(sheet.title, columns, "bold muted"))
        narrow = _with_short_headings(sheet, columns)
        tables.append(_table(narrow, short_names(graph), columns if has_long_texts else None))
    needed = sum(table.length for table in tables)
    if needed > _MOST_PASSED:
        return [*words, *tables]
    room = lines - needed if words[0].length + needed <= lines else lines // 3
    first = max(1, bisect_right(list(accumulate(part.length for part in words)), room))
    return [*words[:first], *tables, *words[first:]]


def _words(index: RunIndex, columns: int) -> list[Section]:
    named = index.answer.named_lines(_MOST_NAMED)
    own_notes = (note for note in index.run.notes if note not in index.graph.notes)
    return [
        paragraph(_summary(index), columns, "bold"),
        *(paragraph(f"{name}: {text}", columns, indent=2) for name, text in named),
        *(paragraph(printable(note), columns, "warning") for note in own_notes),
    ]


def _summary(index: RunIndex) -> str:
    """Advice to give an option is for the command line, so the key that does the same follows it."""
    summary = index.answer.summary
    advises = any(f"--{parameter.name} " in summary for parameter in index.run.algorithm.parameters)
    return summary + " In the app, press p for that." * (advises and "in the app" not in summary)


def _with_short_headings(sheet: Sheet, columns: int) -> Sheet:
    """Headings that are wider than their values give way, if all the columns then fit."""
    heading = sheet.column_label
    if not heading or sheet.row_length or sheet.columns * _GAP > columns:
        return sheet
    widths = [*map(sheet.column_width, range(sheet.columns))]
    excess = sheet.label_width + sum(widths) + _GAP * len(widths) - columns
    if excess <= 0:
        return sheet
    rows = {*range(sheet.rows)[:_MOST_MEASURED], *range(sheet.rows)[-_MOST_MEASURED:]}
    least = [
        max([min(cells, _LEAST_HEADING), *(width(sheet.cell(row, column).text) for row in rows)])
        for column, cells in enumerate(widths)
    ]
    if sum(widths) - sum(least) < excess:
        return sheet
    for _ in range(excess):
        widths[max((c for c in range(len(widths)) if widths[c] > least[c]), key=widths.__getitem__)] -= 1
    names = [heading(column).text for column in range(sheet.columns)]
    starts_differ = len({name[: _LEAST_HEADING - 1] for name in names}) == len(names)
    cut = clip if starts_differ else shorten
    return replace(sheet, widths=widths, column_label=lambda c: Cell(cut(names[c], widths[c])))


def _table(sheet: Sheet, names: ShortNames, columns: int | None) -> Section:
    """Given the columns that there are, it cuts its widest texts to fit."""
    sheet = sheet.fitted(columns, names.fit) if columns else sheet

    def row(number: int) -> Row:
        if number == 0:
            return Row([(sheet.heading(_MOST_COLUMNS) if sheet.column_label else sheet.title, "bold muted")])
        place = sheet.row_label(number - 1).location, sheet.walk(number - 1) if sheet.walk else ()
        return Row([(sheet.line(number - 1, _MOST_COLUMNS), "")], place)

    return Section(sheet.rows + 1, row)
