"""A list or set of edges, with the weight first or last."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import combinations

from tui_graph.programs.tracing.child.protocol import Contents, ObjectForm, Op, Ref, Value
from tui_graph.programs.tracing.evidence import Evidence
from tui_graph.programs.tracing.graphs.candidate import USES, Ends, GraphCandidate, is_label
from tui_graph.programs.tracing.graphs.entries import columns_of, field_scores, refs_among, weight_field
from tui_graph.programs.tracing.objects import POPS, PUSHES, items_in

_POINTS = re.compile(r"(?i)point|coord|^(pos|positions|locations|xy|pts|queries|dirs|directions|moves)$")
_UNION_FIND = re.compile(r"(?i)^_?(union|unite|merge_?sets|find_?(set|root|parent))")


def edge_list(evidence: Evidence, ref: Ref, name: str) -> GraphCandidate | None:
    objects, recording = evidence.objects, evidence.recording
    if objects.form(ref) not in (ObjectForm.LIST, ObjectForm.SET) or _POINTS.search(name):
        return None
    uses, changes = objects.events_on([ref], *USES), objects.changes(ref)
    moment = int(uses[0]) if len(uses) else len(recording)
    entries, is_popped = objects.at(ref, moment), len(uses) and recording.op_of[moment] in POPS
    if is_popped and (len(entries) < 2 or (objects.events_on([ref], *PUSHES) > moment).any()):
        return None  # a heap of (distance, vertex)
    if not entries or not set(map(type, entries)) <= {tuple, complex, str}:
        return None
    if type(entries[0]) is str:  # as in ["AB", "BC"]
        entries = [tuple(entry) if type(entry) is str and len(entry) == 2 else None for entry in entries]
    columns = columns_of(evidence, entries, moment)
    if not columns or len(columns) < 2:
        return None
    scores = field_scores(evidence, entries[0], len(columns), {ref}, uses[:1000])
    possible = [at for at, column in enumerate(columns) if _may_be_vertices(evidence, column)]
    pairs = [(a, b) for a, b in combinations(possible, 2) if type(columns[a][0]) is type(columns[b][0])]
    if not pairs:
        return None
    tail, head = max(pairs, key=lambda pair: scores[pair[0]] + scores[pair[1]])
    weight = weight_field(columns, (tail, head), scores)
    is_settled = not (changes > moment).any()

    def arc_read(op: int, _subject: Ref, key: Value) -> Ends | None:
        if op in POPS:
            fields = objects.fields(key) or ()
        else:  # by its place, which holds only while the list stays as it is
            index = key[0] if op == Op.READ_CELL else key
            is_known = is_settled and type(index) is int and -len(entries) <= index < len(entries)
            fields = (objects.fields(entries[index]) if is_known else None) or ()
        if len(fields) != len(columns):
            return None
        return fields[tail], fields[head], None if weight is None else fields[weight]

    return GraphCandidate(
        name=name,
        shape="a list of edges",
        whole=ref,
        tails=list(columns[tail]),
        heads=list(columns[head]),
        weights=None if weight is None else list(columns[weight]),
        parts={ref, *refs_among(entries)},
        uses=uses,
        changes=changes,
        made=objects.first_seen(ref),
        arc_read=arc_read,
        is_edge_list=True,
    )


def treats_ends_alike(evidence: Evidence, edges: GraphCandidate) -> bool:
    """Whether the program joins them in disjoint sets, or does to each end what it does to the other."""
    recording, objects = evidence.recording, evidence.objects
    if any(_UNION_FIND.search(scope.name) for scope in recording.scopes):
        return True
    if any(is_identity(objects.first(ref)) and len(objects.changes(ref)) for ref in objects.names):
        return True
    looping = set(recording.site_numbers[edges.uses].tolist())
    for loop in (number for number, site in enumerate(recording.sites) if site.iterable in looping):
        inside = (recording.sites[site] for site in recording.sites_with(Op.STORE))
        cells = {site.text.removesuffix("]").partition("[") for site in inside if loop in (site.loops or ())}
        tables = Counter(table for table, _, key in cells if key in recording.sites[loop].names)
        if max(tables.values(), default=0) > 1:
            return True
    return False


def is_identity(contents: Contents) -> bool:
    """As a table of disjoint sets starts."""
    pairs = items_in(contents)
    return len(contents) > 1 and all(key == value and type(value) is not bool for key, value in pairs)


def _may_be_vertices(evidence: Evidence, column: Sequence[Value]) -> bool:
    kinds = set(map(type, column))
    if len(kinds) > 1 or not is_label(column[0]) or evidence.objects.holds(column[0]):
        return False
    return kinds != {int} or min(column) >= 0
