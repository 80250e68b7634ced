"""The table to hand in."""

from pathlib import Path

import pytest

from tests.checking.answers.brute_force import small_graph
from tests.cli.test_commands import call
from tests.runs import DETOUR, every_request, graph_from, run_of
from tests.ui.driving import driving
from tui_graph.algorithms.common.engine import execute
from tui_graph.base.errors import GraphError
from tui_graph.base.job import Job
from tui_graph.checking.answers.check import check_answers
from tui_graph.export.content import ExportFormat
from tui_graph.export.latex import latex_text
from tui_graph.export.rounds import RoundsContent
from tui_graph.export.worksheet import WorksheetContent
from tui_graph.graph.star import Order

SHORTCUT = "a b 4\nb c -1\na c 5\n"


def rows_of(command, text=DETOUR):
    return [" ".join(line.split()) for line in call(f"export table {command}", text).stdout.splitlines()]


def test_dijkstras_table_has_parents_infinity_and_the_settled_cell():
    assert rows_of("dijkstra - --source s")[1:] == [
        "settled a b s t",
        "initially ∞ ∞ 0 ∞",
        "s 2 (s) 7 (s) 0* 9 (s)",
        "a 2 (s)* 5 (a) 0 9 (s)",
        "b 2 (s) 5 (a)* 0 6 (b)",
        "t 2 (s) 5 (a) 0 6 (b)*",
    ]


def test_prims_table_starts_each_tree_at_zero():
    assert rows_of("mst-prim - --to markdown", "a b 2\nc d 3\n")[4:] == [
        "| a | **0** | 2 (a) | ∞ | ∞ |",
        "| b | 0 | **2 (a)** | ∞ | ∞ |",
        "| c | 0 | 2 (a) | **0** | 3 (c) |",
        "| d | 0 | 2 (a) | 0 | **3 (c)** |",
    ]


def test_bellman_fords_table_has_a_row_for_each_pass():
    assert rows_of("bellman-ford - --to latex", "a b -4\nb c 1\n")[3:7] == [
        r"pass & a & b & c \\ \hline",
        r"initially & 0 & $\infty$ & $\infty$ \\",
        r"1 & 0 & $-$4 (a) & $\infty$ \\",
        r"2 & 0 & $-$4 (a) & $-$3 (b) \\",
    ]


def test_floyd_has_a_square_for_each_k_and_the_rounds_end_with_them():
    rows = rows_of("floyd -", SHORTCUT)
    at = rows.index("distance (2), after k = b, with the changes marked")
    assert rows[at + 1 : at + 5] == ["a b c", "a 0 4 3*", "b ∞ 0 -1", "c ∞ ∞ 0"]
    rounds = call("export rounds floyd -", SHORTCUT).stdout
    assert rounds.startswith("k: ")
    assert rounds.endswith(call("export table floyd -", SHORTCUT).stdout)


def test_check_takes_every_such_table_as_right():
    checked = 0
    for request in (request for request in every_request() if request.algorithm.worksheet):
        for seed in range(8):
            try:
                run = execute(request, small_graph(seed), Order.SORTED, Job())
            except GraphError:
                continue
            for form in (ExportFormat.TEXT, ExportFormat.MARKDOWN):
                text = "\n".join(WorksheetContent(run).lines(form))
                assert check_answers(run, [text]).right, text
            checked += 1
    assert checked >= 40


def test_a_slip_in_the_squares_after_the_rounds_is_found():
    run = run_of("floyd", SHORTCUT)
    verdict = check_answers(run, ["\n".join(RoundsContent(run).text()).replace("3*", "2*")])
    assert (verdict.word, verdict.key) == ("wrong", "distance")


@pytest.mark.parametrize(
    ("label", "written"),
    [
        ("R&D_50%", r"R\&D\_50\%"),
        (r"\input{x}", r"\textbackslash{}input\{x\}"),
        ("[a]", "{[}a]"),
        ("a--b-c", "a{-}-b-c"),
    ],
)
def test_a_label_stays_text_in_latex(label, written):
    assert latex_text(label) == written


def test_the_ending_chooses_latex_for_the_table_alone():
    call("export table dijkstra - --source s -o table.tex")
    assert r"\fbox{5 (a)}" in Path("table.tex").read_text("utf-8")
    call("export rounds dijkstra - -o rounds.tex")
    assert Path("rounds.tex").read_text("utf-8") == call("export rounds dijkstra -").stdout


def test_an_algorithm_without_one_is_told_which_have_one():
    done = call("export table dfs -")
    assert (done.exit_code, "dijkstra" in done.stderr, "export the rounds" in done.stderr) == (2, True, True)


def test_a_table_past_the_limit_is_refused():
    run = run_of("dijkstra", graph_from("".join(f"{v} {v + 1} 1\n" for v in range(1100))))
    with pytest.raises(GraphError, match="the limit is 1,000,000"):
        WorksheetContent(run).lines(ExportFormat.TEXT)


async def test_the_app_copies_it():
    async with driving(DETOUR, "dijkstra", source="s") as app:
        await app.answer("y", "hand latex")
        assert r"\fbox{6 (b)}" in app.app.clipboard
