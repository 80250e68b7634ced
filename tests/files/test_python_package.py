"""A folder of Python code is read as the graph of its imports."""

from pathlib import Path

import pytest

import tui_graph
from tui_graph.base.errors import GraphError
from tui_graph.export.result import ResultContent

pytestmark = pytest.mark.usefixtures("here")

SHOP = {
    "shop/__init__.py": "",
    "shop/orders.py": "import os\nfrom shop import users\n\ndef f():\n    from . import users\n",
    "shop/users.py": "from typing import TYPE_CHECKING\nif TYPE_CHECKING:\n    import shop.orders\n",
}


def write(files, under=""):
    for name, text in files.items():
        (path := Path(under, name)).parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text if isinstance(text, bytes) else text.encode())


def arcs(source, **options):
    graph = tui_graph.load(source, **options)
    return {graph.arc_text(2 * edge): name for edge, name in enumerate(graph.edge_names)}


@pytest.mark.parametrize("source", ["src/shop", "src", "."])
def test_each_arc_has_its_file_and_lines(source):
    write(SHOP, "src")
    assert arcs(source) == {
        "shop.orders → shop.users": "src/shop/orders.py:2,5",
        "shop.users → shop.orders": "src/shop/users.py:3",
    }


def test_imports_for_type_checking_can_be_left_out():
    write(SHOP)
    assert list(arcs("shop", type_checking=False)) == ["shop.orders → shop.users"]


@pytest.mark.parametrize("name", ["cycle", "cycles", "feedback-arcs", "dependents", "paths", "bfs"])
def test_the_answers_print_the_places(name):
    write(SHOP)
    source = {} if "cycle" in name or "arcs" in name else {"source": "shop.orders"}
    run = tui_graph.run(name, "shop", **source)
    assert any(".py:" in line for line in run.answer.lines())
    assert name == "bfs" or run.result["imports"][0][2].startswith("shop/")


@pytest.mark.parametrize("name", ["json", "grimp", "tui_graph", "shop"])
def test_nothing_is_run_and_a_package_of_any_name_is_the_one_that_is_read(name):
    trap = "open('ran', 'w').close()\n"
    write(
        {
            f"{name}/__init__.py": trap,
            f"{name}/inner/__init__.py": trap,
            f"{name}/inner/a.py": "from .. import inner",
        }
    )
    assert list(arcs(name)) == list(arcs(f"{name}/inner")) == [f"{name}.inner.a → {name}.inner"]
    assert sorted(path.name for path in Path().iterdir()) == [name]


def test_a_folder_that_lacks_its_init_file_is_read_too():
    write(SHOP | {"shop/plain/tax.py": "import shop.users", "shop/users.py": "from shop.plain import tax"})
    assert {"shop.plain.tax → shop.users", "shop.users → shop.plain.tax"} < set(arcs("shop"))
    Path("shop/__init__.py").unlink()
    assert arcs("shop")["shop.users → shop.plain.tax"] == "shop/users.py:1"


def test_scripts_import_each_other_by_their_bare_names():
    write(
        {
            "my scripts/main.py": "import helpers",
            "my scripts/helpers.py": b"# coding: latin-1\nimport main # \xe9",
        }
    )
    assert arcs("my scripts") == {
        "helpers → main": "my scripts/helpers.py:2",
        "main → helpers": "my scripts/main.py:1",
    }


def test_a_file_with_a_syntax_error_is_named_and_the_rest_are_read():
    write(SHOP | {"shop/bad.py": "import shop.users\ndef (:\n"})
    assert len(arcs("shop")) == 2
    assert tui_graph.load("shop").notes == (
        "Not valid Python, so the imports there are missing: shop/bad.py:2.",
    )
    assert Path("shop/bad.py").stat().st_size


def test_a_file_that_is_no_text_is_named():
    write(SHOP | {"shop/bad.py": b"\xff\xfe\x00"})
    with pytest.raises(GraphError, match=r"bad\.py"):
        tui_graph.load("shop")


def test_a_cycle_that_only_a_packages_init_file_makes_is_noted():
    write(
        {
            "pk/__init__.py": "",
            "pk/a.py": "import pk.sub.deep",
            "pk/sub/__init__.py": "import pk.a",
            "pk/sub/deep.py": "",
        }
    )
    run = tui_graph.run("cycles", "pk")
    assert run.result["cycles"] == []
    assert "pk.a → pk.sub" in run.notes[0]


def test_a_spreadsheet_gets_the_ends_and_the_place_of_each_arc():
    write(SHOP)
    table = ResultContent(tui_graph.run("cycles", "shop")).table()
    assert table.headings[:4] == ["cycle", "cycle from", "cycle to", "cycle name"]
    assert next(iter(table.rows))[:4] == ["1", "shop.orders", "shop.users", "shop/orders.py:2,5"]


def test_a_folder_with_no_python_is_refused():
    write({"notes/a.txt": "a b"})
    with pytest.raises(GraphError, match="a folder with no Python code"):
        tui_graph.load("notes")
