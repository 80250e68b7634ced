"""A parameter that names a second graph's file."""

import json

import pytest
from click.testing import CliRunner

from tui_graph.cli.program import program


@pytest.fixture
def command(tmp_path):
    (other := tmp_path / "other.txt").write_text("x y\nz y\n")

    def run(name, *options):
        arguments = [name, "isomorphism", "-", "--other", str(other), *options]
        return CliRunner().invoke(program, arguments, input="a b\nb c\n", catch_exceptions=False)

    return run


def test_dropping_direction_drops_it_in_both(command):
    assert json.loads(command("run", "--json").stdout)["result"]["invariant"] == "degrees"
    assert json.loads(command("run", "--json", "--undirected").stdout)["result"]["isomorphic"]


def test_check_and_compare_take_it(command):
    assert command("check", "--undirected", "--answer", "a=z b=y c=x").exit_code == 0
    assert command("check", "--answer", "a=z b=y c=x").exit_code == 3
    assert (
        "agree on isomorphic and invariant"
        in command("compare", "--order", "sorted", "--order", "input").stdout
    )


def test_a_path_that_leads_nowhere_is_named(command, tmp_path):
    done = command("run", "--other", str(tmp_path / "lost.txt"))
    assert (done.exit_code, "there is no file" in done.stderr, "lost.txt" in done.stderr) == (1, True, True)
