import re

from docs.generate import DOCS, pages
from tui_graph.files.formats import FORMATS

ROOT = DOCS.parent


def test_the_generated_pages_are_current():
    assert [path.name for path, text in pages().items() if path.read_text("utf-8") != text] == []


def test_every_link_leads_to_a_file_and_the_readme_lists_every_page():
    def links(page):
        return {page.parent / link for link in re.findall(r"\]\(([^)#:]+)[#)]", page.read_text("utf-8"))}

    manual = set(DOCS.glob("*.md"))
    assert [link for page in (ROOT / "README.md", *manual) for link in links(page) if not link.exists()] == []
    assert manual <= links(ROOT / "README.md")


def test_every_link_to_a_section_leads_to_a_heading():
    def sections(page):
        headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
        return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}

    broken = [
        (page.name, file, section)
        for page in (ROOT / "README.md", *DOCS.glob("*.md"))
        for file, section in re.findall(r"\]\(([^)#:]*)#([^)]+)\)", page.read_text("utf-8"))
        if section not in sections(page.parent / file if file else page)
    ]
    assert broken == []


def test_the_table_of_what_opens_names_every_format():
    table = (DOCS / "formats.md").read_text("utf-8").split("\n## ")[1]
    assert [known.name for known in FORMATS if f"`{known.name}`" not in table] == []


def test_ci_runs_the_readmes_test_command():
    command = next(
        line for line in (ROOT / "README.md").read_text("utf-8").splitlines() if line.endswith("pytest")
    )
    assert command in (ROOT / ".ci/run").read_text()
