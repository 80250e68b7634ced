"""Whether a heuristic can give a proper colouring, under some ties and whatever the colours are called."""

from collections.abc import Iterator, Mapping

from tui_graph.checking.answers.exercise import Exercise, WorkLimit
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.walks import lit

Colours = Mapping[int, object]
# The vertices that are coloured, and the colours in the order in which they came into use.
_Stage = tuple[frozenset[int], tuple[object, ...]]


def check_greedy(exercise: Exercise, colours: Colours) -> Fault | None:
    """In any order, the first colour is next to every vertex that lacks it, and so on with the rest."""
    near = {v: {colours[w] for w in exercise.neighbours[v]} | {colours[v]} for v in colours}
    left = sorted(colours)
    while left:
        exercise.job.check()
        in_use = {colours[v] for v in left}
        if not (firsts := in_use.intersection(*(near[v] for v in left))):
            return _could_be_lower(exercise, colours, left, near)
        left = [v for v in left if colours[v] not in firsts]
    return None


def _could_be_lower(
    exercise: Exercise, colours: Colours, left: list[int], near: dict[int, set[object]]
) -> Fault:
    lowest = min((colours[v] for v in left), key=lambda colour: (len(str(colour)), str(colour)))
    v, name = next(v for v in left if lowest not in near[v]), exercise.instance.name
    holder = next(w for w in left if colours[w] == lowest)
    why = f"No neighbour of {name(v)} has the colour of {name(holder)}, so greedy would not pass over it."
    return Fault(why, lit([v, holder]), v)


def check_dsatur(exercise: Exercise, colours: Colours) -> Fault | None:
    """Any vertex of the highest saturation may come next, as books break that tie in different ways."""
    limit, start = WorkLimit(exercise.job), (frozenset[int](), ())
    seen: set[_Stage] = {start}
    stack: list[_Stage] = [start]
    while stack:
        if len((stage := stack.pop())[0]) == len(colours):
            return None
        limit.spend(len(colours) + exercise.graph.edge_count)
        for v, colour in reversed(list(_next_moves(exercise, colours, stage))):
            done, order = stage
            if colours[v] == colour or (colour is None and colours[v] not in order):
                limit.spend(len(done))
                after = done | {v}, order if colour is not None else (*order, colours[v])
                stack += [after] * (after not in seen)
                seen.add(after)
    return _first_wrong(exercise, colours, max(seen, key=lambda stage: (len(stage[0]), sorted(stage[0]))))


def _first_wrong(exercise: Exercise, colours: Colours, furthest: _Stage) -> Fault:
    v, colour = next(_next_moves(exercise, colours, furthest))
    instance, followed = exercise.instance, sorted(furthest[0])
    holder = next((w for w in followed if colours[w] == colour), None)
    gets = "a new colour" if holder is None else f"the colour of {instance.name(holder)}"
    why = (
        f"No ties give yours. It can be followed for {instance.names(followed)}, but then "
        f"{instance.name(v)} is the most saturated, and gets {gets}."
    )
    return Fault(why, lit([*followed, v]), v)


def _next_moves(exercise: Exercise, colours: Colours, stage: _Stage) -> Iterator[tuple[int, object]]:
    """Each vertex that may come next, with the colour that it gets, or None for a new one."""
    (done, order), neighbours = stage, exercise.neighbours
    near = {v: {colours[w] for w in neighbours[v] if w in done} for v in colours if v not in done}
    highest = max(map(len, near.values()))
    tied = (v for v in near if len(near[v]) == highest)
    for v in sorted(tied, key=lambda v: (-len(set(neighbours[v]) - done), v)):
        yield v, next((colour for colour in order if colour not in near[v]), None)


QUICK_COLOURINGS = {"greedy": check_greedy, "dsatur": check_dsatur}
