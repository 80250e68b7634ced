"""DOT's graphs and subgraphs, with their defaults and members."""

from dataclasses import dataclass, field

Members = dict[str, None]  # the names of vertices, in the order met


@dataclass
class Scope:
    """A graph or a subgraph. It keeps its defaults and its members for when its name opens it again."""

    parent: "Scope | None" = None
    depth: int = 0
    own: dict[str, dict[str, str]] = field(default_factory=dict)  # the defaults set here, by keyword
    node: dict[str, str] = field(default_factory=dict)  # those in force, with the parent's
    edge: dict[str, str] = field(default_factory=dict)
    members: Members = field(default_factory=dict)
    subgraphs: dict[str, "Scope"] = field(default_factory=dict)

    def set_defaults(self, keyword: str, values: dict[str, str]) -> None:
        self.own.setdefault(keyword, {}).update(values)
        self.inherit()

    def inherit(self) -> None:
        self.node = (self.parent.node if self.parent else {}) | self.own.get("node", {})
        self.edge = (self.parent.edge if self.parent else {}) | self.own.get("edge", {})

    def add(self, name: str) -> None:
        scope: Scope | None = self
        while scope and name not in scope.members:
            scope.members[name] = None
            scope = scope.parent
