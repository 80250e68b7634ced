"""With --as, a right program is called right, and a wrong one opens on its bug."""

import pytest

from tests.programs.tracing.recorded import cases_in, fields, written

VERDICTS = cases_in("verdicts.toml")
CYCLES = """
    adj = {}
    def returns(u, path):
        return u in path or any(returns(v, path + [u]) for v in adj.get(u, ()))
    for _ in range(int(input())):
        n, m = map(int, input().split())
        adj.clear()
        for _ in range(m):
            u, v = map(int, input().split())
            adj.setdefault(u, []).append(v)
        print("Yes" if any(returns(u, []) for u in range(1, n + 1)) else "No")
"""


@pytest.mark.parametrize("name", VERDICTS)
def test_a_program_gets_its_verdict(name, tmp_path):
    case = VERDICTS[name]
    program, options = written(tmp_path, case["program"]), case.get("options", {})
    result = fields(program, case.get("input", ""), case["problem"], call=case.get("call"), **options)
    assert (result["verdict"], result.get("line"), result["why"]) == (
        case["verdict"],
        case.get("line"),
        case["why"],
    )


@pytest.mark.parametrize(("none", "verdict"), [(None, "right"), ("INF", "right"), ("-1", "wrong")])
def test_the_word_for_no_path_counts_only_if_it_is_named(none, verdict, tmp_path):
    source = """
        adj, d = [[1], [], []], [0, float("inf"), float("inf")]
        for v in adj[0]:
            d[v] = d[0] + 1
        print(*d)
    """
    assert fields(written(tmp_path, source), "", "distances", none=none)["verdict"] == verdict


@pytest.mark.parametrize(
    ("printed", "verdict", "words"),
    [
        ("*d[1:]", "right", "that it prints"),
        ("*d[:-1]", "wrong", "d is right, so look at what is printed"),
        ("d[3]", "right", "It prints 2, which is the distance to 3."),
        ("99", "right", "It prints 99, which is none of them."),
        ("'a', 7, 8", "right", "What it prints is not judged."),
    ],
)
def test_beside_a_right_table_the_verdict_says_what_is_known_of_the_output(printed, verdict, words, tmp_path):
    source = f"""
        adj, d = [[], [2], [3], [4], []], [-1, 0, -1, -1, -1]
        for u in range(1, 5):
            for v in adj[u]:
                d[v] = d[u] + 1
        print({printed})
    """
    result = fields(written(tmp_path, source), "", "distances")
    assert (result["verdict"], words in result["why"]) == (verdict, True), result["why"]


def test_cases_that_share_one_object_are_not_judged_as_one(tmp_path):
    result = fields(written(tmp_path, CYCLES), "2\n2 1\n1 2\n2 2\n1 2\n2 1\n", "cycle")
    assert result["verdict"] == "unsure"
    assert "seems to have 2 cases" in result["why"]


@pytest.mark.parametrize(
    ("name", "guess"),
    [
        ("a vertex is marked when it is pushed", "distances"),
        ("the middle vertex is innermost", "all-distances"),
        ("a union of vertices that are no roots", "mst"),
        ("an order of courses", "topological-order"),
        ("a greatest flow", None),
        ("bridges are listed", None),
    ],
)
def test_the_problem_is_guessed_only_where_the_tables_make_it_plain(name, guess, tmp_path):
    case = VERDICTS[name]
    notes = fields(written(tmp_path, case["program"]), case.get("input", ""), call=case.get("call"))["notes"]
    guesses = [note.split()[3].rstrip(":") for note in notes if note.startswith("It looks like")]
    assert guesses == [guess] * bool(guess)


@pytest.mark.parametrize(
    ("problem", "adj", "printed", "verdict"),
    [
        ("articulation-points", [[2], [2], [0, 1]], "2", "unsure"),  # the vertex, or a wrong count
        ("articulation-points", [[2], [2], [0, 1]], "1", "right"),
        ("articulation-points", [[2], [2], [0, 1]], "0", "wrong"),
        ("strong-components", [[1], [2], []], "2 1 0", "unsure"),  # a number for each, or one wrong group
        ("strong-components", [[1], [2], []], "[[2, 1, 0]]", "wrong"),
        ("strong-components", [[1], [0, 2], []], "2 1 0", "wrong"),
        ("bipartite", [[0, 1], [0]], "Not bipartite", "right"),  # and no side for each of two vertices
        ("bipartite", [[1], [0]], "Not bipartite", "wrong"),
        ("bipartite", [[1], [0]], "red blue", "right"),
    ],
)
def test_an_output_that_is_right_in_one_reading_is_not_called_wrong(problem, adj, printed, verdict, tmp_path):
    source = f"""
        adj = {adj}
        for u in range(len(adj)):
            for v in adj[u]:
                pass
        print({printed!r})
    """
    result = fields(written(tmp_path, source), "", problem)
    assert result["verdict"] == verdict, result["why"]
