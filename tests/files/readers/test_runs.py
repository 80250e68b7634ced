"""Records that are taken in runs give just what they give one by one."""

import json
from io import BytesIO
from random import Random
from unittest.mock import patch

import networkx as nx
import pytest

from tests.files.readers.alike_records import random_dot, random_graphml, random_json
from tests.files.support import edges, read
from tui_graph.base.errors import GraphError
from tui_graph.files.readers.common import runs
from tui_graph.files.readers.common.records import Records
from tui_graph.files.readers.dot import tokens
from tui_graph.files.readers.json import runs as json_runs
from tui_graph.files.readers.xml import elements

WRITERS = {"json": random_json, "dot": random_dot, "graphml": random_graphml}
OPTIONS = [{}] * 8 + [{"weight": "size"}, {"weight": "x"}, {"case": 2}]


def outcome(text, **options):
    """The graph or the error, and all that the records held, in order."""
    held, build = [], Records.graph

    def watched(records, *arguments, **keywords):
        held.append(repr((records.ids, records.declared_ids, records.vertices, records.edges)))
        return build(records, *arguments, **keywords)

    try:
        with patch.object(Records, "graph", watched):
            graph = read(text, **options)
    except GraphError as error:
        return str(error), held
    return list(graph.labels), edges(graph), graph.directed, graph.notes, held


def compare(name, seed):
    draw, text = Random(seed), WRITERS[name](seed)
    options, window = draw.choice(OPTIONS), draw.choice([150, 800, 800])
    with patch.object(elements, "CHUNK_BYTES", window + 600):
        with patch.object(runs.Runs, "are_due", lambda _: False):
            singly = outcome(text, format=name, **options)
        with (
            patch.multiple(runs, _READ_SINGLY=0, _SHORT_RUN=1, _LONGEST_PAUSE=2),
            patch.multiple(json_runs, _SMALL_FILE=0, WINDOW=window),
            patch.object(tokens, "WINDOW", window),
        ):
            assert outcome(text, format=name, **options) == singly, (seed, text)


@pytest.mark.parametrize("name", WRITERS)
def test_runs_change_nothing(name):
    for seed in range(100):
        compare(name, seed)


def as_graphml(network):
    nx.write_graphml(network, written := BytesIO())
    return written.getvalue()


def as_json(network):
    return json.dumps(nx.node_link_data(network, edges="edges"), indent=1)


def as_dot(network):
    lines = (f'"{u}" -> "{v}"\t[weight={weight}];\n' for u, v, weight in network.edges(data="weight"))
    return f"strict digraph {{\n{''.join(lines)}}}"


@pytest.mark.parametrize("write", [as_json, as_graphml, as_dot])
def test_most_of_a_large_file_is_taken_in_runs(write):
    network = nx.DiGraph()
    network.add_weighted_edges_from((f"é&{at % 53}", f"é&{at % 59}", at + 1) for at in range(3_000))
    with patch.object(Records, "add_edge", autospec=True, side_effect=Records.add_edge) as singly:
        graph = read(write(network))
    assert edges(graph) == [f"{u}>{v}={weight}" for u, v, weight in network.edges(data="weight")]
    assert singly.call_count < 300
