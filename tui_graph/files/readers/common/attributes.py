"""The named texts that a file gives its vertices or its edges."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from itertools import compress, count, islice, repeat

from tui_graph.base.text.words import some_of
from tui_graph.files.errors import excerpt
from tui_graph.files.readers.common.runs import Column
from tui_graph.files.tables.cells import Cells

BOOKKEEPING = ("id", "key", "networkx_key", "index", "source", "target")
_SAMPLE = 200


@dataclass
class Attributes:
    """The texts that the vertices have, or the edges. Only the names that mean something keep theirs."""

    meaningful: frozenset[str]
    asked_for: str | None = None  # one more name to keep, in lower case, however the file spells it
    lines: list[int] = field(default_factory=list)
    texts: dict[str, dict[int, str]] = field(default_factory=dict)  # by name, and then by row
    defaults: dict[str, str] = field(default_factory=dict)
    unused: dict[str, str] = field(default_factory=dict)  # names in the order met, each with its first text

    def keeps(self, name: str) -> bool:
        return name in self.meaningful or name.lower() == self.asked_for

    def update(self, row: int, values: Mapping[str, str]) -> None:
        for name, text in values.items():
            if not text:
                continue
            if name in self.meaningful or name.lower() == self.asked_for:
                self.texts.setdefault(name, {})[row] = text
            else:
                self.unused.setdefault(name, text)

    def extend(self, columns: Mapping[str, Column], lines: list[int]) -> None:
        """Add rows, as if each were updated in turn."""
        start = len(self.lines)
        self.lines += lines
        firsts = {name: next(compress(count(), column), -1) for name, column in columns.items()}
        for name in sorted(firsts, key=firsts.__getitem__):
            if (first := firsts[name]) < 0:
                continue
            column = columns[name]
            if self.keeps(name):
                rows = compress(count(start), column)
                self.texts.setdefault(name, {}).update(zip(rows, filter(None, column), strict=False))
            else:
                self.unused.setdefault(name, column[first] or "")

    def clear(self, row: int, name: str) -> None:
        if (texts := self.texts.get(name, {})).pop(row, "") and not texts:
            del self.texts[name]

    def samples(self) -> dict[str, list[str]]:
        """The first few texts under each name that has not been taken."""
        found = {name: list(islice(texts.values(), _SAMPLE)) for name, texts in self.texts.items() if texts}
        for name, text in (*self.unused.items(), *self.defaults.items()):
            if text:
                found.setdefault(name, [text])
        return {name: [text.strip() for text in texts] for name, texts in found.items()}

    def take(self, name: str, fits: Callable[[list[str]], bool] = bool) -> list[str]:
        """A text for each row, which then counts as used; none if the first filled ones do not fit."""
        given, default = self.texts.get(name, {}), self.defaults.get(name, "")
        if not (given or default):
            return []
        texts = list(map(given.get, range(len(self.lines)), repeat(default)))
        if not texts or not fits([text.strip() for text in islice(filter(None, texts), _SAMPLE)]):
            return []
        self.texts.pop(name, None)
        self.defaults.pop(name, None)
        return texts

    def cells(self, texts: list[str]) -> Cells:
        return Cells.of(list(map(str.strip, texts)), self.lines)

    def note_unused(self, owners: str, notes: list[str]) -> None:
        if names := [excerpt(name) for name in (*self.texts, *self.unused) if name not in BOOKKEEPING]:
            notes.append(f"Attributes of the {owners} that are not used: {some_of(names)}.")


def in_lower_case(values: dict[str, str]) -> dict[str, str]:
    """The same under names in lower case. Beside `weight`, `Weight` stays as it is spelled."""
    if "".join(values).islower():
        return values
    folded: dict[str, str] = {}
    for name, text in values.items():
        lower = name.lower()
        folded[name if lower in values or lower in folded else lower] = text
    return folded
