"""The report of a stress test, in words and as JSON."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from textwrap import wrap

from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.base.text.printable import clip, printable
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.base.text.words import counted
from tui_graph.drawing.picture import PictureOptions
from tui_graph.drawing.styles import EdgeStyle, Styles, VertexStyle
from tui_graph.export.drawing import page_picture
from tui_graph.programs.stress.app_command import app_command
from tui_graph.programs.stress.debug_command import debug_command
from tui_graph.programs.stress.run import StressPlan, StressResult
from tui_graph.programs.stress.trial import Trial, TrialVerdict, size_of, size_text

_MOST_LINES, _MOST_ERROR_LINES = 20, 10
_MOST_DRAWN = 20  # vertices, and twice as many edges
_MOST_OUTPUT = 2**16  # characters in JSON, of a program that had to be ended
_LEARNED_WARNING = (
    "What was taken from your program's output was not tested. If the statement says otherwise, "
    "give --directed, --undirected, --none WORD or a sample that shows it."
)


@dataclass(frozen=True)
class _WitnessStyles(Styles):
    witness: Highlight

    def vertex(self, v: int) -> VertexStyle:
        return VertexStyle.RESULT if self.witness.has_vertex(v) else VertexStyle.PLAIN

    def edge(self, e: int) -> EdgeStyle:
        return EdgeStyle.RESULT if self.witness.has_edge(e) else EdgeStyle.PLAIN

    def group(self, v: int) -> int | None:
        return self.witness.group(v)


def assumptions(plan: StressPlan) -> list[str]:
    """The statement's, and those of ours that no option settled."""
    promises, options, assumed = plan.promises, plan.options, list(plan.statement.assumed)
    if plan.statement.has_weights and not options.weights:
        assumed.append(f"weights {promises.low}..{promises.high}")
    if options.max_vertices != promises.most_vertices:
        reason = ", since right programs can be slow on more" * bool(options.max_vertices)
        assumed.append(f"at most {counted(promises.most_vertices, 'vertex')}{reason}")
    return assumed


def opening_lines(plan: StressPlan, columns: int) -> Iterator[str]:
    yield from _phrases("Inferred", plan.statement.inferred, columns)
    yield from _phrases("Assumed", assumptions(plan), columns)


def result_lines(plan: StressPlan, result: StressResult, saved: str | None, columns: int) -> Iterator[str]:
    findings, failure = result.findings, result.findings.failure
    yield from _phrases("Taken from your program's output", result.statement.learned, columns)
    yield ""
    if failure is None:
        yield from wrap(
            f"No fault found in {counted(findings.tried, 'graph')}, with up to "
            f"{size_text(findings.most_vertices, findings.most_edges)}. "
            f"The longest run took {findings.longest:.2f} s.",
            columns,
        )
        yield from wrap(_LEARNED_WARNING, columns, break_on_hyphens=False) if result.statement.learned else ()
        return
    assert failure.fault
    size, verdict = size_text(*size_of(failure.cases)), failure.verdict.value.capitalize()
    yield f"{verdict} on this input of {size}, found after {counted(findings.tried, 'graph')}:"
    yield from _block(failure.text, columns)
    yield from _drawing(failure, result, columns)
    yield from _outputs(failure, columns)
    yield ""
    for sentence in (why(failure), *result.advice):
        yield from wrap(printable(sentence), columns, break_on_hyphens=False)
    yield ""
    if saved:
        yield f"The input is saved in {printable(saved)}."
    if command := result.debugging and debug_command(result.debugging, saved):
        yield from ("To open it where your program goes wrong:", f"  {printable(command)}")
    elif command := app_command(failure, plan.problem, result.statement, saved):
        yield from ("To open it in the app:", f"  {printable(command)}")
    elif not saved:
        yield "Add -o FILE to save the whole input."


def why(failure: Trial) -> str:
    assert failure.fault
    which = failure.case_number
    return (
        f"Case {which + 1}: {failure.fault.why}"
        if which is not None and failure.cases[1:]
        else failure.fault.why
    )


def result_fields(plan: StressPlan, result: StressResult, saved: str | None) -> dict[str, object]:
    findings, failure = result.findings, result.findings.failure
    fields: dict[str, object] = {
        "verdict": (failure.verdict if failure else TrialVerdict.RIGHT).value,
        "tried": findings.tried,
        "inferred": [*plan.statement.inferred, *result.statement.learned],
        "assumed": assumptions(plan),
    }
    if failure is None:
        return fields
    vertices, edges = size_of(failure.cases)
    return fields | {
        "input": failure.text,
        "vertices": vertices,
        "edges": edges,
        "output": failure.run.output[: _MOST_OUTPUT if failure.run.exceeded else None],
        "errors": failure.run.errors,
        "expected": failure.expected,
        "why": why(failure),
        "advice": list(result.advice),
        "command": app_command(failure, plan.problem, result.statement, saved),
        "debug_command": result.debugging and debug_command(result.debugging, saved),
    }


def _phrases(heading: str, phrases: Sequence[str], columns: int) -> list[str]:
    text = printable(f"{heading}: {'; '.join(phrases)}.")
    return wrap(text, columns, subsequent_indent="  ", break_on_hyphens=False) if phrases else []


def _block(text: str, columns: int, most: int = _MOST_LINES, keeps_end: bool = False) -> list[str]:
    lines = text.replace("\r\n", "\n").rstrip("\n").split("\n")
    if len(lines) > most:
        half = most // 2 if keeps_end else most // 4
        end = lines[-half:] * keeps_end
        lines = [*lines[:half], f"… and {counted(len(lines) - half - len(end), 'more line')}", *end]
    return [f"  {clip(printable(line[:columns].expandtabs(4)), columns - 2)}" for line in lines]


def _outputs(failure: Trial, columns: int) -> Iterator[str]:
    run = failure.run
    yield ""
    if run.output.strip():
        yield from ("Your output:", *_block(run.output, columns))
    else:
        yield "Your program printed nothing."
    if failure.expected is not None:
        yield from ("The other program's output:", *_block(failure.expected, columns))
    if run.errors.strip():
        yield from ("On standard error:", *_block(run.errors, 2 * columns, _MOST_ERROR_LINES, keeps_end=True))


def _drawing(failure: Trial, result: StressResult, columns: int) -> list[str]:
    """Of the case that is wrong, if that is known."""
    assert failure.fault
    case = failure.cases[failure.case_number or 0]
    is_known = failure.case_number is not None or len(failure.cases) == 1
    if not is_known or case.vertex_count > _MOST_DRAWN or len(case.edges) > 2 * _MOST_DRAWN:
        return []
    picture = page_picture(result.statement.graph(case), PictureOptions(columns - 2), GraphLocation())
    witness = failure.fault.witness
    drawn = "\n".join(picture.lines(_WitnessStyles(witness))).strip("\n").split("\n")
    key = ["«v» and solid lines mark what the judge points to."] * bool(
        len(witness.vertices) + len(witness.edges)
    )
    key += ["#n is a vertex's group in a right answer."] * (witness.groups is not None)
    return ["", *(f"  {line}".rstrip() for line in (*drawn, *key, *picture.notes))]
