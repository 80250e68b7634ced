"""The banner that says why a debugged program went wrong."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from tui_graph.base.text.printable import printable
from tui_graph.checking.answers.verdict import AnswerVerdict

if TYPE_CHECKING:
    from tui_graph.programs.tracing.debugging import DebuggedProgram


@dataclass(frozen=True, kw_only=True)
class ProgramFault(AnswerVerdict):
    title: str

    @property
    def headline(self) -> str:
        return self.title

    @classmethod
    def of(cls, debugged: DebuggedProgram) -> ProgramFault | None:
        step, verdict = debugged.opening_step, debugged.verdict
        if not debugged.is_at_fault:
            return None
        if verdict:
            return cls(
                title=verdict.headline,
                right=False,
                why=printable(verdict.why),
                witness=verdict.witness,
                step=step,
            )
        return cls(title="It failed.", right=False, why=debugged.program.words.explanation(step), step=step)
