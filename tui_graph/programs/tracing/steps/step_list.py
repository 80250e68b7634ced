"""The steps as they are made, and the levels of calls and loops in which they nest."""

from tui_graph.programs.tracing.child.protocol import Value

NONE = -1


class Act:
    """What a step does. Plain integers, as an enum's members are slow to look up."""

    SETUP, LOOP = range(2)
    # A look at an edge; one that leads to a change at its far end; and one that lowers a number there.
    LOOK, TAKE, IMPROVE = range(2, 5)
    SET, LOWER, NEW, PUSH, POP = range(5, 10)
    CALL, LEAF_CALL, RETURN = range(10, 13)  # nothing happens in a leaf, so it is one step with its return
    PRINT, CATCH = range(13, 15)
    ERROR, STOPPED, END = range(15, 18)  # only the last step


class About:
    """What a step's subject is."""

    NOTHING, VERTEX, ARC, PAIR = range(4)


class Level:
    """A call, or a turn of a loop. It gets a step of its own only once another step falls in it."""

    __slots__ = ("arc", "depth", "event", "is_call", "look", "offer", "parent", "vertex")

    def __init__(self, parent: "Level | None", event: int, *, is_call: bool = False) -> None:
        self.parent, self.event, self.is_call = parent, event, is_call
        self.depth = NONE if parent else 0  # of the steps in it, once it is open
        # The step that looked at the edge in hand, and its arc; the vertex whose turn it is, and the arc by
        # which its entry was pushed.
        self.look: int = NONE
        self.arc: int = NONE
        self.vertex: int = NONE
        self.offer: int = NONE
        if parent:
            self.look, self.arc, self.vertex, self.offer = (
                parent.look,
                parent.arc,
                parent.vertex,
                parent.offer,
            )


class StepList:
    def __init__(self) -> None:
        self.events: list[int] = []
        self.acts: list[int] = []
        self.depths: list[int] = []
        self.abouts: list[int] = []
        self.subjects: list[int] = []
        self.notes: dict[int, Value] = {}  # by step: what a cell held before, or a call's return event

    def __len__(self) -> int:
        return len(self.events)

    def add(self, event: int, act: int, depth: int, subject: int = NONE, about: int = About.VERTEX) -> int:
        self.events.append(event)
        self.acts.append(act)
        self.depths.append(depth)
        self.abouts.append(About.NOTHING if subject == NONE else about)
        self.subjects.append(0 if subject == NONE else subject)
        return len(self.events) - 1
