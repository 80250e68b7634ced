"""The names that people give to the columns of an edge list."""

import re
from collections.abc import Sequence
from enum import StrEnum
from functools import lru_cache


class ColumnRole(StrEnum):
    FROM = "from"
    TO = "to"
    WEIGHT = "weight"
    COST = "cost"
    LOWER = "lower"
    NAME = "name"
    TYPE = "type"


# The attributes that may serve as the weight, the best first.
WEIGHT_NAMES = ("weight", "capacity", "length", "distance", "value", "cost")
# What the column of labels is called in a table of vertices. An edge may have one of the second kind too.
VERTEX_NOUNS = ("vertex", "node", "city", "town", "point")
VERTEX_NAMES = (*VERTEX_NOUNS, "id", "name", "label")
# Where two columns claim one role, the name that comes first here wins.
_NAMES = {
    ColumnRole.FROM: "source from src origin start начало откуда источник node1 vertex1 id1",
    ColumnRole.TO: "target to dst dest destination end конец куда цель node2 vertex2 id2",
    ColumnRole.WEIGHT: "weight вес length длина distance расстояние capacity value",
    ColumnRole.COST: "cost стоимость",
    ColumnRole.LOWER: "lower lowerbound",
    ColumnRole.NAME: "name имя id",
    ColumnRole.TYPE: "type тип",
}
_KNOWN = {name: (role, rank) for role, names in _NAMES.items() for rank, name in enumerate(names.split())}
# Words that add nothing to a name: `FromNodeId`, `source_vertex`, `Edge weight`.
_FILLER = {"node", "vertex", "edge", "arc", "id", "n", "name"}
_LONGEST_NAME = 60
# Words that tell the two ends apart, but are too common as labels to make a row a header.
_COUNTERPARTS = "1/2 0/1 a/b u/v i/j parent/child tail/head head/tail sender/receiver sender/recipient"


def name_words(name: str) -> list[str]:
    """The words of a column's name, in lower case and without a unit in brackets."""
    bare = re.sub(r"[(\[].*", "", name[:_LONGEST_NAME].lstrip("([")).replace("NId", "Id")
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", bare).casefold())


def plain_name(name: str) -> str:
    return "".join(name_words(name))


def known_role(name: str) -> tuple[ColumnRole, int] | None:
    """The role that a name stands for, and its rank among the names for that role."""
    return _known_role(name[:_LONGEST_NAME])


@lru_cache(maxsize=256)  # the first rows are tried as a header again and again
def _known_role(name: str) -> tuple[ColumnRole, int] | None:
    words = name_words(name)
    if exact := _KNOWN.get("".join(words)):
        return exact
    if words in (["edge", "id"], ["edge", "name"], ["arc", "id"], ["arc", "name"]):
        return _KNOWN[words[1]]
    loose = _KNOWN.get("".join(word for word in words if word not in _FILLER))
    return loose and (loose[0], loose[1] + len(_KNOWN))


def named_columns(names: Sequence[str]) -> dict[ColumnRole, int]:
    claims = [(*known, index) for index, name in enumerate(names) if (known := known_role(name))]
    return {role: index for role, _, index in sorted(claims, reverse=True)}


def names_both_ends(names: Sequence[str]) -> bool:
    return {ColumnRole.FROM, ColumnRole.TO} <= named_columns(names).keys()


def are_paired(tail: str, head: str) -> bool:
    """Whether two names are like `parent` and `child`, `city1` and `city2`, or `From town` and `To town`."""
    left, right = (re.findall(r"\d+|[^\d ]+", " ".join(name_words(name))) for name in (tail, head))
    differing = [(one, other) for one, other in zip(left, right, strict=False) if one != other]
    if len(left) != len(right) or len(differing) != 1 or (left, right) == (["a"], ["b"]):
        return False
    roles = [_KNOWN[word][0] for word in differing[0] if word in _KNOWN]
    return roles == [ColumnRole.FROM, ColumnRole.TO] or "/".join(differing[0]) in _COUNTERPARTS.split()
