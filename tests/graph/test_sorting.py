import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from tui_graph.graph.sorting import stable_order

KEY = st.sampled_from([0, 1, 2, 2**15, 2**29, 2**30 - 1, 2**31 - 1])


@given(st.lists(st.tuples(KEY, KEY, KEY), max_size=9), st.integers(1, 3), st.booleans())
def test_keys_of_any_width_sort_as_lexsort_has_them(rows, key_count, in_order):
    keys = np.array(sorted(rows) if in_order else rows, np.int32).reshape(-1, 3).T[:key_count]
    assert stable_order(*keys).tolist() == np.lexsort(keys[::-1]).tolist()


def test_many_items_to_a_key_sort_whether_or_not_each_keys_items_are_in_order():
    first = np.random.default_rng(0).integers(0, 4, 500)
    for second in (np.arange(500) // 3, np.arange(500) % 7):
        assert stable_order(first, second).tolist() == np.lexsort((second, first)).tolist()
