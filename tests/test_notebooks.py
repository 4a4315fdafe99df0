"""The notebook runs in Jupyter, shows its table and figure, and says what its numbers say."""

import nbclient
import nbformat

from support.cases import ROOT

CLAIMS = """
assert all(row["agrees"] for row in record if row["text"] == "sky") and len(record) == 3 * 15
assert [len(missed[text]) for text in texts] == [5, 0]
assert sum(not row["agrees"] for row in record if row["text"] == "paramesvara") == 3
assert node[0]["mean"] > 5 * 60 and round(node[1]["rms"]) == 10 < node[0]["rms"] / 30
assert round(new_moon[0]["mean"] / 30) == -5
assert round(new_moon[1]["rms"]) == 13 < new_moon[0]["rms"] / 10
old = [row for row in centuries if row["text"] == "aryabhatiya"]
assert round(old[0]["rms"]) == 15 and old == sorted(old, key=lambda row: row["rms"])
assert max(row["rms"] for row in centuries if row["text"] == "paramesvara") < 20
"""


def test_paramesvara(tmp_path):
    notebook = nbformat.read(ROOT / "docs" / "notebooks" / "paramesvara.ipynb", as_version=4)
    assert not any(cell.get("outputs") for cell in notebook.cells), "store it without its results"
    notebook.cells.append(nbformat.v4.new_code_cell(CLAIMS))
    nbclient.execute(notebook, cwd=tmp_path)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    assert {"text/html", "image/png"} <= {kind for each in outputs for kind in each.get("data", ())}
    assert [each.text for each in outputs if each.get("name") == "stderr"] == []
