"""The words of the verdict on a person's answer."""

from __future__ import annotations

from typing import TYPE_CHECKING

from tui_graph.base.text.printable import printable
from tui_graph.ui.widgets.styled_text import Span

if TYPE_CHECKING:
    from tui_graph.checking.answers.verdict import AnswerVerdict

_DISMISS: list[Span] = [("esc", "bold primary"), ("\u00a0dismiss", "")]
HOW_TO_CORRECT: list[Span] = [("  K", "bold primary"), ("\u00a0correct\u00a0it  ", ""), *_DISMISS]
HOW_TO_RETURN: list[Span] = [("  ~", "bold primary"), ("\u00a0go\u00a0there  ", ""), *_DISMISS]


def verdict_spans(verdict: AnswerVerdict) -> list[Span]:
    is_open = verdict.unsure or verdict.compared
    mark, style = ("✓", "success") if verdict.right else ("?", "warning") if is_open else ("✗", "error")
    return [
        (f"{mark} {verdict.headline} ", f"{style} bold"),
        (verdict.why, ""),
        *((f" {printable(note)}", "muted") for note in verdict.notes),
    ]
