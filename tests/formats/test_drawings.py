"""What editors and Graphviz write, where the picture may say more than the data."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.formats.support import edges, noted, read, refusal

ENDS = '<node id="a"/><node id="b"/>'


def drawn(inside):
    edge = f'<edge source="a" target="b"><data key="g">{inside}</data></edge>'
    return f'<graphml><graph edgedefault="directed">{ENDS}{edge}</graph></graphml>'


@pytest.mark.parametrize(
    "text",
    [
        drawn("<y:EdgeLabel>7</y:EdgeLabel>"),
        'graph [ node [ id 0 LabelGraphics [ text "a" ] ] node [ id 1 label "b" LabelGraphics [ text "x" ] ]'
        ' edge [ source 0 target 1 LabelGraphics [ text "7" ] ] ]',
    ],
)
def test_a_drawn_number_is_the_weight(text):
    graph = read(text)
    assert (edges(graph), noted(graph, "their weights")) == (["a>b=7"], True)


def test_any_other_numeric_label_is_a_name():
    graph = read('graph [ edge [ source 0 target 1 label "7" ] ]')
    assert (edges(graph), noted(graph, "their names")) == (["0>1"], True)


@pytest.mark.parametrize(
    ("text", "differs"),
    [
        (drawn('<y:Arrows source="none" target="none"/>'), True),
        (drawn('<y:Arrows source="none" target="standard"/>'), False),
        ('graph [ edge [ source 0 target 1 graphics [ targetArrow "standard" ] ] ]', True),
        ('graph [ directed 1 edge [ source 0 target 1 graphics [ targetArrow "standard" ] ] ]', False),
        ("digraph { a -> b [dir=none] }", True),
    ],
)
def test_arrowheads_that_differ_from_the_declared_direction_are_noted(text, differs):
    assert noted(read(text), "arrowheads") == differs


def test_vertices_and_edges_may_share_the_id_of_a_key():
    keys = '<key id="k" for="node" attr.name="label"/><key id="k" for="edge" attr.name="weight"/>'
    inside = (
        '<node id="a"><data key="k">A</data></node><edge source="a" target="a"><data key="k">4</data></edge>'
    )
    assert edges(read(f"<graphml>{keys}<graph>{inside}</graph></graphml>")) == ["A>A=4"]


def test_a_graph_kept_in_another_file_is_refused():
    assert "nothing is fetched" in refusal('<graphml><graph><locator href="g.xml"/></graph></graphml>')


@pytest.mark.parametrize(
    ("statements", "wanted"),
    [
        (r'"node0" [label="app"]; node1 [label="net\n(p::net)"]; node0 -> node1', "app>net"),
        ('N0 -> N1; N0 [label="serde v1.0"]; N1 [label="Vec<u8>"]', "serde v1.0>Vec<u8>"),
        ("0 [label=cli]; 1 [label=core]; 0 -> 1", "cli>core"),
        ('"0x55b585284020" [label=cc]; "0x55b585283f90" [label=cc]; "0x55b585284020" -> "0x55b585283f90"',
         "cc>cc (2)"),
        ('"0x55b585284020" [label=app]; "0x55b585284020" -> "0x55b585283f90"', "app>0x55b585283f90"),
    ],
)  # fmt: skip
def test_dot_names_that_a_program_made_give_way_to_labels(statements, wanted):
    graph = read(f"digraph {{ {statements} }}")
    assert edges(graph) == [wanted]
    assert noted(graph, "their labels are used")


@pytest.mark.parametrize(
    ("tail", "head", "label"),
    [("q0", "q1", '"end"'), ("n0", "n1", "start"), ("n0", "n1", '""'), ("n0", "n1", r'"two\nlines"'),
     ("n0", "n1", '"<f0> a|b"'), ("n0", "n1", "<<b>end</b>>"), ("n0", "n1", r'"\N"')],
)  # fmt: skip
def test_other_dot_names_stay(tail, head, label):
    graph = read(f"digraph {{ {tail} [label=start]; {head} [label={label}]; {tail} -> {head} }}")
    assert edges(graph) == [f"{tail}>{head}"]
    assert noted(graph, "not used", "label")


def test_graphology_states_direction_in_its_options():
    assert not read('{"options": {"type": "undirected"}, "edges": [{"source": 1, "target": 2}]}').directed


NAMES = st.sampled_from(
    ["a", "b", "-1", "2.5", '"a"', '"x y"', '"node"', "nodes", '"a\\""', '""', "a:n", "{a b}"]
)
ATTRIBUTES = st.sampled_from(
    ["", " [weight=2]", '[Label="3", color=red]', " []", " [cost=1e+2]", "\n[weight=4]"]
)
STATEMENTS = st.tuples(NAMES, st.just("->"), NAMES, ATTRIBUTES).map(" ".join) | st.sampled_from(
    ["node [x=1]", "edge [weight=9]", "a -> b\n-> c", "c", "{ c -> d; } -> e", "a->b"]
)


@given(st.lists(st.tuples(STATEMENTS, st.sampled_from([";", ";\n", "\n", " "])), max_size=6), st.booleans())
def test_plain_dot_statements_read_as_any_others_do(statements, strict):
    text = f"{'strict ' * strict}digraph {{\n{''.join(map(''.join, statements))}}}"
    quick, careful = read(text), read(text.replace("->", "/**/->"))
    assert (edges(quick), list(quick.labels)) == (edges(careful), list(careful.labels))
    assert quick.notes == careful.notes
