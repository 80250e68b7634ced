"""Finding algorithms, and their methods, by the words that a person types."""

from collections.abc import Sequence
from typing import NamedTuple

from tui_graph.algorithms.common.algorithm import Algorithm
from tui_graph.algorithms.common.parameters import Choice
from tui_graph.algorithms.other_names import IN_PLACE_OF, METHOD_NAMES, other_names, own_name

_LEAST_TYPED = 3  # letters of a method's name, as fewer begin too many other words


class Offer(NamedTuple):
    """An algorithm, perhaps with its method chosen."""

    algorithm: Algorithm
    method: str = ""

    @property
    def method_names(self) -> list[str]:
        own = self.algorithm.name, self.method
        others = (name for name, meant in METHOD_NAMES.items() if meant == own)
        return list(dict.fromkeys([self.method, *others]))


def methods_of(algorithm: Algorithm) -> list[Offer]:
    choices = (p for p in algorithm.parameters if isinstance(p, Choice) and p.name == "method")
    return [Offer(algorithm, method) for choice in choices for method in choice.choices]


def by_name(algorithms: Sequence[Algorithm], words: Sequence[str]) -> list[Algorithm]:
    """A match in the name comes first, then one in another name, in the title, and in the family."""
    meant, joined = {*words, own_name("-".join(words))}, "-".join(words)

    def misses(one: Algorithm) -> list[bool]:
        texts = one.name, " ".join(other_names(one.name)), one.title, one.family
        growing = (" ".join(texts[: count + 1]).casefold() for count in range(len(texts)))
        lacking = (not all(word in text for word in words) for text in growing)
        return [one.name not in meant, not one.name.startswith(joined), *lacking]

    return sorted((one for one in algorithms if not misses(one)[-1]), key=misses)


def by_method(algorithms: Sequence[Algorithm], words: Sequence[str]) -> list[Offer]:
    """The words begin a method's name, but for any that are in its algorithm's."""

    def fits(offer: Offer) -> bool:
        rest = [word for word in words if word not in offer.algorithm.name]
        return any(_begins(name, rest) for name in offer.method_names)

    return [offer for algorithm in algorithms for offer in methods_of(algorithm) if fits(offer)]


def stand_ins_for(algorithms: Sequence[Algorithm], words: Sequence[str]) -> list[tuple[str, Offer]]:
    """Each name that the words begin and that is none of ours, with what solves the same problem."""
    return [
        (absent, Offer(algorithm, method))
        for absent, (name, method) in IN_PLACE_OF.items()
        for algorithm in algorithms
        if algorithm.name == name and _begins(absent, words)
    ]


def _begins(name: str, words: Sequence[str]) -> bool:
    typed = own_name("-".join(words))
    return len(typed) >= _LEAST_TYPED and name.startswith(typed)
