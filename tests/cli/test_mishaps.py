"""A real process that meets a first compilation, a full disk or ctrl+c."""

import json
import os
import signal
import subprocess
import sys
import time

import pytest

from tests.cli.test_process import PROGRAM

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="it needs /dev/full and signals")


def shell(script, **options):
    """In the script, "$@" is the program."""
    return subprocess.run(["sh", "-c", script, "sh", *PROGRAM], capture_output=True, text=True, **options)


def test_the_first_compilation_is_one_line_on_standard_error(tmp_path):
    star = "".join(f"0 {leaf}\n" for leaf in range(1, 150_000))
    env = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path)}
    done = shell('"$@" run bfs - --directed --json', input=star, env=env)
    assert done.stderr == "Compiling to machine code (only the first time)...\n"
    assert json.loads(done.stdout)["notes"] == []


@pytest.mark.parametrize(
    ("script", "cause"),
    [
        ('"$@" generate path >/dev/full', "No space left"),
        ('"$@" --help >/dev/full', "No space left"),
        ('echo a b | "$@" show drawing >&-', "closed"),
        ('ulimit -f 1; "$@" generate path --size 9000 -o kept.txt --force', "too large"),
    ],
)
def test_output_that_cannot_be_written_is_one_clear_line(tmp_path, script, cause):
    (tmp_path / "kept.txt").write_text("old")
    done = shell(script, cwd=tmp_path, env=os.environ | {"PYTHONDONTWRITEBYTECODE": "1"})
    [line] = done.stderr.splitlines()
    assert (done.returncode, cause in line) == (1, True)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


def test_notes_that_cannot_be_written_do_not_cost_the_answer():
    done = shell('"$@" run mst-kruskal - --directed --json 2>/dev/full', input="a b 1\n")
    assert (done.returncode, bool(json.loads(done.stdout)["notes"])) == (0, True)


def test_ctrl_c_while_writing_leaves_no_file(tmp_path):
    command = [*PROGRAM, "generate", "path", "--size", "3000000", "-o", "path.txt.gz"]
    with subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.PIPE) as process:
        while process.poll() is None and not any(file.stat().st_size for file in tmp_path.iterdir()):
            time.sleep(0.005)
        process.send_signal(signal.SIGINT)
        assert (process.stderr.read(), process.wait()) == (b"", -signal.SIGINT)
    assert not list(tmp_path.iterdir())
