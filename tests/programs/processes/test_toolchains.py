import shutil
import sys
from pathlib import Path

import pytest

from tui_graph.base.errors import GraphError
from tui_graph.programs.processes.runner import RunLimits, process_runner
from tui_graph.programs.processes.toolchains import prepare

# Each recurses deeper than a usual stack allows, and prints 300000.
_C = """int printf(const char *, ...);
int depth(int n) { volatile char room[100]; room[0] = 1; return n ? depth(n - 1) + room[0] : 0; }
int main() { printf("%d", depth(300000)); }"""
DEEP = {
    "a.c": ("gcc", _C),
    "a.cpp": ("g++", _C.replace("int printf", 'extern "C" int printf')),
    "a.js": ("node", "const depth = n => n ? depth(n - 1) + 1 : 0; console.log(depth(300000))"),
    "my-a.java": (
        "javac",
        """public class Main { static int depth(int n) { return n > 0 ? depth(n - 1) + 1 : 0; }
        public static void main(String[] words) { System.out.print(depth(300000)); } }""",
    ),
    "my a.rs": (
        "rustc",
        """fn depth(n: u32) -> u32 { if n > 0 { depth(n - 1) + std::hint::black_box([1; 30])[0] } else { 0 } }
        fn main() { print!("{}", depth(300000)); }""",
    ),
    "a.go": (
        "go",
        """package main
        import "fmt"
        func depth(n int) int { if n == 0 { return 0 }; return depth(n - 1) + 1 }
        func main() { fmt.Print(depth(300000)) }""",
    ),
}


@pytest.fixture
def runner(here):
    with process_runner() as runner:
        yield runner


def require(tool):
    if not shutil.which(tool):
        pytest.skip(f"{tool} is not installed.")


def output_of(runner, *command):
    run = runner.run(prepare(command, runner), "", RunLimits(60))
    assert run.succeeded, run
    return run.output.strip()


@pytest.mark.parametrize("name", DEEP)
def test_a_source_file_runs_with_a_large_stack_and_leaves_its_folder_alone(runner, name):
    tool, source = DEEP[name]
    require(tool)
    Path(name).write_text(source)
    assert output_of(runner, name) == "300000"
    assert list(Path().iterdir()) == [Path(name)]


def test_python_finds_its_neighbours_and_its_arguments_and_leaves_nothing(runner):
    require("python3")
    Path("near.py").write_text("x = 7")
    Path("a.py").write_text("import near, sys; open('log', 'w'); print(near.x, open(sys.argv[1]).read())")
    assert output_of(runner, "a.py", "near.py") == "7 x = 7"
    assert sorted(path.name for path in Path().iterdir()) == ["a.py", "near.py"]


def test_any_other_command_runs_here_as_given(runner):
    assert output_of(runner, sys.executable, "-S", "-c", "import os; print(os.getcwd())") == str(Path.cwd())


@pytest.mark.parametrize(
    ("tool", "name", "source", "shown"),
    [("gcc", "a.c", "int main() { return x; }", "a.c:1:21: error"), ("python3", "a.py", "if", "SyntaxError")],
)
def test_a_compile_error_is_the_compilers_own(runner, tool, name, source, shown):
    require(tool)
    Path(name).write_text(source)
    with pytest.raises(GraphError, match=f"(?s){name} does not compile.*{shown}"):
        prepare([name], runner)


@pytest.mark.parametrize(
    ("name", "message"),
    [("a.go", "needs go"), ("b.go", "no file b.go"), ("a.rb", "not executable"), ("b", "no program b")],
)
def test_what_is_missing_is_named(runner, monkeypatch, name, message):
    monkeypatch.setenv("PATH", "")
    Path("a.go").touch()
    Path("a.rb").touch()
    with pytest.raises(GraphError, match=message):
        prepare([name], runner)
