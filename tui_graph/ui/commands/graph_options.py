"""Direction, neighbour order, index base and subgraph; and opening a run's result as a graph."""

from dataclasses import replace

from tui_graph.base.job import Job
from tui_graph.files.loading import Loading
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import Order
from tui_graph.ui.background_tasks import TaskSlot
from tui_graph.ui.commands.action import NEEDS_A_RUN
from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.commands.replacing_document import replace_document
from tui_graph.ui.commands.running import start_run, warn_if_added
from tui_graph.ui.commands.saving import confirm_unsaved
from tui_graph.ui.state.document import Document, EarlierScene
from tui_graph.ui.state.scene import NO_RUN, NOTHING_CHOSEN


def open_result(context: CommandContext) -> None:
    """An opened result keeps the graph and the run that it came from, and the key goes back to them."""
    session, scene = context.session, context.session.scene

    def show(document: Document) -> None:
        request, session.resume_position = replace(scene.request, given={}), None
        session.change(**NO_RUN | NOTHING_CHOSEN, document=document, request=request)
        context.focus_pane("view")

    def go_back(before: EarlierScene) -> None:
        session.resume_position = None
        session.change(**before.as_changes())
        context.focus_pane("trace")

    def opened(graph: Graph | None) -> None:
        if graph is not None:
            show(Document(graph=graph, as_read=graph, came_from=replace(scene, playing=False)))
            session.say("This is the result, as a graph. R goes back to the run that it came from.")
        elif before := scene.document.came_from:
            confirm_unsaved(context, lambda: go_back(before), earlier_too=False)
        else:
            session.say("This result is not a graph. Trees, kernels, closures, reductions and flows are.")

    if index := scene.index:
        session.start_task(TaskSlot.GRAPH, lambda _: index.run.as_graph(), opened)
    elif scene.document.came_from:
        opened(None)
    else:
        session.say(NEEDS_A_RUN)


def toggle_direction(context: CommandContext) -> None:
    document = context.session.scene.document
    directed = not document.graph.directed
    # Going back to what the file says restores a file of both kinds, which --directed would not.
    as_in_file = directed == document.as_read.directed and document.as_read.origin.states_direction
    reshape(context, replace(document.loading, directed=None if as_in_file else directed))


def toggle_subgraph(context: CommandContext) -> None:
    scene = context.session.scene
    if not scene.marks.members and scene.document.loading.subgraph is None:
        context.session.say("Mark some vertices with m first.")
        return
    if warn_if_added(context, scene.marks.members):
        return
    members = tuple(scene.graph.labels[vertex] for vertex in scene.marks.members)
    reshape(context, replace(scene.document.loading, subgraph=members or None))


def cycle_order(context: CommandContext) -> None:
    orders, settings = list(Order), context.session.scene.settings
    order = orders[(orders.index(settings.order) + 1) % len(orders)]
    if context.session.scene.index:
        start_run(context, context.session.scene.request, settings=replace(settings, order=order))
    else:
        context.session.change(settings=replace(settings, order=order))


def toggle_base(context: CommandContext) -> None:
    settings = context.session.scene.settings
    context.session.change(
        settings=replace(settings, base=1 - settings.base),
        message=f"Positions count from {1 - settings.base}.",
    )


def reshape(context: CommandContext, loading: Loading, said: str = "") -> None:
    session, document = context.session, context.session.scene.document

    def shape(job: Job) -> Document:
        job.begin("Reshaping the graph")
        return replace(document, graph=loading.shape(document.as_read), loading=loading)

    back = "This is G(Y). With nothing marked, M goes back to the whole graph."
    message = back if loading.subgraph and loading.subgraph != document.loading.subgraph else said
    session.start_task(TaskSlot.GRAPH, shape, lambda new: replace_document(context, new, message))
