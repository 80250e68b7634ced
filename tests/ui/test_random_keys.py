"""Random keys and mouse gestures on random graphs. RANDOM_KEYS=100:140 tries those seeds instead."""

import os
import re
import shutil
from pathlib import Path
from random import Random

import pytest
from textual.events import MouseDown, MouseMove, MouseScrollDown, MouseScrollUp, MouseUp
from textual.widgets import Input, TextArea

from tests.ui.driving import ROOMY, SMALL, driving
from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.drawing.picture import MOST_DRAWN
from tui_graph.ui.background_tasks import Tasks
from tui_graph.ui.commands.actions import ACTIONS
from tui_graph.ui.keyboard.key_names import Motion
from tui_graph.ui.state import samples
from tui_graph.ui.state.session import error_message
from tui_graph.ui.widgets import typed_paths

SEEDS = range(*map(int, os.environ.get("RANDOM_KEYS", "0:4").split(":")))
KEYS = [key for action in ACTIONS for key in action.keys.split() if key != "ctrl+z"]
MOTIONS = [key for motion in Motion for key in motion.keys.split()]
LABELS = ["a", "b", "0", "-1", "007", "[red]", "[/]", "$x", "{0}", "%s", "東京", "é", "e\u0301", "🙂", "שלום"]
LABELS += ["two words", "a,b", "a-b", "\\", "\x1b[2J", "=1+1", "<b>", "long" * 30]
WEIGHTS = [[], [1, 2, 3, 7], [0, 1], [-2, 0, 5], [0.1, 2.5, 1e-9], [1, 10**30]]
WORDS = ["", "0", "1", "3", "-1", "2.5", "1e999", "a", "a b", "a b 2", "[b]", "東京", "out.csv", "out.dot"]
SIZES = [SMALL, ROOMY, (20, 6), (60, 15), (200, 30)]
OPENINGS = ["odd labels", "map", "long run", "sample"]


def random_graph(random, more_vertices=0):
    labels, weights = random.sample(LABELS, random.randint(1, 9)), random.choice(WEIGHTS)
    labels += (more := [f"v{number}" for number in range(more_vertices)])
    rows = ["from,to" + ",weight" * bool(weights)]
    for tail in [*random.choices(labels, k=random.randint(1, 16)), *more]:
        ends = [f'"{label}"' for label in (tail, random.choice(labels))]
        rows.append(",".join(ends + ([str(random.choice(weights))] if weights else [])))
    return "\n".join(rows)


def opened(random, opening, folder):
    """A file, and the algorithm to start with. A sample has one that suits it, whichever have been added."""
    if opening == "sample":
        shutil.copytree(samples.FOLDER, folder, dirs_exist_ok=True)
        tries = [
            (file, name)
            for file in sorted(folder.glob("*.txt"))
            for name in re.findall(r"^% Try: (\S+)", file.read_text("utf-8"), re.MULTILINE)
            if name in ALGORITHMS
        ]
        return random.choice(tries)
    more_vertices = {"map": random.randint(MOST_DRAWN + 1, 3 * MOST_DRAWN), "long run": 12}.get(opening, 0)
    (file := folder / "graph.csv").write_text(random_graph(random, more_vertices), encoding="utf-8")
    return file, random.choice(["dfs", "bfs", "scc-tarjan"])


def random_cell(random, user):
    """Mostly in the View pane, and often on a vertex, which chance alone would seldom hit."""
    pane, chance = user.pane("view"), random.random()
    if chance < 0.4 and pane.picture and pane.picture.vertices:
        canvas = pane.focus_targets[0]
        at = (
            canvas.region.offset
            - canvas.scroll_offset
            + pane.picture.position(random.choice(pane.picture.vertices))
        )
        return tuple(at)
    area = pane.region if chance < 0.7 and pane.region else user.app.size.region
    return random.randrange(area.x, area.right), random.randrange(area.y, area.bottom)


def next_gesture(random, user):
    start, end = random_cell(random, user), random_cell(random, user)
    click = [(MouseDown, *start), (MouseUp, *start)]
    drag = [(MouseDown, *start), (MouseMove, *end), (MouseUp, *end)]
    wheel = [(random.choice([MouseScrollUp, MouseScrollDown]), *start, 0)] * random.randint(1, 4)
    key_in_a_drag = [*drag[:2], random.choice(KEYS), drag[2]]
    return random.choice([click, click * 2, drag, wheel, key_in_a_drag])


def is_asking(user):
    return user.app.screen is not user.main_screen or isinstance(user.app.focused, Input | TextArea)


def next_inputs(random, user, unpressed):
    """Dialogs and fields are mostly answered, or they would swallow the keys that are meant for commands."""
    if random.random() < 0.2:
        return next_gesture(random, user)
    if is_asking(user):
        word = random.choice([*WORDS, random.choice(list(ALGORITHMS))])
        moves = random.choices(["down", "down", "up", "tab", "right", "pagedown"], k=random.randint(1, 3))
        answers = [["enter"], ["escape"], [*word, "enter"], [*moves, "enter"], [random.choice(KEYS)]]
        return random.choices(answers, [3, 5, 2, 3, 1])[0]
    if random.random() < 0.6:
        return [unpressed.pop()]
    return random.choices([[random.choice(MOTIONS)], ["enter"], ["."] * 3, ["r"]], [3, 1, 1, 1])[0]


@pytest.fixture(autouse=True)
def faults_crash(monkeypatch):
    """The app would only put a fault in background work into words, perhaps in a pane that is hidden."""
    start = Tasks.start

    def strictly(tasks, slot, work, then, failed, *more, **named):
        def unless_a_fault(error):
            if "fault in tui-graph itself" in error_message(error):
                raise error
            failed(error)

        start(tasks, slot, work, then, unless_a_fault, *more, **named)

    monkeypatch.setattr(Tasks, "start", strictly)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """The working directory. No path outside it is offered, so that no other file can be saved over."""
    completions = typed_paths.completions

    def inside(typed):
        return [path for path in completions(typed) if Path(path).resolve().is_relative_to(Path.cwd())]

    (here := tmp_path / "here").mkdir()
    monkeypatch.chdir(here)
    monkeypatch.setattr(typed_paths, "completions", inside)
    return here


@pytest.mark.parametrize("seed", SEEDS)
async def test_no_keys_or_gestures_crash_the_app(seed, folder, monkeypatch, request):
    random, opening = Random(seed), OPENINGS[seed % len(OPENINGS)]
    if opening == "long run":
        request.getfixturevalue("short_traces")
    unpressed = Random(seed // 2).sample(KEYS, len(KEYS))[seed % 2 :: 2]  # two seeds press them all
    async with driving(*opened(random, opening, folder), random.choice([SMALL, ROOMY])) as user:
        with monkeypatch.context() as patch:
            patch.setattr(user.app, "exit", lambda: None)
            while unpressed:
                if opening == "map" and random.random() < 0.2:  # or a key would soon leave it for good
                    user.main_screen.session.change(view="map")
                for given in next_inputs(random, user, unpressed):
                    print(given, end=" ")  # shown if the test fails
                    if isinstance(given, tuple):
                        user.send_mouse(*given)
                    elif not (given in "/~" and is_asking(user)):  # a path must not leave the folder
                        user.send(given)
                    await user.pilot.pause(0)
                if random.random() < 0.05:
                    await user.pilot.resize_terminal(*random.choice(SIZES))
                assert "fault in tui-graph" not in user.screen
            await user.settle()
