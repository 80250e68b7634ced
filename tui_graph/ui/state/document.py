"""The document: the open graph, where it came from, and its earlier versions."""

from __future__ import annotations

from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol

import numpy as np

from tui_graph.base.job import Job
from tui_graph.drawing.picture_options import MOST_DRAWN
from tui_graph.editing.undo import UndoHistory, Version
from tui_graph.files.loading import Loading
from tui_graph.graph.direction import with_direction
from tui_graph.graph.graph import Graph, Origin
from tui_graph.graph.labels import Labels
from tui_graph.ui.state.file_watcher import OnDisk
from tui_graph.ui.state.samples import Sample

if TYPE_CHECKING:
    from tui_graph.editing.saving.graph_text import GraphText
    from tui_graph.programs.tracing.debugging import DebuggedProgram

NO_GRAPH = Graph(Labels([]), np.empty((0, 2)), origin=Origin("no file"))


@dataclass(frozen=True, eq=False, kw_only=True)
class EditableState:
    """The part of a document that an edit changes, and so what undoing it restores."""

    as_read: Graph = NO_GRAPH  # or as edited: before `loading` shapes it
    loading: Loading = field(default_factory=Loading)
    # The text that `as_read` descends from: the source's at the first edit, or as typed.
    text: GraphText | None = None
    mistake: str = ""  # why the typed text cannot be read; the graph is then that of earlier text
    transforms: tuple[str, ...] = ()  # what each did; they make another graph, unlike single edits


class EarlierScene(Protocol):
    """What a result that is opened as a graph needs of the scene that it came from."""

    @property
    def document(self) -> Document: ...

    def as_changes(self) -> dict[str, Any]:
        """Those that bring back its graph and its run."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Document(EditableState):
    graph: Graph = NO_GRAPH
    sample: Sample | None = None
    came_from: EarlierScene | None = None  # if this is a result, the graph and the run that it came from
    source: object = None
    program: DebuggedProgram | None = None  # that built the graph
    watched_files: tuple[Path, ...] = ()  # the program's own, and its input
    out_of_date: str = ""  # why the file, which has changed since, is not read again
    on_disk: OnDisk = field(default_factory=OnDisk)
    history: UndoHistory[EditableState] = field(default_factory=UndoHistory)

    @property
    def name(self) -> str:
        return self.source.name if isinstance(self.source, Path) else self.graph.origin.name

    @property
    def watched(self) -> object:
        """What is read again when it changes on disk."""
        return self.source if isinstance(self.source, Path) else self.watched_files

    @property
    def suits_map(self) -> bool:
        """Where names or a program's variables are what matters, a drawn neighbourhood says more."""
        graph = self.graph
        return graph.vertex_count > MOST_DRAWN and not (graph.labels.are_long or self.program)

    @property
    def about(self) -> str:
        return self.sample.about if self.sample and not self.history.at else ""

    @cached_property
    def whole(self) -> Graph:
        """What edits change and saving writes: all of the graph, even if only a subgraph is shown.

        It has the direction that is shown, unless that merges opposite arcs, which the file must keep.
        """
        read, loading = self.as_read, self.loading
        shown = (
            self.graph
            if loading.shows_all
            else with_direction(read, loading.directed, keep_pairs=loading.keep_pairs)
        )
        return read if read.added_arcs is None and shown.edge_count < read.edge_count else shown

    @property
    def merges_pairs(self) -> bool:
        return self.whole.directed != self.graph.directed

    def with_text(self, job: Job) -> Document:
        """From the first edit on it keeps the text, since the file may then be changed or saved over."""
        from tui_graph.editing.saving.graph_text import GraphText

        return self if self.text else replace(self, text=GraphText.of(self.source, self.loading.reading, job))

    def edited(self, state: EditableState, change: str, *, merging: bool = False) -> Document:
        return self.at(self.history.changed(_version(self), _version(state, change), merging=merging))

    def at(self, history: UndoHistory[EditableState]) -> Document:
        """As that history's current version has it. The way to read the source stays, and the zoom."""
        state = history.versions[history.at].state
        labels, members = state.as_read.labels, state.loading.subgraph or ()
        present = tuple(label for label in members if labels.find(label) is not None)
        now = self.loading
        kept = tuple(label for label in present if now.name_shown(label) == label)
        loading = replace(
            now, directed=state.loading.directed, keep_pairs=state.loading.keep_pairs, subgraph=kept or None
        )
        parts = _copied(replace(state, loading=loading))
        return replace(self, **parts, graph=loading.shape(parts["as_read"]), history=history)


def _version(state: EditableState, change: str = "") -> Version[EditableState]:
    graph = state.as_read
    return Version(EditableState(**_copied(state)), graph.vertex_count + graph.edge_count, change)


def _copied(state: EditableState) -> dict[str, Any]:
    """A copy of the graph shares no stars, which are larger than it and must stay out of the history."""
    values = {part.name: getattr(state, part.name) for part in fields(EditableState)}
    return values | {"as_read": replace(state.as_read)}
