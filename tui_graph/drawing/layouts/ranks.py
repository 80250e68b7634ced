"""Orders within layers that keep edges from crossing."""

import numpy as np

from tui_graph.base.native import Array
from tui_graph.drawing.drawn_graph import DrawnGraph
from tui_graph.drawing.layouts.plan import Chance

_VARIANTS = 12
_SWEEPS = 3


def barycentre_places(drawn: DrawnGraph, layer_of: Array, random: Chance) -> Array:
    """Places from 0 to 1 along each layer, a column for each variant: the barycentre method."""
    layers = [np.flatnonzero(layer_of == layer) for layer in np.unique(layer_of)]
    places = random.random((drawn.size, _VARIANTS))
    places[:, 0] = np.linspace(0, 1, drawn.size)
    earlier = drawn.adjacent & (layer_of < layer_of[:, None])
    for sweep in range(_SWEEPS):
        # A vertex counts itself a little, to settle ties and to stay put if it has no neighbours.
        pull = (earlier.T if sweep % 2 else earlier) + 1e-3 * np.eye(drawn.size)
        pull /= pull.sum(axis=1, keepdims=True)
        for layer in layers[::-1] if sweep % 2 else layers:
            ranks = (pull[layer] @ places).argsort(axis=0, kind="stable").argsort(axis=0)
            places[layer] = (ranks + 0.5) / len(layer)
    return places
