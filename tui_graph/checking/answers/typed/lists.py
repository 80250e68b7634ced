"""Reading a number, and lists of vertices, edges and groups. None says that there is no such thing."""

import re
from itertools import pairwise

from tui_graph.base.errors import UsageError
from tui_graph.checking.answers.typed import tokens as marks
from tui_graph.checking.answers.typed.tokens import (
    WORD,
    TypedToken,
    find_number,
    find_vertex,
    kinds_of,
    means_nothing,
    number_of,
    quoted,
    split_tokens,
    vertex_of,
    vertex_or_none,
    vertices_of,
)
from tui_graph.graph.amounts import Number
from tui_graph.graph.graph import Graph

Ends = tuple[int, int]

_DENIAL = re.compile(
    r"(there (is|are) )?(no( such)? [a-z ]+|none|not [a-z ]+)|does not exist|acyclic|false|-1"
)
_THOUSANDS = re.compile(r"-?[0-9]{1,3}(,[0-9]{3})+")
_NUMBERING = re.compile(r"(?<!\S)([0-9]+)[.)] +")
_WITH_LENGTH = re.compile(
    r"(?P<walk>[^()=:]*[^()=:\s,])[\s,]*(?=[(=:]|(?<!\w)(?:length|cost|total|weight))"
    r"(?P<open>\()?(?P<name>length|cost|total|weight)? *[=:]? *(?P<number>[-−]?[0-9.]+)(?(open)\))"
)
_JOINTS = (marks.ARROW, marks.DASH)


class UnorderedEdges(list[Ends]):
    """Edges in braces or as parents, which claim no order."""


def says_none(text: str, graph: Graph) -> bool:
    text = text.strip().strip("{}[]() ")
    if find_vertex(text, graph) is not None:
        return False
    return means_nothing(text) or bool(_DENIAL.fullmatch(text.casefold().rstrip(".")))


def read_number(text: str, graph: Graph) -> Number | None:
    text = re.sub(r"^[-+*×()0-9. ]+=(?=[^=]*$)", "", text).strip().removesuffix(".")  # a sum may come first
    if (number := find_number(text.replace(",", "") if _THOUSANDS.fullmatch(text) else text)) is not None:
        return number
    return None if says_none(text, graph) else number_of(text)


def read_yes_or_no(text: str, graph: Graph) -> bool:
    word = text.strip(" .\n").casefold()
    if word not in ("yes", "y", "true", "no", "n", "false", "not proved"):
        raise UsageError(f"{quoted(text)} is neither yes nor no.")
    return word[0] in "yt"


def read_words(text: str, graph: Graph) -> list[str]:
    words = [token.text for token in split_tokens(re.sub(r'\\?"', " ", text), graph) if token.kind == WORD]
    return [word for word in words if not means_nothing(word) or find_vertex(word, graph) is not None]


def read_vertices(text: str, graph: Graph) -> list[int] | None:
    """They may be numbered, as in `1. a`, or each have a number in brackets, as in `a(0)`."""
    if says_none(text, graph):
        return None
    tokens = split_tokens(_without_numbering(text, ""), graph)
    if bracketed_words(tokens):
        tokens = [token for token in tokens if token.kind == WORD][::2]
    return vertices_in(tokens, graph)


def _without_numbering(text: str, instead: str) -> str:
    numbers = _NUMBERING.findall(text)
    is_numbered = len(numbers) > 1 and numbers == [str(n + 1) for n in range(len(numbers))]
    return _NUMBERING.sub(instead, text) if is_numbered else text


def bracketed_words(tokens: list[TypedToken]) -> list[str]:
    """What follows each vertex in a list such as `a(0) b(2)`."""
    has_them = re.fullmatch(r"(w\(w\)[->,;]*){2,}", kinds_of(tokens))
    return [token.text for token in tokens if token.kind == WORD][1::2] if has_them else []


def looks_like_edges(text: str, graph: Graph) -> bool:
    """Pairs that are joined by dashes or arrows, or several pairs in brackets."""
    pattern = r"\(?((w[->]w(\(w\))?[,;]*)+|(\(w,?w\)[,;]*){2,})\)?"
    return bool(re.fullmatch(pattern, kinds_of(split_tokens(text, graph))))


def read_vertex_set(text: str, graph: Graph) -> list[int] | None:
    """The ends of some edges must not pass for a set of vertices."""
    if looks_like_edges(text, graph):
        raise UsageError("These are edges, and not vertices.")
    return read_vertices(text, graph)


def split_length(text: str, graph: Graph) -> tuple[str, Number | None]:
    """A walk, and the length that follows it, as in `a b c (5)`, `a b c = 5` or `a b c, cost 5`."""
    found = _WITH_LENGTH.fullmatch(text.strip())
    if found is None or find_vertex(text.strip(), graph) is not None:
        return text, None
    words = [token.text for token in split_tokens(text, graph) if token.kind == WORD]
    number = find_number(found["number"])
    is_label = words[-1:] != [found["number"]] or find_vertex(found["name"] or "(", graph) is not None
    return (text, None) if number is None or is_label else (found["walk"], number)


def read_walks(text: str, graph: Graph) -> list[tuple[int, ...]] | None:
    """Parted as groups are. Each may have its number before it, and its length after it."""
    walks = read_groups("\n".join(walk for walk, _ in split_lengths(text, graph)), graph)
    return None if walks is None else list(map(tuple, walks))


def split_lengths(text: str, graph: Graph) -> list[tuple[str, Number | None]]:
    parts = re.split(r"[;\n]|(?<=[0-9]\)),", _without_numbering(text, "\n"))
    return [split_length(part, graph) for part in parts if part.strip()]


def read_cycles(text: str, graph: Graph) -> list[tuple[int, ...]] | None:
    walks = read_walks(text, graph)
    return walks and [walk + walk[:1] if len(set(walk)) == len(walk) else walk for walk in walks]


def read_numbers(text: str, graph: Graph) -> list[Number | None]:
    return [number_of(word) for word in read_words(text, graph)]


def read_walk(text: str, graph: Graph) -> list[int] | None:
    """Its vertices, or its edges one after another."""
    text = split_length(text, graph)[0]
    tokens = split_tokens(text, graph)
    if TypedToken(marks.BREAK, "|") in tokens or tokens.count(TypedToken(marks.OPEN, "{")) > 1:
        raise UsageError("A path or cycle is one list of vertices, and not several groups.")
    if not (edges := _steps(text, graph)):
        return read_vertices(text, graph)
    for walk in (list(edges[0]), list(edges[0][::-1]))[: 2 - graph.directed]:
        for tail, head in edges[1:]:
            if walk[-1] != tail and (graph.directed or walk[-1] != head):
                break
            walk.append(head if walk[-1] == tail else tail)
        else:
            return walk
    raise UsageError("Each edge must start where the one before it ends.")


def _steps(text: str, graph: Graph) -> list[Ends]:
    """Empty unless a walk is typed as several edges."""
    pattern = r"\(?((w[->]w[,;]*){2,}|(\(w,?w\)[,;]*){2,})\)?"
    is_edges = re.fullmatch(pattern, kinds_of(split_tokens(text, graph)))
    return (read_edges(text, graph) or []) if is_edges else []


def _ring(edges: list[Ends], graph: Graph) -> list[int] | None:
    """The cycle that these edges make, in whatever order they come."""
    walk, left = list(edges[0]), edges[1:]
    while onward := [e for e in left if e[0] == walk[-1] or (e[1] == walk[-1] and not graph.directed)]:
        left.remove(onward[0])
        walk.append(sum(onward[0]) - walk[-1])
    return walk if not left and walk[0] == walk[-1] and len(set(walk)) == len(edges) else None


def read_cycle(text: str, graph: Graph) -> list[int] | None:
    """The first vertex need not be typed again at the end. Its edges may come in any order."""
    if (edges := _steps(split_length(text, graph)[0], graph)) and (ring := _ring(edges, graph)):
        return ring
    walk = read_walk(text, graph)
    return walk + walk[:1] if walk and len(set(walk)) == len(walk) else walk


def read_side(text: str, graph: Graph) -> list[int] | None:
    """The first side of a cut. The other may follow it."""
    is_joined = any(token.kind in _JOINTS for token in split_tokens(text, graph))
    groups = None if is_joined and looks_like_edges(text, graph) else read_groups(text, graph)
    if groups and len(groups) == 2 and sorted(groups[0] + groups[1]) == list(range(graph.vertex_count)):
        return groups[0]
    return read_vertex_set(text, graph)


def vertices_in(tokens: list[TypedToken], graph: Graph) -> list[int]:
    if stray := [token.text for token in tokens if token.kind == marks.EQUALS]:
        raise UsageError(f"{quoted(stray[0])} has no place in a list of vertices.")
    words = (token.text for token in tokens if token.kind == WORD)
    kept = (word for word in words if word not in ("and", "then") or find_vertex(word, graph) is not None)
    return [vertex for word in kept for vertex in vertices_of(word, graph)]


def read_groups(text: str, graph: Graph) -> list[list[int]] | None:
    """Parted by the strongest marks that there are: brackets, bars or lines, and commas."""
    if says_none(text, graph):
        return None
    tokens = split_tokens(re.sub(r"(?m)^\s*[0-9]+:\s", "", text.strip()), graph)
    kinds = kinds_of(tokens)
    if inner := re.fullmatch(r"\(([^()]*)\)", kinds):
        tokens, kinds = tokens[1:-1], inner[1]
    words = [token.text for token in tokens if token.kind == WORD]
    run_together = any(find_vertex(word, graph) is None for word in words if word != "and")
    if "(" in kinds:
        pattern = r"[^()]+"
    elif re.search("[;/]", kinds):
        pattern = r"[^;/]+"
    elif "," in kinds and re.search("w[->]?w", kinds):
        pattern = r"[^,]+"
    else:
        pattern = "w" if run_together else ".+"
    groups = (vertices_in(tokens[part.start() : part.end()], graph) for part in re.finditer(pattern, kinds))
    return list(filter(None, groups))


def read_edges(text: str, graph: Graph) -> list[Ends] | None:
    if says_none(text, graph):
        return None
    edges = [ends for ends, _ in read_numbered_edges(text, graph)]
    return UnorderedEdges(edges) if re.fullmatch(r"\{[^{}]*\}|\{\s*\{.*\}\s*\}", text.strip()) else edges


def is_by_partner(text: str, graph: Graph) -> bool:
    """As in `a=x b=y`, and not as in `ab=2`."""
    tokens = split_tokens(text, graph)
    named = (token.text for token, after in pairwise(tokens) if after.kind == marks.EQUALS)
    has_shape = re.fullmatch(r"\(?(w=[-w][,;]*)+\)?", kinds_of(tokens))
    return bool(has_shape) and all(find_vertex(word, graph) is not None for word in named)


def read_pairs(text: str, graph: Graph) -> list[Ends] | None:
    """Edges, or each vertex with its partner or parent. A pair may be named from both ends."""
    if not is_by_partner(text, graph):
        return read_edges(text, graph)
    words = [token.text for token in split_tokens(text, graph) if token.kind in (WORD, marks.DASH)]
    pairs: dict[Ends, None] = {}
    for one, other in zip(words[::2], words[1::2], strict=True):
        v, w = vertex_of(one, graph), vertex_or_none(other, graph)
        if w is not None and w != v and (w, v) not in pairs:
            pairs[v, w] = None
    return UnorderedEdges(pairs)


def read_tree_edges(text: str, graph: Graph) -> list[Ends] | None:
    """The order in which vertices join a tree must not be misread as its edges."""
    tokens = split_tokens(text, graph)
    if re.fullmatch(r"\(?(w+|w(,w)+)\)?", kinds_of(tokens)) and not says_none(text, graph):
        vertices = vertices_in(tokens, graph)
        if len(vertices) == len(set(vertices)) == graph.vertex_count > 2:
            raise UsageError("These are vertices. Give the edge by which each joins the tree.")
    return read_pairs(text, graph)


def read_numbered_edges(text: str, graph: Graph) -> list[tuple[Ends, str | None]]:
    """Each with the number that follows it, if one does: a weight, or a flow."""
    tokens = split_tokens(re.sub(r"\b[fw]\(", "(", text), graph)
    kinds = kinds_of(tokens)
    edges: list[tuple[Ends, str | None]] = []
    at = 0
    while (at := kinds.find(WORD, at)) >= 0:
        first, walk = at, vertices_of(tokens[at].text, graph)
        at += 1
        while step := re.match("[->]+w" if len(walk) > 1 else "[->,]*w", kinds[at : at + 4]):
            at += step.end()
            walk += vertices_of(tokens[at - 1].text, graph)
        if len(walk) < 2:
            raise UsageError(f"{quoted(tokens[first].text)} is only one end of an edge.")
        number = None
        if (after := re.match(r"\)?[=,(]?w(/w)?", kinds[at : at + 5])) and _is_its_number(
            tokens, kinds, at, graph
        ):
            number, at = tokens[kinds.index(WORD, at)].text, at + after.end()
        edges += [(ends, number) for ends in pairwise(walk)]
    return edges


def _is_its_number(tokens: list[TypedToken], kinds: str, at: int, graph: Graph) -> bool:
    """Whether the word after an edge belongs to it, and does not start the next one."""
    word = tokens[kinds.index(WORD, at)].text
    is_spelled = all(find_vertex(letter, graph) is not None for letter in word)
    if (last := re.match(r",?w\)", kinds[at : at + 3])) and is_spelled and len(word) == 2:
        follows_its_like = find_vertex(tokens[at - 1].text, graph) is None
        if follows_its_like and (find_number(word) is None or tokens[at + last.end() - 1].text != ")"):
            return False  # as in `{ab, bc}`
    if re.match(r"\)?=|,?w\)|\)?\(w(/w)?\)|w/", kinds[at : at + 6]):
        return number_of(word) is not None
    if find_number(word) is None:
        return False
    is_lone = kinds[max(at - 2, 0)] in _JOINTS and re.match(r"w($|[,;]|w[->])", kinds[at : at + 3])
    return bool(is_lone and (len(word) != 2 or not is_spelled)) or (
        find_vertex(word, graph) is None and not is_spelled
    )
