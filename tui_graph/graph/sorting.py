"""Stable sorting of small integers, which NumPy's own does several times more slowly."""

import numpy as np

from tui_graph.base.native import Array

_RADIX_BITS = 16  # NumPy sorts such keys in linear time
_SAMPLE = 200
_DENSE = 32  # items to a key


def stable_order(*keys: Array) -> Array:
    """The indexes that sort by the first key, then the next, and so on. Keys lie in 0..2**31."""
    count = len(keys[0])
    index_bits = count.bit_length()
    key_bits = [int(key.max(initial=0)).bit_length() for key in keys]
    if sum(key_bits) + index_bits > 64:
        return _by_halves(keys, key_bits[0]) if key_bits[0] else stable_order(*keys[1:])
    packed, indexes = keys[0].astype(np.int64), np.arange(count, dtype=np.int32)
    for key, bits in zip(keys[1:], key_bits[1:], strict=True):
        packed <<= bits
        packed |= key
    if _is_sorted(packed):  # as the rows of many files are
        return indexes
    if key_bits[0] <= _RADIX_BITS and count >> key_bits[0] >= _DENSE:
        # A dense graph mostly comes from a matrix, so each vertex's neighbours are in order already.
        order = keys[0].astype(np.uint16).argsort(kind="stable")
        if _is_sorted(packed.take(order)):
            return order.astype(np.int32)
    packed <<= index_bits
    packed |= indexes
    # The edges of roads and grids are nearly in order, and a merge sort gains much from that.
    sample = keys[0][:: 1 + count // _SAMPLE]
    is_nearly_sorted = 10 * np.count_nonzero(sample[1:] < sample[:-1]) < len(sample)
    packed.view(np.uint64).sort(kind="stable" if is_nearly_sorted else None)
    return np.bitwise_and(packed, (1 << index_bits) - 1, out=indexes, casting="unsafe")


def _is_sorted(values: Array) -> bool:
    return bool((values[:-1] <= values[1:]).all())


def _by_halves(keys: tuple[Array, ...], first_bits: int) -> Array:
    """Each half needs a bit less for the first key, and mostly for the index. It beats sorting twice."""
    top = 1 << first_bits - 1
    orders = []
    for is_in_half in (keys[0] < top, keys[0] >= top):
        half = np.flatnonzero(is_in_half).astype(np.int32)
        first, *rest = (key[is_in_half] for key in keys)
        orders.append(half[stable_order(first & top - 1, *rest)])
    return np.concatenate(orders)


def running_starts(keys: Array, key_count: int) -> Array:
    """Where each key's run starts once the keys are sorted, and then where the last run ends."""
    starts = np.zeros(key_count + 1, np.int32)
    np.cumsum(np.bincount(keys, minlength=key_count), out=starts[1:])
    return starts
