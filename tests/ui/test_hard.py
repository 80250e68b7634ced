"""Exact searches in the app: Esc gives the best so far, and a heuristic stands beside the exact answer."""

from tests.algorithms.test_clock import FOR_EVER, half_joined
from tests.ui.driving import driving, sample
from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common import clock
from tui_graph.algorithms.common.engine import Request
from tui_graph.ui.commands.running import request_like


async def test_escape_gives_the_best_so_far_and_its_trace(monkeypatch):
    monkeypatch.setattr(clock, "numba_is_usable", lambda: False)  # so that the trace stays short
    edges = "".join(f"{v} -- {w}\n" for v, w in half_joined(90).ends.tolist())
    async with driving(edges, "colouring", seconds=0) as app:
        await app.pilot.press("a")
        await app.pilot.pause()
        await app.pilot.press(*"coloring", "enter")
        await app.pilot.pause()
        await app.pilot.press("tab", *str(FOR_EVER), "enter")
        tasks = app.main_screen.session.tasks
        assert await app.until(lambda: tasks.awaited_job and tasks.awaited_job.phase.startswith("Searching"))
        await app.press("escape")
        assert app.scene.message.startswith("Stopped. ")
        await app.press("}")
        assert (app.step, app.scene.index.run.result["optimal"]) == ("stopped", False)


async def test_two_methods_are_compared_under_their_names():
    async with driving(sample("five-towns.txt"), "tsp") as app:
        await app.answer("V", "tsp")
        await app.press("tab n e a r e s t enter")
        sides = app.scene.comparison.own, app.scene.comparison.other
        assert [side.name for side in sides] == ["tsp (method exact)", "tsp (method nearest)"]
        assert "differ in length (28 against 31), tour and optimal" in app.scene.comparison.verdict
        assert "“e-d prune: 31 ≥ best 29”" in app.scene.comparison.difference.sentence


def test_a_method_is_not_carried_over_to_another_algorithm():
    last = Request(ALGORITHMS["tsp"], {"method": "tree", "seconds": 3})
    assert request_like(last, ALGORITHMS["colouring"]).given == {"method": None, "seconds": 3}
    assert request_like(last, ALGORITHMS["tsp"]).given["method"] == "tree"
