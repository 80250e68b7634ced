"""What a program gave as its answer: the value of --call, or else what it printed."""

import re
from decimal import Decimal
from functools import cached_property

from tui_graph.graph.amounts import Number
from tui_graph.programs.tracing.child.protocol import Op
from tui_graph.programs.tracing.traced_program import TracedProgram

_NUMBER = re.compile(r"[-+]?\d{1,60}(\.\d+)?([eE][-+]?\d{1,2})?")
_WORD = re.compile(r"[^\s,;:=\[\](){}'\"→]+")
_ARROW = re.compile(r"-+>|(?<=\w)-{1,2}(?=\w)|\s-{1,2}\s|\.(?!\d)")
_NO_ANSWER = re.compile(r"(?i)^(-1|\[\]|)$|impossible|\bcycl|\bno\b|\bnot\b|none|cannot|can't|disconnected")
_CASE = re.compile(r"(?im)^(case|test|scenario) *#? *\d+ *:? *")
_YES, _NO = ("yes", "true", "1"), ("no", "false", "0")
_NEGATION = re.compile(r"(?i)\b(no|not|false|doesn'?t|isn'?t|cannot|without|free)\b|acyclic")


class PrintedAnswer:
    def __init__(self, program: TracedProgram) -> None:
        recording = program.recording
        self.is_returned = recording.returned is not None
        self.text: str = recording.run.output if recording.returned is None else recording.returned
        if program.found and program.found.choice.cases[1:]:  # only this case's
            prints = recording.events_of(Op.PRINT)
            own = prints[(prints > program.found.chosen.made) & (prints < program.found.end)]
            self.text = "".join(recording.details(own))
        self.text = _CASE.sub("", self.text)
        self._vertex_count = program.graph.vertex_count
        self.verb = "returns" if self.is_returned else "prints"

    @cached_property
    def lines(self) -> list[list[str]]:
        """The words of each that has any."""
        return [words for line in self.text.splitlines() if (words := _WORD.findall(_ARROW.sub(" ", line)))]

    @cached_property
    def words(self) -> list[str]:
        return [word for line in self.lines for word in line]

    @cached_property
    def numbers(self) -> list[Number]:
        return [number for word in self.words if (number := number_in(word)) is not None]

    @property
    def says_none(self) -> bool:
        return len(self.lines) <= 1 and len(self.numbers) <= 1 and bool(_NO_ANSWER.search(self.text.strip()))

    def single_numbers(self, topic: str) -> list[Number]:
        """Those that may be the answer: alone on a line that names the topic, the first line or the last."""
        if len(self.numbers) == 1:
            return self.numbers
        counted = [[n for word in line if (n := number_in(word)) is not None] for line in self.lines]
        named = [
            n for line, n in zip(self.lines, counted, strict=True) if re.search(topic, " ".join(line), re.I)
        ]
        # In a sentence, another number may be that of the vertices.
        named = [
            [n for n in numbers if n != self._vertex_count] if numbers[1:] else numbers for numbers in named
        ]
        return [numbers[0] for numbers in (*named, *counted[:1], *counted[-1:]) if len(numbers) == 1]

    def yes_or_no(self, topic: str) -> bool | None:
        """From a bare word on the first line, or a sentence that names the topic."""
        if {"yes", "no"} == {word.lower() for word in self.words}:
            return None  # it answers several questions
        if self.lines and len(self.lines[0]) == 1 and (word := self.lines[0][0].lower()) in (*_YES, *_NO):
            return word in _YES if not word.isdecimal() or len(self.words) == 1 else None
        named = [line for line in self.text.splitlines() if re.search(topic, line, re.I)]
        return not _NEGATION.search(named[0]) if len(named) == 1 else None


def number_in(word: str) -> Number | None:
    if not (match := _NUMBER.fullmatch(word)):
        return None
    return Decimal(word) if match[1] or match[2] else int(word)


def is_close(one: Number | float, other: Number | float) -> bool:
    """Whole numbers must be equal. A program's floats carry rounding, which exact sums do not."""
    if type(one) is int and type(other) is int:
        return one == other
    return abs(float(one) - float(other)) <= 1e-9 * max(1, abs(float(other)))
