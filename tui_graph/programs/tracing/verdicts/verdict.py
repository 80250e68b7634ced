"""The outcome of judging a program."""

from dataclasses import dataclass, field
from typing import Any, Literal

from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.base.text.printable import printable


@dataclass(frozen=True)
class ProgramVerdict:
    word: Literal["right", "wrong", "unsure"]
    why: str
    step: int | None = None  # that explains a wrong answer
    witness: Highlight = field(default_factory=Highlight)
    vertex: int | None = None  # whose value is wrong
    found: Any = None  # as JSON has them
    expected: Any = None
    table: str | None = None  # that holds the answer

    @property
    def headline(self) -> str:
        return "Not decided." if self.word == "unsure" else f"{self.word.capitalize()}."

    @property
    def text(self) -> str:
        return f"{self.headline} {printable(self.why)}"


def right(why: str) -> ProgramVerdict:
    return ProgramVerdict("right", why)


def unsure(why: str) -> ProgramVerdict:
    return ProgramVerdict("unsure", why)
