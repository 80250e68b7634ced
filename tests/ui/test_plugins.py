from contextlib import asynccontextmanager

from tests.plugins.written import DFS, mine, saved
from tests.runs import FOUR_KINDS
from tests.ui.driving import driving
from tui_graph.algorithms.catalogue import offering
from tui_graph.plugins.files import PluginFile


@asynccontextmanager
async def with_plugin(path, source=FOUR_KINDS):
    with offering(PluginFile(path).algorithms.values()):
        async with driving(source) as app:
            yield app


async def test_the_manuals_dfs_is_the_current_algorithm_and_has_every_pane(tmp_path):
    async with with_plugin(saved(tmp_path, DFS), None) as app:
        assert "Your own" in app.text_of(app.bench.algorithms).splitlines()[2]
        await app.press("r . . . ,")
        assert (app.step, "parent" in app.text_of(app.bench.state)) == ("b-c tree", True)
        assert '▸15         with trace.step("tree", edge):' in app.text_of(app.bench.code)
        assert "preorder: a b c d e f g h" in app.text_of(app.bench.result)
        await app.answer("b", "code line 13")
        await app.press("r c")
        assert app.step == "d-b seen"
        await app.answer("/", "root")
        assert app.step == "root h"
        await app.press("w")
        assert "pre[h] is 7" in app.screen
        await app.press("escape a ctrl+t")
        assert (app.scene.index.run.algorithm.name, app.step) == ("my-dfs", "root a")


async def test_a_failure_is_the_last_step_and_the_mended_file_is_run_by_r(tmp_path):
    path = saved(tmp_path, mine("trace.step('root', 'a')\nraise ValueError('[/]')"))
    async with with_plugin(path) as app:
        await app.press("r G")
        assert (app.scene.position, app.step) == (1, "error: ValueError: [/]")
        assert "my.py, line 5" in app.text_of(app.bench.result)
        assert "▸5   raise ValueError('[/]')" in app.text_of(app.bench.code)
        saved(tmp_path, mine("trace.step('mended'"))
        await app.press("r")
        assert "my.py, line 4: SyntaxError" in app.screen
        saved(tmp_path, mine("trace.step('mended')"))
        await app.press("escape r")
        assert (app.step, "'mended'" in app.text_of(app.bench.code)) == ("mended", True)


async def test_escape_cancels_an_endless_loop(tmp_path):
    async with with_plugin(saved(tmp_path, mine("while True:\n    trace.step('again')"))) as app:
        await app.pilot.press("r")
        assert "Running mine" in app.bench.session.tasks.foremost.phase
        await app.press("escape")
        assert (app.scene.index, "Cancelled" in app.screen) == (None, True)
