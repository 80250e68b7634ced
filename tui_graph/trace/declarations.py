"""What an algorithm says about its steps and tables, so that they can be shown without knowing it."""

from dataclasses import KW_ONLY, dataclass, replace
from enum import Enum, auto

from tui_graph.trace.domains import Domain
from tui_graph.trace.moment import Wording
from tui_graph.trace.quiz_prompts import (
    ChoicePrompt,
    OutcomePrompt,
    ValuePrompt,
    any_waiting,
    far_end,
    yes_or_no,
)
from tui_graph.trace.table_spec import Made, TableSpec, by_edge, matrix, variable

__all__ = [
    "ChoicePrompt",
    "Made",
    "OutcomePrompt",
    "Role",
    "StepKind",
    "TableSpec",
    "ValuePrompt",
    "Wording",
    "any_waiting",
    "by_edge",
    "far_end",
    "matrix",
    "variable",
    "yes_or_no",
]


class Role(Enum):
    """What a step means to the eye. The interface gives each role a colour and a sign."""

    START = auto()  # a root, a source, a new pass
    VISIT = auto()  # a vertex's turn comes
    TAKE = auto()  # an edge is taken
    IMPROVE = auto()  # a better value replaces one
    CYCLE = auto()  # an edge closes a cycle
    FORWARD = auto()  # an edge leads down to a descendant
    ACROSS = auto()  # an edge leads into another branch
    SKIP = auto()  # an edge changes nothing
    FINISH = auto()  # a vertex is done with

    @property
    def takes(self) -> bool:
        return self in (Role.TAKE, Role.IMPROVE)

    @property
    def judges(self) -> bool:
        """Whether a step on an edge decides something about it."""
        return self not in (Role.START, Role.VISIT, Role.FINISH)


@dataclass(frozen=True, eq=False)
class StepKind:
    """Declared as `StepKind("settle", VERTEX, Role.VISIT, code_line=3).says(line=..., why=...)`."""

    name: str
    subject: Domain
    role: Role
    _: KW_ONLY
    code_line: int  # in the pseudo-code, from 1
    more_lines: tuple[int, ...] = ()  # of the pseudo-code, that the same step carries out
    line: Wording = ""  # in the trace
    why: Wording = ""  # in the explanation
    bookkeeping: bool = False  # left out of the printed trace unless all steps are asked for
    is_read_by_programs: bool = False  # so its printed line keeps its dash, however long the labels
    # For the quiz, where what it derives from the trace will not do.
    choice_prompt: ChoicePrompt | None = None
    outcome_prompt: OutcomePrompt | None = None
    value_prompt: ValuePrompt | None = None

    def says(
        self,
        *,
        line: Wording,
        why: Wording,
        choice_prompt: ChoicePrompt | None = None,
        outcome_prompt: OutcomePrompt | None = None,
        value_prompt: ValuePrompt | None = None,
    ) -> "StepKind":
        return replace(
            self,
            line=line,
            why=why,
            choice_prompt=choice_prompt,
            outcome_prompt=outcome_prompt,
            value_prompt=value_prompt,
        )
