"""The canons' eclipses against the sky. `python -m support.canon_eclipses` prints the figures."""

from functools import cache

import numpy as np

from siddhanta import Place, get_text
from siddhanta.dates import J2000
from siddhanta.interfaces.eclipses import EclipseType

UJJAIN = Place(latitude=23.18, longitude=75 + 47 / 60)
REFRACTION = 34 / 60  # It decides one eclipse, that of 1496.
DATES = [
    ("ardharatrika", 505), ("pancasiddhantika", 505),
    ("brahmasphuta", 628), ("brahmasphuta:short=true", 628),
    ("khandakhadyaka", 665), ("khandakhadyaka:prthudaka=true", 665),
    ("khandakhadyaka", 864), ("khandakhadyaka:prthudaka=true", 864),
    ("siromani", 1150), ("siromani:own_view=true", 1150), ("grahalaghava", 1520),
]  # fmt: skip


def eclipses_of(name, kind, year):
    """The umbral lunar ones, or the solar ones with the Sun up at the middle."""
    start, stop = (J2000 + 365.25 * (each - 2000) for each in (year - 30, year + 30))
    found = get_text(name).eclipses(kind, start, stop, UJJAIN)
    if kind == "solar":
        horizon = -REFRACTION if name == "sky" else 0
        return [each for each in found if each.middle.altitude > horizon]
    return [each for each in found if each.type != EclipseType.PENUMBRAL]


@cache
def real_eclipses(kind, year):
    return eclipses_of("sky", kind, year)


def rms(values):
    return float(np.sqrt(np.mean(np.square(values))))


def accuracy(name, kind, year):
    """Real, missed and false; the middle's mean and rms; the rms of magnitude and of duration."""
    predicted, real = eclipses_of(name, kind, year), real_eclipses(kind, year)
    pairs = [(a, b) for a in predicted for b in real if abs(a.middle.jd - b.middle.jd) < 1]
    middles = [1440 * (a.middle.jd - b.middle.jd) for a, b in pairs]
    magnitudes = [a.magnitude - b.magnitude for a, b in pairs]
    durations = [1440 * (a.last.jd - a.first.jd - b.last.jd + b.first.jd) for a, b in pairs]
    counts = len(real), len(real) - len(pairs), len(predicted) - len(pairs)
    return counts, float(np.mean(middles)), rms(middles), rms(magnitudes), rms(durations)


if __name__ == "__main__":
    for name, year in DATES:
        for kind in ("lunar", "solar"):
            counts, *errors = accuracy(name, kind, year)
            print(name, year, kind, counts, *(f"{each:.3f}" for each in errors))
