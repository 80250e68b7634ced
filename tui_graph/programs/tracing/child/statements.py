"""Rewriting a file's statements so that they report loops, calls and returns."""

import ast
from collections.abc import Iterable, Iterator
from copy import deepcopy

from .assignments import AssignmentRewriter
from .expressions import ExpressionRewriter
from .protocol import Scope, hidden
from .sites import FRAME, SiteTable, load, names_in, placed

Function = ast.FunctionDef | ast.AsyncFunctionDef


class StatementRewriter:
    def __init__(self, table: SiteTable, tree: ast.Module, file: int, *, watches_lifetimes: bool) -> None:
        self._table, self._file, self._watches_lifetimes = table, file, watches_lifetimes
        self._expressions = ExpressionRewriter(table, tree)
        self._class_name = ""

    def block(self, nodes: Iterable[ast.stmt]) -> list[ast.stmt]:
        rewritten: list[ast.stmt] = []
        for node in nodes:
            rewritten += self._statement(node)
            if self._watches_lifetimes:
                rewritten.append(placed(ast.Expr(ast.Call(load(hidden("released")), [], [])), node))
        return rewritten

    def returning(self, node: ast.stmt, value: ast.expr) -> ast.expr:
        return self._table.hook("returned", self._table.add(node), node, self._expressions.expression(value))

    def _statement(self, node: ast.stmt) -> Iterator[ast.stmt]:
        table = self._table
        match node:
            case ast.Assign(targets, value):
                yield from self._assignments().assign(node, targets, value)
            case ast.AnnAssign(target, _, ast.expr() as value):
                yield from self._assignments().assign(node, [target], value)
                if isinstance(target, ast.Name):  # a module keeps its annotations
                    yield placed(ast.AnnAssign(target, node.annotation, None, node.simple), node)
            case ast.AugAssign():
                yield from self._assignments().augment(node)
            case ast.Delete():
                yield from self._assignments().delete(node)
            case ast.Return(None):
                yield from (placed(ast.Expr(self.returning(node, ast.Constant(None))), node), node)
            case ast.Return(ast.expr() as value):
                yield placed(ast.Return(self.returning(node, value)), node)
            case ast.Break():
                yield from (table.statement("broke", table.add(node), node), node)
            case ast.For() | ast.AsyncFor() | ast.While():
                self._loop(node)
                yield from (node, table.statement("loop_ended", table.add(node), node))
            case _:
                self._rewrite_in_place(node)
                yield node

    def _rewrite_in_place(self, node: ast.stmt) -> None:
        match node:
            case ast.FunctionDef() | ast.AsyncFunctionDef():
                self._function(node)
            case ast.ClassDef():
                self._class(node)
            case ast.Match(subject, cases):
                node.subject = self._expressions.expression(subject)
                for case in cases:
                    names = _captured(case.pattern)
                    bound = (
                        [self._assignments().bound(case.body[0], names, accumulates=False)] if names else []
                    )
                    case.guard = case.guard and self._expressions.expression(case.guard)
                    case.body = [*bound, *self.block(case.body)]
            case ast.If() | ast.With() | ast.AsyncWith() | ast.Try() | ast.TryStar():
                self._branches(node)
            case ast.Expr() | ast.Raise() | ast.Assert():
                self._expressions.generic_visit(node)

    def _branches(self, node: ast.stmt) -> None:
        if isinstance(node, ast.If):
            node.test = self._expressions.expression(node.test)
        for item in getattr(node, "items", ()):
            item.context_expr = self._expressions.expression(item.context_expr)
        for field in ("body", "orelse", "finalbody"):
            if hasattr(node, field):
                setattr(node, field, self.block(getattr(node, field)))
        for handler in getattr(node, "handlers", ()):
            caught = self._table.statement("caught", self._table.add(handler), handler)
            handler.body = [caught, *self.block(handler.body)]

    def _loop(self, node: ast.For | ast.AsyncFor | ast.While) -> None:
        table = self._table
        if isinstance(node, ast.While):
            text, names, source = f"while {ast.unparse(node.test)}", tuple[str, ...](), None
            node.test = self._expressions.expression(node.test)
        else:
            text, names = ast.unparse(node.iter), names_in(node.target, ast.Store)
            node.iter, source = self._expressions.iterable(node.iter)
        with table.inside(table.with_next_as_loop()):
            site = table.add(node, text, names=names, iterable=source)
            report = table.statement("iterated", site, node, *map(load, names))
            node.body = [report, *self.block(node.body)]
        node.orelse = self.block(node.orelse)

    def _class(self, node: ast.ClassDef) -> None:
        """Its own statements are left alone: an enum or a dataclass would take our names for members."""
        before, self._class_name = self._class_name, node.name
        for part in node.body:
            if isinstance(part, Function | ast.ClassDef):
                self._rewrite_in_place(part)
        self._class_name = before

    def _function(self, node: Function) -> None:
        """It keeps its own body too, for when the recording is over or the recursion limit is near."""
        if any("jit" in ast.unparse(decorator) for decorator in node.decorator_list):
            return  # a compiler would not know our hooks
        table, hoister = self._table, _DeclarationRemover()
        docstring = node.body[: ast.get_docstring(node) is not None]
        own = [hoister.visit(part) for part in node.body[len(docstring) :]]
        scope = Scope(
            node.name, self._file, table.scope, (*hoister.global_names,), (*hoister.nonlocal_names,)
        )
        with table.within(scope):
            names, end = _parameters(node.args), ast.Return(None, **_at_end_of(node))
            site = table.add(node, node.name, names=names)
            recorded = self.block([*deepcopy(own), end])
        declarations: list[ast.stmt] = [ast.Global(hoister.global_names)] * bool(hoister.global_names)
        declarations += [ast.Nonlocal(hoister.nonlocal_names)] * bool(hoister.nonlocal_names)
        entry = [*declarations, _entering(site, names), ast.If(load(FRAME), recorded, [])]
        node.body = [*docstring, *(placed(part, node) for part in entry), *own]

    def _assignments(self) -> AssignmentRewriter:
        return AssignmentRewriter(self._table, self._expressions, self._class_name)


class _DeclarationRemover(ast.NodeTransformer):
    """`global` and `nonlocal` must come before both copies of a function's body."""

    def __init__(self) -> None:
        self.global_names: list[str] = []
        self.nonlocal_names: list[str] = []

    def visit(self, node: ast.AST) -> ast.stmt:
        if isinstance(node, ast.Global | ast.Nonlocal):
            (self.global_names if isinstance(node, ast.Global) else self.nonlocal_names).extend(node.names)
            return placed(ast.Pass(), node)
        is_own = not isinstance(node, Function | ast.ClassDef | ast.expr)
        return self.generic_visit(node) if is_own else node  # type: ignore[return-value]


def _entering(site: int, names: tuple[str, ...]) -> ast.stmt:
    def set_frame(value: ast.expr) -> list[ast.stmt]:
        return [ast.Assign([ast.Name(FRAME, ast.Store())], value)]

    call = ast.Call(load(hidden("entered")), [ast.Constant(site), *map(load, names)], [])
    no_room = ast.ExceptHandler(load(hidden("RecursionError")), None, set_frame(ast.Constant(0)))
    return ast.Try(set_frame(call), [no_room], [], [])


def _parameters(given: ast.arguments) -> tuple[str, ...]:
    every = (*given.posonlyargs, *given.args, given.vararg, *given.kwonlyargs, given.kwarg)
    return tuple(parameter.arg for parameter in every if parameter)


def _at_end_of(node: ast.stmt) -> dict[str, int]:
    line = node.end_lineno or node.lineno
    return {"lineno": line, "end_lineno": line, "col_offset": 0, "end_col_offset": 0}


def _captured(pattern: ast.pattern) -> tuple[str, ...]:
    names = (getattr(part, "name", None) or getattr(part, "rest", None) for part in ast.walk(pattern))
    return tuple(dict.fromkeys(filter(None, names)))
