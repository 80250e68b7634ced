"""A recorded program behaves as it does alone, in every Python that is at hand."""

import os
import re
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest

from tests.programs.tracing.recorded import debugged, fields, written

_PIECES = re.split(r"(?m)^### (.*)\n", Path(__file__).with_name("behaviours.txt").read_text())
BEHAVIOURS = dict(zip(_PIECES[1::2], _PIECES[2::2], strict=True))
GIVEN = "one\n2 3\nrest\n"


@cache
def python_of(version):
    if version == "{}.{}".format(*sys.version_info):
        return sys.executable
    for python in (f"python{version}", *Path.home().glob(f".pyenv/versions/{version}.*/bin/python")):
        found = subprocess.run(
            ["env", python, "-c", "import sys; print(sys.executable)"], capture_output=True
        )
        if not found.returncode:
            return found.stdout.decode().strip()
    return None


@pytest.mark.parametrize("version", ["3.11", "3.12", "3.13"])
@pytest.mark.parametrize("name", BEHAVIOURS)
def test_output_errors_and_status_are_the_same(name, version, here):
    if not (python := python_of(version)):
        pytest.skip(f"Python {version} is not installed")
    program = Path(written(here, BEHAVIOURS[name]).name)
    settings = {key: value for key, value in os.environ.items() if key != "PYTHONUNBUFFERED"}
    alone = subprocess.run([python, program], input=GIVEN, capture_output=True, text=True, env=settings)
    traced = debugged(program, GIVEN, python=python).program
    recording, places = traced.recording, re.findall(r'mine\.py", line (\d+)', alone.stderr)
    assert recording.run.output == alone.stdout
    assert all(map(traced.trace.text, range(min(len(traced.trace), 100))))
    if places:
        assert recording.error.line == int(places[-1])
        assert alone.stderr.splitlines()[-1].partition(":")[0].endswith(recording.error.type)
    else:
        assert recording.error is None
    if name != "a syntax error":
        assert (recording.run.status, recording.run.errors) == (alone.returncode, alone.stderr)


def test_neighbours_are_imported_and_recorded_even_under_a_standard_name(tmp_path):
    written(tmp_path, "def put(items, v):\n    items.append(v)\n    return items[5]\n", "queue.py")
    result = fields(written(tmp_path, "import queue\nqueue.put([], 1)\n"))
    assert result["error"] | {"message": ""} == {
        "type": "IndexError",
        "line": 3,
        "file": "queue.py",
        "message": "",
    }
    assert sorted(path.name for path in tmp_path.iterdir()) == ["mine.py", "queue.py"]


def test_it_runs_in_the_current_folder_with_its_arguments(here):
    (here / "data.txt").write_text("7")
    program = written(here, "import sys\nprint(open(sys.argv[1]).read())\n")
    assert fields(program, arguments=("data.txt",))["output"] == "7\n"


def test_a_call_gets_a_judges_imports_and_passes_over_the_driver(tmp_path):
    source = """
        def least(items: List[int]) -> Optional[int]:
            return heapq.nsmallest(1, deque([*items, inf]))[0], bisect.bisect_left(items, 2), pow(2, 3, 5)
        if __name__ == "__main__":
            input()
    """
    result = fields(written(tmp_path, source), call="least([1, 4])")
    assert (result["returned"], result["error"]) == ("(1, 1, 3)", None)


@pytest.mark.parametrize(
    ("body", "line"),
    [("while True:\n    for i in range(3):\n        n += 1", 2), ("import time\ntime.sleep(99)", 3)],
)
def test_a_program_that_never_ends_is_stopped_and_keeps_its_trace(tmp_path, body, line):
    result = fields(written(tmp_path, f"print(n := 0)\n{body}\n"), seconds=0.2, most_events=5000)
    assert (result["error"]["type"], result["error"]["line"], result["output"]) == ("Stopped", line, "0\n")
    assert result["steps"] > 1


def test_past_the_limit_it_finishes_unrecorded_and_says_so(tmp_path):
    source = """
        def double(n):
            return 2 * n
        table = {}
        for n in range(1000):
            table[n % 7] = double(n)
        print(sum(table.values()))
    """
    result = fields(written(tmp_path, source), most_events=100)
    assert (result["output"], result["error"]) == ("13944\n", None)
    assert result["steps"] < 100
    assert all(words in " ".join(result["notes"]) for words in ("limit of 100 events", "went on unrecorded"))


def test_a_crash_of_the_interpreter_is_told(tmp_path):
    result = fields(written(tmp_path, "import os\nos.abort()\n"))
    assert result["error"]["type"] == "Killed"
    assert "SIGABRT" in result["error"]["message"]
