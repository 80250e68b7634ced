"""From a key to the repainted 120x40 screen in each view, at the larger size against on a sample.

Each app has a process of its own, and they take turns, so that a busy moment falls on both.
"""

import asyncio
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from multiprocessing import get_context
from multiprocessing.connection import Connection
from random import Random
from statistics import median
from time import perf_counter

import tui_graph
from benchmarks.measuring import own_home, verdict
from benchmarks.targets import cases
from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common.engine import Request
from tui_graph.storage.catalogue import VIEWS
from tui_graph.ui.app import GraphApp
from tui_graph.ui.background_tasks import TaskSlot
from tui_graph.ui.commands import stepping, why
from tui_graph.ui.launch import tuned_for_repainting
from tui_graph.ui.start import StartOptions
from tui_graph.ui.state import samples

_ROUNDS = 15
_VIEWS = {"dfs": ("drawing", *VIEWS, "costs", "forest"), "dijkstra": ("adjacency",)}
SAMPLE = "sample"
Timer = Callable[[str], float]  # given "jump", "step", "why" or a view to change to


async def drained(app: GraphApp) -> None:
    """Wait until no widget has work left, then render the whole screen as a terminal would get it."""
    while (
        any(node.message_queue_size for node in app.screen.walk_children(with_self=True))
        or not app.screen.size
    ):
        await asyncio.sleep(0)
    app.screen._compositor.render_full_update().render_segments(app.console)


async def answer(app: GraphApp, asker: Connection) -> None:
    async with app.run_test(size=(120, 40)) as pilot:
        main_screen, session, random = app.main_screen, app.main_screen.session, Random(1)
        commands = {
            "jump": lambda: session.go_to(random.randrange(len(session.index.trace) - 1)),
            "step": lambda: stepping.forward(main_screen),
            "why": lambda: why.ask_why(main_screen),
        }

        async def rest() -> None:
            while any(map(session.tasks.busy, TaskSlot)) or not session.scene.index:
                await pilot.pause(0.02)
            await pilot.pause(0.02)

        await rest()
        while name := await asyncio.to_thread(asker.recv):
            start = perf_counter()
            commands.get(name, lambda: session.change(view=name))()
            await drained(app)
            seconds = perf_counter() - start
            if name == "why":
                await app.pop_screen()
            await rest()
            asker.send(seconds)


def serve(shape: str, algorithm: str, edges: int, asker: Connection) -> None:
    graph = tui_graph.load(samples.FIRST) if shape == SAMPLE else cases.SHAPES[shape](edges)
    with tuned_for_repainting():
        asyncio.run(answer(GraphApp(StartOptions(graph, request=Request(ALGORITHMS[algorithm]))), asker))


@contextmanager
def timer(shape: str, algorithm: str, edges: int = cases.SIZES[-1]) -> Iterator[Timer]:
    context = get_context("spawn")
    ours, theirs = context.Pipe()
    process = context.Process(target=serve, args=(shape, algorithm, edges, theirs), daemon=True)
    process.start()
    theirs.close()
    yield lambda name: ours.send(name) or ours.recv()
    ours.send(None)
    process.join()


def compare(large: Timer, small: Timer, view: str, names: tuple[str, ...]) -> str:
    large(view)
    small("drawing" if view == "map" else view)
    rounds = [{name: (large(name), small(name)) for name in names} for _ in range(_ROUNDS)]
    times = {name: [*map(median, zip(*(each[name] for each in rounds), strict=True))] for name in names}
    ratios = (f"{name} {verdict(ours / sample, 2, 2)}" for name, (ours, sample) in times.items())
    return "  ".join([f"{view:16} {times['step'][0] * 1000:4.0f} ms", *ratios])


def main() -> None:
    with own_home():
        for algorithm, views in _VIEWS.items():
            for shape in cases.SHAPES:
                with timer(shape, algorithm) as large, timer(SAMPLE, algorithm) as small:
                    for view in views:
                        names = ("jump", "step", "why") if view == views[0] else ("jump", "step")
                        print(f"  {shape:6} {algorithm:8}", compare(large, small, view, names))
