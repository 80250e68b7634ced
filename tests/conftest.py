import gc

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_collection_finish():
    """Looking through the modules and tests for garbage would take a tenth of the time."""
    gc.freeze()
    gc.set_threshold(50_000)


@pytest.fixture(autouse=True)
def state_folder(tmp_path_factory, monkeypatch):
    """Keeps the tests away from the settings of whoever runs them."""
    folder = tmp_path_factory.mktemp("state")
    monkeypatch.setenv("TUI_GRAPH_HOME", str(folder))
    return folder
