"""Users' files. Each set of them lies in a private folder of its own, under a token."""

import codecs
import hashlib
import re
import secrets
import shutil
import tempfile
import threading
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path, PureWindowsPath

from siddhanta import InputError

LARGEST_FILE = 10_000_000
MOST_FILES_IN_SET = 10
MOST_SETS = 200
MOST_BYTES = 200_000_000
MOST_TYPED_BYTES = 200_000
"""A larger file is used, but not shown for editing."""
TOO_LARGE = f"A file can have {LARGEST_FILE // 1_000_000} MB at most."
EXPIRED = (
    "This address has expired. It needs a file that was uploaded or typed, which is kept only for "
    "a while, and only by the workbench that received it. Please give the file again."
)


class Uploads:
    """The sets of uploaded files. A set never changes, so its token always gives one result."""

    def __init__(self, ready: Callable[[str], Mapping[str, bytes]]) -> None:
        """Make an empty store. `ready` returns the files of an example's token."""
        self._ready = ready
        self._root = tempfile.TemporaryDirectory(prefix="siddhanta-", ignore_cleanup_errors=True)
        self._empty = Path(self._root.name, "none")
        self._empty.mkdir()
        self._secret = secrets.token_bytes(16)
        self._sizes: dict[str, int] = {}
        """The bytes of each set by its token. The set that was used longest ago is first."""
        self._lock = threading.Lock()

    def folder(self, token: str) -> Path:
        """Return the folder of a token. Without a token, it is an empty one."""
        if not token:
            return self._empty
        if token not in self._sizes and (files := self._ready(token)):
            self._keep(token, files)
        with self._lock:
            if token not in self._sizes:
                raise InputError(EXPIRED)
            self._sizes[token] = self._sizes.pop(token)
        return Path(self._root.name, token)

    def files(self, token: str) -> dict[str, bytes]:
        """Return the files of a token, by name. A token that is not known has none."""
        try:
            return {each.name: each.read_bytes() for each in sorted(self.folder(token).iterdir())}
        except (InputError, OSError):
            return {}

    def add(self, files: Mapping[str, bytes]) -> str:
        """Keep a set of files, whose names come from `plain_name`, and return its token."""
        if len(files) > MOST_FILES_IN_SET:
            raise InputError(f"One view can have {MOST_FILES_IN_SET} files at most.")
        digest = hashlib.blake2b(key=self._secret, digest_size=12)
        for name, content in sorted(files.items()):
            digest.update(f"{name}/{len(content)}/".encode() + content)
        token = digest.hexdigest()
        self._keep(token, files)
        return token

    def _keep(self, token: str, files: Mapping[str, bytes]) -> None:
        with self._lock:
            if self._sizes.pop(token, None) is None:
                folder = Path(self._root.name, token)
                folder.mkdir(exist_ok=True)
                for name, content in files.items():
                    (folder / name).write_bytes(content)
            self._sizes[token] = sum(map(len, files.values()))
            while len(self._sizes) > MOST_SETS or sum(self._sizes.values()) > MOST_BYTES:
                oldest = next(iter(self._sizes))
                del self._sizes[oldest]
                shutil.rmtree(Path(self._root.name, oldest), ignore_errors=True)

    def close(self) -> None:
        self._root.cleanup()


def plain_name(given: str, suffixes: Sequence[str]) -> str:
    """Return the user's name for a file, without the characters that some disks refuse."""
    path = PureWindowsPath(unicodedata.normalize("NFC", given))
    if path.suffix.lower() not in suffixes:
        raise InputError(f"The name of this file must end in one of {', '.join(suffixes)}.")
    stem = re.sub(r'[\x00-\x1f\x7f<>:"|?*\ud800-\udfff]', "_", path.stem).lstrip(" .~-")[:50]
    if not stem or re.fullmatch(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", stem, re.IGNORECASE):
        stem = f"file{stem}"
    return stem + path.suffix


def as_typed(content: bytes) -> str:
    """Return a file as an editor shows it, or nothing if it is long or is not Unicode text."""
    if len(content) > MOST_TYPED_BYTES:
        return ""
    is_utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = content.decode("utf-16" if is_utf16 else "utf-8-sig")
    except UnicodeDecodeError:
        return ""
    return "" if "\0" in text else re.sub(r"\r+\n?", "\n", text)
