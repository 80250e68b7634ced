import csv
import io
import json
import warnings
from collections import Counter
from dataclasses import replace
from decimal import Decimal

import networkx as nx
import numpy as np
import pytest
import scipy.io
from hypothesis import given, note, settings
from hypothesis import strategies as st

import tui_graph
from tests.runs import graph_from
from tests.strategies import WEIGHTS, as_networkx, graphs
from tui_graph.files.writers.catalogue import ENDINGS, convert
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.labels import Labels

NUMBERS = WEIGHTS | st.sampled_from([-2, Decimal("-1.25"), 2**53 + 1, 10**25])
ODD = [
    "",
    " a",
    "a b",
    "007",
    "-3",
    "#",
    "% x",
    "a,b",
    'say "x"',
    "a\tb",
    "a\nb",
    "=1+1",
    "<&>",
    "a\\",
    "東京",
    "\x1b[2J",
]
WORDS = ["from", "to", "weight", "type", "graph", "node", "a:", "b(2)", "->", "1.5", "0", "1", "p", "*"]
TEXTS = st.sampled_from(ODD + WORDS) | st.text(max_size=3)


@st.composite
def labelled(draw, texts=TEXTS):
    graph = draw(graphs(most_vertices=6, most_edges=8, weights=NUMBERS, least_vertices=1))
    count = graph.vertex_count
    if draw(st.booleans()):
        return replace(graph, labels=Labels(np.arange(1, count + 1)))
    names = draw(st.lists(texts, min_size=count, max_size=count, unique=True))
    return replace(graph, labels=Labels.from_text(names)[0])


@st.composite
def with_attributes(draw):
    graph = draw(labelled())

    def columns(names, count):
        chosen = draw(st.sets(st.sampled_from(names))) if count else ()
        return {name: Amounts.of([draw(NUMBERS) for _ in range(count)]) for name in sorted(chosen)}

    names = np.array([draw(TEXTS.filter(bool)) for _ in graph.ends], object)
    return replace(
        graph,
        edge_names=names if graph.edge_count and draw(st.booleans()) else None,
        edge_columns=columns(["cost", "lower"], graph.edge_count),
        vertex_columns=columns(["x", "y", "supply"], graph.vertex_count),
        terminals=draw(st.sampled_from([{}, {"source": (graph.labels[0],), "target": (graph.labels[-1],)}])),
    )


def text_of(graph, format):
    return "".join(f"{line}\n" for line in convert(graph, format).lines)


def edges_of(graph):
    key = tuple if graph.directed else frozenset
    return Counter((key(graph.labels.of(ends)), graph.weights[e]) for e, ends in enumerate(graph.ends))


def attributes_of(graph):
    def given(columns):
        return {name: column.numbers() for name, column in columns.items() if any(column.units)}

    names = None if graph.edge_names is None else graph.edge_names.tolist()
    return given(graph.edge_columns), given(graph.vertex_columns), names, dict(graph.terminals)


def check_round_trip(graph, format):
    text = text_of(graph, format)
    back = tui_graph.load(text.encode())
    assert "\x1b" not in text
    if not convert(graph, format).warning:
        assert (list(back.labels), back.directed) == (list(graph.labels), graph.directed)
        assert attributes_of(back) == attributes_of(graph)
        assert edges_of(back) == edges_of(graph)
        if graph.edge_count:
            assert (back.weighted, set(back.edge_columns)) == (graph.weighted, set(graph.edge_columns))


@settings(max_examples=150)
@given(labelled() | with_attributes())
def test_what_is_written_reads_back_the_same_or_the_loss_was_said(graph):
    for format in ENDINGS:  # drawing a graph takes longer than checking it
        note(format)
        check_round_trip(graph, format)


@settings(max_examples=200)
@given(with_attributes())
def test_our_own_edge_list_loses_nothing_and_needs_no_guess(graph):
    text = text_of(graph, "edge-list")
    back = tui_graph.load(text.encode())
    assert (convert(graph, "edge-list").warning, back.notes) == ("", ())
    assert (back.ends.tolist(), edges_of(back)) == (graph.ends.tolist(), edges_of(graph))
    assert text_of(back, "edge-list") == text or not graph.edge_count


def peer_edges(peer):
    key = tuple if peer.is_directed() else frozenset
    return Counter((key((v, w)), float(weight)) for v, w, weight in peer.edges(data="weight", default=1))


READERS = {
    "graphml": lambda text: nx.parse_graphml(text, force_multigraph=True),
    "json": lambda text: nx.node_link_graph(json.loads(text), edges="edges"),
    "json-links": lambda text: nx.node_link_graph(json.loads(text), edges="links"),  # the default before 3.6
}


@pytest.mark.parametrize("format", READERS)
@given(graph=labelled(st.sampled_from(["a b", 'say "x"', "<&>", "東京", "a\\", "007"])))
def test_networkx_reads_what_we_write(format, graph):
    peer = READERS[format](text_of(graph, format))
    assert (list(peer), peer_edges(peer)) == (list(graph.labels), peer_edges(as_networkx(graph)))


def kind_of(graph):
    return nx.MultiDiGraph if graph.directed else nx.MultiGraph


WORDED = labelled(st.sampled_from(["a", "from", "東京", "007", "-3", "1.5", "--"]))


@given(WORDED)
def test_networkx_reads_our_edge_list_with_its_defaults(graph):
    graph = replace(graph, vertex_columns={"x": Amounts.of([1] * graph.vertex_count)})
    peer = nx.read_weighted_edgelist(
        io.BytesIO(text_of(graph, "edge-list").encode()), create_using=kind_of(graph)
    )
    assert peer_edges(peer) == peer_edges(as_networkx(graph))


@given(WORDED)
def test_networkx_reads_our_unweighted_lists(graph):
    graph = replace(graph, written_weights=None)
    text = text_of(graph, "adjacency-list")
    # An undirected edge is listed from both ends, so it takes a simple graph to make it one.
    kind = nx.MultiDiGraph if graph.directed else nx.Graph
    peer = nx.read_adjlist(io.BytesIO(text.encode()), create_using=kind)
    assert (set(peer), peer_edges(peer)) == (set(graph.labels), peer_edges(kind(as_networkx(graph))))
    assert edges_of(tui_graph.load(text.encode())) == edges_of(graph)


@given(labelled(st.sampled_from(["a b", 'say "x"', "a,b", "#", "東京", "007"])))
def test_networkx_takes_the_rows_of_our_csv(graph):
    peer = kind_of(graph)()
    for row in csv.DictReader(io.StringIO(text_of(graph, "csv"))):
        if row["target"]:
            peer.add_edge(row["source"], row["target"], weight=row.get("weight", 1))
    assert peer_edges(peer) == peer_edges(as_networkx(graph))


@pytest.mark.parametrize(
    ("format", "rows", "words"),
    [
        ("csv", "from\tto\tcost\n1\t2\t5", "cost reads back as the weight"),
        ("dimacs", "from\tto\n1\t2", "each arc is given 1"),
        ("adjacency-matrix", "from\tto\tweight\n1\t2\t1", "reads back as unweighted"),
        ("matrix-market", "from\tto\n1\t2\n1\t2", "parallel edges"),
    ],
)
def test_a_change_of_meaning_is_a_loss(format, rows, words):
    assert words in convert(graph_from(f"# tui-graph edge list\n# directed\n#: {rows}\n"), format).warning


@given(graphs(least_vertices=1))
def test_scipy_reads_our_matrix_market_as_the_matrix_that_we_give_it(graph):
    read = scipy.io.mmread(io.StringIO(text_of(graph, "matrix-market")), spmatrix=False)
    assert np.allclose(read.toarray(), tui_graph.to_scipy(graph).toarray())


@given(graphs())
def test_a_graph_goes_to_networkx_and_back(graph):
    peer = tui_graph.to_networkx(graph)
    assert peer_edges(peer) == peer_edges(as_networkx(graph))
    assert edges_of(tui_graph.load(peer)) == edges_of(graph)


@pytest.mark.parametrize("format", ["csv", "adjacency-matrix"])
def test_a_spreadsheet_finds_no_formula(format):
    graph = graph_from('"=cmd()","@x"\n')
    assert not any(
        cell.startswith(("=", "@")) for row in csv.reader(convert(graph, format).lines) for cell in row
    )
    assert "spelling" in convert(graph, format).warning


@pytest.mark.parametrize("format", ["edge-list", "graphml", "dot", "json"])
def test_a_number_that_a_vertex_lacks_does_not_become_zero(format):
    graph = graph_from("digraph { a [x=1, y=2]; b [y=3]; c; a -> b }")
    columns = tui_graph.load(text_of(graph, format).encode()).vertex_columns
    assert [columns[name].gaps.tolist() for name in "xy"] == [[False, True, True], [False, False, True]]


def test_the_ending_json_keeps_the_edges_under_edges(tmp_path):
    tui_graph.save(graph_from("a b\n"), path := tmp_path / "g.json")
    assert list(json.loads(path.read_text())) == ["directed", "multigraph", "graph", "nodes", "edges"]


def test_saving_warns_of_a_loss_and_replaces_a_file_only_if_forced(tmp_path):
    graph, path = graph_from("a b 2\n"), tmp_path / "g.kf.gz"
    with pytest.warns(UserWarning, match="loses the weights"):
        tui_graph.save(graph, path)
    with pytest.raises(tui_graph.GraphError, match="exists"):
        tui_graph.save(graph, path, format="json")
    tui_graph.save(graph, path, format="json", force=True)
    assert (path.read_bytes()[:2], tui_graph.load(path).weighted) == (b"\x1f\x8b", True)


def test_saving_over_the_graphs_own_file_warns_of_what_goes(tmp_path):
    (path := tmp_path / "roads.csv").write_text("from,to,note\na,b,keep me\n")
    with pytest.warns(UserWarning, match="roads.csv loses the column 'note'"):
        tui_graph.save(tui_graph.load(path), path, force=True)
    with warnings.catch_warnings(action="error"):
        tui_graph.save(tui_graph.load(path), path, force=True)
