"""Zooming out and in by name: merging vertices by the first parts of their names, and leaving some out."""

from collections import Counter
from dataclasses import replace

from tui_graph.base.job import Job, polled
from tui_graph.base.text.printable import clip, printable
from tui_graph.base.text.words import counted
from tui_graph.files.loading import Loading
from tui_graph.graph.name_parts import first_parts
from tui_graph.ui.background_tasks import TaskSlot
from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.commands.graph_options import reshape
from tui_graph.ui.dialogs.choice import ChoiceDialog
from tui_graph.ui.widgets.virtual_list import Row

_MOST_PARTS = 8
_EXAMPLES, _EXAMPLE_CELLS = 5, 42


def ask_zoom(context: CommandContext) -> None:
    document = context.session.scene.document
    loading, labels = replace(document.loading, subgraph=None), document.as_read.labels

    def levels(job: Job) -> list[Row]:
        """One for each number of parts that merges any vertices."""
        job.begin("Looking at the names")
        names = [
            name
            for name in map(replace(loading, collapse=None).name_shown, polled(labels, job))
            if name is not None
        ]
        rows = []
        for parts in range(1, _MOST_PARTS + 1):
            if len(merged := Counter(first_parts(name, parts) for name in polled(names, job))) == len(names):
                break
            rows.append(level(counted(parts, "part"), parts, [name for name, _ in merged.most_common()]))
        return [*rows, level("whole names", None, names)]

    def level(title: str, parts: int | None, names: list[str]) -> Row:
        examples = "shown now" if parts == loading.collapse else printable(", ".join(names[:_EXAMPLES]))
        spans = [(f" {title:12}", "bold"), (f"{counted(len(names), 'vertex'):>15}  ", "")]
        return Row([*spans, (clip(examples, _EXAMPLE_CELLS), "muted")], replace(loading, collapse=parts))

    def offer(rows: list[Row]) -> None:
        for pattern in loading.exclude:
            rest = tuple(other for other in loading.exclude if other != pattern)
            rows.append(Row([(f" bring back {printable(pattern)}", "")], replace(loading, exclude=rest)))

        def choices(typed: str) -> list[Row]:
            if not (pattern := typed.strip()):
                return rows
            leave_out = Row(
                [(f" leave out {printable(pattern)}", "bold")],
                replace(loading, exclude=(*loading.exclude, pattern)),
            )
            return [
                *(
                    row
                    for row in rows
                    if str(row.value.collapse) == pattern and row.value.exclude == loading.exclude
                ),
                leave_out,
            ]

        prompt = "choose one, or type a pattern to leave out, such as tests"
        context.show_dialog(
            ChoiceDialog("Merge vertices by the first parts of their names", prompt, choices, chosen)
        )

    def chosen(new: Loading) -> None:
        reshape(context, new, "The graph itself is not changed. * shows it in another way, and ! says more.")

    context.session.start_task(TaskSlot.VIEW, levels, offer)
