"""What the app is started on: a graph, how to read it, and what to run."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from tui_graph.algorithms.common.engine import Request
from tui_graph.drawing.picture import PictureOptions
from tui_graph.files.loading import Loading
from tui_graph.storage.view import Settings

if TYPE_CHECKING:
    from tui_graph.programs.tracing.request import DebugRequest


@dataclass(frozen=True)
class StartOptions:
    source: object = None  # whatever `Loading` reads; None for a sample
    loading: Loading = field(default_factory=Loading)
    settings: Settings = field(default_factory=Settings)
    request: Request | None = None
    picture_options: PictureOptions = field(default_factory=PictureOptions)
    debugging: DebugRequest | None = None  # a program to record, in place of a graph
