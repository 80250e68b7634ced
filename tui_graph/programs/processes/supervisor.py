"""A small process that runs one program at a time, measures it, and ends it with all that it started.

It is a process of its own so that orphans fall to it, so that its clock does not wait for the GIL, and so
that it can tidy up even after tui-graph is killed. It runs as a script, with the standard library alone.
"""

import marshal
import os
import resource
import select
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from typing import IO, Any

_TICK = 0.02  # seconds between looks at a running program
_STACK = 512 * 2**20  # as large as online judges give
_LARGEST_FILE = 256 * 2**20
_KEPT_ERRORS = 2**16  # bytes, from each end of standard error
_PATIENCE = 30  # a program that is kept from the processor is given up after so many time limits
_SET_CHILD_SUBREAPER = 36
_HAS_PROC = Path("/proc/self/stat").exists()
_unrelated: set[int] = set()


def _stat(folder: Path) -> list[bytes]:
    """The fields from the state on. The name before them may hold anything."""
    return (folder / "stat").read_bytes().rpartition(b")")[2].split()


def _descendants(unrelated: set[int]) -> list[int]:
    """Of this process. Those known not to be are not read again, and the set is brought up to date."""
    alive = {int(name) for name in os.listdir("/proc") if name.isdigit()} if _HAS_PROC else set()  # noqa: PTH208
    unrelated &= alive
    children: dict[int, list[int]] = {}
    for pid in alive - unrelated:
        with suppress(OSError, IndexError):
            children.setdefault(int(_stat(Path(f"/proc/{pid}"))[1]), []).append(pid)
    found = [os.getpid()]
    for parent in found:
        found += children.pop(parent, ())
    unrelated.update(*children.values())
    return found[1:]


class UsageMeter:
    """The time and memory that a running program has used, with its children."""

    def __init__(self) -> None:
        self.memory, self.processor, self.asleep = 0, 0.0, 0.0
        self.start = self.looked = time.monotonic()

    def look(self) -> None:
        now, ticks, pages, is_busy = time.monotonic(), 0, 0, False
        for pid in _descendants(_unrelated):
            with suppress(OSError, IndexError):
                fields = _stat(folder := Path(f"/proc/{pid}"))
                ticks, pages = ticks + sum(map(int, fields[11:15])), pages + int(fields[21])
                is_busy = is_busy or any(_stat(task)[0] in b"RD" for task in (folder / "task").iterdir())
        processor = ticks / os.sysconf("SC_CLK_TCK")
        if not _HAS_PROC:  # only the clock can tell, so a busy machine is allowed for
            self.asleep += (now - self.looked) / 3
        elif not is_busy and processor <= self.processor:
            self.asleep += min(now - self.looked, 2 * _TICK)
        self.looked, self.processor, self.memory = now, processor, pages * resource.getpagesize()

    @property
    def seconds(self) -> float:
        """Waiting for a core does not count, and threads that run side by side count once."""
        return min(self.processor + self.asleep, time.monotonic() - self.start)


def _watch(pid: int, request: dict[str, Any], output: IO[bytes], pipe: int, errors: bytearray) -> Any:
    """Until the program exits or passes a limit: the limit's name, the exit status and the seconds."""
    meter, lifeline, pause = UsageMeter(), int(sys.argv[1]), 0.0002
    watched = [lifeline, pipe]
    while True:
        ready = select.select(watched, [], [], _TICK if pipe in watched else pause)[0]
        if lifeline in ready:
            raise EOFError
        if pipe not in ready:
            pause = min(2 * pause, _TICK) if pipe not in watched else pause
        elif not _read_errors(pipe, errors):
            watched.remove(pipe)  # most likely it is exiting
        exited, status, usage = os.wait4(pid, os.WNOHANG)
        if exited:
            meter.processor = usage.ru_utime + usage.ru_stime
        elif time.monotonic() - meter.looked >= _TICK:
            meter.look()
        passed = {
            "output": os.fstat(output.fileno()).st_size > request["output"],
            "memory": meter.memory > request["memory"],
            "time": meter.seconds > request["seconds"],
            "patience": not exited and time.monotonic() - meter.start > _PATIENCE * (request["seconds"] + 1),
        }
        limit = next((name for name, is_passed in passed.items() if is_passed), None)
        if exited or limit:
            return limit, os.waitstatus_to_exitcode(status) if exited else None, meter.seconds


def _read_errors(pipe: int, errors: bytearray) -> bool:
    errors += (piece := os.read(pipe, _KEPT_ERRORS))
    del errors[_KEPT_ERRORS:-_KEPT_ERRORS]
    return bool(piece)


def _end_all(group: int) -> bool:
    """Whether anything was still there. Those that left the group are found as descendants."""
    found = False
    with suppress(OSError):
        os.killpg(group, signal.SIGKILL)
        found = True
    with suppress(ChildProcessError):
        deadline = time.monotonic() + 4  # one that changed its user cannot be ended
        while time.monotonic() < deadline:
            if not os.waitpid(-1, os.WNOHANG)[0]:
                found = True
                for pid in _descendants(set()):
                    with suppress(OSError):
                        os.kill(pid, signal.SIGKILL)
                time.sleep(0.001)
    return found


def _run(request: dict[str, Any], folder: str) -> dict[str, Any]:
    # Files rather than pipes, as on a judge: fast readers ask for the input's size, or map it.
    with tempfile.TemporaryFile(dir=folder) as given, tempfile.TemporaryFile(dir=folder) as output:
        given.write(request["input"])
        given.seek(0)
        child = subprocess.Popen(
            request["arguments"],
            cwd=request["folder"],
            stdin=given,
            stdout=output,
            stderr=subprocess.PIPE,
            start_new_session=True,
        )
        assert child.stderr
        with child.stderr as pipe:
            errors = bytearray()
            try:
                limit, status, seconds = _watch(child.pid, request, output, pipe.fileno(), errors)
            finally:
                found = _end_all(child.pid)
                child.returncode = 0  # it is reaped already
            if select.select([pipe], [], [], 0)[0]:
                _read_errors(pipe.fileno(), errors)
        output.seek(0)
        return {
            "limit": limit,
            "status": status,
            "seconds": seconds,
            "output": output.read(request["output"]),
            "errors": bytes(errors),
            "left_children": found and status is not None,
        }


def _prepare() -> None:
    """Programs inherit these limits. Memory is watched instead: a JVM reserves far more than it uses."""
    for kind, wanted in (
        (resource.RLIMIT_STACK, _STACK),
        (resource.RLIMIT_FSIZE, _LARGEST_FILE),
        (resource.RLIMIT_CORE, 0),
    ):
        most = resource.getrlimit(kind)[1]
        with suppress(OSError, ValueError):
            resource.setrlimit(kind, (wanted if most == resource.RLIM_INFINITY else min(wanted, most), most))
    if sys.platform == "linux":
        with suppress(ImportError, OSError):
            import ctypes

            ctypes.CDLL(None).prctl(_SET_CHILD_SUBREAPER, 1, 0, 0, 0)
    for number in (signal.SIGTERM, signal.SIGHUP, signal.SIGINT):
        signal.signal(number, lambda *_: sys.exit(1))


def _serve(lifeline: int, folder: str) -> None:
    """Nothing is ever written to the lifeline: it becomes readable when tui-graph closes it, or dies."""
    _prepare()
    with suppress(EOFError, BrokenPipeError):
        while lifeline not in select.select([lifeline, sys.stdin], [], [])[0]:
            request = marshal.load(sys.stdin.buffer)
            try:
                reply = _run(request, folder)
            except OSError as error:
                reply = {"refusal": error.strerror}
            marshal.dump(reply, sys.stdout.buffer)
            sys.stdout.buffer.flush()
    shutil.rmtree(folder, ignore_errors=True)


if __name__ == "__main__":
    _serve(int(sys.argv[1]), sys.argv[2])
