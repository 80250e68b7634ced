"""Whole processes at the larger size, from a file to the printed answer, against the same with igraph."""

import sys
from pathlib import Path
from subprocess import check_output
from tempfile import TemporaryDirectory

from benchmarks.measuring import process_seconds, report, verdict
from benchmarks.targets import cases
from tui_graph.files.writers.digits import tabbed_rows
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.graph import Graph

_PLAIN = "g = igraph.Graph.Read_Edgelist(sys.argv[1])"
_WEIGHTED = "g = igraph.Graph.Read_Ncol(sys.argv[1], directed={}); names = g.vs['name']"
_PRINTING = r"sys.stdout.writelines(' '.join(map(str, row)) + '\n' for row in {})"
# How igraph reads the file, and finds the rows that it prints.
SCRIPTS = {
    "dfs": (_PLAIN, "zip(*g.dfs(0))"),
    "bfs": (_PLAIN, "((v, parents[v]) for order, _, parents in [g.bfs(0)] for v in order)"),
    "dijkstra": (_WEIGHTED.format(True), "zip(names, g.distances('0', weights='weight')[0])"),
    "scc-tarjan": (_PLAIN, "g.connected_components('strong')"),
    "mst-kruskal": (
        _WEIGHTED.format(False),
        "((names[v], names[w]) for v, w in g.spanning_tree('weight').get_edgelist())",
    ),
}
_AS_THE_APP_DOES = """
import sys, tui_graph
from tui_graph.debugger.index import RunIndex
from tui_graph.base.job import Job
RunIndex(tui_graph.run("dfs", sys.argv[1]), Job())
from benchmarks.measuring import peak_resident_bytes
print(peak_resident_bytes())
"""


def script(name: str) -> str:
    reading, rows = SCRIPTS[name]
    return f"import sys, igraph; {reading}; {_PRINTING.format(rows)}"


def write(path: Path, graph: Graph, *, weighted: bool) -> None:
    columns = [Amounts(graph.tails), Amounts(graph.heads), *[graph.weights] * weighted]
    with path.open("w") as file:
        file.writelines(f"{rows}\n" for rows in tabbed_rows("", columns))


def main() -> None:
    with TemporaryDirectory() as folder:
        small, path = Path(folder, "small.txt"), Path(folder, "edges.txt")
        for shape, make in cases.SHAPES.items():
            for name, (reading, _) in SCRIPTS.items():
                directed = cases.takes_arcs(name)
                for file, edges in zip((small, path), cases.SIZES, strict=True):
                    write(file, make(edges, directed=directed), weighted=reading != _PLAIN)
                source = ["--source", 0] * (name in ("dfs", "bfs", "dijkstra"))
                command = [
                    "-m",
                    "tui_graph",
                    "run",
                    name,
                    "--directed" if directed else "--undirected",
                    *source,
                ]
                process_seconds(*command, small)  # fills the cache of compiled code
                report(
                    f"{shape}, {name}",
                    process_seconds(*command, path),
                    process_seconds("-c", script(name), path),
                    aim=1,
                )
            write(path, make(cases.SIZES[-1]), weighted=True)
            peak = int(check_output([sys.executable, "-c", _AS_THE_APP_DOES, path]))
            print(f"  {shape}, peak GB to read, trace and index dfs: {verdict(peak / 1e9, 1.5, 2)}")
