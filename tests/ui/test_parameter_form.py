"""The form proposes the evident ends, and sets a book's conventions together."""

import pytest

from tests.runs import DETOUR, FOUR_KINDS, graph_from
from tests.ui.driving import SMALL, driving
from tui_graph.algorithms.books import BOOKS, book_options
from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.ui.commands.running import choose
from tui_graph.ui.state.preferences import Preferences

NETWORK = "s v1 16\ns v2 13\nv1 v3 12\nv2 v1 4\nv2 v4 14\nv3 v2 9\nv3 t 20\nv4 v3 7\nv4 t 4\n"


def typed_in(app):
    return {field.name: field.input.value for field in app.app.screen.fields}


@pytest.mark.parametrize(("source", "sink"), [("s", "t"), ("well", "drain")])
async def test_a_network_runs_from_its_evident_source_to_its_sink(source, sink):
    async with driving(NETWORK.replace("s ", f"{source} ").replace("t ", f"{sink} ")) as app:
        await app.answer("a", "edmonds-karp")
        assert (typed_in(app)["source"], typed_in(app)["target"]) == (source, sink)
        await app.press("enter")
        assert app.scene.index.run.result["value"] == 23


async def test_a_sink_that_cannot_be_reached_gives_way_to_one_that_can():
    async with driving("% directed\ns a 2\nt a 5\na z 3\n") as app:
        await app.answer("a", "edmonds-karp")
        assert (typed_in(app)["source"], typed_in(app)["target"]) == ("s", "z")
        await app.press("enter")
        assert app.scene.index.run.result["value"] == 2


async def test_a_target_that_is_optional_is_not_proposed():
    async with driving(DETOUR) as app:
        await app.answer("a", "dijkstra")
        assert (typed_in(app)["source"], typed_in(app)["target"]) == ("s", "")


async def test_a_book_sets_the_options_and_is_remembered():
    async with driving(FOUR_KINDS) as app:
        await app.press("p shift+tab c l r s")
        assert (typed_in(app)["times"], typed_in(app)["whole"]) == ("yes", "yes")
        await app.press("enter")
        assert app.scene.index.run.result["discovered"]["a"] == 1
    assert Preferences().book == "CLRS"
    async with driving(FOUR_KINDS) as app:
        await app.press("r")
        assert "discovered" in app.scene.index.run.result
        await app.answer("a", "bellman-ford")
        assert (typed_in(app)["book"], typed_in(app)["passes"]) == ("CLRS", "all-edges")
        await app.press("shift+tab n o n e")
        assert typed_in(app)["passes"] == ""
        await app.press("enter")
    assert Preferences().book == ""


@pytest.mark.parametrize("keys", ["space", "Q", "right S", "V enter"])
async def test_a_first_run_follows_the_book_whichever_key_starts_it(keys):
    Preferences().remember_book("CLRS")
    async with driving("a b\n", None, SMALL) as app:
        await app.press(keys)
        second = [app.scene.comparison.other.index] if keys == "V enter" else []
        assert all("discovered" in index.run.result for index in (app.scene.index, *second))


async def test_a_run_at_the_start_follows_the_book_in_what_was_not_typed():
    Preferences().remember_book("CLRS")
    async with driving(NETWORK, "dfs", SMALL, whole="no") as app:
        assert app.scene.request.given == {"whole": "no", "times": "yes"}
        assert "discovered" in app.scene.index.run.result


async def test_the_palette_chooses_a_book_and_the_run_follows():
    async with driving("a b\n", "dfs", SMALL) as app:
        for typed, book in ("clrs", "CLRS"), ("no textbook", ""):
            await app.answer("ctrl+p", typed)
            assert (Preferences().book, "discovered" in app.scene.index.run.result) == (book, bool(book))


async def test_advice_on_an_assumed_sink_names_the_key_that_mends_it():
    async with driving(NETWORK, "edmonds-karp") as app:
        words = " ".join(app.text_of(app.pane("result")).replace("│", " ").split())
        assert (app.scene.index.run.result["value"], "press p" in words) == (14, True)
        await app.press("p enter")
        assert app.scene.index.run.result["value"] == 23


async def test_an_unknown_book_is_refused():
    async with driving(FOUR_KINDS) as app:
        await app.press("p shift+tab x enter")
        assert "The book must be Sedgewick, CLRS or none, not 'x'." in app.screen
        assert app.scene.index is None


def test_the_books_name_only_options_that_exist():
    for book, algorithms in BOOKS.items():
        for name in algorithms:
            parameters = {parameter.name: parameter for parameter in ALGORITHMS[name].parameters}
            options = book_options(book, name)
            assert options.keys() <= parameters.keys()
            for option in options:
                parameters[option].resolve(None, options, [])


async def test_the_longest_forms_fit_a_small_terminal():
    async with driving(NETWORK, None, SMALL) as app:
        for algorithm in sorted(ALGORITHMS.values(), key=lambda one: -len(one.parameters))[:8]:
            choose(app.main_screen, algorithm)
            await app.settle()
            assert all(f" {name} " in app.screen for name in typed_in(app))
            assert algorithm.summary.split()[-1] in app.screen
            await app.press("escape")


async def test_a_second_graph_is_named_by_its_path(here):
    (here / "twin").write_text("x y\n")
    async with driving("a b\n", None, SMALL) as app:
        await app.answer("a", "isomorphism")
        await app.press("t w enter")
        assert "there is no file tw." in app.screen
        await app.press("down enter")
        assert app.scene.index.run.result["mapping"] == {"a": "x", "b": "y"}


async def test_a_graph_that_was_given_in_python_outlasts_the_form():
    async with driving("a b\n", "isomorphism", other=graph_from("y x\n")) as app:
        await app.press("p")
        assert "the graph that was given" in app.screen
        await app.press("enter")
        assert app.scene.index.run.result["mapping"] == {"a": "y", "b": "x"}
