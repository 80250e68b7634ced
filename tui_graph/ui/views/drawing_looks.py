"""The names of the theme's styles for each part of the drawing."""

from tui_graph.drawing.painting import Part, StyledSpan
from tui_graph.drawing.styles import EdgeStyle, VertexStyle
from tui_graph.ui.widgets.drawing_colours import group_hue

_FILLS = {
    VertexStyle.PLAIN: "plain",
    VertexStyle.UNSEEN: "unseen",
    VertexStyle.FRINGE: "primary",
    VertexStyle.CURRENT: "warning",
    VertexStyle.FINISHED: "success",
    VertexStyle.RESULT: "error",
}
_LINES = {
    EdgeStyle.PLAIN: "",
    EdgeStyle.TREE: "success",
    EdgeStyle.FLOW: "primary",
    EdgeStyle.REJECTED: "muted",
    EdgeStyle.INNER: "secondary",
    EdgeStyle.CURRENT: "warning bold",
    EdgeStyle.RESULT: "error bold",
}
_BODY_PARTS = {
    Part.NAME: "name",
    Part.BRACKET: "bracket",
    Part.VALUE: "value",
    Part.VALUE_BRACKET: "value-bracket",
}


def style_names(span: StyledSpan, *, has_groups: bool) -> str:
    """Where colours tell groups apart, what is finished but in no group has no colour."""
    own = None if span.group is None else group_hue(span.group)
    if span.part is Part.BADGE:
        return own or "muted"
    if isinstance(span.style, VertexStyle) and span.part:
        if span.style is VertexStyle.CURRENT:
            return "warning-cap" if span.text in "▐▌" else f"warning-{_BODY_PARTS[span.part]}"
        fill = "plain" if has_groups and span.style is VertexStyle.FINISHED else _FILLS[span.style]
        takes_group = span.style in (VertexStyle.FINISHED, VertexStyle.UNSEEN)
        return f"{own if own and takes_group else fill}-{_BODY_PARTS[span.part]}"
    if not isinstance(span.style, EdgeStyle):
        return ""
    if span.is_faint:
        return "muted" if span.part is Part.WEIGHT else "faint"
    if span.part is Part.WEIGHT and span.style not in (EdgeStyle.CURRENT, EdgeStyle.REJECTED):
        return "bold" if span.style is EdgeStyle.RESULT else ""
    if span.style in (EdgeStyle.TREE, EdgeStyle.INNER) and own:
        return own
    return "" if has_groups and span.style is EdgeStyle.TREE else _LINES[span.style]
