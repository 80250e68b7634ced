"""The first stage: compile the program and its neighbours with hooks, and start Python afresh on that."""

import ast
import marshal
import os
import re
import sys
import warnings
from collections.abc import Iterator, Sequence
from importlib.util import MAGIC_NUMBER, decode_source
from pathlib import Path
from types import CodeType

from .constant_sets import SetLookup, constant_sets
from .protocol import ENDING, ORDERS, PACKAGE, SITES, Ending, Orders, RaisedError, Scope, hidden
from .sites import SiteTable, load, placed
from .statements import StatementRewriter

_MOST_FILES = 20
_LIFETIMES = re.compile(r"__del__|weakref")  # by which a program can tell when an object is freed


def main(folder_name: str) -> None:
    folder = Path(folder_name)
    orders = Orders(*marshal.loads((folder / ORDERS).read_bytes()))
    program, table = Path(orders.program).absolute(), SiteTable()
    sys.setrecursionlimit(20_000)  # a long chain of `elif` is a deep tree
    texts = {str(program): ""}
    try:
        texts[str(program)] = text = decode_source(program.read_bytes())
        compile(text, program, "exec", dont_inherit=True)  # for the errors and warnings that it has alone
    except (SyntaxError, ValueError) as error:
        line = getattr(error, "lineno", None) or 1
        raised = RaisedError(type(error).__name__, getattr(error, "msg", str(error)), 0, line)
        (folder / SITES).write_bytes(marshal.dumps((texts, [], [], {}, False)))
        (folder / ENDING).write_bytes(marshal.dumps(tuple(Ending(tuple(raised)))))
        return
    warnings.simplefilter("ignore")
    codes = {path: marshal.dumps(_compiled(path, texts, table)) for path in _neighbours(program, texts)}
    code = _compiled(str(program), texts, table, _start_up(folder), _call(orders.call, text))
    sites, scopes = [*map(tuple, table.sites)], [*map(tuple, table.scopes)]
    (folder / SITES).write_bytes(marshal.dumps((texts, sites, scopes, codes, table.has_constant_sets)))
    (compiled := folder / "program.pyc").write_bytes(MAGIC_NUMBER + bytes(12) + marshal.dumps(code))
    os.execv(sys.executable, [sys.executable, str(compiled), *orders.arguments])


def _compiled(
    path: str,
    texts: dict[str, str],
    table: SiteTable,
    start_up: Sequence[ast.stmt] = (),
    call: ast.expr | None = None,
) -> CodeType:
    tree, file = ast.parse(texts[path], path), [*texts].index(path)
    if sets := constant_sets(compile(tree, path, "exec", dont_inherit=True)):
        tree, table.has_constant_sets = SetLookup(sets).visit(tree), True
    leading = sum(1 for _ in _must_come_first(tree))
    rewriter = StatementRewriter(table, tree, file, watches_lifetimes=bool(_LIFETIMES.search(texts[path])))
    with table.within(Scope("", file, None)):
        body = rewriter.block(tree.body[leading:])
        if call:
            value = rewriter.returning(statement := placed(ast.Expr(call), call), call)
            statement.value = placed(ast.Call(load(hidden("answered")), [value], []), call)
            body.append(statement)
    tree.body[leading:] = [*start_up, *body]
    return compile(ast.fix_missing_locations(tree), path, "exec", dont_inherit=True)


def _must_come_first(tree: ast.Module) -> Iterator[ast.stmt]:
    has_docstring = ast.get_docstring(tree) is not None
    yield from tree.body[:has_docstring]
    yield from (
        node for node in tree.body if isinstance(node, ast.ImportFrom) and node.module == "__future__"
    )


def _start_up(folder: Path) -> list[ast.stmt]:
    code = f"__import__('sys').path.insert(0, {str(folder)!r}); "
    return ast.parse(f"{code}__import__('{PACKAGE}.running').running.start({str(folder)!r})").body


def _call(expression: str | None, text: str) -> ast.expr | None:
    """It counts as the line after the file's last."""
    if expression is None:
        return None
    return ast.increment_lineno(
        ast.parse(expression, mode="eval").body, len(text.removesuffix("\n").split("\n"))
    )


def _neighbours(program: Path, texts: dict[str, str]) -> Iterator[str]:
    """The files beside the program that it imports, at any remove. Each is added to `texts`."""
    waiting = [(ast.parse(texts[str(program)]), program.resolve().parent)]
    for importer, own_folder in waiting:
        for path in _imported(importer, program.resolve().parent, own_folder):
            if str(path) in texts or len(texts) == _MOST_FILES or path == program.resolve():
                continue
            try:
                text = decode_source(path.read_bytes())
                compile(text, path, "exec", dont_inherit=True)
            except (OSError, SyntaxError, ValueError):
                continue  # Python says so, if it is ever imported
            texts[str(path)] = text
            waiting.append((ast.parse(text), path.parent))
            yield str(path)


def _imported(tree: ast.AST, root: Path, own_folder: Path) -> Iterator[Path]:
    for node in ast.walk(tree):
        if not isinstance(node, ast.Import | ast.ImportFrom):
            continue
        level, module = getattr(node, "level", 0), getattr(node, "module", None) or ""
        start = own_folder.joinpath(*[".."] * (level - 1)).resolve() if level else root
        for alias in node.names:
            parts = [part for part in f"{module}.{alias.name}".split(".") if part]
            for stop in range(1, len(parts) + 1):
                place = start.joinpath(*parts[:stop])
                yield from filter(Path.is_file, (place.with_suffix(".py"), place / "__init__.py"))
