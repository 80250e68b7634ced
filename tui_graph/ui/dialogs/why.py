"""The why dialog: the reasons for a value, each of which leads to its step."""

from collections.abc import Callable, Sequence
from typing import ClassVar

from textual.binding import BindingType

from tui_graph.debugger.why import WhyLine, WhyLines
from tui_graph.trace.trace import Trace
from tui_graph.ui.dialogs.dialog import Dialog
from tui_graph.ui.keyboard.key_names import bindings
from tui_graph.ui.widgets.section_list import Section, SectionList, paragraph
from tui_graph.ui.widgets.virtual_list import Row
from tui_graph.ui.widgets.wrapped_text import WrappedText


class WhyDialog(Dialog):
    BINDINGS: ClassVar[list[BindingType]] = [*bindings("q w", "close"), *bindings("enter", "choose")]

    def __init__(
        self,
        name: str,
        trace: Trace,
        position: int,
        answers: Sequence[WhyLines],
        chosen: Callable[[WhyLine], None],
    ) -> None:
        self._trace, self._position, self._answers = trace, position, answers
        self._reasons = SectionList(self.closing(chosen), highlighted=self._explain)
        self._reasons.fit_margin = 5
        self._explanation = WrappedText(classes="explanation")
        hints = "↑ ↓ choose · enter go to that step · esc close"
        super().__init__(
            f"Why: {name}, at step {trace.first_step + position:,}", hints, self._reasons, self._explanation
        )

    def on_mount(self) -> None:
        self._reasons.write(self._sections)
        self._explain(self._reasons.current)

    def action_choose(self) -> None:
        self._reasons.activate()

    def _explain(self, reason: WhyLine | None) -> None:
        step = reason.step if reason else None
        self._explanation.say([("" if step is None or step < 0 else self._trace.explanation(step), "")])

    def _sections(self, columns: int) -> list[Section]:
        def listed(answer: WhyLines) -> Section:
            return Section(answer.length, lambda number: self._row(answer.reason(number)))

        headings = [paragraph(answer.heading, columns, "bold", heading=True) for answer in self._answers]
        return [part for pair in zip(headings, map(listed, self._answers), strict=True) for part in pair]

    def _row(self, reason: WhyLine) -> Row:
        first = self._trace.first_step
        if reason.step is None or reason.step < 0:
            is_earlier = first and reason.earlier_vertex is None
            return Row(
                [(f"  {reason.text}", ""), (f"  before step {first:,}" * bool(is_earlier), "muted")], reason
            )
        later, digits = "muted" * (reason.step > self._position), len(f"{first + len(self._trace):,}")
        spans = [
            (
                f"{'▸' if reason.standing else ' '} step {first + reason.step:>{digits},}  ",
                later or "primary",
            ),
            (f"{reason.text:22}", later),
            (f"  {self._trace.text(reason.step)}{' (later)' * bool(later)}", "muted"),
        ]
        return Row(spans, reason)
