"""`tui-graph check`: its exit status, its JSON and its answer file."""

import json

import pytest
from click.testing import CliRunner

from tests.checking.answers.graphs import ROADS
from tui_graph.checking.answers import exercise
from tui_graph.cli.program import program


def check(*arguments, algorithm="dijkstra"):
    arguments = ["check", algorithm, "-", "--source", "s", *map(str, arguments)]
    return CliRunner().invoke(program, arguments, input=ROADS, catch_exceptions=False)


def test_a_wrong_answer_exits_with_3():
    done = check("--answer", "order: s a c b d t", "--json")
    fields = json.loads(done.stdout)
    assert (done.exit_code, fields["verdict"], fields["key"], fields["at"]) == (3, "wrong", "order", 3)
    assert check("--answer", "sacbdt").stdout.splitlines()[-1].endswith("of the run: settle b at 2")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_an_answer_file(tmp_path, encoding):
    (path := tmp_path / "mine.txt").write_text("# Exercise 2\r\norder: s a b\r\n  c d t\r\n", encoding)
    done = check("--answer-file", path, "--answer", "a=2 b=2 c=5 d=5 t=7")
    assert (done.exit_code, done.stdout) == (0, "Right, and the same as this run.\n")


def test_what_cannot_be_judged_is_neither_right_nor_wrong(tmp_path, monkeypatch):
    assert (check().exit_code, check("--answer-file", "-").exit_code) == (2, 2)
    missing = check("--answer-file", tmp_path / "absent.txt")
    assert (missing.exit_code, "absent.txt cannot be read" in missing.stderr) == (1, True)
    monkeypatch.setattr(exercise, "_MOST_WORK", 1)
    unsure = check("--answer", "preorder: sbdtca", "--json", algorithm="dfs")
    assert (unsure.exit_code, json.loads(unsure.stdout)["verdict"]) == (1, "unsure")


@pytest.mark.parametrize(("ends", "is_hinted"), [([], True), (["--target", "v"], False)])
def test_a_flow_that_is_wrong_for_an_assumed_sink_gets_the_evident_one(ends, is_hinted):
    arguments = ["check", "max-flow", "-", "--answer", "5", *ends]
    done = CliRunner().invoke(program, arguments, input="s t 3\ns v 4\nv t 2\n", catch_exceptions=False)
    assert (done.exit_code, "the evident sink is t: try --target t." in done.stderr) == (3, is_hinted)


@pytest.mark.parametrize(("name", "answer"), [("mst-kruskal", "weight: 1"), ("mincost-simplex", "value: 1")])
def test_a_wrong_answer_needs_no_source_or_target(name, answer):
    arguments = ["check", name, "-", "--answer", answer]
    done = CliRunner().invoke(program, arguments, input="s t 3\ns v 4\nv t 2\n", catch_exceptions=False)
    assert done.exit_code == 3
