"""From a key to the repainted 120x40 screen in each view, at the larger size against on a sample."""

import asyncio
import os
from collections.abc import Callable, Sequence
from random import Random
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

import tui_graph
from benchmarks.measuring import verdict
from benchmarks.targets import cases
from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.engine import Request
from tui_graph.graph.graph import Graph
from tui_graph.storage.catalogue import VIEWS
from tui_graph.ui import samples
from tui_graph.ui.app import GraphApp
from tui_graph.ui.commands import debugging, moving
from tui_graph.ui.launch import Start
from tui_graph.ui.tasks import Lane

_ROUNDS = 15
_VIEWS = ("drawing", *VIEWS, "costs", "forest")


async def drained(app: GraphApp) -> None:
    """Wait until no widget has work left, then render the whole screen as a terminal would get it."""
    while (
        any(node.message_queue_size for node in app.screen.walk_children(with_self=True))
        or not app.screen.size
    ):
        await asyncio.sleep(0)
    app.screen._compositor.render_full_update().render_segments(app.console)


async def measure(graph: Graph, algorithm: str, views: Sequence[str]) -> dict[str, dict[str, float]]:
    app, random = GraphApp(Start(graph, request=Request(ALGORITHMS[algorithm]))), Random(1)
    async with app.run_test(size=(120, 40)) as pilot:
        bench, session = app.bench, app.bench.session

        async def timed(command: Callable[[], None]) -> float:
            while any(map(session.tasks.busy, Lane)) or not session.scene.index:
                await pilot.pause(0.02)
            await pilot.pause(0.02)
            start = perf_counter()
            command()
            await drained(app)
            return perf_counter() - start

        async def in_view(view: str) -> dict[str, float]:
            await timed(lambda: session.change(view=view))
            times: dict[str, list[float]] = {"jump": [], "step": [], "why": []}
            for _ in range(_ROUNDS):
                times["jump"].append(
                    await timed(lambda: session.go_to(random.randrange(len(bench.index.trace) - 1)))
                )
                times["step"].append(await timed(lambda: moving.forward(bench)))
                if view == views[0]:
                    times["why"].append(await timed(lambda: debugging.why(bench)))
                    await app.pop_screen()
            return {name: median(values) for name, values in times.items() if values}

        await timed(lambda: None)
        return {view: await in_view(view) for view in views}


def main() -> None:
    with TemporaryDirectory() as folder:
        os.environ["TUI_GRAPH_HOME"] = folder
        for algorithm, views in (("dfs", _VIEWS), ("dijkstra", ("adjacency",))):
            small = asyncio.run(measure(tui_graph.load(samples.FIRST), algorithm, views))
            for shape, make in cases.SHAPES.items():
                for view, times in asyncio.run(measure(make(cases.SIZES[-1]), algorithm, views)).items():
                    ratios = (
                        f"{key} {verdict(time / small[view][key], 2, 2)}" for key, time in times.items()
                    )
                    print(
                        f"  {shape:6} {algorithm:8} {view:16} {times['step'] * 1000:4.0f} ms",
                        *ratios,
                        sep="  ",
                    )
