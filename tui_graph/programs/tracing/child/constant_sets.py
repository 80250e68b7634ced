"""Keeping the order of a set that is written out. Saving compiled code in a file can change it."""

import ast
from collections.abc import Iterable
from contextlib import suppress
from types import CodeType

from .protocol import hidden

SETS = "sets"


def constant_sets(code: CodeType) -> dict[str, frozenset[object]]:
    """Those that Python itself made for some code, by their members."""
    found: dict[str, frozenset[object]] = {}
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            found |= constant_sets(constant)
        elif isinstance(constant, frozenset):
            found[_key(constant)] = constant
    return found


class SetLookup(ast.NodeTransformer):
    """It has each such set taken from the code as first compiled."""

    def __init__(self, keys: Iterable[str]) -> None:
        self._keys = set(keys)

    def visit_Set(self, node: ast.Set) -> ast.expr:
        self.generic_visit(node)
        if len(node.elts) > 2 and (lookup := self._lookup(node)):  # Python adds fewer one by one
            node.elts = [ast.copy_location(ast.Starred(lookup, ast.Load()), node)]
        return node

    def visit_For(self, node: ast.For | ast.comprehension) -> ast.AST:
        node.iter = self._lookup(node.iter) or node.iter
        return self.generic_visit(node)

    visit_comprehension = visit_For

    def _lookup(self, node: ast.expr) -> ast.expr | None:
        with suppress(ValueError, TypeError):
            if isinstance(node, ast.Set) and (key := _key(ast.literal_eval(node))) in self._keys:
                lookup = ast.Subscript(ast.Name(hidden(SETS), ast.Load()), ast.Constant(key), ast.Load())
                return ast.fix_missing_locations(ast.copy_location(lookup, node))
        return None


def _key(members: Iterable[object]) -> str:
    return ", ".join(sorted(map(repr, members)))
