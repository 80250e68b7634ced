"""The functions of the Python API."""

import os
import warnings
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from tui_graph.algorithms.catalogue import find_algorithm, offering
from tui_graph.algorithms.common.algorithm import Algorithm
from tui_graph.algorithms.common.engine import Request, execute
from tui_graph.algorithms.common.parameters import as_labels, choose
from tui_graph.algorithms.common.run import Run
from tui_graph.base.errors import UsageError
from tui_graph.base.job import Job
from tui_graph.drawing.picture import PictureOptions
from tui_graph.files.loading import Loading, vertices_named
from tui_graph.files.options import ReadOptions
from tui_graph.files.output.atomic_write import require_absent, write_lines
from tui_graph.files.writers.catalogue import convert, format_for
from tui_graph.files.writers.networkx_and_scipy import as_networkx, as_scipy
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import Order
from tui_graph.programs.plugins.decorator import Function
from tui_graph.storage.adjacent_set import AdjacentSet
from tui_graph.storage.catalogue import VIEWS
from tui_graph.storage.view import Settings


def load(
    source: object,
    /,
    *,
    directed: bool | None = None,
    keep_pairs: bool = False,
    format: str | None = None,
    encoding: str | None = None,
    columns: str | Sequence[str] | None = None,
    header: bool | None = None,
    vertices: str | os.PathLike[str] | None = None,
    subgraph: Iterable[object] | None = None,
    weight: str | None = None,
    case: int | None = None,
    collapse: int | None = None,
    exclude: str | Iterable[str] = (),
    type_checking: bool = True,
) -> Graph:
    """The graph in a file, a package, a NetworkX graph or a SciPy matrix. Keywords are as the options."""
    names = columns.split(",") if isinstance(columns, str) else columns
    table = Path(vertices) if vertices else None
    reading = ReadOptions(
        format, encoding, tuple(names) if names else None, header, table, weight, case, type_checking
    )
    members = None if subgraph is None else _names(subgraph)
    return Loading(reading, directed, keep_pairs, members, collapse, tuple(as_labels(exclude))).load(
        source, Job()
    )


def run(
    algorithm: str | Function,
    graph: object,
    *,
    order: str = "sorted",
    base: int = 1,
    seed: int = 0,
    **parameters: Any,
) -> Run:
    """Run an algorithm, traced, on a graph or on anything that `load` takes."""
    request = Request(_algorithm(algorithm), parameters, seed)
    done = execute(request, load(graph), _settings(order, base).order, Job(), base=base)
    done.require_success()
    done.as_html = _replay_frame
    return done


def _replay_frame(done: Run) -> str | None:
    from tui_graph.export.replay.page import replay_frame

    return replay_frame(done)


def show(
    view: str,
    graph: object,
    *,
    order: str = "sorted",
    base: int = 1,
    incoming: bool = False,
    set: Iterable[object] = (),
) -> dict[str, Any]:
    """A representation's arrays, with the keys of `show --json`. `set` is Y, for `adjacent-set`."""
    loaded = load(graph)
    choose("view", view, [*VIEWS, AdjacentSet.name])
    if view == AdjacentSet.name:
        return AdjacentSet(loaded, vertices_named(loaded, _names(set))).arrays()
    return VIEWS[view](loaded, _settings(order, base, incoming)).arrays()


def costs(graph: object, *, order: str = "sorted") -> dict[str, Any]:
    """What each representation costs on a graph, with the keys of `costs --json`."""
    from tui_graph.storage.costs.measure import measure

    return measure(load(graph), _settings(order), Job()).plain()


def save(
    graph: object, path: str | os.PathLike[str], *, format: str | None = None, force: bool = False
) -> None:
    """Write a graph, in the format of the path's ending by default. A warning first says what that loses."""
    loaded = load(graph)
    lines, warning, _ = convert(loaded, format or format_for(Path(path)))
    if not force:
        require_absent(Path(path), "force=True")
    elif Path(path).name == loaded.origin.name and Path(path).is_file():
        from tui_graph.editing.saving.graph_text import GraphText
        from tui_graph.editing.saving.losses import losses_at

        lines = list(lines)
        new = GraphText(Path(path).name, "".join(f"{line}\n" for line in lines))
        warning = " ".join([warning, *losses_at(Path(path), ReadOptions(), new, Job())]).strip()
    if warning:
        warnings.warn(warning, stacklevel=2)
    write_lines(Path(path), lines, Job())


def to_networkx(graph: object) -> Any:
    """A MultiDiGraph or MultiGraph. An edge's key is its number, from 0, and numbers are int or Decimal."""
    return as_networkx(load(graph))


def to_scipy(graph: object) -> Any:
    """A CSR array in vertex order, with an entry for each parallel edge. Decimals become floats."""
    return as_scipy(load(graph))


def explore(
    graph: object = None,
    algorithm: str | Function | None = None,
    *,
    order: str = "sorted",
    seed: int = 0,
    **parameters: Any,
) -> None:
    """Open the app on a graph, or on a sample; with an algorithm, at the first step of its run."""
    from tui_graph.ui.launch import launch
    from tui_graph.ui.start import StartOptions

    if parameters and not algorithm:
        raise UsageError(f"{next(iter(parameters))} is a parameter of an algorithm: name one too.")
    request = Request(_algorithm(algorithm), parameters, seed) if algorithm else None
    with offering([request.algorithm] if request and request.algorithm.is_plugin else []):
        launch(
            StartOptions(
                graph, settings=_settings(order), request=request, picture_options=PictureOptions(seed=seed)
            )
        )


def _algorithm(given: str | Function) -> Algorithm:
    if isinstance(given, str):
        return find_algorithm(given)
    from tui_graph.programs.plugins.declaring import declared

    return declared(given)


def _settings(order: str, base: int = 1, incoming: bool = False) -> Settings:
    return Settings(
        list(Order)[choose("order", order, list(Order))], choose("base", str(base), ["0", "1"]), incoming
    )


def _names(given: Iterable[object]) -> tuple[str, ...]:
    return tuple(given.split(",") if isinstance(given, str) else as_labels(given))
