"""What a plugin prints, line by line, each with the step that it follows."""

from bisect import bisect_left, bisect_right

from tui_graph.base.text.printable import clip, printable
from tui_graph.base.text.sheet import Cell, Sheet
from tui_graph.trace.log import Log

MOST_LINES = 10_000
_LONGEST_LINE = 200


class Printout:
    def __init__(self, log: Log) -> None:
        self._steps_taken = log.step_count
        self._lines: list[tuple[int, str]] = []
        self._is_open = self._is_cut = False  # whether the last line goes on; whether lines were dropped

    def __len__(self) -> int:
        return len(self._lines)

    def add(self, text: str, step: int | None = None) -> None:
        """In that step, or else the latest."""
        for piece in text.splitlines(keepends=True):
            (words,) = piece.splitlines()
            if self._is_open:
                begun, start = self._lines[-1]
                self._lines[-1] = begun, (start + words)[: _LONGEST_LINE + 1]
            elif len(self._lines) < MOST_LINES:
                self._lines.append(
                    (self._steps_taken[0] - 1 if step is None else step, words[: _LONGEST_LINE + 1])
                )
            else:
                self._is_cut = True
                return
            self._is_open = words == piece

    def during(self, step: int) -> str:
        """On one line."""
        start, stop = (
            find(self._lines, step, key=lambda line: line[0]) for find in (bisect_left, bisect_right)
        )
        return clip(" ⏎ ".join(map(self._text, range(start, stop))), _LONGEST_LINE)

    def sheet(self) -> Sheet:
        def step(row: int) -> Cell:
            number = self._lines[row][0]
            return Cell("start" if number < 0 else f"step {number:,}")

        return Sheet(
            title=f"The first {MOST_LINES:,} lines printed" if self._is_cut else "Printed",
            rows=len(self),
            columns=1,
            cell=lambda row, _: Cell(self._text(row)),
            row_label=step,
            label_width=len(step(-1).text) if self else 0,
            widths=[0],
            align_right=False,
        )

    def _text(self, row: int) -> str:
        return clip(printable(self._lines[row][1].expandtabs(4)), _LONGEST_LINE)
