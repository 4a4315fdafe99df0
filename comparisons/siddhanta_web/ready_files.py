"""The files that every workbench has: examples, and canons to start from.

Their tokens are words, so an address with one of them holds in any workbench.
"""

import re
from pathlib import Path
from tempfile import TemporaryDirectory

import siddhanta_compare
from siddhanta import Text
from siddhanta.canon.document import read_text
from siddhanta.registry import default_registry
from siddhanta_compare.analyses.records.table import EXAMPLE
from siddhanta_web.page import FILES

NEW_CANON = {"canon": "my-canon.toml", FILES: "new-canon"}
"""The editor's values for a whole new canon."""
_EXAMPLES = {
    "dates": ("inscriptions.csv", EXAMPLE),
    "longitudes": ("almanac.csv", Path(__file__).with_name("almanac.csv")),
}
_EXTENDS_FILE = re.compile(r'^extends\s*=\s*"([^"]*\.toml)', re.MULTILINE)


def example(field: str, kind: str) -> dict[str, str]:
    """Return the values that put the example of "dates" or "longitudes" into a field."""
    return {field: _EXAMPLES[kind][0], FILES: f"example-{kind}"}


def starts_from(text: Text) -> dict[str, dict[str, str]]:
    """Return the editor's values for each way to start from a text, by the words of its link."""
    name = text.about.name
    if text.canon_file is None:
        return {}
    return {
        label: {"canon": f"{_new_name(name)}.toml", "before": name, FILES: f"{how}-{name}"}
        for label, how in (("Edit a copy", "copy"), ("Extend it", "extension"))
    }


def is_ready(token: str) -> bool:
    """Return whether a token names a ready file. An upload's token has no hyphen."""
    return "-" in token


def ready_files(token: str) -> dict[str, bytes]:
    """Return the files of a token by name, or none if it is not known."""
    how, _, name = token.partition("-")
    if how == "example" and name in _EXAMPLES:
        file_name, path = _EXAMPLES[name]
        return {file_name: path.read_bytes()}
    canons = {text.about.name: text for text in default_registry().all() if text.canon_file}
    if how == "copy" and name in canons:
        content = _copy(canons[name], list(canons.values()))
    elif how == "extension" and name in canons:
        content = _starter(_new_name(name), name)
    elif (how, name) == ("new", "canon"):
        content = _starter(_new_name(name), None)
    else:
        return {}
    return {f"{_new_name(name)}.toml": content}


def _new_name(name: str) -> str:
    return f"my-{name[:40]}"


def _starter(name: str, extends: str | None) -> bytes:
    with TemporaryDirectory() as folder:
        return siddhanta_compare.new_text(name, extends=extends, folder=folder).read_bytes()


def _copy(text: Text, canons: list[Text]) -> bytes:
    """Return a copy of a text's canon file.

    No other file lies beside the copy, so its `extends` names a text in place of a file.
    """
    file = text.canon_file
    assert file is not None
    names = {each.canon_file: each.about.name for each in canons}

    def by_name(found: re.Match[str]) -> str:
        return f'extends = "{names.get(file.parent / found[1], found[1])}'

    return _EXTENDS_FILE.sub(by_name, read_text(file)).encode()
