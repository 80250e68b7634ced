"""Values as people type them, the key that they fit, and what is said of them."""

import random
from contextlib import suppress

import pytest

from tests.checking.answers.graphs import CABLES, KITE, MAZE, PIPES, ROADS, TRIANGLE
from tests.runs import every_request, graph_from, run_of, with_attributes
from tests.strategies import graph_of
from tui_graph.algorithms.common.engine import execute
from tui_graph.base.errors import CancelledError, GraphError, UsageError
from tui_graph.base.job import Job
from tui_graph.base.text.exact_json import dumps
from tui_graph.checking.answers import exercise
from tui_graph.checking.answers.check import answer_keys, check_answers
from tui_graph.graph.star import Order

CITIES = "New York,Los Angeles\nLos Angeles,St. Louis\nNew York,x-ray\n"
RUNS = {
    "dijkstra": lambda: run_of("dijkstra", ROADS, source="s"),
    "to c": lambda: run_of("dijkstra", ROADS, source="s", target="c"),
    "prim": lambda: run_of("mst-prim", CABLES, source="a"),
    "dfs": lambda: run_of("dfs", MAZE, source="A"),
    "bfs": lambda: run_of("bfs", MAZE, source="A"),
    "flow": lambda: run_of("maxflow-shortest", PIPES, source="s", target="t"),
    "bridges": lambda: run_of("bridges", KITE),
    "floyd": lambda: run_of("floyd", TRIANGLE),
    "cities": lambda: run_of("topo-dfs", CITIES),
    "euler": lambda: run_of("euler-path", "a b\nb c\n"),
    "two ways": lambda: run_of("two-way-euler-tour", "a b\na c\n"),
    "closure": lambda: run_of("closure-warshall", "a b\nb c\n"),
    "negative": lambda: run_of("bellman-ford", "1 2 -0.5\n2 3 -1\n"),
    "two targets": lambda: run_of("maxflow-dinic", "s a 1\na t 1\na u 1\n", source="s", target=["t", "u"]),
    "matching": lambda: run_of("bipartite-matching", "# undirected\na x\nb x\nc x\nc y\nc z\n"),
    "parallel": lambda: run_of("mst-kruskal", "# undirected\n1 2 3\n2 3 4\n2 3 6\n"),
    "strong": lambda: run_of("scc-tarjan", "1 2\n2 1\n2 3\n"),
    "costs": lambda: run_of(
        "mincost-simplex", "from to weight cost\ns a 1 0\na t 1 1\na t 1 1\na t 1 2\n", source="s", target="t"
    ),
}


@pytest.mark.parametrize(
    ("name", "texts"),
    [
        (
            "dijkstra",
            [
                "s b a d c t",
                "s,b,a,d,c,t.",
                "s -> b → a => d > c - t",
                "SBADCT",
                "['s', 'b', 'a', 'c', 'd', 't']",
            ],
        ),
        (
            "dijkstra",
            ["Order = s(0) b(2) a(2) c(5) d(5) t(7)", "1. s 2. a 3. b 4. c 5. d 6. t", "path: s-b b-d d-t"],
        ),
        (
            "dijkstra",
            [
                "a=2 b=2 c=5 d=5 t=7",
                '{"s": 0, "a": 2, "b": 2.0, "c": 5, "d": 5, "t": 7}',
                "dist: 2 2 5 5 0 7 -",
            ],
        ),
        ("dijkstra", ["d(a)=2, d(b)=2, d[c]=5, d(d)=5, d(t)=7, d(x)=∞", "s 0\na 2\nb 2\nc 5\nd 5\nt 7"]),
        (
            "dijkstra",
            [
                "parent: s-a s-b b-c b-d d-t",
                "s=- a=s b=s c=a d=b t=c x=nil",
                "order: sbacdt; parent: a=s b=s c=b d=b t=c",
            ],
        ),
        (
            "dijkstra",
            ["v distance parent\ns 0 –\na 2 s\nb 2 s\nc 5 a\nd 5 b\nt 7 c", "sabcdt\na=2 b=2 c=5 d=5 t=7"],
        ),
        (
            "to c",
            ["s=0 a=2 b=2 c=5", "a=2 b=2 c=5 d=5 t=8", "a=2 b=2 c=5 d=5 t=7", "order: s a b d c", "s b c"],
        ),
        (
            "prim",
            [
                "ab bc cd de ef",
                "(a,b,2), (b,c,2), (c,d,4), (d,e,1), (e,f,3)",
                "a-b (2), b-c (2), c-d 4, d-e: 1, e-f",
            ],
        ),
        ("prim", ["{d-e, a-b, b-c, e-f, c-d}", "a-b-c-d-e-f", "12", "total: 2+2+4+1+3 = 12"]),
        (
            "flow",
            [
                "{s a} {b c d t}",
                "cut edges: a-b a-c s-b",
                "s-a=3/3 s-b=2/2 a-b=1 a-c=2 b-d=3 c-t=2 d-t=3",
                "3 2 1 2 3 2 3 0",
            ],
        ),
        (
            "bridges",
            [
                "3-4 6-7",
                "(3,4),(7,6)",
                "123 456 78",
                "1 2 3 | 4 5 6 | 7 8",
                "{{1,2,3},{4,5,6},{7,8}}",
                "1 2 3, 4 5 6, 7 8",
            ],
        ),
        (
            "floyd",
            [
                "0 3 2; 1 0 -1; 2 5 0",
                "[[0,3,2],[1,0,-1],[2,5,0]]",
                "next\n  a b c\na a b b\nb c b c\nc a a c",
                "a-c=2",
            ],
        ),
        (
            "cities",
            [
                "new york, x-ray, Los Angeles, St. Louis",
                "New York -> Los Angeles -> x-ray -> St. Louis",
                "no cycle",
            ],
        ),
        ("closure", ["a: b c; b: c", "1 1 1; 0 1 1; 0 0 1"]),
        ("negative", ["1=0 2=-0.5 3=−1.5", "0 -.5 -1.5", "2=1 3=2", "no negative cycle"]),
        ("prim", ["{ab, bc, cd, de, ef}", "order: ab ac cd de df", "parent: a=- b=a c=b d=b e=d f=d"]),
        ("prim", ["a c b d e f", "order: ABCDEF", "a-b (2), b-c (4), c-d (8), d-e (9), e-f (12)"]),
        ("parallel", ["{12, 23}", "1-2 (3), 2-3 (4)", "1-2 (1), 2-3 (2)", "(12, 3), (23, 4)"]),
        ("flow", ["min cut: a-b a-c s-b", "cut: (s,a), (s,b)", "s-a (3), s-b (2)"]),
        ("matching", ["a: x, c: y", "b=x x=b c=z z=c", "c-y b-x", "c x"]),
        ("bfs", ["levels: {A} {B C D} {E F G} {H}", "A(0) B(1) C(1) D(1) E(2) F(2) G(2) H(3)"]),
        (
            "dfs",
            [
                "A 1/16, B 2/15, E 3/14, C 4/11, F 5/10, G 6/9, D 7/8, H 12/13",
                "times: A(1,8) B(2,7) E(3,6) C(4,4) F(5,3) G(6,2) D(7,1) H(8,5)",
            ],
        ),
        ("strong", ["2", "components: 2"]),
        ("bridges", ["2"]),
        ("two ways", ["a c a b a"]),
        ("two targets", ["flow: 1 0 1", "flow: 1 1 0", "cut: s", "1"]),
        ("costs", ["flow: 1 0 1 0", "flow: 1 1 0 0"]),
    ],
)
def test_right_answers_are_read(name, texts):
    run = RUNS[name]()
    assert [text for text in texts if not check_answers(run, [text]).right] == []


@pytest.mark.parametrize(
    ("name", "text", "key", "at", "why", "step"),
    [
        ("dijkstra", "s a c b d t", "order", 3, "b is waiting at 2", "settle b at 2"),
        ("dijkstra", "a=2 b=2 c=5 d=5 t=8", "distance", "t", "s → a → c → t has length 7", "c-t better 7"),
        ("dijkstra", "a=2 b=2 c=5 d=5", "distance", "t", "no distance for t", "c-t better 7"),
        (
            "dijkstra",
            "order: sabcdt\nparent: a=s b=s c=b d=b t=c",
            "parent",
            "c",
            "a gives it 5 first",
            "a-c better 5",
        ),
        ("prim", "a-b a-c d-e b-d d-f", "edges", 3, "The tree itself is right", "take b-d 4"),
        ("dfs", "ABEHDGFC", "preorder", 5, "E still has an edge to C", "C-F tree"),
        ("dfs", "postorder: DGFCEHBA", "postorder", 5, "H must finish next", "H finished"),
        ("bfs", "ABCDEGFH", "order", 6, "C put F in the queue before D put G there", "visit F at 2"),
        ("floyd", "0 3 2; 1 0 -1; 2 6 0", "distance", "c", "c → a → b has length 5", "c to b: new 5"),
        ("bridges", "none", "bridges", None, "You leave out 3-4", "3-4 is a bridge"),
        ("bridges", "3-4", "bridges", None, "You leave out 6-7", "6-7 is a bridge"),
        ("matching", "c-x", "edges", None, "makes one more", ""),
        ("flow", "cut: s-a", "cut_edges", None, "can still carry flow", ""),
        ("dijkstra", "s(0) b(2) a(2) c(5) d(5) t(8)", "distance", "t", "has length 7", "c-t better 7"),
        ("prim", "a b d c e f", "order", 3, "a-c leaves the tree and weighs 2", "take a-c 2"),
        ("euler", "none", "path", None, "a → b → c uses every edge once", ""),
        ("two ways", "a b a", "path", 4, "leaves out a-c and c-a", ""),
        ("two targets", "flow: 1 1 1", "flow", None, "1 enters a and 2 leaves it", ""),
        ("two targets", "cut: s a", "cut", None, "capacity 2, but the smallest has only 1", ""),
        ("costs", "flow: 1 0 0 1", "flow", None, "costs 2, but one of the same size costs only 1", ""),
    ],
)
def test_a_wrong_answer_has_its_place_reason_and_step(name, text, key, at, why, step):
    verdict = check_answers(run := RUNS[name](), [text])
    assert (verdict.word, verdict.key, verdict.at) == ("wrong", key, at)
    assert why in verdict.why
    assert step in run.trace.text(verdict.step)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("dijkstra", "order: s a q", "There is no vertex 'q'"),
        ("dijkstra", "dsitance: a=1", "There is no key 'dsitance'"),
        ("dijkstra", "distance: a=2 b= c=3", "'b' has no single value"),
        ("dijkstra", "distance: a=2 a=3", "two values for 'a'"),
        ("dijkstra", "distance: a=two", "'two' is not a number"),
        ("dijkstra", "order: s\norder: s", "twice"),
        ("dijkstra", "", "typed like this:\n  order: a, b, c"),
        ("parallel", "edges: 1 2 3", "These are vertices"),
        ("matching", "cover: c-x", "These are edges"),
        ("flow", "flow: 1 2", "There are 8 edges, but you have 2 numbers"),
    ],
)
def test_what_cannot_be_read_is_refused(name, text, message):
    with pytest.raises(UsageError, match=message):
        check_answers(RUNS[name](), [text])


@pytest.mark.parametrize(
    ("name", "text", "at", "why"),
    [
        ("prim", "a-b (2), b-c (2), c-d (9), d-e, e-f", 3, "You have 9 for c-d, but it weighs 4."),
        ("parallel", "1-2 (3), 2-3 (6)", 2, "the lightest edge between them weighs 4."),
        (
            "dfs",
            "A 1/16, B 2/15, E 3/14, C 4/10, F 5/9, G 6/8, D 7/7, H 12/13",
            "C",
            "give C the times 4/11, where you have 4/10.",
        ),
        ("bfs", "{A} {B C D} {E F} {G H}", "G", "You have 3 for G"),
        ("strong", "1", None, "there are 2 strong components"),
    ],
)
def test_every_number_that_is_typed_is_checked(name, text, at, why):
    verdict = check_answers(RUNS[name](), [text])
    assert (verdict.word, verdict.at) == ("wrong", at)
    assert verdict.step is not None
    assert why in verdict.why


def test_numbers_that_may_mean_something_else_get_a_note():
    verdict = check_answers(RUNS["dijkstra"](), ["s(1) a(2) b(3) c(4) d(5) t(6)"])
    assert verdict.right
    assert "What stands beside each vertex was not checked." in verdict.notes


def test_a_tie_is_named_and_refused_when_strict():
    run = RUNS["dijkstra"]()
    verdict, strict = (check_answers(run, ["sbacdt"], strict=strict) for strict in (False, True))
    assert (verdict.right, verdict.same_as_run, strict.right, strict.at) == (True, False, False, 2)
    assert "b at place 2, where this run has a: both are at distance 2" in verdict.why


def test_it_says_when_several_keys_fit_or_a_key_is_only_compared():
    assert (
        "fit preorder and postorder, and were taken as postorder"
        in check_answers(RUNS["dfs"](), ["HDGFCEBA"]).notes[0]
    )
    verdict = check_answers(run_of("cuthill-mckee", KITE), ["order: 1 2 3"])
    assert (verdict.compared, verdict.headline) == (True, "Not as in this run: place 1 of order.")
    assert verdict.word == "unsure"


def test_a_search_that_is_too_long_is_unsure_and_can_be_cancelled(monkeypatch):
    (job := Job()).cancel()
    with pytest.raises(CancelledError):
        check_answers(RUNS["dfs"](), ["postorder: HDGFCEBA"], job=job)
    monkeypatch.setattr(exercise, "_MOST_WORK", 10)
    assert check_answers(RUNS["dfs"](), ["postorder: HDGFCEBA"]).word == "unsure"


def test_every_key_takes_its_own_result_and_survives_nonsense():
    chance, words = random.Random(1), [*"sabct012-=:,;|{}()\n/", " ", " ", " ", "->", "inf", "none", "\x1b"]
    placed = with_attributes(ROADS, x=range(7), y=[0, 1] * 3 + [0], duration=[1] * 7)
    for request in every_request():
        for graph in (placed, graph_from("# undirected\na b 1\nc b 2\n"), graph_of(0, [])):
            try:
                run = execute(request, graph, Order.SORTED, Job())
            except GraphError:
                continue
            for key in answer_keys(run):
                verdict = check_answers(run, [f"{key.name}: {dumps(run.result[key.name])}"])
                assert verdict.same_as_run, (request.algorithm.name, key, verdict)
                for text in (key.example, "none", "".join(chance.choices(words, k=chance.randint(1, 9)))):
                    with suppress(UsageError):
                        assert check_answers(run, [f"{key.name}: {text}"]).headline.isprintable()
