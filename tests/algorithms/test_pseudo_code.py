"""Pseudo-code sets each table that it reads, and every line of it is carried out by some step."""

import re
from contextlib import suppress
from dataclasses import replace

import pytest
from hypothesis import Phase, find, settings
from hypothesis import strategies as st
from hypothesis.errors import NoSuchExample

from tests.algorithms.claims import false_claims
from tests.algorithms.contracts import all_contracts
from tests.runs import every_request, graph_from, on_its_sample
from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common.engine import Request, execute
from tui_graph.base.errors import GraphError
from tui_graph.base.job import Job
from tui_graph.graph.star import Order

CONTRACTS = all_contracts()
UNTIL_FOUND = settings(max_examples=1_000, phases=[Phase.generate])
each_algorithm = pytest.mark.parametrize("name", ALGORITHMS)


def indent(line):
    return len(line) - len(line.lstrip())


def unreached_lines(lines, reached):
    """A line that ends in a colon is reached with any line under it, and one that goes on with its start."""
    reached, statements = set(reached), []
    for number, line in enumerate(lines, 1):
        start = lines[statements[-1][0] - 1] if statements else ":"
        if not lines[number - 2].endswith(":") and not start.endswith(":") and indent(line) > indent(start):
            statements[-1].append(number)
        else:
            statements.append([number])
    missed = []
    for at, numbers in enumerate(statements):
        own, inside = indent(lines[numbers[0] - 1]), list(numbers)
        for later in statements[at + 1 :] if lines[numbers[-1] - 1].endswith(":") else ():
            if indent(lines[later[0] - 1]) <= own:
                break
            inside += later
        missed += [] if reached.intersection(inside) else [f"{numbers[0]}: {lines[numbers[0] - 1].strip()}"]
    return missed


def variants_of(name):
    """An algorithm may have other pseudo-code for some of its options."""
    return [asked for asked in every_request() if asked.algorithm.name == name]


@each_algorithm
def test_every_line_is_reached(name):
    contract, variants, reached = CONTRACTS[name], variants_of(name), {}

    def missing():
        return [line for code, lines in reached.items() for line in unreached_lines(code, lines)]

    def note(asked, graph):
        run = execute(asked, graph, Order.SORTED, Job(), compile=False)
        kinds = (run.trace.kinds_by_code[code] for code in set(run.trace.kind_codes.tolist()))
        lines = reached.setdefault(tuple(run.algorithm.code_lines), set())
        lines.update(line for kind in kinds for line in (kind.code_line, *kind.more_lines))

    for asked in variants:
        with suppress(GraphError):
            note(*on_its_sample(asked))
    for graph, parameters in contract.examples:
        note(Request(ALGORITHMS[name], parameters), graph_from(graph) if isinstance(graph, str) else graph)

    def reaches_the_rest(graph, parameters):
        for asked in variants:
            note(replace(asked, given=asked.given | parameters), graph)
        return not missing()

    cases = contract.graphs.flatmap(
        lambda graph: st.tuples(st.just(graph), st.fixed_dictionaries(contract.parameters(graph)))
    )
    if not reached or missing():
        with suppress(NoSuchExample):
            find(cases, lambda case: reaches_the_rest(*case), settings=UNTIL_FOUND)
    assert reached
    assert not missing()


@each_algorithm
def test_every_table_in_the_code_is_set_there(name):
    variants = {asked.algorithm.variant_for(asked.given) for asked in variants_of(name)}
    for algorithm in variants | {variant.undirected or variant for variant in variants}:
        code = algorithm.code
        read = set(re.findall(r"(\w+)\[", code))
        assigned = re.findall(r"((?:\w+(?:\[[^=\n]*?\])?(?:, | = ))*\w+(?:\[[^=\n]*?\])?) [-+]?= ", code)
        assert not read - {
            table for targets in assigned for table in re.findall(r"(?:^|, |= )(\w+)", targets)
        }


@pytest.mark.parametrize(
    ("sentence", "is_true"),
    [
        ("2 + 3 = 5 beats 7.", True),
        ("0.1 + 0.2 = 0.3 < 0.4.", True),
        ("8 - 6 × 2 = -4.", True),
        ("2 + 3 = 6.", False),
        ("low 3 < pre 3.", False),
        ("8 + -6 = 2.", False),
    ],
)
def test_a_false_sum_is_caught(sentence, is_true):
    assert (not false_claims(sentence)) == is_true
