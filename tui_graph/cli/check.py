"""`tui-graph check`."""

from collections.abc import Iterator

import click

from tui_graph.algorithms.common.engine import Request
from tui_graph.algorithms.common.run import Run
from tui_graph.algorithms.flows.ends import suggestion
from tui_graph.base.errors import GraphError, UsageError
from tui_graph.base.job import Job
from tui_graph.checking.answers.check import check_answers
from tui_graph.checking.answers.verdict import AnswerVerdict
from tui_graph.cli import options
from tui_graph.cli.output import print_json, print_text
from tui_graph.cli.parameters import AlgorithmCommand
from tui_graph.files.errors import FileError
from tui_graph.files.input.decoding import as_utf8, tidied
from tui_graph.files.input.raw_bytes import read_bytes
from tui_graph.files.loading import Loading
from tui_graph.storage.view import Settings

_WRONG, _UNSURE = 3, 1


@click.command(cls=AlgorithmCommand)
@click.argument("algorithm", type=options.AlgorithmName())
@options.file_argument
@click.option(
    "--answer",
    "answers",
    multiple=True,
    metavar="'KEY: VALUES'",
    help="As in 'order: a c b'. The key may be left out. It may repeat.",
)
@click.option(
    "--answer-file", type=options.ANY_PATH, metavar="FILE", help="The same lines, or a table of rounds."
)
@click.option("--strict", is_flag=True, help="Accept only this run's own ties and order.")
@options.json_option
@options.plugin_option
@options.request_options
@options.settings_options
@options.loading_options
def check(
    file: str | None,
    answers: tuple[str, ...],
    answer_file: str | None,
    strict: bool,
    as_json: bool,
    request: Request,
    settings: Settings,
    loading: Loading,
) -> None:
    """Check an answer that you worked by hand.

    Without an answer, it shows what can be typed. It exits with 0 if yours is right, and 3 if it is wrong.
    """
    if answer_file == "-" and file in (None, "-"):
        raise UsageError("Standard input cannot hold both the graph and the answer.")
    texts = [*answers, *([] if answer_file is None else [_read(answer_file)])]
    run = options.run_on_file(file, request, settings, loading)
    verdict = check_answers(run, texts, strict=strict)
    # A flow may be wrong only because it was judged between other ends than the exercise means.
    other_ends = "" if verdict.right else suggestion(run.graph, run.arguments, Job()).strip()
    notes = [*run.notes, *filter(None, [other_ends]), *verdict.notes]
    if as_json:
        print_json(_fields(verdict), notes)
    else:
        print_text(_lines(verdict, run), notes)
    if not verdict.right:
        click.get_current_context().exit(_UNSURE if verdict.unsure else _WRONG)


def _read(file: str) -> str:
    job = Job()
    try:
        return tidied(as_utf8(read_bytes(options.source_of(file), job), None, job, [])).decode()
    except FileError as error:
        raise GraphError(f"The answer file {file} cannot be read. {error}") from None


def _fields(verdict: AnswerVerdict) -> dict[str, object]:
    fields: dict[str, object] = {"verdict": verdict.word, "same_as_run": verdict.same_as_run}
    if not verdict.right:
        fields |= {"key": verdict.key, "at": verdict.at, "step": verdict.step, "compared": verdict.compared}
    fields |= {} if verdict.round is None else {"round": verdict.round}
    return fields | ({"why": verdict.why} if verdict.why else {})


def _lines(verdict: AnswerVerdict, run: Run) -> Iterator[str]:
    yield from filter(None, [verdict.headline, verdict.why])
    if verdict.step is not None:
        yield f"See step {verdict.step:,} of the run: {run.trace.text(verdict.step)}"
