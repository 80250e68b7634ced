"""Finding the graph in parsed YAML or TOML: a map from each vertex to its neighbours, or to what it needs."""

from collections.abc import Iterator
from itertools import chain
from typing import Any, NamedTuple

from tui_graph.base.job import Job, polled
from tui_graph.base.text.words import some_of
from tui_graph.files.attributes.direction import commented_arrow
from tui_graph.files.errors import FileError, excerpt
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.limits import LONGEST_LABEL
from tui_graph.files.readers.common.both_ends import listed_once
from tui_graph.files.readers.common.records import DIRECTED_FLAGS, Records
from tui_graph.files.readers.dependencies.compose_and_ci import needs_graph
from tui_graph.files.readers.dependencies.other_files import SETTING_LISTS, kind_of
from tui_graph.files.readers.dependencies.values import line_of, require_few_repeats, short_label
from tui_graph.files.readers.json.values import JsonObject
from tui_graph.files.tables.dialect import Arrow
from tui_graph.files.tables.numerals import is_number
from tui_graph.files.tables.table import Comment
from tui_graph.graph.graph import Graph

_UNLINKED_NOTE = "No list names a key, so every arc leads from a key to a name that has no list of its own."


class _Arc(NamedTuple):
    tail: str
    head: str
    values: dict[str, str]


def graph_in(whole: Any, language: str, file: InputFile) -> Graph:
    """Refuses any other file, unless its format was named and it can be read as neighbours."""
    if not isinstance(whole, JsonObject):
        raise _no_graph(whole, language, can_force=False)
    if (graph := needs_graph(whole, file)) is not None:
        return graph
    job, notes = file.job, file.notes
    arcs = _arcs(whole, job)
    if arcs is not None and (not whole or _are_linked(whole, arcs)):
        return _graph(whole, arcs, Arrow.NONE, file)
    maps = [key for key, value in whole.items() if isinstance(value, JsonObject)]
    inner = _arcs(whole[maps[0]], job) if len(maps) == 1 else None
    if inner and _are_linked(whole[maps[0]], inner):
        stated = whole.get("directed")
        arrow = DIRECTED_FLAGS.get(stated.lower(), Arrow.NONE) if isinstance(stated, str) else Arrow.NONE
        others = [excerpt(key) for key in whole if key != maps[0] and not (key == "directed" and arrow)]
        left_out = f", without {some_of(others)}" if others else ""
        notes.append(f"The graph is the map under {excerpt(maps[0])}{left_out}.")
        return _graph(whole[maps[0]], inner, arrow, file)
    if arcs is None or not (file.options.format or _are_plain_lists(whole, arcs)):
        raise _no_graph(whole, language, can_force=arcs is not None)
    notes.append(_UNLINKED_NOTE)
    return _graph(whole, arcs, Arrow.NONE, file)


def _arcs(lists: JsonObject, job: Job) -> list[_Arc] | None:
    """None unless every value is neighbours."""
    require_few_repeats(_collections(lists), lists.line)
    arcs = []
    for tail, value in lists.items():
        job.check()
        for head, about in polled(_neighbours(value), job):
            values = _attributes(about)
            if not isinstance(head, str) or not head or values is None:
                return None
            arcs.append(_Arc(tail, head, values))
    return arcs


def _collections(lists: JsonObject) -> Iterator[Any]:
    """All that reading the arcs will go through."""
    for value in lists.values():
        yield value
        yield from value if isinstance(value, list) else ()
        for _, about in _neighbours(value):
            yield about


def _neighbours(value: Any) -> Iterator[tuple[Any, Any]]:
    """Each with what is said of its arc, from `[b]`, `{b: 3}`, `[{b: 3}]`, `[[b, 3]]` or `b`."""
    if isinstance(value, JsonObject):
        yield from value.items()
        return
    for item in value if isinstance(value, list) else filter(None, [value]):
        if isinstance(item, JsonObject) and len(item) == 1:
            yield from item.items()
        else:
            yield (item[0], item[1]) if isinstance(item, list) and len(item) == 2 else (item, None)


def _attributes(about: Any) -> dict[str, str] | None:
    if isinstance(about, JsonObject):
        values = {name.lower(): "" if value is None else value for name, value in about.items()}
    else:
        values = {} if about is None else {"weight": about}
    return values if all(isinstance(x, str) and len(x) <= LONGEST_LABEL for x in values.values()) else None


def _are_linked(lists: JsonObject, arcs: list[_Arc]) -> bool:
    """Whether a neighbour is a key too, and nothing is more like a setting."""
    weights = [arc.values["weight"] for arc in arcs if "weight" in arc.values]
    if 2 * sum(map(is_number, weights)) < len(weights):
        return False
    listed = {arc.head for arc in arcs if not isinstance(lists[arc.tail], str)}
    scalars = [value for value in lists.values() if isinstance(value, str) and value]
    is_known = all(value in lists or value in listed for value in scalars)
    links = [arc for arc in arcs if arc.head in lists and arc.head != arc.tail]
    if kind_of(lists):  # in which a setting may name another, as `language: python` does
        links = [arc for arc in links if not isinstance(lists[arc.tail], str)]
    return is_known and bool(links)


def _are_plain_lists(lists: JsonObject, arcs: list[_Arc]) -> bool:
    """Whether these are lists of names, unlike settings and unlike the bullets under a title."""
    if kind_of(lists) or not SETTING_LISTS.isdisjoint(lists) or any(arc.values for arc in arcs):
        return False
    are_rows = len(lists) == 1 and any(" " in arc.head or "," in arc.head for arc in arcs)
    are_arrows = any("->" in arc.head for arc in arcs)
    return not are_rows and not are_arrows and all(isinstance(x, list | None) for x in lists.values())


def _graph(lists: JsonObject, arcs: list[_Arc], arrow: Arrow, file: InputFile) -> Graph:
    records = Records(file)
    for name in polled(lists, file.job):
        if not name:
            raise FileError("The key is empty. Give the vertex a name.", line_of(name, lists.line))
        records.mention(str(name), line_of(name, lists.line))
    for tail, head, values in polled(arcs, file.job):
        line = max(line_of(text, 1) for text in chain((tail, head), values.values()))
        records.add_edge(short_label(tail, line), short_label(head, line), values, line)
    graph = records.graph(Arrow.NONE, labelled=False)
    return listed_once(graph, arrow or commented_arrow(_opening_comments(file)), file.notes)


def _opening_comments(file: InputFile) -> Iterator[Comment]:
    for number, line in enumerate(file.opening.split("\n"), 1):
        if line.startswith("#"):
            yield Comment(number, line.lstrip("#"))


def _no_graph(whole: Any, language: str, *, can_force: bool) -> FileError:
    kind = kind_of(whole) or "settings or other data"
    example = 'a = ["b", "c"]' if language == "TOML" else "a: [b, c]"
    advice = f" --format {language.lower()} reads its keys as vertices anyway." if can_force else ""
    return FileError(
        f"This {language} seems to be {kind}. "
        f"A graph is a map from each vertex to its neighbours, as in {example}.{advice}",
        line_of(whole),
    )
