"""The kinds of step that a depth-first search logs, and their usual wording."""

from collections.abc import Mapping
from dataclasses import replace

from tui_graph.algorithms.common.search_tree import tree_path_text
from tui_graph.graph.graph import Graph
from tui_graph.trace.declarations import OutcomePrompt, Role, StepKind, ValuePrompt, Wording
from tui_graph.trace.domains import ARC, VERTEX
from tui_graph.trace.moment import Moment

# UP is the edge by which the search came, seen from below. An algorithm numbers its own kinds from the last.
ROOT, TREE, UP, BACK, DOWN, CROSS, FINISH, OWN_KINDS = range(8)
NON_TREE = (UP, BACK, DOWN, CROSS)


def dfs_steps(
    code_lines: Mapping[int, int],
    why: Mapping[int, Wording] | None = None,
    lines: Mapping[int, Wording] | None = None,
    first_kind: int = 0,
) -> dict[int, StepKind]:
    """The kinds that an algorithm can meet, with its own lines of code and any own wording.

    A kind that is given its own line is worth printing, and so is not bookkeeping.
    """
    steps = {}
    for kind, code_line in code_lines.items():
        step = replace(_KINDS[kind], code_line=code_line, why=(why or {}).get(kind, _KINDS[kind].why))
        if lines and kind in lines:
            step = replace(step, line=lines[kind], bookkeeping=False)
        steps[first_kind + kind] = step
    return steps


def with_more_lines(
    steps: Mapping[int, StepKind], more_lines: Mapping[int, tuple[int, ...]]
) -> dict[int, StepKind]:
    """For the kinds that carry out other lines of the code besides their own."""
    return {**steps} | {kind: replace(steps[kind], more_lines=lines) for kind, lines in more_lines.items()}


def with_edge_classes(steps: Mapping[int, StepKind]) -> dict[int, StepKind]:
    """Has the quiz ask for each edge's class, as textbooks name them.

    In an undirected graph they class an edge once, when it is first met, as a tree or a back edge.
    """

    def choices(graph: Graph) -> tuple[str, ...]:
        return ("tree", "back", "forward", "cross") if graph.directed else ("tree", "back")

    prompt = "The search looks at {v}-{w} next. Is it a {choices} edge?"
    classes = {TREE: "tree", BACK: "back", DOWN: "forward", CROSS: "cross"}
    return {**steps} | {
        code: replace(steps[code], outcome_prompt=OutcomePrompt(prompt, name, choices))
        for code, name in classes.items()
    }


def _why_back(moment: Moment) -> str:
    cycle = tree_path_text(moment, moment.w, moment.v)
    return moment.say("{w} is still on the stack, so {v}-{w} closes the cycle {cycle}-{w}.", cycle=cycle)


_KINDS = {
    ROOT: StepKind("tree", VERTEX, Role.START, code_line=0).says(
        line="start at {v}",
        why="{v} is unseen, so it becomes the root of a new tree, with pre {pre[v]}.",
    ),
    TREE: StepKind("tree", ARC, Role.TAKE, code_line=0).says(
        line="{v}-{w} tree",
        why="{w} is unseen, so the search goes down {v}-{w} and gives it pre {pre[w]}.",
    ),
    UP: StepKind("parent", ARC, Role.SKIP, code_line=0).says(
        line="{v}-{w} parent",
        why="{v}-{w} is the very edge by which the search came to {v}, so it is passed over.",
    ),
    BACK: StepKind("back", ARC, Role.CYCLE, code_line=0).says(
        line="{v}-{w} back",
        why=_why_back,
    ),
    DOWN: StepKind("down", ARC, Role.FORWARD, code_line=0).says(
        line="{v}-{w} down",
        why="{w} is finished and was entered after {v} (pre {pre[w]} > {pre[v]}): it is a descendant.",
    ),
    CROSS: StepKind("cross", ARC, Role.ACROSS, code_line=0).says(
        line="{v}-{w} cross",
        why="{w} is finished and was entered before {v} (pre {pre[w]} < {pre[v]}), in another branch or "
        "tree.",
    ),
    FINISH: StepKind("finish", VERTEX, Role.FINISH, code_line=0, bookkeeping=True).says(
        line="{v} finished",
        why="{v} has no edge left to look at, so it leaves the stack with post {post[v]}.",
        value_prompt=ValuePrompt("{v} has no edge left, so the search backs out of it."),
    ),
}
