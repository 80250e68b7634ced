"""The replay page in a real browser."""

import shutil

import networkx as nx
import pytest
from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

import tui_graph
from tests.runs import DETOUR, FOUR_KINDS, run_of
from tui_graph.drawing.layouts.circle import circle
from tui_graph.drawing.picture_options import PictureOptions
from tui_graph.export.replay.page import replay_page

CHROMIUM, DRIVER = shutil.which("chromium"), shutil.which("chromedriver")
GIVE_UP = 60  # seconds
pytestmark = pytest.mark.skipif(
    not (CHROMIUM and DRIVER), reason="chromium and chromedriver are not installed"
)


class Page:
    def __init__(self, browser, folder):
        self.browser, self._path = browser, folder / "run.html"

    def open(self, run, address=""):
        self.open_text(replay_page(run, PictureOptions(layout=circle)), address)
        self.until(lambda: self.text("#counter"))

    def open_text(self, text, address=""):
        self._path.write_text(text, "utf-8")
        self.browser.get(self._path.as_uri() + address)

    def until(self, condition):
        WebDriverWait(self.browser, GIVE_UP, 0.02).until(lambda _: condition())

    def find(self, selector):
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def texts(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].map((node) => node.textContent)"
        return self.browser.execute_script(script, selector)

    def text(self, selector):
        return "".join(self.texts(selector)).strip()

    def press(self, *keys):
        ActionChains(self.browser).send_keys(*keys).perform()

    @property
    def step(self):
        return int(self.text("#counter").split()[1])


@pytest.fixture(scope="module")
def browser():
    options = webdriver.ChromeOptions()
    options.binary_location = CHROMIUM
    for flag in ("headless=new", "no-sandbox", "disable-dev-shm-usage", "disable-background-networking"):
        options.add_argument(f"--{flag}")
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    with webdriver.Chrome(options, webdriver.ChromeService(DRIVER)) as started:
        yield started


@pytest.fixture
def page(browser, tmp_path):
    browser.set_window_size(1280, 800)
    yield Page(browser, tmp_path)
    assert browser.get_log("browser") == []


@pytest.fixture
def dijkstra():
    return run_of("dijkstra", DETOUR, source="s")


@pytest.mark.parametrize("name", ["dijkstra", "mst-kruskal", "scc-tarjan", "maxflow-dinic", "floyd"])
def test_a_run_steps_to_its_end(page, name):
    page.open(run := run_of(name, FOUR_KINDS))
    for step in range(3):
        assert page.text("#rows .now") == run.trace.text(step)
        assert page.text("#explanation") == run.trace.explanation(step)
        assert run.algorithm.code_lines[run.trace.kind(step).code_line - 1] in page.texts("#code .now")
        page.press(".")
    page.press("++++++ ")
    page.until(lambda: run.answer.summary in page.text("#explanation"))
    assert page.step == len(run.trace) - 1


def test_the_address_opens_a_step_and_follows_it(page, dijkstra):
    page.open(dijkstra, "#step=6")
    assert page.texts("#drawing .values") == [str(dijkstra.state(6)["dist"][v]) for v in "abst"]
    page.press(",")
    page.until(lambda: page.browser.current_url.endswith("#step=5"))


def test_the_keys_move_by_the_nesting(page, dijkstra):
    page.open(dijkstra)
    steps = []
    for key in ".>.u<}{":
        page.press(key)
        steps.append(page.step)
    assert steps == [1, 5, 6, 5, 1, len(dijkstra.trace) - 1, 0]


def test_why_lists_a_cells_values_and_goes_to_their_steps(page, dijkstra):
    page.open(dijkstra, "#step=7")
    page.find('[data-cell="0 1"]').send_keys("w")
    assert page.texts("dialog div b") == ["7", "5"]
    page.press(Keys.ENTER)
    assert page.text("#rows .now") == dijkstra.trace.text(3)


def test_the_quiz_hides_what_comes_next(page, dijkstra):
    page.open(dijkstra, "#step=3")
    page.press("Q")
    assert len(page.texts("#rows div")) == 4
    page.find('[data-cell="0 1"]').click()
    assert page.texts("dialog div b") == ["7"]


def test_a_vertex_is_dragged_and_a_click_asks_why(page, dijkstra):
    page.open(dijkstra)
    vertex, edges = page.find('[data-vertex="0"]'), page.find("#drawing g").get_attribute("innerHTML")
    before = vertex.rect["x"]
    ActionChains(page.browser).drag_and_drop_by_offset(vertex, -60, 0).perform()
    assert vertex.rect["x"] == pytest.approx(before - 60, abs=3)
    assert page.find("#drawing g").get_attribute("innerHTML") != edges
    vertex.click()
    assert page.texts("dialog h2")[0].startswith("dist[a]")


def test_the_residual_network_and_the_other_theme_are_a_key_away(page):
    page.open(run_of("maxflow-shortest", DETOUR, source="s", target="t"))
    arcs, colour = len(page.texts("#drawing .edge")), page.find("body").value_of_css_property("color")
    page.press("xt")
    assert len(page.texts("#drawing .edge")) == 2 * arcs
    assert page.find("body").value_of_css_property("color") != colour


def test_a_vertex_that_no_step_has_reached_has_its_groups_colour(page):
    page.open(tui_graph.run("isomorphism", b"a b\n", other=b"x y\n"))
    page.press("}")
    rects = page.browser.find_elements(By.CSS_SELECTOR, "#drawing .vertex.unseen rect")
    assert len({rect.value_of_css_property("fill") for rect in rects}) == 2


def test_labels_stay_text(page):
    labels = ["</script><b>", "<img src=x>", "$title&amp;"]
    page.open(tui_graph.run("bfs", nx.path_graph(labels)))
    page.press("}")
    assert sorted(page.texts("#drawing .name")) == sorted(labels)
    assert page.texts("img") == []


def test_a_notebooks_frame_as_narrow_as_a_phone_plays(page):
    page.open_text(
        f'<div style="width: 360px">{tui_graph.run("dijkstra", DETOUR.encode())._repr_html_()}</div>'
    )
    page.browser.switch_to.frame(page.find("iframe"))
    page.until(lambda: page.text("#counter"))
    page.find("#forward").click()
    assert (page.step, page.browser.execute_script("return document.documentElement.scrollWidth")) == (1, 360)
