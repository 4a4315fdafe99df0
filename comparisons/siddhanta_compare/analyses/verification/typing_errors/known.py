"""The known canons with which a file is compared."""

from collections.abc import Collection, Iterable
from contextlib import suppress
from functools import cached_property
from pathlib import Path

from attrs import field, frozen

from siddhanta import InputError, Text
from siddhanta.arrays import Floats
from siddhanta.canon import CanonText, as_canon
from siddhanta.errors import NO_ANSWER
from siddhanta_compare.analyses.canon_values.elements import Element
from siddhanta_compare.analyses.canon_values.parts import (
    Constants,
    part_of,
    values_of,
    with_variant,
)


@frozen(eq=False)
class KnownCanon:
    """A known canon, without the values that it inherits from the file that is being verified."""

    name: str
    canon: CanonText
    excluded: Path | None
    _measured: dict[tuple[Element, float], Floats | None] = field(init=False, factory=dict)

    @cached_property
    def constants(self) -> Constants:
        constants = self.canon.contents.constants
        files = {each.file for each in constants.values()}
        hidden = {file for file in files if file.resolve() == self.excluded}
        return {key: each for key, each in constants.items() if each.file not in hidden}

    def measure(self, element: Element, jd: float) -> Floats | None:
        """Return the element's angles, or None if this canon does not state it itself."""
        if (element, jd) not in self._measured:
            self._measured[element, jd] = None
            own = part_of(self.canon.contents.constants, element.own)
            if part_of(own, [element.key]) and own.keys() <= self.constants.keys():
                with suppress(*NO_ANSWER):
                    self._measured[element, jd] = element.measure(self.canon, jd)
        return self._measured[element, jd]


def find_known_canons(texts: Iterable[Text], without: Path | None) -> list[KnownCanon]:
    """Return the texts that have a canon file, and each of their variants.

    The values of the file `without` are left out, even from a canon that inherits them.
    """
    excluded = without.resolve() if without else None
    known_canons = []
    for text in texts:
        if text.canon_file is None or text.canon_file.resolve() == excluded:
            continue
        with suppress(InputError, *NO_ANSWER):  # another plugin's fault is not this text's
            canon = as_canon(text)
            known_canons.append(KnownCanon(text.label, canon, excluded))
            for name, variant in canon.contents.variants.items():
                if variant.file == canon.contents.file:
                    changed = with_variant(canon, name)
                    known_canons.append(
                        KnownCanon(f"{text.about.name}:{name}=true", changed, excluded)
                    )
    return known_canons


def closest_canon(constants: Constants, known_canons: Collection[KnownCanon]) -> KnownCanon | None:
    """Return the canon that has most of the same values, if it has at least half of them."""

    def shared(canon: KnownCanon) -> int:
        known = values_of(canon.constants)
        return sum(known.get(key) == each.value for key, each in constants.items())

    nearest = max(known_canons, key=shared, default=None)
    return nearest if nearest and 2 * shared(nearest) >= len(constants) else None
