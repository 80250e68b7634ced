"""Reading the graphs of a file of DOT, statement by statement."""

from collections.abc import Iterable
from itertools import count, pairwise, product

from tui_graph.base.job import polled
from tui_graph.files.cases import chosen_case
from tui_graph.files.errors import FileError, another_graph, located
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.limits import MOST_IMPLIED, require_shallow
from tui_graph.files.readers.common.attributes import in_lower_case
from tui_graph.files.readers.common.records import ARROWHEADS_NOTE, Records
from tui_graph.files.readers.dot.attributes import change, meaningful, meaningful_columns
from tui_graph.files.readers.dot.labels import as_drawn, name_vertices, unescaped, without_legend
from tui_graph.files.readers.dot.runs import Statement, Statements
from tui_graph.files.readers.dot.scopes import Members, Scope
from tui_graph.files.readers.dot.tokens import END, NAME, Tokens
from tui_graph.files.readers.dot.weights import DRAWING_NUMBERS, weigh_by_labels
from tui_graph.files.tables.dialect import Arrow
from tui_graph.graph.graph import Graph

_ARROWS = {"->": Arrow.DIRECTED, "--": Arrow.UNDIRECTED}


def read_dot(file: InputFile) -> Graph:
    file.job.begin("Reading DOT")
    tokens = Tokens(without_legend(file.exact_text.decode(), file.notes), file.job)
    wanted, chosen = file.options.case, _Parser(file, tokens)
    graphs, more = 1, chosen.parse()
    if more and wanted is None:
        file.notes.append(another_graph(tokens.next.line))
    while more and graphs < (wanted or 1):  # those after it need not even be whole
        chosen = _Parser(file, tokens, chosen.implied)
        graphs, more = graphs + 1, chosen.parse()
    chosen_case(graphs, file)
    return chosen.graph()


class _Parser:
    """Reads one graph."""

    def __init__(self, file: InputFile, tokens: Tokens, implied: int = 0) -> None:
        self.implied = implied  # edges between groups, in the whole file
        self._job, self._notes, self._tokens = file.job, file.notes, tokens
        self._weight = file.options.weight
        self._records = Records(file)
        self._records.never_weights = DRAWING_NUMBERS
        self._last_named: dict[str, Scope] = {}
        self._strict = bool(tokens.accept("strict"))
        self._direction = Arrow.DIRECTED if tokens.next.kind == "digraph" else Arrow.UNDIRECTED
        self._edge_between: dict[tuple[str, ...], int] = {}  # by the ends and, unless strict, the key
        self._merged: list[int] = []  # lines

    def parse(self) -> bool:
        """Whether another graph follows."""
        tokens = self._tokens
        tokens.expect("'graph' or 'digraph'", "graph", "digraph")
        if tokens.next.kind == NAME:
            tokens.name()
        self._block(Scope())
        tokens.accept(";")
        if tokens.next.kind in ("strict", "graph", "digraph"):
            return True
        tokens.expect("the end of the file", END)
        return False

    def graph(self) -> Graph:
        records = self._records
        if self._merged:
            repeats = located(len(self._merged), "repeated edge", self._merged[0])
            cause = "The graph is strict" if self._strict else "Edges with the same ends and key are one"
            self._notes.append(f"{cause}, which leaves out {repeats}.")
        if "dir" in records.edges.unused:
            self._notes.append(ARROWHEADS_NOTE)
        for name, decoded in (("label", as_drawn), ("name", unescaped)):
            texts = records.edges.texts.get(name, {})
            texts.update({row: decoded(text) for row, text in polled(texts.items(), self._job)})
        if self._weight is None:
            weigh_by_labels(records, self._job, self._notes)
        return records.graph(self._direction, labelled=name_vertices(records, self._job, self._notes))

    def _block(self, scope: Scope) -> None:
        tokens, records = self._tokens, self._records
        require_shallow(scope.depth, tokens.expect("'{'", "{").line)
        while not tokens.accept("}"):
            if keyword := tokens.accept("node", "edge"):
                owners = records.vertices if keyword.kind == "node" else records.edges
                scope.set_defaults(keyword.kind, meaningful(self._attributes(), owners))
            elif tokens.accept("graph"):
                self._attributes()
            elif tokens.next.kind in (NAME, "subgraph", "{"):
                if not self._plain_statements(scope):
                    self._statement(scope)
            else:
                tokens.expect("a vertex, an edge or '}'", ";")

    def _plain_statements(self, scope: Scope) -> bool:
        """Whether any came next."""
        start = self._tokens.next
        for plain in self._tokens.plain_statements():
            if isinstance(plain, Statement):
                self._add_singly(scope, (plain,))
            elif not self._add_run(scope, plain):
                self._add_singly(scope, plain.singly())
        return self._tokens.next is not start

    def _add_singly(self, scope: Scope, statements: Iterable[Statement]) -> None:
        records = self._records
        for tail, arrow, head, values, line in statements:
            if tail not in scope.members:
                self._mention(scope, tail, line)
            if arrow:
                if head not in scope.members:
                    self._mention(scope, head, line)
                given = meaningful(values, records.edges) if values else values
                self._add_edge(tail, head, _ARROWS[arrow], scope.edge, given, values.get("key"), line)
            elif values:
                given = meaningful(values, records.vertices)
                change(records.vertices, records.mention(tail, line), given)

    def _add_run(self, scope: Scope, run: Statements) -> bool:
        """Whether its edges could be added all at once."""
        records, members = self._records, scope.members
        if ("pos" in run.edge_values and records.edges.keeps("x")) or not self._claim_edges(run):
            return False
        for at, (tail, head) in enumerate(zip(run.tails, run.heads, strict=True)):
            if tail not in members:
                self._mention(scope, tail, run.lines[at])
            if head is None:
                if given := meaningful(run.vertex_values(at), records.vertices):
                    change(records.vertices, records.mention(tail, run.lines[at]), given)
            elif head not in members:
                self._mention(scope, head, run.lines[at])
        columns = meaningful_columns(run.edge_values, scope.edge, len(run.edge_lines), records.edges)
        ends = records.mention_ends(run.edge_tails, run.edge_heads, run.edge_lines)
        records.add_edges(ends, columns, run.edge_lines, _ARROWS[run.arrow])
        return True

    def _claim_edges(self, run: Statements) -> bool:
        """Whether none is merged with another. If so, later ones may be merged with these."""
        keys = () if self._strict else run.edge_values.get("key", ())
        if not self._strict and all(key is None for key in keys):
            return True
        ends = [run.edge_tails, run.edge_heads]
        if _ARROWS[run.arrow] is Arrow.UNDIRECTED:
            ends = [list(map(min, *ends)), list(map(max, *ends))]
        identities = zip(*ends, keys, strict=True) if keys else zip(*ends, strict=True)
        rows = dict(zip(identities, count(len(self._records.edges.lines))))
        if None in keys or len(rows) < len(run.edge_lines) or not self._edge_between.keys().isdisjoint(rows):
            return False
        self._edge_between |= rows
        return True

    def _mention(self, scope: Scope, name: str, line: int) -> None:
        known = len(self._records.vertices.lines)
        if self._records.mention(name, line) == known:
            self._records.vertices.update(known, scope.node)
        scope.add(name)

    def _statement(self, scope: Scope) -> None:
        """An attribute of the graph, some vertices, or a chain of edges."""
        tokens, records = self._tokens, self._records
        line = tokens.next.line
        first = tokens.name() if tokens.next.kind == NAME else None
        if first is not None and tokens.accept("="):
            tokens.name()
            return
        groups, arrows = [self._group(scope, first, line)], []
        while arrow := tokens.accept(*_ARROWS):
            arrows.append(_ARROWS[arrow.kind])
            groups.append(self._group(scope, None, line))
        values = self._attributes()
        given = meaningful(values, records.edges if arrows else records.vertices)
        if given and not arrows and first is not None:
            for name in groups[0]:
                change(records.vertices, records.mention(name, line), given)
        for (tails, heads), kind in zip(pairwise(groups), arrows, strict=True):
            if tails and heads:
                self._imply(len(tails) * len(heads) - 1, line)
                for tail, head in polled(product(tails, heads), self._job):
                    self._add_edge(tail, head, kind, scope.edge, given, values.get("key"), line)

    def _group(self, scope: Scope, name: str | None, line: int) -> Members:
        """The vertices on one side of an arrow. `name` is the first, if that has been taken already."""
        tokens = self._tokens
        if name is None and tokens.next.kind in ("subgraph", "{"):
            return self._subgraph(scope, line).members
        members: Members = {}
        while not members or tokens.accept(","):
            name = tokens.name() if members or name is None else name
            while tokens.accept(":"):  # the port says only where to draw the end
                tokens.name()
            self._mention(scope, name, line)
            members[name] = None
        return members

    def _subgraph(self, scope: Scope, line: int) -> Scope:
        tokens, inner = self._tokens, Scope(scope, scope.depth + 1)
        if tokens.accept("subgraph") and tokens.next.kind == NAME:
            name = tokens.name()
            if tokens.next.kind != "{":  # early Graphviz let the name alone stand for the members
                inner = self._last_named.get(name, inner)
                self._imply(len(inner.members), line)
                for member in inner.members:
                    scope.add(member)
                return inner
            inner = self._last_named[name] = scope.subgraphs.setdefault(name, inner)
        inner.inherit()
        self._block(inner)
        return inner

    def _attributes(self) -> dict[str, str]:
        tokens, values = self._tokens, {}
        while tokens.accept("["):
            while not tokens.accept("]"):
                name = tokens.name()
                values[name] = tokens.name() if tokens.accept("=") else "true"
                tokens.accept(",", ";")
        return in_lower_case(values)

    def _add_edge(
        self,
        tail: str,
        head: str,
        arrow: Arrow,
        defaults: dict[str, str],
        given: dict[str, str],
        key: str | None,
        line: int,
    ) -> None:
        edges = self._records.edges
        if self._strict or key is not None:
            ends = (tail, head) if arrow is Arrow.DIRECTED else tuple(sorted((tail, head)))
            identity = ends if self._strict or key is None else (*ends, key)
            if (row := self._edge_between.setdefault(identity, len(edges.lines))) != len(edges.lines):
                change(edges, row, given)
                self._merged.append(line)
                return
        self._records.add_edge(tail, head, defaults | given, line, arrow)

    def _imply(self, count: int, line: int) -> None:
        self.implied += count
        if self.implied > MOST_IMPLIED:
            raise FileError(
                f"The edges between groups are over the limit of {MOST_IMPLIED:,}. Open a part of the graph.",
                line,
            )
