"""Turning the Indian scripts and the ASCII schemes into Latin letters with their marks.

Unicode names the letters of all these scripts alike (LETTER KA, VOWEL SIGN AA), so one table
serves them all.
"""

import re
import unicodedata
from functools import cache

_SCRIPTS = {
    "BENGALI", "BRAHMI", "DEVANAGARI", "GRANTHA", "GUJARATI", "GURMUKHI", "KAITHI", "KANNADA",
    "MALAYALAM", "MODI", "NANDINAGARI", "NEWA", "ORIYA", "SHARADA", "SIDDHAM", "TAKRI", "TAMIL",
    "TELUGU", "TIRHUTA",
}  # fmt: skip
_VOWELS = {
    "A": "a", "AA": "ā", "I": "i", "II": "ī", "U": "u", "UU": "ū", "R": "ṛ", "RR": "ṝ", "L": "li",
    "LL": "lī", "E": "e", "EE": "ē", "AI": "ai", "O": "o", "OO": "ō", "AU": "au",
}  # fmt: skip
_CONSONANTS = {
    "NG": "ṅ", "NY": "ñ", "TT": "ṭ", "TTH": "ṭh", "DD": "ḍ", "DDH": "ḍh", "NN": "ṇ", "NNN": "ṉ",
    "RR": "ṟ", "LL": "ḷ", "LLL": "ḻ", "SH": "ś", "SS": "ṣ", "YY": "y", "W": "v", "DDD": "ḍ",
}  # fmt: skip
_SIGNS = {
    "ANUSVARA": "ṃ", "CANDRABINDU": "ṃ", "BINDI": "ṃ", "TIPPI": "ṃ", "VISARGA": "ḥ", "NUKTA": "",
    "ADDAK": "", "AVAGRAHA": "", "OM": "oṃ",
}  # fmt: skip
_WHOLE_LETTERS = {
    "ৎ": "t", "ৰ": "ra", "ৱ": "va", "ൎ": "r", "௳": "tēti", "௴": "mācam", "௵": "varuṣam",
}  # fmt: skip
ABBREVIATION_SIGNS = "௳௴௵"


def _scheme(pairs: str) -> dict[str, str]:
    return dict(pair.split("=") for pair in pairs.split())


_SCHEMES = {
    "Harvard-Kyoto": _scheme("A=ā I=ī U=ū R=ṛ M=ṃ H=ḥ G=ṅ J=ñ T=ṭ D=ḍ N=ṇ z=ś S=ṣ L=ḷ"),
    "ITRANS": _scheme(
        "A=ā aa=ā I=ī ii=ī U=ū uu=ū RRi=ṛ R^i=ṛ M=ṃ .n=ṃ .m=ṃ H=ḥ ~N=ṅ N^=ṅ ~n=ñ JN=ñ ch=c Ch=ch "
        "chh=ch T=ṭ D=ḍ N=ṇ sh=ś Sh=ṣ shh=ṣ x=kṣ GY=jñ L=ḷ w=v"
    ),
    "SLP1": _scheme(
        "A=ā I=ī U=ū f=ṛ F=ṝ E=ai O=au M=ṃ H=ḥ K=kh G=gh N=ṅ C=ch J=jh Y=ñ w=ṭ W=ṭh q=ḍ Q=ḍh R=ṇ "
        "T=th D=dh P=ph B=bh S=ś z=ṣ L=ḷ"
    ),
    "Velthuis": _scheme('aa=ā ii=ī uu=ū .r=ṛ .m=ṃ .h=ḥ "n=ṅ ~n=ñ .t=ṭ .d=ḍ .n=ṇ "s=ś .s=ṣ .l=ḷ'),
}
_SCHEME_LETTERS = {
    name: re.compile("|".join(map(re.escape, sorted(letters, key=len, reverse=True))))
    for name, letters in _SCHEMES.items()
}
_SIGN_OF_A_SCHEME = re.compile(r'[a-z][A-Z]|\b[A-Z]{2}[a-z]{2}|"[sn]|~[nN]|[a-z]\.[rstdnm][a-z.]')


@cache
def _sound(char: str) -> tuple[str, bool]:
    """Return a character in Latin letters, and whether it replaces the a of the letter before."""
    script, *words = unicodedata.name(char, "?").split()
    if char in _WHOLE_LETTERS:
        return _WHOLE_LETTERS[char], False
    if script not in _SCRIPTS:
        return char, False
    last = words[-1]
    if last in _SIGNS:
        return _SIGNS[last], False
    if last == "VIRAMA":
        return "", True
    if "LENGTH" in words:
        return _VOWELS.get(words[0], ""), words[0] in _VOWELS
    if "VOWEL" in words and last in _VOWELS:
        return _VOWELS[last], True
    if "CHILLU" in words:  # a Malayalam consonant without a vowel
        return _CONSONANTS.get(last, last.lower()), False
    if "LETTER" in words and last in _VOWELS:
        return _VOWELS[last], False
    if "LETTER" in words and last.endswith("A"):
        return _CONSONANTS.get(last[:-1], last[:-1].lower()) + "a", False
    return char, False


def romanize(text: str) -> str:
    """Return the text with every Indian letter in Latin ones. Other characters are kept."""
    latin = ""
    for char in unicodedata.normalize("NFC", text):
        sound, replaces_a = _sound(char)
        latin = (latin.removesuffix("a") if replaces_a else latin) + sound
    return latin


def looks_like_a_scheme(text: str) -> bool:
    """Return whether a text has the inner capitals or the dots of an ASCII scheme."""
    return text.isascii() and bool(_SIGN_OF_A_SCHEME.search(text))


def from_schemes(text: str) -> list[str]:
    """Return what an ASCII text would be in each of the schemes."""
    return [_from_scheme(text, name) for name in _SCHEMES]


def _from_scheme(text: str, name: str) -> str:
    return _SCHEME_LETTERS[name].sub(lambda found: _SCHEMES[name][found[0]], text)


def spellings(word: str, in_scheme: bool) -> list[str]:
    """Return the ways in which a word may be meant in Latin letters, the plainest first."""
    if word.isascii():
        may_be_scheme = in_scheme or (not word.isupper() and re.search("[zfwqx]|.[A-Z]", word))
        return list(dict.fromkeys([word, *from_schemes(word)])) if may_be_scheme else [word]
    latin = romanize(word)
    if unicodedata.name(word[0], "").startswith(("BENGALI", "ORIYA", "TIRHUTA")):
        return [latin, re.sub("b(?!h)", "v", latin)]  # these write b and v alike
    return [latin]
