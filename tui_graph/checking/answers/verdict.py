"""The outcome of checking an answer."""

from dataclasses import dataclass, field

from tui_graph.algorithms.common.highlight import Highlight


@dataclass(frozen=True, kw_only=True)
class AnswerVerdict:
    """Its texts are printable, except `at`, which is a label as the graph has it."""

    right: bool
    same_as_run: bool = False
    unsure: bool = False  # it is not shown to be right, and must not be called wrong
    compared: bool = False  # it only differs from the run, and other ties or conventions might give it
    key: str | None = None  # the one at fault
    at: int | str | None = None  # a place in a sequence, from 1, or a vertex of a map
    why: str = ""  # of a right answer, the ties that made it differ from the run's
    witness: Highlight = field(default_factory=Highlight)
    step: int | None = None  # where the run decides what is wrong, from 0
    round: int | None = None  # of a wrong cell, as the table counts them
    notes: tuple[str, ...] = ()

    @property
    def word(self) -> str:
        return "right" if self.right else "unsure" if self.unsure else "wrong"

    @property
    def headline(self) -> str:
        if self.right:
            return (
                "Right, and the same as this run." if self.same_as_run else "Right, though this run differs."
            )
        if self.unsure and not self.compared:
            return "Not decided."
        where = (self.key or "") if self.round is None else f"round {self.round}"
        where = f"place {self.at} of {where}" if isinstance(self.at, int) else where
        return f"{'Not as in this run' if self.compared else 'Wrong'}: {where.replace('_', ' ')}."
