"""Opening a Python program's failing input in `debug`."""

import re
import shlex
from collections.abc import Sequence
from pathlib import Path

from tui_graph.checking.judges.problems import Problem
from tui_graph.programs.stress.app_command import MOST_TYPED, piped
from tui_graph.programs.stress.statement.answer_words import Meaning
from tui_graph.programs.stress.statement.case import ends_of
from tui_graph.programs.stress.statement.reading import ABOUT_DISTANCES
from tui_graph.programs.stress.statement.statement import Statement
from tui_graph.programs.stress.trial import Trial
from tui_graph.programs.tracing.request import DebugRequest

_PYTHON = re.compile(r"python[\d.]*")


def debug_request(
    command: Sequence[str], failure: Trial, problem: Problem | None, statement: Statement
) -> DebugRequest | None:
    python = command[0] if _PYTHON.fullmatch(Path(command[0]).name) else None
    words = command[bool(python) :]
    if not words or not words[0].endswith(".py"):
        return None
    case = failure.cases[failure.case_number or 0]
    source, target = (str(end + statement.base) for end in ends_of(case))
    # Each of several cases has ends of its own, which the program's variables show.
    has_ends = bool(problem and problem.name in ("distances", "max-flow")) and not failure.cases[1:]
    has_target = case.target is not None or bool(problem and problem.name == "max-flow")
    word = statement.readings[0].words.get(Meaning.NONE)
    return DebugRequest(
        program=Path(words[0]),
        input=failure.text.encode(),
        arguments=tuple(words[1:]),
        python=python,
        directed=statement.directed if problem else None,
        problem=problem,
        source=source if has_ends else None,
        none=str(word.key[0])
        if word and len(word.key) == 1 and problem and problem.name in ABOUT_DISTANCES
        else None,
        target=target if has_ends and has_target else None,
    )


def debug_command(request: DebugRequest, saved: str | None) -> str | None:
    """On the saved file, or else on the input typed out."""
    assert isinstance(request.input, bytes)
    named = {"--as": request.problem and request.problem.name, "--source": request.source}
    named |= {"--target": request.target, "--python": request.python}
    words = [word for flag, value in named.items() if value for word in (flag, value)]
    words += ["--directed" if request.directed else "--undirected"] * (request.directed is not None)
    words += [f"--none={request.none}"] * bool(request.none)
    words += [f"--arg={word}" for word in request.arguments]
    program, given = (
        f"./{name}" if name.startswith("-") else name for name in (str(request.program), saved or "")
    )
    command = shlex.join(["tui-graph", "debug", program, given or "-", *words])
    if saved or request.input.count(b"\n") > MOST_TYPED:
        return command if saved else None
    return piped(request.input.decode(), command)
