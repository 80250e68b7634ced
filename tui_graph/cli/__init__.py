"""The command line: a file for each command."""

import gc
import io
import os
import signal
import sys
import threading
from functools import cache

from tui_graph.base.job import Job, current_job, short_lived
from tui_graph.cli.output import print_to_stderr, redirect_to_null
from tui_graph.cli.program import program


def main() -> None:
    # Compiled code never returns to Python's own handler, and ctrl+c should not end in a traceback.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    # Starting is most of a small run's time. We have no use for BLAS's threads, and imports leave no garbage.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(100_000)
    current_job.set(Job(announce=cache(print_to_stderr)))  # each thing is said once
    short_lived.set(True)  # the app works on other threads, which do not see it
    try:
        program(prog_name="tui-graph")
    except OSError as error:  # Click prints help itself
        print_to_stderr(f"Error: {error}")
        redirect_to_null(sys.stdout)
        sys.exit(1)
    except SystemExit as leaving:
        _exit_quickly(leaving.code)
        raise


def _exit_quickly(status: object) -> None:
    """Python would take a second to dismantle Numba, and do it under the feet of the app's abandoned work."""
    if isinstance(status, int) and any(thread.daemon for thread in threading.enumerate()):
        for stream in filter(None, (sys.stdout, sys.stderr)):
            stream.flush()
        os._exit(status)
    gc.freeze()
