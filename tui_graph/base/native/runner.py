"""Chooses between interpreting a function and compiling it."""

import sys
from collections.abc import Callable
from functools import cache
from typing import Any, ParamSpec, TypeVar

from tui_graph.base.errors import CancelledError
from tui_graph.base.job import Job, current_job

Arguments = ParamSpec("Arguments")
Returned = TypeVar("Returned")

# About the number of steps that Python takes in the time that Numba needs to start.
LARGE_WORK = 300_000
MIDDLING_WORK = 30_000  # the same for loading machine code that was kept
STARTING = "Starting the compiler"


@cache
def numba_is_usable() -> bool:
    try:
        import tui_graph.base.native.compiler  # noqa: F401
    except Exception:  # one that does not match its NumPy or LLVM can raise anything
        return False
    return not sys.modules["numba"].config.DISABLE_JIT


def has_machine_code() -> bool:
    """Whether some was kept. Then Numba need not be started to see if it works."""
    from tui_graph.base.native.machine_code import has_any

    return has_any()


def kept_or(
    function: Callable[Arguments, Returned], otherwise: Callable[..., Any]
) -> Callable[Arguments, Returned]:
    """The machine code that an earlier process kept of the function, or failing that the other."""
    from tui_graph.base.native import machine_code

    return machine_code.kept_or(function, otherwise)


def compiled(
    function: Callable[Arguments, Returned],
    job: Job,
    on_failure: Callable[[], None] | None,
    *,
    types_stay: bool = False,
) -> Callable[Arguments, Returned]:
    """The function, compiled when it is called. The job's phase says so in the meantime.

    If Numba fails, `on_failure` is called and the function is interpreted. Without it, the failure is raised.
    Working out the arguments' types takes a millisecond, so with `types_stay` only the first call does that.
    """
    shown, known = current_job.get(job), list[Callable[..., Any]]()

    def code_for(arguments: tuple[Any, ...]) -> Callable[..., Any]:
        with shown.aside(STARTING), job.off_the_clock():
            try:
                from tui_graph.base.native.compiler import compile_for

                return compile_for(function, arguments, shown)
            except Exception as error:
                if not on_failure or isinstance(error, CancelledError):
                    raise
                on_failure()
        return function

    def call(*arguments: Any) -> Any:
        if not (known and types_stay):
            known[:] = [code_for(arguments)]
        return known[0](*arguments)

    return kept_or(function, call)


def compiled_if_large(
    function: Callable[Arguments, Returned], work: int, job: Job
) -> Callable[Arguments, Returned]:
    """The function in the form that suits so many steps: compiled only if that will pay."""
    job = current_job.get(job)

    def on_failure() -> None:
        job.announce("Numba cannot be used here, so this takes longer.")

    if work < LARGE_WORK:
        return function
    with job.aside(STARTING):
        if has_machine_code() or numba_is_usable():
            return compiled(function, job, on_failure)
    on_failure()
    return function
