"""The replay page holds what the app would show at every step, and nothing that it must fetch."""

import gzip
import json
import re
from base64 import b64decode
from dataclasses import replace
from html import unescape
from pathlib import Path

import pytest

import tui_graph
from tests.cli.test_commands import call
from tests.runs import DETOUR, every_request, graph_from, path_of, request_id, run_of
from tests.ui.driving import driving
from tui_graph.algorithms.common.engine import execute
from tui_graph.base.errors import GraphError
from tui_graph.base.job import Job
from tui_graph.debugger.index import RunIndex
from tui_graph.debugger.step_styles import styles_at
from tui_graph.drawing.layouts.circle import circle
from tui_graph.drawing.picture_options import PictureOptions
from tui_graph.export.replay.page import replay_page
from tui_graph.graph.star import Order
from tui_graph.ui.state import samples

QUICK = PictureOptions(layout=circle)


def recording_of(page):
    return json.loads(gzip.decompress(b64decode(re.search(r'octet-stream">(.*?)<', page)[1])))


def value_at(timeline, step):
    values = [value for since, value in zip(timeline[::2], timeline[1::2], strict=True) if since <= step]
    return values[-1] if values else None


@pytest.mark.parametrize("asked", list(every_request()), ids=request_id)
def test_every_step_is_as_in_the_app(asked):
    path, suggested = samples.sample_for(asked.algorithm.name)
    asked = replace(asked, given={**suggested.given, **asked.given})
    run = execute(asked, tui_graph.load(path), Order.SORTED, Job(), compile=False)
    recording, index = recording_of(replay_page(run, QUICK)), RunIndex(run, Job())
    for step in range(len(run.trace)):
        assert recording["steps"]["text"][step] == run.trace.text(step)
        for drawn, overlay in zip(recording["drawings"], run.algorithm.overlays or [None], strict=True):
            styles = styles_at(index, step, overlay)
            for v, timeline in enumerate(drawn["looks"]):
                assert value_at(timeline, step) == styles.vertex(v).name.lower(), step
            for e, timeline in enumerate(drawn["edgeLooks"]):
                assert value_at(timeline, step) == (styles.edge(e) and styles.edge(e).name.lower()), step
                assert not overlay or value_at(drawn["labels"][e], step) == styles.label(e), step
        for table in recording["tables"]:
            track = run.trace.tracks[table["name"]]
            assert all((value_at(line, step) or "·") == track.text(i, step) for i, _, line in table["cells"])
        for container in recording["containers"]:
            track = run.trace.tracks[container["name"]]
            held = [text for text, came, went in container["entries"] if came <= step < went]
            assert held == list(map(track.entry_text, track.lifespans.entries(step)))


def test_the_page_of_twelve_vertices_is_small_and_refers_to_nothing():
    complete = "".join(
        f"{v} {w} {(7 * v + 13 * w) % 41 + 1}\n" for v in range(12) for w in range(12) if v != w
    )
    page = replay_page(run_of("all-pairs-dijkstra", complete), QUICK)
    assert len(page.encode()) < 150_000
    assert re.findall(r"https?://[^\"\s]*| (?:src|href)=|^import ", page, re.MULTILINE) == [
        "http://www.w3.org/2000/svg"
    ]


def test_a_graph_past_the_limit_is_refused():
    assert len(recording_of(replay_page(run_of("bfs", path_of(300)), QUICK))["positions"]) == 300
    with pytest.raises(GraphError, match="up to 300 vertices, and this run has 301"):
        replay_page(run_of("bfs", path_of(301)), QUICK)


def test_a_run_past_the_limit_is_refused():
    with pytest.raises(GraphError, match="up to 50,000 steps"):
        replay_page(run_of("dfs", graph_from("a b\n" * 25_001, directed=False)), QUICK)


def test_a_flow_runs_from_left_to_right():
    run = run_of("maxflow-dinic", DETOUR, source="s", target="t")
    *_, source, sink = recording_of(replay_page(run, PictureOptions()))["positions"]
    assert (source[0] < sink[0], source[1]) == (True, sink[1])


def test_a_run_shows_itself_in_a_notebook():
    frame = tui_graph.run("dijkstra", DETOUR.encode(), source="s")._repr_html_()
    assert recording_of(unescape(re.search('srcdoc="([^"]*)"', frame)[1]))["vertices"] == ["a", "b", "s", "t"]
    assert tui_graph.run("bfs", path_of(301))._repr_html_() is None


def test_a_debugged_program_opens_on_its_fault(tmp_path):
    program = samples.FOLDER / "programs" / "cheapest_fares"
    done = call(f"debug {program}.py {program}.in --as distances --replay {tmp_path / 'run.html'}")
    recording = recording_of((tmp_path / "run.html").read_text("utf-8"))
    assert (done.exit_code, recording["fault"].startswith("Wrong.")) == (0, True)
    assert recording["steps"]["text"][recording["opening"]] == "line 21: look at 3-2 (3)"
    assert "price = 3" in value_at(recording["variables"], recording["opening"])


async def test_the_app_saves_it():
    async with driving(DETOUR, "dijkstra", source="s") as app:
        await app.answer("e", "replay")
        await app.press("enter")
    (saved,) = Path().glob("*.html")
    assert recording_of(saved.read_text("utf-8"))["steps"]["text"][0] == "start at s"
