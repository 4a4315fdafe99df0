"""plotly's script, from the installed package. The package is not imported, which would be slow."""

import re
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from siddhanta import InputError


def script_path() -> Path:
    package = find_spec("plotly")
    if package is None or package.origin is None:
        raise InputError("The workbench needs plotly: pip install plotly.")
    return Path(package.origin).parent / "package_data" / "plotly.min.js"


@cache
def ids_of_map_styles() -> list[str]:
    """Return the ids of the styles that the script adds for its street maps.

    Our security policy refuses such styles, and we draw no such maps. The script leaves a style
    out if the page already has an element with its id.
    """
    script = script_path().read_text(encoding="utf-8")
    return re.findall(r'document\.getElementById\("([0-9a-f]{64})"\)', script)
