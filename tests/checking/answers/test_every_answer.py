"""Every answer that brute force gives is accepted, and any other is rejected where it first goes wrong."""

import random
from dataclasses import replace
from itertools import permutations, product

import networkx as nx
import pytest

from tests.checking.answers import brute_force as brute
from tests.checking.answers.brute_force import small_graph
from tests.runs import run_of, with_attributes
from tests.strategies import as_networkx, graph_of
from tui_graph.base.errors import GraphError
from tui_graph.base.job import Job
from tui_graph.checking.answers.check import check_answers
from tui_graph.checking.answers.differences import own_value
from tui_graph.checking.answers.exercise import Exercise
from tui_graph.checking.answers.rules.catalogue import RULES, rules_for
from tui_graph.graph.amounts import Amounts

SEEDS = range(10)
MOST_TRIED = 12


def typed(items):
    return ", ".join("-".join(map(str, item)) if isinstance(item, tuple) else str(item) for item in items)


def typed_map(pairs):
    return " ".join(f"{v}={value}" for v, value in pairs) or "none"


def some(items, chance):
    return chance.sample(sorted(items), min(len(items), MOST_TRIED))


def holds(run, key, right, seed, before=(), alphabet=None):
    chance, alphabet = random.Random(seed), alphabet or range(run.graph.vertex_count)
    tried = set(some(right, chance))
    for sequence in some(right, chance) * 2 or [tuple(chance.choices(alphabet, k=3))]:
        at, item = chance.randint(0, len(sequence)), (chance.choice(alphabet),)
        start, rest = sequence[:at], sequence[at:]
        tried |= {chance.choice([start, start + item + rest[1:], start + rest[::-1], start + rest[1:]])}
    for sequence in filter(None, tried):
        if key.endswith("cycle") and len(set(sequence)) == len(sequence):
            sequence += sequence[:1]
        verdict = check_answers(run, [*before, f"{key}: {typed(sequence)}"])
        assert verdict.right == (sequence in right), (run.graph.ends, sequence, verdict)
        if not verdict.right:
            fitting = [n for n in range(len(sequence) + 1) if any(one[:n] == sequence[:n] for one in right)]
            assert (verdict.key, verdict.at) == (key, max(fitting, default=0) + 1), (run.graph.ends, sequence)
            assert 0 <= verdict.step < len(run.trace)
    assert check_answers(run, [*before, f"{key}: none"]).right == (not any(right))


@pytest.mark.parametrize(
    ("name", "fringe"), [("dfs", None), ("bfs", "queue"), ("generalized-search", "stack")]
)
def test_searches(name, fringe):
    for seed in SEEDS:
        graph, source, chance = small_graph(seed), 0 if seed % 2 else None, random.Random(seed)
        run = run_of(name, graph, source=source, fringe=fringe if name == "generalized-search" else None)
        runs, key = brute.searches(graph, source, fringe), "order" if fringe else "preorder"
        holds(run, key, {first for first, _, _ in runs}, seed)
        order = chance.choice(sorted(first for first, _, _ in runs))
        given = [f"{key}: {typed(order)}"]
        if not fringe:
            holds(run, "postorder", {last for _, last, _ in runs}, seed)
            holds(run, "postorder", {last for first, last, _ in runs if first == order}, seed, given)
        into = [
            {None} | {v for v, w, *_ in brute.arcs(graph) if w == u != v} for u in range(graph.vertex_count)
        ]
        trees = {tuple((v, p) for v, p in enumerate(tree) if p is not None) for tree in product(*into)}
        for tree in some(trees, chance) + some({tuple(parents) for *_, parents in runs}, chance):
            orders, line = (
                {first for first, _, parents in runs if parents == set(tree)},
                f"parent: {typed_map(tree)}",
            )
            assert check_answers(run, [line]).right == bool(orders), (graph.ends, tree)
            assert check_answers(run, [line, *given]).right == (order in orders), (graph.ends, tree)


def test_orders():
    for seed in SEEDS:
        graph, target = small_graph(seed), 1 if seed % 2 else None
        holds(run_of("dijkstra", graph, target=target), "order", brute.settling_orders(graph, target), seed)
        graph = small_graph(seed, directed=True, acyclic=seed % 4 > 0)
        every = permutations(range(graph.vertex_count))
        right = {
            order for order in every if all(order.index(v) < order.index(w) for v, w in graph.ends.tolist())
        }
        holds(run_of("topo-dfs" if seed % 2 else "topo-queue", graph), "order", right, seed)


@pytest.mark.parametrize(
    ("name", "orders"),
    [
        ("mst-prim", brute.prim_orders),
        ("mst-kruskal", brute.kruskal_orders),
        ("mst-boruvka", brute.boruvka_orders),
    ],
)
def test_trees(name, orders):
    for seed in SEEDS:
        graph = small_graph(seed, directed=False, weights=(1, 2, 2, 3))
        pairs = [(v, w) for w in range(graph.vertex_count) for v in range(w + 1)]
        run = run_of(name, graph, source=0 if name == "mst-prim" else None)
        holds(run, "edges", orders(graph), seed, alphabet=pairs)


def test_paths():
    for seed in SEEDS:
        graph = small_graph(seed, most_edges=10)
        between = {path for path in brute.simple_paths(graph) if (path[0], path[-1]) == (0, 1)}
        for name, right in {
            "simple-path": between,
            "hamilton-path": {path for path in between if len(path) == graph.vertex_count},
            "dijkstra": brute.lightest_of([(brute.length(graph, path), path) for path in between]),
            **dict.fromkeys(
                ("bfs", "iterative-deepening"), brute.lightest_of([(len(path), path) for path in between])
            ),
        }.items():
            holds(run_of(name, graph, source=0, target=1), "path", right, seed)
        graph = small_graph(seed, acyclic=True, weights=(-1, 0, 1, 2))
        longest = brute.lightest_of(
            [(-brute.length(graph, path, max), path) for path in brute.simple_paths(graph)]
        )
        holds(run_of("dag-longest", graph), "path", longest, seed)


def test_cycles_and_euler_paths():
    for seed in SEEDS:
        graph = small_graph(seed, weights=(-2, 1, 1), most_edges=6)
        cycles, count = brute.cycles(graph), graph.vertex_count
        holds(run_of("cycle", graph), "cycle", cycles, seed)
        holds(run_of("hamilton-cycle", graph), "cycle", {one for one in cycles if len(one) > count}, seed)
        if graph.directed:
            negative = {cycle for cycle in cycles if brute.length(graph, cycle) < 0}
            holds(run_of("negative-cycle", graph), "negative_cycle", negative, seed)
        else:
            holds(run_of("bipartite", graph), "odd_cycle", {one for one in cycles if len(one) % 2 == 0}, seed)
        walks = (walk for v in range(count) for walk in brute.trails(graph, (v,)))
        holds(
            run_of("euler-path", graph),
            "path",
            {walk for walk in walks if len(walk) > graph.edge_count},
            seed,
        )


def test_groups():
    for seed in SEEDS:
        graph, chance = small_graph(seed, directed=False), random.Random(seed)
        peer, arrows = as_networkx(graph), small_graph(seed, directed=True)
        bridgeless = peer.copy()
        bridgeless.remove_edges_from(list(nx.bridges(peer)))
        for run, key, right in [
            (run_of("components", graph), "components", nx.connected_components(peer)),
            (run_of("bridges", graph), "components", nx.connected_components(bridgeless)),
            (
                run_of("scc-gabow", arrows),
                "components",
                nx.strongly_connected_components(as_networkx(arrows)),
            ),
            (
                run_of("biconnected", graph),
                "blocks",
                nx.biconnected_components(nx.Graph((v, w) for v, w in peer.edges() if v != w)),
            ),
        ]:
            right = sorted(map(sorted, right))
            numbers = [chance.choices(range(3), k=graph.vertex_count) for _ in range(4)]
            guesses = [
                [[str(v) for v, n in enumerate(one) if n == group] for group in set(one)] for one in numbers
            ]
            for groups in [right[::-1], *guesses]:
                text = " ".join(f"{{{' '.join(group)}}}" for group in groups) or "none"
                assert check_answers(run, [f"{key}: {text}"]).right == (sorted(groups) == right)


def by_next(steps, v, w):
    walk = [v]
    while walk[-1] != w and (walk[-1], w) in steps and len(walk) < 9:
        walk.append(steps[walk[-1], w])
    return walk


def by_predecessors(steps, v, w):
    walk = [w]
    while walk[0] != v and (v, walk[0]) in steps and len(walk) < 9:
        walk.insert(0, steps[v, walk[0]])
    return walk


@pytest.mark.parametrize(("key", "follow"), [("next", by_next), ("predecessor", by_predecessors)])
def test_a_matrix_of_steps_is_right_if_following_it_gives_shortest_paths(key, follow):
    for seed in SEEDS:
        graph, chance = small_graph(seed), random.Random(seed)
        run, every = run_of("floyd", graph), range(graph.vertex_count)
        for _ in range(6):
            steps = {
                (int(v), int(w)): int(x or v) for v, row in run.result[key].items() for w, x in row.items()
            }
            steps[chance.choice(sorted(steps))] = chance.choice(every)
            right = all(steps[v, v] == v for v in every)
            for v, w in steps:
                walk, distance = follow(steps, v, w), run.result["distance"][str(v)][str(w)]
                right &= (walk[0], walk[-1], brute.length(graph, walk)) == (v, w, distance)
            rows = "; ".join(f"{v}: " + " ".join(str(steps.get((v, w), "-")) for w in every) for v in every)
            assert check_answers(run, [f"{key}: {rows}"]).right == right, (graph.ends, rows)


def test_only_the_least_order_is_right_when_the_smallest_source_goes_first():
    run = run_of("topo-queue", "a b\nc d\n", pick="smallest")
    assert check_answers(run, ["order: a b c d"]).right
    verdict = check_answers(run, ["order: a c b d"])
    assert (verdict.right, verdict.why) == (False, "You place c, but b is a source too, and smaller.")


def test_flows_and_cuts():
    for seed in SEEDS:
        graph, chance = small_graph(seed, directed=True, weights=(1, 2), most_edges=6), random.Random(seed)
        run, ends = run_of("maxflow-dinic", graph, source=0, target=1), graph.ends.tolist()
        capacities, value = graph.weights.numbers(), run.result["value"]
        flows, balance = set(product(*(range(most + 1) for most in capacities))), [value, -value, 0, 0, 0]
        right = {
            flow
            for flow in flows
            if all(
                sum(f * ((v == u) - (w == u)) for f, (v, w) in zip(flow, ends, strict=True)) == balance[u]
                for u in range(5)
            )
        }
        for flow in some(right, chance) + some(flows, chance):
            assert check_answers(run, [f"flow: {typed(flow)}"]).right == (flow in right)
        for others in product([False, True], repeat=graph.vertex_count - 2):
            side = [0, *(v for v, inside in enumerate(others, 2) if inside)]
            crossing = [edge for edge, (v, w) in enumerate(ends) if v in side and w not in side]
            is_least = sum(capacities[edge] for edge in crossing) == value
            assert check_answers(run, [f"cut: {typed(side)}"]).right == is_least
            edges = typed(tuple(ends[edge]) for edge in crossing) or "none"
            assert check_answers(run, [f"cut_edges: {edges}"]).right == is_least


def test_matchings():
    for seed in SEEDS:
        chance = random.Random(seed)
        ends = chance.sample(list(product(range(3), range(3, 6))), 5)
        costs = dict(zip(ends, chance.choices([1, 2], k=5), strict=True))
        graph = graph_of(6, ends, costs.values(), directed=False)
        matchings = brute.matchings_of(ends)
        for name, score in [
            ("bipartite-matching", len),
            ("assignment", lambda pairs, costs=costs: (len(pairs), -sum(map(costs.get, pairs)))),
        ]:
            run, best = run_of(name, graph), max(map(score, matchings))
            for pairs in [*matchings[1:], tuple(ends)]:
                assert check_answers(run, [f"edges: {typed(pairs)}"]).right == (
                    pairs in matchings and score(pairs) == best
                )


def test_every_rule_accepts_the_runs_own_answers_together():
    """The run's own answer never reaches a rule otherwise, and it covers bounds, supplies and costs."""
    for seed in SEEDS[::3]:
        chance = random.Random(seed)
        graph = small_graph(seed, acyclic=seed % 4 == 0, weights=(-1, 0, 2, 3) if seed % 5 == 1 else (1, 2))
        count, edges = graph.vertex_count, graph.edge_count
        columns = {
            "supply": chance.sample([1, -1, *[0] * (count - 2)], count),
            "capacity": chance.choices([1, 3], k=count),
        }
        graph = with_attributes(
            graph, **{name: one for name, one in columns.items() if chance.random() < 0.5}
        )
        columns = {
            "cost": chance.choices([-1, 1, 2], k=edges),
            "lower": chance.choices([0, 0, 0, 1], k=edges),
        }
        graph = replace(
            graph,
            edge_columns={name: Amounts.of(one) for name, one in columns.items() if chance.random() < 0.5},
        )
        for name in sorted({name for name, _ in RULES}):
            try:
                exercise = Exercise(run_of(name, graph, target=1 if name == "dijkstra" else None), Job())
            except GraphError:
                continue
            for key, rule in rules_for(exercise).items():
                value = own_value(exercise, key, rule.form)
                assert not (rule.judge and (fault := rule.judge(exercise, value))), (
                    seed,
                    name,
                    key,
                    fault.why,
                )
                exercise.accepted[key] = value


@pytest.mark.parametrize("name", ["mst-prim", "mst-prim-dense"])
def test_the_order_of_prims_vertices(name):
    for seed in SEEDS:
        chance = random.Random(seed)
        edges = [(chance.randrange(5), chance.randrange(5), chance.randint(1, 3)) for _ in range(seed)]
        text = "".join(f"{v} {w} {weight}\n" for v, w, weight in [*edges, *((v, v, 1) for v in range(5))])
        run = run_of(name, f"# undirected\n{text}", source="0")
        ways = edges + [(w, v, weight) for v, w, weight in edges]

        def can_join(vertex, inside, ways=ways):
            out = [(weight, w) for v, w, weight in ways if v in inside and w not in inside]
            return (not out or (min(out)[0], vertex) in out) and (bool(inside) or vertex == 0)

        verdicts = {order: check_answers(run, [typed(order)]) for order in permutations(range(5))}
        for order, verdict in verdicts.items():
            wrong = (at + 1 for at, vertex in enumerate(order) if not can_join(vertex, order[:at]))
            assert verdict.at == next(wrong, None), (edges, order)
        assert any(verdict.same_as_run for verdict in verdicts.values())
