"""The canon from which a fit starts, and copies of it with other values."""

from collections.abc import Mapping
from fractions import Fraction

import numpy as np
from attrs import frozen

from siddhanta import Equations, MeanMotion, Text, Unsupported
from siddhanta.arrays import Floats, wrap
from siddhanta.canon import CanonText, as_canon
from siddhanta.canon.constants import Constant, Key
from siddhanta.wording import Lack

Value = Fraction | tuple[Fraction, ...]
MERIDIAN = ("epoch", "meridian")

_FOR_LONGITUDES = (
    "zodiac", "epoch", "periods", "mean", "apogee", "bija", "apogee_bija",
    "ayanamsa", "sines", "manda", "sighra", "steps", "second_equation",
)  # fmt: skip
_SAME = 1e-6
"""Degrees within which two ways of computing one longitude agree."""


@frozen
class Start:
    """A text, and the canon that gives its longitudes."""

    text: Text
    canon: CanonText
    constants: Mapping[Key, Constant]
    """Those of the canon, with any meridian that an option sets."""

    def trial(self, changed: Mapping[Key, Value]) -> CanonText:
        """Return a canon with these values, and only what longitudes need, which builds quickly."""
        file = self.canon.contents.file
        constants = {
            **self.constants,
            **{key: Constant(value, file) for key, value in changed.items()},
        }
        needed = {key: constant for key, constant in constants.items() if key[0] in _FOR_LONGITUDES}
        return self.canon.with_constants(needed).replaced(settings={})

    @property
    def lost_options(self) -> list[str]:
        """The text's options that its canon file lacks. None of them changes a longitude."""
        return [name for name in self.text.settings if name not in self.canon.options()]


def start_from(text: Text, jd: Floats) -> Start:
    """Return the canon of a text. Raise `Unsupported` unless the two agree at the instants `jd`."""
    if text.canon_file is None:
        raise Unsupported(Lack(text.about.name, "canon file, and so no values to fit"))
    canon = as_canon(text if isinstance(text, CanonText) else text.replaced(settings={}))
    canon = canon.configured(**{k: v for k, v in text.settings.items() if k in canon.options()})
    constants = dict(canon.contents.constants)
    if "meridian" in canon.settings:
        constants[MERIDIAN] = Constant(
            Fraction(str(canon.settings["meridian"])), canon.contents.file
        )
    start = Start(text, canon, constants)
    if difference := disagreement(text, start.trial({}), jd):
        cause = ""
        if start.lost_options:
            cause = f" The file lacks the option {', '.join(start.lost_options)}."
        raise Unsupported(
            f"The canon file of {text.about.name} does not give the longitudes of {text.label}, "
            f"so a fit cannot start from it: {difference}.{cause}"
        )
    return start


def disagreement(text: Text, canon: CanonText, jd: Floats) -> str | None:
    """Return the first thing in which a text and a canon differ at some of `jd`, or None."""
    jd = jd[:: max(1, len(jd) // 20)]
    pairs = {"the ayanāṃśa": (text.ayanamsa(jd), canon.ayanamsa(jd))}
    if not text.lacks(MeanMotion):
        for body in canon.canon.means:
            own = text.require(MeanMotion).mean_longitude(body, jd)
            pairs[f"the mean {body.label}"] = own, canon.mean_longitude(body, jd)
    for body in canon.canon.planets:
        own = text.require(Equations).longitude(body, jd)
        pairs[f"the true {body.label}"] = own, canon.longitude(body, jd)
    for name, (own, other) in pairs.items():
        if (largest := float(np.max(np.abs(wrap(own - other))))) > _SAME:
            return f"{name} differs by {largest:.2g}°"
    return None
