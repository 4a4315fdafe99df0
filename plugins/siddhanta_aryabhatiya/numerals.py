"""Āryabhaṭa's letter-numerals."""

import re
import unicodedata

from siddhanta import InputError, note, rule
from siddhanta.names import quoted
from siddhanta_aryabhatiya.constants import others as c

_CONSONANTS = {
    **{letter: value for value, letter in enumerate(c.CLASSED.split(), 1)},
    **{letter: c.FIRST_UNCLASSED + 10 * n for n, letter in enumerate(c.UNCLASSED.split())},
}
_PLACES = {vowel: c.VOWEL_STEP**place for place, vowel in enumerate(c.VOWELS.split())}
_SHORTENED = str.maketrans("āīūṝḹ", "aiuṛḷ")
_CONSONANT, _VOWEL = (
    "|".join(sorted(each, key=len, reverse=True)) for each in (_CONSONANTS, _PLACES)
)


@rule("1.2")
def letter_numeral(word: str) -> int:
    """The number that a word of the Gītikā stands for, such as 4,320,000 for khyughṛ.

    The word is in IAST. A long vowel counts as the short one.
    """
    plain = unicodedata.normalize("NFC", word.strip().lower()).translate(_SHORTENED)
    syllables = re.findall(rf"([^aiuṛḷeo]+)({_VOWEL})", plain)
    spelt = [(re.findall(_CONSONANT, cluster), vowel) for cluster, vowel in syllables]
    if not spelt or "".join("".join(letters) + vowel for letters, vowel in spelt) != plain:
        raise InputError(
            f"{quoted(word)} is not a letter-numeral. Write syllables in IAST, each of one or more "
            "consonants and a vowel, as in khyughṛ."
        )
    return sum(
        note("".join(letters) + vowel, _PLACES[vowel] * sum(_CONSONANTS[each] for each in letters))
        for letters, vowel in spelt
    )
