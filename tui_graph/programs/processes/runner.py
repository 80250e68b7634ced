"""Running commands within limits, from any thread, with a temporary folder that goes when they do."""

import marshal
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from enum import Enum
from pathlib import Path

from tui_graph.base.errors import CancelledError, GraphError

_SUPERVISOR = Path(__file__).with_name("supervisor.py")


@dataclass(frozen=True)
class Invocation:
    arguments: tuple[str, ...]
    folder: Path | None = None  # where it runs, if not in the current one


@dataclass(frozen=True)
class RunLimits:
    seconds: float  # spent computing or asleep, but not waiting for a core
    output: int = 64 * 2**20  # bytes
    memory: int = 2**30  # bytes resident


class Exceeded(Enum):
    TIME = "time"
    OUTPUT = "output"
    MEMORY = "memory"
    PATIENCE = "patience"  # the machine was too busy to run it, which is no fault of the program


@dataclass(frozen=True)
class Execution:
    output: str
    errors: str  # without its middle, if it is long
    status: int | None  # negative for a signal; None if it had to be ended
    exceeded: Exceeded | None
    seconds: float
    left_children: bool

    @property
    def succeeded(self) -> bool:
        return self.status == 0 and not self.exceeded


class ProcessRunner:
    """Each run under way has a supervisor, which is used again afterwards."""

    def __init__(self) -> None:
        if os.name != "posix":
            raise GraphError("Running a program needs Linux or macOS. On Windows, use WSL.")
        try:
            self.folder = Path(tempfile.mkdtemp(prefix="tui-graph-"))
        except OSError as error:
            raise GraphError(f"A temporary folder cannot be made: {error.strerror}.") from None
        self._lifeline = os.pipe()
        self._lock = threading.RLock()  # a signal's handler may close while its thread holds this
        self._all: list[subprocess.Popen[bytes]] = []
        self._idle: list[subprocess.Popen[bytes]] = []
        self._is_closed = False

    def run(self, invocation: Invocation, text: str | bytes, limits: RunLimits) -> Execution:
        supervisor = self._supervisor()
        assert supervisor.stdin
        assert supervisor.stdout
        request = {
            "arguments": invocation.arguments,
            "folder": str(invocation.folder) if invocation.folder else None,
            "input": text.encode() if isinstance(text, str) else text,
            **vars(limits),
        }
        try:
            marshal.dump(request, supervisor.stdin)
            supervisor.stdin.flush()
            reply = marshal.load(supervisor.stdout)
        except (EOFError, OSError, ValueError):
            if self._is_closed:
                raise CancelledError from None
            raise GraphError(f"The process that watched {invocation.arguments[0]} was ended.") from None
        self._idle.append(supervisor)
        if "refusal" in reply:
            raise GraphError(f"{invocation.arguments[0]} cannot be run: {reply['refusal']}.")
        return Execution(
            reply["output"].decode(errors="replace"),
            reply["errors"].decode(errors="replace"),
            reply["status"],
            Exceeded(reply["limit"]) if reply["limit"] else None,
            reply["seconds"],
            reply["left_children"],
        )

    def close(self) -> None:
        """When this returns, nothing is running and the folder is gone."""
        with self._lock:
            if not self._is_closed:
                self._is_closed = True
                for end in self._lifeline:
                    os.close(end)
            for supervisor in self._all:
                # One that is halfway through a message would wait for the rest of it.
                with suppress(subprocess.TimeoutExpired):
                    supervisor.wait(1)
                supervisor.terminate()
                with suppress(subprocess.TimeoutExpired):
                    supervisor.wait(5)
            shutil.rmtree(self.folder, ignore_errors=True)

    def close_pipes(self) -> None:
        for pipe in (pipe for process in self._all for pipe in (process.stdin, process.stdout) if pipe):
            with suppress(OSError):
                pipe.close()

    def _supervisor(self) -> subprocess.Popen[bytes]:
        with self._lock:
            if self._is_closed:
                raise CancelledError
            if self._idle:
                return self._idle.pop()
            supervisor = subprocess.Popen(
                [sys.executable, "-I", "-S", _SUPERVISOR, str(self._lifeline[0]), self.folder],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                pass_fds=self._lifeline[:1],
                start_new_session=True,  # ctrl+c is for us alone
                env=self._environment(),
            )
            self._all.append(supervisor)
            return supervisor

    def _environment(self) -> dict[str, str]:
        """A Python program is to behave the same each time, buffer its output and leave no cache."""
        inherited = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}
        return {
            "PYTHONHASHSEED": "0",
            **inherited,
            "PYTHONDONTWRITEBYTECODE": "1",
            "TMPDIR": str(self.folder),
        }


@contextmanager
def process_runner() -> Iterator[ProcessRunner]:
    """It is closed on the way out, and before a signal takes its usual course."""
    runner = ProcessRunner()
    is_main = threading.current_thread() is threading.main_thread()
    numbers = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGQUIT) if is_main else ()
    before = {n: handler for n in numbers if (handler := signal.getsignal(n)) not in (signal.SIG_IGN, None)}

    def close_first(number: int, _frame: object) -> None:
        runner.close()
        signal.signal(number, before[signal.Signals(number)])
        signal.raise_signal(number)

    for number in before:
        signal.signal(number, close_first)
    try:
        yield runner
    finally:
        runner.close()
        runner.close_pipes()
        for number, handler in before.items():
            signal.signal(number, handler)
