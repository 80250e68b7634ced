"""Which condition kept a program from acting on an edge. It is worked out again from recorded values."""

import ast
import math
import operator
from collections.abc import Collection, Iterator
from typing import Any

from tui_graph.base.text.printable import clip, printable
from tui_graph.programs.tracing.child.protocol import ObjectForm, Op, Value
from tui_graph.programs.tracing.variables import UNBOUND
from tui_graph.programs.tracing.verdicts.inquiry import Inquiry

_OPERATORS: dict[type[ast.AST], Any] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.Is: operator.eq,
    ast.IsNot: operator.ne,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.USub: operator.neg,
}
_INFINITY = ("inf", "math.inf", "float('inf')")
_LONGEST_TEST, _MOST_FACTS = 60, 3


def obstacle(inquiry: Inquiry, look: int, names: Collection[str]) -> str:
    """Why the line that would change one of these was not reached after a look, if that is known."""
    evidence, recording, event = inquiry.program.evidence, inquiry.recording, inquiry.steps.events[look]
    site, file = recording.site(event), recording.file(recording.site(event))
    refs = {ref for ref, table in inquiry.program.tables.by_object.items() if table.name in names}
    aliases = {*names, *(binding.name for binding in evidence.objects.bindings if binding.ref in refs)}
    # The assignments that follow the look, such as `new = d + w`, have been made by then.
    while event + 1 < len(recording) and recording.op_of[event + 1] in (Op.BIND, Op.READ, Op.READ_CELL):
        if (recording.frame_of[event + 1], recording.site(event + 1).loops) != (
            recording.frame_of[event],
            site.loops,
        ):
            break
        event += 1
    reader = _RecordedReader(inquiry, event)
    try:
        for line in evidence.source.changing_lines(file, site.line, aliases)[:1]:
            for test, wanted in evidence.source.guards(file, line):
                if reader.truth(test) is not wanted:
                    return reader.sentence(reader.deciding_part(test), file)
    except (LookupError, TypeError, ArithmeticError):
        return ""
    return ""


class _RecordedReader:
    """It raises a `LookupError` for anything that it cannot know."""

    def __init__(self, inquiry: Inquiry, event: int) -> None:
        self._inquiry, self._event = inquiry, event
        self._objects, self._text = inquiry.program.evidence.objects, inquiry.program.writer.text

    def truth(self, node: ast.expr) -> bool:
        value = self.value(node)
        return bool(self._contents(value) if self._objects.holds(value) else value)

    def value(self, node: ast.expr) -> Value:
        match node:
            case _ if ast.unparse(node) in _INFINITY:
                return math.inf
            case ast.Constant(value):
                return value
            case ast.Name(name) if (
                value := self._inquiry.program.evidence.variables.value(name, self._event)
            ) is not UNBOUND:
                return value
            case ast.Subscript(owner, key):
                return self._contents(self.value(owner))[self.value(key)]
            case ast.Attribute(owner, name):
                return self._contents(self.value(owner))[name]
            case ast.Tuple(items):
                return tuple(map(self.value, items))
        return self._computed(node)

    def _computed(self, node: ast.expr) -> Value:
        match node:
            case ast.UnaryOp(ast.Not(), operand):
                return not self.truth(operand)
            case ast.UnaryOp(sign, operand):
                return _OPERATORS[type(sign)](self._plain(operand))
            case ast.BinOp(left, sign, right):
                return _OPERATORS[type(sign)](self._plain(left), self._plain(right))
            case ast.BoolOp(joint, parts):
                return (all if isinstance(joint, ast.And) else any)(map(self.truth, parts))
            case ast.Compare(item, [ast.In() | ast.NotIn() as sign], [owner]):
                return (self.value(item) in self._contents(self.value(owner))) is isinstance(sign, ast.In)
            case ast.Compare(first, signs, others):
                sides = zip(signs, (first, *others), others, strict=False)
                return all(_OPERATORS[type(sign)](self.value(a), self.value(b)) for sign, a, b in sides)
            case ast.Call(ast.Attribute(owner, "get"), [key, otherwise]):
                return dict(self._contents(self.value(owner))).get(self.value(key), self.value(otherwise))
        raise LookupError

    def deciding_part(self, test: ast.expr) -> ast.expr:
        """Of an `and` that is false or an `or` that is true, the first part that makes it so."""
        if isinstance(test, ast.BoolOp) and (outcome := self.truth(test)) is isinstance(test.op, ast.Or):
            return self.deciding_part(next(part for part in test.values if self.truth(part) is outcome))
        return test

    def sentence(self, test: ast.expr, file: int) -> str:
        code = clip(printable(ast.unparse(test)), _LONGEST_TEST)
        outcome = f"{self._inquiry.recording.place(file, test.lineno)} is {str(self.truth(test)).lower()}"
        facts = ", ".join(list(dict.fromkeys(self._facts(test)))[:_MOST_FACTS])
        return f"But `{code}` on {outcome}{': ' * bool(facts)}{facts}."

    def _facts(self, node: ast.AST) -> Iterator[str]:
        match node:
            case ast.Compare(item, [ast.In() | ast.NotIn()], [owner]):
                key, ref = self.value(item), self.value(owner)
                verb = "is in" if key in self._contents(ref) else "is not in"
                yield f"{self._text(key)} {verb} {self._named(owner)}{self._since(ref, key)}"
            case ast.Subscript(owner, index):
                since = self._since(self.value(owner), self.value(index))
                yield f"{self._named(node)} = {self._text(self.value(node))}{since}"
            case ast.Attribute(owner, name) if ast.unparse(node) not in _INFINITY:
                since = self._since(self.value(owner), name)
                yield f"{self._named(owner)}.{name} = {self._text(self.value(node))}{since}"
            case ast.Name(name) if name not in _INFINITY:
                yield f"{name} = {self._text(self.value(node))}"
            case ast.Compare() | ast.BinOp() | ast.UnaryOp() | ast.BoolOp():
                yield from (fact for part in ast.iter_child_nodes(node) for fact in self._facts(part))

    def _named(self, node: ast.expr) -> str:
        if isinstance(node, ast.Subscript):
            return f"{self._named(node.value)}[{self._text(self.value(node.slice))}]"
        is_vertex = (value := self.value(node)) in self._inquiry.found.vertex_of
        return self._text(value) if is_vertex else printable(ast.unparse(node))

    def _since(self, ref: Value, key: Value) -> str:
        """The line that last set a cell, once the algorithm had started."""
        inquiry, recording = self._inquiry, self._inquiry.recording
        changes = self._objects.changes(ref).tolist() if type(ref) is complex else []
        for event in reversed(changes):
            detail = recording.detail_of[event]
            if event <= self._event and (detail[0] if recording.op_of[event] == Op.STORE else detail) == key:
                is_late = inquiry.program.step_at(event) >= inquiry.program.first_step
                return f" since {recording.place_of(event)}" * is_late
        return ""

    def _plain(self, node: ast.expr) -> Value:
        if type(value := self.value(node)) is complex:
            raise LookupError
        return value

    def _contents(self, value: Value) -> Any:
        if type(value) is not complex:
            return value
        if self._objects.form(value) in (None, ObjectForm.OPAQUE):
            raise LookupError
        return self._objects.at(value, self._event + 1)
