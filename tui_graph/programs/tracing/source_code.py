"""What the program's text says beyond its recording. If our own Python cannot parse it, that is nothing."""

import ast
import re
import warnings
from collections import Counter
from collections.abc import Collection, Iterator
from functools import cached_property, partial
from itertools import pairwise, takewhile
from operator import is_not
from typing import NamedTuple

from tui_graph.programs.tracing.recording import SourceFile

_WEIGHT_NAME = re.compile(
    r"(?i)^(w|wt|wgt|we|d|t|l|len|c|km)\d?$|weight|cost|dist|cap|length|time|price|minute|toll|delay|rate"
)
_VERTEX_NAME = re.compile(
    r"(?i)^(u|v|to|fr|frm|nb|nbr|nxt|nei)\d?_?$|node|vert|neigh|dest|dst|src|source|target|from"
)
Loop = ast.For | ast.While


class Guard(NamedTuple):
    """A condition that stands between the start of a loop's body and a statement in it."""

    test: ast.expr
    wanted: bool


class SourceCode:
    def __init__(self, files: list[SourceFile]) -> None:
        self._trees = [_parsed("\n".join(file.lines)) for file in files]

    @cached_property
    def nodes(self) -> list[ast.AST]:
        return [node for tree in self._trees for node in ast.walk(tree)]

    @cached_property
    def indexed_names(self) -> set[str]:
        """Those that are looked into by a key that varies."""
        cells = (n for n in self.nodes if isinstance(n, ast.Subscript))
        return {last_name(n.value) for n in cells if not isinstance(n.slice, ast.Constant | ast.Slice)}

    @cached_property
    def searched_names(self) -> set[str]:
        """Those that stand after `in` in a condition."""
        tests = (n for n in self.nodes if isinstance(n, ast.Compare))
        return {last_name(n.comparators[0]) for n in tests if isinstance(n.ops[0], ast.In | ast.NotIn)}

    def is_used_as_key(self, name: str) -> bool:
        return name in self._uses[0]

    def vertex_score(self, name: str) -> int:
        """Above 0 for a name that is used as a vertex is, and below for one that is used as a weight."""
        as_key, as_term = self._uses
        by_name = bool(_VERTEX_NAME.search(name)) - bool(_WEIGHT_NAME.search(name))
        return 4 * bool(as_key[name]) - 2 * bool(as_term[name]) + by_name

    def written_names(self, file: int, line: int) -> list[list[str]]:
        """For each tuple or list that is written out in a line, the names of its items."""
        return [
            list(map(last_name, node.elts))
            for node in ast.walk(self._trees[file])
            if isinstance(node, ast.Tuple | ast.List) and node.lineno == line
        ]

    def mentioned_names(self, file: int, line: int) -> list[str]:
        """In the function that has this line."""
        function = self.function_at(file, line)
        return (
            [*dict.fromkeys(n.id for n in ast.walk(function) if isinstance(n, ast.Name))] if function else []
        )

    def function_at(self, file: int, line: int) -> ast.AST | None:
        around = (
            n for n in self._around(file, line) if isinstance(n, ast.FunctionDef | ast.AsyncFunctionDef)
        )
        return [None, *around][-1]

    def cells_in(self, file: int, line: int) -> list[ast.Subscript]:
        return [n for n in ast.walk(self._trees[file]) if isinstance(n, ast.Subscript) and n.lineno == line]

    def loops_around(self, file: int, line: int) -> list[Loop]:
        """From the outermost."""
        return [node for node in self._around(file, line) if isinstance(node, Loop)]

    def never_adds_near(self, file: int, line: int) -> bool:
        """Whether a line is in loops, and the nearest two neither add nor call a function that does."""
        loops = self.loops_around(file, line)[-2:]
        own = {node.name for node in self.nodes if isinstance(node, ast.FunctionDef) and _has_sum(node)}
        calls = (node for loop in loops[:1] for node in ast.walk(loop) if isinstance(node, ast.Call))
        return bool(loops) and not _has_sum(loops[0]) and not any(last_name(c.func) in own for c in calls)

    def most_terms_near(self, file: int, line: int) -> int:
        """Of the sums in the innermost loop around a line, without plain numbers."""
        nodes = (node for loop in self.loops_around(file, line)[-1:] for node in ast.walk(loop))
        return max((_term_count(node) for node in nodes if isinstance(node, ast.BinOp)), default=0)

    def changing_lines(self, file: int, line: int, names: Collection[str]) -> list[int]:
        """In the innermost loop around a line, those that assign to a cell of these, or call on them."""
        lines = []
        for node in (part for loop in self.loops_around(file, line)[-1:] for part in ast.walk(loop)):
            match node:
                case ast.Subscript(owner, _, ast.Store()):
                    lines += [node.lineno] * (
                        last_name(getattr(owner, "value", owner)) in names or last_name(owner) in names
                    )
                case ast.Attribute(_, name, ast.Store()):
                    lines += [node.lineno] * (name in names)
                case ast.Expr(ast.Call(function, arguments)):
                    named = (function, getattr(function, "value", function), *arguments[:1])
                    lines += [node.lineno] * any(last_name(part) in names for part in named)
        return sorted(lines)

    def guards(self, file: int, line: int) -> list[Guard]:
        """Within the innermost loop or function, in the order in which they are tested."""
        guards: list[Guard] = []
        for outer, inner in pairwise(self._around(file, line)):
            if isinstance(outer, Loop | ast.FunctionDef):
                guards = []
            block = next(b for b in _blocks(outer) if inner in b)
            if isinstance(outer, ast.If):
                guards.append(Guard(outer.test, block is outer.body))
            earlier = (node for node in takewhile(partial(is_not, inner), block) if isinstance(node, ast.If))
            guards += [Guard(node.test, False) for node in earlier if _leaves(node.body)]
        return guards

    def _around(self, file: int, line: int) -> Iterator[ast.AST]:
        node: ast.AST | None = self._trees[file]
        while node:
            yield node
            inside = (part for block in _blocks(node) for part in block)
            node = next((part for part in inside if part.lineno <= line <= (part.end_lineno or 0)), None)

    @cached_property
    def _uses(self) -> tuple[Counter[str], Counter[str]]:
        as_key, as_term = Counter[str](), Counter[str]()
        for node in self.nodes:
            match node:
                case ast.Subscript(_, key) | ast.Compare(key, [ast.In() | ast.NotIn()]):
                    as_key[last_name(key)] += 1
                case ast.BinOp(left, ast.Add(), right) if not isinstance(right, ast.Constant):
                    as_term.update(map(last_name, (left, right)))
                case ast.AugAssign(_, ast.Add(), value):
                    as_term[last_name(value)] += 1
        del as_key[""], as_term[""]
        return as_key, as_term


def last_name(node: ast.AST) -> str:
    """`dist` for both `dist` and `self.dist`, and `[1]` for the field `edge[1]`."""
    match node:
        case ast.Name(name) | ast.Attribute(_, name):
            return name
        case ast.Subscript(_, ast.Constant(int(place))):
            return f"[{place}]"
    return ""


def _parsed(text: str) -> ast.Module:
    try:
        with warnings.catch_warnings(action="ignore"):
            return ast.parse(text)
    except (SyntaxError, ValueError, RecursionError):
        return ast.Module([], [])


def _term_count(code: ast.expr) -> int:
    if isinstance(code, ast.BinOp):
        return _term_count(code.left) + _term_count(code.right)
    return int(not isinstance(code, ast.Constant))


def _has_sum(code: ast.AST) -> bool:
    sums = (node for node in ast.walk(code) if isinstance(node, ast.BinOp | ast.AugAssign))
    return any(isinstance(node.op, ast.Add | ast.Sub) for node in sums)


def _blocks(node: ast.AST) -> list[list[ast.stmt]]:
    own = [getattr(node, field, None) for field in ("body", "orelse", "finalbody")]
    own += [part.body for field in ("handlers", "cases") for part in getattr(node, field, ())]
    return [block for block in own if isinstance(block, list)]


def _leaves(block: list[ast.stmt]) -> bool:
    return isinstance(block[-1], ast.Continue | ast.Break | ast.Return)
