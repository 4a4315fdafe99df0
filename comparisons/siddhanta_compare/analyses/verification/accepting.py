"""What an author accepts as the text's own, and when such an acceptance stops holding."""

from collections.abc import Sequence
from pathlib import Path

from attrs import frozen

from siddhanta import Text
from siddhanta.canon import CanonText
from siddhanta.canon.constants import Key
from siddhanta_compare.analyses.canon_values.parts import part_of, spelling, values_of
from siddhanta_compare.analyses.verification.typing_errors.known import KnownCanon


@frozen
class Acceptance:
    """An author's statement that what is found under a key, or by a check, is the text's own."""

    name: str
    reason: str
    file: Path | None = None

    @property
    def key(self) -> Key:
        return tuple(self.name.partition("=")[0].strip().split("."))

    @property
    def value(self) -> str:
        """The only value that is accepted, if the name has one, as ``apogee.mars = 110`` has."""
        return self.name.partition("=")[2].strip()

    @property
    def tables(self) -> list[Key]:
        """The tables that it covers. A mean motion and its bīja are judged together."""
        section, *body = self.key[:2]
        sections = ("mean", "bija") if section in ("mean", "bija") else (section,)
        return [(each, *body) for each in sections]


def acceptances(
    text: Text, canon: CanonText | None, known_canons: Sequence[KnownCanon]
) -> list[Acceptance]:
    """Return what the author accepts, in the text's `About` and in its file."""
    found = [Acceptance(name, reason) for name, reason in text.about.accept.items()]
    if canon is None:
        return found
    in_file = [
        Acceptance(name, str(f.value), f.file) for name, f in canon.contents.accepted.items()
    ]
    return found + [
        each
        for each in still_holding(in_file, canon)
        if not each.value or _has_value(canon, each)
        if not any(_is_copied_and_changed(each, canon, other.canon) for other in known_canons)
    ]


def still_holding(
    accepted: Sequence[Acceptance], canon: CanonText | None, tables: Sequence[Key] = ()
) -> list[Acceptance]:
    """Leave out a parent's acceptance if a later file changes its tables, or these `tables`."""
    if canon is None:
        return list(accepted)
    age = {file.resolve(): position for position, file in enumerate(canon.contents.files)}
    holding = []
    for each in accepted:
        constants = part_of(canon.contents.constants, [*each.tables, *tables]).values()
        newest = min(
            (age.get(constant.file.resolve(), 0) for constant in constants), default=len(age)
        )
        if each.file is None or age.get(each.file.resolve(), 0) <= newest:
            holding.append(each)
    return holding


def _has_value(canon: CanonText, acceptance: Acceptance) -> bool:
    variants = (each.layer.constants for each in canon.contents.variants.values())
    return any(
        spelling(constant.written).replace("_", "") == acceptance.value.replace("_", "")
        for constants in (canon.contents.constants, *variants)
        for key, constant in constants.items()
        if acceptance.key in (key, constant.path)
    )


def _is_copied_and_changed(acceptance: Acceptance, canon: CanonText, known: CanonText) -> bool:
    """A reason that was copied with a known file does not cover an error made in the copy."""
    original = known.contents.accepted.get(acceptance.name)
    if not original or original.value != acceptance.reason or original.file != known.contents.file:
        return False
    ours, theirs = (part_of(each.contents.constants, acceptance.tables) for each in (canon, known))
    return values_of(ours) != values_of(theirs)
