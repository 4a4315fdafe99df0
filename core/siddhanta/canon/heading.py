"""What a canon file says about itself. This much is read when a plugin is loaded."""

import re
from pathlib import Path

from siddhanta.canon.document import Document
from siddhanta.canon.mistakes import fault
from siddhanta.dates import GREATEST_YEAR
from siddhanta.errors import InputError
from siddhanta.names import search_key
from siddhanta.text import About

HEADING = ("format", "name", "title", "author", "year", "edition", "aliases")


def read_about(file: Path, tables: Document, parent: About | None = None) -> About:
    """Return the heading. Only year and edition are inherited. The default name is the file's."""

    def line(key: str, given: object) -> str:
        if not isinstance(given, str) or len(given) > 500 or re.search(r"[\x00-\x1f]", given):
            raise fault(file, key, "one line of words in quotes is needed here.")
        return given.strip()

    year = tables.get("year", parent.year if parent else None)
    if isinstance(year, str) and re.fullmatch(r"-?\d{1,4}", year.strip()):
        year = int(year)
    if year is not None and (type(year) is not int or abs(year) > GREATEST_YEAR):
        raise fault(file, "year", "a whole year of the Common Era is needed, such as year = 628")
    aliases = tables.get("aliases", [])
    if not isinstance(aliases, list):
        raise fault(file, "aliases", 'a list is needed here, such as ["Śiromaṇi"].')
    name = line("name", tables.get("name", _name_from(file)))
    title = line("title", tables.get("title", name))
    author = line("author", tables.get("author", ""))
    edition = line("edition", tables.get("edition", parent.edition if parent else ""))
    others = tuple(line("aliases", each) for each in aliases)
    try:
        return About(
            name=name, title=title, author=author, year=year, edition=edition, aliases=others
        )
    except InputError as error:
        raise fault(file, "name", str(error)) from None


def _name_from(file: Path) -> str:
    """A valid name for a text, whatever its file is called: 2024.toml.txt is canon-2024."""
    stem = re.sub(r"(?<=.)\.toml$", "", file.stem, flags=re.IGNORECASE)
    with_hyphens = re.sub(r"[\s.]+", "-", stem)
    name = re.sub(r"[^_-]+", lambda part: search_key(part[0]), with_hyphens)
    name = name.encode("ascii", "ignore").decode()
    if not name[:1].isalpha() or name == "all":
        name = f"canon-{name}".rstrip("-")
    return name[:64]
