"""Files that split without a fault, but mean something else than plain rows do."""

import pytest

from tests.files.support import edges, noted, read, refusal


@pytest.mark.parametrize(
    "row",
    [
        "{} {}: {}",
        "{} {} : {}",
        "{} {}:{}",
        "{},{}: {}",
        "{} {} = {}",
        "{} {} ({})",
        "{} -> {} ({})",
        "{} -> {} [weight={}];",
        "{0} -{2}-> {1}",
        "{0} --({2})-- {1}",
    ],
)
@pytest.mark.parametrize("labels", ["abc", "012"])
def test_a_weight_that_punctuation_sets_off(row, labels):
    u, v, w = labels
    graph = read(f"{row.format(u, v, 3)}\n{row.format(v, w, -4.5)}\n")
    assert edges(graph) == [f"{u}>{v}=3", f"{v}>{w}=-4.5"]
    assert noted(graph, "punctuation", "weight")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a b: 3\n", ["a>b=3"]),
        ("(a b, c): 3\n(c, d): 4\n", ["a b>c=3", "c>d=4"]),
        ("a b: 3 # toll\nb c: 4\n", ["a>b=3", "b>c=4"]),
        ("a\tb:\t3\nb\tc:\t4\n", ["a>b=3", "b>c=4"]),
        ("from to: weight\na b: 3\nb c: 4\n", ["a>b=3", "b>c=4"]),
        ("0-1: 3\n1-2: 4\n", ["0>1=3", "1>2=4"]),
        ("{a,b}\n{b,c}\n", ["a>b", "b>c"]),
        ("web db:5432\napp cache:6379\n", ["web>db:5432", "app>cache:6379"]),
        ("a:1 b:2\nb:2 a:1\n", ["a:1>b:2", "b:2>a:1"]),
        ("Ann,Alien (1979)\nBob,Heat (1995)\n", ["Ann>Alien (1979)", "Bob>Heat (1995)"]),
        ('a "b: 3"\nb "a: 4"\n', ["a>b: 3", "b>a: 4"]),
    ],
)
def test_a_number_stays_in_a_label_unless_it_is_plainly_a_weight(text, expected):
    assert edges(read(text)) == expected


@pytest.mark.parametrize("text", ["a-b b-c\n", "a-b c-d\n", "a-b 3\nc-d 4\n", "a-b: 3\nc-d: 4\n"])
def test_text_pairs_stay_labels_with_advice(text):
    graph = read(text)
    assert (graph.labels.find("a-b") is not None, noted(graph, "'a -- b'")) == (True, True)


def test_a_spoiled_weight_after_a_colon_is_an_error():
    assert "line 2: The weight 'far'" in refusal("a b: 3\nb c: far\nc d: 4\n")


def test_a_row_of_text_pairs_is_not_blamed_for_its_weight():
    assert "write 'a -- b'" in refusal("a-b, b-c, c-a\n")


@pytest.mark.parametrize(
    "text", ["New-York Los-Angeles\n", "n-1 n-2\nn-2 n-3\n", "f(x) g[0]\n", "v1 v2\nv3 v4\n", "a b\nc d\n"]
)
def test_ordinary_names_raise_no_doubt(text):
    assert read(text).notes == ()


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("AB 4\nBC 5\n", "write 'A B'"),
        ("0: 0->1 0.5\n1: 1->0 0.2\n", "punctuation included"),
        ("a,b: 3\nc,d: 4\n", "punctuation included"),
        ("parent,child\na,b\n", "--header"),
        ("Person A,Person B\nAnn,Bob\n", "--header"),
        ("e 1 2\ne 2 3\n", "skip,from,to"),
        ("# Nodes: 3 Edges: 9\n1\t2\n", "cut short"),
        ("% sym unweighted\n% 9 3 3\n1 2\n", "cut short"),
        ("0 -1 2\n-1 0 3\n2 3 0\n", "no edge"),
        ('{"a": ["b"], "a": ["c"]}', "repeats the key 'a'"),
    ],
)
def test_a_doubt_is_noted(text, words):
    assert noted(read(text), words)


@pytest.mark.parametrize("header", ["", "a,b,c,\n", "a,b,c,town\n"])
def test_a_matrix_may_end_its_rows_with_their_names(header):
    graph = read(f"{header}0,2,0,a\n0,0,3,b\n4,0,0,c\n")
    assert (edges(graph), noted(graph, "last column")) == (["a>b=2", "b>c=3", "c>a=4"], True)


@pytest.mark.parametrize("header", ["", "from,to,weight,name\n"])
def test_named_edges_are_no_matrix(header):
    assert edges(read(f"{header}1,2,5,a\n2,3,6,b\n3,1,7,c\n")) == ["1>2=5", "2>3=6", "3>1=7"]


@pytest.mark.parametrize("top", ["", "3\n", "3 vertices\n"])
def test_lists_may_pair_each_neighbour_with_its_weight(top):
    assert edges(read(f"{top}1\t2,750\t3,9\t\n2\t3,40\n3\n")) == ["1>2=750", "1>3=9", "2>3=40"]


def test_lists_may_have_two_way_arrows():
    graph = read("0 <-> 1, 2, 3\n1 <-> 0\n2 <-> 0\n3 <-> 0\n")
    assert (edges(graph), graph.directed) == (["0>1", "0>2", "0>3"], False)


@pytest.mark.parametrize("ends", ["city1,city2", "Origin airport,Destination airport", "sender,receiver"])
def test_the_ends_may_be_later_columns_with_paired_names(ends):
    graph = read(f"firm,{ends},km\nX,a,b,3\nX,b,c,4\n")
    assert (edges(graph), noted(graph, "ends of the edges")) == (["a>b=3", "b>c=4"], True)


def test_paired_columns_of_numbers_are_not_taken_for_the_ends():
    assert edges(read("who,club,start year,end year\na,X,1,2\nb,Y,2,3\n")) == ["a>X=1", "b>Y=2"]


@pytest.mark.parametrize("top", ["p mat 3 2\n", "t roads\np sp 3 2\n"])
def test_dimacs_of_another_problem_or_with_a_title(top):
    assert edges(read(f"{top}a 1 2 5\na 2 3 6\n")) == ["1>2=5", "2>3=6"]


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("NAME: x\nDIMENSION: 1\nNODE_COORD_SECTION\n1 5 7\n", "TSPLIB"),
        ("<!DOCTYPE html>\n<html>", "web page"),
        ('<?xml version="1.0"?>\n<svg/>\n', "XML"),
        ("LEDA.GRAPH\nstring\n", "LEDA"),
        ("DL n=5\nformat = edgelist1\n", "UCINET"),
        ("c clauses\np cnf 2 1\n1 -2 0\n", "CNF"),
        ("#\n# GMT today\n#\na 1\nb {}\nb 0\n", "multiline"),
        ("t # 0\nv 0 1\n", "gSpan"),
    ],
)
def test_a_format_with_no_reader_is_refused_by_name(tmp_path, text, kind):
    (path := tmp_path / "g.txt").write_text(text)
    place, _, message = refusal(path).partition(": ")
    assert ", line " in place
    assert kind in message
