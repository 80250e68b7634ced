"""However a graph is changed and saved, no file loses anything that the person was not told of.

The app's commands run as they are, with stand-ins for the screen and the dialogs. The files carry marked
words wherever tui-graph does not read, and the check looks only at those, at the edges and at what was shown.
"""

import os
import re
from contextlib import ExitStack, chdir, suppress
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

import pytest
from click.testing import CliRunner
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, rule

from tui_graph.base.errors import GraphError, UsageError
from tui_graph.base.job import Job
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.cli.program import program
from tui_graph.editing.transforms.catalogue import TRANSFORMS
from tui_graph.files.loading import Loading
from tui_graph.files.options import ReadOptions
from tui_graph.ui.background_tasks import TaskSlot
from tui_graph.ui.commands import editing, exporting, opening, saving, saving_as, text_editing, transforming
from tui_graph.ui.state.scene import Scene
from tui_graph.ui.state.session import Session

# A marked word is its kind, `_` and the ends of the edge that it belongs to, or a number.
MARKED = re.compile(r"(?:note|remark|tint|second)_[a-z0-9]+")
FILES = {
    "notes.csv": 'from,to,weight,note\r\na,b,1,"note_ab\nmore"\r\nb,c,2,note_bc\r\nc,a,3,\r\nd,e,4,\r\n',
    "mixed.csv": "from,to,type,note\na,b,directed,note_ab\nb,c,undirected,note_bc\n",
    "bare.txt": "# remark_1\na b 1 note_ab\nb c 2 note_bc # remark_2\nd e 2 note_de\n%END\nremark_3\n",
    "drawn.dot": "// remark_4\ndigraph {\n a -> b [weight=2, color=tint_1]\n b -> c [weight=3]\n d -> e\n}\n",
    "two.dot": "digraph {\n a -> b\n b -> c\n}\ndigraph {\n second_1 -> a\n}\n",
    "links.json": '{"title": "tint_2", "nodes": [], "links": [{"source": "a", "target": "b"}]}\n',
    "unwritten.gml": 'graph [ node [ id 1 label "a" fill "tint_3" ] node [ id 2 label "b" ] '
    "edge [ source 1 target 2 ] ]\n",
}
COLUMNS = {"bare.txt": ("from", "to", "weight", "skip")}
# What must be said for each kind of thing to count as told.
TOLD_BY = {
    "note": r"column|does not read",
    "remark": r"comment",
    "tint": r"does not read",
    "second": r"does not read",
    "edge": r"of its \d+ edge|its graph",
}
EVERYTHING = r"loses all "

NAMES = st.sampled_from([None, None, None, "copy.csv", "copy.dot", "copy.txt", "notes.csv", "drawn.dot"])
LABELS = st.sampled_from("abcdx")
PLACES = st.integers(0, 5)
CHANGING = ("reverse", "drop-direction", "drop-back-edges", "complement", "largest-component")


class Unseen:
    """Any part of the screen that has no bearing on saving."""

    def __getattr__(self, _name):
        return self

    def __call__(self, *_arguments, **_keywords):
        return self


@dataclass
class Dialog:
    text: str = ""
    chosen: object = None
    answers: dict = field(default_factory=dict)


def at_once(lane, work, then, failed, *_):
    if lane is not TaskSlot.WARM_UP:
        try:
            outcome = work(Job())
        except (GraphError, UsageError) as error:
            failed(error)
        else:
            then(outcome)


def path_dialog(_title, _stem, _ending, warning, chosen, _other_endings=()):
    return Dialog(warning, chosen)


class Question(Dialog):
    def __init__(self, _title, text, answers):
        super().__init__(text, None, answers)


STAND_INS = [
    (saving, "save_path_dialog", path_dialog),
    (exporting, "save_path_dialog", path_dialog),
    (saving, "QuestionDialog", Question),
    (saving_as, "list_dialog", lambda _title, _rows, chosen: Dialog("", chosen)),
    (editing, "PromptDialog", lambda _title, _prompt, _told, accepted: Dialog("", accepted)),
]


def held(path, options):
    """The marked words of a file, and its edges without their direction."""
    return held_in(path.read_bytes(), options)


@cache
def held_in(data, options):
    found = set(MARKED.findall(data.decode()))
    with suppress(GraphError, UsageError):
        graph = Loading(options).read(data, Job())
        found |= {"edge_" + "".join(sorted(graph.labels.of(ends))) for ends in graph.ends}
    return found


class Saving(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.stack, self.dialogs, self.editor = ExitStack(), [], None
        self.touched = set()  # the ends of edges that the person has added or removed, one at a time
        self.stack.enter_context(chdir(self.stack.enter_context(TemporaryDirectory())))
        for stand_in in STAND_INS:
            self.stack.enter_context(patch.object(*stand_in))
        self.session = Session(Scene(), Unseen(), lambda _: None, lambda _: None)
        self.session.tasks.start = at_once
        self.context = context = Unseen()
        context.session, context.show_dialog = self.session, self.dialogs.append
        context.load = lambda text, _graph, typed: setattr(self, "editor", (text, typed))

    def teardown(self):
        self.stack.close()

    @property
    def document(self):
        return self.session.scene.document

    @initialize(name=st.sampled_from(list(FILES)))
    def open(self, name):
        for each, text in FILES.items():
            Path(each).write_bytes(text.encode())
        opening.open_graph(self.context, Path(name), Loading(ReadOptions(columns=COLUMNS.get(name))))
        assert self.document.graph.edge_count

    def select(self, place):
        graph = self.document.graph
        if graph.edge_count:
            self.session.select(GraphLocation(None, 2 * (place % graph.edge_count)))
            return "".join(sorted(graph.labels.of(graph.ends[place % graph.edge_count])))
        return None

    def answer(self, text):
        with suppress(GraphError):
            if self.dialogs:
                self.dialogs.pop().chosen(text)

    @rule(place=PLACES, weight=st.sampled_from("789"), saving=st.booleans())
    def weigh(self, place, weight, saving):
        if self.select(place):
            editing.ask_weight(self.context)
            self.answer(weight)
        if saving:
            self.save(None, replace=False)

    @rule(tail=LABELS, head=LABELS)
    def add(self, tail, head):
        self.touched.add("".join(sorted(tail + head)))
        editing.ask_addition(self.context)
        self.answer(f"{tail} {head}")

    @rule(place=PLACES)
    def remove(self, place):
        if ends := self.select(place):
            self.touched.add(ends)
            editing.remove(self.context)

    @rule(transform=st.sampled_from([transform for transform in TRANSFORMS if transform.name in CHANGING]))
    def transform(self, transform):
        if editing.can_edit(self.context):
            transforming._apply(self.context, transform, {})

    @rule(more=st.sampled_from(["\n", "// typed\n", '"']))
    def type(self, more):
        text_editing.open_editor(self.context)
        text, typed = self.editor
        typed(text + more)

    @rule(way=st.sampled_from([-1, -1, 1]))
    def undo(self, way):
        editing.undo(self.context, way)

    @rule()
    def change_outside(self):
        """With the size and the time that the file had."""
        path = self.document.source
        before = path.stat()
        path.write_bytes(re.sub(rb"(note|remark|tint)_[a-z0-9]", rb"\1_0", path.read_bytes(), count=1))
        os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))

    @rule(name=NAMES, replace=st.booleans())
    def save(self, name, replace):
        self.checked(lambda: saving.save(self.context), name, replace=replace)

    @rule(name=NAMES, format=st.sampled_from(["", "", "csv", "dot", "edge-list", "json", "k-formula"]))
    def save_as(self, name, format):
        def start():
            saving_as.ask_format(self.context)
            self.answer(format)

        self.checked(start, name)

    @rule(name=NAMES)
    def save_on_leaving(self, name):
        self.checked(lambda: saving.confirm_unsaved(self.context, lambda: None), name)

    @rule(options=st.sampled_from(["--to csv", "--to dot", "--to edge-list --largest-component"]))
    def convert_in_place(self, options):
        name = self.document.source.name

        def convert():
            done = CliRunner().invoke(program, ["convert", name, name, "--force", *options.split()])
            self.dialogs.append(Dialog(done.stderr))

        self.checked(convert, None, reading=ReadOptions())

    def checked(self, start, name, *, replace=True, reading=None):
        """Answer every dialog, with the file's own name if there is no other, and then look at the files."""
        own, told = self.document.source, ""
        target = Path(name or own)

        def look(path):
            return held(
                path,
                (reading or self.document.loading.reading) if path == self.document.source else ReadOptions(),
            )

        before = {path: (path.read_bytes(), look(path)) for path in Path().iterdir()}
        start()
        while self.dialogs:
            dialog = self.dialogs.pop()
            told += f"{dialog.text}\n"
            if "Save them" in dialog.answers:
                dialog.answers["Save them"]()
            elif replace and dialog.answers:
                dialog.answers["Replace it"]()
            elif dialog.chosen and (replace or not target.exists()):
                dialog.chosen(target)
        assert set(Path().iterdir()) <= {*before, target}
        for path, (data, had) in before.items():
            if path.read_bytes() != data:
                assert path in (own, target)
                for lost in had - held(path, ReadOptions()) - look(path):
                    self.require_told(lost, told, is_own=path == own)

    def require_told(self, lost, told, *, is_own):
        kind, _, ends = lost.partition("_")
        if not (is_own and "".join(sorted(ends)) in self.touched):
            assert re.search(f"{TOLD_BY[kind]}|{EVERYTHING}", told), f"{lost} went, after only: {told!r}"


Saving.TestCase.settings = settings(max_examples=40, stateful_step_count=14)
TestSaving = Saving.TestCase


@pytest.mark.parametrize("name", ["notes.csv", "drawn.dot"])
def test_an_earlier_save_under_a_name_excuses_no_later_loss(name):
    machine = Saving()
    with machine.stack:
        machine.open(name)
        machine.save_as(f"copy{Path(name).suffix}", "")
        machine.weigh(0, "7", saving=True)
