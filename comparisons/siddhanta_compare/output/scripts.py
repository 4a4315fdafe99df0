"""Writing in Latin letters what a font cannot show: Indian scripts in IAST, the rest by number."""

import re
import unicodedata

INDIAN_WORD = r"[\u0900-\u0d7f][\u0900-\u0d7f\u200c\u200d]*"
"""The nine scripts from Devanāgarī to Malayalam, whose letters Unicode names alike."""

# By Unicode's names. A consonant that is not listed is written as it is named.
_VOWELS = {
    "A": "a", "AA": "ā", "I": "i", "II": "ī", "U": "u", "UU": "ū", "VOCALIC R": "ṛ",
    "VOCALIC RR": "ṝ", "VOCALIC L": "ḷ", "VOCALIC LL": "ḹ", "E": "e", "EE": "ē", "AI": "ai",
    "O": "o", "OO": "ō", "AU": "au", "SHORT E": "ĕ", "SHORT O": "ŏ", "CANDRA E": "ê",
    "CANDRA O": "ô",
}  # fmt: skip
_CONSONANTS = {
    "NG": "ṅ", "NY": "ñ", "TT": "ṭ", "TTH": "ṭh", "DD": "ḍ", "DDH": "ḍh", "NN": "ṇ", "NNN": "ṉ",
    "RR": "ṟ", "LL": "ḷ", "LLL": "ḻ", "SH": "ś", "SS": "ṣ",
}  # fmt: skip
_SIGNS = {
    "SIGN ANUSVARA": "ṃ", "SIGN VISARGA": "ḥ", "SIGN CANDRABINDU": "m̐", "SIGN AVAGRAHA": "'",
    "DANDA": "|", "DOUBLE DANDA": "||", "OM": "oṃ", "ABBREVIATION SIGN": ".",
    "AU LENGTH MARK": "au",
}  # fmt: skip


def by_number(text: str) -> str:
    """Each character as Unicode numbers it: ``[U+1F319]``."""
    return "".join(f"[U+{ord(char):04X}]" for char in text)


def romanized(text: str) -> str:
    """The text with its words of Indian scripts in IAST."""
    return re.sub(INDIAN_WORD, lambda word: _romanized_word(word[0]), text)


def _romanized_word(word: str) -> str:
    latin, vowel = "", ""  # a consonant's own vowel waits, since a sign may replace it
    for char in unicodedata.normalize("NFC", word).replace("\u200c", "").replace("\u200d", ""):
        name = unicodedata.name(char, "").partition(" ")[2]
        letter = name.removeprefix("LETTER ")
        if name == "SIGN NUKTA":
            latin += "\u0324"
        elif name == "SIGN VIRAMA":
            vowel = ""
        elif name.removeprefix("VOWEL SIGN ") in _VOWELS:
            latin, vowel = latin + _VOWELS[name.removeprefix("VOWEL SIGN ")], ""
        elif letter in _VOWELS:
            latin, vowel = latin + vowel + _VOWELS[letter], ""
        elif consonant := re.fullmatch(r"LETTER (?:CHILLU )?([B-Z]+)(A?)", name):
            latin += vowel + _CONSONANTS.get(consonant[1], consonant[1].lower())
            vowel = consonant[2].lower()
        elif char.isdecimal():
            latin, vowel = latin + vowel + str(int(char)), ""
        else:
            latin, vowel = latin + vowel + _SIGNS.get(name, by_number(char)), ""
    return latin + vowel


def letters_of(text: str) -> list[str]:
    """The text in the smallest parts that may stand on a line: letters with their marks."""
    letters: list[str] = []
    for char in text:
        follows_virama = bool(letters) and unicodedata.combining(letters[-1][-1]) == 9
        joins = follows_virama or unicodedata.category(char).startswith("M")
        if letters and joins and char != " " and len(letters[-1]) < 8:
            letters[-1] += char
        else:
            letters.append(char)
    return letters
