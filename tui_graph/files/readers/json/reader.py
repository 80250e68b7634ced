"""Reading a file of JSON."""

from tui_graph.files.errors import FileError
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.readers.json.layouts import graph_of_value
from tui_graph.files.readers.json.runs import with_runs
from tui_graph.files.readers.json.values import BrokenJsonError, JsonObject, json_values
from tui_graph.files.readers.literals.reader import read_literal
from tui_graph.files.tables.column_names import names_both_ends
from tui_graph.graph.graph import Graph


def read_json(file: InputFile) -> Graph:
    if graph := with_runs(file):
        return graph_of_value(graph, file)
    try:
        values = [value for value, _ in json_values(file)]
    except BrokenJsonError as error:
        try:  # a closing comma or a tuple, say
            return read_literal(file)
        except FileError:
            raise error from None
    if all(isinstance(value, JsonObject) and names_both_ends(list(value)) for value in values) and not (
        len(values) == 1 and any(isinstance(member, list | JsonObject) for member in values[0].values())
    ):
        return graph_of_value(values, file)  # a link on each line
    return graph_of_value(values if len(values) > 1 else values[0], file)
