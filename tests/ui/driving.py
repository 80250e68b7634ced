"""Driving the app with Pilot."""

from contextlib import asynccontextmanager
from time import monotonic

from textual.events import Key
from textual.keys import _character_to_key

from tui_graph.algorithms.catalogue import find_algorithm
from tui_graph.algorithms.common.engine import Request
from tui_graph.ui.app import GraphApp
from tui_graph.ui.background_tasks import TaskSlot
from tui_graph.ui.launch import StartOptions
from tui_graph.ui.state import samples

ROOMY, SMALL = (120, 40), (80, 24)
ROADS = "% Roads\n% directed\ns a 2  # uphill\ns b 7\na b 3\n"
GIVE_UP = 120  # seconds; only a test that is failing ever waits so long


class Driver:
    def __init__(self, app, pilot):
        self.app, self.pilot, self.main_screen = app, pilot, app.main_screen

    @property
    def scene(self):
        return self.main_screen.session.scene

    @property
    def step(self):
        return self.scene.index.trace.text(self.scene.position)

    @property
    def edges(self):
        graph = self.scene.document.graph
        return [f"{graph.arc_text(2 * edge)} {graph.weight_text(edge)}" for edge in range(graph.edge_count)]

    @property
    def screen(self):
        return "\n".join(strip.text for strip in self.app.screen._compositor.render_strips())

    def pane(self, kind):
        return self.main_screen.panes.of_kind(kind)

    def text_of(self, widget):
        strips, region = self.main_screen._compositor.render_strips(), widget.region
        return "\n".join(s.crop(region.x, region.right).text for s in strips[region.y : region.bottom])

    async def settle(self):
        await self.pilot.pause()
        while self.app.typeahead.busy or any(
            map(self.main_screen.session.tasks.busy, set(TaskSlot) - {TaskSlot.WARM_UP})
        ):
            await self.pilot.pause(0.02)
        await self.pilot.pause()
        if self.app.is_running:
            self.app.screen._compositor.render_strips()  # so that a pane that cannot be drawn fails the test

    def send(self, key):
        """Pilot would wait for the processor to fall idle after each key, which takes most of the time."""
        event = (
            Key(_character_to_key(key), key) if len(key) == 1 else Key(key, " " if key == "space" else None)
        )
        self.app.post_message(event)

    def send_mouse(self, kind, x, y, button=1):
        """As a terminal does: the app itself makes clicks and double clicks of these."""
        self.app.post_message(kind(None, x, y, 0, 0, button, False, False, False))

    async def press(self, keys):
        await self.pilot.press(*keys.split())
        await self.settle()

    async def answer(self, key, text):
        """Press a key that asks for something, type it, and confirm."""
        await self.pilot.press(key)
        await self.pilot.pause()
        for character in text:
            self.send(character)
        await self.settle()
        await self.press("enter")

    async def until(self, condition):
        """Let the app run until the condition holds, and say whether it came to."""
        deadline = monotonic() + GIVE_UP
        while not condition():
            if monotonic() > deadline:
                return False
            await self.pilot.pause(0.02)
        return True

    async def comes_to_show(self, text):
        return await self.until(lambda: text in self.screen)

    async def click_on(self, text, times=1):
        y, line = next((y, line) for y, line in enumerate(self.screen.splitlines()) if text in line)
        await self.pilot.click(offset=(line.index(text) + len(text) // 2, y), times=times)
        await self.settle()


def sample(name):
    return samples.FOLDER / name


@asynccontextmanager
async def driving(source=None, algorithm=None, size=ROOMY, /, **parameters):
    """A source that is text is the content of a file."""
    source = source.encode() if isinstance(source, str) else source
    request = Request(find_algorithm(algorithm), parameters) if algorithm else None
    async with driving_from(StartOptions(source, request=request), size) as driver:
        yield driver


@asynccontextmanager
async def driving_from(options, size=ROOMY):
    app = GraphApp(options)
    async with app.run_test(size=size, notifications=True) as pilot:
        driver = Driver(app, pilot)
        await driver.settle()
        yield driver
