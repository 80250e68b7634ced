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
_PLAINLY_NONE = re.compile(
    r"(?i)-1|\[\]|none|no|false|(not |im)possible|no (solution|answer)"
    r"|.*\b(disconnected|not connected|(no|not an?) (\w+ )?(order|path|trail|circuit|(spanning )?tree|mst)).*"
)
_CASE = re.compile(r"(?im)^((case|test|scenario) *#? *\d+ *:? *|(network|graph|data ?set) *#? *\d+:? *$)")
_LINE_NUMBER = re.compile(r"(?im)^ *(?:[a-z]+ +)*#?(\d{1,9}) *[:.)] ")
_NUMBERED = re.compile(r"(?im)^ *(?:[a-z]+ +)*(?:component|scc|group|set|island) *#? *\d+ *:")
_CLAUSE_END = re.compile(r"[,;:.!?=]|\b(?:so|because|since|therefore|hence)\b")
_YES, _NO = ("yes", "true", "1"), ("no", "false", "0")
_NEGATION = re.compile(
    r"(?i)\b(no|not|non|none|false|(does|is|ca|could|did)n'?t|cannot|without|free)\b"
    r"|acyclic|\b0 (\w+ )?cycles"
)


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
    def unnumbered_lines(self) -> list[list[str]]:
        """Without starts such as `1.` or `Round 1:`, if those count the lines."""
        numbers = list(map(int, _LINE_NUMBER.findall(self.text)))
        is_counted = (
            numbers and numbers[0] <= 1 and numbers == [*range(numbers[0], numbers[0] + len(numbers))]
        )
        return _lines_of(_LINE_NUMBER.sub("", self.text)) if is_counted else self.lines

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

    @property
    def plainly_says_none(self) -> bool:
        return self.says_none and bool(_PLAINLY_NONE.fullmatch(self.text.strip().rstrip(".!")))

    def names(self, number: Number, topic: str) -> bool:
        """Whether it stands on a line that speaks of the topic."""
        named = (line for line in self.lines if re.search(topic, " ".join(line), re.I))
        return any(number in map(number_in, line) for line in named)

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
        if len(sentences := [numbers for numbers in named if numbers]) == 1:
            named = [[n for n in sentences[0] if n != self._vertex_count] or sentences[0][:1]]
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
        named = [line for line in named if not line.rstrip().endswith(("...", "…"))]  # it is still at work
        return _affirms(named[0], topic) if len(named) == 1 else None


def _affirms(sentence: str, topic: str) -> bool | None:
    """A negation counts only in a clause that names the topic, or in a short reply, as in `Acyclic: no`."""
    clauses = [clause for clause in _CLAUSE_END.split(sentence.lower()) if clause.strip()]
    meanings = {not _NEGATION.search(clause) for clause in clauses if re.search(topic, clause)}
    if len(meanings) != 1:
        return None
    reply = clauses[-1].strip()
    is_reply = not re.search(topic, reply) and len(reply.split()) <= 2 and re.search("[:?=]", sentence)
    is_denied = reply in ("0", "[]") or _NEGATION.match(reply)
    return meanings.pop() != bool(is_reply and is_denied)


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
