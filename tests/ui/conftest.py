import pytest
from textual._compositor import Compositor

from tests.ui.driving import ROADS
from tui_graph.drawing import placing


@pytest.fixture(autouse=True)
def no_unseen_frames(monkeypatch):
    """They would take much of the time. The driver draws the screen whenever the app has settled."""
    monkeypatch.setattr(Compositor, "render_update", lambda self, **_: self._dirty_regions.clear())


@pytest.fixture(autouse=True)
def quick_layouts(monkeypatch):
    """How well a graph is laid out has its own tests."""
    monkeypatch.setattr(placing, "_THOROUGH", placing._QUICK)


@pytest.fixture
def here(tmp_path, monkeypatch):
    """An empty working directory."""
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def roads(here):
    (here / "roads.txt").write_text(ROADS)
    return here / "roads.txt"
