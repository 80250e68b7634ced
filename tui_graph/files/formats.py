"""The formats that can be read. A reader is imported only when a file needs it."""

from dataclasses import dataclass
from importlib import import_module

from tui_graph.base.errors import UsageError
from tui_graph.base.text.words import listed
from tui_graph.files.cases import chosen_case
from tui_graph.files.errors import excerpt
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.unused_options import note_unused_options
from tui_graph.graph.graph import Graph


@dataclass(frozen=True)
class Format:
    name: str
    summary: str
    reader: str  # a function, as `module:name` within this package
    aliases: tuple[str, ...] = ()
    takes: tuple[str, ...] = ()  # which of the options columns, header, weight and case its reader heeds

    def read(self, file: InputFile) -> Graph:
        """Adds its notes to the file's, and raises `FileError` for a fault in the file."""
        note_unused_options(
            file, *(name for name in ("columns", "header", "weight") if name not in self.takes)
        )
        if "case" not in self.takes:
            chosen_case(1, file)
        module, _, function = self.reader.partition(":")
        graph: Graph = getattr(import_module(f"{__package__}.{module}"), function)(file)
        return graph


_ALL = ("columns", "header", "weight", "case")
_ATTRIBUTES = ("weight", "case")

EDGE_LIST = Format(
    "edge-list",
    "One edge a row: from, to and a weight, as plain text or CSV",
    "readers.edge_list.reader:read_edge_list",
    ("csv", "tsv", "snap", "konect", "algs4"),
    takes=("columns", "header", "weight"),
)
LISTS = Format(
    "adjacency-list",
    "A vertex and its neighbours on each line, as in a: b c",
    "readers.adjacency_list:read_adjacency_list",
    ("adjacency", "adjlist"),
    takes=("header",),
)
MATRIX = Format(
    "adjacency-matrix",
    "A square of weights, with or without labels",
    "readers.adjacency_matrix:read_adjacency_matrix",
    ("matrix",),
    takes=("header",),
)
COST_MATRIX = Format(
    "cost-matrix",
    "The cost of matching each row with each column",
    "readers.cost_matrix:read_cost_matrix",
    takes=("header",),
)
DIMACS = Format("dimacs", "DIMACS sp, max, min and edge problems", "readers.dimacs:read_dimacs")
MARKET = Format(
    "matrix-market",
    "Matrix Market, by coordinates or as an array",
    "readers.matrix_market:read_matrix_market",
    ("mtx",),
)
METIS = Format("metis", "METIS: the neighbours of vertex n on line n", "readers.metis:read_metis")
PAJEK = Format("pajek", "Pajek networks", "readers.pajek.reader:read_pajek", ("net",), takes=("case",))
GML = Format("gml", "The Graph Modelling Language", "readers.gml:read_gml", takes=_ATTRIBUTES)
GRAPHML = Format(
    "graphml", "GraphML, also as yEd writes it", "readers.xml.graphml:read_graphml", takes=_ATTRIBUTES
)
GEXF = Format("gexf", "Gephi's GEXF", "readers.xml.gexf:read_gexf", takes=("weight",))
DOT = Format("dot", "Graphviz's DOT", "readers.dot.reader:read_dot", ("gv",), takes=_ATTRIBUTES)
GRAPH6 = Format(
    "graph6",
    "graph6, sparse6 and digraph6",
    "readers.graph6:read_graph6",
    ("g6", "sparse6", "digraph6"),
    takes=("case",),
)
JSON = Format(
    "json",
    "Node-link JSON, as NetworkX and D3 write it",
    "readers.json.reader:read_json",
    ("node-link", "json-links"),
    takes=_ALL,
)
XLSX = Format(
    "xlsx",
    "An Excel workbook with edges, lists or a matrix",
    "readers.workbook.reader:read_workbook",
    takes=_ALL,
)
K_FORMULA = Format(
    "k-formula", "One K-formula a line, as in **a b c", "readers.k_formula:read_k_formulas", ("kf",)
)
MAKE = Format("make", "Make's rules, as gcc -M writes them", "readers.dependencies.make:read_make")
TSORT = Format("tsort", "Words in pairs, any number to a line", "readers.dependencies.tsort:read_tsort")
GROUPS = Format("groups", "Names on each row, every two of which are joined", "readers.groups:read_groups")
TITLED_GROUPS = Format(
    "titled-groups", "Groups, each after a title that names its edges", "readers.groups:read_titled_groups"
)
LITERAL = Format(
    "literal",
    "A list or a dictionary of Python, JavaScript, C++ or Java",
    "readers.literals.reader:read_literal",
    ("python", "leetcode"),
    takes=_ALL,
)
CONTEST = Format(
    "contest",
    "Counts and edges, with cases, a source or queries",
    "readers.contest:read_contest_input",
    takes=_ALL,
)
MARKDOWN = Format("markdown", "A Markdown table", "readers.markdown:read_markdown", ("md",), takes=_ALL)
LATEX = Format("latex", "A matrix or a table in LaTeX", "readers.latex:read_latex", ("tex",), takes=_ALL)
DEPENDENCY_TREE = Format(
    "dependency-tree",
    "A tree as npm, cargo, Maven, Gradle, pipdeptree or uv prints it",
    "readers.dependencies.tree:read_dependency_tree",
    takes=("case",),
)
FOLDER_TREE = Format(
    "folder-tree",
    "A drawn tree in which each line is a vertex of its own",
    "readers.dependencies.folder_tree:read_folder_tree",
)
DEPENDENCY_JSON = Format(
    "dependency-json",
    "The JSON of pipdeptree, npm ls and pnpm ls",
    "readers.dependencies.installed_json:read_dependency_json",
)
LOCK_FILE = Format(
    "lock-file", "A lock file of npm, Cargo, uv or Poetry", "readers.dependencies.lock_file:read_lock_file"
)
YAML = Format(
    "yaml",
    "A YAML map of lists, a Compose file, or jobs with needs",
    "readers.dependencies.yaml_file:read_yaml",
    ("yml", "compose"),
    takes=_ATTRIBUTES,
)
TOML = Format(
    "toml", "A TOML map of lists or of weights", "readers.dependencies.toml_file:read_toml", takes=("weight",)
)
MERMAID = Format(
    "mermaid",
    "Mermaid's flowcharts and state diagrams",
    "readers.mermaid.reader:read_mermaid",
    ("mmd",),
    takes=("case",),
)
SIF = Format("sif", "Cytoscape's SIF: a vertex, a kind of edge and its targets", "readers.sif:read_sif")
TGF = Format("tgf", "The Trivial Graph Format: vertices, a line with #, and edges", "readers.tgf:read_tgf")
MAZE = Format(
    "maze", "Rows of . for an open cell and # for a wall", "readers.maze:read_maze", takes=("case",)
)
FORMATS = (
    LISTS,
    MATRIX,
    DIMACS,
    MARKET,
    METIS,
    PAJEK,
    GML,
    GRAPHML,
    GEXF,
    DOT,
    GRAPH6,
    JSON,
    XLSX,
    K_FORMULA,
    LITERAL,
    CONTEST,
    MARKDOWN,
    LATEX,
    MERMAID,
    SIF,
    TGF,
    MAZE,
    MAKE,
    DEPENDENCY_TREE,
    FOLDER_TREE,
    DEPENDENCY_JSON,
    LOCK_FILE,
    YAML,
    TOML,
    COST_MATRIX,
    TSORT,
    GROUPS,
    TITLED_GROUPS,
    EDGE_LIST,
)
TABLES = (EDGE_LIST, LISTS, MATRIX)  # the ways to read rows and columns
WRAPPERS = (JSON, LITERAL, MARKDOWN, LATEX)  # the notations that may hold such a table


def format_named(name: str) -> Format:
    for candidate in FORMATS:
        if _plain(name) in map(_plain, (candidate.name, *candidate.aliases)):
            return candidate
    raise UsageError(f"There is no format {excerpt(name)}. Use {listed([f.name for f in FORMATS], 'or')}.")


def table_format_given(name: str | None) -> Format | None:
    """The format of this name, if it is a way to read a table."""
    return found if name is not None and (found := format_named(name)) in TABLES else None


def _plain(name: str) -> str:
    return "".join(filter(str.isalnum, name.casefold()))
