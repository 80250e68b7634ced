"""From a graph to its fewest formulas: spanning trees first, and the other edges by substitution."""

import numpy as np

from tui_graph.base.native import Buffer, as_array, as_buffer, compilable, new_buffer
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import NO_ARC, Order, Star, edge_of
from tui_graph.storage.formulas.draft import NO_MENTION, Draft, written_out
from tui_graph.storage.formulas.formulas import Formulas
from tui_graph.storage.formulas.leaders import possible_leaders
from tui_graph.storage.formulas.recording import LogLike, TableLike, silent_table, silently

LEAD, VISIT, BRANCH, WAIT, LAYER, REST, LOOPS, SUBSTITUTE = range(8)


@compilable
class Encoder:
    star: Star
    draft: Draft
    tree: TableLike  # tree[v]: the latest substitution whose tree holds v
    first_mention: Buffer  # first_mention[v]: the one that substitutions replace
    written: Buffer  # written[edge]
    # The slots that v may still have to write are waiting[star.first[v] : stop[v]].
    waiting: Buffer
    stop: Buffer
    substitutions: Buffer

    def __init__(self, graph: Graph, order: Order, draft: Draft, tree: TableLike) -> None:
        self.star, self.draft, self.tree = graph.star(order), draft, tree
        self.first_mention, self.written = (
            new_buffer(graph.vertex_count),
            new_buffer(graph.edge_count, np.uint8),
        )
        self.waiting = as_buffer(np.arange(len(self.star.to), dtype=np.int32))
        self.stop = as_buffer(as_array(self.star.first)[1:].copy())
        self.substitutions = new_buffer(1)

    def grow_tree(self, log: LogLike, root: int) -> None:
        """Write a breadth-first tree of unwritten edges. The new mentions serve as the queue."""
        front = self.draft.size[0]
        self.tree[self.draft.vertex[root]] = self.substitutions[0]
        self._branch_out(log, root)
        while front < self.draft.size[0]:
            self._branch_out(log, front)
            front += 1

    def _branch_out(self, log: LogLike, mention: int) -> None:
        star, v, number = self.star, self.draft.vertex[mention], self.substitutions[0]
        log.step(VISIT, 1, v)
        kept = star.first[v]
        for at in range(star.first[v], self.stop[v]):
            slot = self.waiting[at]
            arc, w = star.arc[slot], star.to[slot]
            if w == v or self.written[edge_of(arc)]:
                continue
            if self.tree[w] == number:
                log.step(WAIT, 2, arc)
                self.waiting[kept] = slot
                kept += 1
            else:
                log.step(BRANCH, 2, arc)
                self.tree[w] = number
                self._write(slot, mention)
                if number == 0:
                    self.first_mention[w] = self.draft.size[0] - 1
        self.stop[v] = kept

    def has_edges_left(self, v: int) -> bool:
        """Self-loops apart."""
        first = self.star.first[v]
        while self.stop[v] > first and self.written[edge_of(self.star.arc[self.waiting[self.stop[v] - 1]])]:
            self.stop[v] -= 1
        return self.stop[v] > first

    def substitute_edges(self, log: LogLike, v: int, heading: int) -> None:
        """Put in v's unwritten edges one by one, under a step of this kind if there are any."""
        started = False
        for slot in self.star.slots(v):
            if not self.written[edge_of(self.star.arc[slot])]:
                if not started:
                    log.step(heading, 0, v)
                    started = True
                log.step(SUBSTITUTE, 1, self.star.arc[slot])
                self.substitutions[0] += 1
                self._write(slot, self.first_mention[v])

    def _write(self, slot: int, above: int) -> None:
        self.written[edge_of(self.star.arc[slot])] = True
        self.draft.mention(self.star.to[slot], self.star.arc[slot], above, self.substitutions[0])


@compilable
def encode(log: LogLike, encoder: Encoder, leaders: Buffer, in_layers: bool) -> None:
    for v in leaders:
        if encoder.tree[v] < 0:
            log.step(LEAD, 0, v)
            encoder.first_mention[v] = encoder.draft.mention(v, NO_ARC, NO_MENTION, 0)
            encoder.grow_tree(log, encoder.first_mention[v])
    for v in range(encoder.star.vertex_count):
        while in_layers and encoder.has_edges_left(v):
            log.step(LAYER, 0, v)
            encoder.substitutions[0] += 1
            encoder.grow_tree(log, encoder.first_mention[v])
    for v in range(encoder.star.vertex_count):
        encoder.substitute_edges(log, v, LOOPS if in_layers else REST)


def most_mentions(graph: Graph) -> int:
    return graph.vertex_count + graph.edge_count


def formulas_of(graph: Graph, order: Order) -> Formulas:
    """The formulas of the tree method."""

    def build() -> Formulas:
        columns = [silent_table(most_mentions(graph)) for _ in range(4)]
        encoder = Encoder(graph, order, Draft(*columns), silent_table(graph.vertex_count))
        leaders = as_buffer(possible_leaders(encoder.star))
        silently(encode, 2 * most_mentions(graph))(encoder, leaders, False)
        return written_out(*(as_array(column)[: encoder.draft.size[0]] for column in columns))[0]

    return graph.derived(("formulas", order), build)
