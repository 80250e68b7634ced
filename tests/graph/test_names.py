"""Merging, leaving out, finding and shortening vertices by their names."""

from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.runs import graph_from
from tui_graph.base.text.printable import width
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels
from tui_graph.graph.name_parts import collapsed, first_parts, matches
from tui_graph.graph.short_names import short_names

NAMES = st.lists(st.sampled_from(["db", "models", "core", "東京"]), min_size=1, max_size=4).map(".".join)


def graph_with(labels, pairs=()):
    ordered, _ = Labels.from_text(list(dict.fromkeys(labels)))
    return Graph(ordered, [[ordered.find(v), ordered.find(w)] for v, w in pairs])


@pytest.mark.parametrize(
    ("label", "count", "start"),
    [
        ("django.db.models", 2, "django.db"),
        ("django", 2, "django"),
        ("src/app/main.py", 2, "src/app"),
        ("./src/app/main.py", 1, "./src"),
        ("@scope/pkg@1.2.3", 1, "@scope"),
        ("lodash@4.17.21", 1, "lodash@4.17.21"),
        ("github.com/a/b", 2, "github.com/a"),
        ("crate::net::tcp", 2, "crate::net"),
        ("src\\app\\main.c", 1, "src"),
    ],
)
def test_a_name_has_parts(label, count, start):
    assert first_parts(label, count) == start


@pytest.mark.parametrize(
    ("pattern", "holds"),
    [
        ("tests", True),
        ("tests.test_tax", True),
        ("shop.tests", True),
        ("*.test_*", True),
        ("test", False),
        ("shop.t", False),
        ("[", False),
    ],
)
def test_a_pattern_fits_a_name_or_its_parts(pattern, holds):
    assert matches("shop.tests.test_tax", pattern) == holds


@given(st.lists(st.tuples(NAMES, NAMES), max_size=12), st.integers(1, 3))
def test_a_weight_is_the_number_of_arcs_between_two_groups(pairs, count):
    merged = collapsed(graph_with([name for pair in pairs for name in pair], pairs), count)
    groups = (tuple(".".join(name.split(".")[:count]) for name in pair) for pair in pairs)
    found = {tuple(merged.labels.of(ends)): merged.weights[edge] for edge, ends in enumerate(merged.ends)}
    assert {pair: n for pair, n in found.items() if pair[0] != pair[1]} == Counter(
        p for p in groups if p[0] != p[1]
    )


def test_merging_makes_no_self_loop_and_keeps_a_real_one():
    graph = graph_from("a.x a.y\na.y a.x\nb b\na.x tests.t\n", collapse=1, exclude=["tests", "nothing"])
    assert (list(graph.labels), graph.arc_text(0), graph.edge_count) == (["a", "b"], "b-b", 1)
    assert graph.notes[:2] == ("'tests' leaves out 1 vertex.", "No vertex matches 'nothing'.")


def test_any_part_of_a_name_finds_it_and_a_unique_one_completes_it():
    labels = graph_with(["@acme/cache-redis", "@acme/api", "@acme/api-client", "api-docs"]).labels
    assert labels.matching("API", 9) == ["@acme/api", "api-docs", "@acme/api-client"]
    assert [labels.completed(typed) for typed in ("redis", "api", "none")] == [
        "@acme/cache-redis",
        "api",
        "none",
    ]


@pytest.mark.parametrize(
    ("labels", "cells", "names"),
    [
        (["@acme/api-client", "@acme/auth-service"], 14, ["…api-client", "…auth-service"]),
        (["app.admin.models", "app.auth.models"], 14, ["…admin.models", "…auth.models"]),
        (["a.gis.db.mysql.base", "a.core.db.mysql.base"], 12, ["gis…base", "core…base"]),
        (["left-pad-things@1.0.0", "left-pad-things@2.0.0"], 14, ["things@1.0.0", "things@2.0.0"]),
    ],
)
def test_what_labels_share_is_cut(labels, cells, names):
    fit = short_names(graph_with(labels)).fit
    assert [fit(label, cells).lstrip("…") for label in labels] == [name.lstrip("…") for name in names]


@given(
    st.lists(NAMES | st.text("ab/.@1 -", min_size=1, max_size=30), min_size=1, max_size=8), st.integers(1, 20)
)
def test_a_short_name_always_fits(labels, cells):
    fit = short_names(graph_with(labels)).fit
    assert all(width(fit(label, cells)) <= cells for label in labels)


@pytest.mark.parametrize(("cells", "text"), [(16, "…_compat.py:518"), (10, "…at.py:518")])
def test_the_place_of_an_import_keeps_its_file_and_first_line(cells, text):
    assert short_names(graph_with(["a.b"])).fit("click/_compat.py:518,520 and 3 more", cells) == text
