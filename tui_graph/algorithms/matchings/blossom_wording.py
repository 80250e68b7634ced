"""The sentences about blossoms, and about the barrier that proves a matching largest."""

from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.matchings.blossoms import BASE, BLOSSOM, BRIDGE, LABEL, ODD
from tui_graph.algorithms.matchings.wording import (
    augmenting_path,
    is_of_failed_search,
    named,
    old_mate,
    path_arcs,
)
from tui_graph.base.native import Array
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import opposite
from tui_graph.trace.moment import Moment


def _blossom_of(moment: Moment, v: int) -> str:
    return f"blossom {moment.value(BLOSSOM, moment.value(BASE, v))}"


def why_odd(moment: Moment) -> str:
    if old_mate(moment, moment.v) == moment.w:
        return moment.say("{w} is odd: it is {v}'s own mate, by which the tree came here.")
    if is_of_failed_search(moment, moment.w):
        return moment.say("{w} is odd in a tree that failed, so no augmenting path goes through it.")
    return moment.say("{w} is odd already, so reaching it again from an even vertex gives nothing new.")


def inside_line(moment: Moment) -> str:
    return moment.say("{v}-{w}: self-loop" if moment.v == moment.w else "{v}-{w}: same blossom")


def why_inside(moment: Moment) -> str:
    if moment.v == moment.w:
        return moment.say("{v}-{w} is a self-loop, and no vertex can be its own mate.")
    return moment.say(
        "{v} and {w} are both in {blossom}, which counts as one vertex.",
        blossom=_blossom_of(moment, moment.v),
    )


def shrink_line(moment: Moment) -> str:
    return moment.say("{v}-{w}: {blossom}, base {base[v]}", blossom=_blossom_of(moment, moment.v))


def why_shrunk(moment: Moment) -> str:
    turned = moment.trace.tracks[BRIDGE.name].changed(moment.position)
    return moment.say(
        "{v} and {w} are both even, so {v}-{w} closes an odd cycle, which shrinks into its base {base[v]}. "
        "A path can go round it either way, so {turned} even too.",
        turned=f"{named(moment.graph, turned)} {'is' if len(turned) == 1 else 'are'}",
    )


def why_free(moment: Moment) -> str:
    parents, graph = moment.trace.tracks[PARENT.name], moment.graph

    def is_bridge(arc: int) -> bool:
        held = {parents.value(end, moment.position - 1) for end in graph.arc_ends(arc)}
        return held.isdisjoint((arc, opposite(arc)))

    arc = next(filter(is_bridge, path_arcs(moment)[:-1]), None)
    detour = "" if arc is None else f" It goes round a blossom, by the bridge {graph.arc_text(arc)}."
    return augmenting_path(moment) + detour


def barrier_in_words(graph: Graph, barrier: Array, free: int) -> str:
    parts = len(barrier) + free
    odd_parts = f"{counted(parts, 'component')} of odd size"
    if not len(barrier):
        return f"The graph has {odd_parts}, and such a component always has a free vertex."
    return (
        f"Without {named(graph, barrier)} there are {odd_parts}. Each has a vertex left over, and only "
        f"{len(barrier)} of those can be matched outside, "
        f"so at least {parts} - {len(barrier)} = {free} must stay free."
    )


def why_done(moment: Moment) -> str:
    if not (free := moment.graph.vertex_count - 2 * moment.subject):
        return "Every vertex is matched, so no matching is larger."
    vertices, labels = moment.trace.tracks[LABEL.name].filled(moment.position)
    return barrier_in_words(moment.graph, vertices[labels == ODD], free)
