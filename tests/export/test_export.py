import csv
import json
from dataclasses import replace

import pytest
from markdown_it import MarkdownIt

import tui_graph
from tests.runs import DETOUR, run_of
from tests.strategies import graph_of
from tui_graph import GraphError
from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common.parameters import as_labels
from tui_graph.base.errors import CancelledError
from tui_graph.base.job import Job
from tui_graph.export.content import Content, ExportFormat
from tui_graph.export.result import ResultContent
from tui_graph.export.rounds import RoundsContent
from tui_graph.export.trace import TraceContent
from tui_graph.files.output.atomic_write import write_lines
from tui_graph.graph.labels import Labels
from tui_graph.ui.state.samples import sample_for

HOSTILE = ["=1+1", "<b>x</b>", 'a|b,"c"', "[l](u)", "@cmd", "_i_ \x1b[2J"]


@pytest.mark.parametrize("name", ALGORITHMS)
def test_labels_stay_text_in_every_form(name):
    path, asked = sample_for(name)
    graph = tui_graph.load(path)
    names = {label: f"{HOSTILE[v % len(HOSTILE)]}{v}" for v, label in enumerate(graph.labels)}
    given = {
        key: [names[v] for v in as_labels(value)] if key in ("source", "target") else value
        for key, value in asked.given.items()
    }
    run = tui_graph.run(name, replace(graph, labels=Labels(list(names.values()))), **given)
    for content in (TraceContent(run), ResultContent(run), RoundsContent(run)):
        texts = {format: "\n".join(content.lines(format)) for format in Content.formats}
        assert not any("\x1b" in text for text in texts.values())
        assert all(isinstance(json.loads(line), dict) for line in texts[ExportFormat.JSON].splitlines())
        rows = list(csv.reader(texts[ExportFormat.CSV].splitlines()))
        assert len({len(row) for row in rows}) == 1
        assert not any(cell.startswith(("=", "@")) for row in rows for cell in row)
        page = MarkdownIt().enable("table").render(texts[ExportFormat.MARKDOWN])
        assert not any(tag in page for tag in ("<b>", "<a ", "<em>", "<code>"))


def test_the_rounds_of_dijkstra_are_the_homework_table():
    lines = RoundsContent(run_of("dijkstra", DETOUR, source="s")).lines(ExportFormat.MARKDOWN)
    assert list(lines)[2:9] == [
        "| round | step | a | b | s | t |",
        "|---|---|---|---|---|---|",
        "| 0 | start at s | · | · | 0 | · |",
        "| 1 | settle s at 0 | 2 | 7 | 0 | 9 |",
        "| 2 | settle a at 2 | 2 | 5 | 0 | 9 |",
        "| 3 | settle b at 5 | 2 | 5 | 0 | 6 |",
        "| 4 | settle t at 6 | 2 | 5 | 0 | 6 |",
    ]


def test_the_ends_of_an_edge_stay_apart_in_csv():
    lines = ResultContent(run_of("mst-kruskal", "my-app auth-lib 2\n")).lines(ExportFormat.CSV)
    assert next(csv.DictReader(lines))["edges"] == "my-app – auth-lib"


def test_a_result_as_csv_has_its_tables_and_lists_side_by_side():
    lines = ResultContent(run_of("dijkstra", DETOUR, source="s", target="b")).lines(ExportFormat.CSV)
    assert list(csv.DictReader(lines))[2] == {
        "vertex": "b",
        "distance": "5",
        "parent": "a",
        "path": "b",
        "order": "b",
    }


def test_too_many_rounds_are_refused_with_the_limit():
    with pytest.raises(GraphError, match="limit"):
        list(RoundsContent(run_of("bfs", graph_of(1_000, []))).lines(ExportFormat.TEXT))


def test_a_write_that_is_cancelled_leaves_the_old_file_and_nothing_else(tmp_path):
    path, job = tmp_path / "trace.txt", Job()
    path.write_text("old")

    def lines():
        yield "new"
        job.cancel()
        yield "newer"

    with pytest.raises(CancelledError):
        write_lines(path, lines(), job)
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("trace.txt", "old")]


def test_a_write_goes_through_a_link_and_keeps_the_mode(tmp_path):
    real, link = tmp_path / "real", tmp_path / "link"
    real.touch(0o600)
    link.symlink_to(real)
    write_lines(link, ["new"], Job())
    assert (link.is_symlink(), real.read_text(), real.stat().st_mode & 0o777) == (True, "new\n", 0o600)


@pytest.mark.parametrize("name", ["missing/x.txt", "."])
def test_a_path_that_cannot_be_written_is_an_error_with_its_cause(tmp_path, name):
    with pytest.raises(GraphError, match=r"cannot be written: .*directory"):
        write_lines(tmp_path / name, ["x"], Job())
