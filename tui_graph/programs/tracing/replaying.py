"""What the replay page shows of a debugged program, beside its run."""

from tui_graph.algorithms.common.engine import Request, execute
from tui_graph.base.job import Job
from tui_graph.drawing.picture_options import PictureOptions
from tui_graph.export.replay.page import ProgramDetails, replay_page
from tui_graph.graph.star import Order
from tui_graph.programs.tracing.debugging import DebuggedProgram
from tui_graph.programs.tracing.frame_variables import variables_at


def program_page(debugged: DebuggedProgram) -> str:
    run = execute(Request(debugged.algorithm), debugged.program.graph, Order.SORTED, Job())
    return replay_page(run, PictureOptions(), replay_details(debugged))


def replay_details(debugged: DebuggedProgram) -> ProgramDetails:
    def variables(step: int) -> str:
        return ", ".join(f"{name} = {text}" for name, text, _ in variables_at(debugged.program, step))

    verdict = debugged.verdict
    fault = verdict.text if verdict else "It failed."
    return ProgramDetails(debugged.opening_step, fault * debugged.is_at_fault, variables)
