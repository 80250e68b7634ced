"""Several methods of one algorithm, side by side."""

from tests.cli.test_commands import call, json_of
from tui_graph.ui.state.samples import FOLDER

TOWNS = (FOLDER / "five-towns.txt").read_text()


def test_a_choice_that_repeats_gives_a_run_for_each():
    runs = json_of("compare tsp - --method exact --method nearest --method exact", TOWNS)["runs"]
    assert [(run["algorithm"], run["result"]["length"]) for run in runs] == [
        ("tsp/exact", 28),
        ("tsp/nearest", 31),
    ]


def test_one_choice_leaves_the_names_alone_and_elsewhere_the_last_counts():
    assert json_of("compare tsp - --method tree", TOWNS)["runs"][0]["algorithm"] == "tsp"
    assert json_of("run tsp - --method exact --method nearest", TOWNS)["result"]["length"] == 31


def test_algorithms_that_share_an_options_name_keep_their_own_words():
    assert call("run k-formula-encode - --method layers").exit_code == 0
    refused = call("run colouring - --method layers")
    assert (refused.exit_code, "exact, greedy or dsatur" in refused.stderr) == (2, True)


def test_a_search_that_runs_out_of_time_is_a_gap_and_ends_the_series():
    found = json_of("compare clique bfs --generate random-graph --seconds 0")
    assert [len(run["sizes"]) for run in found["runs"]] == [1, 1]
    assert "ran out of time" in found["runs"][0]["sizes"][0]["refused"]
