import re
from decimal import Decimal
from unittest.mock import patch

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.runs import graph_from
from tests.strategies import as_networkx, graphs
from tui_graph.graph import label_order
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.components import component_count
from tui_graph.graph.direction import with_direction
from tui_graph.graph.labels import Labels


@given(st.lists(st.integers() | st.decimals(-1000, 1000, places=7)))
def test_amounts_give_back_exactly_what_they_were_given(numbers):
    amounts = Amounts.of(numbers)
    assert amounts.numbers() == numbers
    texts = [amounts.text(units) for units in amounts.units.tolist()]
    assert list(map(Decimal, texts)) == numbers
    assert all(len(text) <= amounts.text_width for text in texts)


@pytest.mark.parametrize(
    "ordered",
    [["-3", "2", "007", "7", "10"], ["a2", "a10", "B1", "b2"], ["1", "9007199254740993", "1" + "0" * 30]],
)
def test_vertices_are_ordered_by_number_or_else_naturally(ordered):
    assert list(graph_from("".join(f"{label} {label}\n" for label in ordered[::-1])).labels) == ordered


@given(st.lists(st.text("aAb009 ß", max_size=5).map("v{}".format), unique=True))
def test_natural_order_compares_runs_of_digits_as_numbers(distinct):
    def parts(label):
        return [int(p) if n % 2 else p for n, p in enumerate(re.split("([0-9]+)", label.casefold()))], label

    with patch.object(label_order, "_RUN", 3):
        labels, vertices = Labels.from_text(distinct)
    assert list(labels) == sorted(distinct, key=parts)
    assert labels.of(vertices) == distinct


def test_completion_finds_integers_by_their_first_digits():
    assert graph_from("1 12\n120 2\n21 13\n").labels.matching("12", 5) == ["12", "120"]


@given(graphs())
def test_components_agree_with_networkx(graph):
    assert component_count(graph) == nx.number_connected_components(as_networkx(graph).to_undirected())


@pytest.mark.parametrize(
    ("text", "keep_pairs", "edges"),
    [
        ("a b 1\nb a 1\nc c 2\n", False, 2),
        ("a b 1\nb a 1\nc c 2\n", True, 3),
        ("a b 1\nb a 2\n", False, 2),
        ("from,to,weight,cost\na,b,3,9\nb,a,3,1\n", False, 2),
        ("a b 1\nb a 1\nb c 1\n", False, 3),
        ("% undirected\na b 1\nb a 1\n", False, 2),
    ],
)
def test_opposite_arcs_merge_only_if_every_arc_has_one(text, keep_pairs, edges):
    assert with_direction(graph_from(text), False, keep_pairs=keep_pairs).edge_count == edges


def test_labels_that_were_split_at_their_commas_are_joined_again():
    labels, _ = Labels.from_text(["0,1", "2,3", "Smith, J.", "a"])
    assert labels.rejoined(["0", "1", "a", "Smith", "J.", "2", "3", "z"]) == [
        "0,1",
        "a",
        "Smith, J.",
        "2,3",
        "z",
    ]
