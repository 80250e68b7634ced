"""The moves on a grid that a program's text writes out."""

import ast
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import pairwise

import numpy as np

from tui_graph.programs.tracing.child.protocol import Value
from tui_graph.programs.tracing.source_code import SourceCode, last_name

Move = tuple[int, int]

_FOUR = {(0, 1), (1, 0), (0, -1), (-1, 0)}
_EIGHT = _FOUR | {(1, 1), (1, -1), (-1, 1), (-1, -1)}


def moves_in(source: SourceCode) -> set[Move]:
    """With none, it walks no grid."""
    literals = list(_small_literals(source))
    for literal in literals:
        if len(literal) >= 2 and all(type(move) in (tuple, list) and len(move) == 2 for move in literal):
            moves = {(down, across) for down, across in literal}
            if moves == {(0, 1), (1, 0)} or (len(moves) >= 4 and moves == {(-d, -a) for d, a in moves}):
                return moves - {(0, 0)}
    flat = [literal for literal in literals if set(map(type, literal)) == {int} and min(literal) < 0]
    for one, other in pairwise(flat):
        if len(one) == len(other) and len(one) in (4, 8):
            return set(zip(one, other, strict=True))
    if sum(sorted(literal) == [-1, 0, 1] for literal in flat) >= 2:
        return _EIGHT
    if any(len(literal) in (4, 5) and set(literal) == {-1, 0, 1} for literal in flat):
        return _FOUR
    if any(isinstance(node, ast.Constant) and node.value == 1j for node in source.nodes):
        return _FOUR
    scattered = {(pair[0], pair[1]) for pair in literals if len(pair) == 2 and set(map(type, pair)) == {int}}
    found = (set(_written_moves(source)), scattered & _EIGHT)  # the second as in an enum
    # A diagonal or two come from elsewhere, as in `grid[rows - 1][columns - 1]`.
    return next((_EIGHT if moves >= _EIGHT else _FOUR for moves in found if moves >= _FOUR), set())


def names_column_first(source: SourceCode, grid: str) -> bool:
    """As a program does that reads `grid[y][x]`, and keeps `(x, y)`."""
    read, kept = set[tuple[str, str]](), Counter[tuple[str, str]]()
    for node in source.nodes:
        match node:
            case ast.Subscript(ast.Subscript(whole, ast.Name(row)), ast.Name(column)):
                read.update([(row, column)] * (last_name(whole) == grid.rpartition(".")[2]))
            case ast.Tuple(parts, ast.Load()) | ast.Call(_, parts):
                kept.update(pairwise(map(last_name, parts)))
    return sum(kept[column, row] - kept[row, column] for row, column in read) > 0


def _small_literals(source: SourceCode) -> Iterator[Sequence[Value]]:
    for node in source.nodes:
        with suppress(ValueError, TypeError):
            if isinstance(node, ast.Call) and ast.unparse(node) == "range(-1, 2)":
                yield -1, 0, 1
            elif isinstance(node, ast.Tuple | ast.List | ast.Set | ast.Dict):
                parts = node.values if isinstance(node, ast.Dict) else node.elts
                values = [ast.literal_eval(part) for part in parts] if 2 <= len(parts) <= 9 else []
                if values and np.abs(np.array(values, np.int64)).max() <= 2:
                    yield values


def _written_moves(source: SourceCode) -> Iterator[Move]:
    """As in `(r + 1, c)`, `visit(grid, r, c - 1)` and `grid[r - 1][c]`."""
    for node in source.nodes:
        match node:
            case ast.Subscript(ast.Subscript(_, row), column):
                parts = [row, column]
            case ast.Tuple(parts) | ast.List(parts) | ast.Call(_, parts):
                pass
            case _:
                continue
        offsets = list(map(_offset, parts))
        pairs = [(a, b) for a, b in pairwise(offsets) if a is not None and b is not None]
        # Next to a count of steps, as in `(r + 1, c, d + 1)`, a diagonal would be seen where there is none.
        yield from (move for move in pairs if any(move) and (not all(move) or len(parts) == 2))


def _offset(node: ast.expr) -> int | None:
    match node:
        case ast.Name():
            return 0
        case ast.BinOp(ast.Name(), ast.Add() | ast.Sub() as operator, ast.Constant(1)):
            return 1 if isinstance(operator, ast.Add) else -1
    return None
