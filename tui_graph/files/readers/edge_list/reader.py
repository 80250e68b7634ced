"""From a table to a graph."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from tui_graph.base.job import Job, polled
from tui_graph.base.native import Array
from tui_graph.files.attributes.direction import (
    StatedDirection,
    first_statement,
    typed_arrows,
    with_stated_direction,
)
from tui_graph.files.detection.signatures import OWN_EDGE_LIST, opens_with
from tui_graph.files.errors import EMPTY_NOTE
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.readers.edge_list.columns import (
    Columns,
    choose_columns,
    column_named,
    given_columns,
    with_weight,
)
from tui_graph.files.readers.edge_list.counts import Counts, counts_above_header, declared_labels, find_counts
from tui_graph.files.readers.edge_list.heading import Heading, split_heading, with_comment_header
from tui_graph.files.readers.edge_list.non_edge_rows import (
    split_off_vertices,
    without_repeated_header,
    without_total,
)
from tui_graph.files.readers.edge_list.notes import (
    note_comments_like_rows,
    note_doubtful_labels,
    note_doubtful_rows,
    note_missing_rows,
    note_unconnected_rows,
)
from tui_graph.files.readers.edge_list.points import (
    MAY_BE_POINTS,
    has_ends_named_x_and_y,
    is_table_of_points,
    read_points,
)
from tui_graph.files.readers.edge_list.spare_columns import spare_columns
from tui_graph.files.readers.edge_list.unsplit_labels import (
    note_unsplit_labels,
    refuse_rows_of_pairs,
    tsort_advice,
)
from tui_graph.files.tables.cells import Cells
from tui_graph.files.tables.column_names import ColumnRole
from tui_graph.files.tables.label_columns import read_labels
from tui_graph.files.tables.number_columns import EDGE_NUMBERS, read_with_gaps
from tui_graph.files.tables.table import CellTable
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels

_ADVICE = "Correct it, quote a label that holds the separator, or name the columns, as in --columns from,to."


class EdgeListLayout(NamedTuple):
    """Which rows and columns of a file are what."""

    edges: CellTable
    tails: Cells
    heads: Cells
    lone: Cells  # the labels that stand alone
    columns: Columns
    names: tuple[str, ...]  # in the header row, if there is one
    counts: Counts | None
    statement: StatedDirection | None


def is_own_edge_list(file: InputFile) -> bool:
    return not file.options.columns and opens_with(OWN_EDGE_LIST)(file)


def read_edge_list(file: InputFile) -> Graph:
    if is_own_edge_list(file):
        from tui_graph.files.readers.edge_list.exact import read_own_edge_list

        return read_own_edge_list(file)
    if is_table_of_points(file):
        return read_points(file)
    if has_ends_named_x_and_y(file):
        file.notes.append(MAY_BE_POINTS)
    return graph_laid_out(find_layout(file), file.job, file.notes)


def find_layout(file: InputFile) -> EdgeListLayout:
    options, job, notes = file.options, file.job, file.notes
    counts = counts_above_header(file.table, options.header)
    heading = split_heading(file.table.after(counts.row_count if counts else 0), options.header, notes)
    body = heading.body
    if not heading.names and (counts := find_counts(body, options.header, job, notes)):
        body = body.after(counts.row_count)
    body = without_total(without_repeated_header(body, heading.names, notes), notes)
    heading = replace(heading, body=body)
    if options.header is not False:
        heading = with_comment_header(heading)
    if not options.columns and not heading.names:
        refuse_rows_of_pairs(body)
        note_doubtful_rows(body, options.header, notes)
        notes += filter(None, [tsort_advice(body)])
    return _layout(heading, counts, file)


def layout_of_rows(rows: CellTable, counts: Counts, file: InputFile) -> EdgeListLayout:
    """For rows that are known to be edges, with no header."""
    return _layout(Heading(rows), counts, file)


def _layout(heading: Heading, counts: Counts | None, file: InputFile) -> EdgeListLayout:
    options, job, notes, body = file.options, file.job, file.notes, heading.body
    weight = None if options.weight is None else column_named(options.weight, heading)
    if options.columns is None:
        columns = choose_columns(heading, weight, job, notes)
    else:
        columns = with_weight(given_columns(options.columns, notes), weight)
    statement = first_statement(body.comments.first)
    note_comments_like_rows(heading, statement, job, notes)
    names = () if heading.comment else heading.names
    return EdgeListLayout(*split_off_vertices(body, columns, notes), columns, names, counts, statement)


def graph_laid_out(layout: EdgeListLayout, job: Job, notes: list[str]) -> Graph:
    edges, tails, heads, lone, columns, header, counts, statement = layout
    if statement and statement.konect == "bip":
        labels, ends = _two_sides(tails, heads, lone, job, notes)
    else:
        cells = [tails, heads, lone]
        labels, vertices = declared_labels(counts, cells, job, notes) if counts else read_labels(cells, job)
        ends = np.column_stack(vertices[:2])
    if not len(labels):
        notes.append(EMPTY_NOTE)
    note_doubtful_labels(edges, notes)
    if not counts and not len(lone):
        note_unconnected_rows(edges, len(labels), notes)
    note_unsplit_labels(labels, notes)
    note_missing_rows(edges, statement, notes)

    numbers = _numbers(edges, columns, job, notes)
    names = edges.column(columns[ColumnRole.NAME]) if ColumnRole.NAME in columns else None
    graph = Graph(
        labels,
        ends,
        written_weights=numbers.pop(ColumnRole.WEIGHT, None),
        edge_names=np.array(names.strings(job), object) if names and names.filled.any() else None,
        edge_columns=numbers,
        spare_columns=spare_columns(edges, header, columns, job),
    )
    arrows = (
        typed_arrows(edges.column(columns[ColumnRole.TYPE]), job)
        if ColumnRole.TYPE in columns
        else edges.rows.arrows
    )
    return with_stated_direction(graph, arrows, edges.rows.lines, statement, notes)


def _two_sides(tails: Cells, heads: Cells, lone: Cells, job: Job, notes: list[str]) -> tuple[Labels, Array]:
    """The labels and ends of a graph whose two columns number their vertices separately."""
    left, (tail_vertices, _) = read_labels([tails, lone], job)
    right, (head_vertices,) = read_labels([heads], job)
    texts = [*polled(left, job), *polled(right, job)]
    if not set(polled(left, job)).isdisjoint(polled(right, job)):
        texts = [side + label for side, part in (("L", left), ("R", right)) for label in polled(part, job)]
        notes.append(
            "The file says bip, so its two columns are separate sets of vertices. "
            "Labels from the first start with L, and those from the second with R."
        )
    labels, vertices = Labels.from_text(texts, job)
    return labels, vertices[np.column_stack((tail_vertices, head_vertices + len(left)))]


def _numbers(edges: CellTable, columns: Columns, job: Job, notes: list[str]) -> dict[str, Amounts]:
    numbers, advice = {}, f"{_ADVICE} {tsort_advice(edges)}".rstrip()
    for role, plain in EDGE_NUMBERS.items():
        if role not in columns or not len(edges):
            continue
        cells, meaning = edges.column(columns[role]), replace(plain, advice=advice)
        if cells.filled.any():
            numbers[role.value] = read_with_gaps(cells, meaning, edges.dialect.separator, job, notes)
        else:
            notes.append(f"The {meaning.noun} is empty in every row, so it is not used.")
    return numbers
