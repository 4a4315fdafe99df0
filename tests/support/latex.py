"""Compiling LaTeX, and reading the PDF back."""

import os
import re
import shutil
import subprocess

import pytest

needs_latex = pytest.mark.skipif(
    not (shutil.which("pdflatex") and shutil.which("pdftotext")) and "CI" not in os.environ,
    reason="needs pdflatex and pdftotext",
)


def printed(fragment, folder, preamble=""):
    """The words of a plain article that holds the fragment. Nothing may overrun or be missing."""
    (folder / "table.tex").write_text(fragment, "utf-8")
    document = (
        rf"\documentclass{{article}}{preamble}\begin{{document}}\input{{table}}\end{{document}}"
    )
    (folder / "paper.tex").write_text(document, "utf-8")
    command = ["pdflatex", "-interaction=batchmode", "-halt-on-error", "paper"]
    done = subprocess.run(command, cwd=folder, capture_output=True, check=False)
    log = (folder / "paper.log").read_text("utf-8", "replace")
    assert done.returncode == 0, log[-1500:]
    assert re.findall(r"^(?:Overfull|Missing character).*", log, re.M) == []
    return subprocess.check_output(["pdftotext", "-layout", folder / "paper.pdf", "-"]).decode()
