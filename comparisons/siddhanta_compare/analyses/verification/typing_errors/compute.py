"""Looking through a canon file, and each of its variants, for mistyped values."""

from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from attrs import evolve

from siddhanta import InputError, Text
from siddhanta.canon import CanonText
from siddhanta.canon.constants import Key
from siddhanta_compare.analyses.canon_values.parts import overlap, part_of, with_variant
from siddhanta_compare.analyses.verification.plausibility import REVISED_AFTER_YEARS
from siddhanta_compare.analyses.verification.typing_errors.expectations import expectations
from siddhanta_compare.analyses.verification.typing_errors.known import KnownCanon
from siddhanta_compare.analyses.verification.typing_errors.search import Search
from siddhanta_compare.analyses.verification.typing_errors.suspect import Suspect
from siddhanta_compare.analyses.verification.typing_errors.typed import typed_in


def find_suspects(
    canon: CanonText,
    known_canons: Sequence[KnownCanon],
    sky: Text | None,
    accepted: Sequence[Key] = (),
) -> list[Suspect]:
    """Return a suspect for each value of the canon or of its variants that looks mistyped.

    Values that the file inherits from a known canon are not examined.
    """
    chosen = [name for name, value in canon.settings.items() if value is True]
    plain = canon.configured(**dict.fromkeys(chosen, False)) if chosen else canon
    contents = plain.contents
    files = _own_files((each.file for each in contents.constants.values()), known_canons) | {
        contents.file
    }

    def search(version: CanonText, keys: Collection[Key]) -> list[Suspect]:
        typed = typed_in(part_of(version.contents.constants, keys), files)
        changed = list(dict.fromkeys(key for each in typed for key in each.affects))
        expected = expectations(version, changed, known_canons, sky)
        return list(Search(version, typed, expected, known_canons).suspects(accepted))

    def search_variant(name: str) -> list[Suspect]:
        """A variant is often a later author's revision, so it need not suit the text's own sky."""
        version, keys = with_variant(plain, name), contents.variants[name].layer.constants
        found = search(version, keys)
        if not found or version.about.year is None:
            return found
        later = evolve(version.about, year=version.about.year + REVISED_AFTER_YEARS)
        again = [t for each in search(version.replaced(about=later), keys) for t in each.seen_in]
        return [each for each in found if overlap(each.seen_in, again)]

    suspects = search(plain, contents.constants)
    blamed = [table for each in suspects for table in each.tables]
    for name, variant in contents.variants.items():
        if variant.file in files:
            with suppress(InputError):  # a parent's variant may not suit this file
                fresh = [s for s in search_variant(name) if not overlap(s.rests_on, blamed)]
                suspects += [evolve(each, is_in_use=name in chosen) for each in fresh]
    return suspects


def _own_files(files: Iterable[Path], known_canons: Sequence[KnownCanon]) -> set[Path]:
    known = {each.canon.contents.file.resolve() for each in known_canons}
    return {file for file in set(files) if file.resolve() not in known}
