"""An answer that is one number: judging it, and following the total that ends as it."""

from collections.abc import Callable

from tui_graph.checking.judges.fault import Fault
from tui_graph.graph.amounts import Number
from tui_graph.programs.tracing.tables.table import TableKind
from tui_graph.programs.tracing.verdicts.inquiry import Blame, Inquiry
from tui_graph.programs.tracing.verdicts.printed import is_close
from tui_graph.programs.tracing.verdicts.verdict import ProgramVerdict, right, unsure
from tui_graph.trace.domains import ONLY


def judge_number(
    inquiry: Inquiry,
    topic: str,
    judge: Callable[[Number], Fault | None],
    blame: Callable[[Number], Blame],
    *,
    kindred: Callable[[Number], str] = lambda _: "",
    is_whole: bool = False,
) -> ProgramVerdict:
    """Of several numbers that may be the answer, a right one is believed, and a wrong one is not.

    `kindred` says what else of the graph a number is, as many tasks ask for that instead.
    `is_whole` says that the output's other numbers are understood, as the items that this one sums up.
    """
    claims = list(dict.fromkeys(inquiry.printed.single_numbers(topic)))
    faults = list(map(judge, claims))
    if None in faults:
        return right(f"The answer {claims[faults.index(None)]} is right.")
    if len(claims) != 1 or not faults[0]:
        return unsure("The output has no one number that is plainly the answer.")
    claimed, printed = claims[0], inquiry.printed
    if not (cause := blame(claimed)) and not inquiry.is_misbuilt:
        if other := kindred(claimed):
            return unsure(f"{claimed} is wrong as the answer, and right as {other}.")
        is_among_more = printed.words[1:] or inquiry.prints_in_a_loop
        if is_among_more and not is_whole and not printed.names(claimed, f"{topic}|answer|result"):
            return unsure(
                f"{claimed} is wrong as the answer, but it may stand for something else, "
                "and no step shows a fault. Print the answer alone to have it judged."
            )
    return inquiry.wrong(faults[0], cause, claimed)


def increases(inquiry: Inquiry, claimed: Number) -> list[tuple[int, float]]:
    """The step and the size of each, in the variable that ends as the answer."""
    for table in inquiry.tables(ONLY, TableKind.VARIABLE):
        if set(map(type, table.values)) <= {int, float} and is_close(table.values[-1], claimed):
            changes = zip(table.steps, table.values, [0, *table.values], strict=False)
            start = inquiry.program.first_step
            return [(step, new - old) for step, new, old in changes if step >= start and new != old]
    return []


def counting_steps(inquiry: Inquiry, claimed: Number) -> list[int]:
    """Those that add one to the answer, or an item to a list of that length."""
    lists = (table.steps for table in inquiry.containers(TableKind.LIST) if len(table.steps) == claimed)
    return [step for step, _ in increases(inquiry, claimed)] or next(lists, [])
