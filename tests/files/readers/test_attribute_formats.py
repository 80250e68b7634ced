"""GML, GraphML, GEXF, DOT and JSON."""

import pytest

from tests.files.support import edges, noted, read, refusal

AB = '<node id="a"/><node id="b"/>'
LINK = '<edge source="a" target="b"/>'


def graphml(inside, keys=""):
    return f'<graphml>{keys}<graph edgedefault="directed">{inside}</graph></graphml>'


@pytest.mark.parametrize(
    ("text", "expected", "directed", "note"),
    [
        ('graph [ node [ id 1 label "&#233;&amp;" ] edge [ source 1 target 1 ] ]', "é&>é&", False, ""),
        ("graph [ edge [ source 1 target 2 value 3 ] directed 1 ]", "1>2=3", True, "'value'"),
        ('graph [ node [ id 0 name "a" ] edge [ source 0 target 0 ] ] graph [ ]', "a>a", False, "2 graphs"),
        ("graph [ node [ id 1 ] edge [ source 1 target 2 ] ]", "1>2", False, "only an edge names"),
        ("graph [ node [ id 1 ] node [ id 1 ] edge [ source 1 target 1 ] ]", "1>1", False, "same id"),
        (graphml(AB + LINK * 2), "a>b a>b", True, ""),
        (graphml(LINK + '<edge source="b" target="c" directed="false"/>'), "a>b b>c c>b", True, "mixes"),
        (graphml(f'<node id="a"><graph><node id="b"/>{LINK}</graph></node>'), "a>b", True, "nested"),
        (
            graphml(f'<node id="a"><data><y:NodeLabel>x</y:NodeLabel></data></node><node id="b"/>{LINK}'),
            "x>b",
            True,
            "",
        ),
        (graphml('<edge source="a" target="b"><data key="hue">red</data></edge>'), "a>b", True, "'hue'"),
        (
            f'<g:graphml xmlns:g="x"><g:graph edgedefault="undirected">{LINK}</g:graph></g:graphml>',
            "a>b",
            False,
            "",
        ),
        (f'<!DOCTYPE graphml SYSTEM "none.dtd">{graphml(LINK)}', "a>b", True, ""),
        (
            f'<gexf><graph>{LINK}<edge source="b" target="a" weight="2"/></graph></gexf>',
            "a>b=1 b>a=2",
            False,
            "as 1",
        ),
        (
            '<gexf><graph defaultedgetype="directed">'
            '<attributes class="edge"><attribute id="0" title="Weight">'
            f"<default>4</default></attribute></attributes>{LINK}</graph></gexf>",
            "a>b=4",
            True,
            "",
        ),
        ("digraph { a -> {b c} -> d }", "a>b a>c b>d c>d", True, ""),
        (
            'graph { /* } */ a:p:n -- "b" + "\\"" // x\n rankdir=LR; a, c -- <<i>>}',
            'a>b" a><i> c><i>',
            False,
            "",
        ),
        ("digraph { edge [weight=2]; {edge [weight=3] a -> b} b -> c }", "a>b=3 b>c=2", True, ""),
        ("strict graph { a -- b; b -- a [weight=2] }", "a>b=2", False, "strict"),
        ("digraph { subgraph s {a} subgraph s {b} -> c } digraph { }", "a>c b>c", True, "first graph"),
        ('digraph { a -> b [label="-.5"] }', "a>b=-0.5", True, "label"),
        ('{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0}]}', "b>a", True, ""),
        ('{"nodes": [{"id": "a"}, {"id": "b"}], "links": [[1, 0]]}', "b>a", True, "positions"),
        ('{"nodes": [1, 0], "edges": [{"from": 1, "to": 0}], "directed": false}', "1>0", False, ""),
        ('{"links": [["a", "b"]], "directed": 0}', "a>b", False, ""),
        ('{"edges": [["a", "b"]], "arcs": [["b", "c"]]}', "a>b", True, "not 'arcs'"),
        ('{"directed": false, "graph": {"a": {"b": 2}, "b": {"a": 2}}}', "a>b=2", False, ""),
        ('{"directed": false, "graph": [["a", "b"], ["b", "a"]]}', "a>b b>a", False, ""),
        ('{"n": 3, "graph": [[0, 2, 0], [0, 0, 3], [0, 0, 0]]}', "0>1=2 1>2=3", True, "matrix"),
        ('{"directed": false, "matrix": [[0, 1, 0], [1, 0, 1], [0, 1, 0]]}', "0>1 1>2", False, "matrix"),
        ('{"edges": [[0, 1, 2], [1, 0, 2], [2, 1, 0]]}', "0>1=2 1>0=2 2>1=0", True, ""),
        ('{"a": ["b", null], "b": [null, null]}', "a>b", True, ""),
        ('{"graph": {"nodes": {"a": {}}, "edges": [{"source": "a", "target": "a"}]}}', "a>a", True, ""),
        ('{"elements": {"edges": [{"data": {"source": [0, 1], "target": "b"}}]}}', "(0, 1)>b", True, ""),
        (
            '[{"links": [["a", "b", 0.10000000000000000001]]}, {}]',
            "a>b=0.10000000000000000001",
            True,
            "2 graphs",
        ),
    ],
)
def test_what_a_file_holds(text, expected, directed, note):
    graph = read(text)
    assert (" ".join(edges(graph)), graph.directed) == (expected, directed)
    assert noted(graph, note) if note else not graph.notes


@pytest.mark.parametrize(
    "text",
    [
        "graph [ node [ id 1 graphics [ x 2 ] ] "
        'edge [ source 1 target 1 weight 3 cost 4 lower 1 label "e" ] ]',
        'digraph { 1 [pos="2,0!"]; 1 -> 1 [weight=3, label=3, cost=4; lower=1][name=e] }',
        '{"nodes": [{"id": 1, "x": 2}], "links": [{"source": 1, "target": 1, "weight": 3, "cost": 4, '
        '"lower": 1, "name": "e"}]}',
        '<gexf><graph><node id="1"><viz:position x="2"/></node>'
        '<edge source="1" target="1" weight="3" label="e">'
        '<attvalue for="cost" value="4"/><attvalue for="lower" value="1"/></edge></graph></gexf>',
    ],
)
def test_attributes_are_kept(text):
    graph = read(text)
    columns = {name: column.numbers() for name, column in graph.edge_columns.items()}
    assert (edges(graph), columns, list(graph.edge_names)) == (["1>1=3"], {"cost": [4], "lower": [1]}, ["e"])
    assert (graph.vertex_columns["x"].numbers(), graph.notes) == ([2], ())


@pytest.mark.parametrize(
    ("text", "labels", "wanted", "note"),
    [
        (graphml(f'{AB}<c:node xmlns:c="urn:c" id="x"/>{LINK}'), "a b", "a>b", "another namespace"),
        (
            graphml(f'{AB}<edge xmlns="urn:c" source="b" target="a"/>{LINK}'),
            "a b",
            "a>b",
            "another namespace",
        ),
        (graphml(f'<data key="k"><graph><node id="x"/><hyperedge/></graph></data>{LINK}'), "a b", "a>b", ""),
        (f"<graphml><data><c:graph/></data><graph>{LINK}</graph></graphml>", "a b", "a>b", ""),
        (f"<reply><data>{graphml(LINK)}</data></reply>", "a b", "a>b", ""),
        (
            f'<graphml xmlns="u" xmlns:g="u"><graph><g:node id="c"/>{LINK}</graph></graphml>',
            "a b c",
            "a>b",
            "only an edge",
        ),
        (
            f'<gexf><graph><nodes>{AB}<c:node id="x"/></nodes>{LINK}</graph></gexf>',
            "a b",
            "a>b",
            "another namespace",
        ),
        (graphml('<node id="a"><port name="p"><data key="label">x</data></port></node>'), "a", "", "'ports'"),
        (
            graphml(
                '<edge source="p" target="b"/><node id="a"><port name="p"/></node>'
                '<node id="b"><port name="a"/></node>'
            ),
            "a b",
            "a>b",
            "",
        ),
        ('graph [ edge [ source 1 target +2 ] node [ id 01 ] node [ id 2 label "b" ] ]', "01 b", "01>b", ""),
        ("graph [ node [ id 07 ] node [ id 7 ] edge [ source 7 target 07 ] ]", "07 7", "7>07", ""),
        ('graph # a\n[ node [ id 1 ] node [ name "b" ] node [ ] ]', "1 b unnamed 2", "", "no id"),
    ],
)
def test_only_what_the_format_calls_a_node_is_a_vertex(text, labels, wanted, note):
    graph = read(text)
    assert (" ".join(sorted(graph.labels)), " ".join(edges(graph))) == (labels, wanted)
    assert noted(graph, note) if note else not graph.notes


def test_xml_may_declare_its_code_page():
    graph = read(
        ('<?xml version="1.0" encoding="ISO-8859-2"?>' + graphml('<node id="Łódź"/>')).encode("latin2")
    )
    assert (list(graph.labels), graph.notes) == (["Łódź"], ())


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("graph [\nnode [ id 1\n", "line 2: The list 'node' is not closed"),
        ("graph [\nedge [ source 1 ]\n]", "line 2: The edge has no target"),
        (graphml("\n<node>"), "line 2: The XML is broken (mismatched tag)"),
        (graphml("\n<hyperedge/>"), "line 2: A hyperedge"),
        ("digraph {\na -> ;\n}", "line 2: Found ';' where a name belongs"),
        ('{"links": [\n{"source": {"id": "}"},\n"weight": 1}]}', "line 2: The edge has no target"),
        ('{"nodes": [], "adjacency": [[]]}', "no list of links"),
    ],
)
def test_a_fault_is_named(text, words):
    assert words in refusal(text)


@pytest.mark.parametrize(
    "text",
    [
        "graph [ " + "a [ " * 200,
        "graph " + "{" * 200,
        '{"a": ' + "[" * 2_000,
        graphml("<a>" * 200),
        '<!DOCTYPE graphml [<!ENTITY a "b">]>' + graphml('<node id="&a;"/>'),
        '<!DOCTYPE graphml [<!ENTITY a SYSTEM "other.txt">]>' + graphml("&a;"),
        "graph { subgraph s {" + " ".join(map(str, range(3_000))) + "} -- subgraph s }",
        graphml(f'<node id="{"a" * 2_000}"/>'),
    ],
    ids=lambda text: text[:40],
)
def test_what_would_grow_without_end_is_past_a_limit(text):
    assert "limit" in refusal(text)
