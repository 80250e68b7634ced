"""Services and jobs that name what they need: Compose's `depends_on`, and `needs` in GitHub and GitLab CI."""

from collections.abc import Iterator
from typing import Any

from tui_graph.base.job import polled
from tui_graph.base.text.words import some_of
from tui_graph.files.errors import FileError, excerpt
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.limits import DEEPEST_NESTING, LONGEST_LABEL
from tui_graph.files.readers.common.records import Records
from tui_graph.files.readers.dependencies.values import line_of, require_few_repeats, short_label
from tui_graph.files.readers.json.values import JsonObject
from tui_graph.files.tables.dialect import Arrow
from tui_graph.files.tables.numerals import is_number
from tui_graph.graph.graph import Graph

_NEEDS = ("depends_on", "depends-on", "dependsOn", "needs")
# These may as well list packages from elsewhere, so they count only where they name another entry.
_MAY_BE_NEEDS = ("deps", "dependencies", "depends", "requires")
# Compose starts a service after those that these name too.
_IMPLYING = ("links", "volumes_from", "network_mode", "ipc", "pid")
_SERVICE_KEYS = ("image", "build", "depends_on", "extends")
_GITLAB_SETTINGS = ("default", "include", "stages", "variables", "workflow", "cache", "image", "spec")


def needs_graph(whole: JsonObject, file: InputFile) -> Graph | None:
    """None if the file has no such services or jobs."""
    services = whole.get("services")
    if isinstance(services, JsonObject) and _any_has(services, _SERVICE_KEYS):
        if "include" in whole:
            file.notes.append("The files under 'include' are not read.")
        return _graph(services, (*_NEEDS, *_IMPLYING), "service", file)
    groups = {name: value for name, value in whole.items() if isinstance(value, JsonObject)}
    require_few_repeats(_collections(whole, 3), whole.line)
    if not (keys := _keys_of_needs(whole)):
        found = [(name, keys) for name, group in groups.items() if (keys := _keys_of_needs(group))]
        if len(found) != 1:
            return None
        name, keys = found[0]
        file.notes.append(f"The vertices are the entries under {excerpt(name)}.")
        return _graph(groups[name], keys, "entry", file)
    if not _any_has(whole, ("script", "stage", "trigger")):
        return _graph(_members(whole, list(whole), file.notes), keys, "entry", file)
    if "needs" not in keys:
        return None
    file.notes.append("Only 'needs' gives arcs, and the order of the stages gives none.")
    jobs = [name for name in whole if name not in _GITLAB_SETTINGS and not name.startswith(".")]
    return _graph(_members(whole, jobs, file.notes), ("needs",), "job", file, whole)


def _collections(value: Any, depth: int) -> Iterator[Any]:
    yield value
    if depth and isinstance(value, JsonObject):
        for inner in value.values():
            yield from _collections(inner, depth - 1)


def _keys_of_needs(members: JsonObject) -> tuple[str, ...]:
    """Those under which the members list what they need."""
    entries = [about for about in members.values() if isinstance(about, JsonObject)]
    sure = [key for key in _NEEDS if any(_may_be_names(about.get(key)) for about in entries)]
    listed = ((key, about.get(key)) for key in _MAY_BE_NEEDS for about in entries)
    named = ((key, name) for key, names in listed if isinstance(names, list) for name in names)
    return tuple(
        sure or dict.fromkeys(key for key, name in named if isinstance(name, str) and name in members)
    )


def _may_be_names(value: Any) -> bool:
    """Unlike the weight of an arc to a vertex called `needs`."""
    return not is_number(value[:LONGEST_LABEL]) if isinstance(value, str) else value is not None


def _any_has(members: JsonObject, keys: tuple[str, ...]) -> bool:
    return any(isinstance(about, JsonObject) and key in about for about in members.values() for key in keys)


def _members(whole: JsonObject, names: list[str], notes: list[str]) -> JsonObject:
    members = JsonObject(
        ((x, whole[x]) for x in names if isinstance(whole[x], JsonObject | None)), whole.line
    )
    if others := [excerpt(name) for name in whole if name not in members]:
        notes.append(f"These keys are no vertices: {some_of(others)}.")
    return members


def _graph(
    members: JsonObject,
    keys: tuple[str, ...],
    noun: str,
    file: InputFile,
    templates: JsonObject | None = None,
) -> Graph:
    records, notes = Records(file), file.notes
    lists: list[tuple[str, str, Any]] = []
    unfollowed: dict[str, None] = {}
    for name, about in members.items():
        line = line_of(name, line_of(about))
        if not name or not isinstance(about, JsonObject | None):
            raise FileError(f"The {noun} {excerpt(name)} needs a name and a map of settings.", line)
        lineage = _lineage(about, templates or members, unfollowed, file)
        duration = about.get("duration") if about else None
        records.add_vertex(str(name), {"duration": duration} if isinstance(duration, str) else {}, line)
        for key in keys:
            given = [one[key] for one in lineage if key in one]
            # GitLab takes the nearest list alone, and Compose joins them.
            lists += [(name, key, value) for value in (given[:1] if templates else given)]
    require_few_repeats((value for _, _, value in lists), members.line)
    arcs: dict[tuple[str, str], str] = {}  # to the key that gave each
    for name, key, value in lists:
        file.job.check()
        for needed in _names(key, value, line_of(name), notes):
            if (name, needed) not in arcs:
                arcs[name, needed] = key
                records.add_edge(str(name), str(needed), {}, line_of(needed, line_of(name)))
    if implying := [key for key in _IMPLYING if key in polled(arcs.values(), file.job)]:
        notes.append(f"As in Compose, {some_of(implying)} gave arcs too.")
    if unfollowed:
        names = some_of(list(map(excerpt, unfollowed)))
        notes.append(f"What is extended from another file is not read, so arcs may be missing: {names}.")
    if not arcs:
        notes.append(f"No {noun} depends on another, so there are no arcs.")
    return records.graph(Arrow.DIRECTED, labelled=False)


def _lineage(
    about: JsonObject | None, templates: JsonObject, unfollowed: dict[str, None], file: InputFile
) -> list[JsonObject]:
    """The settings, and then those that they extend, nearest first."""
    lineage: list[JsonObject] = []
    waiting = [about] if about else []
    while waiting:
        file.job.check()
        lineage.append(waiting.pop())
        extended = lineage[-1].get("extends") or []
        bases = extended if isinstance(extended, list) else [extended]
        if len(lineage) + len(bases) > DEEPEST_NESTING:
            problem = f"What is extended here runs in a circle, or past the limit of {DEEPEST_NESTING} steps."
            raise FileError(problem, lineage[0].line)
        for base in bases:
            name = base.get("service") if isinstance(base, JsonObject) else base
            name = name if isinstance(name, str) else "extends"
            if isinstance(templates.get(name), JsonObject) and not (
                isinstance(base, JsonObject) and "file" in base
            ):
                waiting.append(templates[name])
            else:
                unfollowed[name] = None
    return lineage


def _names(key: str, value: Any, line: int, notes: list[str]) -> Iterator[str]:
    for item in value if isinstance(value, list | JsonObject) else filter(None, [value]):
        if isinstance(item, JsonObject) and not item.keys().isdisjoint(("project", "pipeline")):
            notes.append("Left out what is needed from other pipelines.")
            continue
        name = item.get("job", item.get("task")) if isinstance(item, JsonObject) else item
        if not isinstance(name, str) or not name:
            raise FileError(f"Under {key!r} is something that is no name. List names.", line_of(item, line))
        short_label(name, line_of(name, line))
        if key not in _IMPLYING:
            yield name
        elif name.startswith("service:"):
            yield name.split(":")[1]
        elif key in ("links", "volumes_from") and not name.startswith("container:"):
            yield name.partition(":")[0]
