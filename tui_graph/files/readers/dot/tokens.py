"""The words and the punctuation of DOT."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from tui_graph.base.job import Job
from tui_graph.files.errors import FileError, error_at, excerpt
from tui_graph.files.readers.common.runs import WINDOW, Runs
from tui_graph.files.readers.dot.runs import KEYWORDS, PLAIN_STATEMENT, Statement, Statements, learn_shape

NAME, END = "name", "end"

_TOKEN = re.compile(
    r"""(?: \s++ | (?://|\#|^%|```).* | /\*(?s:.*?)\*/ )*+
    (?: (?P<mark> -> | -- | [{}\[\];,=:+] )
      | (?P<word> -?[0-9.]++[eE][-+][0-9]++ | -?[\w.\x80-\U0010ffff]++ )
      | (?P<quoted> "(?:[^"\\]++|\\(?s:.))*+" )
      | (?P<other> . | \Z ) )""",
    re.VERBOSE | re.MULTILINE,
)
# As in Graphviz, a pair of backslashes stays a pair until it is drawn, so "a\\b" and "a\b" are two names.
_ESCAPE = re.compile(r'(\\\\)|\\(?:(")|\n)')
_ANGLE = re.compile("[<>]")


class Token(NamedTuple):
    kind: str  # NAME, END, or the keyword or the mark itself
    text: str
    position: int
    line: int


class Tokens:
    def __init__(self, text: str, job: Job) -> None:
        self._text, self._job = text, job
        self._runs = Runs(learn_shape)
        self._start_at(0, 1)

    def _start_at(self, position: int, line: int) -> None:
        self._rest = _scan(self._text, position, line, self._job)
        self.next = next(self._rest)

    def plain_statements(self) -> Iterator[Statement | Statements]:
        """Take those that come next, with one match for each or for a whole run."""
        text, position, line = self._text, self.next.position, self.next.line
        while found := PLAIN_STATEMENT.match(text, position):
            self._job.check()
            if self._runs.are_due() and (run := self._runs.take(text[position : position + WINDOW], line)):
                yield Statements(run)
                position, line = position + run.length, run.next_line
            else:
                yield Statement.of(found, line)
                position, line = found.end(), line + found[0].count("\n")
        if position > self.next.position:
            self._start_at(position, line)

    def accept(self, *kinds: str) -> Token | None:
        """Take the next token if it is of one of these kinds."""
        token = self.next
        if token.kind not in kinds:
            return None
        self.next = next(self._rest, token)
        return token

    def expect(self, wanted: str, *kinds: str) -> Token:
        if token := self.accept(*kinds):
            return token
        raise self.error(wanted)

    def name(self) -> str:
        parts = [self.expect("a name", NAME).text]
        while self.accept("+"):
            parts.append(self.expect("more text", NAME).text)
        return "".join(parts)

    def error(self, wanted: str) -> FileError:
        if self.next.kind == END:
            problem = f"The file ends where {wanted} belongs. Complete it, or fetch it again."
        else:
            problem = (
                f"Found {excerpt(self.next.text)} where {wanted} belongs. "
                "Correct it, or put the whole name in double quotes."
            )
        return error_at(self._text, self.next.position, problem)


def _scan(text: str, position: int, line: int, job: Job) -> Iterator[Token]:
    """The tokens up to the end, or up to a character that is none, which no rule then accepts."""
    start = position
    while (found := _TOKEN.match(text, position)) and (group := found.lastgroup) and found[group]:
        job.check()
        line += text.count("\n", start, found.start(group))
        written, (start, position) = found[group], found.span(group)
        if group == "word":
            yield Token(written.lower() if written.lower() in KEYWORDS else NAME, written, start, line)
        elif group == "quoted":
            yield Token(
                NAME, _ESCAPE.sub(r"\1\2", written[1:-1]) if "\\" in written else written[1:-1], start, line
            )
        elif written == "<" and (stop := _html_stop(text, start)):
            yield Token(NAME, text[position : stop - 1], start, line)
            position = stop
        else:
            yield Token(written, written, start, line)
            if group == "other":
                return
    yield Token(END, "", start, line)


def _html_stop(text: str, start: int) -> int | None:
    depth = 0
    for angle in _ANGLE.finditer(text, start):
        depth += 1 if angle[0] == "<" else -1
        if not depth:
            return angle.end()
    return None
