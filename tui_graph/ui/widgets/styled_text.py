"""Styled text without markup: a span is a text and the names of its styles, in the theme's colours."""

from collections.abc import Iterable, Mapping
from functools import cache
from typing import TypeAlias

from rich.segment import Segment
from rich.style import Style
from rich.text import Text
from textual.app import App
from textual.color import Color
from textual.strip import Strip

from tui_graph.trace.declarations import Role
from tui_graph.ui.widgets.drawing_colours import DrawingColours

Span: TypeAlias = tuple[str, str]

# Each role has a sign as well as a style, so that it is told apart without colour.
ROLES: Mapping[Role, Span] = {
    Role.START: ("◆", "primary bold"),
    Role.VISIT: ("◇", "primary"),
    Role.TAKE: ("+", "success"),
    Role.IMPROVE: ("↓", "warning"),
    Role.CYCLE: ("↺", "error"),
    Role.FORWARD: ("↘", "secondary"),
    Role.ACROSS: ("↔", "accent"),
    Role.SKIP: ("·", "muted"),
    Role.FINISH: ("✓", "muted"),
}
_HUES = ("primary", "accent", "success", "warning", "error")


class ThemeStyles:
    def __init__(self, variables: Mapping[str, str], *, colourless: bool) -> None:
        def tint(hue: str, share: float, instead: Style) -> Style:
            background, colour = Color.parse(variables["background"]), Color.parse(variables[hue])
            if colourless or background.ansi is not None or colour.ansi is not None:
                return instead
            return Style(bgcolor=background.blend(colour, share).rich_color)

        self._named = {hue: Style(color=Color.parse(variables[f"text-{hue}"]).rich_color) for hue in _HUES}
        blue, red = (Color.parse(variables[f"text-{hue}"]) for hue in ("primary", "error"))
        self._named |= {
            # A theme's own secondary colour is often a dim copy of its primary one.
            "secondary": Style(color="magenta" if blue.ansi is not None else blue.blend(red, 0.5).rich_color),
            "bold": Style(bold=True),
            "muted": Style(dim=True),
            "reverse": Style(reverse=True),
            "lit": tint("primary", 0.2, Style(underline=True)),
            "picked": Style(bold=True) + tint("primary", 0.45, Style(underline=True)),
            "cursor": self._named["primary"] + Style(reverse=True, bold=True, dim=False),
        }
        self.drawing = DrawingColours(variables, colourless=colourless)
        self._named |= self.drawing.styles
        self.style = cache(self._style)

    def strip(self, spans: Iterable[Span], base: Style) -> Strip:
        return Strip(Segment(text, base + self.style(names)) for text, names in spans if text)

    def text(self, spans: Iterable[Span]) -> Text:
        return Text.assemble(*((text, self.style(names)) for text, names in spans))

    def _style(self, names: str) -> Style:
        return sum((self._named[name] for name in names.split()), Style())


_THEME_STYLES: dict[tuple[str, bool], ThemeStyles] = {}


def theme_styles(app: App[object]) -> ThemeStyles:
    key = app.theme, app.no_color
    if key not in _THEME_STYLES:
        _THEME_STYLES[key] = ThemeStyles(
            app.current_theme.to_color_system().generate(), colourless=app.no_color
        )
    return _THEME_STYLES[key]


def with_style(spans: Iterable[Span], names: str) -> list[Span]:
    return [(text, f"{own} {names}") for text, own in spans]
