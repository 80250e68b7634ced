"""Right answers that are not the run's own, each beside wrong ones that look like them."""

import pytest

from tests.runs import run_of, with_attributes
from tui_graph.base.errors import UsageError
from tui_graph.checking.answers.check import check_answers

DIAMOND = "s a 1\ns b 1\na t 2\nb t 2\ns a 4\nx s 1\ny x 2\n"
REBATE = "s a 2\ns b 2\nb a -1\na t 1\nb t 3\n"
SINKING = "1 2 1\n2 3 -3\n3 1 1\n3 4 1\n4 5 -2\n5 4 1\n"
LOOPS = "a b\nb a\nb c\nc a\nc c\nc d\nd e\ne d\n"
TWO_ROUTES = "s a 1\na b 1\nb t 1\ns c 2\nc t 2\n"
SQUARE = "1 -- 2\n2 -- 3\n3 -- 4\n4 -- 1\n"
TWIN_PIPES = "from,to,weight,cost\ns,m,3,1\nm,t,1,5\nm,t,3,1\n"
GUESSED = with_attributes("s a 1\ns b 1\na t 3\nb t 2\ns c 1\nc t 1\n", h=[4, 4, 7, 2, 0])
FROM_S, S_TO_T = {"source": "s"}, {"source": "s", "target": "t"}

# Each answer begins with its verdict: + for right, - for wrong and ? for unsure. An & parts its keys.
CASES = [
    ("bfs", SQUARE, {"source": "1"}, ["+parent: (1,2), (1,4), (4,3)", "-parent: (1,2), (2,3), (3,4)"]),
    (
        "paths",
        SQUARE,
        {"source": "1", "target": "3"},
        ["+paths: 1 4 3 (2), 1 2 3 (2)", "-paths: 1 4 3 (3); 1 2 3 (2)"],
    ),
    (
        "colouring",
        SQUARE,
        {},
        ["+colour: 1: 1 3, 2: 2 4", "+colour: 1=2 2=1 3=2 4=1", "-colour: 1: 1 2; 2: 3 4"],
    ),
    ("hungarian", "a x 3\nb y 1\n", {}, ["-a-x (1), b-y (2)"]),
    (
        "tsp",
        SQUARE,
        {},
        ["+tour: 1-2 3-4 1-4 2-3", "+1 4 3 2 1 = 4", "-tour: 1-3 2-4 1-4 2-3", "-tour: 1 2 3 4 (5)"],
    ),
    ("euler-path", SQUARE, {}, ["+path: 2-1 2-3 4-3 1-4", "+yes"]),
    ("clique", SQUARE + "1 -- 3\n", {}, ["+134", "+3", "-124", "-12"]),
    (
        "dijkstra",
        DIAMOND,
        FROM_S,
        ["+s b a t y x & parent: a=s b=s t=b", "-order: s a b x t", "-order: s a b t x x"],
    ),
    ("dijkstra", DIAMOND, FROM_S, ["+s(0) b(1) a(1) t(3) x(inf)", "-s(0) b(1) a(1) t(4) x(inf)"]),
    (
        "dijkstra",
        DIAMOND,
        S_TO_T,
        ["+path: s-b-t (3)", "+s b t, cost 3", "-path: s b t = 4", "-order: s a b t x"],
    ),
    (
        "dijkstra",
        "1 2 1\n2 4 2\n4 3 1\n",
        {"source": "1", "target": "4"},
        ["+path: 1-2-4 (3)", "-path: 1 2 4 3"],
    ),
    (
        "dijkstra",
        REBATE,
        {**FROM_S, "allow_negative": True},
        [
            "+order: s b a t & wrong: none",
            "-order: s b a t & wrong: a t",
            "+distance: a=1 b=2 t=2",
            "-distance: a=1 b=2 t=3",
            "-order: s t a b",
            "-order: s a",
        ],
    ),
    (
        "astar",
        GUESSED,
        S_TO_T,
        ["+s b t (3)", "-s b t (4)", "+length: 3", "-length: 2", "-path: s b t & length: 4"],
    ),
    ("astar", GUESSED, S_TO_T, ["+overestimated: b c", "-overestimated: s", "-overestimated: none"]),
    (
        "astar",
        GUESSED,
        S_TO_T,
        ["+inconsistent_edge: c-t", "-inconsistent_edge: s-a", "-inconsistent_edge: none"],
    ),
    (
        "bellman-ford",
        SINKING,
        {"source": "1"},
        ["+negative_cycle: yes", "+cycle: yes, 4 5 (-1)", "-cycle: yes: 3 4"],
    ),
    (
        "bellman-ford",
        REBATE,
        {**FROM_S, "passes": "all-edges"},
        ["-negative_cycle: yes", "+after_pass: s=0; t=2 a=1 b=2; t=2 a=1 b=2", "-after_pass: a=2 b=2 t=3"],
    ),
    ("bipartite", SQUARE, {}, ["+yes", "-odd_cycle: yes", "+Yes: {1 3} {2 4}", "-yes: {1 2} {3 4}"]),
    ("planarity", SQUARE, {}, ["+planar", "-not planar"]),
    ("colouring", SQUARE, {}, ["+colors: 2", "+red: 1 3; blue: 2 4", "-red: 1 2; blue: 3 4"]),
    (
        "bfs",
        "a -- b\nb -- c\nb -- d\n",
        {"source": "a"},
        ["+parent: b-a b-c b-d", "+parent: b-a c-b b-d", "-parent: b-a c-b c-d"],
    ),
    (
        "cycles",
        LOOPS,
        {},
        [
            "+cycles: b a b; e d e; c c; b c a b",
            "+cycles: {a b c} {c} {a b} {d e}",
            "+4",
            "-cycles: 3",
            "-cycles: c c; a b; b a; d e",
        ],
    ),
    (
        "cycles",
        LOOPS,
        {"limit": 2},
        ["+cycles: c c; d e d", "-cycles: c c; a b c", "?cycles: c; a b; d e", "?4"],
    ),
    (
        "paths",
        DIAMOND + "a b 5\n",
        S_TO_T,
        [
            "+paths: SBT SAT SABT",
            "+paths: 1. s b t (3) 2. s a t (3) 3. s a b t (8)",
            "-paths: SABT SAT SBT",
            "-paths: SAT SBT",
            "+lengths: 3, 3, 8.0",
            "-lengths: 3 8",
        ],
    ),
    ("paths", DIAMOND, {**S_TO_T, "limit": 1}, ["+paths: s b t", "-paths: t b s"]),
    (
        "dependents",
        DIAMOND,
        {"source": "t"},
        ["+a=1 b=1 s=2 x=3 y=4", "+next: a-t b-t s-b x-s y-x", "-next: a=t b=t s=b x=s"],
    ),
    ("dependents", "a b\nb c\n", {"source": "c"}, ["+next: a->b b->c", "-next: a=c b=c"]),
    (
        "edge-connectivity",
        TWO_ROUTES,
        S_TO_T,
        [
            "+cut_edges: a-b c-t",
            "-cut_edges: a-b b-t",
            "-cut_edges: s-a a-b c-t",
            "+paths: SCT SABT",
            "-paths: SCT SBAT",
            "-paths: SCT SCT",
        ],
    ),
    (
        "vertex-connectivity",
        TWO_ROUTES,
        S_TO_T,
        ["+cut_vertices: b c", "-cut_vertices: a b", "-cut_vertices: s c"],
    ),
    ("vertex-connectivity", SQUARE, {}, ["+cut_vertices: 1 3", "+cut_vertices: 2 4", "-cut_vertices: 1 2"]),
    (
        "mincost-successive",
        TWIN_PIPES,
        S_TO_T,
        ["+flow: s-m=3 m-t=3", "+flow: s-m=3 m-t=3 m-t=0", "-flow: s-m=3 m-t=1 m-t=2", "-flow: 3 3 0"],
    ),
    (
        "maxflow-dinic",
        "s -- t 1\nt -- s 2\n",
        S_TO_T,
        ["+flow: s-t=3", "+flow: s-t=2 s-t=1", "-flow: s-t=4", "-flow: s-t=2"],
    ),
    ("hungarian", "a x 1\na y 2\nb x 2\nb y 3\n", {}, ["+a-y (2), b-x (2)", "-a-y (2), b-x (5)"]),
    (
        "schedule",
        with_attributes("a c\nb c\n", duration=[2, 2, 2]),
        {},
        ["+path: b c", "-path: b", "-path: a b"],
    ),
    ("diameter", SQUARE, {}, ["+path: 4 3 2", "+path: 1 4 3", "-path: 1 2", "-path: 1 2 3 4"]),
    (
        "arbitrage",
        "a b 2\nb a 1\nb c 1.11\nc b 1.11\nc a 0.1\n",
        {},
        [
            "+cycle: a b & gain: 2",
            "+cycle: c b & gain: 1.23",
            "-cycle: c b & gain: 2",
            "-cycle: a b c",
            "?gain: 7",
        ],
    ),
    (
        "difference-constraints",
        "a b 1\nb a 0\nb c 2\nc b -1\nc a -3\n",
        {},
        ["+cycle: a b", "+cycle: b c", "-cycle: a b c"],
    ),
]


def test_edges_that_make_no_walk_are_not_read_as_its_vertices():
    with pytest.raises(UsageError, match="must start where"):
        check_answers(run_of("simple-path", TWO_ROUTES, **S_TO_T), ["path: s-a b-t"])


@pytest.mark.parametrize(("name", "graph", "given", "answers"), CASES, ids=[case[0] for case in CASES])
def test_the_verdicts(name, graph, given, answers):
    run, marks = run_of(name, graph, **given), {"right": "+", "wrong": "-", "unsure": "?"}
    assert [marks[check_answers(run, text[1:].split(" & ")).word] + text[1:] for text in answers] == answers
