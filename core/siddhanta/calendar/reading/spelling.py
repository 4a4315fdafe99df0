"""Keys for look-up, which are the same for the different spellings of one word."""

import re
import unicodedata

_MARKED = str.maketrans({"ç": "s", "ŋ": "n", "ə": "e", "ǝ": "e", "ı": "i", "ʳ": "r"})
_VOCALIC_R = re.compile("r[\u0323\u0325]")
_NOT_A_LETTER = re.compile(r"[\W\d_ʼʹ]")
_DOUBLED = (re.compile(r"(.)\1+"), r"\1")


def _rules(*pairs: tuple[str, str]) -> list[tuple[re.Pattern[str], str]]:
    return [(re.compile(written), meant) for written, meant in pairs]


_PLAIN = [
    *_rules(("zh", "l"), ("z", "s"), ("w", "v"), ("f", "ph"), ("([sc])h+", r"\1")),
    *_rules(("ee", "i"), ("oo", "u")),
    _DOUBLED,
    # The vowel ṛ is written r, ri or ru.
    *_rules(("ru", "ri"), ("(?<![aeiou])r(?![aeiouy])", "ri")),
    # An anusvāra stands for any nasal.
    *_rules(("m(?=[^aeiouyr])", "n")),
    _DOUBLED,
]
_LOOSE = [
    # Aspirates, voicing and sibilants, which Tamil does not write and the others confuse.
    *_rules(("(?<=[^aeiou])h|^h", ""), ("[gh]", "k"), ("d", "t"), ("[bv]", "p"), ("[cj]", "s")),
    *_rules(("m", "n")),
    # The vowels with which Tamil separates consonants or opens a word.
    *_rules(("(?<=[kpst])[iu](?=[rly])", ""), ("^y(?=e)|^[iu](?=[rl])", ""), ("ay?i", "e")),
    *_rules(("a(p?u)", "o")),
    _DOUBLED,
]


def plain_key(latin: str) -> str:
    """Return a word without the differences between the systems of transcription.

    The key is the same for ``kṛṣṇa``, ``Kṛishṇa``, ``krishna`` and ``krsna``.
    """
    key = latin.lower()
    if not key.isascii():
        key = _VOCALIC_R.sub("ri", unicodedata.normalize("NFKD", key.translate(_MARKED)))
    key = _NOT_A_LETTER.sub("", key)
    for written, meant in _PLAIN:
        key = written.sub(meant, key)
    return key


def loose_key(key: str) -> str:
    """Return a plain key without the sounds that change from one language to another."""
    for written, meant in _LOOSE:
        key = written.sub(meant, key)
    return key
