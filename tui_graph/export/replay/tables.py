"""The tables, stacks, queues and heaps through the whole run."""

from typing import Any

import numpy as np

from tui_graph.export.replay.timeline import Timeline, note
from tui_graph.trace.domains import ONLY, PAIR, VERTEX
from tui_graph.trace.track import Track


def recorded_table(track: Track) -> dict[str, Any]:
    """`cells` has each one that ever holds a value: its index, its name, and its timeline."""
    over, cells = track.spec.over, []
    for index in track.used().tolist():
        timeline = Timeline()
        for step, value in zip(*map(np.ndarray.tolist, track.writes(index)), strict=True):
            note(timeline, step, None if value == track.table.blank else track.value_text(value))
        cells.append([index, "" if over in (VERTEX, PAIR) else over.text(track.graph, index), timeline])
    return {
        "name": track.spec.name,
        "meaning": track.spec.meaning,
        "over": {VERTEX: "vertex", PAIR: "pair", ONLY: "only"}.get(over, over.noun),
        "cells": cells,
    }


def recorded_container(track: Track) -> dict[str, Any]:
    """Every entry, in the order shown: its text, and the steps at which it comes and goes."""
    return {
        "name": track.spec.name,
        "meaning": track.spec.meaning,
        "entries": [
            [track.entry_text(entry), entry.since, went] for entry, went in track.lifespans.all_entries()
        ],
    }
