"""A first drawing without crossings, by the shift method of de Fraysseix, Pach and Pollack.

Its points are on a grid of about 2V by V, so none are too close for floats, as barycentres can be.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from tui_graph.base.native import Array

Third = dict[tuple[int, int], int]  # for each side of each triangle, in walking order, its third vertex


def grid_drawing(size: int, faces: Sequence[list[int]]) -> Array:
    """Of a connected graph with at least three vertices. The first face is on the outside."""
    third = _triangulated(faces)
    left, right = next(iter(third))
    points, contour = np.zeros(size, np.complex128), [left, right]
    carried = {v: [v] for v in range(size)}  # those that move with a vertex of the contour
    for v, first, last in reversed(list(_peeled(third, left, right))):
        start, stop = contour.index(first), contour.index(last)
        for at, w in enumerate(contour[start + 1 :], start + 1):
            points[carried[w]] += 1 if at < stop else 2
        # Where a line that rises at 45° from the first meets one that falls to the last.
        points[v] = points[first] + ((points[last] - points[first]) / (1 + 1j)).real * (1 + 1j)
        carried[v] += [u for w in contour[start + 1 : stop] for u in carried[w]]
        contour[start + 1 : stop] = [v]
    return points


def _triangulated(faces: Sequence[list[int]]) -> Third:
    """Corners are cut off each face in turn, wherever that makes no loop and no second edge."""
    joined = {(face[at - 1], v) for face in faces for at, v in enumerate(face)}
    triangles = []
    for face in faces:
        walk, at, own = list(face), 0, []
        while len(walk) > 3:
            u, v, w = walk[at - 2], walk[at - 1], walk[at]
            if u != w and (u, w) not in joined:
                joined |= {(u, w), (w, u)}
                own.append([u, v, w])
                del walk[at - 1]
            at = (at + 1) % len(walk)
        triangles += [walk, *own]
    return {(corners[at - 2], corners[at - 1]): corners[at] for corners in triangles for at in range(3)}


def _peeled(third: Third, left: int, right: int) -> Iterator[tuple[int, int, int]]:
    """The reverse of a canonical order: each vertex with those beside it on the contour that it leaves."""
    neighbours: dict[int, set[int]] = {}
    for v, w in third:
        neighbours.setdefault(v, set()).add(w)
    contour = [left, third[left, right], right]
    while len(contour) > 2:
        outside = set(contour)
        at = next(at for at in range(1, len(contour) - 1) if len(neighbours[contour[at]] & outside) == 2)
        first, v, last = contour[at - 1 : at + 2]
        uncovered = [first]
        while uncovered[-1] != last:
            uncovered.append(third[uncovered[-1], v])
        contour[at - 1 : at + 2] = uncovered
        yield v, first, last
