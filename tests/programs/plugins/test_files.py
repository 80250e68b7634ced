"""`--plugin`."""

import json
import os
import subprocess
import sys

import pytest

from tests.programs.plugins.written import DFS, DIJKSTRA, call, mine, saved
from tests.runs import graph_from, run_of
from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common.engine import Request, execute, warm_up
from tui_graph.base.job import Job
from tui_graph.graph.star import Order
from tui_graph.programs.plugins.files import PluginFile


@pytest.mark.parametrize(
    "command", ["run PLUGIN my-dfs -", "run my-dfs PLUGIN -", "run my-dfs - PLUGIN PLUGIN"]
)
def test_the_manuals_dfs_runs_with_the_option_anywhere(tmp_path, command):
    printed = json.loads(call(f"{command} --json", saved(tmp_path, DFS), "a c\nb a\na d\n").stdout)
    assert printed["result"] == {"preorder": run_of("dfs", "a c\nb a\na d\n").result["preorder"]}
    assert (printed["algorithm"], printed["steps"], "my-dfs" in ALGORITHMS) == ("my-dfs", 5, False)


def test_it_is_traced_exported_and_listed_first(tmp_path):
    path = saved(tmp_path, DFS + DIJKSTRA)
    assert call("trace my-dfs -", path, "a b\nb a\n").stdout == "root a\n  a-b tree\n    b-a seen\n"
    assert "distance\nb              0\n" in call("run my-dijkstra - --source b", path).stdout
    assert (
        "a-b tree, at line 15: pre[b] = 1, parent[b] = a."
        in call("export drawing my-dfs - --step 1", path).stdout
    )
    listed = json.loads(call("list --json", path).stdout)["algorithms"]
    assert [(entry["name"], entry["family"], entry["parameters"]) for entry in listed[:3]] == [
        ("my-dfs", "Your own", []),
        ("my-dijkstra", "Your own", ["source"]),
        ("dfs", "Search", ["source", "times", "whole"]),
    ]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (None, "cannot be read: No such file"),
        (b"\xff\xfe\x00", "is not Python text"),
        (b"x = 1\0", "null bytes"),
        (b"\n\ndef f(:\n", "my.py, line 3: SyntaxError: invalid syntax\n    def f(:"),
        (b"\nimport not_there\n", "my.py, line 2: ModuleNotFoundError"),
        (b"raise SystemExit", "my.py, line 1: It called exit()"),
        (b"def mine(graph, trace): pass", "my.py has no algorithm"),
        (DFS.replace("my_dfs", "dfs").encode(), "cannot be called dfs, which is a built-in"),
        (DFS.replace("graph, trace", "graph").encode(), "line 4: TypeError: my_dfs must take (graph, trace)"),
        (mine("yield").encode(), "no yield"),
    ],
    ids=range(10),
)
def test_a_file_that_cannot_be_used_says_why(tmp_path, content, message):
    if content is not None:
        (tmp_path / "my.py").write_bytes(content)
    done = call("list", tmp_path / "my.py")
    assert (done.exit_code, done.stdout) == (1, "")
    assert message in done.stderr


def test_printing_goes_to_standard_error_and_each_part_runs_once(tmp_path):
    dataclass = "import dataclasses\n@dataclasses.dataclass\nclass Box:\n    size: 'int'\n"
    text = f"{dataclass}print('loading')\n{mine('print(1); return Box(2)')}if __name__ == '__main__': 1 / 0"
    done = call("run mine - --json --directed", saved(tmp_path, text))
    assert (json.loads(done.stdout)["result"], done.stderr) == ({"value": "Box(size=2)"}, "loading\n1\n")


def test_each_run_has_fresh_globals_and_warming_up_runs_nothing(tmp_path, capsys):
    own = PluginFile(saved(tmp_path, "seen = []\n" + mine("seen.append(1); print(seen)"))).algorithms["mine"]
    warm_up(own, graph_from(b"".join(b"%d %d\n" % (v, v + 1) for v in range(110_000)).decode()))
    runs = [execute(Request(own), graph_from("a b"), Order.SORTED, Job()) for _ in range(2)]
    assert (capsys.readouterr().err, [run.algorithm for run in runs]) == ("[1]\n[1]\n", [own, own])


def test_only_the_file_that_is_named_is_loaded_and_nothing_is_left_behind(tmp_path, state_folder):
    for folder in (tmp_path, state_folder):
        for name in ("plugin.py", "plugins.py"):
            saved(folder, "open('loaded', 'w')\n" + DIJKSTRA, name)
    saved(tmp_path, DFS)
    before = sorted(tmp_path.iterdir())

    def output(*words, **environment):
        environment = (
            os.environ | {"PYTHONDONTWRITEBYTECODE": "", "TUI_GRAPH_PLUGIN": "plugin.py"} | environment
        )
        command = [sys.executable, "-m", "tui_graph", *words]
        return subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True).stdout

    assert "my-dfs" in output("list", "--plugin", "my.py")
    assert output("list").startswith("Algorithms\n  dfs ")
    completing = {"COMP_WORDS": "tui-graph run --plugin plugin.py df", "COMP_CWORD": "4"}
    assert "dfs" in output(_TUI_GRAPH_COMPLETE="bash_complete", **completing)
    assert sorted(tmp_path.iterdir()) == before
