"""The table to hand in."""

import random
import re
import shutil
import subprocess
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

import numpy as np
import pytest

from tests.checking.answers.brute_force import small_graph
from tests.cli.test_commands import call
from tests.runs import DETOUR, every_request, graph_from, run_of
from tests.ui.driving import driving
from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common.engine import Request, execute
from tui_graph.base.errors import GraphError
from tui_graph.base.job import Job
from tui_graph.checking.answers.check import check_answers
from tui_graph.export.content import ExportFormat
from tui_graph.export.latex import latex_text, without_latex
from tui_graph.export.rounds import RoundsContent
from tui_graph.export.worksheet import WorksheetContent
from tui_graph.graph.labels import Labels
from tui_graph.graph.star import Order

SEEDS = 10
SHORTCUT = "a b 4\nb c -1\na c 5\n"
NEGATIVE = "t x 5\nt y 8\nt z -4\nx t -2\ny x -3\ny z 9\nz x 7\nz s 2\ns t 6\ns y 7\n"
CYCLE = NEGATIVE.replace("z x 7", "z x 3")
AWKWARD = ["a&b  50%", "[x]*", "f(x), -1", "Москва|", "x", "initially", "k", "dist", "-", "7", r"\$_"]


def with_estimates(graph, estimates):
    return replace(graph, vertex_columns={"h": estimates})


def table_of(run, form=ExportFormat.TEXT):
    return "\n".join(WorksheetContent(run).lines(form))


def notes_of(run):
    return [line.removeprefix("Note: ") for line in table_of(run).splitlines() if line.startswith("Note: ")]


def reopening():
    graph = graph_from("S A 1\nS B 4\nA B 2\nA G 12\nB G 5\n", directed=True)
    h = graph_from("a b 6.5\na b 2\na b 0\na b 7\n").weights  # of A, B, G and S
    return run_of("astar", with_estimates(graph, h), source="S", target="G")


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
    assert rows_of("mst-prim - --to markdown", "a b 2\nc d 3\n")[4:8] == [
        "| a | **0** | 2 (a) | ∞ | ∞ |",
        "| b | 0 | **2 (a)** | ∞ | ∞ |",
        "| c | 0 | 2 (a) | **0** | 3 (c) |",
        "| d | 0 | 2 (a) | 0 | **3 (c)** |",
    ]


def test_bellman_fords_table_has_a_row_for_each_pass():
    rows = rows_of("bellman-ford - --to latex", "a b -4\nb c 1\n")
    assert [row for row in rows if " & " in row][:4] == [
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


def test_a_caption_names_the_algorithm_and_its_ends():
    assert rows_of("dijkstra - --source s --target b")[0].startswith(
        "Dijkstra's shortest paths from s to b: dist"
    )
    assert rows_of("mst-prim - --source t")[0].startswith("Prim's spanning tree from t: lightest")
    assert rows_of("floyd -")[0].startswith("Floyd's all-pairs shortest paths: ")


def test_floyd_shows_no_round_that_a_negative_cycle_stopped():
    run = run_of("floyd", CYCLE)
    assert re.findall(r"after k = (\w)", table_of(run)) == ["s", "t"]
    assert notes_of(run)[0].startswith("The run stopped as k = x began")
    assert notes_of(run)[1:] == [run.answer.summary]
    looped = table_of(run_of("floyd", "a a -1\na b 2\n"))
    assert "distance (0), at the start, as far as the run got" in looped
    assert "stopped before the first k" in looped


@pytest.mark.parametrize("passes", ["queue", "all-edges"])
def test_bellman_fords_table_says_that_a_cycle_cut_its_last_pass_short(passes):
    run = run_of("bellman-ford", CYCLE, source="s", passes=passes)
    assert notes_of(run)[0].startswith("The run stopped during pass 5")
    assert notes_of(run)[1:] == [run.answer.summary]
    assert notes_of(run_of("bellman-ford", NEGATIVE, source="s", passes=passes)) == []


def test_a_table_ends_with_the_summary_if_its_last_row_is_not_the_whole_answer():
    wrong = run_of("dijkstra", NEGATIVE, source="s", allow_negative=True)
    assert notes_of(wrong) == ["The last row is wrong for t and z.", wrong.answer.summary]
    early = run_of("dijkstra", DETOUR, source="s", target="a")
    assert "not chosen may have a shorter path" in notes_of(early)[0]
    for run in early, reopening(), run_of("mst-prim", "a b 2\nc d 3\n"), run_of("dijkstra", "a b 2\nc d 3\n"):
        assert notes_of(run)[-1] == run.answer.summary


def test_a_table_says_when_the_trace_ends_before_the_run():
    request = Request(ALGORITHMS["dijkstra"], {"source": "0"})
    graph = graph_from("".join(f"{v} {v + 1} 1\n" for v in range(30)))
    run = execute(request, graph, Order.SORTED, Job(), budget=40)
    assert "the later rounds are missing" in notes_of(run)[0]


def test_floyds_predecessors_have_one_dash_which_is_explained():
    rows = rows_of("floyd - --predecessors", SHORTCUT)
    at = rows.index("predecessor (0), at the start")
    assert rows[at + 2 : at + 5] == ["a – a a", "b – – b", "c – – –"]
    assert "A dash means no predecessor" in rows[0]


def test_the_table_of_a_star_has_h_and_f_and_both_are_checked():
    run = reopening()
    text = table_of(run)
    assert " ".join(text.splitlines()[3].split()) == "S 1+6.5=7.5 (S) 4+2=6 (S) ∞ 0+7=7*"
    assert check_answers(run, [text]).right
    assert "'7' for f[B]" in check_answers(run, [text.replace("4+2=6", "4+2=7")]).why
    assert "'3' for rest[B]" in check_answers(run, [text.replace("4+2=6", "4+3=7")]).why


def test_check_takes_every_such_table_as_right():
    checked = 0
    for request in (request for request in every_request() if request.algorithm.worksheet):
        for seed in range(SEEDS):
            graph = small_graph(seed, weights=(-2, 0, 1, 3) if seed % 3 == 2 else (0, 1, 1, 2))
            count = graph.vertex_count
            graph = with_estimates(
                graph, graph_from("a b 1\na b 0\na b 2.5\n" * 2).weights.take(np.arange(count))
            )
            if seed % 2:
                graph = replace(graph, labels=Labels(random.Random(seed).sample(AWKWARD, count)))
            try:
                run = execute(request, graph, Order.SORTED, Job())
            except GraphError:
                continue
            for form in WorksheetContent.formats:
                verdict = check_answers(run, [text := table_of(run, form)], strict=True)
                assert (verdict.right, verdict.notes) == (True, ()), text
            checked += 1
    assert checked >= 7 * SEEDS


@pytest.mark.parametrize(
    ("name", "graph", "options"),
    [
        ("floyd", NEGATIVE, {"predecessors": True}),
        ("bellman-ford", CYCLE, {"passes": "all-edges"}),
    ],
)
def test_check_needs_no_option_that_the_table_was_exported_with(name, graph, options):
    for form in WorksheetContent.formats:
        assert check_answers(run_of(name, graph), [table_of(run_of(name, graph, **options), form)]).right


def test_a_wrong_predecessor_is_found_without_the_option_too():
    text = "\n".join(RoundsContent(run_of("floyd", SHORTCUT, predecessors=True)).text())
    assert check_answers(run_of("floyd", SHORTCUT), [text]).right
    assert check_answers(run_of("floyd", SHORTCUT), [text.replace("b*", "a*")]).key == "predecessor"


@pytest.mark.parametrize("form", [ExportFormat.TEXT, ExportFormat.MARKDOWN])
def test_check_reads_the_rounds_when_labels_have_a_tables_own_signs(form):
    run = run_of("mst-prim", replace(graph_from(SHORTCUT), labels=Labels(["a|", "p_1", "c"])))
    verdict = check_answers(run, ["\n".join(RoundsContent(run).lines(form))], strict=True)
    assert (verdict.right, verdict.notes) == (True, ())


def test_check_reads_a_table_from_several_sources():
    run = run_of("dijkstra", DETOUR, source=["s", "b"])
    assert check_answers(run, [table_of(run)], strict=True).right


def test_only_the_reading_that_is_judged_leaves_notes():
    run = run_of("dijkstra", DETOUR, source="s")
    uncaptioned = table_of(run).partition("\n")[2]
    assert check_answers(run, [uncaptioned]).notes == ()


def test_a_latex_table_in_pieces_is_read_whole():
    run = run_of("dijkstra", "".join(f"{v} {v + 1} 1\n" for v in range(30)))
    text = table_of(run, ExportFormat.LATEX)
    assert text.count("(continued)") >= 5
    assert check_answers(run, [text]).right
    verdict = check_answers(run, [text.replace(r"\fbox{30 (29)}", r"\fbox{31 (29)}")], strict=True)
    assert (verdict.word, verdict.at, verdict.round) == ("wrong", "30", 31)


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
def test_latex_compiles_alone_and_as_input_and_fits_the_page():
    def log_of(name):
        done = subprocess.run(
            ["pdflatex", "-interaction=nonstopmode", name], capture_output=True, check=False
        )
        assert done.returncode == 0, done.stdout.decode(errors="replace")
        return done.stdout.decode(errors="replace")

    words = ["undershorts", "pants", "Köln", "belt", "shirt", "tie", "jacket", "socks", "WATCH"]
    graphs = {
        "words": pairwise(words),
        "tall": ((v, v + 1) for v in range(45)),
        "long": [("a" * 50, "b")],
    }
    for name, edges in graphs.items():
        run = run_of("mst-prim", "".join(f"{v} {w} 10\n" for v, w in edges))
        Path(f"{name}.tex").write_text(table_of(run, ExportFormat.LATEX), "utf-8")
    # Without graphicx, the first two could not shrink.
    Path("page.tex").write_text(
        r"\documentclass{article}\begin{document}\input{words}\input{tall}\end{document}"
    )
    assert "Overfull" not in log_of("page.tex")
    assert r"Overfull \hbox" not in log_of("long.tex")


@pytest.mark.parametrize(
    ("label", "needed"),
    [("Köln", ""), ("Москва", "[T2A]{fontenc}"), ("Dąb", "[T1]{fontenc}"), ("東京", "{fontspec}")],
)
def test_latex_says_what_its_letters_need(label, needed):
    for what in ("table dijkstra - --to latex", "drawing dijkstra - --to tikz"):
        lines = call(f"export {what}", f"a {label} 1\n").stdout.splitlines()
        comments = " ".join(line for line in lines if line.startswith("%"))
        assert r"\input" in comments
        assert re.findall(r"\[\w+\]\{fontenc\}|\{fontspec\}", comments) == [needed] * bool(needed)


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
    assert (latex_text(label), without_latex(written)) == (written, label)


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
