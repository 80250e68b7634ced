"""An algorithm's declaration, from which the chooser, the options, help and the reference are made."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import StrEnum
from textwrap import dedent
from typing import TYPE_CHECKING, Any

from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.groups import Grouping
from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.algorithms.common.parameters import Parameter
from tui_graph.algorithms.common.requirements import DIRECTED, Requirement
from tui_graph.algorithms.common.work import Preparation, Work
from tui_graph.algorithms.common.worksheet import Worksheet
from tui_graph.base.job import Job
from tui_graph.base.text.sheet import Sheet
from tui_graph.graph.graph import Graph
from tui_graph.trace.declarations import StepKind, TableSpec
from tui_graph.trace.tables import Recorded
from tui_graph.trace.trace import Trace

if TYPE_CHECKING:
    from tui_graph.drawing.layouts.plan import Layout
    from tui_graph.drawing.overlay import Overlaid
    from tui_graph.drawing.styles import AnyStyle, EdgeStyle

# For each arc that is drawn: its label and look, or None to leave it blank.
Marks = Callable[[int], tuple[str, "EdgeStyle"] | None]


class Family(StrEnum):
    PLUGINS = "Your own"
    SEARCH = "Search"
    CONNECTIVITY = "Connectivity"
    DIGRAPHS = "Digraphs"
    DEPENDENCIES = "Dependencies"
    CLOSURES = "Transitive closure"
    SPANNING_TREES = "Spanning trees"
    SHORTEST_PATHS = "Shortest paths"
    ALL_PAIRS = "All pairs"
    CONSTRAINTS = "Schedules and constraints"
    FLOWS = "Maximum flow"
    MINCOST = "Minimum-cost flow"
    REDUCTIONS = "Reductions to flow"
    MATCHINGS = "Matchings"
    STRUCTURE = "Planarity and isomorphism"
    HARD = "Hard problems"
    STORAGE = "Storage"
    MATRIX_ORDERING = "Matrix ordering"


def linear(graph: Graph, _arguments: Mapping[str, Any]) -> int:
    """The steps of a search that looks at each vertex twice and each arc once."""
    return 2 * graph.vertex_count + graph.edge_count * (1 if graph.directed else 2)


def quadratic(graph: Graph, _arguments: Mapping[str, Any]) -> int:
    """The steps of a search from each vertex."""
    return graph.vertex_count * linear(graph, {})


@dataclass(frozen=True, kw_only=True, eq=False)
class Overlay:
    """A way to draw a run in which edges have labels that change, and may come and go."""

    name: str
    shows: Callable[[Graph], str]  # what the labels are, as in "flow/capacity", if there are any
    words: Mapping[AnyStyle, str]  # for the legend; an empty one leaves a look out
    graph: Callable[[Trace], Overlaid]  # the same one each time, and with this overlay's name
    arcs: Callable[[Trace, int], Marks]  # at a position

    def caption(self, graph: Graph) -> str:
        return self.shows(graph) and f"Edges show {self.shows(graph)}."


@dataclass(frozen=True, kw_only=True, eq=False)
class Algorithm:
    name: str
    title: str
    family: Family
    summary: str
    cost: str
    details: str = ""  # conventions, limits and what the result means, for help and the reference
    needs: tuple[Requirement, ...] = ()
    ignores_direction: bool = False  # it is given the graph without direction, and a note says so
    parameters: tuple[Parameter, ...] = ()
    # Replaces the graph, once needs are checked and parameters resolved. All that follows sees the new one.
    prepare: Callable[[Graph, Mapping[str, Any], Job], Preparation] = lambda graph, *_: Preparation(graph)
    tables: tuple[TableSpec[Recorded], ...]
    # State that is no plain table, at a position. The first call on a trace may build an index of it.
    figures: tuple[Callable[[Trace, int], Sheet], ...] = ()
    figures_need_only_tables: bool = False  # and not the steps, so they hold in any window of a long run
    overlays: tuple[Overlay, ...] = ()  # the first is drawn in place of the plain graph
    # The tables whose values a drawing writes in the vertices. None is the first, unless there are overlays.
    numbers: tuple[str, ...] | None = None
    worksheet: Worksheet | None = None
    layout: Callable[[Trace], Layout | None] = lambda _: None  # of its drawing, unless a person chose one
    groups: Grouping | None = None  # the sets of vertices that form as it runs, which the drawing colours
    # Given the result and an edge's ends: whether it matters outside the tree, and so is not drawn faint.
    keeps_edge: Callable[[Highlight, int, int], bool] = lambda *_: False
    group: str = "group"  # what the legend calls each set into which the result divides the vertices
    # For a search that backtracks and has no parents: a vertex looks reached only while this holds it.
    marked_by: TableSpec[Recorded] | None = None
    code: str
    steps: Mapping[int, StepKind]  # by the number that the code logs
    execute: Callable[[Work], Any]
    report: Callable[[Work, Any], Answer]  # given what `execute` returned, when the result is asked for
    # Of the steps, given the resolved parameters: it decides whether to compile.
    estimate: Callable[[Graph, Mapping[str, Any]], int] = linear
    # The most weights in any one value. If 64 bits may not hold that, the run is on Python's integers.
    sum_terms: Callable[[Graph], int] = lambda graph: graph.vertex_count
    # Given what `execute` returned, if it looks for cycles: `--fail` then stops a build.
    finds_cycle: Callable[[Any], bool] | None = None
    # It goes by the clock, so it has all its room in the log at once, and never starts again with more.
    runs_once: bool = False
    most_recorded: int | None = None  # steps, and writes, if the usual budget would take too long to index
    is_recorded: bool = False  # a person's whole program, which has run already on a graph of its own
    # Given the parameters as typed: itself with other code, tables or steps, if some option calls for them.
    variant: Callable[[Mapping[str, Any]], Algorithm | None] = lambda _: None
    undirected: Algorithm | None = None  # runs in its place on an undirected graph, by another method
    latest: Callable[[Job], Algorithm] | None = None  # as its file has it now, if that can be edited

    def variant_for(self, given: Mapping[str, Any]) -> Algorithm:
        return self.variant(given) or self

    def suited_to(self, graph: Graph) -> Algorithm:
        return self if graph.directed else self.undirected or self

    @property
    def is_plugin(self) -> bool:
        """A plugin's code is its whole file, and its steps and tables are known only from a run's trace."""
        return self.family is Family.PLUGINS

    @property
    def wants_arcs(self) -> bool:
        """Whether a graph that is made for it should be directed."""
        prefers_arcs = DIRECTED in self.needs or self.undirected is not None
        return prefers_arcs or self.family in (
            Family.DIGRAPHS,
            Family.DEPENDENCIES,
            Family.CLOSURES,
            Family.FLOWS,
        )

    @property
    def is_about_flow(self) -> bool:
        return self.family in (Family.FLOWS, Family.MINCOST, Family.REDUCTIONS)

    @property
    def code_lines(self) -> list[str]:
        return (self.code if self.is_plugin else dedent(self.code).strip("\n")).split("\n")
