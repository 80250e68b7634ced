"""The app on a person's own program."""

import shutil
import sys
from pathlib import Path

import pytest

from tests.programs.tracing.recorded import written
from tests.ui.driving import ROOMY, SMALL, driving, driving_from, sample
from tui_graph.checking.judges.problems import PROBLEMS
from tui_graph.programs.tracing.request import DebugRequest
from tui_graph.ui.launch import StartOptions

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="Programs are run only on POSIX systems.")

THE_BUG = "line 21: look at 3-2 (3)"


@pytest.fixture
def fares(here):
    for name in ("cheapest_fares.py", "cheapest_fares.in"):
        shutil.copy(sample("programs") / name, name)
    return here / "cheapest_fares.py"


def debugging(program, problem=None, size=ROOMY, **options):
    given = program.with_suffix(".in")
    request = DebugRequest(
        program=program,
        input=given if given.exists() else None,
        problem=problem and PROBLEMS[problem],
        python=sys.executable,
        **options,
    )
    return driving_from(StartOptions(debugging=request), size)


@pytest.mark.parametrize("size", [ROOMY, SMALL])
async def test_it_opens_on_the_bug_with_the_code_and_its_locals(fares, size):
    async with debugging(fares, "distances", size) as app:
        assert app.step == THE_BUG
        assert "fare[2] ends as 7" in app.screen
        code = app.text_of(app.pane("code"))
        assert ("▸21" in code, "to=2" in code) == (True, True)
        await app.press("g")
        assert app.step != THE_BUG
        await app.press("~")
        assert app.step == THE_BUG


async def test_the_likely_problem_is_offered_and_judged_by_two_keys(fares):
    async with debugging(fares) as app:
        assert (app.step, "It looks like distances" in app.screen) == ("line 20: pop (0, 1) from heap", True)
        await app.press("K enter")
        assert app.step == THE_BUG


async def test_breakpoints_search_why_and_stepping_back_work(fares):
    async with debugging(fares) as app:
        await app.answer("b", "code line 24")
        await app.press("c")
        assert app.step == "line 24: fare[2] = 7, was ∞"
        await app.press(",")
        assert app.step == "line 23: add 2 to seen"
        await app.answer("/", "fare[3]")
        assert app.step.startswith("line 24: fare[3] = 2")
        await app.press("w")
        assert "fare[3] is 2" in app.screen


async def test_a_built_in_algorithm_is_set_beside_it(fares):
    async with debugging(fares, "distances") as app:
        await app.press("V enter enter")
        await app.press("~")
        assert app.step == THE_BUG
        assert "▸ 2 + 3 = 5 < 7" in app.screen


async def test_saving_the_mended_file_runs_it_again(fares):
    async with debugging(fares, "distances") as app:
        fares.write_text(fares.read_text().replace("to not in seen and ", ""))
        assert await app.comes_to_show("Right.")


async def test_another_variable_can_be_the_graph(tmp_path):
    source = """
        graph, back = {"a": ["b"], "b": []}, {"a": [], "b": ["a"]}
        for rows in graph, back:
            for u in rows:
                for v in rows[u]:
                    print(u, v)
    """
    async with debugging(written(tmp_path, source)) as app:
        assert app.edges == ["a-b 1"]
        await app.press("ctrl+g enter")
        assert app.edges == ["b-a 1"]


async def test_a_python_file_is_not_run_until_asked(tmp_path):
    ran = tmp_path / "ran"
    program = written(tmp_path, f"open({str(ran)!r}, 'w').close()\n")
    async with driving(program) as app:
        assert ("Debug mine.py?" in app.screen, ran.exists()) == (True, False)
        await app.press("enter")
        assert ran.exists()


async def test_escape_stops_an_endless_loop_and_keeps_its_trace(tmp_path):
    began = tmp_path / "began"
    program = written(tmp_path, f"open({str(began)!r}, 'w').close()\nn = 0\nwhile True:\n    n += 1\n")
    async with driving(program) as app:
        app.send("enter")
        assert await app.until(began.exists)
        await app.press("escape")
        assert "stopped" in app.step


async def test_saving_the_graph_leaves_the_program_as_it_is(fares):
    before = fares.read_bytes()
    async with debugging(fares) as app:
        await app.press("ctrl+s enter")
    assert fares.read_bytes() == before
    assert len(list(Path().iterdir())) == 3
