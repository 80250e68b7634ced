"""What the recorded process and tui-graph tell each other, in files that `marshal` writes."""

from typing import Any, Final, NamedTuple, TypeAlias

PACKAGE: Final = "_tui_graph_recorder"  # what this folder is called in the recorded process
ORDERS, STOP = "orders", "stop"  # files for that process
SITES, EVENTS, OBJECTS, ENDING = "sites", "events", "objects", "ending"  # files from it

# An object that can change is known by a number. It is a complex one because `marshal` can write that, and
# it can be a key. A program's own complex numbers are recorded as pairs.
Ref: TypeAlias = complex
# None, a bool, number or text, a Ref, or a tuple of those.
Value: TypeAlias = Any
Contents: TypeAlias = Any  # a list of values, or a dict of them
# An object's form and class, the event at which it was first seen, and what it held then and at the end.
Entry: TypeAlias = tuple[int, str, int, Contents, Contents]

EVENT_WIDTH: Final = 5  # site, frame, operation, subject, detail
MODULE_FRAME: Final = 0
DEPTH_MARGIN: Final = 20  # calls this near the recursion limit run unrecorded, as recording needs room too


def hidden(name: object) -> str:
    """A name that no program can spell, and so none can clash with."""
    return f"<{name}>"


class Op:
    """What an event is. Plain integers, which cost least to record."""

    # The detail is a tuple with a value for each of the site's names.
    BIND, ITERATE, CALL = range(3)
    # The detail is a value, or text.
    RETURN, YIELD, BREAK, LOOP_END, CATCH, PRINT = range(3, 9)
    # From here on, the subject is an object.
    LOOP, READ, READ_CELL = range(9, 12)  # the detail is nothing, a key, or two keys
    # From here on, it changes. The detail is (key, value), a key, all its contents, or else an item.
    STORE, DELETE, REFILL = range(12, 15)
    PUSH, PUSH_LEFT, HEAP_PUSH, ADD = range(15, 19)
    POP, POP_LEFT, HEAP_POP, REMOVE = range(19, 23)


class ObjectForm:
    """How an object holds things."""

    LIST, SET, DICT, INSTANCE, OPAQUE = range(5)


class Site(NamedTuple):
    """A place in the code that reports events."""

    scope: int
    line: int
    loops: tuple[int, ...] | None  # the sites of the loops around it; None in a lambda, which runs anywhere
    text: str = ""  # of what is changed, read or looped over
    names: tuple[str, ...] = ()  # that it binds; for a read, those that the value is assigned to
    iterable: int | None = None  # for a loop, the site that reports what it is over
    is_private: bool = False  # the names are a comprehension's own
    accumulates: bool = False  # as in `total += w` and `best = min(best, x)`


class Scope(NamedTuple):
    """A function, or the top level of a file."""

    name: str
    file: int  # 0 for the program itself
    parent: int | None
    global_names: tuple[str, ...] = ()
    nonlocal_names: tuple[str, ...] = ()


class Orders(NamedTuple):
    program: str  # as it was typed
    arguments: tuple[str, ...]
    call: str | None
    most_events: int
    seconds: float
    most_output: int  # bytes
    most_memory: int


class RaisedError(NamedTuple):
    type: str
    message: str
    file: int
    line: int


class Ending(NamedTuple):
    error: tuple[Any, ...] | None = None  # a `RaisedError`
    stopped: str = ""  # "time", "output", "memory" or "asked"
    place: tuple[int, int] | None = None  # the file and line at which it was stopped
    returned: str | None = None  # by the expression of --call, as text
