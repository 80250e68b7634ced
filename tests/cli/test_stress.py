import json
import shlex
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

# It takes every edge for one that joins two components.
_SUBTRACTS = "n, m = map(int, input().split()); print(n - m)"
SUBTRACTS = (sys.executable, "-S", "-c", _SUBTRACTS)
FAIR = ("--undirected", "--connected")


def call(*words, given=None):
    return CliRunner().invoke(program, words, input=given, catch_exceptions=False)


def test_the_report_has_the_input_its_drawing_the_output_and_a_command_that_works():
    done = call("stress", "components", "--simple", "--", *SUBTRACTS)
    assert done.exit_code == 3
    parts = ["Assumed", "  3 3\n  1 2\n  1 3\n  2 3\n", "Your output:\n  0\n", "You have 0", "printf"]
    places = [done.stdout.index(part) for part in parts]
    assert places == sorted(places)
    _, typed, _, _, *words = shlex.split(done.stdout.splitlines()[-1])
    words.remove("--algorithm")
    ran = call("run", words[1], words[0], *words[2:], "--json", given=typed.replace("\\n", "\n"))
    assert json.loads(ran.stdout)["result"]["components"] == [["1", "2", "3"]]


def test_the_command_for_a_python_program_opens_the_same_fault_in_debug():
    Path("my fares.py").write_text((samples.FOLDER / "programs" / "cheapest_fares.py").read_text())
    found = json.loads(
        call("stress", "distances", *FAIR, "--json", "--", sys.executable, "my fares.py").stdout
    )
    _, typed, _, _, *words = shlex.split(found["debug_command"])
    assert typed.replace("\\n", "\n") == found["input"]
    done = call(*words, "--json", given=found["input"])
    result = json.loads(done.stdout)
    assert (done.exit_code, result["verdict"], result["line"]) == (3, "wrong", 21)
    assert result["output"].split() == found["output"].split()


def test_json_and_the_saved_file_hold_the_input():
    done = call("stress", "connected-components", "--json", "-o", "bad.in", "--", *SUBTRACTS)
    found = json.loads(done.stdout)
    wanted = {"verdict": "wrong", "input": "1 1\n1 1\n", "vertices": 1, "edges": 1, "output": "0\n"}
    assert {key: found[key] for key in wanted} == wanted
    assert Path("bad.in").read_text() == found["input"]
    assert "exists already" in call("stress", "components", "-o", "bad.in", "--", *SUBTRACTS).stderr


def test_a_program_that_is_right_under_the_promises_has_no_fault_found():
    done = call("stress", "components", "--acyclic", "--seconds", "0.2", "--", *SUBTRACTS)
    assert done.exit_code == 0
    assert "No fault found in " in done.stdout


def test_another_program_is_compared_and_control_characters_stay_text():
    done = call("stress", "--against", "echo 1", "--input", "n m; u v", "--", "printf", "\\033[2J")
    assert done.exit_code == 3
    assert "Your output:\n  \\x1b[2J\nThe other program's output:\n  1\n" in done.stdout


def test_a_sample_is_run_first():
    Path("1.in").write_text("4 3\n1 2\n2 3\n3 1\n")
    Path("1.out").write_text("2\n")
    found = json.loads(
        call("stress", "components", "--sample", "1.in", "1.out", "--json", "--", *SUBTRACTS).stdout
    )
    assert (found["verdict"], found["tried"]) == ("wrong", 1)
    assert "Your program fails on the sample 1.in." in found["notes"]


@pytest.mark.parametrize(
    ("words", "status", "message"),
    [
        ("", 2, "Name a problem"),
        ("mst", 2, "Your program is missing"),
        ("topological-sort", 2, "Your program is missing"),
        ("prim --against true -- true", 2, "not both"),
        ("distance -- true", 2, "Did you mean distances"),
        ("mst --against true -- true", 2, "not both"),
        ("mst --weights 5..1 -- true", 2, "LOW must not be above HIGH"),
        ("mst --seconds nan -- true", 2, "above 0"),
        ("mst --sample a b -- true", 1, "a cannot be read"),
        ("mst -o nowhere/a -- true", 1, "cannot be written"),
    ],
)
def test_a_wrong_call_is_explained(words, status, message):
    done = call("stress", *words.split())
    assert done.exit_code == status
    assert message in done.stderr
