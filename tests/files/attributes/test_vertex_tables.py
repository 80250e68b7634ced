import gzip
from decimal import Decimal

import pytest

from tests.files.support import edges, noted, read, refusal


@pytest.fixture
def table(tmp_path):
    def write(text):
        path = tmp_path / "roads.vertices.csv"
        path.write_text(text, encoding="utf-8")
        return path

    return write


def attributes(graph):
    return {name: column.numbers() for name, column in graph.vertex_columns.items()}


@pytest.mark.parametrize("name", ["roads.txt", "roads.txt.gz", "roads"])
def test_a_table_beside_the_file_is_used(tmp_path, table, name):
    table("id,x,y,duration,supply,capacity\nb,1,2,3,4,5\na,6,7,8,-4,9\n")
    (tmp_path / name).write_bytes(gzip.compress(b"a b\n"))
    graph = read(tmp_path / name)
    assert attributes(graph) == {
        "x": [6, 1],
        "y": [7, 2],
        "duration": [8, 3],
        "supply": [-4, 4],
        "capacity": [9, 5],
    }
    assert noted(graph, "roads.vertices.csv")


def test_the_option_wins_over_the_table_beside(tmp_path, table):
    table("id,x\na,1\nb,1\n")
    (tmp_path / "roads.txt").write_text("a b\n")
    (tmp_path / "other.csv").write_text("id,y\na,2\nb,3\n")
    assert attributes(read(tmp_path / "roads.txt", vertices=tmp_path / "other.csv")) == {"y": [2, 3]}


@pytest.mark.parametrize(
    "text",
    [
        "\ufeffTown;Y;X (km)\r\na;2;1,5\r\nb;4;3\r\n",
        "Towns\n\nname,x,y,colour\na,1.5,2,red\nb,3,4,blue\n",
        "# label x y\na 1.5 2\nb 3 4\n",
        "a 1.5 2\nb 3 4\n",
    ],
)
def test_a_table_is_read_as_people_save_it(table, text):
    assert attributes(read("a b\n", vertices=table(text))) == {"x": [Decimal("1.5"), 3], "y": [2, 4]}


def test_a_vertex_only_in_the_table_is_added_in_order(table):
    graph = read("10 2\n", header=False, vertices=table("id,supply\n3,7\n10,1\n"))
    assert (list(graph.labels), edges(graph)) == (["2", "3", "10"], ["10>2"])
    assert attributes(graph) == {"supply": [0, 7, 1]}
    assert noted(graph, "Added 1 vertex")
    assert noted(graph, "supply is missing")


def test_a_missing_capacity_holds_nothing_back(table):
    graph = read("a b 2.5\nb c 4\n", vertices=table("id,capacity\nb,0.5\n"))
    first, middle, last = attributes(graph)["capacity"]
    assert middle == Decimal("0.5")
    assert min(first, last) > Decimal("6.5")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("id,x\na,1\na,2\n", "line 3: The vertex 'a'"),
        ("id,x\na,1\nb,far\n", "line 3: The x 'far'"),
        ("id,x\n,1\nb,2\n", "line 2: The label is empty"),
        ("id,colour\na,red\n", "line 1: 'id,colour' names no attribute"),
    ],
)
def test_a_fault_names_the_table(table, text, words):
    assert f"roads.vertices.csv, {words}" in refusal("a b\n", vertices=table(text))


@pytest.mark.parametrize(
    "text",
    [
        "x,y,Name\n1,2,a\n3,4,b\n",
        "x,node,y\n1,a,2\n3,b,4\n",
        "colour,id,x,y\nred,a,1,2\nred,b,3,4\n",
        "id,label,x,y\n7,a,1,2\n8,b,3,4\n",
        "place,id,x,y\na,7,1,2\nb,8,3,4\n",
        "# x y vertex\n1 2 a\n3 4 b\n",
    ],
)
def test_the_labels_may_be_in_any_column_that_is_named_for_them(table, text):
    graph = read("a b\n", vertices=table(text))
    assert (list(graph.labels), attributes(graph)) == (["a", "b"], {"x": [1, 3], "y": [2, 4]})


@pytest.mark.parametrize(
    "text",
    [
        *(f"{name},x,y\n1,0,0\n2,3,4\n3,6,1\n" for name in ("vertex", "name", "city", "id")),
        "X\tY\tNode\n0\t0\t1\n3\t4\t2\n6\t1\t3\n",
        "Our towns\n\ntown;x (km);y (km);weight\n1;0,0;0;5\n2;3,0;4;5\n3;6,0;1;5\n",
        "city,x,y\n1,0,0\n2,3,4\n3,6,1\nTotal,9,5\n",
        "id x y\n1 0 0\n2 3 4\n3 6 1\n",
    ],
)
def test_a_table_of_points_opens_by_itself(text):
    graph = read(text)
    assert (list(graph.labels), edges(graph)) == (["1", "2", "3"], [])
    assert attributes(graph) == {"x": [0, 3, 6], "y": [0, 4, 1]}
    assert noted(graph, "each row is a vertex")
    assert not noted(graph, "Added")


def test_points_may_have_long_names_and_fractions():
    graph = read("city,x,y\nNew York,-74.01,40.71\nSt. Louis,-90.2,38.63\nLos Angeles,-118.24,34.05\n")
    assert (graph.vertex_count, graph.edge_count, attributes(graph)["y"][0]) == (3, 0, Decimal("34.05"))


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("id,x,y\n1,a,b\n2,b,c\n", {"header": True}, 2),
        ("id,x,y,w\n1,1,2,9\n2,2,3,9\n3,3,1,9\n4,1,3,9\n", {}, 4),
        ("id,x,y\n1,10,20\n2,20,35\n3,35,7\n", {}, 3),
        ("name,from,to,x,y\nroad,a,b,1,2\n", {}, 1),
        ("id,x,y\n7,1,2\n8,2,3\n9,3,1\n", {"columns": ("name", "from", "to")}, 3),
        ("vertex,x,y\nx,0,1\ny,0,0\n", {}, 1),  # a matrix
    ],
)
def test_other_tables_with_x_and_y_hold_edges(text, options, expected):
    graph = read(text, **options)
    assert (graph.edge_count, attributes(graph)) == (expected, {})
