import pytest

import tui_graph
from tests.cli.test_commands import call

RING = "a b\nb c\nc a\nx y\n"


def converted(transforms, text=RING):
    outcome = call(f"convert - - {transforms}", text)
    graph = tui_graph.load(outcome.stdout.encode())
    return " ".join("".join(graph.labels.of(ends)) for ends in graph.ends), outcome.stderr


@pytest.mark.parametrize(
    ("transforms", "edges"),
    [
        ("--drop-back-edges --reverse", "ba cb yx"),
        ("--reverse --drop-back-edges", "cb ac yx"),
        ("--reverse --simple --reverse", "ab bc ca xy"),
        ("--subgraph a,x,y --largest-component", "xy"),
        ("--relabel bfs --source x --base 0 --subgraph 0,1,2,3", "23 01"),
        ("--radius 0 --neighbourhood a", ""),
        ("--neighbourhood a --neighbourhood=b", "ab bc ca"),
        ("--largest-component --complement --drop-direction", "ac ba cb"),
    ],
)
def test_transforms_apply_in_the_order_written(transforms, edges):
    assert converted(transforms)[0] == edges


def test_each_says_what_it_did():
    notes = converted("--drop-back-edges --drop-self-loops --relabel topo-queue")[1]
    assert "Dropped 1 back edge to leave a DAG: c → a.\nNote: There are no self-loops." in notes
    assert "The old labels are not kept. a became 1, x became 2" in notes


def test_groups_are_read_first_from_a_file_that_is_no_edge_list():
    text = "Up (2009)/a/b\nHeat (1995)/b/a/c\n"
    assert converted("--simple --titled-groups", text)[0] == "ab bc ac"


def test_a_plain_file_takes_the_direction_of_the_graph_that_it_joins(here):
    (here / "more.txt").write_text("b a 3\nb c 4\n")
    edges, notes = converted("--union more.txt --union more.txt", "a -- b 2\n")
    assert edges == "ab bc"
    assert "Added 1 vertex and 1 edge from more.txt." in notes
    assert "The weight differs for 1 edge" in notes
    assert "more.txt has no vertex or edge that the graph lacks." in notes


@pytest.mark.parametrize(
    ("transforms", "status", "words"),
    [
        ("--relabel topo-dfs", 1, "because of a cycle"),
        ("--relabel floyd", 1, "does not put the vertices in order"),
        ("--relabel dsf", 2, "Did you mean dfs"),
        ("--neighbourhood q", 1, "no vertex 'q'"),
        ("--neighbourhood a --radius -1", 2, "whole number"),
        ("--radius 2", 2, "--radius is for --neighbourhood"),
        ("--union missing.txt", 1, "no such file"),
    ],
)
def test_a_refusal_names_its_cause_and_writes_nothing(transforms, status, words):
    outcome = call(f"convert - - {transforms}", RING)
    assert (outcome.exit_code, outcome.stdout) == (status, "")
    assert words in outcome.stderr
