"""The result of the whole run, in words and tables."""

from tui_graph.debugger.index import RunIndex
from tui_graph.text.printable import printable
from tui_graph.text.sheet import Sheet
from tui_graph.ui.panes.pane import ReportPane
from tui_graph.ui.scene import Scene
from tui_graph.ui.session import Session
from tui_graph.ui.widgets.report import Report, Section, paragraph
from tui_graph.ui.widgets.rows import Row

_MOST_NAMED, _MOST_COLUMNS = 30, 100


class ResultPane(ReportPane):
    title = "Result"
    purpose = "What the whole run found. A row of its table selects that vertex."

    def __init__(self, session: Session) -> None:
        super().__init__(session, Report(highlighted=session.select))
        self._index: RunIndex | None = None

    def show(self, scene: Scene) -> None:
        index = scene.index
        if index is not None and index is not self._index:
            self._report.write(lambda columns: _sections(index, columns))
        self._index = index
        self.label(subtitle="R opens it as a graph" if index and index.has_graph else "")

    def forget(self) -> None:
        self._index = None
        super().forget()


def _sections(index: RunIndex, columns: int) -> list[Section]:
    answer = index.answer
    sections = [paragraph(answer.summary, columns, "bold")]
    sections += [
        paragraph(f"{name}: {text}", columns, indent=2) for name, text in answer.named_lines(_MOST_NAMED)
    ]
    own_notes = (note for note in index.run.notes if note not in index.graph.notes)
    sections += [paragraph(printable(note), columns, "warning") for note in own_notes]
    for sheet in index.sheets:
        sections += (
            [paragraph(sheet.title, columns, "bold muted")] if sheet.title and sheet.column_label else []
        )
        sections.append(_table(sheet))
    return sections


def _table(sheet: Sheet) -> Section:
    def row(number: int) -> Row:
        if number == 0:
            return Row([(sheet.heading(_MOST_COLUMNS) if sheet.column_label else sheet.title, "bold muted")])
        return Row([(sheet.line(number - 1, _MOST_COLUMNS), "")], sheet.row_label(number - 1).spot)

    return Section(sheet.rows + 1, row)
