"""The words of the explanation at the bottom of the screen, or of the progress that takes its place."""

from __future__ import annotations

from typing import TYPE_CHECKING

from textual.content import Content

from tui_graph.base.job import Job
from tui_graph.base.text.printable import clip, printable, width
from tui_graph.base.text.words import counted
from tui_graph.ui.state.scene import Scene
from tui_graph.ui.widgets.styled_text import Span

if TYPE_CHECKING:
    from tui_graph.ui.state.compared_runs import ComparedRuns

_BAR_CELLS, _WIDEST_LABEL = 20, 24
_MORE = " ! shows all"
HOW_TO_TYPE: list[Span] = [
    ("Type or paste an edge on each line, as in ", ""),
    ("a b 3", "bold"),
    (". The weight may be left out. A first line ", ""),
    ("# undirected", "bold"),
    (" drops direction.", ""),
]


def explanation(scene: Scene, columns: int) -> list[Span]:
    if scene.message:
        return _in_two_lines(printable(scene.message), columns - 2, "warning")
    if scene.comparison:
        return _explanations(scene.comparison, scene.shared_position, columns)
    if scene.quiz and scene.quiz.verdict and scene.position == scene.quiz.last_visible_step:
        return []  # the verdict has it
    if scene.program and scene.program.program.has_failed and scene.wrong_answer and scene.at_last_step:
        return []  # the banner has it
    if scene.index_with_steps:
        words = scene.index_with_steps.trace.explanation(scene.position, max(_WIDEST_LABEL, columns // 3))
        return _in_two_lines(words, columns - 2, "")
    if scene.index or not scene.graph.vertex_count:
        return [
            ("Press ", ""),
            ("o", "bold primary"),
            (" to open a graph, or ", ""),
            ("I", "bold primary"),
            (" to type one.", ""),
        ]
    return [
        ("Press ", ""),
        ("r", "bold primary"),
        (" to run ", ""),
        (scene.request.algorithm.title, "bold"),
        (", or ", ""),
        ("a", "bold primary"),
        (" to choose another algorithm.", ""),
    ]


def _in_two_lines(words: str, columns: int, style: str) -> list[Span]:
    first, *rest = Content(words).wrap(max(columns, len(_MORE) + 2)) or [Content()]
    if len(rest) < 2:
        return [(words, style)]
    second = words.removeprefix(first.plain.rstrip()).lstrip().replace("\n", " ")
    return [(f"{first.plain.rstrip()}\n", style), *_in_one_line(second, columns, style)]


def _in_one_line(words: str, columns: int, style: str) -> list[Span]:
    if width(words) <= columns:
        return [(words, style)]
    return [(clip(words, columns - len(_MORE)), style), (_MORE, "bold primary")]


def _explanations(comparison: ComparedRuns, shared_position: int, columns: int) -> list[Span]:
    """A line for each run."""
    spans: list[Span] = []
    positions = shared_position, comparison.other_position(shared_position)
    for arrow, side, position in zip(
        ("◂ ", "\n▸ "), (comparison.own, comparison.other), positions, strict=True
    ):
        trace = side.index.trace
        ended = f"It has ended, after {counted(len(trace), 'step')}."
        words = trace.explanation(position, _WIDEST_LABEL) if position < len(trace) else ended
        spans += [(arrow, "bold primary"), *_in_one_line(words, columns - 4, "")]
    return spans


def progress(job: Job) -> list[Span]:
    spans = [(f"{printable(job.phase) or 'Working'}… ", "bold")]
    if job.total and job.done:
        filled = min(_BAR_CELLS, job.done * _BAR_CELLS // job.total)
        percent = min(99, job.done * 100 // job.total)
        spans += [("━" * filled, "primary"), ("╌" * (_BAR_CELLS - filled), "muted"), (f" {percent}% ", "")]
    return [
        *spans,
        (" esc", "bold primary"),
        (" gives the best so far" if job.offers_best else " cancels", ""),
    ]
