"""The configurations in Gradle's report, each of which is a tree of its own."""

import re
from bisect import bisect

from tui_graph.base.text.words import some_of
from tui_graph.files.cases import chosen_case
from tui_graph.files.detection.tree_styles import GRADLE
from tui_graph.files.errors import excerpt
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.readers.dependencies.packages import Package
from tui_graph.files.readers.dependencies.tree_nesting import NestedTree, TreeEntry

_PROJECT = re.compile(r"(?:Root project|Project(?= '?:))(?: '(?P<quoted>[^']++)'| (?P<bare>:\S*+))?(?: - |$)")


def configuration_owners(tree: NestedTree, file: InputFile) -> dict[int, Package | None]:
    """By the line of each configuration, the project that has it, or None if it is not to be read."""
    roots = [entry for entry in tree.entries if not entry.line.is_branch]
    roots = [root for root in roots if not GRADLE.root.match(root.line.text)]
    # An unresolved configuration only declares what the resolved ones list in full.
    resolved = [root for root in roots if not all(map(_is_unresolved, root.children))] or roots
    chosen = resolved
    if file.options.case is not None:
        chosen = resolved[chosen_case(len(resolved) or 1, file, "configuration") :][:1]
    if len(resolved) < len(roots):
        unresolved = [excerpt(_name(root)) for root in roots if all(map(_is_unresolved, root.children))]
        file.notes.append(f"Left out the configurations marked (n): {some_of(unresolved)}.")
    if len(chosen) > 1:
        names = some_of([f"{excerpt(_name(root))} ({at})" for at, root in enumerate(chosen, 1)])
        file.notes.append(f"The configurations are read as one graph: {names}. --case N reads one alone.")
    elif len(resolved) > 1:
        file.notes.append(f"Only the configuration {excerpt(_name(chosen[0]))} is read.")

    titles = [(line.number, found) for line in tree.other_lines if (found := _PROJECT.match(line.text))]
    owners: dict[int, Package | None] = dict.fromkeys(root.line.number for root in roots)
    for root in chosen:
        above = bisect(titles, root.line.number, key=lambda title: title[0])
        title = titles[above - 1][1] if above else None
        name = (title["quoted"] or title["bare"] or ":") if title else _name(root)
        owners[root.line.number] = Package(name)
    return owners


def _name(configuration: TreeEntry) -> str:
    return configuration.line.text.partition(" ")[0]


def _is_unresolved(entry: TreeEntry) -> bool:
    return entry.line.text.endswith(" (n)")
