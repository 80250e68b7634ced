"""Helpers that debug a program given as text."""

import sys
import tomllib
from pathlib import Path
from textwrap import dedent

from tui_graph.base.job import Job
from tui_graph.checking.judges.problems import PROBLEMS
from tui_graph.programs.tracing import debugging, report
from tui_graph.programs.tracing.request import DebugRequest


def cases_in(name):
    return tomllib.loads(Path(__file__).with_name(name).read_text())


def written(folder, source, name="mine.py"):
    (folder / name).write_text(dedent(source).lstrip("\n"))
    return folder / name


def debugged(program, given="", problem=None, **options):
    request = DebugRequest(
        program=program,
        input=given.encode(),
        problem=problem and PROBLEMS[problem],
        **{"python": sys.executable, **options},
    )
    outcome = debugging.debug(request, Job())
    assert "fault in tui-graph" not in f"{outcome.program.notes} {outcome.verdict}"
    return outcome


def fields(program, given="", problem=None, **options):
    """As --json gives them. Every step is put into words on the way."""
    outcome = debugged(program, given, problem, **options)
    trace = outcome.program.trace
    assert all(trace.text(step) and trace.explanation(step) for step in range(min(len(trace), 500)))
    return report.result_fields(outcome) | {"notes": report.notes_on(outcome)}


def lines(program, given="", **options):
    """From where the algorithm starts."""
    traced = debugged(program, given, **options).program
    return list(traced.trace.lines())[traced.first_step :]
