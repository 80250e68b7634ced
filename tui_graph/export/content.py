"""What can be exported, and in which formats."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from enum import StrEnum
from typing import ClassVar

from tui_graph.algorithms.common.run import Run
from tui_graph.base.errors import GraphError
from tui_graph.export.tables import TextTable, as_csv

MOST_CELLS = 1_000_000


class ExportFormat(StrEnum):
    TEXT = "text"
    MARKDOWN = "markdown"
    CSV = "csv"
    JSON = "json"
    SVG = "svg"
    LATEX = "latex"

    @property
    def ending(self) -> str:
        endings = {ExportFormat.TEXT: ".txt", ExportFormat.MARKDOWN: ".md", ExportFormat.LATEX: ".tex"}
        return endings.get(self, f".{self}")

    @classmethod
    def of_ending(cls, ending: str) -> "ExportFormat | None":
        return next((format for format in cls if format.ending == ending.casefold()), None)


class Content(ABC):
    name: ClassVar[str]
    title: ClassVar[str]
    formats = (ExportFormat.TEXT, ExportFormat.MARKDOWN, ExportFormat.CSV, ExportFormat.JSON)

    def __init__(self, run: Run) -> None:
        self.run = run

    def lines(self, format: ExportFormat) -> Iterable[str]:
        if format is ExportFormat.CSV:
            return as_csv(self.table())
        return {
            ExportFormat.TEXT: self.text,
            ExportFormat.MARKDOWN: self.markdown,
            ExportFormat.JSON: self.json,
        }[format]()

    @abstractmethod
    def text(self) -> Iterable[str]: ...

    @abstractmethod
    def markdown(self) -> Iterable[str]: ...

    @abstractmethod
    def table(self) -> TextTable:
        """All of it in one rectangle."""

    @abstractmethod
    def json(self) -> Iterable[str]: ...


def require_few_cells(rounds: int, cells_in_each: int) -> None:
    if (cells := rounds * cells_in_each) > MOST_CELLS:
        raise GraphError(
            f"These {rounds:,} rounds have {cells:,} cells, and the limit is {MOST_CELLS:,}. "
            "Export the trace or the result instead."
        )


def paragraphs(blocks: Iterable[Iterable[str]]) -> Iterator[str]:
    for number, block in enumerate(blocks):
        yield from [""] * bool(number)
        yield from block
