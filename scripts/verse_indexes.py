"""Write each text's verse index into its page under docs/texts, from the marks on its rules."""

import re
from pathlib import Path

from siddhanta import get_text
from siddhanta_compare.output.formats import escape_markdown

PAGES = Path(__file__).resolve().parents[1] / "docs" / "texts"
INDEX = re.compile(r"(<!-- verse index -->\n).*?(<!-- end of verse index -->)", re.S)


def with_index(page: Path) -> str:
    """The page as it should be. It is named after its text."""
    lines = ["| Verses | Rule | Standing | What it gives |", "|---|---|---|---|"]
    for rule in get_text(page.stem).rules():
        summary = escape_markdown(rule.summary)
        lines.append(f"| {rule.verse} | `{rule.name}` | {rule.standing} | {summary} |")
    table = "\n".join(lines)
    return INDEX.sub(lambda marks: f"{marks[1]}\n{table}\n\n{marks[2]}", page.read_text("utf-8"))


def indexed_pages() -> list[Path]:
    return [page for page in sorted(PAGES.glob("*.md")) if INDEX.search(page.read_text("utf-8"))]


if __name__ == "__main__":
    for each in indexed_pages():
        each.write_text(with_index(each), "utf-8")
