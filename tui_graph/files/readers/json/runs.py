"""Runs of nodes and links with the same keys, which are cut out before the rest of the JSON is parsed."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from tui_graph.base.job import Job
from tui_graph.files.errors import FileError
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.readers.common.runs import BLANK, SAMPLE, WINDOW, Runs, in_common_order, optional
from tui_graph.files.readers.json.node_link import HEADS, LINKS, NODES, TAILS
from tui_graph.files.readers.json.values import ID_NAMES, JsonObject, json_values
from tui_graph.files.readers.json.written_columns import ObjectRun
from tui_graph.files.tables.column_names import names_both_ends

_SMALL_FILE = 2**14  # bytes
_MOST_UNLIKE = 1_000  # items in a row, after which a list is not worth going through twice
_MARK = "\0"  # the key of what stands in for a run; no text holds it

_LIST = rf'"({"|".join(NODES + LINKS)})"{BLANK}:{BLANK}\[{BLANK}(?=\{{)'
_NEXT = rf"{BLANK},{BLANK}(?=\{{)"
_STRING = r'"[^"\\\n]*+(?:"|(?:\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})[^"\\\n]*+)++")'
_NUMBER = r"-?+(?:[1-9][0-9]*+|0)(?:\.[0-9]++|)(?:[eE][-+]?+[0-9]++|)"
_PLAIN = f"(?:{_STRING}|{_NUMBER}|true|false|NaN|-?Infinity)"
_GIVEN = rf"{_PLAIN}|\[{BLANK}{_PLAIN}(?:{BLANK},{BLANK}{_PLAIN})*+{BLANK}\]"  # a tuple of NetworkX's, say
_SKIPPER = json.JSONDecoder(parse_int=str, strict=False)


def with_runs(file: InputFile) -> JsonObject | None:
    """The file's one object, if it has lists of nodes and links in which runs are found."""
    if len(file.exact_text) < _SMALL_FILE:
        return None
    file.job.begin("Reading JSON")
    text, kept, runs, position = file.exact_text.decode(), [], [], 0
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
    if others or not _is_node_link(graph) or _put_back(runs, graph) < len(runs):
        return None
    file.notes.extend(notes)
    return graph


def _is_node_link(value: Any) -> bool:
    """Whether no other layout would claim it."""
    return (
        isinstance(value, JsonObject)
        and not value.keys().isdisjoint(LINKS)
        and "columns" not in value
        and not names_both_ends(list(value))
    )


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
                position = _SKIPPER.raw_decode(text, position)[1]
            except (ValueError, RecursionError):
                return
            if not (following := separator.match(text, position)):
                break
            position, unlike = following.end(), unlike + 1
            if not runs.are_due():
                continue
            line, counted = line + text.count("\n", counted, position), position
            while part := runs.take(text[position : position + WINDOW], line):
                run, start, first_line = ObjectRun(opening[1], part.meaning, line), position, line
                while part and part.meaning == list(run):
                    job.check()
                    run.extend(part.columns, part.lines)
                    position, line = position + part.length, part.next_line
                    part = runs.take(text[position : position + WINDOW], line) if runs.are_due() else None
                counted, unlike = position, 0
                yield start, position, line - first_line, run
                if not part:
                    break


def _learn_shape(needed: Sequence[tuple[str, ...]], text: str) -> tuple[str, list[str]] | None:
    """Every record must have the first of each group of `needed` keys that any has."""
    samples, position = [], 0
    item = re.compile(rf"\{{[^{{}}]*+\}}{_NEXT}")
    while len(samples) < SAMPLE and (found := item.match(text, position)):
        samples.append(re.findall(rf'"([^"\\\n]*+)"{BLANK}:', found[0]))
        position = found.end()
    keys = in_common_order(samples)
    names = [key.lower() for key in keys]
    required = [next((name for name in group if name in names), None) for group in needed]
    if None in required or len(set(names)) < len(names) or {"directed", "undirected"} & set(names):
        return None
    members = []
    for key, name in zip(keys, names, strict=True):
        value = _GIVEN if name in required else f"{_GIVEN}|null"
        member = rf'"{re.escape(key)}"{BLANK}:{BLANK}({value}){BLANK}(?:,{BLANK}(?=")|(?=\}}))'
        members.append(member if name in required else optional(member))
    return rf"\{{{BLANK}{''.join(members)}\}}{_NEXT}", names
