"""Rewriting assignments. One to a cell or an attribute is taken apart into the steps that Python takes."""

import ast
from collections.abc import Iterator

from .expressions import ExpressionRewriter, has_slice
from .sites import SiteTable, load, names_in, placed

Place = ast.Subscript | ast.Attribute


class AssignmentRewriter:
    """For one statement."""

    def __init__(self, table: SiteTable, expressions: ExpressionRewriter, class_name: str) -> None:
        self._table, self._expressions, self._class_name = table, expressions, class_name.lstrip("_")
        self._temporaries: list[str] = []

    def assign(self, node: ast.stmt, targets: list[ast.expr], value: ast.expr) -> Iterator[ast.stmt]:
        names = tuple(name for target in targets for name in names_in(target, ast.Store))
        text, accumulates = ast.unparse(value), len(names) == 1 and _adds_to(names[0], value)
        value = self._expressions.assigned_value(value, names)
        if not any(map(_has_place, targets)):
            yield placed(ast.Assign(targets, value), node)
        else:
            yield self._hold(held := self._temporary(), value, node)
            for target in targets:
                yield from self._unpack(target, held)
        if names:
            yield self.bound(node, names, text, accumulates=accumulates)
        yield from self._forget(node)

    def augment(self, node: ast.AugAssign) -> Iterator[ast.stmt]:
        target, text = node.target, ast.unparse(node.value)
        if isinstance(target, ast.Name):
            yield from self._apply(node, target.id, target.id)
            yield self.bound(node, (target.id,), text, accumulates=True)
        elif isinstance(target, ast.Subscript) and isinstance(target.slice, ast.Tuple) and has_slice(target):
            yield node  # as in `a[:, f()] += 1`, whose key cannot be kept
        else:
            written = ast.unparse(target)
            yield from self._settle(target)
            yield self._hold(held := self._temporary(), _as_value(target), target)
            yield from self._apply(node, held, written)
            yield placed(ast.Assign([target], load(held)), target)
            yield self._report(target, written, held)
        yield from self._forget(node)

    def delete(self, node: ast.Delete) -> Iterator[ast.stmt]:
        for target in node.targets:
            if not isinstance(target, ast.Subscript):
                yield placed(ast.Delete([target]), node)
                continue
            text = ast.unparse(target)
            yield from self._settle(target)
            yield placed(ast.Delete([target]), node)
            yield self._report(target, text, None)
        yield from self._forget(node)

    def bound(self, node: ast.stmt, names: tuple[str, ...], text: str = "", *, accumulates: bool) -> ast.stmt:
        site = self._table.add(node, text, names=names, accumulates=accumulates)
        return self._table.statement("bound", site, node, *map(load, names))

    def _unpack(self, target: ast.expr, held: str) -> Iterator[ast.stmt]:
        if isinstance(target, Place):
            text = ast.unparse(target)
            yield from self._settle(target)
            yield placed(ast.Assign([target], load(held)), target)
            yield self._report(target, text, held)
        elif isinstance(target, ast.Tuple | ast.List):
            names = [self._temporary() for _ in target.elts]
            stores: list[ast.expr] = [
                ast.Starred(store, ast.Store()) if isinstance(part, ast.Starred) else store
                for part, store in zip(target.elts, (ast.Name(n, ast.Store()) for n in names), strict=True)
            ]
            yield placed(ast.Assign([ast.Tuple(stores, ast.Store())], load(held)), target)
            for part, name in zip(target.elts, names, strict=True):
                yield from self._unpack(part.value if isinstance(part, ast.Starred) else part, name)
        else:
            yield placed(ast.Assign([target], load(held)), target)

    def _settle(self, target: Place) -> Iterator[ast.stmt]:
        """Evaluate what the target is made of, and leave names for that in its place."""
        fields: list[tuple[ast.AST, str]] = [(target, "value")]
        fields += _key_fields(target) if isinstance(target, ast.Subscript) else []
        for owner, field in fields:
            if (part := getattr(owner, field)) is not None:
                yield self._hold(name := self._temporary(), self._expressions.expression(part), part)
                setattr(owner, field, placed(load(name), part))

    def _report(self, target: Place, text: str, held: str | None) -> ast.stmt:
        """Without a value, the target was deleted."""
        value = [load(held)] if held else []
        if isinstance(target, ast.Attribute):
            hook, arguments = "set_attribute", [ast.Constant(self._mangled(target.attr)), *value]
        elif has_slice(target):
            hook, arguments = "refilled", []
        else:
            hook, arguments = "stored" if held else "deleted", [target.slice, *value]
        return self._table.statement(hook, self._table.add(target, text), target, target.value, *arguments)

    def _hold(self, name: str, value: ast.expr, like: ast.AST) -> ast.stmt:
        return placed(ast.Assign([ast.Name(name, ast.Store())], value), like)

    def _apply(self, node: ast.AugAssign, name: str, text: str) -> Iterator[ast.stmt]:
        """`+=` and its like change a list or a set in place."""
        target, value = (
            placed(ast.Name(name, ast.Store()), node.target),
            self._expressions.expression(node.value),
        )
        if isinstance(value, ast.Constant) and not isinstance(node.op, ast.Mult):
            yield placed(ast.AugAssign(target, node.op, value), node)
            return
        operand, operator = self._temporary(), ast.Constant(type(node.op).__name__)
        kept = ast.NamedExpr(ast.Name(operand, ast.Store()), value)
        yield placed(ast.AugAssign(target, node.op, kept), node)
        site = self._table.add(node, text)
        yield self._table.statement("operated", site, node, load(name), operator, load(operand))

    def _temporary(self) -> str:
        self._temporaries.append(name := self._table.temporary())
        return name

    def _forget(self, node: ast.stmt) -> Iterator[ast.stmt]:
        """Or a file that the program lets go of would stay open."""
        if self._temporaries:
            yield placed(ast.Delete([ast.Name(name, ast.Del()) for name in self._temporaries]), node)

    def _mangled(self, name: str) -> str:
        is_private = self._class_name and name.startswith("__") and not name.endswith("__")
        return f"_{self._class_name}{name}" if is_private else name


def _key_fields(target: ast.Subscript) -> list[tuple[ast.AST, str]]:
    if not has_slice(target):
        return [(target, "slice")]
    # A slice cannot be kept in a name, so its bounds are.
    return [(target.slice, bound) for bound in ("lower", "upper", "step") if hasattr(target.slice, bound)]


def _as_value(target: Place) -> Place:
    if isinstance(target, ast.Attribute):
        return placed(ast.Attribute(target.value, target.attr, ast.Load()), target)
    return placed(ast.Subscript(target.value, target.slice, ast.Load()), target)


def _has_place(target: ast.expr) -> bool:
    return any(isinstance(part, Place) for part in ast.walk(target))


def _adds_to(name: str, value: ast.expr) -> bool:
    match value:
        case ast.BinOp(left, _, right):
            operands = [left, right]
        case ast.Call(ast.Name("min" | "max"), arguments):
            operands = arguments
        case _:
            return False
    return any(isinstance(operand, ast.Name) and operand.id == name for operand in operands)
