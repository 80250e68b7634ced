"""Judging the distances from one source."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

from tui_graph.checking.judges.shortest_paths import judge_distances, judge_shortest_path, true_distances
from tui_graph.graph.amounts import Number
from tui_graph.programs.tracing.steps.step_list import About, Act
from tui_graph.programs.tracing.verdicts.distance_causes import DistanceBlame
from tui_graph.programs.tracing.verdicts.distance_tables import (
    NO_SUMS,
    OTHER_MEASURE,
    DistanceTable,
    distance_table,
    is_distance_name,
)
from tui_graph.programs.tracing.verdicts.inquiry import Inquiry
from tui_graph.programs.tracing.verdicts.printed import is_close, number_in
from tui_graph.programs.tracing.verdicts.printed_vertices import printed_sequences
from tui_graph.programs.tracing.verdicts.terminals import SOURCE_NAME, named_vertex, vertex_in_variable
from tui_graph.programs.tracing.verdicts.verdict import ProgramVerdict, right, unsure
from tui_graph.trace.domains import VERTEX

Claims = Mapping[int, Number | float | None]

_TARGET_NAME = re.compile(r"(?i)t|target|goal|end|dst|dest\w*|finish|sink")
_TOPIC = "dist|cost|total|length|steps"
_LAST_STEPS = 200
_NAME_A_TARGET = "--target V says which distance to judge."


def judge(inquiry: Inquiry) -> ProgramVerdict:
    table, label = distance_table(inquiry), inquiry.program.request.source
    own = (
        table.sources
        if table
        else (inquiry.first_tail or vertex_in_variable(inquiry, SOURCE_NAME) or [0])[:1]
    )
    sources = own if label is None else [named_vertex(inquiry, label, own)]
    if backward := _searched_backward(inquiry, own):
        return backward
    inquiry.instance = instance = replace(inquiry.instance, sources=tuple(sources))
    if (units := true_distances(instance)) is None:
        return unsure(f"{instance.names(sources)} leads to a negative cycle, so no path is shortest.")
    truth = {vertex: inquiry.graph.weights.number(length) for vertex, length in units.items()}
    verdict = _DistanceJudge(inquiry, table, truth).verdict()
    return replace(verdict, table=table.table.name) if table else verdict


def _searched_backward(inquiry: Inquiry, own: list[int]) -> ProgramVerdict | None:
    """One distance may as well be found from its far end, on the reversed graph."""
    given, label, numbers = inquiry.found.given, inquiry.program.request.source, inquiry.printed.numbers
    if not (given and given.is_reversed and len(own) == 1 and len(numbers) <= 1):
        return None
    named = vertex_in_variable(inquiry, SOURCE_NAME) if label is None else [named_vertex(inquiry, label)]
    is_from_target = own[0] in vertex_in_variable(inquiry, _TARGET_NAME)
    for source in (vertex for vertex in named or [0] if is_from_target or vertex not in own):
        if (units := true_distances(replace(inquiry.instance, sources=(source,)))) is None:
            continue
        length = inquiry.graph.weights.number(units[own[0]]) if own[0] in units else None
        if inquiry.printed.says_none if length is None else numbers and is_close(numbers[0], length):
            ends = f"from {inquiry.name(source)} to {inquiry.name(own[0])}"
            return right(f"It searches backward, and the distance {ends} is right.")
    return None


@dataclass(frozen=True, eq=False)
class _DistanceJudge:
    inquiry: Inquiry
    table: DistanceTable | None
    truth: dict[int, Number]

    def verdict(self) -> ProgramVerdict:
        """What is printed decides if it is all the distances and right. Otherwise the table does."""
        inquiry, table, instance = self.inquiry, self.table, self.inquiry.instance
        are_right = f"from {instance.names(instance.sources)} are right."
        claims, words = self._printed_claims, inquiry.printed.words
        if claims and not self._wrong_among(claims):
            marks = (word for vertex, word in zip(claims, words, strict=True) if vertex not in self.truth)
            if misworded := inquiry.wrong_word_for_none(marks):
                return misworded
            if claims is self._printed_all:
                return right(f"The distances that it {inquiry.printed.verb} {are_right}")
        if table is None:
            return self._by_output() or unsure(f"No table of distances was found. {_NAME_A_TARGET}")
        wrong = self._wrong_among({v: table.distances.get(v) for v in range(inquiry.graph.vertex_count)})
        if not wrong:
            if (misprinted := self._misprinted()) is None or table.offset:
                return right(
                    f"The distances in {table.table.name} {are_right} {self._about_output()}".strip()
                )
            name, unset = table.table.name, set(table.unset_sources) & set(self._wrong_among(misprinted))
            cause = f"{name} is right, so look at what is printed."
            return self._wrong_output(misprinted, f"{name} never gets that 0." if unset else cause)
        if table.may_hold_parents and (verdict := replace(self, table=None).verdict()).word != "wrong":
            return verdict
        if table.is_remade and set(instance.sources) != set(table.sources):
            return unsure(f"{table.table.name} is made afresh for each source, and ends with another's.")
        if doubt := self._other_measure(table, wrong):
            return unsure(f"{table.table.name} {OTHER_MEASURE}: {doubt}.")
        if inquiry.stopped_early and not (self._printed_all and table.is_printed) and not self._prints(wrong):
            return self._after_early_stop(table, wrong)
        return DistanceBlame(inquiry, table, self.truth).verdict(wrong[0])

    def _other_measure(self, table: DistanceTable, wrong: list[int]) -> str:
        """A fault in a search spoils some sums. Other costs, as of vertices, change them all."""
        reached = {v: length for v, length in table.distances.items() if v not in table.sources}
        if reached.keys() & wrong and self.inquiry.is_made_without_sums(table.table):
            return NO_SUMS
        are_longer = all(v in self.truth and length > self.truth[v] for v, length in reached.items())
        if reached and are_longer and not table.explained_share and not self.inquiry.is_misbuilt:
            return "each value is more than a neighbour's plus the edge"
        if not table.explained.get(wrong[0], True) and self.inquiry.is_made_with_more_terms(table.table):
            return "its sums have more in them than the edges"
        is_cut_off = not table.distances.keys() & wrong and all(
            length < self.truth[wrong[0]] for length in table.distances.values()
        )
        if (
            is_cut_off
            and self.inquiry.printed.numbers == [len(table.distances)]
            and not self.inquiry.is_misbuilt
        ):
            return "it has the nearest vertices, and their number is printed"
        return ""

    def _about_output(self) -> str:
        """Beside a right table, the output may be anything that is worked out from it."""
        printed, target = self.inquiry.printed, self.inquiry.program.request.target
        if not printed.words or target is not None or (self.table and self.table.is_printed):
            return ""
        if len(printed.numbers) != 1:
            return f"What it {printed.verb} is not judged."
        matching = [v for v in range(self.inquiry.graph.vertex_count) if self._gives(self.truth.get(v))]
        what = "is the distance" if self.truth.keys() & matching else "says that no path leads"
        matching = [vertex for vertex in matching if vertex in self.truth] or matching
        which = f"{what} to {self.inquiry.instance.names(matching)}" if matching else "is none of them"
        return f"It {printed.verb} {printed.numbers[0]}, which {which}. {_NAME_A_TARGET}"

    def _by_output(self) -> ProgramVerdict | None:
        if self._prints_a_shortest_path():
            return right("The path that it gives is a shortest one.")
        if (misprinted := self._misprinted()) is not None:
            return self._wrong_output(misprinted, "")
        if self._printed_all and len(self.inquiry.printed.numbers) > 2:  # no one of them is the answer
            return None
        target = next((target for target in self._targets if self._gives(self.truth.get(target))), None)
        return None if target is None else right(f"The distance to {self.inquiry.name(target)} is right.")

    def _after_early_stop(self, table: DistanceTable, wrong: list[int]) -> ProgramVerdict:
        """A search that stops at its target may leave the other distances unfinished."""
        blame, truth = DistanceBlame(self.inquiry, table, self.truth), self.truth
        for target in self._targets:
            if self._gives(truth.get(target)):
                name = self.inquiry.name(target)
                return right(f"It stops early, so only the distance to {name} is judged, and that is right.")
        if self._prints_a_shortest_path():
            return right("The path that it gives is a shortest one.")
        shown = [t for t in self._targets if t in wrong and self._gives(table.distances.get(t))]
        too_short = [
            v for v in wrong if v in table.distances and (v not in truth or table.distances[v] < truth[v])
        ]
        if shown or too_short:
            return blame.verdict([*shown, *too_short][0])
        return unsure(f"It stops early, and it is not plain at which vertex. {_NAME_A_TARGET}")

    def _wrong_among(self, claims: Claims) -> list[int]:
        """The nearest first, as the later ones follow from it."""
        truth = self.truth
        wrong = [
            vertex
            for vertex, value in claims.items()
            if (
                vertex in truth
                if value is None
                else vertex not in truth or not is_close(value, truth[vertex])
            )
        ]
        return sorted(wrong, key=lambda vertex: (vertex not in truth, truth.get(vertex, 0)))

    def _misprinted(self) -> Claims | None:
        """If the output is surely distances, and one of them is wrong."""
        claims = self._printed_claims
        if claims is None or (claims is self._printed_all and not self._are_distances(claims)):
            return None
        return claims if self._wrong_among(claims) else None

    def _are_distances(self, claims: Claims) -> bool:
        """Most are right and the source has 0, or only the source is wrong, or all are one place off."""
        wrong, source = self._wrong_among(claims), self.inquiry.instance.sources[0]
        printed, true = list(claims.values()), list(map(self.truth.get, claims))
        may_be_one_answer = len(claims) <= 2 and self.inquiry.stopped_early  # as a length and a path
        is_sorted = Counter(printed) == Counter(true) and (
            known := [n for n in printed if n is not None]
        ) == sorted(known)
        if may_be_one_answer or is_sorted or self._prints_a_shortest_path() or self._prints_another_table():
            return False
        if len(self.truth) > 3 and (printed[1:] == true[:-1] or printed[:-1] == true[1:]):  # one slot off
            return True
        if claims.get(source) != 0:
            return wrong == [source] and len(self.truth) > 2
        return 2 * len(self.truth.keys() & wrong) <= len(self.truth)

    def _prints_another_table(self) -> bool:
        """Beside that of the distances, such as each vertex's parent."""
        inquiry = self.inquiry
        others = (t for t in inquiry.tables(VERTEX) if self.table and t is not self.table.table)
        return any(inquiry.prints_table(table) for table in others if not is_distance_name(table.name))

    def _wrong_output(self, claims: Claims, cause: str) -> ProgramVerdict:
        value = claims[vertex := self._wrong_among(claims)[0]]
        fault = judge_distances(
            self.inquiry.instance, {vertex: None if value is None else Decimal(str(value))}
        )
        assert fault
        verdict = self.inquiry.wrong(fault, (self.inquiry.answer_step, cause), value)
        return replace(verdict, expected=self.truth.get(vertex))

    def _claims(self, vertices: list[int], words: list[str]) -> Claims:
        """Where there is no path, a word, a negative number or the table's own filler says so."""
        filler, claims = self.table.filler if self.table else None, dict[int, Number | None]()
        none = self.inquiry.program.request.none
        for vertex, number in zip(vertices, map(number_in, words), strict=True):
            is_mark = number is not None and (
                number == number_in(none) if none else number < 0 or number == filler
            )
            claims[vertex] = None if number is None or (is_mark and vertex not in self.truth) else number
        return claims

    def _gives(self, distance: Number | float | None) -> bool:
        printed, offsets = self.inquiry.printed, {0, self.table.offset if self.table else 0}
        if distance is None:
            return printed.says_none
        return any(is_close(n - more, distance) for n in printed.single_numbers(_TOPIC) for more in offsets)

    def _prints(self, wrong: list[int]) -> bool:
        """Whether it prints the whole table, in any layout, and so the wrong values too."""
        assert self.table
        return (
            self.table.is_printed
            and len(self.inquiry.printed.lines) >= len(self.truth) > 2
            and wrong[0] in self.table.distances
        )

    def _prints_a_shortest_path(self) -> bool:
        instance = self.inquiry.instance
        walks = (way for walk in printed_sequences(self.inquiry) if walk[1:] for way in (walk, walk[::-1]))
        return any(
            walk[-1] in self._targets and not judge_shortest_path(replace(instance, target=walk[-1]), walk)
            for walk in walks
        )

    @cached_property
    def _printed_claims(self) -> Claims | None:
        """For the target that was named, or else for all vertices."""
        words = self.inquiry.printed.words
        is_for_target = self.inquiry.program.request.target is not None and len(words) == 1
        return self._claims(self._targets, words) if is_for_target else self._printed_all

    @cached_property
    def _printed_all(self) -> Claims | None:
        """If the output is a word for each vertex, or for each but the source."""
        words, vertices = self.inquiry.printed.words, list(range(self.inquiry.graph.vertex_count))
        if len(words) == len(vertices) - 1 > 1:
            vertices.remove(self.inquiry.instance.sources[0])
        return (
            self._claims(vertices, words)
            if len(words) == len(vertices) and self.inquiry.printed.numbers
            else None
        )

    @cached_property
    def _targets(self) -> list[int]:
        """The one that was named, or else those at which the program may have stopped."""
        inquiry, steps, label = self.inquiry, self.inquiry.steps, self.inquiry.program.request.target
        last = [step for step in range(len(steps))[:-_LAST_STEPS:-1] if steps.abouts[step] == About.VERTEX]
        popped = [step for step in last if steps.acts[step] == Act.POP]
        stopped_at = [steps.subjects[step] for step in (*popped[:1], *last[:1]) if inquiry.stopped_early]
        likely = [*vertex_in_variable(inquiry, _TARGET_NAME), *stopped_at, inquiry.graph.vertex_count - 1]
        return list(dict.fromkeys(likely)) if label is None else [named_vertex(inquiry, label, likely)]
