"""A program's kinds of step: one for each act, subject and line of code that it has."""

import numpy as np

from tui_graph.base.native import Array
from tui_graph.programs.tracing.ending import ending_place
from tui_graph.programs.tracing.recording import Recording
from tui_graph.programs.tracing.steps.step_list import About, Act, StepList
from tui_graph.programs.tracing.steps.wording import StepWords
from tui_graph.trace.declarations import Role, StepKind
from tui_graph.trace.domains import ARC, NUMBER, PAIR, VERTEX

_NAMES_AND_ROLES = {
    Act.SETUP: ("setup", Role.START),
    Act.LOOP: ("loop", Role.START),
    Act.LOOK: ("look", Role.SKIP),
    Act.TAKE: ("look", Role.TAKE),
    Act.IMPROVE: ("look", Role.IMPROVE),
    Act.SET: ("set", Role.TAKE),
    Act.LOWER: ("set", Role.IMPROVE),
    Act.NEW: ("set", Role.TAKE),
    Act.PUSH: ("push", Role.FORWARD),
    Act.POP: ("pop", Role.VISIT),
    Act.CALL: ("call", Role.VISIT),
    Act.LEAF_CALL: ("call", Role.SKIP),
    Act.RETURN: ("return", Role.FINISH),
    Act.PRINT: ("print", Role.ACROSS),
    Act.CATCH: ("catch", Role.CYCLE),
    Act.ERROR: ("error", Role.CYCLE),
    Act.STOPPED: ("stopped", Role.CYCLE),
    Act.END: ("end", Role.FINISH),
}
_DOMAINS = {About.NOTHING: NUMBER, About.VERTEX: VERTEX, About.ARC: ARC, About.PAIR: PAIR}


def kinds_of(steps: StepList, recording: Recording, words: StepWords) -> tuple[dict[int, StepKind], Array]:
    """The kinds by their codes, and each step's code."""
    acts, events = np.array(steps.acts, np.int64), np.array(steps.events, np.intp)
    site_rows = np.array([0, *(recording.row(recording.file(site), site.line) for site in recording.sites)])
    rows = site_rows[np.append(recording.site_numbers, -1)[events.clip(max=len(recording))] + 1]
    rows[acts == Act.SETUP] = site_rows[recording.site_of[0] + 1] if len(recording) else 1
    rows[acts >= Act.ERROR] = recording.row(*ending_place(recording) or (0, len(recording.files[0].lines)))
    distinct, codes = np.unique(
        (rows * len(_NAMES_AND_ROLES) + acts) * len(_DOMAINS) + steps.abouts, return_inverse=True
    )
    kinds = {}
    for code, key in enumerate(distinct.tolist()):
        (row, act), about = divmod(key // len(_DOMAINS), len(_NAMES_AND_ROLES)), key % len(_DOMAINS)
        name, role = _NAMES_AND_ROLES[act]
        kinds[code] = StepKind(
            name,
            _DOMAINS[about],
            Role.TAKE if act == Act.CALL and about == About.ARC else role,
            code_line=row,
            line=lambda moment: words.line(moment.position),
            why=lambda moment: words.explanation(moment.position),
        )
    return kinds, codes.astype(np.int32)
