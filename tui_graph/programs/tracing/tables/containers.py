"""Whether a list is a stack, a queue or a heap, by how it is used."""

from collections import Counter

from tui_graph.programs.tracing.child.protocol import Op, Ref
from tui_graph.programs.tracing.evidence import Evidence
from tui_graph.programs.tracing.objects import POPS, PUSHES
from tui_graph.programs.tracing.recording import spread
from tui_graph.programs.tracing.tables.table import EntryTable, TableKind


def container(evidence: Evidence, name: str, refs: list[Ref], line: str, start: int) -> EntryTable | None:
    """None unless the algorithm takes from it, or adds to it and never writes in place."""
    changes, ops = evidence.objects.events_on(refs), evidence.recording.ops
    done, late = Counter(ops[changes].tolist()), set(ops[changes[changes >= start]].tolist())
    if not (
        late.intersection(POPS) or done[Op.HEAP_PUSH] or (late.intersection(PUSHES) and not done[Op.STORE])
    ):
        return None
    from_left = done[Op.POP_LEFT] > done[Op.POP]
    if done[Op.HEAP_PUSH] or done[Op.HEAP_POP] or (done[Op.STORE] and "heap" in name.lower()):
        kind = TableKind.HEAP
    elif from_left:
        kind = TableKind.STACK if done[Op.PUSH_LEFT] and not done[Op.PUSH] else TableKind.QUEUE
    elif done[Op.POP]:
        kind = TableKind.QUEUE if done[Op.PUSH_LEFT] else TableKind.STACK
    else:
        kind = TableKind.QUEUE if done[Op.REMOVE] or _is_read_as_it_grows(evidence, refs) else TableKind.LIST
    table = EntryTable(name, kind, line)
    table.is_mirrored = from_left if kind is TableKind.STACK else bool(done[Op.POP]) and not from_left
    return table


def _is_read_as_it_grows(evidence: Evidence, refs: list[Ref]) -> bool:
    """As in `for u in queue: queue.append(v)`, and `u = queue[head]`."""
    recording, objects = evidence.recording, evidence.objects
    pushing = map(recording.site, spread(objects.events_on(refs, Op.PUSH)).tolist())
    around = {loop for site in pushing for loop in site.loops or ()}
    reading = set(recording.site_numbers[objects.events_on(refs, Op.LOOP, Op.READ)].tolist())
    if any(recording.sites[loop].iterable in reading for loop in around):
        return True
    sites = (recording.sites[site] for site in reading)
    return any(
        site.names and around.intersection(site.loops or ()) and "[-" not in site.text for site in sites
    )
