"""The step that explains a wrong distance, and what a person would have to change."""

from dataclasses import dataclass
from functools import cached_property

from tui_graph.algorithms.common.answer_values import Path
from tui_graph.checking.judges.shortest_paths import shortest_path
from tui_graph.checking.judges.walks import lit, path_name
from tui_graph.graph.amounts import Number
from tui_graph.programs.tracing.child.protocol import Value
from tui_graph.programs.tracing.steps.step_list import Act
from tui_graph.programs.tracing.tables.table import FRINGES, NOTHING
from tui_graph.programs.tracing.verdicts.conditions import obstacle
from tui_graph.programs.tracing.verdicts.distance_tables import DistanceTable
from tui_graph.programs.tracing.verdicts.inquiry import Inquiry
from tui_graph.programs.tracing.verdicts.printed import is_close
from tui_graph.programs.tracing.verdicts.search_faults import small_infinity, too_few_passes, wrong_order
from tui_graph.programs.tracing.verdicts.verdict import ProgramVerdict


@dataclass(frozen=True, eq=False)
class DistanceBlame:
    inquiry: Inquiry
    table: DistanceTable
    truth: dict[int, Number]

    def verdict(self, vertex: int) -> ProgramVerdict:
        inquiry, table = self.inquiry, self.table.table
        if too_short := self._first_too_short():
            step, vertex, value = too_short
            wrong, cause = f"{inquiry.at_place(step)} sets {self._cell(vertex)} to {self._text(value)}", ""
        else:
            vertex = self._first_wrong_before(vertex)
            ending = f"ends as {self._text(table.held[vertex])}" if vertex in table.held else "is never set"
            wrong, (step, cause) = f"{self._cell(vertex)} {ending}", self._missed(vertex)
        why = " ".join(f"{wrong}, but {self._truth_of(vertex)}. {cause}".split())
        path, found = self._path(vertex), inquiry.program.writer.plain(table.held.get(vertex))
        witness = path.highlight(inquiry.graph) if path else lit([vertex])
        return ProgramVerdict("wrong", why, step, witness, vertex, found, self.truth.get(vertex))

    def _first_wrong_before(self, vertex: int) -> int:
        """On its shortest path."""
        path = self._path(vertex)
        on_it = path.vertices(self.inquiry.graph).tolist() if path else []
        return next((v for v in on_it if not self._is_right(self.table.table.held.get(v), v)), vertex)

    def _first_too_short(self) -> tuple[int, int, Value] | None:
        """No later step can make such a value right, and others are worked out from it."""
        ends_short = {v for v, d in self.table.distances.items() if self._is_too_short(d, v)}
        for step, vertex, value in self._writes if ends_short else ():
            if vertex in ends_short and self._is_too_short(self.table.distance(value, vertex), vertex):
                return step, vertex, value
        return None

    def _missed(self, vertex: int) -> tuple[int, str]:
        """For a distance that ends too long, though the one before it on its path is right."""
        inquiry, path = self.inquiry, self._path(vertex)
        own = [(step, value) for step, cell, value in self._writes if cell == vertex]
        if (right := self._right_since(vertex)) is not None:
            step = next(step for step, value in own if step > right and not self._is_right(value, vertex))
            return step, f"It was right, until {inquiry.place(step)} replaced it with a longer one."
        if not path or not len(path.arcs):
            first = own[-1][0] if own else inquiry.program.first_step
            return first, f"The search starts from {inquiry.instance.names(self.table.sources)} instead."
        return self._missed_arc(int(path.arcs[-1]))

    def _missed_arc(self, arc: int) -> tuple[int, str]:
        inquiry, graph, own = self.inquiry, self.inquiry.graph, self.inquiry.program.graph
        (tail, head), edge, weight = graph.arc_ends(arc), graph.arc_text(arc), graph.weights[arc >> 1]
        known, looks = self._right_since(tail) or 0, inquiry.looks_at(tail, head)
        looks = [look for look in looks if own.weights[inquiry.steps.subjects[look] >> 1] == weight] or looks
        total = f"{self._cell(tail)} + {weight} = {self.truth[head] + self.table.offset}"
        if look := next((look for look in looks if look >= known), None):
            names = [self.table.table.name, *(table.name for table in inquiry.containers(*FRINGES))]
            instead = self._written_under(look, head) or obstacle(inquiry, look, names)
            cause = small_infinity(self.table, self.truth[head]) or wrong_order(inquiry)
            return (
                look,
                f"{inquiry.at_place(look)} looks at {edge}, where {total} should be kept. {instead} {cause}",
            )
        made = f"{inquiry.at_place(known)} makes {self._cell(tail)} right"
        if not len(inquiry.looks):
            return known, f"{made}, but {total} is never kept."
        cause = too_few_passes(inquiry, looks[0]) if looks else ""
        cause = cause or self._not_queued(known) or wrong_order(inquiry)
        cause = cause or "The search ends before it gets there." * inquiry.ends_with_a_fringe
        return known, f"{made}, but {edge} is never looked at{' after that' * bool(looks)}. {cause}"

    def _not_queued(self, write: int) -> str:
        """The condition that kept a vertex out of the fringe when its distance was lowered."""
        inquiry, fringes = self.inquiry, self.inquiry.containers(*FRINGES)
        if (look := inquiry.look_around(write)) is None:
            return ""
        if any(
            inquiry.look_around(step) == look for fringe in fringes for step in fringe.steps if step > look
        ):
            return ""
        why = obstacle(inquiry, look, [fringe.name for fringe in fringes])
        return (
            why and f"{inquiry.name(inquiry.ends_at(look)[1])} should go into {fringes[0].name} then. {why}"
        )

    def _written_under(self, look: int, vertex: int) -> str:
        for step, cell, value in self._writes:
            if cell == vertex and step > look and self.inquiry.look_around(step) == look:
                return f"{self.inquiry.at_place(step)} writes {self._text(value)} instead."
        return ""

    def _right_since(self, vertex: int) -> int | None:
        return next(
            (step for step, cell, value in self._writes if cell == vertex and self._is_right(value, vertex)),
            None,
        )

    def _is_right(self, value: Value, vertex: int) -> bool:
        distance = self.table.distance(value, vertex)
        return distance is not None and vertex in self.truth and is_close(distance, self.truth[vertex])

    def _is_too_short(self, distance: float | None, vertex: int) -> bool:
        if distance is None or vertex not in self.truth:
            return distance is not None
        return distance < self.truth[vertex] and not is_close(distance, self.truth[vertex])

    def _truth_of(self, vertex: int) -> str:
        instance, path = self.inquiry.instance, self._path(vertex)
        if not path:
            return f"no path leads there from {instance.names(instance.sources)}"
        if not len(path.arcs):
            return "a source is at distance 0"
        return f"the shortest path, {path_name(instance, path)}, has length {self.truth[vertex]}"

    def _path(self, vertex: int) -> Path | None:
        return shortest_path(self.inquiry.instance, vertex)

    def _cell(self, vertex: int) -> str:
        table, name = self.table.table, self.inquiry.name(vertex)
        is_attribute = table in self.inquiry.program.tables.by_attribute.values()
        return f"{name}.{table.name.lstrip('.')}" if is_attribute else f"{table.name}[{name}]"

    def _text(self, value: Value) -> str:
        return self.inquiry.program.writer.text(value)

    @cached_property
    def _writes(self) -> list[tuple[int, int, Value]]:
        """Since the table was last made afresh."""
        writes, acts = list(self.inquiry.writes(self.table.table)), self.inquiry.steps.acts
        made = max((step for step, *_ in writes if acts[step] == Act.NEW), default=-1)
        return [write for write in writes if write[0] >= made and write[2] is not NOTHING]
