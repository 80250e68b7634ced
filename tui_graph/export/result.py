"""Exporting the result of a run."""

from collections.abc import Iterator
from itertools import zip_longest

from tui_graph.algorithms.common.answer_values import Columnar, NamedArcs
from tui_graph.base.text.exact_json import dumps
from tui_graph.base.text.printable import printable
from tui_graph.export.content import Content, paragraphs
from tui_graph.export.tables import TextTable, as_markdown, markdown_text, sheet_table


class ResultContent(Content):
    name = "result"
    title = "The result"

    def text(self) -> Iterator[str]:
        return self.run.answer.lines()

    def markdown(self) -> Iterator[str]:
        answer = self.run.answer
        named = [f"- **{markdown_text(name)}**: {markdown_text(text)}" for name, text in answer.named_lines()]
        opening = [[f"## {markdown_text(self.run.algorithm.title)}"], [markdown_text(answer.summary)], named]
        return paragraphs([*filter(None, opening), *(as_markdown(sheet_table(s)) for s in answer.sheets)])

    def table(self) -> TextTable:
        """Its tables and lists side by side."""
        answer = self.run.answer
        tables = [sheet_table(sheet) for sheet in answer.whole_sheets]
        for name, part in answer.parts.items():
            if not (isinstance(part, Columnar | NamedArcs) or part.sheet(answer.graph, name)):
                value = part.plain(answer.graph)
                items = value if isinstance(value, list) else [value] * (value is not None)
                tables.append(
                    TextTable("", [name], [[_item_text(item, answer.graph.data_separator)] for item in items])
                )
        rows = (
            [
                text
                for table, part in zip(tables, parts, strict=True)
                for text in part or [""] * len(table.headings)
            ]
            for parts in zip_longest(*(table.rows for table in tables))
        )
        return TextTable("", [heading for table in tables for heading in table.headings], rows)

    def json(self) -> list[str]:
        run = self.run
        fields = {"algorithm": run.algorithm.name, "result": run.result, "steps": run.trace.steps_taken}
        fields |= {"result": None, "error": run.failure} if run.failure else {}
        return [dumps({**fields, "notes": run.notes})]


def _item_text(item: object, edge_separator: str) -> str:
    if isinstance(item, list):
        return edge_separator.join(_item_text(part, edge_separator) for part in item)
    return printable(item) if isinstance(item, str) else dumps(item)
