from functools import partial

import pytest
from textual._compositor import Compositor

from tests.ui.driving import ROADS
from tui_graph.algorithms.common import engine
from tui_graph.debugger import windows
from tui_graph.drawing import placing
from tui_graph.ui.commands import background_run


@pytest.fixture(autouse=True)
def no_unseen_frames(monkeypatch):
    """They would take much of the time. The driver draws the screen whenever the app has settled."""
    monkeypatch.setattr(Compositor, "render_update", lambda self, **_: self._dirty_regions.clear())


@pytest.fixture(autouse=True)
def quick_layouts(monkeypatch):
    """How well a graph is laid out has its own tests."""
    monkeypatch.setattr(placing, "_THOROUGH", placing._QUICK)


@pytest.fixture
def roads(here):
    (here / "roads.txt").write_text(ROADS)
    return here / "roads.txt"


@pytest.fixture
def short_traces(monkeypatch):
    """A small run is then longer than its trace."""
    monkeypatch.setattr(background_run, "execute", partial(engine.execute, budget=40))
    monkeypatch.setattr(windows, "SEGMENT", 6)
    monkeypatch.setattr(windows, "SEGMENTS", 4)
