"""The examples in the README and the docs run, and their links and indexes hold."""

import re
import runpy
import shlex
import shutil

import pytest

from siddhanta.registry import default_registry
from support.cases import ROOT
from support.command import siddhanta

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```", re.S | re.M)
INDEXES = runpy.run_path(str(ROOT / "scripts" / "verse_indexes.py"))
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))


def assert_shown(shown, printed, command):
    """Each line that a page shows is printed, in that order. `…` stands for what is left out."""
    remaining = " ".join(printed.split())
    for line in shown.splitlines():
        for part in filter(None, (" ".join(part.split()) for part in line.split("…"))):
            _, found, remaining = remaining.partition(part)
            assert found, f"`{command}` does not print: {part}"


@each_page
def test_the_examples_run_and_print_what_is_shown(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    namespace = {"__name__": "__main__"}
    try:
        for language, block in BLOCK.findall(page.read_text("utf-8")):
            if language == "python":
                exec(compile(block, page.name, "exec"), namespace)
            elif named := re.match(r"# file: (\S+)", block):
                (tmp_path / named[1]).write_text(block, "utf-8")
            elif language == "console":
                for example in re.split(r"^\$ ", block.replace("\\\n", ""), flags=re.M)[1:]:
                    command, _, shown = example.partition("\n")
                    if command.startswith("siddhanta "):
                        outcome = siddhanta(shlex.split(command, comments=True)[1:])
                        assert outcome.code == 0 or re.search("Error|Failed", shown), outcome.err
                        assert_shown(shown, outcome.out + outcome.err, command)
    finally:
        default_registry.cache_clear()  # an example may register a text


@each_page
def test_links_lead_somewhere(page):
    text = BLOCK.sub("", page.read_text("utf-8"))
    targets = re.findall(r"(?<!\\)\]\((?!https?:|#)([^)#\s]+)", text)
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_leads_to_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page for page in PAGES[1:] if f"({page.relative_to(ROOT)})" not in readme] == []


@pytest.mark.parametrize(
    "name",
    [
        "suryasiddhanta",
        "sarvananda",
        "goladipika",
        "aryabhatiya",
        "tantrasangraha",
        "almagest",
        "vakya",
    ],
)
def test_the_verse_index_is_that_of_the_rules(name):
    page = ROOT / "docs" / "texts" / f"{name}.md"
    assert page in INDEXES["indexed_pages"]()
    assert page.read_text("utf-8") == INDEXES["with_index"](page), "run scripts/verse_indexes.py"
