"""Mistakes, recursion, and loops that never end."""

import gc
import sys
import threading
from contextlib import suppress

import pytest

import tui_graph
from tests.programs.plugins.written import DFS, call, function_in, mine, saved, traced
from tests.strategies import graph_of
from tui_graph import algorithm
from tui_graph.base.job import Job


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("1 / 0", "ZeroDivisionError: division by zero"),
        ("__import__('json').loads('')", "JSONDecodeError"),
        ("__import__('sys').exit(0)", "It called exit()"),
        ("raise KeyboardInterrupt", "KeyboardInterrupt"),
        ("raise ValueError('\\x1b[2J')", "ValueError: \\x1b[2J"),
        ("input()", "EOFError"),
        ("graph.edges('aa')", "There is no vertex 'aa'. Did you mean 'a'?"),
        ("graph.edges(None)", "None is no vertex"),
        ("trace.step('visit', 0)", "0 is no vertex. A vertex is its label, a str, such as 'a'."),
        ("trace.step(graph.edges()[0])", "A step's kind comes first"),
        ("trace.step(graph.vertices[1])", "'b' is a vertex. A step's kind comes first"),
        ("trace.step(graph.vertices[1], 'visit')", "'b' is a vertex. A step's kind comes first"),
        ("trace.step('')", "cannot be empty"),
        ("[trace.step(f'visit {n}') for n in range(999)]", "A kind is a fixed word"),
        ("[trace.table(f't{n}') for n in range(999)]", "A run can have 40 tables"),
        ("trace.table('t').update({'a': 1, graph.edges()[0]: 2})", "t is for vertices"),
        ("trace.table('t')['a']", "KeyError: 'a'"),
        ("trace.table('t'), trace.stack('t')", "t is the name of a table already"),
        ("trace.queue().pop()", "queue is empty"),
        ("trace.heap().push('a', 'b')", "A priority is a number"),
        ("float('inf') + graph.edges()[0].weight", 'use Decimal("inf")'),
    ],
)
def test_a_mistake_shows_its_line_after_the_steps_so_far(tmp_path, line, message):
    done = call("trace mine -", saved(tmp_path, mine(f"trace.step('root', 'a')\n{line}")), "a b 0.5")
    printed, complaint = done.stdout.splitlines(), done.stderr.splitlines()
    assert (done.exit_code, printed[0], complaint[-1]) == (1, "root a", f"    {line}")
    assert complaint[-2].startswith("Error: my.py, line 5: ")
    assert message in complaint[-2]
    assert message in printed[-1]


@pytest.mark.parametrize("command", ["run mine -", "run mine - --json", "export result mine -"])
def test_a_run_that_fails_prints_no_result(tmp_path, command):
    done = call(command, saved(tmp_path, mine("(result := []).append(result)\nreturn result")))
    assert (done.exit_code, done.stdout, "The result holds itself" in done.stderr) == (1, "", True)


def test_in_python_a_failure_is_a_graph_error():
    @algorithm
    def broken(graph, trace):
        raise LookupError("lost")

    with pytest.raises(tui_graph.GraphError, match=r'test_failing.py, line \d+: LookupError: lost\n.*"lost"'):
        tui_graph.run(broken, b"a b")


def test_recursion_goes_down_a_path_of_100_000_vertices_and_leaves_the_interpreter_as_it_was():
    before = sys.getrecursionlimit(), threading.stack_size(), sys.stdout, sys.stdin
    run = traced(function_in(DFS, "my_dfs"), graph_of(100_000, [(v, v + 1) for v in range(99_999)]))
    assert (run.failure, run.trace.step(99_999).depth, run.result["preorder"][-1]) == (None, 99_999, "99999")
    assert (sys.getrecursionlimit(), threading.stack_size(), sys.stdout, sys.stdin) == before


@pytest.mark.parametrize(
    "again", [lambda f: f(), lambda f: any(f() for _ in "x"), lambda f: sorted("xy", key=lambda _: f())]
)
def test_endless_recursion_is_an_error_even_through_built_ins(again):
    @algorithm
    def endless(graph, trace):
        stack = trace.stack()

        def visit():
            with trace.step("visit", "a"):
                stack.push("a")
                again(visit)

        visit()

    run = traced(endless)
    assert "Does the recursion ever end?" in run.failure
    assert len(run.state(-1)["stack"]) > 100


@pytest.mark.parametrize("caught", [(), Exception, BaseException], ids=["nothing", "errors", "everything"])
@pytest.mark.parametrize("stepping", [True, False])
def test_an_endless_loop_is_cancelled_with_its_steps_so_far_and_runs_no_more(caught, stepping):
    job, threads, turns = Job(), [], [0]

    @algorithm
    def endless(graph, trace):
        threads.append(threading.current_thread())
        trace.step("root", "a")
        table = trace.table("turns")
        while True:
            with suppress(caught):
                while True:
                    turns[0] += 1
                    stepping and trace.step("again")
                    table["a"] = turns[0] if stepping else 0
                    job.cancel()

    run, so_far = traced(endless, job=job), turns[0]
    # One that catches everything cannot be ended, and is put to sleep for good.
    while (frame := sys._current_frames().get(threads[0].ident)) and frame.f_code.co_name != "wait":
        threads[0].join(0.01)
    assert (turns[0], threads[0].is_alive()) == (so_far, caught is BaseException)
    assert (run.trace.text(0), run.trace.text(len(run.trace) - 1)) == ("root a", "cancelled")
    assert run.state(-1)["turns"]["a"] in (range(so_far - 2, so_far + 1) if stepping else [0])
    assert 5 < run.trace.step(len(run.trace) - 1).kind.code_line - endless.__code__.co_firstlineno < 12


def test_a_cancellation_that_meets_a_finaliser_is_not_reported_but_other_errors_there_are(monkeypatch):
    job, reported = Job(), []
    monkeypatch.setattr(sys, "unraisablehook", lambda unraisable: reported.append(unraisable.exc_type))

    class Faulty:
        def __del__(self):
            raise KeyError

    class Endless:
        def __del__(self):
            while True:
                job.cancel()

    @algorithm
    def endless(graph, trace):
        Faulty()
        Endless()
        while True:
            pass

    assert (traced(endless, job=job).trace.text(0), reported, gc.isenabled()) == (
        "cancelled",
        [KeyError],
        True,
    )


@pytest.mark.parametrize(
    ("line", "advice"),
    [
        ("trace.queue().popleft()", "push(item), pop()"),
        ("trace.queue().pop(0)", "push(item), pop()"),
        ("graph['a']", "edges(v)"),
        ("[w for w, _ in graph.edges('a')]", "tail, head and weight"),
    ],
)
def test_a_guess_at_the_api_is_told_what_there_is(tmp_path, line, advice):
    assert advice in call("run mine -", saved(tmp_path, mine(line))).stderr
