"""The graph, the tables and the containers are found with no option."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.programs.tracing.recorded import cases_in, fields, written
from tui_graph.base.errors import GraphError

SHAPES = cases_in("shapes.toml")
DIJKSTRA = """
    import heapq
    n, m, s, t = map(int, input().split())
    adj = [[] for _ in range(n)]
    for _ in range(m):
        a, b, c = map(int, input().split())
        adj[a].append((b, c))
    best, heap = {s: 0}, [(0, s)]
    while heap:
        cost, here = heapq.heappop(heap)
        if here == t:
            break
        for there, fee in adj[here]:
            if there not in best or cost + fee < best[there]:
                best[there] = cost + fee
                heapq.heappush(heap, (cost + fee, there))
    print(best.get(t, -1))
"""
TWO_GRAPHS = """
    graph = {"a": ["b"], "b": ["c"], "c": []}
    back = {v: [u for u in graph if v in graph[u]] for v in graph}
    seen = set()
    def walk(u):
        seen.add(u)
        for v in back[u]:
            walk(v)
    walk("c")
"""


@pytest.mark.parametrize("name", SHAPES)
def test_a_shape_is_found(name, tmp_path):
    case = SHAPES[name]
    result = fields(written(tmp_path, case["program"]), case.get("input", ""), call=case.get("call"))
    graph, pair = result["graph"], tuple if case["directed"] else frozenset
    assert (graph["variable"], graph["directed"]) == (case["variable"], case["directed"])
    assert len(graph["vertices"]) == case["vertices"]
    assert {pair(edge[:2]) for edge in graph["edges"]} == {
        pair(e.split("-")) for e in case["edges"].split("; ")
    }
    for table, cells in case.get("tables", {}).items():
        assert cells.items() <= result["tables"][table].items()
    assert case.get("containers", {}).items() <= result["containers"].items()


@settings(max_examples=25)
@given(st.lists(st.tuples(*[st.integers(0, 3)] * 3), min_size=1, max_size=6), st.integers(1, 3))
def test_a_right_program_is_right_on_tiny_graphs_whose_weights_look_like_vertices(
    tmp_path_factory, edges, target
):
    given = f"4 {len(edges)} 0 {target}\n" + "".join("{} {} {}\n".format(*edge) for edge in edges)
    program = written(tmp_path_factory.mktemp("tiny"), DIJKSTRA)
    result = fields(program, given, "distances", directed=True, source="0", target=str(target))
    assert (result["graph"]["variable"], result["verdict"]) == ("adj", "right")
    assert sorted(result["graph"]["edges"]) == sorted([str(a), str(b), c] for a, b, c in edges)


def test_the_given_graph_is_chosen_over_its_reverse_unless_that_is_named(tmp_path):
    program = written(tmp_path, TWO_GRAPHS)
    chosen, named = fields(program), fields(program, graph="back")
    assert chosen["graph"]["edges"] == [["a", "b", 1], ["b", "c", 1]]
    assert "back (reversed). --graph" in chosen["notes"][0]
    assert named["graph"]["edges"] == [["b", "a", 1], ["c", "b", 1]]
    with pytest.raises(GraphError, match=r"seen holds no graph that is known\. Use graph or back"):
        fields(program, graph="seen")


def test_a_grid_that_is_walked_by_x_and_y_has_those_as_its_labels(tmp_path):
    source = """
        rows = ["..#", "#.."]
        steps, todo = {(0, 0): 0}, [(0, 0)]
        while todo:
            x, y = todo.pop()
            for dx, dy in (1, 0), (0, 1), (-1, 0), (0, -1):
                nx, ny = x + dx, y + dy
                if 0 <= nx < 3 and 0 <= ny < 2 and rows[ny][nx] == "." and (nx, ny) not in steps:
                    steps[nx, ny] = steps[x, y] + 1
                    todo.append((nx, ny))
    """
    result = fields(written(tmp_path, source), "", "distances")
    assert result["tables"]["steps"] == {"0,0": 0, "1,0": 1, "1,1": 2, "2,1": 3}
    assert result["verdict"] == "right"


def test_a_grid_whose_walls_can_be_broken_shows_each_state_and_is_not_judged(tmp_path):
    source = """
        rows = [".#.", "..."]
        d = [[[-1, -1] for _ in row] for row in rows]
        d[0][0][0], todo = 0, [(0, 0, 0)]
        for r, c, k in todo:
            for a, b in (r + 1, c), (r - 1, c), (r, c + 1), (r, c - 1):
                if 0 <= a < 2 and 0 <= b < 3 and (j := k + (rows[a][b] == "#")) < 2 and d[a][b][j] < 0:
                    d[a][b][j] = d[r][c][k] + 1
                    todo.append((a, b, j))
    """
    result = fields(written(tmp_path, source), "", "distances")
    assert (result["tables"]["d"]["0,2"], result["verdict"]) == ("[4, 2]", "unsure")


def test_a_program_with_no_graph_still_has_steps_and_is_told_of_the_option(tmp_path):
    result = fields(written(tmp_path, "total = 0\nfor n in range(3):\n    total += n\nprint(total)\n"))
    assert (result["graph"], result["output"], result["variables"]) == (None, "3\n", {"total": 3})
    assert "--graph" in result["notes"][0]
