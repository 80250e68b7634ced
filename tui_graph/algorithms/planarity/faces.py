"""The faces of an embedding."""

from collections.abc import Mapping, Sequence


def faces_of(orders: Mapping[int, Sequence[int]]) -> list[list[int]]:
    """Each as the walk round it, which leaves a vertex by the neighbour after the one that it came from."""
    turns = {
        (v, w): order[(at + 1) % len(order)] for w, order in orders.items() for at, v in enumerate(order)
    }
    faces = []
    for v, w in list(turns):
        face = []
        while (v, w) in turns:
            face.append(v)
            v, w = w, turns.pop((v, w))
        faces += [face] if face else []
    return faces
