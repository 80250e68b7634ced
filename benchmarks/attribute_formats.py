"""Opening JSON, GraphML and DOT as other programs write them, against json.loads, igraph and Graphviz."""

import json
import shutil
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from subprocess import DEVNULL, run
from tempfile import TemporaryDirectory

import igraph
import networkx as nx

import tui_graph
from benchmarks.measuring import best_of, random_graph, report

VERTICES, EDGES = 20_000, 200_000
ROUNDS = 3
Files = Iterator[tuple[str, Path]]

_YED_START = """<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
  <!--Created by yEd 3.23.2-->
  <key attr.name="description" attr.type="string" for="node" id="d5"/>
  <key for="node" id="d6" yfiles.type="nodegraphics"/>
  <key attr.name="description" attr.type="string" for="edge" id="d9"/>
  <key for="edge" id="d10" yfiles.type="edgegraphics"/>
  <graph edgedefault="directed" id="G">
"""
_YED_STYLE = (
    'alignment="center" fontFamily="Dialog" fontSize="12" fontStyle="plain" hasBackgroundColor="false" '
    'hasLineColor="false" height="18.701171875" horizontalTextPosition="center" iconTextGap="4" '
    'modelName="custom" textColor="#000000" verticalTextPosition="bottom" visible="true" '
    'width="{width}" x="{x}" xml:space="preserve" y="{y}"'
)
_YED_NODE = f"""    <node id="n{{id}}">
      <data key="d5"/>
      <data key="d6">
        <y:ShapeNode>
          <y:Geometry height="30.0" width="30.0" x="{{x}}" y="{{y}}"/>
          <y:Fill color="#FFCC00" transparent="false"/>
          <y:BorderStyle color="#000000" raised="false" type="line" width="1.0"/>
          <y:NodeLabel {_YED_STYLE}>{{label}}<y:LabelModel><y:SmartNodeLabelModel distance="4.0"/>\
</y:LabelModel><y:ModelParameter><y:SmartNodeLabelModelParameter labelRatioX="0.0" labelRatioY="0.0" \
nodeRatioX="0.0" nodeRatioY="0.0" offsetX="0.0" offsetY="0.0" upX="0.0" upY="-1.0"/></y:ModelParameter>\
</y:NodeLabel>
          <y:Shape type="rectangle"/>
        </y:ShapeNode>
      </data>
    </node>
"""
_YED_EDGE = f"""    <edge id="e{{id}}" source="n{{tail}}" target="n{{head}}">
      <data key="d9"/>
      <data key="d10">
        <y:PolyLineEdge>
          <y:Path sx="0.0" sy="0.0" tx="0.0" ty="0.0"{{bends}}
          <y:LineStyle color="#000000" type="line" width="1.0"/>
          <y:Arrows source="none" target="standard"/>
          <y:EdgeLabel {_YED_STYLE}>{{label}}<y:LabelModel><y:SmartEdgeLabelModel \
autoRotationEnabled="false" defaultAngle="0.0" defaultDistance="10.0"/></y:LabelModel><y:ModelParameter>\
<y:SmartEdgeLabelModelParameter angle="0.0" distance="30.0" distanceToCenter="true" position="right" \
ratio="0.5" segment="0"/></y:ModelParameter><y:PreferredPlacementDescriptor angle="0.0" distance="-1.0" \
frozen="true" placement="anywhere" side="anywhere"/></y:EdgeLabel>
          <y:BendStyle smoothed="false"/>
        </y:PolyLineEdge>
      </data>
    </edge>
"""


def networks(vertices: int = VERTICES, edges: int = EDGES) -> dict[str, nx.DiGraph]:
    """One with whole numbers for labels and weights, and one with names and fractions."""
    graph, numbered, named = random_graph(vertices, edges), nx.DiGraph(), nx.DiGraph()
    rows = list(zip(*graph.ends.T.tolist(), graph.weights.units.tolist(), strict=True))
    numbered.add_weighted_edges_from(rows)
    named.add_weighted_edges_from((f"Station {u}", f"Station {v}", weight / 100) for u, v, weight in rows)
    return {"numbers": numbered, "names": named}


def as_igraph(network: nx.DiGraph) -> igraph.Graph:
    graph = igraph.Graph.from_networkx(network, vertex_attr_hashable="name")
    graph.vs["name"] = list(map(str, graph.vs["name"]))
    return graph


def as_yed(network: nx.DiGraph) -> str:
    """yEd has no command line, so this follows its files. A third of the edges bend."""
    ids, parts = {label: at for at, label in enumerate(network)}, [_YED_START]
    for label, at in ids.items():
        parts.append(_YED_NODE.format(id=at, label=label, x=at * 7.5, y=at % 97 * 30.0, width=at % 9 + 10.5))
    for at, (u, v, weight) in enumerate(network.edges(data="weight")):
        points = f'\n            <y:Point x="{at}.5" y="{ids[u]}.0"/>' * (at % 4 + 1)
        bends = "/>" if at % 3 else f">{points}\n          </y:Path>"
        place = {"x": at / 8, "y": at % 89 / 4, "width": at % 9 + 10.5}
        parts.append(_YED_EDGE.format(id=at, tail=ids[u], head=ids[v], label=weight, bends=bends, **place))
    return "".join([*parts, "  </graph>\n</graphml>\n"])


def json_files(folder: Path, label: str, network: nx.DiGraph) -> Files:
    for style, indent in (("NetworkX", None), ("indented", 2)):
        path = folder / f"{style}-{label}.json"
        path.write_text(json.dumps(nx.node_link_data(network, edges="edges"), indent=indent))
        yield style, path


def graphml_files(folder: Path, label: str, network: nx.DiGraph) -> Files:
    nx.write_graphml(network, path := folder / f"networkx-{label}.graphml")
    yield "NetworkX", path
    as_igraph(network).write_graphml(str(path := folder / f"igraph-{label}.graphml"))
    yield "igraph", path
    drawn = networks(VERTICES // 10, EDGES // 10)[label]  # an edge takes over a kilobyte
    (path := folder / f"yed-{label}.graphml").write_text(as_yed(drawn))
    yield "yEd, a tenth", path


def dot_files(folder: Path, label: str, network: nx.DiGraph) -> Files:
    as_igraph(network).write_dot(str(path := folder / f"igraph-{label}.dot"))
    yield "igraph", path
    # As NetworkX writes it through pydot.
    quoted = {vertex: json.dumps(vertex) for vertex in network}
    edges = (f"{quoted[u]} -> {quoted[v]} [weight={w}];" for u, v, w in network.edges(data="weight"))
    lines = ["strict digraph {", *(f"{name};" for name in quoted.values()), *edges, "}\n"]
    (path := folder / f"pydot-{label}.dot").write_text("\n".join(lines))
    yield "pydot", path
    rewritten = folder / f"graphviz-{label}.dot"
    rewritten.write_bytes(run(["nop", path], capture_output=True, check=True).stdout)
    yield "Graphviz", rewritten


def with_json(path: Path) -> None:
    json.loads(path.read_bytes())


def with_igraph(path: Path) -> None:
    with warnings.catch_warnings(action="ignore"):  # of yEd's keys
        igraph.Graph.Read_GraphML(str(path))


def with_graphviz(path: Path) -> None:
    run(["gc", path], stdout=DEVNULL, check=True)


def main() -> None:
    formats: list[tuple[str, Callable[..., Files], Callable[[Path], None], float]] = [
        ("JSON", json_files, with_json, 4),
        ("GraphML", graphml_files, with_igraph, 2),
        ("DOT", dot_files, with_graphviz, 1),
    ]
    if not (shutil.which("gc") and shutil.which("nop")):
        print(f"  {formats.pop()[0]} is left out, since Graphviz is not installed.")
    graphs = networks()
    for name, files, peer, aim in formats:
        for label, network in graphs.items():
            with TemporaryDirectory() as folder:
                for style, path in files(Path(folder), label, network):
                    times = best_of(partial(tui_graph.load, path), partial(peer, path), rounds=ROUNDS)
                    report(f"{name}, {style}, {label}", *times, aim=aim)
