"""A cursor into each vertex's neighbours, which lets a search do without recursion."""

from tui_graph.base.native import Buffer, as_array, as_buffer, compilable, hint, prefetch
from tui_graph.graph.star import Star


@compilable
class NeighbourCursor:
    """Remembers how far along its neighbours each vertex has got."""

    star: Star
    slot: Buffer  # slot[v]: v's next arc in the star

    def __init__(self, star: Star) -> None:
        self.star, self.slot = star, as_buffer(as_array(star.first).copy())

    def has_next(self, v: int) -> bool:
        return self.slot[v] < self.star.first[v + 1]

    def next(self, v: int) -> tuple[int, int]:
        """The next arc out of v, and the vertex that it leads to."""
        slot = self.slot[v]
        self.slot[v] = slot + 1
        return self.star.arc[slot], self.star.to[slot]

    @hint
    def prefetch(self, soon: int, later: int) -> None:
        """As `Star.prefetch`."""
        prefetch(self.slot, later)
        prefetch(self.star.first, later)
        self.star.prefetch_slots(self.slot[soon], self.star.first[soon + 1])

    def rewind(self, v: int) -> None:
        self.slot[v] = self.star.first[v]
