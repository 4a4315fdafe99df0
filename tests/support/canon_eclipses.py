"""The canons' eclipses against the sky. `python -m support.canon_eclipses` prints the figures."""

from functools import cache

import numpy as np

from siddhanta import Place, get_text, julian_day
from siddhanta.interfaces.eclipses import EclipseType
from support.eclipse_scores import score

UJJAIN = Place(latitude=23.18, longitude=75 + 47 / 60)
DATES = [
    ("ardharatrika", 505), ("pancasiddhantika", 505),
    ("brahmasphuta", 628), ("brahmasphuta:short=true", 628),
    ("khandakhadyaka", 665), ("khandakhadyaka:prthudaka=true", 665),
    ("khandakhadyaka", 864), ("khandakhadyaka:prthudaka=true", 864),
    ("siromani", 1150), ("siromani:own_view=true", 1150), ("grahalaghava", 1520),
]  # fmt: skip


@cache
def eclipses_of(name, kind, year):
    found = get_text(name).eclipses(kind, julian_day(year - 30), julian_day(year + 30), UJJAIN)
    return [each for each in found if each.type != EclipseType.PENUMBRAL]


def rms(values):
    return float(np.sqrt(np.mean(np.square(values))))


def accuracy(name, kind, year):
    """Real, missed and false; the middle's mean and rms; the rms of magnitude and of duration."""
    predicted, real = eclipses_of(name, kind, year), eclipses_of("sky", kind, year)
    counts, middles, magnitudes = score(predicted, real)
    durations = [
        1440 * (ours.last.jd - ours.first.jd - each.last.jd + each.first.jd)
        for each in real
        for ours in predicted
        if abs(ours.middle.jd - each.middle.jd) < 1
        if kind == "lunar" or each.middle.above_horizon
    ]
    return counts, float(middles.mean()), rms(middles), rms(magnitudes), rms(durations)


if __name__ == "__main__":
    for name, year in DATES:
        for kind in ("lunar", "solar"):
            counts, *errors = accuracy(name, kind, year)
            print(name, year, kind, counts, *(f"{each:.3f}" for each in errors))
