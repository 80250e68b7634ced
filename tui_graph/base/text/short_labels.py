"""Labels shortened so that they stay distinct, and keep the part that a person would say."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import count
from typing import NamedTuple

from tui_graph.base.text.printable import width

_JOINER = "\u200d"  # at the end of a name, it would swallow the closing bracket
_MOST_READ = 300  # characters at the end of a label, in which its parts are sought
_VERSION = re.compile(
    r"""(?<=\w) (?: (/v\d+)? @[^/]+ | /v\d+                            # text@v0.7.0, chi/v5
                  | (:(jar|pom|war|aar))? ([-_:/ ]|\ ?[<=>~^]+\ ?) v?\d+\.\d[^/]*  # guava:jar:31.1, six==1.16
                )$""",
    re.VERBOSE,
)
# Of files and hosts. After any other dot comes a name, as in `os.path`.
_ENDING = re.compile(
    r"(?<=\w)(\.(c|cc|cpp|cs|css|go|h|hpp|html|java|jsx?|json|kt|md|o|php|py|rb|rs|so|tsx?|txt|xml|ya?ml"
    r"|com|edu|gov|net|org|v?\d+))+$"
)
_SEGMENT = re.compile(r"[^/\\:]+")
_DOTTED_SEGMENT = re.compile(r"[^.]+")
_WORD_START = re.compile(r"(?<=[-_ ])(?=\w)|(?<=[a-z])(?=[A-Z])")


class LabelParts(NamedTuple):
    """Of `golang.org/x/text.go@v1`: the segments `text`, `x` and `golang.org`, and the ending `.go`."""

    segments: list[str]
    tails: list[str]  # from each segment to the end of the last
    ending: str
    version: str


def shortened(labels: Sequence[str], room: int, ellipsis: str) -> list[str]:
    """Distinct names of at most `room` cells. A label that fits stays whole."""
    parts = [label_parts(label[-_MOST_READ:]) for label in labels]
    texts = [
        label
        if _fits(label, room) or own.tails == [label[-_MOST_READ:]]
        else _distinguishing(own, parts, room)
        for label, own in zip(labels, parts, strict=True)
    ]
    texts = [
        text if _fits(text, room) else _without_shared_words(text, texts, room, ellipsis) for text in texts
    ]
    # A control character, once spelled out, can make two labels alike.
    names = {labels.index(label): label for label in labels if _fits(label, room)}

    def keep_distinct(tried: dict[int, str]) -> None:
        tried = {index: name for index, name in tried.items() if index not in names and _fits(name, room)}
        uses = Counter([*names.values(), *tried.values()])
        names.update({index: name for index, name in tried.items() if uses[name] == 1})

    keep_distinct(dict(enumerate(texts)))
    for source in (texts, labels):
        for tail in range(room - 1):
            left = (index for index in range(len(labels)) if index not in names)
            keep_distinct({index: _cut(source[index], room, tail, ellipsis) for index in left})
    for index, text in enumerate(texts):
        if index not in names:
            numbered = (f"{_start(text, room - 2 - len(str(n)))}{ellipsis}#{n}" for n in count(1))
            names[index] = next(name for name in numbered if name not in names.values())
    return [names[index] for index in range(len(labels))]


def without_version(label: str) -> str:
    return _VERSION.sub("", label)


def label_parts(label: str) -> LabelParts:
    """A phrase or a number is one segment."""
    version = found[0] if (found := _VERSION.search(label)) else ""
    path = label.removesuffix(version)
    if " " in path or not any(map(str.isalpha, path)):
        return LabelParts([path], [path], "", version)
    ending = found[0] if (found := _ENDING.search(path)) else ""
    path = path.removesuffix(ending)
    segments = list(_SEGMENT.finditer(path))
    if len(segments) == 1:
        segments = list(_DOTTED_SEGMENT.finditer(path))
    segments.reverse()
    tails = [path[segment.start() : segments[0].end()] for segment in segments]
    return LabelParts([segment[0] for segment in segments], tails, ending, version)


def _distinguishing(own: LabelParts, everyone: Sequence[LabelParts], room: int) -> str:
    """The last segment, with what tells it from its namesakes. It may still be too long."""
    last = own.segments[0]
    namesakes = [other for other in everyone if other is not own and other.segments[0] == last]
    if not namesakes:
        return last + own.ending if _fits(last + own.ending, room) else last
    ending = own.ending * any(other.ending != own.ending for other in namesakes)
    namesakes = [other for other in namesakes if other.ending == own.ending]
    version = own.version * any(other.segments == own.segments for other in namesakes)
    namesakes = [other for other in namesakes if other.segments != own.segments]
    depth = 0
    while depth + 1 < len(own.segments) and any(
        o.segments[: depth + 1] == own.segments[: depth + 1] for o in namesakes
    ):
        depth += 1
    text = own.tails[depth] + ending + version
    alone = (
        depth and not (ending or version) and all(own.segments[depth] not in o.segments for o in namesakes)
    )
    return own.segments[depth] if alone and not _fits(text, room) else text


def _without_shared_words(text: str, texts: Sequence[str], room: int, ellipsis: str) -> str:
    """Beside `spring-core`, `spring-beans` is `…beans`. No more words go than have to."""
    rest = text
    for word in _WORD_START.finditer(text, 1, _MOST_READ):
        if not _fits(rest, room) and any(o != text and o.startswith(text[: word.start()]) for o in texts):
            rest = text[word.start() :]
    return ellipsis + rest if rest != text and _fits(ellipsis + rest, room) else rest


def _cut(text: str, room: int, tail: int, ellipsis: str) -> str:
    return _start(text, room - 1 - tail) + ellipsis + _start(text[::-1], tail)[::-1].rstrip(_JOINER)


def _fits(text: str, cells: int) -> bool:
    return _start(text, cells) == text


def _start(label: str, cells: int) -> str:
    start = label[: 4 * cells]  # enough even if most characters are combining marks
    while width(start) > cells:
        start = start[:-1]
    return start.rstrip(_JOINER)
