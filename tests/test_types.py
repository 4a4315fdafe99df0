"""The examples of the docs, and the first lines that a user writes, pass the type checker."""

import ast
import re
import runpy
import subprocess
import sys

from support.cases import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
FIRST_LINES = """
import datetime
from typing import assert_type

import numpy as np

from siddhanta import Body, get_text, julian_day
from siddhanta_compare import Table, compare

text = get_text("suryasiddhanta")
assert_type(text.longitude("moon", julian_day("1926-01-14")), float)
assert_type(text.longitude(Body.MOON, datetime.date(1926, 1, 14)), float)
text.longitude("sun", np.arange(3.0)).mean()
text.daylight(2424530, "Ujjain").sunrise
text.lunar_eclipses(2424530.0, 2425530.0, "Ujjain")[0].magnitude
assert_type(compare(1900, 1901, texts=text, place="Pune"), Table)
text.longitud("moon", 2424530.0)  # type: ignore[attr-defined]
"""


def test_the_examples_pass_mypy(tmp_path):
    (tmp_path / "first_lines.py").write_text(FIRST_LINES, "utf-8")
    for page in PAGES:
        blocks = re.findall(r"^```python\n(.*?)^```", page.read_text("utf-8"), re.S | re.M)
        name = re.sub(r"\W", "_", str(page.relative_to(ROOT)))
        (tmp_path / f"{name}.py").write_text("\n".join(blocks), "utf-8")
    flags = ["--check-untyped-defs", "--warn-unused-ignores", "--ignore-missing-imports"]
    done = subprocess.run(
        [sys.executable, "-m", "mypy", *flags, "."], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout + done.stderr


def test_the_stub_of_any_text_follows_the_interfaces():
    script = runpy.run_path(str(ROOT / "scripts" / "any_text_stub.py"))
    stored, made = script["STUB"].read_text("utf-8"), script["stub"]()
    assert ast.dump(ast.parse(stored)) == ast.dump(ast.parse(made)), "run scripts/any_text_stub.py"
