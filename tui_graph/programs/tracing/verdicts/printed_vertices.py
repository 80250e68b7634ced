"""Reading a program's output as vertices: a sequence of them, edges, or groups."""

import re
from itertools import pairwise

from tui_graph.programs.tracing.verdicts.inquiry import Inquiry
from tui_graph.programs.tracing.verdicts.printed import number_in

_INNER_LIST = re.compile(r"[(\[{]([^()\[\]{}]+)[)\]}]")
_LABEL = re.compile(r"[\w.]+")


def printed_sequences(inquiry: Inquiry, length: int | None = None) -> list[list[int]]:
    """The ways to read it, with those of the wanted length first. Other lengths must be the whole output."""
    printed, found = inquiry.printed, list[list[int]]()
    # A label may hold a number of its own, as in "Order of 6 tasks:".
    labelled = [_LABEL.findall(line.rpartition(":")[2]) for line in printed.text.splitlines() if length]
    for shift in _shifts(inquiry):
        lines = [[w for w in line if _vertices(inquiry, [w], shift)] for line in printed.unnumbered_lines]
        joined = ([word for line in part for word in line] for part in (lines, lines[1:]))
        readings = (_vertices(inquiry, words, shift) for words in (*lines[::-1], *joined, *labelled))
        found += [vertices for vertices in readings if vertices and length in (None, len(vertices))]
        if not (printed.says_none or found) and (whole := _vertices(inquiry, printed.words, shift)):
            found.append(whole)
    return sorted(found, key=lambda vertices: len(vertices) != length)


def is_whole_output(inquiry: Inquiry, sequence: list[int]) -> bool:
    """Whether it is one line or a column, and no number but a leading count is left over."""
    lines = [[w for w in line if _is_datum(inquiry, w)] for line in inquiry.printed.unnumbered_lines]
    lines = [line for line in lines if line]
    if sum(map(len, lines)) == len(sequence) + 1 and len(lines[0]) == 1:
        lines = lines[1:]
    is_all = sum(map(len, lines)) == len(sequence)
    return is_all and (len(lines) in (1, len(sequence)) or len(set(sequence)) == len(sequence))


def printed_chain(inquiry: Inquiry) -> list[int]:
    """A walk that is given as its edges, each of which starts where the last ends."""
    edges = printed_edges(inquiry)
    is_chain = edges[1:] and all(one[1] == other[0] for one, other in pairwise(edges))
    return [edges[0][0], *(head for _, head in edges)] if is_chain else []


def printed_edges(inquiry: Inquiry) -> list[tuple[int, int]]:
    """From lines that each start with an edge's ends, or a list of pairs."""
    rows = _inner_lists(inquiry) or inquiry.printed.unnumbered_lines
    if len(rows) == 2 and rows[0] == [str(len(rows[1]))]:  # it counts single items, such as edges' numbers
        return []
    for shift in _shifts(inquiry):
        ends = (_vertices(inquiry, row[:2], shift) for row in rows if len(row) in (2, 3))
        edges = [(pair[0], pair[1]) for pair in ends if pair]
        if len(edges) >= len(rows) - 1 and all(inquiry.instance.edges_between(*pair) for pair in edges):
            return edges
    return []


def printed_groups(inquiry: Inquiry, *, may_start_alone: bool = False) -> list[int] | None:
    """Each vertex's group, if inner lists, or else lines, name all the vertices once."""
    count, inner, lines = inquiry.graph.vertex_count, _inner_lists(inquiry), inquiry.printed.listed_lines
    # A number alone is rather a count.
    has_count = lines == inquiry.printed.lines and not (lines and lines[0][1:]) and not may_start_alone
    rows = inner or ([] if has_count else lines)
    for shift in _shifts(inquiry):
        groups = [_vertices(inquiry, row, shift) for row in rows]
        group_of = {vertex: number for number, group in enumerate(groups) for vertex in group}
        if len(group_of) == sum(map(len, groups)) == count:
            return [group_of[vertex] for vertex in range(count)]
    return None


def _shifts(inquiry: Inquiry) -> tuple[int, ...]:
    """A program that counts from 0 may print each vertex as one more."""
    given, labels = inquiry.found.given, inquiry.graph.labels
    if given and given.shift:
        return 1, 0
    return (0, 1) if labels.are_integers and labels[0] == "0" else (0,)


def _vertices(inquiry: Inquiry, words: list[str], shift: int) -> list[int]:
    """None, unless all the words are labels."""
    labels = (str(int(word) - shift) if shift and word.isdecimal() else word for word in words)
    vertices = [vertex for vertex in map(inquiry.graph.labels.find, labels) if vertex is not None]
    return vertices if len(vertices) == len(words) else []


def _is_datum(inquiry: Inquiry, word: str) -> bool:
    return number_in(word) is not None or inquiry.graph.labels.find(word) is not None


def _inner_lists(inquiry: Inquiry) -> list[list[str]]:
    return [_LABEL.findall(row) for row in _INNER_LIST.findall(inquiry.printed.text)]
