"""Each page of the manual is followed from top to bottom, as a reader would follow it."""

import asyncio
import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

import tui_graph
from tests.ui.driving import driving_from
from tui_graph.cli.program import program
from tui_graph.ui import launch

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
# What the reference pages name without giving it. The README and the guides must make all that they use.
FILES = {
    "roads.txt": "a b 7\na c 2\nc b 3\nb d 1\nc d 8\n",
    "imports.dot": "digraph { app -> auth -> users -> auth }",
    "mesh.mtx": "%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n3 1\n3 2\n",
    "casts.txt": "Night Train (1999)/Lee, Ann/Ray, Bob\nThe Ferry (2004)/Ray, Bob/Young, Cy\n",
}
WRONG = 3  # the exit status of a command that finds a fault
NAMED_KEYS = {"Enter": "enter", "Esc": "escape"}


class Reader:
    """Saves the files that a page gives, runs its commands, and presses the keys in its tables."""

    def __init__(self, monkeypatch):
        self.monkeypatch, self.launched = monkeypatch, []
        monkeypatch.setattr(launch, "launch", self.launched.append)

    def follow(self, text):
        parts = re.split(r"^```(\w*)\n(.*?)^```\n", text, flags=re.DOTALL | re.MULTILINE)
        for before, language, block, after in zip(*(parts[i::3] for i in range(4)), strict=False):
            if named := re.search(r"(?i)\b(save|change) [^`\n]*`(\S+)`:\s*$", before):
                save(Path(named[2]), language, block)
            if language == "sh":
                self.run_commands(block)
            elif language == "console":
                self.compare_session(block)
            elif language == "python":
                run_python(block)
            rows = key_rows(after)
            assert self.launched or not rows, "The keys follow no command that opens the app."
            while self.launched:
                asyncio.run(use_app(self.launched.pop(), rows))

    def run_commands(self, block):
        """Those that install are left to CI and to a release. A stress test that passes is cut short."""
        for line in re.sub(r"(tui-graph stress .*) -- ", r"\1 --seconds 1 -- ", block).splitlines():
            if not re.search(r"\.venv|pipx|uv tool", line):
                assert self.output_of(line)[1] == 0, line

    def compare_session(self, block):
        for command, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.MULTILINE):
            text, status = self.output_of(command)
            assert text.strip("\n") == shown.strip("\n")
            assert status == (WRONG if re.search(r"^Wrong\b", shown, re.MULTILINE) else 0), command

    def output_of(self, pipeline):
        """With the highest exit status in it. Only the last command writes to a terminal."""
        text, statuses, commands = "", [0], pipeline.split(" | ")
        for command in commands:
            name, *arguments = shlex.split(command, comments=True)
            if name != "tui-graph":
                text = subprocess.run(
                    command, shell=True, input=text, capture_output=True, text=True, check=True
                ).stdout
                continue
            with self.monkeypatch.context() as patch:
                patch.setattr(os, "isatty", lambda file, last=command == commands[-1]: last and file == 1)
                done = CliRunner().invoke(program, arguments, input=text, catch_exceptions=False)
            assert done.exit_code in (0, WRONG), (command, done.stderr)
            text = done.stdout
            statuses.append(done.exit_code)
        return text, max(statuses)


def save(path, language, block):
    if language == "diff":
        old, new = ("".join(line[1:] for line in block.splitlines(True) if line[0] != sign) for sign in "+-")
        assert old in path.read_text()
        block = path.read_text().replace(old, new)
    path.write_text(block)


def run_python(block):
    exec(block, names := {})
    used = names.get("run") or tui_graph.run(list(names.values())[-1], "roads.txt")
    assert len(used.trace)


def key_rows(text):
    table = re.search(r"^\| Press \| What happens \|\n.*\n((?:\|.*\n)+)", text, re.MULTILINE)
    return [row.split("|")[1:3] for row in table[1].splitlines()] if table else []


async def use_app(start, rows):
    """It must get its graph and any run, and after each row's keys show what the row quotes."""
    async with driving_from(start) as app:
        assert app.scene.graph.edge_count
        assert app.scene.index or not (start.request or start.debugging)
        for keys, words in rows:
            for typed, name in re.findall(r"`(.*?)`|(\w+)", keys):
                await app.press(NAMED_KEYS[name] if name else " ".join(typed))
            quoted = re.findall(r"“(.*?)”", words)
            assert quoted, words
            assert [shown for shown in quoted if shown not in app.screen] == [], app.screen
            # The Trace pane shows other steps too, so a step that is quoted must be the current one.
            trace = app.scene.index.trace
            assert {trace.text(step) for step in range(len(trace))} & set(quoted) <= {app.step}


def has_examples(page):
    return re.search(r"^```(sh|console|python)$", page.read_text("utf-8"), re.MULTILINE)


@pytest.mark.parametrize("page", [page for page in PAGES if has_examples(page)], ids=lambda page: page.stem)
def test_the_page_does_what_it_says(page, here, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    Path("sample_graphs").symlink_to(ROOT / "sample_graphs")
    if not page.stem.startswith(("README", "guide")):
        for name, text in FILES.items():
            Path(name).write_text(text)
    Reader(monkeypatch).follow(page.read_text("utf-8"))
