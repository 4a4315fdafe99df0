"""What one file or one variant says, and how it changes the values that it inherits."""

from collections.abc import Mapping

from attrs import evolve, field, frozen

from siddhanta.bodies import FIVE_PLANETS
from siddhanta.canon.constants import Constant, Key
from siddhanta.canon.mistakes import Mistakes
from siddhanta.canon.schema import SECTIONS


@frozen
class Layer:
    """What one file or one variant says: values, and the keys that it sets to false."""

    constants: dict[Key, Constant] = field(factory=dict)
    removed: dict[Key, Constant] = field(factory=dict)
    only_cited: dict[Key, Constant] = field(factory=dict)
    """Tables for which it gives a verse or a standing and no value."""
    for_all: dict[Key, Constant] = field(factory=dict)
    """Values that it gives for the bodies that it does not list: an order or a share."""
    for_the_rest: dict[Key, Constant] = field(factory=dict)
    """An order that some listed bodies use. An unlisted body gets it only if it has none."""

    @property
    def changed_keys(self) -> list[Key]:
        return [*self.constants, *self.removed, *self.for_all]

    def displaces(self, key: Key) -> bool:
        """Whether this layer replaces an earlier value: by a new one, another form, or false."""
        shape = SECTIONS[key[0]]
        if key[-1] == "share" and (*key[:-1], "yearly") in self.constants:
            return True  # a share belongs to the rate beside which it was written
        return any(key[: len(gone)] == gone for gone in self.removed) or any(
            (*key[:-1], name) in self.constants and (name == key[-1] or shape.rivals(name, key[-1]))
            for name in shape.keys
        )

    def over(self, earlier: Mapping[Key, Constant], mistakes: Mistakes) -> dict[Key, Constant]:
        """Return the `earlier` values as this layer changes them."""
        for gone, where in self.removed.items():
            if not any(key[: len(gone)] == gone for key in earlier):
                mistakes.add(where.fault("false removes a value, but there is none here.", gone[0]))
        kept = {key: constant for key, constant in earlier.items() if not self.displaces(key)}
        for table, new in sorted(self.only_cited.items(), key=lambda item: len(item[0])):
            within = [key for key in kept if key[: len(table)] == table]
            if not within:
                cause = "a verse or a standing needs its value."
                mistakes.add(new.fault(cause, table[0] if table else "mean"))
            for key in within:
                old = kept[key]
                verse, standing = new.verse or old.verse, new.standing or old.standing
                kept[key] = evolve(old, verse=verse, standing=standing)
        merged = kept | self.constants
        for (section, name), constant in (self.for_all | self.for_the_rest).items():
            keys = [(section, body, name) for body in _takers(section, merged)]
            if not keys:
                mistakes.add(constant.fault("applies to none of the bodies of this canon.", "mean"))
            taken = self.constants if (section, name) in self.for_all else merged
            merged |= {k: constant for k in keys if k not in taken and k[:2] not in self.removed}
        return merged


def _takers(table: str, constants: Mapping[Key, Constant]) -> list[str]:
    """The bodies to which one order of steps, or one share of a bīja, can apply."""
    if table == "bija":
        return [key[1] for key in constants if key[0] == "bija" and key[-1] == "yearly"]
    with_equation = {key[1] for key in constants if key[0] in ("manda", "sighra")}
    return [body.value for body in FIVE_PLANETS if body in with_equation]
