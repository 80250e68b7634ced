from decimal import Decimal

import pytest

from tests.runs import run_of, with_attributes
from tui_graph import GraphError

DIAMOND = with_attributes("a b\na c\nb d\nc d\n", duration=[2, 8, 3, 2])


def test_a_task_off_the_critical_path_has_slack():
    assert run_of("schedule", DIAMOND).result == {
        "length": 12,
        "path": ["a", "b", "d"],
        "start": {"a": 0, "b": 2, "c": 2, "d": 10},
        "slack": {"a": 0, "b": 0, "c": 5, "d": 0},
    }


def test_the_gantt_chart_grows_into_that_of_the_result():
    run = run_of("schedule", DIAMOND)
    bars = ["a  ████", "b      ████████████████", "c      ▒▒▒▒▒▒··········", "d                      ████"]
    first, last = (run.algorithm.figures[0](run.trace, step) for step in (1, len(run.trace) - 1))
    assert list(first.lines())[1:] == ["a  ▒▒▒▒", "b", "c", "d"]
    assert list(last.lines())[1:] == bars == list(run.answer.lines())[-4:]


def test_a_deadline_puts_off_the_earlier_event():
    assert run_of("difference-constraints", "a c 10\nb c 1\nc b -3\n").result["values"]["b"] == 7


def test_a_deadline_that_cannot_be_met_comes_with_its_cycle():
    run = run_of("difference-constraints", "a b 0.3\nb a -0.2\n")
    assert run.result == {"values": None, "cycle": ["a", "b", "a"]}
    assert "exceed itself by 0.1" in run.answer.summary


def test_a_product_of_exactly_1_is_no_arbitrage_and_the_least_more_is():
    assert run_of("arbitrage", "a b 0.1\nb c 0.8\nc a 12.5\n").result["cycle"] is None
    barely = run_of("arbitrage", "a b 0.1\nb c 0.8\nc a 12.500000000000000000125\n").result
    assert barely == {"cycle": list("abca"), "gain": Decimal("1.00000000000000000001")}


def test_amounts_are_shown_to_seven_digits():
    best = run_of("arbitrage", "a b 1.23456789\nb c 100000000\n").state(-1)["best"]
    assert best == {"a": 1, "b": Decimal("1.234568"), "c": Decimal("1.234568e8")}


@pytest.mark.parametrize(
    ("name", "graph", "words"),
    [
        ("schedule", "a b\n", "no duration.*vertex,duration"),
        ("schedule", with_attributes("a b\n", duration=[1, -2]), "b has the duration -2"),
        ("schedule", with_attributes("a b\nb a\n", duration=[1, 2]), "cycle a → b → a"),
        ("arbitrage", "a b 2\nb a 0\n", "b-a has the rate 0"),
    ],
)
def test_what_does_not_suit_is_refused_with_the_cause(name, graph, words):
    with pytest.raises(GraphError, match=words):
        run_of(name, graph)


def test_a_start_that_may_yet_rise_is_told_as_a_bound():
    run = run_of("schedule", with_attributes("a d\nb d\nc d\n", duration=[2, 1, 5, 1]))
    (step,) = (at for at in range(len(run.trace)) if run.trace.text(at) == "b does not delay d")
    assert run.trace.explanation(step) == "b ends at 0 + 1 = 1 ≤ 2, and d cannot start before 2 anyway."
    assert run.result["start"]["d"] == 5


@pytest.mark.parametrize(
    ("edges", "ending"),
    [
        ("a b 1.5\n", "buys 1.5 of b, more than the 1 so far."),
        ("a b 100000000\n", "buys 1e+8 of b, more than the 1 so far."),
        ("a b 1.23456789\n", "buys about 1.234568 of b, more than the 1 so far."),
        ("a b 1.00000001\n", "buys about 1 of b, more than the 1 so far, in digits that are not shown."),
        ("a b 0.5\n", "buys no more than the 1 of b so far."),
        ("a b 1.00000001\n" * 2, "no more than the 1 of b so far, counting the digits that are not shown."),
    ],
)
def test_an_exchange_says_when_rounding_hides_its_arithmetic(edges, ending):
    trace = run_of("arbitrage", edges).trace
    last = max(at for at in range(len(trace)) if trace.text(at).startswith("a-b"))
    assert trace.explanation(last).endswith(ending)
