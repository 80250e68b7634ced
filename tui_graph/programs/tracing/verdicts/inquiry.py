"""What every judge of a program works with: its steps, its tables, its output, and the true graph."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import TypeAlias

import numpy as np

from tui_graph.base.native import Array
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.instance import Instance
from tui_graph.debugger.nesting import Nesting
from tui_graph.programs.tracing.child.protocol import Op, Value
from tui_graph.programs.tracing.objects import POPS
from tui_graph.programs.tracing.steps.step_list import About, Act
from tui_graph.programs.tracing.tables.table import (
    FRINGES,
    NOTHING,
    EntryTable,
    KeyedTable,
    ProgramTable,
    TableKind,
)
from tui_graph.programs.tracing.traced_program import TracedProgram
from tui_graph.programs.tracing.verdicts.case_loop import case_turn
from tui_graph.programs.tracing.verdicts.printed import PrintedAnswer
from tui_graph.programs.tracing.verdicts.verdict import ProgramVerdict, unsure
from tui_graph.trace.domains import Domain

Blame: TypeAlias = tuple[int, str] | None  # a step, and how it explains a wrong answer


class Inquiry:
    def __init__(self, program: TracedProgram, instance: Instance, *, is_misbuilt: bool = False) -> None:
        assert program.found
        self.is_misbuilt = is_misbuilt  # its graph differs from that of its input
        self.program, self.found, self.instance = program, program.found, instance
        self.graph, self.steps, self.recording = instance.graph, program.steps, program.recording
        self.printed, self.name = PrintedAnswer(program), instance.name

    def tables(self, over: Domain, kind: TableKind = TableKind.TABLE) -> list[KeyedTable]:
        """Those whose last values can be trusted."""
        keyed = (table for table in self.program.tables.by_name.values() if isinstance(table, KeyedTable))
        fitting = (table for table in keyed if (table.over, table.kind) == (over, kind) and table.steps)
        return [t for t in fitting if self.program.is_whole and t.name not in self.program.stale_tables]

    def containers(self, *kinds: TableKind) -> list[EntryTable]:
        every = self.program.tables.by_name.values()
        return [table for table in every if isinstance(table, EntryTable) and table.kind in kinds]

    def writes(self, table: ProgramTable) -> Iterator[tuple[int, int, Value]]:
        """The step, cell and value of each."""
        return zip(table.steps, table.cells, table.values, strict=True)

    def prints_table(self, table: KeyedTable) -> bool:
        """Whether the output is its value for each vertex, perhaps counted from 1 and not from 0."""
        values, numbers = [table.held.get(v) for v in range(self.graph.vertex_count)], self.printed.numbers
        are_whole = set(map(type, values)) == {int}
        return are_whole and any(values == [number - more for number in numbers] for more in (0, 1))

    def is_made_without_sums(self, table: KeyedTable) -> bool:
        """Then it holds no lengths of paths, but perhaps their widths, or whether they exist."""
        site, source = self.recording.site(self.steps.events[table.steps[-1]]), self.program.evidence.source
        is_searched = table.steps[-1] > self.program.first_step
        return is_searched and source.never_adds_near(self.recording.file(site), site.line)

    def is_made_with_more_terms(self, table: KeyedTable) -> bool:
        """Than a distance and an edge's weight, as with a toll at each vertex."""
        site, source = self.recording.site(self.steps.events[table.steps[-1]]), self.program.evidence.source
        return source.most_terms_near(self.recording.file(site), site.line) > 1 + self.graph.weighted

    def filler(self, table: KeyedTable) -> Value:
        """What all but a few of its cells start with, or `NOTHING`."""
        until = self.first_look if len(self.looks) else len(self.steps)
        first = {cell: value for step, cell, value in reversed([*self.writes(table)]) if step <= until}
        counts = Counter(first.values()).most_common(2)
        if not counts or 2 * len(first) < self.graph.vertex_count:
            return NOTHING
        value, count = max(counts, key=lambda pair: (pair[1], pair[0] != 0))
        return value if count > 1 or value != 0 else NOTHING

    @cached_property
    def looks(self) -> Array:
        """The steps on an edge."""
        return np.flatnonzero(np.array(self.steps.abouts) == About.ARC)

    @cached_property
    def first_look(self) -> int:
        return int(self.looks[0]) if len(self.looks) else self.program.first_step

    def looks_at(self, tail: int, head: int) -> list[int]:
        """From that end, unless the program's edges have no direction in their list."""
        arcs, own = self.program.trace.subjects[self.looks], self.program.graph
        v, w = own.ends.take(arcs), own.ends.take(arcs ^ 1)
        either_way = self.found.chosen.is_edge_list and not own.directed
        return list(
            self.looks[((v == tail) & (w == head)) | (either_way & (v == head) & (w == tail))].tolist()
        )

    def looks_between(self, one: int, other: int) -> list[int]:
        return sorted({*self.looks_at(one, other), *self.looks_at(other, one)})

    @property
    def first_tail(self) -> list[int]:
        """The vertex that its search starts from, if it has one."""
        return (
            [self.ends_at(self.first_look)[0]]
            if len(self.looks) and not self.found.chosen.is_edge_list
            else []
        )

    def edge_at(self, look: int) -> str:
        return self.program.words.edge(self.steps.subjects[look])

    def look_around(self, step: int) -> int | None:
        """The look that a step is nested in."""
        callers = (step, *self.nesting.callers(step))
        return next((at for at in callers if self.steps.abouts[at] == About.ARC), None)

    def ends_at(self, look: int) -> tuple[int, int]:
        return self.program.graph.arc_ends(self.steps.subjects[look])

    def place(self, step: int) -> str:
        return self.recording.place_of(self.steps.events[step])

    def at_place(self, step: int) -> str:
        """To begin a sentence."""
        place = self.place(step)
        return place.capitalize() if place.startswith("line ") else place

    @cached_property
    def answer_step(self) -> int:
        """The last that prints or returns."""
        telling = np.flatnonzero(self.program.acts == (Act.RETURN if self.printed.is_returned else Act.PRINT))
        return int(telling[-1]) if len(telling) else len(self.steps) - 1

    @property
    def prints_in_a_loop(self) -> bool:
        """Other than that over the cases, so that what it prints is one item of a list."""
        turn, loops = case_turn(self.program), self.recording.site(self.steps.events[self.answer_step]).loops
        return not self.printed.is_returned and any(not turn or loop != turn.loop for loop in loops or ())

    @cached_property
    def stopped_early(self) -> bool:
        """Whether it leaves a loop over edges, or its fringe, before the end."""
        recording, start = (
            self.recording,
            self.steps.events[min(self.program.first_step, len(self.steps) - 1)],
        )
        scopes = {recording.site(self.steps.events[look]).scope for look in self.looks[:1000].tolist()}
        # With the source as its target, it may stop before it looks at any edge.
        scopes = scopes or {recording.sites[site].scope for site in recording.sites_with(*POPS)}
        turn = case_turn(self.program)
        for site in recording.sites_with(Op.BREAK, Op.RETURN):
            is_in_search = recording.sites[site].scope in scopes and recording.sites[site].loops
            ends_the_cases = turn and recording.sites[site].loops == (turn.loop,)
            if is_in_search and not ends_the_cases and recording.events_at(site)[-1] > start:
                return True
        return self.ends_with_a_fringe

    @cached_property
    def ends_with_a_fringe(self) -> bool:
        """Whether a stack, queue or heap that it takes from is not empty at the end."""
        tracks, last = self.program.trace.tracks, len(self.steps) - 1
        popped = (t for t in self.containers(*FRINGES) if NOTHING in t.values)
        return any(tracks[table.name].lifespans.size(last) for table in popped if table.name in tracks)

    @cached_property
    def has_recursion(self) -> bool:
        callers = (
            self.nesting.caller(step) for step in np.flatnonzero(self.program.acts == Act.CALL)[:100].tolist()
        )
        return any(caller is not None and self.steps.abouts[caller] == About.ARC for caller in callers)

    def blame(self, step: int, deed: str) -> Blame:
        """With a sentence that starts with the step's place in the code."""
        return step, f"{self.at_place(step)} {deed}".strip()

    def never_looked_at(self, tail: int, head: int) -> Blame:
        return self.answer_step, f"The edge {self.instance.pair_name(tail, head)} is never looked at."

    def wrong_word_for_none(self, words: Iterable[str]) -> ProgramVerdict | None:
        """Among those that it prints where no path leads, if the person says what must stand there."""
        none = self.program.request.none
        word = next((word for word in words if none and word.lower() != none.lower()), None)
        why = f"It {self.printed.verb} `{word}` where no path leads, but `{none}` is expected there."
        return ProgramVerdict("wrong", why, self.answer_step, found=word, expected=none) if word else None

    def wrong_denial(self, fault: Fault, blame: Blame) -> ProgramVerdict:
        """It seems to say that there is no answer. A sentence with a "no" in it may deny something else."""
        if blame or self.printed.plainly_says_none:
            return self.wrong(fault, blame)
        return unsure("It is wrong if the output means that there is no answer. Print -1 to say that.")

    def wrong(self, fault: Fault, blame: Blame, found: object = None) -> ProgramVerdict:
        """The judge's sentence, and then the step that explains it, or else the one that gives the answer."""
        step, cause = blame or (self.answer_step, "")
        return ProgramVerdict(
            "wrong", f"{fault.why} {cause}".strip(), step, fault.witness, fault.vertex, found
        )

    @cached_property
    def nesting(self) -> Nesting:
        return Nesting(self.program.trace.depths)
