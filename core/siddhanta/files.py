"""Writing a file whole or not at all, and never over a file that the result was made from."""

import os
import shutil
import sys
from collections.abc import Iterable, Iterator
from contextlib import chdir, contextmanager, suppress
from contextvars import ContextVar
from functools import cache
from os import PathLike
from pathlib import Path, PureWindowsPath
from typing import Any

from siddhanta.errors import InputError

_INPUTS: ContextVar[set[Path] | None] = ContextVar("inputs", default=None)
_IS_CONFINED: ContextVar[bool] = ContextVar("is_confined", default=False)


@contextmanager
def confined_to(folder: Path) -> Iterator[None]:
    """Inside the block, a user's words can name only the files in `folder`, and none to write.

    The folder becomes the current one of the whole process, and a name may not lead out of it.
    """
    token = _IS_CONFINED.set(True)
    try:
        with chdir(folder):
            yield
    finally:
        _IS_CONFINED.reset(token)


def is_within_reach(written: str | PathLike[str]) -> bool:
    """Whether a user's words may be taken as a path. The disk is not asked."""
    if not _IS_CONFINED.get():
        return True
    name = os.fspath(written).strip()
    # Windows has every way of leaving a folder that other systems have, and more.
    return PureWindowsPath(name).name == name and name != ".." and not name.startswith("~")


def check_within_reach(written: str | PathLike[str]) -> None:
    """Raise `InputError` if a user's words may not be taken as a path."""
    if not is_within_reach(written):
        raise InputError(
            f"{written} is a path, and the workbench opens no file of this machine. "
            "Upload the file, or use the command."
        )


@contextmanager
def protecting_inputs(known: Iterable[Path] = ()) -> Iterator[None]:
    """Refuse, inside the block, to write over the `known` files or any file that is read there."""
    _watch_opened_files()
    outer = _INPUTS.get()
    inputs = set() if outer is None else outer
    inputs.update(known)
    token = _INPUTS.set(inputs)
    try:
        yield
    finally:
        _INPUTS.reset(token)


def note_input(path: str | PathLike[str]) -> None:
    """Keep results from being written over `path`, a file that was opened earlier or elsewhere."""
    inputs = _INPUTS.get()
    if inputs is not None:
        with suppress(OSError):  # the current folder may have been deleted
            inputs.add(Path(path).absolute())


def inputs_so_far() -> frozenset[Path]:
    """The files that the enclosing `protecting_inputs` has seen."""
    return frozenset(_INPUTS.get() or ())


@cache
def _watch_opened_files() -> None:
    # Only an audit hook sees what a plugin opens. It does nothing outside `protecting_inputs`.
    sys.addaudithook(_on_audit_event)


def _on_audit_event(event: str, arguments: tuple[Any, ...]) -> None:
    if event == "open":
        is_read = not arguments[2] & (os.O_WRONLY | os.O_TRUNC)
    else:
        is_read = event == "sqlite3.connect"
    if is_read and isinstance(arguments[0], str | bytes | PathLike):
        note_input(os.fsdecode(arguments[0]))


def same_file(one: str | PathLike[str], other: str | PathLike[str]) -> bool:
    """Whether two paths lead to one file, by any spelling or link. It need not exist yet."""
    try:
        return Path(one).samefile(other)
    except FileNotFoundError:
        return os.path.realpath(one) == os.path.realpath(other)
    except (OSError, ValueError):
        return False


def check_writable(destination: str | PathLike[str]) -> None:
    """Refuse a destination before the work is done, where the fault can be foreseen."""
    given = Path(destination)
    if _IS_CONFINED.get():
        raise InputError(f"Cannot write {given}: the workbench writes no files.")
    if given.is_dir():
        raise InputError(f"Cannot write {given}: it is a folder.")
    if not given.absolute().parent.is_dir():
        raise InputError(f"Cannot write {given}: the folder {given.parent} does not exist.")
    if not os.access(given if given.exists() else given.absolute().parent, os.W_OK):
        raise InputError(f"Cannot write {given}: permission is denied.")
    if given.is_file() and any(same_file(given, each) for each in inputs_so_far()):
        raise InputError(
            f"{given} has another use: the result is made from it. Write to another file."
        )


@contextmanager
def replacing(destination: str | PathLike[str]) -> Iterator[Path]:
    """A path to write to. It takes the destination's place only if the block succeeds."""
    given = Path(destination)
    try:
        check_writable(given)
        if given.exists() and not given.is_file():  # a device or a pipe cannot be replaced
            yield given
            return
        target = given.resolve()
        scratch = target.with_name(f".{os.urandom(6).hex()}.part")
        scratch.touch(exist_ok=False)
        try:
            yield scratch
            if target.exists():
                check_writable(given)  # rows that are computed late may have read it meanwhile
                shutil.copymode(target, scratch)
            scratch.replace(target)
        finally:
            scratch.unlink(missing_ok=True)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(f"Cannot write {given}: {error.strerror or error}.") from None


def write_whole(destination: str | PathLike[str], content: str) -> None:
    """Write text as UTF-8, with its line ends unchanged."""
    with replacing(destination) as scratch:
        scratch.write_text(content, encoding="utf-8", errors="backslashreplace", newline="")
