"""Debugging a run that is longer than its trace."""

import pytest

import tui_graph
from tests.ui.driving import driving
from tui_graph.base.job import Job
from tui_graph.editing.generators.catalogue import generate
from tui_graph.ui.screen.timeline import Timeline

GRAPH = generate("random-edges", {"size": 9, "edges": 30, "weights": "1..9"}, Job())
STEPS = [line.strip() for line in tui_graph.run("floyd", GRAPH).trace.lines(all=True)]
pytestmark = pytest.mark.usefixtures("short_traces")


def number(app):
    step = app.scene.index.trace.first_step + app.scene.position
    assert app.step == STEPS[step]
    assert f"{step} / {len(STEPS) - 1}" in app.screen
    return step


async def test_any_step_can_be_gone_to_and_stepping_crosses_the_edge_of_a_window():
    async with driving(GRAPH, "floyd") as app:
        await app.press("}")
        assert (number(app), app.scene.at_last_step) == (len(STEPS) - 1, True)
        await app.answer(":", "90")
        assert number(app) == 90
        await app.press("home")
        edge = number(app)
        await app.press(",")
        assert number(app) == edge - 1
        await app.press("end")
        edge = number(app)
        await app.press(".")
        assert (number(app), app.scene.at_last_step) == (edge + 1, False)
        await app.press("w")
        assert f"at step {edge + 1}" in app.screen
        await app.press("escape {")
        assert number(app) == 0
        await app.pilot.click(Timeline, (100, 0))
        await app.settle()
        assert number(app) > len(STEPS) // 2


async def test_breakpoints_searches_and_nesting_reach_beyond_the_window():
    rounds = [step for step, text in enumerate(STEPS) if text.startswith("through")]
    async with driving(GRAPH, "floyd") as app:
        await app.answer("b", "each through")
        for step in rounds:
            await app.press("c")
            assert number(app) == step
        await app.press("c")
        assert (number(app), "No further step has a breakpoint" in app.screen) == (len(STEPS) - 1, True)
        await app.press("C C")
        assert number(app) == rounds[-2]
        await app.press("< >")
        assert number(app) == rounds[-2]
        await app.press(", u")
        assert number(app) == rounds[-3]
        await app.answer("/", "edge")
        await app.press("N")
        assert number(app) == max(step for step, text in enumerate(STEPS) if " edge " in text)


async def test_what_needs_the_start_of_the_run_goes_back_to_it():
    async with driving(GRAPH, "floyd") as app:
        await app.press("} Q")
        assert (app.scene.quiz is not None, app.scene.index.trace.first_step) == (True, 0)
