"""Every command and example in the manual is run, in a folder with the files that they name."""

import asyncio
import re
import shlex
import subprocess
from pathlib import Path

import pytest
from click.testing import CliRunner

import tui_graph
from tests.programs.plugins.written import DFS
from tests.ui.driving import Driver, driving
from tui_graph.cli.program import program
from tui_graph.ui import launch
from tui_graph.ui.app import GraphApp

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
ROADS = "a b 7\na c 2\nc b 3\nb d 1\nc d 8\n"
FILES = {
    "roads.txt": ROADS,
    "imports.dot": "digraph { app -> auth -> users -> auth }",
    "mesh.mtx": "%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n3 1\n3 2\n",
    "casts.txt": "Night Train (1999)/Lee, Ann/Ray, Bob\nThe Ferry (2004)/Ray, Bob/Young, Cy\n",
    "my.py": DFS,
    "shop-imports.txt": (ROOT / "sample_graphs" / "shop-imports.txt").read_text(),
}


def blocks(page, *languages):
    found = re.findall(r"^```(\w*)\n(.*?)^```", page.read_text("utf-8"), re.DOTALL | re.MULTILINE)
    return [text for language, text in found if language in languages]


def pages_with(*languages):
    return pytest.mark.parametrize("page", [p for p in PAGES if blocks(p, *languages)], ids=lambda p: p.stem)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    """The app is opened without a terminal, and must get its graph, and its run if it was given one."""

    async def opened(start):
        app = GraphApp(start)
        async with app.run_test() as pilot:
            await (driver := Driver(app, pilot)).settle()
            assert driver.scene.graph.edge_count
            assert driver.scene.index or not start.request

    monkeypatch.setattr(launch, "launch", lambda start: asyncio.run(opened(start)))
    monkeypatch.chdir(tmp_path)
    for name, text in FILES.items():
        (tmp_path / name).write_text(text)


def output_of(pipeline):
    text = ""
    for command in pipeline.split(" | "):
        name, *arguments = shlex.split(command, comments=True)
        if name == "tui-graph":
            done = CliRunner().invoke(program, arguments, input=text, catch_exceptions=False)
            assert done.exit_code == 0, (command, done.stderr)
            text = done.stdout
        else:
            text = subprocess.run(
                command, shell=True, input=text, capture_output=True, text=True, check=True
            ).stdout
    return text


@pages_with("sh")
def test_the_commands_succeed(page):
    """Those that install are left to CI and to a release."""
    lines = [line for block in blocks(page, "sh") for line in block.splitlines()]
    commands = [line for line in lines if line.startswith(("tui-graph", "printf"))]
    assert all(line in commands or re.search(r"\.venv|pipx|uv tool", line) for line in lines)
    for command in commands:
        output_of(command)


@pages_with("console")
def test_the_commands_print_what_is_shown(page):
    for block in blocks(page, "console"):
        for command, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.MULTILINE):
            assert output_of(command).strip("\n") == shown.strip("\n")


@pages_with("python")
def test_the_python_runs(page):
    for block in blocks(page, "python"):
        exec(block, names := {})
        used = names.get("run") or tui_graph.run(list(names.values())[-1], "roads.txt")
        assert len(used.trace)


async def test_the_keys_of_the_tour_show_what_it_says():
    rows = re.findall(r"^\| (`.*?) \| (.*) \|$", (ROOT / "docs/tour.md").read_text("utf-8"), re.MULTILINE)
    assert len(rows) > 5
    async with driving(ROADS, "dijkstra", source="a") as app:
        for keys, words in rows:
            for typed, enter in re.findall(r"`(.*?)`|(Enter)", keys):
                await app.press("enter" if enter else " ".join(typed))
            assert [shown for shown in re.findall(r"“(.*?)”", words) if shown not in app.screen] == []
            if "Esc" in words:
                await app.press("escape")
