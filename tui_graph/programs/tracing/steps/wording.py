"""A step's line and its explanation, in the program's own names and numbers."""

from tui_graph.base.text.printable import clip, printable
from tui_graph.base.text.words import counted, listed
from tui_graph.programs.tracing.child.protocol import ObjectForm, Op, Ref, Value
from tui_graph.programs.tracing.ending import ending_line, ending_sentence
from tui_graph.programs.tracing.evidence import Evidence
from tui_graph.programs.tracing.graphs.found_graph import INPUT_NAME, FoundGraph
from tui_graph.programs.tracing.missing_keys import missing_key
from tui_graph.programs.tracing.objects import PUSHES
from tui_graph.programs.tracing.steps.step_list import Act, StepList
from tui_graph.programs.tracing.tables.finding import FoundTables
from tui_graph.programs.tracing.tables.table import FRINGES, NOTHING
from tui_graph.programs.tracing.value_text import ValueWriter

_LOOKS = (Act.LOOK, Act.TAKE, Act.IMPROVE)
_LAST = (Act.ERROR, Act.STOPPED, Act.END)
_WIDEST_PRINT = 200
_OUTCOMES = {
    Act.LOOK: "It leads to no change at its far end.",
    Act.TAKE: "The program takes it.",
    Act.IMPROVE: "The program takes it, in place of an earlier one.",
}
_PLACES = {
    Op.PUSH: "the end",
    Op.POP: "the end",
    Op.PUSH_LEFT: "the front",
    Op.POP_LEFT: "the front",
}


class StepWords:
    def __init__(
        self,
        evidence: Evidence,
        found: FoundGraph | None,
        steps: StepList,
        tables: FoundTables,
        writer: ValueWriter,
    ) -> None:
        self._recording, self._objects, self._found = evidence.recording, evidence.objects, found
        self._steps, self._tables, self._text = steps, tables, writer.text
        self.ending = ending_sentence(self._recording, missing_key(evidence, writer))

    def line(self, step: int) -> str:
        act = self._steps.acts[step]
        if act == Act.SETUP:
            return "set up the graph and the tables"
        if act in _LAST:
            return ending_line(self._recording)
        return f"{self._recording.place_of(self._steps.events[step])}: {self.deed(step)}"

    def explanation(self, step: int) -> str:
        act, event = self._steps.acts[step], self._steps.events[step]
        if act == Act.SETUP:
            return self._about_setup()
        if act in _LAST:
            return self.ending
        line = self.line(step)
        said = f"{line[0].upper()}{line[1:]}." if line.startswith("line") else f"{line}."
        if act in _LOOKS:
            named = self._bound(event) if self._recording.op_of[event] in (Op.ITERATE, Op.BIND) else ""
            return f"{said[:-1]}{f', with {named}' * bool(named)}. {_OUTCOMES[act]}"
        if act in (Act.PUSH, Act.POP):
            return f"{said} {self._about_entry(event)}".strip()
        is_variable = (
            act == Act.SET
            and self._recording.op_of[event] == Op.BIND
            and self._recording.site(event).accumulates
        )
        return f"{said} It comes from {printable(self._recording.site(event).text)}." if is_variable else said

    def deed(self, step: int) -> str:
        """Without its place in the code."""
        steps, recording = self._steps, self._recording
        act, event = steps.acts[step], steps.events[step]
        detail = recording.detail_of[event]
        match act:
            case Act.LOOK | Act.TAKE | Act.IMPROVE:
                return f"look at {self.edge(steps.subjects[step])}"
            case Act.LOOP:
                return self._bound(event) or printable(recording.site(event).text)
            case Act.NEW:
                return f"{printable(steps.notes[step][0])} = {self._text(steps.notes[step][1], event)}"
            case Act.CALL:
                return self._called(event)
            case Act.LEAF_CALL:
                return f"{self._called(event)}{self._returned(steps.notes[step], ' returns ')}"
            case Act.RETURN:
                name = recording.scopes[recording.site(event).scope].name or "the call"
                return f"{name} returns{self._returned(event, ' ')}"
            case Act.PRINT:
                text = " ⏎ ".join(detail.rstrip()[:_WIDEST_PRINT].expandtabs(4).splitlines())
                return f"print “{clip(printable(text), _WIDEST_PRINT)}”"
            case Act.CATCH:
                return f"catch {printable(detail)}"
        return self._changed(event, steps.notes.get(step, NOTHING))

    def edge(self, arc: int) -> str:
        assert self._found
        graph = self._found.graph
        weight = f" ({graph.weight_text(arc >> 1)})" if graph.weighted else ""
        if graph.directed and arc & 1:
            return f"{graph.arc_text(arc ^ 1)}{weight} backward"
        return f"{graph.arc_text(arc)}{weight}"

    def name_of(self, ref: Ref, event: int) -> str:
        """As State has it, or else as the code at an event does."""
        tables, objects = self._tables, self._objects
        if ref in tables.by_object:
            return printable(tables.by_object[ref].name)
        if ref in tables.rows:
            whole, key = tables.rows[ref]
            if whole in objects.names:
                keys = key if ref in tables.inner_rows else (key,)
                return printable(objects.names[whole]) + "".join(f"[{self._text(one)}]" for one in keys)
            if self._found and key in self._found.vertex_of and type(key) is complex:
                return f"{self._text(key)}.{self._recording.site(event).text.rpartition('.')[2]}"
        if ref in objects.names:
            return printable(objects.names[ref])
        text = self._recording.site(event).text
        is_cell = self._recording.op_of[event] in (Op.STORE, Op.DELETE) and text.endswith("]")
        return printable(text.rpartition("[")[0] if is_cell else text)

    def _changed(self, event: int, old: Value) -> str:
        recording = self._recording
        op, ref, detail = recording.op_of[event], recording.subject_of[event], recording.detail_of[event]
        was = "" if old is NOTHING else f", was {self._text(old, event - 1)}"
        if op == Op.BIND:
            return self._bound(event) + was
        if op == Op.STORE:
            return f"{self._cell(ref, detail[0], event)} = {self._text(detail[1], event)}{was}"
        name = self.name_of(ref, event)
        if op == Op.DELETE:
            return f"delete {name}[{self._text(detail)}]{was}"
        if op == Op.REFILL:
            return f"{name} becomes {self._text(ref, event)}"
        item, table = self._text(detail, event), self._tables.by_object.get(ref)
        is_fringe = table is not None and table.kind in FRINGES
        if op in PUSHES or op == Op.ADD:
            return f"push {item} on {name}" if is_fringe else f"add {item} to {name}"
        return f"{'pop' if is_fringe and op != Op.REMOVE else 'take'} {item} from {name}"

    def _cell(self, ref: Ref, key: Value, event: int) -> str:
        if self._objects.form(ref) != ObjectForm.INSTANCE:
            shown = ", ".join(map(self._text, key)) if type(key) is tuple else self._text(key)
            return f"{self.name_of(ref, event)}[{shown}]"
        if self._found and ref in self._tables.owners:
            return f"{self._found.graph.labels.shown(self._tables.owners[ref])}.{printable(key)}"
        return printable(self._recording.site(event).text)

    def _bound(self, event: int) -> str:
        named = zip(self._recording.site(event).names, self._recording.detail_of[event], strict=True)
        return ", ".join(f"{name} = {self._text(value, event)}" for name, value in named)

    def _called(self, event: int) -> str:
        site, objects = self._recording.site(event), self._objects
        given = zip(site.names, self._recording.detail_of[event], strict=True)
        is_vertex = self._found.vertex_of.__contains__ if self._found else lambda _: False
        # A table that is passed along is known by its name.
        texts = [
            name
            if objects.form(value) is not None and not is_vertex(value) and self._is_large(value)
            else self._text(value, event)
            for name, value in given
            if name not in ("self", "cls") or is_vertex(value)
        ]
        return f"{site.text}({', '.join(texts)})"

    def _is_large(self, ref: Ref) -> bool:
        is_graph = self._found is not None and any(ref == one.whole for one in self._found.choice.candidates)
        return (
            is_graph
            or ref in self._tables.by_object
            or self._objects.form(ref) in (ObjectForm.INSTANCE, ObjectForm.OPAQUE)
        )

    def _returned(self, event: int, before: str) -> str:
        value = self._recording.detail_of[event]
        return "" if value is None else before + self._text(value, event)

    def _about_entry(self, event: int) -> str:
        op, table = (
            self._recording.op_of[event],
            self._tables.by_object.get(self._recording.subject_of[event]),
        )
        if table is None or table.kind not in FRINGES:
            return ""
        if op == Op.HEAP_POP:
            return f"It is the least entry in {printable(table.name)}."
        way = "goes to" if op in PUSHES else "comes from"
        return f"It {way} {_PLACES[op]} of the {table.kind.value}." if op in _PLACES else ""

    def _about_setup(self) -> str:
        assert self._found
        chosen, graph = self._found.chosen, self._found.graph
        where = (
            "is in the input" if chosen.name == INPUT_NAME else f"is {printable(chosen.name)}, {chosen.shape}"
        )
        names = [printable(name) for name, table in self._tables.by_name.items() if table.steps]
        size = f"{counted(graph.vertex_count, 'vertex')} and {counted(graph.edge_count, 'edge')}"
        return f"The graph {where}, with {size}." + f" State has {listed(names)}." * bool(names)
