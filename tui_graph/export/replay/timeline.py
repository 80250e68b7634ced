"""How one thing changes in the course of a run, in the form that the player reads."""

from typing import TypeAlias

# A step and the value from then on, then the next step and its value, and so on.
Timeline: TypeAlias = list[int | str | None]


def note(timeline: Timeline, step: int, value: int | str | None) -> None:
    """Only a change is kept. Before its first entry, a timeline has no value."""
    if value != (timeline[-1] if timeline else None):
        timeline += (step, value)
