"""No file gets other content than its ending promises without a word."""

import gzip
from pathlib import Path

import pytest

import tui_graph
from tests.cli.test_commands import call
from tests.ui.driving import SMALL, driving

pytestmark = pytest.mark.usefixtures("here")


@pytest.mark.parametrize("name", ["run.html", "run.log", "run.PDF"])
def test_an_export_with_an_unknown_ending_is_text_and_says_so(name):
    done = call(f"export trace bfs - -o {name}")
    assert f"Whatever {Path(name).suffix.lower()} suggests" in done.stderr
    assert (done.exit_code, Path(name).read_text()) == (0, call("trace bfs -").stdout)


@pytest.mark.parametrize("words", ["run", "run.TXT", "run.md.gz", "a.b/../run", "run.html --to text", "-"])
def test_an_export_whose_form_is_plain_from_the_call_has_no_note(words):
    Path("a.b").mkdir()
    done = call(f"export trace bfs - --source s -o {words}")
    assert (done.exit_code, done.stderr) == (0, "")


def test_gz_in_capitals_packs_the_file_too():
    call("export trace bfs - -o RUN.CSV.GZ")
    assert gzip.decompress(Path("RUN.CSV.GZ").read_bytes()).startswith(b"step,depth")


@pytest.mark.parametrize("command", ["convert -", "generate path -o", "export drawing bfs - -o"])
def test_a_graph_or_a_drawing_with_an_unknown_ending_is_refused(command):
    assert (call(f"{command} g.html").exit_code, Path("g.html").exists()) == (2, False)


def test_save_refuses_an_unknown_ending():
    with pytest.raises(ValueError, match=r"g\.html"):
        tui_graph.save(b"a b\n", "g.html")


async def test_the_app_warns_of_an_ending_that_does_not_suit_as_the_name_is_typed():
    async with driving("a b\n", "bfs", SMALL) as user:
        for keys, name, unsuited in [
            ("e enter", "x.csv", True),
            ("ctrl+s", "x.html", True),
            ("ctrl+s", "x.csv", False),
        ]:
            await user.press(keys)
            assert "suggests" not in user.screen
            for key in name:
                user.send(key)
            await user.settle()
            assert (name in user.screen, "suggests" in user.screen) == (True, unsuited)
            await user.press("escape")
