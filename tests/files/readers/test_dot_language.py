"""DOT means what it means to Graphviz."""

import random
import shutil
import subprocess

import pytest

from tests.files.support import edges, noted, read, refusal
from tui_graph.files.readers.dot import tokens

NAMES = ["a", "b", "c", "d", '"a"', "7", "-2.5", '"x y"', '"node"', r'"q\"r"', '"x" + " y"', "é", r'"s\t"']
LISTING = r"""
BEG_G { printf("graph\n") }
N { printf("%s\t%s\n", $.name, aget($, "supply")) }
E { printf("%s\t%s\t%s\t%s\n", $.tail.name, $.head.name, aget($, "weight"), aget($, "lower")) }
"""


def needs(program):
    return pytest.mark.skipif(not shutil.which(program), reason=f"{program} is not installed")


def output(*command, text=None, folder=None):
    return subprocess.run(
        command, input=text, cwd=folder, capture_output=True, encoding="utf-8", check=True
    ).stdout


def statements(draw, arrow, keys, depth=0):
    def attributes(*names):
        given = [
            f"{name}={draw.choice(['2', '3', '5', '8', chr(34) * 2])}"
            for name in names
            if draw.random() < 0.4
        ]
        return "[" + draw.choice([",", ";", " ", ",\n\t"]).join(given) + "]"

    def subgraph():
        opening = draw.choice(["", "subgraph", "subgraph s", "subgraph s", "subgraph t"])
        return f"{opening} {{ {statements(draw, arrow, keys, depth + 1)} }}"

    def end():
        if depth < 2 and draw.random() < 0.15:
            return subgraph()
        return draw.choice(NAMES) + draw.choice(["", "", "", ":p", ":p:n"])

    def edge():
        chain = f" {arrow} ".join(end() for _ in range(draw.choice([2, 2, 3])))
        return chain + draw.choice(["", attributes("weight", "lower", *keys)])

    kinds = [
        edge,
        edge,
        lambda: draw.choice(NAMES) + draw.choice(["", attributes("supply")]),
        lambda: "node " + attributes("supply"),
        lambda: "edge " + attributes("weight", "lower"),
        lambda: "rank=same",
        *[subgraph] * 2 * (depth < 2),
    ]
    gaps = [";", ";\n", "\n", " ", " /* ; */ ", " // a\n"]
    return "".join(draw.choice(kinds)() + draw.choice(gaps) for _ in range(draw.randrange(7 - 2 * depth)))


def random_dot(seed):
    draw = random.Random(seed)
    strict, (kind, arrow) = draw.random() < 0.25, draw.choice([("graph", "--"), ("digraph", "->")])
    return f"{'strict ' * strict}{kind} {{ {statements(draw, arrow, [] if strict else ['key'])} }}\n"


def rows(graph):
    """As Graphviz lists them, with every number filled in."""

    def numbers(column, count):
        return list(map(str, column.numbers())) if column is not None else ["0"] * count

    supplies = numbers(graph.vertex_columns.get("supply"), graph.vertex_count)
    lowers = numbers(graph.edge_columns.get("lower"), graph.edge_count)
    found = [[*pair] for pair in zip(graph.labels, supplies, strict=True)]
    for edge, ends in enumerate(graph.ends.tolist()):
        weight = graph.weight_text(edge) if graph.weighted else "1"
        found.append([*(graph.labels[end] for end in ends), weight, lowers[edge]])
    return found


def comparable(listed, directed):
    def filled(row):
        if len(row) == 2:
            return [row[0], row[1] or "0"]
        return [*(row[:2] if directed else sorted(row[:2])), row[2] or "1", row[3] or "0"]

    return sorted(map(filled, listed))


@needs("gvpr")
def test_random_files_hold_what_graphviz_finds_in_them():
    texts = list(map(random_dot, range(200)))
    listings = output("gvpr", "-q", LISTING, text="".join(texts)).split("graph\n")[1:]
    for text, listing in zip(texts, listings, strict=True):
        graph, wanted = read(text), [line.split("\t") for line in listing.splitlines()]
        assert comparable(rows(graph), graph.directed) == comparable(wanted, graph.directed), text


@needs("ninja")
def test_what_ninja_prints(tmp_path):
    (tmp_path / "build.ninja").write_text(
        "rule cc\n  command = cc\nbuild a.o: cc a.c\nbuild b.o: cc b.c\nbuild app: cc a.o b.o\n"
    )
    graph = read(output("ninja", "-t", "graph", folder=tmp_path))
    assert sorted(edges(graph)) == ["a.c>a.o", "a.o>cc", "b.c>b.o", "b.o>cc", "cc>app"]


@pytest.mark.parametrize(
    ("inside", "wanted"),
    [
        ("subgraph s {edge [weight=5]} edge [weight=7]; subgraph s {a -> b} b -> c", "a>b=5 b>c=7"),
        ("subgraph s {} edge [weight=7]; subgraph s {a -> b}", "a>b=7"),
        ("subgraph s {edge [weight=5]} subgraph t {subgraph s {a -> b}}", "a>b"),
        ("subgraph t {subgraph s {a b}} c -> subgraph s", "c>a c>b"),
        ("a -> b [key=k]; a -> b [key=k, weight=2]; a -> b [key=l, weight=3]", "a>b=2 a>b=3"),
        ("a -> b [weight=2, Weight=9]", "a>b=2"),
        ("a -> b [capacity=10, label=1]; b -> c [label=2]", "a>b=10 b>c=2"),
        ("a -> b [cost=10, label=1]", "a>b=1"),
        ('a -> b [label="0,1"]; b -> a [label=1]', "a>b b>a"),
        ('a -> b [label="2,5"]; b -> a [label="a,b"]', "a>b b>a"),
        ('a -> b [label="2,5"]; b -> a [label=1]', "a>b=2.5 b>a=1"),
        (r'"a\\b" -> "c\d"', r"a\b>c\d"),
        (r'"a\\b" -> "a\b"', r"a\\b>a\b"),
        (r'"∖ (2)" [label="\\"]; "∖" -> "∖ (2)"', "∖>\\"),
        ('"R&amp;D" -> "R&D"', "R&amp;D>R&D"),
        (r'0 [label="R&amp;D &#233; &notit;"]; 1 [label="C:\\new"]; 0 -> 1', r"R&D é &notit;>C:\new"),
        (r'"%3" [label="%done"]; "a∖" [label="a\\"]; "%3" -> "a∖"', "%done>a\\"),
    ],
)
def test_what_statements_mean(inside, wanted):
    assert " ".join(edges(read(f"digraph {{ {inside} }}"))) == wanted


def test_labels_that_only_repeat_the_names_need_no_note():
    graph = read(r'digraph { node [label="\N"]; "R&amp;D" [label="R&amp;amp;D"]; "R&amp;D" -> b }')
    assert (edges(graph), graph.notes) == (["R&amp;D>b"], ())


def test_an_edge_is_named_as_it_is_drawn():
    graph = read('digraph { a -> b [label="x &lt; 1"] }')
    assert list(graph.edge_names) == ["x < 1"]


def test_numbers_about_the_picture_are_not_offered_as_weights():
    assert not noted(read("digraph { a -> b [penwidth=2, fontsize=9] }"), "--weight")
    assert edges(read("digraph { a -> b [penwidth=2] }", weight="penwidth")) == ["a>b=2"]


@pytest.mark.parametrize(
    "opening", ["digraph /* a */ G", "strict // a\ndigraph", 'digraph "a" + "b"', "digraph <G>"]
)
def test_any_opening_is_recognised(opening):
    assert edges(read(opening + " {\na -> b\nc -> d\n}")) == ["a>b", "c>d"]


def test_a_subgraph_may_be_opened_any_number_of_times():
    graph = read("digraph {" + "".join(f"subgraph s {{ a{at} }}" for at in range(3_300)) + "}")
    assert graph.vertex_count == 3_300


def test_lines_are_counted_through_statements_that_span_several():
    assert "line 5" in refusal('digraph {\na [label="x\ny",\nx=1];\na -> b [weight=far]\n}')


def test_statements_that_alternate_are_scanned_once(monkeypatch):
    made, token = [], tokens.Token
    monkeypatch.setattr(tokens, "Token", lambda *parts: made.append(parts) or token(*parts))
    graph = read("digraph {\n" + "".join(f"{at}:p;\n{at} -> {at + 1};\n" for at in range(500)) + "}")
    assert graph.edge_count == 500
    assert len(made) < 500 * 8
