"""A program's steps: their words, their nesting, and how the trace ends."""

import pytest

from tests.programs.tracing.recorded import debugged, fields, lines, written

SEARCH = """
    adj = {"a": ["b", "c"], "b": ["c"], "c": []}
    depth = {"a": 0}
    def visit(u):
        for v in adj[u]:
            if v not in depth:
                depth[v] = depth[u] + 1
                visit(v)
    visit("a")
"""
RELAXING = """
    edges = [(0, 1, 12), (0, 2, 4), (2, 1, 5)]
    d = [0, 10**18, 10**18]
    for u, v, w in edges:
        d[v] = min(d[v], d[u] + w)
    print(d[1])
"""


def test_a_recursive_search_gives_the_indented_trace(tmp_path):
    assert lines(written(tmp_path, SEARCH)) == [
        "line 3: visit(a)",
        "  line 4: look at a-b",
        "    line 6: depth[b] = 1",
        "    line 3: visit(b)",
        "      line 4: look at b-c",
        "        line 6: depth[c] = 2",
        "        line 3: visit(c)",
        "      line 7: visit returns",
        "  line 4: look at a-c",
        "  line 7: visit returns",
    ]


def test_a_write_has_the_programs_names_and_both_values(tmp_path):
    assert lines(written(tmp_path, RELAXING)) == [
        "line 3: look at 0-1 (12)",
        "  line 4: d[1] = 12, was ∞",
        "line 3: look at 0-2 (4)",
        "  line 4: d[2] = 4, was ∞",
        "line 3: look at 2-1 (5)",
        "  line 4: d[1] = 9, was 12",
        "line 5: print “9”",
    ]


@pytest.mark.parametrize(
    ("edges", "looks"),
    [
        ([(1, 1, 2), (1, 1, 3), (1, 2, 3)], ["1-2 (1)", "1-3 (1)", "2-3 (1)"]),
        ([(1, 2, 3), (2, 3, 1), (3, 1, 2)], ["2-3 (1)", "3-1 (2)", "1-2 (3)"]),
    ],
)
def test_a_weight_that_comes_first_is_not_taken_for_an_end(tmp_path, edges, looks):
    source = f"""
        edges = {edges}
        parent = [0, 1, 2, 3]
        for cost, u, v in edges:
            parent[u] = parent[v]
    """
    found = [line for line in lines(written(tmp_path, source)) if "look at" in line]
    assert found == [f"line 3: look at {edge}" for edge in looks]


def test_the_run_opens_after_the_setup_with_the_tables_filled(tmp_path):
    outcome = debugged(written(tmp_path, RELAXING))
    trace, opening = outcome.program.trace, outcome.opening_step
    assert (trace.text(0), trace.text(opening)) == (
        "set up the graph and the tables",
        "line 3: look at 0-1 (12)",
    )
    assert trace.tracks["d"].plain(opening) == {"0": 0, "1": "inf", "2": "inf"}
    assert trace.tracks["d"].plain(len(trace) - 1) == {"0": 0, "1": 9, "2": 4}


def test_an_exception_is_the_last_step_and_the_run_opens_there(tmp_path):
    outcome = debugged(written(tmp_path, SEARCH.replace(', "c": []', "")))
    trace = outcome.program.trace
    assert outcome.opening_step == len(trace) - 1
    assert trace.text(outcome.opening_step) == "line 4: KeyError: 'c'"
    assert trace.tracks["depth"].plain(outcome.opening_step) == {"a": 0, "b": 1, "c": 2}


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("[0] * 2", "In seen[v], v is 2, but seen has only the slots 0 to 1."),
        ("{1: 0}", "v is 2, which is no key of seen."),
    ],
)
def test_a_missing_key_is_named(table, cause, tmp_path):
    source = f"adj, seen = [[1, 2], [], []], {table}\nfor v in adj[0]:\n    seen[v] += 1\n"
    assert debugged(written(tmp_path, source)).program.words.ending.endswith(cause)


def test_an_endless_loop_is_stopped_with_its_trace_kept(tmp_path):
    source = """
        adj, todo = {1: [2], 2: [1]}, [1]
        while todo:
            for v in adj[todo.pop()]:
                todo.append(v)
    """
    result = fields(written(tmp_path, source), seconds=0.5, most_events=3000)
    assert (result["error"]["type"], result["error"]["line"]) == ("Stopped", 2)
    assert result["steps"] > 100
    assert result["containers"] == {"todo": "stack"}


def test_a_table_that_a_library_changes_is_said_to_lack_that(tmp_path):
    source = RELAXING + "    import operator\n    operator.setitem(d, 1, 0)\n"
    assert "Code that is not recorded changed d" in " ".join(fields(written(tmp_path, source))["notes"])


def test_control_characters_in_labels_and_output_stay_text(tmp_path):
    source = SEARCH.replace('"b"', '"\\x1b[2J"') + '    print("\\x1b]0;title\\x07")\n'
    shown = "\n".join(lines(written(tmp_path, source)))
    assert "[2J" in shown
    assert shown.replace("\n", "").isprintable()
