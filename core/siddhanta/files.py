"""Writing a file whole or not at all."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from os import PathLike
from pathlib import Path

from siddhanta.errors import InputError


@contextmanager
def replacing(destination: str | PathLike[str]) -> Iterator[Path]:
    """A path to write to. It takes the destination's place only if the block succeeds."""
    given = Path(destination)
    scratch = None
    try:
        if given.is_dir():
            raise InputError(f"Cannot write {given}: it is a folder.")
        if given.exists() and not given.is_file():  # a device or a pipe cannot be replaced
            yield given
            return
        target = given.resolve()
        if not target.parent.is_dir():
            raise InputError(f"Cannot write {given}: the folder {given.parent} does not exist.")
        if target.exists() and not os.access(target, os.W_OK):
            raise InputError(f"Cannot write {given}: it is read-only.")
        scratch = target.with_name(f".{secrets.token_hex(6)}.part{target.suffix[:10]}")
        scratch.touch(exist_ok=False)
        yield scratch
        if target.exists():
            shutil.copymode(target, scratch)
        scratch.replace(target)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(f"Cannot write {given}: {error.strerror or error}.") from None
    finally:
        if scratch is not None and scratch.exists():
            scratch.unlink()


def write_whole(destination: str | PathLike[str], content: str) -> None:
    with replacing(destination) as scratch:
        scratch.write_text(content, encoding="utf-8", newline="")
