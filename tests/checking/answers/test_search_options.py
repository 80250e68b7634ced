"""Under the options of the searches too, an answer is right just if some order of neighbours gives it."""

import random
from itertools import permutations, product

import networkx as nx

from tests.checking.answers import brute_force as brute
from tests.checking.answers.test_every_answer import SEEDS, holds, some, typed, typed_map
from tests.runs import run_of
from tests.strategies import as_networkx
from tui_graph.checking.answers.check import check_answers


def accepts_only(run, key, right, others, seed):
    for values in some(right, random.Random(seed)) + some(others, random.Random(seed)):
        verdict = check_answers(run, [f"{key}: {typed_map(values)}"])
        assert verdict.right == (values in right), (run.graph.ends, values, verdict)


def times_of(preorder, postorder):
    """A vertex is finished as soon as it is next in the postorder and has been discovered."""
    events, waiting = [], list(postorder)
    for v in preorder:
        events.append((v, "discovered"))
        while waiting and (waiting[0], "discovered") in events:
            events.append((waiting.pop(0), "finished"))
    return {
        key: tuple(sorted((v, time) for time, (v, event) in enumerate(events, 1) if event == key))
        for key in ("discovered", "finished")
    }


def test_times_and_the_whole_forest_of_a_depth_first_search():
    for seed in SEEDS:
        graph = brute.small_graph(seed)
        run, runs = run_of("dfs", graph, source=0, whole=True, times=True), brute.searches(graph, None, None)
        holds(run, "preorder", {pre for pre, _, _ in runs if pre[0] == 0}, seed)
        every = [(pre, times_of(pre, post)) for pre, post, _ in sorted(runs, key=lambda one: one[:2])]
        for key in ("discovered", "finished"):
            right = {times[key] for pre, times in every if pre[0] == 0}
            accepts_only(run, key, right, {times[key] for _, times in every}, seed)
        right = [times for pre, times in every if pre[0] == 0]
        for one, other in product(right[:3], right[-3:]):
            times = {"discovered": one["discovered"], "finished": other["finished"]}
            lines = [f"{key}: {typed_map(values)}" for key, values in times.items()]
            assert check_answers(run, lines).right == (times in right)


def depths_of(order, parents):
    depths = {}
    for v in order:
        depths[v] = depths.get(dict(parents).get(v), -1) + 1
    return tuple(sorted(depths.items()))


def test_the_whole_forest_of_a_breadth_first_search():
    for seed in SEEDS:
        graph = brute.small_graph(seed)
        run, runs = run_of("bfs", graph, source=0, whole=True), brute.searches(graph, None, "queue")
        holds(run, "order", {order for order, _, _ in runs if order[0] == 0}, seed)
        for key, values_of in (("distance", depths_of), ("parent", lambda _, tree: tuple(sorted(tree)))):
            every = [(order[0], values_of(order, parents)) for order, _, parents in runs]
            right = {values for first, values in every if first == 0}
            accepts_only(run, key, right, {values for _, values in every}, seed)


def test_several_sources_leave_the_queue_first_in_any_order():
    for seed in SEEDS:
        graph = brute.small_graph(seed)
        peer, run, right = as_networkx(graph), run_of("bfs", graph, source=[0, 1]), set()
        for sources, *lists in product(permutations("01"), *(permutations(peer[v]) for v in peer)):
            ordered = nx.DiGraph({"above": sources, **dict(zip(peer, lists, strict=True))})
            right.add(tuple(int(w) for _, w in nx.bfs_edges(ordered, "above")))
        holds(run, "order", right, seed)
        assert not check_answers(run, [f"order: {typed([0, 0])}"]).right
