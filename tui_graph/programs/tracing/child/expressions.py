"""Rewriting expressions so that they report calls that change a container, reads of a cell, and loops."""

import ast
import builtins
from typing import TypeVar

from .calls import FOLLOWED_NAMES
from .protocol import hidden
from .sites import SiteTable, load, names_in, placed

Comprehension = TypeVar("Comprehension", ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)

_PASS_THROUGH = ("sorted", "reversed", "enumerate", "list", "tuple", "set", "iter")
_VIEWS = ("items", "keys", "values", "copy")
_NAMESPACES = ("locals", "globals", "vars", "dir")
_LITERALS = (ast.Set, ast.List, ast.Tuple, ast.Constant)


class ExpressionRewriter(ast.NodeTransformer):
    """Every hook gives back what it was given, and nothing is evaluated twice but a plain name."""

    def __init__(self, table: SiteTable, tree: ast.AST) -> None:
        self.table = table
        self._in_iterable = False  # Python allows no := in that of a comprehension
        assigned = set(names_in(tree, ast.Store)) | {n.arg for n in ast.walk(tree) if isinstance(n, ast.arg)}
        defined = {n.name for n in ast.walk(tree) if isinstance(n, ast.FunctionDef | ast.ClassDef)}
        self._harmless = ({*vars(builtins)} - {"print"} | defined) - assigned
        self._rows = _possible_rows(tree)

    def expression(self, node: ast.expr) -> ast.expr:
        rewritten: ast.expr = self.visit(node)
        return rewritten

    def assigned_value(self, node: ast.expr, names: tuple[str, ...]) -> ast.expr:
        """Any cell that is given a name may be an edge, as in `e = head[u]`."""
        return self._read(node, names) if isinstance(node, ast.Subscript) and names else self.expression(node)

    def iterable(self, node: ast.expr) -> tuple[ast.expr, int | None]:
        """With the site that reports the object looped over, even through `sorted(...)` or `.items()`."""
        match node:
            case ast.Call(ast.Name(name), [first, *rest]) if name in _PASS_THROUGH:
                first, site = self.iterable(first)
                node.args = [first, *map(self.expression, rest)]
            case ast.Call(ast.Attribute(owner, name) as method, []) if name in _VIEWS:
                method.value, site = self.iterable(owner)
            case ast.Subscript(owner) if has_slice(node):
                node.value, site = self.iterable(owner)
            case _ if _is_range(node) or isinstance(node, (*_LITERALS, ast.Starred)):
                return self.expression(node), None  # in a call, a set that is written out changes its order
            case _:
                site = self.table.add(node, ast.unparse(node))
                return self.table.hook("loop", site, node, self.expression(node)), site
        return node, site

    def visit_Subscript(self, node: ast.Subscript) -> ast.expr:
        is_row = isinstance(node.value, ast.Name) and node.value.id in self._rows
        may_be_edge = isinstance(node.value, ast.Subscript) or isinstance(node.slice, ast.Tuple)
        if may_be_edge or (is_row and not isinstance(node.slice, ast.Constant)):
            return self._read(node)
        self.generic_visit(node)
        return node

    def visit_Attribute(self, node: ast.Attribute) -> ast.expr:
        is_field = isinstance(node.value, ast.Subscript) and node.attr not in FOLLOWED_NAMES
        node.value = self._read(node.value) if is_field else self.expression(node.value)  # type: ignore[arg-type]
        return node

    def visit_Call(self, node: ast.Call) -> ast.expr:
        if isinstance(node.func, ast.Name) and node.func.id == "iter" and node.args:
            return self.iterable(node)[0]
        function, is_followed = node.func, self._may_change_something(node)
        text = _changed_text(node) if is_followed else ""
        self.generic_visit(node)
        if isinstance(function, ast.Name) and function.id in _NAMESPACES and not node.args:
            return placed(ast.Call(load(hidden("tidied")), [node], []), node)
        if is_followed:
            if isinstance(function, ast.Attribute) and function.end_lineno != node.lineno:
                node.lineno = function.end_lineno or node.lineno  # as Python places it
                node.col_offset = max(0, (function.end_col_offset or 0) - len(function.attr))
            node.func = self.table.hook("callee", self.table.add(node, text), function, node.func)
        return node

    def visit_NamedExpr(self, node: ast.NamedExpr) -> ast.expr:
        names, text = (node.target.id,), ast.unparse(node.value)
        node.value = self.assigned_value(node.value, names)
        return self.table.hook("named", self.table.add(node, text, names=names), node, node)

    def visit_Yield(self, node: ast.Yield) -> ast.expr:
        value = self.expression(node.value or ast.Constant(None))
        node.value = self.table.hook("yielded", self.table.add(node), node, value)
        return node

    def visit_Lambda(self, node: ast.Lambda) -> ast.expr:
        with self.table.inside(None):
            node.body = self.expression(node.body)
        return node

    def _comprehension(self, node: Comprehension) -> Comprehension:
        with self.table.inside(self.table.loops):
            for generator in node.generators:
                self._generator(generator)
            for field in ("key", "value") if isinstance(node, ast.DictComp) else ("elt",):
                setattr(node, field, self.expression(getattr(node, field)))
        return node

    visit_ListComp = visit_SetComp = visit_DictComp = visit_GeneratorExp = _comprehension  # noqa: N815

    def _generator(self, part: ast.comprehension) -> None:
        """What follows it in its comprehension is inside its loop."""
        table, text, is_range = self.table, ast.unparse(part.iter), _is_range(part.iter)
        outer, self._in_iterable = self._in_iterable, True
        part.iter, source = self.iterable(part.iter)
        self._in_iterable = outer
        reports: list[ast.expr] = []
        if not is_range:  # most of those only fill a table
            names, table.loops = names_in(part.target, ast.Store), table.with_next_as_loop()
            site = table.add(part.target, text, names=names, iterable=source, is_private=True)
            reports.append(table.hook("iterated", site, part.target, *map(load, names)))
        part.ifs = [*reports, *map(self.expression, part.ifs)]

    def _read(self, node: ast.Subscript, names: tuple[str, ...] = ()) -> ast.expr:
        row = node.value if isinstance(node.value, ast.Subscript) and not has_slice(node.value) else None
        if self._in_iterable or has_slice(node) or not isinstance(node.ctx, ast.Load):
            self.generic_visit(node)
            return node
        site, first = self.table.add(node, ast.unparse(node), names=names), row or node
        first.value, owner = self._kept(first.value)
        if row:
            row.slice, row_key = self._kept(row.slice)
            node.slice = self.table.hook("read_cell", site, node, owner, row_key, self.expression(node.slice))
        else:
            node.slice = self.table.hook("read", site, node, owner, self.expression(node.slice))
        return node

    def _kept(self, node: ast.expr) -> tuple[ast.expr, ast.expr]:
        """The expression, and another that gives its value again."""
        if isinstance(node, ast.Name):
            return node, load(node.id)
        name = self.table.temporary()
        return placed(ast.NamedExpr(ast.Name(name, ast.Store()), self.expression(node)), node), load(name)

    def _may_change_something(self, call: ast.Call) -> bool:
        match call:
            case ast.Call(ast.Attribute(owner, "get"), [key, *_]):  # only a pair's cell can be an edge
                return isinstance(key, ast.Tuple | ast.Constant) or isinstance(owner, ast.Subscript)
            case ast.Call(ast.Attribute(_, name)):
                return name in FOLLOWED_NAMES
            case ast.Call(ast.Name(name)):  # it may stand for anything, as after `push = heapq.heappush`
                return name not in self._harmless
        return False


def has_slice(node: ast.Subscript) -> bool:
    keys = node.slice.elts if isinstance(node.slice, ast.Tuple) else [node.slice]
    return any(isinstance(key, ast.Slice) for key in keys)


def _is_range(node: ast.expr) -> bool:
    return isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id == "range"


def _changed_text(call: ast.Call) -> str:
    """The code for the container that the call would change."""
    if isinstance(call.func, ast.Attribute) and not call.func.attr.startswith(("heap", "insort", "shuffle")):
        return ast.unparse(call.func.value)
    return ast.unparse(call.args[0] if call.args else call.func)


def _possible_rows(tree: ast.AST) -> set[str]:
    """The names that may stand for a row of a matrix, as after `row = matrix[u]`."""
    rows: set[str] = set()
    for node in ast.walk(tree):
        match node:
            case ast.Assign(targets, ast.Subscript()):
                rows.update(*(names_in(target, ast.Store) for target in targets))
            case ast.For(target, iterable) if not _is_range(iterable):
                rows.update(names_in(target, ast.Store))
    return rows
