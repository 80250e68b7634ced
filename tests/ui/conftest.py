import pytest

from tests.ui.driving import ROADS


@pytest.fixture
def here(tmp_path, monkeypatch):
    """An empty working directory."""
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def roads(here):
    (here / "roads.txt").write_text(ROADS)
    return here / "roads.txt"
