"""Judging the circular orders of a drawing without crossings, by Euler's formula."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import product

from tui_graph.algorithms.planarity.faces import faces_of
from tui_graph.base.text.words import counted
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.instance import Instance
from tui_graph.checking.judges.planarity import judge_planar
from tui_graph.checking.judges.walks import lit
from tui_graph.graph.components import component_leaders

_Orders = dict[int, list[int]]


def judge_embedding(
    instance: Instance, given: Mapping[int, Sequence[int]] | None, spend: Callable[[int], None]
) -> Fault | None:
    """A vertex with under three neighbours may be left out, and self-loops are passed over.

    A neighbour is named once, or once for each edge to it. `spend` is told the work of each further try at
    pairing the ends of parallel edges.
    """
    if given is None:
        return judge_planar(instance, planar=False)
    star, orders = instance.graph.star(), _Orders()
    for v in range(instance.graph.vertex_count):
        edges = Counter(w for slot in star.slots(v) if (w := star.to[slot]) != v)
        if v not in given and len(edges) > 2:
            return Fault(f"You give no order for the neighbours of {instance.name(v)}.", lit([v]), v)
        orders[v] = [w for w in given.get(v, edges) if w != v or not instance.edges_between(v, v)]
        if fault := _judge_neighbours(instance, v, orders[v], edges):
            return fault
    leaders, faults = component_leaders(instance.graph).tolist(), list[Fault]()
    for paired in _pairings(orders):
        if not (fault := _judge_faces(instance, leaders, faces_of(paired))):
            return None
        if faults:
            spend(sum(map(len, paired.values())))
        faults = faults or [fault]
    return faults[0]


def _judge_neighbours(instance: Instance, v: int, order: list[int], edges: Counter[int]) -> Fault | None:
    named = Counter(order)
    for w in sorted(named | edges):
        if w in edges and named[w] in (1, edges[w]):
            continue
        around, between = f"{instance.name(w)} around {instance.name(v)}", instance.edges_between(v, w)
        if w not in edges:
            return Fault(f"You have {around}, but no edge joins them.", lit([v, w]), v)
        if w not in named:
            return Fault(f"You leave out {around}.", lit([v], between), v)
        why = f"You have {around} {named[w]:,} times, but they share {counted(edges[w], 'edge')}."
        return Fault(why, lit([v], between), v)
    return None


def _pairings(orders: _Orders) -> Iterator[_Orders]:
    """The orders of a simple graph, for each way in which parallel edges could run without crossing.

    Those that are side by side at both ends count as one. Others each get a vertex of their own, with a
    negative number, and reach their far end in the reverse order, starting from any of them.
    """
    runs = {v: [w for at, w in enumerate(own) if w != own[at - 1]] or own[:1] for v, own in orders.items()}
    parted = sorted(
        {(min(v, w), max(v, w)) for v, own in runs.items() for w, times in Counter(own).items() if times > 1}
    )
    counts = [max(orders[v].count(w), orders[w].count(v)) for v, w in parted]
    for starts in product(*map(range, counts)):
        paired, middles = _Orders(), dict[tuple[int, int], list[int]]()
        for (v, w), count, start in zip(parted, counts, starts, strict=True):
            own = [-1 - len(paired) - at for at in range(count)]
            paired |= {middle: [v, w] for middle in own}
            middles[v, w], middles[w, v] = own, (own[start:] + own[:start])[::-1]
        for v, order in orders.items():
            paired[v], seen = [], set()
            for at, w in enumerate(order):
                if (v, w) not in middles:
                    paired[v] += [] if w in seen else [w]
                    seen.add(w)
                else:
                    is_last = w not in order[at + 1 :]  # and so stands for all the rest
                    paired[v] += [middles[v, w].pop() for _ in range(len(middles[v, w]) if is_last else 1)]
        yield paired


def _judge_faces(instance: Instance, leaders: list[int], faces: list[list[int]]) -> Fault | None:
    walks = [[v for v in face if v >= 0] for face in faces]
    face_counts, sizes = Counter(leaders[walk[0]] for walk in walks), Counter(leaders)
    arc_counts = Counter(leaders[v] for walk in walks for v in walk)
    for leader, face_count in face_counts.items():
        size, edge_count = sizes[leader], arc_counts[leader] // 2
        if (total := size - edge_count + face_count) == 2:
            continue
        where = f" in the component of {instance.name(leader)}" * (len(face_counts) > 1)
        longest = max((walk for walk in walks if leaders[walk[0]] == leader), key=len)
        why = (
            f"Your orders make {counted(face_count, 'face')}{where}, the longest being "
            f"{instance.walk_name([*longest, longest[0]])}, so edges must cross: V - E + F is "
            f"{size} - {edge_count} + {face_count} = {total}, and not 2."
        )
        edges = {instance.edges_between(longest[at - 1], v)[0] for at, v in enumerate(longest)}
        return Fault(why, lit(edges=sorted(edges)))
    return None
