"""The numbers and choices of a canon as they stand in its file, and corrections to them."""

import re
from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from enum import StrEnum
from fractions import Fraction
from pathlib import Path

from attrs import evolve, frozen

from siddhanta import InputError
from siddhanta.canon.constants import Constant, Key
from siddhanta.canon.document import read_text
from siddhanta.canon.schema import SECTIONS
from siddhanta.canon.values import number, positive, scaled_by
from siddhanta_compare.analyses.canon_values.parts import (
    Changes,
    Constants,
    part_of,
    spelling,
    with_entry,
)
from siddhanta_compare.analyses.verification.typing_errors.slips import Slip, corrections


@frozen
class TypedValue:
    """One thing that somebody typed: a value, an entry of a list, or a unit."""

    constant: Constant
    name: str
    """Its key in the schema, which a short form leaves out."""
    entry: int | None
    written: str
    affects: tuple[Key, ...]
    """The canon's values that it gives or multiplies."""

    @property
    def key(self) -> Key:
        """The key at which the file writes it."""
        return self.constant.path

    @property
    def line(self) -> int:
        """Its line in the file, also for an entry of a list that runs over several."""
        if self.entry is None or not self.constant.line:
            return self.constant.line
        lines = read_text(self.constant.file).split("\n")[self.constant.line - 1 :]
        to_come = self.entry
        for offset, line in enumerate(lines):
            code = re.sub(r'"[^"]*"', "", line).partition("#")[0]
            to_come -= code.count(",")
            if to_come < 0 or "]" in code:
                return self.constant.line + offset
        return self.constant.line

    def value_in(self, constants: Changes) -> object:
        """Return what a canon has in this place, or None."""
        constant = constants.get(self.affects[0])
        if constant is None or self.name == "unit":
            return None
        if self.entry is None:
            return constant.value
        assert isinstance(constant.value, tuple)
        return constant.value[self.entry] if self.entry < len(constant.value) else None


@frozen
class Correction:
    """A guess at what was meant."""

    typed: TypedValue
    spelling: str
    slip: Slip
    changes: Changes
    partner: Key = ()
    """For swapped bodies, the other one's key."""


def typed_in(constants: Constants, files: Collection[Path]) -> list[TypedValue]:
    """Return all that these files contribute to a canon's values."""
    found: dict[tuple[Path, Key], tuple[str, Constant, list[Key]]] = {}
    for key, constant in constants.items():
        for name, each in ((key[-1], constant), ("unit", constant.unit)):
            if each and each.file in files:
                found.setdefault((each.file, each.path), (name, each, []))[-1].append(key)
    typed = []
    for name, constant, keys in found.values():
        written = constant.written
        entries = enumerate(written) if isinstance(written, list) else [(None, written)]
        typed += [
            TypedValue(constant, name, entry, spelling(text), tuple(keys))
            for entry, text in entries
        ]
    return typed


def corrections_of(typed: TypedValue, constants: Constants) -> Iterator[Correction]:
    """Yield each value that the schema allows and that one slip would turn into this one."""
    present, read = typed.value_in(constants), _reader(typed)
    if isinstance(present, StrEnum):
        spellings = [(each.value, Slip.CHOICE) for each in type(present)]
    else:
        # The range that the schema allows tells what kind of number it is.
        is_angle = typed.name == "unit" or not _allows(read, "361")
        is_longitude = is_angle and _allows(read, "-359")
        found = corrections(typed.written, is_angle=is_angle, is_longitude=is_longitude)
        spellings = sorted(found, key=lambda each: each[1].cost)
    seen = {read(typed.written)} if _allows(read, typed.written) else set()
    for written, slip in spellings:
        with suppress(InputError):
            if (value := read(written)) not in seen:
                seen.add(value)
                yield Correction(typed, written, slip, _changes_for(typed, value, constants))


def _reader(typed: TypedValue) -> Callable[[object], object]:
    if typed.name == "unit":
        return positive
    return number if typed.entry is not None else SECTIONS[typed.affects[0][0]].keys[typed.name]


def _allows(read: Callable[[object], object], written: str) -> bool:
    try:
        read(written)
    except InputError:
        return False
    return True


def _changes_for(typed: TypedValue, value: object, constants: Constants) -> Changes:
    """Return the canon's changed values, had `value` been typed."""
    changes = {}
    for key in typed.affects:
        constant = constants[key]
        unit = constant.unit.value if constant.unit else None
        if typed.name == "unit":
            assert isinstance(value, Fraction) and isinstance(unit, Fraction)
            new = scaled_by(constant.value, value / unit)
        else:
            new = value if unit is None else scaled_by(value, unit)
        if typed.entry is None:
            changes[key] = evolve(constant, value=new)
        else:
            changes[key] = with_entry(constant, typed.entry, new)
    return changes


def swaps_of(typed: TypedValue, constants: Constants) -> Iterator[Correction]:
    """Yield the exchange of this value, and of its body's whole entry, with each other body's."""
    key, *also = typed.affects
    if also or typed.entry or typed.name == "unit" or not SECTIONS[key[0]].bodies:
        return
    section, body, name = key
    ours = part_of(constants, [(section, body)])
    for other in map(str, SECTIONS[section].bodies):
        theirs = part_of(constants, [(section, other)])
        if other == body or not any(each.file == typed.constant.file for each in theirs.values()):
            continue
        twin = theirs.get((section, other, name))
        if twin and len(ours) > 1 and twin.value != ours[key].value:
            partner = (section, other, name)
            exchanged = {key: twin, partner: ours[key]}
            yield Correction(typed, spelling(twin.written), Slip.BODIES, exchanged, partner)
        changes = dict.fromkeys([*ours, *theirs])
        changes |= {(section, other, k[-1]): each for k, each in ours.items()}
        changes |= {(section, body, k[-1]): each for k, each in theirs.items()}
        written = spelling(twin.written) if twin and len(ours) == 1 else ""
        yield Correction(typed, written, Slip.BODIES, changes, (section, other))
