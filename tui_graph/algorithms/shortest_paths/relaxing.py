"""The words for relaxing an edge, which all the searches for shortest paths share."""

from tui_graph.trace.declarations import TableSpec, Wording
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table


def with_sum(table: TableSpec[Table], template: str, start: str = "v") -> Wording:
    """With `{sum}` for what the step's edge offers, as in `2 + 3 = 5`, from its end `start`."""

    def why(moment: Moment) -> str:
        weights = moment.graph.weights
        # As the step found it, since a self-loop changes the value that it starts from.
        before = moment.old_value(table, moment.index(start))
        assert before is not None
        weight = int(weights.units[moment.e])
        terms = f"{weights.text(before)} {'-' if weight < 0 else '+'} {weights.text(abs(weight))}"
        return moment.say(template, sum=f"{terms} = {weights.text(before + weight)}")

    return why


def why_kept(table: TableSpec[Table], comparison: str = "≥") -> Wording:
    return with_sum(
        table,
        f"Relaxing {{v}}-{{w}} changes nothing: {{sum}} {comparison} {{{table.name}[w]}}, which {{w}} has "
        "already.",
    )
