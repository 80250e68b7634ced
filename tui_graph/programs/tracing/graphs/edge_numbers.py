"""Graphs whose edges go by number: `head`, `next` and `to` arrays, and rows that list edges' numbers."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from tui_graph.programs.tracing.child.protocol import ObjectForm, Op, Ref, Value
from tui_graph.programs.tracing.evidence import Evidence
from tui_graph.programs.tracing.graphs.candidate import Ends, GraphCandidate
from tui_graph.programs.tracing.graphs.entries import are_weights, columns_of, refs_among

_HEAD_NAME = re.compile(r"(?i)^(e|v|ver|vet|dst|dest|end|adj|edge)s?$|(^|_)to($|_)|target|vert")
_MOST_LISTS = 40


class _EdgeColumn(NamedTuple):
    name: str
    ref: Ref
    values: Sequence[Value]  # for some edges' numbers
    length: int  # of the whole list


def numbered_edges(
    evidence: Evidence, tails: list[Value], numbers: list[int], moment: int
) -> list[Ends] | None:
    """If each of the rows' entries is the number of another edge, which some array leads on from."""
    if len(numbers) < 2 or sorted(numbers) != list(range(least := min(numbers), least + len(numbers))):
        return None
    columns = [c for c in _columns(evidence, numbers, moment) if c.length == least + len(numbers)]
    place = dict(zip(numbers, tails, strict=True))
    paired = [place.get(number ^ 1) for number in numbers]  # an arc and its opposite are added together
    if not (heads := next((column for column in columns if list(column.values) == paired), None)):
        return None
    return _edges(evidence, tails, heads, columns)


def linked_arrays(evidence: Evidence) -> Iterator[GraphCandidate]:
    """They show in `e = head[u]`, where `head` starts chains that pass through each edge once."""
    recording, objects, tried = evidence.recording, evidence.objects, set()
    for number in recording.sites_with(Op.READ):
        site, uses = recording.sites[number], recording.events_at(number)
        head, moment = recording.subject_of[uses[0]], int(uses[0])
        steps_on = any(
            other is not site
            and (other.scope, other.names) == (site.scope, site.names)
            and f"[{site.names[0]}]" in other.text
            for other in (recording.sites if len(site.names) == 1 else ())
        )
        if (
            not steps_on
            or objects.form(head) != ObjectForm.LIST
            or head in tried
            or head not in objects.names
        ):
            continue
        is_climbing = f"[{site.names[0]}]" in site.text  # as in `v = parent[v]`
        if not is_climbing and (found := _from_heads(evidence, head, moment)):
            tried.add(head)
            found.uses, found.edge_variable = uses, (site.scope, site.names[0])
            yield found


def _from_heads(evidence: Evidence, head: Ref, moment: int) -> GraphCandidate | None:
    objects, firsts = evidence.objects, evidence.objects.at(head, moment)
    if set(map(type, firsts)) != {int} or max(firsts) < 0:
        return None
    every = list(range(max(firsts) + 1))
    columns = [column for column in _columns(evidence, every, moment) if column.ref != head]
    for links, none in ((column, none) for none in (-1, 0) for column in columns):
        if not (owners := _chain_owners(firsts, links.values, none)):
            continue
        numbers = sorted(owners)
        others = [c._replace(values=[c.values[n] for n in numbers]) for c in columns if c is not links]
        others = [column for column in others if column.length == links.length]
        possible = [c for c in others if all(type(v) is int and 0 <= v < len(firsts) for v in c.values)]
        tails = [owners[number] for number in numbers]
        if heads := max(
            possible, key=lambda c: (list(c.values) != tails, _head_score(evidence, c)), default=None
        ):
            edges = _edges(evidence, tails, heads, others)
            weights, parts = [edge[2] for edge in edges], {head, links.ref, heads.ref}
            return GraphCandidate(
                name=objects.names[head],
                shape=f"the arrays {objects.names[head]}, {links.name} and {heads.name}",
                whole=head,
                tails=tails,
                heads=list(heads.values),
                weights=None if None in weights else weights,
                slot_count=len(firsts),
                parts=parts | {column.ref for column in others} | refs_among(objects.last(links.ref)),
                uses=np.array([moment]),
                changes=objects.events_on(parts | {column.ref for column in others}),
                made=objects.first_seen(head),
                by_edge_number=dict(zip(numbers, edges, strict=True)),
            )
    return None


def _chain_owners(firsts: list[int], links: Sequence[Value], none: int) -> dict[int, int] | None:
    """The vertex on whose chain each edge lies. An edge links to an earlier one, and none is left out."""
    owners: dict[int, int] = {}
    for vertex, edge in enumerate(firsts):
        while edge != none:
            if edge < none or edge in owners or type(links[edge]) is not int or links[edge] >= edge:
                return None
            owners[edge], edge = vertex, links[edge]
    return owners if owners and len(owners) == len(links) - min(owners) and min(owners) <= 2 else None


def _columns(evidence: Evidence, numbers: list[int], moment: int) -> Iterator[_EdgeColumn]:
    """Of the lists that are long enough, and of each field in a list of records."""
    objects, top = evidence.objects, max(numbers)
    lists = {name: ref for ref, name in objects.names.items() if objects.first_seen(ref) <= moment}
    for name, ref in list(lists.items())[-_MOST_LISTS:]:
        if objects.form(ref) != ObjectForm.LIST or len(objects.last(ref)) <= top or min(numbers) < 0:
            continue
        if len(contents := objects.at(ref, moment)) <= top:
            continue
        values = [contents[number] for number in numbers]
        if type(values[-1]) not in (tuple, complex):
            yield _EdgeColumn(name, ref, values, len(contents))
            continue
        filled = [value if type(value) is type(values[-1]) else values[-1] for value in values]
        names = objects.field_names(values[-1])
        for at, column in enumerate(columns_of(evidence, filled, moment) or ()):
            yield _EdgeColumn(names[at] if names else f"{name}[e][{at}]", ref, column, len(contents))


def _head_score(evidence: Evidence, column: _EdgeColumn) -> int:
    return 2 * bool(_HEAD_NAME.search(column.name)) + evidence.source.vertex_score(column.name)


def _edges(
    evidence: Evidence, tails: list[Value], heads: _EdgeColumn, columns: list[_EdgeColumn]
) -> list[Ends]:
    others = [c for c in columns if c is not heads and are_weights(c.values) and any(c.values)]
    others = [column for column in others if list(column.values) != tails]
    chosen = min(others, key=lambda column: evidence.source.vertex_score(column.name), default=None)
    return list(zip(tails, heads.values, chosen.values if chosen else [None] * len(tails), strict=True))
