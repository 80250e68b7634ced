"""What a program gave as its answer: the value of --call, or else what it printed."""

import re
from decimal import Decimal
from functools import cached_property

from tui_graph.graph.amounts import Number
from tui_graph.programs.tracing.child.protocol import Op
from tui_graph.programs.tracing.graphs.input_edges import leading_count
from tui_graph.programs.tracing.traced_program import TracedProgram
from tui_graph.programs.tracing.verdicts.case_loop import case_turn, outermost_loop

_NUMBER = re.compile(r"[-+]?\d{1,60}(\.\d+)?([eE][-+]?\d{1,2})?")
_WORD = re.compile(r"[^\s,;:=\[\](){}'\"→]+")
_ARROW = re.compile(r"-+>|(?<=\w)-{1,2}(?=\w)|\s-{1,2}\s|\.(?!\d)")
_NO_ANSWER = re.compile(r"(?i)^(-1|\[\]|)$|impossible|\bcycl|\bno\b|\bnot\b|none|cannot|can't|disconnected")
_CASE = re.compile(r"(?im)^(case|test|scenario) *#? *\d+ *:? *")
_NUMBERED = re.compile(r"(?im)^ *(?:[a-z]+ +)*(?:component|scc|group|set|island) *#? *\d+ *:")
_YES, _NO = ("yes", "true", "1"), ("no", "false", "0")
_NEGATION = re.compile(r"(?i)\b(no|not|false|doesn'?t|isn'?t|cannot|without|free)\b|acyclic")


class PrintedAnswer:
    def __init__(self, program: TracedProgram) -> None:
        recording = program.recording
        self.is_returned = recording.returned is not None
        own = _of_this_case(program)
        self.is_known = own is not None
        self.text: str = _CASE.sub("", own or "")
        self._vertex_count = program.graph.vertex_count
        self.verb = "returns" if self.is_returned else "prints"

    @cached_property
    def lines(self) -> list[list[str]]:
        """The words of each that has any."""
        return _lines_of(self.text)

    @cached_property
    def listed_lines(self) -> list[list[str]]:
        """Without a start such as `Component 2:`."""
        return _lines_of(_NUMBERED.sub("", self.text))

    @cached_property
    def words(self) -> list[str]:
        return [word for line in self.lines for word in line]

    @cached_property
    def numbers(self) -> list[Number]:
        return [number for word in self.words if (number := number_in(word)) is not None]

    @property
    def says_none(self) -> bool:
        is_short = self.is_known and len(self.lines) <= 1 and len(self.numbers) <= 1
        return is_short and bool(_NO_ANSWER.search(self.text.strip()))

    def single_numbers(self, topic: str) -> list[Number]:
        """Those that may be the answer: alone on a line that names the topic, the first line or the last."""
        if len(self.numbers) == 1:
            return self.numbers
        if _NUMBERED.match(self.text):  # the lines of a listing
            return []
        counted = [[n for word in line if (n := number_in(word)) is not None] for line in self.lines]
        named = [
            n for line, n in zip(self.lines, counted, strict=True) if re.search(topic, " ".join(line), re.I)
        ]
        # In a sentence, another number may be that of the vertices.
        named = [[n for n in numbers if n != self._vertex_count] or numbers[:1] for numbers in named]
        last = [] if any(numbers[1:] for numbers in named) else counted[-1:]  # it is rather in that sentence
        return [numbers[0] for numbers in (*named, *counted[:1], *last) if len(numbers) == 1]

    def yes_or_no(self, topic: str) -> bool | None:
        """From a bare word on the first line, or a sentence that names the topic."""
        if {"yes", "no"} == {word.lower() for word in self.words}:
            return None  # it answers several questions
        if self.lines and len(self.lines[0]) == 1 and (word := self.lines[0][0].lower()) in (*_YES, *_NO):
            return word in _YES if not word.isdecimal() or len(self.words) == 1 else None
        return self.says_so(topic)

    def says_so(self, topic: str) -> bool | None:
        """Whether the one line that names the topic affirms it."""
        named = [line for line in self.text.splitlines() if re.search(topic, line, re.I)]
        return not _NEGATION.search(named[0]) if len(named) == 1 else None


def _of_this_case(program: TracedProgram) -> str | None:
    """None if the answers are printed together at the end, and cannot be told apart."""
    recording, found, turn = program.recording, program.found, case_turn(program)
    has_cases = found and found.choice.cases[1:]
    whole = recording.run.output if recording.returned is None else recording.returned
    if not found or not (has_cases or (turn and turn.turn_count > 1 and recording.returned is None)):
        return whole
    prints = recording.events_of(Op.PRINT)
    if has_cases:
        prints = prints[(prints > found.chosen.made) & (prints < found.end)]
    if not turn:
        return "".join(recording.details(prints))
    firsts = (int(recording.events_at(site)[0]) for site in recording.sites_with(Op.PRINT))
    are_inside = [outermost_loop(recording, event) == turn.loop for event in firsts]
    if any(are_inside) and (has_cases or all(are_inside)):
        return "".join(recording.details(prints[(prints >= turn.events.start) & (prints < turn.events.stop)]))
    lines, is_counted = whole.splitlines(), turn.turn_count == leading_count(recording.input)
    if not (has_cases or is_counted):
        return whole
    # A `while` loop may take one more turn, in which it finds the end of the input.
    has_spare_turn = not is_counted and recording.sites[turn.loop].text.startswith("while ")
    is_line_each = len(lines) in (turn.turn_count, turn.turn_count - has_spare_turn)
    return f"{lines[turn.number]}\n" if is_line_each and turn.number < len(lines) else None


def _lines_of(text: str) -> list[list[str]]:
    return [words for line in text.splitlines() if (words := _WORD.findall(_ARROW.sub(" ", line)))]


def number_in(word: str) -> Number | None:
    if not (match := _NUMBER.fullmatch(word)):
        return None
    return Decimal(word) if match[1] or match[2] else int(word)


def is_close(one: Number | float, other: Number | float) -> bool:
    """Whole numbers must be equal. A program's floats carry rounding, which exact sums do not."""
    if type(one) is int and type(other) is int:
        return one == other
    return abs(float(one) - float(other)) <= 1e-9 * max(1, abs(float(other)))
