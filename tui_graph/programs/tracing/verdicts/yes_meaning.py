"""What a bare yes stands for, as far as the program's text shows. It may answer "Is it a forest?" as well."""

import ast
import re
from collections.abc import Iterator

from tui_graph.programs.tracing.graphs.vertices import COUNT_NAME
from tui_graph.programs.tracing.source_code import Loop, SourceCode, last_name

_OPPOSITE = re.compile(r"(?i)acyclic|(^|_)(no|not|non|without)(_|$)|free")
_SHORTFALL = "<"  # in place of a name, for a count that is less than that of the vertices
_WORDS = {"yes": True, "true": True, "1": True, "no": False, "false": False, "0": False}


def yes_affirms(source: SourceCode, topic: str) -> bool | None:
    """Whether yes goes with a true value of a variable or a function that is named for the topic."""
    named = ((name, value) for name, value in _values_for_yes(source) if re.search(topic, name, re.I))
    return _only({value != bool(_OPPOSITE.search(name)) for name, value in named})


def yes_is_a_find(source: SourceCode) -> bool | None:
    """Whether yes goes with the value that a loop sets or returns when it comes on something."""
    finds = set(_finds(source))
    pairs = ((value, found) for name, value in _values_for_yes(source) for own, found in finds if own == name)
    return _only({value == found for value, found in pairs})


def yes_is_a_shortfall(source: SourceCode) -> bool | None:
    """Whether yes goes with fewer than all the vertices, as when those on a cycle are never ready."""
    return _only({value for name, value in _values_for_yes(source) if name == _SHORTFALL})


def _only(meanings: set[bool]) -> bool | None:
    return meanings.pop() if len(meanings) == 1 else None


def _values_for_yes(source: SourceCode) -> Iterator[tuple[str, bool]]:
    """Each name that the word depends on, with the value that makes it yes."""
    for node in source.nodes:
        match node:
            case ast.IfExp(test, word) | ast.If(test, [ast.Expr(ast.Call(args=[word])), *_]):
                if isinstance(word, ast.Constant) and str(word.value).strip().lower() in _WORDS:
                    yield from _names(source, test, _WORDS[str(word.value).strip().lower()])
            case ast.Call(ast.Name("print"), [shown]):
                yield from _names(source, shown, True)


def _names(source: SourceCode, test: ast.expr, value: bool, depth: int = 2) -> Iterator[tuple[str, bool]]:
    """Those whose truth a test passes on, through a few assignments and returns."""
    match test:
        case ast.UnaryOp(ast.Not(), inner):
            yield from _names(source, inner, not value, depth)
        case ast.BoolOp(_, [*_, inner]) | ast.GeneratorExp(inner) | ast.ListComp(inner):
            yield from _names(source, inner, value, depth)
        case ast.Call(ast.Name("any" | "all" | "bool" | "int"), [inner]):
            yield from _names(source, inner, value, depth)
        case ast.Compare(_, [ast.Lt() | ast.NotEq() | ast.Eq() as sign], [ast.Name(count)]):
            if COUNT_NAME.fullmatch(count):
                yield _SHORTFALL, value != isinstance(sign, ast.Eq)
        case ast.Name() | ast.Attribute() | ast.Call():
            name = last_name(test.func if isinstance(test, ast.Call) else test)
            yield name, value
            for own, given in _results(source.nodes) if depth else ():
                if own == name:
                    yield from _names(source, given, value, depth - 1)


def _results(nodes: list[ast.AST]) -> Iterator[tuple[str, ast.expr]]:
    """What each variable is assigned, and what each function returns at its end."""
    for node in nodes:
        match node:
            case ast.Assign([target], value):
                yield last_name(target), value
            case ast.FunctionDef(name, body=[*_, ast.Return(ast.expr() as value)]):
                yield name, value


def _finds(source: SourceCode) -> Iterator[tuple[str, bool]]:
    """A flag that is set inside a loop, or a function that returns from one, with the value."""
    for loop in (node for node in source.nodes if isinstance(node, Loop)):
        tests = (node for node in ast.walk(loop) if isinstance(node, ast.If))
        for statement in (statement for test in tests for statement in (*test.body, *test.orelse)):
            match statement:
                case ast.Assign([ast.Name() | ast.Attribute() as flag], ast.Constant(bool(value))):
                    yield last_name(flag), value
                case ast.Return(ast.Constant(bool(value))):
                    functions = (node for node in source.nodes if isinstance(node, ast.FunctionDef))
                    for function in [one for one in functions if loop in ast.walk(one)][-1:]:
                        yield function.name, value
