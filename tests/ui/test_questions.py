"""An engineer's questions, in the app."""

from itertools import pairwise

import pytest

from tests.ui.driving import ROOMY, SMALL, driving, sample

SHOP = sample("shop-imports.txt")
# Too many to draw, and one cycle of four among them.
RING = ["app.core.hub", "app.ring.one", "app.ring.two", "app.ring.three", "app.core.hub"]
CROWD = "".join(
    f"{v} {w}\n" for v, w in [*pairwise(RING), *((RING[0], f"app.leaves.leaf{n}") for n in range(60))]
)


def result(app):
    return app.scene.index.run.result


@pytest.mark.parametrize("size", [ROOMY, SMALL])
async def test_the_footer_leads_to_all_the_cycles(size):
    async with driving(SHOP, None, size) as app:
        assert "@ ask" in app.screen.splitlines()[-1]
        await app.press("@ down enter")
        assert "There are 3 cycles" in app.text_of(app.pane("result"))


async def test_the_cut_is_applied_by_one_key_and_undone_by_another():
    async with driving(SHOP) as app:
        before = app.edges
        await app.press("@ down down enter")
        assert "B apply the cut" in app.screen.splitlines()[-1]
        await app.press("B")
        assert (len(app.edges), result(app)["edges"]) == (len(before) - 2, [])
        await app.press("Z")
        assert (app.edges, len(result(app)["edges"])) == (before, 2)


async def test_a_cut_between_merged_vertices_removes_all_that_it_stands_for():
    text = "a.x b.x\na.y b.x\nb.x a.x\nb.y a.y\nb.x a.y\na.tests b.y\n"
    async with driving(text) as app:
        await app.answer("*", "tests")
        await app.press("*")
        await app.press("enter")
        assert app.edges == ["a-b 2", "b-a 3"]
        await app.press("J")
        assert "cannot be edited" in app.screen
        await app.press("@ down down enter")
        await app.press("B")
        whole = app.scene.document.whole
        assert (app.edges, whole.edge_count, whole.arc_text(6)) == (["b-a 3"], 4, "a.tests → b.y")


async def test_why_takes_parts_of_two_names_and_turns_round_if_it_must():
    async with driving(SHOP) as app:
        await app.press("@")
        await app.answer("enter", "tax")
        await app.answer("r", "outes")
        assert result(app)["paths"][0] == [
            "shop.web.routes",
            "shop.orders.service",
            "shop.billing.invoices",
            "shop.billing.tax",
        ]
        assert "but the reverse holds" in app.screen


async def test_one_key_each_for_a_selected_vertex_and_none_changes_the_graph():
    async with driving(SHOP) as app:
        await app.answer("v", "session")
        assert all(hint in app.screen.splitlines()[-1] for hint in (") needs", "( needed by", "& chain"))
        await app.press(")")
        assert list(result(app)["distance"]) == ["shop.db.session", "shop.config"]
        await app.press("(")
        assert result(app)["distance"]["shop.main"] == 4
        await app.answer("&", "config")
        assert result(app)["paths"] == [["shop.db.session", "shop.config"]]
        assert not app.scene.document.history.versions


@pytest.mark.parametrize("size", [ROOMY, SMALL])
async def test_the_drawing_of_a_result_has_all_of_it_and_no_stranger(size):
    async with driving(CROWD, "cycle", size) as app:
        await app.press("1 }")
        assert await app.comes_to_show("The result: 4 of 64")
        drawing = app.text_of(app.pane("view"))
        assert all(name in drawing for name in ("hub", "one", "two", "three"))
        assert "leaf" not in drawing


async def test_a_row_of_the_result_draws_its_cycle():
    async with driving(CROWD + "app.leaves.leaf7 app.core.hub\n") as app:
        await app.press("@ down enter")
        await app.click_on("→  app.ring.two")
        assert await app.comes_to_show("The chosen row: 4 of 64")
        assert "app.ring.two → app.ring.three" in app.screen


async def test_state_has_a_row_for_each_vertex_with_those_of_the_step_first():
    async with driving(CROWD, "bfs") as app:
        await app.answer("/", "ring.three")
        assert app.step == "app.ring.two → app.ring.three tree"
        rows = [
            line.split()[0].lstrip("│▸")
            for line in app.text_of(app.pane("state")).replace("│", " ").splitlines()[3:5]
        ]
        assert rows == ["app.ring.two", "app.ring.three"]


async def test_a_form_accepts_a_part_that_only_one_name_has():
    async with driving(SHOP, "dependents") as app:
        await app.answer("p", "sending")
        assert app.scene.request.given["source"] == ["shop.mail.sending"]


async def test_the_chooser_finds_an_algorithm_by_the_question():
    async with driving("a b\n", None, SMALL) as app:
        for typed, name in [("circular", "cycles"), ("cycle", "cycle"), ("dijk", "dijkstra")]:
            await app.press("escape a " + " ".join(typed))
            assert app.pane("algorithms").highlighted.name == name


async def test_a_package_opens_from_the_files_pane(tmp_path):
    (package := tmp_path / "pack").mkdir()
    (package / "__init__.py").write_text("from . import part\n")
    (package / "part.py").touch()
    async with driving(SHOP) as app:
        await app.answer("o", f"{package}/")
        assert app.edges == ["pack → pack.part 1"]
