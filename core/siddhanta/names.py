"""Finding a name however it is spelt: IAST, plain ASCII, English spellings or Devanāgarī."""

import difflib
import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import islice
from typing import Generic, TypeVar, cast

from siddhanta.errors import InputError

T = TypeVar("T")
Word = TypeVar("Word", bound=str)

_LONGEST_NAME = 200
# Unicode's names for Devanāgarī sounds, where they differ from IAST without its marks.
_SOUNDS = {
    "aa": "a", "ii": "i", "uu": "u", "ng": "n", "ny": "n", "tt": "t", "tth": "th",
    "dd": "d", "ddh": "dh", "nn": "n", "sh": "s", "ss": "s", "ll": "l", "rr": "r",
}  # fmt: skip
_VOWELS = {"a", "aa", "i", "ii", "u", "uu", "r", "rr", "l", "e", "ai", "o", "au"}
# How people write each IAST letter without its mark.
_SPELLINGS = {
    "ā": "aa?", "ī": "(?:ii?|ee)", "ū": "(?:uu?|oo)", "ṛ": "r[iu]?", "ś": "sh?", "ṣ": "sh?",
    "c": "ch?", "v": "[vw]", "ṃ": "[mn]", "ṅ": "[mn]", "ñ": "[mn]", "ṇ": "[mn]", "ḥ": "h?",
}  # fmt: skip


def ascii_digits(text: str) -> str:
    """The text with Devanāgarī and other digits as 0-9, and every kind of dash as a hyphen."""
    if text.isascii():
        return text
    digits = (str(unicodedata.decimal(char)) if char.isdecimal() else char for char in text)
    return re.sub("[−‐‑‒–—]", "-", "".join(digits))


def _from_devanagari(text: str) -> str:
    latin = ""
    for char in text:
        name = unicodedata.name(char, "").lower()
        sound = name.rpartition(" ")[2]
        if not name.startswith("devanagari") or char.isdecimal():
            latin += char
        elif "vowel sign" in name:
            latin = latin.removesuffix("a") + _SOUNDS.get(sound, sound)
        elif sound == "virama":
            latin = latin.removesuffix("a")
        elif sound in ("anusvara", "candrabindu"):
            latin += "m"
        elif "letter" in name and sound in _VOWELS:
            latin += _SOUNDS.get(sound, sound)
        elif "letter" in name:
            latin += _SOUNDS.get(sound[:-1], sound[:-1]) + "a"
    return latin


@lru_cache(maxsize=4096)
def search_key(name: str) -> str:
    """The name in small Latin letters and digits, without marks, spaces or hyphens."""
    if not name.isascii():
        name = _from_devanagari(unicodedata.normalize("NFKD", ascii_digits(name)))
    return "".join(char for char in name.casefold() if char.isalnum())


@lru_cache(maxsize=2048)
def _spellings(name: str) -> re.Pattern[str]:
    letters = [char for char in unicodedata.normalize("NFC", name.lower()) if char.isalnum()]
    parts = []
    for letter, following in zip(letters, [*letters[1:], ""], strict=True):
        if letter in "mn" and following and following in "tdpb":
            parts.append("[mn]")  # Devanāgarī may write an anusvāra
        elif letter == "a" and not following and len(letters) > 3:
            parts.append("(?:a[hm]?)?")  # Hindi drops the vowel; Sanskrit adds a case ending
        else:
            parts.append(_SPELLINGS.get(letter) or re.escape(search_key(letter)))
    return re.compile("".join(parts))


def suggest(given: str, names: Iterable[str], *, or_all: bool = True) -> str:
    """Return a sentence that offers the nearest names, `or_all` of them if none is near."""
    by_key: dict[str, str] = {}
    for name in names:
        by_key.setdefault(search_key(name), name)
    return _suggestion(given, by_key, or_all)


def _suggestion(given: str, by_key: dict[str, str], or_all: bool = True) -> str:
    nearest = difflib.get_close_matches(search_key(given[:_LONGEST_NAME]), by_key, n=3, cutoff=0.65)
    if nearest:
        return f"Did you mean {' or '.join(dict.fromkeys(by_key[key] for key in nearest))}?"
    if not or_all:
        return ""
    listed = ", ".join(dict.fromkeys(by_key.values()))
    return f"Choose from: {listed}." if listed else "There are none."


def quoted(given: object) -> str:
    """Return the words `given` by a user in quotes for a message, cut short if they are long."""
    text = repr(str(given))
    return text if len(text) <= 80 else f"{text[:76]}…'"


def as_list(given: T | Iterable[T] | None, most: int | None = None) -> list[T]:
    """None, one value or many as a list, whether they come as an array, a Series or a generator."""
    if given is None:
        return []
    if getattr(given, "ndim", None) == 0:
        is_date = given.dtype.kind in "Mm"  # type: ignore[union-attr]
        return [cast(T, given[()] if is_date else given.item())]  # type: ignore[index, union-attr]
    if isinstance(given, Iterable) and not isinstance(given, str):
        return list(islice(given, most))
    return [given]


def means_all(name: object) -> bool:
    return isinstance(name, str) and search_key(name) == "all"


class Names(Generic[T]):
    """Values that can be found by name, in IAST, plain ASCII, English spellings or Devanāgarī.

    Parameters
    ----------
    kind
        What the values are, for messages: ``"star"``.
    entries
        Pairs of a value and its names. Write Sanskrit names in IAST, the usual one first.
    """

    def __init__(self, kind: str, entries: Iterable[tuple[T, Sequence[str]]]) -> None:
        self._kind = kind
        self._entries = list(entries)
        self._by_key: dict[str, T] = {}
        for value, names in self._entries:
            for name in names:
                self._by_key.setdefault(search_key(name), value)

    def get(self, given: str) -> T | None:
        """Return the value with the `given` name, or None."""
        key = search_key(str(given)[:_LONGEST_NAME])
        if key in self._by_key:
            return self._by_key[key]
        for value, names in self._entries:
            if any(_spellings(name).fullmatch(key) for name in names):
                return value
        return None

    def find(self, given: str) -> T:
        """Return the value with the `given` name, or raise `InputError` with the nearest names."""
        value = self.get(given)
        if value is None:
            usual = {search_key(name): names[0] for _, names in self._entries for name in names}
            hint = _suggestion(str(given), usual)
            raise InputError(f"There is no {self._kind} {quoted(given)}. {hint}")
        return value


def find_word(kind: str, given: str, words: Iterable[Word]) -> Word:
    """Return the one of the `words` that is meant, as `Names.find` does."""
    return Names(kind, ((word, [word]) for word in words)).find(given)
