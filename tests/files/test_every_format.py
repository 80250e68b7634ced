"""What holds for each format: one graph, written in all of them."""

import gzip
import random
import re
import subprocess
import sys

import pytest

from tests.files.support import edges, read, refusal, sheet, workbook
from tui_graph.base.errors import CancelledError, GraphError
from tui_graph.base.job import Job
from tui_graph.base.text.printable import printable
from tui_graph.files.formats import FORMATS
from tui_graph.files.options import ReadOptions
from tui_graph.files.reading import preview, read_graph

EXPECTED = ["1>2=0.1", "2>3=7"]
TEXTS = {
    "edge-list": '% tui-graph edge list\n% directed\n% source: "1"\n'
    'from\tto\tweight\n1\t"2"\t0.1\n2\t3\t7\n4\n'
    "% vertices\nvertex\tx\n1\t2\n",
    "adjacency-list": '1: 2(0.1)\n2: "3"(7)\n3:\n4:\n',
    "adjacency-matrix": ",1,2,3,4\n1,0,0.1,0,0\n2,0,0,7,0\n3,0,0,0,0\n4,0,0,0,0\n",
    "dimacs": "c roads\np min 4 2\nn 1 5\nn 3 -5\na 1 2 0 0.1 3\na 2 3 1 7 4\n",
    "matrix-market": "%%MatrixMarket matrix coordinate real general\n4 4 2\n1 2 0.1\n2 3 7\n",
    "metis": "% roads\n4 2 1\n2 0.1\n1 0.1 3 7\n2 7\n\n",
    "pajek": '*Vertices 4\n1 "1" 0.1 0.2\n2 "2" 0.3 0.4\n*Arcs\n1 2 0.1\n2 3 7\n*Edgeslist\n',
    "gml": 'graph [\ndirected 1\nnode [ id 1 ]\nnode [ id 2 ]\nnode [ id 3 ]\nnode [ id 0 label "4" ]\n'
    "edge [ source 1 target 2 weight 0.1 ]\nedge [ source 2 target 3 weight 7 ]\n]\n",
    "graphml": '<?xml version="1.0" encoding="UTF-8"?>\n<graphml>\n<key id="w" attr.name="weight">\n'
    '<default>7</default></key>\n<graph edgedefault="directed">\n<node id="4"/>\n'
    '<edge source="1" target="2"><data key="w">0.1</data></edge>\n<edge source="2" target="3"/>\n'
    "</graph>\n</graphml>\n",
    "gexf": '<gexf>\n<graph>\n<nodes><node id="0" label="4"/></nodes>\n<edges>\n'
    '<edge source="1" target="2" weight="0.1"/>\n<edge source="2" target="3" weight="7"/>\n'
    "</edges>\n</graph>\n</gexf>\n",
    "dot": 'strict digraph g {\n1 -> {2} [weight=0.1];\n"2":n -> 3 [label="7"]\nsubgraph s { 4 }\n}\n',
    "json": '{"nodes": [{"id": 1}, {"id": 2}, {"id": 3}, {"id": 4}],\n"links": [\n'
    '{"source": 1, "target": 2, "weight": 0.1},\n{"source": 2, "target": 3, "weight": 7}]}\n',
    "mermaid": 'flowchart LR\n%% roads\na["1"] -->|0.1| 2 -- 7 --> c((3))\nsubgraph s\n4\nend\n',
    "tgf": "a 1\nb 2\nc 3\nd 4\n#\na b 0.1\nb c 7\n",
}
FILES = {name: text.encode() for name, text in TEXTS.items()} | {
    "xlsx": workbook(("Roads", sheet("from|to|weight", "1|2|0.1", "2|3|7", "4"))),
    "graph6": b">>sparse6<<:Fa@x^\n&DI?AO?\n",
    "k-formula": b"**a b c\n",
    "make": b".PHONY: a\na b.o: c \\\n d | e\n\tcc -o $@\n",
    "literal": b"n = 4, edges = [(0, 1, 2.5), [1, 2, 3]] # two\ng = {'a': {'b': int(1)}}\n",
    "contest": b"2\n3 2 1\n1 2 5\n2 3 5\n2 1 1\n1 2 4\n",
    "markdown": b"Roads\n\n| u | v | km |\n|---|---|--:|\n| **a** | b | $3$ |\n| b | c | 4 |\n",
    "latex": rb"\begin{array}{c|cc} & a & b \\ \hline a & 0 & \infty \\ b & {1} & 0 \end{array}",
    "dependency-tree": "a@1.0.0 /a\n├─┬ b@1.0.0\n│ └── c@2.0.0\n└── c@2.0.0 deduped\n".encode(),
    "folder-tree": b".\n|-- a\n|   `-- b.txt\n`-- b.txt\n",
    "dependency-json": b'{"name": "a", "dependencies": {"b": {"version": "1", "dependencies": {"c": {}}}}}',
    "lock-file": b'[[package]]\nname = "a"\nversion = "1"\ndependencies = ["b 2"]\n[[package]]\nname = "b"\n',
    "yaml": b"x: &x\n  depends_on: [b]\nservices:\n  a:\n    <<: *x\n  b:\n    image: c\n",
    "toml": b'a = ["b", "c"]\n[b]\nc = 0.1\n',
    "sif": b"a pp b c\nb pd c\nd\n",
    "maze": b"2 3\nS.#\n..T\n",
    "cost-matrix": b"p q\na 1 0\nb - 2\n",
    "tsort": b"a b b c\nd d\n",
    "groups": b"a b c\nc d\n",
    "titled-groups": b"Up (2009)/Lee, A/Ray, B\n",
}
MESSES = {
    "plain": str.encode,
    "mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "returns": lambda text: text.replace("\n", "\r").encode(),
    "doubled returns": lambda text: text.replace("\n", "\r\r\n").encode(),
    "padding": lambda text: ("\n" + text.replace("\n", "  \n") + "\n\n").encode(),
    "no last line end": lambda text: text.rstrip().encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
}


def test_each_format_has_an_example():
    assert FILES.keys() == {format.name for format in FORMATS}


@pytest.mark.parametrize("mess", MESSES)
@pytest.mark.parametrize("name", TEXTS)
def test_a_format_is_told_by_content_through_any_mess(name, mess):
    graph = read(MESSES[mess](TEXTS[name]))
    assert (graph.origin.format, edges(graph), list(graph.labels)) == (name, EXPECTED, list("1234"))


@pytest.mark.parametrize("name", ["dimacs", "matrix-market", "pajek", "gml", "dot", "json"])
def test_letter_case_does_not_matter(name):
    assert edges(read(TEXTS[name].upper())) == EXPECTED


# In Mermaid and TGF, text that is no number names its edge.
@pytest.mark.parametrize("name", [name for name in TEXTS if name not in ("mermaid", "tgf")])
def test_a_bad_weight_is_named_and_its_line_quoted(name):
    text = TEXTS[name].replace("0.1,0,", "nan1,0,").replace("0.1}", '"nan1"}').replace("0.1", "nan1")
    message, quote = refusal(text, format=name).split("\n")
    line = int(re.match(r"standard input, line (\d+): The weight 'nan1'", message)[1])
    assert quote == f"{line} | {text.splitlines()[line - 1].expandtabs(4)}"
    assert "nan1" in quote


@pytest.mark.parametrize("name", ["dimacs", "gml", "dot", "json"])
def test_a_markdown_fence_and_a_comment_do_not_hide_a_format(name):
    assert edges(read(f"```{name}\n# roads\n{TEXTS[name]}```\n")) == EXPECTED


def test_a_long_line_is_quoted_around_the_fault():
    quote = refusal('{"nodes": [' + "1, " * 500 + "oops\x1b" + ", 1" * 500 + "]}").split("\n")[1]
    assert "oops\\x1b" in quote
    assert len(quote) < 110


def mutated(data, chance):
    pieces = re.findall(rb"(?s)\w+|.", data)
    extras = [
        b"0",
        b"-1",
        b"999",
        b"9" * 40,
        b"\n",
        b" ",
        b"\xe9",
        b"\x1b",
        b"[]",
        b"null",
        b'"\\ud800"',
        "²".encode(),
    ]
    for _ in range(chance.randint(1, 3)):
        at, taken = chance.randrange(len(pieces) + 1), chance.choice([0, 1, 1, 1, 5, 1_000])
        pieces[at : at + taken] = chance.sample(pieces + extras, chance.randint(0, 2))
    return b"".join(pieces)


@pytest.mark.parametrize("name", FILES)
def test_a_mutated_file_gives_a_graph_or_a_harmless_message(name):
    chance = random.Random(name)
    for _ in range(150):
        data, forced = mutated(FILES[name], chance), chance.choice([None, name, chance.choice(list(FILES))])
        try:
            graph = read(data, format=forced)
        except GraphError as error:
            said = str(error).split("\n", 1)
        else:
            assert ((graph.ends >= 0) & (graph.ends < graph.vertex_count)).all(), data
            assert len(graph.weights) == graph.edge_count, data
            said = list(graph.notes)
        assert list(map(printable, said)) == said, data


@pytest.mark.parametrize("name", FILES)
def test_reading_can_be_cancelled_after_it_has_begun(name):
    class Impatient(Job):
        def begin(self, phase, *rest):
            super().begin(phase, *rest)
            self.cancel()

    with pytest.raises(CancelledError):
        read_graph(FILES[name], ReadOptions(), Impatient())


def test_a_plain_edge_list_imports_no_other_reader():
    others = "[m for m in sys.modules if '.readers.' in m and '.edge_list' not in m]"
    script = f"import sys, tui_graph; tui_graph.load(b'a b'); print({others})"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "[]"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1251"])
@pytest.mark.parametrize("shift", ["", " "])
def test_a_preview_needs_only_the_start(encoding, shift):
    cut_short = gzip.compress(("Москва Тверь" + shift + "\r\nКазань Омск" * 40_000).encode(encoding))[:-9]
    assert preview(cut_short, ReadOptions(), 2) == ["Москва Тверь" + shift, "Казань Омск"]


def test_a_preview_of_a_workbook_has_its_rows():
    assert preview(FILES["xlsx"], ReadOptions(), 2) == ["from\tto\tweight", "1\t2\t0.1"]


def test_a_preview_fails_only_with_a_graph_error(tmp_path):
    for source, encoding in [(tmp_path, None), (b"a", "klingon"), (b"\xff", "utf-8"), (b"PK\3\4", None)]:
        with pytest.raises(GraphError):
            preview(source, ReadOptions(encoding=encoding), 5)
