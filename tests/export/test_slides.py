"""The drawing as TikZ, and as a series of files."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

from tests.cli.test_commands import call
from tests.runs import run_of
from tui_graph.export.content import ExportFormat
from tui_graph.export.drawing import round_files

AWKWARD = "from,to,weight\nR&D_50%,[a],2\n[a],[a],3\n[a],R&D_50%,1\n[a],\\x{y},4\n[a],\\x{y},5\n"


pytestmark = pytest.mark.usefixtures("here")


def test_tikz_has_each_vertex_and_edge_in_its_style():
    call("export drawing dijkstra - --source s --step 2 -o step.tex")
    text = Path("step.tex").read_text("utf-8")
    assert re.findall(r"node\[vertex, (\w+)", text) == ["fringe", "unseen", "current", "unseen"]
    assert len(re.findall(r"\\draw\[\w+ edge, ->\]", text)) == 5
    assert re.search(r"\\draw\[current edge, ->\] \(v2\) to.* \{2\} \(v0\);", text)


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
def test_tikz_and_the_table_compile():
    parts = [
        call(f"export {what} -", AWKWARD).stdout
        for what in (
            "drawing scc-tarjan --to tikz",
            "drawing dijkstra --to tikz",
            "table dijkstra --to latex",
        )
    ]
    page = r"\documentclass{article}\usepackage{tikz}\begin{document}" + "\n".join(
        ["", *parts, r"\end{document}"]
    )
    Path("page.tex").write_text(page, "utf-8")
    done = subprocess.run(
        ["pdflatex", "-interaction=nonstopmode", "page.tex"], capture_output=True, check=False
    )
    assert (done.returncode, all(parts)) == (0, True), done.stdout.decode(errors="replace")


def test_a_series_has_a_drawing_after_each_round():
    call("export drawing dijkstra - --source s --each-round -o round.svg")
    assert sorted(path.name for path in Path().iterdir()) == [f"round-{n}.svg" for n in range(5)]
    assert (
        Path("round-1.svg").read_text("utf-8") == call("export drawing dijkstra - --source s --step 4").stdout
    )


def test_a_series_replaces_nothing_unasked():
    Path("round-3.svg").write_text("mine")
    done = call("export drawing dijkstra - --source s --each-round -o round.svg")
    assert (done.exit_code != 0, "--force" in done.stderr) == (True, True)
    assert [path.read_text() for path in Path().iterdir()] == ["mine"]


def test_a_flow_has_a_slide_for_each_search_and_each_augmentation():
    run = run_of("maxflow-shortest", "% directed\ns a 2\na t 3\ns t 1\n", source="s", target="t")
    steps = round_files(run, Path("flow.svg"), ExportFormat.SVG).values()
    assert [run.state(step)["value"] for step in steps] == [0, 1, 1, 3, 3, 3]
