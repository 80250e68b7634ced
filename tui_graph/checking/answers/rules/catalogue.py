"""The one table of which rule judges which key of which algorithm. A key with no row is compared."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from tui_graph.checking.answers import forms
from tui_graph.checking.answers.differences import AnswerDifference
from tui_graph.checking.answers.exercise import Exercise
from tui_graph.checking.answers.forms import ValueForm, form_of
from tui_graph.checking.answers.rules import (
    all_pairs,
    boruvka,
    dependencies,
    disjoint_paths,
    distances,
    estimates,
    euler,
    flows,
    gainful_cycles,
    groups,
    hard,
    isomorphisms,
    matchings,
    misled_searches,
    orders,
    paths,
    planarity,
    postman,
    searches,
    trees,
)
from tui_graph.checking.answers.typed.maps import read_parents
from tui_graph.checking.judges.connectivity import judge_articulation_points, judge_bridges
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.instance import Instance
from tui_graph.checking.judges.matchings import judge_barrier, judge_cover, judge_matching
from tui_graph.checking.judges.spanning_trees import judge_tree_weight

KeyJudge = Callable[[Exercise, Any], Fault | None]


@dataclass(frozen=True)
class Rule:
    form: ValueForm
    judge: KeyJudge | None = None
    # Why a right answer may differ from the run's.
    tie: str | Callable[[Exercise, AnswerDifference], str] = "both are right"
    is_unique: bool = False  # only one answer is right, so comparing it with the run's is judging it
    applies: Callable[[Exercise], bool] = lambda _: True
    trusts_run: Callable[[Exercise], bool] = lambda _: True  # that the run's own answer is right
    leads: bool = False  # it is judged before the keys that must follow its ties


def _of_list(judge: Callable[[Instance, Any], Fault | None]) -> KeyJudge:
    return lambda exercise, items: judge(exercise.instance, items or [])


_hard = partial(Rule, trusts_run=hard.is_settled, leads=True)
_hard_number = partial(Rule, forms.NUMBER, trusts_run=hard.is_settled)
_SETS = "clique independent-set vertex-cover"
_ANY_ORDER = "roots and neighbours may be taken in any order"
_AS_SHORT = "both ways have the same length"
_AS_SMALL = "both cuts have the same capacity"
_ANY_CYCLE = "any such cycle will do"
_TOPOLOGICAL = "topo-dfs topo-queue"
_PRIM = "mst-prim mst-prim-dense"
_FROM_A_SOURCE = "dijkstra bellman-ford dag-shortest"
_GUIDED = "astar greedy-best-first"
_ALL_PAIRS = "floyd all-pairs-dijkstra all-pairs-dag johnson"
_MAXIMUM_FLOW = (
    "maxflow-shortest maxflow-fattest maxflow-stack maxflow-random maxflow-dinic preflow-fifo preflow-highest"
)

_ROWS: list[tuple[str, str, Rule]] = [
    # Searches
    ("dfs", "preorder", Rule(forms.ORDER, partial(searches.check_search_order, "preorder"), _ANY_ORDER)),
    ("dfs", "postorder", Rule(forms.ORDER, partial(searches.check_search_order, "postorder"), _ANY_ORDER)),
    (
        "bfs generalized-search",
        "order",
        Rule(forms.ORDER, partial(searches.check_search_order, "order"), _ANY_ORDER),
    ),
    ("dfs bfs generalized-search", "parent", Rule(forms.PARENTS, searches.check_search_parents, _ANY_ORDER)),
    ("bfs", "distance", Rule(forms.LEVELS, searches.check_search_depths, _ANY_ORDER)),
    (
        "dfs",
        "discovered",
        Rule(forms.NUMBERS, partial(searches.check_search_times, "discovered"), _ANY_ORDER),
    ),
    ("dfs", "finished", Rule(forms.NUMBERS, partial(searches.check_search_times, "finished"), _ANY_ORDER)),
    ("iterative-deepening", "path", Rule(forms.WALK, paths.check_shortest_path, "yours has as few edges")),
    # Paths and cycles
    ("simple-path", "path", Rule(forms.WALK, paths.check_simple_path, _ANY_ORDER)),
    ("hamilton-path", "path", Rule(forms.WALK, partial(paths.check_simple_path, spans=True), _ANY_ORDER)),
    ("hamilton-cycle", "cycle", Rule(forms.CYCLE, paths.check_hamilton_cycle, _ANY_CYCLE)),
    ("euler-path", "path", Rule(forms.WALK, euler.check_euler_path, "both use every edge once")),
    ("euler-path", "odd_vertices", Rule(forms.VERTEX_SET, is_unique=True)),
    (
        "two-way-euler-tour",
        "path",
        Rule(forms.WALK, euler.check_two_way_tour, "both use every edge each way"),
    ),
    (f"cycle {_TOPOLOGICAL}", "cycle", Rule(forms.CYCLE, paths.check_cycle, _ANY_CYCLE)),
    # Connectivity
    ("components union-find", "components", Rule(forms.GROUP_SET, groups.check_components)),
    ("bipartite", "sides", Rule(forms.GROUP_SET, groups.check_sides, "a component may swap its sides")),
    ("bipartite", "odd_cycle", Rule(forms.CYCLE, paths.check_odd_cycle, _ANY_CYCLE)),
    ("bridges", "bridges", Rule(forms.EDGE_SET, _of_list(judge_bridges))),
    ("bridges", "components", Rule(forms.GROUP_SET, groups.check_bridgeless_components)),
    ("biconnected", "articulation_points", Rule(forms.VERTEX_SET, _of_list(judge_articulation_points))),
    ("biconnected", "blocks", Rule(forms.GROUP_SET, groups.check_blocks)),
    # Digraphs
    (_TOPOLOGICAL, "order", Rule(forms.ORDER, orders.check_topological_order, "neither waits for the other")),
    (
        "scc-kosaraju scc-tarjan scc-gabow kernel-dag",
        "components",
        Rule(forms.GROUPS, partial(groups.check_components, strong=True), "only their order differs"),
    ),
    ("cycles", "components", Rule(forms.GROUP_SET, is_unique=True)),
    ("cycles", "cycles", Rule(forms.CYCLES, dependencies.check_cycles, "both are as short")),
    ("paths", "paths", Rule(forms.WALKS, dependencies.check_paths, _AS_SHORT)),
    ("paths", "lengths", Rule(forms.NUMBER_LIST, is_unique=True)),
    ("dependents", "distance", Rule(forms.DISTANCES, is_unique=True)),
    ("dependents", "next", Rule(forms.PARENTS, dependencies.check_next, _AS_SHORT)),
    (
        "feedback-arcs",
        "edges",
        Rule(
            forms.EDGE_SET,
            dependencies.check_feedback_arcs,
            "yours breaks every cycle too, and is no heavier",
            trusts_run=dependencies.is_proved,
        ),
    ),
    ("feedback-arcs", "weight", Rule(forms.NUMBER, is_unique=True, applies=dependencies.is_proved)),
    ("feedback-arcs", "lower_bound", Rule(forms.NUMBER)),
    ("feedback-arcs", "optimal", Rule(forms.YES_OR_NO, is_unique=True, applies=dependencies.is_proved)),
    ("feedback-arcs", "cycles", Rule(forms.CYCLES)),
    ("dominators", "dominator", Rule(forms.PARENTS, is_unique=True)),
    ("kernel-dag", "edges", Rule(forms.WORDS)),
    ("transitive-reduction", "edges", Rule(forms.EDGE_SET, is_unique=True)),
    # Spanning trees
    (_PRIM, "edges", Rule(forms.EDGES, partial(trees.check_tree, trees.prim_order), trees.tree_tie)),
    (
        "mst-kruskal",
        "edges",
        Rule(forms.EDGES, partial(trees.check_tree, trees.kruskal_order), trees.tree_tie),
    ),
    (
        "mst-boruvka",
        "edges",
        Rule(forms.EDGES, partial(trees.check_tree, boruvka.boruvka_order), trees.tree_tie),
    ),
    (
        f"{_PRIM} mst-kruskal mst-boruvka",
        "weight",
        Rule(forms.NUMBER, lambda exercise, weight: judge_tree_weight(exercise.instance, weight)),
    ),
    # Shortest paths
    ("dijkstra", "order", Rule(forms.ORDER, orders.check_settling_order, orders.settling_tie)),
    ("dijkstra", "parent", Rule(forms.PARENTS, distances.check_settled_parents, _AS_SHORT)),
    ("dijkstra", "wrong", Rule(forms.VERTEX_SET, is_unique=True)),
    ("bellman-ford", "after_pass", Rule(forms.PASSES, is_unique=True)),
    (_GUIDED, "overestimated", Rule(estimates.VERTEX, estimates.check_overestimated)),
    (_GUIDED, "inconsistent_edge", Rule(estimates.EDGE, estimates.check_inconsistent)),
    (
        "arbitrage difference-constraints",
        "cycle",
        Rule(forms.CYCLE, gainful_cycles.check_cycle, _ANY_CYCLE, leads=True),
    ),
    (
        "arbitrage",
        "gain",
        Rule(forms.NUMBER, gainful_cycles.check_gain, "yours is that of your cycle, or rounded"),
    ),
    ("schedule", "path", Rule(forms.WALK, paths.check_critical_path, "both take as long")),
    ("diameter", "path", Rule(forms.WALK, paths.check_diameter_path, _AS_SHORT)),
    ("bellman-ford dag-shortest", "parent", Rule(forms.PARENTS, distances.check_shortest_parents, _AS_SHORT)),
    (
        _FROM_A_SOURCE,
        "distance",
        Rule(forms.DISTANCES, distances.check_distances, "the run stops at the target"),
    ),
    (
        f"{_FROM_A_SOURCE} bfs astar dijkstra-bidirectional",
        "path",
        Rule(forms.WALK, paths.check_shortest_path, "yours is a shortest path too"),
    ),
    (
        f"bellman-ford negative-cycle {_ALL_PAIRS}",
        "negative_cycle",
        Rule(forms.CYCLE, paths.check_negative_cycle, _ANY_CYCLE),
    ),
    ("dag-longest", "distance", Rule(forms.DISTANCES, distances.check_longest_distances)),
    ("dag-longest", "path", Rule(forms.WALK, paths.check_longest_path, _AS_SHORT)),
    (_ALL_PAIRS, "distance", Rule(forms.MATRIX, all_pairs.check_all_distances)),
    (_ALL_PAIRS, "next", Rule(forms.NEXT, all_pairs.check_next, _AS_SHORT)),
    ("floyd", "predecessor", Rule(forms.PREDECESSORS, all_pairs.check_predecessors, _AS_SHORT)),
    # Flows
    (_MAXIMUM_FLOW, "value", Rule(forms.NUMBER, flows.check_flow_value)),
    (_MAXIMUM_FLOW, "cut", Rule(forms.SIDE, flows.check_cut, _AS_SMALL, applies=flows.has_plain_cuts)),
    (
        _MAXIMUM_FLOW,
        "cut_edges",
        Rule(forms.EDGE_SET, flows.check_cut_edges, _AS_SMALL, applies=flows.has_plain_cuts),
    ),
    (_MAXIMUM_FLOW, "flow", Rule(forms.FLOW, flows.check_maximum_flow, "both flows have the same value")),
    (
        "feasible-flow mincost-cycle-canceling mincost-successive mincost-simplex transportation",
        "flow",
        Rule(forms.FLOW, flows.check_flow, "yours is as good"),
    ),
    (
        "edge-connectivity vertex-connectivity",
        "paths",
        Rule(forms.WALK_SET, disjoint_paths.check_paths, "both are as many", applies=disjoint_paths.has_ends),
    ),
    (
        "edge-connectivity",
        "cut_edges",
        Rule(forms.EDGE_SET, disjoint_paths.check_cut_edges, "both are as small"),
    ),
    (
        "vertex-connectivity",
        "cut_vertices",
        Rule(
            forms.VERTEX_SET,
            disjoint_paths.check_cut_vertices,
            "both are as small",
            applies=disjoint_paths.has_cut_vertices,
        ),
    ),
    # Matchings
    (
        "bipartite-matching matching-kuhn",
        "edges",
        Rule(forms.MATCHING, _of_list(judge_matching), "both have as many pairs"),
    ),
    (
        "bipartite-matching matching-kuhn",
        "cover",
        Rule(forms.VERTEX_SET, _of_list(judge_cover), "both are as small"),
    ),
    (
        "matching-blossom",
        "edges",
        Rule(forms.MATCHING, matchings.check_any_matching, "both have as many pairs"),
    ),
    ("matching-blossom", "barrier", Rule(forms.VERTEX_SET, _of_list(judge_barrier), "both prove the size")),
    ("matching-kuhn matching-blossom", "size", Rule(forms.NUMBER, partial(matchings.check_total, "size"))),
    ("assignment hungarian", "edges", Rule(forms.MATCHING, matchings.check_assignment, "both cost the same")),
    ("hungarian", "cost", Rule(forms.NUMBER, partial(matchings.check_total, "cost"))),
    ("hungarian", "potential", Rule(forms.POTENTIALS, matchings.check_potentials, "both prove the cost")),
    # Hard problems
    ("colouring", "colour", _hard(forms.COLOURS, hard.check_colouring, hard.tie)),
    ("colouring", "colours", _hard_number(hard.check_colour_count, hard.tie)),
    (_SETS, "vertices", _hard(forms.VERTEX_SET, hard.check_set, "both have the same size")),
    (_SETS, "size", _hard_number(hard.check_set_size)),
    ("tsp", "tour", _hard(forms.CYCLE, hard.check_tour, hard.tie)),
    ("tsp", "length", _hard_number(hard.check_tour_length, hard.tie)),
    ("longest-path", "path", _hard(forms.WALK, hard.check_longest_path, _AS_SHORT)),
    ("longest-path", "length", _hard_number(hard.check_path_length)),
    (f"colouring {_SETS} tsp longest-path", "optimal", Rule(forms.YES_OR_NO)),
    # The postman, isomorphism and planarity
    ("postman", "path", Rule(forms.WALK, postman.check_tour, "both tours cost the same")),
    ("postman", "repeated", Rule(forms.EDGE_SET, postman.check_repeats, "both cost the same")),
    ("postman", "cut", Rule(forms.SIDE, postman.check_cut, "no edge leaves yours either")),
    ("isomorphism", "isomorphic", Rule(forms.YES_OR_NO, isomorphisms.check_isomorphic)),
    (
        "isomorphism",
        "mapping",
        Rule(isomorphisms.MAPPING, isomorphisms.check_mapping, "both keep every edge"),
    ),
    ("isomorphism", "invariant", Rule(isomorphisms.INVARIANT, isomorphisms.check_invariant, "both differ")),
    ("planarity", "planar", Rule(forms.YES_OR_NO, planarity.check_planar)),
    ("planarity", "embedding", Rule(planarity.ORDERS, planarity.check_embedding, "neither has a crossing")),
    ("planarity", "obstruction", Rule(forms.EDGE_SET, planarity.check_obstruction, "any K5 or K3,3 will do")),
]
RULES = {(algorithm, key): rule for names, key, rule in _ROWS for algorithm in names.split()}

# Without a row, values of these forms have no ties, except in the algorithms named.
_UNIQUE_FORMS = (forms.NUMBER, forms.YES_OR_NO, forms.NUMBERS, forms.REACH)
_WITH_TIES = ("cuthill-mckee", "tree-to-dag", "k-formula-encode")


def rules_for(exercise: Exercise) -> dict[str, Rule]:
    """One for each key of the run's result."""
    algorithm, parts, rules = exercise.run.algorithm, exercise.run.answer.parts, {}
    for key, value in exercise.run.result.items():
        if key in misled_searches.FORMS and misled_searches.is_misled(exercise):
            judge = (
                misled_searches.check_order if key == "order" else partial(misled_searches.check_outcome, key)
            )
            rules[key] = Rule(misled_searches.FORMS[key], judge, "other ties give yours")
        elif rule := RULES.get((algorithm.name, key)):
            rules[key] = rule if rule.applies(exercise) else Rule(rule.form)
        else:
            form = form_of(key, value, None if algorithm.is_plugin else parts[key], exercise.graph)
            has_ties = algorithm.is_plugin or algorithm.name in _WITH_TIES
            rules[key] = Rule(form, is_unique=form in _UNIQUE_FORMS and not has_ties)
        if rules[key].form is forms.PARENTS:
            read = partial(read_parents, roots=exercise.given("source"))
            rules[key] = replace(rules[key], form=replace(forms.PARENTS, read=read))
    return rules
