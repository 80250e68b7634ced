"""A few lines of styled text that wrap."""

from collections.abc import Sequence

from rich.segment import Segment
from rich.text import Text
from textual.content import Content
from textual.strip import Strip
from textual.widget import Widget

from tui_graph.base.text.printable import width
from tui_graph.ui.widgets.styled_text import Span, theme_styles


class WrappedText(Widget):
    def __init__(self, spans: Sequence[Span] = (), *, id: str | None = None, classes: str = "") -> None:
        super().__init__(id=id, classes=classes)
        self.spans = spans

    def say(self, spans: Sequence[Span]) -> None:
        if spans != self.spans:
            self.spans = spans
            self.refresh(layout=bool(self.styles.height and self.styles.height.is_auto))

    def render(self) -> Text:
        return theme_styles(self.app).text(self.spans)

    def render_line(self, y: int) -> Strip:
        """The last line in view ends in an ellipsis if more would follow."""
        line, (columns, rows) = super().render_line(y), self.size
        if y != rows - 1 or not columns:
            return line
        words = Content("".join(text for text, _ in self.spans).rstrip())
        if words.get_height(self.styles.get_rules(), columns) <= rows:
            return line
        end = min(width(line.text.rstrip()), columns - 1)
        mark = Strip([Segment("…", self.visual_style.rich_style)])
        return Strip.join([line.crop(0, end), mark, line.crop(end + 1)])
