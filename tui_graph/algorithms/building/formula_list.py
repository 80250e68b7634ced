"""K-formulas as a part of an answer."""

from dataclasses import dataclass

from tui_graph.algorithms.common.answer_values import Part
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph
from tui_graph.storage.formulas.formulas import Formulas
from tui_graph.storage.formulas.notation import formula_lines


@dataclass(frozen=True, eq=False)
class FormulaList(Part):
    formulas: Formulas

    def plain(self, graph: Graph) -> list[str]:
        return list(formula_lines(graph, self.formulas))

    def text(self, graph: Graph, most: int | None) -> str | None:
        whole = self.formulas
        shown = Formulas(whole.vertices[:most], whole.stars[:most], whole.arcs[:most])
        left_out = whole.token_count - shown.token_count
        more = f" … and {counted(left_out, 'more token')}" if left_out else ""
        return " ; ".join(formula_lines(graph, shown)) + more or None
