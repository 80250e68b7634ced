"""Saving the graph as another file, in a format that is chosen: CSV, DOT, JSON and the others."""

from collections.abc import Iterable
from functools import partial

from tui_graph.base.job import Job
from tui_graph.files.writers.catalogue import ENDINGS, convert
from tui_graph.ui.background_tasks import TaskSlot
from tui_graph.ui.commands import saving
from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.commands.exporting import Exportable, ask_export_path
from tui_graph.ui.dialogs.choice import list_dialog
from tui_graph.ui.state.save_plan import original_of
from tui_graph.ui.widgets.virtual_list import Row


def ask_format(context: CommandContext) -> None:
    document = context.session.scene.document
    graph, whole = document.graph, document.as_read.vertex_count
    which = "G(Y)" if document.loading.subgraph else "what is shown"
    partial_note = f"This is only {which}: {graph.vertex_count:,} of the {whole:,} vertices."
    partial_note *= not document.loading.shows_all

    def chosen(format: str) -> None:
        def prepare(job: Job) -> Exportable:
            from tui_graph.editing.saving.losses import left_out

            _, warning, ending = convert(graph, format)
            original = original_of(document, job)
            comments = original.comments(job)

            def lines() -> Iterable[str]:
                return comments.among(convert(graph, format).lines, format)

            warning += " It cannot hold the file's comments." * comments.lost_in(format)
            warning = " ".join(filter(None, [partial_note, warning.strip(), *left_out(original, job)]))
            return Exportable(
                f"The graph, as {format}",
                ending,
                lines,
                warning,
                is_graph=True,
                other_endings=ENDINGS[format],
            )

        if format:
            context.session.start_task(TaskSlot.SAVING, prepare, partial(ask_export_path, context))
        else:
            saving.save(context, elsewhere=True)

    rows = [Row([(f" {'as it is written':18}", ""), ("and go on with the new file", "muted")], "")]
    rows += [
        Row([(f" {name:18}", ""), (" ".join(endings), "muted")], name) for name, endings in ENDINGS.items()
    ]
    context.show_dialog(list_dialog("Save the graph as", rows, chosen))
