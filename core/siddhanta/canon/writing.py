"""Writing a canon file that extends another."""

import json
from collections.abc import Mapping

from siddhanta.canon.document import FORMAT


def extension_text(
    extends: str, values: Mapping[str, object], *, comment: str = "", **heading: str | int
) -> str:
    """Return the TOML of a canon file that changes some values of another.

    Parameters
    ----------
    extends
        A text's name with its variants, or a path from the folder in which the file will lie.
    values
        By dotted key, such as ``"apogee.mars.fixed"``: a number, words, a list of numbers, or None
        to remove the key. ``verse`` and ``standing`` are keys like any other.
    comment
        Lines for the top of the file.
    **heading
        Such as ``name``, ``title``, ``year`` and ``caveat``.
    """
    lines = [f"# {line}".rstrip() for line in comment.splitlines()]
    tables: dict[str, list[str]] = {"": lines}
    for key, value in {"format": FORMAT, **heading, "extends": extends, **values}.items():
        table, name = key.split(".", 1) if "." in key else ("", key)
        tables.setdefault(table, ["", f"[{table}]"]).append(f"{name} = {_written(value)}")
    return "".join(f"{line}\n" for table in tables.values() for line in table)


def _written(value: object) -> str:
    """Numbers, strings and lists of JSON are also those of TOML. A fraction goes in quotes."""
    return json.dumps(False if value is None else value, ensure_ascii=False, default=str)
