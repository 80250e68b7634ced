"""The sums and comparisons in a sentence, worked out again."""

import operator
import re
from fractions import Fraction

_NUMBER = r"-?\d+(?:\.\d+)?"
_SUM = rf"(?<![\w.\[-]){_NUMBER}(?: [-+×] {_NUMBER})*(?![\w\]]|-\w|\.\d)"
_RELATIONS = {
    "=": operator.eq,
    "<": operator.lt,
    ">": operator.gt,
    "≤": operator.le,
    "≥": operator.ge,
    "≠": operator.ne,
    "is less than": operator.lt,
    "is more than": operator.gt,
    "is not less than": operator.ge,
    "is not more than": operator.le,
}
# A table's name may stand before a number, as in `low 2 < pre 3`.
_CLAIM = re.compile(rf"(?=({_SUM}) ({'|'.join(_RELATIONS)}) (?:[a-z_]+ )?({_SUM}))")
_PART_OF_A_SUM = re.compile(r"[-+×] $")
_GARBLED = re.compile(r"[-+] -\d|\bNone\b|[{}]")


def value_of(text):
    total = 0
    for term in text.replace(" - ", " + -1 × ").split(" + "):
        product = 1
        for factor in term.split(" × "):
            product *= Fraction(factor)
        total += product
    return total


def false_claims(sentence):
    claims = (
        claim for claim in _CLAIM.finditer(sentence) if not _PART_OF_A_SUM.search(sentence[: claim.start()])
    )
    false = [
        " ".join(claim.groups())
        for claim in claims
        if not _RELATIONS[claim[2]](value_of(claim[1]), value_of(claim[3]))
    ]
    return [f"{claim}, in: {sentence}" for claim in (*false, *_GARBLED.findall(sentence))]
