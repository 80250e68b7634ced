from collections import Counter

import tui_graph
from tests.algorithms.contracts import Contract, final_tables


def builds(view, table, order_for=lambda **_: "input"):
    def verify(run, order, **given):
        arrays = tui_graph.show(view, run.graph, order=order_for(**given))
        assert {name: run.result[name] for name in arrays} == arrays
        assert list(final_tables(run)[table].values()) == run.result[table][: None if len(run.trace) else 0]

    return verify


def edges_of(graph, pairs):
    return Counter(map(tuple if graph.directed else frozenset, pairs))


def assert_same_edges(graph, pairs):
    assert edges_of(graph, pairs) == edges_of(graph, map(graph.labels.of, graph.ends))


def encode(run, order, method):
    text = "\n".join(["% directed" if run.graph.directed else "% undirected", *run.result["formulas"]])
    decoded = tui_graph.load(text.encode(), format="k-formula")
    assert_same_edges(run.graph, map(decoded.labels.of, decoded.ends))


def decode(run, order, scan):
    assert_same_edges(run.graph, run.result["edges"])


def cuthill_mckee(run, order):
    graph, row = run.graph, {label: row for row, label in enumerate(run.result["order"])}
    assert (row, len(row)) == (final_tables(run)["row"], graph.vertex_count)
    widths = [abs(row[v] - row[w]) for v, w in map(graph.labels.of, graph.ends)]
    assert run.result["bandwidth_after"] == max(widths, default=0)


# Parallel edges, a self-loop, and a last vertex without edges.
AWKWARD = "% undirected\na b\nb b\nb a\nc a\nz\n"

CONTRACTS = {
    "build-forward-star": Contract(builds("forward-star", "last"), examples=((AWKWARD, {}),)),
    "build-linked-lists": Contract(
        builds("linked-lists", "next", lambda insert: "reversed" if insert == "head" else "input")
    ),
    "build-two-way-lists": Contract(
        builds("two-way-lists", "next_in", lambda insert: "reversed" if insert == "head" else "input")
    ),
    "build-paired-arcs": Contract(builds("paired-arcs", "reverse"), examples=((AWKWARD, {}),)),
    "build-head-link": Contract(builds("head-link", "link")),
    "k-formula-encode": Contract(encode, examples=((AWKWARD, {"method": "layers"}),)),
    "k-formula-decode": Contract(decode),
    "cuthill-mckee": Contract(cuthill_mckee),
}
