"""Numbering the places that report events, and building the calls by which they do."""

import ast
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from typing import Any, TypeVar

from .protocol import MODULE_FRAME, Scope, Site, hidden

Node = TypeVar("Node", bound=ast.AST)

_LONGEST_TEXT = 80
FRAME = hidden("frame")


def placed(node: Node, like: ast.AST) -> Node:
    """An error in new code is reported where the code that it stands for was."""
    return ast.fix_missing_locations(ast.copy_location(node, like))


def load(name: str) -> ast.Name:
    return ast.Name(name, ast.Load())


def names_in(node: ast.AST, context: type[ast.expr_context]) -> tuple[str, ...]:
    """In the order in which they are written."""
    found = [part for part in ast.walk(node) if isinstance(part, ast.Name) and isinstance(part.ctx, context)]
    return tuple(part.id for part in sorted(found, key=lambda part: (part.lineno, part.col_offset)))


class SiteTable:
    """It knows where in the code the rewriting is."""

    def __init__(self) -> None:
        self.sites: list[Site] = []
        self.scopes: list[Scope] = []
        self.scope, self.has_constant_sets = 0, False
        self.loops: tuple[int, ...] | None = ()
        self._temporaries = count()

    def add(self, node: ast.stmt | ast.expr | ast.excepthandler, text: str = "", **facts: Any) -> int:
        self.sites.append(Site(self.scope, node.lineno, self.loops, text[:_LONGEST_TEXT], **facts))
        return len(self.sites) - 1

    def hook(self, name: str, site: int, like: ast.AST, *arguments: ast.expr) -> ast.Call:
        is_top_level = self.scopes[self.scope].parent is None
        frame = ast.Constant(MODULE_FRAME) if is_top_level else load(FRAME)
        return placed(ast.Call(load(hidden(name)), [ast.Constant(site), frame, *arguments], []), like)

    def statement(self, name: str, site: int, like: ast.AST, *arguments: ast.expr) -> ast.stmt:
        return placed(ast.Expr(self.hook(name, site, like, *arguments)), like)

    def temporary(self) -> str:
        return hidden(next(self._temporaries))

    @contextmanager
    def within(self, scope: Scope) -> Iterator[None]:
        before = self.scope, self.loops
        self.scopes.append(scope)
        self.scope, self.loops = len(self.scopes) - 1, ()
        yield
        self.scope, self.loops = before

    @contextmanager
    def inside(self, loops: tuple[int, ...] | None) -> Iterator[None]:
        before, self.loops = self.loops, loops
        yield
        self.loops = before

    def with_next_as_loop(self) -> tuple[int, ...] | None:
        """The loops around the next site to be added, if it is a loop's own."""
        return None if self.loops is None else (*self.loops, len(self.sites))
