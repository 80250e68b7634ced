"""The one place where a user's text is made harmless to a terminal, and measured."""

import unicodedata

_JOINERS = "\u200c\u200d"  # part of ordinary words in several scripts, and of emoji
_USUAL_SIGNS = frozenset("—–·∞")  # of one cell each; most results need no table of widths


def printable(text: str) -> str:
    """The text with control and direction-changing characters spelled out, as in `\\x1b`."""
    if text.isprintable():
        return text
    return "".join(c if _is_harmless(c) else c.encode("unicode_escape").decode("ascii") for c in text)


def printable_lines(text: str) -> str:
    return "\n".join(map(printable, text.split("\n")))


def _is_harmless(character: str) -> bool:
    return character.isprintable() or character in _JOINERS or unicodedata.category(character) == "Zs"


def width(text: str) -> int:
    """How many terminal cells printable text takes."""
    if text.isascii() or text in _USUAL_SIGNS:
        return len(text)
    from rich.cells import cell_len

    return cell_len(text)


def clip(text: str, cells: int) -> str:
    """The text, ending in an ellipsis if it had to be cut to fit."""
    if width(text) <= cells:
        return text
    from rich.cells import set_cell_size

    return set_cell_size(text, cells - 1) + "…" if cells > 0 else ""


def shorten(label: str, cells: int) -> str:
    """With its middle left out if it must be, or a path's start: long labels tend to differ at their ends."""
    if width(label) <= cells:
        return label
    if "/" in label.partition(" ")[0] and cells > 1:
        return "…" + clip(label[::-1], cells)[-2::-1]
    start = clip(label, cells // 3 + 1)
    return start + clip(label[::-1], cells - width(start) + 1)[-2::-1].lstrip(" ")


def pad(text: str, cells: int, *, right: bool = False) -> str:
    """The text filled with spaces to at least this width, aligned left or right."""
    spaces = " " * (cells - width(text))
    return spaces + text if right else text + spaces
