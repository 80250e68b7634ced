"""Augmenting paths that begin with a person's own flow, or own paths."""

from dataclasses import replace
from decimal import Decimal

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from tests.algorithms.claims import false_claims
from tests.algorithms.contracts.flows import networks, source_and_target, verify_maximum
from tests.runs import graph_from, run_of, with_attributes
from tui_graph.algorithms.flows.decomposition import decompose
from tui_graph.base.errors import GraphError
from tui_graph.base.job import Job
from tui_graph.export.rounds import RoundsContent
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.joining import joined
from tui_graph.graph.star import Order

METHODS = [f"maxflow-{rule}" for rule in ("shortest", "fattest", "stack", "random", "dinic")]
HEADER = "from,to,capacity,flow\n"
STARTED = HEADER + "s,a,4,3\ns,b,3,0\na,b,3,3\na,t,3,0\nb,t,3,3\n"
ENDS = {"source": "s", "target": "t"}


def augmentations(run):
    return [line for line in run.trace.lines() if "augment" in line]


@pytest.mark.parametrize("name", METHODS)
def test_a_given_flow_is_rerouted(name):
    run = run_of(name, STARTED, start_from="flow", **ENDS)
    assert next(run.trace.lines()) == "start from a flow of 3"
    assert "against a-b" in " ".join(augmentations(run))
    assert run.result["value"] == 6
    assert not any("not used" in note for note in run.notes)


def test_any_spare_column_will_do_on_a_scale_of_its_own():
    run = run_of("maxflow-shortest", "from,to,capacity,Mine\ns,t,2,0.25\n", start_from="mine")
    assert augmentations(run) == ["augment 1.75 along s-t"]


def test_a_flow_column_changes_nothing_unless_it_is_named():
    graph = graph_from(STARTED)
    assert not graph.edge_columns
    assert augmentations(run_of("maxflow-shortest", graph, **ENDS))[0] == "augment 3 along s-a-t"
    assert graph_from("from,to,flow\ns,t,7\n").weights.numbers() == [7]
    assert not graph_from(HEADER + "s,a,4,3\na,b,4,3\nb,t,4,soon\n").spare_columns


def test_the_column_follows_its_edges():
    graph = joined(graph_from(STARTED).with_edges([0, 1]), graph_from("x y 1\n"), Job())
    assert graph.spare_columns["flow"].numbers() == [3, 0, 0]


def test_an_undirected_edge_among_arcs_carries_its_flow_one_way():
    text = "from,to,capacity,flow,type\ns,a,4,3,directed\nt,a,4,-3,undirected\n"
    run = run_of("maxflow-shortest", text, start_from="flow", **ENDS)
    assert list(run.trace.lines())[1:3] == ["  s-a starts at 3/4", "  a-t starts at 3/4"]


@pytest.mark.parametrize(
    ("graph", "message"),
    [
        (HEADER + "s,mid,4,3\nmid,t,4,2\n", "vertex mid takes in 3 and sends out 2"),
        (HEADER + "s,t,4,5\n", "edge s-t carries 5, which is beyond its capacity of 4"),
        (HEADER + "s,t,4,-1\n", "edge s-t carries -1, but an arc cannot"),
        (HEADER + "t,s,4,1\n", "the source s takes in 1 and sends out 0"),
        ("from,to,capacity,lower,flow\ns,t,4,2,1\n", "below its lower bound of 2"),
        (with_attributes(HEADER + "s,t,4,3\n", capacity=[9, Decimal("2.5")]), "3 passes through vertex t"),
        ("from,to,capacity,mine\ns,t,4,1\n", "no such column of numbers. Use 'mine'"),
        ("s t 4\n", "no such column of numbers. Give a table"),
    ],
)
def test_what_is_no_flow_is_refused_by_name(graph, message):
    with pytest.raises(GraphError, match=message):
        run_of("maxflow-shortest", graph, start_from="flow", **ENDS)


@pytest.mark.parametrize("name", METHODS)
@pytest.mark.parametrize("graph", [STARTED, with_attributes(STARTED, capacity=[9, 9, 9, 9])])
def test_given_paths_come_first_and_may_run_backward(name, graph):
    run = run_of(name, graph, path=["s,a,b,t", "s, b, a, t"], **ENDS)
    assert [line.split(" along ")[0] for line in augmentations(run)] == ["as given, augment 3"] * 2
    assert run.result["flow"] == [3, 3, 0, 3, 3]


def test_dinic_goes_on_from_a_given_flow_and_path_and_its_code_says_so():
    run = run_of("maxflow-dinic", STARTED + "s,t,1,0\n", start_from="flow", path="s,a,t", **ENDS)
    assert augmentations(run) == [
        "as given, augment 1 along s-a-t",
        "  augment 1 along s-t",
        "  augment 2 along s-b-a-t, against a-b",
    ]
    code = run.algorithm.code_lines
    lit = {kind.name: code[kind.code_line - 1].strip() for kind in map(run.trace.kind, range(len(run.trace)))}
    assert lit["given-flow"] == lit["given"] == "flow = the given flow"
    assert lit["given-path"] == "augment it by its bottleneck, as below"
    assert lit["phase"].startswith("clear the levels")
    assert "given" not in run_of("maxflow-dinic", STARTED, **ENDS).algorithm.code


def test_a_given_path_has_a_round_of_its_own():
    run = run_of("maxflow-shortest", STARTED, start_from="flow", path="s,b,a,t", **ENDS)
    assert [run.trace.kind(first).name for first, _ in RoundsContent(run).rounds].count("given-path") == 1


def test_a_label_with_a_comma_is_quoted():
    run = run_of("maxflow-shortest", 'from,to,capacity\ns,"a,b",2\n"a,b",t,2\n', path='s,"a,b",t', **ENDS)
    assert augmentations(run)[0].startswith("as given, augment 2")


@pytest.mark.parametrize(
    ("paths", "message"),
    [
        (["s,a,t", "s,a,t"], "edge a-t is full"),
        (["s,b,a,t"], "edge a-b has no flow that can be taken back"),
        (["s,t"], "no edge joins s to t"),
        (["s,a"], "ends at a and not at the sink, t, so a would not balance"),
        (["a,t"], "starts at a and not at the source"),
        (["s,a,b,a,t"], "comes to a twice"),
        (["s,q,t"], "q"),
        ([""], "two or more vertices"),
    ],
)
def test_what_is_no_augmenting_path_is_refused_by_name(paths, message):
    with pytest.raises(GraphError, match=message):
        run_of("maxflow-shortest", STARTED, path=paths, **ENDS)


def test_a_path_keeps_to_the_capacity_of_a_vertex():
    with pytest.raises(GraphError, match="the capacity of vertex a is used up"):
        run_of(
            "maxflow-shortest", with_attributes(STARTED, capacity=[1, 9, 9, 9]), path=["s,a,t"] * 2, **ENDS
        )


def assert_is_maximum_and_true(run, ends):
    verify_maximum(run, Order.SORTED, **ends)
    for position, line in run.trace.texts(all=True):
        assert not false_claims(f"{line}. {run.trace.explanation(position)}")


@given(networks(), st.data())
def test_a_flow_from_another_method_is_a_start_on_any_network(graph, data):
    ends = data.draw(st.fixed_dictionaries(source_and_target(graph)))
    found = run_of("preflow-fifo", graph, **ends).result
    assume(found["flow"] is not None)
    halved = "lower" not in graph.edge_columns and data.draw(st.booleans())
    flow = Amounts.of(found["flow"])
    flow = Amounts(flow.units.astype(object) * 5, flow.scale + 1) if halved else flow
    started = replace(graph, spare_columns={"flow": flow})
    run = run_of(data.draw(st.sampled_from(METHODS)), started, start_from="flow", **ends)
    assert_is_maximum_and_true(run, ends)
    assert run.result["value"] == found["value"]
    assert halved or not augmentations(run)


@given(networks(), st.data())
def test_a_path_of_a_maximum_flow_is_a_start_on_any_network(graph, data):
    graph = replace(graph, edge_columns={})
    ends = data.draw(st.fixed_dictionaries(source_and_target(graph)))
    found = run_of("maxflow-dinic", graph, **ends).answer.parts["flow"]
    walks = [piece.walk for piece in decompose(graph, found.units) if not piece.closed]
    paths = [",".join(graph.labels.of(walk.vertices(graph))) for walk in walks[:1]]
    run = run_of(data.draw(st.sampled_from(METHODS)), graph, path=paths, **ends)
    assert_is_maximum_and_true(run, ends)
    assert sum(line.startswith("as given") for line in augmentations(run)) == len(paths)
