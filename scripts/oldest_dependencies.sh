#!/usr/bin/env bash
# Run the tests on the oldest version of each dependency that pyproject.toml admits.
set -euo pipefail
cd "$(dirname "$0")/.."

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
python3 -m venv "$work/venv"
export PATH="$work/venv/bin:$PATH"
python - >"$work/oldest.txt" <<'PYTHON'
import re
import tomllib

with open("pyproject.toml", "rb") as file:
    project = tomllib.load(file)["project"]
for requirement in project["dependencies"] + project["optional-dependencies"]["test"]:
    print(re.sub(r"\[.*]", "", requirement).replace(">=", "=="))  # a constraint takes no extras
PYTHON
pip install --quiet --disable-pip-version-check --constraint "$work/oldest.txt" ".[test]"
pytest -n auto "$@"
