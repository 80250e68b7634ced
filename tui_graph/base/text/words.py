"""Small pieces of English."""

from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

Item = TypeVar("Item")

_IRREGULAR = {"vertex": "vertices", "entry": "entries", "pass": "passes", "guess": "guesses"}


def counted(number: int, noun: str) -> str:
    """`1 vertex`, `7,115 vertices`."""
    return f"{number:,} {noun if number == 1 else _IRREGULAR.get(noun, noun + 's')}"


def listed(items: Sequence[str], last: str = "and") -> str:
    """`a`, `a and b`, `a, b and c`."""
    return f"{', '.join(items[:-1])} {last} {items[-1]}" if len(items) > 1 else "".join(items)


def some_of(
    items: Sequence[Item], most: int = 5, name: Callable[[Item], str] = str, last: str = "and"
) -> str:
    """`a, b and c`, or `a, b and 5 more`, in at most so many parts."""
    if len(items) <= most:
        return listed(list(map(name, items)), last)
    return listed([*map(name, items[: most - 1]), f"{len(items) - most + 1:,} more"], last)


def nearest(wanted: str, names: Iterable[str]) -> list[str]:
    """The few names that a person who typed `wanted` most likely meant."""
    from difflib import get_close_matches

    by_folded = {name.casefold(): name for name in names}
    matches = get_close_matches(wanted.casefold(), by_folded, cutoff=0.5)
    # Letters that are only swapped are the likeliest slip.
    matches.sort(key=lambda match: sorted(match) != sorted(wanted.casefold()))
    return [by_folded[match] for match in matches]
