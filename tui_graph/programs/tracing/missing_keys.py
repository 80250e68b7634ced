"""Which list or dict lacks which key, where a program stopped with an IndexError or a KeyError."""

import ast

from tui_graph.base.text.printable import printable
from tui_graph.programs.tracing.child.protocol import ObjectForm
from tui_graph.programs.tracing.evidence import Evidence
from tui_graph.programs.tracing.value_text import ValueWriter


def missing_key(evidence: Evidence, writer: ValueWriter) -> str:
    """Nothing unless the line has the likes of `seen[v]`, and its last event was in that function."""
    recording, objects, error = evidence.recording, evidence.objects, evidence.recording.error
    if not error or error.type not in ("IndexError", "KeyError") or recording.is_cut or not len(recording):
        return ""
    last = len(recording) - 1
    if evidence.source.function_at(error.file, error.line) is not evidence.source.function_at(
        recording.file(recording.site(last)), recording.site(last).line
    ):
        return ""
    for cell in evidence.source.cells_in(error.file, error.line):
        if not (isinstance(cell.value, ast.Name) and isinstance(cell.slice, ast.Name)):
            continue
        holder, key = (evidence.variables.value(name, last) for name in (cell.value.id, cell.slice.id))
        said = printable(f"In {ast.unparse(cell)}, {cell.slice.id} is ")
        if objects.form(holder) == ObjectForm.LIST and type(key) is int and error.type == "IndexError":
            if not -(length := len(objects.last(holder))) <= key < length:
                slots = f"has only the slots 0 to {length - 1}" if length else "is empty"
                return f"{said}{key}, but {printable(cell.value.id)} {slots}."
        elif (
            objects.form(holder) == ObjectForm.DICT
            and error.message == repr(key)
            and key not in objects.last(holder)
        ):
            return f"{said}{writer.text(key)}, which is no key of {printable(cell.value.id)}."
    return ""
