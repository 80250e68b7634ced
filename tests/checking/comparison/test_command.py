import csv
import re
import weakref

import pytest

from tests.cli.test_commands import call, json_of
from tui_graph.checking.comparison import compared_runs
from tui_graph.checking.comparison.plot import plot

NEGATIVE = "s a 2\ns b 1\na b -3\n"
FLOWS = "maxflow-shortest maxflow-fattest maxflow-stack maxflow-random maxflow-dinic preflow-fifo"
PLUGIN = """
from tui_graph import algorithm

@algorithm
def levels(graph, trace, source):
    dist, queue = trace.table("dist"), trace.queue("queue")
    found = {source: 0}
    dist[source] = 0
    queue.push(source)
    while queue:
        v = queue.pop()
        trace.step("visit", v)
        for edge in graph.edges(v):
            trace.step("look", edge)
            if edge.head not in found:
                dist[edge.head] = found[edge.head] = found[v] + 1
                queue.push(edge.head)
    return {"distance": found}

@algorithm
def broken(graph, trace):
    return 1 // 0
"""


@pytest.fixture(autouse=True)
def eighty_columns(monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")


def test_results_and_counts_stand_side_by_side():
    text = call("compare dijkstra bellman-ford - --source s").stdout
    assert re.search(r"^distance +a:2 b:5 s:0 t:6 +a:2 b:5 s:0 t:6$", text, re.MULTILINE)
    assert re.search(r"^heap_pops +4 +0$", text, re.MULTILINE)
    assert "The results agree on distance and parent.\nThe runs turn to the same vertices and edges" in text


def test_many_columns_go_on_in_another_table():
    lines = call(f"compare {FLOWS} - --source s --target t").stdout.splitlines()
    assert max(map(len, lines)) <= 80
    assert [figure for line in lines if line.startswith("value") for figure in line.split()[1:]] == ["10"] * 6


def test_tours_that_can_fit_are_whole_and_none_is_said_not_to_be_optimal():
    towns = "A B 1\nA C 4\nA D 5\nA E 20\nB C 2\nB D 6\nB E 7\nC D 3\nC E 8\nD E 4\n"
    command = "compare tsp - --undirected --method exact --method two-opt"
    assert "  A → B → E → D → C → A\n" in call(command, towns).stdout
    text = call(f"{command} --method nearest --method tree", towns).stdout
    assert re.search(r"^tour( +A→B→E→D→C→A){2}( +A→B→C→D→E→A){2}$", text, re.MULTILINE)
    assert re.search(r"^optimal +yes( +not proved){3}$", text, re.MULTILINE)


def test_a_long_result_gets_the_room_that_others_leave():
    chain = "".join(f"{v} {v + 1} 1\n" for v in range(10))
    lines = call("compare dijkstra cycle - --directed", chain).stdout.splitlines()
    assert any("0:0 1:1 2:2 3:3 4:4 5:5 6:6 7:7 8:8 9:9 10:10" in line for line in lines)
    assert max(map(len, lines)) <= 80


def test_a_postman_with_no_odd_vertices_is_counted():
    found = json_of("compare postman dfs - --undirected", "a b 1\nb c 1\nc a 1\n")
    assert [run["counts"]["edge_steps"] for run in found["runs"]] == [6, 6]


def test_json_has_what_run_gives_and_parameters_go_to_those_that_take_them():
    found = json_of("compare mst-prim mst-kruskal - --source t --arity 2")
    for run, options in zip(found["runs"], ["--source t --arity 2", ""], strict=True):
        alone = json_of(f"run {run['algorithm']} - {options}")
        assert (run["result"], run["counts"]["steps"]) == (alone["result"], alone["steps"])
    assert found["agree"] == {"weight": True, "edges": True}


def test_neighbour_orders_are_compared():
    found = json_of("compare dfs - --order sorted --order reversed --source s")
    assert found["first_difference"] == {
        "steps": [1, 1],
        "text": "Here dfs/sorted goes on with “s-a tree”, but dfs/reversed with “s-t tree”.",
    }
    assert (
        "First difference, at step 1. Here"
        in call("compare dfs - --order sorted --order reversed --source s").stdout
    )


def test_a_refusal_leaves_the_others_and_fails_only_if_none_is_left():
    result = call("compare dijkstra bellman-ford - --source s", NEGATIVE)
    assert (result.exit_code, "a:2 b:-1 s:0" in result.stdout) == (0, True)
    assert "dijkstra: Refused. dijkstra needs weights of 0 or more" in result.stdout
    assert "negative weight" in call("compare dijkstra bfs - --csv", NEGATIVE).stderr
    assert call("compare dijkstra astar -", NEGATIVE).exit_code == 1


def test_one_trace_of_three_is_held_at_a_time(monkeypatch):
    logs, execute = [], compared_runs.execute

    def watched(*arguments, **keywords):
        assert not any(log() for log in logs)
        run = execute(*arguments, **keywords)
        logs.append(weakref.ref(run.trace.log))
        return run

    monkeypatch.setattr(compared_runs, "execute", watched)
    assert (call("compare dijkstra floyd maxflow-dinic dfs -").exit_code, len(logs)) == (0, 4)


def test_a_plugin_is_compared_with_a_built_in(tmp_path):
    (plugin := tmp_path / "mine.py").write_text(PLUGIN)
    found = json_of(f"compare levels bfs - --source s --plugin {plugin}")
    mine, theirs = (run["counts"] for run in found["runs"])
    assert [mine[key] for key in ("edge_steps", "pushes", "pops")] == [theirs["edge_steps"], 4, 4]
    assert (found["agree"], found["first_difference"]) == ({"distance": True}, None)
    assert "ZeroDivisionError" in json_of(f"compare broken bfs - --plugin {plugin}")["runs"][0]["refused"]
    growth = json_of(f"compare levels --generate path --sizes 50,100 --count steps:visit --plugin {plugin}")
    assert growth["runs"][0]["exponent"] == 1


def test_labels_stay_text():
    assert "\x1b" not in call("compare dijkstra dfs -", "a\x1b[2J b\nb c\n").output


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("-", "and then a file"),
        ("dfs bsf -", "Did you mean bfs"),
        ("dfs cycle - --target t", "--target is not a parameter of dfs or cycle"),
        ("dfs - --sizes 4", "--sizes needs --generate"),
        ("dfs - --json --csv", "not both"),
        ("dfs - --generate path", "a file or --generate"),
        ("dfs --generate pth", "Did you mean path"),
        ("dfs --generate path --sizes 4,x", "whole number"),
        ("dfs --generate path --density 2", "takes no --density"),
        ("dfs --generate path --format dot", "only the direction"),
        ("dfs --generate path --count writes", "table_writes"),
        ("dfs --generate path --sizes 4 --count steps:leaf", "steps:tree"),
        ("dfs --generate de-bruijn --sizes 100", "The nearest that works is 128"),
    ],
)
def test_a_wrong_call_says_what_is_wrong(words, message):
    result = call(f"compare {words}")
    assert (result.exit_code, message in result.stderr) == (2, True)


def test_growth_tells_linear_from_quadratic():
    text = call("compare dfs closure-dfs --generate random-graph").stdout
    assert re.findall(r"^(.)  (\S+) +grows like V\^([\d.]+)", text, re.MULTILINE) == [
        ("o", "dfs", "1.0"),
        ("x", "closure-dfs", "2.0"),
    ]
    assert max(map(len, text.splitlines())) <= 80


def test_generated_graphs_have_what_the_algorithms_need():
    names = "topo-dfs mincost-simplex astar"
    found = json_of(f"compare {names} --generate euclidean --sizes 20,10 --density 1.5")
    assert [[size["vertices"] for size in run["sizes"] if "counts" in size] for run in found["runs"]] == [
        [10, 20]
    ] * 3
    assert call("compare topo-dfs --generate path --undirected --sizes 5").exit_code == 1


def test_a_size_that_is_refused_is_a_gap():
    result = call("compare floyd mst-kruskal --generate path --sizes 4,8,5001")
    assert result.stdout.splitlines()[-1].split()[:3] == ["5,001", "5,000", "·"]
    assert "floyd has no figures at V = 5,001. floyd needs at most 5,000 vertices" in result.stderr


def test_csv_has_a_row_for_each_count_and_replaces_a_file_only_if_forced(tmp_path):
    command = f"compare dfs bfs --generate star --sizes 5,9 -o {(out := tmp_path / 'growth.csv')}"
    assert [call(words).exit_code for words in (command, command, f"{command} --force")] == [0, 1, 0]
    rows = [row for row in csv.DictReader(out.read_text().splitlines()) if row["count"] == "edge_steps"]
    assert [(row["algorithm"], row["vertices"], row["value"]) for row in rows] == [
        ("dfs", "5", "8"), ("bfs", "5", "8"), ("dfs", "9", "16"), ("bfs", "9", "16"),
    ]  # fmt: skip


def test_a_plot_puts_points_at_their_ticks_and_hides_no_marker():
    lines = list(plot([[(10, 1), (100, 1000)], [(10, 1), (1000, 10)]], "V", "steps", 60))
    rows = {line.split()[0]: line for line in lines[1:-3]}
    assert rows["1"].split()[1].startswith("+ox")
    assert (rows["1,000"].index("o"), rows["10"].index("x")) == (
        lines[-2].index("100"),
        lines[-2].index("1,000"),
    )
