"""Two runs side by side."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from tui_graph.algorithms.algorithm import Algorithm
from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.engine import Request
from tui_graph.debugger.outline import Outline
from tui_graph.graph.star import Order
from tui_graph.job import Job
from tui_graph.ui.commands.running import ask_request, start_run
from tui_graph.ui.dialogs.dialog import Choosing, containing
from tui_graph.ui.rival import Entry, Rivalry
from tui_graph.ui.scene import NOTHING_CHOSEN
from tui_graph.ui.tasks import Lane
from tui_graph.ui.widgets.rows import Row

if TYPE_CHECKING:
    from tui_graph.ui.workbench import Workbench


def ask_rival(bench: Workbench) -> None:
    scene = bench.session.scene
    request, settings, own = scene.request, scene.settings, scene.request.algorithm

    def row(name: str, about: str, action: Callable[[], None]) -> Row:
        return Row([(f" {name}  ", "bold"), (about, "muted")], action)

    def against(other: Request) -> None:
        _compare(bench, Entry(other, settings))

    def choose(algorithm: Algorithm) -> None:
        other = Request(
            algorithm, {p.name: request.given.get(p.name) for p in algorithm.parameters}, request.seed
        )
        ask_request(bench, other, against)

    rows = []
    if scene.rivalry:
        rows.append(row("End the comparison", "", partial(end_comparison, bench)))
        rows.append(row("Swap sides", "breakpoints, search and why are for the left", partial(_swap, bench)))
    for order in (order for order in Order if order is not settings.order):
        entry = Entry(request, replace(settings, order=order))
        rows.append(
            row(
                f"{order.value} order",
                f"{own.name} with neighbours in that order",
                partial(_compare, bench, entry),
            )
        )
    for algorithm in sorted(ALGORITHMS.values(), key=lambda algorithm: algorithm.family != own.family):
        if algorithm.name != own.name or own.parameters:
            about = "with other parameters" if algorithm.name == own.name else algorithm.title
            rows.append(row(algorithm.name, about, partial(choose, algorithm)))
    bench.app.push_screen(
        Choosing(f"Compare {own.name} with", "type to filter", containing(rows), lambda act: act())
    )


def _compare(bench: Workbench, entry: Entry) -> None:
    session, scene = bench.session, bench.session.scene
    if not (index := scene.index):
        start_run(bench, scene.request, then=partial(_compare, bench, entry))
        return

    def work(job: Job) -> Rivalry:
        own = Entry(scene.request, scene.settings), index
        return Rivalry.between(own, (entry, entry.run(scene.document, job)), job)

    session.attempt(Lane.GRAPH, work, partial(_show, bench))


def _show(bench: Workbench, rivalry: Rivalry, clock: int = 0) -> None:
    (request, settings), index = rivalry.own.entry, rivalry.own.index
    forgotten = {} if index is bench.session.scene.index else NOTHING_CHOSEN | {"search": None}
    bench.session.change(
        **forgotten, rivalry=rivalry, index=index, request=request, settings=settings, quiz=None,
        position=0, overrun=0, outline=Outline(range(len(index.trace))),
    )  # fmt: skip
    bench.session.go_to_clock(clock)
    bench.focus_pane(bench.trace)


def _swap(bench: Workbench) -> None:
    if rivalry := (scene := bench.session.scene).rivalry:
        _show(bench, rivalry.swapped(), scene.clock)


def end_comparison(bench: Workbench) -> None:
    bench.session.change(rivalry=None, overrun=0)
    bench.focus_pane(bench.trace)


def to_difference(bench: Workbench) -> None:
    """The step of the left run; from there, that of the right."""
    session, rivalry = bench.session, bench.session.scene.rivalry
    if not rivalry:
        session.say("That needs two runs. Press V to choose the second.")
    elif not (difference := rivalry.difference):
        session.say("The runs do not part.")
    else:
        session.go_to_clock(difference.right if session.scene.clock == difference.left else difference.left)
