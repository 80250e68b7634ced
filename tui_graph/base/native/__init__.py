"""Code that is written once, and runs as Python or compiled by Numba.

Importing this package never imports Numba: `compilable` only takes note of a function or class.
"""

from tui_graph.base.native.primitives import (
    Array,
    Buffer,
    as_array,
    as_buffer,
    compilable,
    hint,
    new_buffer,
    prefetch,
    reserve_buffer,
)

__all__ = [
    "Array",
    "Buffer",
    "as_array",
    "as_buffer",
    "compilable",
    "hint",
    "new_buffer",
    "prefetch",
    "reserve_buffer",
]
