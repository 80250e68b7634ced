"""All that is known of one run of a program, before it is read as a graph algorithm."""

from tui_graph.programs.tracing.objects import ProgramObjects
from tui_graph.programs.tracing.recording import Recording
from tui_graph.programs.tracing.source_code import SourceCode
from tui_graph.programs.tracing.variables import ProgramVariables


class Evidence:
    def __init__(self, recording: Recording) -> None:
        self.recording = recording
        self.objects = ProgramObjects(recording)
        self.variables = ProgramVariables(recording)
        self.source = SourceCode(recording.files)
