"""Writing a file whole or not at all."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from os import PathLike
from pathlib import Path

from siddhanta.errors import InputError


def check_writable(destination: str | PathLike[str]) -> None:
    """Refuse a destination before the work is done, where the fault can be foreseen."""
    given = Path(destination)
    if given.is_dir():
        raise InputError(f"Cannot write {given}: it is a folder.")
    if not given.absolute().parent.is_dir():
        raise InputError(f"Cannot write {given}: the folder {given.parent} does not exist.")
    if not os.access(given if given.exists() else given.absolute().parent, os.W_OK):
        raise InputError(f"Cannot write {given}: permission is denied.")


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
                shutil.copymode(target, scratch)
            scratch.replace(target)
        finally:
            scratch.unlink(missing_ok=True)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(f"Cannot write {given}: {error.strerror or error}.") from None


def write_whole(destination: str | PathLike[str], content: str) -> None:
    with replacing(destination) as scratch:
        scratch.write_text(content, encoding="utf-8", newline="")
