from tests.ui.driving import SMALL, driving

PATH = "a -> b\nb -> c\nc -> d\n"


def edges(app):
    graph = app.scene.document.graph
    return ["".join(graph.labels.of(ends)) for ends in graph.ends]


async def test_a_transform_runs_the_algorithm_again_unless_nothing_changes():
    async with driving(PATH, "topo-dfs", SMALL) as app:
        await app.answer("X", "reverse")
        assert app.scene.index.run.result["order"] == list("dcba")
        assert "Reversed 3 arcs." in app.screen
        document = app.scene.document
        await app.answer("X", "self")
        assert app.scene.document is document
        assert "There are no self-loops." in app.screen
        await app.answer("X", "relabel")
        assert edges(app) == ["34", "23", "12"]


async def test_arguments_start_from_the_selection_and_the_marks():
    async with driving(PATH, None, SMALL) as app:
        await app.answer("X", "relabel")
        assert "Press r" in app.scene.message
        await app.answer("v", "b")
        await app.answer("X", "neigh")
        await app.press("enter")
        assert edges(app) == ["ab", "bc"]
        for vertex in "bc":
            await app.answer("v", vertex)
            await app.press("m")
        await app.answer("X", "subg")
        assert edges(app) == ["bc"]


async def test_a_union_asks_for_a_path_and_groups_read_the_source_again(here):
    (here / "more.txt").write_text("b z\n")
    async with driving("a b 1\nb d 2\n", None, SMALL) as app:
        await app.answer("X", "groups")
        assert edges(app) == ["ab", "a1", "b1", "bd", "b2", "d2"]
        await app.answer("X", "union")
        await app.press("m down enter")
        assert edges(app)[-1] == "bz"
        await app.answer("X", "union")
        await app.press("q enter")
        assert "no such file" in app.screen
        assert edges(app)[-1] == "bz"
