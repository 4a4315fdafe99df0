"""Change each constant of a text by one unit in its last place, and count what the tests catch.

    python scripts/mutate_constants.py [PLUGIN ...] [--file PART_OF_NAME] [--jobs N]

A constant is a number in a plugin's `constants` modules or in one of its TOML files. The change
is made in a copy, and the plugin's tests marked `guard` run in a forked process. Changes that
they miss then face the tests marked `recomputed`, and are counted apart. Needs `os.fork`.
"""

import argparse
import compileall
import importlib
import io
import os
import re
import shutil
import signal
import sys
import tempfile
import tokenize
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
PLUGINS = sorted(path.name.removeprefix("siddhanta_") for path in ROOT.glob("plugins/siddhanta_*"))
NUMBER = re.compile(r"(?<![A-Za-z_\d.])\d[\d_]*(?:\.\d+)?")
WRITTEN_NUMBER = re.compile(r"[-+−\d\s_.,;/()°′″s½⅓⅔¼¾]+")
# In a TOML file these describe the figures, and are none themselves.
TOML_PROSE = re.compile(r"\b(?:format|year|verse|source|note|edition)\s*=\s*(?:\"[^\"]*\"|\d+)|#.*")
TIME_LIMIT_SECONDS = 120


@dataclass(frozen=True)
class Constant:
    plugin: str
    file: Path
    line: int
    column: int
    written: str

    @property
    def changed(self) -> str:
        value = Decimal(self.written.replace("_", ""))
        return format(value + Decimal(1).scaleb(int(value.as_tuple().exponent)), "f")

    def applied_to(self, source: str) -> str:
        lines = source.splitlines(keepends=True)
        line, end = lines[self.line - 1], self.column + len(self.written)
        lines[self.line - 1] = line[: self.column] + self.changed + line[end:]
        return "".join(lines)


def _in_python(source: str) -> Iterator[tuple[int, int, str]]:
    previous = ""
    for token in tokenize.generate_tokens(io.StringIO(source).readline):
        line, column = token.start
        if token.type == tokenize.NUMBER:
            yield line, column, token.string
        elif token.type == tokenize.STRING and previous == "(":
            yield from _last_places(token.string[1:-1], line, column + 1)
        previous = token.string


def _in_toml(source: str) -> Iterator[tuple[int, int, str]]:
    for line, text in enumerate(source.splitlines(), start=1):
        text = TOML_PROSE.sub(lambda prose: " " * len(prose[0]), text)
        for value in re.finditer(r'"([^"]*)"|' + NUMBER.pattern + r"(?![\d_.]*\s*=)", text):
            yield from _last_places(value[1] or value[0], line, value.start() + bool(value[1]))


def _last_places(written: str, line: int, column: int) -> Iterator[tuple[int, int, str]]:
    """The last place of each term of a written number: the 8 in 2s 17°08′."""
    if WRITTEN_NUMBER.fullmatch(written):
        for number in NUMBER.finditer(written):
            if not re.match(r"\s*[s°′;,]\s*\d", written[number.end() :]):
                yield line, column + number.start(), number[0]


def constants_of(plugin: str, name_has: str) -> list[Constant]:
    package, found = ROOT / "plugins" / f"siddhanta_{plugin}", []
    for path in sorted(package.rglob("*")):
        file = path.relative_to(package)
        is_module = path.suffix == ".py" and "constants" in file.with_suffix("").parts
        if (is_module or path.suffix == ".toml") and name_has in str(file):
            scan = _in_python if is_module else _in_toml
            found += [Constant(plugin, file, *each) for each in scan(path.read_text("utf-8"))]
    return found


class Catcher:
    """A pytest plugin that tries the tests that caught most first, and names the one that fails."""

    def __init__(self, catches: Counter[str], pipe: int) -> None:
        self._catches, self._pipe = catches, pipe

    def pytest_collection_modifyitems(self, items: list[pytest.Item]) -> None:
        items.sort(key=lambda item: -self._catches[item.nodeid])

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if report.failed:
            os.write(self._pipe, report.nodeid.encode())
            os._exit(1)


def failing_test(paths: list[str], marks: str, catches: Counter[str]) -> str | None:
    """Run tests in a fork. None if they pass, and an empty name if they cannot even start."""
    reading, writing = os.pipe()
    child = os.fork()
    if child == 0:
        signal.alarm(TIME_LIMIT_SECONDS)
        for stream in (1, 2):
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
        options = ["-m", marks, "--assert=plain", "--tb=no", "-pno:cacheprovider"]
        code = pytest.main([*options, *paths], plugins=[Catcher(catches, writing)])
        os._exit(code not in (pytest.ExitCode.OK, pytest.ExitCode.NO_TESTS_COLLECTED))
    os.close(writing)
    with os.fdopen(reading) as pipe:
        name = pipe.read()
    return name if os.waitpid(child, 0)[1] else None


def try_constants(constants: list[Constant]) -> list[str]:
    """What catches each change: books, recomputed or nothing."""
    plugin, verdicts = constants[0].plugin, []
    tests = [
        str(path)
        for path in sorted((ROOT / "tests" / "plugins" / plugin).rglob("test_*.py"))
        if re.search(r"mark\.(guard|recomputed)", path.read_text("utf-8"))
    ]
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, f"siddhanta_{plugin}")
        shutil.copytree(ROOT / "plugins" / copy.name, copy, ignore=lambda *_: ["__pycache__"])
        compileall.compile_dir(copy, quiet=1)
        sys.path.insert(0, folder)
        sys.dont_write_bytecode = True
        for module in ("hypothesis.strategies", "siddhanta", "siddhanta_sky"):
            importlib.import_module(module)
        catches: Counter[str] = Counter()
        if (broken := failing_test(tests, "guard or recomputed", catches)) is not None:
            sys.exit(f"The tests of {plugin} fail with nothing changed: {broken}")
        likeliest: list[str] = []
        for constant in constants:
            file = copy / constant.file
            source = file.read_text("utf-8")
            file.write_text(constant.applied_to(source), "utf-8")
            for compiled in file.parent.glob(f"__pycache__/{file.stem}.*"):
                compiled.unlink()
            verdict = "nothing"
            for paths, marks, name in (
                (likeliest, "guard and not recomputed", "books"),
                (
                    [each for each in tests if each not in likeliest],
                    "guard and not recomputed",
                    "books",
                ),
                (tests, "recomputed", "recomputed"),
            ):
                if paths and (caught_by := failing_test(paths, marks, catches)) is not None:
                    catches[caught_by] += 1
                    if caught_by and name == "books":
                        likeliest = [str(ROOT / caught_by.partition("::")[0])]
                    verdict = name
                    break
            verdicts.append(verdict)
            file.write_text(source, "utf-8")
    return verdicts


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("plugins", nargs="*", metavar="PLUGIN", help=", ".join(PLUGINS))
    parser.add_argument("--file", default="", help="only the files whose name holds this")
    parser.add_argument("--lines", type=int, nargs="+", help="only the constants on these lines")
    parser.add_argument("--jobs", type=int, default=1)
    asked = parser.parse_args()
    os.environ |= {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1", "OPENBLAS_NUM_THREADS": "1"}
    os.chdir(ROOT)
    os.nice(10)
    for plugin in asked.plugins or PLUGINS:
        constants = constants_of(plugin, asked.file)
        constants = [each for each in constants if not asked.lines or each.line in asked.lines]
        shares = [constants[n :: asked.jobs] for n in range(min(asked.jobs, len(constants)))]
        tally: Counter[str] = Counter()
        with ProcessPoolExecutor(asked.jobs, max_tasks_per_child=1) as pool:
            for share, verdicts in zip(shares, pool.map(try_constants, shares), strict=True):
                for constant, verdict in zip(share, verdicts, strict=True):
                    tally[verdict] += 1
                    if verdict != "books":
                        where = f"{constant.file}:{constant.line}"
                        print(f"  {where}: {constant.written} -> {constant.changed}: {verdict}")
        total = max(len(constants), 1)
        print(
            f"{plugin}: {len(constants)} constants; the books catch {tally['books']} "
            f"({tally['books'] / total:.1%}), and with the recomputed cases "
            f"{total - tally['nothing']} ({1 - tally['nothing'] / total:.1%})",
            flush=True,
        )


if __name__ == "__main__":
    main()
