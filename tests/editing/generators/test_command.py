import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import tui_graph
from docs.generate import DOCS
from tests.cli.test_commands import call
from tui_graph.base.job import Job
from tui_graph.editing.generators.catalogue import GENERATORS, generate
from tui_graph.files.writers.digits import tabbed_rows
from tui_graph.files.writers.edge_list import lines
from tui_graph.graph.amounts import Amounts


def test_random_edges_have_the_components_that_theory_gives():
    text = call("generate random-edges --size 100000 --edges 100000").stdout
    sizes = list(map(len, json.loads(call("run components - --json", text).stdout)["result"]["components"]))
    assert (len(sizes), max(sizes)) == (pytest.approx(16_200, rel=0.02), pytest.approx(79_600, rel=0.01))


@pytest.mark.parametrize("kind", GENERATORS)
def test_what_is_printed_reads_back_as_the_graph(kind):
    size = GENERATORS[kind].nearest_size(60)
    text = call(f"generate --costs {kind} --size {size} --weights -1.5..20 --seed 3").stdout
    graph = generate(kind, {"size": size, "weights": "-1.5..20", "costs": True, "seed": 3}, Job())
    back = tui_graph.load(text.encode())
    assert text.splitlines() == list(lines(graph)) == list(lines(back))
    assert (back.vertex_count, back.notes) == (size, ())


@given(st.lists(st.integers(1 - 2**62, 2**62 - 1) | st.integers(-300, 300), min_size=1), st.integers(0, 20))
def test_numbers_are_spelled_in_bulk_as_they_are_singly(units, scale):
    column = Amounts(Amounts.of(units).units, scale)
    assert "\n".join(tabbed_rows("#", [column])).split("\n") == [f"#{column.text(n)}" for n in units]


def test_a_file_has_the_format_of_its_ending_and_is_not_replaced_unasked(tmp_path):
    path = tmp_path / "net.max"
    assert call(f"generate flow-network -o {path}").exit_code == 0
    assert "--force" in call(f"generate path -o {path}").stderr
    assert tui_graph.load(path).terminals.keys() == {"source", "target"}
    call(f"generate cycle --directed -o {path} --force --to dot")
    assert path.read_text().startswith("digraph")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("gird", "Did you mean grid"),
        ("tree --edges 5", "tree takes no --edges"),
        ("path --size 0", "1 or more"),
        ("path --size 2.5", "whole number"),
        ("path --size nan", "whole number"),
        ("path --size 1e9999", "limit"),
        ("random-edges --edges 1,000,000,000", "limit"),
        ("complete --size 100000", "4,999,950,000 edges, and the limit"),
        ("euclidean --size 1e6 --distance 0.5", "limit"),
        ("interval --size 1e6 --length 0.5", "limit"),
        ("maze --rows 1e5 --columns 1e5", "limit"),
        ("grid --size 10 --rows 2 --columns 2", "do not make"),
        ("euclidean --edges 5 --distance 0.1", "only one"),
        ("random-graph --size 4 --edges 7", "room for 6 edges"),
        ("k-neighbour --size 1 --edges 1", "room for 0 edges"),
        ("bipartite --size 4 --left 4", "fewer than all"),
        ("flow-network --size 9 --edges 7", "takes 8 edges"),
        ("de-bruijn --size 1000", "1,024"),
        ("petersen --size 12", "works is 10"),
        ("path --weights 9..1", "low to high"),
        ("path --weights=heavy", "such as 1..9"),
        (f"path --costs 1..{10**30}", "limit"),
        ("path --capacities -1..1", "negative"),
        ("path --weights --capacities", "capacity is its weight"),
    ],
)
def test_a_wrong_call_is_refused_with_the_reason(arguments, words):
    outcome = call(f"generate {arguments}")
    assert (outcome.exit_code, outcome.stdout) == (2, "")
    assert words in outcome.stderr


def test_the_help_and_the_manual_have_every_kind_and_parameter():
    for text in (call("generate --help").stdout, (DOCS / "generators.md").read_text("utf-8")):
        for name, kind in GENERATORS.items():
            assert all(word in text for word in (name, *(f"--{p.name}" for p in kind.parameters)))
