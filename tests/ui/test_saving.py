"""Saving from the app, and never losing a change."""

import pytest

import tui_graph
from tests.runs import DETOUR
from tests.ui.driving import ROADS, SMALL, driving, sample
from tui_graph.ui.commands import opening


@pytest.mark.parametrize("keys", ["q", "ctrl+t", "ctrl+n enter", "} R q"])
async def test_leaving_asks_first(roads, keys):
    async with driving(roads, "mst-prim") as app:
        await app.answer("J", "x y 1")
        await app.press(keys)
        assert "roads.txt has changes that are not saved" in app.screen
        assert app.app.is_running
        await app.pilot.press("s")
        assert await app.until(lambda: roads.read_text() != ROADS)
    assert roads.read_text() == f"{ROADS}x y 1\n"


async def test_each_key_that_quits_asks_and_an_answer_has_its_letter_on_any_layout(roads):
    async with driving(roads) as app:
        await app.answer("J", "x y 1")
        for key, going_back in [("q", "g"), ("ctrl+c", "п"), ("ctrl+q", "j j enter")]:
            await app.press(key)
            assert "roads.txt has changes that are not saved" in app.screen
            await app.press(going_back)
            assert (app.main_screen.open_dialog, app.scene.document.history.unsaved) == (None, True)


async def test_a_file_that_changes_on_disk_replaces_no_edit_and_is_not_replaced(roads):
    async with driving(roads) as app:
        await app.answer("J", "x y 1")
        roads.write_text(f"{ROADS}p q 1\n")
        opening.reload(app.main_screen)
        assert app.edges[-1] == "x-y 1"
        await app.press("ctrl+s")
        assert "has changed on disk" in app.screen
        await app.press("enter")
        assert (roads.read_text(), app.scene.document.name) == (f"{ROADS}p q 1\n", "roads-2.txt")


async def test_a_failed_save_leaves_the_changes_unsaved(roads):
    async with driving(ROADS) as app:
        await app.answer("J", "x y 1")
        await app.answer("ctrl+s", "no/such/folder.txt")
        assert "cannot be written" in app.screen
        assert app.scene.document.history.unsaved


@pytest.mark.usefixtures("here")
async def test_a_sample_is_saved_elsewhere_with_its_vertices_attributes():
    path = sample("streets.txt")
    before = path.read_bytes()
    async with driving(path) as app:
        await app.answer("J", "new")
        await app.press("ctrl+s enter")
    saved, original = tui_graph.load("streets.txt"), tui_graph.load(path)
    assert (saved.vertex_count, path.read_bytes()) == (original.vertex_count + 1, before)
    assert sum(saved.vertex_columns["x"].numbers()) == sum(original.vertex_columns["x"].numbers())


async def test_saving_in_another_format_keeps_the_comments(roads):
    async with driving(roads) as app:
        await app.answer("E", "dot")
        await app.press("enter")
    assert "// Roads" in roads.with_suffix(".dot").read_text()


NOTED = "from,to,weight,note\na,b,1,first\nb,a,1,back\nb,c,2,second\nc,b,2,again\n"


@pytest.fixture
def noted(roads):
    roads.with_suffix(".csv").write_text(NOTED)
    return roads.with_suffix(".csv")


async def test_columns_that_are_not_read_outlast_transforms_and_undoing_a_saved_change(noted):
    async with driving(noted, "dfs") as app:
        await app.answer("v", "c")
        await app.press("D ctrl+s Z ctrl+s")
        assert noted.read_text() == NOTED
        await app.answer("X", "reverse")
        await app.answer("X", "relabel")
        await app.answer("J", "3 4 5")
        await app.press("ctrl+s")
        assert "A transform has made" in app.screen
        await app.press("enter")
        assert noted.with_name("roads-2.csv").read_text().split()[1:] == [
            "2,1,1,first",
            "1,2,1,back",
            "3,2,2,second",
            "2,3,2,again",
            "3,4,5",
        ]


async def test_a_column_with_a_cell_of_two_lines_outlasts_a_transform_and_the_saves_after_it(noted):
    noted.write_bytes(b'from,to,weight,note\r\na,b,1,"one\ntwo"\r\nb,c,2,three\r\n')
    async with driving(noted) as app:
        await app.answer("X", "reverse")
        await app.answer("ctrl+s", "roads.csv")
        await app.answer("W", "b a")
        await app.press("7 enter ctrl+s")
    assert noted.read_bytes() == b'from,to,weight,note\r\nb,a,7,"one\ntwo"\r\nc,b,2,three\r\n'


async def test_exporting_over_a_file_says_what_it_loses_and_enter_alone_keeps_it(noted):
    async with driving(noted, None, SMALL) as app:
        await app.answer("E", "csv")
        for key, text in (("enter", NOTED), ("r", "source,target,weight,type\n")):
            app.app.screen.query_one("Input").value = "roads.csv"
            await app.press("enter")
            assert "roads.csv loses the column 'note'" in app.screen
            await app.press(key)
            assert noted.read_text().startswith(text)


async def test_dropping_direction_only_for_the_view_keeps_both_arcs_in_the_file(noted):
    async with driving(noted) as app:
        await app.press("d")
        await app.answer("J", "c d 3")
        assert app.edges == ["a-b 1", "b-c 2", "c-d 3"]
        await app.press("ctrl+s")
        assert noted.read_text() == f"{NOTED}c,d,3\nd,c,3\n"


async def test_the_comments_outlast_the_file_and_the_name_decides_the_format(roads):
    async with driving(roads) as app:
        await app.answer("J", "x y 1")
        roads.unlink()
        await app.answer("ctrl+s", "out.dot")
        await app.answer("J", "y z 1")
        await app.press("ctrl+s")
    saved = roads.with_name("out.dot").read_text()
    assert ("// Roads" in saved, '"y" -> "z"' in saved) == (True, True)


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda path: path.chmod(0o444), "read-only"),
        (lambda path: path.write_bytes("# Łódź żółć\ns a 1\n".encode("cp1250")), "encoding was a guess"),
        (lambda path: path.with_suffix(".vertices.csv").write_text("v,x,y\na,1,2\n"), "no longer fits"),
    ],
)
async def test_a_file_is_not_replaced_unasked_if_that_might_harm_it(roads, spoil, words):
    spoil(roads)
    before = roads.read_bytes()
    async with driving(roads) as app:
        await app.answer("v", "a")
        await app.press("D ctrl+s")
        assert (words in app.screen, roads.read_bytes()) == (True, before)


async def test_saving_the_graph_says_what_is_lost_before_writing(here):
    async with driving("a b 2\n") as app:
        await app.answer("E", "k-formula")
        assert ("loses the weights" in app.screen, list(here.iterdir())) == (True, [])
        await app.press("enter")
        assert "*a b" in (here / "standard-input.kf").read_text()


async def test_saving_and_copying(here):
    async with driving(DETOUR, "dijkstra", source="s") as app:
        for wanted in ("rounds markdown", "svg"):
            await app.answer("e", wanted)
            await app.press("enter")
        assert "| 2 | settle a at 2 |" in (here / "standard-input-dijkstra-rounds.md").read_text()
        assert "Step 0" in (here / "standard-input-drawing.svg").read_text()
        await app.answer("e", "svg")
        assert "Write standard-input-2-drawing.svg" in app.screen
        await app.press(" ".join("standard-input-drawing.svg"))
        assert "Replace the existing" in app.screen
        await app.press("escape")
        await app.answer("e", "each round")
        await app.answer(".", "")
        assert ". is a folder. Add a name" in app.screen
        await app.press("escape")
        await app.answer("y", "trace text")
        assert app.app.clipboard.startswith("start at s\nsettle s at 0\n  s-a new 2\n")
