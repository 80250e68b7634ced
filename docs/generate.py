"""Makes the parts of the manual that come from the program: `python docs/generate.py`."""

import asyncio
import os
import re
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from tempfile import TemporaryDirectory

import tui_graph
from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common.algorithm import Algorithm
from tui_graph.algorithms.common.parameters import Choice, Flag, GraphFile, Vertices, Words
from tui_graph.algorithms.other_names import other_names
from tui_graph.checking.judges.problems import PROBLEMS
from tui_graph.programs.tracing.request import DebugRequest
from tui_graph.ui.app import GraphApp
from tui_graph.ui.background_tasks import TaskSlot
from tui_graph.ui.commands.actions import GROUPS
from tui_graph.ui.keyboard.key_names import Motion, key_label
from tui_graph.ui.launch import StartOptions
from tui_graph.ui.state import samples

DOCS = Path(__file__).parent
_MADE = "`python docs/generate.py` makes this page from {}."


def _values(parameter):
    if isinstance(parameter, Choice):
        return "|".join(parameter.choices)
    if isinstance(parameter, Words):
        return parameter.metavar
    return {Flag: "", GraphFile: "FILE", Vertices: "VERTEX"}.get(type(parameter), "N")


def algorithms_page() -> Iterator[str]:
    yield from ("# Algorithms", "", _MADE.format("the algorithms' own declarations"))
    yield "The conventions that they share are in [the command line](command-line.md#conventions)."
    for family, members in groupby(ALGORITHMS.values(), lambda algorithm: algorithm.family):
        yield from ("", f"## {family}")
        for algorithm in members:
            yield from ("", *_entry(algorithm))


def _entry(algorithm: Algorithm) -> Iterator[str]:
    needs = "".join(f" Needs {need.description}." for need in algorithm.needs)
    needs += " Ignores direction." * algorithm.ignores_direction
    yield from (
        f"### `{algorithm.name}`: {algorithm.title}",
        "",
        f"{algorithm.summary} O({algorithm.cost}).{needs} {algorithm.details}".rstrip(),
        "",
    )
    if others := other_names(algorithm.name):
        yield "- Other names: " + ", ".join(f"`{name}`" for name in others) + "."
    for parameter in algorithm.parameters:
        yield f"- `{f'--{parameter.name} {_values(parameter)}'.strip()}`: {parameter.help}"
    variants = _variants(algorithm)
    tables = {spec.name: spec.meaning for one in reversed(variants) for spec in one.tables if spec.shown}
    names = dict.fromkeys(spec.name for one in variants for spec in one.tables if spec.shown)
    yield "- Tables: " + "; ".join(f"`{name}`, {tables[name]}" for name in names) + "."
    kinds = dict.fromkeys(f"`{kind.name}`" for one in variants for kind in one.steps.values())
    yield "- Steps: " + ", ".join(kinds) + "."
    keys = _result_keys(algorithm)
    yield "- Result: " + ", ".join(f"`{key}`" for key in keys) + "."


def _variants(algorithm: Algorithm) -> list[Algorithm]:
    """The default first, and then what each option or an undirected graph makes of it."""
    options = [
        {parameter.name: value}
        for parameter in algorithm.parameters
        if isinstance(parameter, Choice | Flag)
        for value in getattr(parameter, "choices", ["yes"])
    ]
    return [*map(algorithm.variant_for, ({}, *options)), *filter(None, [algorithm.undirected])]


def _result_keys(algorithm: Algorithm) -> list[str]:
    """Those that it gives on the sample that suggests it."""
    path, request = samples.sample_for(algorithm.name)
    return list(tui_graph.run(algorithm.name, path, **request.given).result)


def keys_page() -> Iterator[str]:
    yield from ("# Keys", "", _MADE.format("the app's table of actions"))
    yield "Letter keys also work on a Russian keyboard layout."
    groups = {name: [(action.keys, action.title) for action in actions] for name, actions in GROUPS.items()}
    for name, entries in {
        **groups,
        "Move in a pane": [(motion.keys, motion.title) for motion in Motion],
    }.items():
        yield from ("", f"## {name}", "", "| Keys | Action |", "|---|---|")
        yield from (
            f"| {' '.join(f'`{key_label(key)}`' for key in keys.split())} | {title} |"
            for keys, title in entries
        )


def pages() -> dict[Path, str]:
    made = {"algorithms.md": algorithms_page(), "keys.md": keys_page()}
    return {DOCS / name: "".join(f"{line}\n" for line in lines) for name, lines in made.items()}


async def screenshot() -> str:
    """`debug`, as it opens on the bug in a sample program."""
    program = samples.FOLDER / "programs" / "cheapest_fares.py"
    request = DebugRequest(program=program, input=program.with_suffix(".in"), problem=PROBLEMS["distances"])
    app = GraphApp(StartOptions(debugging=request))
    async with app.run_test(size=(128, 33)) as pilot:
        session = app.main_screen.session
        while not session.scene.index or any(map(session.tasks.busy, TaskSlot)):
            await pilot.pause(0.1)
        await pilot.pause(1.5)
        # Without its web fonts, the picture refers to nothing outside itself.
        return re.sub(r"@font-face \{.*?\}", "", app.export_screenshot(), flags=re.DOTALL)


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, "utf-8")
    with TemporaryDirectory() as folder:
        os.environ["TUI_GRAPH_HOME"] = folder
        (DOCS / "screenshot.svg").write_text(asyncio.run(screenshot()), "utf-8")
