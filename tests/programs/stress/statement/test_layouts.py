"""Each output layout accepts what brute force gives and nothing near it, and is inferred from a sample."""

from dataclasses import replace
from random import Random

import numpy as np
import pytest

from tests.programs.stress.statement.brute_force import NAMES, as_text, right_outputs
from tui_graph.base.job import Job
from tui_graph.checking.judges.problems import PROBLEMS
from tui_graph.programs.stress.statement.answer_words import Meaning, Word
from tui_graph.programs.stress.statement.case import Case
from tui_graph.programs.stress.statement.defaults import EITHER_DIRECTION
from tui_graph.programs.stress.statement.input_layout import parse_notation
from tui_graph.programs.stress.statement.input_parsing import InputNumbers, parse_cases
from tui_graph.programs.stress.statement.reading import Reading
from tui_graph.programs.stress.statement.statement import Statement, Told, read_statement
from tui_graph.programs.stress.statement.usual_outputs import usual_outputs

WORDS = {Meaning.NONE: "-1", Meaning.YES: "yes", Meaning.NO: "no"}
INPUTS = {
    "distances": ("n m; u v w", "n m s; u v w", "n m; u v w; s t", "n m; s t; u v", "T; n m; u v w; s"),
    "max-flow": ("n m; u v w", "n m s t; u v w", "n; s t m; u v w; 0"),
}


def inputs_of(name):
    edge = "u v w" if PROBLEMS[name].weighted else "u v"
    return INPUTS.get(name, (f"n m; {edge}", f"T; n; m; {edge}"))


def random_reading(random, name, notation, output):
    layout = replace(parse_notation(notation), base=random.randint(0, 1))
    is_free = name in EITHER_DIRECTION and name != "negative-cycle" and "cycle's edges" not in str(output)
    directed = random.random() < 0.5 if is_free else PROBLEMS[name].directed
    words = {meaning: Word.typed(text, meaning) for meaning, text in WORDS.items()}
    return Reading(name, layout, directed, output, words=words)


def random_case(random, reading, most=3):
    layout, count = reading.input, random.randint(1 + reading.output.ends_differ, most)
    weights = range(-2, 3) if reading.problem == "negative-cycle" else range(1, 3)
    if not layout.has_weights or has_unit_capacities(reading):
        weights = [1]
    rows = [
        (random.randrange(count), random.randrange(count), random.choice(weights))
        for _ in range(random.randint(reading.problem == "euler-path", most + 1))
    ]
    ends = random.sample(range(count), 2) if count > 1 else (0, 0)
    source, target = (end if field in layout.fields else None for end, field in zip(ends, "st", strict=True))
    return Case(count, np.array(rows, np.int64).reshape(-1, 3), source, target)


def has_unit_capacities(reading):
    return str(reading.output) == "the flow's value, then a cut's edges as pairs"


def corruptions(random, rows):
    yield (*rows, ("1",))
    places = [(at, place) for at, row in enumerate(rows) for place in range(len(row))]
    for at, place in random.sample(places, min(3, len(places))):
        for other in ((), (str(random.choice(NAMES)),), ("what",)):
            if rows[at][place] not in ("YES", "NO") or other == ("what",):
                yield (*rows[:at], (*rows[at][:place], *other, *rows[at][place + 1 :]), *rows[at + 1 :])


@pytest.mark.parametrize("name", PROBLEMS)
def test_a_layout_accepts_just_the_right_outputs(name):
    random = Random(name)
    for notation in ("n m s; u v w", "n m s t; u v w") if name == "distances" else inputs_of(name)[:1]:
        for output in usual_outputs(name, parse_notation(notation)) * 2:
            reading = random_reading(random, name, notation, output)
            statement, cases = Statement([reading]), [random_case(random, reading)]
            right = right_outputs(reading, cases[0])
            about = statement.text(cases), reading.directed, str(output)
            for rows in right:
                assert statement.judge(cases, as_text(rows), Job()) is None, (*about, rows)
            # Brute force lists these edges in only one of the many ways that are right.
            is_listed = name != "max-flow" or not str(output).endswith(("their flows", "as pairs"))
            is_listed &= "may be left out" not in str(output)
            known = {tuple(as_text(rows).split()) for rows in right}
            for rows in corruptions(random, random.choice(right)):
                if tuple(as_text(rows).split()) not in known and (is_listed or "what" in as_text(rows)):
                    assert statement.judge(cases, as_text(rows), Job()), (*about, rows)


@pytest.mark.parametrize("name", PROBLEMS)
def test_a_right_program_passes_whatever_reading_made_the_sample(name):
    random = Random(name)
    for _ in range(4):
        notation = random.choice(inputs_of(name))
        outputs = [each for each in usual_outputs(name, parse_notation(notation)) if not each.only_if_shown]
        reading = random_reading(random, name, notation, random.choice(outputs))
        if has_unit_capacities(reading):
            continue
        program = Program(random, reading)
        text = ""
        while not text or not all(len(case.edges) for case in cases_of(reading, text)):
            text = reading.input.text(
                [random_case(random, reading, 4) for _ in range(1 + reading.input.has_cases)]
            )
        sample = text, program(text)
        statement = read_statement(PROBLEMS[name], Told(), [sample], Job())
        for _ in ("before narrowing", "after it"):
            runs = []
            for _ in range(10):
                cases = [
                    random_case(random, statement.readings[0], 4) for _ in range(1 + statement.has_cases)
                ]
                if statement.allows(cases):
                    runs.append((cases, program(statement.text(cases))))
                    fault = statement.judge(*runs[-1], Job())
                    assert fault is None, (sample, str(reading.output), statement.text(cases), runs[-1][1])
            statement = statement.narrowed(runs, Job())


@pytest.mark.parametrize("name", PROBLEMS)
def test_any_output_at_all_gets_a_printable_verdict(name):
    random = Random(name)
    pieces = [*"0011223", "-1", "yes", "\n", "1.5", "1e999", "9" * 5000, "-7", "\x1b", "²", "nan"]
    for notation in inputs_of(name)[: 1 + 2 * (name == "distances")]:
        for output in usual_outputs(name, parse_notation(notation)):
            reading = random_reading(random, name, notation, output)
            reading = replace(reading, directed=reading.directed or random.random() < 0.3, words={})
            text = " ".join(random.choices(pieces[: random.choice((7, None))], k=random.randrange(8)))
            verdict = Statement([reading]).judge(
                [random_case(random, reading)], "yes " * output.says_yes + text, Job()
            )
            assert verdict is None or verdict[1].why.isprintable()


def cases_of(reading, text):
    return parse_cases(reading.input, InputNumbers.of(text, "the input"))


class Program:
    """A right one, with words and a way to start each case of its own."""

    def __init__(self, random, reading):
        self.random, self.reading = random, reading
        self.none = random.choice(("-1", "IMPOSSIBLE", "INF", "NO SOLUTION", "2147483647", "*"))
        self.yes, self.no = random.choice(
            (("YES", "NO"), ("False", "True"), ("1", "0"), ("Found it", "Nothing"))
        )
        self.prefix = random.choice(("", "Case #{}: ", "Scenario {}:\n")) * reading.input.has_cases

    def __call__(self, text):
        return "".join(
            self.prefix.format(number)
            + as_text(self.random.choice(right_outputs(self.reading, case, self.none, self.yes, self.no)))
            for number, case in enumerate(cases_of(self.reading, text), 1)
        )
