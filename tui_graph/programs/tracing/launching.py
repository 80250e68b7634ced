"""Running a program in the person's own Python, and collecting its recording."""

import ast
import marshal
import os
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path

from tui_graph.base.errors import GraphError
from tui_graph.base.job import Job
from tui_graph.programs.processes.runner import (
    Execution,
    Invocation,
    ProcessRunner,
    RunLimits,
    process_runner,
)
from tui_graph.programs.tracing.child.protocol import ORDERS, PACKAGE, SITES, STOP, Orders
from tui_graph.programs.tracing.recording import Recording
from tui_graph.programs.tracing.request import MOST_EVENTS, SECONDS, DebugRequest

_BYTES_A_SECOND = 500_000
_MOST_OUTPUT, _MOST_MEMORY = 32 * 2**20, 4 * 2**30
_POLL = 0.05  # seconds
_TOO_OLD = 97
# Any Python can read this much.
_FIRST_STAGE = (
    f"import sys; sys.version_info < (3, 11) and sys.exit({_TOO_OLD}); sys.path.insert(0, sys.argv[1]); "
    f"from {PACKAGE}.compiling import main; main(sys.argv[1])"
)


def record(request: DebugRequest, job: Job) -> Recording:
    """A job that is cancelled stops the program, and what was recorded until then is still given."""
    job.begin(f"Recording {request.program.name}")
    _require_program(request.program)
    given = _input_bytes(request.input)
    orders = Orders(
        str(request.program),
        request.arguments,
        _checked_call(request.call),
        request.most_events or MOST_EVENTS + len(given),
        request.seconds or SECONDS + len(given) // _BYTES_A_SECOND,
        _MOST_OUTPUT,
        _MOST_MEMORY,
    )
    with process_runner() as runner:
        folder = runner.folder / "recording"
        shutil.copytree(Path(__file__).with_name("child"), folder / PACKAGE, copy_function=shutil.copyfile)
        (folder / ORDERS).write_bytes(marshal.dumps(tuple(orders)))
        python, notes = _interpreter(request.python), []
        run = _run(runner, python, folder, given, orders, job)
        if run.status == _TOO_OLD and not (folder / SITES).exists():
            if request.python:
                raise GraphError(f"{request.python} is older than Python 3.11, which debug needs.")
            notes.append(f"{python} is older than 3.11, so tui-graph's own Python ran the program.")
            run = _run(runner, sys.executable, folder, given, orders, job)
        if not (folder / SITES).exists():
            said = run.errors.strip().rpartition("\n")[2] or "it gave no reason"
            raise GraphError(f"{python} could not prepare {request.program} for recording: {said}")
        return Recording(folder, orders, given, run, notes)


def _run(
    runner: ProcessRunner, python: str, folder: Path, given: bytes, orders: Orders, job: Job
) -> Execution:
    # The process stops itself, and so keeps its recording. These limits are for when it cannot.
    limits = RunLimits(9 * orders.seconds + 10, 4 * _MOST_OUTPUT, 3 * _MOST_MEMORY)
    invocation = Invocation((python, "-I", "-c", _FIRST_STAGE, str(folder)))
    pool = ThreadPoolExecutor(1)
    running = pool.submit(runner.run, invocation, given, limits)
    pool.shutdown(wait=False)
    while wait([running], _POLL).not_done:
        if job.stop[0]:
            (folder / STOP).touch()
    return running.result()


def _interpreter(named: str | None) -> str:
    """That of the person's active environment, which has the packages that their program imports."""
    if named is not None:
        if found := shutil.which(named) or shutil.which(str(Path(named, "bin", "python"))):
            return str(Path(found).absolute())
        raise GraphError(f"There is no Python at {named}.")
    home = os.environ.get("VIRTUAL_ENV")
    names = [*([str(Path(home, "bin", "python"))] if home else []), "python3", "python"]
    return next(filter(None, map(shutil.which, names)), sys.executable)


def _require_program(path: Path) -> None:
    if not os.path.isfile(path):  # noqa: PTH113 (unlike Path.is_file, it never raises)
        raise GraphError(f"{path} is a folder." if os.path.isdir(path) else f"There is no file {path}.")  # noqa: PTH112
    if not os.access(path, os.R_OK):
        raise GraphError(f"{path} cannot be read.")


def _input_bytes(given: Path | bytes | None) -> bytes:
    if not isinstance(given, Path):
        return given or b""
    try:
        return given.read_bytes()
    except OSError as error:
        raise GraphError(f"The input {given} cannot be read: {error.strerror}.") from None


def _checked_call(expression: str | None) -> str | None:
    if expression is None:
        return None
    try:
        ast.parse(expression := expression.strip(), mode="eval")
    except (SyntaxError, ValueError) as error:
        raise GraphError(f"--call needs one Python expression: {getattr(error, 'msg', error)}.") from None
    return expression
