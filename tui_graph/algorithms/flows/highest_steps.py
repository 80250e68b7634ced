"""The pseudo-code and the words of highest-first preflow-push, with its shortcuts and without."""

from tui_graph.algorithms.common.pseudo_code import part
from tui_graph.algorithms.flows.preflow import AFTER_PREFLOW, HEIGHT, LIFT, SELECT, START
from tui_graph.algorithms.flows.preflow_steps import (
    PUSHING,
    Conventions,
    Loop,
    lift_step,
    select_step,
    with_heights,
)
from tui_graph.trace.declarations import Role, StepKind
from tui_graph.trace.domains import VERTEX
from tui_graph.trace.moment import Moment

GAP, GLOBAL_RELABEL, RETURN = range(AFTER_PREFLOW, AFTER_PREFLOW + 3)

_TAKING = """
    limit = V, at first
    repeat:
      while some active height < limit:
        v = the highest such active vertex
"""
_GAP = """
    if v still has excess, limit = V, and
        v is alone at its height (a gap):
      raise v and all above it to V,
        unless they are higher
    else if v still has excess:
"""
_MEASURING = """
          after every V/2 relabels: measure
      if no vertex is active: exit the loop
      measure; limit = 2V; measure again
    to measure, by residual arcs:
      raise the heights, as the limit says;
        for V, each one to the distance to
        the sink, or else to V; for 2V,
        those of V or more to V + the
        distance to the source, or else 2V
"""
_SELECTED = "{v} has excess {excess[v]}, at height {height[v]}"


def _is_cut_off(moment: Moment, position: int) -> bool:
    """Whether the step's vertex is then at height V or more."""
    return (moment.trace.tracks[HEIGHT.name].value(moment.v, position) or 0) >= moment.graph.vertex_count


def _why_selected(moment: Moment) -> str:
    among = "" if _is_cut_off(moment, moment.position) else " below the limit of V = {V}"
    why = f"Of the active vertices{among}, none is higher than vertex {{v}}"
    return moment.say(why + ", so it tries to pass on its excess.", V=moment.graph.vertex_count)


def _after_lift(moment: Moment) -> tuple[str, str]:
    if _is_cut_off(moment, moment.position - 1) or not _is_cut_off(moment, moment.position):
        return "", ""
    return (
        ", and set it aside",
        " At V = {V} or above it cannot reach the sink, so it waits until no vertex below that is active.",
    )


def _why_measured(moment: Moment) -> str:
    if _is_cut_off(moment, moment.position):
        raised = "each height of V = {V} or more to V + the distance to {as_source}, or else to 2V"
    else:
        raised = "each vertex to its distance to {as_sink}, or sets it aside at V = {V} if there is no way"
    why = f"After V/2 relabels the heights may lag, so a search back along residual arcs raises {raised}."
    return moment.say(with_heights(why))


_SHORTCUTS = {
    GAP: StepKind("gap", VERTEX, Role.CYCLE, code_line=1).says(
        line=with_heights("gap at height {old_height[v]}: set aside {heights}"),
        why=with_heights(
            "{v} cannot push, and is alone at height {old_height[v]}. No path to the sink skips a height, so "
            "it and all between it and V = {V} rise to {V}, where they wait."
        ),
    ),
    GLOBAL_RELABEL: StepKind("global-relabel", VERTEX, Role.START, code_line=1).says(
        line=with_heights("measure heights from {v}: {heights}"),
        why=_why_measured,
    ),
    RETURN: StepKind("return", VERTEX, Role.START, code_line=1).says(
        line=with_heights("return excess to {v}; heights: {heights}"),
        why=with_heights(
            "With {value} at {sink}, no more can get there, so the excess that waits at height V = {V} or "
            "above now goes back. Heights are measured anew: to {sink}, or where there is no way to it, as V "
            "plus the distance to {as_source}, or else as 2V."
        ),
    ),
}


def _plain(conventions: Conventions) -> Loop:
    lines = (
        "while some vertex is active:",
        part("v = the highest active vertex", 1),
        part(PUSHING, 1),
        part("if v still has excess:", 1),
        part(conventions.relabel, 2),
    )
    why = "No active vertex is higher than vertex {v}, so it tries to pass on its excess."
    steps = {SELECT: select_step(why, _SELECTED), LIFT: lift_step(conventions, lambda _: ("", ""))}
    return Loop("\n".join(lines), steps, {SELECT: ("v = the highest",)})


def highest_loop(conventions: Conventions) -> Loop:
    if any(conventions):
        return _plain(conventions)
    lines = (part(_TAKING), part(PUSHING, 2), part(_GAP, 2), part(conventions.relabel, 3), part(_MEASURING))
    steps = {SELECT: select_step(_why_selected, _SELECTED), LIFT: lift_step(conventions, _after_lift)}
    places = {
        START: ("limit = V, at first",),
        SELECT: ("v = the highest",),
        GAP: ("raise v and",),
        GLOBAL_RELABEL: ("every V/2", "raise the heights"),
        RETURN: ("measure again", "no vertex is active", "raise the heights"),
    }
    return Loop("\n".join(lines), steps | _SHORTCUTS, places)
