"""The Comparison pane: two runs' counts, their first difference, and whether their results agree."""

from tui_graph.base.text.printable import pad, printable, shorten, width
from tui_graph.checking.comparison.counts import OF_KIND
from tui_graph.checking.comparison.first_difference import sameness
from tui_graph.ui.panes.pane import SectionListPane
from tui_graph.ui.state.compared_runs import ComparedRuns
from tui_graph.ui.state.scene import Scene
from tui_graph.ui.state.session import Session
from tui_graph.ui.widgets.section_list import Section, SectionList, paragraph, section
from tui_graph.ui.widgets.styled_text import Span
from tui_graph.ui.widgets.virtual_list import Row

_WIDEST_NAME = 26


class ComparisonPane(SectionListPane):
    kind = "comparison"
    title = "Comparison"
    purpose = "Each run's operations: so far, and in all. In the traces, ≠ marks where the runs first part."

    def __init__(self, session: Session) -> None:
        super().__init__(session, SectionList(has_cursor=False))

    def show(self, scene: Scene) -> None:
        if comparison := scene.comparison:
            self._report.write(lambda columns: _sections(comparison, scene.shared_position, columns), None)
            self.label(
                subtitle="so far/in all · "
                + "~ first difference · " * bool(comparison.difference)
                + "V change or end"
            )


def _sections(comparison: ComparedRuns, shared_position: int, columns: int) -> list[Section]:
    tables = [section(rows) for rows in _tables(comparison, shared_position, columns)]
    first_difference = sameness(comparison.own.index.run, comparison.other.index.run)
    if difference := comparison.difference:
        first_difference = f"≠ at {difference.place or 'the start'}. {difference.sentence}"
    words = [
        paragraph(printable(first_difference), columns, "warning"),
        paragraph(printable(comparison.verdict), columns),
    ]
    return [tables[0], *words, *(part for table in tables[1:] for part in (paragraph("", columns), table))]


def _tables(comparison: ComparedRuns, shared_position: int, columns: int) -> list[list[Row]]:
    """A row for each run and a column for each count, carried over into as many tables as it takes."""
    sides = comparison.own, comparison.other
    positions = shared_position, comparison.other_position(shared_position)
    so_far = [side.tally.through(position) for side, position in zip(sides, positions, strict=True)]
    totals = [side.tally.through(2**31) for side in sides]
    names = ["", *(shorten(printable(side.name), _WIDEST_NAME) for side in sides)]
    margin = max(map(width, names))
    tables: list[list[list[Span]]] = []
    room = 0
    for count in dict.fromkeys(name for total in totals for name, figure in total.items() if figure):
        heading = printable(
            f"“{count.removeprefix(OF_KIND)}”" if OF_KIND in count else count.replace("_", " ")
        )
        digits = max(len(f"{total.get(count, 0):,}") for total in totals)
        cells = max(width(heading), 2 * digits + 1) + 2
        if (room := room - cells) < 0:
            tables.append([[(pad(name, margin), "bold")] for name in names])
            room = columns - margin - cells
        tables[-1][0].append((" " * (cells - width(heading)) + heading, "muted"))
        for line, now, total in zip(tables[-1][1:], so_far, totals, strict=True):
            if total.get(count):
                line += [
                    (f"{now[count]:>{cells - digits - 1},}", ""),
                    (f"/{total[count]:<{digits},}", "muted"),
                ]
            else:
                line.append((f"{'·':>{cells - digits - 1}}" + " " * (digits + 1), "muted"))
    return [[Row(line) for line in table] for table in tables] or [[]]
