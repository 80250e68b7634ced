"""Judging the distances between all pairs."""

import ast
from collections import Counter
from dataclasses import dataclass, replace
from decimal import Decimal

from tui_graph.algorithms.common.answer_values import Path
from tui_graph.checking.judges.shortest_paths import judge_distances, shortest_path, true_distance_rows
from tui_graph.checking.judges.walks import lit, path_name
from tui_graph.graph.amounts import Number
from tui_graph.programs.tracing.child.protocol import Value
from tui_graph.programs.tracing.infinity import HUGE
from tui_graph.programs.tracing.steps.step_list import Act
from tui_graph.programs.tracing.tables.table import KeyedTable
from tui_graph.programs.tracing.verdicts.distance_tables import NO_SUMS, OTHER_MEASURE
from tui_graph.programs.tracing.verdicts.inquiry import Inquiry
from tui_graph.programs.tracing.verdicts.printed import is_close, number_in
from tui_graph.programs.tracing.verdicts.verdict import ProgramVerdict, right, unsure
from tui_graph.trace.domains import PAIR

Truth = list[Number | None]  # by cell

_MOST_VERTICES = 2000


def judge(inquiry: Inquiry) -> ProgramVerdict:
    count, words = inquiry.graph.vertex_count, inquiry.printed.words
    if count > _MOST_VERTICES:
        return unsure(f"All distances are judged on at most {_MOST_VERTICES:,} vertices.")
    if (rows := true_distance_rows(inquiry.instance)) is None:
        return unsure("The graph has a cycle of negative length, so no path is shortest.")
    truth = [None if units is None else inquiry.graph.weights.number(units) for row in rows for units in row]
    printed = list(map(number_in, words)) if len(words) == count**2 else []
    misprinted = _wrong_cells(printed, truth, count, inquiry.program.request.none) if printed else []
    if printed and not misprinted:
        marks = (word for word, length in zip(words, truth, strict=True) if length is None)
        are_right = right(f"The distances that it {inquiry.printed.verb} are right.")
        return inquiry.wrong_word_for_none(marks) or are_right
    wrong = {
        t: _wrong_cells([t.held.get(c) for c in range(count**2)], truth, count) for t in pair_tables(inquiry)
    }
    table = min(wrong, key=lambda table: (len(wrong[table]), -table.steps[-1]), default=None)
    if table and wrong[table] and (doubt := _doubt(inquiry, table, wrong[table], is_printed=bool(printed))):
        return unsure(doubt)
    if table and 0 < 4 * len(wrong[table]) <= 3 * count**2:
        return _PairBlame(inquiry, table, truth, wrong[table]).verdict()
    # In another layout, as many numbers may be the answers to questions.
    is_in_rows = len(inquiry.printed.lines) == count > 1 or "[" in inquiry.printed.text
    if printed and 2 * len(misprinted) <= count**2 and (is_in_rows or (table and wrong[table])):
        (source, vertex), value = divmod(misprinted[0], count), printed[misprinted[0]]
        fault = judge_distances(replace(inquiry.instance, sources=(source,)), {vertex: value})
        assert fault
        verdict = inquiry.wrong(replace(fault, why=f"From {inquiry.name(source)}: {fault.why}"), None, value)
        return replace(verdict, expected=truth[misprinted[0]])
    if table and not wrong[table]:
        return ProgramVerdict("right", f"The distances in {table.name} are right.", table=table.name)
    return unsure("No table of distances by pair was found, and the output is not a row for each vertex.")


def _doubt(inquiry: Inquiry, table: KeyedTable, wrong: list[int], *, is_printed: bool) -> str:
    """Why a table that differs from the distances need not be a fault."""
    if inquiry.is_made_without_sums(table):
        return f"{table.name} {OTHER_MEASURE}: {NO_SUMS}."
    if not is_printed and all(cell % (inquiry.graph.vertex_count + 1) == 0 for cell in wrong):
        return (
            f"{table.name} is right except from a vertex to itself, which matters only if that is asked for."
        )
    return ""


def pair_tables(inquiry: Inquiry) -> list[KeyedTable]:
    """Those of numbers."""
    return [t for t in inquiry.tables(PAIR) if set(map(type, t.held.values())) <= {int, float, type(None)}]


def _wrong_cells(values: list[Value], truth: Truth, count: int, none: str | None = None) -> list[int]:
    """The shortest first. For no path a huge number will do, or one mark that is used for all such pairs."""
    marks = Counter(value for value, length in zip(values, truth, strict=True) if length is None)
    usual = next((mark for mark, _ in marks.most_common() if mark is not None and mark < HUGE / 2), None)
    is_mark = usual is not None and (usual <= 0 or usual > max(filter(None, truth), default=0))
    skips_diagonal = count > 1 and all(value is None for value in values[:: count + 1])

    def is_wrong(cell: int) -> bool:
        if (value := values[cell]) is not None and truth[cell] is None:
            return value != number_in(none) if none else value < HUGE / 2 and not (is_mark and value == usual)
        return not (
            truth[cell] is None
            or _is_right(value, truth[cell])
            or (skips_diagonal and cell % (count + 1) == 0)
        )

    return sorted(filter(is_wrong, range(count**2)), key=lambda cell: (truth[cell] is None, truth[cell] or 0))


def _is_right(value: Value, length: Number | None) -> bool:
    return type(value) in (int, float, Decimal) and length is not None and is_close(value, length)


@dataclass(frozen=True, eq=False)
class _PairBlame:
    inquiry: Inquiry
    table: KeyedTable
    truth: Truth
    wrong: list[int]

    def verdict(self) -> ProgramVerdict:
        inquiry, table, too_short = self.inquiry, self.table, self._first_too_short()
        cell = too_short[1] if too_short else self._with_right_halves()
        path, value = self._path(cell), table.held.get(cell)
        name, text = self._name(cell), inquiry.program.writer.text(value)
        truly = "no path leads there"
        if path:
            truly = f"the shortest path, {path_name(inquiry.instance, path)}, has length {self.truth[cell]}"
        if too_short:
            step, why = too_short[0], f"{inquiry.at_place(too_short[0])} sets {name} to {text}, but {truly}."
        else:
            step, cause = self._missed(cell)
            why = f"{name} ends as {text}, but {truly}. {cause}".strip()
        ends = divmod(cell, inquiry.graph.vertex_count)
        witness, found = (
            path.highlight(inquiry.graph) if path else lit(ends),
            inquiry.program.writer.plain(value),
        )
        return ProgramVerdict("wrong", why, step, witness, ends[1], found, self.truth[cell], table.name)

    def _first_too_short(self) -> tuple[int, int] | None:
        """The step and the cell."""
        wrong = set(self.wrong)
        for step, cell, value in self.inquiry.writes(self.table):
            is_kept = cell in wrong and type(value) in (int, float) and value == self.table.held.get(cell)
            if is_kept and ((length := self.truth[cell]) is None or value < length):
                return step, cell
        return None

    def _missed(self, cell: int) -> tuple[int, str]:
        inquiry, writes = self.inquiry, list(self.inquiry.writes(self.table))
        right_since = {at: step for step, at, value in reversed(writes) if _is_right(value, self.truth[at])}
        known = [pair for pair in self._halves(cell) if pair[0] in right_since and pair[1] in right_since]
        if not known or cell in right_since:
            step = max((step for step, at, _ in writes if at == cell), default=0)
            return step, f"{inquiry.at_place(step)} gave it that value."
        step, one, other = min((max(map(right_since.__getitem__, pair)), *pair) for pair in known)
        never = (
            f"From this step on, {self._name(one)} + {self._name(other)} gives that, but it is never kept."
        )
        return step, f"{never} {self._loop_order() or self._skipped(one % inquiry.graph.vertex_count)}"

    def _skipped(self, middle: int) -> str:
        """If the outermost of Floyd's three loops leaves out a vertex."""
        inquiry, recording = self.inquiry, self.inquiry.recording
        loops = recording.site(inquiry.steps.events[self.table.steps[-1]]).loops or ()
        if len(loops) != 3 or len(recording.sites[loops[0]].names) != 1:
            return ""
        turns = recording.events_at(loops[0])
        reached = {inquiry.found.vertex_of.get(values[0]) for values in recording.details(turns)}
        if middle in reached or len(reached - {None}) != inquiry.graph.vertex_count - 1:
            return ""
        return f"The loop on {recording.place_of(int(turns[0]))} never comes to {inquiry.name(middle)}."

    def _with_right_halves(self) -> int:
        """A wrong pair whose path holds no other."""
        wrong, cell = set(self.wrong[1:]), self.wrong[0]
        while (
            inner := next((h for pair in self._halves(cell) for h in pair if h in wrong), None)
        ) is not None:
            wrong.discard(cell := inner)
        return cell

    def _halves(self, cell: int) -> list[tuple[int, int]]:
        """The two cells on either side of each vertex within its path."""
        graph, path = self.inquiry.graph, self._path(cell)
        way, count = path.vertices(graph).tolist() if path else [], graph.vertex_count
        return [(way[0] * count + middle, middle * count + way[-1]) for middle in way[1:-1]]

    def _loop_order(self) -> str:
        """In Floyd's algorithm, the loop whose variable is not in the written cell must be the outermost."""
        inquiry, recording = self.inquiry, self.inquiry.recording
        for step in [step for step in self.table.steps if inquiry.steps.acts[step] == Act.LOWER][-1:]:
            file = recording.file(site := recording.site(inquiry.steps.events[step]))
            loops = inquiry.program.evidence.source.loops_around(file, site.line)[-3:]
            names = [ast.unparse(loop.target) for loop in loops if isinstance(loop, ast.For)]
            middle = [at for at, name in enumerate(names) if f"[{name}]" not in site.text]
            if len(names) == 3 and middle in ([1], [2]):
                loop = f"{names[middle[0]]} on {recording.place(file, loops[middle[0]].lineno)}"
                return f"The loop over {loop}, the vertex in the middle, must be the outermost."
        return ""

    def _path(self, cell: int) -> Path | None:
        source, vertex = divmod(cell, self.inquiry.graph.vertex_count)
        return shortest_path(replace(self.inquiry.instance, sources=(source,)), vertex)

    def _name(self, cell: int) -> str:
        row, column = map(self.inquiry.name, divmod(cell, self.inquiry.graph.vertex_count))
        return f"{self.table.name}[{row}][{column}]"
