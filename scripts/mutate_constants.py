"""Change each constant of a text by one unit in its last place, and count what the tests catch.

    python scripts/mutate_constants.py [PLUGIN ...] [--file PART_OF_NAME] [--jobs N]

A constant is a number in a plugin's `constants` modules or in one of its TOML files. The change
is made in a copy of the sources and tests, and the plugin's tests marked `guard` run in a forked
process. Changes that they miss then face the tests marked `recomputed`, and are counted apart. A
run that dies or passes its time limit is listed as unfinished, and is no catch. Needs `os.fork`.
"""

import argparse
import compileall
import gc
import importlib
import io
import os
import pickle
import re
import shutil
import signal
import sys
import tempfile
import tokenize
import traceback
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from itertools import zip_longest
from pathlib import Path
from typing import TypeVar

import pytest

ROOT = Path(__file__).resolve().parents[1]
PLUGINS = sorted(path.name.removeprefix("siddhanta_") for path in ROOT.glob("plugins/siddhanta_*"))
NUMBER = re.compile(r"(?<![A-Za-z_\d.])\d[\d_]*(?:\.\d+)?")
WRITTEN_NUMBER = re.compile(r"[-+−\d\s_.,;/()°′″s½⅓⅔¼¾]+")
# In a TOML file these describe the figures, and are none themselves.
TOML_PROSE = re.compile(r"\b(?:format|year|verse|source|note|edition)\s*=\s*(?:\"[^\"]*\"|\d+)|#.*")
SOURCES = ("core", "plugins", "comparisons")
CPU_LIMIT_SECONDS = 60
# These parts of pytest cost time in every test, and decide nothing here.
IDLE_PLUGINS = ("cacheprovider", "logging", "faulthandler", "threadexception")

Result = TypeVar("Result")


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


def constants_of(root: Path, plugin: str, name_has: str) -> list[Constant]:
    package, found = root / "plugins" / f"siddhanta_{plugin}", []
    for path in sorted(package.rglob("*")):
        file = path.relative_to(package)
        is_module = path.suffix == ".py" and "constants" in file.with_suffix("").parts
        if (is_module or path.suffix == ".toml") and name_has in str(file):
            scan = _in_python if is_module else _in_toml
            found += [Constant(plugin, file, *each) for each in scan(path.read_text("utf-8"))]
    return found


def take_snapshot(folder: Path) -> None:
    """Copy what the tests read, so that editing during a run cannot change its result."""
    for name in (*SOURCES, "tests"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(ROOT / "pyproject.toml", folder)
    compileall.compile_dir(folder, quiet=2)


@contextmanager
def changed(constant: Constant) -> Iterator[None]:
    file = Path("plugins", f"siddhanta_{constant.plugin}", constant.file)
    source = file.read_text("utf-8")
    for compiled in file.parent.glob(f"__pycache__/{file.stem}.*"):
        compiled.unlink()
    file.write_text(constant.applied_to(source), "utf-8")
    yield
    file.write_text(source, "utf-8")


def in_fork(work: Callable[[], Result]) -> Result | None:
    """What the work returns, or None if it runs out of time or dies."""
    reading, writing = os.pipe()
    if (child := os.fork()) == 0:
        try:
            gc.disable()
            signal.setitimer(signal.ITIMER_PROF, CPU_LIMIT_SECONDS)
            with os.fdopen(writing, "wb") as pipe:
                pickle.dump(work(), pipe)
        except Exception:
            traceback.print_exc()
        finally:
            os._exit(0)
    os.close(writing)
    with os.fdopen(reading, "rb") as answer:
        result = answer.read()
    os.waitpid(child, 0)
    return pickle.loads(result) if result else None


class Trials:
    """A pytest plugin that forks for each change, after start-up and before the text is imported.

    Files are collected one at a time, the likeliest first, until a test fails. The order only
    saves time: a change that is not caught has faced every test.
    """

    def __init__(self, constants: list[Constant]) -> None:
        self.verdicts: list[str] = []
        self.problem = "pytest did not finish"
        self._constants, plugin = constants, constants[0].plugin
        self._package = f"siddhanta_{plugin}"
        self._files = [
            str(path)
            for path in sorted(Path("tests", "plugins", plugin).rglob("test_*.py"))
            if re.search(r"mark\.(guard|recomputed)", path.read_text("utf-8"))
        ]
        self._last_catch: Counter[str] = Counter()
        self._failure: str | None = None

    def pytest_collection(self) -> bool:
        """Leave collecting to the forks."""
        return True

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        session.config.pluginmanager.unregister(name="terminalreporter")
        unchanged = in_fork(lambda: (*self._run(session), self._libraries()))
        if unchanged is None or unchanged[0] != "nothing":
            self.problem = f"the tests fail with nothing changed: {unchanged and unchanged[1]}"
            return True
        for name in unchanged[2]:
            with suppress(ImportError):
                importlib.import_module(name)
        if self._package in sys.modules:
            self.problem = "the text is imported before it can be changed"
            return True
        for turn, constant in enumerate(self._constants, start=1):
            with changed(constant):
                verdict, test = in_fork(lambda: self._run(session)) or ("unfinished", "")
            self.verdicts.append(verdict)
            if verdict == "books":
                for name in (test, test.partition("[")[0], test.partition("::")[0]):
                    self._last_catch[name] = turn
        self.problem = ""
        return True

    def pytest_runtest_logreport(self, report: pytest.TestReport | pytest.CollectReport) -> None:
        if report.failed:
            self._failure = report.nodeid

    pytest_collectreport = pytest_runtest_logreport

    def _run(self, session: pytest.Session) -> tuple[str, str]:
        """The verdict, and the test that gave it."""
        latest, recomputed = self._last_catch, []
        for file in sorted(self._files, key=lambda file: -latest[file]):
            with suppress(pytest.UsageError):
                session.perform_collect([file])
            recomputed += [each for each in session.items if each.get_closest_marker("recomputed")]
            guards = [each for each in session.items if not each.get_closest_marker("recomputed")]
            guards.sort(
                key=lambda each: (-latest[each.nodeid.partition("[")[0]], -latest[each.nodeid])
            )
            if (test := self._first_failure(guards)) is not None:
                return "books", test
        test = self._first_failure(recomputed)
        return ("nothing", "") if test is None else ("recomputed", test)

    def _first_failure(self, tests: list[pytest.Item]) -> str | None:
        for test, following in zip_longest(tests, tests[1:]):
            if self._failure is not None:
                break
            test.ihook.pytest_runtest_protocol(item=test, nextitem=following)
        return self._failure

    def _libraries(self) -> list[str]:
        """The modules that the tests loaded and that no change touches."""
        own = self._package, "tests", "support"
        return [name for name in sys.modules if name.partition(".")[0] not in own]


def try_constants(snapshot: Path, constants: list[Constant]) -> list[str]:
    """What catches each change: books, recomputed, nothing, or unfinished (which is no catch)."""
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(shutil.copytree(snapshot, Path(folder, "copy")))
        # Tests that use other people's figures look for them beside the repository.
        Path(folder, "shared").symlink_to(ROOT.parent / "shared")
        sys.path[:0] = [str(Path(name).resolve()) for name in SOURCES]
        sys.dont_write_bytecode = True
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
        trials = Trials(constants)
        options = ["-m", "guard or recomputed", "--assert=plain", "--tb=no", "--capture=no"]
        pytest.main([*options, *(f"-pno:{name}" for name in IDLE_PLUGINS)], plugins=[trials])
    if trials.problem:
        sys.exit(f"{constants[0].plugin}: {trials.problem}")
    return trials.verdicts


def measure(snapshot: Path, plugin: str, constants: list[Constant], jobs: int) -> None:
    shares = [constants[n::jobs] for n in range(min(jobs, len(constants)))]
    tally: Counter[str] = Counter()
    with ProcessPoolExecutor(jobs, max_tasks_per_child=1) as pool:
        results = pool.map(partial(try_constants, snapshot), shares)
        for share, verdicts in zip(shares, results, strict=True):
            for constant, verdict in zip(share, verdicts, strict=True):
                tally[verdict] += 1
                if verdict != "books":
                    where = f"{constant.file}:{constant.line}"
                    print(f"  {where}: {constant.written} -> {constant.changed}: {verdict}")
    total, books = max(len(constants), 1), tally["books"]
    either = books + tally["recomputed"]
    print(
        f"{plugin}: {len(constants)} constants; the books catch {books} ({books / total:.1%}), "
        f"and with the recomputed cases {either} ({either / total:.1%})",
        flush=True,
    )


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
    with tempfile.TemporaryDirectory() as folder:
        snapshot = Path(folder)
        take_snapshot(snapshot)
        for plugin in asked.plugins or PLUGINS:
            constants = constants_of(snapshot, plugin, asked.file)
            constants = [each for each in constants if not asked.lines or each.line in asked.lines]
            measure(snapshot, plugin, constants, asked.jobs)


if __name__ == "__main__":
    main()
