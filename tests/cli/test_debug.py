import json
import re
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

from tui_graph.cli.program import program
from tui_graph.ui.state import samples

pytestmark = [
    pytest.mark.skipif(sys.platform == "win32", reason="Programs are run only on POSIX systems."),
    pytest.mark.usefixtures("here"),
]

PROGRAMS = samples.FOLDER / "programs"
FARES = (str(PROGRAMS / "cheapest_fares.py"), str(PROGRAMS / "cheapest_fares.in"))


def debug(*words, given=None):
    words = ("debug", "--python", sys.executable, *words)
    return CliRunner().invoke(program, words, input=given, catch_exceptions=False)


def test_the_guides_example_prints_what_is_shown():
    guide = (Path(__file__).parents[2] / "docs" / "debug.md").read_text()
    start, end = re.search(r"(?s)```text\n(set up.*?)…\n(.*?)```", guide).groups()
    done = debug(*FARES, "--as", "distances")
    assert (done.exit_code, done.stdout[: len(start)], done.stdout[-len(end) :]) == (3, start, end)


@pytest.mark.parametrize("path", sorted(PROGRAMS.glob("*.py")), ids=lambda path: path.name)
def test_each_sample_program_opens_on_a_bug(path):
    given = [str(text) for text in [path.with_suffix(".in")] if text.exists()]
    done = debug(str(path), *given, "--as", samples.problem_of_sample(path).name, "--json")
    result = json.loads(done.stdout)
    assert (done.exit_code, result["verdict"]) == (3, "wrong")
    assert f"ine {result['line']} " in result["why"]


def test_without_a_problem_it_passes_and_offers_the_likely_one():
    done = debug(FARES[0], "-", given=Path(FARES[1]).read_text())
    assert (done.exit_code, "--as distances" in done.stderr) == (0, True)
    assert "which --all lists" in done.stdout
    assert "add (2, 7) to" in debug(*FARES, "--all").stdout


def test_a_call_has_the_names_that_online_judges_supply():
    Path("s.py").write_text("def size(g: List[List[int]]):\n    return len(deque(g))\n")
    result = json.loads(debug("s.py", "--call", "size([[1], [0]])", "--json").stdout)
    assert (result["returned"], result["error"]) == ("2", None)


def test_an_answer_that_cannot_be_judged_is_neither_right_nor_wrong():
    Path("s.py").write_text("print('hello')\n")
    done = debug("s.py", "--as", "kruskal")
    assert (done.exit_code, done.stdout.splitlines()[-1]) == (
        1,
        "Not decided. No graph was found to judge the answer on.",
    )


@pytest.mark.parametrize(
    ("words", "status", "message"),
    [
        (("absent.py",), 1, "absent.py"),
        ((FARES[0], "absent.in"), 1, "absent.in"),
        (FARES[::-1], 2, "The program comes first"),
        (("mine.cpp",), 2, "tui-graph stress PROBLEM -- mine.cpp"),
        ((*FARES, "--as", "distance"), 2, "distances"),
        ((*FARES, "--graph", "nothing"), 1, "nothing is no variable"),
        ((*FARES, "--as", "distances", "--source", "99"), 1, "99"),
        ((*FARES, "--python", "no-such-python"), 1, "no-such-python"),
        ((*FARES, "--call", "f("), 1, "--call"),
        ((*FARES, "--seconds", "0"), 2, "above 0"),
    ],
)
def test_a_wrong_call_is_explained(words, status, message):
    done = debug(*words)
    assert (done.exit_code, message in done.stderr) == (status, True), done.stderr
