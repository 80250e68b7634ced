"""Objects that each hold their neighbours, and NetworkX's graphs."""

from collections.abc import Collection, Iterator

from tui_graph.programs.tracing.child.protocol import ObjectForm, Ref, Value
from tui_graph.programs.tracing.evidence import Evidence
from tui_graph.programs.tracing.graphs.adjacency import NeighbourRows, adjacency
from tui_graph.programs.tracing.graphs.candidate import GraphCandidate
from tui_graph.programs.tracing.objects import items_in

_LABEL_NAMES = ("name", "label", "id", "key", "val", "value", "data", "index", "idx", "number")
_WEIGHT = "weight"


def vertex_objects(evidence: Evidence) -> Iterator[GraphCandidate]:
    objects = evidence.objects
    for class_name, instances in objects.instances.items():
        attributes = objects.last(instances[0])
        if "_adj" in attributes and "_node" in attributes:
            yield from filter(None, (_networkx(evidence, instance) for instance in instances[:10]))
            continue
        for name in attributes:
            if all(objects.holds(objects.last(instance).get(name)) for instance in instances):
                yield from filter(None, [_by_attribute(evidence, class_name, instances, name)])


def labels_of(evidence: Evidence, vertices: list[Ref]) -> dict[Ref, Value]:
    """By an attribute that tells them apart, or their keys in what holds them, or else their order."""
    objects, (_, keys) = evidence.objects, _holder(evidence, vertices)
    attributes = [objects.last(vertex) for vertex in vertices]
    if objects.form(vertices[0]) == ObjectForm.OPAQUE:  # members of an enum
        return dict(zip(vertices, map(objects.class_name, vertices), strict=True))
    named = (
        name for label in _LABEL_NAMES for name in attributes[0] if str(name).strip("_").lower() == label
    )
    choices = [[one.get(name) for one in attributes] for name in named]
    choices += [[keys.get(vertex) for vertex in vertices]]
    choices += [[one.get(name) for one in attributes] for name in list(attributes[0])[:1]]
    fitting = (c for c in choices if len(set(c)) == len(c) and set(map(type, c)) <= {int, str, bytes, tuple})
    return dict(zip(vertices, next(fitting, range(len(vertices))), strict=True))


def _holder(evidence: Evidence, vertices: list[Ref]) -> tuple[Ref | None, dict[Ref, Value]]:
    """The first list or dict that has them all, and their keys in it."""
    objects, wanted = evidence.objects, set(vertices)
    for ref in sorted(objects.names, key=objects.first_seen):
        if len(contents := objects.last(ref)) >= len(vertices):
            keys = {value: key for key, value in items_in(contents) if value in wanted}
            if len(keys) == len(vertices):
                return ref, keys
    return None, {}


def _by_attribute(
    evidence: Evidence, class_name: str, instances: list[Ref], attribute: str
) -> GraphCandidate | None:
    objects, labels = evidence.objects, labels_of(evidence, instances)
    known = {*instances, *labels.values()} if instances[1:] else set(instances)
    rows = {instance: objects.last(instance)[attribute] for instance in instances}

    def is_vertex(values: Collection[Value]) -> bool:
        return known.issuperset(values) and len(set(map(type, values))) == 1

    holder = _holder(evidence, instances)[0]
    name = objects.names[holder] if holder else f"{class_name}.{attribute}"
    found = NeighbourRows(evidence, name, instances[0], lambda _: rows).candidate(is_vertex)
    if not found or not (found.tails or instances[1:]):
        return None
    found.aliases = {label: instance for instance, label in labels.items()}
    found.heads = [found.aliases.get(head, head) for head in found.heads]
    found.shape = f"{class_name} objects with their {attribute}"
    # Their other attributes are tables, and changes to those are none to the graph.
    found.parts = found.parts - set(instances) | ({holder} if holder else set())
    found.changes = objects.events_on(found.parts)
    return found


def _networkx(evidence: Evidence, instance: Ref) -> GraphCandidate | None:
    """Its own code is not recorded, so it is read as it stands at the end."""
    objects = evidence.objects
    rows, class_name = objects.last(instance)["_adj"], objects.class_name(instance)
    name = objects.variable_of(instance) or class_name
    if not (found := adjacency(evidence, rows, name)):
        return None
    if class_name.startswith("Multi"):
        between = (
            objects.last(objects.last(objects.last(rows)[t])[h])
            for t, h in zip(found.tails, found.heads, strict=True)
        )
        edges = [
            (tail, head, objects.last(attributes).get(_WEIGHT, 1))
            for tail, head, parallel in zip(found.tails, found.heads, between, strict=True)
            for attributes in parallel.values()
        ]
        found.tails, found.heads, found.weights = ([edge[at] for edge in edges] for at in range(3))
    found.shape, found.directed, found.made = (
        "a NetworkX graph",
        "Di" in class_name,
        objects.first_seen(instance),
    )
    found.records = {record: key for key, record in objects.last(objects.last(instance)["_node"]).items()}
    found.is_library = True
    return found
