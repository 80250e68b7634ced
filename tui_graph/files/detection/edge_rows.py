"""What an edge list has to look like, and what lists of neighbours have to."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache

from tui_graph.files.input.input_file import InputFile
from tui_graph.files.readers.edge_list.heading import split_heading
from tui_graph.files.readers.edge_list.points import is_table_of_points
from tui_graph.files.tables.column_names import are_paired, names_both_ends
from tui_graph.files.tables.dialect import REMARK
from tui_graph.files.tables.numerals import is_numeric, mostly_numeric

_SAMPLE_LINES = 200
_LONGEST_SAMPLED_LINE = 500
_MOST_TITLES = 20
_WORD = r"\w[\w./-]*+"
_PLAIN_ROW = re.compile(
    rf"(?!import ){_WORD}(?:[ \t]*+(?:[,;|]|->|--)?[ \t]*+{_WORD}(?:[ \t,;|]++[-\d.e]++)*+)?"
)
_DIVIDED_ROW = r"""[^\s;{]\t++\S|\S ++(?:->|--|→|\|) ++\S|\A[(\[]?(["']).*\1[, ;]++["']"""
# A few words, with no more punctuation than the names of people, places, files and packages have.
_NAME = r"(?=.*\w)(?:[\w.'’&+#@/–-]|:(?=\S)|\([\w ,.-]*\))++(?:,? (?:[\w.'’&+#@/–-]|\([\w ,.-]*\))++){0,5}"
# The marks of trees, blocks and assignments. In `a b = 3` the number is a weight.
_STRUCTURE = r"[─-╿]|^[|`+\\]-[- ]|[{(\[]$|/\*|(?:^| )(?:[-+:=!<>]?=|&&|\|\|) (?!\s*[-+]?[\d.,]+;?$)"
_LIST_GAP = r"[\s,;|()\[\]{}\"']+|:(?!\w)|<?->|→|↔| -- "
_LISTED_WORD = r"(?=.*\w)(?!-)(?:[^<>$\\`*]|[<>]=|(?<=\w)[<>])+"
_FRACTION = r"-?\d*\.\d*[1-9]\d*"
_NEARLY_ALL = 0.9


def sampled_lines(file: InputFile) -> list[str]:
    """The first lines of data, without remarks and rules."""
    return _bare(file.first_lines[:_SAMPLE_LINES])


def _bare(first_lines: Sequence[str]) -> list[str]:
    lines = (line[:_LONGEST_SAMPLED_LINE] for line in first_lines)
    return [REMARK.split(line)[0].rstrip() for line in lines if len(line) < 3 or line.strip("-=")]


def are_plain_rows(file: InputFile) -> bool:
    """Whether the columns are named, or, below a few titles, all rows are like `a b 3` or `a -> b`."""
    is_told = bool(file.options.columns) or file.options.header is not None
    return is_told or _are_plain(tuple(file.first_lines[:_SAMPLE_LINES]))


@lru_cache(maxsize=1)  # many signs ask it of one file
def _are_plain(first_lines: tuple[str, ...]) -> bool:
    if not (lines := _bare(first_lines)):
        return True
    if _are_below_titles(_PLAIN_ROW.fullmatch, lines) or _are_below_titles(
        re.compile(_DIVIDED_ROW).search, lines
    ):
        return True
    return any(_is_header(line) for line in lines[:_MOST_TITLES])


def _are_below_titles(is_row: Callable[[str], object], lines: list[str]) -> bool:
    titles = next((at for at, line in enumerate(lines) if is_row(line)), len(lines))
    rows = [line for line in lines[titles:] if not re.fullmatch(_WORD, line)]
    return titles <= _MOST_TITLES and all(map(is_row, rows)) and (not titles or len(rows) > max(titles, 1))


def has_other_punctuation(file: InputFile) -> bool:
    """Whether many lines have brackets that do not close, or the marks of another notation."""
    lines = sampled_lines(file)
    return 3 * sum(map(_has_structure, lines)) > len(lines)


def is_edge_list(file: InputFile) -> bool:
    """Whether nearly all rows are alike, or most are names: two with numbers after them, or one alone."""
    if file.options.columns or file.options.header is not None:
        return True
    rows = [cells for row in file.table.sample if (cells := list(filter(None, row)))]
    if any(map(names_both_ends, rows[:_MOST_TITLES])) or is_table_of_points(file):
        return True
    if _are_measurements(rows):
        return False
    if are_plain_rows(file):
        return True
    body = split_heading(file.table, None, []).body
    rows = [cells for row in body.sample if (cells := list(filter(None, row)))]
    alike = [len(row) == body.usual_width > 1 and not row[0].endswith(":") for row in rows]
    most_words = max((len(cell.split()) for row in rows if len(row) > 1 for cell in row[:2]), default=6)
    named = [_is_edge(row) if len(row) > 1 else _is_name(row[0], most_words) for row in rows]
    either = sum(one or other for one, other in zip(alike, named, strict=True))
    return either >= _NEARLY_ALL * len(rows) or 3 * sum(named) >= 2 * len(rows)


def are_lists_of_names(file: InputFile) -> bool:
    """Whether many of the neighbours have lists of their own, or nearly every line holds only names."""
    if are_plain_rows(file):
        return True
    lines = sampled_lines(file)
    rows = [words for line in lines if (words := list(filter(None, re.split(_LIST_GAP, line))))]
    named = [all(len(word) == 1 or re.fullmatch(_LISTED_WORD, word) for word in words) for words in rows]
    return neighbours_have_lists(lines) or sum(named) >= _NEARLY_ALL * len(rows) - (len(rows) > 3)


def neighbours_have_lists(lines: list[str]) -> bool:
    """Whether most words after the start of a line also start one."""
    owners, neighbours = set[str](), set[str]()
    for line in lines:
        owner, _, rest = line.partition(": " if ": " in line else "\t" if "\t" in line else " ")
        owners.update(re.split(_LIST_GAP, owner))
        neighbours.update(re.split(_LIST_GAP, rest))
    return 2 * len((neighbours & owners) - {""}) > len(neighbours - {""})


def _is_header(line: str) -> bool:
    cells, words = re.split(r"\s*[\t,;|]\s*", line.replace('"', "")), line.split()
    is_named = len(words) <= 5 and names_both_ends(words[:3]) and all(map(str.isidentifier, words))
    return is_named or (names_both_ends(cells) and not _has_structure(line) and not line.endswith(";"))


def _has_structure(line: str) -> bool:
    bare = re.sub(r'"[^"]*+"|\x1b.', "_", line)
    is_whole = len(line) < _LONGEST_SAMPLED_LINE - 1
    unbalanced = is_whole and any(bare.count(one) != bare.count(other) for one, other in ("()", "[]", "{}"))
    return unbalanced or bool(re.search(_STRUCTURE, bare))


def _is_name(cell: str, most_words: int = 6) -> bool:
    return bool(re.fullmatch(_NAME, cell)) and len(cell.split()) <= most_words


def _is_edge(row: list[str]) -> bool:
    return _is_name(row[0]) and _is_name(row[1]) and (len(row) < 4 or mostly_numeric(row[2:]))


def _are_measurements(rows: list[list[str]]) -> bool:
    """Whether, under a header that names no ends, one of the first two columns holds only fractions."""
    if len(rows) < 4 or len(rows[0]) < 2 or any(map(is_numeric, rows[0])) or are_paired(*rows[0][:2]):
        return False
    tails, heads = ([row[at] for row in rows[1:] if len(row) > 1] for at in (0, 1))
    are_fractions = any(
        all(map(is_numeric, column))
        and 2 * sum(bool(re.fullmatch(_FRACTION, x)) for x in column) > len(column)
        for column in (tails, heads)
    )
    return are_fractions and 4 * len(set(tails) & set(heads)) < len(set(tails))
