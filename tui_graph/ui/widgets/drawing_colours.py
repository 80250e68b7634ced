"""The colours of the drawing and the map, all mixed from the theme's own."""

from collections.abc import Mapping
from functools import cache

from rich.style import Style
from textual.color import Color

from tui_graph.drawing.map.shades import AGES, Shade

# Turns round the colour wheel from the theme's green. They keep clear of the current vertex's colour.
_GROUP_TURNS = (0, 0.39, 0.12, 0.53, -0.19, 0.28, 0.61)
_TERMINAL_GROUPS = (
    "green",
    "magenta",
    "cyan",
    "red",
    "blue",
    "bright_green",
    "bright_magenta",
)
GROUP_HUES = tuple(f"group{number}" for number in range(len(_GROUP_TURNS)))
_STATE_HUES = ("primary", "success", "warning", "error")
_PARTS = ("name", "bracket", "value", "value-bracket", "cap")


def group_hue(group: int) -> str:
    return GROUP_HUES[group % len(GROUP_HUES)]


class DrawingColours:
    """`styles` has, for each hue, a style for each part of a filled vertex, as in "success-name"."""

    def __init__(self, variables: Mapping[str, str], *, colourless: bool) -> None:
        self.paper, self.ink = (Color.parse(variables[name]) for name in ("background", "foreground"))
        self.hues = {hue: Color.parse(variables[hue]) for hue in _STATE_HUES}
        self.can_mix = not colourless and all(
            c.ansi is None for c in (self.paper, self.ink, *self.hues.values())
        )
        self.styles = self._mixed() if self.can_mix else self._unmixed(colourless)
        self.styles |= {f"shade{shade}": style for shade, style in enumerate(self._shades())}
        self.on_map = cache(self._on_map)

    def _shades(self) -> list[Style]:
        """For each shade of the map."""
        fringe, result, current = (
            Style(color=self.hues[h].rich_color) for h in ("primary", "error", "warning")
        )
        groups = [self.styles[name] for name in GROUP_HUES]
        if not self.can_mix:
            reached = [Style(color=self.hues["success"].rich_color)] * (1 + AGES)
            return [Style(), Style(dim=True), Style(dim=True), *reached, *groups, fringe, result, current]
        greys = [self.paper.blend(self.ink, share) for share in (0, 0.2, 0.3)]
        green = self.hues["success"]
        ages = [self.paper.blend(green, 0.42 + 0.58 * age / (AGES - 1)) for age in range(AGES)]
        mixed = [Style(color=colour.rich_color) for colour in (*greys, greys[2].blend(green, 0.25), *ages)]
        return [*mixed, *groups, fringe, result, current]

    def _on_map(self, ink: int, paper: int, is_thin: bool) -> Style:
        """Dots cover little of a cell, so their dimmer shades are made stronger."""
        style = self.styles[f"shade{ink}"]
        if is_thin and self.can_mix and style.color and ink < Shade.GROUP - 1:
            toward = self.ink if ink <= Shade.UNSEEN else self.hues["success"]
            return Style(color=Color.from_rich_color(style.color).blend(toward, 0.3).rich_color)
        return style + Style(bgcolor=self.styles[f"shade{paper}"].color if paper else None)

    def _mixed(self) -> dict[str, Style]:
        is_dark = self.paper.brightness < 0.5
        green = self.hues["success"].hsl.h
        for name, turn in zip(GROUP_HUES, _GROUP_TURNS, strict=True):
            self.hues[name] = Color.from_hsl((green + turn) % 1, 0.55, 0.62 if is_dark else 0.42)
        styles = {name: Style(color=self.hues[name].rich_color) for name in GROUP_HUES}
        styles["faint"] = Style(color=self.paper.blend(self.ink, 0.36).rich_color)
        for name, hue in self.hues.items():
            styles |= self._body(name, hue, self.paper.blend(hue, 0.3))
        grey = [self.paper.blend(self.ink, share) for share in (0.13, 0.2, 0.4)]
        styles |= self._body("plain", grey[2] if is_dark else self.paper.blend(self.ink, 0.7), grey[1])
        dimmed = Style(color=self.paper.blend(self.ink, 0.65).rich_color, bold=False)
        unseen = self._body("unseen", grey[0], grey[0])
        return styles | {
            name: style if "bracket" in name else style + dimmed for name, style in unseen.items()
        }

    def _body(self, name: str, fill: Color, paler: Color) -> dict[str, Style]:
        """Brackets tell the states apart without colour, so beside a fill they can be quiet."""
        ink = Color(0, 0, 0) if fill.brightness > 0.52 else Color(255, 255, 255)
        colours = [(ink, fill), (fill.blend(ink, 0.3), fill), (self.ink, paler)]
        colours += [(paler.blend(self.ink, 0.25), paler), (fill, fill)]
        return {
            f"{name}-{part}": Style(color=fore.rich_color, bgcolor=back.rich_color, bold=part == "name")
            for part, (fore, back) in zip(_PARTS, colours, strict=True)
        }

    def _unmixed(self, colourless: bool) -> dict[str, Style]:
        """The terminal's own colours cannot be blended, so a body is its hue reversed."""
        hues = {name: Style(color=hue.rich_color) for name, hue in self.hues.items()}
        groups = {name: Style(color=own) for name, own in zip(GROUP_HUES, _TERMINAL_GROUPS, strict=True)}
        styles = groups | {"faint": Style(dim=True)}
        for name, hue in (hues | groups | {"plain": Style(), "unseen": Style(dim=True)}).items():
            is_filled = name == "warning" if colourless else name != "unseen"
            body = hue + Style(reverse=is_filled, bold=name != "unseen")
            styles |= dict(
                zip((f"{name}-{part}" for part in _PARTS), (body, body, hue, hue, hue), strict=True)
            )
        return styles
