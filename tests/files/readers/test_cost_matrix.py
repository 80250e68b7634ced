import pytest

import tui_graph
from tests.files.support import noted, read, refusal
from tui_graph.base.errors import GraphError

FORMAT = {"format": "cost-matrix"}


@pytest.mark.parametrize(
    ("text", "pairs"),
    [
        ("9 0 7\n6 4 3\n", "L1-R2 L2-R3"),
        ("2 3\n9 0 7\n6 4 3\n", "L1-R2 L2-R3"),
        ("2\n9 0 -\ninf 4 3\n", "L1-R2 L2-R3"),
        ("  1 2 3\n1 9 0 7\n2 6 4 3\n", "L1-R2 L2-R3"),
        (",1,2,3\n1,9,0,7\n2,6,4,3\n", "L1-R2 L2-R3"),
        ("who,p,q,r\nann,9,0,\nbob,6,4,3\n", "ann-q bob-r"),
        ("who,p,q,r\nann,9,0,\nbob,6,4,3\nTotal,15,4,3\n", "ann-q bob-r"),
        ("p q r\nann 9 0 7\nbob 6 4 3\n", "ann-q bob-r"),
        ("p q r\n9 0 7\n6 4 3\n", "1-q 2-r"),
        ("ann 9 0 7\nbob 6 4 3\n", "ann-2 bob-3"),
    ],
)
def test_rows_are_matched_to_columns_and_zero_is_a_cost(text, pairs):
    result = tui_graph.run("hungarian", read(text, **FORMAT)).result
    assert (result["cost"], sorted(map("-".join, result["edges"]))) == (3, pairs.split())


def test_a_short_row_is_refused():
    assert "line 2: The row has 2 costs for 3 columns" in refusal("1 2 3\n4 5\n6 7 8\n", **FORMAT)


def test_other_readings_of_a_cost_matrix_name_the_format():
    assert noted(read("9 2 7\n6 4 3\n5 8 1\n"), "--format cost-matrix")
    assert noted(read(",p,q\nann,0,7\nbob,6,4\n"), "--format cost-matrix")
    assert not noted(read(",p,q\nann,0,1\nbob,1,1\n"), "--format cost-matrix")
    with pytest.raises(GraphError, match="--format cost-matrix"):
        tui_graph.run("hungarian", read("  1 2 3\n1 9 2 7\n2 6 4 3\n3 5 8 1\n"))
