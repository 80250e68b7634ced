"""Runs of nodes and links with the same keys, which are cut out before the rest of the JSON is parsed."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from tui_graph.base.job import Job
from tui_graph.files.errors import FileError
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.readers.common.runs import BLANK, SAMPLE, WINDOW, Runs, in_common_order, optional
from tui_graph.files.readers.json.node_link import HEADS, LINKS, NODES, TAILS
from tui_graph.files.readers.json.object_runs import Keys, ObjectRun
from tui_graph.files.readers.json.values import ID_NAMES, JsonObject, json_values
from tui_graph.files.tables.column_names import names_both_ends

_SMALL_FILE = 2**14  # bytes
_MOST_UNLIKE = 1_000  # items in a row, after which a list is not worth going through twice
_LONGEST_ITEM = 2**12  # characters; which bounds the time and the nesting that skipping one can take
_MOST_SPACES = 500
_MARK = "\0"  # the key of what stands in for a run; no text holds it

_LIST = rf'"({"|".join(NODES + LINKS)})"{BLANK}:{BLANK}\[{BLANK}(?=\{{)'
_NEXT = rf"{BLANK},{BLANK}(?=\{{)"
_STRING = r'"[^"\\\n]*+(?:"|(?:\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})[^"\\\n]*+)++")'
_NUMBER = r"-?+(?:[1-9][0-9]*+|0)(?:\.[0-9]++|)(?:[eE][-+]?+[0-9]++|)"
_PLAIN = f"(?:[1-9][0-9]*+|{_STRING}|{_NUMBER}|true|false|NaN|-?Infinity)"
_GIVEN = rf"{_PLAIN}|\[{BLANK}{_PLAIN}(?:{BLANK},{BLANK}{_PLAIN})*+{BLANK}\]"  # a tuple of NetworkX's, say
_SKIPPER = json.JSONDecoder(parse_int=str, strict=False)


def with_runs(file: InputFile) -> JsonObject | None:
    """The file's one object, if it has lists of nodes and links in which runs are found."""
    if len(file.exact_text) < _SMALL_FILE:
        return None
    file.job.begin("Reading JSON")
    runs: list[ObjectRun] = []
    text, kept, position = file.exact_text.decode(), [], 0
    for start, stop, line_ends, run in _runs(text, file.job):
        kept += [text[position:start], f'{{"{_MARK}":{len(runs)}}},', "\n" * line_ends]
        runs.append(run)
        position = stop
    if not runs or "\\u0000" in (rest := "".join([*kept, text[position:]])):
        return None
    notes: list[str] = []
    try:
        (graph, _), *others = json_values(replace(file, notes=notes), rest.encode())
    except FileError:
        return None  # only the whole text can tell the column
    if (
        others
        or not isinstance(graph, JsonObject)
        or not _is_node_link(graph)
        or _put_back(runs, graph) < len(runs)
    ):
        return None
    file.notes.extend(notes)
    return graph


def _is_node_link(graph: JsonObject) -> bool:
    """Whether no other layout would claim it."""
    return not (graph.keys().isdisjoint(LINKS) or "columns" in graph or names_both_ends(list(graph)))


def _put_back(runs: list[ObjectRun], graph: JsonObject) -> int:
    """How many are in the graph's own lists, and not in a comment or deeper down."""
    found = 0
    for key in NODES + LINKS:
        for at, item in enumerate(graph[key] if isinstance(graph.get(key), list) else ()):
            if isinstance(item, JsonObject) and _MARK in item and runs[int(item[_MARK])].list_name == key:
                graph[key][at] = runs[int(item[_MARK])]
                found += 1
    return found


def _runs(text: str, job: Job) -> Iterator[tuple[int, int, int, ObjectRun]]:
    """Each with its start, its stop and its number of line ends. A list's first item is never in one."""
    lists, separator = re.compile(_LIST), re.compile(_NEXT)
    position, counted, line = 0, 0, 1
    while opening := lists.search(text, position):
        runs = Runs(partial(_learn_shape, (ID_NAMES,) if opening[1] in NODES else (TAILS, HEADS)))
        position, unlike = opening.end(), 0
        while unlike < _MOST_UNLIKE:
            job.check()
            try:
                position += _SKIPPER.raw_decode(text[position : position + _LONGEST_ITEM])[1]
            except (ValueError, RecursionError):
                break
            if not (following := separator.match(text, position)):
                break
            position, unlike = following.end(), unlike + 1
            if not runs.are_due():
                continue
            line, counted = line + text.count("\n", counted, position), position
            run = ObjectRun(opening[1], line)
            while part := runs.take(text[position : position + WINDOW], line):
                job.check()
                run.extend(part)
                position, line = position + part.length, part.next_line
                if not runs.are_due():
                    break
            if position > counted:
                yield counted, position, line - run.line, run
                counted, unlike = position, 0


def _learn_shape(needed: Sequence[tuple[str, ...]], text: str) -> tuple[str, Keys] | None:
    """Every record must have the first of each group of `needed` keys that any has."""
    samples: list[list[str]] = []
    position = 0
    item = re.compile(rf"\{{({BLANK})([^{{}}]*+)\}}({_NEXT})")
    while len(samples) < SAMPLE and (found := item.match(text, position)):
        samples.append(re.findall(rf'"([^"\\\n]*+)"{BLANK}:', found[0]))
        position = found.end()
    keys = in_common_order(samples)
    names = [key.lower() for key in keys]
    required = [next((name for name in group if name in names), "") for group in needed]
    if not all(required) or len(set(names)) < len(names) or {"directed", "undirected"} & set(names):
        return None
    # Spaces are matched much faster as they stand than by a pattern.
    opening, inside, following = next(item.finditer(text)).groups()
    closing = inside[len(inside.rstrip(" \t\n")) :]
    colon, comma = (_spaced(mark, inside) for mark in ":,")
    if len(opening + colon + comma + closing + following) > _MOST_SPACES:
        return None
    members, has_begun = [], False
    for key, name in zip(keys, names, strict=True):
        member = f'"{re.escape(key)}"{colon}({_GIVEN if name in required else f"{_GIVEN}|null"})'
        if name in required or all(key in sample for sample in samples):
            members.append(comma * has_begun + member)
            has_begun = True
        else:
            members.append(optional(comma + member if has_begun else member + comma))
    return rf"\{{{opening}{''.join(members)}{closing}\}}{following}(?=\{{)", Keys(names, required)


def _spaced(mark: str, members: str) -> str:
    """The first colon or comma beside a key, with the spaces around it."""
    spaced = f"(?<![ \t\n])({BLANK}{mark}{BLANK})"
    found = re.search(f'"{spaced}' if mark == ":" else f'{spaced}"', members)
    return found[1] if found else mark
