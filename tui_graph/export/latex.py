"""Text as LaTeX, in which a label stays text, and what a document needs for its letters."""

import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from tui_graph.base.text.words import some_of
from tui_graph.export.tables import INFINITY

_SIGNS = {
    **{sign: f"\\{sign}" for sign in "&%$#_{}"},
    # After the end of a row, these would be read as its arguments. The others would form ligatures.
    **{sign: f"{{{sign}}}" for sign in "[*`'-"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    INFINITY: r"$\infty$",
    "…": r"\ldots{}",
}
_MINUS = re.compile(r"(?<![^ ])\{-\}(?=\d)")
_MEANINGS = {written: sign for sign, written in _SIGNS.items()} | {"$-$": "-"}
_WRITTEN = re.compile("|".join(map(re.escape, _MEANINGS)))

# What pdflatex can set beyond ASCII, by font encoding.
_NEED_T1 = frozenset("«»‹›‚„ÐðÞþĄąĐđĘęĮįŊŋŲų")
_LATIN = re.compile("(?![ĦħĸĿŀŉŦŧſ])[\xa0-ſȘ-ț–—‘’“”•€←→]")
_CYRILLIC = re.compile("[Ѐ-џҐґ]")


def latex_text(text: str) -> str:
    plain = "".join(_SIGNS.get(sign, sign) for sign in text)
    return re.sub(r"\{-\}(?!\{-\})", "-", _MINUS.sub("$-$", plain))


def without_latex(written: str) -> str:
    """Undoes `latex_text`."""
    return _WRITTEN.sub(lambda found: _MEANINGS[found[0]], written)


class FontSetup(NamedTuple):
    preamble: str = ""
    advice: str = ""


def font_setup(texts: Iterable[str]) -> FontSetup:
    """Empty if pdflatex can set these texts as it is."""
    signs = {sign for text in texts if not text.isascii() for sign in text if not sign.isascii()}
    signs = {sign for sign in signs - _SIGNS.keys() if sign in _NEED_T1 or not _LATIN.match(sign)}
    if not signs:
        return FontSetup()
    cyrillic = set(filter(_CYRILLIC.match, signs))
    if others := signs - cyrillic - _NEED_T1 or (signs if cyrillic and cyrillic != signs else set()):
        named = some_of(sorted(others), 3, lambda sign: f"{sign} ({unicodedata.name(sign, 'unnamed')})")
        preamble = r"\usepackage{fontspec}\setmainfont{DejaVu Serif}"
        return FontSetup(
            preamble,
            f"For {named}, use xelatex or lualatex and not pdflatex, with a font that has every letter "
            f"of the labels, as in {preamble}.",
        )
    preamble = rf"\usepackage[{'T2A' if cyrillic else 'T1'}]{{fontenc}}"
    letters = "the Cyrillic letters" if cyrillic else some_of(sorted(signs))
    installed = ", which is in TeX Live's collection langcyrillic" * bool(cyrillic)
    return FontSetup(preamble, f"For {letters}, pdflatex needs {preamble}{installed}.")
