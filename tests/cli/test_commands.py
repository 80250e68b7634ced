import json
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner

from tests.runs import DETOUR
from tui_graph.cli.program import program
from tui_graph.cli.show import SUMMARIES


def call(command, text=DETOUR):
    return CliRunner().invoke(program, command.split(), input=text, catch_exceptions=False)


def json_of(command, text=DETOUR):
    return json.loads(call(f"{command} --json", text).stdout)


def test_list_names_algorithms_views_formats_and_generators():
    names = {group: [entry["name"] for entry in entries] for group, entries in json_of("list").items()}
    assert {"dfs", "bfs", "dijkstra"} <= set(names["algorithms"])
    assert (names["views"], names["formats"][-1]) == (list(SUMMARIES), "edge-list")
    assert {"random-edges", "maze"} <= set(names["generators"])
    assert "dijkstra" in call("list").stdout


def test_info_says_what_was_read():
    assert json_of("info -", "a a 1\nb c 1\n") == {
        "format": "edge-list",
        "directed": True,
        "weighted": True,
        "vertices": 3,
        "edges": 2,
        "components": 2,
        "self_loops": 1,
        "notes": [],
    }


@pytest.mark.parametrize(
    "command", ["info", "show csr", "costs", "run cycle", "trace dfs", "export result bfs", "compare dfs bfs"]
)
def test_a_graph_that_is_piped_in_needs_no_dash(command):
    done = call(command)
    assert (done.exit_code, done.stdout) == (0, call(f"{command} -").stdout)
    assert done.stdout


def test_a_file_with_an_algorithms_name_is_still_compared_on(here):
    (here / "cycle").write_text("x y\n")
    assert json_of("compare dfs cycle") == json_of("compare dfs", "x y\n")


def test_show_prints_lists_in_the_order_asked_for():
    assert (
        call("show adjacency - --order reversed --undirected", "0 2\n0 1\n").stdout == "0: 1 2\n1: 0\n2: 0\n"
    )


@pytest.mark.parametrize("view", [name for name in SUMMARIES if name != "adjacent-set"])
@pytest.mark.parametrize("text", [DETOUR, ""])
def test_every_view_prints_as_text_and_as_json(view, text):
    assert call(f"show {view} -", text).exit_code == 0
    assert set(json_of(f"show {view} -", text)) > {"notes"}


def test_sets_subgraphs_and_the_base():
    assert json_of("show adjacent-set - --undirected --set a")["adjacent"] == ["b", "s"]
    assert json_of("show matrix - --subgraph b,a")["matrix"] == [[None, 3], [None, None]]
    assert json_of("show csr - --base 0")["xadj"] == [0, 1, 2, 5, 5]
    assert json_of("show adjacency - --incoming")["lists"]["t"] == ["b", "s"]


def test_numbers_in_json_are_exact():
    assert '"c": 0.3}' in call("run dijkstra - --json", "a b 0.1\nb c 0.2\n").stdout


def test_a_default_source_is_a_note_and_no_path_is_an_answer():
    done = call("run dijkstra - --target s")
    assert done.exit_code == 0
    assert "No path leads to s" in done.stdout
    assert "first vertex, a" in done.stderr


def test_trace_leaves_out_bookkeeping_unless_asked():
    assert call("trace dfs -", "a b\n").stdout == "a-a tree\n  a-b tree\n"
    steps = list(map(json.loads, call("trace dfs - --all --json", "a b\n").stdout.splitlines()))
    assert steps[2] == {"step": 2, "depth": 2, "kind": "finish", "text": "b finished"}


def test_export_chooses_the_form_by_the_ending(tmp_path):
    call(f"export rounds dijkstra - --source s -o {tmp_path}/r.csv")
    assert (tmp_path / "r.csv").read_text().startswith("round,step,dist[a],dist[b]")
    call(f"export drawing dijkstra - --source s --step 2 -o {tmp_path}/d.svg")
    assert "Step 2" in "".join(ElementTree.parse(tmp_path / "d.svg").getroot().itertext())


@pytest.mark.parametrize("command", ["convert - {}", "export trace dfs - -o {}"])
def test_a_file_is_replaced_only_with_force(command, tmp_path):
    (path := tmp_path / "out.txt").write_text("mine")
    refused = call(command.format(path))
    assert (refused.exit_code, "--force" in refused.stderr, path.read_text()) == (1, True, "mine")
    assert (call(f"{command.format(path)} --force").exit_code, path.read_text() != "mine") == (0, True)


def test_a_flow_is_exported_with_the_overlay_asked_for():
    command = "export drawing maxflow-shortest - --source s --target t --to text"
    assert "9/9" in call(command).stdout
    assert "9/9" not in call(f"{command} --overlay residual").stdout.split("Step")[0]


def test_convert_notes_what_the_format_loses():
    done = call("convert - - --to matrix-market", "a b 0.5\n")
    assert (done.stdout.splitlines()[2], "loses the labels" in done.stderr) == ("1 2 0.5", True)


@pytest.mark.parametrize(
    ("command", "text", "status", "words"),
    [
        ("info -", "a b 1\nb c heavy\n", 1, "line 2"),
        ("info no-such-file.txt", "", 1, "no-such-file.txt"),
        ("no-such-file.txt", "", 1, "no-such-file.txt"),
        ("run dijkstra - --source nowhere", DETOUR, 1, "no vertex 'nowhere'"),
        ("info - --subgraph a,nowhere", DETOUR, 1, "no vertex 'nowhere'"),
        ("show matrix -", "\n".join(f"{v} {v}" for v in range(3_000)), 1, "limit"),
        ("show drawing - --layout coordinates", DETOUR, 1, "x"),
        ("show drawing - --layout spiral", DETOUR, 2, "'stress', 'layered'"),
        ("run djikstra -", DETOUR, 2, "Did you mean dijkstra"),
        ("run dfs - --target a", DETOUR, 2, "takes no target"),
        ("run dfs - --source a --source b", DETOUR, 2, "one source"),
        ("- --source a", DETOUR, 2, "--algorithm"),
        ("run dfs", "", 2, "FILE is missing"),
        ("compare dfs bfs", "", 2, "FILE is missing"),
        ("convert out.dot", DETOUR, 2, "OUT"),
        ("x" * 5_000, "", 1, "too long"),
        ("run dfs - --reverse", DETOUR, 2, "convert FILE - --reverse | tui-graph run"),
        ("trace dfs --simplify -", DETOUR, 2, "convert FILE - --simple | tui-graph trace"),
        ("info --union=more.txt", DETOUR, 2, "--union FILE | tui-graph info"),
        ("run dfs - --drop-self", DETOUR, 2, "--drop-self-loops |"),
        ("run dfs - --verbose", DETOUR, 2, "No such option"),
        ("run dfs - --subgraf a", DETOUR, 2, "No such option"),
        ("convert - - --simplify", DETOUR, 2, "No such option"),
        ("cycle graph.txt", "", 2, "tui-graph run cycle FILE"),
        ("inof -", DETOUR, 2, "Did you mean info"),
        ("show adjacent-set -", DETOUR, 2, "--set"),
        ("convert - out.png", DETOUR, 2, "graphml"),
        ("export drawing dfs - -o out.png", DETOUR, 2, ".svg"),
        ("export trace dfs - --to svg", DETOUR, 2, "not as svg"),
        ("export drawing dfs - --step 99", DETOUR, 2, "no step 99"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_failure_has_its_status_and_names_its_cause(command, text, status, words):
    done = call(command, text)
    assert (done.exit_code, done.stdout) == (status, "")
    assert words in done.stderr


def test_a_guess_that_may_be_behind_an_error_is_told():
    assert "write 'A -- B'" in call("run dijkstra - --source A", "A-B\nB-C\n").stderr
    assert "write 'A B'" in call("run dijkstra - --source A", "AB 4\nBC 2\n").stderr


@pytest.mark.parametrize(("written", "meant"), [("--start", "--source"), ("--to", "--target")])
def test_another_word_for_an_end_of_the_path_leads_to_the_option(written, meant):
    result = call(f"run dijkstra - {written} s")
    assert (result.exit_code, f"Did you mean '{meant}'" in result.stderr) == (2, True)


def test_a_self_loop_is_named_as_one():
    assert "--drop-self-loops" in call("run cycle -", "a a\na b\nb a\n").stdout


@pytest.mark.parametrize("command", ["run", "trace"])
@pytest.mark.parametrize(
    ("name", "text", "status"),
    [
        ("cycle", "a b\nb a\n", 3),
        ("cycles", "a a\n", 3),
        ("feedback-arcs", "a b 0\nb a 0\n", 3),
        ("cycles", "a b\n", 0),
        ("dfs", "a b\n", 2),
    ],
)
def test_fail_stops_a_build_at_a_cycle(command, name, text, status):
    assert CliRunner().invoke(program, [command, name, "--fail"], input=text).exit_code == status


@pytest.mark.parametrize(
    "words", ["info -", "run dfs -", "show adjacency -", "convert - - --to csv", "export trace dfs -"]
)
def test_every_command_merges_and_leaves_out_by_name(words):
    options = [*words.split(), "--collapse", "1", "--exclude", "old"]
    merged = CliRunner().invoke(program, options, input="% directed\na.x b.x\na.y b.y\nold.z a.x\n")
    assert (
        merged.stdout == CliRunner().invoke(program, words.split(), input="% directed\na b 2\n").stdout != ""
    )


@pytest.mark.parametrize(("cut", "status"), [("a-b", 0), ("b-c", 0), ("a-b b-c", 3), ("c-d", 3), ("a-c", 3)])
def test_any_lightest_cut_is_right(cut, status):
    words = ["check", "feedback-arcs", "-", "--answer", f"edges: {cut}"]
    assert CliRunner().invoke(program, words, input="a b\nb c\nc a\nc d\n").exit_code == status


@pytest.mark.parametrize(
    ("tail", "named"), [("south", "edge south-north has"), ("far-south", "far-south → north")]
)
def test_a_refused_edge_keeps_its_dash_unless_a_label_has_one(tail, named):
    assert named in call("run dijkstra -", f"{tail} north -4\nnorth port 2\n").stderr


def test_help_lists_each_command_once_under_a_task():
    text = call("--help").stdout
    assert [text.count(f"\n  {name} ") for name in program.list_commands(None)] == [1] * 14
    assert "Check your own answer or program:\n  check " in text


def test_help_explains_the_options_of_the_algorithm_that_is_named_and_only_lists_the_others():
    general, own = (" ".join(call(words).stdout.split()) for words in ("run --help", "run tsp --help"))
    assert "--method colouring, tsp" in general
    assert "--method exact|nearest|two-opt|tree" in own
    assert ("dsatur" in general + own, "--arity" in own) == (False, False)
    assert all("Reading the graph: --directed" in text for text in (general, own))
