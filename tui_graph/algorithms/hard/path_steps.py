"""The words for the steps of a search over simple paths."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from tui_graph.algorithms.common.search_tree import tree_path_text
from tui_graph.algorithms.hard import path_search as kinds
from tui_graph.algorithms.hard.path_search import BEST, BOUND, LENGTH, PATH
from tui_graph.trace.declarations import Role, StepKind, Wording, yes_or_no
from tui_graph.trace.domains import AMOUNT, ARC, VERTEX
from tui_graph.trace.moment import Moment


class PathWords(NamedTuple):
    noun: str  # for an answer
    better: str
    beats: str  # the sign for that
    fails: str  # and its opposite
    why_rest: Callable[[Moment], str]  # a template, in which `{rest}` is what the rest can add
    why_dead: Wording


def path_steps(words: PathWords, lines: Mapping[int, tuple[int, ...]]) -> dict[int, StepKind]:
    """Of the kinds that are given lines of pseudo-code."""
    noun, better, beats, fails = words[:4]
    bound = "{old_length} + {weight} + {rest} = {bound}"

    def why_extend(moment: Moment) -> str:
        hope = f" {beats} best {{best}}" if _has_best(moment) else f", and there is no {noun} to beat yet"
        return _say(moment, f"{words.why_rest(moment)}: {bound}{hope}. The path grows to {{path}}-{{w}}.")

    def why_prune(moment: Moment) -> str:
        outcome = f"{bound} {fails} best {{best}}. No {better} {noun} lies this way."
        return _say(moment, f"{words.why_rest(moment)}: {outcome}")

    def why_better(moment: Moment) -> str:
        verdict = (
            f" {beats} {{old_best}}, the best so far" if _has_best(moment) else ", the first that is found"
        )
        return _say(
            moment, f"{{path}}-{{w}} is a {noun} of length {{length}} + {{weight}} = {{best}}{verdict}."
        )

    def worded(template: str) -> Wording:
        return lambda moment: _say(moment, template)

    def question(moment: Moment) -> str:
        best = "Best is {best}" if _has_best(moment) else f"There is no {noun} yet"
        return _say(moment, best + ", and beyond {w} the bound counts {rest}. Is {v}-{w} pruned?")

    pruned, followed = yes_or_no(question, when=_has_best)

    def kind(code: int, name: str, role: Role) -> StepKind:
        subject = VERTEX if code in (kinds.START, kinds.RETREAT) else ARC
        first, *more = lines.get(code, (0,))
        return StepKind(name, subject, role, code_line=first, more_lines=tuple(more))

    steps = {
        kinds.START: kind(kinds.START, "start", Role.START).says(
            line="start at {v}", why=f"Every {noun} that is tried starts at {{v}}, with length 0."
        ),
        kinds.EXTEND: kind(kinds.EXTEND, "extend", Role.TAKE).says(
            line="{v}-{w} extend, bound {bound}", why=why_extend, outcome_prompt=followed
        ),
        kinds.PRUNE: kind(kinds.PRUNE, "prune", Role.SKIP).says(
            line=f"{{v}}-{{w}} prune: {{bound}} {fails} best {{best}}", why=why_prune, outcome_prompt=pruned
        ),
        kinds.DEAD_END: kind(kinds.DEAD_END, "dead-end", Role.SKIP).says(
            line="{v}-{w} prune: dead end", why=words.why_dead
        ),
        kinds.MATCHED: kind(kinds.MATCHED, "matched", Role.SKIP).says(
            line=lambda moment: moment.say(
                f"{{v}}-{{w}} prune: {{reached}} {fails} earlier {{rival}}",
                reached=AMOUNT.text(moment.graph, _reached(moment)),
            ),
            why=worded(
                "An earlier path to {w} had the same vertices, and so the same ways to go on. This one is no "
                f"{better}: {{length}} + {{weight}} = {{reached}} {fails} {{rival}}."
            ),
        ),
        kinds.BETTER: kind(kinds.BETTER, "best", Role.IMPROVE).says(
            line="{v}-{w} new best {best}", why=why_better
        ),
        kinds.NO_BETTER: kind(kinds.NO_BETTER, "no-better", Role.SKIP).says(
            line=f"{{v}}-{{w}} no better: {{bound}} {fails} best {{best}}",
            why=worded(
                f"{{path}}-{{w}} is a {noun}, but no {better} than the best: "
                f"{{length}} + {{weight}} = {{bound}} {fails} best {{best}}."
            ),
        ),
        kinds.RETREAT: kind(kinds.RETREAT, "retreat", Role.FINISH).says(
            line="retreat from {v}", why=_why_retreat
        ),
    }
    return {code: steps[code] for code in lines}


def _why_retreat(moment: Moment) -> str:
    then = (
        "Every path starts there, so none is left." if moment.depth == 1 else "Another path may still use it."
    )
    return moment.say("No edge is left to try from {v}, so it comes off the path. {then}", then=then)


def _has_best(moment: Moment) -> bool:
    """As the step finds it."""
    return moment.old_value(BEST, 0) is not None


def _reached(moment: Moment) -> int:
    """The length of the path once it goes on to w."""
    return int(moment.graph.weights.units[moment.e]) + (moment.old_value(LENGTH, 0) or 0)


def _say(moment: Moment, template: str) -> str:
    """With `path` as far as v, `reached` for the length at w, and `rest` for the bound's share beyond w."""
    graph, reached = moment.graph, _reached(moment)
    return moment.say(
        template,
        path=tree_path_text(moment, moment.value(PATH, 0), moment.v),
        reached=AMOUNT.text(graph, reached),
        rest=AMOUNT.text(graph, moment.value(BOUND, 0) - reached) if "{rest}" in template else "",
    )
