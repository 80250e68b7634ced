"""What DOT's lists of attributes do to a vertex or an edge."""

from collections.abc import Mapping

from tui_graph.files.readers.common.attributes import Attributes
from tui_graph.files.readers.common.runs import Column
from tui_graph.files.tables.numerals import is_number


def change(attributes: Attributes, row: int, values: dict[str, str]) -> None:
    """An empty text takes away what was there."""
    attributes.update(row, values)
    for name, text in values.items():
        if not text:
            attributes.clear(row, name)


def _placed(values: dict[str, str]) -> dict[str, str]:
    """The attributes, with a `pos` that is a point as x and y."""
    place = [part.strip() for part in values["pos"].strip().removesuffix("!").split(",")]
    if len(place) in (2, 3) and all(map(is_number, place)):
        return {"x": place[0], "y": place[1]} | {name: text for name, text in values.items() if name != "pos"}
    return values


def meaningful(values: dict[str, str], attributes: Attributes) -> dict[str, str]:
    """Only these are copied to each vertex or edge. The others are just remembered as unused."""
    kept = {}
    for name, text in (_placed(values) if "pos" in values and attributes.keeps("x") else values).items():
        if attributes.keeps(name):
            kept[name] = text
        elif not attributes.unused.get(name):
            attributes.unused[name] = text
    return kept


def meaningful_columns(
    given: Mapping[str, Column], defaults: dict[str, str], count: int, attributes: Attributes
) -> dict[str, Column]:
    """As `defaults | meaningful(...)` for each of so many rows, none of which is placed by a `pos`."""
    unused = {name: column for name, column in given.items() if not attributes.keeps(name)}
    telling = set()  # the rows in which an unused name is first met, or first has a text
    for name, column in unused.items():
        if not attributes.unused.get(name):
            telling.add(next((row for row, text in enumerate(column) if text is not None), 0))
            telling.add(next((row for row, text in enumerate(column) if text), 0))
    for row in sorted(telling) if count else ():
        meaningful({name: text for name in unused if (text := unused[name][row]) is not None}, attributes)
    columns: dict[str, Column] = {name: [text] * count for name, text in defaults.items()}
    for name, column in given.items():
        if name in defaults:
            columns[name] = [defaults[name] if text is None else text for text in column]
        elif name not in unused:
            columns[name] = column
    return columns
