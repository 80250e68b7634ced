"""What is lost when one text is written over another. Every way of saving asks here.

A text is taken to hold more than its graph unless it can be shown not to, so a new format needs no entry.
"""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import numpy as np

from tui_graph.base.errors import GraphError, UsageError
from tui_graph.base.job import Job
from tui_graph.base.native import Array
from tui_graph.base.text.words import counted, some_of
from tui_graph.editing.saving.graph_text import GraphText
from tui_graph.editing.saving.unread_content import UnreadContent
from tui_graph.files.errors import excerpt
from tui_graph.files.options import ReadOptions
from tui_graph.files.writers.writer import edge_amounts
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.graph import Graph

_WORD = re.compile(r"[^\W\d_][\w-]+")
_SEARCHED = 2**20  # characters, for examples of what goes
_MOST_EXAMPLES = 5
# These notes only help to say what goes. Whether anything does never depends on them.
_ON_WHAT_IS_UNREAD = re.compile(r"not used|left out|only the first|first of|--case", re.IGNORECASE)


def losses_at(
    path: Path, options: ReadOptions, new: GraphText, job: Job, *, edited: GraphText | None = None
) -> list[str]:
    """Sentences on what the file holds and `new` does not.

    If the new graph is the file's own with single edits, `edited` is the text that they were made to.
    What the person removed or typed over themselves is then no loss.
    """
    try:
        old = GraphText.of(path, options, job)
    except (GraphError, UsageError):
        return [f"{path.name} cannot be read as a graph, and loses all that it holds."]
    if old.from_workbook:
        return [f"{path.name} is a workbook, which cannot be written: it would lose its sheets and formulas."]
    guess = ["Its encoding was a guess, and it is saved as UTF-8: check its letters."] * old.guessed
    if edited and hash(old.text) in edited.typed_over:
        old = edited
    if old.text.strip() in ("", new.text.strip()):
        return guess
    was, now = UnreadContent(old, job), UnreadContent(new, job)
    if not was.graph:
        lines = counted(old.text.count("\n"), "line")
        return [f"{path.name} cannot be read as a graph, and loses all of its {lines}.", *guess]
    lost = list(_beyond_the_graph(was, now, job, edited=bool(edited)))
    notes = [n for n in was.graph.notes if _ON_WHAT_IS_UNREAD.search(n) and lost and not was.layout]
    lost += _of_the_graph(was.graph, now.graph, job, edited=bool(edited))
    said = [f"{path.name} loses {'; '.join(lost)}."] * bool(lost)
    if now.graph and now.format != was.format:
        said.append(f"Its format changes from {was.format} to {now.format}.")
    return [*said, *notes, *guess]


def left_out(old: GraphText, job: Job, new: GraphText | None = None) -> list[str]:
    """A sentence, if a copy lacks what the text has besides its graph. By default it has the comments."""
    was = UnreadContent(old, job)
    if (new and new.text == old.text) or not old.text.strip() or not was.graph:
        return []
    if new:
        lost = list(_beyond_the_graph(was, UnreadContent(new, job), job, edited=True))
    elif was.layout:
        lost = [f"the {_columns(list(was.columns))}"] if was.columns else []
    else:
        lost = [] if was.is_as_written else [_all_else(was, "")]
    return [f"The copy lacks {'; '.join(lost)}."] if lost else []


def _beyond_the_graph(was: UnreadContent, now: UnreadContent, job: Job, *, edited: bool) -> Iterator[str]:
    if was.layout:
        yield from _of_the_columns(was, now, job, edited=edited)
    kept = Counter(map(_words, now.remarks))
    kept[""] = len(was.remarks)  # blank lines and rules say nothing
    gone = []
    for remark in was.remarks:
        kept[_words(remark)] -= 1
        gone += [remark] * (kept[_words(remark)] < 0)
    if gone:
        yield f"{counted(len(gone), 'comment')} or other text, as in {excerpt(gone[0])}"
    if not _has_same_manner(was, now) and not was.is_as_written:
        yield "its layout" if was.layout else _all_else(was, now.graph_text.text)


def _of_the_columns(was: UnreadContent, now: UnreadContent, job: Job, *, edited: bool) -> Iterator[str]:
    if gone := [title for title in was.columns if title not in now.columns]:
        yield f"the {_columns(gone)}"
    for title, cells in was.columns.items():
        kept = now.columns.get(title, cells)
        lost = Counter[bytes]() if kept == cells else Counter(cells) - Counter(kept)
        # The cells of an edge that the person removed go with it.
        if lost and not (edited and lost.total() <= _missing_edges(was.graph, now.graph, job)):
            example = excerpt(next(iter(lost)).decode())
            yield f"{counted(lost.total(), 'cell')} of the column {title}, as in {example}"
    if names := [name for name in was.headings if name not in (now.layout.names if now.layout else ())]:
        yield f"the heading{'s' * (len(names) > 1)} {some_of(list(map(excerpt, names)))}"


def _has_same_manner(was: UnreadContent, now: UnreadContent) -> bool:
    """Whether both are edge lists with rows of one kind, as after changing some rows."""
    if not (was.layout and now.layout):
        return False
    old, new = (
        (part.edges.dialect.separator, part.edges.dialect.notation) for part in (was.layout, now.layout)
    )
    return old == new or not (len(was.layout.edges) and len(now.layout.edges))


def _all_else(was: UnreadContent, new_text: str) -> str:
    assert was.graph
    labels, kept = was.graph.labels, set(_WORD.findall(new_text[: 2 * _SEARCHED]))
    words = dict.fromkeys(_WORD.findall(was.graph_text.text[:_SEARCHED]))
    gone = (excerpt(word) for word in words if new_text and word not in kept and labels.find(word) is None)
    examples = ", ".join(islice(gone, _MOST_EXAMPLES))
    return "its layout and all that tui-graph does not read" + f", as in {examples}" * bool(examples)


def _of_the_graph(old: Graph, new: Graph | None, job: Job, *, edited: bool) -> Iterator[str]:
    if not new:
        yield "its graph"
        return
    if new.vertex_count:
        yield from (f"the vertices' {name}" for name in old.vertex_columns if name not in new.vertex_columns)
    if old.added_arcs is not None and new.added_arcs is None and new.directed:
        yield "which of its edges are undirected"
    if not edited:
        yield from _of_vertices_and_edges(old, new, job)


def _of_vertices_and_edges(old: Graph, new: Graph, job: Job) -> Iterator[str]:
    if vertices := int(np.count_nonzero(new.labels.locate(old.labels, job) < 0)):
        yield f"{vertices:,} of its {counted(old.vertex_count, 'vertex')}"
    if edges := _missing_edges(old, new, job):
        yield f"{edges:,} of its {counted(old.edge_count, 'edge')}"
    numbers = {**new.edge_columns, "weight": new.weights}
    for name, before in edge_amounts(old).items() if edges < old.edge_count else ():
        if (after := numbers.get(name)) is None:
            yield f"the edges' {name}"
        elif changed := _missing_edges(old, new, job, Amounts.joined(before, after).units) - edges:
            yield f"the {name} of {counted(changed, 'edge')}"
    if old.edge_names is not None:
        names = set(filter(None, old.edge_names)).difference(() if new.edge_names is None else new.edge_names)
        yield from [f"the names of {counted(len(names), 'edge')}"] * bool(names)
    for name, column in old.vertex_columns.items():
        if name in new.vertex_columns and not vertices:
            kept = new.vertex_columns[name].take(new.labels.locate(old.labels, job))
            yield from [f"some vertices' {name}"] * (not kept.equals(column))
    yield from (
        f"which vertex is the {name}" for name, at in old.terminals.items() if new.terminals.get(name) != at
    )
    yield from ["the edges' direction"] * (old.directed and not new.directed and edges < old.edge_count)


def _missing_edges(old: Graph | None, new: Graph | None, job: Job, values: Array | None = None) -> int:
    """How many old edges no new one matches in its ends and in `values`, which lists the old first."""
    if not (old and new):
        return 0
    job.begin("Comparing with the file")
    ends = np.concatenate((new.labels.locate(old.labels, job)[old.ends], new.ends)).astype(np.int64) + 1
    if not new.directed:
        ends.sort(axis=1)
    kinds = np.unique(ends[:, 0] << 32 | ends[:, 1], return_inverse=True)[1]
    if values is not None:
        kinds = np.unique(kinds << 32 | np.unique(values, return_inverse=True)[1], return_inverse=True)[1]
    before, after = (np.bincount(part, minlength=len(kinds)) for part in np.split(kinds, [old.edge_count]))
    return int(np.maximum(before - after, 0).sum())


def _columns(titles: list[str]) -> str:
    return f"column{'s' * (len(titles) > 1)} {some_of(titles)}"


def _words(remark: str) -> str:
    """A format may space a comment's punctuation otherwise."""
    return " ".join(re.findall(r"\w+", remark))
