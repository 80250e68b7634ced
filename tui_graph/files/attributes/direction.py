"""What a file says about direction."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from tui_graph.base.job import Job
from tui_graph.base.native import Array
from tui_graph.base.text.words import counted
from tui_graph.files.errors import FileError, excerpt
from tui_graph.files.tables.cells import Cells
from tui_graph.files.tables.dialect import Arrow
from tui_graph.files.tables.distinct import distinct_cells
from tui_graph.files.tables.table import Comment
from tui_graph.graph.graph import Graph

DIRECTION_WORDS = {"directed": Arrow.DIRECTED, "undirected": Arrow.UNDIRECTED, "mutual": Arrow.UNDIRECTED}

_KONECT = re.compile(r"\s*(sym|asym|bip)(?:\s+[\w-]*(?:weighted|signed|positive|dynamic)\b.*|[\s,;]*)")
_WORD = re.compile(
    r"\b(?P<negation>un-?|non-?|not\s+(?:an?\s+)?|не\s?)?(?:directed|digraph|ориентированный|орграф)\b"
    r"(?P<denial>\s*[:=]\s*(?:false|no|0)\b)?"
)
# The word counts only where it speaks of the graph, unlike `films directed by` or `directed or undirected`.
_LEADS_UP = re.compile(
    r"(?:^\W*|[:;,=(]\s*|\b(?:is|are|graph|network|weighted|unweighted|граф)\s+(?:an?\s+)?)$"
)
_FOLLOWS = re.compile(r",?\s+(?:\w+,?\s+){0,2}(?:(?:multi)?graph|network|edges|граф)\b")
_SPEAKS_OF_OTHER_THINGS = re.compile(r"\s*(?:by\b|or\b|to\b|at\b|/)")
_LONGEST_STATEMENT = 300


@dataclass(frozen=True)
class StatedDirection:
    """A comment that states direction."""

    line: int
    arrow: Arrow
    konect: str = ""  # sym, asym or bip


def first_statement(comments: Iterable[Comment]) -> StatedDirection | None:
    for line, text in comments:
        text = text[:_LONGEST_STATEMENT].casefold()
        if konect := _KONECT.fullmatch(text):
            return StatedDirection(
                line, Arrow.DIRECTED if konect[1] == "asym" else Arrow.UNDIRECTED, konect[1]
            )
        word = _WORD.search(text)
        if not word or _SPEAKS_OF_OTHER_THINGS.match(text, word.end()):
            continue
        if _LEADS_UP.search(text[: word.start()]) or _FOLLOWS.match(text, word.end()):
            undirected = bool(word["negation"]) != bool(word["denial"])
            return StatedDirection(line, Arrow.UNDIRECTED if undirected else Arrow.DIRECTED)
    return None


def typed_arrows(types: Cells, job: Job) -> Array:
    """What each cell of a `type` column says."""
    distinct, (codes,) = distinct_cells([types], job)
    for code, word in enumerate(distinct):
        if word and word.casefold() not in DIRECTION_WORDS:
            raise FileError(
                f"The type {excerpt(word)} is neither directed nor undirected. "
                "Correct it, or skip the column with --columns.",
                types.line(int(np.argmax(codes == code))),
            )
    return np.array([DIRECTION_WORDS.get(word.casefold(), Arrow.NONE) for word in distinct], np.int8)[codes]


def with_stated_direction(
    graph: Graph, arrows: Array, lines: Array, statement: StatedDirection | None, notes: list[str]
) -> Graph:
    """The graph as its file states it, given each edge's arrow and line."""
    if not statement and not arrows.any():
        return as_stated(graph, Arrow.NONE)
    arrows = np.where(arrows == Arrow.DASH, Arrow.NONE, arrows)
    kinds = [kind for kind in (Arrow.DIRECTED, Arrow.UNDIRECTED) if (arrows == kind).any()]
    first = int(np.argmax(arrows != Arrow.NONE)) if kinds else None
    if statement and (first is None or statement.line < lines[first]):
        stated = statement.arrow
        if kinds and (stated not in kinds or (len(kinds) > 1 and stated is Arrow.UNDIRECTED)):
            notes.append(
                f"Line {statement.line} says that the graph is {stated.name.lower()}, which wins over "
                "the rows that say otherwise. --directed or --undirected overrides this."
            )
            kinds = []
    elif first is not None:
        stated = Arrow(int(arrows[first]))
    else:
        return as_stated(graph, Arrow.NONE)
    if len(kinds) < 2:
        return replace(graph, directed=stated is Arrow.DIRECTED)
    undirected = np.where(arrows == Arrow.NONE, stated, arrows) == Arrow.UNDIRECTED
    notes.append(
        f"The file mixes arcs with {counted(int(undirected.sum()), 'undirected edge')}, so the graph "
        "is directed and each such edge is two arcs. --undirected makes every row one edge."
    )
    return _with_arcs_back(graph, undirected)


def as_stated(graph: Graph, arrow: Arrow) -> Graph:
    """The graph of a file that states one direction for all its edges, or none."""
    origin = replace(graph.origin, states_direction=arrow is not Arrow.NONE)
    return replace(graph, directed=arrow is not Arrow.UNDIRECTED, origin=origin)


def commented_arrow(comments: Iterable[Comment]) -> Arrow:
    statement = first_statement(comments)
    return statement.arrow if statement else Arrow.NONE


def with_arrows(graph: Graph, arrows: Array, default: Arrow, notes: list[str]) -> Graph:
    """The graph of a file in which each edge may depart from the default direction."""
    arrows = np.where(arrows == Arrow.NONE, default, arrows)
    if not arrows.any():
        return as_stated(graph, default)
    return with_stated_direction(graph, arrows, np.zeros(len(arrows)), None, notes)


def _with_arcs_back(graph: Graph, undirected: Array) -> Graph:
    """A directed graph in which each of these edges, but for self-loops, is followed by its opposite."""
    rows = np.repeat(np.arange(graph.edge_count), 1 + (undirected & (graph.tails != graph.heads)))
    added = np.diff(rows, prepend=-1) == 0
    doubled = graph.with_edges(rows)
    ends = np.where(added[:, None], doubled.ends[:, ::-1], doubled.ends)
    return replace(doubled, ends=ends, directed=True, added_arcs=added)
